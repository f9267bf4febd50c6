#pragma once

#include "homework/marking.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace huffviz {

/// What some files held.
struct Collected {
    std::vector<HandIn> hand_ins;
    std::vector<Irregularity> irregularities;
};

/// Adds a hand-in for each row of a table with a column of ids and one for each question, as online forms export it.
/// Other columns are passed over. Fails if it is no such table; a bad row or a missing column is only listed.
Result<void> read_answer_table(std::string_view bytes, const std::string& file, const std::string& encoding,
                               const Homework& homework, Collected& collected);

} // namespace huffviz
