#include "export/pdf.hpp"

#include "base/unicode.hpp"
#include "export/cairo_painter.hpp"

#include <ostream>

#include <cairo-pdf.h>

namespace huffviz::ui {

bool can_write_pdf_files() {
    return true;
}

Result<void> write_pdf(std::ostream& out, std::size_t count, const std::function<Scene(std::size_t)>& page,
                       std::string_view title, Progress& progress) {
    constexpr double points_per_pixel = 72.0 / 96;
    const Surface pdf(cairo_pdf_surface_create_for_stream(write_to_stream, &out, 1, 1), cairo_surface_destroy);
    cairo_pdf_surface_set_metadata(pdf.get(), CAIRO_PDF_METADATA_TITLE, valid_utf8(title).c_str());
    cairo_pdf_surface_set_metadata(pdf.get(), CAIRO_PDF_METADATA_CREATOR, "huffviz");
    for (std::size_t i = 0; i < count && cairo_surface_status(pdf.get()) == CAIRO_STATUS_SUCCESS; ++i) {
        if (!progress.report(i, count)) {
            return cancellation();
        }
        const Scene scene = page(i);
        cairo_pdf_surface_set_size(pdf.get(), scene.size.w * points_per_pixel, scene.size.h * points_per_pixel);
        paint(pdf.get(), scene, points_per_pixel);
        cairo_surface_show_page(pdf.get());
    }
    cairo_surface_finish(pdf.get());
    return result_of(cairo_surface_status(pdf.get()));
}

} // namespace huffviz::ui
