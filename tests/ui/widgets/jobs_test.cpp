#include "support/no_window.hpp"
#include "support/scenes.hpp"
#include "support/scratch.hpp"
#include "widgets/screen/screen.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <chrono>
#include <functional>
#include <memory>
#include <optional>
#include <utility>

using namespace huffviz;
using namespace huffviz::ui;

TEST_CASE("a file is chosen and read where there are no threads") {
    struct Chooser : test::NoWindow {
        std::shared_ptr<const FileDialog> file_dialog(const FileQuestion& /*question*/) override { return dialog; }
        std::shared_ptr<FileDialog> dialog = std::make_shared<FileDialog>();
    } host;
    const test::Scratch folder;
    Session session = test::session_of(test::example("clrs"));
    Screen screen(session, host);
    test::stand_in_for_renderer();
    session.apply(Dialog::open);
    screen.frame({});
    host.dialog->path = folder.write("two.csv", "symbol,weight\nx,1\ny,2\n");
    host.dialog->state = FileDialog::State::answered;
    screen.frame({});
    screen.frame({});
    CHECK(session.model().document.name == "two.csv");
}

TEST_CASE("Cancel takes effect before the work has noticed, and only a writer still reports") {
    static std::function<void()> held;
    const Scheduler usual = std::exchange(in_background, [](std::function<void()> work, std::chrono::milliseconds) {
        held = std::move(work);
        return Task();
    });
    for (const bool writes : {false, true}) {
        test::NoWindow host;
        Session session = test::session_of(test::example("clrs"));
        Gui gui(session, host);
        test::stand_in_for_renderer();
        gui.paint.lists_drawn = true;
        Jobs jobs;
        const auto shows_sheet = [&](std::optional<KeyPress> key) {
            gui.begin_frame({.time = 1, .key = std::move(key)});
            jobs.frame(gui);
            session.apply(gui.end_frame());
            return std::ranges::count(gui.paint.drawn(), "#cancel", &Drawn::name) > 0;
        };
        bool finished = false;
        (jobs.*(writes ? &Jobs::start_writing : &Jobs::start))(
            gui, "", [&](Progress& /*unheeded*/) { return [&](Gui& /*window*/) { finished = true; }; });
        CHECK(shows_sheet({}));
        shows_sheet(KeyPress{Key::escape});
        CHECK_FALSE(shows_sheet({}));
        CHECK(session.model().banner.notices.empty() == writes);
        held();
        shows_sheet({});
        CHECK(finished == writes);
    }
    in_background = usual;
}
