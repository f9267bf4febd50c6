#pragma once

#include "model/archive.hpp"
#include "model/model.hpp"
#include "model/place.hpp"

#include <cstddef>

namespace huffviz::ui {

/// Where a file of 0.1 or 0.2 stood. Those had no chapters, only a step's number and sometimes a page in their view.
struct OldPlace {
    std::size_t step = 0;
    /// Whether 0.1 saved it. Only Compare, Proof and Practice, which 0.2 told anew, can tell.
    bool is_first_release = false;
    Archive& view; ///< Reads the lesson's share of the file.
};

// Each is defined beside its lesson, and gives the same point in today's chapters. It may also set the lesson's state,
// or turn to another lesson. save/migrations.cpp lists them.

Place old_build_place(Model& model, const OldPlace& old);
Place old_compare_place(Model& model, const OldPlace& old);
Place old_encode_place(Model& model, const OldPlace& old);
Place old_proof_place(Model& model, const OldPlace& old);
Place old_practice_place(Model& model, const OldPlace& old);
Place old_files_place(Model& model, const OldPlace& old);
Place old_limit_place(Model& model, const OldPlace& old);
Place old_adaptive_place(Model& model, const OldPlace& old);
Place old_blocks_place(Model& model, const OldPlace& old);

} // namespace huffviz::ui
