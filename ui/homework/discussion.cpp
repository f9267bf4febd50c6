#include "homework/discussion.hpp"

#include "base/unicode.hpp"
#include "code/typed_code.hpp"
#include "diagnosis/slips.hpp"
#include "homework/gradebook.hpp"
#include "homework/written_answers.hpp"
#include "lessons/check/state.hpp"
#include "practice/typed_numbers.hpp"

#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

/// The code of a usual slip that costs what the student said, if there is one.
Code code_of_cost(const Exercise& exercise, std::string_view answer) {
    std::vector<Code> codes{with_leading_digit(exercise.code, '0')};
    for (const Slip slip : building_slips) {
        codes.push_back(codewords(slipped_tree(exercise.table, exercise.rules.arity, slip)));
    }
    const Result<Ratio> said = typed_number(answer);
    for (const Code& code : codes) {
        if (said && exercise.table.text(cost(exercise.table, code)) == to_string(*said)) {
            return code;
        }
    }
    return exercise.code;
}

/// As Check's box takes it.
std::string code_to_discuss(const Exercise& exercise, const MarkedAnswer& answer) {
    const Table& table = exercise.table;
    switch (answer.topic) {
    case Topic::codewords: return answer.text;
    case Topic::cost: return spell_code(table, code_of_cost(exercise, answer.text));
    case Topic::ht_table: return whole_ht_table(exercise, answer.text);
    case Topic::encode:
    case Topic::decode: return spell_code(table, exercise.given_code);
    case Topic::build:
        if (Result<HandBuild> build = written_merges(table, exercise.rules.arity, answer.text);
            build && build->forest().size() > build->forest().leaf_count()) {
            build->finish();
            return spell_code(table, codewords(build->forest()));
        }
        return answer.text;
    default: return spell_code(table, exercise.code);
    }
}

} // namespace

Actions discussing(const Homework& homework, const CommonSlip& slip, const Catalogue& say) {
    const MarkedAnswer& answer = slip.example;
    Exercise exercise = student_exercise(homework, slip.id);
    if (answer.topic >= Topic::mean_length) {
        exercise = make_exercise(exercise.drill(answer.topic).table);
    }
    Source source;
    for (SymbolIndex symbol = 0; symbol < exercise.table.size(); ++symbol) {
        source.rows.push_back({exercise.table.symbols[symbol], exercise.table.text(exercise.table.weights[symbol])});
    }
    Document document{.name = say("homework.a_students_table"),
                      .source = std::make_shared<const Source>(std::move(source)),
                      .rules = exercise.rules,
                      .my_code = code_to_discuss(exercise, answer)};
    const Notice told{"homework.discussed", {{"answer", shortened(answer.text, 60)}, {"text", slip_text(answer, say)}}};
    const bool has_bits = answer.topic == Topic::encode;
    const CheckState handed =
        has_bits ? CheckState{.message = word_text(exercise.to_encode, exercise.table), .bits = answer.text}
                 : CheckState();
    return {Load{std::move(document)}, handed, ShowLesson{std::string(check_lesson_name)},
            Place{has_bits ? "bits" : "code"}, Banner{{told}}};
}

} // namespace huffviz::ui
