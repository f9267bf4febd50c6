#pragma once

#include "base/notice.hpp"
#include "base/progress.hpp"
#include "scene/scene.hpp"

#include <cstddef>
#include <functional>
#include <iosfwd>
#include <span>
#include <string_view>

namespace huffviz::ui {

/// A layout pixel is 1/96 inch, so a scene of this size fills a sheet of A4.
inline constexpr Size a4_page{793.7F, 1122.5F};

/// Writes scenes that are made one at a time, numbered from 0, each as a page of its own size, on white paper, with its
/// text selectable and its fonts embedded.
Result<void> write_pdf(std::ostream& out, std::size_t count, const std::function<Scene(std::size_t)>& page,
                       std::string_view title, Progress& progress);

/// False in a browser, where write_pdf can only send the pages to its print dialog.
bool can_write_pdf_files();

inline Result<void> write_pdf(std::ostream& out, std::span<const Scene> pages, std::string_view title) {
    Progress unwatched;
    return write_pdf(
        out, pages.size(), [pages](std::size_t i) { return pages[i]; }, title, unwatched);
}

} // namespace huffviz::ui
