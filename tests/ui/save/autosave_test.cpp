#include "lessons/session.hpp"
#include "model/examples.hpp"
#include "save/autosave.hpp"
#include "support/reopening.hpp"
#include "support/scenes.hpp"
#include "support/scratch.hpp"

#include <doctest/doctest.h>

#include <cstddef>
#include <filesystem>
#include <set>
#include <string>
#include <string_view>
#include <vector>

using namespace huffviz;
using namespace huffviz::ui;

namespace {

struct AutosavedRun {
    explicit AutosavedRun(const std::filesystem::path& root) : autosave(root) {}
    void apply(const Actions& actions) {
        for (const Action& action : actions) {
            session.apply(action);
            autosave.follow(action, session.model());
        }
    }

    void recover(const LeftWork& work) { apply(autosave.recover(work, session.model()).value()); }

    Session session = test::session_of(test::example("clrs"));
    Autosave autosave;
};

Load typed_table(std::string_view rows) {
    return {test::document_of(test::rows(rows))};
}

std::multiset<std::string> offers_in(const std::filesystem::path& root) {
    std::multiset<std::string> offers;
    for (const LeftWork& work : find_left_work(root)) {
        offers.insert(describe(work, Catalogue::of(Language::english)));
    }
    return offers;
}

} // namespace

TEST_CASE("looking at examples leaves nothing behind") {
    const test::Scratch root;
    AutosavedRun(root.path()).apply({StepBy{}, SetRules{{.arity = 3}}, Undo{}, Load{open_example(examples().back())}});
    AutosavedRun(root.path()).apply({EditCell{0, Column::weight, "4"}, Undo{}, NewTable{}});
    CHECK(std::filesystem::is_empty(root.path()));
}

TEST_CASE("unsaved work is offered once its run has ended, and is taken over") {
    const test::Scratch root;
    {
        AutosavedRun first(root.path());
        first.apply({EditCell{0, Column::weight, "4x"}, Seek{2}});
        first.autosave.flush();
        CHECK(find_left_work(root.path()).empty());
    }
    const std::vector<LeftWork> left = find_left_work(root.path());
    REQUIRE(left.size() == 1);
    {
        AutosavedRun second(root.path());
        second.recover(left[0]);
        CHECK(second.session.model().document.source->rows[0].weight == "4x");
        CHECK(second.session.model().step == 2);
        second.autosave.flush();
        CHECK(find_left_work(root.path()).empty());
    }
    REQUIRE(find_left_work(root.path()).size() == 1);
    discard(find_left_work(root.path())[0].folder());
    CHECK(std::filesystem::is_empty(root.path()));
}

TEST_CASE("no other work overwrites the backup of a typed table") {
    const test::Scratch root;
    AutosavedRun(root.path()).apply({typed_table("p:1 q:2")});
    const LeftWork earlier = find_left_work(root.path()).at(0);
    {
        AutosavedRun run(root.path());
        run.apply({typed_table("x:1 y:2 z:4")});
        run.recover(earlier);
        run.apply({Load{test::example("clrs")}, EditCell{0, Column::weight, "46"}});
        run.apply({NewTable{}, EditCell{0, Column::symbol, "n"}, EditCell{0, Column::weight, "7"}});
        CHECK(run.autosave.left_work().size() == 3);
    }
    CHECK(offers_in(root.path()) ==
          std::multiset<std::string>{"My table, in Build:  p:1  q:2", "My table, in Build:  x:1  y:2  z:4",
                                     "My table, in Build:  a:46  b:13  c:12  d:16  e:9 …", "My table, in Build:  n:7"});
}

TEST_CASE("undoing back to an earlier table goes on with its backup") {
    const test::Scratch root;
    AutosavedRun(root.path())
        .apply({typed_table("p:1 q:2"), Load{test::example("yan")}, Undo{}, EditCell{0, Column::weight, "3"}});
    CHECK(offers_in(root.path()) == std::multiset<std::string>{"My table, in Build:  p:3  q:2"});
}

TEST_CASE("the last several backups stay, and so do all that a release left") {
    const test::Scratch root;
    std::filesystem::create_directory(root / "123-456");
    root.write("123-456/work.huffviz", test::read_all(HUFFVIZ_SOURCE_DIR "/tests/fixtures/version-1.huffviz"));
    {
        AutosavedRun run(root.path());
        for (std::size_t i = 1; i <= most_backups + 3; ++i) {
            run.apply({typed_table("p:" + std::to_string(i))});
        }
    }
    const std::multiset<std::string> offers = offers_in(root.path());
    CHECK(offers.size() == most_backups + 2);
    CHECK(offers.contains("My table, in Build:  p:3"));
    CHECK_FALSE(offers.contains("My table, in Build:  p:2"));
    AutosavedRun next(root.path());
    next.recover(find_left_work(root.path()).back());
    CHECK(next.session.model().document.message == "a树");
}

TEST_CASE("answers in Practice are backed up") {
    const test::Scratch root;
    std::string picture;
    {
        AutosavedRun run(root.path());
        run.apply({ShowLesson{"practice"}, Seek{2}});
        run.apply(test::control(run.session, "answer").edit("224"));
        run.apply(test::control(run.session, "answer").actions);
        run.apply({seek_end});
        picture = test::picture_of(run.session);
    }
    AutosavedRun next(root.path());
    next.recover(find_left_work(root.path()).at(0));
    CHECK(test::picture_of(next.session) == picture);
}

TEST_CASE("saving removes the copy, and the next edit makes another") {
    const test::Scratch root;
    AutosavedRun run(root.path());
    for (const char* code : {"a=0", "a=1"}) {
        run.apply({SetMyCode{code}});
        run.autosave.flush();
        CHECK_FALSE(std::filesystem::is_empty(root.path()));
        CHECK(find_left_work(root.path()).empty());
        run.autosave.saved(run.session.model());
        run.apply({StepBy{}});
        run.autosave.flush();
        CHECK(std::filesystem::is_empty(root.path()));
    }
}

TEST_CASE("recovered work counts as unsaved, though it came from a file") {
    const test::Scratch root;
    Document from_file = open_example(examples().front());
    from_file.name = "table.csv";
    AutosavedRun(root.path()).apply({Load{from_file}, AddRow{}});
    AutosavedRun next(root.path());
    next.recover(find_left_work(root.path()).at(0));
    next.autosave.flush();
    CHECK_FALSE(std::filesystem::is_empty(root.path()));
    next.autosave.saved(next.session.model());
    next.autosave.flush();
    CHECK(std::filesystem::is_empty(root.path()));
}

TEST_CASE("a run that resumes takes over its own backup and no other") {
    const test::Scratch root;
    AutosavedRun(root.path()).apply({typed_table("p:1 q:2"), typed_table("x:1 y:2")});
    {
        AutosavedRun resumed(root.path());
        resumed.session = test::session_of(typed_table("p:1 q:2").document);
        resumed.autosave.resume(resumed.session.model());
        resumed.apply({ShowLesson{"encode"}});
    }
    CHECK(offers_in(root.path()) ==
          std::multiset<std::string>{"My table, in Encode:  p:1  q:2", "My table, in Build:  x:1  y:2"});
}

TEST_CASE("damaged left work is refused and stays") {
    const test::Scratch root;
    std::filesystem::create_directory(root / "run");
    const std::string file = root.write("run/work.huffviz", "{");
    AutosavedRun run(root.path());
    CHECK_FALSE(run.autosave.recover(find_left_work(root.path()).at(0), run.session.model()));
    run.apply({typed_table("p:1")});
    run.autosave.flush();
    CHECK(offers_in(root.path()) == std::multiset<std::string>{"A lesson that is very large, or damaged"});
    CHECK(test::read_all(file) == "{");
}

TEST_CASE("an autosave that cannot be written says so once") {
    const test::Scratch folder;
    const std::string root = folder.write("a file", "");
    AutosavedRun run(root);
    for (const bool first : {true, false}) {
        run.apply({AddRow{}});
        run.autosave.flush();
        CHECK(run.autosave.take_failure().has_value() == first);
    }
    CHECK(find_left_work(root).empty());
}
