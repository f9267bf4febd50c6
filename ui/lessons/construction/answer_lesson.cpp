#include "lessons/construction/answer_lesson.hpp"
#include "lessons/compare/state.hpp"

#include "figures/grid.hpp"
#include "text/answer_text.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <span>
#include <string>
#include <vector>

namespace huffviz::ui {
namespace {

class AnswerLesson final : public Chapter, public Controls {
public:
    explicit AnswerLesson(const Model& model)
        : Chapter(model), state_(model.states.get<BuildState>()),
          lines_(answer_lines(problem_->table, problem_->code, problem_->trace.tree, say_, figure_text)) {}

    [[nodiscard]] std::size_t last_step() const override { return lines_.size() + 1; }
    [[nodiscard]] std::string caption(std::size_t step) const override {
        return step == 0             ? say_("answer.ask")
               : step == last_step() ? say_("answer.conclusion")
                                     : lines_[step - 1].reason;
    }
    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        Scene scene{view.size};
        Rect area = view.area().inset(28, 10);
        const bool is_long = px(problem_->table.size() + 1) * 24 > area.h;
        draw_code(scene, is_long ? 2 : 1, area.cut_left(area.w * (is_long ? 0.44F : 0.28F)), view);
        area.cut_left(28);
        // The first working is a sum, and gets the room of two lines if it is long.
        const float first = text_width(lines_.front().working, {17}) > area.w * 1.1F ? 2 : 1;
        const float pitch = std::min(area.h / (px(lines_.size() - 1) + first), 3 * view.largest);
        for (std::size_t i = 0; i < lines_.size(); ++i) {
            draw_line(scene, i, step, area.cut_top(i == 0 ? first * pitch : pitch), pitch, view);
        }
        return scene;
    }
    [[nodiscard]] std::vector<Control> controls(std::size_t step) const override {
        return {answers_button(state_, step, say_),
                Control::button("judge", say_("compare.page_my_code"),
                                {CompareState{.page = CompareState::Page::my_code}, ShowLesson{"compare"}})};
    }

private:
    void draw_code(Scene& scene, std::size_t parts, Rect room, const View& view) const {
        const Table& table = problem_->table;
        const std::size_t rows = (table.size() + parts - 1) / parts;
        const std::string& longest = *std::ranges::max_element(problem_->code, {}, &std::string::size);
        const float width = room.w / px(parts);
        for (std::size_t first = 0; first < table.size(); first += rows) {
            Grid grid{.id = ShapeId("answer code") / first,
                      .headings = {say_("report.symbol"), say_("report.weight"), say_("report.codeword"),
                                   say_("reading.length")},
                      .widest = {"", "", longest.substr(0, 24)},
                      .rows = std::min(rows, table.size() - first)};
            grid.row = [&](std::size_t row) {
                const SymbolIndex symbol = first + row;
                const std::string& word = problem_->code[symbol];
                return GridRow{.cells = {symbol_name(table.symbols[symbol], say_),
                                         weight_text(table, table.weights[symbol]), word, std::to_string(word.size())},
                               .symbol = symbol};
            };
            draw_grid(scene, grid, room.cut_left(width).inset(4, 0), view);
        }
    }

    void draw_line(Scene& scene, std::size_t index, std::size_t step, Rect row, float pitch, const View& view) const {
        const AnswerLine& line = lines_[index];
        const ShapeId id = ShapeId("answer") / index;
        const Theme& theme = view.theme;
        if (index + 1 == step) {
            scene.backdrop("answer in hand", row, theme.z.fill, 6);
        }
        if (index > 0) {
            scene.line(id / "rule", row.origin(), {row.right(), row.y}, theme.rule);
        }
        row = row.inset(12, 3);
        Rect head = row.cut_left(row.w * 0.36F);
        head = head.inset(0, (head.h - pitch + 12) / 2);
        row.cut_left(16);
        scene.text_in(id / "name", head.cut_top(head.h * 0.42F), line.name,
                      {{pitch * 0.25F, Face::medium}, theme.muted});
        scene.text_in(id / "result", head, index < step ? line.result : "?", {{pitch * 0.35F, Face::bold}, theme.text});
        if (index < step) {
            const std::size_t first = scene.shapes.size();
            const float height = scene.paragraph(id / "working", row, line.working,
                                                 {{std::min(pitch * 0.28F, 0.7F * view.largest)}, theme.text});
            for (Shape& shape : std::span(scene.shapes).subspan(first)) {
                shape.rect.y += (row.h - height) / 2;
            }
        }
    }

    BuildState state_;
    std::vector<AnswerLine> lines_;
};

} // namespace

std::unique_ptr<Chapter> make_answer_lesson(const Model& model) {
    return std::make_unique<AnswerLesson>(model);
}

Control answers_button(BuildState state, std::size_t step, const Catalogue& say) {
    const bool on = state.shows_answers;
    const Seek seek = on ? Seek{state.left_at} : seek_end;
    state.shows_answers = !on;
    state.left_at = step;
    return Control::button("answers", say(on ? "answer.back" : "answer.title"), {state, seek}).on_key('A');
}

} // namespace huffviz::ui
