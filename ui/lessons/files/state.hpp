#pragma once

#include "inspect/inspection.hpp"
#include "lessons/files/pixels/pixels.hpp"
#include "model/action.hpp"
#include "model/archive.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace huffviz::ui {

inline constexpr std::string_view files_lesson_name = "files";
/// In assets/samples.
inline constexpr std::array<std::string_view, 4> sample_files{"verse.txt.gz", "tree.png", "tree.jpg",
                                                              "progressive.jpg"};

struct OpenedFile {
    explicit OpenedFile(inspect::Inspection read) : file(std::move(read)), pixels(file) {}
    inspect::Inspection file;
    Pixels pixels;
};

struct FilesState {
    std::size_t sample = 0;
    std::string name;                      ///< Of the user's own file, which is shown in place of the sample.
    std::shared_ptr<const OpenedFile> own; ///< Null despite a name where a saved lesson could not hold the file.
    std::optional<std::uint64_t> part;     ///< The block or scan that the user chose.
    bool by_bit = false;
    std::uint64_t code = 0; ///< Which of a part's codes is beside Huffman's, counted from the costliest.

    // Of a JPEG: a pixel of the chosen block, its component, and whether the picture shows only its surroundings.
    std::optional<std::uint64_t> x;
    std::optional<std::uint64_t> y;
    std::uint64_t component = 0;
    bool zoomed = false;

    [[nodiscard]] FilesState for_new_table() const { return *this; }
    [[nodiscard]] std::string shown_name() const { return name.empty() ? std::string(sample_files[sample]) : name; }
    [[nodiscard]] std::shared_ptr<const OpenedFile> shown() const;
    void keep(Archive& archive);
};

/// Whether a file is for this lesson. A workbook is a table first, so it is only where the lesson was `asked` for.
bool is_for_files_lesson(const std::filesystem::path& path, bool asked);

/// May take long, and runs on any thread.
Result<FilesState> open_in_files_lesson(const std::filesystem::path& path, Progress* progress = nullptr);

/// Shows the lesson on that file from its start, with the file's damage or notes in the banner.
Actions showing(const FilesState& state, const Catalogue& say);

} // namespace huffviz::ui
