#include "homework/marking.hpp"

#include "base/unicode.hpp"
#include "homework/written_answers.hpp"

#include <algorithm>
#include <functional>
#include <string_view>
#include <utility>

namespace huffviz {
namespace {

std::string without_leading_zeros(const std::string& id) {
    return id.substr(std::min(id.find_first_not_of('0'), id.size()));
}

std::vector<MarkedAnswer> marked_answers(const Homework& homework, std::string_view id, const HandIn& hand_in) {
    const Exercise exercise = student_exercise(homework, id);
    std::vector<MarkedAnswer> answers;
    for (const Topic topic : homework.topics) {
        const auto given = hand_in.answers.find(topic);
        answers.push_back(given == hand_in.answers.end()
                              ? MarkedAnswer{topic, "", Grade::wrong("homework.no_answer")}
                              : MarkedAnswer{topic, given->second, grade_written(exercise, topic, given->second)});
    }
    return answers;
}

std::vector<CommonSlip> common_slips(std::span<const MarkedStudent> students) {
    std::vector<CommonSlip> slips;
    for (const MarkedStudent& marked : students) {
        for (const MarkedAnswer& answer : marked.answers) {
            if (answer.text.empty() || answer.grade.kind != Grade::Kind::wrong) {
                continue;
            }
            const auto same = std::ranges::find_if(slips, [&](const CommonSlip& slip) {
                return slip.example.topic == answer.topic && slip.example.grade.notice.key == answer.grade.notice.key;
            });
            ++(same != slips.end() ? *same : slips.emplace_back(CommonSlip{0, marked.student.id, answer})).count;
        }
    }
    std::ranges::stable_sort(slips, std::greater(), &CommonSlip::count);
    return slips;
}

/// Fills in a gradebook, a hand-in at a time.
class Marker {
public:
    Marker(const Homework& homework, const std::optional<Roster>& roster)
        : homework_(homework), has_roster_(roster.has_value()) {
        for (const Student& student : roster.value_or(Roster())) {
            lines_by_number_.emplace(without_leading_zeros(id_key(student.id)), book_.students.size());
            add_line(student);
        }
    }

    void take(const HandIn& hand_in) {
        MarkedStudent& line = book_.students[line_for(hand_in)];
        if (line.student.name.empty()) {
            line.student.name = hand_in.student.name;
        }
        if (hand_in.answers.empty()) {
            return;
        }
        if (line.handed_in()) {
            list(Irregularity::Kind::second_hand_in, line.whence, line.student.id,
                 {"homework.handed_in_again", {{"score", line.score()}, {"most", line.answers.size()}}});
        }
        line.answers = marked_answers(homework_, line.student.id, hand_in);
        line.whence = hand_in.whence;
    }

    Gradebook finish() && {
        for (const MarkedStudent& line : book_.students) {
            if (!line.handed_in()) {
                list(Irregularity::Kind::missing, {}, line.student.id, {"homework.nothing_handed_in"});
            }
            for (const MarkedAnswer& answer : line.answers) {
                if (answer.grade.kind == Grade::Kind::unreadable) {
                    list(Irregularity::Kind::unreadable_answer, line.whence, line.student.id,
                         {"homework.answer_unreadable",
                          {{"question", key_of(answer.topic)}, {"text", shortened(answer.text, 40)}}});
                }
            }
        }
        book_.slips = common_slips(book_.students);
        return std::move(book_);
    }

private:
    std::size_t add_line(const Student& student) {
        lines_.emplace(id_key(student.id), book_.students.size());
        book_.students.push_back({student});
        return book_.students.size() - 1;
    }

    std::size_t line_for(const HandIn& hand_in) {
        const std::string key = id_key(hand_in.student.id);
        if (const auto known = lines_.find(key); known != lines_.end()) {
            return known->second;
        }
        // Spreadsheets turn 007 into 7. In a file, the student was asked the questions of the id as it stands.
        const bool from_table = hand_in.whence.row != 0;
        if (from_table && lines_by_number_.count(without_leading_zeros(key)) == 1) {
            const std::size_t line = lines_by_number_.find(without_leading_zeros(key))->second;
            list(Irregularity::Kind::id_mended, hand_in.whence, book_.students[line].student.id,
                 {"homework.id_mended", {{"text", hand_in.student.id}}});
            return line;
        }
        if (has_roster_) {
            list(Irregularity::Kind::unknown_id, hand_in.whence, hand_in.student.id, {"homework.unknown_id"});
        }
        return add_line(hand_in.student);
    }

    void list(Irregularity::Kind kind, const Whence& whence, const std::string& id, Notice notice) {
        book_.irregularities.push_back({kind, whence, id, std::move(notice)});
    }

    const Homework& homework_;
    bool has_roster_;
    Gradebook book_;
    std::map<std::string, std::size_t> lines_; ///< By id_key.
    std::multimap<std::string, std::size_t> lines_by_number_;
};

} // namespace

std::size_t MarkedStudent::score() const {
    return static_cast<std::size_t>(std::ranges::count_if(answers, &Grade::is_right, &MarkedAnswer::grade));
}

Result<Gradebook> mark_class(const Homework& homework, const std::optional<Roster>& roster,
                             std::span<const HandIn> hand_ins, Progress& progress) {
    Marker marker(homework, roster);
    for (std::size_t i = 0; i < hand_ins.size(); ++i) {
        if (!progress.report(i, hand_ins.size())) {
            return cancellation();
        }
        marker.take(hand_ins[i]);
    }
    return std::move(marker).finish();
}

} // namespace huffviz
