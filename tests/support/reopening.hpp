#pragma once

#include "lessons/session.hpp"
#include "save/lesson_format.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>

namespace huffviz::test {

/// A new run that opens the lesson from its text, with the same settings as `like`.
inline ui::Session reopened(const ui::SavedLesson& saved, const ui::Model& like) {
    ui::Model model;
    model.preferences = like.preferences;
    model.preferences.stride = ui::Preferences().stride;
    ui::restore(ui::read_lesson(ui::write_lesson(saved)).value(), model);
    return ui::Session(std::move(model));
}

/// The caption and every shape of the scene, a line each, as seen with no zoom and nothing pointed at.
inline std::string picture_of(const ui::Session& session) {
    ui::Model resting;
    static_cast<ui::Work&>(resting) = session.model();
    resting.preferences = session.model().preferences;
    const ui::Session seen(std::move(resting));
    std::string lines = seen.model().lesson + " " + std::to_string(seen.model().step) + ": " + seen.caption() + "\n";
    for (const ui::Shape& shape : seen.scene(seen.view({1310, 690})).shapes) {
        const ui::Rect at = shape.bounds();
        for (const float number : {at.x, at.y, at.w, at.h}) {
            lines += std::to_string(static_cast<int>(number)) + " ";
        }
        for (const ui::Colour colour : {shape.fill, shape.ink}) {
            lines += std::to_string(colour.r) + "," + std::to_string(colour.g) + "," + std::to_string(colour.b) + " ";
        }
        lines += shape.text + "\n";
    }
    return lines;
}

/// The first lines at which two pictures differ, or "".
inline std::string first_difference(const std::string& one, const std::string& other) {
    if (one == other) {
        return "";
    }
    const auto same = static_cast<std::size_t>(std::ranges::mismatch(one, other).in1 - one.begin());
    const std::size_t start = one.substr(0, same).rfind('\n') + 1;
    const auto line = [&](const std::string& text) { return text.substr(start, text.find('\n', start) - start); };
    return line(one) + " became " + line(other);
}

} // namespace huffviz::test
