#include "homework/gradebook.hpp"

#include "base/unicode.hpp"
#include "lessons/practice/wording.hpp"
#include "text/spreadsheet.hpp"

#include <cstddef>
#include <map>
#include <utility>
#include <vector>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

void add_sentence(std::string& line, const std::string& sentence) {
    line += (line.empty() ? "" : " ") + sentence;
}

std::string feedback_line(const MarkedStudent& marked, const Catalogue& say) {
    std::string line;
    for (const MarkedAnswer& answer : marked.answers) {
        if (!answer.grade.is_right()) {
            add_sentence(line, slip_text(answer, say));
        }
    }
    return line.empty() && marked.handed_in() ? say("homework.all_right") : line;
}

std::string point_cell(const Grade& grade) {
    return grade.kind == Grade::Kind::unreadable ? "" : grade.is_right() ? "1" : "0";
}

} // namespace

std::string feedback_text(const MarkedAnswer& answer, const Catalogue& say) {
    // Practice's praise speaks of pictures that a gradebook lacks.
    std::string verdict = answer.grade.is_right() ? say("homework.right") : grade_text(answer.grade, say);
    if (answer.grade.kind != Grade::Kind::unreadable) {
        return verdict;
    }
    return say("homework.could_not_read", {{"text", shortened(answer.text, 40)}, {"reason", verdict}});
}

std::string slip_text(const MarkedAnswer& answer, const Catalogue& say) {
    return say("homework.about_question",
               {{"question", topic_name(answer.topic, say)}, {"text", feedback_text(answer, say)}});
}

std::string irregularity_text(const Irregularity& irregularity, const Catalogue& say) {
    std::string text = say(irregularity.notice);
    if (!irregularity.id.empty()) {
        text = say("homework.about_student", {{"id", irregularity.id}, {"text", text}});
    }
    const Whence& whence = irregularity.whence;
    if (whence.file.empty() || irregularity.notice.kind == Notice::Kind::file) {
        return text;
    }
    return say(whence.row == 0 ? "homework.in_file" : "homework.in_row",
               {{"file", whence.file}, {"row", whence.row}, {"text", text}});
}

std::string summary_text(const Gradebook& book, const Catalogue& say) {
    std::size_t count = 0;
    std::size_t points = 0;
    std::size_t most = 0;
    for (const MarkedStudent& marked : book.students) {
        if (marked.handed_in()) {
            ++count;
            points += marked.score();
            most = marked.answers.size();
        }
    }
    if (count == 0) {
        return say("homework.none_marked");
    }
    const std::string mean = fmt::format("{:.1f}", static_cast<double>(points) / static_cast<double>(count));
    return say("homework.summary", {{"count", count}, {"total", book.students.size()}, {"mean", mean}, {"most", most}});
}

std::string gradebook_csv(const Homework& homework, const Gradebook& book, const Catalogue& say) {
    std::map<std::string, std::string> notes; // By id_key.
    for (const Irregularity& irregularity : book.irregularities) {
        add_sentence(notes[id_key(irregularity.id)], say(irregularity.notice));
    }
    std::vector<std::vector<std::string>> rows{{"id", "name", "score", "out_of"}};
    for (const Topic topic : homework.topics) {
        rows[0].emplace_back(key_of(topic));
    }
    rows[0].insert(rows[0].end(), {"feedback", "note"});
    for (const MarkedStudent& marked : book.students) {
        std::vector<std::string> row{marked.student.id, marked.student.name,
                                     marked.handed_in() ? std::to_string(marked.score()) : "",
                                     std::to_string(homework.topics.size())};
        for (std::size_t i = 0; i < homework.topics.size(); ++i) {
            row.push_back(marked.handed_in() ? point_cell(marked.answers[i].grade) : "");
        }
        row.insert(row.end(), {feedback_line(marked, say), notes[id_key(marked.student.id)]});
        rows.push_back(std::move(row));
    }
    return csv_file(rows);
}

} // namespace huffviz::ui
