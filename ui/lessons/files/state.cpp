#include "lessons/files/state.hpp"

#include "assets.hpp"
#include "base/file.hpp"
#include "base/unicode.hpp"
#include "text/inspection_text.hpp"

#include <algorithm>
#include <fstream>
#include <ios>
#include <system_error>
#include <utility>

namespace huffviz::ui {
namespace {

std::shared_ptr<const OpenedFile> opened_bytes(std::string bytes) {
    Result<inspect::Inspection> read = inspect::inspect(std::move(bytes));
    return read ? std::make_shared<const OpenedFile>(std::move(*read)) : nullptr;
}

std::string bytes_at(std::ifstream& in, std::uintmax_t offset, std::size_t count) {
    std::string bytes(count, '\0');
    in.clear();
    in.seekg(static_cast<std::streamoff>(offset));
    bytes.resize(static_cast<std::size_t>(in.read(bytes.data(), static_cast<std::streamsize>(count)).gcount()));
    return bytes;
}

} // namespace

std::shared_ptr<const OpenedFile> FilesState::shown() const {
    return name.empty() ? opened_bytes(std::string(asset("samples/" + shown_name()))) : own;
}

void FilesState::keep(Archive& archive) {
    archive.choice("sample", sample, {sample_files[0], sample_files[1], sample_files[2], sample_files[3]});
    const HeldFile before{name, own ? std::shared_ptr<const std::string>(own, &own->file.file) : nullptr};
    HeldFile held = before;
    archive.file(held);
    if (held != before) {
        name = held.name;
        own = held.bytes ? opened_bytes(*held.bytes) : nullptr;
    }
    archive.number("part", part);
    archive.flag("by_bit", by_bit);
    archive.number("code", code);
    archive.number("x", x);
    archive.number("y", y);
    archive.number("component", component);
    archive.flag("zoomed", zoomed);
}

bool is_for_files_lesson(const std::filesystem::path& path, bool asked) {
    constexpr std::size_t glance = 1U << 16U;
    std::error_code not_regular;
    const std::uintmax_t size = std::filesystem::file_size(path, not_regular);
    if (not_regular) {
        return false;
    }
    Result<std::ifstream> in = open_file(path);
    const std::string start = in ? bytes_at(*in, 0, glance) : "";
    const std::optional<inspect::Format> format = inspect::format_of(start);
    if (format == inspect::Format::zlib) {
        // A table may begin with "x^" or "80". These are the usual beginnings that no text has.
        return start.starts_with("x\x01") || start.starts_with("x\x9C") || start.starts_with("x\xDA") ||
               (asked && start.starts_with("x^"));
    }
    const std::string end = in ? bytes_at(*in, size - std::min<std::uintmax_t>(size, glance), glance) : "";
    if (format == inspect::Format::zip && !asked) {
        const std::string ends = start + end;
        return std::ranges::none_of(std::array{"xl/workbook", "[Content_Types].xml", "mimetypeapplication/"},
                                    [&](const char* name) { return ends.find(name) != std::string::npos; });
    }
    return format || inspect::ends_as_zip(end);
}

Result<FilesState> open_in_files_lesson(const std::filesystem::path& path, Progress* progress) {
    Result<inspect::Inspection> read = inspect::inspect_file(path, {.progress = progress});
    if (!read) {
        return fail(read.error());
    }
    return FilesState{.name = valid_utf8(path.filename().string()),
                      .own = std::make_shared<const OpenedFile>(std::move(*read))};
}

Actions showing(const FilesState& state, const Catalogue& say) {
    constexpr std::size_t most_notes = 2;
    const std::shared_ptr<const OpenedFile> opened = state.shown();
    const inspect::Inspection& file = opened->file;
    Banner banner{.is_error = file.error.has_value()};
    if (file.error) {
        banner.notices.push_back(printable(*file.error, say));
    }
    for (std::size_t i = 0; i < std::min(file.notes.size(), most_notes); ++i) {
        banner.notices.push_back(printable(file.notes[i], say));
    }
    return {state, ShowLesson{std::string(files_lesson_name)}, Place{}, Camera(), banner};
}

} // namespace huffviz::ui
