#include "course/writer.hpp"

#include "course/stream.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstring>
#include <numeric>
#include <span>
#include <utility>

namespace huffviz::course {
namespace {

using Quantities = std::array<std::uint64_t, quantity_names.size()>;

std::uint64_t& at(Quantities& quantities, Quantity quantity) {
    return quantities[static_cast<std::size_t>(quantity)];
}

/// Spells fields as digits, for the reader's eye and not for speed: none is long.
class FieldWriter {
public:
    FieldWriter(const Format& format, const Leaves& leaves, const Counts& counts, const Quantities& quantities)
        : format_(format), leaves_(leaves), counts_(counts), quantities_(quantities) {}

    /// The payload is only stepped over: `head` has what comes before it, and `tail` the rest.
    Frame write(std::span<const Field> fields, std::uint64_t payload_bits) {
        Frame frame;
        for (const Field& field : fields) {
            Section section{section_kind_of(field.kind), position(), 0, field.quantity,
                            at(quantities_, field.quantity)};
            if (field.kind == Field::Kind::payload) {
                frame.head = std::exchange(digits_, "");
                frame.payload_bits = payload_bits;
                skipped_ = frame.payload_end();
                frame.sections.push_back({Section::Kind::payload, section.begin, position()});
                section = {Section::Kind::padding, position()};
            }
            put_field(field);
            section.end = position();
            frame.sections.push_back(section);
        }
        align();
        frame.tail = std::move(digits_);
        return frame;
    }

private:
    [[nodiscard]] std::uint64_t position() const { return skipped_ + digits_.size(); }
    void align() { digits_.append(static_cast<std::size_t>(whole_bytes(position()) - position()), '0'); }

    void put(std::uint64_t value, unsigned bits, bool against_stream = false) {
        for (unsigned i = 0; i < bits; ++i) {
            const unsigned place = format_.low_first != against_stream ? i : bits - 1 - i;
            digits_ += (value >> place & 1U) != 0 ? '1' : '0';
        }
    }

    void put_text(std::string_view text) {
        for (const char byte : text) {
            put(static_cast<std::uint8_t>(byte), 8);
        }
    }

    void put_number(std::uint64_t value, const Field& field) {
        if (field.bits < 64 && value >> field.bits != 0) {
            throw Notice{"course.number_too_large", {{"value", value}, {"bits", field.bits}}};
        }
        put(field.swapped ? __builtin_bswap64(value) >> (64 - field.bits) : value, field.bits);
    }

    /// A leaf is the first below as many inner nodes as its codeword has zeros at its end, and the last below as many
    /// as it has ones.
    void put_nodes(const Field& field) {
        const char inner_mark = field.leaf_mark == '1' ? '0' : '1';
        const bool after = field.form == TreeForm::postorder;
        for (const Leaf& leaf : leaves_) {
            const std::size_t inner = leaf.word.size() - (leaf.word.find_last_not_of(after ? '1' : '0') + 1);
            digits_.append(after ? 0 : inner, inner_mark);
            digits_ += field.leaf_mark;
            put(leaf.symbol, field.form == TreeForm::shape ? 0 : field.bits, field.swapped);
            digits_.append(after ? inner : 0, inner_mark);
        }
        digits_.append(after ? 1 : 0, inner_mark);
    }

    void put_tree(const Field& field) {
        if (field.form == TreeForm::counts) {
            std::string text;
            for (Symbol symbol = 0; symbol < symbol_count; ++symbol) {
                if (counts_[symbol] > 0) {
                    text += (text.empty() ? "" : ", ") + std::to_string(symbol) + ":" + std::to_string(counts_[symbol]);
                }
            }
            put_text("{" + text + "}");
        } else if (field.form == TreeForm::count_table) {
            for (const std::uint64_t count : std::span(counts_).first(eof)) {
                put_number(count, field);
            }
        } else if (field.form == TreeForm::codewords) {
            for (const Leaf& leaf : leaves_) {
                put_text(std::to_string(leaf.symbol) + "\n" + leaf.word + "\n");
            }
        } else if (!leaves_.empty()) {
            put_nodes(field);
        }
    }

    void put_field(const Field& field) {
        const std::uint64_t number = at(quantities_, field.quantity);
        const std::uint64_t less = number - std::min<std::uint64_t>(number, field.minus);
        switch (field.kind) {
        case Field::Kind::magic: return put_text(field.text);
        case Field::Kind::number:
            return field.bits == 0 ? put_text(std::to_string(less) + field.text) : put_number(less, field);
        case Field::Kind::tree: return put_tree(field);
        case Field::Kind::leaves:
            for (const Leaf& leaf : leaves_) {
                put(leaf.symbol, field.bits);
            }
            return;
        case Field::Kind::align:
        case Field::Kind::payload: return align();
        }
    }

    const Format& format_;
    const Leaves& leaves_;
    const Counts& counts_;
    Quantities quantities_;
    std::string digits_;
    std::uint64_t skipped_ = 0;
};

/// Packs pieces into bytes, of which it knows the number.
class Packer {
public:
    explicit Packer(std::uint64_t bits) : bytes_(static_cast<std::size_t>(bits / 8) + sizeof(std::uint64_t), '\0') {}

    void put(Codebook::Piece piece) {
        held_ = held_ << piece.length | piece.value;
        count_ += piece.length;
        const std::uint64_t stored = __builtin_bswap64(held_ << (64 - count_));
        std::memcpy(bytes_.data() + filled_, &stored, sizeof stored);
        filled_ += count_ / 8;
        count_ %= 8;
    }

    void put(std::span<const Codebook::Piece> pieces) {
        for (const Codebook::Piece piece : pieces) {
            put(piece);
        }
    }

    std::string finish(bool low_first) {
        bytes_.resize(filled_);
        for (std::size_t i = 0; low_first && i < filled_; ++i) {
            bytes_[i] = static_cast<char>(mirror_each_byte(static_cast<std::uint8_t>(bytes_[i])));
        }
        return std::move(bytes_);
    }

private:
    std::string bytes_;
    std::size_t filled_ = 0;
    std::uint64_t held_ = 0; ///< Its lowest count_ bits begin the next byte.
    unsigned count_ = 0;
};

/// Sizes are known only once the fields have been laid out, so that is done twice.
Frame laid_out(const Format& format, std::span<const Field> fields, const Leaves& leaves, const Counts& counts,
               Quantities& quantities) {
    const std::uint64_t payload_bits = at(quantities, Quantity::payload_bits);
    Frame frame = FieldWriter(format, leaves, counts, quantities).write(fields, payload_bits);
    at(quantities, Quantity::file_bytes) = frame.bits() / 8;
    for (const Section& section : frame.sections) {
        if (section.kind == Section::Kind::tree) {
            at(quantities, Quantity::tree_bytes) = whole_bytes(section.end - section.begin) / 8;
        }
        // The payload comes after any tree, and so has the last word.
        if (section.kind == Section::Kind::tree || section.kind == Section::Kind::payload) {
            at(quantities, Quantity::padding_bits) = whole_bytes(section.end) - section.end;
            at(quantities, Quantity::last_byte_bits) = 8 - at(quantities, Quantity::padding_bits);
        }
    }
    return FieldWriter(format, leaves, counts, quantities).write(fields, payload_bits);
}

} // namespace

Result<Frame> frame_of(const Format& format, const Leaves& leaves, const Counts& counts) {
    Quantities quantities{};
    at(quantities, Quantity::original_bytes) = std::accumulate(counts.begin(), counts.end() - 1, std::uint64_t{0});
    at(quantities, Quantity::leaves) = leaves.size();
    at(quantities, Quantity::payload_bits) = Codebook(leaves).bits_for(counts);
    try {
        const std::string tree_digits = laid_out(format, format.tree_file, leaves, counts, quantities).tail;
        Packer tree_file(tree_digits.size());
        tree_file.put(pieces_of(tree_digits));
        Frame frame = laid_out(format, format.file, leaves, counts, quantities);
        frame.tree_file = tree_file.finish(format.low_first);
        return frame;
    } catch (const Notice& refusal) {
        return fail(refusal);
    }
}

Result<Written> write(const Format& format, std::string_view original) {
    const Leaves leaves = huffman_leaves(counts_of(original, format), format);
    if (original.empty() ? !format.writes_empty : leaves.size() < 2) {
        return fail(original.empty() ? "course.empty_input" : "course.lone_symbol", {{"format", format.name}});
    }
    return write(format, original, leaves);
}

Result<Written> write(const Format& format, std::string_view original, const Leaves& leaves) {
    return frame_of(format, leaves, counts_of(original, format)).map([&](Frame frame) {
        const Codebook book(leaves);
        Packer packer(frame.bits());
        packer.put(pieces_of(frame.head));
        for (std::string_view rest = original; !rest.empty();) {
            const Codebook::Piece run = rest.size() >= Codebook::run ? book.joined(rest.data()) : Codebook::Piece();
            const bool fits = run.length > 0 && run.length <= window_bits;
            fits ? packer.put(run) : packer.put(book.pieces(static_cast<std::uint8_t>(rest.front())));
            rest.remove_prefix(fits ? Codebook::run : 1);
        }
        if (format.has_eof) {
            packer.put(book.pieces(eof));
        }
        packer.put(pieces_of(frame.tail));
        return Written{packer.finish(format.low_first), std::move(frame)};
    });
}

} // namespace huffviz::course
