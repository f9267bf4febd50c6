#include "lessons/check/file_study.hpp"

#include "import/work/read_work.hpp"
#include "model/formats.hpp"
#include "text/verdict_text.hpp"

#include <algorithm>
#include <cstdint>
#include <string_view>

namespace huffviz::ui::checking {
namespace {

std::string_view bytes_held(const HeldFile& file) {
    return file.bytes ? std::string_view(*file.bytes) : "";
}

} // namespace

std::vector<course::Format> formats_known_to(const CheckState& state) {
    std::vector<course::Format> formats(course_formats().begin(), course_formats().end());
    if (Result<course::Format> own = course::parse_format(bytes_held(state.description))) {
        own->name = own->name.empty() ? state.description.name : own->name;
        formats.insert(formats.begin(), *own);
    }
    return formats;
}

FileStudy::FileStudy(const Model& model) : state(model.states.get<CheckState>()), formats(formats_known_to(state)) {
    for (const HeldFile* file : {&state.compressed, &state.original, &state.tree}) {
        if (!file->name.empty() && !file->bytes) {
            obstacle = {"check.file_left_out", {{"name", file->name}}};
            return;
        }
    }
    if (!state.compressed.bytes) {
        obstacle = {"check.needs_compressed"};
        return;
    }
    const course::Files files{bytes_held(state.compressed), bytes_held(state.tree)};
    fitting = course::formats_for(formats, files);
    if (const auto chosen = std::ranges::find(formats, state.format, &course::Format::name); chosen != formats.end()) {
        format = &*chosen;
    } else if (state.original.bytes) {
        format = course::likeliest_format(formats, files, *state.original.bytes);
    }
    format = format == nullptr && !fitting.empty() ? fitting.front() : format;
    if (format != nullptr) {
        read_as_format();
    } else if (state.original.bytes && !state.original.bytes->empty() && !model.document.my_code.empty()) {
        read_with_code(model.document.my_code);
        obstacle = obstacle ? std::optional(with_symbol_named(*obstacle, model.say())) : std::nullopt;
    } else {
        obstacle = {state.original.bytes ? "check.needs_code" : "check.needs_original"};
    }
}

void FileStudy::read_as_format() {
    if (!format->tree_file.empty() && !state.tree.bytes) {
        obstacle = {"check.needs_tree", {{"format", format->name}}};
        return;
    }
    const course::Files files{bytes_held(state.compressed), bytes_held(state.tree)};
    reading = course::read(*format, files);
    if (state.original.bytes) {
        verdict = course::check(*format, files, *state.original.bytes);
    }
}

void FileStudy::read_with_code(const std::string& text) {
    const std::string& original = *state.original.bytes;
    const Result<course::Leaves> leaves =
        course::leaves_of(original, [&](const Table& table) { return read_work(text, &table); });
    if (leaves) {
        found = find_payload(*state.compressed.bytes, course::Codebook(*leaves), original);
    }
    if (!found) {
        obstacle = leaves ? Notice{"check.no_payload"} : leaves.error();
        return;
    }
    verdict = check_payload(*found, *state.compressed.bytes, *leaves, original);
    reading.head = {
        .leaves = *leaves, .payload = {*state.compressed.bytes, found->low_first}, .payload_begin = found->begin};
    reading.original = original.substr(0, found->followed.symbols);
    using Kind = course::Section::Kind;
    const std::uint64_t end = found->followed.end;
    const std::uint64_t marked = end + (verdict->decodes ? course::Codebook(*leaves).word(course::eof).size() : 0);
    const std::uint64_t padded = verdict->decodes ? course::whole_bytes(marked) : marked;
    reading.sections = {{Kind::unread, 0, found->begin},
                        {Kind::payload, found->begin, end},
                        {Kind::eof, end, marked},
                        {Kind::padding, marked, padded},
                        {Kind::unread, padded, reading.head.payload.size()}};
    std::erase_if(reading.sections, [](const course::Section& section) { return section.begin >= section.end; });
}

} // namespace huffviz::ui::checking
