#include "widgets/input/folder_view.hpp"

#include "base/paths.hpp"
#include "base/unicode.hpp"
#include "text/spelling.hpp"
#include "widgets/kit/imgui_port.hpp"
#include "widgets/kit/widgets.hpp"

#include <algorithm>
#include <cctype>
#include <iterator>
#include <system_error>
#include <utility>

namespace huffviz::ui {
namespace {

float entry_height(const Gui& gui) {
    return gui.fit().touch ? finger_height : 32;
}

void draw_entry_icon(Gui& gui, Point centre, bool is_file) {
    if (is_file) {
        gui.paint.box(Rect::around(centre, {14, 18}), {gui.theme().muted, {}}, 2, 1.4F);
    } else {
        gui.paint.fill(Rect::around(centre + Point{-5, -5}, {10, 7}), gui.theme().x.ink, 2);
        gui.paint.fill(Rect::around(centre + Point{0, 1}, {20, 14}), gui.theme().x.ink, 2);
    }
}

} // namespace

void FolderView::show(const std::filesystem::path& folder) {
    constexpr std::size_t most_entries = 20'000; // Reading more would hold up the window.
    std::error_code error;
    *this = {};
    folder_ = real_path(folder);
    is_new_ = true;
    std::filesystem::directory_iterator next(folder, error);
    for (; !error && next != end(next) && entries_.size() < most_entries; next.increment(error)) {
        if (const std::string name = next->path().filename().string(); !name.starts_with('.')) {
            std::error_code ignored;
            Entry& entry = entries_.emplace_back(Entry{!next->is_directory(ignored), name, name});
            std::ranges::transform(name, entry.folded.begin(), [](unsigned char c) { return std::tolower(c); });
        }
    }
    std::ranges::sort(entries_);
    if (error) {
        folder_ = folder;
        note_ = {"file.read_failed", {{"path", valid_utf8(folder.filename().string())}, {"reason", error.message()}}};
    } else if (next != end(next)) {
        note_ = {"chooser.crowded", {{"count", count_text(most_entries)}}};
    } else if (entries_.empty()) {
        note_ = {"chooser.empty"};
    }
}

std::optional<FolderView::Pick> FolderView::frame(Gui& gui, float height) {
    const Rect rect = Gui::next({0, height});
    gui.paint.box(rect, {gui.theme().rule, {}}, 6, 1);
    Rect body = rect.inset(4, 4);
    if (note_) {
        gui.paint.text(body.cut_top(entry_height(gui)).inset(10, 0), gui.say()(*note_), {body_font, gui.theme().muted});
    }
    ImGui::SetCursorScreenPos(port::vec(body.origin()));
    ImGui::BeginChild("entries", port::vec(body.size()));
    gui.scroll_by_finger();
    if (std::exchange(is_new_, false)) {
        ImGui::SetScrollY(0);
        gui.redraw_in(0);
    }
    std::optional<Pick> pick = take_arrows(gui, body.h);
    const float top = body.y - ImGui::GetScrollY();
    for (auto i = static_cast<std::size_t>(ImGui::GetScrollY() / entry_height(gui));
         i < entries_.size() && top + px(i) * entry_height(gui) < body.bottom(); ++i) {
        if (std::optional<Pick> clicked =
                row(gui, i, {body.x, top + px(i) * entry_height(gui), body.w - 12, entry_height(gui)})) {
            pick = std::move(clicked);
        }
    }
    Gui::skip({body.x, top, 1, px(entries_.size()) * entry_height(gui)});
    ImGui::EndChild();
    Gui::skip(rect);
    return pick;
}

std::optional<FolderView::Pick> FolderView::take_arrows(Gui& gui, float height) {
    const auto page = static_cast<std::ptrdiff_t>(height / entry_height(gui));
    for (const auto& [key, by] :
         {std::pair(Key::page_up, -page), {Key::up, -1}, {Key::down, 1}, {Key::page_down, page}}) {
        if (!entries_.empty() && gui.take(key)) {
            const std::ptrdiff_t from = picked_ ? static_cast<std::ptrdiff_t>(*picked_) : -1;
            picked_ = static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(from + by, 0, std::ssize(entries_) - 1));
            const float y = px(*picked_) * entry_height(gui);
            ImGui::SetScrollY(std::clamp(ImGui::GetScrollY(), y + entry_height(gui) - height, y));
            return Pick{entries_[*picked_].name};
        }
    }
    return std::nullopt;
}

std::optional<FolderView::Pick> FolderView::row(Gui& gui, std::size_t index, Rect rect) {
    const Entry& entry = entries_[index];
    const Interaction use = gui.interact("entry" + std::to_string(index), rect, false);
    if (use.hovered || picked_ == index) {
        gui.paint.fill(rect, picked_ == index ? gui.theme().x.fill : gui.theme().track, 6);
    }
    draw_entry_icon(gui, rect.cut_left(40).centre(), entry.is_file);
    gui.paint.text(rect, valid_utf8(entry.name), {body_font, gui.theme().text});
    if (!use.clicked) {
        return std::nullopt;
    }
    return Pick{entry.name, std::exchange(picked_, index) == index && ImGui::IsMouseDoubleClicked(0)};
}

} // namespace huffviz::ui
