#include "save/migrations.hpp"

#include "lessons/list.hpp"
#include "save/json_file.hpp"
#include "save/lesson_views.hpp"

#include <algorithm>
#include <array>
#include <string_view>

namespace huffviz::ui {
namespace {

struct Migration {
    std::string_view lesson;
    Place (*place)(Model&, const OldPlace&);
};

constexpr std::array migrations{
    Migration{"build", old_build_place},       Migration{"compare", old_compare_place},
    Migration{"encode", old_encode_place},     Migration{"proof", old_proof_place},
    Migration{"practice", old_practice_place}, Migration{"files", old_files_place},
    Migration{"limit", old_limit_place},       Migration{"adaptive", old_adaptive_place},
    Migration{"blocks", old_blocks_place},
};

} // namespace

Place migrated_place(Model& model, const OldPlace& old) {
    const auto* const found = std::ranges::find(migrations, model.lesson, &Migration::lesson);
    return found != migrations.end() ? found->place(model, old) : Place{.offset = old.step};
}

void move_from_old_step(Model& model) {
    const nlohmann::json no_view;
    go_to(migrated_place(model, {model.step, false, *view_reader(Field(no_view))}), model);
}

} // namespace huffviz::ui
