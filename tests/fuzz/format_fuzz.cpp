#include "course_files.hpp"

#include <cstddef>
#include <cstdint>
#include <string>

using namespace huffviz;

/// A description, and after a ~ what try_files takes.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string text(data, data + size);
    const std::size_t tilde = text.find('~');
    if (const Result<course::Format> format = course::parse_format(text.substr(0, tilde))) {
        try_files(*format, text.substr(tilde + 1));
    }
    return 0;
}
