#pragma once

#include "widgets/screen/bars.hpp"
#include "widgets/screen/canvas.hpp"
#include "widgets/screen/caption.hpp"
#include "widgets/screen/class_dialog.hpp"
#include "widgets/screen/control_bar.hpp"
#include "widgets/screen/table_panel.hpp"

#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace huffviz::ui {

/// Everything in the window. It draws a session into ImGui's draw data, and applies the user's actions to it.
class Screen {
public:
    Screen(Session& session, Host& host);

    struct Result {
        Colour background; ///< To clear to, which is far cheaper than drawing it.
        bool fit_to_show = true;
        double redraw_in = 0; ///< In seconds; infinite at rest.
        /// The keyboard is passing to or from a dialog or a menu. That takes the next frame, which must get no key.
        bool keyboard_moves = false;
    };
    Result frame(const FrameInput& input);

    void add(std::unique_ptr<Feature> feature) { features_.push_back(std::move(feature)); }
    /// Turns on the listing of each frame's texts and widgets.
    void list_drawn() { gui_.paint.lists_drawn = true; }
    [[nodiscard]] const std::vector<Drawn>& drawn() const { return gui_.paint.drawn(); }

    /// An embedded page shows only the picture, its caption and the step buttons.
    void run_in_page(bool is_embedded) {
        gui_.is_in_page = true;
        is_embedded_ = is_embedded;
    }
    [[nodiscard]] const Gui::Elements& elements() const { return gui_.elements(); }

    /// For how long presenter mode shows its keys.
    double hint_seconds = 4;

private:
    void page();
    // The frame's arrangements.
    void with_side_panel(Rect area);
    void stacked(Rect area);
    void with_side_column(Rect area);
    void presentation(Rect area);
    void table_sheet(Rect area);
    void embedded(Rect area);

    /// These cut their room off `area`.
    void bar(Rect& area, float side_panel_width = 0);
    void caption(Rect& area, Size margins, float height, float font_size);
    void banner(Rect& area);

    /// The news, the controls and the picture.
    void lesson(Rect area);
    void presenter_line(Rect line);
    /// Whether the table has no weight yet, so that the tree would be that of the last one.
    [[nodiscard]] bool awaits_table() const;
    void keep_time();

    Session& session_;
    Gui gui_;
    Canvas canvas_;
    TablePanel table_;
    Timeline timeline_;
    ControlBar controls_;
    Caption caption_;
    ClassDialog class_dialog_;
    std::vector<std::unique_ptr<Feature>> features_;
    Services services_;                   ///< After the features, so that its jobs end before they do.
    std::uint64_t revision_ = UINT64_MAX; ///< Of the session, when the controls and the caption were asked for.
    std::optional<SymbolIndex> pointed_;
    bool is_embedded_ = false;
    bool shows_table_sheet_ = false;
    bool awaited_table_ = false;
    std::optional<double> hints_end_;
    std::optional<double> next_tick_;
};

} // namespace huffviz::ui
