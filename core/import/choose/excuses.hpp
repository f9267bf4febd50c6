#pragma once

#include "import/choose/mark.hpp"
#include "import/choose/stray.hpp"

#include <span>
#include <string_view>

namespace huffviz::input {

/// A reason why a reading need not take a number.
struct Excuse {
    /// Right beside the weights, a number is more likely one of them that a slip has cut off.
    enum class Reach { apart, anywhere };

    std::string_view name;
    bool (*holds)(const Stray&);
    Reach reach;
    Role role;
    std::string_view note;    ///< The key of the note that quotes the number. Empty if no such number can be a weight.
    std::string_view example; ///< It has the weights 8, 6 and 9, and something that only this rule excuses.
    std::string_view excused; ///< That something.
};

/// All of them, in the order in which they are tried.
std::span<const Excuse> excuses();

/// The first that holds. With none, the number is left over.
const Excuse* excuse_for(const Stray& stray);

} // namespace huffviz::input
