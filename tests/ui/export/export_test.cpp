#include "export/export.hpp"

#include "export/pages.hpp"
#include "export/svg.hpp"
#include "export/tex_text.hpp"
#include "support/models.hpp"
#include "support/scenes.hpp"
#include "support/scratch.hpp"
#include "text/spelling.hpp"

#include <doctest/doctest.h>

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>

using namespace huffviz;
using namespace huffviz::ui;
using test::contains;

namespace {

Model finished(Document document) {
    Model model = make_model(std::move(document), {.stride = Stride::merge}).value();
    model.step = SIZE_MAX;
    return model;
}

std::string exported(const Model& model, Format format) {
    const test::Scratch scratch;
    Progress progress;
    REQUIRE(export_lesson(model, {format, extents_of(format).front()}, scratch / "out", progress));
    return test::read_all(scratch / "out");
}

Script script_of(const Session& session) {
    return {session.lesson(), session.model().say(), "", {.interactive = false, .bare = true}};
}

} // namespace

TEST_CASE("a still is cropped to its content") {
    const Session session(finished(test::example("clrs")));
    Scene page = still(script_of(session), session.model().step);
    CHECK(contains(test::words_of(page), "a:45"));
    page.shapes.erase(page.shapes.begin());
    const Rect content = page.bounds();
    CHECK(content.x == doctest::Approx(16));
    CHECK(content.y == doctest::Approx(16));
    CHECK(page.size.w - content.right() < 17.1);
    CHECK(page.size.h - content.bottom() < 17.1);
}

TEST_CASE("a still grows until it shows every leaf") {
    const Session session(finished(test::large_document(100)));
    const std::string words = test::words_of(still(script_of(session), session.model().step));
    for (const std::string& symbol : session.model().problem->table.symbols) {
        CHECK(contains(words, symbol + ":"));
    }
}

TEST_CASE("a figure has a lettered panel for each merge, and none overlap") {
    const Session session(finished(test::example("clrs")));
    Progress progress;
    const Scene page = figure(script_of(session), progress).value();
    CHECK(contains(test::words_of(page), "(a)"));
    CHECK(contains(test::words_of(page), "(f)"));
    Scene renamed = page; // Panels repeat each other's ids.
    for (std::size_t i = 0; i < renamed.shapes.size(); ++i) {
        renamed.shapes[i].id = ShapeId() / i;
    }
    CHECK(test::flaw(renamed) == "");
}

TEST_CASE("every format takes a lone symbol") {
    const Model model = finished(test::document_of({{"a", "1"}}));
    CHECK(contains(exported(model, Format::svg), ">a:1</text>"));
    CHECK(exported(model, Format::png).starts_with("\x89PNG"));
    CHECK(exported(model, Format::pdf).starts_with("%PDF"));
    CHECK(exported(model, Format::tex).starts_with("% !TEX program = pdflatex\n"));
    CHECK(contains(exported(model, Format::dot), "n2 -> n1 [label=\" 0\"]"));
    CHECK(contains(exported(model, Format::html), "aria-live"));
    CHECK(exported(model, Format::gif).starts_with("GIF89a"));
    CHECK(exported(model, Format::gif).ends_with(";"));
    CHECK(exported(model, Format::csv) == "\uFEFFSymbol,Weight,Codeword,Length\r\na,1,\"=\"\"0\"\"\",1\r\n");
    CHECK(test::contains(exported(model, Format::md), "| a | 1 | `0` | 1 |\n"));
}

TEST_CASE("symbols stay text") {
    const Model model = finished(test::document_of({{"</script>", "1"},
                                                    {"\\end{x}", "2"},
                                                    {"\"", "4"},
                                                    {"|", "8"},
                                                    {"=1+1", "16"},
                                                    {"TRUE", "1/3"},
                                                    {"{{a}}", "32"}}));
    const std::string page = exported(model, Format::html);
    CHECK(page.find("</script>") > page.find("\"narrow\":"));
    CHECK(contains(page, "{{a}}"));
    CHECK(contains(page, "<tr><th scope=\"row\">&lt;/script&gt;</th><td>1</td><td><code>000001</code></td><td>6</td>"));
    CHECK(contains(exported(model, Format::dot), R"(label="\\end{x}:2\n)"));
    CHECK(contains(exported(model, Format::dot), R"(label="\":4\n)"));
    CHECK(contains(exported(model, Format::md), "| \\| | 8 |"));
    CHECK(contains(exported(model, Format::md), "| &lt;/script&gt; |"));
    CHECK(contains(exported(model, Format::csv), "\n\"=\"\"=1+1\"\"\",16,"));
    CHECK(contains(exported(model, Format::csv), R"("=""TRUE""","=""1/3""",)"));
    CHECK(xml_escaped("<&\"\x01\xFF") == "&lt;&amp;&quot;\uFFFD\uFFFD");
    CHECK(tex_escaped("\\end{x}%") == R"(\ascii{92}end\ascii{123}x\ascii{125}\%)");
    CHECK(tex_escaped("a哈夫曼") == R"(a\glyphs{54C8}{哈夫曼})");
    CHECK(needs_xelatex("哈"));
    CHECK_FALSE(needs_xelatex("2 × 3 ≈ 6"));
}

TEST_CASE("a long symbol is whole in the code table") {
    const Model model = finished(test::document_of({{std::string(300, '7'), "1"}}));
    CHECK(contains(exported(model, Format::csv), std::string(250, '7') + R"(""&"")" + std::string(50, '7')));
}

TEST_CASE("a cancelled export leaves the old file") {
    const test::Scratch scratch;
    const std::string path = scratch.write("out", "old");
    const Model model = finished(test::example("clrs"));
    for (const Format format : {Format::svg, Format::pdf, Format::html, Format::gif, Format::csv}) {
        Progress progress;
        progress.cancel();
        const Result<void> result = export_lesson(model, {format, extents_of(format).back()}, path, progress);
        REQUIRE_FALSE(result);
        CHECK(result.error().key == "file.cancelled");
        CHECK(test::read_all(path) == "old");
    }
}

TEST_CASE("an absurdly large export is refused with its size") {
    const Session session(finished(test::large_document(2500)));
    CHECK(check_export(session.model(), {Format::png, Extent::step}));
    CHECK_FALSE(check_export(session.model(), {Format::png, Extent::figure}));
    for (const Format format : {Format::pdf, Format::html, Format::gif}) {
        const Result<void> verdict = check_export(session.model(), {format, Extent::all_steps});
        REQUIRE_FALSE(verdict);
        CHECK(contains(session.model().say()(verdict.error()), count_text(session.lesson().last_step() + 1)));
        CHECK(verdict.error().key == "export.too_many_steps");
    }
    Model by_line = finished(test::large_document(100));
    by_line.preferences.stride = Stride::line;
    CHECK(check_export(by_line, {Format::gif, Extent::all_steps}).error().key == "export.stride_too_fine");
}

TEST_CASE("cropping closes empty bands and shortens dividers") {
    const View view;
    Scene scene{view.size};
    scene.text("heading", {20, 20}, "Alone", view.heading());
    scene.box("left", {100, 200, 50, 40}, view.theme.x);
    scene.box("right", {900, 200, 50, 40}, view.theme.x);
    scene.line("between", {525, 0}, {525, 690}, view.theme.rule);
    scene.line("below", {0, 600}, {1310, 600}, view.theme.rule);
    const Scene tight = cropped(scene, view);
    REQUIRE(tight.shapes.size() == 3);
    CHECK(tight.size == Size{156, 72});
    CHECK(tight.shapes[1].rect == Rect{106, 16, 50, 40});
    CHECK(tight.shapes[2].rect == Rect{78, 0, 0, 72});
}
