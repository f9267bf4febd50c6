#pragma once

#include "cli/command.hpp"
#include "practice/exercise.hpp"

#include <vector>

namespace huffviz::app {

/// --seed, --symbols, --with-ties and --questions, which worksheets and homework share.
std::vector<Flag> exercise_flags();

Recipe recipe_from(const Call& call);

/// Empty without --questions. Throws UsageError for a name that is no question's.
std::vector<Topic> topics_from(const Call& call);

} // namespace huffviz::app
