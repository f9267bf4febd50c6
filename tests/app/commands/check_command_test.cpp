#include "support/command.hpp"
#include "support/scratch.hpp"

#include <doctest/doctest.h>

#include <string>

using namespace huffviz;

TEST_CASE("check says the verdict, then the place, then the cause") {
    const std::string listing = "char freq code\na 45 01\nb 13 111\nc 12 110\nd 16 00\ne 9 101\nf 5 100\n";
    CHECK(test::run({"check", "--code-file", "-"}, listing)
              .out.starts_with("Wrong: your code costs 239 bits, and the best costs 224.\n"
                               "The two lightest are now 14 and d:16, but your tree joins 14 and 25.\n"
                               "A queue that puts each sum at its end"));
    CHECK(test::contains(test::run({"check", "--code", listing, "--json"}).out,
                         R"({"kind":"wrong-merge","merge":3,"lightest":["14","16"]})"));
    const test::Outcome reversed = test::run({"check", "--example", "clrs", "--code", "0,101,001,111,1011,0011"});
    CHECK(test::contains(reversed.out, "Read backwards"));
    CHECK_FALSE(test::contains(reversed.out, "✓"));
}

TEST_CASE("check sets bits under the right ones") {
    CHECK(test::contains(test::run({"check", "--example", "clrs", "--message", "abe", "--hex", "59"}).out,
                         "  ✓ 0 101 1101  \n  ✗ 0 101 1001  \n           ^\n"));
    CHECK(test::run({"check", "--example", "clrs", "--bits", "0"}).status == 2);
    CHECK(test::run({"check", "--example", "clrs", "--code", "0", "--lengths", "1"}).status == 2);
}

TEST_CASE("a teacher's own format is written, read, inspected and checked") {
    const test::Scratch scratch;
    const std::string format = scratch.write(
        "ours.json", R"({"file": ["payload", {"number": "padding-bits"}], "tree_file": [{"tree": "codewords"}]})");
    const std::string original = scratch.write("in", "ABACCDA");
    const std::string out = scratch / "out";
    const std::string tree = scratch / "tree";
    CHECK(test::run({"compress", original, "--format", format, "-o", out}).status == 2);
    REQUIRE(test::run({"compress", original, "--format", format, "--tree", tree, "-o", out}).status == 0);
    CHECK(test::read_all(tree) == "65\n0\n67\n10\n66\n110\n68\n111\n");
    CHECK(test::run({"decompress", out, "--format", format, "--tree", tree, "-o", "-"}).out == "ABACCDA");
    CHECK(test::contains(test::run({"inspect", out, "--format", format, "--tree", tree, "--json"}).out,
                         R"("bits":13,"optimal_bits":13)"));
    CHECK(test::contains(
        test::run({"check", "--compressed", out, "--original", original, "--format", format, "--tree", tree, "--json"})
            .out,
        R"("decodes":true,"identical":true,"diagnosis":[])"));
    CHECK(test::contains(
        test::run({"check", "--compressed", out, "--original", original, "--code", "A 0\nC 10\nB 110\nD 111"}).out,
        "starts at bit 1,"));
    CHECK(test::contains(
        test::run({"compress", original, "--format", format, "--tree", tree, "-o", scratch / "new"}).err, "--force"));
}

TEST_CASE("a course's file is known by its magic number, or else its format is offered") {
    const test::Scratch scratch;
    const auto packed = [](const char* format) {
        return test::run({"compress", "-", "--format", format, "-o", "-"}, "a tall story").out;
    };
    CHECK(test::run({"decompress", "-", "-o", "-"}, packed("duke")).out == "a tall story");
    CHECK(test::contains(test::run({"decompress", scratch.write("f", packed("ece264")), "-o", "-"}).err,
                         "--format: ece264"));
    const test::Outcome cut = test::run({"decompress", "-", "-o", scratch / "never"}, packed("duke").substr(0, 9));
    CHECK((cut.status == 1 && test::contains(cut.err, "bit 73")));
}

TEST_CASE("a course's example has the tree of its format") {
    CHECK(test::run({"encode", "--example", "cs106b", "--message", "TRSE"}).out == "010010111\n");
    CHECK(test::contains(test::run({"code", "--example", "cs106b-2016", "--json"}).out,
                         R"("EOF","weight":"1","code":"011")"));
    CHECK(test::run({"encode", "--table", "a:5 b:2", "--eof", "--message", "aEOF"}).out == "100\n");
}
