#pragma once

#include "model/archive.hpp"

#include <algorithm>
#include <any>
#include <concepts>
#include <typeindex>
#include <unordered_map>
#include <utility>

namespace huffviz::ui {

struct Problem;

/// What the user has chosen within one lesson: a plain value, which says what is left of it once the table changes.
/// It may also have:
///
///     T fitted_to(const Problem&) const;  // What of it holds for this problem, on any occasion but a new table.
///     void keep(Archive&);                // Lists what is saved, and tells the user's own work from mere choices.
template <typename T>
concept State = requires(const T& state) {
    { state.for_new_table() } -> std::same_as<T>;
};

/// Why a state meets a problem that it was not made for. It needs `refitting` when it has been read from a file, or a
/// tie has been settled another way.
enum class Occasion { new_table, new_convention, refitting };

/// A State of any type. As an action, it replaces the model's state of that type.
class LessonState {
public:
    template <State T>
    LessonState(T state) : value_(std::move(state)), adapt_(adapt<T>), holdings_(holdings_of<T>) {}

    [[nodiscard]] std::type_index type() const { return value_.type(); }
    [[nodiscard]] Holdings holdings() const { return holdings_(value_); }

private:
    friend class LessonStates;

    template <typename T>
    static void adapt(std::any& value, const Problem& problem, Occasion occasion) {
        const T& state = std::any_cast<const T&>(value);
        if constexpr (requires { state.fitted_to(problem); }) {
            value = occasion == Occasion::new_table ? state.for_new_table() : state.fitted_to(problem);
        } else if (occasion != Occasion::refitting) {
            value = state.for_new_table();
        }
    }
    template <typename T>
    static Holdings holdings_of(const std::any& value) {
        if constexpr (requires(T state, Archive& archive) { state.keep(archive); }) {
            const auto held_by = [](T state) { return holdings_in([&](Archive& archive) { state.keep(archive); }); };
            const Holdings at_first = held_by(T());
            Holdings held = held_by(std::any_cast<const T&>(value));
            std::erase_if(held, [&](const Holding& one) { return std::ranges::count(at_first, one) > 0; });
            return held;
        } else {
            return {};
        }
    }

    std::any value_;
    void (*adapt_)(std::any&, const Problem&, Occasion);
    Holdings (*holdings_)(const std::any&);
};

/// One state of each type, known only by that type, so that the model names no lesson.
class LessonStates {
public:
    /// The default, until one is set.
    template <State T>
    [[nodiscard]] T get() const {
        const auto found = states_.find(typeid(T));
        return found == states_.end() ? T() : std::any_cast<T>(found->second.value_);
    }
    void set(const LessonState& state) { states_.insert_or_assign(state.type(), state); }

    void adapt(const Problem& problem, Occasion occasion);
    /// Of all states, by kind and then by name.
    [[nodiscard]] Holdings holdings() const;
    [[nodiscard]] Holdings holdings(std::type_index type) const;
    /// Sets those of the other's states that hold something.
    void take_holders(const LessonStates& other);

private:
    /// Hashed, since MinGW 12 does not order file-local types consistently among others.
    std::unordered_map<std::type_index, LessonState> states_;
};

} // namespace huffviz::ui
