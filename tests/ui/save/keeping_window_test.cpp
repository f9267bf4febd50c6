// Undo, backups, saving and sharing, worked by keys and clicks through the real widgets.

#include "lessons/files/state.hpp"
#include "save/lesson_format.hpp"
#include "support/no_window.hpp"
#include "support/scenes.hpp"
#include "support/scratch.hpp"
#include "widgets/save/share_question.hpp"
#include "widgets/screen/screen.hpp"

#include "assets.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

using namespace huffviz;
using namespace huffviz::ui;

namespace {

/// Its file dialog always picks `picked`.
struct PickingHost : test::NoWindow {
    std::shared_ptr<const FileDialog> file_dialog(const FileQuestion& question) override {
        suggested = question.suggested;
        auto dialog = std::make_shared<FileDialog>();
        dialog->path = picked;
        dialog->state = FileDialog::State::answered;
        return dialog;
    }
    std::filesystem::path picked;
    std::filesystem::path suggested;
};

/// Shares on Ctrl+L, as the page's menu does.
struct SharingOnKey : Feature {
    void frame(Gui& gui, Services& /*services*/) override {
        if (gui.take(Key{'L'}, true)) {
            question.ask(gui, [](Gui& window, const SavedLesson& lesson, const std::vector<Notice>& left_out) {
                window.host.set_clipboard(write_lesson(lesson));
                window.dispatch(Banner{left_out});
            });
        }
        question.frame(gui);
    }
    ShareQuestion question;
};

class KeepingWindow {
public:
    explicit KeepingWindow(const std::filesystem::path& backups = "", SaveOptions options = {})
        : screen_(session, host) {
        test::stand_in_for_renderer();
        screen_.list_drawn();
        screen_.add(make_save_feature(backups, options));
        screen_.add(std::make_unique<SharingOnKey>());
        settle();
    }

    void press(Key key, bool ctrl = false) {
        input_.key = {key, ctrl};
        settle();
    }
    void type(std::string_view text) {
        for (const char c : text) {
            input_.key = {.text = {c}};
            settle();
        }
    }
    void drop(const std::string& path) {
        input_.dropped = {path};
        settle();
    }
    void click(std::string_view name) {
        settle();
        const auto found = std::ranges::find(screen_.drawn(), name, &Drawn::name);
        REQUIRE_MESSAGE(found != screen_.drawn().end(), name);
        input_.mouse = found->rect.centre();
        for (const bool down : {false, true, false}) {
            input_.mouse_down = down;
            settle();
        }
    }
    [[nodiscard]] bool shows(std::string_view words) {
        settle();
        std::string all;
        for (const Drawn& seen : screen_.drawn()) {
            all += seen.name + (seen.name.ends_with(' ') ? "" : " ");
        }
        return test::contains(all, words);
    }
    [[nodiscard]] const std::string& weight() const { return session.model().document.source->rows[0].weight; }
    void set_weight(std::string_view text) {
        click("#weight/0");
        type(text);
        press(Key::enter);
    }

    PickingHost host;
    Session session = test::session_of(test::example("clrs"));

private:
    void settle() {
        for (int frame = 0; frame < 4; ++frame) {
            input_.time += 1;
            screen_.frame(input_);
            input_.key.reset();
            input_.dropped.clear();
        }
    }

    Screen screen_;
    FrameInput input_;
};

} // namespace

TEST_CASE("in the window, two edits of one weight are two steps of undo") {
    KeepingWindow window;
    window.set_weight("50");
    window.set_weight("60");
    window.press(Key{'Z'}, true);
    CHECK(window.weight() == "50");
    window.press(Key{'Z'}, true);
    CHECK(window.weight() == "45");
}

TEST_CASE("in the window, a click parts two drags of one weight") {
    KeepingWindow window;
    for (const char* weight : {"50", "60"}) {
        window.click("#weight/1");
        window.session.apply({EditCell{0, Column::weight, "1"}, EditCell{0, Column::weight, weight}});
    }
    window.press(Key{'Z'}, true);
    CHECK(window.weight() == "50");
}

TEST_CASE("Ctrl+Z in a field undoes that typing, and leaves the table") {
    KeepingWindow window;
    window.set_weight("50");
    window.session.apply({ShowLesson{"encode"}, SetMessage{"face"}});
    window.click("#message");
    window.press(Key::end);
    window.type("db");
    REQUIRE(window.session.model().document.message == "facedb");
    window.press(Key{'Z'}, true);
    CHECK(window.session.model().document.message == "face");
    CHECK(window.weight() == "50");
}

TEST_CASE("a text that was being typed is offered back, and can be undone as it is typed") {
    const test::Scratch backups;
    {
        KeepingWindow window(backups.path());
        window.press(Key{'T'}, true);
        window.type("abba");
        window.press(Key{'A'}, true);
        window.type("x");
        window.press(Key{'Z'}, true);
    }
    {
        KeepingWindow next(backups.path());
        CHECK(next.shows("A text that you were typing: “abba”"));
        next.click("#restore");
        next.click("#load");
        CHECK(next.session.model().problem->counted.value().text == "abba");
    }
    KeepingWindow last(backups.path());
    CHECK(last.shows("a:2  b:2"));
    CHECK_FALSE(last.shows("#all_unsaved"));
}

TEST_CASE("a new table leaves the backup of the last, and the list offers both") {
    const test::Scratch backups;
    {
        KeepingWindow window(backups.path());
        window.set_weight("50");
        window.press(Key{'N'}, true);
        window.set_weight("7");
    }
    KeepingWindow next(backups.path());
    next.click("#all_unsaved");
    CHECK(next.shows("a:50  b:13"));
    next.click("#restore/1");
    CHECK(next.weight() == "50");
}

TEST_CASE("a download leaves the backup, and a saved file does not") {
    for (const bool downloads : {false, true}) {
        const test::Scratch folder;
        {
            KeepingWindow window(folder / "backups", {.downloads = downloads});
            window.host.picked = folder / "a.huffviz";
            window.set_weight("50");
            window.press(Key{'S'}, true);
        }
        CHECK(open_lesson(folder / "a.huffviz"));
        CHECK(find_left_work(folder / "backups").size() == (downloads ? 1 : 0));
    }
}

TEST_CASE("a file that has changed on disk is replaced only when the user says so") {
    const test::Scratch folder;
    const std::string path = folder / "a.huffviz";
    const auto save_elsewhere = [&](const char* example) {
        REQUIRE(save_lesson(path, saved_part(test::session_of(test::example(example)).model())));
    };
    save_elsewhere("clrs");
    KeepingWindow window;
    window.drop(path);
    window.set_weight("50");
    save_elsewhere("yan");
    window.host.picked = path;
    window.press(Key{'S'}, true);
    CHECK(window.shows("The file has changed"));
    CHECK(open_lesson(path)->document.example == "yan");
    window.click("#overwrite");
    CHECK(open_lesson(path)->document.source->rows[0].weight == "50");

    window.set_weight("60");
    window.press(Key{'S'}, true);
    CHECK(open_lesson(path)->document.source->rows[0].weight == "60");

    save_elsewhere("yan");
    window.press(Key{'S'}, true);
    window.host.picked = folder / "b.huffviz";
    window.click("#save_copy");
    CHECK(window.host.suggested.filename() == "a-2.huffviz");
    CHECK(open_lesson(path)->document.example == "yan");
    CHECK(open_lesson(folder / "b.huffviz")->document.source->rows[0].weight == "60");
}

TEST_CASE("a file is named before it is shared, and one that is too large says so") {
    const test::Scratch folder;
    const std::string bytes(asset("samples/verse.txt.gz"));
    KeepingWindow window;
    window.drop(folder.write("grades.gz", bytes));
    window.press(Key{'L'}, true);
    CHECK(window.shows("the file “grades.gz”"));
    CHECK(window.host.held.empty());
    window.click("#share_without");
    CHECK(window.shows("Left out: the file “grades.gz”."));
    CHECK_FALSE(test::contains(window.host.held, "grades"));
    window.press(Key{'L'}, true);
    window.click("#share_with");
    CHECK(test::contains(window.host.held, "1f8b"));

    window.drop(folder.write("large.gz", bytes + std::string(most_held_bytes, '\0')));
    window.press(Key{'L'}, true);
    CHECK_FALSE(window.shows("#share_with "));
    window.click("#share_without");
    CHECK(window.shows("“large.gz” is over 1 MB, too large to go along."));
}
