#include "lessons/check/handing.hpp"

#include "base/unicode.hpp"
#include "base/whole_file.hpp"
#include "course/reader.hpp"
#include "course/writer.hpp"
#include "huffman/verdict.hpp"
#include "import/decode/decoder.hpp"
#include "import/read_table.hpp"
#include "import/work/read_work.hpp"
#include "lessons/check/file_study.hpp"
#include "lessons/files/state.hpp"
#include "model/formats.hpp"

#include <algorithm>
#include <fstream>
#include <ios>
#include <memory>
#include <string>
#include <system_error>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

constexpr std::size_t longest_printout_guessed = 200'000;

/// Whether writing the tree that is read from these bytes gives them back.
bool is_tree_file_of(const course::Format& format, const std::string& bytes) {
    const course::Head head = course::read_head(format, {"", bytes});
    if (format.tree_file.empty() || head.leaves.size() < 2 || (head.stop && head.stop->in_tree_file)) {
        return false;
    }
    const Result<course::Frame> frame = course::frame_of(format, head.leaves, {});
    const bool is_text = format.tree_field().form == course::TreeForm::codewords;
    return frame && (is_text || frame->tree_file == bytes);
}

bool looks_binary(std::string_view bytes) {
    const std::string_view start = bytes.substr(0, 4096);
    const auto is_control = [](char byte) { return byte >= 0 && byte < ' ' && (byte < '\t' || byte > '\r'); };
    return std::ranges::any_of(start, is_control) || !input::Decoder("UTF-8").decode(start, false);
}

/// Which of the pair a file is. One that comes again under its name takes its old place.
HeldFile& place_for(const HeldFile& file, CheckState& state) {
    if (file.name == state.compressed.name || file.name == state.original.name) {
        return file.name == state.compressed.name ? state.compressed : state.original;
    }
    const course::Files files{*file.bytes, state.tree.bytes ? std::string_view(*state.tree.bytes) : ""};
    if (!course::formats_for(checking::formats_known_to(state), files).empty()) {
        if (state.original.name.empty() && state.compressed.bytes && !looks_binary(*state.compressed.bytes)) {
            state.original = state.compressed;
        }
        return state.compressed;
    }
    const bool completes_pair = !state.compressed.name.empty() && state.original.name.empty();
    const bool has_counts = file.bytes->starts_with('{') && file.bytes->find("256:") != std::string::npos;
    return (looks_binary(*file.bytes) || has_counts) && !completes_pair ? state.compressed : state.original;
}

/// With close tab stops, so that the rows of a table stay whole. A tab that may be a symbol is kept.
std::string for_narrow_box(std::string_view text) {
    constexpr std::size_t tab_stop = 4;
    std::string narrow;
    std::size_t column = 0;
    for (const char byte : valid_utf8(text)) {
        const bool pads =
            byte == '\t' && column > 0 && std::string_view("'\"").find(narrow.back()) == std::string_view::npos;
        const std::size_t width = pads ? tab_stop - column % tab_stop : 1;
        narrow.append(width, pads ? ' ' : byte);
        column = byte == '\n' ? 0 : column + width;
    }
    return narrow;
}

bool is_clean_table(const std::string& bytes) {
    const Result<Source> source = read_table(bytes);
    return source && !source->counted && source->rows.size() > 1;
}

} // namespace

bool looks_like_a_code(std::string_view text) {
    const Result<huffviz::Work> work = text.size() > longest_printout_guessed ? fail("") : read_work(text, nullptr);
    if (!work || work->form == huffviz::Work::Form::lengths || work->table.size() < 2) {
        return false;
    }
    if (work->form != huffviz::Work::Form::codewords) {
        return work->table.size() > 2;
    }
    // No weight is written 01, and a table of 0, 10 and 11 is far rarer than such a code.
    const auto begins_with_zero = [](const std::string& word) { return word.size() > 1 && word.front() == '0'; };
    const bool has_zero = std::ranges::count(work->code, "0") == 1;
    const bool has_long_word = std::ranges::any_of(work->code, [](const std::string& word) { return word.size() > 1; });
    return std::ranges::any_of(work->code, begins_with_zero) || (has_zero && has_long_word);
}

bool is_course_file(const std::filesystem::path& path) {
    constexpr std::size_t glance = std::size_t{1} << 20;
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(path, ignored)) {
        return false;
    }
    std::string start(glance, '\0');
    std::ifstream in(path, std::ios::binary);
    start.resize(static_cast<std::size_t>(in.read(start.data(), glance).gcount()));
    return !course::formats_for(course_formats(), {start}).empty();
}

Actions checking_text(std::string_view text, const CheckState& state) {
    return {ShowLesson{std::string(check_lesson_name)}, state.without_files(), SetMyCode{for_narrow_box(text)},
            Place{}};
}

bool are_for_check(std::span<const std::filesystem::path> paths, const Model& model) {
    if (model.lesson != check_lesson_name) {
        return std::ranges::any_of(paths, is_course_file);
    }
    // A lone picture or archive is for Real files, unless it may be what was compressed.
    return paths.size() > 1 || model.states.get<CheckState>().has_files() || !is_for_files_lesson(paths.front(), false);
}

Result<HeldFile> held_file(const std::filesystem::path& path) {
    const std::string name = valid_utf8(path.filename().string());
    Result<std::string> bytes = read_whole_file(path, most_checked_bytes);
    if (!bytes) {
        return bytes.error().kind == Notice::Kind::file
                   ? fail(bytes.error())
                   : fail("check.file_too_large", {{"name", name}, {"limit", most_checked_bytes >> 20U}});
    }
    return HeldFile{name, std::make_shared<const std::string>(std::move(*bytes))};
}

Result<Actions> checking_files(std::span<const std::filesystem::path> paths, CheckState state) {
    Actions actions{ShowLesson{std::string(check_lesson_name)}};
    std::vector<HeldFile> pair;
    for (const std::filesystem::path& path : paths) {
        const Result<HeldFile> file = held_file(path);
        if (!file) {
            return fail(file.error());
        }
        const std::string& bytes = *file->bytes;
        const auto is_its_tree = [&](const course::Format& format) { return is_tree_file_of(format, bytes); };
        const Result<std::string> text =
            bytes.size() > longest_printout_guessed ? fail("") : input::Decoder().decode(bytes, true);
        if (path.extension() == ".json" && bytes.find("\"payload\"") != std::string::npos) {
            const Result<course::Format> format = course::parse_format(bytes);
            if (!format) {
                return fail(format.error());
            }
            state.description = *file;
            state.format.clear();
            actions.emplace_back(Banner{{{"check.format_taken", {{"name", file->name}}}}});
        } else if (std::ranges::any_of(checking::formats_known_to(state), is_its_tree)) {
            state.tree = *file;
        } else if (text && looks_like_a_code(*text)) {
            actions.emplace_back(SetMyCode{for_narrow_box(*text)});
            state = paths.size() == 1 && state.original.name.empty() ? state.without_files() : state;
        } else if (paths.size() == 1 && state.compressed.name.empty() && text && is_clean_table(bytes) &&
                   !is_course_file(path)) {
            return Actions();
        } else {
            pair.push_back(*file);
        }
    }
    // Of two that come together, the likelier to be compressed goes first.
    std::ranges::sort(pair, {},
                      [](const HeldFile& file) { return std::pair(!looks_binary(*file.bytes), file.bytes->size()); });
    if (pair.size() > 1) {
        state.compressed = state.original = {};
    }
    for (const HeldFile& file : pair) {
        const HeldFile before = state.compressed;
        place_for(file, state) = file;
        if (pair.size() > 1 && state.original.name.empty() && !before.name.empty()) {
            state.original = before;
        }
    }
    actions.insert(actions.end(), {state, Place{}});
    return actions;
}

} // namespace huffviz::ui
