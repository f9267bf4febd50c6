#pragma once

#include "base/notice.hpp"

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <iosfwd>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <nlohmann/json_fwd.hpp>

namespace huffviz::ui {

tl::unexpected<Notice> too_large(std::size_t limit);

/// All the bytes, unless there are more than `limit`.
Result<std::string> read_at_most(std::istream& in, std::size_t limit);
Result<std::string> read_at_most(const std::filesystem::path& path, std::size_t limit);

/// Refuses deep nesting and millions of values before they take any memory.
Result<nlohmann::json> parse_bounded(std::string_view text);

/// A string where the bytes are UTF-8, and {"hex": "ff00"} where they are not.
nlohmann::json json_text(std::string_view bytes);

/// A value in a JSON file, which may be absent. Asking it for what it is not throws Field::Wrong.
class Field {
public:
    struct Wrong {
        std::string place; ///< Such as settings.arity or table[3].
    };

    /// An absent one.
    Field() = default;
    explicit Field(const nlohmann::json& root) : value_(&root) {}

    /// False if absent or null.
    explicit operator bool() const;
    /// A member of an object; absent if this is.
    Field operator[](std::string_view name) const;
    /// The items of an array; none if it is absent.
    [[nodiscard]] std::vector<Field> items(std::size_t most) const;

    /// Reads what json_text writes.
    [[nodiscard]] std::string text() const;
    /// A string as it is, or a number as it is spelled.
    [[nodiscard]] std::string numeral() const;
    [[nodiscard]] bool flag() const;
    [[nodiscard]] std::uint64_t whole(std::uint64_t low, std::uint64_t high) const;
    [[nodiscard]] float real(float low, float high) const;
    /// Its place among `names`.
    [[nodiscard]] std::size_t index_in(std::span<const std::string_view> names) const;

    // Each of these leaves `value` at its default if the field is absent.
    void read(std::string& value) const { value = *this ? text() : value; }
    void read(bool& value) const { value = *this ? flag() : value; }
    void read(std::size_t& value, std::size_t low, std::size_t high) const { value = *this ? whole(low, high) : value; }
    void read(float& value, float low, float high) const { value = *this ? real(low, high) : value; }
    template <typename Enum>
    void read(Enum& value, std::span<const std::string_view> names) const {
        value = *this ? static_cast<Enum>(index_in(names)) : value;
    }

    void require(bool condition) const;

private:
    Field(const nlohmann::json* value, std::string place) : value_(value), place_(std::move(place)) {}

    const nlohmann::json* value_ = nullptr;
    std::string place_;
};

/// The spelling that Field::read takes back.
template <typename Enum>
std::string_view spelled(Enum value, std::span<const std::string_view> names) {
    return names[static_cast<std::size_t>(value)];
}

} // namespace huffviz::ui
