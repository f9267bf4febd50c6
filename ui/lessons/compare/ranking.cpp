#include "lessons/compare/ranking.hpp"

#include "base/unicode.hpp"
#include "code/ambiguity.hpp"
#include "code/shannon_fano.hpp"
#include "import/work/read_work.hpp"
#include "lessons/contender.hpp"
#include "scene/text_size.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>

namespace huffviz::ui {
namespace {

bool is_one_code_point(const std::string& symbol) {
    std::size_t offset = 0;
    next_code_point(symbol, offset);
    return offset == symbol.size();
}

/// In bits, if the symbols are a text's or single characters. A text may have characters that were not counted.
std::optional<Weight> utf8_cost(const Problem& problem) {
    const Table& table = problem.table;
    if (!problem.counted && !std::ranges::all_of(table.symbols, is_one_code_point)) {
        return std::nullopt;
    }
    const bool of_bytes = problem.counted && problem.counted->options.unit == Unit::byte;
    Weight bytes;
    for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
        bytes += table.weights[symbol] * (of_bytes ? 1 : table.symbols[symbol].size());
    }
    return std::max(bytes, Weight(problem.counted ? problem.counted->utf8_bytes : 0)) * 8;
}

} // namespace

std::string code_name(RankedCode::Kind kind, const Catalogue& say) {
    constexpr std::array keys{"compare.fixed", "compare.utf8",    "compare.shannon",
                              "compare.fano",  "compare.my_code", "compare.huffman"};
    return say(keys.at(static_cast<std::size_t>(kind)));
}

std::optional<RankedCode> ranked_code(RankedCode::Kind kind, const Problem& problem, std::string_view typed) {
    using enum RankedCode::Kind;
    const Table& table = problem.table;
    const std::size_t arity = problem.trace.rules.arity;
    if (kind == fixed || kind == huffman) {
        return RankedCode{kind, kind == fixed ? fixed_cost(table, arity) : problem.cost};
    }
    if (kind == my_code) {
        const Result<Code> mine = read_code(typed, table, arity);
        return mine ? std::optional(RankedCode{kind, cost(table, *mine), !shortest_ambiguity(*mine, arity)})
                    : std::nullopt;
    }
    if (arity != 2 || (kind == shannon && !has_shannon_code(table))) {
        return std::nullopt;
    }
    const std::optional<Weight> bits = kind == utf8   ? utf8_cost(problem)
                                       : kind == fano ? fano_cost(table)
                                                      : cost(table, shannon_code(table));
    return bits ? std::optional(RankedCode{kind, *bits}) : std::nullopt;
}

std::vector<RankedCode> rank_codes(const Problem& problem, std::string_view typed) {
    using enum RankedCode::Kind;
    std::vector<RankedCode> codes;
    for (const RankedCode::Kind kind : {fixed, utf8, shannon, fano, my_code, huffman}) {
        if (const std::optional<RankedCode> code = ranked_code(kind, problem, typed)) {
            codes.push_back(*code);
        }
    }
    std::ranges::stable_sort(codes, std::greater{}, &RankedCode::cost);
    return codes;
}

Figure ranking_figure(std::span<const RankedCode> codes, const Problem& problem, const Catalogue& say,
                      const Theme& theme) {
    constexpr Font name_font{text_size::note, Face::bold};
    constexpr Font cost_font{text_size::body, Face::bold};
    constexpr Font mean_font{text_size::least};
    constexpr float least_pitch = 38;
    constexpr float foot = 20;
    constexpr float gap = 8;
    constexpr float shortest_bar = 60;
    const Table& table = problem.table;
    const double bound = entropy(table, problem.trace.rules.arity);
    const auto mean_words = [&table, &say, bound](const RankedCode& code) {
        const double mean = share(code.cost, table.total);
        return say(code.decodable ? "compare.ranked" : "compare.undecodable",
                   {{"mean", decimal_text(mean, 3)}, {"efficiency", percent_text(bound / mean)}});
    };
    float names = 0;
    float figures = 0;
    for (const RankedCode& code : codes) {
        names = std::max(names, text_width(code_name(code.kind, say), name_font) + gap);
        figures = std::max({figures, text_width(mean_words(code), mean_font) + gap,
                            text_width(figure_text(table, code.cost), cost_font) + gap});
    }
    const auto draw = [=, &table, &problem, &say, &theme](Scene& scene, Rect room) {
        const auto length = [scale = (room.w - names - figures) / share(codes.front().cost, table.total)](double mean) {
            return px(scale * mean);
        };
        const float bound_x = room.x + names + length(bound);
        const std::string words = say("compare.bound", {{"entropy", mean_text(bound, problem.trace.rules.arity, say)}});
        const float x = std::max(bound_x, room.x + text_width(words, name_font) / 2);
        scene.text("bound words", {x, room.cut_bottom(foot).centre().y}, words,
                   {name_font, theme.lit.ink, Align::centre});
        scene.line("bound", {bound_x, room.y}, {bound_x, room.bottom()}, theme.lit.ink, 2).dashed = true;
        const float pitch = room.h / px(codes.size());
        for (const RankedCode& code : codes) {
            const ShapeId id = ShapeId("rank") / static_cast<std::uint64_t>(code.kind);
            const Colour ink = code.kind == RankedCode::Kind::huffman ? theme.x.ink
                               : code.decodable                       ? theme.text
                                                                      : theme.bad.ink;
            Rect row = room.cut_top(pitch).inset(0, (pitch - least_pitch) / 2 + 2);
            scene.text_in(id / "name", row.cut_left(names), code_name(code.kind, say), {name_font, ink});
            scene.backdrop(id, row.cut_left(length(share(code.cost, table.total))).inset(0, 2),
                           ink == theme.text ? theme.faint : ink, 4);
            row.cut_left(std::max(bound_x - row.x, 0.0F) + gap);
            scene.text_in(id / "cost", row.cut_top(cost_font.size * line_height), figure_text(table, code.cost),
                          {cost_font, ink});
            scene.text_in(id / "mean", row, mean_words(code), {mean_font, ink});
        }
    };
    const float height = px(codes.size()) * least_pitch + foot;
    return {.name = "ranking",
            .sizes = {{names + figures + 2 * shortest_bar, height}},
            .draw = draw,
            .cramped = Size{names + figures + shortest_bar, height},
            .stretch = {INFINITY, 2.5F}};
}

} // namespace huffviz::ui
