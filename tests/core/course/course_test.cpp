#include "base/random.hpp"
#include "course/check.hpp"
#include "course/reader.hpp"
#include "course/writer.hpp"
#include "support/scratch.hpp"

#include <doctest/doctest.h>

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

using namespace huffviz;

namespace {

course::Format course_named(const std::string& name) {
    return course::parse_format(test::read_all(HUFFVIZ_SOURCE_DIR "/assets/formats/" + name + ".json")).value();
}

std::vector<course::Format> all_courses() {
    std::vector<course::Format> formats;
    for (const char* name : {"algs4", "duke", "cs106b", "cs106b-2016", "cse143", "cs225", "ece368", "ece264"}) {
        formats.push_back(course_named(name));
    }
    return formats;
}

/// Lines of bytes, some much commoner than others.
std::string skewed_original(Random& random, std::size_t size) {
    std::string text = "ab\n";
    while (text.size() < size) {
        text += static_cast<char>(random.below(9) == 0 ? '\n' : 100 + random.below(1 + random.below(60)));
    }
    return text;
}

Diagnosis course_diagnosis(const course::Format& format, const course::Written& written, const std::string& original) {
    return course::check(format, {written.file, written.frame.tree_file}, original).diagnosis;
}

bool names(const Diagnosis& diagnosis, Slip slip) {
    return find_slip(diagnosis, slip) != nullptr;
}

std::string stop_key(const char* format, const std::string& file) {
    return course::read(course_named(format), {file}).stop.value().notice.key;
}

} // namespace

TEST_CASE("the formats give the answers that their courses print") {
    CHECK(course::write(course_named("algs4"), "ABRACADABRA!")->file ==
          std::string("\x50\x4a\x22\x43\x43\x54\xa8\x40\x00\x00\x01\x8f\x96\x8f\x94", 15));
    const course::Format stanford = course_named("cs106b");
    CHECK(course::huffman_leaves(course::counts_of("STREETTEST", stanford), stanford) ==
          course::Leaves{{'T', "0"}, {'R', "100"}, {'S', "101"}, {'E', "11"}});
    CHECK(course::write(stanford, "STREETTEST")->file.substr(5, 4) == "TRSE");
    CHECK(course::write(course_named("cs106b-2016"), "ab ab cab")->file.starts_with("{32:2, 97:3, 98:3, 99:1, 256:1}"));
    CHECK(course::write(course_named("ece368"), "")->file == std::string("\x18") + std::string(23, '\0'));
    CHECK(course::write(course_named("algs4"), "aaa").error().key == "course.lone_symbol");
    CHECK(course::write(course_named("duke"), "").error().key == "course.empty_input");
}

TEST_CASE("every format reads what it wrote, and finds it right") {
    Random random(1);
    std::vector<course::Format> formats = all_courses();
    for (
        const char* json :
        {R"({"file": [{"tree": "count-table", "endian": "little"}, "payload", {"number": "last-byte-bits"}]})",
         R"({"bits": "low-first", "eof": true, "file": [{"tree": "shape"}, {"leaves": 16}, "payload", {"magic": "ff"}]})",
         R"({"bits": "low-first", "left": "heavier", "file": [{"number": "payload-bits", "bits": 24, "endian": "big"},
              {"tree": "postorder", "order": "high-first", "leaf": 0}, "payload"]})"}) {
        formats.push_back(course::parse_format(json).value());
    }
    for (const course::Format& format : formats) {
        for (const std::size_t size : {3, 40, 41, 3000}) {
            INFO(format.name, " ", size);
            const std::string original = skewed_original(random, size);
            const course::Written written = course::write(format, original).value();
            const course::Files files{written.file, written.frame.tree_file};
            const course::Reading reading = course::read(format, files);
            REQUIRE((reading.fits() && reading.original == original));
            CHECK(reading.sections.back().end == 8 * written.file.size());
            const course::FileVerdict verdict = course::check(format, files, original);
            CHECK((verdict.decodes && verdict.identical && verdict.diagnosis.empty()));
        }
    }
}

TEST_CASE("codewords longer than a register are written, followed and read") {
    course::Leaves chain;
    std::string original;
    for (course::Symbol symbol = 0; symbol < 150; ++symbol) {
        chain.push_back({symbol, std::string(symbol, '1') + (symbol < 149 ? "0" : "")});
        original += static_cast<char>(symbol);
    }
    const course::Format format = course_named("ece264");
    const course::Written written = course::write(format, original, chain).value();
    CHECK(course::read(format, {written.file}).original == original);
    CHECK(course_diagnosis(format, written, original).front().slip == Slip::heaviest_first);
}

TEST_CASE("each slip in writing a file is named, in every format that allows it") {
    Random random(2);
    for (const course::Format& format : all_courses()) {
        for (std::size_t round = 0; round < 6; ++round) {
            INFO(format.name, " ", round);
            const std::string original = skewed_original(random, random.between(60, 300));
            const course::Written right = course::write(format, original).value();
            const course::TreeForm form = format.tree_field().form;
            const auto with = [&](const auto& spoil) {
                course::Written written = right;
                spoil(written.file);
                return course_diagnosis(format, written, original);
            };
            const auto last = static_cast<std::size_t>((right.frame.payload_end() - 1) / 8);
            CHECK(names(with([&](std::string& file) { file.erase(last, 1); }), Slip::cut_short));
            CHECK(names(with([&](std::string& file) { file.resize(file.size() / 2); }), Slip::cut_short));

            course::Format other = format;
            other.low_first = !format.low_first;
            CHECK(names(course_diagnosis(format, *course::write(other, original), original), Slip::bytes_mirrored));

            std::string with_cr;
            for (const char byte : original) {
                with_cr += byte == '\n' ? "\r\n" : std::string(1, byte);
            }
            CHECK(names(course_diagnosis(format, right, with_cr), Slip::line_ends));
            CHECK(names(course_diagnosis(format, *course::write(format, with_cr), original), Slip::line_ends));

            other = format;
            other.left = Left::heavier;
            CHECK(names(course_diagnosis(format, *course::write(other, original), original), Slip::other_ties) ==
                  format.fixes_ties);

            const std::uint64_t bit =
                right.frame.head.size() + random.below(static_cast<std::size_t>(right.frame.payload_bits - 24));
            const Diagnosis flipped = with([&](std::string& file) {
                char& byte = file[static_cast<std::size_t>(bit / 8)];
                byte = static_cast<char>(byte ^ (format.low_first ? 1 << bit % 8 : 128 >> bit % 8));
            });
            CHECK((flipped.size() == 1 && flipped[0].slip == Slip::wrong_bit && flipped[0].bit == bit + 1));

            if (form <= course::TreeForm::postorder) {
                other = format;
                for (course::Field& field : other.tree_file.empty() ? other.file : other.tree_file) {
                    field.bits = field.kind == course::Field::Kind::tree ? 17 - field.bits : field.bits;
                }
                CHECK(names(course_diagnosis(format, *course::write(other, original), original), Slip::leaf_width));
            }
            if (format.has_eof) {
                other = format;
                other.has_eof = false;
                CHECK(names(course_diagnosis(format, *course::write(other, original), original), Slip::no_eof));
            }
        }
    }
}

TEST_CASE("a header that cannot be true is refused, with its bit") {
    CHECK(stop_key("algs4", std::string(1000, '\0')) == "course.endless_tree");
    CHECK(stop_key("ece264", std::string(1000, '\xff')) == "course.endless_tree");
    CHECK(stop_key("algs4", "\xb0\xff\xff\xff\xff\x80") == "course.lone_leaf_huge");
    CHECK(stop_key("algs4", "\x58\x6c\x5f\xff\xff\xff\xe0") == "course.claims_symbols");
    CHECK(stop_key("duke", "\xfa\xce\x82\x01\x98\x40") == "course.no_eof_leaf");
    const course::Reading cut = course::read(course_named("duke"), {"\xfa\xce\x82\x01\x4c\x20"});
    CHECK((cut.stop->bit == 48 && cut.head.leaves.size() == 1));
}

TEST_CASE("a file with no magic number is offered the formats that fit it") {
    const std::vector<course::Format> formats = all_courses();
    for (const course::Format& format : formats) {
        const course::Written written = course::write(format, "a tall story, told at length").value();
        const course::Files files{written.file, written.frame.tree_file};
        CHECK(course::formats_for(formats, files) == std::vector{&format});
        CHECK(course::likeliest_format(formats, files, "a tall story, told at length") == &format);
    }
}

TEST_CASE("the payload is found in a file of an unknown format") {
    Random random(3);
    for (const course::Format& format : all_courses()) {
        const std::string original = skewed_original(random, 200);
        const course::Written written = course::write(format, original).value();
        const course::Leaves leaves = course::huffman_leaves(course::counts_of(original, format), format);
        const auto found = course::find_payload(written.file, course::Codebook(leaves), original).value();
        CHECK((found.begin == written.frame.head.size() && found.low_first == format.low_first));
        CHECK(course::check_payload(found, written.file, leaves, original).diagnosis.empty());
        CHECK_FALSE(course::find_payload(std::string(300, 'x'), course::Codebook(leaves), original));
    }
}

TEST_CASE("a description that no reader could follow is refused with the reason") {
    const auto refusal = [](const char* json) { return course::parse_format(json).error().key; };
    CHECK(course::parse_format("{\n\"file\": [,]}").error().line == 2);
    CHECK(refusal(R"({"fields": []})") == "course.unknown_key");
    CHECK(refusal(R"({"ties": "first"})") == "course.bad_value");
    CHECK(refusal(R"({"file": ["header"]})") == "course.unknown_field");
    CHECK(refusal(R"({"file": ["payload", {"tree": "preorder"}]})") == "course.needs_tree_and_payload");
    CHECK(refusal(R"({"file": [{"tree": "preorder"}, "payload"]})") == "course.needs_end");
    CHECK(refusal(R"({"eof": true, "file": [{"tree": "preorder"}, "payload"]})") == "course.eof_needs_nine");
    CHECK(refusal(R"({"eof": true, "file": [{"leaves": 9}, {"tree": "shape"}, "payload"]})") == "course.needs_leaves");
}
