#pragma once

#include "model/holding.hpp"
#include "tree/forest.hpp"

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <limits>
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
    virtual void texts(const char* name, std::vector<std::string>& value) = 0;
    virtual void nodes(const char* name, std::vector<NodeId>& value) = 0;
    virtual void node_pairs(const char* name, std::vector<std::pair<NodeId, NodeId>>& value) = 0;

    template <std::unsigned_integral Number>
    void number(const char* name, Number& value) {
        std::optional<std::uint64_t> kept(value);
        number(name, kept);
        value = static_cast<Number>(std::min<std::uint64_t>(kept.value_or(value), std::numeric_limits<Number>::max()));
    }
    /// Kept by its spelling, given in the enumerators' order.
    template <typename Enum>
    void choice(const char* name, Enum& value, std::initializer_list<std::string_view> spellings) {
        value = static_cast<Enum>(spelling(name, static_cast<std::size_t>(value), spellings));
    }

    /// A value with members of its own, which `keep(Archive&, T&)` lists. It is left out while it is at its default.
    template <typename T, typename Keep>
    void group(const char* name, T& value, Keep keep) {
        inside(name, value == T(), [&](Archive& members) { keep(members, value); });
    }
    template <typename T, typename Keep>
    void list(const char* name, std::vector<T>& values, Keep keep) {
        values.resize(length(name, values.size()));
        for (std::size_t i = 0; i < values.size(); ++i) {
            item(name, i, [&](Archive& members) { keep(members, values[i]); });
        }
    }

    // What is the user's own, and not a mere choice, passes through one of these. See Holding.

    void typing(const char* name, std::string& value) {
        made([&] { text(name, value); });
    }
    /// Around the members that hold other handiwork, such as moves in a game.
    void made(const std::function<void()>& members) { hold(Holding::Kind::handiwork, "", members); }
    /// Around the members that hold somebody's answers. `whose` is empty for the user's own.
    void answers(const std::string& whose, const std::function<void()>& members) {
        hold(Holding::Kind::answers, whose, members);
    }
    /// As the members "name", "file" and "left_out". Only the name of a very large file is kept.
    virtual void file(HeldFile& file);
    void files(const char* name, std::vector<HeldFile>& files) {
        list(name, files, [](Archive& members, HeldFile& one) { members.file(one); });
    }

protected:
    virtual void hold(Holding::Kind /*kind*/, const std::string& /*whose*/, const std::function<void()>& members) {
        members();
    }
    using Members = std::function<void(Archive&)>;
    virtual void inside(const char* name, bool is_default, const Members& members) = 0;
    virtual std::size_t length(const char* name, std::size_t length) = 0;
    virtual void item(const char* name, std::size_t index, const Members& members) = 0;
    virtual std::size_t spelling(const char* name, std::size_t index, std::span<const std::string_view> spellings) = 0;
};

/// The holdings that `keep` passes through an archive, empty ones included.
Holdings holdings_in(const std::function<void(Archive&)>& keep);

} // namespace huffviz::ui
