#pragma once

#include "base/progress.hpp"
#include "import/cells/read_options.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::input {

/// A part of an exercise or of a page that is never its data.
struct Aside {
    /// The last three are parts of a judge's sample input.
    enum class Kind { option, output, margin, count, setting, later_input };

    Kind kind = Kind::option;
    Span at; ///< In the plain text.
};

/// A source text, the same without its markup, and the way back from a place in the one to a place in the other.
class Text {
public:
    /// Takes UTF-8 whose lines end in LF. It is all `rest` at first.
    explicit Text(std::string_view source, const Progress* progress = nullptr);

    [[nodiscard]] std::string_view source() const { return source_; }
    [[nodiscard]] std::string_view plain() const { return plain_; }
    [[nodiscard]] Span in_source(Span plain) const;
    /// The line of the source, from 1, that a place in the plain text came from.
    [[nodiscard]] std::size_t line(std::size_t offset) const;
    /// Whether the work should stop. What it returns then is thrown away.
    [[nodiscard]] bool cancelled() const { return progress_ != nullptr && progress_->cancelled(); }

    // The plain text is written from left to right.
    [[nodiscard]] std::string_view rest() const { return source_.substr(taken_); }
    [[nodiscard]] bool at_line_start() const { return taken_ == 0 || source_[taken_ - 1] == '\n'; }
    void keep(std::size_t length);
    void replace(std::size_t length, std::string_view shown = "");
    /// Turns it into blanks.
    void hide(Aside aside);
    [[nodiscard]] const std::vector<Aside>& asides() const { return asides_; }
    /// The first of this kind, or null.
    [[nodiscard]] const Aside* aside(Aside::Kind kind) const;
    /// A part of the plain text, or what was there before it was hidden.
    [[nodiscard]] std::string_view written(Span plain) const;

private:
    /// From here on the two texts run side by side.
    struct Anchor {
        std::size_t plain = 0;
        std::size_t source = 0;
    };

    std::string_view source_;
    const Progress* progress_;
    std::string plain_;
    std::size_t taken_ = 0;
    std::vector<Anchor> anchors_{Anchor{}};
    std::vector<std::size_t> line_ends_;
    std::vector<Aside> asides_;
};

} // namespace huffviz::input
