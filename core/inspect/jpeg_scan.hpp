#pragma once

// The Huffman coding of JPEG, from ITU-T T.81, annexes F and G. A picture is cut into blocks of 8×8 samples, and each
// becomes 64 coefficients in zigzag order. The first, DC, is sent as its difference from the block before. The others,
// AC, are mostly 0, and are sent as (run of zeros, size of the next value), then that value in `size` plain bits.
// A baseline scan sends whole blocks. A progressive one sends a band of the coefficients, or one more bit of each.

#include "inspect/codebook.hpp"
#include "inspect/exif.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace huffviz::inspect {

using JpegBits = BitReader<BitOrder::high_first>;
/// In zigzag order.
using Coefficients = std::array<std::int16_t, 64>;

/// 8 × row + column of each place in the zigzag, which goes up and down the diagonals from the top left corner.
inline constexpr std::array<std::uint8_t, 64> zigzag = [] {
    std::array<std::uint8_t, 64> order{};
    std::size_t next = 0;
    for (int diagonal = 0; diagonal < 15; ++diagonal) {
        for (int i = 0; i <= diagonal; ++i) {
            const int row = diagonal % 2 == 1 ? i : diagonal - i;
            if (row < 8 && diagonal - row < 8) {
                order[next++] = static_cast<std::uint8_t>(8 * row + diagonal - row);
            }
        }
    }
    return order;
}();

/// The value that `size` plain bits stand for. Of size 2, the bits 00 01 10 11 are −3 −2 2 3.
constexpr int signed_bits(unsigned bits, unsigned size) {
    return static_cast<int>(bits) - (2 * bits < 1U << size ? (1 << size) - 1 : 0);
}

/// Brightness, or one of the colours.
struct Component {
    unsigned id = 0;
    std::size_t across = 1; ///< Its blocks in one unit of an interleaved scan.
    std::size_t down = 1;
    unsigned quantiser_id = 0;
    std::array<std::uint16_t, 64> quantiser{}; ///< What each coefficient was divided by.
    std::size_t columns = 0;                   ///< Of the blocks that lie in the picture.
    std::size_t rows = 0;
    std::vector<std::uint16_t> bits; ///< Spent on each of those by all scans, row by row.
};

/// All that decoding carries from one block to the next, so a scan can be taken up again from a copy.
struct ScanState {
    std::uint64_t bit = 0;
    std::array<std::int16_t, 4> last_dc{};
    std::uint32_t empty_blocks = 0; ///< Still to come, of a run whose bands hold nothing new.
    std::uint32_t units = 0;        ///< Read so far.
};

struct Scan {
    struct Member {
        std::size_t component = 0;
        Slot dc = Slot::dc0;
        Slot ac = Slot::ac0;
    };
    std::vector<Member> members;
    unsigned first = 0; ///< The band of coefficients.
    unsigned last = 63;
    bool refines = false; ///< It adds one bit to what earlier scans sent.
    unsigned shift = 0;   ///< The low bits that it leaves to later scans.
    std::array<Codebook, slot_names.size()> codes;

    std::size_t offset = 0; ///< Of its coded bytes in the file.
    std::string data;       ///< Those bytes without stuffed zeros and restart markers.
    std::uint32_t restart_interval = 0;
    std::vector<std::uint32_t> restarts; ///< Where in `data` the markers stood.
    std::vector<ScanState> checkpoints;  ///< At the start of each row of units that was reached.
};

struct Frame {
    std::size_t width = 0;
    std::size_t height = 0;
    unsigned precision = 8;
    bool is_progressive = false;
    bool omits_tables = false; ///< It uses standard tables without sending them.
    std::size_t unit_columns = 0;
    std::size_t unit_rows = 0;
    std::vector<Component> components;
    std::vector<Scan> scans;
    Orientation orientation;
};

/// The blocks of one row of units. All scans pass over a row before the next begins, so no more is ever held.
class BlockRow {
public:
    explicit BlockRow(const Frame& frame);
    void clear();
    /// `y` counts from the top of the picture.
    Coefficients& at(std::size_t component, std::size_t x, std::size_t y);

private:
    const Frame& frame_;
    std::vector<std::vector<Coefficients>> blocks_;
};

struct BlockPlace {
    std::size_t component = 0;
    std::size_t x = 0;
    std::size_t y = 0;
    bool operator==(const BlockPlace&) const = default;
};

/// One symbol of a block with the plain bits after it, or plain bits that need no symbol.
struct BlockStep {
    std::vector<Piece> pieces;
    unsigned from = 0; ///< It settles the coefficients from this one,
    unsigned to = 0;   ///< up to but not including this.
    Coefficients after{};
};

/// How one scan codes one block.
struct BlockStory {
    BlockPlace place;
    bool was_reached = false;
    Coefficients before{};
    std::vector<BlockStep> steps;
};

using SymbolCounts = std::array<std::array<std::uint32_t, 256>, slot_names.size()>;

/// What to note while decoding. Each may be null.
struct ScanNotes {
    SymbolCounts* counts = nullptr;
    std::vector<Component>* costs = nullptr;
    BlockStory* story = nullptr;
};

/// Decodes the scan's share of one row of units, from `state` on.
void read_scan_row(const Frame& frame, const Scan& scan, std::size_t row, ScanState& state, BlockRow& blocks,
                   ScanNotes notes);

/// Decodes the block's row again, from the checkpoints. The place must be in the picture.
BlockStory story_of(const Frame& frame, std::size_t scan, BlockPlace place);

} // namespace huffviz::inspect
