#include "base/platform/web/page.hpp"
#include "export/pdf.hpp"
#include "export/svg.hpp"

#include <cmath>
#include <cstddef>
#include <functional>
#include <ostream>
#include <string>
#include <string_view>

#include <fmt/format.h>

namespace huffviz::ui {

bool can_write_pdf_files() {
    return false;
}

/// Only the browser can embed its fonts in a PDF. So this writes the pages as SVG, after a mark that makes the page
/// print the file rather than download it.
Result<void> write_pdf(std::ostream& out, std::size_t count, const std::function<Scene(std::size_t)>& page,
                       std::string_view title, Progress& progress) {
    out << huffviz::page("files")["printMark"].as<std::string>();
    for (std::size_t i = 0; i < count; ++i) {
        if (!progress.report(i, count)) {
            return cancellation();
        }
        const Scene scene = page(i);
        if (i == 0) { // WebKit has no named pages, so all get the size of the first, and are scaled to its width.
            out << fmt::format("<style>@page {{size: {}px {}px; margin: 0}}</style>", std::ceil(scene.size.w),
                               std::ceil(scene.size.h) + 1);
        }
        out << (scene.size.h > scene.size.w ? R"(<div class="tall">)" : "<div>");
        write_svg(out, scene, title);
        out << "</div>";
    }
    return {};
}

} // namespace huffviz::ui
