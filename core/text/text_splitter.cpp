#include "text/text_splitter.hpp"

#include "base/unicode.hpp"
#include "base/words.hpp"

#include <algorithm>

#include <unicode/uchar.h>

namespace huffviz {
namespace {

/// A longer stretch with no sure boundary is cut anyway, so that memory stays bounded.
constexpr std::size_t most_held_back = std::size_t{1} << 20;

/// Between two such code points there is always a character boundary, and NFC changes neither.
bool stands_alone(char32_t code_point) {
    if (code_point < 0x300 || (code_point >= 0x4E00 && code_point <= 0x9FFF)) {
        return true;
    }
    const auto c = static_cast<UChar32>(code_point);
    const int kind = u_getIntPropertyValue(c, UCHAR_GRAPHEME_CLUSTER_BREAK);
    return (kind == U_GCB_OTHER || kind == U_GCB_LV || kind == U_GCB_LVT) &&
           u_getIntPropertyValue(c, UCHAR_NFC_QUICK_CHECK) == 1;
}

/// Where the next character that needs segmenting may begin: one code point before the first that can join others.
/// The last code point counts as such, for what follows it is unknown.
std::size_t end_of_plain(std::string_view text, std::size_t from) {
    std::size_t previous = from;
    for (std::size_t at = from; at < text.size();) {
        const std::size_t start = at;
        if (static_cast<unsigned char>(text[at]) < 0x80) {
            ++at;
        } else if (!stands_alone(next_code_point(text, at))) {
            break;
        }
        previous = start;
    }
    return previous;
}

/// The next sure boundary, or the end.
std::size_t end_of_joined(std::string_view text, std::size_t from) {
    bool previous_alone = false;
    for (std::size_t at = from; at < text.size();) {
        const std::size_t start = at;
        const bool alone = stands_alone(next_code_point(text, at));
        if (alone && previous_alone) {
            return start;
        }
        previous_alone = alone;
    }
    return text.size();
}

} // namespace

void TextSplitter::append(std::string_view utf8) {
    constexpr std::string_view mark = "\xEF\xBB\xBF";
    std::size_t next_mark = utf8.find(mark);
    std::size_t next_return = utf8.find('\r');
    for (std::size_t at = 0; at < utf8.size();) {
        if (std::exchange(after_return_, false) && utf8[at] == '\n') {
            ++at;
        }
        const std::size_t stop = std::min({next_mark, next_return, utf8.size()});
        pending_.append(utf8.substr(at, stop - at));
        at = stop;
        if (stop == next_mark) {
            at += mark.size();
            next_mark = utf8.find(mark, at);
        } else if (stop == next_return) {
            pending_ += '\n';
            after_return_ = true;
            next_return = utf8.find('\r', ++at);
        }
    }
}

void TextSplitter::feed(std::string_view utf8, bool last) {
    append(utf8);
    pending_.erase(0, unit_ == Unit::word ? split_words(pending_, last) : split_characters(pending_, last));
}

std::size_t TextSplitter::split_characters(std::string_view text, bool last) const {
    std::size_t at = 0;
    while (at < text.size()) {
        const std::size_t joined = end_of_plain(text, at);
        sink_.code_points(text.substr(at, joined - at));
        at = end_of_joined(text, joined);
        std::string_view stretch = text.substr(joined, at - joined);
        const bool unfinished = at == text.size() && !last;
        if (unfinished && stretch.size() < most_held_back) {
            return joined;
        }
        const std::size_t tail = unfinished ? characters(stretch).back().size() : 0;
        const std::size_t held = tail < most_held_back ? tail : 0;
        stretch.remove_suffix(held);
        const std::string normal = to_nfc(stretch);
        for (const std::string_view character : characters(normal)) {
            sink_.symbol(character);
        }
        if (unfinished) {
            return at - held;
        }
    }
    return at;
}

std::size_t TextSplitter::split_words(std::string_view text, bool last) const {
    if (!last) {
        const std::size_t gap = text.find_last_of(" \n");
        const std::size_t sure = gap == std::string_view::npos ? 0 : gap;
        text = text.size() - sure < most_held_back ? text.substr(0, sure) : text;
    }
    const std::string normal = to_nfc(text);
    std::size_t start = 0;
    for (const std::size_t end : word_boundaries(normal)) {
        const std::string_view word(normal.data() + start, end - start);
        start = end;
        std::size_t offset = 0;
        // ICU keeps a run of spaces together, but each is a symbol.
        const bool spaces = u_isUWhiteSpace(static_cast<UChar32>(next_code_point(word, offset))) != 0;
        (spaces ? sink_.code_points : sink_.symbol)(word);
    }
    return text.size();
}

} // namespace huffviz
