#include "lessons/check/chapter.hpp"
#include "lessons/list.hpp"

#include <optional>
#include <string>

namespace huffviz::ui {
namespace {

Contents check_contents(const Model& model) {
    using namespace checking;
    const Catalogue& say = model.say();
    if (model.states.get<CheckState>().has_files()) {
        return file_contents(model);
    }
    const bool is_blank = model.document.my_code.find_first_not_of(" \t\r\n") == std::string::npos;
    if (!is_blank && holds_bits(model)) {
        return {{"bits", say("check.tab_bits"), [](const Model& now) { return bits_chapter(now, nullptr); }}};
    }
    const Result<JudgedPtr> judged = is_blank ? fail("") : judge_box(model);
    if (!judged) {
        const std::optional<Notice> error = is_blank ? std::nullopt : std::optional(judged.error());
        return {{.name = "code",
                 .title = say("check.verdict"),
                 .make = [error](const Model& now) { return start_chapter(now, error); },
                 .is_aside = true}};
    }
    Contents contents{
        {"code", say("check.verdict"), [code = *judged](const Model& now) { return code_chapter(now, code, true); }}};
    if ((*judged)->verdict) {
        contents.push_back({.name = "tests",
                            .title = say("check.tab_tests"),
                            .make = [code = *judged](const Model& now) { return tests_chapter(now, code); },
                            .is_aside = true});
        contents.push_back({.name = "bits",
                            .title = say("check.tab_bits"),
                            .make = [code = *judged](const Model& now) { return bits_chapter(now, code); },
                            .is_aside = true});
    }
    return contents;
}

Needs check_needs(const Work& /*work*/) {
    return {.text = true, .my_code = true, .message = true};
}

} // namespace

LessonKind check_lesson() {
    return {.name = check_lesson_name,
            .title = "check.title",
            .contents = check_contents,
            .keep = kept<CheckState>,
            .needs = check_needs,
            .is_extra = true};
}

} // namespace huffviz::ui
