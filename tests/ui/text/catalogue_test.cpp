#include "support/scratch.hpp"
#include "support/strict_catalogue.hpp"
#include "text/spelling.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>

using namespace huffviz;
using namespace huffviz::ui;

namespace {

std::set<std::string> gaps_of(const std::string& sentence) {
    std::set<std::string> names;
    for (std::size_t at = sentence.find('{'); at != std::string::npos; at = sentence.find('{', at + 1)) {
        names.insert(sentence.substr(at + 1, sentence.find_first_of("|}", at) - at - 1));
    }
    return names;
}

/// Every string literal of the product that is shaped like a key.
std::set<std::string> keys_in_source() {
    std::set<std::string> keys;
    const std::filesystem::path root = HUFFVIZ_SOURCE_DIR;
    std::string text = test::read_all(root / "assets/examples.json") + test::read_all(root / "assets/classes.json");
    for (const char* layer : {"core", "ui", "app"}) {
        for (const auto& file : std::filesystem::recursive_directory_iterator(root / layer)) {
            const std::string name = file.path().string();
            text += name.ends_with("pp") || name.ends_with(".js") || name.ends_with(".py") ? test::read_all(file) : "";
        }
    }
    for (std::size_t at = text.find('"'); at != std::string::npos; at = text.find('"', at + 1)) {
        const std::size_t end = text.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_.", at + 1);
        const std::string key = text.substr(at + 1, end - at - 1);
        const std::string area = key.substr(0, key.find('.'));
        const bool is_file_name = key.ends_with(".hpp") || key.ends_with(".huffviz") || key.ends_with(".zip");
        if (end != std::string::npos && text[end] == '"' && area.size() + 1 < key.size() && !is_file_name &&
            !std::filesystem::exists(root / "assets/samples" / key) &&
            std::filesystem::exists(root / "assets/lang/en" / (area + ".json"))) {
            keys.insert(key);
        }
    }
    return keys;
}

std::string product_source() {
    std::string text;
    for (const char* layer : {"/core", "/ui", "/app"}) {
        for (const auto& file :
             std::filesystem::recursive_directory_iterator(HUFFVIZ_SOURCE_DIR + std::string(layer))) {
            text += file.path().string().ends_with("pp") ? test::read_all(file) : "";
        }
    }
    return text;
}

/// The facts that go with a key, given the source right after it: the list in braces that follows, or "" where the
/// call ends there. Nothing if they are put together elsewhere.
std::optional<std::string_view> facts_listed(std::string_view before, std::string_view after) {
    const auto is_called = [&](const char* call) { return before.ends_with(call); };
    if (std::ranges::none_of(std::array{"say(", "say_(", "say()(", "fail("}, is_called)) {
        return std::nullopt;
    }
    if (after.starts_with(')')) {
        return "";
    }
    const std::size_t start = after.find_first_not_of(", \n");
    if (!after.starts_with(',') || !after.substr(start).starts_with("{{\"")) {
        return std::nullopt;
    }
    std::size_t end = start;
    for (int depth = 0; end == start || depth > 0; ++end) {
        depth += after.at(end) == '{' ? 1 : after[end] == '}' ? -1 : 0;
    }
    return after.substr(start, end - start);
}

} // namespace

TEST_CASE("wherever the source names an entry, it has the entry's facts") {
    const auto& english = Catalogue::of(Language::english).entries();
    std::size_t checked = 0;
    const std::string source = product_source();
    const std::string_view text = source;
    for (std::size_t at = text.find('"'); at != std::string::npos; at = text.find('"', at + 1)) {
        const std::string key(text.substr(at + 1, std::min<std::size_t>(text.find('"', at + 1) - at - 1, 80)));
        for (const std::string& name : {key, key + "@window", "web." + key, "windows." + key}) {
            const auto entry = english.find(name);
            for (const std::string& gap : entry == english.end() ? std::set<std::string>{} : gaps_of(entry->second)) {
                const std::string fact = gap.substr(gap.starts_with('@') ? 1 : 0);
                const std::string_view facts =
                    facts_listed(text.substr(0, at), text.substr(at + key.size() + 2)).value_or(text);
                // It is named in the list, or a variable of its name is there.
                const bool is_given = test::contains(facts, '"' + fact + '"') ||
                                      test::contains(facts, " " + fact + ",") ||
                                      test::contains(facts, " " + fact + "}");
                CHECK_MESSAGE(is_given, name, " lacks ", fact);
                ++checked;
            }
        }
    }
    CHECK(checked > 500);
}

TEST_CASE("a missing fact or sentence fails a test, but never ends the program") {
    const Catalogue& say = Catalogue::of(Language::english);
    CHECK_THROWS(static_cast<void>(say("window.position", {{"step", 1}})));
    CHECK_THROWS(static_cast<void>(say("no.such{key")));
    const auto strict = std::exchange(Catalogue::on_missing, nullptr);
    CHECK(say("window.position", {{"step", 1}}) == "Step 1 of ?");
    CHECK(say("no.such{key") == "no.such{key");
    Catalogue::on_missing = strict;
}

TEST_CASE("both languages have the same sentences with the same gaps") {
    const auto& english = Catalogue::of(Language::english).entries();
    const auto& chinese = Catalogue::of(Language::chinese).entries();
    CHECK(english.size() == chinese.size());
    for (const auto& entry : english) {
        INFO(entry.first);
        REQUIRE(chinese.contains(entry.first));
        CHECK(gaps_of(entry.second) == gaps_of(chinese.at(entry.first)));
    }
}

TEST_CASE("the source and the catalogues name the same keys") {
    const std::set<std::string> used = keys_in_source();
    const auto& english = Catalogue::of(Language::english).entries();
    for (const std::string& key : used) {
        CHECK_MESSAGE(english.contains(key), "missing: ", key);
    }
    for (const auto& entry : english) {
        std::string key = entry.first.substr(0, entry.first.find('@'));
        if (key.find('.') != key.rfind('.')) { // A platform's words for another area's sentence.
            key.erase(0, key.find('.') + 1);
        }
        // A figure's entry is found by its name, which reach_flaw checks.
        CHECK_MESSAGE((used.contains(key) || key.starts_with("figure.")), "unused: ", entry.first);
    }
}

TEST_CASE("a fact is inserted as text, and picks singular or plural") {
    const Catalogue& say = Catalogue::of(Language::english);
    CHECK(say("table.zero_rows", {{"count", 1}, {"symbols", "{count}"}}) ==
          "Left out 1 row of weight 0, which gets no codeword without --keep-zeros: {count}.");
    CHECK(test::contains(say("table.zero_rows", {{"count", 2}, {"symbols", ""}}), "2 rows"));
}

TEST_CASE("the window names its menus where the command line names flags") {
    const Notice refusal{"rules.queue_too_small", {{"queue", "two-queue"}, {"limit", 5}, {"count", 6}}};
    CHECK(test::contains(Catalogue::of(Language::english)(refusal), "--queue heap"));
    CHECK(Catalogue::of(Language::english, Voice::window)(refusal).starts_with("“Two queues” stops at 5"));
}

TEST_CASE("invisible symbols get visible names") {
    const Catalogue& say = Catalogue::of(Language::english);
    CHECK(symbol_name(" ", say) == "space");
    CHECK(symbol_name("\n", Catalogue::of(Language::chinese)) == "换行");
    CHECK(symbol_name("\u0085", say) == "U+0085");
    CHECK(symbol_name("a b ", say) == "a b␣");
    CHECK(symbol_name("👨‍👩‍👧", say) == "👨‍👩‍👧");
    CHECK(symbol_name(std::string(1000, 'x'), say, 3) == "xxx…");
    CHECK(count_text(224000) == "224,000");
}
