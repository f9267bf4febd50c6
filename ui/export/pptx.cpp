#include "export/pptx.hpp"

#include "export/drawing_ml.hpp"
#include "export/svg.hpp"
#include "zip/zip_files.hpp"

#include <filesystem>
#include <ostream>
#include <utility>
#include <vector>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

constexpr std::string_view xml_declaration = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
constexpr std::string_view drawing_namespace = R"(xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main")";
constexpr std::string_view office_relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

constexpr std::string_view colour_map =
    R"(<p:clrMap bg1="lt1" tx1="dk1" bg2="lt2" tx2="dk2" accent1="accent1" accent2="accent2" accent3="accent3")"
    R"( accent4="accent4" accent5="accent5" accent6="accent6" hlink="hlink" folHlink="folHlink"/>)";
constexpr std::string_view master_colours = "<p:clrMapOvr><a:masterClrMapping/></p:clrMapOvr>";
constexpr std::string_view empty_text = "<a:bodyPr/><a:p/>";

/// Morph is an extension of 2015. A reader that does not know it takes the fallback.
constexpr std::string_view morph_or_fade =
    R"(<mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006">)"
    R"(<mc:Choice xmlns:p159="http://schemas.microsoft.com/office/powerpoint/2015/09/main" Requires="p159">)"
    R"(<p:transition spd="med"><p159:morph option="byObject"/></p:transition></mc:Choice>)"
    R"(<mc:Fallback><p:transition spd="med"><p:fade/></p:transition></mc:Fallback></mc:AlternateContent>)";

/// The root element of a PresentationML part.
std::string presentation_root(std::string_view tag, std::string_view content, std::string_view attributes = "") {
    return fmt::format(
        R"(<p:{0} {1} xmlns:r="{2}" xmlns:p="http://schemas.openxmlformats.org/presentationml/2006/main"{3}>{4}</p:{0}>)",
        tag, drawing_namespace, office_relationships, attributes, content);
}

/// Our colours, and fonts that every office has. Arial is a little narrower than ours, so no text outgrows its place.
std::string office_theme() {
    const Theme& ours = Theme::of(ThemeKind::light);
    std::string colours;
    for (const auto& [name, colour] : {std::pair{"dk1", ours.text},
                                       {"lt1", ours.page},
                                       {"dk2", ours.muted},
                                       {"lt2", ours.panel},
                                       {"accent1", ours.x.ink},
                                       {"accent2", ours.y.ink},
                                       {"accent3", ours.z.ink},
                                       {"accent4", ours.lit.ink},
                                       {"accent5", ours.bad.ink},
                                       {"accent6", ours.faint},
                                       {"hlink", ours.x.ink},
                                       {"folHlink", ours.lit.ink}}) {
        colours += fmt::format(R"(<a:{0}><a:srgbClr val="{1}"/></a:{0}>)", name, css_colour(colour).substr(1));
    }
    const std::string fill = R"(<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>)";
    return fmt::format(
        R"(<a:theme {0} name="huffviz"><a:themeElements><a:clrScheme name="huffviz">{1}</a:clrScheme>)"
        R"(<a:fontScheme name="huffviz"><a:majorFont>{2}</a:majorFont><a:minorFont>{2}</a:minorFont></a:fontScheme>)"
        R"(<a:fmtScheme name="huffviz"><a:fillStyleLst>{3}{3}{3}</a:fillStyleLst><a:lnStyleLst>{4}{4}{4}</a:lnStyleLst>)"
        R"(<a:effectStyleLst>{5}{5}{5}</a:effectStyleLst><a:bgFillStyleLst>{3}{3}{3}</a:bgFillStyleLst></a:fmtScheme>)"
        R"(</a:themeElements></a:theme>)",
        drawing_namespace, colours,
        R"(<a:latin typeface="Arial"/><a:ea typeface="Microsoft YaHei"/><a:cs typeface=""/>)", fill,
        R"(<a:ln w="12700">)" + fill + "</a:ln>", "<a:effectStyle><a:effectLst/></a:effectStyle>");
}

/// The parts of an Open Packaging Conventions file (ECMA-376, part 2).
class OfficePackage {
public:
    /// The kind of another part, and its name. A part knows its links as rId1, rId2 and so on.
    using Link = std::pair<std::string_view, std::string>;

    /// `type` is the end of its content type, such as "presentationml.slide".
    void add(const std::string& name, std::string_view type, std::string_view xml,
             const std::vector<Link>& links = {}) {
        const std::string_view family = type == "core-properties" ? "package" : "officedocument";
        overrides_ += fmt::format(
            R"(<Override PartName="/{}" ContentType="application/vnd.openxmlformats-{}.{}+xml"/>)", name, family, type);
        add_file(name, xml);
        if (!links.empty()) {
            link(name, links);
        }
    }

    /// From a part, or from the package itself if `name` is empty.
    void link(const std::string& name, const std::vector<Link>& links) {
        constexpr std::string_view package = "http://schemas.openxmlformats.org/package/2006/relationships";
        const std::size_t file_name = name.rfind('/') + 1;
        const std::string folder = name.substr(0, file_name);
        const auto relative = [&](const std::string& target) {
            return std::filesystem::path(target).lexically_proximate(folder).generic_string();
        };
        std::string xml;
        for (std::size_t i = 0; i < links.size(); ++i) {
            const auto& [kind, target] = links[i];
            xml += fmt::format(R"(<Relationship Id="rId{}" Type="{}/{}" Target="{}"/>)", i + 1,
                               kind.starts_with("metadata") ? package : office_relationships, kind, relative(target));
        }
        add_file(folder + "_rels/" + name.substr(file_name) + ".rels",
                 fmt::format(R"(<Relationships xmlns="{}">{}</Relationships>)", package, xml));
    }

    Result<std::string> bytes() && {
        files_.front().bytes = fmt::format(
            R"({}<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">)"
            R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
            R"(<Default Extension="xml" ContentType="application/xml"/>{}</Types>)",
            xml_declaration, overrides_);
        return zipped(files_);
    }

private:
    void add_file(std::string name, std::string_view xml) {
        files_.push_back({std::move(name), std::string(xml_declaration).append(xml)});
    }

    std::vector<NamedFile> files_{{"[Content_Types].xml", ""}};
    std::string overrides_;
};

constexpr const char* master_part = "ppt/slideMasters/slideMaster1.xml";
constexpr const char* layout_part = "ppt/slideLayouts/slideLayout1.xml";
constexpr const char* notes_master_part = "ppt/notesMasters/notesMaster1.xml";
constexpr const char* slide_theme_part = "ppt/theme/theme1.xml";

std::string slide_part(std::size_t index) {
    return fmt::format("ppt/slides/slide{}.xml", index + 1);
}

/// What every slide and every page of notes is based on: a caption at the foot, and notes under a picture.
void add_masters(OfficePackage& package) {
    const std::string title = R"(type="title")";
    const std::string caption =
        placeholder_shape(2, title, rectangle_at(270'000, 5'940'000, 10'000'000, 850'000), empty_text);
    package.add(
        master_part, "presentationml.slideMaster",
        presentation_root(
            "sldMaster",
            fmt::format(R"(<p:cSld><p:bg><p:bgRef idx="1001"><a:schemeClr val="bg1"/></p:bgRef></p:bg>{}</p:cSld>{})"
                        R"(<p:sldLayoutIdLst><p:sldLayoutId id="2147483649" r:id="rId1"/></p:sldLayoutIdLst>)"
                        R"(<p:txStyles><p:titleStyle><a:lvl1pPr><a:defRPr sz="1800"><a:latin typeface="+mj-lt"/>)"
                        R"(<a:ea typeface="+mj-ea"/></a:defRPr></a:lvl1pPr></p:titleStyle><p:bodyStyle/>)"
                        R"(<p:otherStyle/></p:txStyles>)",
                        shape_tree(caption), colour_map)),
        {{"slideLayout", layout_part}, {"theme", slide_theme_part}});
    package.add(layout_part, "presentationml.slideLayout",
                presentation_root("sldLayout",
                                  fmt::format(R"(<p:cSld name="Step">{}</p:cSld>{})",
                                              shape_tree(placeholder_shape(2, title, "", empty_text)), master_colours),
                                  R"( type="titleOnly")"),
                {{"slideMaster", master_part}});
    const std::string notes =
        placeholder_shape(2, R"(type="sldImg" idx="2")", rectangle_at(685'800, 1'143'000, 5'486'400, 3'086'100), "") +
        placeholder_shape(3, R"(type="body" idx="1")", rectangle_at(685'800, 4'400'000, 5'486'400, 3'600'000),
                          empty_text);
    package.add(notes_master_part, "presentationml.notesMaster",
                presentation_root("notesMaster", fmt::format("<p:cSld>{}</p:cSld>{}", shape_tree(notes), colour_map)),
                {{"theme", "ppt/theme/theme2.xml"}});
    package.add(slide_theme_part, "theme", office_theme());
    package.add("ppt/theme/theme2.xml", "theme", office_theme());
}

void add_slide(OfficePackage& package, std::size_t index, const Slide& slide, Language language) {
    const std::string notes_part = fmt::format("ppt/notesSlides/notesSlide{}.xml", index + 1);
    package.add(slide_part(index), "presentationml.slide",
                presentation_root("sld", slide_content(slide, language).append(master_colours).append(morph_or_fade)),
                {{"slideLayout", layout_part}, {"notesSlide", notes_part}});
    const std::string caption =
        text_paragraphs(slide.caption, "", fmt::format(R"(<a:rPr lang="{}"/>)", language_tag(language)));
    const std::string notes = placeholder_shape(2, R"(type="sldImg")", "", "") +
                              placeholder_shape(3, R"(type="body" idx="1")", "", "<a:bodyPr/>" + caption);
    package.add(notes_part, "presentationml.notesSlide",
                presentation_root("notes", fmt::format("<p:cSld>{}</p:cSld>{}", shape_tree(notes), master_colours)),
                {{"notesMaster", notes_master_part}, {"slide", slide_part(index)}});
}

void add_presentation(OfficePackage& package, std::size_t slides, std::string_view title) {
    constexpr std::size_t first_slide_id = 256;
    std::vector<OfficePackage::Link> links{{"slideMaster", master_part},
                                           {"notesMaster", notes_master_part},
                                           {"theme", slide_theme_part},
                                           {"presProps", "ppt/presProps.xml"}};
    std::string list;
    for (std::size_t i = 0; i < slides; ++i) {
        links.emplace_back("slide", slide_part(i));
        list += fmt::format(R"(<p:sldId id="{}" r:id="rId{}"/>)", first_slide_id + i, links.size());
    }
    const std::string content =
        fmt::format(R"(<p:sldMasterIdLst><p:sldMasterId id="2147483648" r:id="rId1"/></p:sldMasterIdLst>)"
                    R"(<p:notesMasterIdLst><p:notesMasterId r:id="rId2"/></p:notesMasterIdLst>)"
                    R"(<p:sldIdLst>{}</p:sldIdLst><p:sldSz cx="{}" cy="{}"/><p:notesSz cx="6858000" cy="9144000"/>)"
                    R"(<p:defaultTextStyle><a:lvl1pPr><a:defRPr><a:latin typeface="+mn-lt"/><a:ea typeface="+mn-ea"/>)"
                    R"(</a:defRPr></a:lvl1pPr></p:defaultTextStyle>)",
                    list, slide_width_emu, slide_height_emu);
    package.add("ppt/presentation.xml", "presentationml.presentation.main", presentation_root("presentation", content),
                links);
    package.add("ppt/presProps.xml", "presentationml.presProps", presentation_root("presentationPr", ""));
    package.add("docProps/core.xml", "core-properties",
                fmt::format(R"(<cp:coreProperties xmlns:dc="http://purl.org/dc/elements/1.1/")"
                            R"( xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties">)"
                            R"(<dc:title>{}</dc:title><dc:creator>huffviz</dc:creator></cp:coreProperties>)",
                            xml_escaped(title)));
    package.link("", {{"officeDocument", "ppt/presentation.xml"}, {"metadata/core-properties", "docProps/core.xml"}});
}

} // namespace

Result<void> write_pptx(std::ostream& out, std::size_t count, const std::function<Slide(std::size_t)>& slide,
                        std::string_view title, Language language, Progress& progress) {
    OfficePackage package;
    add_presentation(package, count, title);
    add_masters(package);
    for (std::size_t i = 0; i < count; ++i) {
        if (!progress.report(i, count)) {
            return cancellation();
        }
        add_slide(package, i, slide(i), language);
    }
    return std::move(package).bytes().map([&](const std::string& bytes) { out << bytes; });
}

} // namespace huffviz::ui
