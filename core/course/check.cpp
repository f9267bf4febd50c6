#include "course/check.hpp"

#include "course/attempt.hpp"
#include "course/writer.hpp"
#include "diagnosis/code_diagnosis.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace huffviz::course {
namespace {

constexpr std::size_t pieces_each_side = 24;

/// The codewords around the one at which following stopped, and EOF if it is near.
std::vector<Expected> codewords_around(const Followed& followed, const Codebook& book, std::string_view original,
                                       bool has_eof) {
    const auto symbol_at = [&](std::size_t i) -> Symbol {
        return i < original.size() ? static_cast<std::uint8_t>(original[i]) : eof;
    };
    const std::size_t first = followed.symbols - std::min(followed.symbols, pieces_each_side);
    std::uint64_t position = followed.end;
    for (std::size_t i = first; i < followed.symbols; ++i) {
        position -= book.word(symbol_at(i)).size();
    }
    std::vector<Expected> pieces;
    for (std::size_t i = first; i < std::min(followed.symbols + pieces_each_side, original.size() + (has_eof ? 1 : 0));
         ++i) {
        const std::string& word = book.word(symbol_at(i));
        const Section::Kind kind = i < original.size() ? Section::Kind::payload : Section::Kind::eof;
        pieces.push_back({{kind, position, position + word.size()}, symbol_at(i), word});
        position += word.size();
    }
    return pieces;
}

/// The fields around a bit that is outside the payload, a byte at a time.
std::vector<Expected> fields_around(const Frame& frame, std::uint64_t bit) {
    const bool in_head = bit < frame.head.size();
    const std::uint64_t origin = in_head ? 0 : frame.payload_end();
    const std::string& digits = in_head ? frame.head : frame.tail;
    std::vector<Expected> pieces;
    for (const Section& section : frame.sections) {
        const bool on_this_side = section.begin >= origin && section.end <= origin + digits.size();
        for (Section piece = section; on_this_side && piece.begin < section.end; piece.begin = piece.end) {
            piece.end = std::min(piece.begin + 8, section.end);
            if (piece.end + 8 * pieces_each_side > bit && piece.begin < bit + 8 * pieces_each_side) {
                pieces.push_back({piece, std::nullopt,
                                  digits.substr(static_cast<std::size_t>(piece.begin - origin),
                                                static_cast<std::size_t>(piece.end - piece.begin))});
            }
        }
    }
    return pieces;
}

Diagnosis diagnose_tree(const WeighedCode& tree) {
    Diagnosis diagnosis = diagnose_code(tree.table, tree.code);
    if (std::ranges::count(tree.table.weights, Weight()) > 0) {
        diagnosis.insert(diagnosis.begin(), {Slip::unused_leaves});
    }
    return diagnosis;
}

class FileChecker {
public:
    FileChecker(const Format& format, const Files& files, std::string_view original)
        : format_(format), files_(files), original_(original), counts_(counts_of(original, format)),
          plain_(attempt(format, files, original)), book_(plain_.head.leaves),
          right_leaves_(huffman_leaves(counts_, format)) {}

    FileVerdict check() {
        verdict_.decodes = plain_.decodes;
        verdict_.symbols_right = plain_.followed.symbols;
        if (is_tree_of_original()) {
            verdict_.tree = weighed(plain_.head.leaves, counts_);
        }
        const Diagnosis of_tree = verdict_.tree ? diagnose_tree(*verdict_.tree) : Diagnosis();
        if (plain_.decodes) {
            verdict_.diagnosis = of_tree;
            judge_decodable();
        } else if (find_slip(of_tree, Slip::not_prefix) != nullptr) {
            verdict_.diagnosis = of_tree;
        } else if (judge_undecodable()) {
            verdict_.diagnosis.insert(verdict_.diagnosis.end(), of_tree.begin(), of_tree.end());
        } else {
            verdict_.tree.reset();
        }
        return std::move(verdict_);
    }

private:
    [[nodiscard]] const Stream& in() const { return plain_.head.payload; }

    [[nodiscard]] bool is_tree_of_original() const {
        const auto has_leaf = [&](const Leaf& leaf) { return leaf.symbol == eof || book_.has(leaf.symbol); };
        return !plain_.head.stop && plain_.head.leaves.size() > 1 && !original_.empty() &&
               std::ranges::all_of(right_leaves_, has_leaf);
    }

    void add(Mistake mistake) {
        if (verdict_.wrong_bit) {
            mistake.bit = *verdict_.wrong_bit + 1;
        }
        verdict_.diagnosis.push_back(std::move(mistake));
    }

    /// Marks the first bit outside the payload that is not the frame's, and says whether there is one.
    bool mark_in_frame(const Frame& frame, bool with_tail) {
        std::uint64_t bit = agreement_end(in(), 0, in().size(), frame.head);
        if (bit == frame.head.size()) {
            bit = agreement_end(in(), frame.payload_end(), in().size(), frame.tail);
            if (!with_tail || bit == frame.bits()) {
                return false;
            }
        }
        verdict_.wrong_bit = bit;
        verdict_.around = fields_around(frame, bit);
        return true;
    }

    void mark_in_payload() {
        const Followed& followed = plain_.followed;
        verdict_.wrong_bit = plain_.spells_original
                                 ? agreement_end(in(), followed.end, plain_.head.payload_limit, book_.word(eof))
                                 : followed.agreed;
        verdict_.around = codewords_around(followed, book_, original_, format_.has_eof);
    }

    void judge_decodable() {
        const bool same_tree = plain_.head.leaves == right_leaves_;
        if (!same_tree && verdict_.diagnosis.empty() && format_.fixes_ties && plain_.head.leaves.size() > 1) {
            add({Slip::other_ties});
        }
        const Result<Frame> frame = frame_of(format_, plain_.head.leaves, counts_);
        if (!frame) {
            return;
        }
        if (mark_in_frame(*frame, true)) {
            add({Slip::wrong_bit});
        } else if (in().size() > frame->bits()) {
            verdict_.wrong_bit = frame->bits();
            verdict_.around = codewords_around(plain_.followed, book_, original_, format_.has_eof);
            add({.slip = Slip::too_long, .extra = in().size() - frame->bits()});
        }
        verdict_.identical = same_tree && !verdict_.wrong_bit && frame->tree_file == files_.tree;
    }

    /// Says whether the file's tree was read as its writer meant it.
    bool judge_undecodable() {
        const Result<Frame> right = frame_of(format_, right_leaves_, counts_);
        const std::optional<Slip> slip = slip_that_explains(format_, files_, original_, plain_);
        const bool tree_is_suspect = plain_.head.stop || slip == Slip::leaf_width ||
                                     (!plain_.spells_original && right && has_payload_of(*right));
        if (tree_is_suspect) {
            if (right) {
                mark_in_frame(*right, false);
            }
            const bool cut = plain_.head.stop && plain_.head.stop->notice.key == "course.ends_in_header" &&
                             (plain_.head.stop->in_tree_file || (right && in().size() < right->bits()));
            add({slip.value_or(cut && !(right && has_payload_of(*right)) ? Slip::cut_short : Slip::wrong_bit)});
            return false;
        }
        mark_in_payload();
        if (slip) {
            add({*slip});
            return slip == Slip::reversed;
        }
        if (!judge_ending()) {
            judge_wrong_bit();
        }
        return plain_.spells_original || find_slip(verdict_.diagnosis, Slip::cut_short) != nullptr;
    }

    /// Whether the payload is the one of the format's own tree, though the file's tree is another.
    [[nodiscard]] bool has_payload_of(const Frame& right) const {
        const Followed followed = follow(in(), right.head.size(), in().size(), Codebook(right_leaves_), original_);
        return plain_.head.leaves != right_leaves_ && followed.symbols == original_.size() && !original_.empty();
    }

    /// Names a payload that is right until it ends too soon, and says whether it is one.
    bool judge_ending() {
        const Head& head = plain_.head;
        const std::uint64_t spare = head.payload_limit - plain_.followed.end;
        const bool only_padding = spare < 8 && in().digits(plain_.followed.end, spare).find('1') == std::string::npos;
        if (format_.has_eof && plain_.spells_original && (only_padding || !book_.has(eof))) {
            add({Slip::no_eof});
        }
        const std::uint64_t end = head.payload_begin + book_.bits_for(counts_);
        if (*verdict_.wrong_bit >= head.payload_limit && end > head.payload_limit) {
            const bool known = head.trailer.empty() && verdict_.tree;
            add({.slip = Slip::cut_short, .missing = known ? std::optional(end - head.payload_limit) : std::nullopt});
        }
        return !verdict_.diagnosis.empty();
    }

    void judge_wrong_bit() {
        if (plain_.spells_original) {
            const Result<Frame> frame = frame_of(format_, plain_.head.leaves, counts_);
            const bool eof_is_wrong =
                format_.has_eof && *verdict_.wrong_bit < plain_.followed.end + book_.word(eof).size();
            if (frame && !eof_is_wrong) {
                mark_in_frame(*frame, true);
            }
        }
        if (has_last_byte_unshifted()) {
            add({Slip::last_byte_unshifted});
        }
        add({.slip = Slip::wrong_bit,
             .symbol = plain_.spells_original ? std::nullopt : std::optional(plain_.followed.symbols + 1)});
    }

    /// Whether the last byte has its zeros before its bits.
    [[nodiscard]] bool has_last_byte_unshifted() const {
        const std::uint64_t end = plain_.head.payload_begin + book_.bits_for(counts_);
        const std::uint64_t start = end / 8 * 8;
        std::string digits;
        for (const Expected& piece : verdict_.around) {
            digits += piece.digits;
        }
        const auto used = static_cast<std::size_t>(end - start);
        const bool in_last_byte =
            *verdict_.wrong_bit >= start && !verdict_.around.empty() && verdict_.around.back().section.end == end;
        return in_last_byte && used > 0 && digits.size() >= used &&
               in().digits(start, 8) == std::string(8 - used, '0') + digits.substr(digits.size() - used);
    }

    const Format& format_;
    const Files& files_;
    std::string_view original_;
    Counts counts_;
    Attempt plain_;
    Codebook book_; ///< Of the file's own tree.
    Leaves right_leaves_;
    FileVerdict verdict_;
};

} // namespace

FileVerdict check(const Format& format, const Files& files, std::string_view original) {
    return FileChecker(format, files, original).check();
}

const Format* likeliest_format(std::span<const Format> formats, const Files& files, std::string_view original) {
    constexpr std::size_t beyond_chance = 8;
    const Format* likeliest = nullptr;
    std::tuple<bool, bool, bool, std::size_t> best(false, false, false, beyond_chance);
    for (const Format& format : formats) {
        if (format.tree_file.empty() != files.tree.empty()) {
            continue;
        }
        const Attempt plain = attempt(format, files, original);
        const bool announced = format.is_announced_by(files.file);
        const bool explained = plain.decodes || announced || slip_that_explains(format, files, original, plain);
        if (const std::tuple score(announced, plain.decodes, explained, plain.followed.symbols); score > best) {
            best = score;
            likeliest = &format;
        }
    }
    return likeliest;
}

FileVerdict check_payload(const FoundPayload& found, std::string_view file, const Leaves& leaves,
                          std::string_view original) {
    const Codebook book(leaves);
    const Stream in{file, found.low_first};
    const Counts counts = counts_of(original, {.has_eof = book.has(eof)});
    const Followed& followed = found.followed;
    const bool whole = followed.symbols == original.size();
    const std::uint64_t agreed = whole ? agreement_end(in, followed.end, in.size(), book.word(eof)) : followed.agreed;
    const std::uint64_t end = found.begin + book.bits_for(counts);
    FileVerdict verdict{.decodes = agreed == end, .tree = weighed(leaves, counts), .symbols_right = followed.symbols};
    if (!verdict.decodes) {
        verdict.wrong_bit = agreed;
        verdict.around = codewords_around(followed, book, original, book.has(eof));
        Mistake mistake{.slip = whole ? Slip::no_eof : Slip::wrong_bit, .bit = agreed + 1};
        if (agreed == in.size()) {
            mistake.slip = Slip::cut_short;
            mistake.missing = end - agreed;
        } else if (!whole) {
            mistake.symbol = followed.symbols + 1;
        }
        verdict.diagnosis.push_back(mistake);
    }
    const Diagnosis of_tree = diagnose_tree(*verdict.tree);
    verdict.diagnosis.insert(verdict.diagnosis.end(), of_tree.begin(), of_tree.end());
    verdict.decodes = verdict.decodes && find_slip(of_tree, Slip::not_prefix) == nullptr;
    return verdict;
}

Result<Leaves> leaves_of(std::string_view original, const std::function<Result<Work>(const Table&)>& read) {
    if (original.empty()) {
        return fail("check.empty_original");
    }
    Result<Work> work = read(table_of_counts(counts_of(original, {.has_eof = true})));
    if (!work) {
        work = read(table_of_counts(counts_of(original, {})));
    }
    if (!work || work->code.empty()) {
        return work ? fail("check.wrong_no_tree") : fail(work.error());
    }
    Leaves leaves;
    for (Symbol symbol = 0; symbol < symbol_count; ++symbol) {
        if (const std::optional<SymbolIndex> index = work->table.find(name_of(symbol))) {
            leaves.push_back({symbol, work->code[*index]});
        }
    }
    std::ranges::sort(leaves, {}, &Leaf::word);
    return leaves;
}

} // namespace huffviz::course
