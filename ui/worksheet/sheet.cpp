#include "worksheet/sheet.hpp"

#include "base/unicode.hpp"
#include "export/pdf.hpp"
#include "lessons/practice/wording.hpp"
#include "practice/typed_numbers.hpp"
#include "worksheet/paper_figures.hpp"

#include <algorithm>
#include <cstddef>
#include <string_view>

namespace huffviz::ui {
namespace {

bool is_about_weights(Topic topic) {
    return topic <= Topic::cost || topic == Topic::ht_table;
}

std::string on_one_line(std::string_view text) {
    std::string line = shortened(valid_utf8(text), 80);
    std::ranges::replace_if(
        line, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
    return line;
}

/// For a student who answers in an online form. Empty where that is plain.
std::string how_to_type(Topic topic, const Catalogue& say) {
    switch (topic) {
    case Topic::build: return say("homework.type_build");
    case Topic::codewords: return say("homework.type_codewords");
    case Topic::ht_table: return say("homework.type_ht");
    default: return "";
    }
}

/// The questions or the answers of one exercise, written from the top down.
class Sheet {
public:
    enum class Side { questions, answers };

    Sheet(const Exercise& exercise, const SheetHeading& heading, Side side, const Catalogue& say)
        : exercise_(exercise), heading_(heading), key_(side == Side::answers), say_(say) {}

    /// The tree takes the room that the first page leaves. That page has all the questions if they leave enough, and
    /// otherwise goes as far as decoding.
    std::vector<Scene> lay_out() {
        constexpr float least_tree_height = 220;
        const std::vector<Topic>& topics = exercise_.topics;
        const float needed = is_asked(Topic::build) ? least_tree_height : 0;
        const std::size_t split =
            first_page(topics.size(), 0) >= needed
                ? topics.size()
                : static_cast<std::size_t>(std::ranges::lower_bound(topics, Topic::candidates) - topics.begin());
        first_page(split, first_page(split, 0));
        std::vector<Scene> pages;
        for (std::size_t i = split; i < topics.size(); ++i) {
            const Scene before = scene_;
            write_question(i);
            if (rest_.h < 0) {
                pages.push_back(before);
                start_page();
                write_question(i);
            }
        }
        pages.push_back(scene_);
        return pages;
    }

private:
    static constexpr float margin = 50;

    [[nodiscard]] bool is_asked(Topic topic) const { return std::ranges::count(exercise_.topics, topic) > 0; }

    /// Returns the height that is left.
    float first_page(std::size_t questions, float tree_height) {
        start_page();
        if (std::ranges::any_of(exercise_.topics, is_about_weights)) {
            take(print(figures().weights()));
        }
        for (std::size_t i = 0; i < questions; ++i) {
            write_question(i, tree_height);
        }
        return rest_.h - 0.01F; // Rounding must not push the last line off the page.
    }

    void start_page() {
        scene_ = {a4_page};
        rest_ = view_.area().inset(margin, margin);
        write_heading();
    }

    void write_question(std::size_t i, float tree_height = 0) {
        const Topic topic = exercise_.topics[i];
        take(10);
        write(ShapeId("question") / i, std::to_string(i + 1) + ".  " + question(topic),
              {{13.5F, Face::bold}, view_.theme.text});
        if (key_) {
            write(ShapeId("solution") / i, solution_text(exercise_, topic, say_), {{13}, view_.theme.text});
        } else if (heading_.student) {
            write(ShapeId("how to type") / i, how_to_type(topic, say_), {{11}, view_.theme.muted});
        }
        take(3);
        draw_figure(topic, tree_height);
    }

    [[nodiscard]] ExerciseFigures figures() const { return {exercise_, say_, view_}; }
    float print(const Figure& figure, float spacing = 1) { return print_figure(scene_, figure, rest_, spacing); }
    [[nodiscard]] Rect room(float height) const { return {rest_.x, rest_.y, rest_.w, height}; }
    void take(float height) { rest_.cut_top(height); }
    void write(ShapeId id, std::string_view text, const TextStyle& style) {
        take(text.empty() ? 0 : scene_.paragraph(id, room(a4_page.h), text, style));
    }

    [[nodiscard]] std::string question(Topic topic) const {
        if (topic != Topic::encode && topic != Topic::decode) {
            return question_text(exercise_, topic, say_);
        }
        const char* const decoding = is_asked(Topic::encode) ? "practice.sheet_decode" : "homework.sheet_decode_alone";
        return say_(topic == Topic::encode ? "practice.sheet_encode" : decoding,
                    {{"given", given_text(exercise_, topic)}});
    }

    void write_heading() {
        const Theme& theme = view_.theme;
        Rect top = rest_.cut_top(30);
        if (!key_ && !heading_.student) {
            const Rect name = top.cut_right(220);
            const float end =
                scene_.text_in("name", name, say_("practice.sheet_name"), {{13}, theme.muted}).rect.right();
            scene_.line("name line", {end + 6, name.bottom() - 8}, {name.right(), name.bottom() - 8}, theme.faint);
        }
        scene_.text_in("title", top, on_one_line(heading_.title), {{21, Face::bold}, theme.text});
        if (heading_.student) {
            write_student(*heading_.student);
        }
        write("note", table_note(exercise_, say_), {{11.5F}, theme.muted});
        for (std::size_t i = 0; i < heading_.notes.size(); ++i) {
            write(ShapeId("heading note") / i, heading_.notes[i], {{11.5F}, theme.muted});
        }
        take(10);
    }

    void write_student(const Student& student) {
        const TextStyle style{{15}, view_.theme.text};
        Rect line = rest_.cut_top(30);
        scene_.line("student rule", {line.x, line.bottom()}, line.corner(), view_.theme.faint);
        scene_.text_in("id", line.cut_left(line.w * 0.42F),
                       say_("homework.sheet_id", {{"id", on_one_line(student.id)}}), style);
        line.cut_left(12);
        scene_.text_in("name", line, say_("homework.sheet_name", {{"name", on_one_line(student.name)}}), style);
        take(6);
    }

    void draw_figure(Topic topic, float tree_height) {
        const ExerciseFigures figure = figures();
        if (topic == Topic::build) {
            if (key_ && tree_height > 0) {
                print_tree(scene_, figure.code_tree(true), room(tree_height).inset(0, 4), text_size::caption);
            }
            take(tree_height);
        } else if (topic == Topic::candidates) {
            take(print_candidates(scene_, figure, rest_, key_));
        } else if (topic == Topic::ht_table) {
            take(print(figure.ht_table(key_ ? model_answer(exercise_, topic) : AnswerLines{}), key_ ? 1 : 1.25F));
        } else if (topic == Topic::heap) {
            draw_heaps(figure);
        } else if (key_ && is_drill(topic)) {
            const float height = topic == Topic::longest ? 270.0F : topic == Topic::dummies ? 130.0F : 190.0F;
            print_tree(scene_, figure.drill_tree(topic), room(height));
            take(height);
        } else if (!key_) {
            const bool gives_code = topic == Topic::encode || (topic == Topic::decode && !is_asked(Topic::encode));
            take(gives_code ? print(figure.code()) : 0);
            take(topic >= Topic::mean_length ? print(figure.drill_given(topic)) : 0);
            take(is_drill(topic) ? 34 : 22);
            scene_.line(ShapeId("answer line") / static_cast<std::size_t>(topic), rest_.origin(),
                        {rest_.right(), rest_.y}, view_.theme.faint);
        }
    }

    void draw_heaps(const ExerciseFigures& figure) {
        const std::size_t slots = exercise_.heap.size();
        const std::vector<std::string> answer =
            key_ ? typed_items(model_answer(exercise_, Topic::heap).front()) : std::vector<std::string>{};
        const auto print_row = [&](const char* heading, Figure array) {
            constexpr float heading_width = 70;
            Rect row = room(22);
            scene_.text_in(ShapeId("heap heading") / heading, row.cut_left(heading_width), say_(heading),
                           {{text_size::least}, view_.theme.muted});
            array.stretch = {1.5F, 1};
            take(print_figure(scene_, array, row));
        };
        print_row("practice.before", figure.heap_array("before", heap_labels(exercise_), slots, view_.theme.plain()));
        print_row("practice.after", figure.heap_array("after", answer, slots - 1, view_.theme.x));
    }

    const Exercise& exercise_;
    const SheetHeading& heading_;
    bool key_;
    const Catalogue& say_;
    View view_{.size = a4_page, .interactive = false};
    Scene scene_;
    Rect rest_;
};

} // namespace

std::vector<Scene> question_pages(const Exercise& exercise, const SheetHeading& heading, const Catalogue& say) {
    return Sheet(exercise, heading, Sheet::Side::questions, say).lay_out();
}

std::vector<Scene> answer_pages(const Exercise& exercise, const SheetHeading& heading, const Catalogue& say) {
    return Sheet(exercise, heading, Sheet::Side::answers, say).lay_out();
}

} // namespace huffviz::ui
