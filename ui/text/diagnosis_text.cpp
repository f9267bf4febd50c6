#include "text/diagnosis_text.hpp"

#include "base/unicode.hpp"
#include "diagnosis/code_diagnosis.hpp"
#include "text/rules_text.hpp"
#include "text/spelling.hpp"
#include "text/verdict_text.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace huffviz::ui {
namespace {

constexpr std::size_t most_digits_in_sentence = 32;

constexpr std::array<std::string_view, slip_names.size()> slip_sentences{
    "check.slip_reversed",   "check.slip_leading_digit", "check.slip_zeros_lost",    "check.slip_mixed_up",
    "check.slip_heaviest",   "check.slip_sum_last",      "check.slip_sum_first",     "check.slip_never_sorted",
    "check.slip_no_dummies", "check.slip_fixed",         "check.slip_unused_leaves", "check.slip_not_prefix",
    "check.slip_not_full",   "check.slip_wrong_merge",   "check.slip_wrong_cell",    "check.slip_padding",
    "check.slip_cut_short",  "check.slip_too_long",      "check.slip_mirrored",      "check.slip_unshifted",
    "check.slip_no_eof",     "check.slip_leaf_width",    "check.slip_line_ends",     "check.slip_other_ties",
    "check.slip_wrong_bit"};

std::string wrong_cell_text(const WrittenHt& ht, const WrongCell& cell, const Catalogue& say) {
    constexpr std::array keys{"check.cell_weight",       "check.cell_leaf_child", "check.cell_not_root",
                              "check.cell_not_lightest", "check.cell_sum",        "check.cell_parent"};
    const auto column = static_cast<std::size_t>(cell.column);
    const bool is_root = cell.why == WrongCell::Why::wrong_parent && cell.right.empty();
    return say(is_root ? "check.cell_root_parent" : keys.at(static_cast<std::size_t>(cell.why)),
               {{"row", cell.row + ht.first_number},
                {"column", ht_column_names[column]},
                {"text", shortened(ht.rows[cell.row].cells[column], most_digits_in_sentence)},
                {"right", cell.right}});
}

std::string one_child_text(const Work& work, const Catalogue& say) {
    const Forest tree = tree_of(work.table, work.code, work.arity);
    const NodeId node = node_with_one_child(tree).value();
    std::string path;
    for (NodeId at = node; tree.parent(at) != NodeId::none; at = tree.parent(at)) {
        path.insert(path.begin(), branch_digits[tree.branch(at)]);
    }
    return say(path.empty() ? "check.root_one_child" : "check.one_child",
               {{"path", shortened(path, most_digits_in_sentence)}});
}

std::string right_headline(const Judgement& judged, const Catalogue& say) {
    if (!judged.work.weighed) {
        return say("check.right_unweighed");
    }
    if (judged.is_books_code || judged.work.form == Work::Form::lengths) {
        return say("check.right");
    }
    if (!judged.parting) {
        return say("check.right_other_sides");
    }
    return judged.rebuilt->lightest.empty() ? say("check.right_other_ties", {{"merge", *judged.parting + 1}})
                                            : say("check.right_not_huffman");
}

} // namespace

bool is_cause(const Mistake& mistake) {
    constexpr std::array places{Slip::not_prefix, Slip::not_full, Slip::wrong_merge, Slip::wrong_cell, Slip::wrong_bit};
    return std::ranges::count(places, mistake.slip) == 0;
}

std::string slip_text(const Mistake& mistake, const Catalogue& say) {
    const bool counts_missing = mistake.slip == Slip::cut_short && mistake.missing;
    return say(counts_missing ? "check.slip_bits_missing" : slip_sentences[static_cast<std::size_t>(mistake.slip)],
               {{"count", count_text(mistake.extra.value_or(mistake.missing.value_or(0)))}});
}

std::string bits_slip_text(const Mistake& mistake, const Catalogue& say) {
    switch (mistake.slip) {
    case Slip::reversed: return say("check.slip_bits_reversed");
    case Slip::leading_digit: return say("check.slip_bits_leading_digit");
    case Slip::zeros_lost: return say("check.slip_bits_zeros_lost");
    default: return slip_text(mistake, say);
    }
}

std::string headline_of(const Judgement& judged, const Catalogue& say) {
    if (judged.is_right()) {
        return right_headline(judged, say);
    }
    if (!judged.verdict || judged.verdict->optimal()) {
        return say(judged.verdict ? "check.wrong_table" : "check.wrong_no_tree");
    }
    const Verdict& verdict = *judged.verdict;
    if (!verdict.prefix_free() || !verdict.weighed) {
        return say(verdict.prefix_free() ? "check.wrong_not_full" : "check.wrong_not_prefix");
    }
    return say("check.wrong_cost", {{"cost", cost_text(judged.work.table, verdict.cost, judged.work.arity, say)},
                                    {"best", figure_text(judged.work.table, verdict.optimal_cost)}});
}

std::string headline_of(const course::FileVerdict& verdict, const Catalogue& say) {
    if (!verdict.decodes) {
        return say("check.file_wrong");
    }
    if (verdict.diagnosis.empty()) {
        return say(verdict.identical ? "check.file_identical" : "check.file_right");
    }
    if (verdict.diagnosis.size() == 1 && verdict.diagnosis.front().slip == Slip::other_ties) {
        return say("check.file_other_ties");
    }
    return say(std::ranges::any_of(verdict.diagnosis, is_in_code) ? "check.file_wasteful" : "check.file_untidy");
}

std::string headline_of_bits(const Diagnosis& diagnosis, const Catalogue& say) {
    if (diagnosis.empty()) {
        return say("check.bits_right");
    }
    switch (diagnosis.front().slip) {
    case Slip::padding: return say("check.bits_padded");
    case Slip::other_ties: return say("check.bits_other_ties");
    case Slip::cut_short: return say("check.bits_short");
    default: return say("check.bits_wrong");
    }
}

std::string rules_behind(const Judgement& judged, const Catalogue& say) {
    return judged.matches.empty() ? say("check.no_rules")
                                  : say("check.rules", {{"rules", match_text(judged.matches.front(), say)}});
}

std::string trees_text(const Table& table, const Forest& tree, std::span<const NodeId> nodes, const Catalogue& say) {
    std::vector<std::string> names;
    for (const NodeId node : nodes) {
        if (node != NodeId::none) {
            names.push_back(node_name(table, tree, node, say));
        }
    }
    std::string text = names.front();
    for (std::size_t i = 1; i < names.size(); ++i) {
        text = say(i + 1 == names.size() ? "check.and" : "check.comma", {{"first", text}, {"second", names[i]}});
    }
    return text;
}

std::string wrong_merge_text(const Table& table, const Rebuilt& rebuilt, const Catalogue& say) {
    const std::span<const NodeId> joined = rebuilt.tree.children(rebuilt.merged(rebuilt.right_merges));
    return say(rebuilt.tree.arity() == 2 ? "check.wrong_merge" : "check.wrong_merge_many",
               {{"count", rebuilt.lightest.size()},
                {"lightest", trees_text(table, rebuilt.tree, rebuilt.lightest, say)},
                {"joined", trees_text(table, rebuilt.tree, joined, say)}});
}

std::string place_of(const Judgement& judged, const Catalogue& say) {
    const Work& work = judged.work;
    if (judged.cell) {
        return wrong_cell_text(work.ht, *judged.cell, say);
    }
    if (!judged.verdict->prefix_free()) {
        const auto [prefix, word] = judged.verdict->clashes.front();
        return say(work.code[prefix] == work.code[word] ? "check.same_word" : "check.clash",
                   {{"first", symbol_name(work.table.symbols[prefix], say)},
                    {"prefix", shortened(work.code[prefix], most_digits_in_sentence)},
                    {"second", symbol_name(work.table.symbols[word], say)},
                    {"word", shortened(work.code[word], most_digits_in_sentence)}});
    }
    return find_slip(judged.diagnosis, Slip::not_full) != nullptr ? one_child_text(work, say)
                                                                  : wrong_merge_text(work.table, *judged.rebuilt, say);
}

std::string section_text(const course::Section& section, const Catalogue& say) {
    constexpr std::array<std::string_view, course::section_kind_names.size()> kinds{
        "course.magic", "", "course.tree", "course.payload", "course.eof", "course.padding", "course.left_over",
        "course.unread"};
    constexpr std::array<std::string_view, course::quantity_names.size()> quantities{
        "course.original_bytes", "course.file_bytes",   "course.tree_bytes",    "course.leaves",
        "course.payload_bits",   "course.padding_bits", "course.last_byte_bits"};
    return say(section.kind == course::Section::Kind::number ? quantities[static_cast<std::size_t>(section.quantity)]
                                                             : kinds[static_cast<std::size_t>(section.kind)],
               {{"n", count_text(section.value)}});
}

std::string wrong_bit_text(const course::FileVerdict& verdict, const Catalogue& say) {
    const std::uint64_t bit = verdict.wrong_bit.value();
    std::vector<Fact> facts{{"bit", count_text(bit + 1)}, {"byte", count_text(bit / 8 + 1)}};
    const auto piece = std::ranges::find_if(verdict.around, [&](const course::Expected& expected) {
        return bit < expected.section.end || (expected.digits.empty() && bit == expected.section.begin);
    });
    if (piece == verdict.around.end()) {
        return say("check.bit_after_end", facts);
    }
    if (piece->section.kind != course::Section::Kind::payload) {
        facts.emplace_back("part", section_text(piece->section, say));
        return say("check.bit_in_part", facts);
    }
    facts.emplace_back("symbol", symbol_name(course::name_of(*piece->symbol), say));
    facts.emplace_back("place", count_text(verdict.symbols_right + 1));
    return say(piece->digits.empty() ? "check.bit_no_leaf" : "check.bit_in_codeword", facts);
}

std::string stop_text(const course::Stop& stop, const Catalogue& say) {
    return stop.in_tree_file ? say("course.in_tree_file", {{"message", say(stop.notice)}}) : say(stop.notice);
}

std::string found_payload_text(const course::FoundPayload& found, const Catalogue& say) {
    return say(found.low_first ? "check.found_low_first" : "check.found_high_first",
               {{"bit", count_text(found.begin + 1)}, {"byte", count_text(found.begin / 8 + 1)}});
}

} // namespace huffviz::ui
