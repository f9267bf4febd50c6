#include "lessons/blocks/narrowing.hpp"

#include "base/unicode.hpp"
#include "figures/pseudocode.hpp"
#include "figures/ribbon.hpp"
#include "scene/layout.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <utility>

namespace huffviz::ui {
namespace {

/// The low or the high end as a decimal. One that goes on is cut a few digits after the two ends part.
std::string end_text(const Interval& interval, bool high) {
    Uint128 rest = interval.low + (high ? interval.width : 0);
    if (rest == 0 || rest == interval.denominator) {
        return rest == 0 ? "0" : "1";
    }
    const double magnitude = std::log10(share(Weight(interval.denominator), Weight(interval.width)));
    std::string text = "0.";
    for (int digits = static_cast<int>(magnitude) + 5; digits > 0 && rest != 0; --digits) {
        text += static_cast<char>('0' + static_cast<int>(rest * 10 / interval.denominator));
        rest = rest * 10 % interval.denominator;
    }
    return rest == 0 ? text : text + "…";
}

/// The part of an interval's bar where the fractions lie that begin with its `bits` bits.
Rect part_named(Rect bar, Interval interval, std::size_t bits) {
    auto [rest, width, step] = interval;
    for (; bits > 0; --bits) {
        rest = 2 * rest % step;
        width *= 2;
    }
    const auto across = [&, whole = Weight(width)](Uint128 part) { return bar.w * px(share(Weight(part), whole)); };
    return {bar.x + across((step - rest) % step), bar.y, across(step), bar.h};
}

/// The same for a picture, without the start of a long one: the digits that tell the two ends apart come last.
std::string end_label(const Interval& interval, bool high) {
    constexpr std::size_t most_digits = 8;
    constexpr std::size_t last_digits = 6;
    const std::string text = end_text(interval, high);
    const std::size_t end = std::min(text.find("…"), text.size());
    return end <= most_digits + 2 ? text : "…" + text.substr(end - last_digits);
}

constexpr Font interval_font{text_size::least, Face::bold};
constexpr float interval_bar_height = 26;
constexpr float interval_pitch = 46;
constexpr std::size_t most_interval_bars = 4;

} // namespace

Narrowing::Narrowing(ProblemPtr problem, Message message, const Catalogue& say)
    : problem_(std::move(problem)), say_(say), intervals_(narrow(problem_->table, message)),
      bits_(bits_within(intervals_.back())), before_(1) {
    constexpr double least_seen = 0.004;
    message.resize(intervals_.size() - 1);
    huffman_ = encode(message, problem_->code);
    const Table& table = problem_->table;
    for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
        before_.push_back(before_.back() + table.weights[symbol]);
        if (share(table.weights[symbol], table.total) >= least_seen) {
            wide_.push_back(symbol);
        }
    }
    for (const Interval& interval : intervals_) {
        ends_width_ = std::max({ends_width_, text_width(end_label(interval, false), interval_font) + 6,
                                text_width(end_label(interval, true), interval_font) + 6});
    }
}

std::string Narrowing::name_of(SymbolIndex symbol) const {
    return symbol_name(problem_->table.symbols[symbol], say_);
}

std::string Narrowing::caption(std::size_t step) const {
    if (step < intervals_.size()) {
        return say_(step == 1 ? "blocks.narrow_first" : "blocks.narrow", {{"symbol", name_of(message()[step - 1])},
                                                                          {"low", end_text(intervals_[step], false)},
                                                                          {"high", end_text(intervals_[step], true)}});
    }
    const char* const key = bits_.empty()                           ? "blocks.no_bits"
                            : bits_.size() < huffman_.digits.size() ? "blocks.bits_fewer"
                                                                    : "blocks.bits_not_fewer";
    return say_(key, {{"bits", shortened(bits_, 24)}, {"n", bits_.size()}, {"huffman", huffman_.digits.size()}});
}

Scene Narrowing::scene(std::size_t step, const View& view) const {
    const auto chip = [&](std::size_t i) {
        return Chip{.label = name_of(message()[i]),
                    .tone = i + 1 == step ? std::optional(view.theme.x) : std::nullopt,
                    .waiting = i >= step};
    };
    const std::size_t cursor = std::max<std::size_t>(std::min(step, message().size()), 1) - 1;
    const char* const lit = step == last_step() ? "b" : step == 0 ? "s" : "n";
    std::vector<Figure> figures;
    if (step < last_step()) {
        figures.push_back(chips_figure("message", message().size(), chip, cursor, view).in_own_row());
    }
    figures.push_back(main_figure(intervals_figure(step, view.theme)));
    figures.push_back(if_room(pseudocode_figure(parse_pseudocode(say_("blocks.pseudocode"), lit), view.theme)));

    const auto add_bits = [&](const char* name, const char* title, Ribbon ribbon) {
        ribbon.id = name;
        ribbon.longest = std::max(bits_.size(), huffman_.digits.size());
        const Fact count("n", ribbon.digits.size());
        figures.push_back(ribbon_figure(name, std::move(ribbon), view).headed(say_(title, {count})).in_own_row());
    };
    const std::array<std::size_t, 2> whole{0, bits_.size()};
    if (step == last_step()) {
        add_bits("arithmetic", "blocks.arithmetic_bits",
                 {.digits = bits_, .starts = whole, .group = [&](std::size_t) { return Chip{.tone = view.theme.z}; }});
        add_bits("bits", "blocks.huffman_bits",
                 {.digits = huffman_.digits, .starts = huffman_.starts, .group = [&](std::size_t i) {
                      return Chip{name_of(message()[i])};
                  }});
    }
    return lay_out(view, figures);
}

Figure Narrowing::intervals_figure(std::size_t step, const Theme& theme) const {
    constexpr float least_bar_width = 170;
    const auto size_with = [&](std::size_t bars) {
        return Size{least_bar_width + 2 * ends_width_, px(bars - 1) * interval_pitch + interval_bar_height};
    };
    return {.name = "intervals",
            .sizes = {size_with(std::min(intervals_.size(), most_interval_bars))},
            .draw = [this, step, theme](Scene& scene, Rect room) { draw_intervals(scene, step, room, theme); },
            .cramped = size_with(2),
            .stretch = fills_room};
}

void Narrowing::draw_intervals(Scene& scene, std::size_t step, Rect room, const Theme& theme) const {
    const auto fitting = static_cast<std::size_t>((room.h - interval_bar_height) / interval_pitch + 1.01F);
    const std::size_t bars = std::min({fitting, intervals_.size(), 2 * most_interval_bars});
    const std::size_t newest = std::min(step, intervals_.size() - 1);
    const std::size_t first = newest - std::min(newest, bars - 1);
    const auto bar_of = [&](std::size_t index) {
        const float down = bars == 1 ? 0.5F : px(index - first) / px(bars - 1);
        return Rect{room.x + ends_width_, room.y + down * (room.h - interval_bar_height), room.w - 2 * ends_width_,
                    interval_bar_height};
    };
    for (std::size_t i = first; i < first + bars; ++i) {
        scene.backdrop(ShapeId("interval") / i, bar_of(i), i <= newest ? theme.track : theme.panel);
        if (i <= newest) {
            draw_bar(scene, i, step, bar_of(i), theme);
        }
        if (i < newest) {
            const Rect kept = part_of(bar_of(i), message()[i]);
            const Rect next = bar_of(i + 1);
            const ShapeId id = ShapeId("zoom") / i;
            scene.line(id / "low", {kept.x, kept.bottom()}, next.origin(), theme.x.ink).dashed = true;
            scene.line(id / "high", kept.corner(), {next.right(), next.y}, theme.x.ink).dashed = true;
        }
    }
}

Rect Narrowing::part_of(Rect bar, SymbolIndex symbol) const {
    const Table& table = problem_->table;
    return {bar.x + bar.w * px(share(before_[symbol], table.total)), bar.y,
            bar.w * px(share(table.weights[symbol], table.total)), bar.h};
}

void Narrowing::draw_bar(Scene& scene, std::size_t index, std::size_t step, Rect bar, const Theme& theme) const {
    const ShapeId id = ShapeId("interval") / index;
    const Interval& interval = intervals_[index];
    const Colour ink = index == std::min(step, intervals_.size() - 1) ? theme.text : theme.muted;
    const float middle = bar.centre().y;
    scene.text(id / "low", {bar.x - 5, middle}, end_label(interval, false), {interval_font, ink, Align::right});
    scene.text(id / "high", {bar.right() + 5, middle}, end_label(interval, true), {interval_font, ink});
    const auto draw_part = [&](ShapeId part, Rect rect, const std::string& label, Tone tone, float stroke) {
        scene.box(part, rect, tone, 0, stroke).layer = Layer::edge;
        if (text_width(label, interval_font) + 1 <= rect.w) {
            scene.text(part / "label", rect.centre(), label, {interval_font, theme.text, Align::centre});
        }
    };
    if (index + 1 == intervals_.size()) {
        if (step > index) {
            draw_part(id / "bits", part_named(bar, interval, bits_.size()), "0." + bits_ + "…₂", theme.z, 2);
        }
        return;
    }
    const bool is_chosen = index < step;
    for (const SymbolIndex symbol : wide_) {
        if (!is_chosen || symbol != message()[index]) {
            draw_part(id / symbol, part_of(bar, symbol), name_of(symbol), {theme.muted, theme.page}, 1);
        }
    }
    if (is_chosen) {
        draw_part(id / message()[index], part_of(bar, message()[index]), name_of(message()[index]), theme.x, 2);
    }
}

} // namespace huffviz::ui
