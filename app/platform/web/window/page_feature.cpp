#include "platform/web/window/page_feature.hpp"

#include "base/platform/web/page.hpp"
#include "base/unicode.hpp"
#include "platform/web/window/address.hpp"
#include "platform/web/window/page_mirror.hpp"
#include "save/lesson_format.hpp"
#include "text/spelling.hpp"

#include <cstddef>
#include <filesystem>
#include <string>
#include <utility>
#include <vector>

#include <nlohmann/json.hpp>

namespace huffviz::app {
namespace {

/// Empty, after a banner, if it would be too long.
std::string link_to(ui::Gui& gui, const ui::SavedLesson& lesson) {
    constexpr std::size_t longest_link = 100'000;
    auto link = page("address").call<std::string>("link", json_for_page(address_of(lesson)));
    if (link.size() > longest_link) {
        gui.dispatch(ui::Banner{{{"web.link_too_long"}}, true});
        link.clear();
    }
    return link;
}

void copy_embed_code(ui::Gui& gui, const ui::SavedLesson& lesson, const std::vector<Notice>& left_out) {
    if (const std::string link = link_to(gui, lesson); !link.empty()) {
        const std::string title = "huffviz: " + gui.say()(gui.session().kind().title);
        gui.host.set_clipboard(page("embedding").call<std::string>("code", link, title));
        ui::Banner news{left_out};
        news.notices.insert(news.notices.begin(),
                            {link.starts_with("file:") ? "web.local_embed_copied" : "web.embed_copied"});
        gui.dispatch(news);
    }
}

void copy_link(ui::Gui& gui, const ui::SavedLesson& lesson, const std::vector<Notice>& left_out) {
    const std::string link = link_to(gui, lesson);
    if (link.empty()) {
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

} // namespace

void PageFeature::frame(ui::Gui& gui, ui::Services& services) {
    services.menu_items.try_emplace("web.copy_link", [this](ui::Gui& menu) { sharing_.ask(menu, copy_link); });
    services.menu_items.try_emplace("web.copy_embed", [this](ui::Gui& menu) { sharing_.ask(menu, copy_embed_code); });
    services.menu_items.try_emplace("web.save_page", [this](ui::Gui& menu) { sharing_.ask(menu, save_page); });
    sharing_.frame(gui);
    gui.dispatch(std::exchange(posted_, {}));
}

} // namespace huffviz::app
