#pragma once

#include "base/progress.hpp"
#include "homework/homework.hpp"

#include <cstddef>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace huffviz {

/// Where something was read, for messages.
struct Whence {
    std::string file;
    std::size_t row = 0; ///< From 1; 0 for a whole file.
};

/// One student's answers, from a row of a table or from a file.
struct HandIn {
    Student student;
    std::map<Topic, std::string> answers; ///< None is blank.
    Whence whence;
};

/// Something that the teacher should look at. It never stops the marking.
struct Irregularity {
    enum class Kind { missing, unknown_id, id_mended, second_hand_in, other_homework, unreadable_answer, unreadable };
    Kind kind = Kind::unreadable;
    Whence whence;
    std::string id; ///< Empty where it is about no one student.
    Notice notice;
};

struct MarkedAnswer {
    Topic topic = Topic::cost;
    std::string text; ///< Empty if none was given.
    Grade grade;
};

/// A line of the gradebook.
struct MarkedStudent {
    Student student;
    std::vector<MarkedAnswer> answers; ///< One a question, or none for a student who handed in nothing.
    Whence whence;

    [[nodiscard]] bool handed_in() const { return !answers.empty(); }
    /// A point for each right answer.
    [[nodiscard]] std::size_t score() const;
};

/// The same mistake in the same question, with the first answer that shows it.
struct CommonSlip {
    std::size_t count = 0;
    std::string id;
    MarkedAnswer example;
};

struct Gradebook {
    std::vector<MarkedStudent> students; ///< The roster's in its order, then any others.
    std::vector<Irregularity> irregularities;
    std::vector<CommonSlip> slips; ///< The commonest first.
};

/// Of two hand-ins under one id, the later counts. One without answers only tells that the student exists. Without a
/// roster, no id can be unknown.
Result<Gradebook> mark_class(const Homework& homework, const std::optional<Roster>& roster,
                             std::span<const HandIn> hand_ins, Progress& progress);

} // namespace huffviz
