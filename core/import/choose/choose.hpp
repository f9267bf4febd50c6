#pragma once

#include "import/choose/account.hpp"
#include "table/source.hpp"

#include <optional>
#include <span>
#include <vector>

namespace huffviz::input {

struct Candidate {
    [[nodiscard]] bool accounts_for_all() const { return account.left_over == 0 && !reading.strained; }
    /// Whether it has a bad row or an objection, which would be an error if it were chosen.
    [[nodiscard]] bool is_faulty() const;
    [[nodiscard]] bool is_good() const { return accounts_for_all() && !is_faulty(); }

    Reading reading;
    Account account;
    int stage = 0; ///< Which way of cutting proposed it, from the firmest on.
};

/// The readings that were tried, with the one to take, or else the nearest miss, in front.
struct Choice {
    std::vector<Candidate> candidates;
    std::optional<Notice> question; ///< Why the reader asks instead of taking it.
};

/// The reader's one rule: a reading must account for every number. The plain forms are tried first, then looser and
/// looser guesses, and the first under which some reading does so decides. If two do and they differ, or none does, it
/// asks. `cells` are those of a workbook, which need no cutting.
Choice choose(const Text& text, const ReadOptions& options, std::optional<Grid> cells = std::nullopt);

/// The last two steps of that. There must be a candidate.
void put_best_first(std::span<Candidate> all, const ReadOptions& options);
std::optional<Notice> question_about(std::span<const Candidate> all, const Text& text, const ReadOptions& options);

/// Chooses for a text whose first or last line may be a margin, such as "2024" or "图 6.24". Where that line stops the
/// reading or becomes an odd entry, and is unlike the rows of the table that is read without it, it is hidden.
Choice choose_within_margins(Text& text, const ReadOptions& options);

/// Puts in front of a choice the reading that the user has pointed at. Numbers that it leaves over are then notes.
void follow_pointer(Choice& choice, const Text& text, const ReadOptions& options);

/// The rows of a reading, which pass make_table, with notes on all that was chosen or left out.
Result<Source> extract(const Candidate& chosen, const Text& text, std::optional<DecimalMark> mark);

/// The role of each symbol and number, by its place in the source, in order.
std::vector<Mark> marks_of(const Candidate& chosen, const Text& text);

/// Where the cells of each column of a reading are in the source, from its heading down.
std::vector<std::vector<Span>> column_places(const Reading& reading, const Text& text);

/// Sets the arity, with a note, if an exercise asks for a ternary code, a 四叉 tree, a 4-way merge or the like.
/// The entries of the reading, if there is one, are no part of that wording.
void read_arity(Source& source, const Text& text, const Reading* reading);

/// The counts of the text that an exercise quotes and asks to encode, if it does.
std::optional<Source> counted_quotation(const Text& text);

} // namespace huffviz::input
