#pragma once

#include "scene/figure.hpp"
#include "scene/view.hpp"
#include "text/catalogue.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui::files {

/// A stretch of a bit stream. Codewords are boxed as they are recognised, and plain numbers are dashed.
class BitRow {
public:
    /// `tone` is for the pieces of the present step.
    void add(std::string_view digits, std::string label, bool is_codeword, std::optional<Tone> tone = {});
    /// Bits that are not read yet. Nothing but more of them can follow.
    void add_unread(std::string_view digits) { digits_ += digits; }

    /// The figure "bits", which shows those around the last one read. The row must outlive it.
    [[nodiscard]] Figure figure(const Catalogue& say, const View& view) const;

private:
    struct Group {
        std::string label;
        std::optional<Tone> tone;
        bool is_codeword = false;
    };
    std::string digits_;
    std::vector<std::size_t> starts_{0};
    std::vector<Group> groups_;
};

} // namespace huffviz::ui::files
