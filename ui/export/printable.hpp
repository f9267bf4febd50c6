#pragma once

#include "base/notice.hpp"
#include "scene/scene.hpp"

#include <iosfwd>
#include <span>
#include <string_view>

namespace huffviz::ui {

/// A file of A4 pages to keep and print later: a PDF, or a web page where the system cannot write one.
Result<void> write_printable(std::ostream& out, std::span<const Scene> pages, std::string_view title);
std::string_view printable_extension();

/// The web page, on any system.
void write_printable_html(std::ostream& out, std::span<const Scene> pages, std::string_view title);

} // namespace huffviz::ui
