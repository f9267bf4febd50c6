#include "course/attempt.hpp"

#include "course/reader.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::course {
namespace {

bool stops_after_original(const Format& format, const Attempt& tried, std::string_view original) {
    const Head& head = tried.head;
    if (format.has_eof) {
        const std::string mark = Codebook(head.leaves).word(eof);
        return agreement_end(head.payload, tried.followed.end, head.payload_limit, mark) ==
               tried.followed.end + mark.size();
    }
    const std::optional<std::uint64_t> count = head.number(Quantity::original_bytes);
    return count ? count == original.size() : head.stated_end() == tried.followed.end;
}

Attempt attempt_with(const Format& format, Head head, std::string_view original) {
    Attempt tried{std::move(head)};
    if (!tried.head.stop) {
        tried.followed = follow(tried.head.payload, tried.head.payload_begin, tried.head.payload_limit,
                                Codebook(tried.head.leaves), original);
        tried.spells_original = tried.followed.symbols == original.size();
        tried.decodes =
            tried.spells_original && !false_claim(format, tried.head) && stops_after_original(format, tried, original);
    }
    return tried;
}

/// A student who packs bits the other way still writes whole bytes, such as a magic number, as they are.
std::vector<Format> mirrored_formats(const Format& format) {
    std::vector<Format> variants;
    for (const bool tree_file : {false, true}) {
        for (std::size_t first = 0; first < format.file.size(); ++first) {
            Format variant = format;
            for (Field& field : variant.tree_file) {
                field.mirrored = tree_file && field.kind != Field::Kind::number;
            }
            for (Field& field : std::span(variant.file).subspan(first)) {
                field.mirrored = true;
                variants.push_back(variant);
            }
        }
        if (format.tree_file.empty()) {
            break;
        }
    }
    Format all_but_numbers = format;
    for (Field& field : all_but_numbers.file) {
        field.mirrored = field.kind != Field::Kind::number && field.kind != Field::Kind::magic;
    }
    variants.push_back(all_but_numbers);
    // The symbols of a mirrored tree may follow the new order too.
    for (std::size_t i = 0, count = variants.size(); i < count; ++i) {
        Format variant = variants[i];
        for (Field& field : variant.tree_file.empty() ? variant.file : variant.tree_file) {
            field.swapped = field.swapped != (field.kind == Field::Kind::tree && field.mirrored);
        }
        if (variant != variants[i]) {
            variants.push_back(std::move(variant));
        }
    }
    variants.push_back(format);
    variants.back().low_first = !format.low_first;
    return variants;
}

/// With 8 bits for a symbol in place of 9, or the reverse.
Format with_other_leaf_width(Format format) {
    for (std::vector<Field>* fields : {&format.file, &format.tree_file}) {
        for (Field& field : *fields) {
            if (field.kind == Field::Kind::leaves ||
                (field.kind == Field::Kind::tree && field.form <= TreeForm::postorder)) {
                field.bits = field.bits == 8 ? 9 : 8;
            }
        }
    }
    return format;
}

bool equal_but_for_cr(std::string_view one, std::string_view other) {
    // Between CRs, whole lines are compared.
    while (!one.empty() && !other.empty()) {
        const std::size_t same = std::min(std::min(one.find('\r'), one.size()), other.size());
        const std::size_t line = std::min(same, other.substr(0, same).find('\r'));
        if (one.substr(0, line) != other.substr(0, line)) {
            return false;
        }
        one.remove_prefix(std::min(one.find_first_not_of('\r', line), one.size()));
        other.remove_prefix(std::min(other.find_first_not_of('\r', line), other.size()));
    }
    return one.find_first_not_of('\r') == std::string_view::npos &&
           other.find_first_not_of('\r') == std::string_view::npos;
}

bool decodes_with_other_line_ends(const Format& format, const Files& files, std::string_view original,
                                  const Attempt& plain) {
    const Head& head = plain.head;
    const bool has_cr =
        follow(head.payload, plain.followed.end, head.payload_limit, Codebook(head.leaves), "\r").symbols == 1;
    if (head.stop || (!has_cr && !original.substr(plain.followed.symbols).starts_with('\r'))) {
        return false;
    }
    const Reading reading = read(format, files);
    return !reading.stop && equal_but_for_cr(reading.original, original);
}

/// On Windows, a file that is not opened as binary gets a CR before each byte 10.
bool was_written_as_text(const Format& format, const Files& files, std::string_view original) {
    std::string mended;
    std::string_view rest = files.file;
    for (std::size_t lf = rest.find('\n'); lf != std::string_view::npos; lf = rest.find('\n')) {
        if (lf == 0 || rest[lf - 1] != '\r') {
            return false;
        }
        mended.append(rest.substr(0, lf - 1)).append("\n");
        rest.remove_prefix(lf + 1);
    }
    return !mended.empty() && attempt(format, {mended.append(rest), files.tree}, original).decodes;
}

bool decodes_with_reversed_words(const Format& format, Head head, std::string_view original) {
    Attempt tried{std::move(head)};
    if (tried.head.stop || false_claim(format, tried.head)) {
        return false;
    }
    for (Leaf& leaf : tried.head.leaves) {
        std::ranges::reverse(leaf.word);
    }
    tried = attempt_with(format, std::move(tried.head), original);
    return tried.spells_original && stops_after_original(format, tried, original);
}

/// Where a file holds only the counts, its writer and its reader must settle ties alike.
bool decodes_with_other_ties(Format format, const Files& files, std::string_view original) {
    const TreeForm form = format.tree_field().form;
    for (std::size_t i = 0; i < ties_names.size() * left_names.size(); ++i) {
        format.ties = static_cast<Ties>(i / left_names.size());
        format.left = static_cast<Left>(i % left_names.size());
        if ((form == TreeForm::counts || form == TreeForm::count_table) && attempt(format, files, original).decodes) {
            return true;
        }
    }
    return false;
}

} // namespace

Attempt attempt(const Format& format, const Files& files, std::string_view original) {
    return attempt_with(format, read_head(format, files), original);
}

std::optional<Slip> slip_that_explains(const Format& format, const Files& files, std::string_view original,
                                       const Attempt& plain) {
    if (decodes_with_other_line_ends(format, files, original, plain) || was_written_as_text(format, files, original)) {
        return Slip::line_ends;
    }
    // What goes wrong only in the last byte or after it is no slip in the way that all were written.
    const bool right_to_the_end =
        !plain.head.stop && plain.followed.symbols > 0 && plain.followed.agreed >= plain.head.payload_limit;
    if (plain.spells_original || right_to_the_end) {
        return std::nullopt;
    }
    if (std::ranges::any_of(mirrored_formats(format),
                            [&](const Format& variant) { return attempt(variant, files, original).decodes; })) {
        return Slip::bytes_mirrored;
    }
    // In 8 bits, EOF is lost.
    if (attempt(with_other_leaf_width(format), files, original).spells_original) {
        return Slip::leaf_width;
    }
    if (decodes_with_reversed_words(format, plain.head, original)) {
        return Slip::reversed;
    }
    return decodes_with_other_ties(format, files, original) ? std::optional(Slip::other_ties) : std::nullopt;
}

} // namespace huffviz::course
