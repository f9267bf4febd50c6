#include "platform/web/window/tab_state.hpp"

#include "platform/web/window/address.hpp"
#include "save/json_file.hpp"
#include "save/lesson_format.hpp"

#include <nlohmann/json.hpp>

namespace huffviz::app {

std::string tab_state(const ui::Model& model) {
    const Address address{{"saved", ui::write_lesson(ui::saved_part(model))},
                          {"lang", std::string(ui::spelled(model.preferences.language, ui::language_names))},
                          {"theme", std::string(ui::spelled(model.preferences.theme, ui::theme_names))}};
    const nlohmann::json state{{"address", address},
                               {"presenting", model.presenting},
                               {"draft", model.draft},
                               {"is_typing", model.dialog == ui::Dialog::type_text}};
    return state.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

ui::Model resume_tab(const std::string& state, const ui::Preferences& preferences) {
    const auto tab = nlohmann::json::parse(state);
    ui::Model model = open_address(tab.value("address", Address()), preferences);
    model.presenting = tab.value("presenting", false);
    model.draft = tab.value("draft", "");
    model.dialog = tab.value("is_typing", false) ? ui::Dialog::type_text : ui::Dialog::none;
    return model;
}

} // namespace huffviz::app
