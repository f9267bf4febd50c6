#pragma once

#include "model/archive.hpp"

namespace huffviz::ui {

/// What the user has chosen within the Encode lesson.
struct EncodeState {
    enum class Using { huffman, fixed, my_code };
    bool decoding = false;
    Using code = Using::huffman;
    bool rebuilding = false; ///< The tree from the code table, unless decoding.
    bool operator==(const EncodeState&) const = default;

    [[nodiscard]] static EncodeState for_new_table() { return {}; }
    void keep(Archive& archive) {
        archive.flag("decoding", decoding);
        archive.flag("rebuilding", rebuilding);
        archive.choice("code", code, {"huffman", "fixed", "my-code"});
    }
};

} // namespace huffviz::ui
