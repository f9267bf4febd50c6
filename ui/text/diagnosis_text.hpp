#pragma once

#include "course/check.hpp"
#include "course/head.hpp"
#include "diagnosis/judgement.hpp"
#include "text/catalogue.hpp"

#include <span>
#include <string>

namespace huffviz::ui {

/// What a slip in a code is, and where to look for it in a program.
std::string slip_text(const Mistake& mistake, const Catalogue& say);
/// The same for bits and files.
std::string bits_slip_text(const Mistake& mistake, const Catalogue& say);

/// Whether a mistake says why, and not only where.
bool is_cause(const Mistake& mistake);

/// Right, right with other ties, or wrong.
std::string headline_of(const Judgement& judged, const Catalogue& say);
std::string headline_of(const course::FileVerdict& verdict, const Catalogue& say);
std::string headline_of_bits(const Diagnosis& diagnosis, const Catalogue& say);

/// Of a right code that is not the book's: the rules that give it, if any do.
std::string rules_behind(const Judgement& judged, const Catalogue& say);

/// Where a wrong code goes wrong: its first wrong cell, clash or merge.
std::string place_of(const Judgement& judged, const Catalogue& say);
std::string wrong_merge_text(const Table& table, const Rebuilt& rebuilt, const Catalogue& say);

/// "14 and d:16".
std::string trees_text(const Table& table, const Forest& tree, std::span<const NodeId> nodes, const Catalogue& say);

/// "tree", or "size of the original: 29".
std::string section_text(const course::Section& section, const Catalogue& say);

/// Where a file's first wrong bit is. There must be one.
std::string wrong_bit_text(const course::FileVerdict& verdict, const Catalogue& say);

std::string stop_text(const course::Stop& stop, const Catalogue& say);
std::string found_payload_text(const course::FoundPayload& found, const Catalogue& say);

} // namespace huffviz::ui
