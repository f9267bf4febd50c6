#include "model/action.hpp"

#include "model/history.hpp"
#include "queue/queue.hpp"
#include "text/rules_text.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace huffviz::ui {
namespace {

using Reach = UndoStep::Reach;

std::size_t bytes_of(const Source& source) {
    constexpr std::size_t bytes_a_row = 100;
    return source.rows.size() * bytes_a_row + (source.counted ? source.counted->text.size() : 0);
}

bool is_same_table(const Problem& one, const Problem& other) {
    return one.table.symbols == other.table.symbols && one.table.weights == other.table.weights &&
           one.table.denominator == other.table.denominator && one.trace.rules.arity == other.trace.rules.arity;
}

bool has_answers(const LessonStates& states) {
    return std::ranges::count(states.holdings(), Holding::Kind::answers, &Holding::kind) > 0;
}

Holdings only(Holdings holdings, Holding::Kind kind) {
    std::erase_if(holdings, [kind](const Holding& held) { return held.kind != kind; });
    return holdings;
}

std::string content_of(const Holdings& holdings) {
    std::string content;
    for (const Holding& held : holdings) {
        content += held.content;
    }
    return content;
}

Notice answers_set_aside() {
    return {"save.answers_set_aside"};
}

class Updater {
public:
    Updater(Model& model, std::size_t last_step) : model_(model), last_step_(last_step) {}

    Change operator()(const Load& load) {
        begin_step(model_, Reach::work, bytes_of(*model_.document.source));
        const bool can_be_loaded_again = !load.document.name.empty() || !load.document.example.empty();
        model_.provenance = {.piece = ++model_.serial, .version = can_be_loaded_again ? 0 : model_.serial};
        model_.banner = {notes_of(load.document)};
        model_.step = 0;
        model_.playing = false;
        return show(load.document);
    }
    Change operator()(const SetWork& set) {
        begin_step(model_, Reach::work, bytes_of(*model_.document.source));
        put_back(set.work);
        model_.provenance.piece = ++model_.serial;
        model_.provenance.version = set.work.provenance.version == 0 ? 0 : model_.serial;
        return Change::work;
    }
    Change operator()(const EditCell& edit) {
        if (edit.row >= rows().size()) {
            return Change::view;
        }
        if (model_.editing != std::pair(edit.row, edit.column)) {
            remember_table();
            model_.editing = {edit.row, edit.column};
            model_.before_editing = model_.problem;
        }
        std::vector<Row> edited = rows();
        (edit.column == Column::symbol ? edited[edit.row].symbol : edited[edit.row].weight) = edit.text;
        Document document = with_rows(std::move(edited));
        if (edit.column == Column::symbol) { // The same trees still meet.
            document.choices = model_.document.choices;
        }
        // Each keystroke starts from the work before the edit, so nothing is lost to a table that was only on the way.
        show_problem(model_.before_editing);
        model_.states = model_.undo.back().work.states;
        std::erase(model_.banner.notices, answers_set_aside());
        mark_edited();
        return show(std::move(document));
    }
    Change operator()(EndEdit end) {
        if (!end.cancels || !model_.editing) {
            end_step(model_);
            return Change::view;
        }
        travel(model_.undo, model_.redo);
        model_.redo.clear();
        return Change::lesson;
    }
    Change operator()(NewTable) {
        remember_table();
        model_.provenance = {.piece = ++model_.serial};
        Document document = with_rows({Row{}});
        document.name.clear();
        return show(std::move(document));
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
        remember_table();
        mark_edited();
        return show(with_rows(set.rows));
    }
    Change operator()(const SetRules& set) {
        if (const auto usable = usable_queue(set.rules, model_.problem->table.size()); !usable) {
            return (*this)(Banner{{usable.error()}, true});
        }
        remember_table();
        const bool is_plain_example = !model_.document.example.empty() && model_.provenance.version == 0;
        if (!is_plain_example) {
            mark_edited();
        }
        Document document = model_.document;
        // Choices hold only while the same trees meet at the same ties.
        if (set.rules.ties != document.rules.ties || set.rules.arity != document.rules.arity) {
            document.choices = {};
        }
        document.rules = set.rules;
        return show(std::move(document));
    }
    Change operator()(const SetChoices& set) {
        remember_table();
        mark_edited();
        Document document = model_.document;
        document.choices = set.choices;
        return show(std::move(document));
    }
    Change operator()(const SetMyCode& set) {
        if (set.text != model_.document.my_code) {
            begin_typing(model_, "code", model_.document.my_code, set.text);
            mark_edited();
        }
        return replace(model_.document.my_code, set.text);
    }
    Change operator()(const SetMessage& set) {
        Document& document = model_.document;
        if (set.message != document.message) {
            begin_typing(model_, "message", document.message.value_or(""), set.message.value_or(""));
            mark_edited();
        } else if (set.bits != document.bits) {
            begin_typing(model_, "bits", document.bits.value_or(""), set.bits.value_or(""));
            mark_edited();
        }
        document.bits = set.bits;
        return replace(document.message, set.message);
    }
    Change operator()(const SetDraft& set) { return replace(model_.draft, set.text, Change::view); }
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
        const Holdings before = model_.states.holdings(state.type());
        const Holdings after = state.holdings();
        const Holdings files = only(before, Holding::Kind::file);
        if (files != only(after, Holding::Kind::file)) {
            // A file can be opened again, so it does not make the work unsaved.
            begin_step(model_, Reach::work, files.empty() ? 0 : std::ranges::max(files, {}, &Holding::bytes).bytes);
        } else if (before != after) {
            begin_typing(model_, state.type().name(), content_of(before), content_of(after));
            mark_edited();
        } else if (model_.editing) { // The edit's next keystroke must not start from the states before this one.
            end_step(model_);
        }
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

    void remember_table() { begin_step(model_, Reach::table, bytes_of(*model_.document.source)); }
    void mark_edited() { model_.provenance.version = ++model_.serial; }

    Change travel(std::vector<UndoStep>& from, std::vector<UndoStep>& to) {
        if (from.empty()) {
            return Change::view;
        }
        UndoStep step = std::move(from.back());
        from.pop_back();
        to.push_back(snapshot(model_, step.reach, step.bytes));
        end_step(model_);
        Work& work = step.work;
        if (!work.problem) {
            work.problem = solve(work.document).value();
        }
        if (step.reach == Reach::table) {
            show_problem(work.problem);
            model_.states.take_holders(work.states);
            model_.document = std::move(work.document);
            model_.faults = std::move(work.faults);
            model_.provenance = work.provenance;
            model_.banner = {};
            return Change::lesson;
        }
        put_back(work);
        return Change::work;
    }

    void put_back(const Work& work) {
        static_cast<Work&>(model_) = work;
        model_.banner = {};
        model_.playing = false;
        model_.spotlight.clear();
        forget_view();
    }

    /// Takes the document whether or not it is valid, so that nothing typed is lost; the last good tree stays.
    Change show(Document document) {
        model_.document = std::move(document);
        auto solved = solve(model_.document);
        if (!solved) {
            model_.faults = std::move(solved.error());
            return Change::lesson;
        }
        const bool had_answers = has_answers(model_.states);
        show_problem(*solved);
        model_.faults.clear();
        if (had_answers && !has_answers(model_.states)) {
            model_.banner.notices.push_back(answers_set_aside());
        }
        return Change::lesson;
    }

    void show_problem(const ProblemPtr& problem) {
        const ProblemPtr before = std::exchange(model_.problem, problem);
        const bool same_table = is_same_table(*before, *problem);
        if (!same_table || before->trace.rules != problem->trace.rules) {
            model_.states.adapt(*problem, same_table ? Occasion::new_convention : Occasion::new_table);
            forget_view();
        } else if (before->solved.choices != problem->solved.choices) {
            model_.states.adapt(*problem, Occasion::refitting);
        }
    }

    void forget_view() {
        model_.camera = {};
        model_.pointed = model_.sought = std::nullopt;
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
