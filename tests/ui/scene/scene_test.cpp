#include "scene/motion.hpp"
#include "support/scenes.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <string>
#include <utility>

using namespace huffviz;
using namespace huffviz::ui;

namespace {

double luminance(Colour colour) {
    const auto linear = [](std::uint8_t channel) {
        const double c = channel / 255.0;
        return c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4);
    };
    return 0.2126 * linear(colour.r) + 0.7152 * linear(colour.g) + 0.0722 * linear(colour.b);
}

/// The WCAG contrast ratio, from 1 to 21.
double contrast(Colour a, Colour b) {
    return (std::max(luminance(a), luminance(b)) + 0.05) / (std::min(luminance(a), luminance(b)) + 0.05);
}

} // namespace

TEST_CASE("text has a contrast of 4.5 to 1 on everything it is drawn on, in both themes") {
    for (const ThemeKind kind : {ThemeKind::light, ThemeKind::dark}) {
        const Theme& t = Theme::of(kind);
        for (const Colour ink : {t.text, t.muted, t.x.ink, t.y.ink, t.z.ink, t.lit.ink, t.bad.ink}) {
            for (const Colour ground :
                 {t.page, t.panel, t.track, t.x.fill, t.y.fill, t.z.fill, t.lit.fill, t.bad.fill}) {
                CHECK(contrast(ink, ground) >= 4.5);
            }
        }
        CHECK(std::min(contrast(t.faint, t.page), contrast(t.faint, t.panel)) >= 3); // The outline of a field.
    }
    CHECK(contrast({0, 0, 0, 255}, {255, 255, 255, 255}) == doctest::Approx(21));
}

TEST_CASE("a blend glides by id, can be interrupted without a jump, and ends exactly") {
    const Tone tone = Theme::of(ThemeKind::light).plain();
    Scene from;
    from.box("stays", {0, 0, 10, 10}, tone);
    from.box("goes", {50, 0, 10, 10}, tone);
    Scene to;
    to.box("stays", {100, 0, 10, 10}, tone);
    const Scene halfway = blend(from, to, 0.5F);
    REQUIRE(halfway.shapes.size() == 1);
    CHECK(halfway.shapes[0].rect.x == 50);
    CHECK(blend(halfway, from, 0).shapes[0].rect.x == 50);
    CHECK(blend(from, to, ease(1)).shapes == to.shapes);
}

TEST_CASE("the overlap test sees overlaps and cut-off shapes") {
    Scene scene{{100, 100}};
    scene.box("a", {0, 0, 60, 30}, {});
    scene.text("label", {5, 15}, "in", {});
    CHECK(test::flaw(scene) == "");
    scene.text("across", {50, 15}, "edge", {});
    CHECK(test::flaw(scene).starts_with("overlap"));
    scene.shapes.back().rect.x = 90;
    CHECK(test::flaw(scene).starts_with("cut off"));
}

TEST_CASE("a symbol beyond the table can be pointed at only where the lesson has a table of its own") {
    for (const auto& [lesson, lit] : {std::pair("limit", true), {"build", false}}) {
        Session session = test::session_of(test::example("clrs"), lesson);
        session.apply(PointAt{7});
        CHECK(session.model().pointed == 7); // Or the window would ask again in every frame.
        CHECK(session.view(test::wide_canvas).lit.has_value() == lit);
    }
}

TEST_CASE("pointing at a symbol lights its path from the root") {
    Session session = test::session_of(test::example("clrs"));
    session.apply({seek_end, PointAt{5}});
    const View view = session.view(test::wide_canvas);
    const Scene scene = session.scene(view);
    CHECK(std::ranges::count_if(scene.shapes, [&](const Shape& s) {
              return s.kind == Shape::Kind::line && s.ink == view.theme.lit.ink;
          }) == 4);
    const auto leaf = std::ranges::find(scene.shapes, "f:5", &Shape::text);
    CHECK(scene.hit(leaf->rect.centre())->symbol == 5);
}

TEST_CASE("a centred paragraph leaves no word alone on its last line") {
    const std::string text = "one two three four five six seven eight";
    const Font font{20};
    Scene scene;
    scene.paragraph("caption", {0, 0, text_width(text, font) - 5, 100}, text, {font, {}, Align::centre});
    REQUIRE(scene.shapes.size() == 2);
    CHECK(scene.shapes[1].rect.w > scene.shapes[0].rect.w / 2);
}

TEST_CASE("the outline of a field or a check box has the contrast that WCAG asks of a control") {
    for (const ThemeKind kind : {ThemeKind::light, ThemeKind::dark}) {
        const Theme& theme = Theme::of(kind);
        CHECK(contrast(theme.faint, theme.page) >= 3);
        CHECK(contrast(theme.faint, theme.panel) >= 3);
    }
}
