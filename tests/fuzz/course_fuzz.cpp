#include "course_files.hpp"
#include "model/formats.hpp"

#include <cstddef>
#include <cstdint>
#include <string>

using namespace huffviz;

/// The first byte picks a course's format, and try_files has the rest.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (size > 0) {
        try_files(ui::course_formats()[data[0] % ui::course_formats().size()], std::string(data + 1, data + size));
    }
    return 0;
}
