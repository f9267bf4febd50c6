#include "commands/commands.hpp"

#include "base/file.hpp"
#include "commands/exercise_flags.hpp"
#include "commands/input.hpp"
#include "commands/problem.hpp"
#include "commands/progress_watch.hpp"
#include "homework/assignment.hpp"
#include "homework/collecting.hpp"
#include "homework/gradebook.hpp"
#include "import/read_table.hpp"
#include "roster/roster.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <filesystem>
#include <optional>
#include <ostream>
#include <span>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace huffviz::app {
namespace {

using OrderedJson = nlohmann::ordered_json;

/// In the order of Irregularity::Kind.
constexpr std::array<std::string_view, 7> irregularity_names{
    "missing", "unknown-id", "id-mended", "second-hand-in", "other-homework", "unreadable-answer", "unreadable"};

void print_ordered(const Call& call, const OrderedJson& report) {
    call.console.out << report.dump(-1, ' ', false, OrderedJson::error_handler_t::replace) << '\n';
}

/// An error names the file, unless it does already.
template <typename T>
Result<T> naming_file(const Call& call, const std::string& path, Result<T> result) {
    if (result || result.error().kind == Notice::Kind::file) {
        return result;
    }
    return call.fail_in(path, result.error());
}

Result<Roster> roster_from(const Call& call, const std::string& path) {
    const std::string encoding = call.text("--encoding").value_or("");
    if (path != "-") {
        return naming_file(call, path, ui::open_roster(path, encoding));
    }
    return read_table_bytes(call.console.in).and_then([&](const std::string& bytes) {
        return read_roster(bytes, encoding);
    });
}

OrderedJson assignment_json(const ui::Assignment& assignment) {
    OrderedJson students = OrderedJson::array();
    for (const Student& student : assignment.roster) {
        const Table table = student_table(assignment.homework, student.id);
        OrderedJson rows = OrderedJson::array();
        for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
            rows.push_back(OrderedJson::array({table.symbols[symbol], table.text(table.weights[symbol])}));
        }
        students.push_back({{"id", student.id}, {"name", student.name}, {"table", rows}});
    }
    return {{"students", students}};
}

Result<void> run_assign(const Call& call) {
    Homework homework{
        .title = call.text("--title").value_or(""), .recipe = recipe_from(call), .topics = topics_from(call)};
    // The example only carries the rules.
    const Result<ui::Model> model = load_model(call, {}, "clrs");
    Result<Roster> roster = model ? roster_from(call, call.text("ROSTER").value()) : fail(model.error());
    if (!roster) {
        return fail(roster.error());
    }
    const Rules& rules = model->document.rules;
    homework.arity = rules.arity;
    if (homework.topics.empty()) {
        homework.topics = usual_topics(rules);
    }
    const ui::Assignment assignment{homework, rules, std::move(*roster)};
    const std::string folder = call.text("--output").value();
    const auto save = [&] {
        Progress progress;
        const ProgressWatch watch(progress, call.console.err);
        return save_assignment(folder, assignment, call.say, progress);
    };
    return save().map([&] {
        if (call.has("--json")) {
            print_ordered(call, assignment_json(assignment));
        } else {
            call.console.out << call.say("homework.assigned", {{"count", assignment.roster.size()}, {"path", folder}})
                             << '\n';
        }
    });
}

OrderedJson marked_json(const MarkedStudent& marked, const ui::Catalogue& say) {
    OrderedJson questions;
    for (const MarkedAnswer& answer : marked.answers) {
        questions[std::string(key_of(answer.topic))] = {{"right", answer.grade.is_right()},
                                                        {"feedback", ui::feedback_text(answer, say)},
                                                        {"answer", answer.text},
                                                        {"readable", answer.grade.kind != Grade::Kind::unreadable}};
    }
    return {{"id", marked.student.id},
            {"name", marked.student.name},
            {"score", marked.score()},
            {"out_of", marked.answers.size()},
            {"questions", questions}};
}

OrderedJson gradebook_json(const Gradebook& book, const ui::Catalogue& say) {
    OrderedJson report;
    for (const char* list : {"students", "problems", "slips"}) {
        report[list] = OrderedJson::array();
    }
    for (const MarkedStudent& marked : book.students) {
        if (marked.handed_in()) {
            report["students"].push_back(marked_json(marked, say));
        }
    }
    for (const Irregularity& found : book.irregularities) {
        report["problems"].push_back({{"kind", irregularity_names[static_cast<std::size_t>(found.kind)]},
                                      {"id", found.id},
                                      {"file", found.whence.file},
                                      {"row", found.whence.row},
                                      {"message", say(found.notice)}});
    }
    for (const CommonSlip& slip : book.slips) {
        report["slips"].push_back({{"question", key_of(slip.example.topic)},
                                   {"count", slip.count},
                                   {"id", slip.id},
                                   {"feedback", ui::feedback_text(slip.example, say)}});
    }
    return report;
}

/// The scores are left out where they go to a file.
void print_gradebook(const Call& call, const Gradebook& book) {
    constexpr std::size_t most_slips = 5;
    std::ostream& out = call.console.out;
    for (const MarkedStudent& marked : book.students) {
        if (marked.handed_in() && !call.has("--output")) {
            out << fmt::format("{}/{}  {}  {}\n", marked.score(), marked.answers.size(), marked.student.id,
                               marked.student.name);
        }
    }
    out << ui::summary_text(book, call.say) << '\n';
    out << (book.slips.empty() ? "" : "\n" + call.say("homework.slips") + "\n");
    for (const CommonSlip& slip : std::span(book.slips).first(std::min(book.slips.size(), most_slips))) {
        out << "  "
            << call.say("homework.slip", {{"count", slip.count}, {"text", ui::slip_text(slip.example, call.say)}})
            << '\n';
    }
}

Result<ui::Marking> marking_from(const Call& call) {
    const std::filesystem::path path = call.text("HOMEWORK").value();
    const Result<ui::HomeworkFile> file = naming_file(call, path.string(), ui::open_homework(path));
    if (!file) {
        return fail(file.error());
    }
    ui::Marking marking{file->homework,
                        ui::roster_beside(path),
                        {call.rest.begin(), call.rest.end()},
                        call.text("--encoding").value_or("")};
    if (const std::optional<std::string> roster = call.text("--roster")) {
        return roster_from(call, *roster).map([&](Roster students) {
            marking.roster = std::move(students);
            return marking;
        });
    }
    if (!marking.roster) {
        call.note(call.say("homework.no_roster"));
    }
    return marking;
}

/// A mistyped name is no student's fault, so it stops the marking.
Result<void> check_marking_paths(const Call& call) {
    std::vector<std::filesystem::path> sources{call.text("HOMEWORK").value(), call.text("--roster").value_or("")};
    for (const std::string& path : call.rest) {
        if (std::error_code ignored; !std::filesystem::exists(path, ignored)) {
            return fail("file.missing", {{"path", path}});
        }
        sources.emplace_back(path);
    }
    return ui::check_marks_path(call.text("--output").value_or(""), sources);
}

Result<void> run_mark(const Call& call) {
    const Result<ui::Marking> marking = check_marking_paths(call).and_then([&] { return marking_from(call); });
    Progress unwatched;
    const Result<Gradebook> book = marking ? ui::mark_files(*marking, unwatched) : fail(marking.error());
    if (!book) {
        return fail(book.error());
    }
    for (const Irregularity& irregularity : book->irregularities) {
        call.note(ui::irregularity_text(irregularity, call.say));
    }
    if (call.has("--json")) {
        print_ordered(call, gradebook_json(*book, call.say));
    } else {
        print_gradebook(call, *book);
    }
    const std::optional<std::string> output = call.text("--output");
    return output ? write_file(*output, ui::gradebook_csv(marking->homework, *book, call.say)) : Result<void>();
}

/// Those of a problem that are not about its INPUT.
std::vector<Flag> rule_flags() {
    std::vector<Flag> flags = problem_flags();
    const std::vector<Flag> inputs = input_flags();
    std::erase_if(flags, [&](const Flag& flag) { return std::ranges::count(inputs, flag.name, &Flag::name) > 0; });
    return flags;
}

} // namespace

std::vector<Command> homework_commands() {
    const std::vector<Flag> shared{{"--encoding", "NAME", "input.flag_encoding"}, {"--json", "", "homework.flag_json"}};
    const std::vector<Flag> assign{{"ROSTER", "", "homework.flag_roster", true},
                                   {"-o,--output", "FOLDER", "homework.flag_folder", true},
                                   {"--title", "TEXT", "homework.flag_title"}};
    const std::vector<Flag> mark{{"HOMEWORK", "", "homework.flag_homework", true},
                                 {"ANSWERS", "...", "homework.flag_answers", true},
                                 {"-o,--output", "OUT.csv", "homework.flag_marks"},
                                 {"--roster", "FILE", "homework.flag_class"}};
    return {{"assign", "homework.help_assign", assign + exercise_flags() + rule_flags() + shared, run_assign},
            {"mark", "homework.help_mark", mark + shared, run_mark}};
}

} // namespace huffviz::app
