#include "lessons/check/box.hpp"

#include "codec/message.hpp"
#include "diagnosis/bits_diagnosis.hpp"
#include "import/work/read_work.hpp"
#include "lessons/check/state.hpp"
#include "text/verdict_text.hpp"

#include <algorithm>
#include <utility>

namespace huffviz::ui::checking {

Result<JudgedPtr> judge_box(const Model& model) {
    const Problem& problem = *model.problem;
    const Rules& rules = problem.trace.rules;
    const std::string& text = model.document.my_code;
    const Result<huffviz::Work> on_table = read_work(text, &problem.table, rules.arity);
    const bool fits = on_table && !on_table->other_weights;
    const Result<huffviz::Work> alone = fits ? on_table : read_work(text, nullptr, rules.arity);
    if (fits || (on_table && !(alone && alone->weighed))) {
        return std::make_shared<const JudgedCode>(
            JudgedCode{judge(*on_table, rules, problem.counted), true, std::nullopt, problem.counted});
    }
    if (!alone) {
        return fail(with_symbol_named(on_table.error(), model.say()));
    }
    JudgedCode judged{judge(*alone, rules)};
    if (!alone->weighed && problem.table.find(alone->table.symbols.front())) {
        judged.misfit = with_symbol_named(on_table.error(), model.say());
    }
    return std::make_shared<const JudgedCode>(std::move(judged));
}

bool holds_bits(const Model& model) {
    constexpr std::size_t longest_usual_codeword = 7;
    const std::string& text = model.document.my_code;
    const std::size_t arity = model.problem->trace.rules.arity;
    if (digits_of(text, arity).value_or("").empty() || read_work(text, &model.problem->table, arity)) {
        return false;
    }
    // Short words may as well be codewords, and "a 0" is hex too.
    const Result<huffviz::Work> alone = read_work(text, nullptr, arity);
    const auto is_long = [](const std::string& word) { return word.size() > longest_usual_codeword; };
    const bool is_bare = !read_digits(text, arity).fault;
    if (!is_bare) {
        return !alone && text.find_first_of("0123456789") != std::string::npos;
    }
    return !alone || alone->code.size() == 1 || std::ranges::any_of(alone->code, is_long) ||
           !model.states.get<CheckState>().message.empty();
}

Result<std::string> digits_of(std::string_view typed, std::size_t arity) {
    const Coded read = read_digits(typed, arity);
    if (!read.fault) {
        return read.digits;
    }
    const Result<std::string> bits = bits_of_hex(typed);
    return bits && arity == 2 ? bits : fail(read.fault->notice);
}

} // namespace huffviz::ui::checking
