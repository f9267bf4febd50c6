#include "export/printable.hpp"

#include "export/pdf.hpp"
#include "export/svg.hpp"

#include <ostream>

namespace huffviz::ui {

Result<void> write_printable(std::ostream& out, std::span<const Scene> pages, std::string_view title) {
    if (can_write_pdf_files()) {
        return write_pdf(out, pages, title);
    }
    write_printable_html(out, pages, title);
    return {};
}

std::string_view printable_extension() {
    return can_write_pdf_files() ? ".pdf" : ".html";
}

void write_printable_html(std::ostream& out, std::span<const Scene> pages, std::string_view title) {
    out << R"(<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>)"
        << xml_escaped(title) << "</title>\n"
        << "<style>@page {size: A4; margin: 0} body {margin: 0}\n"
           "svg {display: block; margin: auto; max-width: 100%; height: auto; max-height: 296mm}\n"
           "svg + svg {break-before: page}</style>\n";
    for (const Scene& page : pages) {
        write_svg(out, page, title);
    }
}

} // namespace huffviz::ui
