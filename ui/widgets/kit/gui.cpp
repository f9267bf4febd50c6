#include "widgets/kit/gui.hpp"

#include "widgets/kit/imgui_port.hpp"

#include <cmath>
#include <iterator>
#include <string>

namespace huffviz::ui {
namespace {

void begin_full_window(const std::string& name, Rect screen, ImGuiWindowFlags flags) {
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize({std::ceil(screen.w), std::ceil(screen.h)}); // ImGui would round down.
    ImGui::Begin(name.c_str(), nullptr,
                 flags | ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBackground |
                     ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoNav | ImGuiWindowFlags_NoSavedSettings);
}

Rect kept_within(Rect rect, Rect room) {
    rect.w = std::min(rect.w, room.w);
    rect.h = std::min(rect.h, room.h);
    rect.x = std::floor(std::max(std::min(rect.x, room.right() - rect.w), room.x));
    rect.y = std::floor(std::max(std::min(rect.y, room.bottom() - rect.h), room.y));
    return rect;
}

void set_style(const Theme& theme) {
    ImGuiStyle& style = ImGui::GetStyle();
    style.WindowPadding = {0, 0};
    style.WindowBorderSize = 0;
    style.ItemSpacing = {8, 10};
    style.ScrollbarSize = 10;
    style.AntiAliasedLinesUseTex = false;
    style.Colors[ImGuiCol_ScrollbarBg] = {};
    style.Colors[ImGuiCol_ScrollbarGrab] = ImColor(port::packed(theme.faint));
    style.Colors[ImGuiCol_ScrollbarGrabHovered] = ImColor(port::packed(theme.muted));
    style.Colors[ImGuiCol_ScrollbarGrabActive] = ImColor(port::packed(theme.text));
}

} // namespace

Gui::Gui(const Session& session, Host& host) : host(host), paint(host), session_(session) {
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
}

Gui::~Gui() {
    ImGui::DestroyContext();
}

void Gui::begin_frame(const FrameInput& input) {
    ImGuiIO& io = ImGui::GetIO();
    io.DeltaTime = std::max(static_cast<float>(input.time - input_.time), 1e-4F);
    reveal_focus_ = reveal_focus_ || input.pixels != input_.pixels; // As when a phone shows its keyboard.
    input_ = input;
    fit_ = model().presenting ? fit_presentation(input.pixels, input.display_scale)
                              : fit_window(input.pixels, input.display_scale, model().preferences.scale, !is_in_page);
    const float scale = fit_.scale;
    paint.begin_frame(scale);
    io.DisplaySize = port::vec(screen().size());
    io.DisplayFramebufferScale = {scale * 1.00001F, scale * 1.00001F}; // The back end rounds the product down.
    port::feed_mouse(mouse(), input.mouse_down, input.wheel);
    set_style(theme());
    key_taken_ = provisional_ = false;
    redraw_in_ = INFINITY;
    layer_ = layers_ = 0;
    tab_order_.clear();
    elements_ = {};
    elements_layer_ = 0;
    if (input.focused && *input.focused != focus_) {
        focus(*input.focused);
    }
    ImGui::NewFrame();
    if (ImGui::IsMouseClicked(0)) {
        focus_ = 0; // A field that is clicked takes it back.
        finger_scrolls_ = false;
    }
    begin_full_window("page", screen(), ImGuiWindowFlags_NoBringToFrontOnFocus);
    paint.interpolate(false);
}

/// A click, Enter or a move of the focus parts two steps of undo.
void Gui::end_edit_if_over() {
    const bool has_moved = std::exchange(edit_focus_, focus_) != focus_;
    const bool is_over = has_moved || ImGui::IsMouseClicked(0) || (input_.key && input_.key->key == Key::enter);
    if (is_over && (model().editing || model().typing) && std::ranges::none_of(actions_, is_one_of<EndEdit>)) {
        actions_.insert(actions_.begin(), EndEdit{});
    }
}

Actions Gui::end_frame() {
    // In a frame where a sheet opens or closes, the Tab order is not yet the top layer's.
    if (!std::exchange(focus_is_new_, false) && layers_ == top_layer_ && std::ranges::count(tab_order_, focus_) == 0) {
        focus_ = 0;
    }
    layer_ = top_layer_;
    if (take(Key::tab)) {
        move_focus(shift() ? -1 : 1);
    } else if (top_layer_ > 0 && take(Key::down)) {
        move_focus(1);
    } else if (top_layer_ > 0 && take(Key::up)) {
        move_focus(-1);
    }
    const bool typed = field.owner != 0 && input_.key && input_.key->key < Key::left;
    const bool clicked = ImGui::IsMouseClicked(0) || ImGui::IsMouseReleased(0) || input_.pressed;
    top_layer_was_used_ = top_layer_ > 0 && (clicked || (key_taken_ && !typed));
    if (field.owner != focus_) {
        field.owner = 0;
    }
    elements_.focus = focus_;
    elements_.is_modal = layers_ > 0;
    elements_.at_first = layers_ == 0 && (focus_ == 0 || tab_order_.empty() || focus_ == tab_order_.front());
    elements_.at_last = layers_ == 0 && (tab_order_.empty() || focus_ == tab_order_.back());
    end_edit_if_over();
    if (std::exchange(top_layer_, layers_) != layers_) {
        redraw_in(0);
    }
    if (layers_ == 0) {
        sheet_heights_.clear();
    }
    ImGui::Dummy({}); // Newer versions want an item after the cursor was last set.
    ImGui::End();
    ImGui::Render();
    return std::exchange(actions_, {});
}

bool Gui::take(Key key, bool ctrl) {
    const bool taken =
        !key_taken_ && on_top_layer() && input_.key && input_.key->key == key && input_.key->ctrl == ctrl;
    key_taken_ = key_taken_ || taken;
    return taken;
}

WidgetId Gui::id_of(std::string_view name) {
    return ImGui::GetID(name.data(), name.data() + name.size());
}

bool Gui::tab_stop(WidgetId id) {
    if (layer_ >= top_layer_) {
        tab_order_.push_back(id);
    }
    return focus_ == id;
}

Interaction Gui::interact(std::string_view name, Rect rect, bool is_tab_stop) {
    Interaction result{.id = id_of(name)};
    ImGui::SetCursorScreenPos(port::vec(rect.origin()));
    result.pressed =
        ImGui::InvisibleButton(std::string(name).c_str(), {std::max(rect.w, 1.0F), std::max(rect.h, 1.0F)}) &&
        !finger_scrolls_;
    result.hovered = ImGui::IsItemHovered();
    result.held = ImGui::IsItemActive();
    result.clicked = ImGui::IsItemActivated();
    result.focused = is_tab_stop && tab_stop(result.id);
    if (result.focused && std::exchange(reveal_focus_, false) && ImGui::GetScrollMaxY() > 0 &&
        ImGui::GetWindowHeight() < screen().h) {
        const float top = ImGui::GetWindowPos().y;
        if (rect.y < top || rect.bottom() > top + ImGui::GetWindowHeight()) {
            ImGui::SetScrollHereY();
        }
    }
    if (result.focused && field.owner != result.id && (take(Key::enter) || take(Key::space))) {
        result.pressed = true;
    }
    result.pressed = result.pressed || (input_.pressed == result.id && on_top_layer());
    if (paint.lists_drawn) {
        paint.note_drawn("#" + std::string(name), rect);
    }
    return result;
}

void Gui::expose(Element element) {
    if (!is_in_page || layer_ < elements_layer_ || (element.id == 0 && element.name.empty())) {
        return;
    }
    std::vector<Element>& list = elements_.list;
    if (std::exchange(elements_layer_, layer_) < layer_) {
        list.clear();
    }
    // A widget's label is part of it.
    if (element.role != Element::Role::text || list.empty() || list.back().name != element.name) {
        element.rect = element.rect.magnified({}, paint.scale());
        list.push_back(std::move(element));
    }
}

void Gui::focus(WidgetId id) {
    focus_ = id;
    focus_is_new_ = reveal_focus_ = true;
    redraw_in(0);
}

void Gui::move_focus(int by) {
    const auto count = std::ssize(tab_order_);
    if (count > 0) {
        const auto at = std::ranges::find(tab_order_, focus_) - tab_order_.begin();
        focus(tab_order_[static_cast<std::size_t>(at == count && by > 0 ? 0 : (at + by + count) % count)]);
    }
}

void Gui::focus_ring(Rect rect, float radius) {
    paint.box(rect.inset(-1.5F, -1.5F), {theme().x.ink, {}}, radius + 1.5F, 2.5F);
}

Rect Gui::next(Size size) {
    const ImVec2 at = ImGui::GetCursorScreenPos();
    return {at.x, at.y, size.w > 0 ? size.w : ImGui::GetContentRegionAvail().x - 4, size.h};
}

void Gui::skip(Rect rect) {
    ImGui::SetCursorScreenPos(port::vec(rect.origin()));
    ImGui::Dummy(port::vec(rect.size()));
}

void Gui::scroll_by_finger() {
    constexpr float least_drag = 10;
    const ImGuiIO& io = ImGui::GetIO();
    const Rect window{ImGui::GetWindowPos().x, ImGui::GetWindowPos().y,
                      ImGui::GetWindowWidth() - ImGui::GetStyle().ScrollbarSize, ImGui::GetWindowHeight()};
    const bool began_here = on_top_layer() && window.contains(Point{io.MouseClickedPos[0].x, io.MouseClickedPos[0].y});
    if ((fit_.touch || is_in_page) && began_here && ImGui::GetScrollMaxY() > 0 &&
        ImGui::IsMouseDragging(0, least_drag)) {
        ImGui::SetScrollY(ImGui::GetScrollY() - io.MouseDelta.y);
        finger_scrolls_ = true;
        focus_ = 0;
    }
}

void Gui::begin_layer(std::string_view name, const std::function<Rect(float)>& place, float padding, bool dim) {
    outer_layers_.push_back(std::exchange(layer_, ++layers_));
    begin_full_window("layer/" + std::string(name), screen(), 0);
    Sheet sheet{.id = id_of(name), .padding = padding};
    const auto known = sheet_heights_.find(sheet.id);
    sheet.rect = place(known == sheet_heights_.end() ? screen().h : known->second);
    if (sheet.rect == screen()) {
        paint.fill(screen().inset(-1, -1), theme().page);
    } else {
        sheet.rect = kept_within(sheet.rect, screen().inset(7, 7));
        if (dim) {
            paint.fill(screen(), {10, 14, 22, 110});
        }
        paint.fill(sheet.rect.inset(-3, -3).moved({0, 3}), {10, 14, 22, 26}, 13);
        paint.box(sheet.rect, {theme().rule, theme().page}, 10, 1.2F);
    }
    // A dialog may hold typing, so only a menu gives way to a click beside it.
    sheet.dismissed = !dim && on_top_layer() && ImGui::IsMouseClicked(0) && !sheet.rect.contains(mouse());
    // The sheet's padding is inside the scrolling part, so that focus rings are not clipped.
    ImGui::SetCursorScreenPos(port::vec(sheet.rect.origin() + Point{0, padding - 4}));
    ImGui::BeginChild(sheet.id, {sheet.rect.w - padding + 4, sheet.rect.h - 2 * padding + 8});
    scroll_by_finger();
    ImGui::Indent(padding);
    ImGui::SetCursorPosY(4);
    sheets_.push_back(sheet);
}

bool Gui::end_layer() {
    const Sheet sheet = sheets_.back();
    sheets_.pop_back();
    const float height = std::ceil(ImGui::GetCursorPosY() - ImGui::GetStyle().ItemSpacing.y - 4 + 2 * sheet.padding);
    if (std::abs(std::exchange(sheet_heights_[sheet.id], height) - height) > 1.5F) {
        provisional_ = true;
        redraw_in(0);
    }
    const bool dismissed = sheet.dismissed || take(Key::escape);
    ImGui::SetCursorPosY(0);
    ImGui::Dummy({});
    ImGui::EndChild();
    ImGui::End();
    layer_ = outer_layers_.back();
    outer_layers_.pop_back();
    return dismissed;
}

} // namespace huffviz::ui
