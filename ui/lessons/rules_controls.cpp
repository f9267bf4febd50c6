#include "lessons/rules_controls.hpp"

#include "queue/queue.hpp"
#include "text/count_text.hpp"
#include "text/rules_text.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

namespace huffviz::ui {
namespace {

/// A menu of `count` values for one member of the rules.
template <typename Value, typename ValueAt, typename Name>
Control rule_menu(const Document& document, const std::string& name, const std::string& label, Value Rules::*member,
                  std::size_t count, ValueAt value_at, Name name_of) {
    std::vector<std::string> options;
    std::size_t chosen = 0;
    for (std::size_t i = 0; i < count; ++i) {
        options.push_back(name_of(value_at(i)));
        chosen = value_at(i) == document.rules.*member ? i : chosen;
    }
    return Control::choice(Control::Kind::menu, name, label, std::move(options), chosen, [=](std::size_t i) {
        Rules rules = document.rules;
        rules.*member = value_at(i);
        return adopt_rules(document, rules);
    });
}

template <typename Enum>
Control enum_menu(const Model& model, const std::string& name, std::string_view label, Enum Rules::*member,
                  std::size_t count, std::string (*name_of)(Enum, const Catalogue&)) {
    return rule_menu(
        model.document, name, model.say()(label), member, count, [](std::size_t i) { return static_cast<Enum>(i); },
        [&](Enum value) { return name_of(value, model.say()); });
}

/// No tab is chosen while the rules are those of no book.
Control book_tabs(const Model& model) {
    const Convention* const current = convention_of(model.document.rules);
    std::vector<std::string> names;
    for (const Convention& book : conventions()) {
        names.push_back(convention_name(book, model.say()));
    }
    return Control::choice(Control::Kind::tabs, "convention", "", names,
                           current == nullptr ? names.size() : static_cast<std::size_t>(current - conventions().data()),
                           [document = model.document, preferences = model.preferences](std::size_t i) {
                               Rules rules = conventions()[i].rules;
                               rules.arity = document.rules.arity;
                               rules.canonical = document.rules.canonical;
                               rules.keep_zeros = document.rules.keep_zeros;
                               const std::optional<Notice> note = settle_queue(rules, document.source->rows.size());
                               Actions actions = adopt_rules(document, rules, conventions()[i].sorts_text);
                               Preferences remembered = preferences;
                               remembered.convention = conventions()[i].name;
                               actions.emplace_back(remembered);
                               if (note) {
                                   actions.emplace_back(Banner{{*note}});
                               }
                               return actions;
                           });
}

} // namespace

Actions adopt_rules(const Document& document, const Rules& rules, std::optional<bool> sorted) {
    const std::optional<CountedText>& counted = document.source->counted;
    if (counted && sorted && *sorted != counted->options.sorted && usable_queue(rules, document.source->rows.size())) {
        CountOptions options = counted->options;
        options.sorted = *sorted;
        // A text too long to keep cannot be counted again, but its rows can still be sorted.
        Source source = count_text(counted->text, options).value_or(*document.source);
        if (*sorted) {
            std::ranges::sort(source.rows, {}, &Row::symbol);
            source.counted->options.sorted = true;
        }
        Document reordered = document;
        reordered.source = std::make_shared<const Source>(std::move(source));
        reordered.rules = rules;
        reordered.choices = {};
        return {Load{std::move(reordered)}};
    }
    return {Banner{}, SetRules{rules}};
}

std::vector<Control> rules_controls(const Model& model) {
    const Catalogue& say = model.say();
    const Document& document = model.document;
    const auto toggle = [&](std::string name, std::string_view label, bool Rules::*member) {
        Rules rules = document.rules;
        rules.*member = !(rules.*member);
        return Control::toggle(std::move(name), say(label), document.rules.*member, adopt_rules(document, rules));
    };
    return {book_tabs(model),
            rule_menu(
                document, "queue", say("rules.ask_queue"), &Rules::queue, queue_kinds().size(),
                [](std::size_t i) { return std::string(queue_kinds()[i].name); },
                [&](const std::string& queue) { return queue_name(queue, say); }),
            enum_menu(model, "ties", "rules.ask_ties", &Rules::ties, ties_names.size(), ties_name),
            enum_menu(model, "left", "rules.ask_left", &Rules::left, left_names.size(), left_name),
            enum_menu(model, "reading", "rules.ask_reading", &Rules::reading, reading_names.size(), reading_name),
            rule_menu(
                document, "arity", say("rules.ask_arity"), &Rules::arity, max_arity - 1,
                [](std::size_t i) { return i + 2; }, [](std::size_t arity) { return std::to_string(arity); }),
            toggle("canonical", "rules.ask_canonical", &Rules::canonical),
            toggle("keep_zeros", "rules.ask_keep_zeros", &Rules::keep_zeros)};
}

} // namespace huffviz::ui
