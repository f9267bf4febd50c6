#pragma once

#include "model/action.hpp"

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {

/// An entry of assets/examples.json.
struct Example {
    std::string name;
    std::string title; ///< A catalogue key.
    std::vector<Row> rows;
    std::string text;       ///< Counted, where there are no rows.
    std::string convention; ///< Empty unless it is from a book.
    std::string format;     ///< Empty unless it is a course's, whose ties and EOF it then has.
    std::size_t arity = 2;
    std::string my_code;
    std::string views;   ///< What it switches on in the lessons, as JSON like that of a saved lesson.
    std::string chapter; ///< The lesson that has this chapter opens at it.
};

std::span<const Example> examples();
const Example* find_example(std::string_view name);
/// Example::chapter, if the document is an example.
std::string opening_chapter(const Document& document);

/// The example under its own convention, or under `sorts_text` and whatever rules the caller then sets.
Document open_example(const Example& example, std::optional<bool> sorts_text = std::nullopt);

/// What choosing it in the window does. Only a book's example changes the convention.
Load choosing(const Example& example, const Rules& present);

} // namespace huffviz::ui
