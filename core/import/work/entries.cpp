#include "import/work/entries.hpp"

#include "import/cells/strings.hpp"
#include "import/cells/vocabulary.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <map>
#include <string_view>
#include <utility>

namespace huffviz::input {
namespace {

using Entries = std::vector<PrintedLine>;

/// Starts a new entry at each item for which `starts(entry so far, item)` holds, and perhaps at each line.
template <typename Test>
Entries divided_where(std::span<const PrintedLine> lines, bool at_lines, Test starts) {
    Entries entries;
    for (const PrintedLine& line : lines) {
        for (const Printed& item : line.items) {
            const bool starts_line = &item == line.items.data();
            if (entries.empty() || (at_lines && starts_line) || starts(entries.back(), item)) {
                entries.push_back({{}, line.text, starts_line && line.after_gap});
            }
            entries.back().items.push_back(item);
        }
    }
    return entries;
}

/// For "a: 1 0 1" and "a: [1, 0, 1]".
Entries with_digits_joined(Entries entries) {
    const auto is_lone_digit = [](const Printed& item) { return item.is_figure() && item.text.size() == 1; };
    for (PrintedLine& entry : entries) {
        std::string word;
        auto first = entry.items.end();
        for (auto item = entry.items.end(); item != entry.items.begin();) {
            --item;
            if (is_lone_digit(*item) && item != entry.items.begin()) {
                word += item->text;
                first = item;
            } else if (item->kind != ',' && item->kind != ')') {
                break;
            }
        }
        if (!word.empty()) {
            entry.items.erase(first, entry.items.end());
            entry.items.push_back({'n', {word.rbegin(), word.rend()}});
        }
    }
    return entries;
}

/// For each symbol on a line of its own, and its codeword on the next.
Entries lines_in_pairs(std::span<const PrintedLine> lines) {
    const auto is_single = [](const PrintedLine& line) { return line.items.size() == 1; };
    const auto is_binary = [](const PrintedLine& line) { return line.items[0].text.find_first_not_of("01") == npos; };
    Entries entries;
    if (std::ranges::all_of(lines, is_single) && !std::ranges::all_of(lines, is_binary)) {
        for (std::size_t i = 0; i + 1 < lines.size() && is_binary(lines[i + 1]); i += 2) {
            entries.push_back({{lines[i].items[0], lines[i + 1].items[0]}, lines[i].text});
        }
    }
    return 2 * entries.size() == lines.size() ? entries : Entries();
}

/// For a line of symbols above a line of codewords.
Entries transposed(std::span<const PrintedLine> lines) {
    constexpr std::size_t most_lines = 6;
    Entries entries;
    for (PrintedLine line : lines.first(lines.size() <= most_lines ? lines.size() : 0)) {
        std::erase_if(line.items, [](const Printed& item) { return item.is_mark(); });
        const auto figures = static_cast<std::size_t>(std::ranges::count_if(line.items, &Printed::is_figure));
        if (const bool holds_pairs = figures + 1 < line.items.size() && 3 * figures > line.items.size(); holds_pairs) {
            continue;
        }
        if (line.items.size() > entries.size() + 1 || entries.empty()) {
            entries.assign(line.items.size(), {});
        }
        for (std::size_t i = 0; i < entries.size() && line.items.size() == entries.size(); ++i) {
            entries[i].items.push_back(line.items[i]);
        }
    }
    return entries;
}

/// How often each word or mark stands in most entries.
using Frame = std::map<std::string, std::size_t>;

Frame frame_of(const std::vector<const PrintedLine*>& entries) {
    std::map<std::pair<std::string, std::size_t>, std::size_t> having;
    for (const PrintedLine* entry : entries) {
        Frame own;
        for (const Printed& item : entry->items) {
            const bool may_repeat = entries.size() > 1 ? !item.is_figure() : item.is_mark() || item.kind == 'w';
            if (may_repeat) {
                ++having[{item.text, ++own[item.text]}];
            }
        }
    }
    Frame frame;
    for (const auto& [nth, count] : having) {
        if (2 * count > entries.size()) {
            frame[nth.first] = nth.second;
        }
    }
    return frame;
}

struct Unframed {
    PrintedLine entry;
    std::vector<std::string> labels; ///< The words of the frame before each item.
    bool had_frame = false;
};

/// From the back, since a symbol that is also a mark of the frame comes before it.
Unframed without_frame(const PrintedLine& entry, Frame frame) {
    Unframed rest{{{}, entry.text, entry.after_gap}};
    for (std::size_t place = entry.items.size(); place-- > 0;) {
        const Printed* const item = &entry.items[place];
        const auto found = frame.find(item->text);
        const bool is_quoted_mark = item->kind == 's' && item->text.size() == 1 && !is_letter(item->text[0]);
        if (found == frame.end() || found->second == 0 || is_quoted_mark) {
            rest.entry.items.push_back(*item);
            rest.labels.emplace_back();
            continue;
        }
        --found->second;
        rest.had_frame = true;
        if (!item->is_mark() && !rest.labels.empty()) {
            rest.labels.back().insert(0, item->text + " ");
        }
    }
    std::ranges::reverse(rest.entry.items);
    std::ranges::reverse(rest.labels);
    return rest;
}

/// Drops what only some entries have, such as the brace that opens a dict, and the words before it.
void trim_to_width(std::vector<Printed>& items, std::size_t width) {
    if (items.size() > width) {
        const auto last_brace =
            std::ranges::find(items.rbegin() + static_cast<std::ptrdiff_t>(width), items.rend(), '(', &Printed::kind);
        items.erase(items.begin(), last_brace.base());
    }
    std::size_t spare = items.size() - std::min(items.size(), width);
    std::erase_if(items, [&](const Printed& item) {
        const bool drops = spare > 0 && item.is_mark();
        spare -= drops ? 1 : 0;
        return drops;
    });
}

/// Ties go to the narrower, since an entry has strays sooner than gaps.
std::size_t commonest_width(const std::vector<Unframed>& entries) {
    std::map<std::size_t, std::size_t> of_width;
    for (const Unframed& rest : entries) {
        const auto marks = static_cast<std::size_t>(std::ranges::count_if(rest.entry.items, &Printed::is_mark));
        const std::size_t others = rest.entry.items.size() - marks;
        const bool has_symbol = std::ranges::any_of(
            rest.entry.items, [](const Printed& item) { return !item.is_mark() && !item.is_figure(); });
        ++of_width[std::max<std::size_t>(others + (marks > 0 && !has_symbol ? 1 : 0), 2)];
    }
    return std::ranges::max_element(of_width, {}, [](const auto& entry) { return entry.second; })->first;
}

std::size_t known_headings(const std::vector<std::string>& words) {
    const auto is_known = [](const std::string& word) { return heading_of(word) != Heading::unknown; };
    return static_cast<std::size_t>(std::ranges::count_if(words, is_known));
}

/// The words of a line of headings, where "Huffman code" is one.
std::vector<std::string> heading_words(const PrintedLine& line, std::size_t width) {
    std::vector<std::string> words;
    for (const Printed& item : line.items) {
        if (!item.is_mark()) {
            words.push_back(item.text);
        }
    }
    if (words.size() > width) {
        std::erase_if(words, [](const std::string& word) { return lower_case(word) == "huffman"; });
    }
    return words;
}

} // namespace

std::vector<Entries> ways_to_divide(std::span<const PrintedLine> lines) {
    const auto after = [](std::string_view kinds) {
        return [kinds](const PrintedLine& entry, const Printed& /*item*/) {
            return has(kinds, {&entry.items.back().kind, 1}) && entry.has_figure();
        };
    };
    const auto name_after_figure = [](const PrintedLine& entry, const Printed& item) {
        const auto last = std::ranges::find_if(entry.items.rbegin(), entry.items.rend(),
                                               [](const Printed& earlier) { return !earlier.is_mark(); });
        return (item.kind == 'a' || item.kind == 's') && !item.is_figure() && last != entry.items.rend() &&
               last->is_figure();
    };
    const Entries whole(lines.begin(), lines.end());
    const Entries bracketed = divided_where(lines, false, after(")"));
    return {whole,
            divided_where(lines, true, after(",")),
            bracketed,
            divided_where(lines, true, name_after_figure),
            lines_in_pairs(lines),
            transposed(lines),
            with_digits_joined(whole),
            with_digits_joined(bracketed)};
}

EntryColumns columns_of(std::span<const PrintedLine> entries) {
    std::vector<const PrintedLine*> data;
    for (const PrintedLine& entry : entries) {
        if (entry.has_figure()) {
            data.push_back(&entry);
        }
    }
    if (data.empty()) {
        return {};
    }
    const Frame frame = frame_of(data);
    std::vector<Unframed> rests;
    std::ranges::transform(data, std::back_inserter(rests),
                           [&](const PrintedLine* entry) { return without_frame(*entry, frame); });
    const std::size_t width = commonest_width(rests);
    EntryColumns columns{.headings = std::vector<std::string>(width)};
    for (Unframed& rest : rests) {
        if (rest.labels.size() == width && rest.had_frame && columns.rows.size() < 2) {
            columns.headings = rest.labels;
        }
        trim_to_width(rest.entry.items, width);
        if (rest.entry.items.size() == width) {
            columns.rows.push_back(std::move(rest.entry.items));
        } else if (rest.entry.items.size() + 1 == width && (rest.had_frame || blank_length(rest.entry.text) > 0)) {
            columns.short_rows.push_back(std::move(rest.entry));
        }
    }
    for (const PrintedLine& line : entries.first(static_cast<std::size_t>(data.front() - entries.data()))) {
        const std::vector<std::string> words = heading_words(line, width);
        if (words.size() == width &&
            known_headings(words) > std::max(known_headings(columns.headings), (width - 1) / 2)) {
            columns.headings = words;
        }
    }
    return columns;
}

} // namespace huffviz::input
