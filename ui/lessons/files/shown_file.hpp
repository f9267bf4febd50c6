#pragma once

#include "inspect/part_codes.hpp"
#include "lessons/files/state.hpp"

#include <cstddef>
#include <memory>
#include <optional>

namespace huffviz::ui::files {

/// The file on show, and the block or scan of it that the chapters tell of. Cheap to copy.
struct ShownFile {
    /// Takes the part that the user chose, or else the first that shows the most.
    ShownFile(std::shared_ptr<const OpenedFile> opened_file, FilesState chosen, const Catalogue& catalogue);

    std::shared_ptr<const OpenedFile> opened;
    FilesState state;
    const Catalogue& say;
    std::optional<std::size_t> coded_part; ///< Empty if the file has no Huffman code.

    [[nodiscard]] const inspect::Inspection& file() const { return opened->file; }
    [[nodiscard]] std::size_t part_index() const { return coded_part.value(); }
    [[nodiscard]] const inspect::Part& part() const { return file().parts[part_index()]; }
    [[nodiscard]] bool is_jpeg() const { return file().format == inspect::Format::jpeg; }
    [[nodiscard]] bool may_be_text() const { return file().format != inspect::Format::png; }
};

/// Whether a block or a scan has anything to decode. Damage may come before its first symbol.
inline bool has_data(const inspect::Part& part) {
    return part.kind == inspect::PartKind::scan || part.tokens > 0;
}

} // namespace huffviz::ui::files
