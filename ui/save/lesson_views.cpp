#include "save/lesson_views.hpp"

#include "lessons/list.hpp"
#include "save/json_file.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

struct ViewWriter final : Archive {
    nlohmann::json view;

    void flag(const char* name, bool& value) override { view[name] = value; }
    void text(const char* name, std::string& value) override { view[name] = json_text(value); }
    void number(const char* name, std::optional<std::uint64_t>& value) override {
        view[name] = value ? nlohmann::json(*value) : nlohmann::json();
    }
    void node_pairs(const char* name, std::vector<std::pair<NodeId, NodeId>>& value) override { view[name] = value; }
    std::size_t spelling(const char* name, std::size_t index, std::span<const std::string_view> spellings) override {
        view[name] = spellings[index];
        return index;
    }
};

struct ViewReader final : Archive {
    explicit ViewReader(Field field) : view(std::move(field)) {}
    Field view;

    void flag(const char* name, bool& value) override { view[name].read(value); }
    void text(const char* name, std::string& value) override { view[name].read(value); }
    void number(const char* name, std::optional<std::uint64_t>& value) override {
        value = view[name] ? view[name].whole(0, UINT64_MAX) : value;
    }
    void node_pairs(const char* name, std::vector<std::pair<NodeId, NodeId>>& value) override {
        constexpr std::size_t most_pairs = 4096;
        for (const Field& pair : view[name].items(most_pairs)) {
            const std::vector<Field> nodes = pair.items(2);
            pair.require(nodes.size() == 2);
            value.emplace_back(node_id(nodes[0].whole(1, UINT32_MAX)), node_id(nodes[1].whole(1, UINT32_MAX)));
        }
    }
    std::size_t spelling(const char* name, std::size_t index, std::span<const std::string_view> spellings) override {
        return view[name] ? view[name].index_in(spellings) : index;
    }
};

nlohmann::json view_of(const LessonKind& kind, const LessonStates& states) {
    ViewWriter writer;
    kind.keep(states, writer);
    return writer.view;
}

} // namespace

std::unique_ptr<Archive> view_reader(Field view) {
    return std::make_unique<ViewReader>(std::move(view));
}

nlohmann::json views_json(const LessonStates& states) {
    nlohmann::json views = nlohmann::json::object();
    for (const LessonKind& kind : lesson_kinds()) {
        if (kind.keep != nullptr && view_of(kind, states) != view_of(kind, {})) {
            views[std::string(kind.name)] = view_of(kind, states);
        }
    }
    return views;
}

Actions read_views(const Field& field, const LessonStates& states, bool only_named) {
    Actions read;
    for (const LessonKind& kind : lesson_kinds()) {
        if (kind.keep != nullptr && (field[kind.name] || !only_named)) {
            ViewReader reader(field[kind.name]);
            read.emplace_back(kind.keep(states, reader));
        }
    }
    return read;
}

Actions example_views(const Example& example, const LessonStates& states) {
    return read_views(Field(nlohmann::json::parse(example.views)), states, true);
}

} // namespace huffviz::ui
