#include "text/catalogue.hpp"

#include "assets.hpp"

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <nlohmann/json.hpp>

namespace huffviz::ui {
namespace {

void report_missing(const std::string& what) {
    if (Catalogue::on_missing != nullptr) {
        Catalogue::on_missing(what);
    }
}

std::string_view fill_gap(std::string_view key, std::string_view gap, const std::vector<Fact>& facts) {
    const std::string_view name = gap.substr(0, gap.find('|'));
    const auto fact = std::ranges::find(facts, name, &Fact::name);
    if (fact == facts.end()) {
        report_missing(std::string(key) + " needs {" + std::string(name) + "}");
        return "?";
    }
    if (name.size() == gap.size()) {
        return fact->value;
    }
    const std::string_view forms = gap.substr(name.size() + 1);
    return fact->value == "1" ? forms.substr(0, forms.find('|')) : forms.substr(forms.find('|') + 1);
}

std::string for_fingers(std::string sentence) {
    for (const auto& [mouse, finger] :
         {std::pair<std::string_view, std::string_view>("Click", "Tap"), {"click", "tap"}}) {
        for (std::size_t at = sentence.find(mouse); at != std::string::npos; at = sentence.find(mouse, at + 1)) {
            const std::string_view ending = std::string_view(sentence).substr(at + mouse.size(), 1);
            if (ending != "e" && ending != "i") { // A clicker stays one.
                sentence.replace(at, mouse.size(), finger);
            }
        }
    }
    return sentence;
}

} // namespace

const Catalogue& Catalogue::of(Language language, Voice voice) {
    if (language == Language::chinese) {
        static const std::array chinese{Catalogue(language, Voice::command_line), Catalogue(language, Voice::window)};
        return chinese.at(static_cast<std::size_t>(voice));
    }
    static const std::array english{Catalogue(language, Voice::command_line), Catalogue(language, Voice::window)};
    return english.at(static_cast<std::size_t>(voice));
}

Catalogue::Catalogue(Language language, Voice voice) : language_(language), voice_(voice) {
    const std::string folder = "lang/" + std::string(language_names[static_cast<std::size_t>(language)]) + "/";
    for (const Asset& file : assets()) {
        if (file.path.starts_with(folder)) {
            const std::string area = std::filesystem::path(file.path).stem().string() + ".";
            const nlohmann::json sentences = nlohmann::json::parse(file.bytes);
            for (const auto& [name, sentence] : sentences.items()) {
                entries_.emplace(area + name, sentence.get<std::string>());
                if (area == HUFFVIZ_PLATFORM "." && name.find('.') != std::string::npos) {
                    entries_[name] = sentence.get<std::string>();
                }
            }
        }
    }
    if (speaks_to_fingers) {
        for (auto& [key, sentence] : entries_) {
            sentence = for_fingers(sentence);
        }
    }
}

std::string_view Catalogue::entry(std::string_view key) const {
    auto found = voice_ == Voice::window ? entries_.find(std::string(key) + "@window") : entries_.end();
    found = found == entries_.end() ? entries_.find(key) : found;
    if (found == entries_.end()) {
        report_missing(std::string(key));
        return key;
    }
    return found->second;
}

std::string Catalogue::operator()(std::string_view key, const std::vector<Fact>& facts) const {
    std::string sentence;
    std::string_view rest = entry(key);
    for (std::size_t open = rest.find('{'); rest.find('}', open) != std::string_view::npos; open = rest.find('{')) {
        const std::size_t close = rest.find('}', open);
        const bool in_menu = rest[open + 1] == '@';
        std::string value(fill_gap(key, rest.substr(0, close).substr(open + (in_menu ? 2 : 1)), facts));
        if (in_menu) {
            std::ranges::replace(value, '-', '_');
            const std::string menu_key = std::string(key.substr(0, key.find('.') + 1)) + value;
            value = entry(menu_key);
        }
        sentence.append(rest.substr(0, open)).append(value);
        rest.remove_prefix(close + 1);
    }
    return sentence.append(rest);
}

std::string Catalogue::operator()(const Notice& notice) const {
    const std::string sentence = (*this)(notice.key, notice.facts);
    return notice.line == 0 ? sentence : (*this)("file.at_line", {{"line", notice.line}, {"message", sentence}});
}

} // namespace huffviz::ui
