#include "platform/web/window/page_feature.hpp"

#include "base/platform/web/page.hpp"
#include "base/unicode.hpp"
#include "platform/web/window/address.hpp"
#include "save/lesson_format.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <string>
#include <utility>
#include <vector>

#include <nlohmann/json.hpp>

namespace huffviz::app {
namespace {

std::string json_for_page(const nlohmann::json& value) {
    return value.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

void copy_link(ui::Gui& gui, const ui::SavedLesson& lesson, const std::vector<Notice>& left_out) {
    constexpr std::size_t longest_link = 100'000;
    const auto link = page("address").call<std::string>("link", json_for_page(address_of(lesson)));
    if (link.size() > longest_link) {
        gui.dispatch(ui::Banner{{{"web.link_too_long"}}, true});
        return;
    }
    gui.host.set_clipboard(link);
    const bool is_local = link.starts_with("file:");
    ui::Banner news{left_out};
    news.notices.insert(news.notices.begin(), {is_local ? "web.local_link_copied" : "web.link_copied"});
    if (left_out.empty() && !is_local) {
        news.notices.push_back({"web.link_opens"});
    }
    gui.dispatch(news);
}

void save_page(ui::Gui& gui, const ui::SavedLesson& lesson, const std::vector<Notice>& left_out) {
    const ui::Document& document = gui.model().document;
    const std::string stem =
        document.name.empty() ? document.example : std::filesystem::path(document.name).stem().string();
    const std::string name = valid_utf8(stem.empty() ? "huffviz.html" : stem + "-huffviz.html");
    page("address").call<void>("saveCopy", name, ui::write_lesson(lesson));
    ui::Banner news{left_out};
    news.notices.insert(news.notices.begin(), {"web.page_saved", {{"name", name}}});
    gui.dispatch(news);
}

/// Headings, then rows. A quiz keeps its code to itself.
nlohmann::json mirrored_table(const ui::Session& session) {
    constexpr std::size_t most_rows = 300;
    const ui::Catalogue& say = session.model().say();
    const ui::Problem& problem = *session.model().problem;
    const Table& table = problem.table;
    nlohmann::json rows = nlohmann::json::array();
    if (session.kind().is_quiz || !session.kind().uses_table) {
        return rows;
    }
    rows.push_back({say("window.symbol"), say("window.weight"), say("window.codeword")});
    for (SymbolIndex i = 0; i < std::min(table.size(), most_rows); ++i) {
        rows.push_back({ui::symbol_name(table.symbols[i], say, 40), table.text(table.weights[i]), problem.code[i]});
    }
    if (table.size() > most_rows) {
        rows.push_back(nlohmann::json::array({say("web.more_rows", {{"count", table.size() - most_rows}})}));
    }
    return rows;
}

} // namespace

void PageFeature::frame(ui::Gui& gui, ui::Services& services) {
    services.menu_items.try_emplace("web.copy_link", [this](ui::Gui& menu) { sharing_.ask(menu, copy_link); });
    services.menu_items.try_emplace("web.save_page", [this](ui::Gui& menu) { sharing_.ask(menu, save_page); });
    sharing_.frame(gui);
    gui.dispatch(std::exchange(posted_, {}));
}

void PageFeature::mirror(const ui::Session& session) {
    if (std::exchange(revision_, session.revision()) == session.revision()) {
        return;
    }
    const ui::Model& model = session.model();
    nlohmann::json state{{"language", ui::language_names[static_cast<std::size_t>(model.preferences.language)]},
                         {"dark", model.preferences.theme == ui::ThemeKind::dark},
                         {"caption", session.caption()}};
    if (std::exchange(edition_, session.edition()) != session.edition()) {
        state["table"] = mirrored_table(session);
    }
    page("mirror").call<void>("show", json_for_page(state));
}

} // namespace huffviz::app
