#include "support/scenes.hpp"
#include "support/scratch.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

using namespace huffviz;
using namespace huffviz::ui;
using test::contains;

namespace {

Session coding(const char* field, const std::string& typed) {
    Session session = test::session_of(test::example("clrs"), "encode");
    session.apply(test::control(session, "direction").choose(field == std::string_view("bits") ? 2 : 0));
    session.apply(test::control(session, field).edit(typed));
    return session;
}

std::string coded_words(const Session& session) {
    return test::words_of(session.scene(session.view(test::wide_canvas)));
}

} // namespace

TEST_CASE("encoding takes a symbol a step, packs the bits and concludes") {
    Session session = coding("message", "abc");
    CHECK(session.model().step == 5);
    CHECK(contains(session.lesson().caption(2), "to b is 101"));
    CHECK(contains(session.caption(), "7 bits. A fixed-length code takes 9"));
    CHECK(contains(session.lesson().caption(4), "1 zero"));
    session.apply(Seek{4});
    CHECK(contains(coded_words(session), "0x58"));
}

TEST_CASE("the conclusion says whether this message gains") {
    CHECK(contains(coded_words(coding("message", "aaab")), "6 saved"));
    CHECK(contains(coding("message", "fee").caption(), "12 bits, but a fixed-length code takes only 9"));
    CHECK(contains(coding("message", "bcd").caption(), "9 bits with either code"));
}

TEST_CASE("each part opens with a question and ends with an answer") {
    for (std::size_t part = 0; part < 3; ++part) {
        Session session = test::session_of(test::example("clrs"), "encode");
        session.apply(test::control(session, "direction").choose(part));
        CHECK(session.caption().ends_with('?'));
        CHECK_FALSE(contains(coded_words(session), "saved"));
        session.apply(seek_end);
        CHECK(session.caption().ends_with('.'));
    }
}

TEST_CASE("the tree grows from the code table a codeword a step, and nothing in it moves") {
    Session session = test::session_of(test::example("clrs"), "encode");
    session.apply(test::control(session, "direction").choose(1));
    REQUIRE(session.lesson().last_step() == 7);
    CHECK(contains(session.lesson().caption(2), "add 3 branches from the root"));
    CHECK(contains(session.lesson().caption(3), "the path 10, which is already there, add a branch for 0"));
    const Scene whole = session.lesson().scene(7, {});
    // Of the 11 nodes: the root, then what 0, 101, 100, 111, 1101 and 1100 each add.
    const std::array nodes_at{1, 2, 5, 6, 8, 10, 11, 11};
    for (std::size_t step = 0; step < nodes_at.size(); ++step) {
        const Scene scene = session.lesson().scene(step, {});
        int nodes = 0;
        for (std::size_t node = 1; node <= 11; ++node) {
            const ShapeId id = ShapeId("tree") / node;
            if (const auto found = std::ranges::find(scene.shapes, id, &Shape::id); found != scene.shapes.end()) {
                CHECK(found->rect == std::ranges::find(whole.shapes, id, &Shape::id)->rect);
                ++nodes;
            }
        }
        CHECK(nodes == nodes_at[step]);
    }
}

TEST_CASE("decoding takes a bit a step") {
    const Session session = coding("bits", "001011101");
    CHECK(session.model().step == 10);
    CHECK(contains(session.lesson().caption(4), "10 is not a whole codeword yet"));
    CHECK(contains(session.lesson().caption(5), "write b"));
    CHECK(contains(session.caption(), "as aabe"));
}

TEST_CASE("a decoded text with spaces can be read in the caption") {
    Session session = test::session_of(test::example("english"), "encode");
    session.apply(test::control(session, "direction").choose(2));
    session.apply(seek_end);
    CHECK(contains(session.caption(), "as hello␣there."));
}

TEST_CASE("each fault is explained at the last step") {
    CHECK(contains(coding("message", "abZ").caption(), "“Z”, at position 3"));
    CHECK(contains(coding("bits", "0102").caption(), "“2” at position 4"));
    CHECK(contains(coding("bits", "010111").caption(), "11, from position 5"));
    Session fixed = coding("bits", "001110");
    fixed.apply(test::control(fixed, "code").choose(1));
    CHECK(contains(fixed.caption(), "leads nowhere"));
    CHECK(contains(coded_words(fixed), "Decoded\nb\n"));
}

TEST_CASE("a click flips a bit and shows how far the damage goes") {
    Session session = coding("message", "abcad");
    const Target second_bit{Target::Kind::item, 1};
    session.apply(session.lesson().ask(&Clicking::click, session.model().step, second_bit));
    CHECK(contains(session.caption(), "turns bc into aaf. After that"));
    session.apply(session.lesson().ask(&Clicking::click, session.model().step, second_bit));
    CHECK_FALSE(session.model().document.bits);
    CHECK(contains(session.caption(), "as abcad"));
}

TEST_CASE("flipping a bit that was typed shows the damage against what was typed") {
    Session session = coding("bits", "0 101 100 0 111");
    const auto flip = [&](std::size_t bit) {
        session.apply(session.lesson().ask(&Clicking::click, session.model().step, {Target::Kind::item, bit}));
    };
    flip(1);
    CHECK(contains(session.caption(), "1 bit turns bc into aaf"));
    CHECK(contains(coded_words(session), "Sent\n11 bits\n"));
    flip(1);
    CHECK(contains(session.caption(), "as abcad"));
    flip(9);
    flip(8);
    CHECK(contains(session.caption(), "After flipping 2 bits"));
    session.apply(test::control(session, "restore").actions);
    CHECK(contains(session.caption(), "as abcad"));
    flip(1);
    session.apply(test::control(session, "bits").edit("01011000101"));
    CHECK(contains(session.caption(), "as abcab"));
}

TEST_CASE("no step of encoding, rebuilding or decoding overlaps or is cut off") {
    const auto check_steps = [](const Session& session) {
        const std::size_t last = session.lesson().last_step();
        for (std::size_t step = last % (last / 12 + 1); step <= last; step += last / 12 + 1) {
            const std::array sizes{test::wide_canvas, test::narrow_canvas, test::presenter_canvas, Size{700, 400}};
            const Scene scene = session.lesson().scene(step, session.view(sizes[step % sizes.size()]));
            INFO(session.model().document.example, ": ", session.lesson().caption(step));
            CHECK(test::flaw(scene) == "");
            CHECK(scene.shapes.size() < 1500);
        }
    };
    std::vector<Document> documents{test::document_of(test::rows("a:0.9 b:0.1")), test::large_document(3000)};
    for (const char* name : {"lone", "clrs", "ternary", "english", "twenty"}) {
        documents.push_back(test::example(name));
    }
    documents.back().message = std::string(2000, 'w') + "?";
    for (const Document& document : documents) {
        for (const Language language : {Language::english, Language::chinese}) {
            Session session = test::session_of(document, "encode", language);
            check_steps(session);
            session.apply(test::control(session, "direction").choose(1));
            check_steps(session);
            session.apply(test::control(session, "direction").choose(0));
            session.apply(session.lesson().ask(&Clicking::click, 0, {Target::Kind::item, 1}));
            check_steps(session);
            for (const char* bits : {"", "x", "0·1·1·二"}) {
                session.apply(test::control(session, "bits").edit(bits));
                check_steps(session);
            }
        }
    }
}
