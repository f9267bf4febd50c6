#include "import/choose/account.hpp"

#include "base/unicode.hpp"
#include "import/cells/strings.hpp"
#include "import/markup/markup.hpp"
#include "import/tokens/cut.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

namespace huffviz::input {
namespace {

constexpr std::size_t longest_quotation = 40;

/// Whether a line has letters or digits that the reading does not take. Records repeat the names of their fields.
bool has_untaken_ink(const Taken& taken, std::string_view plain, Span line) {
    const bool keyed = taken.reading.listed && taken.reading.header;
    for (std::size_t i = line.begin; i < line.end; ++i) {
        if (!taken.holds(i) && (is_digit(plain[i]) || !is_ascii(plain[i]) || (is_letter(plain[i]) && !keyed))) {
            return true;
        }
    }
    return false;
}

/// "a45" beside "b:13".
bool hides_a_number(const StrayLine& line, std::size_t i) {
    return line.taken.reading.symbol_column && line.tokens.is(i, "aw") && !line.is_taken(i) &&
           is_digit(line.tokens[i].text.back()) &&
           (Stray{line, i}.touches_reading() || (line.tokens.size() == 1 && !line.taken.stands_apart(line.at)));
}

/// The first few things that the rules with this note have excused, between commas.
std::string excused_with(std::string_view note, const std::vector<Account::Excused>& all, const Text& text) {
    constexpr std::size_t most_quoted = 12;
    std::string quoted;
    std::size_t count = 0;
    for (const Account::Excused& one : all) {
        if (one.by->note == note && ++count <= most_quoted) {
            quoted += (quoted.empty() ? "" : "; ") + quotation(text, one.at, 2 * longest_quotation);
        }
    }
    return count > most_quoted ? quoted + "; …" : quoted;
}

} // namespace

Account::Account(const Reading& reading, const Text& text, std::size_t enough) {
    const std::string_view plain = text.plain();
    const Taken taken(reading, plain);
    bool in_comment = false;
    std::size_t lone = 0;
    for (Span at; at.begin < plain.size() && !text.cancelled(); at.begin = at.end + 1) {
        if (left_over >= enough && at.begin > longest_exercise) {
            return;
        }
        at.end = std::min(plain.find('\n', at.begin), plain.size());
        const std::string_view written = at.of(plain);
        if (!has_untaken_ink(taken, plain, at) || is_rule(written)) {
            continue;
        }
        StrayLine line(taken, text, at);
        line.comment = !line.used && (in_comment || is_comment(written));
        line.lone_before = lone;
        in_comment = line.comment && (in_comment || written.starts_with("/*")) && !has(written, "*/");
        const bool is_code = has_any(written, "[\"<") || has(written, "'}");
        in_sentence = in_sentence || (reading.listed && line.used && line.words > 2 && !is_code);
        const std::size_t excused_before = excused.size();
        add_numbers(line);
        if (line.tokens.size() == 1 && line.tokens.is(0, "n") && excused.size() > excused_before) {
            lone += excused.back().by->role == Role::note ? 1 : 0; // The rule's note stands for the line.
        } else if (!line.used) {
            lines.push_back(at);
        }
    }
    const StrayLine hidden(taken, text, {});
    for (const Aside& aside : text.asides()) {
        excused.push_back({excuse_for({.line = hidden, .aside = aside.kind}), aside.at});
        marks.push_back({aside.at, excused.back().by->role});
    }
}

void Account::add_numbers(const StrayLine& line) {
    const Tokens& tokens = line.tokens;
    const auto is_free = [&](std::size_t i) { return tokens.is(i, "n") && !line.is_taken(i); };
    for (std::size_t first = 0, last = 0; first < tokens.size(); first = ++last) {
        if (!is_free(first) && !hides_a_number(line, first)) {
            continue;
        }
        while (is_free(first) && is_free(tokens.next_item(last + 1))) {
            last = tokens.next_item(last + 1);
        }
        const Stray stray{line, first, last};
        const Excuse* const excuse = excuse_for(stray);
        if (excuse != nullptr) {
            excused.push_back({excuse, stray.with_subject()});
        }
        for (std::size_t i = first; i <= last; i = tokens.next_item(i + 1)) {
            marks.push_back({tokens.span(i, i), excuse != nullptr ? excuse->role : Role::left_over});
            left_over += excuse != nullptr ? 0 : 1;
        }
    }
}

std::vector<Notice> Account::notes(const Text& text) const {
    std::vector<Notice> notes;
    std::vector<Excused> unquoted = excused;
    if (!lines.empty() && !in_sentence) {
        const std::string first = quotation(text, lines[0], longest_quotation);
        notes.push_back(
            {"input.left_lines", {{"count", lines.size()}, {"first", text.line(lines[0].begin)}, {"text", first}}});
        std::erase_if(unquoted, [&](const Excused& one) { return lines[0].holds(one.at) && !first.ends_with("…"); });
    }
    for (const Excused& one : unquoted) {
        const std::string key(one.by->note);
        if (!key.empty() && std::ranges::count(notes, key, &Notice::key) == 0) {
            notes.push_back({key, {{"text", excused_with(key, unquoted, text)}}});
        }
    }
    return notes;
}

std::string quotation(const Text& text, Span part, std::size_t length) {
    std::string words = shortened(trim(text.written(part)), length);
    std::ranges::replace_if(
        words, [](char c) { return c == '\n' || c == '\t'; }, ' ');
    return words;
}

} // namespace huffviz::input
