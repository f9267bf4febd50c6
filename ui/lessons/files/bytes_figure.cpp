#include "lessons/files/bytes_figure.hpp"

#include "base/unicode.hpp"
#include "figures/grid.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

namespace huffviz::ui::files {
namespace {

constexpr Size byte_pitch{20, 23};
constexpr float arc_depth = 14;

void draw_byte(Scene& scene, ShapeId id, Point corner, std::string label, std::optional<Tone> tone,
               const Theme& theme) {
    const Rect cell = Rect{corner.x, corner.y, byte_pitch.w, byte_pitch.h}.inset(1, 1);
    const float size = label.size() == 1 ? text_size::note : text_size::least;
    scene.box(id, cell, tone.value_or(Tone{{}, theme.panel}), 4, tone ? 1.3F : 0.0F);
    scene.text(id / "byte", cell.centre(), std::move(label), {{size, Face::mono_bold}, theme.text, Align::centre});
}

/// A bow that hangs from two points, made of short lines.
void draw_arc(Scene& scene, Point from, Point to, Colour ink) {
    constexpr std::size_t lines = 24;
    const auto at = [&](std::size_t i) {
        const float t = px(i) / lines;
        return from + (to - from) * t + Point{0, 4 * t * (1 - t) * (arc_depth - 2)};
    };
    for (std::size_t i = 0; i < lines; ++i) {
        scene.line(ShapeId("arc") / i, at(i), at(i + 1), ink, 2);
    }
}

void draw_output(Scene& scene, const Output& output, Rect room, const Theme& theme) {
    const std::size_t count = output.tail.size();
    const std::size_t first_fresh = count - output.fresh;
    const std::size_t copied = output.distance > 0 ? output.fresh : 0;
    const std::size_t source = first_fresh - output.distance;
    const std::size_t middle = std::min<std::size_t>(copied / 2, 3);
    const std::vector wanted = copied > 0 ? std::vector{source + middle, first_fresh + middle} : std::vector{count - 1};
    std::optional<Rect> from;
    std::optional<Rect> to;
    std::size_t gaps = 0;
    for (const auto at : places_in_sight(count, static_cast<std::size_t>(room.w / byte_pitch.w), wanted)) {
        const Rect cell = room.cut_left(byte_pitch.w).cut_top(byte_pitch.h);
        if (!at) {
            scene.text(ShapeId("output gap") / gaps++, cell.centre(), "…",
                       {{text_size::note, Face::bold}, theme.muted, Align::centre});
            continue;
        }
        std::optional<Tone> tone;
        if (*at >= first_fresh) {
            tone = theme.x;
            to = to.value_or(cell).joined(cell);
        } else if (*at >= source && *at < source + copied) {
            tone = theme.y;
            from = from.value_or(cell).joined(cell);
        }
        draw_byte(scene, ShapeId("output") / (output.size - count + *at), cell.origin(),
                  byte_label(static_cast<std::uint8_t>(output.tail[*at]), output.is_text), tone, theme);
    }
    if (from && to) {
        draw_arc(scene, {from->centre().x, from->bottom()}, {to->centre().x, to->bottom()}, theme.y.ink);
    }
}

} // namespace

std::string byte_label(unsigned byte, bool is_text) {
    if (is_text && (byte == '\n' || (byte >= ' ' && byte <= '~'))) {
        return byte == ' ' ? "␣" : byte == '\n' ? "↵" : std::string(1, static_cast<char>(byte));
    }
    return fmt::format("{:02X}", byte);
}

std::string hidden_text(std::string_view bytes, const Catalogue& say) {
    const auto is_ascii = [](char byte) { return static_cast<std::uint8_t>(byte) < 0x80; };
    // Up to three bytes at either end may be part of a character.
    for (std::size_t cut = 0; cut < 16 && cut / 4 + cut % 4 < bytes.size(); ++cut) {
        const std::string_view text = bytes.substr(cut / 4, bytes.size() - cut / 4 - cut % 4);
        if (valid_utf8(text) == text) {
            return std::ranges::all_of(text, is_ascii) ? "" : symbol_name(text, say, text.size());
        }
    }
    return "";
}

Figure output_figure(Output output, const Catalogue& say, const Theme& theme) {
    constexpr std::size_t most_spelled = 30;
    const std::string_view tail = output.tail;
    const std::string words = hidden_text(tail.substr(tail.size() - std::min(tail.size(), most_spelled)), say);
    Figure figure{.name = "output",
                  .heading = say("files.output_title", {{"count", count_text(output.size)}}) +
                             (words.empty() ? "" : " · …" + words),
                  .sizes = {{20 * byte_pitch.w, byte_pitch.h + arc_depth}},
                  .cramped = Size{12 * byte_pitch.w, byte_pitch.h + arc_depth},
                  .stretch = fills_width};
    figure.draw = [output = std::move(output), theme](Scene& scene, Rect room) {
        if (!output.tail.empty()) {
            draw_output(scene, output, room, theme);
        }
    };
    return figure;
}

Figure page_figure(std::string bytes, std::vector<std::optional<Tone>> tones, bool is_text, const Theme& theme) {
    Figure figure{.name = "original", .most_zoom = text_size::huge / text_size::least};
    for (const std::size_t most_columns : {33U, 27U, 22U, 19U, 17U, 14U, 12U}) {
        const std::size_t columns = std::clamp<std::size_t>(bytes.size(), 1, most_columns);
        const std::size_t rows = (bytes.size() + columns - 1) / columns;
        figure.sizes.push_back({px(columns) * byte_pitch.w, px(rows) * byte_pitch.h});
    }
    figure.draw = [bytes = std::move(bytes), tones = std::move(tones), is_text, theme](Scene& scene, Rect room) {
        const auto columns = static_cast<std::size_t>(std::max(room.w / byte_pitch.w + 0.01F, 1.0F));
        for (std::size_t i = 0; i < bytes.size(); ++i) {
            const std::size_t row = i / columns;
            draw_byte(scene, ShapeId("original") / i,
                      room.origin() + Point{px(i % columns) * byte_pitch.w, px(row) * byte_pitch.h},
                      byte_label(static_cast<std::uint8_t>(bytes[i]), is_text), tones[i], theme);
        }
    };
    return figure;
}

} // namespace huffviz::ui::files
