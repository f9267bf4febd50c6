#include "lessons/practice/seed_controls.hpp"

#include "lessons/practice/wording.hpp"
#include "practice/typed_numbers.hpp"

#include <charconv>
#include <cstddef>
#include <memory>
#include <string>
#include <system_error>
#include <utility>

namespace huffviz::ui {
namespace {

Actions start_exercise(const Recipe& recipe, PracticeSettings settings, const Rules& rules, const Catalogue& say) {
    const Table table = seeded_table(recipe, rules.arity);
    Source source;
    for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
        source.rows.push_back({table.symbols[symbol], table.text(table.weights[symbol])});
    }
    settings.seed = std::to_string(recipe.seed);
    settings.choosing = false;
    return {Load{{.name = recipe_text(recipe, say),
                  .source = std::make_shared<const Source>(std::move(source)),
                  .rules = rules}},
            PracticeState{std::move(settings)}, Banner{}};
}

template <typename Value>
Actions with_setting(PracticeState state, Value PracticeSettings::*setting, const Value& value) {
    state.settings.*setting = value;
    return {std::move(state)};
}

} // namespace

std::optional<Recipe> recipe_of(const PracticeSettings& settings) {
    const std::vector<std::string> items = typed_items(settings.seed);
    if (items.size() != 1) {
        return std::nullopt;
    }
    Recipe recipe{.symbols = settings.symbols, .ties = settings.ties};
    const std::string& seed = items.front();
    const auto [end, error] = std::from_chars(seed.data(), seed.data() + seed.size(), recipe.seed);
    return error == std::errc() && end == seed.data() + seed.size() ? std::optional(recipe) : std::nullopt;
}

std::vector<Control> recipe_controls(const PracticeState& state, const Catalogue& say) {
    const PracticeSettings& settings = state.settings;
    std::vector<std::string> sizes;
    for (std::size_t symbols = Recipe::fewest_symbols; symbols <= Recipe::most_symbols; ++symbols) {
        sizes.push_back(std::to_string(symbols));
    }
    const auto edit_seed = [state](const std::string& text) {
        return with_setting(state, &PracticeSettings::seed, text);
    };
    const auto choose_size = [state](std::size_t i) {
        return with_setting(state, &PracticeSettings::symbols, Recipe::fewest_symbols + i);
    };
    std::vector<Control> controls{Control::field("seed", say("practice.seed"), settings.seed, edit_seed),
                                  Control::choice(Control::Kind::menu, "symbols", say("practice.symbols"), sizes,
                                                  settings.symbols - Recipe::fewest_symbols, choose_size),
                                  Control::toggle("ties", say("practice.ties"), settings.ties,
                                                  with_setting(state, &PracticeSettings::ties, !settings.ties))};
    if (!recipe_of(settings)) {
        controls.push_back({.kind = Control::Kind::label, .name = "bad_seed", .label = say("practice.bad_seed")});
    }
    return controls;
}

std::vector<Control> seed_controls(const PracticeState& state, const Rules& rules, const Catalogue& say) {
    const PracticeSettings& settings = state.settings;
    std::vector<Control> controls{
        Control::button("choose", say(settings.choosing ? "practice.keep" : "practice.choose"),
                        with_setting(state, &PracticeSettings::choosing, !settings.choosing))};
    if (!settings.choosing) {
        return controls;
    }
    controls.push_back({.kind = Control::Kind::new_row, .name = "recipe"});
    std::vector<Control> row = recipe_controls(state, say);
    if (std::optional<Recipe> recipe = recipe_of(settings)) {
        row.front().actions = start_exercise(*recipe, settings, rules, say);
        row.push_back(Control::button("start", say("practice.start"), row.front().actions, true));
        recipe->seed = next_seed(recipe->seed);
        row.push_back(
            Control::button("another", say("practice.another"), start_exercise(*recipe, settings, rules, say)));
    }
    row.push_back(Control::button("worksheet", say("practice.worksheet"), {Dialog::worksheet}));
    controls.insert(controls.end(), row.begin(), row.end());
    return controls;
}

} // namespace huffviz::ui
