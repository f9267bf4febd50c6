#pragma once

#include "course/check.hpp"
#include "course/reader.hpp"
#include "course/writer.hpp"
#include "require.hpp"

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

/// The reader and the checker must agree on any bytes, and the reader's sections must cover them.
inline void try_reading(const huffviz::course::Format& format, const huffviz::course::Files& files,
                        std::string_view original) {
    using namespace huffviz::course;
    const Reading reading = read(format, files);
    std::uint64_t covered = 0;
    for (const Section& section : reading.sections) {
        require(section.begin == covered);
        covered = section.end;
    }
    require(covered == 8 * files.file.size());
    const FileVerdict verdict = check(format, files, original);
    require(!verdict.decodes || (!reading.stop && reading.original == original));
    require(verdict.decodes || !verdict.diagnosis.empty());
    if (const Codebook book(reading.head.leaves); !reading.head.stop && reading.head.leaves.size() > 1) {
        find_payload(files.file, book, original);
    }
}

/// Takes the bytes for an original, which must come back; then for damage to its file; then for a file and a tree.
inline void try_files(const huffviz::course::Format& format, const std::string& bytes) {
    using namespace huffviz::course;
    if (const huffviz::Result<Written> written = write(format, bytes)) {
        const Files files{written->file, written->frame.tree_file};
        const Reading reading = read(format, files);
        require(reading.fits() && reading.original == bytes && check(format, files, bytes).identical);
        std::string damaged = written->file;
        if (bytes.size() > 2) {
            char& byte = damaged[static_cast<std::uint8_t>(bytes[0]) % damaged.size()];
            byte = static_cast<char>(byte ^ bytes[1]);
            damaged.resize(damaged.size() - static_cast<std::uint8_t>(bytes[2]) % 4 % damaged.size());
        }
        try_reading(format, {damaged, files.tree}, bytes);
    }
    const std::size_t bar = bytes.find('|');
    const std::string_view all = bytes;
    try_reading(format, {all.substr(bar + 1), all.substr(0, bar)},
                read(format, {all.substr(bar + 1), all.substr(0, bar)}).original.substr(0, 999));
}
