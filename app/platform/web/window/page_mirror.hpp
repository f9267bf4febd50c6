#pragma once

#include "widgets/screen/screen.hpp"

#include <cstdint>
#include <optional>
#include <string>

#include <nlohmann/json_fwd.hpp>

namespace huffviz::app {

/// Text that is not UTF-8 is mended, since a script cannot take it.
std::string json_for_page(const nlohmann::json& value);

/// Keeps the document in step with the canvas, for screen readers and for fingers. It tells only what has changed.
class PageMirror {
public:
    /// The code table is long, and waits until nothing moves.
    void update(const ui::Session& session, const ui::Screen& screen, bool is_at_rest);

private:
    std::optional<std::uint64_t> revision_;
    std::optional<std::uint64_t> edition_;
    ui::Gui::Elements elements_;
};

} // namespace huffviz::app
