#include "lessons/limit/coin_rows.hpp"

#include "lessons/limit/limited_code.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <string>
#include <utility>

namespace huffviz::ui {
namespace {

constexpr Font coin_font{text_size::least, Face::bold};
constexpr float coin_height = 31;
constexpr float coin_row_height = 48;
constexpr float coin_ellipsis_width = 14;

std::string coin_name(const CoinRows& coins, SymbolIndex symbol) {
    return symbol_name(coins.table.symbols[symbol], coins.say, 5);
}

std::string coin_row_name(const CoinRows& coins, std::size_t row) {
    return coins.say("limit.row", {{"n", row + 1}});
}

std::string coin_value(const CoinRows& coins, std::size_t row) {
    return "1/" + power_of_two_text(coins.rows.size() - row);
}

/// The least widths of the rows' names and of a column.
struct CoinWidths {
    explicit CoinWidths(const CoinRows& coins)
        : names(std::max(text_width(coin_row_name(coins, coins.rows.size() - 1), coin_font),
                         text_width(coin_value(coins, 0), coin_font)) +
                10),
          column(text_width(weight_text(coins.table, coins.heaviest), coin_font)) {
        for (const std::vector<CoinItem>& row : coins.rows) {
            for (const CoinItem& item : row) {
                column = std::max({column, text_width(weight_text(coins.table, item.weight), coin_font),
                                   item.symbol ? text_width(coin_name(coins, *item.symbol), coin_font) : 0});
            }
        }
        column += 5;
    }
    float names;
    float column;
};

/// Draws the rows in sight, one under the other.
class CoinPainter {
public:
    CoinPainter(Scene& scene, const CoinRows& coins, CoinWidths least, Rect room, const View& view)
        : scene_(scene), coins_(coins), view_(view), room_(room), names_width_(least.names) {
        float width = room.w - least.names;
        columns_ = std::min(coins.columns, static_cast<std::size_t>(width / least.column + 0.01F));
        if (columns_ < coins.columns) {
            width -= coin_ellipsis_width;
            columns_ = std::max<std::size_t>(static_cast<std::size_t>(width / least.column), 1);
        }
        const std::size_t count = coins.rows.size();
        shown_ = std::clamp<std::size_t>(static_cast<std::size_t>(room.h / coin_row_height + 0.01F), 1, count);
        const std::size_t wanted = coins.current.value_or(count - 1);
        first_ = std::min(wanted - std::min(wanted, shown_ / 2), count - shown_);
        cell_ = {std::min(width / px(columns_), 3 * least.column), room.h / px(shown_)};
        scene.abridged = scene.abridged || shown_ < count || columns_ < coins.columns;
    }

    void draw() {
        for (std::size_t row = first_; row < first_ + shown_; ++row) {
            draw_name(row);
            for (const CoinItem& item : coins_.rows[row]) {
                if (item.column + 1 > px(columns_)) {
                    scene_.text(ShapeId("row goes on") / row,
                                box_of(row, px(columns_)).origin() + Point{0, coin_height / 2}, "…",
                                {coin_font, view_.theme.muted});
                    break;
                }
                draw_item(row, item);
            }
        }
    }

private:
    [[nodiscard]] Rect band_of(std::size_t row) const {
        return {room_.x, room_.y + px(row - first_) * cell_.h, room_.w, cell_.h};
    }
    [[nodiscard]] Rect box_of(std::size_t row, float column) const {
        const float gap = cell_.w > 28 ? 4 : 2;
        return Rect::around({room_.x + names_width_ + (column + 0.5F) * cell_.w, band_of(row).centre().y},
                            {cell_.w - gap, coin_height});
    }

    void draw_name(std::size_t row) {
        const Theme& theme = view_.theme;
        const ShapeId id = ShapeId("coin row") / row;
        const Rect band = band_of(row).inset(0, 2);
        const Colour ink = row == coins_.current ? theme.text : theme.muted;
        const float half = coins_.shows_values ? coin_font.size * line_spacing / 2 : 0;
        scene_.backdrop(id, band, theme.panel, 5);
        scene_.text(id / "name", {band.x + 5, band.centre().y - half}, coin_row_name(coins_, row), {coin_font, ink});
        if (coins_.shows_values) {
            scene_.text(id / "value", {band.x + 5, band.centre().y + half}, coin_value(coins_, row),
                        {coin_font, theme.y.ink});
        }
    }

    void draw_item(std::size_t row, const CoinItem& item) {
        const Theme& theme = view_.theme;
        const ShapeId id = item.symbol ? ShapeId("coin") / row / *item.symbol : ShapeId("package") / row / item.package;
        const Rect box = box_of(row, item.column);
        const Tone own = item.is_faint ? Tone{theme.faint, theme.panel} : item.tone.value_or(theme.plain());
        const bool is_lit = item.symbol && item.symbol == view_.lit;
        Shape& shape = scene_.box(id, box, is_lit ? theme.lit : own, item.symbol ? 4 : std::min(box.w, box.h) / 2,
                                  item.tone && !item.is_faint ? 1.6F : 1);
        shape.dashed = item.is_faint;
        shape.symbol = item.symbol;
        const Colour ink = item.is_faint ? theme.muted : theme.text;
        const Point half{0, item.symbol ? coin_font.size * line_height / 2 : 0};
        if (item.symbol) {
            scene_.text(id / "name", box.centre() - half, coin_name(coins_, *item.symbol),
                        {coin_font, ink, Align::centre});
        }
        scene_.text(id / "weight", box.centre() + half, weight_text(coins_.table, item.weight),
                    {item.symbol ? Font{coin_font.size} : coin_font, ink, Align::centre});
        if (item.shows_string && row > first_ && 2 * item.package + 1 < columns_) {
            const Rect pair = box_of(row - 1, px(2 * item.package)).joined(box_of(row - 1, px(2 * item.package + 1)));
            const float y = pair.bottom() + 3;
            scene_.line(id / "bracket", {pair.x + 1, y}, {pair.right() - 1, y}, theme.x.ink, 2);
            scene_.line(id / "string", {pair.centre().x, y}, {box.centre().x, box.y}, theme.x.ink, 1.2F);
        }
    }

    Scene& scene_;
    const CoinRows& coins_;
    const View& view_;
    Rect room_;
    float names_width_;
    Size cell_;
    std::size_t columns_ = 0;
    std::size_t shown_ = 0;
    std::size_t first_ = 0;
};

} // namespace

Figure coin_rows_figure(CoinRows coins, const View& view) {
    constexpr std::size_t most_columns = 24;
    constexpr std::size_t most_rows = 8;
    const CoinWidths least(coins);
    const float more = coins.columns > most_columns ? coin_ellipsis_width : 0;
    const Size whole{least.names + px(std::min(coins.columns, most_columns)) * least.column + more,
                     px(std::min(coins.rows.size(), most_rows)) * coin_row_height};
    return {.name = "coins",
            .sizes = {whole},
            .draw = [coins = std::move(coins), least,
                     view](Scene& scene, Rect room) { CoinPainter(scene, coins, least, room, view).draw(); },
            .cramped = Size{260, 3 * coin_row_height},
            .stretch = fills_room,
            .most_zoom = 2.5F};
}

} // namespace huffviz::ui
