#include "text/count_text.hpp"

#include "base/unicode.hpp"
#include "base/words.hpp"
#include "text/text_splitter.hpp"

#include <algorithm>
#include <cstdint>
#include <unordered_map>
#include <utility>

#include <unicode/uchar.h>

namespace huffviz {
namespace {

bool is_skipped(char32_t code_point, const CountOptions& options) {
    const auto c = static_cast<UChar32>(code_point);
    // Unicode files $ + < = > ^ ` | ~ under symbols, but people and ispunct call them punctuation.
    const bool punctuation = u_ispunct(c) != 0 || (c < 0x80 && u_isgraph(c) != 0 && u_isalnum(c) == 0);
    return (options.skip_whitespace && u_isUWhiteSpace(c) != 0) || (options.skip_punctuation && punctuation);
}

/// The symbol that a piece of text counts as; empty if it is skipped.
std::string counted_as(std::string_view piece, const CountOptions& options) {
    if (options.unit == Unit::byte) {
        constexpr std::string_view hex = "0123456789ABCDEF";
        const unsigned raw = static_cast<unsigned char>(piece[0]);
        const unsigned byte = options.fold_case && raw >= 'A' && raw <= 'Z' ? raw | 0x20U : raw;
        return byte < 0x80 && is_skipped(byte, options) ? "" : std::string{'0', 'x', hex[byte / 16], hex[byte % 16]};
    }
    std::string folded;
    bool skipped = true;
    for (std::size_t at = 0; at < piece.size();) {
        const char32_t c = next_code_point(piece, at);
        skipped = skipped && is_skipped(c, options);
        if (options.fold_case) {
            folded += to_utf8(static_cast<char32_t>(u_foldCase(static_cast<UChar32>(c), U_FOLD_CASE_DEFAULT)));
        }
    }
    return skipped ? "" : options.fold_case ? to_nfc(folded) : std::string(piece);
}

/// Counts the pieces of a text as they stand. Folding and skipping wait until the end, when each is met only once.
class Counter {
public:
    explicit Counter(const CountOptions& options)
        : text_{.options = options},
          splitter_(options.unit, {[this](std::string_view run) { add_code_points(run); },
                                   [this](std::string_view symbol) { add_symbol(symbol); }}) {}

    Result<void> feed(std::string_view text, bool last) {
        if (text_.options.unit == Unit::word && !can_find_words(text)) {
            return fail("web.no_dictionary");
        }
        fed_ += text.size();
        if (fed_ <= max_kept_text_bytes) {
            text_.text += text;
        } else {
            text_.text.clear();
        }
        if (text_.options.unit == Unit::byte) {
            for (const char& byte : text) {
                add_code(static_cast<unsigned char>(byte), {&byte, 1});
            }
        } else {
            splitter_.feed(text, last);
        }
        // Folding may yet make one symbol of "word", "Word" and "WORD".
        return seen_.size() > 3 * max_symbols ? fail("input.too_many_counted", {{"limit", max_symbols}})
                                              : Result<void>();
    }

    Result<Source> finish() {
        std::vector<std::pair<std::string, std::uint64_t>> counts;
        std::unordered_map<std::string, std::size_t> places;
        for (const Seen& piece : seen_) {
            if (const std::string symbol = counted_as(piece.text, text_.options); !symbol.empty()) {
                const auto [place, is_new] = places.emplace(symbol, counts.size());
                const std::uint64_t count = piece.count != nullptr ? *piece.count : by_code_[piece.code];
                (is_new ? counts.emplace_back(symbol, 0) : counts[place->second]).second += count;
                text_.utf8_bytes += count * piece.text.size();
            }
        }
        if (counts.empty()) {
            return fail(seen_.empty() ? "input.empty_text" : "input.all_skipped");
        }
        if (counts.size() > max_symbols) {
            return fail("input.too_many_counted", {{"limit", max_symbols}});
        }
        if (text_.options.sorted) {
            std::ranges::sort(counts);
        }
        Source source{.counted = std::move(text_)};
        for (auto& [symbol, count] : counts) {
            source.rows.push_back({std::move(symbol), std::to_string(count)});
        }
        return source;
    }

private:
    /// Its count is in by_text_ if it points there, else in by_code_.
    struct Seen {
        std::string text;
        char32_t code = 0;
        const std::uint64_t* count = nullptr;
    };

    void add_code(char32_t code, std::string_view text) {
        if (by_code_[code]++ == 0) {
            seen_.push_back({std::string(text), code});
        }
    }

    void add_code_points(std::string_view run) {
        for (std::size_t at = 0; at < run.size();) {
            const std::size_t start = at;
            char32_t code = static_cast<unsigned char>(run[at]);
            if (code < 0x80) {
                ++at;
            } else {
                code = next_code_point(run, at);
                by_code_.resize(std::max<std::size_t>(by_code_.size(), code + 1));
            }
            add_code(code, {run.data() + start, at - start});
        }
    }

    void add_symbol(std::string_view symbol) {
        std::uint64_t& count = by_text_[std::string(symbol)];
        if (count++ == 0) {
            seen_.push_back({std::string(symbol), 0, &count});
        }
    }

    CountedText text_;
    TextSplitter splitter_;
    std::uint64_t fed_ = 0;
    std::vector<Seen> seen_; ///< In order of first appearance.
    std::vector<std::uint64_t> by_code_ = std::vector<std::uint64_t>(256);
    std::unordered_map<std::string, std::uint64_t> by_text_;
};

} // namespace

Result<Source> count_text(std::string_view utf8, const CountOptions& options) {
    const std::string text = options.unit == Unit::byte ? std::string(utf8) : valid_utf8(utf8);
    return count_pieces([&](const PieceReader& count) { return count(text, true); }, options);
}

Result<Source> count_pieces(const std::function<Result<void>(const PieceReader&)>& feed, const CountOptions& options) {
    Counter counter(options);
    return feed(std::bind_front(&Counter::feed, &counter)).and_then([&] { return counter.finish(); });
}

std::vector<std::string> split_text(std::string_view utf8, const CountOptions& options) {
    std::vector<std::string> symbols;
    const auto add = [&](std::string_view piece) {
        if (std::string symbol = counted_as(piece, options); !symbol.empty()) {
            symbols.push_back(std::move(symbol));
        }
    };
    const auto add_each = [&](std::string_view run) {
        for (std::size_t start = 0, end = 0; start < run.size(); start = end) {
            next_code_point(run, end);
            add(run.substr(start, end - start));
        }
    };
    if (options.unit == Unit::byte) {
        std::ranges::for_each(utf8, [&](const char& byte) { add({&byte, 1}); });
    } else {
        TextSplitter(options.unit, {add_each, add}).feed(valid_utf8(utf8), true);
    }
    return symbols;
}

} // namespace huffviz
