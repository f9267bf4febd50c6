#pragma once

#include "lessons/chapter.hpp"

#include <memory>

namespace huffviz::ui {

/// Lets the chapters of one table of contents share what is long to work out. The first that is made works it out.
template <typename Results>
class SharedResults {
public:
    /// ChapterEntry::make for a chapter that is made from the model and a shared_ptr to the results.
    template <typename T>
    [[nodiscard]] auto make() const {
        return [slot = slot_](const Model& model) -> std::unique_ptr<Chapter> {
            if (!*slot) {
                *slot = std::make_shared<const Results>(model);
            }
            return std::make_unique<T>(model, *slot);
        };
    }

private:
    using Slot = std::shared_ptr<const Results>;
    std::shared_ptr<Slot> slot_ = std::make_shared<Slot>();
};

} // namespace huffviz::ui
