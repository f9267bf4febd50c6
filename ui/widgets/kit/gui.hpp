#pragma once

#include "lessons/session.hpp"
#include "text/editor.hpp"
#include "widgets/kit/element.hpp"
#include "widgets/kit/field_history.hpp"
#include "widgets/kit/painter.hpp"
#include "widgets/kit/window_fit.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

namespace huffviz::ui {

/// What the user did to a widget in this frame.
struct Interaction {
    WidgetId id = 0;
    bool hovered = false;
    bool held = false;    ///< The mouse went down on it and is still down.
    bool clicked = false; ///< The mouse went down on it just now.
    bool pressed = false; ///< By a whole click, or by Enter or Space while it has the focus.
    bool focused = false;
};

/// What the field that has the focus remembers between frames.
struct FieldMemory {
    WidgetId owner = 0;
    Editor editor;
    std::size_t first = 0; ///< The first byte, or the first line, in sight.
    bool dragging = false;
    std::vector<std::string_view> lines; ///< Into the editor's text; empty when out of date.
    FieldHistory history;
};

/// One frame's worth of widgets: they read the model through it, and hand it the actions that the user asked for.
///
/// Dear ImGui provides the windows, the mouse, scrolling and drawing. The keyboard is routed here, because the arrow
/// keys belong to the transport and Tab must reach every control in every version of ImGui.
class Gui {
public:
    Gui(const Session& session, Host& host);
    Gui(const Gui&) = delete;
    Gui& operator=(const Gui&) = delete;
    ~Gui();

    void begin_frame(const FrameInput& input);
    /// Gives the actions of the frame.
    Actions end_frame();

    [[nodiscard]] const Session& session() const { return session_; }
    [[nodiscard]] const Model& model() const { return session_.model(); }
    [[nodiscard]] const Catalogue& say() const { return model().say(); }
    [[nodiscard]] const Theme& theme() const { return Theme::of(model().preferences.theme); }
    [[nodiscard]] Rect screen() const {
        return {0, 0, input_.pixels.w / paint.scale(), input_.pixels.h / paint.scale()};
    }
    [[nodiscard]] const WindowFit& fit() const { return fit_; }
    [[nodiscard]] float control_height() const { return fit_.control_height; }
    [[nodiscard]] Point mouse() const { return input_.mouse * (1 / paint.scale()); }
    [[nodiscard]] const FrameInput& input() const { return input_; }

    /// Actions take effect after the frame.
    void dispatch(Action action) { actions_.push_back(std::move(action)); }
    void dispatch(const Actions& actions) { actions_.insert(actions_.end(), actions.begin(), actions.end()); }
    /// Dispatches the preferences with one member changed.
    template <typename T>
    void prefer(T Preferences::*member, T value) {
        Preferences preferences = model().preferences;
        preferences.*member = value;
        dispatch(preferences);
    }

    /// Whether this key was pressed and nothing has taken it yet; if so, takes it. Only the top layer gets keys.
    bool take(Key key, bool ctrl = false);
    [[nodiscard]] bool shift() const { return input_.key && input_.key->shift; }

    /// Makes a rectangle respond to the mouse and, if `tab_stop`, to the keyboard. `name` is its ImGui id.
    Interaction interact(std::string_view name, Rect rect, bool tab_stop = true);
    /// For what has its own way with the mouse: joins the Tab order, and says whether it has the focus.
    bool tab_stop(WidgetId id);
    [[nodiscard]] static WidgetId id_of(std::string_view name);
    [[nodiscard]] WidgetId focused() const { return focus_; }
    /// Gives a widget the keyboard; 0 gives it back to the transport.
    void focus(WidgetId id);
    void focus_ring(Rect rect, float radius);

    /// A rectangle at ImGui's cursor, for laying out a dialog from the top. A width of 0 takes the rest of the row.
    /// The cursor moves when a widget is put there, or by skip().
    [[nodiscard]] static Rect next(Size size);
    static void skip(Rect rect);
    /// Lets a finger drag the present ImGui window up and down. Such a drag presses nothing.
    void scroll_by_finger();

    /// A sheet above everything else that takes the mouse and the keys: what menus and dialogs are made of.
    /// `place` gets the height of the content, and says where the sheet goes. One as large as the screen has no rim.
    void begin_layer(std::string_view name, const std::function<Rect(float)>& place, float padding, bool dim);
    /// True if the user clicked outside the sheet or pressed Esc.
    bool end_layer();
    [[nodiscard]] bool on_top_layer() const { return layer_ == top_layer_; }

    /// Whether a key or a click went to a sheet in this frame. It may have closed, or opened another.
    [[nodiscard]] bool top_layer_was_used() const { return top_layer_was_used_; }

    /// What the top layer drew in the last frame, in real pixels. Listed only in a page.
    struct Elements {
        std::vector<Element> list;
        WidgetId focus = 0;
        bool is_modal = false;
        bool at_first = false; ///< Whether Shift+Tab would leave the Tab order,
        bool at_last = false;  ///< and whether Tab would.
        bool operator==(const Elements&) const = default;
    };
    [[nodiscard]] const Elements& elements() const { return elements_; }
    void expose(Element element);

    /// Asks for another frame within this many seconds.
    void redraw_in(double seconds) { redraw_in_ = std::min(redraw_in_, seconds); }
    [[nodiscard]] double next_redraw() const { return redraw_in_; }
    /// Whether the frame only served to measure something, and is not fit to be shown.
    [[nodiscard]] bool provisional() const { return provisional_ || !paint.complete(); }

    Host& host;
    Painter paint;
    FieldMemory field;
    WidgetId open_menu = 0;
    bool is_in_page = false; ///< A browser zooms, and reads the screen aloud.

private:
    struct Sheet {
        WidgetId id = 0;
        Rect rect;
        float padding = 0;
        bool dismissed = false;
    };
    void move_focus(int by);
    void end_edit_if_over();

    const Session& session_;
    FrameInput input_;
    WindowFit fit_;
    bool key_taken_ = false;
    bool top_layer_was_used_ = false;
    bool finger_scrolls_ = false;
    Actions actions_;
    WidgetId focus_ = 0;
    WidgetId edit_focus_ = 0; ///< As of the last frame.
    bool focus_is_new_ = false;
    bool reveal_focus_ = false;
    std::vector<WidgetId> tab_order_;
    Elements elements_;
    int elements_layer_ = 0;
    std::vector<Sheet> sheets_;
    std::unordered_map<WidgetId, float> sheet_heights_;
    int layer_ = 0;     ///< Of the sheet being drawn, counted in drawing order; 0 is the page.
    int layers_ = 0;    ///< Begun in this frame.
    int top_layer_ = 0; ///< As of the last frame.
    std::vector<int> outer_layers_;
    double redraw_in_ = 0;
    bool provisional_ = false;
};

} // namespace huffviz::ui
