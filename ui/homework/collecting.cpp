#include "homework/collecting.hpp"

#include "code/typed_code.hpp"
#include "homework/assignment.hpp"
#include "homework/gathering.hpp"
#include "homework/written_answers.hpp"
#include "import/read_table.hpp"
#include "import/work/read_work.hpp"
#include "roster/answer_table.hpp"
#include "roster/roster.hpp"
#include "save/json_file.hpp"

#include <algorithm>
#include <cstddef>
#include <system_error>
#include <utility>

namespace huffviz::ui {
namespace {

Result<void> collect_hand_in(const GatheredFile& gathered, const Homework& homework, Collected& collected) {
    Result<HomeworkFile> file = read_homework_file(gathered.bytes);
    if (!file) {
        return fail(file.error());
    }
    const std::string& id = file->hand_in.student.id;
    if (id_key(id).empty()) {
        const bool is_as_set = !gathered.is_named && gathered.is_called(homework_file_name);
        return is_as_set ? Result<void>() : fail("homework.file_without_id");
    }
    file->hand_in.whence = {gathered.name};
    if (file->homework.asks_as(homework)) {
        collected.hand_ins.push_back(std::move(file->hand_in));
    } else {
        collected.irregularities.push_back(
            {Irregularity::Kind::other_homework, {gathered.name}, id, {"homework.other_homework"}});
    }
    return {};
}

/// A code may be pasted as a program printed it, in any shape that Check reads. Marking takes the plain one.
void spell_codes_plainly(const Homework& homework, std::vector<HandIn>& hand_ins) {
    const Table any_table = student_table(homework, "");
    for (HandIn& hand_in : hand_ins) {
        for (auto& [topic, text] : hand_in.answers) {
            const bool is_code = topic == Topic::codewords || (topic == Topic::build && text.find('+') == text.npos);
            if (is_code && text.size() <= longest_answer && !parse_code(text, any_table, homework.arity)) {
                const Table table = student_table(homework, hand_in.student.id);
                const auto work = read_work(text, &table, homework.arity);
                const bool has_codewords = work && work->form != huffviz::Work::Form::lengths && !work->code.empty();
                text = has_codewords ? spell_code(table, work->code) : text;
            }
        }
    }
}

Result<Gradebook> mark_gathered(const Marking& marking, const Gathered& gathered, Progress& progress) {
    Collected found{.irregularities = gathered.unreadable};
    for (const GatheredFile& file : gathered.files) {
        if (!file.is_named && file.is_called(key_file_name)) {
            continue;
        }
        const Result<void> read = file.is_saved_lesson() ? collect_hand_in(file, marking.homework, found)
                                                         : read_answer_table(file.bytes, file.name, marking.encoding,
                                                                             marking.homework, found);
        if (!read) {
            found.irregularities.push_back({Irregularity::Kind::unreadable, {file.name}, "", read.error()});
        }
    }
    spell_codes_plainly(marking.homework, found.hand_ins);
    return mark_class(marking.homework, marking.roster, found.hand_ins, progress).map([&](Gradebook book) {
        book.irregularities.insert(book.irregularities.begin(), found.irregularities.begin(),
                                   found.irregularities.end());
        return book;
    });
}

/// Finds the homework among the files, with its key if that is beside it, and takes its own file out.
std::optional<Marking> take_homework(std::vector<GatheredFile>& files) {
    std::vector<std::pair<std::size_t, Homework>> answered; // Each with how many did.
    for (auto file = files.begin(); file != files.end(); ++file) {
        if (!file->is_saved_lesson()) {
            continue;
        }
        const Result<HomeworkFile> read = read_homework_file(file->bytes);
        if (read && read->hand_in.student.id.empty() && read->hand_in.answers.empty()) {
            const Marking marking{read->homework, roster_beside(file->name)};
            files.erase(file);
            return marking;
        }
        if (read) {
            const auto is_same = [&](const auto& other) { return other.second.asks_as(read->homework); };
            const auto same = std::ranges::find_if(answered, is_same);
            ++(same != answered.end() ? *same : answered.emplace_back(0, read->homework)).first;
        }
    }
    const auto commonest = std::ranges::max_element(answered, {}, [](const auto& each) { return each.first; });
    return commonest == answered.end() ? std::nullopt : std::optional(Marking{commonest->second});
}

/// Finds the key among the files, which lists the class, and takes it out.
std::optional<Roster> take_roster(std::vector<GatheredFile>& files) {
    const auto is_key = [](const GatheredFile& file) { return file.is_called(key_file_name); };
    const auto key = std::ranges::find_if(files, is_key);
    if (key == files.end()) {
        return std::nullopt;
    }
    Result<Roster> roster = read_roster(key->bytes);
    std::erase_if(files, is_key);
    return roster ? std::optional(std::move(*roster)) : std::nullopt;
}

} // namespace

Result<Roster> open_roster(const std::filesystem::path& path, const std::string& encoding) {
    return read_at_most(path, max_table_bytes).and_then([&](const std::string& bytes) {
        return read_roster(bytes, encoding);
    });
}

Result<HomeworkFile> open_homework(const std::filesystem::path& path) {
    return read_at_most(path, max_table_bytes).and_then(read_homework_file);
}

std::optional<Roster> roster_beside(const std::filesystem::path& homework_file) {
    Result<Roster> roster = open_roster(homework_file.parent_path() / key_file_name);
    return roster ? std::optional(std::move(*roster)) : std::nullopt;
}

Result<Gradebook> mark_files(const Marking& marking, Progress& progress) {
    return mark_gathered(marking, gather_files(marking.answers), progress);
}

Result<MarkedClass> mark_dropped(std::vector<std::filesystem::path> paths, Progress& progress) {
    std::ranges::stable_sort(paths, {}, [](const std::filesystem::path& path) {
        std::error_code ignored;
        return last_write_time(path, ignored);
    });
    Gathered gathered = gather_files(paths);
    std::optional<Marking> marking = take_homework(gathered.files);
    if (!marking) {
        return fail("homework.which_homework");
    }
    if (std::optional<Roster> roster = take_roster(gathered.files)) {
        marking->roster = std::move(roster);
    }
    return mark_gathered(*marking, gathered, progress).map([&](Gradebook book) {
        return MarkedClass{marking->homework, marking->roster.has_value(), std::move(book)};
    });
}

Result<void> check_marks_path(const std::filesystem::path& marks, std::span<const std::filesystem::path> sources) {
    for (const std::filesystem::path& source : sources) {
        std::error_code ignored;
        for (const std::filesystem::path& precious :
             {source, source.parent_path() / key_file_name, source / key_file_name, source / answers_file_name}) {
            if (equivalent(precious, marks, ignored)) {
                return fail("homework.would_overwrite", {{"path", marks.string()}});
            }
        }
    }
    return {};
}

} // namespace huffviz::ui
