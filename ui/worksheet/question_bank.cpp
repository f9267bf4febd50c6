#include "worksheet/question_bank.hpp"

#include "codec/message.hpp"
#include "diagnosis/slips.hpp"
#include "export/svg.hpp"
#include "homework/topics.hpp"
#include "huffman/huffman.hpp"
#include "lessons/practice/wording.hpp"
#include "scene/scene.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string_view>
#include <utility>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

std::string html_paragraph(std::string_view text) {
    return "<p>" + xml_escaped(text) + "</p>";
}

/// The symbols above their values.
std::string html_symbol_table(const Table& table, const std::vector<std::string>& values, const Catalogue& say) {
    constexpr std::string_view style = R"(style="border: 1px solid #888; padding: 4px 12px; text-align: center")";
    std::string heads;
    std::string cells;
    for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
        heads +=
            fmt::format(R"(<th scope="col" {}>{}</th>)", style, xml_escaped(symbol_name(table.symbols[symbol], say)));
        cells += fmt::format("<td {}>{}</td>", style, xml_escaped(values[symbol]));
    }
    return fmt::format(R"(<table style="border-collapse: collapse"><tr>{}</tr><tr>{}</tr></table>)", heads, cells);
}

std::string html_weight_table(const Table& table, const Catalogue& say) {
    std::vector<std::string> weights;
    weights.reserve(table.size());
    for (const Weight weight : table.weights) {
        weights.push_back(table.text(weight));
    }
    return html_symbol_table(table, weights, say);
}

/// A list with each separator that a student might type.
std::vector<std::string> list_spellings(const std::vector<std::string>& items) {
    std::vector<std::string> spellings;
    for (const char* const separator : {" ", "", ",", ", ", "，"}) {
        const std::string spelling = fmt::to_string(fmt::join(items, separator));
        if (std::ranges::count(spellings, spelling) == 0) {
            spellings.push_back(spelling);
        }
    }
    return spellings;
}

/// Leaves out a slip that happens to give the right answer, or that of another slip.
void add_bank_slip(BankQuestion& question, std::string answer, std::string feedback) {
    const auto is_same = [&](const std::string& other) {
        return question.tolerance ? std::abs(std::stod(other) - std::stod(answer)) <= 2 * *question.tolerance
                                  : other == answer;
    };
    if (std::ranges::none_of(question.answers, is_same) &&
        std::ranges::none_of(question.slips, is_same, &BankSlip::answer)) {
        question.slips.push_back({std::move(answer), std::move(feedback)});
    }
}

std::string bank_number(double value) {
    return fmt::format("{}", std::round(value * 1e4) / 1e4);
}

BankQuestion cost_bank_question(const Exercise& exercise, const Catalogue& say) {
    const Table& table = exercise.table;
    const auto is_fraction = [&](Weight cost) { return table.text(cost).find('/') != std::string::npos; };
    const auto decimal = [&](Weight cost) {
        return is_fraction(cost) ? bank_number(table.value(cost)) : table.text(cost);
    };
    BankQuestion question{.html =
                              html_paragraph(question_text(exercise, Topic::cost, say)) + html_weight_table(table, say),
                          .tolerance = is_fraction(exercise.cost) ? 0.005 : 0,
                          .answers = {decimal(exercise.cost)},
                          .explanation = solution_text(exercise, Topic::cost, say)};
    if (is_fraction(exercise.cost)) {
        question.html += html_paragraph(say("homework.bank_two_decimals"));
    }
    const std::size_t arity = exercise.rules.arity;
    std::vector<Weight> slips{exercise.cost + table.total, table.total, exercise.cost - table.total,
                              fixed_cost(table, arity)};
    for (const Slip slip : building_slips) {
        slips.push_back(cost(table, codewords(slipped_tree(table, arity, slip))));
    }
    for (const Weight wrong : slips) {
        add_bank_slip(question, decimal(wrong),
                      grade_text(grade_answer(exercise, Topic::cost, {table.text(wrong)}), say));
    }
    return question;
}

BankQuestion lengths_bank_question(const Exercise& exercise, const Catalogue& say) {
    const auto lengths_plus = [&](std::size_t more) {
        std::vector<std::string> lengths;
        for (const std::string& word : exercise.code) {
            lengths.push_back(std::to_string(word.size() + more));
        }
        return list_spellings(lengths);
    };
    const std::string asked = say("homework.bank_ask_lengths");
    const std::size_t arity = exercise.rules.arity;
    BankQuestion question{
        .html =
            html_paragraph(arity > 2 ? say("practice.with_arity", {{"question", asked}, {"arity", arity}}) : asked) +
            html_weight_table(exercise.table, say),
        .answers = lengths_plus(0),
        .explanation = solution_text(exercise, Topic::build, say)};
    add_bank_slip(question, lengths_plus(1).front(), say("practice.slip_levels"));
    return question;
}

BankQuestion coding_bank_question(const Exercise& exercise, Topic topic, const Catalogue& say) {
    const bool encodes = topic == Topic::encode;
    std::vector<std::string> items;
    std::string backwards;
    for (const SymbolIndex symbol : encodes ? exercise.to_encode : exercise.to_decode) {
        const std::string& word = exercise.given_code[symbol];
        items.push_back(encodes ? word : exercise.table.symbols[symbol]);
        backwards.append(word.rbegin(), word.rend());
    }
    const std::string asked = say(encodes ? "homework.bank_ask_encode" : "homework.sheet_decode_alone",
                                  {{"given", given_text(exercise, topic)}});
    BankQuestion question{.html = html_paragraph(asked) + html_symbol_table(exercise.table, exercise.given_code, say),
                          .answers = list_spellings(items),
                          .explanation = solution_text(exercise, topic, say)};
    if (encodes) {
        add_bank_slip(question, backwards, say("practice.slip_backwards"));
    }
    return question;
}

BankQuestion drill_bank_question(const Exercise& exercise, Topic topic, const Catalogue& say) {
    const Drill& drill = exercise.drill(topic);
    const bool has_source = topic >= Topic::mean_length;
    BankQuestion question{.html = html_paragraph(question_text(exercise, topic, say)) +
                                  (has_source ? html_weight_table(drill.table, say) : ""),
                          .tolerance = drill.is_percentage ? 0.1 : 0,
                          .answers = {bank_number(drill.answer)},
                          // The solutions of the others point at a picture.
                          .explanation =
                              has_source ? solution_text(exercise, topic, say) : hint_text(exercise, topic, say)};
    for (const auto& [key, result] : drill.slips) {
        add_bank_slip(question, bank_number(result), say(key, drill.facts));
    }
    return question;
}

BankQuestion bank_question(const Exercise& exercise, Topic topic, const Catalogue& say) {
    switch (topic) {
    case Topic::cost: return cost_bank_question(exercise, say);
    case Topic::codewords: return lengths_bank_question(exercise, say);
    case Topic::encode:
    case Topic::decode: return coding_bank_question(exercise, topic, say);
    default: return drill_bank_question(exercise, topic, say);
    }
}

/// The teacher's own table may have ties, whatever the recipe says.
bool suits_bank(const Exercise& exercise, Topic topic) {
    const bool is_asked = std::ranges::count(exercise.topics, topic) > 0;
    return is_asked &&
           (topic != Topic::codewords || fits_recipe(huffman(exercise.table, exercise.rules).value(), false));
}

} // namespace

bool has_fixed_answer(Topic topic, const Recipe& recipe) {
    using enum Topic;
    return topic == codewords ? !recipe.ties : topic == cost || topic == encode || topic == decode || is_drill(topic);
}

std::vector<Topic> usual_bank_topics(const Recipe& recipe) {
    std::vector<Topic> topics{Topic::codewords, Topic::cost, Topic::encode};
    std::erase_if(topics, [&](Topic topic) { return !has_fixed_answer(topic, recipe); });
    return topics;
}

Result<QuestionBank> question_bank(Worksheet worksheet, const Catalogue& say) {
    if (worksheet.topics.empty()) {
        worksheet.topics = usual_bank_topics(worksheet.recipe);
    }
    const std::vector<Exercise> exercises = worksheet_exercises(worksheet, Variety::wide);
    QuestionBank bank{.title = say("homework.bank_title")};
    ShapeId hash("bank");
    for (const Topic topic : worksheet.topics) {
        BankGroup group{topic, topic == Topic::codewords ? say("homework.bank_lengths") : topic_name(topic, say)};
        for (const Exercise& exercise : exercises) {
            if (has_fixed_answer(topic, worksheet.recipe) && suits_bank(exercise, topic)) {
                BankQuestion& question = group.questions.emplace_back(bank_question(exercise, topic, say));
                question.name = fmt::format("{} {:03}", group.title, group.questions.size());
                hash = hash / question.html;
            }
        }
        if (!has_fixed_answer(topic, worksheet.recipe)) {
            return fail("homework.bank_no_fixed_answer", {{"question", key_of(topic)}});
        }
        if (!group.questions.empty()) {
            bank.groups.push_back(std::move(group));
        }
    }
    bank.id = fmt::format("huffviz_{:016x}", hash.value());
    return bank.groups.empty() ? fail("homework.bank_empty") : Result<QuestionBank>(std::move(bank));
}

} // namespace huffviz::ui
