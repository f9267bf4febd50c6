#include "lessons/homework/chapters.hpp"

#include "base/unicode.hpp"
#include "figures/words.hpp"
#include "homework/written_answers.hpp"
#include "lessons/list.hpp"
#include "lessons/practice/figures.hpp"
#include "lessons/practice/wording.hpp"
#include "scene/layout.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

/// Never larger than the question above it.
Figure homework_words(std::string name, std::string text, Colour ink, Align align = Align::centre) {
    Figure figure = text_figure(std::move(name), std::move(text), {{text_size::note}, ink, align});
    figure.stretch = align == Align::centre ? fills_width : Size{2, 1};
    figure.most_zoom = text_size::large / text_size::body;
    return std::move(figure).in_own_row();
}

/// Asks who the student is.
class HomeworkCover final : public HomeworkChapter {
public:
    using HomeworkChapter::HomeworkChapter;

    [[nodiscard]] std::string position(std::size_t /*step*/) const override { return say_("homework.your_id"); }

    [[nodiscard]] std::string caption(std::size_t /*step*/) const override {
        if (state_.student.id.size() > longest_id) {
            return say_("homework.id_too_long");
        }
        const bool has_answers = !std::ranges::all_of(state_.answers, &std::string::empty);
        return say_(has_answers ? "homework.id_changes_table" : "homework.type_id");
    }

    [[nodiscard]] Scene scene(std::size_t /*step*/, const View& view) const override {
        std::string list;
        for (const Topic topic : state_.homework.topics) {
            list += (list.empty() ? "" : " · ") + topic_name(topic, say_);
        }
        return page(view, subject(),
                    {homework_words("questions", list, view.theme.text),
                     homework_words("about_homework", say_("homework.cover_text"), view.theme.muted)});
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override {
        Control start = Control::button("start", say_("practice.start"), {StepBy{1}}, true);
        start.enabled = state_.has_id();
        const auto field = [&](const char* name, const char* label, std::string Student::*member) {
            Control made = Control::field(name, say_(label), state_.student.*member,
                                          [state = state_, member](const std::string& text) {
                                              HomeworkState edited = state;
                                              edited.student.*member = text;
                                              return Actions{edited};
                                          });
            made.actions = start.enabled ? start.actions : Actions{};
            made.is_answer = member == &Student::id;
            return made;
        };
        return {field("student_id", "homework.your_id", &Student::id),
                field("student_name", "practice.sheet_name", &Student::name), start};
    }
};

/// Lists the answers as they will be handed in.
class HomeworkSummary final : public HomeworkChapter {
public:
    using HomeworkChapter::HomeworkChapter;

    [[nodiscard]] std::string position(std::size_t /*step*/) const override { return say_("homework.hand_in"); }

    [[nodiscard]] std::string caption(std::size_t /*step*/) const override {
        const auto open =
            std::ranges::count_if(state_.homework.topics, [&](Topic t) { return state_.answer(t).empty(); });
        return open == 0 ? say_("homework.ready") : say_("homework.still_open", {{"count", open}});
    }

    [[nodiscard]] Scene scene(std::size_t /*step*/, const View& view) const override {
        // Many answers fit only if each is short.
        const std::size_t longest = state_.homework.topics.size() > 6 ? 24 : 90;
        std::string list;
        for (std::size_t number = 1; const Topic topic : state_.homework.topics) {
            const std::string& answer = state_.answer(topic);
            const std::string shown = answer.empty() ? say_("homework.no_answer") : shortened(answer, longest);
            list += (list.empty() ? "" : "\n") + std::to_string(number++) + ".  " +
                    say_("homework.about_question", {{"question", topic_name(topic, say_)}, {"text", shown}});
        }
        return page(view, say_("homework.answers_of", {{"id", state_.student.id}}),
                    {homework_words("answers", list, view.theme.text, Align::left)});
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override {
        return {Control::button("hand_in", say_("homework.hand_in"), {Dialog::hand_in}, true)};
    }
};

/// The questions appear once there is an id to make them from.
Contents homework_contents(const Model& model) {
    const Catalogue& say = model.say();
    const HomeworkState state = model.states.get<HomeworkState>();
    if (state.homework.topics.empty() || !check_homework(state.homework)) {
        return {{.name = "welcome", .title = say("homework.title"), .make = make_homework_welcome}};
    }
    Contents contents{{.name = "id", .title = say("homework.your_id"), .make = make_chapter<HomeworkCover>}};
    const auto add = [&](std::string_view name, std::string title, decltype(ChapterEntry::make) make) {
        contents.push_back({std::string(name), std::move(title), std::move(make), false, true});
    };
    if (!state.has_id()) {
        return contents;
    }
    for (const Topic topic : state.homework.topics) {
        add(key_of(topic), topic_name(topic, say), [topic](const Model& now) {
            return topic == Topic::build ? make_homework_tree(now) : make_homework_question(now, topic);
        });
    }
    add("hand_in", say("homework.hand_in"), make_chapter<HomeworkSummary>);
    return contents;
}

} // namespace

std::string HomeworkChapter::subject() const {
    const std::string& title = state_.homework.title;
    return title.empty() ? say_("homework.sheet_title") : shortened(valid_utf8(title), 60);
}

Scene HomeworkChapter::page(const View& view, std::string question, std::vector<Figure> figures) {
    Figure words =
        text_figure("question", std::move(question), {{text_size::body, Face::bold}, view.theme.text, Align::centre});
    words.most_zoom = text_size::large / text_size::body;
    figures.insert(figures.begin(), main_figure(std::move(words)).in_own_row());
    Scene scene = lay_out(unlit(view), figures);
    forget_symbols(scene);
    return scene;
}

std::string HomeworkChapter::position_of(Topic topic) const {
    const std::vector<Topic>& topics = state_.homework.topics;
    return say_("practice.position",
                {{"number", std::ranges::find(topics, topic) - topics.begin() + 1}, {"count", topics.size()}});
}

Control HomeworkChapter::next_button(bool stands_out) const {
    return Control::button("next", say_("practice.next"), {StepBy{1}}, stands_out);
}

LessonKind homework_lesson() {
    return {.name = homework_lesson_name,
            .title = "homework.title",
            .contents = homework_contents,
            .keep = kept<HomeworkState>,
            .needs = [](const Work& /*work*/) { return Needs{.table = false}; },
            .is_quiz = true,
            .is_extra = true,
            .uses_table = false};
}

} // namespace huffviz::ui
