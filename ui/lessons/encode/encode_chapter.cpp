#include "base/unicode.hpp"
#include "codec/message_text.hpp"
#include "lessons/encode/coding_chapter.hpp"
#include "scene/layout.hpp"
#include "text/spelling.hpp"
#include "text/verdict_text.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

constexpr std::size_t byte_bits = 8;

/// A step per symbol, one that packs the bits into bytes, and one that concludes or explains the fault.
class EncodeChapter : public CodingChapter, public Clicking {
public:
    explicit EncodeChapter(const Model& model)
        : CodingChapter(model), fixed_(encode(sent_.message, fixed_code(table().size(), arity()))) {
        if (arity() == 2 && !sent_.fault) {
            padded_ = sent_.digits + std::string((byte_bits - sent_.digits.size() % byte_bits) % byte_bits, '0');
            for (std::size_t start = 0; start <= padded_.size(); start += byte_bits) {
                byte_starts_.push_back(start);
            }
        }
    }

    [[nodiscard]] std::size_t last_step() const override {
        return symbols_.empty() ? 0 : count() + (padded_.empty() ? 1 : 2);
    }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        if (step == 0) {
            return say_(symbols_.empty() ? "encode.no_message" : is_fixed() ? "encode.start_fixed" : "encode.start");
        }
        if (const std::optional<SymbolIndex> symbol = symbol_at(step)) {
            return say_("encode.symbol", {{"symbol", name_of(*symbol)},
                                          {"word", shortened(code()[*symbol], 40)},
                                          {"length", amount(sent_.starts[step])}});
        }
        if (sent_.fault) {
            return say_(with_symbol_named(sent_.fault->notice, say_));
        }
        if (step == last_step()) {
            return say_(conclusion(),
                        {{"length", amount(sent_.digits.size())}, {"fixed", count_text(fixed_.digits.size())}});
        }
        const std::size_t padding = padded_.size() - sent_.digits.size();
        return say_(padding == 0 ? "encode.packed_exactly" : "encode.packed",
                    {{"length", amount(sent_.digits.size())},
                     {"bytes", count_text(padded_.size() / byte_bits)},
                     {"padding", padding}});
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        const bool packs = step == count() + 1 && !padded_.empty();
        std::optional<Rect> fixed;
        std::vector rows{message_row(step, view)};
        if (!is_fixed() && !packs) {
            rows.push_back(stream_row("fixed stream", say_("compare.fixed"), fixed_, step, view,
                                      [&](Scene& /*scene*/, Rect digits) { fixed = digits; }));
        }
        const bool saves = step == last_step() && !sent_.fault && sent_.digits.size() < fixed_.digits.size();
        rows.push_back(stream_row("stream", code_name(), sent_, step, view, [&](Scene& scene, Rect sent) {
            if (saves && fixed) {
                draw_saving(scene, {sent.right(), sent.y, fixed->right() - sent.right(), sent.h}, view);
            }
        }));
        if (packs || (is_fixed() && step > count() && !padded_.empty())) {
            rows.push_back(bytes_row(view));
        }
        const std::optional<SymbolIndex> symbol = symbol_at(step);
        const float length = px(longest()) * digit_width(sent_.message) + 2 * ellipsis_width;
        return lay_out(view,
                       {main_figure(ringed(code_tree(symbol ? leaf_of(*symbol) : NodeId::none, view.theme.x), view)),
                        main_figure(streams_figure(std::move(rows), length, 2, view.theme))});
    }

    [[nodiscard]] Actions click(std::size_t /*step*/, Target target) const override {
        return target.kind == Target::Kind::item ? flip(sent_.digits, target.index) : Actions{};
    }

private:
    [[nodiscard]] std::size_t count() const { return sent_.message.size(); }
    [[nodiscard]] bool is_fixed() const { return state_.code == EncodeState::Using::fixed; }
    [[nodiscard]] const char* conclusion() const {
        if (state_.code != EncodeState::Using::huffman) {
            return is_fixed() ? "encode.done_fixed" : "encode.done_mine";
        }
        const std::size_t length = sent_.digits.size();
        return length < fixed_.digits.size()   ? "encode.shorter"
               : length > fixed_.digits.size() ? "encode.longer"
                                               : "encode.as_long";
    }
    [[nodiscard]] std::size_t longest() const {
        return std::max({sent_.digits.size(), fixed_.digits.size(), padded_.size()});
    }

    [[nodiscard]] std::optional<SymbolIndex> symbol_at(std::size_t step) const override {
        return step >= 1 && step <= count() ? std::optional(sent_.message[step - 1]) : std::nullopt;
    }

    [[nodiscard]] std::vector<Control> editors() const override {
        const std::string text =
            typed_message_ ? *typed_message_ : valid_utf8(join_message(sent_.message, table(), problem_->counted));
        return {Control::field("message", say_("encode.message"), text, [](const std::string& typed) {
            return Actions{SetMessage{typed, std::nullopt}, seek_end};
        })};
    }

    [[nodiscard]] StreamRow message_row(std::size_t step, const View& view) const {
        const auto chip = [this, step, &view](std::size_t i) {
            const bool current = i + 1 == step;
            return Chip{symbol_name(symbols_[i], say_),
                        current ? std::optional(i < count() ? view.theme.x : view.theme.bad) : std::nullopt,
                        i < count() ? std::optional(sent_.message[i]) : std::nullopt, i >= step};
        };
        return {"message", say_("encode.message"), "", [this, chip, step, &view](Scene& scene, Rect room) {
                    draw_chips(scene, "message", symbols_.size(), chip, step - std::min<std::size_t>(step, 1), room,
                               view);
                }};
    }

    /// If all its digits are in sight, `then` is told where they are.
    [[nodiscard]] StreamRow stream_row(ShapeId id, std::string name, const Coded& coded, std::size_t step,
                                       const View& view, std::function<void(Scene&, Rect)> then) const {
        const std::size_t done = std::min(step, count());
        const std::size_t length = coded.starts[done];
        const auto group = [this, &coded, step, &view](std::size_t i) {
            return chip_of(coded.message[i], i + 1 == step ? std::optional(view.theme.x) : std::nullopt);
        };
        const Ribbon ribbon{.id = id,
                            .digits = std::string_view(coded.digits).substr(0, length),
                            .starts = std::span(coded.starts).first(done + 1),
                            .group = group,
                            .cursor = length,
                            .longest = longest(),
                            .clickable = &coded == &sent_,
                            .least_pitch = digit_width(sent_.message)};
        return {id, std::move(name), step == 0 ? amount_text("?", arity(), say_) : amount(length),
                [ribbon, &view, then = std::move(then)](Scene& scene, Rect room) {
                    if (const std::optional<Rect> digits = draw_ribbon(scene, ribbon, room, view)) {
                        then(scene, *digits);
                    }
                }};
    }

    /// Outlines the place of the digits that the fixed length needs and this code does not.
    void draw_saving(Scene& scene, Rect place, const View& view) const {
        place = place.inset(1.5F, 0);
        scene.box("saving", place, view.theme.z, 5, 2).dashed = true;
        const std::string saved = count_text(fixed_.digits.size() - sent_.digits.size());
        const Font font{text_size::least, Face::bold};
        for (const std::string& words : {say_("encode.saved", {{"n", saved}}), "−" + saved}) {
            if (text_width(words, font) + 4 < place.w) {
                scene.text("saving label", place.centre(), words, {font, view.theme.z.ink, Align::centre});
                return;
            }
        }
    }

    [[nodiscard]] StreamRow bytes_row(const View& view) const {
        const auto group = [this](std::size_t i) {
            return Chip{fmt::format("0x{:02X}", std::stoi(padded_.substr(i * byte_bits, byte_bits), nullptr, 2))};
        };
        const auto accent = [this, &view](std::size_t i) {
            return i >= sent_.digits.size() ? std::optional(view.theme.y.ink) : std::nullopt;
        };
        const Ribbon ribbon{.id = "bytes",
                            .digits = padded_,
                            .starts = byte_starts_,
                            .group = group,
                            .accent = accent,
                            .cursor = padded_.size(),
                            .longest = longest(),
                            .least_pitch = digit_width(sent_.message)};
        return {"bytes", say_("encode.packed_row"),
                say_("encode.bytes", {{"n", count_text(padded_.size() / byte_bits)}}),
                [ribbon, &view](Scene& scene, Rect room) { draw_ribbon(scene, ribbon, room, view); }};
    }

    Coded fixed_;
    std::string padded_; ///< Empty where there is nothing to pack.
    std::vector<std::size_t> byte_starts_;
};

} // namespace

std::unique_ptr<Chapter> make_encode_chapter(const Model& model) {
    return std::make_unique<EncodeChapter>(model);
}

} // namespace huffviz::ui
