#pragma once

#include "course/leaves.hpp"
#include "course/sections.hpp"
#include "course/stream.hpp"

#include <cstdint>
#include <map>
#include <optional>
#include <vector>

namespace huffviz::course {

/// Why reading stopped, and where. The notice has the fact "bit", counted from 1.
struct Stop {
    Notice notice;
    std::uint64_t bit = 0; ///< From 0.
    bool in_tree_file = false;
};

Stop stop_at(std::uint64_t bit, const char* key, std::vector<Fact> facts = {});

/// All that the fields around a payload say, as far as they could be read.
struct Head {
    std::vector<Section> sections; ///< Of the file itself, before its payload.
    std::vector<Section> trailer;
    std::map<Quantity, Section> numbers;
    Leaves leaves;
    std::vector<std::uint64_t> leaf_ends; ///< Where each leaf's bits end, in a tree that is written node by node.
    std::uint64_t tree_begin = 0;
    bool tree_file_goes_on = false; ///< After its last field.
    Stream payload;                 ///< The file, in the order in which its payload is read.
    std::uint64_t payload_begin = 0;
    std::uint64_t payload_limit = 0; ///< Where the trailer begins, or the file ends.
    std::optional<Stop> stop;

    [[nodiscard]] std::optional<std::uint64_t> number(Quantity quantity) const;
    /// Where a number says that the payload ends, if one does.
    [[nodiscard]] std::optional<std::uint64_t> stated_end() const;
};

/// Takes time in proportion to the tree, which has at most 257 leaves.
Head read_head(const Format& format, const Files& files);

/// A tree of one leaf needs no payload, so nothing else bounds what it may claim.
inline constexpr std::uint64_t max_lone_count = 1'000'000;

/// Why a head that was read to its end cannot belong to this file, if it cannot.
std::optional<Stop> false_claim(const Format& format, const Head& head);

} // namespace huffviz::course
