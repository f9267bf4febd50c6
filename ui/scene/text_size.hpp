#pragma once

/// The one scale of text sizes, in layout pixels. A screen or a figure with room to spare is magnified as a whole.
namespace huffviz::ui::text_size {

/// Nothing is smaller. Presenter mode is 480 layout pixels high, so that this is a fortieth of the screen.
inline constexpr float least = 12;
inline constexpr float note = 14;    ///< Headings of figures, and remarks.
inline constexpr float body = 16;    ///< Controls, tables and paragraphs.
inline constexpr float caption = 19; ///< The sentence under the picture, and a question.
inline constexpr float large = 24;   ///< A result to be remembered.
inline constexpr float huge = 36;    ///< The one thing that a step is about.

} // namespace huffviz::ui::text_size
