#pragma once

#include "worksheet/worksheet.hpp"

#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {

// Course systems mark by matching fixed answers, so a bank asks only what has one.

/// A wrong answer that a usual slip leads to.
struct BankSlip {
    std::string answer;
    std::string feedback;
};

struct BankQuestion {
    std::string name;
    std::string html;
    /// How far a number may be from the answer. Without it the answer is text, which keeps its leading zeros.
    std::optional<double> tolerance;
    std::vector<std::string> answers; ///< The spellings of the right one; a number has one.
    std::vector<BankSlip> slips;
    std::string explanation;
};

/// The variants of one question, of which a quiz gives each student one.
struct BankGroup {
    Topic topic = Topic::cost;
    std::string title;
    std::vector<BankQuestion> questions;
};

struct QuestionBank {
    std::string title;
    std::string id; ///< Letters, digits and underscores. Banks that differ have ids that differ.
    std::vector<BankGroup> groups;
};

/// Whether a bank can ask it. In place of the codewords it asks their lengths, which only a table without ties fixes.
bool has_fixed_answer(Topic topic, const Recipe& recipe);
/// The cost, the lengths if they are fixed, and encoding.
std::vector<Topic> usual_bank_topics(const Recipe& recipe);

/// A variant of each question for each of the worksheet's exercises. Refuses a question that has no fixed answer.
Result<QuestionBank> question_bank(Worksheet worksheet, const Catalogue& say);

/// A category for each group, in Moodle's XML format.
std::string moodle_xml(const QuestionBank& bank);
/// The bytes of a QTI 1.2 package, as Canvas imports it: a quiz that draws one question from each group.
Result<std::string> canvas_package(const QuestionBank& bank, const Catalogue& say);

} // namespace huffviz::ui
