#pragma once

#include "model/archive.hpp"

#include <string>

namespace huffviz::ui {

/// What the user has chosen within the Encode lesson.
struct EncodeState {
    enum class Using { huffman, fixed, my_code };
    Using code = Using::huffman;
    /// The digits that the user had typed before flipping one, which then count as what was sent. Else empty.
    std::string unflipped;
    bool operator==(const EncodeState&) const = default;

    [[nodiscard]] static EncodeState for_new_table() { return {}; }
    void keep(Archive& archive) {
        archive.choice("code", code, {"huffman", "fixed", "my-code"});
        archive.text("unflipped", unflipped);
    }
};

} // namespace huffviz::ui
