#include "model/examples.hpp"

#include "assets.hpp"
#include "model/formats.hpp"
#include "text/count_text.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include <nlohmann/json.hpp>

namespace huffviz::ui {
namespace {

std::vector<Example> parse_examples() {
    std::vector<Example> all;
    for (const nlohmann::json& entry : nlohmann::json::parse(asset("examples.json"))) {
        Example& example = all.emplace_back(Example{.name = entry.at("name"),
                                                    .title = entry.at("title"),
                                                    .text = entry.value("text", ""),
                                                    .convention = entry.value("convention", ""),
                                                    .format = entry.value("format", ""),
                                                    .arity = entry.value("arity", std::size_t{2}),
                                                    .my_code = entry.value("my_code", ""),
                                                    .views = entry.value("views", nlohmann::json()).dump(),
                                                    .chapter = entry.value("chapter", "")});
        const std::string symbols = entry.value("symbols", "");
        for (const nlohmann::json& weight : entry.value("weights", nlohmann::json::array())) {
            example.rows.push_back({symbols.substr(example.rows.size(), 1), weight.dump()});
        }
    }
    return all;
}

} // namespace

std::span<const Example> examples() {
    static const std::vector<Example> all = parse_examples();
    return all;
}

const Example* find_example(std::string_view name) {
    const auto found = std::ranges::find(examples(), name, &Example::name);
    return found == examples().end() ? nullptr : &*found;
}

std::string opening_chapter(const Document& document) {
    const Example* const example = find_example(document.example);
    return example != nullptr ? example->chapter : "";
}

Document open_example(const Example& example, std::optional<bool> sorts_text) {
    const Convention& convention =
        example.convention.empty() ? conventions().front() : *find_convention(example.convention);
    const course::Format* const format = find_format(example.format);
    const bool sorted = sorts_text.value_or(convention.sorts_text || format != nullptr);
    Source source =
        example.rows.empty() ? huffviz::count_text(example.text, {.sorted = sorted}).value() : Source{example.rows};
    Document document{.example = example.name,
                      .source = std::make_shared<const Source>(std::move(source)),
                      .rules = convention.rules,
                      .my_code = example.my_code};
    document.rules.arity = example.arity;
    if (format != nullptr) {
        document.rules.ties = format->ties;
        document.rules.left = format->left;
        if (format->has_eof) {
            add_eof(document);
            document.example = example.name;
        }
    }
    return document;
}

Load choosing(const Example& example, const Rules& present) {
    const Convention* const book = convention_of(present);
    const bool keeps_rules = example.convention.empty() && example.format.empty();
    Document document =
        open_example(example, keeps_rules && book != nullptr ? std::optional(book->sorts_text) : std::nullopt);
    if (keeps_rules) {
        document.rules = present;
        document.rules.arity = example.arity;
    }
    return {std::move(document)};
}

} // namespace huffviz::ui
