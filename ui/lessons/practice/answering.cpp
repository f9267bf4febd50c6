#include "lessons/practice/answering.hpp"

#include "figures/words.hpp"
#include "lessons/practice/wording.hpp"
#include "practice/candidates.hpp"
#include "practice/typed_numbers.hpp"

#include <algorithm>
#include <utility>

namespace huffviz::ui {

Figure question_figure(std::string text, std::optional<Grade::Kind> verdict, const Catalogue& say, const Theme& theme) {
    constexpr Font badge_font{text_size::least, Face::bold};
    constexpr float gap = 6;
    const bool is_right = verdict == Grade::Kind::right;
    const bool has_badge = is_right || verdict == Grade::Kind::wrong;
    const std::string right = say("practice.right");
    const std::string wrong = say("practice.wrong");
    // The badge's place is kept free, so that nothing moves when it comes.
    const Size badge{std::max(text_width(right, badge_font), text_width(wrong, badge_font)) + 14, 20};
    Figure figure = text_figure("question", std::move(text), {{text_size::body, Face::bold}, theme.text});
    for (Size& size : figure.sizes) {
        size.w += gap + badge.w;
    }
    figure.most_zoom = text_size::large / text_size::body;
    figure.draw = [=, draw_words = figure.draw](Scene& scene, Rect room) {
        const Rect place = Rect::around(room.cut_right(badge.w).centre(), badge);
        room.cut_right(gap);
        draw_words(scene, room);
        if (has_badge) {
            const Tone tone = is_right ? theme.z : theme.bad;
            scene.box("verdict", place, tone, badge.h / 2, 1).grows = true;
            scene.text_in("verdict text", place, is_right ? right : wrong, {badge_font, tone.ink, Align::centre});
        }
    };
    return std::move(figure).in_own_row();
}

std::vector<Figure> asking_figures(const ExerciseFigures& figures, Topic topic, const Answer& answer) {
    const Theme& theme = figures.view.theme;
    if (is_drill(topic)) {
        return {main_figure(figures.drill_given(topic))};
    }
    switch (topic) {
    case Topic::encode:
    case Topic::decode: {
        const TextStyle style{{text_size::caption, Face::mono_bold}, theme.x.ink, Align::centre};
        return {main_figure(text_figure("given", given_text(figures.exercise, topic), style).in_own_row()),
                main_figure(figures.code(true))};
    }
    case Topic::candidates: return {main_figure(figures.candidates(typed_line(answer), ""))};
    case Topic::ht_table: return {main_figure(figures.ht_table(answer.lines, answer.line))};
    case Topic::heap: return heap_figures(figures, answer.lines, theme.x);
    default: return {main_figure(figures.weights())};
    }
}

std::vector<Figure> heap_figures(const ExerciseFigures& figures, const AnswerLines& lines, Tone tone) {
    const std::size_t slots = figures.exercise.heap.size();
    Figure before = figures.heap("heap_before", heap_labels(figures.exercise), slots, figures.view.theme.plain());
    Figure after = figures.heap("heap_after", typed_items(lines.empty() ? "" : lines.front()), slots - 1, tone);
    return {main_figure(std::move(before).headed(figures.say("practice.before"))),
            main_figure(std::move(after).headed(figures.say("practice.after")))};
}

std::string typed_line(const Answer& answer) {
    return answer.line < answer.lines.size() ? answer.lines[answer.line] : "";
}

std::string answer_placeholder(const Exercise& exercise, Topic topic, const Answer& answer, const Catalogue& say) {
    switch (topic) {
    case Topic::codewords: return say("practice.like_codewords");
    case Topic::heap: return say("practice.like_heap");
    case Topic::ht_table:
        return say(answer.line < exercise.tree.leaf_count() ? "practice.like_leaf" : "practice.like_merged");
    default: return "";
    }
}

Answer after_typing(Answer answer, std::string line) {
    answer.lines.resize(std::max(answer.lines.size(), answer.line + 1));
    answer.lines[answer.line] = std::move(line);
    answer.grade.reset();
    return answer;
}

Answer after_item_click(Answer answer, const Exercise& exercise, Topic topic, std::size_t item) {
    if (topic == Topic::ht_table) {
        answer.line = item;
        return answer;
    }
    const std::string before = typed_line(answer);
    std::string line;
    if (topic == Topic::candidates) {
        for (std::size_t i = 0; i < candidate_letters.size(); ++i) {
            line.append(names_candidate(before, i) != (i == item) ? 1 : 0, candidate_letters[i]);
        }
    } else {
        line = before + (before.empty() ? "" : " ") +
               (topic == Topic::decode ? exercise.table.symbols.at(item) : exercise.given_code.at(item));
    }
    return after_typing(std::move(answer), std::move(line));
}

std::optional<std::size_t> next_empty_row(const Answer& answer, const Exercise& exercise) {
    const std::size_t rows = exercise.tree.size();
    for (std::size_t ahead = 1; ahead < rows; ++ahead) {
        if (const std::size_t row = (answer.line + ahead) % rows;
            row >= answer.lines.size() || answer.lines[row].empty()) {
            return row;
        }
    }
    return std::nullopt;
}

} // namespace huffviz::ui
