#include "import/choose/choose.hpp"

#include "base/unicode.hpp"
#include "import/cells/strings.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::input {
namespace {

/// The candidates that are still in the running.
class Shortlist {
public:
    explicit Shortlist(std::span<Candidate> all) {
        for (Candidate& one : all) {
            left_.push_back(&one);
        }
    }

    /// Keeps those that pass a test, if any do, or those that score highest.
    template <typename Score>
    void prefer(Score score) {
        const auto of = [&](const Candidate* one) { return score(*one); };
        const auto best = of(std::ranges::max(left_, {}, of));
        std::erase_if(left_, [&](const Candidate* one) { return of(one) != best; });
    }
    [[nodiscard]] Candidate& first() const { return *left_.front(); }

private:
    std::vector<Candidate*> left_;
};

bool has_heading(const Reading& reading, const std::string& asked) {
    for (std::size_t column = 0; reading.header && column < reading.row(*reading.header).width(); ++column) {
        if (!asked.empty() && lower_case(reading.heading(column)) == lower_case(trim(asked))) {
            return true;
        }
    }
    return false;
}

bool has_columns_to_choose(const Candidate& one) {
    return one.reading.number_columns.size() > 1;
}
bool has_symbols(const Candidate& one) {
    return one.reading.symbol_column.has_value();
}
bool has_several_lines(const Candidate& one) {
    return !one.reading.one_line;
}
bool has_known_header(const Candidate& one) {
    return one.reading.known_header;
}
std::size_t most_weights(const Candidate& one) {
    return one.reading.good_entries();
}
int firmest_cut(const Candidate& one) {
    return -one.stage;
}
bool leaves_nothing_over(const Candidate& one) {
    return one.account.left_over == 0;
}
bool has_no_bad_row(const Candidate& one) {
    return !one.is_faulty();
}
bool comes_from_a_list(const Candidate& one) {
    return one.reading.listed;
}

/// Whether all the weights of one reading are among another's.
bool is_within(const Reading& part, const Reading& whole) {
    std::set<std::pair<std::size_t, std::size_t>> places;
    for (const Reading* const reading : {&whole, &part}) {
        for (const Record& row : reading->first_entries()) {
            places.emplace(reading->weight(row).at.begin, reading->weight(row).at.end);
        }
    }
    return places.size() == whole.entries.size();
}

std::string first_weights(const Reading& reading) {
    Record weights;
    for (const Record& row : reading.first_entries(20)) {
        weights.cells.push_back(reading.weight(row));
    }
    return weights.excerpt();
}

} // namespace

bool Candidate::is_faulty() const {
    return reading.objection || reading.shape_fault || reading.good_entries() < reading.entries.size();
}

void put_best_first(std::span<Candidate> all, const ReadOptions& options) {
    Shortlist list(all);
    list.prefer([&](const Candidate& one) { return has_heading(one.reading, options.column); });
    list.prefer([](const Candidate& one) { return one.accounts_for_all(); });
    if (options.asks_for_columns()) {
        list.prefer(has_columns_to_choose);
    }
    if (list.first().accounts_for_all()) { // The one that is most plainly a table.
        list.prefer(has_symbols);
        list.prefer(has_several_lines);
        list.prefer(has_known_header);
        list.prefer(most_weights);
        list.prefer(firmest_cut);
    } else { // The one that gets furthest, since its fault is the one to report.
        list.prefer(has_several_lines);
        list.prefer(most_weights);
        list.prefer(leaves_nothing_over);
    }
    list.prefer(has_no_bad_row);
    list.prefer(comes_from_a_list);
    std::swap(all[0], list.first());
}

std::optional<Notice> question_about(std::span<const Candidate> all, const Text& text, const ReadOptions& options) {
    const Candidate& best = all[0];
    const std::vector<Mark>& marks = best.account.marks;
    if (const auto stray = std::ranges::find(marks, Role::left_over, &Mark::role); stray != marks.end()) {
        return Notice{"input.left_over", {{"text", quotation(text, stray->at, 40)}}, text.line(stray->at.begin)};
    }
    for (const Candidate& other : all.subspan(options.asks_for_columns() ? all.size() : 1)) {
        if (other.is_good() && other.stage == best.stage && has_symbols(other) == has_symbols(best) &&
            !is_within(other.reading, best.reading)) {
            return Notice{"input.two_readings",
                          {{"first", first_weights(best.reading)}, {"second", first_weights(other.reading)}},
                          text.line(best.reading.row(best.reading.entries[0]).offset())};
        }
    }
    return std::nullopt;
}

} // namespace huffviz::input
