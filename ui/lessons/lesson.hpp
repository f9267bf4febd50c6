#pragma once

#include "lessons/parts.hpp"
#include "model/place.hpp"

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace huffviz::ui {

/// A list of chapters, open at one section. Steps count from the start of that section, and each question about a step
/// goes to its chapter. Only the section's chapters are made.
class Lesson final : public Marks,
                     public Rows,
                     public Controls,
                     public Clicking,
                     public Dragging,
                     public Sliding,
                     public Waiting,
                     public Merging,
                     public Strides {
public:
    /// Opens at the section that has the chapter Work::section, or else at the example's, or at the first. `tabs` names
    /// their control.
    Lesson(Contents contents, std::string_view tabs, const Model& model);
    Lesson(const Lesson&) = delete;
    Lesson& operator=(const Lesson&) = delete;
    virtual ~Lesson() = default;

    [[nodiscard]] const Contents& contents() const { return contents_; }
    /// The entries of the open section.
    [[nodiscard]] std::span<const ChapterEntry> section() const {
        return std::span(contents_).subspan(first_, chapters_.size());
    }
    /// Where the clicker goes after the last step, and before the first. Empty at the ends of the lesson.
    [[nodiscard]] std::optional<Place> place_after() const;
    [[nodiscard]] std::optional<Place> place_before() const;
    /// Null if the lesson has no such chapter.
    [[nodiscard]] const ChapterEntry* entry(std::string_view name) const;

    [[nodiscard]] Place place_of(std::size_t step) const;
    /// Empty if the place is in another section.
    [[nodiscard]] std::optional<std::size_t> step_of(const Place& place) const;
    [[nodiscard]] const Chapter& chapter_at(std::size_t step) const { return page(step).chapter; }

    [[nodiscard]] std::size_t last_step() const { return starts_.back() - 1; }
    [[nodiscard]] std::string caption(std::size_t step) const;
    [[nodiscard]] Scene scene(std::size_t step, const View& view) const;
    /// A few words beside the timeline: those of the chapter's Positions part, or else the step's number.
    [[nodiscard]] std::string where(std::size_t step) const;

    /// The chapters' own, and one where each chapter but the first begins.
    [[nodiscard]] std::vector<Mark> marks() const override;
    [[nodiscard]] RowLook row(std::size_t step, SymbolIndex symbol, const Theme& theme) const override;
    [[nodiscard]] bool code_is_final(std::size_t step) const override;
    /// The tabs, if there are two or more, and then the chapter's own.
    [[nodiscard]] std::vector<Control> controls(std::size_t step) const override;
    [[nodiscard]] std::vector<Control> options(std::size_t step) const override;
    [[nodiscard]] Actions click(std::size_t step, Target target) const override;
    [[nodiscard]] Actions drop(std::size_t step, Target from, Target to) const override;
    [[nodiscard]] Actions slide(Target slider, float fraction) const override;
    [[nodiscard]] Actions nudge(Target slider, int direction) const override;
    [[nodiscard]] std::optional<std::size_t> open_question() const override;
    [[nodiscard]] std::size_t merges_made(std::size_t step) const override;
    [[nodiscard]] std::size_t fine_step(std::size_t step) const override;

    /// Null if no chapter of the section has such a part.
    template <typename Part>
    [[nodiscard]] const Part* part() const {
        if constexpr (std::is_base_of_v<Part, Lesson>) {
            return first_with<Part>() != nullptr ? this : nullptr;
        } else {
            return first_with<Part>();
        }
    }
    /// As Chapter::ask.
    template <typename Part, typename Answer, typename... Parameters>
    [[nodiscard]] Answer ask(Answer (Part::*question)(Parameters...) const,
                             std::type_identity_t<Parameters>... arguments) const {
        if constexpr (std::is_base_of_v<Part, Lesson>) {
            return (this->*question)(arguments...);
        } else {
            return part<Part>() != nullptr ? (part<Part>()->*question)(arguments...) : Answer();
        }
    }

private:
    struct Page {
        const Chapter& chapter;
        std::size_t index;  ///< Of the chapter in its section,
        std::size_t offset; ///< and of the step in its chapter.
    };
    [[nodiscard]] Page page(std::size_t step) const;
    [[nodiscard]] std::optional<Control> tabs(std::size_t step) const;

    template <typename Part>
    [[nodiscard]] const Part* first_with() const {
        for (const std::unique_ptr<Chapter>& chapter : chapters_) {
            if (const Part* const found = chapter->part<Part>()) {
                return found;
            }
        }
        return nullptr;
    }

    Contents contents_;
    std::string_view tabs_name_;
    ProblemPtr problem_;
    const Catalogue& say_;
    std::size_t opening_ = 0; ///< The index of the entry that a place with no chapter counts from.
    std::size_t first_ = 0;   ///< The index of the section's first entry.
    std::vector<std::unique_ptr<Chapter>> chapters_;
    std::vector<std::size_t> starts_{0}; ///< The first step of each chapter, and then one past the last.
};

} // namespace huffviz::ui
