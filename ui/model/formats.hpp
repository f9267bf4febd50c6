#pragma once

#include "course/format.hpp"
#include "model/document.hpp"

#include <span>
#include <string_view>

namespace huffviz::ui {

/// The descriptions in assets/formats, by name.
std::span<const course::Format> course_formats();
const course::Format* find_format(std::string_view name);

/// Adds the symbol EOF, of weight 1, at the end of a table that lacks it.
void add_eof(Document& document);

} // namespace huffviz::ui
