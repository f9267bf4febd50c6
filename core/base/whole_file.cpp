#include "base/whole_file.hpp"

#include "base/file.hpp"

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <ios>
#include <istream>
#include <system_error>
#include <utility>

namespace huffviz {
namespace {

/// With the right `expected` size, the bytes are never moved.
Result<std::string> read_expecting(std::istream& in, std::uintmax_t expected, std::size_t limit) {
    constexpr std::size_t least_block = std::size_t{1} << 16;
    std::string bytes;
    while (in && expected <= limit && bytes.size() <= limit) {
        const std::size_t filled = bytes.size();
        const std::size_t block = std::max(filled == 0 ? static_cast<std::size_t>(expected) + 1 : 0, least_block);
        bytes.resize(filled + block);
        in.read(&bytes[filled], static_cast<std::streamsize>(block));
        bytes.resize(filled + static_cast<std::size_t>(in.gcount()));
    }
    if (expected > limit || bytes.size() > limit) {
        return fail("file.too_long", {{"limit", limit >> 20U}});
    }
    return in.bad() ? fail("huff.unreadable") : Result<std::string>(std::move(bytes));
}

} // namespace

Result<std::string> read_whole_stream(std::istream& in, std::size_t limit) {
    return read_expecting(in, 0, limit);
}

Result<std::string> read_whole_file(const std::filesystem::path& path, std::size_t limit) {
    std::error_code no_size;
    const std::uintmax_t size = std::filesystem::file_size(path, no_size);
    return open_file(path).and_then([&](std::ifstream in) { return read_expecting(in, no_size ? 0 : size, limit); });
}

} // namespace huffviz
