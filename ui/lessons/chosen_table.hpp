#pragma once

#include "lessons/control.hpp"
#include "model/model.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {

/// Weights as typed, for the symbols a, b, c and so on.
using ExampleWeights = std::vector<std::string>;

/// What a lesson is about whose point the opening example does not show: the user's table, or one that it brings along.
class ChosenTable {
public:
    /// Choice 0 is the user's table, and the lesson's own follow. With no choice, the first of those stands in for the
    /// opening example and for no other.
    ChosenTable(const Model& model, const std::vector<ExampleWeights>& own, std::optional<std::uint64_t> choice);

    /// Binary, whatever the user's rules are.
    [[nodiscard]] const ProblemPtr& problem() const { return problem_; }
    [[nodiscard]] const std::string& name() const { return names_[chosen_]; }
    /// `state` gives the lesson's state for a choice.
    [[nodiscard]] std::vector<Control> choices(const std::function<LessonState(std::size_t)>& state) const;

private:
    std::vector<std::string> names_;
    std::size_t chosen_;
    ProblemPtr problem_;
};

} // namespace huffviz::ui
