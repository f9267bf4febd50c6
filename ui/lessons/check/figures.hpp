#pragma once

#include "diagnosis/ht_diagnosis.hpp"
#include "scene/figure.hpp"
#include "scene/view.hpp"
#include "text/verdict_text.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui::checking {

/// The figure "findings": a tick or a cross before each line.
Figure findings_figure(const std::vector<Finding>& findings, const Theme& theme);

/// A tree that waits in the queue.
struct Queued {
    NodeId node = NodeId::none;
    std::string label;
    bool is_leaf = true;
    std::optional<Tone> tone;
    std::string note; ///< A few words under it.
};
/// The figure "waiting". `more` trees come after these, and are only counted.
Figure waiting_figure(std::vector<Queued> trees, std::size_t more, const Theme& theme);

/// A codeword, or a byte of a header, over what stands in its place.
struct BitColumn {
    std::string label;
    std::string right;
    std::string theirs; ///< Shorter where their bits end.
};
/// The figure "difference": the columns around the first in which the two differ, whose first wrong digit is marked.
Figure difference_figure(std::vector<BitColumn> columns, const Catalogue& say, const Theme& theme);

/// A stretch of a file.
struct FilePart {
    std::string name;
    std::string size;
    std::string digits; ///< Its first few.
    Tone tone;
};
/// The figure "file_parts". Each part is an item to click, and all but the `lit` one are grey, if there is one.
Figure file_parts_figure(const std::vector<FilePart>& parts, std::optional<std::size_t> lit, const Theme& theme);

/// The figure "ht", as it was written.
Figure written_ht_figure(const WrittenHt& ht, const std::optional<WrongCell>& wrong, const View& view);

} // namespace huffviz::ui::checking
