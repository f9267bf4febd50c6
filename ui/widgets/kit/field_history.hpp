#pragma once

#include "model/typing.hpp"

#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {

/// Undo within a dialog's field, whose text is not yet part of the work.
class FieldHistory {
public:
    void note(const std::string& before, const std::string& after) {
        if (run_.begins_step(before, after)) {
            earlier_.push_back(before);
        }
        later_.clear();
    }
    /// Each gives the text to show in place of `now`, if there is one.
    std::optional<std::string> undo(const std::string& now) { return travel(earlier_, later_, now); }
    std::optional<std::string> redo(const std::string& now) { return travel(later_, earlier_, now); }

private:
    std::optional<std::string> travel(std::vector<std::string>& from, std::vector<std::string>& to,
                                      const std::string& now) {
        if (from.empty()) {
            return std::nullopt;
        }
        run_ = {};
        to.push_back(now);
        std::string text = std::move(from.back());
        from.pop_back();
        return text;
    }

    TypingRun run_;
    std::vector<std::string> earlier_;
    std::vector<std::string> later_;
};

} // namespace huffviz::ui
