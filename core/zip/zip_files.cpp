#include "zip/zip_files.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <ctime>
#include <map>
#include <memory>
#include <utility>

#include <zip.h>

namespace huffviz {
namespace {

using ZipSource = std::unique_ptr<zip_source_t, void (*)(zip_source_t*)>;
using OpenZip = std::unique_ptr<zip_t, void (*)(zip_t*)>;

ZipSource source_in_memory(std::string_view bytes) {
    return {zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr), zip_source_free};
}

/// The archive shares the source, which so outlives it.
OpenZip open_zip(const ZipSource& source, int flags) {
    OpenZip archive(source ? zip_open_from_source(source.get(), flags, nullptr) : nullptr, zip_discard);
    if (archive) {
        zip_source_keep(source.get());
    }
    return archive;
}

bool add_to_zip(zip_t* archive, const NamedFile& file) {
    constexpr std::time_t fixed_time = 1'704'110'400; // Noon on 1 January 2024.
    zip_source_t* const content = zip_source_buffer(archive, file.bytes.data(), file.bytes.size(), 0);
    const zip_int64_t index = zip_file_add(archive, file.name.c_str(), content, ZIP_FL_ENC_UTF_8);
    if (index < 0) {
        zip_source_free(content);
        return false;
    }
    return zip_file_set_mtime(archive, static_cast<zip_uint64_t>(index), fixed_time, 0) == 0;
}

/// All that `read` gives, unless it fails or gives more than `limit` bytes.
std::optional<std::string> read_to_end(const auto& read, std::size_t limit) {
    std::string bytes;
    std::array<char, 16384> piece{};
    zip_int64_t size = 0;
    while (bytes.size() <= limit && (size = read(piece.data(), piece.size())) > 0) {
        bytes.append(piece.data(), static_cast<std::size_t>(size));
    }
    return size == 0 ? std::optional(std::move(bytes)) : std::nullopt;
}

} // namespace

Result<std::string> zipped(std::span<const NamedFile> files) {
    const ZipSource source = source_in_memory({});
    OpenZip archive = open_zip(source, ZIP_TRUNCATE);
    const auto add = [&](const NamedFile& file) { return add_to_zip(archive.get(), file); };
    if (!archive || !std::ranges::all_of(files, add) || zip_close(archive.get()) != 0) {
        return fail("file.zip_failed");
    }
    [[maybe_unused]] zip_t* const freed_by_closing = archive.release();
    if (zip_source_open(source.get()) != 0) {
        return fail("file.zip_failed");
    }
    std::optional<std::string> bytes = read_to_end(
        [&](char* piece, std::size_t size) { return zip_source_read(source.get(), piece, size); }, SIZE_MAX);
    zip_source_close(source.get());
    return bytes ? Result<std::string>(std::move(*bytes)) : fail("file.zip_failed");
}

std::optional<std::vector<NamedFile>> unzipped(std::string_view bytes, std::size_t limit) {
    const ZipSource source = source_in_memory(bytes);
    const OpenZip archive = open_zip(source, ZIP_RDONLY);
    if (!archive) {
        return std::nullopt;
    }
    std::multimap<std::time_t, NamedFile> by_time;
    zip_stat_t entry;
    for (zip_uint64_t i = 0; zip_stat_index(archive.get(), i, 0, &entry) == 0; ++i) {
        const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(archive.get(), i, 0), zip_fclose);
        const auto read = [&](char* piece, std::size_t size) { return zip_fread(file.get(), piece, size); };
        std::optional<std::string> content = file ? read_to_end(read, limit) : std::nullopt;
        if (!content) {
            return std::nullopt;
        }
        limit -= content->size();
        if (!std::string_view(entry.name).ends_with('/')) {
            by_time.emplace(entry.mtime, NamedFile{entry.name, std::move(*content)});
        }
    }
    std::vector<NamedFile> files;
    files.reserve(by_time.size());
    for (auto& [time, file] : by_time) {
        files.push_back(std::move(file));
    }
    return files;
}

} // namespace huffviz
