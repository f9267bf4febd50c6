#include "model/archive.hpp"

#include "base/unicode.hpp"

#include <memory>

namespace huffviz::ui {
namespace {

/// Spells out whatever passes through a holding, and ignores the rest.
class HoldingsFinder final : public Archive {
public:
    Holdings found;

    void flag(const char* /*name*/, bool& value) override { note(value ? "1" : "0"); }
    void text(const char* /*name*/, std::string& value) override { note(value); }
    void number(const char* /*name*/, std::optional<std::uint64_t>& value) override {
        note(value ? std::to_string(*value) : "");
    }
    void texts(const char* /*name*/, std::vector<std::string>& value) override {
        for (const std::string& line : value) {
            note(line);
        }
    }
    void nodes(const char* /*name*/, std::vector<NodeId>& value) override {
        for (const NodeId node : value) {
            note_node(node);
        }
    }
    void node_pairs(const char* /*name*/, std::vector<std::pair<NodeId, NodeId>>& value) override {
        for (const auto& [one, other] : value) {
            note_node(one);
            note_node(other);
        }
    }
    void file(HeldFile& file) override {
        if (!file.name.empty() && file.bytes) {
            found.push_back({.kind = Holding::Kind::file, .name = file.name, .bytes = file.bytes->size()});
        }
    }

private:
    void hold(Holding::Kind kind, const std::string& whose, const std::function<void()>& members) override {
        if (content_) { // It is part of a larger one.
            members();
            return;
        }
        content_.emplace();
        members();
        found.push_back({.kind = kind, .name = whose, .content = *std::exchange(content_, std::nullopt)});
    }
    void inside(const char* /*name*/, bool is_default, const Members& members) override {
        if (!is_default) {
            members(*this);
        }
    }
    std::size_t length(const char* /*name*/, std::size_t length) override { return length; }
    void item(const char* /*name*/, std::size_t /*index*/, const Members& members) override { members(*this); }
    std::size_t spelling(const char* /*name*/, std::size_t index,
                         std::span<const std::string_view> spellings) override {
        note(spellings[index]);
        return index;
    }

    void note(std::string_view value) {
        if (content_) {
            content_->append(value).push_back('\n');
        }
    }
    void note_node(NodeId node) { note(std::to_string(huffviz::number(node))); }

    std::optional<std::string> content_; ///< Of the holding that is being passed.
};

} // namespace

void Archive::file(HeldFile& file) {
    const std::string old_name = file.name;
    bool is_left_out = !file.name.empty() && (!file.bytes || file.bytes->size() > most_held_bytes);
    const std::string held = file.name.empty() || is_left_out ? "" : *file.bytes;
    std::string bytes = held;
    text("name", file.name);
    text("file", bytes);
    flag("left_out", is_left_out);
    if (file.name != old_name || bytes != held) {
        file.name = valid_utf8(file.name);
        file.bytes = is_left_out ? nullptr : std::make_shared<const std::string>(std::move(bytes));
    }
}

Holdings holdings_in(const std::function<void(Archive&)>& keep) {
    HoldingsFinder finder;
    keep(finder);
    return std::move(finder.found);
}

} // namespace huffviz::ui
