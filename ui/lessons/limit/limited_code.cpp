#include "lessons/limit/limited_code.hpp"

#include "code/canonical.hpp"
#include "text/spelling.hpp"

#include <algorithm>

namespace huffviz::ui {
namespace {

constexpr std::size_t most_limits_on_offer = 16;

} // namespace

LimitedCode::LimitedCode(const Model& model)
    : state(model.states.get<LimitState>()),
      chosen(model, {{"1", "1", "2", "3", "5", "8", "13", "21"}, {"1", "1", "5", "7", "10", "14"}}, state.table),
      depth(std::ranges::max(huffman().code, {}, &std::string::size).size()), least(fixed_length(table().size())),
      loosest(std::min(depth, least + most_limits_on_offer - 1)),
      limit(static_cast<std::size_t>(
          std::clamp<std::uint64_t>(state.limit.value_or(least + (least + 1 < depth ? 1 : 0)), least, loosest))),
      run(package_merge(table(), limit).value()), tree(tree_of(table(), run.code)),
      all_rows(package_merge(table(), loosest).value().rows) {}

std::string power_of_two_text(std::size_t exponent) {
    constexpr std::size_t most_spelled_out = 16;
    return exponent <= most_spelled_out ? count_text(std::uint64_t{1} << exponent) : "2^" + std::to_string(exponent);
}

std::vector<Control> LimitChapter::subjects() const {
    return code_.chosen.choices([](std::size_t choice) { return LimitState{choice}; });
}

std::vector<Control> LimitChapter::controls(std::size_t /*step*/) const {
    std::vector<std::string> limits;
    for (std::size_t limit = code_.least; limit <= code_.loosest; ++limit) {
        limits.push_back(std::to_string(limit));
    }
    const auto choose = [table = code_.state.table, least = code_.least](std::size_t option) {
        return Actions{LimitState{table, least + option}};
    };
    return {Control::choice(Control::Kind::menu, "limit", say_("limit.axis"), std::move(limits),
                            code_.limit - code_.least, choose)};
}

} // namespace huffviz::ui
