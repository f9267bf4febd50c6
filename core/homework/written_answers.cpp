#include "homework/written_answers.hpp"

#include "base/unicode.hpp"
#include "practice/typed_numbers.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace huffviz {
namespace {

std::vector<std::string> parts_between(std::string_view text, std::string_view marks) {
    std::vector<std::string> parts(1);
    for (const char c : text) {
        if (marks.find(c) != std::string_view::npos) {
            parts.emplace_back();
        } else if (c != ' ' || !parts.back().empty()) {
            parts.back() += c;
        }
    }
    return parts;
}

/// The left sides of "5 + 9 = 14, 12+13=25 14+16", however the merges are parted.
std::vector<std::string> sums_in(std::string_view text) {
    std::string spaced;
    for (const char c : half_width(text)) {
        spaced += c == '+' || c == '=' ? std::string{' ', c, ' '} : std::string{c == '.' ? ' ' : c};
    }
    const std::vector<std::string> items = typed_items(spaced);
    std::vector<std::string> sums;
    for (std::size_t i = 1; i + 1 < items.size(); ++i) {
        if (items[i] == "+") {
            const bool goes_on = i > 2 && items[i - 2] == "+";
            (goes_on ? sums.back() : sums.emplace_back(items[i - 1])) += " " + items[i + 1];
        }
    }
    return sums;
}

/// A tree is right if it costs no more than Huffman's, in whatever order its merges are listed.
Grade grade_merges(const Exercise& exercise, std::string_view text) {
    const Result<HandBuild> built = written_merges(exercise.table, exercise.rules.arity, text);
    if (!built) {
        return {Grade::Kind::unreadable, built.error()};
    }
    if (built->finished() && built->cost() == exercise.cost) {
        return Grade::right("homework.right");
    }
    HandBuild again(exercise.table, exercise.rules.arity);
    while (again.forest().size() < built->forest().size()) {
        const Pick pick = again.next_merge_of(built->forest());
        if (Grade grade = grade_merge(exercise.table, again.forest(), again.roots(), pick); !grade.is_right()) {
            return grade;
        }
        again.merge(pick);
    }
    return Grade::wrong("homework.tree_unfinished", {{"count", built->roots().size()}});
}

/// Practice asks only for the cells of HT that it does not show. This takes whole rows too, numbered or not.
AnswerLines asked_ht_cells(const Exercise& exercise, std::string_view text) {
    AnswerLines rows = written_lines(text);
    if (rows.size() > exercise.tree.size()) { // A heading, or blank lines.
        std::erase_if(rows, [](const std::string& row) { return row.find_first_of("0123456789") == row.npos; });
    }
    const std::size_t whole_row = exercise.rules.arity + 2;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        std::ranges::replace(rows[i], '|', ' ');
        std::ranges::replace(rows[i], ':', ' ');
        std::vector<std::string> cells = typed_items(rows[i]);
        if (cells.size() == whole_row + 1 && cells.front() == std::to_string(i + 1)) {
            cells.erase(cells.begin());
        }
        if (cells.size() == whole_row && i < exercise.tree.leaf_count()) {
            cells = {cells[1]};
        }
        rows[i].clear();
        for (const std::string& cell : cells) {
            rows[i] += cell + " ";
        }
    }
    return rows;
}

/// Whether a spreadsheet could have made these digits of the right ones, by taking them for a number.
bool lost_its_zeros(const Exercise& exercise, std::string_view text) {
    std::string right = model_answer(exercise, Topic::encode).front();
    std::erase(right, ' ');
    return right.starts_with('0') && text == right.substr(std::min(right.find_first_not_of('0'), right.size() - 1));
}

} // namespace

AnswerLines written_lines(std::string_view text) {
    AnswerLines lines;
    for (const std::string& line : parts_between(text, "\n")) {
        for (std::string& part : parts_between(half_width(line), ";")) {
            lines.push_back(std::move(part));
        }
    }
    return lines;
}

std::string joined_lines(const AnswerLines& lines) {
    std::string text;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        text += (i == 0 ? "" : "; ") + lines[i];
    }
    return text;
}

std::string whole_ht_table(const Exercise& exercise, std::string_view text) {
    std::string no_children;
    for (std::size_t i = 0; i < exercise.rules.arity; ++i) {
        no_children += "0 ";
    }
    std::string table;
    for (std::size_t row = 1; const std::string& cells : asked_ht_cells(exercise, text)) {
        const bool is_leaf = row <= exercise.tree.leaf_count();
        table += std::to_string(row) + " ";
        table += is_leaf ? exercise.table.text(exercise.tree.weight(node_id(row))) + " " : "";
        table.append(cells).append(is_leaf ? no_children : "").append("\n");
        ++row;
    }
    return table;
}

Result<HandBuild> written_merges(const Table& table, std::size_t arity, std::string_view text) {
    HandBuild build(table, arity);
    for (const std::string& sum : sums_in(text)) {
        Result<Pick> pick = typed_pick(table, build, sum);
        // Dummy leaves may be left unwritten.
        std::string padded = sum;
        for (std::size_t dummies = 1; !pick && dummies + 1 < arity; ++dummies) {
            if (Result<Pick> filled = typed_pick(table, build, padded.insert(0, "0 "))) {
                pick = std::move(filled);
            }
        }
        if (!pick) {
            return fail(pick.error());
        }
        build.merge(*pick);
    }
    return build;
}

AnswerLines merge_lines(const Table& table, const Forest& forest) {
    AnswerLines merges;
    for (std::size_t i = forest.leaf_count() + 1; i <= forest.size(); ++i) {
        merges.push_back(sum_text(table, forest, forest.children(node_id(i))) + " = " +
                         table.text(forest.weight(node_id(i))));
    }
    return merges;
}

std::string written_answer(const Exercise& exercise, Topic topic) {
    return joined_lines(topic == Topic::build ? merge_lines(exercise.table, exercise.tree)
                                              : model_answer(exercise, topic));
}

Grade grade_written(const Exercise& exercise, Topic topic, std::string_view text) {
    if (text.size() > longest_answer) {
        return Grade::unreadable("homework.answer_too_long", {{"limit", longest_answer}});
    }
    if (topic == Topic::build) {
        if (!sums_in(text).empty()) {
            return grade_merges(exercise, text);
        }
        const Grade as_code = grade_answer(exercise, Topic::codewords, {std::string(text)});
        return as_code.kind == Grade::Kind::unreadable ? Grade::unreadable("homework.write_merges") : as_code;
    }
    if (topic == Topic::ht_table) {
        return grade_answer(exercise, topic, asked_ht_cells(exercise, text));
    }
    if (topic == Topic::encode && lost_its_zeros(exercise, text)) {
        return Grade::unreadable("homework.zeros_dropped");
    }
    return grade_answer(exercise, topic, {std::string(text)});
}

} // namespace huffviz
