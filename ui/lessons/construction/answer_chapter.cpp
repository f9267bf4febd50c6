#include "lessons/construction/chapter.hpp"

#include "figures/grid.hpp"
#include "lessons/construction/ht_picture.hpp"
#include "text/answer_text.hpp"
#include "text/spelling.hpp"
#include "text/wrap.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

/// The lines of the sheet. Each has its working beside it where the room is wide; else only the line in hand has,
/// below.
class AnswerPainter {
public:
    AnswerPainter(const std::vector<AnswerLine>& lines, std::size_t step, const Theme& theme)
        : lines_(lines), step_(step), theme_(theme) {
        for (const AnswerLine& line : lines) {
            names_ = std::max(names_, text_width(line.name, name_font) + gap);
            results_ = std::max(results_, std::min(text_width(line.result, result_font), widest_result) + gap);
        }
    }

    [[nodiscard]] Size size(bool is_wide) const {
        const float width = names_ + results_ + (is_wide ? working_width : 0);
        float height = 0;
        float tallest_working = 0;
        for (const AnswerLine& line : lines_) {
            height += row_height(line, is_wide, width);
            tallest_working = std::max(tallest_working, height_of(line.working, working_font, width - gap));
        }
        return {width + 1, height + (is_wide ? 0 : tallest_working) + 1};
    }

    void draw(Scene& scene, Rect room) const {
        const bool is_wide = room.w + 1 >= size(true).w && room.h + 1 >= size(true).h;
        float spare = room.h;
        for (const AnswerLine& line : lines_) {
            spare -= row_height(line, is_wide, room.w);
        }
        const bool opens_a_line = !is_wide && step_ > 0 && step_ <= lines_.size();
        const float opening = opens_a_line ? height_of(lines_[step_ - 1].working, working_font, room.w - gap) : 0;
        const float working = std::clamp(opening, 0.0F, std::max(spare, 0.0F));
        spare = std::max(spare - working, 0.0F) / px(lines_.size());
        for (std::size_t i = 0; i < lines_.size(); ++i) {
            const AnswerLine& line = lines_[i];
            const ShapeId id = ShapeId("answer") / i;
            const bool is_in_hand = i + 1 == step_;
            const float below = is_in_hand ? working : 0;
            Rect row = room.cut_top(row_height(line, is_wide, room.w) + spare + below);
            scene.backdrop(id, row, is_in_hand ? theme_.z.fill : i % 2 == 0 ? theme_.panel : theme_.page, 4);
            row = row.inset(gap / 2, 0);
            const Rect under = row.cut_bottom(below);
            write(scene, id / "name", row.cut_left(names_), line.name, {name_font, theme_.muted});
            write(scene, id / "result", is_wide ? row.cut_left(results_) : row, i < step_ ? line.result : "?",
                  {result_font, theme_.text});
            if (i < step_ && (is_wide || is_in_hand)) {
                write(scene, id / "working", is_wide ? row : under, line.working, {working_font, theme_.text});
            }
        }
    }

private:
    static constexpr Font name_font{text_size::least, Face::medium};
    static constexpr Font result_font{text_size::least, Face::bold};
    static constexpr Font working_font{text_size::least};
    static constexpr float gap = 10;
    static constexpr float widest_result = 150;
    static constexpr float working_width = 300;
    static constexpr std::size_t most_lines = 4;

    static float height_of(const std::string& text, Font font, float width) {
        return px(std::min(wrap_words(text, font, width - 1).size(), most_lines)) * font.size * line_spacing + 0.5F;
    }
    [[nodiscard]] float row_height(const AnswerLine& line, bool is_wide, float width) const {
        const float working = is_wide ? height_of(line.working, working_font, width - names_ - results_ - gap) : 0;
        return std::max(height_of(line.result, result_font, results_ - gap + 2), working) + 3;
    }
    static void write(Scene& scene, ShapeId id, Rect room, const std::string& text, const TextStyle& style) {
        const float height = std::min(height_of(text, style.font, room.w + 1), room.h);
        scene.paragraph(id, room.inset(0, (room.h - height) / 2), text, style);
    }

    const std::vector<AnswerLine>& lines_;
    std::size_t step_;
    const Theme& theme_;
    float names_ = 0;
    float results_ = 0;
};

class AnswerChapter final : public Chapter, public Controls {
public:
    explicit AnswerChapter(const Model& model)
        : Chapter(model), state_(model.states.get<BuildState>()), replay_(problem_->trace),
          lines_(answer_lines(problem_->table, problem_->code, problem_->trace.tree, say_, figure_text)) {
        const Document& document = model.document;
        lead_with_exercise(lines_, document.source->asked, document.message.value_or(""), problem_->table,
                           problem_->code, say_);
        std::erase_if(lines_, [&](const AnswerLine& line) {
            const bool was_asked = std::ranges::count(document.source->asked, line.topic) > 0;
            return is_seldom_asked(line.topic) && !was_asked && !state_.shows_all_answers;
        });
    }

    [[nodiscard]] std::size_t last_step() const override { return lines_.size() + (has_ht_table() ? 2 : 1); }
    [[nodiscard]] std::string caption(std::size_t step) const override {
        return step == 0              ? say_("answer.ask")
               : step == last_step()  ? say_("answer.conclusion")
               : step > lines_.size() ? say_("answer.both_ht")
                                      : lines_[step - 1].reason;
    }
    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        const AnswerPainter painter(lines_, step, view.theme);
        // Every working is shown wherever that leaves a third of the width for the code.
        const bool is_wide = painter.size(true).w * 1.5F <= view.size.w;
        const Figure sheet{.name = "answers",
                           .sizes = {painter.size(is_wide)},
                           .draw = [&](Scene& scene, Rect room) { painter.draw(scene, room); },
                           .stretch = {1.2F, 1.5F},
                           .most_zoom = state_.shows_all_answers ? 1.25F : 1.4F};
        std::vector figures{code_figure(view), main_figure(sheet)};
        const Stage first{.problem = *problem_, .say = say_, .replay = replay_};
        Stage last = first;
        last.kind = Stage::Kind::done;
        last.merges = problem_->trace.merge_count();
        if (has_ht_table()) {
            const bool is_its_step = step == lines_.size() + 1;
            const Need need = is_its_step ? Need::main : Need::welcome;
            figures.resize(is_its_step ? 0 : figures.size());
            figures.push_back(with_need(
                need, ht_figure(first, {}, view, "first HT").named("first_ht").headed(say_("figure.first_ht"))));
            figures.push_back(with_need(need, ht_figure(last, {}, view).headed(say_("answer.last_ht"))));
        }
        return lay_out(view, figures);
    }
    [[nodiscard]] std::vector<Control> controls(std::size_t step) const override {
        BuildState other = state_;
        other.shows_all_answers = !state_.shows_all_answers;
        return {Control::button("answers", say_("answer.back"), {state_.left_at}).on_key('A'),
                Control::toggle("more", say_("answer.more"), state_.shows_all_answers,
                                {other, Place{"answers", step == last_step() ? Place::end : step}}),
                Control::button("judge", say_("answer.check"), {ShowLesson{"check"}})};
    }

private:
    [[nodiscard]] bool has_ht_table() const { return find_queue(problem_->trace.rules.queue)->is_ht_table; }

    [[nodiscard]] Figure code_figure(const View& view) const {
        const Table& table = problem_->table;
        const std::string& longest = *std::ranges::max_element(problem_->code, {}, &std::string::size);
        Grid grid{
            .id = "answer code",
            .headings = {say_("report.symbol"), say_("report.weight"), say_("report.codeword"), say_("reading.length")},
            .widest = {"", "", longest.substr(0, 24)},
            .rows = table.size()};
        grid.row = [&](SymbolIndex symbol) {
            const std::string& word = problem_->code[symbol];
            return GridRow{.cells = {symbol_name(table.symbols[symbol], say_, 8),
                                     weight_text(table, table.weights[symbol]), word, std::to_string(word.size())},
                           .symbol = symbol,
                           .given = 2};
        };
        Figure figure = grid_figure("codes", std::move(grid), view);
        figure.most_zoom = 1.3F;
        return figure;
    }

    BuildState state_;
    Replay replay_;
    std::vector<AnswerLine> lines_;
};

} // namespace

std::unique_ptr<Chapter> make_answer_chapter(const Model& model) {
    return std::make_unique<AnswerChapter>(model);
}

} // namespace huffviz::ui
