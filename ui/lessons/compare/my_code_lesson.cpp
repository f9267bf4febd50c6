#include "base/unicode.hpp"
#include "code/typed_code.hpp"
#include "figures/cost_sums.hpp"
#include "lessons/compare/code_figure.hpp"
#include "lessons/compare/pages.hpp"
#include "lessons/compare/ranking.hpp"
#include "lessons/contender.hpp"
#include "lessons/encode/state.hpp"
#include "lessons/rules_controls.hpp"
#include "model/examples.hpp"
#include "text/rules_text.hpp"
#include "text/verdict_text.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

/// Beyond this, a whole code is too long to edit in one line.
constexpr std::size_t most_suggested_symbols = 300;

/// 0, 10, 110, 111.
Code ladder_code(std::size_t symbols) {
    Code code;
    for (std::size_t ones = 0; ones < symbols; ++ones) {
        code.push_back(std::string(ones, '1') + (ones + 1 < symbols || symbols == 1 ? "0" : ""));
    }
    return code;
}

/// Step 0 asks four questions, the next four answer them, and the last gives the verdict. A code that is not for the
/// table's symbols is judged by its codewords alone.
class MyCodeLesson : public Chapter, public Rows, public Controls, public Waiting {
public:
    explicit MyCodeLesson(const Model& model)
        : Chapter(model), state_(model.states.get<CompareState>()), document_(model.document),
          code_(parse_code(document_.my_code, table(), arity())) {
        if (!code_) {
            try_without_weights();
        }
        if (!code_) {
            return;
        }
        verdict_ = own_table_ ? judge(*code_, arity()) : judge(table(), *code_, arity());
        figure_.emplace(table(), *code_, arity(), verdict_.clashes);
        findings_ = findings_of(verdict_, table(), *code_, arity(), say_);
        if (verdict_.optimal()) {
            matches_ = matching_settings(table(), *code_, arity(), problem_->counted);
        }
        write_footnote();
    }

    /// A code that is half typed has as many steps, so that whoever is watching the verdict stays there.
    [[nodiscard]] std::size_t last_step() const override { return document_.my_code.empty() ? 0 : verdict_step; }
    /// There is always another code to try, so a presenter keeps the field.
    [[nodiscard]] std::optional<std::size_t> open_question() const override { return last_step(); }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        if (!code_) {
            return say_("compare.type_a_code");
        }
        return step == 0              ? say_("compare.mine_ask")
               : step == verdict_step ? verdict_text(verdict_, say_)
                                      : findings_[step - 1].text;
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& given) const override {
        View view = given;
        Scene scene{.size = view.size};
        Rect room = page_room(view);
        if (!code_) {
            const bool blank = document_.my_code.empty();
            scene.paragraph("code fault", room.inset(room.w * 0.15F, room.h * 0.35F),
                            blank ? say_("compare.no_code_yet") : say_(with_symbol_named(code_.error(), say_)),
                            {{0.9F * view.largest}, blank ? view.theme.muted : view.theme.bad.ink, Align::centre});
        } else if (step == cost_step && verdict_.weighed) {
            draw_costs(scene, room, view);
        } else {
            if (own_table_) { // Its symbols are not those of the table on show.
                view.lit = view.sought = std::nullopt;
            }
            draw_code(scene, room, view);
            draw_findings(scene, room.cut_right(room.w * 0.46F), step, view);
            room.cut_right(24);
            draw_evidence(scene, room, step, view);
            figure_->draw(scene, room, table(), {.weights = verdict_.weighed, .clashes = step > 0}, say_, view);
            for (Shape& shape : scene.shapes) {
                shape.symbol = own_table_ ? std::nullopt : shape.symbol;
            }
        }
        return scene;
    }

    [[nodiscard]] RowLook row(std::size_t /*step*/, SymbolIndex symbol, const Theme& /*theme*/) const override {
        return {code_ && !own_table_ ? (*code_)[symbol] : ""};
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t step) const override {
        std::vector<Control> controls;
        add_suggestions(controls);
        controls.push_back({.kind = Control::Kind::new_row, .name = "second-row"});
        controls.push_back(Control::field("code", say_("compare.my_code"), document_.my_code,
                                          [](const std::string& text) { return Actions{SetMyCode{text}}; }));
        controls.back().hint = "a=0, b=10, c=11";
        controls.back().actions = {seek_end};
        controls.back().paste = [problem = problem_](const std::string& text) {
            const Result<Code> code = parse_code(text, problem->table, problem->trace.rules.arity);
            return code ? Actions{SetMyCode{spell_code(problem->table, *code)}, seek_end} : Actions{};
        };
        if (code_ && step < verdict_step) {
            controls.push_back(Control::button("verdict", say_("compare.verdict"), {seek_end}));
        } else if (code_ && verdict_.prefix_free()) {
            controls.push_back(Control::button("use", say_("compare.use"), encode_with_it()));
            if (!matches_.empty() && *code_ != problem_->code) {
                controls.push_back(Control::button("adopt", say_("compare.adopt"), adopt(matches_.front()), true));
            }
        }
        return controls;
    }

private:
    static constexpr std::size_t kraft_step = 2;
    static constexpr std::size_t readings_step = 3;
    static constexpr std::size_t cost_step = 4;
    static constexpr std::size_t verdict_step = 5;

    [[nodiscard]] const Table& table() const { return own_table_ ? *own_table_ : problem_->table; }
    [[nodiscard]] std::size_t arity() const { return problem_->trace.rules.arity; }

    void try_without_weights() {
        Result<Table> symbols = symbols_of_code(document_.my_code);
        if (symbols) {
            misfit_ = code_.error();
            own_table_ = std::move(*symbols);
            code_ = parse_code(document_.my_code, table(), arity());
        }
    }

    void write_footnote() {
        if (verdict_.optimal()) {
            footnote_ = matches_text(matches_, say_);
        }
        constexpr std::size_t longest_doubled = 6;
        constexpr std::size_t most_listed = 5;
        if (verdict_.ambiguity && verdict_.ambiguity->digits.size() <= longest_doubled) {
            const std::string twice = verdict_.ambiguity->digits + verdict_.ambiguity->digits;
            const std::vector<Message> readings = readings_of(twice, Trie(*code_, arity()), most_listed + 1);
            std::string list;
            for (std::size_t i = 0; i < readings.size(); ++i) {
                list += (i == 0 ? "" : say_("compare.comma")) +
                        (i < most_listed ? message_text(readings[i], table(), say_) : "…");
            }
            footnote_ = say_("compare.twice", {{"digits", twice}, {"readings", list}});
        }
    }

    /// Takes its lines off the top of the room. A presenter has no field to read the code in.
    void draw_code(Scene& scene, Rect& room, const View& view) const {
        const Font font{0.85F * view.largest, Face::mono_bold};
        const Rect line = room.cut_top(1.4F * font.size);
        const std::string spelled = shortened(spell_code(table(), *code_), 200);
        scene.text_in("my code", line, ellipsized(spelled, {view.legible + 2, font.face}, line.w),
                      {font, view.theme.text});
        if (own_table_) {
            // One that begins with a symbol of the table was perhaps meant for it.
            const bool slip = problem_->table.find(table().symbols.front()).has_value();
            scene.text_in("weightless", room.cut_top(1.2F * font.size),
                          say_("compare.weightless") + (slip ? " " + say_(with_symbol_named(misfit_, say_)) : ""),
                          {{0.7F * view.largest}, view.theme.y.ink});
        }
        room.cut_top(10);
    }

    void draw_costs(Scene& scene, Rect room, const View& view) const {
        if (verdict_.prefix_free()) {
            draw_area_pair(scene, room, {say_("compare.my_code"), figure_->tree(), verdict_.cost}, *problem_, say_,
                           view);
            return;
        }
        std::vector<RankedCode> codes{{RankedCode::Kind::my_code, verdict_.cost, verdict_.uniquely_decodable()},
                                      {RankedCode::Kind::huffman, problem_->cost}};
        std::ranges::stable_sort(codes, std::greater{}, &RankedCode::cost);
        ranking_figure(codes, *problem_, say_, view.theme).draw(scene, room);
    }

    void draw_findings(Scene& scene, Rect area, std::size_t step, const View& view) const {
        constexpr std::array questions{"compare.ask_prefix", "compare.ask_kraft", "compare.ask_decodable",
                                       "compare.ask_cost"};
        const Theme& theme = view.theme;
        const float line = area.h / px(findings_.size());
        const float size = std::min({0.22F * line, 0.85F * view.largest, area.w / 24});
        for (std::size_t i = 0; i < findings_.size(); ++i) {
            const ShapeId id = ShapeId("finding") / i;
            const std::optional<bool> passed = i < step ? findings_[i].passed : std::nullopt;
            const Tone tone = !passed ? Tone{theme.muted, theme.page} : *passed ? theme.z : theme.bad;
            Rect row = area.cut_top(line).inset(2, 4);
            scene.box(id, row, tone, 8, step == i + 1 ? 3.5F : 1.25F).layer = Layer::back;
            scene.text_in(id / "mark", row.cut_left(2.6F * size),
                          i >= step ? "?"
                          : !passed ? "–"
                          : *passed ? "✓"
                                    : "✗",
                          {{1.4F * size, Face::bold}, tone.ink, Align::centre});
            row.cut_right(8);
            row = row.inset(0, std::max((row.h - 3.6F * size) / 2, 1.0F));
            scene.text_in(id / "question", i < step ? row.cut_top(1.35F * size) : row, say_(questions[i]),
                          {{size, Face::bold}, theme.text});
            if (i < step) {
                scene.paragraph(id / "text", row, findings_[i].text, {{0.82F * size}, theme.text});
            }
        }
    }

    /// Takes its room from under the tree.
    void draw_evidence(Scene& scene, Rect& room, std::size_t step, const View& view) const {
        const float line = std::min(2.4F * view.largest, 0.14F * room.h);
        const bool shows_readings = verdict_.ambiguity && step >= readings_step;
        if (step == kraft_step) {
            draw_sums(scene, "kraft", {kraft_working()}, room.cut_bottom(1.6F * line), say_, view);
        } else if (!footnote_.empty() && (shows_readings || step == verdict_step)) {
            scene.paragraph("footnote", room.cut_bottom(line).inset(0, 4), footnote_,
                            {{0.75F * view.largest}, view.theme.text, Align::centre});
        }
        if (shows_readings) {
            draw_ambiguity(scene, room.cut_bottom(2.4F * line).inset(0, 6), *verdict_.ambiguity, table(), *code_, say_,
                           view);
            const Rect gap = room.cut_bottom(16);
            scene.line("evidence rule", {gap.x, gap.bottom()}, gap.corner(), view.theme.faint);
        }
    }

    /// 1/2 + 1/4 + 1/4 = 1.
    [[nodiscard]] CostSum kraft_working() const {
        constexpr std::size_t most_written = 64;
        constexpr std::size_t longest_multiplied_out = 10;
        CostSum sum{.name = say_("compare.kraft_sum", {{"arity", arity()}}),
                    .count = code_->size(),
                    .total = shortened(verdict_.kraft.text, 24)};
        for (const std::string& word : std::span(*code_).first(std::min(code_->size(), most_written))) {
            sum.terms.push_back(
                word.size() <= longest_multiplied_out
                    ? fmt::format("1/{:.0f}", std::pow(static_cast<double>(arity()), static_cast<double>(word.size())))
                    : fmt::format("1/{}^{}", arity(), word.size()));
        }
        return sum;
    }

    void add_suggestions(std::vector<Control>& controls) const {
        const auto suggest = [&](const char* name, const std::string& label, const Code& code) {
            controls.push_back(Control::button(name, label, {SetMyCode{spell_code(problem_->table, code)}, Seek{0}}));
        };
        controls.push_back({.kind = Control::Kind::label, .name = "try", .label = say_("compare.try")});
        if (problem_->table.size() <= most_suggested_symbols) {
            suggest("try-huffman", say_("compare.huffman"), problem_->code);
            suggest("try-ladder", "0, 10, 110…", ladder_code(problem_->table.size()));
        }
        Actions ambiguous{choosing(*find_example("abaccda"), document_.rules)};
        if (document_.example.empty()) {
            ambiguous.emplace_back(Banner{{{"compare.table_replaced"}}});
        }
        controls.push_back(Control::button("try-ambiguous", say_("compare.puzzle"), std::move(ambiguous)));
    }

    /// Encode works from the table, so a code with symbols of its own brings them along.
    [[nodiscard]] Actions encode_with_it() const {
        Actions actions;
        if (own_table_) {
            Source source;
            for (const std::string& symbol : own_table_->symbols) {
                source.rows.push_back({symbol, "1"});
            }
            actions = {Load{{.source = std::make_shared<const Source>(std::move(source)),
                             .rules = document_.rules,
                             .my_code = document_.my_code}},
                       Banner{{{"compare.table_of_code"}}}};
        }
        actions.insert(actions.end(),
                       {EncodeState{.code = EncodeState::Using::my_code}, ShowLesson{"encode"}, Seek{0}});
        return actions;
    }

    /// Makes the other lessons build the user's code.
    [[nodiscard]] Actions adopt(const Match& match) const {
        Document document = document_;
        document.my_code = spell_code(table(), *code_); // Bare codewords would follow the symbols' old order.
        return adopt_rules(document, match.rules, match.sorted);
    }

    CompareState state_;
    Document document_;
    std::optional<Table> own_table_; ///< The code's symbols, where they are not the table's,
    Notice misfit_;                  ///< and why they are not.
    Result<Code> code_;
    Verdict verdict_;
    std::optional<CodeFigure> figure_;
    Findings findings_;
    std::vector<Match> matches_;
    std::string footnote_;
};

} // namespace

std::unique_ptr<Chapter> make_my_code_lesson(const Model& model) {
    return std::make_unique<MyCodeLesson>(model);
}

} // namespace huffviz::ui
