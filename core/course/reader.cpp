#include "course/reader.hpp"

#include "code/trie.hpp"
#include "huffman/verdict.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>

namespace huffviz::course {
namespace {

Code words_of(const Leaves& leaves) {
    Code code;
    for (const Leaf& leaf : leaves) {
        code.push_back(leaf.word);
    }
    return code;
}

/// Decodes the payload of a prefix code with no empty codeword.
class PayloadDecoder {
public:
    PayloadDecoder(const Head& head, std::uint64_t limit)
        : head_(head), trie_(words_of(head.leaves), 2), limit_(limit), position_(head.payload_begin) {
        make_shortcuts();
    }

    /// Stops after `most` bytes, at the limit, or before EOF. Throws a Stop inside a codeword.
    void decode(std::string& bytes, std::size_t most) {
        while (bytes.size() < most && position_ < limit_) {
            take_shortcuts(bytes, most);
            if (bytes.size() == most || position_ == limit_) {
                return;
            }
            const Leaf& leaf = next_leaf();
            if (leaf.symbol == eof) {
                return;
            }
            bytes += static_cast<char>(leaf.symbol);
            position_ += leaf.word.size();
        }
    }

    /// Walks down the tree, and leaves the position where it was.
    [[nodiscard]] const Leaf& next_leaf() const {
        Trie::Node node = Trie::root;
        for (std::uint64_t bit = position_; trie_.symbols(node).empty(); ++bit) {
            if (bit == limit_) {
                throw stop_at(limit_, "course.ends_in_codeword");
            }
            const std::optional<Trie::Node> child = trie_.child(node, head_.payload.digit(bit));
            if (!child) {
                throw stop_at(bit, "course.dead_end");
            }
            node = *child;
        }
        return head_.leaves[trie_.symbols(node).front()];
    }

    [[nodiscard]] std::uint64_t position() const { return position_; }

private:
    /// Walking costs a step a bit. A table of where every string of this many bits leads takes them at once.
    static constexpr unsigned shortcut_bits = 11;
    /// The whole codewords at the front of such a string; none if the first is longer, or is EOF.
    struct Shortcut {
        std::array<char, 2> bytes{};
        std::uint8_t count = 0;
        std::uint8_t length = 0;
    };

    void make_shortcuts() {
        for (const Leaf& leaf : head_.leaves) {
            if (leaf.symbol != eof && leaf.word.size() <= shortcut_bits) {
                const std::size_t spare = shortcut_bits - leaf.word.size();
                const auto first = static_cast<std::size_t>(pieces_of(leaf.word).front().value) << spare;
                std::fill_n(&shortcuts_[first], std::size_t{1} << spare,
                            Shortcut{{static_cast<char>(leaf.symbol)}, 1, static_cast<std::uint8_t>(leaf.word.size())});
            }
        }
        const auto singles = shortcuts_;
        for (std::size_t string = 0; string < singles.size(); ++string) {
            const Shortcut first = singles[string];
            const Shortcut second = singles[(string << first.length) % singles.size()];
            if (const unsigned length = first.length + second.length; second.count > 0 && length <= shortcut_bits) {
                shortcuts_[string] = {{first.bytes[0], second.bytes[0]}, 2, static_cast<std::uint8_t>(length)};
            }
        }
    }

    void take_shortcuts(std::string& bytes, std::size_t most) {
        constexpr std::size_t per_window = window_bits / shortcut_bits;
        std::array<char, 1024> block; // NOLINT(*-member-init): only what was filled is read.
        const std::size_t room = std::min(block.size(), most - bytes.size());
        const Stream in = head_.payload;
        std::uint64_t position = position_;
        std::size_t filled = 0;
        for (unsigned last = 1; last != 0 && filled + 2 * per_window <= room && position + window_bits <= limit_;) {
            std::uint64_t window = in.window(position);
#pragma GCC unroll 5
            for (std::size_t i = 0; i < per_window; ++i) {
                const Shortcut shortcut = shortcuts_[static_cast<std::size_t>(window >> (64 - shortcut_bits))];
                std::memcpy(&block[filled], shortcut.bytes.data(), shortcut.bytes.size());
                filled += shortcut.count;
                last = shortcut.length;
                window <<= last;
                position += last;
            }
        }
        bytes.append(block.data(), filled);
        position_ = position;
    }

    const Head& head_;
    Trie trie_;
    std::array<Shortcut, std::size_t{1} << shortcut_bits> shortcuts_{};
    std::uint64_t limit_;
    std::uint64_t position_;
};

/// Where the payload's bytes end, and where EOF does.
struct PayloadEnds {
    std::uint64_t bytes = 0;
    std::uint64_t mark = 0;
};

PayloadEnds decode_payload(const Format& format, Reading& reading) {
    const Head& head = reading.head;
    const bool is_counted = !format.has_eof && head.number(Quantity::original_bytes);
    const std::uint64_t count = is_counted ? head.number(Quantity::original_bytes).value_or(0) : 0;
    const std::size_t most = reading.stop ? shown_after_false_claim : max_file_bytes + 1;
    const auto wanted = static_cast<std::size_t>(is_counted ? std::min<std::uint64_t>(count, most) : most);
    if (head.leaves.empty() || head.leaves.front().word.empty()) {
        reading.original.assign(is_counted && !reading.stop ? wanted : 0,
                                head.leaves.empty() ? '\0' : static_cast<char>(head.leaves.front().symbol));
        return {head.payload_begin, head.payload_begin};
    }
    const bool ends_itself = format.has_eof || is_counted || reading.stop;
    const std::uint64_t limit = ends_itself ? head.payload_limit : head.stated_end().value();
    PayloadDecoder decoder(head, limit);
    std::uint64_t eof_bits = 0;
    try {
        reading.original.reserve(is_counted ? wanted : 0);
        decoder.decode(reading.original, wanted);
        if (reading.original.size() == most) {
            throw stop_at(decoder.position(), "course.decodes_too_long", {Fact{"limit", max_file_bytes >> 20U}});
        }
        if (reading.original.size() < count) {
            throw stop_at(limit, "course.ends_early", {Fact{"read", reading.original.size()}, Fact{"value", count}});
        }
        if (format.has_eof && decoder.position() == limit) {
            throw stop_at(limit, "course.ends_without_eof");
        }
        eof_bits = format.has_eof ? decoder.next_leaf().word.size() : 0;
    } catch (const Stop& stop) {
        reading.stop = reading.stop.value_or(stop);
    }
    return {decoder.position(), decoder.position() + eof_bits};
}

} // namespace

bool Reading::fits() const {
    return !stop && !head.tree_file_goes_on && std::ranges::none_of(sections, [&](const Section& section) {
        return section.kind == Section::Kind::left_over ||
               (section.kind == Section::Kind::padding &&
                head.payload.digits(section.begin, section.end - section.begin).find('1') != std::string::npos);
    });
}

Reading read(const Format& format, const Files& files) {
    Reading reading{read_head(format, files)};
    const Head& head = reading.head;
    reading.sections = head.sections;
    const auto add = [&](Section::Kind kind, std::uint64_t end) {
        reading.sections.push_back({kind, reading.sections.empty() ? 0 : reading.sections.back().end, end});
    };
    reading.stop = head.stop ? head.stop : false_claim(format, head);
    if (!head.stop && prefix_clashes(words_of(head.leaves)).empty()) {
        const PayloadEnds ends = decode_payload(format, reading);
        add(Section::Kind::payload, ends.bytes);
        add(Section::Kind::eof, ends.mark);
        add(Section::Kind::padding, reading.stop ? ends.mark : whole_bytes(ends.mark));
        add(reading.stop ? Section::Kind::unread : Section::Kind::left_over, head.payload_limit);
        reading.sections.insert(reading.sections.end(), head.trailer.begin(), head.trailer.end());
    }
    add(Section::Kind::unread, head.payload.size());
    std::erase_if(reading.sections, [](const Section& section) { return section.begin >= section.end; });
    return reading;
}

std::vector<const Format*> formats_for(std::span<const Format> formats, const Files& files) {
    std::vector<const Format*> fitting;
    for (const Format& format : formats) {
        if (format.is_announced_by(files.file)) {
            return {&format};
        }
    }
    for (const Format& format : formats) {
        if (format.tree_file.empty() == files.tree.empty() && read(format, files).fits()) {
            fitting.push_back(&format);
        }
    }
    return fitting;
}

} // namespace huffviz::course
