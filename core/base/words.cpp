#include "base/words.hpp"

#include "base/unicode.hpp"

#include <cstdint>
#include <iterator>
#include <memory>
#include <stdexcept>

#include <unicode/brkiter.h>
#include <unicode/uchar.h>
#include <unicode/uscript.h>
#include <unicode/utext.h>

namespace huffviz {
namespace {

bool needs_dictionary(std::string_view utf8) {
    constexpr UChar32 thai = 0xE00; // The first such script.
    for (std::size_t at = 0; at < utf8.size();) {
        const auto c = static_cast<UChar32>(next_code_point(utf8, at));
        if (c >= thai && (uscript_hasScript(c, USCRIPT_HAN) != 0 || uscript_hasScript(c, USCRIPT_HIRAGANA) != 0 ||
                          uscript_hasScript(c, USCRIPT_KATAKANA) != 0 ||
                          u_getIntPropertyValue(c, UCHAR_LINE_BREAK) == U_LB_COMPLEX_CONTEXT)) {
            return true;
        }
    }
    return false;
}

} // namespace

std::vector<std::size_t> word_boundaries(std::string_view utf8) {
    UErrorCode status = U_ZERO_ERROR;
    const std::unique_ptr<icu::BreakIterator> breaks(
        icu::BreakIterator::createWordInstance(icu::Locale::getRoot(), status));
    const icu::LocalUTextPointer text(utext_openUTF8(nullptr, utf8.data(), std::ssize(utf8), &status));
    if (U_FAILURE(status) != 0) {
        throw std::runtime_error(u_errorName(status));
    }
    breaks->setText(text.getAlias(), status);
    std::vector<std::size_t> ends;
    for (std::int32_t end = breaks->next(); end != icu::BreakIterator::DONE; end = breaks->next()) {
        const std::size_t start = ends.empty() ? 0 : ends.back();
        const std::string_view word = utf8.substr(start, static_cast<std::size_t>(end) - start);
        if (needs_dictionary(word)) {
            for (const std::size_t cut : dictionary_cuts(word).value_or(std::vector<std::size_t>())) {
                ends.push_back(start + cut);
            }
        }
        ends.push_back(start + word.size());
    }
    return ends;
}

bool can_find_words(std::string_view utf8) {
    return dictionary_cuts("") || !needs_dictionary(utf8);
}

} // namespace huffviz
