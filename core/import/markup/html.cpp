#include "import/markup/markup.hpp"

#include "import/cells/strings.hpp"
#include "import/cells/symbol.hpp"

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::input {
namespace {

/// In lower case, with the slash of an end tag. Empty if the text starts with no tag.
std::string tag_name(std::string_view text) {
    const std::size_t start = prefix_length(text, {"</", "<"});
    std::size_t end = start;
    while (start > 0 && end < text.size() && is_letter(text[end])) {
        ++end;
    }
    return end > start ? lower_case(text.substr(1, end - 1)) : "";
}

std::size_t span_attribute(std::string_view tag, std::string_view name) {
    const std::size_t digits = tag.find_first_of("0123456789", tag.find(name));
    std::size_t span = 1;
    if (digits != npos) {
        std::from_chars(tag.data() + digits, tag.data() + tag.size(), span);
    }
    return span;
}

class HtmlStripper {
public:
    explicit HtmlStripper(Text& text) : text_(text) {}

    void step() {
        const std::string_view rest = text_.rest();
        std::string_view after_entity = rest;
        if (const std::string name = tag_name(rest); name == "script" || name == "style") {
            text_.replace(length_through("</" + name + ">"));
        } else if (!name.empty()) {
            const std::string_view tag = rest.substr(0, length_through(">"));
            text_.replace(tag.size(), shown_by(name, tag));
        } else if (rest.starts_with("<!")) {
            text_.replace(length_through(rest.starts_with("<!--") ? "-->" : ">"));
        } else if (const std::optional<std::string> entity = take_entity(after_entity)) {
            text_.replace(rest.size() - after_entity.size(),
                          visible_spelling(*entity) == "␣" ? " " : visible_spelling(*entity));
        } else if (has_any(rest.substr(0, 1), " \t\n")) {
            text_.replace(rest.find_first_not_of(" \t\n"), " ");
        } else {
            text_.keep(1);
        }
    }

private:
    [[nodiscard]] std::size_t length_through(std::string_view end) const {
        return std::min(text_.rest().find(end), text_.rest().size()) + end.size();
    }

    std::string shown_by(std::string_view name, std::string_view tag) {
        if (name == "td" || name == "th") {
            return open_cell(lower_case(tag));
        }
        if (is_one_of(name, {"tr", "table", "/table"})) {
            free_from_.resize(name == "tr" ? free_from_.size() : 0);
            ++row_;
            column_ = tabs_ = 0;
            return name == "tr" ? "\n" : "\n\n";
        }
        // Digits on either side of a break must not run together into one number.
        return name == "sup" ? "^" : !is_one_of(name, {"br", "p", "div"}) ? "" : column_ > 0 ? "  " : "\n";
    }

    /// A cell that spans rows or columns fills only the first.
    std::string open_cell(const std::string& tag) {
        constexpr std::size_t widest = 200;
        while (column_ < free_from_.size() && free_from_[column_] > row_) {
            ++column_;
        }
        std::string tabs(column_ - tabs_, '\t');
        tabs_ = column_;
        const std::size_t end = column_ + std::clamp<std::size_t>(span_attribute(tag, "colspan"), 1, widest);
        for (free_from_.resize(std::min(std::max(free_from_.size(), end), widest)); column_ < end; ++column_) {
            if (column_ < widest) {
                free_from_[column_] = row_ + std::min(span_attribute(tag, "rowspan"), widest);
            }
        }
        return tabs;
    }

    Text& text_;
    std::size_t row_ = 0;
    std::size_t column_ = 0;             ///< Of the next cell.
    std::size_t tabs_ = 0;               ///< Written in this row.
    std::vector<std::size_t> free_from_; ///< For each column, the first row that no cell above reaches.
};

} // namespace

/// A list of the frequencies of tags has these tags too, but not one right inside the other.
bool has_html_table(std::string_view text) {
    for (std::size_t at = text.find('<'); at != npos; at = text.find('<', at + 1)) {
        if (tag_name(text.substr(at)) == "tr") {
            at = std::min(text.find('>', at), text.size());
            const std::size_t next = text.find_first_not_of(" \t\n", at + 1);
            if (next != npos && is_one_of(tag_name(text.substr(next)), {"td", "th"})) {
                return true;
            }
        }
    }
    return false;
}

void strip_html(Text& text) {
    for (HtmlStripper stripper(text); !text.rest().empty() && !text.cancelled();) {
        stripper.step();
    }
}

} // namespace huffviz::input
