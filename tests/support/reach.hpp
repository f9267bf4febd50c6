#pragma once

#include "support/scenes.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <vector>

namespace huffviz::test {

/// A screen in layout pixels, and the canvas that the window's frame leaves of it.
struct Screenful {
    const char* name;
    ui::Size screen;
    ui::Size canvas;
    bool presenting;
};
inline constexpr std::array screenfuls{Screenful{"1024×768, presenting", {640, 480}, {640, 400}, true},
                                       Screenful{"1920×1080, presenting", {853, 480}, {853, 400}, true},
                                       Screenful{"390×844", {390, 844}, {390, 540}, false},
                                       Screenful{"844×390", {844, 390}, {580, 330}, false},
                                       Screenful{"1600×900", {1600, 900}, {1310, 640}, false}};

/// The area of the largest rectangle in which a scene draws nothing, found on a grid of 8 pixels.
inline float largest_emptiness(const ui::Scene& scene) {
    constexpr float pitch = 8;
    const auto columns = static_cast<std::size_t>(scene.size.w / pitch);
    const auto rows = static_cast<std::size_t>(scene.size.h / pitch);
    std::vector<char> inked(columns * rows);
    const auto cell = [&](float at, std::size_t count) {
        return static_cast<std::size_t>(std::clamp(at / pitch, 0.0F, ui::px(count - 1)));
    };
    for (const ui::Shape& shape : scene.shapes) {
        // Rules, edges and blank backdrops do not fill a screen.
        if (shape.kind == ui::Shape::Kind::line || (shape.ink.a == 0 && shape.fill.a == 0)) {
            continue;
        }
        for (std::size_t y = cell(shape.rect.y, rows); y <= cell(shape.rect.bottom(), rows); ++y) {
            char* const row = &inked[y * columns];
            std::fill(row + cell(shape.rect.x, columns), row + cell(shape.rect.right(), columns) + 1, 1);
        }
    }
    std::size_t largest = 0;
    std::vector<std::size_t> clear(columns); // How many cells upwards are empty.
    std::size_t* const heights = clear.data();
    for (std::size_t y = 0; y < rows; ++y) {
        for (std::size_t x = 0; x < columns; ++x) {
            heights[x] = inked[y * columns + x] != 0 ? 0 : heights[x] + 1;
        }
        for (std::size_t left = 0; left < columns; ++left) {
            if (left > 0 && heights[left - 1] >= heights[left]) {
                continue;
            }
            std::size_t height = heights[left];
            for (std::size_t right = left; right < columns && height > 0; ++right) {
                height = heights[right] < height ? heights[right] : height;
                largest = height * (right - left + 1) > largest ? height * (right - left + 1) : largest;
            }
        }
    }
    return ui::px(largest) * pitch * pitch;
}

/// The first way in which a scene fails its screen, or "".
inline std::string reach_flaw(const ui::Scene& scene, const Screenful& screenful) {
    if (std::string found = flaw(scene); !found.empty()) {
        return found;
    }
    if (scene.figures.empty()) {
        return "not laid out";
    }
    for (const ui::PlacedFigure& figure : scene.figures) {
        if (!figure.cell && !ui::Catalogue::of(ui::Language::english).entries().contains("figure." + figure.name)) {
            return "the menu has no name for the figure " + figure.name;
        }
    }
    if (scene.lacks_needed) {
        return "a needed figure is left out";
    }
    for (const ui::Shape& shape : scene.shapes) {
        if (!shape.text.empty() && shape.font.size < ui::text_size::least - 0.01F) {
            return "too small: '" + shape.text + "' at " + std::to_string(shape.font.size);
        }
    }
    if (scene.cut_short) {
        return "words are cut short";
    }
    const float empty = largest_emptiness(scene) / (screenful.screen.w * screenful.screen.h);
    return empty < 1.0F / 3 ? "" : "empty: " + std::to_string(int(100 * empty)) + "% of the screen";
}

/// The flaws of every step of every chapter of the session's lesson, on each screen and in both languages: the first
/// few, a line each, or "".
inline std::string reach_flaws(ui::Session session) {
    std::string flaws;
    const ui::Contents contents = session.lesson().contents();
    for (const ui::Language language : {ui::Language::english, ui::Language::chinese}) {
        ui::Preferences preferences = session.model().preferences;
        preferences.language = language;
        session.apply(preferences);
        for (const ui::ChapterEntry& entry : contents) {
            if (entry.counts_on) {
                continue;
            }
            session.apply(ui::Place{entry.name});
            for (const Screenful& screenful : screenfuls) {
                session.apply(ui::Present{screenful.presenting});
                const ui::View view = session.view(screenful.canvas);
                for (std::size_t step = 0; step <= session.lesson().last_step() && flaws.size() < 2000; ++step) {
                    const std::string found = reach_flaw(session.lesson().scene(step, view), screenful);
                    flaws += found.empty() ? ""
                                           : entry.name + " step " + std::to_string(step) + " at " + screenful.name +
                                                 (language == ui::Language::english ? " en: " : " zh: ") + found + "\n";
                }
            }
        }
    }
    return flaws;
}

} // namespace huffviz::test
