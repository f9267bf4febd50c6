#include "inspect/zip_names.hpp"

#include "base/unicode.hpp"

#include <algorithm>
#include <cstdint>

#include <unicode/unistr.h>

namespace huffviz::inspect {
namespace {

std::string name_from(const char* code_page, std::string_view name) {
    std::string utf8;
    return icu::UnicodeString(name.data(), static_cast<std::int32_t>(name.size()), code_page).toUTF8String(utf8);
}

/// A common Chinese character is two such bytes. The accented letters of code page 437 are nearly all lower.
bool is_common_hanzi(unsigned char first, unsigned char second) {
    return first >= 0xB0 && second >= 0xA1;
}

} // namespace

std::string zip_name_as_utf8(std::string_view name) {
    if (valid_utf8(name) == name) {
        return std::string(name);
    }
    if (std::ranges::adjacent_find(name, is_common_hanzi) != name.end()) {
        if (std::string chinese = name_from("gb18030", name); chinese.find("\uFFFD") == std::string::npos) {
            return chinese;
        }
    }
    return name_from("cp437", name);
}

} // namespace huffviz::inspect
