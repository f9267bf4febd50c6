#pragma once

#include "tree/forest.hpp"

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::ui {

/// A lesson's share of a saved file. Each call writes the value under that name, or reads it if the file has it, so one
/// function lists a state's members for both.
class Archive {
public:
    virtual ~Archive() = default;

    virtual void flag(const char* name, bool& value) = 0;
    virtual void text(const char* name, std::string& value) = 0;
    virtual void number(const char* name, std::optional<std::uint64_t>& value) = 0;
    virtual void node_pairs(const char* name, std::vector<std::pair<NodeId, NodeId>>& value) = 0;

    void number(const char* name, std::uint64_t& value) {
        std::optional kept(value);
        number(name, kept);
        value = kept.value_or(value);
    }
    /// Kept by its spelling, given in the enumerators' order.
    template <typename Enum>
    void choice(const char* name, Enum& value, std::initializer_list<std::string_view> spellings) {
        value = static_cast<Enum>(spelling(name, static_cast<std::size_t>(value), spellings));
    }

protected:
    virtual std::size_t spelling(const char* name, std::size_t index, std::span<const std::string_view> spellings) = 0;
};

} // namespace huffviz::ui
