#pragma once

#include "model/model.hpp"

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <type_traits>
#include <vector>

namespace huffviz::ui {

/// A chapter is three functions: how many steps it has, the caption of a step, and the scene of a step, which it gets
/// by handing its figures to `lay_out`. Stepping, presenting and every export need no more. For anything else it also
/// derives from some of lessons/parts.hpp.
///
/// A chapter is made from a Model, copies what it needs of it, and is made again whenever that changes. Its steps run
/// from 0 to last_step(), wherever it stands in its lesson, so it moves the user with a Place and never with a Seek.
/// One chapter is used by one thread at a time.
class Chapter {
public:
    explicit Chapter(const Model& model) : problem_(model.problem), say_(model.say()) {}
    Chapter(const Chapter&) = delete;
    Chapter& operator=(const Chapter&) = delete;
    virtual ~Chapter() = default;

    [[nodiscard]] virtual std::size_t last_step() const = 0;
    [[nodiscard]] virtual std::string caption(std::size_t step) const = 0;
    [[nodiscard]] virtual Scene scene(std::size_t step, const View& view) const = 0;

    /// Null if the chapter has no such part.
    template <typename Part>
    [[nodiscard]] const Part* part() const {
        return dynamic_cast<const Part*>(this);
    }
    /// Calls a function of a part, or gives an empty result if the chapter lacks it: ask(&Clicking::click, 0, target).
    template <typename Part, typename Answer, typename... Parameters>
    [[nodiscard]] Answer ask(Answer (Part::*question)(Parameters...) const,
                             std::type_identity_t<Parameters>... arguments) const {
        return part<Part>() != nullptr ? (part<Part>()->*question)(arguments...) : Answer();
    }

protected:
    ProblemPtr problem_;
    const Catalogue& say_;
};

/// A line of a lesson's table of contents. Chapters whose steps are numbered through, on one timeline, are a section.
struct ChapterEntry {
    std::string name;  ///< In saved places and classes. Unique in its lesson, and never changed.
    std::string title; ///< In the outline, and on its tab.
    std::function<std::unique_ptr<Chapter>(const Model&)> make;
    bool has_tab = true;    ///< If not, it comes under the tab before it, or as an aside under none.
    bool counts_on = false; ///< Whether it is in the section of the chapter before.
    bool is_aside = false;  ///< The clicker passes it by: it is a detour, or waits for something to be typed.
};
using Contents = std::vector<ChapterEntry>;

/// ChapterEntry::make for a chapter that needs only the model.
template <typename T>
std::unique_ptr<Chapter> make_chapter(const Model& model) {
    return std::make_unique<T>(model);
}

} // namespace huffviz::ui
