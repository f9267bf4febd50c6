#include "course/follow.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace huffviz::course {

std::uint64_t agreement_end(const Stream& in, std::uint64_t begin, std::uint64_t limit, std::string_view digits) {
    for (const char digit : digits) {
        if (begin >= limit || in.digit(begin) != digit) {
            break;
        }
        ++begin;
    }
    return begin;
}

Followed follow(const Stream& in, std::uint64_t begin, std::uint64_t limit, const Codebook& book,
                std::string_view original) {
    std::uint64_t position = begin;
    const auto take = [&](Codebook::Piece piece) {
        const bool agrees = piece.length <= window_bits && position + piece.length <= limit &&
                            in.window(position) >> (64 - piece.length) == piece.value;
        position += agrees ? piece.length : 0;
        return agrees;
    };
    std::size_t done = 0;
    while (done < original.size()) {
        if (done + Codebook::run <= original.size() && take(book.joined(&original[done]))) {
            done += Codebook::run;
            continue;
        }
        const Symbol symbol = static_cast<std::uint8_t>(original[done]);
        const std::uint64_t start = position;
        if (!book.has(symbol) || !std::ranges::all_of(book.pieces(symbol), take)) {
            return {done, start, agreement_end(in, start, limit, book.word(symbol))};
        }
        ++done;
    }
    return {done, position, position};
}

std::optional<FoundPayload> find_payload(std::string_view file, const Codebook& book, std::string_view original) {
    FoundPayload best;
    const auto length = [](const FoundPayload& found) { return found.followed.end - found.begin; };
    const std::uint64_t last = 8 * std::uint64_t{std::min(file.size(), max_unknown_header)};
    for (const bool low_first : {false, true}) {
        const Stream in{file, low_first};
        // A file that repeats itself agrees at many places, each for long.
        std::uint64_t allowance = 16 * std::uint64_t{original.size()} + 8 * last + 1'000'000;
        for (std::uint64_t begin = 0; begin < last && allowance > 0; ++begin) {
            const FoundPayload found{begin, low_first, follow(in, begin, in.size(), book, original)};
            allowance -= std::min<std::uint64_t>(allowance, found.followed.symbols);
            // Of equals the last, since a header comes first.
            if (std::pair(length(found), found.begin) > std::pair(length(best), best.begin)) {
                best = found;
            }
            if (in.size() - begin < length(best)) {
                break;
            }
        }
    }
    // Of n places, some agree in about lg n bits by chance.
    const bool beats_chance = std::cmp_greater(length(best), std::bit_width(last) + 8);
    const bool ends_file =
        best.followed.symbols == original.size() && best.followed.end + 32 > 8 * std::uint64_t{file.size()};
    return length(best) > 0 && (beats_chance || ends_file) ? std::optional(best) : std::nullopt;
}

} // namespace huffviz::course
