#pragma once

#include "lessons/construction/chapter.hpp"

#include <cstddef>
#include <memory>
#include <vector>

namespace huffviz::ui {

/// The chapters one after another: the merges, the codewords read off in the chosen way, and then the canonical ones
/// if the rules ask for them, or else the conclusion.
class Chapters {
public:
    explicit Chapters(const Model& model);

    struct Page {
        const BuildChapter& chapter;
        std::size_t step; ///< Within it.
    };
    [[nodiscard]] Page at(std::size_t step) const;
    [[nodiscard]] std::size_t last_step() const;
    /// The first step after the merges, which is past the last where there are none.
    [[nodiscard]] std::size_t second_part() const { return chapters_.front()->last_step() + 1; }
    [[nodiscard]] std::size_t fine_step(std::size_t step) const;

private:
    std::vector<std::unique_ptr<BuildChapter>> chapters_;
};

} // namespace huffviz::ui
