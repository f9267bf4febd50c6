#include "text/font.hpp"

#include "base/unicode.hpp"
#include "text/cairo_text.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <unordered_map>

#include <cairo-ft.h>
#include <pango/pangocairo.h>

namespace huffviz::ui {
namespace {

/// Everything is measured at this size and scaled, so that a zoom loads no fonts for measuring.
constexpr float measuring_size = 32;

using Layout = std::unique_ptr<PangoLayout, decltype(&g_object_unref)>;

Layout make_layout() {
    PangoContext* const context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_t* const options = cairo_font_options_create();
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, FALSE);
    pango_context_set_base_dir(context, PANGO_DIRECTION_LTR);
    Layout layout(pango_layout_new(context), g_object_unref);
    g_object_unref(context);
    pango_layout_set_auto_dir(layout.get(), FALSE);
    pango_layout_set_single_paragraph_mode(layout.get(), TRUE);
    // Inter would otherwise turn a user's -> into an arrow and 3x4 into 3×4. Its variants 5 and 8 give l a tail and I
    // serifs, so that neither is taken for the other or for 1.
    PangoAttrList* const attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_font_features_new("calt 0, liga 0, cv05 1, cv08 1"));
    pango_layout_set_attributes(layout.get(), attributes);
    pango_attr_list_unref(attributes);
    return layout;
}

/// This thread's one layout, set to one line of text.
PangoLayout* lay_out(std::string_view text, Font font) {
    thread_local const Layout layout = make_layout();
    PangoFontDescription* const description = pango_font_description_new();
    pango_font_description_set_family_static(description, font_families(font.face));
    pango_font_description_set_weight(description, static_cast<PangoWeight>(font_weight(font.face)));
    pango_font_description_set_absolute_size(description, std::max(font.size, 1.0F) * PANGO_SCALE);
    pango_layout_set_font_description(layout.get(), description);
    pango_font_description_free(description);
    std::string valid(text);
    for (const char* bad = nullptr; g_utf8_validate_len(valid.data(), valid.size(), &bad) == FALSE;) {
        valid[static_cast<std::size_t>(bad - valid.data())] = ' '; // Keeps every offset.
    }
    pango_layout_set_text(layout.get(), valid.data(), static_cast<int>(valid.size()));
    return layout.get();
}

PangoLayoutLine* measured_line(std::string_view text, Face face) {
    return pango_layout_get_line_readonly(lay_out(text, {measuring_size, face}), 0);
}

float to_pixels(int units, Font font) {
    return static_cast<float>(pango_units_to_double(units)) * font.size / measuring_size;
}

/// Cairo 1.16 leaves some Chinese characters blank, such as 如, when it copies them from their font into a PDF. From a
/// font that is synthesized in any way it takes the outlines instead, and this flag asks for no change to those.
void embed_as_outlines(const PangoLayoutLine& line) {
    constexpr unsigned idle_synthesis = 1U << 8U;
    for (const GSList* run = line.runs; run != nullptr; run = run->next) {
        const PangoAnalysis& analysis = static_cast<const PangoLayoutRun*>(run->data)->item->analysis;
        if (analysis.font != nullptr && analysis.script == PANGO_SCRIPT_HAN) {
            if (cairo_scaled_font_t* const font = pango_cairo_font_get_scaled_font(PANGO_CAIRO_FONT(analysis.font))) {
                cairo_ft_font_face_set_synthesize(cairo_scaled_font_get_font_face(font), idle_synthesis);
            }
        }
    }
}

/// Slides and the frames of a GIF show the same labels again and again, and shaping was a third of their time.
PangoLayoutLine* shaped_line(std::string_view text, Face face) {
    constexpr std::size_t most_remembered = 2000;
    thread_local std::unordered_map<std::string, Layout> layouts;
    if (layouts.size() > most_remembered) {
        layouts.clear();
    }
    const auto [known, is_new] =
        layouts.try_emplace(std::string(text) + static_cast<char>(face), nullptr, g_object_unref);
    if (is_new) {
        known->second.reset(pango_layout_copy(lay_out(text, {measuring_size, face})));
    }
    PangoLayoutLine* const line = pango_layout_get_line_readonly(known->second.get(), 0);
    embed_as_outlines(*line);
    return line;
}

} // namespace

bool can_draw(std::string_view text) {
    return pango_layout_get_unknown_glyphs_count(lay_out(text, {measuring_size})) == 0;
}

float text_width(std::string_view text, Font font) {
    constexpr std::size_t most_remembered = 20'000;
    thread_local std::unordered_map<std::string, int> widths;
    if (widths.size() > most_remembered) {
        widths.clear();
    }
    const auto [known, is_new] = widths.try_emplace(std::string(text) + static_cast<char>(font.face));
    if (is_new) {
        PangoRectangle logical;
        pango_layout_line_get_extents(measured_line(text, font.face), nullptr, &logical);
        known->second = logical.width;
    }
    return to_pixels(known->second, font);
}

float caret_x(std::string_view text, Font font, std::size_t offset) {
    int x = 0;
    pango_layout_line_index_to_x(measured_line(text, font.face), static_cast<int>(offset), FALSE, &x);
    return to_pixels(x, font);
}

std::size_t offset_at(std::string_view text, Font font, float x) {
    int index = 0;
    int trailing = 0;
    pango_layout_line_x_to_index(measured_line(text, font.face),
                                 pango_units_from_double(x * measuring_size / font.size), &index, &trailing);
    auto offset = static_cast<std::size_t>(index);
    for (; trailing > 0 && offset < text.size(); --trailing) {
        next_code_point(text, offset);
    }
    return offset;
}

void show_text(cairo_t* cairo, std::string_view text, Font font, double x, double y) {
    cairo_save(cairo);
    cairo_translate(cairo, x, y);
    cairo_scale(cairo, std::max(font.size, 0.1F) / measuring_size, std::max(font.size, 0.1F) / measuring_size);
    cairo_move_to(cairo, 0, 0);
    pango_cairo_show_layout_line(cairo, shaped_line(text, font.face));
    cairo_restore(cairo);
}

Bitmap rasterize(std::string_view text, Font font, std::uint32_t rgb, int widest) {
    PangoLayoutLine* const line = pango_layout_get_line_readonly(lay_out(text, font), 0);
    PangoRectangle ink;
    pango_layout_line_get_pixel_extents(line, &ink, nullptr);
    Bitmap bitmap{std::min(ink.width + 2, widest), std::min(ink.height + 2, widest), ink.x - 1, ink.y - 1};
    paint_into(bitmap, rgb, [&](cairo_t* cairo) {
        cairo_move_to(cairo, -bitmap.left, -bitmap.top);
        pango_cairo_show_layout_line(cairo, line);
    });
    return bitmap;
}

} // namespace huffviz::ui
