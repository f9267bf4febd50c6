#include "lessons/check/chapter.hpp"

#include "codec/message.hpp"
#include "figures/words.hpp"
#include "import/read_table.hpp"
#include "import/work/read_work.hpp"
#include "lessons/check/handing.hpp"
#include "scene/layout.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

namespace huffviz::ui::checking {
namespace {

/// All but a frequency table, which is for the table.
bool is_for_box(const std::string& text, const Problem& problem) {
    const bool is_path = text.starts_with('/') || text.starts_with("file:") || text.find(":\\") == 1;
    if (text.empty() || is_path || text.size() > max_work_bytes) {
        return false;
    }
    const bool is_bits = !read_digits(text, 2).fault;
    return is_bits || looks_like_a_code(text) || read_work(text, &problem.table, problem.trace.rules.arity) ||
           !read_table(text);
}

Control sample_menu(const std::vector<Sample>& samples, const Catalogue& say) {
    std::vector<std::string> titles{say("check.try")};
    std::ranges::transform(samples, std::back_inserter(titles), &Sample::title);
    return Control::choice(Control::Kind::menu, "try", "", std::move(titles), 0, [samples](std::size_t option) {
        return option == 0 ? Actions() : samples[option - 1].actions;
    });
}

} // namespace

BoxChapter::BoxChapter(const Model& model)
    : Chapter(model), state_(model.states.get<CheckState>()), document_(model.document) {}

std::vector<Control> BoxChapter::controls(std::size_t step) const {
    std::vector<Control> controls = buttons(step);
    Control& box = controls.emplace_back(
        Control::text_box("code", say_("check.box"), document_.my_code, [](const std::string& text) {
            return Actions{SetMyCode{text}, Place{}};
        }));
    box.hint = say_(state_.has_files() ? "check.box_hint_file" : "check.box_hint");
    box.paste = [problem = problem_, state = state_](const std::string& text) {
        if (!is_for_box(text, *problem)) {
            return Actions();
        }
        // Beside an original, it is the code of a file whose format is unknown.
        return state.original.name.empty() ? checking_text(text, state) : Actions{SetMyCode{text}, Place{}};
    };
    controls.push_back(Control::button("open", say_("check.open"), {Dialog::open}));
    controls.push_back(sample_menu(samples_for(*problem_, state_, say_), say_));
    controls.push_back({.kind = Control::Kind::new_row, .name = "under-box"});
    std::ranges::move(panel(step), std::back_inserter(controls));
    return controls;
}

void BoxChapter::add_findings(const std::vector<Finding>& findings, std::vector<Control>& controls) {
    for (const Finding& finding : findings) {
        const std::string name = "finding-" + std::to_string(controls.size());
        const char* const mark = !finding.passed ? "" : *finding.passed ? "✓ " : "✗ ";
        controls.push_back({.kind = Control::Kind::label,
                            .name = name,
                            .label = mark + finding.text,
                            .on = finding.passed.has_value()});
        controls.push_back({.kind = Control::Kind::new_row, .name = name + "/end"});
    }
}

Figure BoxChapter::remark(std::string text, const View& view) {
    Figure figure = text_figure("remark", std::move(text), {{text_size::note}, view.theme.muted, Align::centre});
    figure.most_zoom = text_size::caption / text_size::note - 0.1F;
    return std::move(figure).in_own_row();
}

View BoxChapter::apart(View view) {
    view.lit = view.sought = std::nullopt;
    return view;
}

Scene BoxChapter::lay_out_apart(const View& view, const std::vector<Figure>& figures) {
    Scene scene = lay_out(view, figures);
    for (Shape& shape : scene.shapes) {
        shape.symbol.reset();
    }
    return scene;
}

} // namespace huffviz::ui::checking
