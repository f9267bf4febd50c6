#include "course/head.hpp"

#include "huffman/verdict.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>

namespace huffviz::course {
namespace {

/// Reads the fields of one file into a Head, and throws a Stop where it cannot go on.
class FieldReader {
public:
    FieldReader(const Format& format, Head& head) : format_(format), head_(head) {}

    /// Adds a section for each field, the one at which it stops included.
    void read(std::span<const Field> fields, std::string_view bytes, std::uint64_t position,
              std::vector<Section>& sections) {
        position_ = position;
        for (const Field& field : fields) {
            in_ = {bytes, format_.low_first != field.mirrored};
            Section& section = sections.emplace_back(section_kind_of(field.kind), position_, position_, field.quantity);
            try {
                read_field(field, section);
            } catch (const Stop& stop) {
                section.end = stop.bit;
                throw;
            }
            section.end = position_;
        }
    }

    [[nodiscard]] std::uint64_t position() const { return position_; }

    /// Puts the symbols of a list of leaves on the shape.
    void name_leaves() {
        if (listed_.size() != head_.leaves.size()) {
            throw stop_at(position_, "course.leaves_differ",
                          {Fact{"listed", listed_.size()}, Fact{"leaves", head_.leaves.size()}});
        }
        for (std::size_t i = 0; i < listed_.size(); ++i) {
            head_.leaves[i].symbol = listed_[i];
        }
    }

private:
    char take_digit() {
        if (position_ >= in_.size()) {
            throw stop_at(in_.size(), "course.ends_in_header");
        }
        return in_.digit(position_++);
    }

    std::uint64_t take(unsigned bits, bool against_stream = false) {
        std::uint64_t value = 0;
        for (unsigned i = 0; i < bits; ++i) {
            const unsigned place = format_.low_first != against_stream ? i : bits - 1 - i;
            value |= std::uint64_t{take_digit() == '1' ? 1U : 0U} << place;
        }
        return value;
    }

    std::uint64_t take_number(const Field& field) {
        const std::uint64_t value = take(field.bits);
        return field.swapped ? __builtin_bswap64(value) >> (64 - field.bits) : value;
    }

    /// Takes the next byte if it is one of these.
    std::optional<char> take_one_of(std::string_view bytes) {
        if (position_ + 8 > in_.size()) {
            return std::nullopt;
        }
        const auto byte = static_cast<char>(take(8));
        if (bytes.find(byte) == std::string_view::npos) {
            position_ -= 8;
            return std::nullopt;
        }
        return byte;
    }

    [[noreturn]] void stop_in_text(const char* key) const {
        throw position_ + 8 > in_.size() ? stop_at(in_.size(), "course.ends_in_header") : stop_at(position_, key);
    }

    void expect(std::string_view text, const char* key = "course.bad_text") {
        for (const char byte : text) {
            if (!take_one_of({&byte, 1})) {
                stop_in_text(key);
            }
        }
    }

    /// Up to `most` bytes of a set.
    std::string take_run(std::string_view bytes, std::size_t most) {
        std::string run;
        for (std::optional<char> byte; run.size() < most && (byte = take_one_of(bytes));) {
            run += *byte;
        }
        return run;
    }

    void skip_blanks() { take_run(" \t\r\n", 8); }

    std::uint64_t take_decimal() {
        constexpr std::size_t most_digits = 16;
        const std::string digits = take_run("0123456789", most_digits);
        if (digits.empty()) {
            stop_in_text("course.bad_text");
        }
        return std::stoull(digits);
    }

    [[nodiscard]] Symbol checked_symbol(std::uint64_t value, std::uint64_t begin) const {
        if (value > (format_.has_eof ? eof : eof - 1)) {
            throw stop_at(begin, "course.bad_symbol", {Fact{"value", value}});
        }
        return static_cast<Symbol>(value);
    }

    Symbol take_symbol(unsigned bits, bool against_stream) {
        const std::uint64_t begin = position_;
        return checked_symbol(take(bits, against_stream), begin);
    }

    Symbol take_decimal_symbol() {
        const std::uint64_t begin = position_;
        return checked_symbol(take_decimal(), begin);
    }

    void check_tree_size(std::size_t size) const {
        if (size > symbol_count) {
            throw stop_at(position_ - 1, "course.endless_tree", {Fact{"limit", symbol_count}});
        }
    }

    void add_leaf(Symbol symbol, std::string word) {
        check_tree_size(head_.leaves.size() + 1);
        head_.leaves.push_back({symbol, std::move(word)});
        head_.leaf_ends.push_back(position_);
    }

    /// `path` leads to the next node. After a leaf, it backs up to the last left turn and goes right instead.
    void read_preorder(const Field& field) {
        for (std::string path;;) {
            if (take_digit() != field.leaf_mark) {
                path += '0';
                check_tree_size(path.size() + 1);
                continue;
            }
            add_leaf(take_symbol(field.form == TreeForm::shape ? 0 : field.bits, field.swapped), path);
            path.erase(path.find_last_not_of('1') + 1);
            if (path.empty()) {
                return;
            }
            path.back() = '1';
        }
    }

    /// An inner node joins the last two trees. One that finds a single tree ends it.
    void read_postorder(const Field& field) {
        std::vector<std::size_t> first_leaves;
        for (;;) {
            if (take_digit() == field.leaf_mark) {
                first_leaves.push_back(head_.leaves.size());
                add_leaf(take_symbol(field.bits, field.swapped), "");
                continue;
            }
            if (first_leaves.size() < 2) {
                return;
            }
            const std::size_t right = first_leaves.back();
            first_leaves.pop_back();
            for (std::size_t i = first_leaves.back(); i < head_.leaves.size(); ++i) {
                head_.leaves[i].word.insert(0, 1, i < right ? '0' : '1');
            }
        }
    }

    Counts take_counts() {
        Counts counts{};
        expect("{");
        for (std::size_t entries = 1; entries == 1 || take_one_of(","); ++entries) {
            check_tree_size(entries);
            skip_blanks();
            const Symbol symbol = take_decimal_symbol();
            expect(":");
            skip_blanks();
            counts[symbol] = take_decimal();
        }
        expect("}");
        return counts;
    }

    Counts take_count_table(const Field& field) {
        Counts counts{};
        std::generate_n(counts.begin(), eof, [&] { return take_number(field); });
        counts[eof] = format_.has_eof ? 1 : 0;
        return counts;
    }

    void read_codewords() {
        while (position_ < in_.size()) {
            const Symbol symbol = take_decimal_symbol();
            skip_blanks();
            std::string word = take_run("01", symbol_count);
            if (word.empty()) {
                stop_in_text("course.bad_text");
            }
            add_leaf(symbol, std::move(word));
            skip_blanks();
        }
    }

    void read_tree(const Field& field) {
        head_.tree_begin = position_;
        if (format_.writes_empty && head_.number(Quantity::original_bytes) == 0U) {
            return;
        }
        switch (field.form) {
        case TreeForm::preorder:
        case TreeForm::shape: read_preorder(field); break;
        case TreeForm::postorder: read_postorder(field); break;
        case TreeForm::counts: head_.leaves = huffman_leaves(take_counts(), format_); break;
        case TreeForm::count_table: head_.leaves = huffman_leaves(take_count_table(field), format_); break;
        case TreeForm::codewords: read_codewords(); break;
        }
        if (head_.leaves.empty()) {
            throw stop_at(head_.tree_begin, "course.no_leaves");
        }
    }

    void read_leaf_list(const Field& field) {
        const std::uint64_t count =
            head_.leaves.empty() ? head_.number(Quantity::leaves).value_or(0) : head_.leaves.size();
        for (std::size_t i = 1; i <= count; ++i) {
            listed_.push_back(take_symbol(field.bits, false));
            check_tree_size(i);
        }
    }

    void read_field(const Field& field, Section& section) {
        switch (field.kind) {
        case Field::Kind::magic: return expect(field.text, "course.bad_magic");
        case Field::Kind::number:
            section.value = (field.bits == 0 ? take_decimal() : take_number(field)) + field.minus;
            expect(field.text);
            head_.numbers[field.quantity] = section;
            return;
        case Field::Kind::tree: return read_tree(field);
        case Field::Kind::leaves: return read_leaf_list(field);
        case Field::Kind::align: position_ = whole_bytes(position_); return;
        case Field::Kind::payload: return;
        }
    }

    const Format& format_;
    Head& head_;
    Stream in_;
    std::uint64_t position_ = 0;
    std::vector<Symbol> listed_;
};

std::uint64_t trailer_bits(std::span<const Field> fields) {
    std::uint64_t bits = 0;
    for (const Field& field : fields) {
        bits += field.kind == Field::Kind::number ? field.bits : 8 * field.text.size();
    }
    return bits;
}

/// The stop at a number that is above its bound.
std::optional<Stop> stop_above(const Head& head, Quantity quantity, std::uint64_t bound, const char* key) {
    const auto found = head.numbers.find(quantity);
    if (found == head.numbers.end() || found->second.value <= bound) {
        return std::nullopt;
    }
    return stop_at(found->second.begin, key, {{"value", found->second.value}, {"limit", bound}});
}

} // namespace

Stop stop_at(std::uint64_t bit, const char* key, std::vector<Fact> facts) {
    facts.emplace_back("bit", bit + 1);
    return {{key, std::move(facts)}, bit};
}

std::optional<std::uint64_t> Head::number(Quantity quantity) const {
    const auto found = numbers.find(quantity);
    return found == numbers.end() ? std::nullopt : std::optional(found->second.value);
}

std::optional<std::uint64_t> Head::stated_end() const {
    const std::uint64_t room = payload_limit - payload_begin;
    if (const std::optional<std::uint64_t> bits = number(Quantity::payload_bits)) {
        return payload_begin + std::min(*bits, room);
    }
    if (const std::optional<std::uint64_t> padding = number(Quantity::padding_bits)) {
        return payload_limit - std::min(*padding, room);
    }
    const std::optional<std::uint64_t> used = number(Quantity::last_byte_bits);
    return used ? std::optional(payload_limit - std::min(8 - *used, room)) : std::nullopt;
}

Head read_head(const Format& format, const Files& files) {
    const auto payload = std::ranges::find(format.file, Field::Kind::payload, &Field::kind);
    const std::span<const Field> after(payload + 1, format.file.end());
    Head head{.payload = {files.file, format.low_first != payload->mirrored}};
    FieldReader reader(format, head);
    bool in_tree_file = true;
    try {
        std::vector<Section> of_tree_file;
        reader.read(format.tree_file, files.tree, 0, of_tree_file);
        head.tree_file_goes_on = whole_bytes(reader.position()) / 8 < files.tree.size();
        // Its other numbers are about that file.
        std::erase_if(head.numbers, [](const auto& number) { return number.first != Quantity::leaves; });
        in_tree_file = false;
        reader.read({format.file.begin(), payload}, files.file, 0, head.sections);
        if (format.tree_field().form == TreeForm::shape) {
            reader.name_leaves();
        }
        head.payload_begin = reader.position();
        if (whole_bytes(head.payload_begin) + trailer_bits(after) > head.payload.size()) {
            throw stop_at(head.payload.size(), "course.ends_in_header");
        }
        head.payload_limit = head.payload.size() - trailer_bits(after);
        reader.read(after, files.file, head.payload_limit, head.trailer);
    } catch (const Stop& stop) {
        head.stop = stop;
        head.stop->in_tree_file = in_tree_file;
    }
    return head;
}

std::optional<Stop> false_claim(const Format& format, const Head& head) {
    Code code;
    for (const Leaf& leaf : head.leaves) {
        code.push_back(leaf.word);
    }
    if (const std::vector<Clash> clashes = prefix_clashes(code); !clashes.empty()) {
        return stop_at(head.payload_begin, "course.not_prefix",
                       {Fact{"prefix", code[clashes.front().prefix]}, Fact{"word", code[clashes.front().word]}});
    }
    const bool has_eof_leaf = std::ranges::count(head.leaves, eof, &Leaf::symbol) > 0;
    if (format.has_eof && !has_eof_leaf) {
        return stop_at(head.payload_begin, "course.no_eof_leaf");
    }
    const bool lone = code.size() == 1 && code.front().empty();
    if (lone && !has_eof_leaf && !head.number(Quantity::original_bytes)) {
        return stop_at(head.payload_begin, "course.lone_leaf_endless");
    }
    const std::uint64_t room = head.payload_limit - head.payload_begin;
    const std::uint64_t bytes = head.payload.bytes.size();
    for (const std::optional<Stop>& stop :
         {stop_above(head, Quantity::file_bytes, bytes, "course.claims_bytes"),
          stop_above(head, Quantity::tree_bytes, format.tree_file.empty() ? bytes : UINT64_MAX, "course.claims_bytes"),
          lone ? stop_above(head, Quantity::original_bytes, max_lone_count, "course.lone_leaf_huge")
               : stop_above(head, Quantity::original_bytes, room, "course.claims_symbols"),
          stop_above(head, Quantity::payload_bits, room, "course.claims_bits"),
          stop_above(head, Quantity::padding_bits, std::min<std::uint64_t>(room, 7), "course.claims_bits"),
          stop_above(head, Quantity::last_byte_bits, 8, "course.claims_bits")}) {
        if (stop) {
            return stop;
        }
    }
    return std::nullopt;
}

} // namespace huffviz::course
