#pragma once

#include "diagnosis/mistake.hpp"
#include "diagnosis/rebuild.hpp"
#include "diagnosis/work.hpp"
#include "huffman/match.hpp"
#include "huffman/verdict.hpp"

#include <cstddef>
#include <optional>
#include <vector>

namespace huffviz {

/// All that is known of a piece of work: what the command prints, and the lesson draws.
struct Judgement {
    Work work;
    Diagnosis diagnosis;
    std::optional<Verdict> verdict; ///< If it has a code.
    std::optional<Rebuilt> rebuilt; ///< If that is a prefix code with weights.
    std::optional<WrongCell> cell;

    // Of an optimal code.
    std::vector<Match> matches;
    bool is_books_code = false;
    std::optional<std::size_t> parting; ///< From 0: the first merge under the book's rules that it does not make.

    [[nodiscard]] bool is_right() const { return diagnosis.empty(); }
};

/// `book` has the rules that a right code is compared with. `counted` is the text behind the table, if there is one.
Judgement judge(Work work, const Rules& book, const std::optional<CountedText>& counted = std::nullopt);

} // namespace huffviz
