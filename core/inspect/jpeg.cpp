// The segments of a JPEG file, from ITU-T T.81, annex B. Each begins with a marker, FF and one more byte, and says its
// length, so a thumbnail inside one is passed over whole.

#include "inspect/readers.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::inspect {
namespace {

enum Marker : unsigned {
    baseline_frame = 0xC0,
    progressive_frame = 0xC2,
    huffman_tables = 0xC4,
    first_arithmetic = 0xC9,
    last_arithmetic = 0xCF,
    first_restart = 0xD0,
    end_of_image = 0xD9,
    start_of_scan = 0xDA,
    quantisers = 0xDB,
    restart_interval = 0xDD,
    metadata = 0xE1,
};

constexpr bool is_restart(unsigned marker) {
    return marker / 8 == first_restart / 8;
}

constexpr std::size_t divided_up(std::size_t a, std::size_t b) {
    return (a + b - 1) / b;
}

Slot slot_of(bool is_ac, unsigned id) {
    return static_cast<Slot>(index_of(is_ac ? Slot::ac0 : Slot::dc0) + id);
}

/// A table is sent as how many codewords have each length from 1 to 16, and then their symbols.
Codebook read_table(ByteReader& in) {
    std::vector<Codeword> words;
    std::uint16_t length = 0;
    for (const char count : in.take(Codebook::longest)) {
        words.resize(words.size() + static_cast<std::uint8_t>(count), {.length = ++length});
    }
    std::array<bool, 256> seen{};
    for (Codeword& word : words) {
        word.value = static_cast<std::uint16_t>(in.big(1));
        if (std::exchange(seen[word.value], true)) {
            stop("inspect.bad_lengths", in.bit() - 8);
        }
    }
    return {std::move(words), BitOrder::high_first};
}

/// The tables of annex K, which frames of Motion JPEG use without sending them. Each lists the symbols of its shorter
/// codewords; all other pairs follow in rising order.
Codebook standard_table(bool is_ac, bool is_colour) {
    using Bytes = std::vector<std::uint8_t>;
    Bytes table;
    if (!is_ac) {
        table = is_colour ? Bytes{0, 3, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0}
                          : Bytes{0, 1, 5, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0};
    } else if (is_colour) {
        table = {0,    2,    1,    2,    4,    4,    3,    4,    7,    5,    4,    4,    0,    1,    2,
                 119,  0x00, 0x01, 0x02, 0x03, 0x11, 0x04, 0x05, 0x21, 0x31, 0x06, 0x12, 0x41, 0x51, 0x07,
                 0x61, 0x71, 0x13, 0x22, 0x32, 0x81, 0x08, 0x14, 0x42, 0x91, 0xA1, 0xB1, 0xC1, 0x09, 0x23,
                 0x33, 0x52, 0xF0, 0x15, 0x62, 0x72, 0xD1, 0x0A, 0x16, 0x24, 0x34, 0xE1, 0x25, 0xF1};
    } else {
        table = {0,    2,    1,    3,    3,    2,    4,    3,    5,    5,    4,    4,    0,    0,
                 1,    125,  0x01, 0x02, 0x03, 0x00, 0x04, 0x11, 0x05, 0x12, 0x21, 0x31, 0x41, 0x06,
                 0x13, 0x51, 0x61, 0x07, 0x22, 0x71, 0x14, 0x32, 0x81, 0x91, 0xA1, 0x08, 0x23, 0x42,
                 0xB1, 0xC1, 0x15, 0x52, 0xD1, 0xF0, 0x24, 0x33, 0x62, 0x72, 0x82};
    }
    std::string bytes(table.begin(), table.end());
    for (unsigned value = 0; value < 256; ++value) {
        const bool exists = is_ac ? value % 16 >= 1 && value % 16 <= 10 : value <= 11;
        if (exists && bytes.find(static_cast<char>(value), Codebook::longest) == std::string::npos) {
            bytes += static_cast<char>(value);
        }
    }
    ByteReader in{bytes};
    return read_table(in);
}

/// Takes coded bytes up to the marker that ends them, or until there are `most`. In them, FF is written as FF 00.
void unstuff(ByteReader& in, Scan& scan, std::size_t most = SIZE_MAX) {
    while (scan.data.size() < most) {
        const std::string_view rest = in.rest();
        const std::size_t plain = std::min({rest.find('\xFF'), rest.size(), most - scan.data.size()});
        scan.data += in.take(plain);
        const std::size_t next = rest.find_first_not_of('\xFF', plain);
        if (next == std::string_view::npos || scan.data.size() == most) {
            return;
        }
        if (const auto marker = static_cast<std::uint8_t>(rest[next]); marker == 0) {
            scan.data += '\xFF';
        } else if (marker == first_restart + scan.restarts.size() % 8) {
            scan.restarts.push_back(static_cast<std::uint32_t>(scan.data.size()));
        } else {
            return;
        }
        in.take(next + 1 - plain);
    }
}

class JpegReader {
public:
    explicit JpegReader(Survey& survey) : survey_(survey), frame_(survey.found.frame), in_{survey.found.file, 2} {
        for (const bool is_ac : {false, true}) {
            for (const unsigned id : {0U, 1U}) {
                codes_[index_of(slot_of(is_ac, id))] = standard_table(is_ac, id == 1);
            }
        }
    }

    void read() {
        try {
            read_segments();
        } catch (const Stop& stopped) {
            damage_ = stopped;
        }
        frame_.orientation = orientation_.value_or(Orientation());
        if (!frame_.scans.empty()) {
            decode();
        }
        list();
        if (damage_) {
            throw Stop(*damage_);
        }
        survey_.end_at(in_.position);
    }

private:
    /// Bytes that are in no segment are passed over, as other decoders do.
    unsigned next_marker() {
        unsigned marker = 0;
        while (marker == 0 || marker == 1 || is_restart(marker)) {
            while (in_.big(1) != 0xFF) {
            }
            while ((marker = in_.big(1)) == 0xFF) {
            }
        }
        return marker;
    }

    void read_segments() {
        for (unsigned marker = next_marker(); marker != end_of_image; marker = next_marker()) {
            start_ = in_.bit() - 16;
            const std::size_t body = in_.position + 2;
            const unsigned length = in_.big(2);
            require(length >= 2);
            in_.take(length - 2);
            try {
                read_segment(marker, {in_.bytes.substr(0, in_.position), body});
            } catch (const Stop& stopped) {
                require(std::string_view(stopped.key) != "inspect.cut"); // The segment is too short, not the file.
                throw;
            }
        }
        if (frame_.scans.empty()) {
            stop("inspect.no_picture", in_.bit());
        }
    }

    void read_segment(unsigned marker, ByteReader in) {
        if (marker >= baseline_frame && marker <= progressive_frame) {
            read_frame(in, marker == progressive_frame);
        } else if (marker == huffman_tables) {
            read_tables(in);
            table_bits_ += in_.bit() - start_;
        } else if (marker >= first_arithmetic && marker <= last_arithmetic) {
            stop("inspect.arithmetic", start_);
        } else if (marker > progressive_frame && marker < first_arithmetic) {
            stop("inspect.other_jpeg", start_);
        } else if (marker == quantisers) {
            read_quantisers(in);
        } else if (marker == restart_interval) {
            restart_interval_ = in.big(2);
        } else if (marker == start_of_scan) {
            read_scan(in);
        } else if (marker == metadata && !orientation_) {
            orientation_ = exif_orientation(in.rest());
        }
    }

    void require(bool holds) const {
        if (!holds) {
            stop("inspect.bad_header", start_);
        }
    }

    void read_frame(ByteReader& in, bool is_progressive) {
        require(frame_.components.empty());
        Frame frame{.is_progressive = is_progressive};
        frame.precision = in.big(1);
        frame.height = in.big(2);
        frame.width = in.big(2);
        frame.components.resize(in.big(1));
        if (frame.height == 0) {
            stop("inspect.other_jpeg", start_);
        }
        require((frame.precision == 8 || frame.precision == 12) && frame.width > 0 && !frame.components.empty() &&
                frame.components.size() <= 4);
        Survey::limit("inspect.picture_too_large", std::uint64_t{frame.width} * frame.height,
                      survey_.options.limits.pixels);
        std::size_t across = 1;
        std::size_t down = 1;
        for (Component& component : frame.components) {
            component.id = in.big(1);
            const unsigned sampling = in.big(1);
            component.across = sampling / 16;
            component.down = sampling % 16;
            component.quantiser_id = in.big(1);
            require(component.across - 1 < 4 && component.down - 1 < 4 && component.quantiser_id < 4);
            across = std::max(across, component.across);
            down = std::max(down, component.down);
        }
        frame.unit_columns = divided_up(frame.width, 8 * across);
        frame.unit_rows = divided_up(frame.height, 8 * down);
        for (Component& component : frame.components) {
            component.columns = divided_up(frame.width * component.across, 8 * across);
            component.rows = divided_up(frame.height * component.down, 8 * down);
            component.bits.resize(component.columns * component.rows);
        }
        frame_ = std::move(frame);
    }

    /// A table replaces the one of its number for the scans that follow.
    void read_tables(ByteReader& in) {
        while (!in.rest().empty()) {
            const unsigned which = in.big(1);
            require(which / 16 < 2 && which % 16 < 4);
            const std::size_t slot = index_of(slot_of(which / 16 == 1, which % 16));
            codes_[slot] = read_table(in);
            was_sent_[slot] = true;
        }
    }

    void read_quantisers(ByteReader& in) {
        while (!in.rest().empty()) {
            const unsigned which = in.big(1);
            require(which / 16 < 2 && which % 16 < 4);
            for (std::uint16_t& divisor : quantisers_[which % 16]) {
                divisor = static_cast<std::uint16_t>(in.big(1 + which / 16));
            }
        }
    }

    Scan::Member read_member(ByteReader& in, const Scan& scan) {
        const unsigned id = in.big(1);
        const unsigned tables = in.big(1);
        // Some writers give all components one id, so the first that this scan does not have yet is meant.
        std::size_t i = 0;
        while (i < frame_.components.size() &&
               (frame_.components[i].id != id || std::ranges::count(scan.members, i, &Scan::Member::component) > 0)) {
            ++i;
        }
        require(i < frame_.components.size() && tables / 16 < 4 && tables % 16 < 4);
        if (Component& component = frame_.components[i]; component.quantiser[0] == 0) {
            component.quantiser = quantisers_[component.quantiser_id];
        }
        return {i, slot_of(false, tables / 16), slot_of(true, tables % 16)};
    }

    void read_scan(ByteReader& in) {
        Survey::limit("inspect.too_many_scans", frame_.scans.size() + 1, survey_.options.limits.scans);
        Scan scan{.offset = in_.position, .restart_interval = restart_interval_};
        for (unsigned count = in.big(1); count > 0; --count) {
            scan.members.push_back(read_member(in, scan));
        }
        require(!scan.members.empty());
        if (frame_.is_progressive) {
            scan.first = in.big(1);
            scan.last = in.big(1);
            const unsigned bits = in.big(1);
            scan.refines = bits / 16 != 0;
            scan.shift = bits % 16;
            require(scan.first == 0 ? scan.last == 0 : scan.first <= scan.last && scan.members.size() == 1);
            require(scan.last < 64 && scan.shift <= 13 && (!scan.refines || bits / 16 == scan.shift + 1));
        }
        for (const Scan::Member& member : scan.members) {
            if (scan.first == 0 && !scan.refines) {
                adopt(scan, member.dc);
            }
            if (scan.last > 0) {
                adopt(scan, member.ac);
            }
        }
        unstuff(in_, scan);
        scan.data.shrink_to_fit();
        frame_.scans.push_back(std::move(scan));
        const std::uint64_t data = bits_in(frame_.scans.back().offset);
        const std::uint64_t tables = std::exchange(table_bits_, 0);
        // The first scan's other segments are the file's header; a later scan's few are counted with its trees.
        const std::uint64_t start = survey_.found.parts.empty() ? start_ - tables : survey_.found.parts.back().end;
        survey_.found.parts.push_back({.kind = PartKind::scan, .start = start, .data = data, .end = in_.bit()});
    }

    void adopt(Scan& scan, Slot slot) {
        const Codebook& code = codes_[index_of(slot)];
        if (code.words().empty() || code.is_overfull()) {
            stop(code.words().empty() ? "inspect.no_table" : "inspect.bad_lengths", start_);
        }
        scan.codes[index_of(slot)] = code;
        frame_.omits_tables = frame_.omits_tables || !was_sent_[index_of(slot)];
    }

    void decode() {
        std::vector<ScanState> states(frame_.scans.size());
        std::vector<SymbolCounts> counts(frame_.scans.size());
        BlockRow blocks(frame_);
        std::size_t sound = frame_.scans.size(); // A scan builds on those before it, so damage ends all that follow.
        for (std::size_t row = 0; row < frame_.unit_rows && sound > 0; ++row) {
            survey_.report(row, frame_.unit_rows);
            blocks.clear();
            for (std::size_t i = 0; i < sound; ++i) {
                frame_.scans[i].checkpoints.push_back(states[i]);
                try {
                    read_scan_row(frame_, frame_.scans[i], row, states[i], blocks, {&counts[i], &frame_.components});
                } catch (const Stop& stopped) {
                    damage_ = Stop{stopped.key, bit_in_file(frame_.scans[i], stopped.bit)};
                    sound = i;
                }
            }
            if (survey_.options.block) {
                hand_over(blocks, row);
            }
        }
        if (sound < frame_.scans.size()) {
            frame_.scans.resize(sound + 1);
            survey_.found.parts.resize(sound + 1);
            survey_.found.parts.back().end = damage_->bit;
        }
        for (std::size_t i = 0; i < frame_.scans.size(); ++i) {
            tally(counts[i], survey_.found.parts[i]);
        }
        survey_.found.output_bytes = std::uint64_t{frame_.width} * frame_.height * frame_.components.size();
    }

    static void tally(const SymbolCounts& counts, Part& part) {
        for (std::size_t slot = 0; slot < counts.size(); ++slot) {
            for (std::size_t value = 0; value < counts[slot].size(); ++value) {
                if (counts[slot][value] > 0) {
                    part.tallies.push_back(
                        {static_cast<Slot>(slot), static_cast<std::uint16_t>(value), counts[slot][value]});
                }
            }
        }
    }

    void hand_over(BlockRow& blocks, std::size_t row) const {
        for (std::size_t i = 0; i < frame_.components.size(); ++i) {
            const Component& component = frame_.components[i];
            for (std::size_t y = row * component.down; y < std::min((row + 1) * component.down, component.rows); ++y) {
                for (std::size_t x = 0; x < component.columns; ++x) {
                    survey_.options.block({i, x, y}, blocks.at(i, x, y));
                }
            }
        }
    }

    [[nodiscard]] std::uint64_t bit_in_file(const Scan& scan, std::uint64_t bit) const {
        ByteReader in{in_.bytes, scan.offset};
        Scan again;
        unstuff(in, again, static_cast<std::size_t>(bit / 8));
        return std::min(in.bit() + bit % 8, bits_in(in_.bytes.size()));
    }

    void list() {
        for (std::uint32_t i = 0; i < survey_.found.parts.size(); ++i) {
            const Part& part = survey_.found.parts[i];
            survey_.add_up_to(part.start, Section::Kind::header);
            survey_.add({Section::Kind::trees, i, part.data - part.start});
            survey_.add({Section::Kind::data, i, part.end - part.data});
        }
    }

    Survey& survey_;
    Frame& frame_;
    ByteReader in_;
    std::uint64_t start_ = 0;      ///< Of the segment being read.
    std::uint64_t table_bits_ = 0; ///< Of the Huffman tables since the last scan.
    std::array<Codebook, slot_names.size()> codes_;
    std::array<bool, slot_names.size()> was_sent_{};
    std::array<std::array<std::uint16_t, 64>, 4> quantisers_{};
    std::uint32_t restart_interval_ = 0;
    std::optional<Orientation> orientation_;
    std::optional<Stop> damage_;
};

} // namespace

void read_jpeg(Survey& survey) {
    JpegReader(survey).read();
}

} // namespace huffviz::inspect
