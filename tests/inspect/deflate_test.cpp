#include "inspect/checks.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

using namespace huffviz;
using namespace huffviz::inspect;
using namespace huffviz::test;

namespace {

/// What our reader makes of a sound file.
std::string unpacked(const std::string& file) {
    std::string text;
    CHECK(error_of(inspected(file, {.output = [&](std::string_view bytes) { text += bytes; }})) == "");
    return text;
}

std::string little(std::uint64_t number, std::size_t bytes) {
    std::string text;
    for (; text.size() < bytes; number >>= 8U) {
        text += static_cast<char>(number);
    }
    return text;
}

std::uint64_t crc(const std::string& bytes) {
    return crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
}

std::string png_chunk(const std::string& type, const std::string& data) {
    const auto big = [](std::uint64_t number) {
        const std::string text = little(number, 4);
        return std::string(text.rbegin(), text.rend());
    };
    return big(data.size()) + type + data + big(crc(type + data));
}

struct Zipping {
    unsigned flags = 0;
    unsigned method = 8;
    bool zip64 = false;
    std::size_t listed = 1; ///< How often the directory lists the entry.
    std::string name = "n";
};

std::string zipped(const std::string& text, const Zipping& how) {
    const std::string data = how.method == 8 ? deflated(text, {Deflating::raw}) : text;
    const std::string sizes =
        little(crc(text), 4) + (how.zip64 ? std::string(8, '\xFF') : little(data.size(), 4) + little(text.size(), 4));
    const std::string extra = how.zip64 ? little(0x100001, 4) + little(text.size(), 8) + little(data.size(), 8) : "";
    const std::string start = little(20, 2) + little(how.flags, 2) + little(how.method, 2) + little(0, 4);
    const std::string lengths = little(how.name.size(), 2) + little(extra.size(), 2);
    const bool follow = (how.flags & 8U) != 0;
    const std::string entry = "PK\3\4" + start + (follow ? little(0, 12) : sizes) + lengths + how.name + extra + data +
                              (follow ? "PK\7\10" + sizes : "");
    std::string directory;
    for (std::size_t i = 0; i < how.listed; ++i) {
        directory += "PK\1\2" + little(20, 2) + start + sizes + lengths + little(0, 14) + how.name + extra;
    }
    const std::string end64 = "PK\6\6" + little(44, 20) + little(1, 8) + little(1, 8) + little(directory.size(), 8) +
                              little(entry.size(), 8) + "PK\6\7" + little(0, 4) +
                              little(entry.size() + directory.size(), 8) + little(1, 4);
    return entry + directory + (how.zip64 ? end64 : "") + "PK\5\6" + little(0, 4) + little(how.listed, 2) +
           little(how.listed, 2) + little(directory.size(), 4) + little(how.zip64 ? 0xFFFFFFFF : entry.size(), 4) +
           little(0, 2);
}

/// A zlib stream of these bits, in the order they are read, with the checksum of `text`.
std::string stream_of(std::string_view digits, const std::string& text) {
    std::string bytes = "\x78\x9C";
    std::size_t count = 0;
    for (const char digit : digits) {
        if (digit != ' ') {
            bytes.resize(3 + count / 8);
            bytes.back() = static_cast<char>(bytes.back() | (digit - '0') << (count++ % 8));
        }
    }
    const std::string sound = deflated(text, {Deflating::zlib});
    return bytes + sound.substr(sound.size() - 4);
}

} // namespace

TEST_CASE("what zlib packs with any setting comes back, and Huffman's cost is never beaten") {
    std::string noise(3000, ' ');
    Random random(1);
    std::ranges::generate(noise, [&] { return static_cast<char>(random.below(256)); });
    const std::string mixed = wordy_text(9000) + noise + std::string(140'000, 'z') + "abababababababab";
    for (const std::string& text : {std::string(), std::string("a"), mixed}) {
        for (const Deflating& how : {Deflating{.level = 0},
                                     {.level = 1},
                                     {.level = 9},
                                     {.memory = 1},
                                     {.strategy = Z_FIXED},
                                     {.strategy = Z_RLE},
                                     {.strategy = Z_HUFFMAN_ONLY},
                                     {Deflating::zlib}}) {
            const std::string bytes = deflated(text, how);
            CHECK(unpacked(bytes) == text);
            const Inspection file = inspected(bytes);
            for (const PartCode& code : codes_of(file, 0)) {
                CHECK(code.optimal_bits <= code.bits);
            }
        }
    }
}

TEST_CASE("the counts of the textbook's example cost 224 bits, and one more symbol ends the block") {
    const std::string text = std::string(45, 'a') + std::string(13, 'b') + std::string(12, 'c') + std::string(16, 'd') +
                             std::string(9, 'e') + std::string(5, 'f');
    const PartCode code = codes_of(inspected(deflated(text, {.strategy = Z_HUFFMAN_ONLY})), 0).at(1);
    CHECK(code.optimal_bits == 6 + 15 + 25 + 31 + 56 + 101);
    CHECK(code.bits == code.optimal_bits);
    CHECK(code.symbols[0].codeword.value == 'a');
    CHECK(code.symbols[0].codeword.digits() == "0");
    CHECK(code.symbols[0].count == 45);
}

TEST_CASE("a run of lengths may cross into the distances, which may have no codeword") {
    // 258 + 2 lengths: 1 for the byte 0, 255 zeros, 1 for the end, and 3 zeros.
    // Their code is 1 = 0, 17 = 10, 18 = 11.
    const std::string header = "1 01 10000 10000 0111 000 010 010 000 000 000 000 000 000 000 000 000 000 000 000 000 "
                               "000 100 0 11 1111111 11 0101011 0 10 000";
    const std::string text(2, '\0');
    CHECK(unpacked(stream_of(header + " 0 0 1", text)) == text);
}

TEST_CASE("damage is named with its bit") {
    const Inspection copy_first = inspected(stream_of("1 10 0000001 00000", ""));
    CHECK(error_of(copy_first) == "inspect.too_far_back");
    CHECK(damaged_bit(copy_first) == 19);
    CHECK(error_of(inspected(stream_of("1 11", ""))) == "inspect.bad_block");
    CHECK(error_of(inspected(stream_of("1 10 11000110", ""))) == "inspect.bad_symbol");
    CHECK(error_of(inspected(stream_of("1 10 0000000", "x"))) == "inspect.bad_checksum");
    const std::string bytes = deflated(wordy_text(300));
    for (std::size_t size = 2; size < bytes.size(); size += 3) {
        const Inspection cut = inspected(bytes.substr(0, size));
        CHECK(error_of(cut) == "inspect.cut");
        CHECK(damaged_bit(cut) == 8 * size);
    }
    CHECK(inspected(bytes.substr(0, bytes.size() - 20)).output_bytes > 200);
}

TEST_CASE("gzip has members and optional fields") {
    std::string field = "name";
    auto* const bytes = reinterpret_cast<Bytef*>(field.data());
    gz_header header{.extra = bytes, .extra_len = 4, .name = bytes, .comment = bytes, .hcrc = 1};
    const std::string file = deflated("one ", {.header = &header}) + deflated("") + deflated("two");
    CHECK(unpacked(file) == "one two");
    CHECK(inspected(file + "junk").notes.size() == 1);
}

TEST_CASE("a PNG's stream is joined from its IDAT chunks alone") {
    const std::string text = wordy_text(500);
    const std::string stream = deflated(text, {Deflating::zlib});
    std::string file = "\x89PNG\r\n\x1A\n" + png_chunk("zTXt", deflated("other", {Deflating::zlib}));
    for (std::size_t at = 0; at < stream.size(); at += 7) {
        file += png_chunk("IDAT", stream.substr(at, 7));
    }
    const std::size_t last_byte = file.size() - 5;
    file += png_chunk("IEND", "");
    CHECK(unpacked(file) == text);
    file[last_byte] ^= 1;
    const Inspection damaged = inspected(file);
    CHECK(error_of(damaged) == "inspect.bad_checksum");
    CHECK(last_byte - damaged_bit(damaged) / 8 <= 3 + 12);
}

TEST_CASE("zip entries are read, or named for what they are") {
    const std::string text = wordy_text(400);
    for (const Zipping& how : {Zipping{}, {.flags = 8}, {.zip64 = true}}) {
        const std::string file = zipped(text, how);
        CHECK(unpacked(file) == text);
        const Inspection cut = inspected(file.substr(0, file.find("PK\1\2")));
        CHECK(error_of(cut) == "inspect.cut");
        CHECK(cut.output_bytes == text.size());
    }
    CHECK(inspected(zipped(text, {.method = 0})).sections.at(1).kind == Section::Kind::stored);
    CHECK(error_of(inspected(zipped(text, {.flags = 1}))) == "inspect.encrypted");
    CHECK(error_of(inspected(zipped(text, {.method = 12}))) == "inspect.other_method");
    CHECK(error_of(inspected(zipped(text, {.listed = 2}))) == "inspect.bad_header");
}

TEST_CASE("a zip may follow a program that unpacks it") {
    const std::string text = wordy_text(400);
    for (const Zipping& how : {Zipping{}, {.zip64 = true}}) {
        const std::string file = "MZ a program" + zipped(text, how);
        CHECK(unpacked(file) == text);
        CHECK(inspected(file).sections.front().kind == Section::Kind::outside);
        CHECK(inspected(file).sections.front().bits == 8 * 12);
    }
    CHECK_FALSE(inspect::inspect("A text that speaks of PK\5\6, the mark that ends a zip file"));
}

TEST_CASE("a zip's names are in UTF-8, GBK or code page 437") {
    const auto read = [](const char* name) { return inspected(zipped("text", {.name = name})).sections.front().name; };
    CHECK(read("作业/é.txt") == "作业/é.txt");
    CHECK(read("\xD7\xF7\xD2\xB5/\x86\xB4.txt") == "作业/喆.txt");
    CHECK(read("\x9Amlaut gr\x94\xE1te.txt") == "Ümlaut größte.txt");
}

TEST_CASE("Apple's PNG has a bare DEFLATE stream") {
    const std::string text = wordy_text(500);
    const std::string file = "\x89PNG\r\n\x1A\n" + png_chunk("CgBI", "four") +
                             png_chunk("IDAT", deflated(text, {Deflating::raw})) + png_chunk("IEND", "");
    CHECK(unpacked(file) == text);
    CHECK(inspected(file + "more").sections.back().bits == 8 * 4);
}

TEST_CASE("limits stop the reading") {
    const std::string zeros(6'000'000, '\0');
    const Inspection bomb = inspected(deflated(zeros, {.level = 1}), {.limits = {.output_bytes = 1000}});
    CHECK(error_of(bomb) == "inspect.output_too_large");
    CHECK(bomb.output_bytes < zeros.size());
    CHECK(inspected(zipped(wordy_text(400), {}), {.limits = {.output_bytes = 399}}).output_bytes == 0);
    CHECK(error_of(inspected(deflated(wordy_text(9000), {.memory = 1}), {.limits = {.sections = 6}})) ==
          "inspect.too_many_parts");
    CHECK(inspect::inspect(deflated("a"), {.limits = {.file_bytes = 5}}).error().key == "inspect.file_too_large");
    CHECK(inspect::inspect("80 days").error().key == "inspect.unknown_format");
}

TEST_CASE("a seek from a checkpoint finds the same token by number and by bit, with the right output") {
    const std::string text = wordy_text(300'000);
    const Inspection file = inspected(deflated(text, {.strategy = Z_RLE, .memory = 9}));
    REQUIRE(!file.checkpoints.empty());
    const Checkpoint& point = file.checkpoints[0];
    using Place = std::pair<std::size_t, std::uint32_t>;
    for (const auto& [part, token] : {Place{0, 0},
                                      {point.part, point.token},
                                      {point.part, point.token + 64},
                                      {file.parts.size() - 1, file.parts.back().tokens - 1}}) {
        const Excerpt found = excerpt_of(file, part, SeekBy::token, token);
        const std::string shown = found.recent + found.written;
        CHECK(shown == text.substr(found.output_size - found.recent.size(), shown.size()));
        CHECK(found.current == std::min(token, 63U));
        CHECK(excerpt_of(file, part, SeekBy::bit, found.tokens[found.current].bit).number == token);
    }
}
