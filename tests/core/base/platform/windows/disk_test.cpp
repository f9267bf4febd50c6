#include "base/file.hpp"
#include "base/paths.hpp"
#include "base/platform/windows/system.hpp"
#include "support/scratch.hpp"

#include <doctest/doctest.h>

#include <filesystem>
#include <iterator>
#include <ostream>
#include <thread>

using namespace huffviz;

TEST_CASE("a narrow string that becomes a path is UTF-8") {
    CHECK(std::filesystem::path("图😀.pdf").native() == L"图😀.pdf");
    CHECK(std::filesystem::path(L"图😀.pdf").string() == "图😀.pdf");
}

TEST_CASE("a file that another program holds open is left as it is") {
    const test::Scratch folder;
    const std::filesystem::path path = folder.write("表.csv", "old");
    // As Excel holds it, and as the C library does.
    for (const DWORD sharing : {FILE_SHARE_READ, FILE_SHARE_READ | FILE_SHARE_WRITE}) {
        const Handle held = owned(CreateFileW(path.c_str(), GENERIC_READ, sharing, nullptr, OPEN_EXISTING, 0, nullptr));
        REQUIRE(held);
        const Result<void> written = write_file(path, "new");
        REQUIRE_FALSE(written);
        CHECK(written.error().key == (sharing == FILE_SHARE_READ ? "file.read_only" : "file.not_writable"));
        CHECK(test::read_all(path) == "old");
        CHECK(std::distance(std::filesystem::directory_iterator(folder.path()), {}) == 1);
    }
    CHECK(write_file(path, "new"));
}

TEST_CASE("a file that a scanner holds for a moment is replaced") {
    const test::Scratch folder;
    const std::filesystem::path path = folder.write("表.csv", "old");
    Handle held = owned(CreateFileW(path.c_str(), GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_WRITE, nullptr,
                                    OPEN_EXISTING, 0, nullptr));
    REQUIRE(held);
    std::jthread scanner;
    CHECK(write_file(path, [&](std::ostream& out) {
        out << "new";
        scanner = std::jthread([&] {
            Sleep(100);
            held.reset();
        });
        return Result<void>();
    }));
    CHECK(test::read_all(path) == "new");
}

TEST_CASE("a path on a network share stays on it") {
    CHECK(full_path(R"(\\server\home\王\..\a.csv)").native() == LR"(\\server\home\a.csv)");
    CHECK(full_path("//server/home/a.csv").native() == LR"(\\server\home\a.csv)");
    CHECK(is_full_path(R"(\\server\home)"));
    CHECK(is_full_path("C:/a"));
    CHECK_FALSE(is_full_path(R"(\home)"));
    CHECK_FALSE(is_full_path("C:a"));
}

TEST_CASE("NUL is a stream, and a file whose name begins so is not") {
    CHECK(is_stream("NUL"));
    CHECK(write_file("nul", "x"));
    CHECK_FALSE(is_stream("null.huff"));
}
