#include "platform/web/window/page_mirror.hpp"

#include "base/platform/web/page.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

#include <nlohmann/json.hpp>

namespace huffviz::app {
namespace {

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

nlohmann::json mirrored_screen(const ui::Gui::Elements& elements) {
    nlohmann::json list = nlohmann::json::array();
    for (const ui::Element& one : elements.list) {
        list.push_back({{"role", ui::Element::role_names[static_cast<std::size_t>(one.role)]},
                        {"id", one.id},
                        {"name", one.name},
                        {"value", one.value},
                        {"rect", {one.rect.x, one.rect.y, one.rect.w, one.rect.h}},
                        {"enabled", one.enabled},
                        {"on", one.on},
                        {"isNumber", one.is_number},
                        {"drags", one.drags},
                        {"fraction", one.fraction}});
    }
    return {{"elements", list},
            {"focus", elements.focus},
            {"modal", elements.is_modal},
            {"atFirst", elements.at_first},
            {"atLast", elements.at_last}};
}

} // namespace

std::string json_for_page(const nlohmann::json& value) {
    return value.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

void PageMirror::update(const ui::Session& session, const ui::Screen& screen, bool is_at_rest) {
    nlohmann::json news;
    if (std::exchange(revision_, session.revision()) != session.revision()) {
        const ui::Preferences& preferences = session.model().preferences;
        news["lesson"] = {{"language", ui::language_names[static_cast<std::size_t>(preferences.language)]},
                          {"dark", preferences.theme == ui::ThemeKind::dark},
                          {"caption", session.caption()}};
    }
    if (is_at_rest && std::exchange(edition_, session.edition()) != session.edition()) {
        news["table"] = mirrored_table(session);
    }
    if (screen.elements() != elements_) {
        elements_ = screen.elements();
        news["screen"] = mirrored_screen(elements_);
    }
    if (!news.is_null()) {
        page("mirror").call<void>("show", json_for_page(news));
    }
}

} // namespace huffviz::app
