#include "widgets/screen/scene_elements.hpp"

#include "text/spelling.hpp"
#include "widgets/kit/gui.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>

namespace huffviz::ui {
namespace {

constexpr std::size_t longest_description = 3000;
constexpr std::size_t most_shape_elements = 400;

/// Texts on one line are parted by commas, and lines by semicolons.
std::string words_drawn(std::span<const Shape> shapes) {
    std::string words;
    const Shape* last = nullptr;
    for (const Shape& shape : shapes) {
        if (!shape.text.empty() && words.size() < longest_description) {
            const bool starts_line = last != nullptr && shape.rect.y > last->rect.centre().y;
            words += (last == nullptr ? "" : starts_line ? "; " : ", ") + shape.text;
            last = &shape;
        }
    }
    return words;
}

std::string description_of(const Scene& scene) {
    std::string description;
    for (const PlacedFigure& figure : scene.figures) {
        const std::span shapes =
            std::span(scene.shapes).subspan(figure.first_shape, figure.end_shape - figure.first_shape);
        const std::string words = figure.description.empty() ? words_drawn(shapes) : figure.description;
        description += words.empty() ? "" : words + "\n";
    }
    return description;
}

std::string name_of_shape(const Shape& shape, const Scene& scene, const Model& model) {
    const Catalogue& say = model.say();
    const Table& table = model.problem->table;
    if (shape.target.kind == Target::Kind::slider && shape.symbol && *shape.symbol < table.size()) {
        return say("access.weight",
                   {{"row", *shape.symbol + 1}, {"symbol", symbol_name(table.symbols[*shape.symbol], say)}});
    }
    std::string name;
    for (const Shape& other : scene.shapes) {
        if (!other.text.empty() && shape.bounds().contains(other.rect.centre())) {
            name += (name.empty() ? "" : " ") + other.text;
        }
    }
    const bool is_node = shape.target.kind == Target::Kind::node || shape.target.kind == Target::Kind::open;
    return !name.empty()
               ? name
               : say(is_node ? "access.node" : "access.item", {{"number", shape.target.index + (is_node ? 0 : 1)}});
}

} // namespace

std::vector<Element> elements_of(const Scene& scene, Rect area, const Gui& gui) {
    const bool carries_nodes = gui.session().lesson().part<Dragging>() != nullptr;
    std::vector<Element> elements{{.role = Element::Role::picture,
                                   .name = gui.say()("access.picture"),
                                   .value = description_of(scene),
                                   .rect = area,
                                   .drags = gui.model().camera.zoom > 1}};
    for (const Shape& shape : scene.shapes) {
        const Target& target = shape.target;
        if (target.kind == Target::Kind::none || (shape.clip && !shape.clip->meets(shape.bounds())) ||
            elements.size() > most_shape_elements) {
            continue;
        }
        const bool is_slider = target.kind == Target::Kind::slider;
        const Theme& theme = gui.theme();
        elements.push_back(
            {.role = is_slider ? Element::Role::slider : Element::Role::shape,
             .id = widget_id_of(shape),
             .name = name_of_shape(shape, scene, gui.model()),
             .rect = shape.bounds().moved(area.origin()),
             .on = shape.fill == theme.x.fill || shape.fill == theme.y.fill || shape.fill == theme.z.fill,
             .drags = is_slider || (carries_nodes && target.kind == Target::Kind::node),
             .fraction = std::clamp((shape.rect.centre().x - target.from) / std::max(target.to - target.from, 1.0F),
                                    0.0F, 1.0F)});
    }
    return elements;
}

} // namespace huffviz::ui
