#include "lessons/compare/grips.hpp"

#include "lessons/contender.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <optional>
#include <ranges>
#include <string>
#include <vector>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

/// Two significant digits, and no fractions in a table of counts.
EditCell round_weight(const Table& table, SymbolIndex symbol, double weight) {
    weight = weight > 0 ? weight : table.value(Weight(1));
    int power = static_cast<int>(std::floor(std::log10(weight))) - 1;
    power = table.denominator == 1 ? std::max(power, 0) : power;
    const long digits = std::max(std::lround(weight / std::pow(10.0, power)), 1L);
    return {table.rows[symbol], Column::weight,
            power >= 0 ? std::to_string(digits) + std::string(static_cast<std::size_t>(power), '0')
                       : fmt::format("{:.{}f}", static_cast<double>(digits) * std::pow(10.0, power), -power)};
}

constexpr Size grip_size{7, 14};
constexpr float grip_pitch = 11;

struct Grip {
    SymbolIndex symbol = 0;
    Rect column;
    float x = 0;
};

/// From the left. Those of a small table include columns too thin to have been drawn.
std::vector<Grip> grips_of(const CostArea& area, const DrawnArea& drawn) {
    constexpr std::size_t most_grips = 32;
    std::vector<Grip> grips;
    if (area.table.size() > most_grips) {
        for (const auto& [leaf, column] : drawn.columns) {
            if (column.w >= grip_pitch) {
                grips.push_back({number(leaf) - 1, column, column.right()});
            }
        }
        return grips;
    }
    float x = drawn.frame.x;
    for (std::vector waiting{area.forest.root()}; !waiting.empty();) {
        const NodeId node = waiting.back();
        waiting.pop_back();
        if (node == NodeId::none) {
            continue;
        }
        std::ranges::copy(std::views::reverse(area.forest.children(node)), std::back_inserter(waiting));
        if (const std::optional<SymbolIndex> symbol = area.forest.symbol(node)) {
            const Rect column{x, drawn.frame.y, drawn.frame.w * px(share(area.forest.weight(node), area.table.total)),
                              std::min(px(area.forest.depth(node)) * drawn.row, drawn.frame.h)};
            x = column.right();
            grips.push_back({*symbol, column, x});
        }
    }
    return grips;
}

/// Moves the grips `pitch` apart, within the frame.
void spread(std::vector<Grip>& grips, Rect frame, float pitch) {
    float x = frame.x;
    for (Grip& grip : grips) {
        grip.x = std::max(grip.x, x);
        x = grip.x + pitch;
    }
    x = frame.right();
    for (Grip& grip : std::views::reverse(grips)) {
        grip.x = std::min(grip.x, x);
        x = grip.x - pitch;
    }
}

} // namespace

void draw_grips(Scene& scene, const CostArea& area, const DrawnArea& drawn, const View& view) {
    std::vector<Grip> grips = grips_of(area, drawn);
    const float pitch = std::min(grip_pitch, drawn.frame.w / px(grips.size() + 1));
    spread(grips, drawn.frame, pitch);
    for (std::size_t i = 0; i < grips.size(); ++i) {
        const auto [symbol, column, x] = grips[i];
        const ShapeId id = ShapeId("grip") / symbol;
        const Tone tone{view.lit == symbol ? view.theme.lit.ink : view.theme.muted, view.theme.page};
        const Rect knob =
            Rect::around({x, column.y + grip_size.h / 2 - 1}, {std::min(grip_size.w, pitch - 1), grip_size.h});
        // Among many, the knobs of thin columns would hide the picture, so they wait to be pointed at.
        if (grips.size() <= few_symbols || column.w >= 2 * grip_pitch || view.lit == symbol) {
            scene.box(id / "knob", knob, tone, 3, 1.25F).layer = Layer::overlay;
        }
        // The edge runs on beside a deeper neighbour.
        const float bottom = std::max(column.bottom(), i + 1 < grips.size() ? grips[i + 1].column.bottom() : 0);
        Shape& edge = scene.box(id, {x - pitch / 2, knob.y, pitch, bottom - knob.y}, {});
        edge.layer = Layer::overlay;
        edge.symbol = symbol;
        const float from = x - column.w;
        edge.target = {.kind = Target::Kind::slider, .index = symbol, .from = from, .to = from + drawn.frame.w};
    }
}

EditCell weight_for_share(const Table& table, SymbolIndex symbol, float share) {
    const double part = std::clamp(static_cast<double>(share), 0.005, 0.95);
    return round_weight(table, symbol, table.value(table.total - table.weights[symbol]) * part / (1 - part));
}

EditCell nudged_weight(const Table& table, SymbolIndex symbol, int direction) {
    const double weight = table.value(table.weights[symbol]);
    const double stride = std::max(weight / 10, table.denominator == 1 ? 1.0 : 0.0);
    return round_weight(table, symbol, std::max(weight + direction * stride, weight / 2));
}

} // namespace huffviz::ui
