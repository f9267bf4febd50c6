#include "worksheet/question_bank.hpp"

#include "export/svg.hpp"

#include <string>
#include <string_view>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

std::string moodle_html(std::string_view tag, std::string_view html) {
    return fmt::format(R"(<{0} format="html"><text>{1}</text></{0}>)", tag, xml_escaped(html));
}

std::string moodle_answer(const BankQuestion& question, std::string_view answer, int percent,
                          std::string_view feedback) {
    std::string literal;
    for (const char c : answer) {
        literal += c == '*' ? "\\*" : std::string{c}; // Alone, it would match anything.
    }
    return fmt::format("    <answer fraction=\"{}\"><text>{}</text>{}{}</answer>\n", percent, xml_escaped(literal),
                       question.tolerance ? fmt::format("<tolerance>{}</tolerance>", *question.tolerance) : "",
                       moodle_html("feedback", xml_escaped(feedback)));
}

std::string moodle_question(const BankQuestion& question) {
    std::string answers;
    for (const std::string& answer : question.answers) {
        answers += moodle_answer(question, answer, 100, "");
    }
    for (const BankSlip& slip : question.slips) {
        answers += moodle_answer(question, slip.answer, 0, slip.feedback);
    }
    return fmt::format("  <question type=\"{}\">\n    <name><text>{}</text></name>\n    {}\n    {}\n"
                       "    <defaultgrade>1</defaultgrade>{}\n{}  </question>\n",
                       question.tolerance ? "numerical" : "shortanswer", xml_escaped(question.name),
                       moodle_html("questiontext", question.html),
                       moodle_html("generalfeedback", xml_escaped(question.explanation)),
                       question.tolerance ? "" : "<usecase>1</usecase>", answers);
}

} // namespace

std::string moodle_xml(const QuestionBank& bank) {
    std::string xml = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n";
    for (const BankGroup& group : bank.groups) {
        xml += fmt::format(
            "  <question type=\"category\"><category><text>$course$/top/{}/{}</text></category></question>\n",
            xml_escaped(bank.title), xml_escaped(group.title));
        for (const BankQuestion& question : group.questions) {
            xml += moodle_question(question);
        }
    }
    return xml + "</quiz>\n";
}

} // namespace huffviz::ui
