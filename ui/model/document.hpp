#pragma once

#include "code/code.hpp"
#include "huffman/trace.hpp"
#include "table/source.hpp"

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {

/// The table, its rules, and what was typed about it that several lessons share. Cheap to copy.
struct Document {
    std::string name;    ///< Of the file that it came from, if one.
    std::string example; ///< Of the built-in example that it is, if one.
    std::shared_ptr<const Source> source = std::make_shared<Source>();
    Rules rules;
    Choices choices;
    std::string my_code;                ///< As typed: a=0, b=10.
    std::optional<std::string> message; ///< To encode; until the user types one, the lesson makes one up.
    std::optional<std::string> bits;    ///< To decode; until the user types some, the message's.
};

/// A valid table with its finished construction: what every lesson is about.
struct Problem {
    Table table;
    Trace trace; ///< Holds the rules and Huffman's tree.
    Code code;
    Weight cost;
    std::optional<CountedText> counted;

    /// The tree whose paths spell `code`. It is not trace.tree for a canonical code or a lone symbol.
    [[nodiscard]] const Forest& code_tree() const { return own_tree ? *own_tree : trace.tree; }
    std::optional<Forest> own_tree;
    /// The table, rules and choices that solve() was given.
    Document solved;
};

using ProblemPtr = std::shared_ptr<const Problem>;

/// Runs the algorithm on a document, or lists all that is wrong with it.
tl::expected<ProblemPtr, std::vector<Fault>> solve(const Document& document);

/// The rule for the left child that an exercise states, if it states one that can be followed.
std::optional<Left> stated_left(const Source& source);

/// The notes of its source that hold under its rules.
std::vector<Notice> notes_of(const Document& document);

/// Changes to the usual queue where that of the rules cannot serve so many symbols, and gives a note if it did.
std::optional<Notice> settle_queue(Rules& rules, std::size_t symbols);

} // namespace huffviz::ui
