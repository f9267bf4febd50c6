#include "save/lesson_format.hpp"
#include "support/reach.hpp"
#include "support/scratch.hpp"

#include <doctest/doctest.h>

#include <string>

using namespace huffviz;
using namespace huffviz::ui;

TEST_CASE("Compare, Encode and Proof can be read on every screen") {
    for (const std::string lesson : {"compare", "encode", "proof"}) {
        for (const std::string name : {"clrs", "fibonacci"}) {
            CHECK_MESSAGE(test::reach_flaws(test::session_of(test::example(name), lesson)) == "", lesson, " on ", name);
        }
        CHECK_MESSAGE(test::reach_flaws(test::session_of(test::document_of(test::rows("a:0.9 b:0.1")), lesson)) == "",
                      lesson);
    }
}

TEST_CASE("files that 0.2.0 saved in Compare, Encode and Proof open at the same point") {
    struct Saved {
        const char* file;
        Place place;
        const char* words;
    };
    for (const Saved& saved : {Saved{"compare-fixed", {"fixed", 3}, "the green area, 80 bits"},
                               Saved{"compare-fano", {"fano", 2}, "after s, with 20 above it"},
                               Saved{"compare-shannon", {"shannon", 2}, "For s, −log₂ p is 1.85"},
                               Saved{"encode-message", {"encode", 2}, "to p is 000"},
                               Saved{"encode-rebuild", {"rebuild", 3}, "The codeword of r is 110"},
                               Saved{"encode-decode", {"decode", 4}, "1 is not a whole codeword yet"},
                               Saved{"proof-argument", {"greedy-choice", 3}, "here we save 40"},
                               Saved{"proof-random", {"greedy-choice", 1}, "two deepest siblings: p:30 and r:11"},
                               Saved{"proof-beat", {"beat", 1}, "p:30 and q:7 are equally deep"}}) {
        const std::string path = HUFFVIZ_SOURCE_DIR "/tests/fixtures/0.2.0/" + std::string(saved.file) + ".huffviz";
        CAPTURE(path);
        Session session = test::session_of(test::example("yan"));
        session.apply(restoring(open_lesson(path).value(), session.model()));
        CHECK(session.place() == saved.place);
        CHECK(test::contains(session.caption(), saved.words));
    }
}
