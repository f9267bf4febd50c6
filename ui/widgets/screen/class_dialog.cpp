#include "widgets/screen/class_dialog.hpp"

#include "lessons/deck.hpp"
#include "text/spelling.hpp"
#include "widgets/kit/widgets.hpp"
#include "widgets/screen/bars.hpp"
#include "widgets/screen/class_menu.hpp"

#include <algorithm>
#include <iterator>
#include <memory>
#include <optional>
#include <string_view>
#include <utility>

namespace huffviz::ui {

void ClassDialog::frame(Gui& gui) {
    if (gui.model().dialog != Dialog::classes) {
        lines_.clear();
        return;
    }
    if (std::exchange(edition_, gui.session().edition()) != gui.session().edition() || lines_.empty()) {
        refresh(gui.model());
    }
    dialog(gui, Dialog::classes, gui.say()("class.arrange_title"), 720, [&] {
        head(gui);
        for (std::size_t i = 0; i < lines_.size(); ++i) {
            if (line(gui, i)) {
                gui.dispatch(RunningOrder{std::string(RunningOrder::own_name), ticked_topics()});
            }
        }
        Gui::skip(Gui::next({})); // Under the last line, which reaches below the cursor.
    });
}

void ClassDialog::refresh(const Model& model) {
    auto order = model.states.get<RunningOrder>();
    if (order.name.empty()) {
        order.name = order.own.empty() ? shipped_classes().front().name : RunningOrder::own_name;
    }
    name_ = order.name;
    Model with_class = model;
    with_class.states.set(order);
    const ClassTopics topics = class_topics(with_class);
    if (lines_.empty() || topics != ticked_topics()) {
        lines_.clear();
        for (const ClassTopic& topic : topics) {
            lines_.push_back({topic, topic_title(topic, model), true});
        }
        for (const ClassTopic& topic : all_topics(model)) {
            if (std::ranges::count(topics, topic.name(), &ClassTopic::name) == 0) {
                lines_.push_back({topic, topic_title(topic, model)});
            }
        }
    }
    const std::unique_ptr<Lesson> deck = topics.empty() ? nullptr : deck_of(topics, model);
    clicks_ = deck ? deck->last_step() : 0;
    for (Line& line : lines_) {
        const Chapter* const chapter =
            line.ticked ? &deck->chapter_at(deck->step_of({line.topic.name()}).value_or(0)) : nullptr;
        line.has_strides = chapter != nullptr && chapter->part<Strides>() != nullptr && chapter->last_step() > 0;
    }
}

ClassTopics ClassDialog::ticked_topics() const {
    ClassTopics topics;
    for (const Line& line : lines_) {
        if (line.ticked) {
            topics.push_back(line.topic);
        }
    }
    return topics;
}

void ClassDialog::head(Gui& gui) const {
    const Catalogue& say = gui.say();
    const bool has_topics = std::ranges::any_of(lines_, &Line::ticked);
    {
        Flow flow(gui.control_height());
        const ShippedClass* const shipped = find_class(name_);
        const auto choose = [&](std::string_view name) { gui.dispatch(choosing_class(name, gui.model())); };
        menu(gui, "class", say(shipped != nullptr ? shipped->title : "class.own"), flow.place(366), 320,
             [&] { class_items(gui, name_, choose); });
        const auto offer = [&](const char* name, const std::string& label, bool primary, const Actions& then) {
            if (button(gui, name, label, flow.place(button_width(label)),
                       {.primary = primary, .enabled = has_topics})) {
                gui.dispatch(starting_class(name_, gui.model()));
                gui.dispatch(then);
            }
        };
        offer("give", say("window.present"), true, {Dialog::none, Present{}});
        offer("export_class", say("class.export"), false, {Dialog::export_lesson});
    }
    paragraph(gui, say("class.about", {{"clicks", count_text(clicks_)}}), TextStyle{body_font, gui.theme().muted});
}

bool ClassDialog::line(Gui& gui, std::size_t index) {
    Line& line = lines_[index];
    const std::string name = line.topic.name();
    const Rect whole = Gui::next({0, gui.control_height()});
    Rect row = whole;
    const float arrow_width = line.ticked ? whole.h : 0;
    const Rect down = row.cut_right(arrow_width);
    const Rect up = row.cut_right(arrow_width);
    const bool is_wide = row.w > 450;
    const Rect strides = row.cut_right(line.has_strides ? (is_wide ? 190.0F : 110.0F) : 0);
    bool changed = toggle(gui, "tick/" + name, line.title, line.ticked, row);
    line.ticked ^= changed;
    if (line.has_strides) {
        const Stride now = line.topic.stride.value_or(gui.model().preferences.stride);
        const std::string stride = stride_title(now, gui.say());
        menu(gui, "stride/" + name, is_wide ? gui.say()("window.step_by", {{"stride", stride}}) : stride, strides, 200,
             [&] {
                 if (const std::optional<Stride> chosen = stride_items(gui, now)) {
                     line.topic.stride = chosen;
                     changed = true;
                 }
             });
    }
    if (arrow_width > 0) {
        const bool rises = button(gui, "up/" + name, "", up, {.quiet = true, .icon = Icon::up});
        const bool falls = button(gui, "down/" + name, "", down, {.quiet = true, .icon = Icon::down});
        changed |= (rises || falls) && move(index, rises ? -1 : 1);
    }
    Gui::skip({whole.x, whole.y, whole.w, whole.h - 9}); // Closer than paragraphs.
    return changed;
}

bool ClassDialog::move(std::size_t index, std::ptrdiff_t direction) {
    for (auto other = static_cast<std::ptrdiff_t>(index) + direction; other >= 0 && other < std::ssize(lines_);
         other += direction) {
        if (Line& neighbour = lines_[static_cast<std::size_t>(other)]; neighbour.ticked) {
            std::swap(neighbour, lines_[index]);
            return true;
        }
    }
    return false;
}

} // namespace huffviz::ui
