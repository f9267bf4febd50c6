#include "lessons/homework/chapters.hpp"

#include "scene/layout.hpp"
#include "text/wrap.hpp"

#include <array>
#include <cstddef>
#include <memory>
#include <string>
#include <vector>

namespace huffviz::ui {
namespace {

/// One of the three things that are done with a homework, in their order.
struct HomeworkStage {
    const char* figure; ///< Its name, and so its title.
    const char* words;
    Dialog dialog;
};

constexpr std::array<HomeworkStage, 3> homework_stages{
    {{"set_homework", "homework.set_homework", Dialog::set_homework},
     {"open_homework", "homework.open_homework", Dialog::open},
     {"mark_homework", "homework.mark_homework", Dialog::mark_homework}}};

Figure stage_card(std::size_t index, const Catalogue& say, const Theme& theme) {
    constexpr Font title_font{text_size::note, Face::bold};
    constexpr Font text_font{text_size::least};
    constexpr float margin = 10;
    constexpr float title_height = title_font.size * 1.8F;
    const std::string name = homework_stages.at(index).figure;
    const std::string title = std::to_string(index + 1) + "  " + say("figure." + name);
    const std::string text = say(homework_stages.at(index).words);
    Figure card{.name = name, .stretch = {1.4F, 1.2F}, .own_row = true};
    for (const float width : {420.0F, 230.0F}) {
        const float lines = px(wrap_words(text, text_font, width - 1).size());
        card.sizes.push_back({width + 2 * margin, title_height + lines * text_font.size * line_spacing + 2 * margin});
    }
    card.draw = [=](Scene& scene, Rect room) {
        const ShapeId id = ShapeId("stage") / index;
        Shape& box = scene.box(id, room.inset(1, 1), {theme.faint, theme.panel}, 8, 1);
        box.layer = Layer::back;
        box.target = {Target::Kind::item, index, "stage"};
        room = room.inset(margin, margin);
        scene.text_in(id / "title", room.cut_top(title_height), title, {title_font, theme.x.ink});
        scene.paragraph(id / "text", room, text, {text_font, theme.text});
    };
    return card;
}

class HomeworkWelcome final : public HomeworkChapter, public Clicking {
public:
    using HomeworkChapter::HomeworkChapter;

    [[nodiscard]] std::string position(std::size_t /*step*/) const override { return ""; }
    [[nodiscard]] std::string caption(std::size_t /*step*/) const override { return say_("homework.welcome_caption"); }

    [[nodiscard]] Scene scene(std::size_t /*step*/, const View& view) const override {
        std::vector<Figure> cards;
        for (std::size_t i = 0; i < homework_stages.size(); ++i) {
            cards.push_back(main_figure(stage_card(i, say_, view.theme)));
        }
        return lay_out(view, cards);
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override {
        return {Control::button("open_homework", say_("homework.open"), {Dialog::open}, true),
                Control::button("set_homework", say_("homework.set"), {Dialog::set_homework}),
                Control::button("mark_homework", say_("homework.mark"), {Dialog::mark_homework})};
    }

    [[nodiscard]] Actions click(std::size_t /*step*/, Target target) const override {
        return target.index < homework_stages.size() ? Actions{homework_stages.at(target.index).dialog} : Actions{};
    }
};

} // namespace

std::unique_ptr<Chapter> make_homework_welcome(const Model& model) {
    return std::make_unique<HomeworkWelcome>(model);
}

} // namespace huffviz::ui
