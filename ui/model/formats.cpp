#include "model/formats.hpp"

#include "assets.hpp"
#include "course/leaves.hpp"

#include <algorithm>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {

std::span<const course::Format> course_formats() {
    static const std::vector<course::Format> all = [] {
        std::vector<course::Format> formats;
        for (const Asset& file : assets()) {
            if (file.path.starts_with("formats/")) {
                formats.push_back(course::parse_format(file.bytes).value());
            }
        }
        std::ranges::sort(formats, {}, &course::Format::name);
        return formats;
    }();
    return all;
}

const course::Format* find_format(std::string_view name) {
    const auto found = std::ranges::find(course_formats(), name, &course::Format::name);
    return found == course_formats().end() ? nullptr : &*found;
}

void add_eof(Document& document) {
    const std::string name = course::name_of(course::eof);
    if (std::ranges::count(document.source->rows, name, &Row::symbol) == 0) {
        Source source = *document.source;
        source.rows.push_back({name, "1"});
        document.source = std::make_shared<const Source>(std::move(source));
        document.example.clear();
        document.choices = {};
    }
}

} // namespace huffviz::ui
