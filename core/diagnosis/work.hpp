#pragma once

#include "diagnosis/ht_diagnosis.hpp"

#include <cstddef>
#include <cstdint>

namespace huffviz {

/// A code that somebody wrote or their program printed, once it has been read.
struct Work {
    enum class Form : std::uint8_t { codewords, lengths, tree, ht };
    Form form = Form::codewords;
    Table table;
    bool weighed = true;        ///< If not, the table only names the symbols.
    bool other_weights = false; ///< Whether it listed weights that are not the table's.
    Code code;                  ///< Canonical, for lengths. Empty for a table HT whose links make no tree.
    std::size_t arity = 2;
    WrittenHt ht;
};

} // namespace huffviz
