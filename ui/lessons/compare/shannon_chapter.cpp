#include "code/shannon_fano.hpp"
#include "lessons/compare/rival_chapter.hpp"
#include "text/spelling.hpp"
#include "text/verdict_text.hpp"

#include <array>
#include <cmath>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

/// A symbol a step: its row of the table, and its place between 0 and 1.
class ShannonChapter : public RivalChapter {
public:
    explicit ShannonChapter(const Model& model)
        : RivalChapter(model,
                       {"compare.shannon", "compare.shannon_ask", "compare.shannon_trees", "compare.shannon_equal",
                        "compare.shannon_worse"},
                       shannon_code(model.problem->table)),
          place_of_(order_.size()) {
        for (std::size_t place = 0; place < order_.size(); ++place) {
            place_of_[order_[place]] = place;
        }
    }

    [[nodiscard]] RowLook row(std::size_t step, SymbolIndex symbol, const Theme& theme) const override {
        const std::size_t place = place_of_[symbol];
        return {place < step ? code_[symbol] : "", place + 1 == step ? std::optional(theme.z) : std::nullopt};
    }

private:
    /// The columns of the table.
    enum class Heading { symbol, share, logarithm, length, sum, binary, codeword };

    static constexpr float interval_band = 26;
    static constexpr float interval_note = 18;

    [[nodiscard]] std::size_t working_steps() const override { return order_.size(); }
    [[nodiscard]] const std::string& word_at(std::size_t place) const { return code_[order_[place]]; }
    [[nodiscard]] Weight weight_at(std::size_t place) const { return table().weights[order_[place]]; }
    [[nodiscard]] std::string length_at(std::size_t place) const {
        return amount_text(std::to_string(word_at(place).size()), 2, say_);
    }

    /// Exact where that is short.
    [[nodiscard]] std::string probability(Weight part) const {
        const std::string exact = to_string({part.units(), table().total.units()});
        const bool is_short = exact.size() <= 7 && exact.find('/') == std::string::npos;
        return is_short ? exact : fmt::format("≈{:.4g}", share(part, table().total));
    }

    /// −log₂ p, never rounded down onto the whole number below its ceiling.
    [[nodiscard]] std::string information(std::size_t place) const {
        const double bits = std::log2(share(table().total, weight_at(place)));
        const auto below = static_cast<double>(word_at(place).size() - 1);
        return (bits - below < 0.005 && order_.size() > 1 ? ">" : "") + decimal_text(bits, 2);
    }

    /// Two digits more than the codeword takes.
    [[nodiscard]] std::string in_binary(std::size_t place) const {
        return "0." + binary_digits(before_[place], table().total, word_at(place).size() + 2) + "…";
    }

    [[nodiscard]] std::string working_caption(std::size_t step) const override {
        const std::size_t place = step - 1;
        return say_("compare.shannon_word", {{"symbol", name_at(place)},
                                             {"information", information(place)},
                                             {"length", length_at(place)},
                                             {"before", probability(before_[place])},
                                             {"binary", in_binary(place)},
                                             {"word", word_at(place)}});
    }

    [[nodiscard]] std::vector<Figure> working(std::size_t step, const View& view) const override {
        const Figure interval{
            .name = "interval",
            .sizes = {{300, 2 * interval_band + interval_note}},
            .draw = [this, step, &view](Scene& scene, Rect room) { draw_unit_interval(scene, room, step, view); },
            .stretch = {INFINITY, 1.5F},
            .own_row = true};
        using enum Heading;
        return {working_table(grid_at(step, {symbol, share, logarithm, length, sum, binary, codeword}, view.theme),
                              grid_at(step, {symbol, share, length, sum, codeword}, view.theme), view),
                main_figure(interval)};
    }

    [[nodiscard]] std::string cell(std::size_t place, Heading heading) const {
        switch (heading) {
        case Heading::symbol: return name_at(place);
        case Heading::share: return probability(weight_at(place));
        case Heading::logarithm: return information(place);
        case Heading::length: return std::to_string(word_at(place).size());
        case Heading::sum: return probability(before_[place]);
        case Heading::binary: return in_binary(place);
        case Heading::codeword: break;
        }
        return word_at(place);
    }

    [[nodiscard]] Grid grid_at(std::size_t step, const std::vector<Heading>& headings, const Theme& theme) const {
        const std::array<std::string, 7> names{say_("compare.symbol"),
                                               "p",
                                               "−log₂ p",
                                               say_("compare.length"),
                                               say_("compare.before"),
                                               say_("compare.in_binary"),
                                               say_("compare.codeword")};
        Grid grid{.in_sight = {step == 0 ? 0 : step - 1}};
        for (const Heading heading : headings) {
            grid.headings.push_back(names.at(static_cast<std::size_t>(heading)));
            // The codewords grow down the table.
            grid.widest.push_back(heading >= Heading::binary
                                      ? cell(order_.size() - 1, heading)
                                      : widest([&](std::size_t place) { return cell(place, heading); }));
        }
        grid.row = [=, this, &theme](std::size_t place) {
            GridRow row{.tone = place + 1 == step ? std::optional(theme.z) : std::nullopt, .symbol = order_[place]};
            for (const Heading heading : headings) {
                row.cells.push_back(place < step || heading <= Heading::share ? cell(place, heading) : "");
            }
            return row;
        };
        return grid;
    }

    /// The probabilities end to end, and under them the cells that codewords of the present length name.
    void draw_unit_interval(Scene& scene, Rect room, std::size_t step, const View& view) const {
        constexpr float thinnest = 4;
        const Theme& theme = view.theme;
        constexpr float size = text_size::note;
        const auto label = [&](ShapeId id, Rect box, const std::string& text, const TextStyle& style) {
            if (text_width(text, {text_size::least, style.font.face}) < box.w - 4) {
                scene.text_in(id, box.inset(2, 1), text, style);
            }
        };
        const Rect note = room.cut_bottom(interval_note);
        const Rect cells = room.cut_bottom(room.h / 2).inset(1.2F * size, 2);
        const Rect band = room.inset(1.2F * size, 2);
        scene.text("zero", {room.x, band.centre().y}, "0", {{size, Face::bold}, theme.text});
        scene.text("one", {room.right(), band.centre().y}, "1", {{size, Face::bold}, theme.text, Align::right});
        const auto span_of = [&](std::size_t place) {
            return Rect{band.x + band.w * px(share(before_[place], table().total)), band.y,
                        band.w * px(share(weight_at(place), table().total)), band.h};
        };
        scene.box("unit", band, {theme.text, theme.track}, 0, 1.5F).layer = Layer::back;
        for (std::size_t place = 0; place < order_.size() && span_of(place).w >= thinnest; ++place) {
            const Tone tone = view.lit == order_[place] ? theme.lit : place + 1 == step ? theme.z : theme.plain();
            Shape& box = scene.box(ShapeId("span") / place, span_of(place), {theme.text, tone.fill}, 0, 1.5F);
            box.layer = Layer::back;
            box.symbol = order_[place];
            label(ShapeId("span name") / place, span_of(place), name_at(place),
                  {{size, Face::bold}, tone.ink, Align::centre});
        }
        if (step == 0) {
            return;
        }
        const std::string& word = word_at(step - 1);
        const float start = span_of(step - 1).x;
        const float width = std::ldexp(cells.w, -static_cast<int>(word.size()));
        scene.box("cells", cells, {theme.muted, theme.track}, 0, 1).layer = Layer::back;
        for (std::size_t cell = 0; width >= thinnest && cell >> word.size() == 0; ++cell) {
            const std::string name = fmt::format("{:0{}b}", cell, word.size());
            const Rect box{cells.x + px(cell) * width, cells.y, width, cells.h};
            const Tone tone = name == word ? theme.z : Tone{theme.muted, theme.page};
            scene.box(ShapeId("cell") / name, box, tone, 0, name == word ? 2 : 1).layer =
                name == word ? Layer::edge : Layer::back;
            label(ShapeId("cell name") / name, box, name, {{size, Face::mono_bold}, tone.ink, Align::centre});
        }
        scene.line("start", {start, band.y - 2}, {start, cells.y + 4}, theme.z.ink, 3);
        scene.text_in("cells note", note, say_("compare.shannon_cells", {{"symbol", name_at(step - 1)}}),
                      {{text_size::least}, theme.muted, Align::centre});
    }

    std::vector<std::size_t> place_of_; ///< Each symbol.
};

} // namespace

std::unique_ptr<Chapter> make_shannon_chapter(const Model& model) {
    return std::make_unique<ShannonChapter>(model);
}

} // namespace huffviz::ui
