#include "figures/trees.hpp"
#include "support/scenes.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

using namespace huffviz;
using namespace huffviz::ui;

namespace {

const Shape* shape_named(const Scene& scene, ShapeId id) {
    const auto found = std::ranges::find(scene.shapes, id, &Shape::id);
    return found == scene.shapes.end() ? nullptr : &*found;
}

bool is_folded(const Scene& scene) {
    return std::ranges::count(scene.shapes, Shape::Kind::wedge, &Shape::kind) > 0;
}

std::size_t leaves_shown(const Scene& scene, std::size_t symbols) {
    std::size_t leaves = 0;
    for (std::size_t node = 1; node <= symbols; ++node) {
        leaves += shape_named(scene, ShapeId("tree") / node / "label") != nullptr ? 1U : 0U;
    }
    return leaves;
}

/// The digits drawn beside the drawn edges from the root down to a leaf.
std::string digits_drawn(const Scene& scene, const Forest& tree, NodeId node) {
    std::string digits;
    for (; node != tree.root(); node = tree.parent(node)) {
        const Shape* digit = shape_named(scene, ShapeId("tree") / number(node) / "digit");
        const bool has_edge = shape_named(scene, ShapeId("tree") / number(node) / "edge") != nullptr;
        digits.insert(0, digit != nullptr && has_edge ? digit->text : "?");
    }
    return digits;
}

struct Specimen {
    explicit Specimen(Document document) : problem(test::session_of(std::move(document)).model().problem) {}

    [[nodiscard]] Trees trees() const {
        return {problem->table,
                problem->trace.tree,
                Catalogue::of(Language::english, Voice::window),
                {problem->trace.tree.root()}};
    }
    ProblemPtr problem;
};

Scene scene_of(const Trees& trees, const View& view) {
    Scene scene{view.size};
    draw_trees(scene, trees, view.area(), view);
    return scene;
}

} // namespace

TEST_CASE("all 27 leaves of English show at every step of Build and Encode") {
    for (const char* lesson : {"build", "encode"}) {
        const Session session = test::session_of(test::example("english"), lesson);
        for (std::size_t step = 0; step <= session.lesson().last_step(); ++step) {
            INFO(std::string(lesson), " at step ", step);
            const Scene scene = session.lesson().scene(step, session.view(test::wide_canvas));
            REQUIRE(leaves_shown(scene, 27) == 27);
            REQUIRE(test::flaw(scene) == "");
        }
    }
}

TEST_CASE("a tree of 27 leaves fits half a canvas either way, and spans its width") {
    const Specimen english(test::example("english"));
    const Forest fixed = tree_of(english.problem->table, fixed_code(27));
    for (const Size size : {Size{1250, 230}, Size{600, 300}}) {
        for (const Trees& trees :
             {english.trees(),
              Trees{english.problem->table, fixed, Catalogue::of(Language::english, Voice::window), {fixed.root()}}}) {
            const Scene scene = scene_of(trees, {.size = size});
            CHECK(leaves_shown(scene, 27) == 27);
            CHECK(scene.bounds().w > size.w * 0.9F);
            CHECK(test::flaw(scene) == "");
        }
    }
}

TEST_CASE("a six-symbol tree is never folded") {
    for (const LessonKind& kind : lesson_kinds()) {
        if (!kind.uses_table) {
            continue;
        }
        const Session session = test::session_of(test::example("clrs"), std::string(kind.name));
        for (std::size_t step = 0; step <= session.lesson().last_step(); ++step) {
            INFO(kind.name, " at step ", step);
            CHECK_FALSE(is_folded(session.lesson().scene(step, {.size = {700, 400}})));
        }
    }
    const Specimen clrs(test::example("clrs"));
    const Scene scene = scene_of(clrs.trees(), {.size = {190, 120}});
    CHECK(leaves_shown(scene, 6) == 6);
    CHECK(test::flaw(scene) == "");
}

TEST_CASE("a followed, lit or sought path is drawn whole with its digits") {
    std::vector<Row> deep;
    for (Uint128 weight = 1; deep.size() <= 100; weight *= 2) {
        deep.push_back({default_symbol(deep.size()), to_string({weight})});
    }
    for (const Document& document : {test::example("english"), test::large_document(3000), test::document_of(deep)}) {
        const Specimen subject(document);
        const Code& code = subject.problem->code;
        for (const Size size : {Size{1250, 400}, Size{640, 150}, Size{330, 300}}) {
            for (SymbolIndex symbol = 0; symbol < code.size(); symbol += 1 + code.size() / 30) {
                INFO(code.size(), " symbols in ", size.w, ": ", code[symbol]);
                Trees followed = subject.trees();
                followed.follow = leaf_of(symbol);
                for (const Scene& scene :
                     {scene_of(followed, {.size = size}), scene_of(subject.trees(), {.size = size, .lit = symbol}),
                      scene_of(subject.trees(), {.size = size, .sought = symbol})}) {
                    REQUIRE(digits_drawn(scene, followed.forest, leaf_of(symbol)) == code[symbol]);
                    REQUIRE(test::flaw(scene) == "");
                    REQUIRE(scene.shapes.size() < 1000);
                }
            }
        }
    }
}

TEST_CASE("among dots, the root and the nodes that a lesson singles out keep their weights") {
    const Specimen english(test::example("english"));
    Trees trees = english.trees();
    const std::span<const NodeId> children = trees.forest.children(trees.forest.root());
    trees.look = [&](NodeId node) {
        return NodeLook{.tone =
                            trees.forest.contains(children[0], node) ? std::optional(View().theme.x) : std::nullopt};
    };
    const Scene scene = scene_of(trees, {.size = {900, 300}});
    const auto label = [&](NodeId node) {
        const Shape* shape = shape_named(scene, ShapeId("tree") / number(node) / "label");
        return shape != nullptr ? shape->text : "";
    };
    CHECK(label(trees.forest.root()) == "1000");
    CHECK(label(children[0]) == "408");
    CHECK(label(children[1]) == "");
    CHECK(label(trees.forest.children(children[0])[0]) == "");
}

TEST_CASE("an export has every digit, and says when more room would show the weights") {
    const Specimen english(test::example("english"));
    for (const float height : {230.0F, 500.0F}) {
        const Scene scene = scene_of(english.trees(), {.size = {1250, height}, .interactive = false});
        for (SymbolIndex symbol = 0; symbol < 27; ++symbol) {
            CHECK(digits_drawn(scene, english.trees().forest, leaf_of(symbol)) == english.problem->code[symbol]);
        }
        CHECK(scene.abridged == (height < 500));
        CHECK(scene.abridged == (test::words_of(scene).find("408") == std::string::npos));
        CHECK(test::flaw(scene) == "");
    }
}

TEST_CASE("weight as size gives each root a block in proportion, on one line") {
    const Specimen clrs(test::example("clrs"));
    Trees trees = clrs.trees();
    trees.roots = {leaf_of(2), node_id(7), leaf_of(0)};
    trees.weight_as_size = true;
    const Scene scene = scene_of(trees, {});
    const Rect heaviest = shape_named(scene, ShapeId("tree") / 1 / "block")->rect;
    for (const auto& [node, weight] : {std::pair(3U, 12.0), {7U, 14.0}}) {
        const Rect block = shape_named(scene, ShapeId("tree") / node / "block")->rect;
        CHECK(block.h / heaviest.h == doctest::Approx(weight / 45));
        CHECK(block.bottom() == doctest::Approx(heaviest.bottom()));
    }
    CHECK(test::flaw(scene) == "");
}

TEST_CASE("l and I are not both a plain stroke") {
    const auto ink_width = [](std::string_view letter) { return rasterize(letter, {100, Face::bold}, 0, 1000).width; };
    CHECK(ink_width("l") > ink_width("|") * 1.4);
    CHECK(ink_width("I") > ink_width("l") * 1.3);
}
