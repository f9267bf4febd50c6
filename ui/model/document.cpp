#include "model/document.hpp"

#include "huffman/within_limits.hpp"
#include "queue/queue.hpp"

#include <utility>

namespace huffviz::ui {

tl::expected<ProblemPtr, std::vector<Fault>> solve(const Document& document) {
    tl::expected<Table, std::vector<Fault>> table = check_table(document.source->rows, document.rules.keep_zeros);
    if (!table) {
        return tl::unexpected(std::move(table.error()));
    }
    Result<Trace> trace = huffman_within_limits(*table, document.rules, document.choices);
    if (!trace) {
        return tl::unexpected(std::vector<Fault>{{.notice = trace.error()}});
    }
    Problem problem{.table = std::move(*table), .trace = std::move(*trace), .counted = document.source->counted};
    problem.solved = {.source = document.source, .rules = document.rules, .choices = document.choices};
    problem.code = code_of(problem.trace);
    problem.cost = cost(problem.table, problem.code);
    if (document.rules.canonical || problem.table.size() == 1) {
        problem.own_tree = tree_of(problem.table, problem.code, document.rules.arity);
    }
    return std::make_shared<const Problem>(std::move(problem));
}

std::optional<Left> stated_left(const Source& source) {
    if (!source.side || source.side == Side::one_left) {
        return std::nullopt;
    }
    return source.side == Side::lighter_left ? Left::lighter : Left::heavier;
}

std::vector<Notice> notes_of(const Document& document) {
    std::vector<Notice> notes = document.source->notes;
    std::erase_if(notes,
                  [&](const Notice& note) { return document.rules.keep_zeros && note.key == "table.zero_rows"; });
    if (const std::optional<Side> side = document.source->side) {
        const bool is_followed = side != Side::one_left && document.rules.left == stated_left(*document.source);
        notes.push_back({side == Side::one_left       ? "answer.one_left"
                         : !is_followed               ? "answer.side_not_followed"
                         : side == Side::lighter_left ? "answer.lighter_left"
                                                      : "answer.heavier_left"});
    }
    return notes;
}

std::optional<Notice> settle_queue(Rules& rules, std::size_t symbols) {
    if (usable_queue(rules, symbols)) {
        return std::nullopt;
    }
    rules.queue = Rules().queue;
    return Notice{"preview.queue_changed"};
}

} // namespace huffviz::ui
