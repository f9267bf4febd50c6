#include "diagnosis/judgement.hpp"

#include "code/total_length.hpp"
#include "diagnosis/code_diagnosis.hpp"
#include "diagnosis/slips.hpp"
#include "huffman/huffman.hpp"

#include <algorithm>
#include <string>
#include <utility>

namespace huffviz {
namespace {

void compare_with_book(Judgement& judged, Rules book, const std::optional<CountedText>& counted) {
    const Work& work = judged.work;
    book.arity = work.arity;
    book.queue = Rules().queue; // It serves every table, and all queues give one code.
    const Trace run = huffman(work.table, book).value();
    judged.matches = matching_settings(work.table, work.code, work.arity, counted);
    judged.is_books_code = total_length(run.tree) <= max_digits && code_of(run) == work.code;
    judged.parting = parting_merge(run, judged.rebuilt->tree);
}

void add_wrong_cell(Judgement& judged) {
    const WrongCell& cell = *judged.cell;
    Diagnosis& diagnosis = judged.diagnosis;
    // A cell that is wrong in itself is the cause of all that follows. A wrong choice may have a cause of its own.
    const auto is_later = [&](const Mistake& mistake) {
        return cell.why != WrongCell::Why::not_lightest || std::ranges::count(building_slips, mistake.slip) == 0;
    };
    diagnosis.insert(std::ranges::find_if(diagnosis, is_later),
                     {.slip = Slip::wrong_cell,
                      .row = cell.row + judged.work.ht.first_number,
                      .column = std::string(ht_column_names[static_cast<std::size_t>(cell.column)])});
}

} // namespace

Judgement judge(Work work, const Rules& book, const std::optional<CountedText>& counted) {
    Judgement judged{std::move(work)};
    const auto& [form, table, weighed, other_weights, code, arity, ht] = judged.work;
    if (!weighed) {
        judged.verdict = judge(code, arity);
        judged.diagnosis = diagnose_code(code, arity);
        return judged;
    }
    if (!code.empty()) {
        judged.verdict = judge(table, code, arity);
        judged.diagnosis = diagnose_code(table, code, arity, counted);
        if (judged.verdict->prefix_free()) {
            judged.rebuilt = rebuild(table, code, arity);
        }
        if (judged.verdict->optimal()) {
            compare_with_book(judged, book, counted);
        }
    }
    judged.cell = form == Work::Form::ht ? first_wrong_cell(table, ht) : std::nullopt;
    if (judged.cell) {
        add_wrong_cell(judged);
    }
    return judged;
}

} // namespace huffviz
