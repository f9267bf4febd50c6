#include "lessons/encode/coding_chapter.hpp"
#include "lessons/list.hpp"
#include "lessons/old_places.hpp"

namespace huffviz::ui {

LessonKind encode_lesson() {
    const auto contents = [](const Model& model) {
        const Catalogue& say = model.say();
        return Contents{{"encode", say("encode.encode"), make_encode_chapter},
                        {"rebuild", say("encode.rebuild"), make_rebuild_chapter},
                        {"decode", say("encode.decode"), make_decode_chapter}};
    };
    const auto needs = [](const Work& work) {
        return Needs{.text = !work.document.message, .my_code = true, .message = true};
    };
    return {.name = "encode",
            .title = "window.encode",
            .contents = contents,
            .keep = kept<EncodeState>,
            .needs = needs,
            .tabs = "direction"};
}

Place old_encode_place(Model& /*model*/, const OldPlace& old) {
    bool decoding = false;
    bool rebuilding = false;
    old.view.flag("decoding", decoding);
    old.view.flag("rebuilding", rebuilding);
    return {decoding ? "decode" : rebuilding ? "rebuild" : "encode", old.step};
}

} // namespace huffviz::ui
