#include "base/line_breaks.hpp"

#include <cstdint>
#include <iterator>
#include <memory>

#include <unicode/brkiter.h>
#include <unicode/utext.h>

namespace huffviz {

std::vector<std::size_t> line_breaks(std::string_view utf8) {
    UErrorCode status = U_ZERO_ERROR;
    static const std::unique_ptr<const icu::BreakIterator> rules(
        icu::BreakIterator::createLineInstance(icu::Locale::getRoot(), status));
    const icu::LocalUTextPointer text(utext_openUTF8(nullptr, utf8.data(), std::ssize(utf8), &status));
    if (!rules || U_FAILURE(status) != 0) {
        return {utf8.size()};
    }
    const std::unique_ptr<icu::BreakIterator> breaks(rules->clone());
    breaks->setText(text.getAlias(), status);
    std::vector<std::size_t> ends;
    for (std::int32_t end = breaks->next(); end != icu::BreakIterator::DONE; end = breaks->next()) {
        ends.push_back(static_cast<std::size_t>(end));
    }
    return ends;
}

} // namespace huffviz
