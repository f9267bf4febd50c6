#pragma once

#include "figures/picking.hpp"
#include "model/archive.hpp"
#include "model/document.hpp"
#include "practice/answers.hpp"
#include "practice/hand_build.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {

/// As saved files and the names of chapters spell it.
const char* topic_spelling(Topic topic);

/// What stays as the user set it when the table changes.
struct PracticeSettings {
    bool choosing = false;  ///< Whether the controls for a seeded exercise are open.
    std::string seed = "1"; ///< As typed.
    std::size_t symbols = Recipe().symbols;
    bool ties = false;
    bool operator==(const PracticeSettings&) const = default;
};

/// The work on one question.
struct Answer {
    AnswerLines lines;
    std::size_t line = 0;       ///< The one being typed.
    std::optional<Grade> grade; ///< Until the answer is changed.
    Attempt attempt;
    bool operator==(const Answer&) const = default;
};

/// What the user has chosen within the Practice lesson.
struct PracticeState {
    PracticeSettings settings;
    std::array<Answer, topic_count> answers;
    std::vector<Pick> merges; ///< Those made by hand, all of them right.
    std::size_t merges_shown = 0;
    Picking picking;
    std::optional<std::uint64_t> candidate; ///< The one whose tree was asked for, once that question is over.

    bool operator==(const PracticeState&) const = default;

    [[nodiscard]] PracticeState for_new_table() const { return {settings}; }
    /// With only the merges that are right for this table, and with every grade worked out again.
    [[nodiscard]] PracticeState fitted_to(const Problem& problem) const;
    void keep(Archive& archive);

    [[nodiscard]] Answer& answer(Topic topic) { return answers[static_cast<std::size_t>(topic)]; }
    [[nodiscard]] const Answer& answer(Topic topic) const { return answers[static_cast<std::size_t>(topic)]; }
};

} // namespace huffviz::ui
