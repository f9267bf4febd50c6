#include "e2e/harness/window.hpp"

#include <doctest/doctest.h>

#include <filesystem>
#include <string>

using namespace huffviz::test;

TEST_CASE("a class compares codes, in both languages") {
    Window window({"--lesson", "compare"});
    CHECK(window.shows("Could the same message be made shorter?"));
    window.press("End");
    CHECK(window.shows("224 bits instead of 300"));
    window.click("Fano’s code");
    window.press("Right");
    CHECK(window.shows("cut comes after a, with 45"));
    window.click("#language");
    window.click("对比定长编码");
    CHECK(window.shows("还能更短吗"));
}

TEST_CASE("a student types a code and is led to its mistake, in both languages") {
    Window window({"--lesson", "check"});
    window.click("#code");
    window.type("a 01\nb 111\nc 110\nd 00\ne 101\nf 100");
    CHECK(window.shows("the best costs 224"));
    window.click("#where");
    CHECK(window.shows("lighter than 25"));
    window.click("#language");
    CHECK(window.shows("仍在队列中"));
}

TEST_CASE("a message is encoded and bits are decoded, in both languages") {
    Window window({"--lesson", "encode"});
    window.click("#message");
    window.press("ctrl+a");
    window.type("abc");
    CHECK(window.shows("A fixed-length code takes 9"));
    window.click("#language");
    window.click("译码");
    window.click("#bits");
    window.press("ctrl+a");
    window.type("00101110");
    CHECK(window.shows("输入在码字中间结束"));
    window.type("1");
    CHECK(window.shows("译为 aabe"));
}

TEST_CASE("a file is compressed and restored in the window") {
    const Scratch scratch;
    const std::string original = scratch.write("telegram", "ABACCDA");
    Window window({"--lesson", "encode"});
    window.click("#compress");
    window.click("#compress-file");
    CHECK(window.shows("The file to compress"));
    window.type(original + "\n");
    CHECK(window.shows("Save the result as"));
    window.press("Return");
    CHECK(window.shows("payload 13 bits"));
    CHECK(window.shows("The file grew"));

    std::filesystem::remove(original);
    window.click("#decompress-file");
    CHECK(window.shows("The .huff file to decompress"));
    window.press("Return");
    CHECK(window.shows("Save the result as"));
    window.press("Return");
    CHECK(window.shows("The checksum matches"));
    CHECK(read_all(original) == "ABACCDA");
}
