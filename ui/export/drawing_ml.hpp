#pragma once

#include "export/pptx.hpp"

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace huffviz::ui {

/// A slide's size in English Metric Units, of which 12,700 make a point.
inline constexpr std::int64_t slide_width_emu = 12'192'000;
inline constexpr std::int64_t slide_height_emu = 6'858'000;

/// A p:cSld element: the scene's paper as its background, and the other shapes scaled to fill the slide.
std::string slide_content(const Slide& slide, Language language);

/// The p:spTree element around some shapes.
std::string shape_tree(std::string_view shapes);

/// A shape that a master or a layout fills in or places. `placeholder` holds the attributes of its p:ph.
std::string placeholder_shape(std::size_t id, std::string_view placeholder, std::string_view properties,
                              std::string_view text_body);

/// The a:xfrm and geometry of a rectangle, given in EMU.
std::string rectangle_at(std::int64_t x, std::int64_t y, std::int64_t width, std::int64_t height);

/// An a:p element for each line of a text. `run_properties` is an a:rPr element.
std::string text_paragraphs(std::string_view text, std::string_view paragraph_properties,
                            std::string_view run_properties);

std::string_view language_tag(Language language);

} // namespace huffviz::ui
