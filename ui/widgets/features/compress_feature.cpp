#include "base/file.hpp"
#include "base/unicode.hpp"
#include "text/huff_text.hpp"
#include "text/spelling.hpp"
#include "widgets/features/feature.hpp"
#include "widgets/kit/widgets.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <memory>
#include <optional>
#include <span>
#include <string>

namespace huffviz::ui {
namespace {

namespace fs = std::filesystem;

/// The original's bar above the .huff file's, on one scale, and a key to the parts.
void draw_huff_sizes(Gui& gui, const HuffSizes& sizes) {
    const Theme& theme = gui.theme();
    const Catalogue& say = gui.say();
    struct Part {
        const char* name;
        std::uint64_t bits;
        Colour colour;
    };
    const float longest = px(8 * std::max(sizes.original_bytes, sizes.huff_bytes()));
    const auto draw_bar = [&](const char* name, std::uint64_t bytes, std::span<const Part> parts) {
        Rect row = Gui::next({0, 34});
        Gui::skip(row);
        gui.paint.text(row.cut_left(90), say(name), {control_font, theme.text});
        gui.paint.text(row.cut_right(std::min(row.w / 2, 170.0F)), say("encode.bytes", {{"n", count_text(bytes)}}),
                       {{text_size::body, Face::bold}, theme.text, Align::right});
        const float width = row.w;
        for (const Part& part : parts) {
            if (part.bits > 0) {
                gui.paint.fill(row.cut_left(std::max(width * px(part.bits) / longest, 4.0F)).inset(0.75F, 3),
                               part.colour, 2);
            }
        }
    };
    const std::array parts{Part{"huff.header", 8 * sizes.header_bytes, theme.x.ink},
                           Part{"huff.payload", sizes.payload_bits, theme.z.ink},
                           Part{"huff.padding", sizes.padding_bits(), theme.y.ink}};
    draw_bar("huff.original", sizes.original_bytes, std::array{Part{"", 8 * sizes.original_bytes, theme.faint}});
    draw_bar("huff.packed", sizes.huff_bytes(), parts);

    for (Flow flow(24); const Part& part : parts) {
        Rect key = flow.place(text_width(say(part.name), body_font) + 36);
        gui.paint.fill(Rect::around(key.cut_left(14).centre(), {14, 14}), part.colour, 2);
        key.cut_left(7);
        gui.paint.text(key, say(part.name), {body_font, theme.muted});
    }
}

/// Asks for a file and then for where the result goes, converts it in the background, and shows what came of it.
class CompressFeature : public Feature {
public:
    void frame(Gui& gui, Services& services) override {
        const Catalogue& say = gui.say();
        dialog(gui, Dialog::compress, say("huff.title"), 760, [&] {
            paragraph(gui, say("huff.about"), TextStyle{body_font, gui.theme().muted});
            for (Flow flow(gui.control_height()); const bool compressing : {true, false}) {
                const std::string label = say(compressing ? "encode.compress" : "huff.decompress");
                if (button(gui, compressing ? "compress-file" : "decompress-file", label,
                           flow.place(button_width(label)), {.primary = compressing})) {
                    ask_for_input(say, services, compressing);
                }
            }
            if (outcome_) {
                draw_outcome(gui, *outcome_);
            }
        });
    }

private:
    struct Outcome {
        bool compressing = true;
        fs::path from;
        fs::path to;
        Result<HuffSizes> sizes;
    };

    void ask_for_input(const Catalogue& say, Services& services, bool compressing) {
        const bool just_compressed = outcome_ && outcome_->compressing && outcome_->sizes;
        services.files.ask({.title = say(compressing ? "huff.choose_original" : "huff.choose_huff"),
                            .suggested = !compressing && just_compressed ? outcome_->to.string() : "",
                            .chosen = [this, &services, compressing](Gui& gui, const fs::path& from) {
                                ask_for_output(gui.say(), services, {compressing, from});
                            }});
    }

    void ask_for_output(const Catalogue& say, Services& services, const Outcome& task) {
        if (const Result<std::ifstream> readable = open_file(task.from); !readable) {
            outcome_ = task;
            outcome_->sizes = fail(readable.error());
            return;
        }
        fs::path suggested = task.from;
        if (!task.compressing && suggested.extension() == ".huff") {
            suggested.replace_extension();
        } else {
            suggested += task.compressing ? ".huff" : ".out";
        }
        services.files.ask({.title = say("huff.choose_output"),
                            .saving = true,
                            .suggested = suggested.string(),
                            .chosen = [this, &services, task](Gui& gui, const fs::path& to) {
                                convert(gui, services, {task.compressing, task.from, to});
                            }});
    }

    void convert(Gui& gui, Services& services, const Outcome& task) {
        const std::string title = gui.say()(task.compressing ? "huff.compressing" : "huff.decompressing");
        services.jobs.start_writing(gui, title, [this, task](Progress& progress) -> Jobs::Finish {
            Outcome done = task;
            done.sizes = (task.compressing ? compress_file : decompress_file)(task.from, task.to, progress);
            return [this, done](Gui& window) {
                outcome_ = done;
                window.dispatch(Dialog::compress);
            };
        });
    }

    static void draw_outcome(Gui& gui, const Outcome& outcome) {
        const Catalogue& say = gui.say();
        if (!outcome.sizes) {
            paragraph(gui, valid_utf8(say(outcome.sizes.error())), TextStyle{body_font, gui.theme().bad.ink});
            return;
        }
        const HuffSizes& sizes = *outcome.sizes;
        paragraph(gui, say("huff.wrote", {{"path", valid_utf8(outcome.to.string())}}),
                  TextStyle{{text_size::body, Face::bold}, gui.theme().text});
        draw_huff_sizes(gui, sizes);
        paragraph(gui, huff_parts_text(sizes, say));
        paragraph(gui, outcome.compressing ? huff_saving_text(sizes, say)
                                           : say("huff.restored", {{"original", count_text(sizes.original_bytes)}}));
    }

    std::optional<Outcome> outcome_;
};

} // namespace

std::unique_ptr<Feature> make_compress_feature() {
    return std::make_unique<CompressFeature>();
}

} // namespace huffviz::ui
