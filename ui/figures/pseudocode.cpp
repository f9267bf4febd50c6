#include "figures/pseudocode.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

namespace huffviz::ui {

Pseudocode parse_pseudocode(std::string_view text, std::string_view now) {
    Pseudocode code{.title = std::string(text.substr(0, text.find('\n')))};
    for (std::size_t end = text.find('\n'); end != std::string_view::npos;) {
        const std::size_t start = end + 1;
        end = text.find('\n', start);
        const std::string_view line = text.substr(start, end - start);
        const std::size_t bar = line.find('|');
        const bool lit =
            bar != std::string_view::npos && line.substr(0, bar).find_first_of(now) != std::string_view::npos;
        code.lines.push_back({std::string(line.substr(bar + 1)), lit});
    }
    return code;
}

Figure pseudocode_figure(Pseudocode code, const Theme& theme) {
    constexpr Font font{text_size::least, Face::mono};
    constexpr Font lit_font{text_size::least, Face::mono_bold};
    constexpr float gutter = 26;
    Size size{0, px(code.lines.size()) * font.size * line_spacing};
    for (const Pseudocode::Line& line : code.lines) {
        size.w = std::max(size.w, gutter + text_width(line.text, lit_font) + 4);
    }
    Figure figure{.name = "pseudocode", .heading = code.title, .sizes = {size}, .stretch = {1.1F, 1.2F}};
    figure.draw = [=, lines = std::move(code.lines)](Scene& scene, Rect room) {
        const float pitch = room.h / px(lines.size());
        std::vector<Rect> runs; // Of lit lines.
        for (std::size_t i = 0; i < lines.size(); ++i) {
            Rect row = room.cut_top(pitch);
            if (lines[i].lit && i > 0 && lines[i - 1].lit) {
                runs.back() = runs.back().joined(row);
            } else if (lines[i].lit) {
                runs.push_back(row);
            }
            const ShapeId id = ShapeId("pseudocode") / i;
            scene.text_in(id / "number", row.cut_left(gutter).inset(5, 0), std::to_string(i + 1), {font, theme.muted});
            scene.text_in(id, row, lines[i].text, {lines[i].lit ? lit_font : font, theme.text});
        }
        for (std::size_t i = 0; i < runs.size(); ++i) {
            scene.backdrop(ShapeId("lit line") / i, runs[i], theme.z.fill, 4);
            scene.backdrop(ShapeId("lit line mark") / i, Rect(runs[i]).cut_left(3), theme.z.ink);
        }
    };
    return figure;
}

} // namespace huffviz::ui
