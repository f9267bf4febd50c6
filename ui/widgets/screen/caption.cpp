#include "widgets/screen/caption.hpp"

#include "scene/text_size.hpp"
#include "text/wrap.hpp"

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <utility>

namespace huffviz::ui {
namespace {

float caption_height(std::size_t lines, Font font) {
    constexpr float close_spacing = 1.22F;
    return px(lines) * font.size * close_spacing;
}

} // namespace

void Caption::set(std::string text) {
    if (text != text_) {
        text_ = std::move(text);
        font_size_ = 0;
    }
}

float Caption::fit(Size room, float font_size) {
    if (room != room_ || font_size != font_size_) {
        room_ = room;
        font_size_ = font_size;
        font_ = {font_size, Face::medium};
        while (font_.size > text_size::note &&
               caption_height(wrap_words(text_, font_, room.w).size(), font_) > room.h) {
            font_.size -= 1;
        }
        lines_.clear();
        for (const std::string_view line : wrap_evenly(text_, font_, room.w)) {
            lines_.emplace_back(without_end_spaces(line));
        }
    }
    return std::max(room.h, caption_height(lines_.size(), font_));
}

void Caption::draw(Gui& gui, Rect band) const {
    band.cut_top((band.h - caption_height(lines_.size(), font_)) / 2);
    for (const std::string& line : lines_) {
        gui.paint.text(band.cut_top(caption_height(1, font_)), line, {font_, gui.theme().text, Align::centre});
    }
}

} // namespace huffviz::ui
