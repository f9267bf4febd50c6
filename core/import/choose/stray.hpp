#pragma once

#include "import/propose/reading.hpp"
#include "import/tokens/tokens.hpp"

#include <cstddef>
#include <optional>
#include <string_view>
#include <unordered_set>
#include <vector>

namespace huffviz::input {

/// What a reading takes of the plain text: the cells of its header, its entries and its totals.
class Taken {
public:
    Taken(const Reading& reading, std::string_view plain);

    [[nodiscard]] bool holds(std::size_t offset) const { return bytes_[offset]; }
    [[nodiscard]] bool has_symbol(std::string_view text) const;
    /// From the first weight to the last.
    [[nodiscard]] Span weights() const { return weights_; }
    /// Whether a line with words parts this one from the weights.
    [[nodiscard]] bool stands_apart(Span line) const;

    const Reading& reading;

private:
    std::string_view plain_;
    std::vector<bool> bytes_;
    Span weights_;
    mutable std::unordered_set<std::string_view> symbols_; ///< Once they are needed.
};

/// A line that a reading does not take whole.
struct StrayLine {
    StrayLine(const Taken& taken, const Text& text, Span at);

    [[nodiscard]] bool is_taken(std::size_t i) const {
        return i < tokens.size() && taken.holds(tokens.span(i, i).begin);
    }

    const Taken& taken;
    Span at;
    Tokens tokens;
    std::size_t words = 0; ///< That are not taken.
    bool used = false;     ///< Some of it is taken.
    bool comment = false;
    bool reckons = false;        ///< It adds or multiplies.
    bool sets_entries = false;   ///< It has an entry that is written as "a = 5".
    std::size_t lone_before = 0; ///< How many earlier lines were nothing but the number of a page or the like.
};

/// A number that a reading does not take, or a list of such: the tokens of a line from `first` to `last`.
struct Stray {
    [[nodiscard]] bool is_list() const { return first < last; }
    [[nodiscard]] std::string_view number() const { return tokens[first].text; }
    [[nodiscard]] bool precedes_weights() const { return tokens.span(first, last).end <= line.taken.weights().begin; }
    /// The token that it is said of: the x of "x 7", "x: 7" and "x is 7".
    [[nodiscard]] std::size_t subject() const;
    /// Whether it is tied to a symbol as a weight is: "x = 7", but not "x <= 7".
    [[nodiscard]] bool is_named() const;
    /// Whether nothing but marks and one name part it from what the reading takes.
    [[nodiscard]] bool touches_reading() const;
    /// Whether it is given as a weight would be: "x = 7", "of weight 7", or in a clause or line like an entry.
    [[nodiscard]] bool is_given_as_weight() const;
    /// It and the short word before it, for a note to quote.
    [[nodiscard]] Span with_subject() const;

    const StrayLine& line;
    std::size_t first = 0;
    std::size_t last = first;
    std::optional<Aside::Kind> aside; ///< Where the markup hid it. The line is then empty.
    const Tokens& tokens = line.tokens;
    const Reading& reading = line.taken.reading;
};

} // namespace huffviz::input
