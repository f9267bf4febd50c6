#include "base/line_breaks.hpp"

#include "base/unicode.hpp"
#include "base/words.hpp"

#include <cstdint>
#include <iterator>
#include <memory>
#include <utility>

#include <unicode/brkiter.h>
#include <unicode/uchar.h>
#include <unicode/utext.h>

namespace huffviz {

std::vector<std::size_t> word_ends(std::string_view utf8) {
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUTextPointer text(utext_openUTF8(nullptr, utf8.data(), std::ssize(utf8), &status));
    const std::unique_ptr<icu::BreakIterator> lines(icu::BreakIterator::createLineInstance({}, status));
    std::vector<std::size_t> ends{0};
    if (U_FAILURE(status) != 0) {
        return ends;
    }
    lines->setText(text.getAlias(), status);
    bool after_single = false;
    std::size_t start = 0;
    for (const std::size_t end : word_boundaries(utf8)) {
        std::size_t offset = start;
        const auto first = static_cast<UChar32>(next_code_point(utf8, offset));
        const bool single = offset == end && u_hasBinaryProperty(first, UCHAR_IDEOGRAPHIC) != 0;
        if (!(std::exchange(after_single, single) && single) && start > 0 &&
            lines->isBoundary(static_cast<std::int32_t>(start)) != 0) {
            ends.push_back(start);
        }
        start = end;
    }
    return ends;
}

} // namespace huffviz
