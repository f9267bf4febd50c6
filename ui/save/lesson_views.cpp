#include "save/lesson_views.hpp"

#include "lessons/list.hpp"
#include "lessons/running_order.hpp"
#include "save/json_file.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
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
    void texts(const char* name, std::vector<std::string>& value) override {
        view[name] = nlohmann::json::array();
        std::ranges::transform(value, std::back_inserter(view[name]), json_text);
    }
    void nodes(const char* name, std::vector<NodeId>& value) override { view[name] = value; }
    void node_pairs(const char* name, std::vector<std::pair<NodeId, NodeId>>& value) override { view[name] = value; }
    void inside(const char* name, bool is_default, const Members& members) override {
        if (ViewWriter inner; !is_default) {
            members(inner);
            view[name] = std::move(inner.view);
        }
    }
    std::size_t length(const char* /*name*/, std::size_t length) override { return length; }
    void item(const char* name, std::size_t /*index*/, const Members& members) override {
        ViewWriter inner;
        members(inner);
        view[name].push_back(std::move(inner.view));
    }
    std::size_t spelling(const char* name, std::size_t index, std::span<const std::string_view> spellings) override {
        view[name] = spellings[index];
        return index;
    }
};

struct ViewReader final : Archive {
    explicit ViewReader(Field field) : view(std::move(field)) {}
    static constexpr std::size_t most_items = 4096;
    Field view;

    void flag(const char* name, bool& value) override { view[name].read(value); }
    void text(const char* name, std::string& value) override { view[name].read(value); }
    void number(const char* name, std::optional<std::uint64_t>& value) override {
        value = view[name] ? view[name].whole(0, UINT64_MAX) : value;
    }
    void texts(const char* name, std::vector<std::string>& value) override {
        read_items(view[name], value, [](const Field& text) { return text.text(); });
    }
    void nodes(const char* name, std::vector<NodeId>& value) override { read_items(view[name], value, node); }
    void node_pairs(const char* name, std::vector<std::pair<NodeId, NodeId>>& value) override {
        read_items(view[name], value, [](const Field& pair) {
            const std::vector<Field> nodes = pair.items(2);
            pair.require(nodes.size() == 2);
            return std::pair(node(nodes[0]), node(nodes[1]));
        });
    }
    void inside(const char* name, bool /*is_default*/, const Members& members) override {
        ViewReader inner(view[name]);
        members(inner);
    }
    std::size_t length(const char* name, std::size_t length) override {
        listed_ = view[name].items(most_items);
        return view[name] ? listed_.size() : length;
    }
    void item(const char* /*name*/, std::size_t index, const Members& members) override {
        if (index < listed_.size()) {
            ViewReader inner(listed_[index]);
            members(inner);
        }
    }
    std::size_t spelling(const char* name, std::size_t index, std::span<const std::string_view> spellings) override {
        return view[name] ? view[name].index_in(spellings) : index;
    }

private:
    static NodeId node(const Field& number) { return node_id(number.whole(1, UINT32_MAX)); }

    template <typename T, typename Read>
    static void read_items(const Field& field, std::vector<T>& values, Read read) {
        if (field) {
            values.clear();
            std::ranges::transform(field.items(most_items), std::back_inserter(values), read);
        }
    }

    std::vector<Field> listed_; ///< The items of the list being read.
};

/// The lessons that keep a state, and the running order of a class, which is kept like one.
std::vector<LessonKind> kinds_with_views() {
    std::vector<LessonKind> kinds{{.name = "class", .keep = kept<RunningOrder>}};
    std::ranges::copy_if(lesson_kinds(), std::back_inserter(kinds),
                         [](const LessonKind& kind) { return kind.keep != nullptr; });
    return kinds;
}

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
    for (const LessonKind& kind : kinds_with_views()) {
        if (nlohmann::json view = view_of(kind, states); view != view_of(kind, {})) {
            views[std::string(kind.name)] = std::move(view);
        }
    }
    return views;
}

LessonState state_of(const LessonKind& kind, const LessonStates& states) {
    ViewReader nothing(Field{});
    return kind.keep(states, nothing);
}

Actions read_views(const Field& field, const LessonStates& states, bool only_named) {
    Actions read;
    for (const LessonKind& kind : kinds_with_views()) {
        if (field[kind.name] || !only_named) {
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
