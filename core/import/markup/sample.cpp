#include "import/cells/number.hpp"
#include "import/cells/strings.hpp"
#include "import/markup/markup.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::input {
namespace {

/// The words of a judge's sample input, from its lines that have a number.
class SampleInput {
public:
    /// A count, perhaps a setting, and that many weights. All are numbers of words.
    struct Case {
        std::size_t count = 0;
        std::size_t data = 0;
        std::size_t end = 0;
    };

    SampleInput(std::string_view plain, Span sample) : plain_(plain) {
        std::size_t line = 0;
        for (std::string_view rest = sample.of(plain); !rest.empty(); ++line) {
            std::string_view words = take_line(rest);
            words.remove_prefix(line == 0 ? prefix_length(words, {":", "："}) : 0);
            for (words = has_digit(words) ? trim(words) : ""; !words.empty();) {
                const std::string_view word = words.substr(0, words.find_first_of(" \t"));
                words_.push_back({word, line});
                words = trim_start(words.substr(word.size()));
            }
        }
    }

    [[nodiscard]] std::size_t size() const { return words_.size(); }
    [[nodiscard]] Span span(std::size_t begin, std::size_t end) const {
        const auto offset = [&](std::size_t i) {
            return static_cast<std::size_t>(words_[i].text.data() - plain_.data());
        };
        return {offset(begin), offset(end - 1) + words_[end - 1].text.size()};
    }
    [[nodiscard]] bool ends_line(std::size_t i) const { return i + 1 == size() || words_[i + 1].line > words_[i].line; }

    /// The first case, if the counts explain the whole input.
    [[nodiscard]] std::optional<Case> first_case() const {
        if (const std::optional<Case> named = named_case()) {
            return named;
        }
        const bool has_setting = size() > 2 && !ends_line(0) && ends_line(1); // "n k" above the weights.
        if (const std::optional<Case> only = case_at(0, has_setting ? 2 : 1); only && only->end == size()) {
            return only;
        }
        if (count_at(0) > 0 && ends_line(0) && cases_from(1) == count_at(0)) { // How many cases there are.
            return case_at(1, 2);
        }
        return cases_from(0) > 0 ? case_at(0, 1) : std::nullopt;
    }

private:
    struct Word {
        std::string_view text;
        std::size_t line = 0;
    };

    /// 0 for what is no count.
    [[nodiscard]] std::size_t count_at(std::size_t i) const {
        const bool is_count = i < size() && all_digits(words_[i].text) && words_[i].text.size() < 5;
        return is_count ? std::stoul(std::string(words_[i].text)) : 0;
    }

    [[nodiscard]] std::optional<Case> case_at(std::size_t count, std::size_t data) const {
        const std::size_t end = data + count_at(count);
        bool fits = count_at(count) > 1 && end <= size() && ends_line(end - 1);
        for (std::size_t i = data; fits && i < end; ++i) {
            fits = is_number(words_[i].text);
        }
        return fits ? std::optional(Case{count, data, end}) : std::nullopt;
    }

    /// A count, and that many symbols, each with its weight. Codes to check may follow.
    [[nodiscard]] std::optional<Case> named_case() const {
        const std::size_t end = 1 + 2 * count_at(0);
        bool fits = count_at(0) > 1 && end < size() && ends_line(0) && ends_line(end - 1) && count_at(end) > 0 &&
                    ends_line(end);
        for (std::size_t i = 1; fits && i < end; i += 2) {
            fits = !is_number(words_[i].text) && is_number(words_[i + 1].text);
        }
        return fits ? std::optional(Case{0, 1, end}) : std::nullopt;
    }

    /// How many cases, each with its weights on one line, lead from here to the end or to a closing 0. Else 0.
    [[nodiscard]] std::size_t cases_from(std::size_t i) const {
        std::size_t cases = 0;
        for (; i < size() && (i + 1 < size() || words_[i].text != "0"); ++cases) {
            const std::optional<Case> next = case_at(i, i + 1);
            if (!next || words_[next->data].line != words_[next->end - 1].line) {
                return 0;
            }
            i = next->end;
        }
        return cases;
    }

    std::string_view plain_;
    std::vector<Word> words_;
};

} // namespace

bool hide_all_but_first_case(Text& text, Span sample) {
    const SampleInput input(text.plain(), sample);
    const std::optional<SampleInput::Case> first = input.first_case();
    // A lone count above all the weights is read like any other.
    if (!first || (first->data == 1 && input.ends_line(0) && first->end == input.size())) {
        return false;
    }
    for (std::size_t i = 0; i < first->data; ++i) {
        text.hide({i <= first->count ? Aside::Kind::count : Aside::Kind::setting, input.span(i, i + 1)});
    }
    if (first->end < input.size()) {
        text.hide({Aside::Kind::later_input, input.span(first->end, input.size())});
    }
    return true;
}

} // namespace huffviz::input
