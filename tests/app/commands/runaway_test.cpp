#include "support/command.hpp"

#include <doctest/doctest.h>

#include <string>
#include <utility>

using namespace huffviz;

TEST_CASE("zero weights that make codewords of quadratic length are refused, and others are not") {
    std::string table = "symbol,weight\na,1\n";
    for (int row = 0; row < 10'100; ++row) {
        table += "z" + std::to_string(row) + ",0\n";
    }
    for (const auto& [flag, value] : {std::pair{"--ties", "newest"}, {"--method", "fano"}}) {
        CHECK(test::contains(test::run({"code", "--table", table, "--keep-zeros", flag, value}).err, "digits in all"));
    }
    CHECK(test::contains(test::run({"code", "--table", table, "--keep-zeros", "--json"}).out, "shannon_fano_cost"));
}

TEST_CASE("long symbols are not multiplied without end") {
    const std::string table = "symbol,weight\n" + std::string(900, 'a') + ",1\n" + std::string(900, 'b') + ",2\n";
    CHECK(test::contains(test::run({"code", "--table", table, "--blocks", "17"}).err, "--blocks 12 or less"));
    CHECK(test::contains(test::run({"decode", "--table", table, "--bits", std::string(80'000, '0')}).err, "64 MB"));
}

TEST_CASE("a coded message has a limit") {
    const std::string code = "a=" + std::string(1000, '0') + ",b=1";
    CHECK(test::contains(test::run({"encode", "--code", code, "--message", std::string(50'001, 'a')}).err, "50001"));
}
