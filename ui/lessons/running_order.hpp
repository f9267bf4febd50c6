#pragma once

#include "lessons/chapter.hpp"
#include "model/action.hpp"
#include "model/archive.hpp"

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {

/// A chapter of some lesson, as a class names it.
struct ClassTopic {
    std::string lesson;
    std::string chapter;
    std::optional<Stride> stride; ///< Empty leaves it as it is.
    bool operator==(const ClassTopic&) const = default;

    /// LESSON/CHAPTER, which a class holds at most once.
    [[nodiscard]] std::string name() const { return lesson + "/" + chapter; }
};
using ClassTopics = std::vector<ClassTopic>;

/// An entry of assets/classes.json.
struct ShippedClass {
    std::string name;
    std::string title;   ///< A catalogue key.
    std::string example; ///< Its book's, which brings the book's convention. Empty if it takes the table on show.
    std::string message; ///< A short one to encode, with that example.
    ClassTopics topics;
};
std::span<const ShippedClass> shipped_classes();
/// Null if there is none of that name.
const ShippedClass* find_class(std::string_view name);

/// Which class the clicker follows. It is saved with the lessons' states.
struct RunningOrder {
    static constexpr std::string_view own_name = "own";
    std::string name; ///< Of a shipped class, or `own_name`. Empty while no class is on.
    ClassTopics own;  ///< The teacher's, which are kept while another class is on.

    [[nodiscard]] RunningOrder for_new_table() const { return *this; }
    void keep(Archive& archive);
};

/// Of any lesson, whether or not it is on show. Empty if there is no such lesson.
Contents contents_of(std::string_view lesson, const Model& model);

/// The topics of the class that is on, without any whose chapter the table or its rules leave out.
ClassTopics class_topics(const Model& model);
/// Empty while no class is on.
std::string class_title(const Model& model);
/// Puts a class on, with its book's example. The user stays where they are.
Actions choosing_class(std::string_view name, const Model& model);

/// Every chapter that a class may have: all but the quizzes.
ClassTopics all_topics(const Model& model);
/// Its lesson's title and its own.
std::string topic_title(const ClassTopic& topic, const Model& model);
/// Opens the topic's lesson at a step of its chapter, at its stride.
Actions going_to(const ClassTopic& topic, std::size_t offset, const Model& model);

} // namespace huffviz::ui
