#include "model/model.hpp"

#include "model/examples.hpp"

namespace huffviz::ui {

std::string document_title(const Document& document, const Catalogue& say) {
    if (!document.name.empty()) {
        return document.name;
    }
    if (const Example* example = find_example(document.example)) {
        return say(example->title);
    }
    return say(document.source->counted ? "example.my_text" : "example.my_table");
}

} // namespace huffviz::ui
