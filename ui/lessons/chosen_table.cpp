#include "lessons/chosen_table.hpp"

#include "huffman/huffman.hpp"
#include "model/examples.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace huffviz::ui {
namespace {

ProblemPtr in_binary(const ProblemPtr& problem) {
    if (problem->trace.rules.arity == 2) {
        return problem;
    }
    Problem binary{.table = problem->table, .trace = huffman(problem->table).value(), .counted = problem->counted};
    binary.code = code_of(binary.trace);
    binary.cost = cost(binary.table, binary.code);
    binary.own_tree = tree_of(binary.table, binary.code);
    return std::make_shared<const Problem>(std::move(binary));
}

ProblemPtr example_problem(const ExampleWeights& weights) {
    Source source;
    for (const std::string& weight : weights) {
        source.rows.push_back({std::string(1, static_cast<char>('a' + source.rows.size())), weight});
    }
    return solve({.source = std::make_shared<const Source>(std::move(source))}).value();
}

} // namespace

ChosenTable::ChosenTable(const Model& model, const std::vector<ExampleWeights>& own,
                         std::optional<std::uint64_t> choice)
    : names_{document_title(model.document, model.say())},
      chosen_(static_cast<std::size_t>(std::min<std::uint64_t>(
          choice.value_or(model.document.example == examples().front().name ? 1 : 0), own.size()))),
      problem_(chosen_ == 0 ? in_binary(model.problem) : example_problem(own[chosen_ - 1])) {
    for (const ExampleWeights& weights : own) {
        names_.push_back(fmt::format("{}", fmt::join(weights, ", ")));
    }
}

std::vector<Control> ChosenTable::choices(const std::function<LessonState(std::size_t)>& state) const {
    std::vector<Control> choices;
    choices.reserve(names_.size());
    for (std::size_t i = 0; i < names_.size(); ++i) {
        choices.push_back(
            Control::toggle("table/" + std::to_string(i), names_[i], i == chosen_, {state(i), Place{}, Camera{}}));
    }
    return choices;
}

} // namespace huffviz::ui
