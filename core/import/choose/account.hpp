#pragma once

#include "import/choose/excuses.hpp"

#include <cstddef>
#include <string>
#include <vector>

namespace huffviz::input {

/// What a reading makes of all that is outside its entries. A number there is left over until a rule excuses it.
struct Account {
    struct Excused {
        const Excuse* by = nullptr;
        Span at; ///< A number or a list, with the word before it.
    };

    /// It gives up on a long text once that many numbers are left over.
    Account(const Reading& reading, const Text& text, std::size_t enough = 20);

    /// Notes that quote the lines that were left out, and whatever was excused but could be a weight.
    [[nodiscard]] std::vector<Notice> notes(const Text& text) const;

    std::vector<Mark> marks; ///< One for each number.
    std::vector<Excused> excused;
    std::size_t left_over = 0;
    std::vector<Span> lines; ///< Those that have no part in the reading, and more than punctuation.
    bool in_sentence = false;

private:
    void add_numbers(const StrayLine& line);
};

/// Part of the plain text on one line, and at most so many characters long.
std::string quotation(const Text& text, Span part, std::size_t length);

} // namespace huffviz::input
