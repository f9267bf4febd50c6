#include "model/action.hpp"

#include "queue/queue.hpp"
#include "text/rules_text.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <utility>
#include <variant>
#include <vector>

namespace huffviz::ui {
namespace {

/// Forgets the oldest steps of undo once they hold too many rows between them.
void trim_history(std::vector<Document>& history) {
    constexpr std::size_t most_rows = 600'000;
    constexpr std::size_t most_steps = 500;
    std::size_t rows = 0;
    std::size_t kept = 0;
    while (kept < std::min(history.size(), most_steps) && rows <= most_rows) {
        rows += history[history.size() - ++kept].source->rows.size();
    }
    history.erase(history.begin(), history.end() - static_cast<std::ptrdiff_t>(kept));
}

class Updater {
public:
    Updater(Model& model, std::size_t last_step) : model_(model), last_step_(last_step) {}

    Change operator()(const Load& load) {
        remember();
        model_.banner = {load.document.source->notes};
        model_.step = 0;
        model_.playing = false;
        return show(load.document);
    }
    Change operator()(const EditCell& edit) {
        if (edit.row >= rows().size()) {
            return Change::view;
        }
        if (model_.editing != std::pair(edit.row, edit.column)) {
            remember();
            model_.editing = {edit.row, edit.column};
            model_.before_editing = model_.problem;
        }
        std::vector<Row> edited = rows();
        (edit.column == Column::symbol ? edited[edit.row].symbol : edited[edit.row].weight) = edit.text;
        Document document = with_rows(std::move(edited));
        if (edit.column == Column::symbol) { // The same trees still meet.
            document.choices = model_.document.choices;
        }
        show(std::move(document));
        if (!model_.faults.empty()) {
            show_problem(model_.before_editing);
        }
        return Change::lesson;
    }
    Change operator()(EndEdit end) {
        if (!std::exchange(model_.editing, std::nullopt) || !end.cancels) {
            return Change::view;
        }
        travel(model_.undo, model_.redo);
        model_.redo.clear();
        if (!model_.faults.empty()) {
            show_problem(model_.before_editing);
        }
        return Change::lesson;
    }
    Change operator()(AddRow) {
        std::vector<Row> longer = rows();
        longer.emplace_back();
        return (*this)(SetRows{std::move(longer)});
    }
    Change operator()(RemoveRow remove) {
        if (remove.row >= rows().size()) {
            return Change::view;
        }
        std::vector<Row> shorter = rows();
        shorter.erase(shorter.begin() + static_cast<std::ptrdiff_t>(remove.row));
        return (*this)(SetRows{std::move(shorter)});
    }
    Change operator()(const SetRows& set) {
        remember();
        return show(with_rows(set.rows));
    }
    Change operator()(const SetRules& set) {
        if (const auto usable = usable_queue(set.rules, model_.problem->table.size()); !usable) {
            return (*this)(Banner{{usable.error()}, true});
        }
        remember();
        Document document = model_.document;
        // Choices hold only while the same trees meet at the same ties.
        if (set.rules.ties != document.rules.ties || set.rules.arity != document.rules.arity) {
            document.choices = {};
        }
        document.rules = set.rules;
        return show(std::move(document));
    }
    Change operator()(const SetChoices& set) {
        remember();
        Document document = model_.document;
        document.choices = set.choices;
        return show(std::move(document));
    }
    Change operator()(const SetMyCode& set) { return replace(model_.document.my_code, set.text); }
    Change operator()(const SetMessage& set) {
        model_.document.bits = set.bits;
        return replace(model_.document.message, set.message);
    }
    Change operator()(Undo) { return travel(model_.undo, model_.redo); }
    Change operator()(Redo) { return travel(model_.redo, model_.undo); }

    Change operator()(Seek seek) {
        model_.playing = false;
        return go_to(seek.step);
    }
    Change operator()(StepBy by) {
        const auto step = static_cast<std::ptrdiff_t>(model_.step) + by.steps;
        return (*this)(Seek{static_cast<std::size_t>(std::max<std::ptrdiff_t>(step, 0))});
    }
    Change operator()(Play play) {
        model_.playing = play.playing && last_step_ > 0;
        return model_.playing && model_.step == last_step_ ? go_to(0) : Change::view;
    }
    Change operator()(Tick) {
        model_.playing = model_.playing && model_.step + 1 < last_step_;
        return go_to(model_.step + 1);
    }
    Change operator()(PointAt point) { return replace(model_.pointed, point.symbol, Change::view); }
    Change operator()(Search search) {
        model_.camera = {};
        const bool in_table = search.symbol < model_.problem->table.size();
        return replace(model_.sought, in_table ? search.symbol : std::nullopt, Change::view);
    }
    Change operator()(const Spotlight& spotlight) { return replace(model_.spotlight, spotlight.figure, Change::view); }
    /// Only a Session knows the chapters, and it never passes a place on.
    Change operator()(const Place&) { return Change::view; }
    Change operator()(Present present) {
        model_.blank = false;
        model_.camera = {};
        return replace(model_.presenting, present.presenting, Change::view);
    }
    Change operator()(Blank blank) { return replace(model_.blank, blank.blank && model_.presenting, Change::view); }
    Change operator()(const ShowLesson& lesson) {
        if (lesson.name == model_.lesson) {
            return Change::view;
        }
        model_.step = 0;
        model_.playing = false;
        model_.camera = {};
        model_.spotlight.clear();
        return replace(model_.lesson, lesson.name);
    }
    Change operator()(const Camera& camera) { return replace(model_.camera, camera, Change::view); }
    Change operator()(Panels panels) { return replace(model_.presenter_panels, panels, Change::view); }
    Change operator()(Preferences preferences) {
        preferences.scale = std::clamp(preferences.scale, min_scale, max_scale);
        preferences.speed = std::clamp(preferences.speed, min_speed, max_speed);
        return replace(model_.preferences, preferences);
    }
    Change operator()(Dialog dialog) { return replace(model_.dialog, dialog, Change::view); }
    Change operator()(const Banner& banner) { return replace(model_.banner, banner, Change::view); }
    Change operator()(const LessonState& state) {
        model_.states.set(state);
        return Change::lesson;
    }

private:
    template <typename T>
    static Change replace(T& member, const T& value, Change change = Change::lesson) {
        member = value;
        return change;
    }

    [[nodiscard]] const std::vector<Row>& rows() const { return model_.document.source->rows; }

    /// Edited rows are no longer the example's, the text's or the file's lines.
    [[nodiscard]] Document with_rows(std::vector<Row> rows) const {
        for (Row& row : rows) {
            row.line = 0;
        }
        Document document = model_.document;
        document.source =
            std::make_shared<const Source>(Source{.rows = std::move(rows), .arity = document.source->arity});
        document.example.clear();
        document.choices = {};
        return document;
    }

    void remember() {
        model_.undo.push_back(model_.document);
        trim_history(model_.undo);
        model_.redo.clear();
        model_.editing.reset();
    }

    Change travel(std::vector<Document>& from, std::vector<Document>& to) {
        if (from.empty()) {
            return Change::view;
        }
        to.push_back(model_.document);
        Document document = std::move(from.back());
        from.pop_back();
        model_.editing.reset();
        model_.banner = {};
        return show(std::move(document));
    }

    /// Takes the document whether or not it is valid, so that nothing typed is lost; the last good tree stays.
    Change show(Document document) {
        model_.document = std::move(document);
        auto solved = solve(model_.document);
        if (!solved) {
            model_.faults = std::move(solved.error());
            return Change::lesson;
        }
        show_problem(*solved);
        model_.faults.clear();
        return Change::lesson;
    }

    void show_problem(const ProblemPtr& problem) {
        const Problem& before = *model_.problem;
        const Problem& after = *problem;
        if (after.table.symbols != before.table.symbols || after.table.weights != before.table.weights ||
            after.trace.rules != before.trace.rules) {
            model_.states.table_changed();
            model_.camera = {};
            model_.pointed = model_.sought = std::nullopt;
        }
        model_.problem = problem;
    }

    Change go_to(std::size_t step) {
        model_.step = std::min(step, last_step_);
        // The view follows the action, so it comes back out of any subtree.
        if (model_.camera.focus != NodeId::none) {
            model_.camera = {};
        }
        return Change::view;
    }

    Model& model_;
    std::size_t last_step_;
};

} // namespace

Change update(Model& model, const Action& action, std::size_t last_step) {
    return std::visit(Updater(model, last_step), action);
}

} // namespace huffviz::ui
