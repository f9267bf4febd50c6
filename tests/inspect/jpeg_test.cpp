#include "inspect/checks.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <string>
#include <tuple>

using namespace huffviz;
using namespace huffviz::inspect;
using namespace huffviz::test;

namespace {

using Blocks = std::map<std::tuple<std::size_t, std::size_t, std::size_t>, Coefficients>;

Blocks blocks_by_libjpeg(const std::string& file) {
    Blocks blocks;
    libjpeg_blocks(file, [&](std::size_t component, std::size_t x, std::size_t y, const JCOEF* values) {
        std::ranges::transform(zigzag, blocks[{component, x, y}].begin(), [&](std::size_t i) { return values[i]; });
    });
    return blocks;
}

Blocks our_blocks(const std::string& file) {
    Blocks blocks;
    const auto keep = [&](BlockPlace at, const Coefficients& block) { blocks[{at.component, at.x, at.y}] = block; };
    CHECK(error_of(inspected(file, {.block = keep})) == "");
    return blocks;
}

void make_progressive(jpeg_compress_struct& coder) {
    jpeg_simple_progression(&coder);
}

} // namespace

TEST_CASE("a JPEG of any setting has the coefficients that libjpeg finds") {
    for (unsigned setting = 0; setting < 48; ++setting) {
        INFO(setting);
        const std::string file = jpeg_picture(67 + setting, 9 + setting % 29, [&](jpeg_compress_struct& coder) {
            jpeg_set_quality(&coder, std::array{5, 50, 75, 90, 100}[setting % 5], TRUE);
            if (setting % 7 == 6) {
                jpeg_set_colorspace(&coder, JCS_GRAYSCALE);
            }
            coder.comp_info[0].h_samp_factor = std::array{1, 2, 2, 4}[setting / 12];
            coder.comp_info[0].v_samp_factor = std::array{1, 1, 2, 2}[setting / 12];
            coder.restart_interval = std::array{0U, 1U, 5U}[setting / 4 % 3];
            coder.optimize_coding = setting / 2 % 2 == 1 ? TRUE : FALSE;
            if (setting % 2 == 1) {
                make_progressive(coder);
            }
        });
        CHECK(our_blocks(file) == blocks_by_libjpeg(file));
    }
}

TEST_CASE("a thumbnail is passed over, and Motion JPEG gets the standard tables") {
    const std::string file = jpeg_picture(40, 24);
    const std::string thumbnail = jpeg_picture(8, 8);
    const std::size_t length = thumbnail.size() + 2;
    const std::string segment = std::string("\xFF\xE1") + char(length / 256) + char(length % 256) + thumbnail;
    CHECK(our_blocks(std::string(file).insert(2, segment)) == blocks_by_libjpeg(file));

    const Inspection bare = inspected(file.substr(0, file.find("\xFF\xC4")) + file.substr(file.find("\xFF\xDA")));
    const Inspection whole = inspected(file);
    for (const Slot slot : {Slot::dc0, Slot::dc1, Slot::ac0, Slot::ac1}) {
        CHECK(std::ranges::equal(bare.frame.scans.at(0).codes[index_of(slot)].words(),
                                 whole.frame.scans[0].codes[index_of(slot)].words(),
                                 [](Codeword a, Codeword b) { return a.value == b.value && a.length == b.length; }));
    }
}

TEST_CASE("the stories of a block spell its bits and end in its coefficients") {
    for (const std::string& bytes : {jpeg_picture(70, 40), jpeg_picture(70, 40, make_progressive)}) {
        const Frame frame = inspected(bytes).frame;
        for (const auto& [place, wanted] : blocks_by_libjpeg(bytes)) {
            const auto [component, x, y] = place;
            Coefficients block{};
            std::size_t bits = 0;
            for (std::size_t scan = 0; scan < frame.scans.size(); ++scan) {
                for (const BlockStep& step : story_of(frame, scan, {component, x, y}).steps) {
                    block = step.after;
                    for (const Piece& piece : step.pieces) {
                        bits += piece.digits.size();
                    }
                }
            }
            CHECK(block == wanted);
            CHECK(bits == frame.components[component].bits[y * frame.components[component].columns + x]);
        }
    }
}

TEST_CASE("a JPEG that cannot be read says why, and keeps the scans before") {
    const std::string file = jpeg_picture(70, 40, make_progressive);
    const Inspection cut = inspected(file.substr(0, file.size() - 30));
    CHECK(error_of(cut) == "inspect.cut");
    CHECK(cut.parts.size() == 10);
    CHECK(damaged_bit(cut) / 8 == cut.file.size());
    CHECK(error_of(inspected(jpeg_picture(8, 8, [](jpeg_compress_struct& coder) { coder.arith_code = TRUE; }))) ==
          "inspect.arithmetic");
    CHECK(error_of(inspected(file, {.limits = {.pixels = 70 * 40 - 1}})) == "inspect.picture_too_large");
    CHECK(error_of(inspected(file, {.limits = {.scans = 9}})) == "inspect.too_many_scans");
}

TEST_CASE("the film of a motion photo is no part of its end marker") {
    const Inspection photo = inspected(jpeg_picture(16, 16) + "a film");
    CHECK(error_of(photo).empty());
    CHECK(photo.sections.end()[-2].bits == 16);
    CHECK(photo.sections.back().kind == Section::Kind::outside);
    CHECK(photo.sections.back().bits == 8 * 6);
}
