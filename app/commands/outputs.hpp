#pragma once

#include "base/file.hpp"
#include "cli/command.hpp"

#include <filesystem>
#include <ostream>
#include <string>
#include <system_error>

// How compress and decompress treat OUT, in any format.
namespace huffviz::app {

/// Whether an output may be standard output itself, and is in any case no file to be replaced.
inline bool is_stream_output(const std::string& path) {
    return path == "-" || is_stream(path);
}

inline Result<void> refuse_existing(const Call& call, const std::string& path) {
    std::error_code ignored;
    const bool replaces = !is_stream_output(path) && std::filesystem::is_regular_file(path, ignored);
    return replaces && !call.has("--force") ? fail("huff.exists", {{"path", path}}) : Result<void>();
}

inline std::ostream& report_stream(const Call& call) {
    return is_stream_output(*call.text("--output")) ? call.console.err : call.console.out;
}

} // namespace huffviz::app
