#include "export/drawing_ml.hpp"

#include "export/outline.hpp"
#include "export/svg.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <map>
#include <set>
#include <span>
#include <vector>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

using ShapeList = std::vector<const Shape*>;

std::string drawing_fill(Colour colour) {
    if (colour.a == 0) {
        return "<a:noFill/>";
    }
    const std::string alpha = colour.a == 255 ? "" : fmt::format(R"(<a:alpha val="{}"/>)", colour.a * 100'000 / 255);
    return fmt::format(R"(<a:solidFill><a:srgbClr val="{:02X}{:02X}{:02X}">{}</a:srgbClr></a:solidFill>)", colour.r,
                       colour.g, colour.b, alpha);
}

std::string without_blanks(std::string text) {
    std::erase_if(text, [](char c) { return c == ' ' || c == '\n'; });
    return text;
}

/// The last run of texts that spells the caption; empty if there is none.
ShapeList caption_lines(const ShapeList& shapes, const std::string& caption) {
    const std::string wanted = without_blanks(caption);
    for (auto last = shapes.rbegin(); last != shapes.rend() && !wanted.empty(); ++last) {
        std::string spelled;
        for (auto line = last; line != shapes.rend() && (*line)->kind == Shape::Kind::text; ++line) {
            spelled.insert(0, without_blanks((*line)->text));
            if (spelled == wanted) {
                return {line.base() - 1, last.base()};
            }
            if (!wanted.ends_with(spelled)) {
                break;
            }
        }
    }
    return {};
}

/// Pairs each box with the text in its very middle, such as a node with its weight, so that they move as one.
std::map<const Shape*, const Shape*> labels_of_boxes(const ShapeList& shapes) {
    constexpr std::ptrdiff_t reach = 3; // A label is drawn soon after its box.
    std::map<const Shape*, const Shape*> labels;
    for (auto box = shapes.begin(); box != shapes.end(); ++box) {
        for (auto text = box + 1; (*box)->kind == Shape::Kind::box && text != shapes.end() && text - box <= reach;
             ++text) {
            const Rect inner = (*text)->bounds();
            const Point apart = inner.centre() - (*box)->rect.centre();
            const bool is_label =
                (*text)->kind == Shape::Kind::text && std::abs(apart.x) < 0.5F && std::abs(apart.y) < 0.5F;
            if (is_label) {
                labels[*box] = *text;
            }
            if (is_label || (*text)->kind != Shape::Kind::text) {
                break;
            }
        }
    }
    return labels;
}

/// Turns the shapes of one scene into DrawingML.
class SlideDrawing {
public:
    SlideDrawing(const Scene& scene, Language language)
        : scene_(scene), language_(language),
          scale_(std::min(px(slide_width_emu) / scene.size.w, px(slide_height_emu) / scene.size.h)),
          origin_{(px(slide_width_emu) - scene.size.w * scale_) / 2,
                  (px(slide_height_emu) - scene.size.h * scale_) / 2} {}

    /// One text that wraps by itself, in the room that its lines took.
    std::string title(const ShapeList& lines, const std::string& text) {
        Rect room = lines.front()->rect;
        for (const Shape* line : lines) {
            room = room.joined(line->rect);
        }
        const Font font = lines.front()->font;
        room.w = std::max(room.w + font.size, scene_.size.w * 0.8F); // The reader's font may be wider.
        const std::string body =
            fmt::format(R"(<a:bodyPr wrap="square" {} anchor="ctr"><a:noAutofit/></a:bodyPr>{})", no_insets,
                        text_paragraphs(text, R"(<a:pPr algn="l"/>)", run_properties(*lines.front())));
        return placeholder_shape(next_id_++, R"(type="title")", transform(room) + geometry("rect"), body);
    }

    std::string line(const Shape& shape) {
        const std::string flips =
            std::string(shape.rect.w < 0 ? R"( flipH="1")" : "") + (shape.rect.h < 0 ? R"( flipV="1")" : "");
        return fmt::format(
            "<p:cxnSp><p:nvCxnSpPr>{}<p:cNvCxnSpPr/><p:nvPr/></p:nvCxnSpPr><p:spPr>{}{}{}</p:spPr></p:cxnSp>",
            identity(shape), transform(shape.bounds(), flips), geometry("line"), outline(shape));
    }

    /// A box or a wedge, perhaps with a text in it.
    std::string solid(const Shape& shape, const Shape* label) {
        return fmt::format("<p:sp><p:nvSpPr>{}<p:cNvSpPr/><p:nvPr/></p:nvSpPr><p:spPr>{}{}{}{}</p:spPr>{}</p:sp>",
                           identity(shape), transform(shape.bounds()), geometry_of(shape), drawing_fill(shape.fill),
                           outline(shape), label == nullptr ? "" : text_body(*label, "ctr"));
    }

    std::string text(const Shape& shape) {
        return fmt::format(
            R"(<p:sp><p:nvSpPr>{}<p:cNvSpPr txBox="1"/><p:nvPr/></p:nvSpPr><p:spPr>{}{}<a:noFill/></p:spPr>{}</p:sp>)",
            identity(shape), transform(shape.rect), geometry("rect"), text_body(shape, alignment_of(shape)));
    }

private:
    static constexpr std::string_view no_insets = R"(lIns="0" tIns="0" rIns="0" bIns="0")";

    [[nodiscard]] long emu(float length) const { return std::lround(length * scale_); }

    /// Morph pairs the shapes of two slides whose names are equal, unique and begin with "!!".
    std::string identity(const Shape& shape) {
        ShapeId id = shape.id;
        while (!named_.insert(id.value()).second) {
            id = id / "twin";
        }
        return fmt::format(R"(<p:cNvPr id="{}" name="!!{:016x}"/>)", next_id_++, id.value());
    }

    [[nodiscard]] std::string transform(Rect rect, std::string_view flips = "") const {
        return fmt::format(R"(<a:xfrm{}><a:off x="{}" y="{}"/><a:ext cx="{}" cy="{}"/></a:xfrm>)", flips,
                           std::lround(origin_.x) + emu(rect.x), std::lround(origin_.y) + emu(rect.y), emu(rect.w),
                           emu(rect.h));
    }

    static std::string geometry(std::string_view preset, std::string_view adjustments = "") {
        return fmt::format(R"(<a:prstGeom prst="{}"><a:avLst>{}</a:avLst></a:prstGeom>)", preset, adjustments);
    }

    static std::string geometry_of(const Shape& shape) {
        const Rect rect = shape.bounds();
        const float radius = rounding_of(shape);
        if (shape.kind == Shape::Kind::wedge || radius <= 0) {
            return geometry(shape.kind == Shape::Kind::wedge ? "triangle" : "rect");
        }
        if (2 * radius > std::max(rect.w, rect.h) - 0.1F) {
            return geometry("ellipse");
        }
        const long share = std::lround(100'000 * radius / std::min(rect.w, rect.h));
        return geometry("roundRect", fmt::format(R"(<a:gd name="adj" fmla="val {}"/>)", share));
    }

    [[nodiscard]] std::string outline(const Shape& shape) const {
        if (!has_outline(shape)) {
            return "<a:ln><a:noFill/></a:ln>";
        }
        return fmt::format(R"(<a:ln w="{}">{}{}</a:ln>)", emu(shape.stroke), drawing_fill(shape.ink),
                           shape.dashed ? R"(<a:prstDash val="sysDash"/>)" : "");
    }

    /// A scene does not say how a text was aligned, which shows once the font is another. Texts that begin or end
    /// where a neighbour in their font does keep that edge, and others keep their middle.
    [[nodiscard]] std::string_view alignment_of(const Shape& text) const {
        constexpr std::ptrdiff_t reach = 12;
        const Shape* const first = scene_.shapes.data();
        const std::ptrdiff_t at = &text - first;
        const std::span neighbours(first + std::max<std::ptrdiff_t>(at - reach, 0),
                                   first + std::min(at + reach, std::ssize(scene_.shapes)));
        for (const Shape& other : neighbours) {
            if (other.kind == Shape::Kind::text && std::abs(other.rect.w - text.rect.w) > 1) {
                if (std::abs(other.rect.x - text.rect.x) < 0.05F) {
                    return "l";
                }
                if (std::abs(other.rect.right() - text.rect.right()) < 0.05F) {
                    return "r";
                }
            }
        }
        return text.rect.w > 5 * text.font.size ? "l" : "ctr";
    }

    [[nodiscard]] std::string run_properties(const Shape& text) const {
        constexpr long emu_per_hundredth_point = 127;
        const long size = std::clamp(emu(text.font.size) / emu_per_hundredth_point, 100L, 400'000L);
        return fmt::format(R"(<a:rPr lang="{}" sz="{}" b="{:d}">{}{}</a:rPr>)", language_tag(language_), size,
                           font_weight(text.font.face) > 500, drawing_fill(text.ink),
                           is_monospace(text.font.face) ? R"(<a:latin typeface="Courier New"/>)" : "");
    }

    [[nodiscard]] std::string text_body(const Shape& text, std::string_view alignment) const {
        return fmt::format(
            R"(<p:txBody><a:bodyPr wrap="none" {} anchor="ctr"><a:noAutofit/></a:bodyPr>{}</p:txBody>)", no_insets,
            text_paragraphs(text.text, fmt::format(R"(<a:pPr algn="{}"/>)", alignment), run_properties(text)));
    }

    const Scene& scene_;
    Language language_;
    float scale_; ///< EMU to a layout pixel.
    Point origin_;
    std::size_t next_id_ = 2; ///< The tree itself is 1.
    std::set<std::uint64_t> named_;
};

} // namespace

std::string slide_content(const Slide& slide, Language language) {
    ShapeList shapes = slide.scene.painting_order();
    std::erase_if(shapes, [](const Shape* shape) { return !leaves_ink(*shape); });
    std::string background;
    if (!shapes.empty() && shapes.front()->id == ShapeId("paper")) {
        background = fmt::format("<p:bg><p:bgPr>{}<a:effectLst/></p:bgPr></p:bg>", drawing_fill(shapes.front()->fill));
        shapes.erase(shapes.begin());
    }
    const ShapeList caption = caption_lines(shapes, slide.caption);
    const std::map<const Shape*, const Shape*> labels = labels_of_boxes(shapes);
    std::set<const Shape*> drawn(caption.begin(), caption.end());

    SlideDrawing drawing(slide.scene, language);
    std::string xml;
    for (const Shape* shape : shapes) {
        if (drawn.contains(shape)) {
            continue;
        }
        if (shape->kind == Shape::Kind::text) {
            xml += drawing.text(*shape);
        } else if (shape->kind == Shape::Kind::line) {
            xml += drawing.line(*shape);
        } else {
            const auto label = labels.find(shape);
            const bool has_label = label != labels.end() && drawn.insert(label->second).second;
            xml += drawing.solid(*shape, has_label ? label->second : nullptr);
        }
    }
    xml += caption.empty() ? "" : drawing.title(caption, slide.caption);
    return "<p:cSld>" + background + shape_tree(xml) + "</p:cSld>";
}

std::string shape_tree(std::string_view shapes) {
    return fmt::format(
        R"(<p:spTree><p:nvGrpSpPr><p:cNvPr id="1" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>{}</p:spTree>)",
        shapes);
}

std::string placeholder_shape(std::size_t id, std::string_view placeholder, std::string_view properties,
                              std::string_view text_body) {
    return fmt::format(R"(<p:sp><p:nvSpPr><p:cNvPr id="{}" name="Placeholder"/><p:cNvSpPr><a:spLocks noGrp="1"/>)"
                       R"(</p:cNvSpPr><p:nvPr><p:ph {}/></p:nvPr></p:nvSpPr><p:spPr>{}</p:spPr>{}</p:sp>)",
                       id, placeholder, properties,
                       text_body.empty() ? "" : fmt::format("<p:txBody>{}</p:txBody>", text_body));
}

std::string rectangle_at(std::int64_t x, std::int64_t y, std::int64_t width, std::int64_t height) {
    return fmt::format(R"(<a:xfrm><a:off x="{}" y="{}"/><a:ext cx="{}" cy="{}"/></a:xfrm>)"
                       R"(<a:prstGeom prst="rect"><a:avLst/></a:prstGeom>)",
                       x, y, width, height);
}

std::string text_paragraphs(std::string_view text, std::string_view paragraph_properties,
                            std::string_view run_properties) {
    std::string xml;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find('\n', start), text.size());
        xml += fmt::format("<a:p>{}<a:r>{}<a:t>{}</a:t></a:r></a:p>", paragraph_properties, run_properties,
                           xml_escaped(text.substr(start, end - start)));
        start = end + 1;
    }
    return xml;
}

std::string_view language_tag(Language language) {
    return language == Language::chinese ? "zh-CN" : "en-GB";
}

} // namespace huffviz::ui
