#include "base/file.hpp"

#include "base/disk.hpp"

#include <cerrno>
#include <ios>
#include <ostream>
#include <random>
#include <string>
#include <system_error>

namespace huffviz {
namespace {

namespace fs = std::filesystem;

std::error_code last_error() {
    return {errno != 0 ? errno : EIO, std::generic_category()};
}

tl::unexpected<Notice> write_failure(const fs::path& path, std::error_code error) {
    const char* key = "file.write_failed";
    if (error == std::errc::no_space_on_device || error == std::errc::file_too_large) {
        key = "file.disk_full";
    } else if (error == std::errc::no_such_file_or_directory || error == std::errc::not_a_directory) {
        key = "file.no_folder";
    } else if (error == std::errc::permission_denied || error == std::errc::read_only_file_system) {
        key = "file.not_writable";
    }
    return fail(Notice::Kind::file, key, {{"path", path.string()}, {"reason", error.message()}});
}

Result<void> write_directly(const fs::path& path, const fs::path& shown, const Writer& write) {
    errno = 0;
    std::ofstream out(path, std::ios::binary | std::ios::app); // A stream may lead to a file that `>>` opened.
    if (!out) {
        return write_failure(shown, last_error());
    }
    Result<void> written = write(out);
    out.close();
    return out ? written : write_failure(shown, last_error());
}

/// Where a chain of links ends, whether or not a file is there yet.
fs::path followed(fs::path path) {
    constexpr int longest_chain = 40;
    std::error_code ignored;
    for (int links = 0; links < longest_chain && fs::is_symlink(path, ignored) && !is_descriptor_link(path); ++links) {
        path = path.parent_path() / fs::read_symlink(path, ignored);
    }
    return path;
}

/// The system lets root write anything, so the mark itself is heeded too.
bool is_read_only(const fs::path& path, fs::perms rights) {
    constexpr fs::perms writing = fs::perms::owner_write | fs::perms::group_write | fs::perms::others_write;
    return (rights & writing) == fs::perms::none || (!std::ofstream(path, std::ios::app) && errno == EACCES);
}

constexpr fs::perms owner_only = fs::perms::owner_read | fs::perms::owner_write;

/// Removes a temporary file on every way out, exceptions included.
struct Temporary {
    explicit Temporary(const fs::path& folder)
        : path(folder / (".huffviz-" + std::to_string(std::random_device{}()) + ".tmp")) {}
    Result<void> fill(fs::perms rights, const fs::path& shown, const Writer& write) const {
        return create_new_file(path, rights) ? write_directly(path, shown, write) : write_failure(shown, last_error());
    }

    fs::path path;
    ~Temporary() {
        std::error_code ignored;
        fs::remove(path, ignored);
    }
};

} // namespace

Result<std::ifstream> open_file(const fs::path& path) {
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (status.type() == fs::file_type::not_found) {
        return fail(Notice::Kind::file, "file.missing", {{"path", path.string()}});
    }
    if (fs::is_directory(status)) {
        return fail(Notice::Kind::file, "file.is_folder", {{"path", path.string()}});
    }
    errno = 0;
    std::ifstream in(path, std::ios::binary);
    if (!in) {
        return fail(Notice::Kind::file, "file.read_failed",
                    {{"path", path.string()}, {"reason", last_error().message()}});
    }
    return in;
}

Result<void> write_file(const fs::path& path, const Writer& write, fs::perms shared) {
    std::error_code error;
    const fs::file_status old = fs::status(path, error);
    if (fs::is_directory(old)) {
        return fail(Notice::Kind::file, "file.is_folder", {{"path", path.string()}});
    }
    if (!fs::status_known(old)) { // As in a loop of links.
        return write_failure(path, error);
    }
    if (is_stream(path)) {
        return write_directly(path, path, write);
    }
    if (fs::exists(old) && is_read_only(path, old.permissions())) {
        return fail(Notice::Kind::file, "file.read_only", {{"path", path.string()}});
    }
    const fs::path target = followed(path);
    const fs::path folder = target.has_parent_path() ? target.parent_path() : ".";
    const fs::perms rights = (fs::exists(old) ? old.permissions() : fs::perms::all) & (shared | fs::perms::owner_all);
    const Temporary temporary(folder);
    if (Result<void> written = temporary.fill(rights | owner_only, path, write); !written) {
        return written;
    }
    if (!flush_to_disk(temporary.path)) {
        return write_failure(path, last_error());
    }
    if (fs::exists(old)) {
        fs::permissions(temporary.path, rights, error);
    }
    if (!replace_file(temporary.path, target)) {
        return write_failure(path, last_error());
    }
    if (!flush_to_disk(folder)) { // The rename is a change to the folder.
        return fail(Notice::Kind::file, "file.not_flushed",
                    {{"path", path.string()}, {"reason", last_error().message()}});
    }
    return {};
}

Result<void> write_file(const fs::path& path, std::string_view bytes) {
    return write_file(path, [bytes](std::ostream& out) {
        out << bytes;
        return Result<void>{};
    });
}

bool is_stream(const fs::path& path) {
    std::error_code ignored;
    return fs::is_other(path, ignored) || is_descriptor_link(followed(path));
}

Result<std::ifstream> spool(const Writer& write) {
    std::error_code error;
    const fs::path folder = fs::temp_directory_path(error);
    if (error) {
        return write_failure("$TMPDIR", error);
    }
    const Temporary temporary(folder);
    return temporary.fill(owner_only, temporary.path, write).and_then([&] { return open_file(temporary.path); });
}

} // namespace huffviz
