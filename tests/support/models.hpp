#pragma once

#include "model/model.hpp"
#include "support/strict_catalogue.hpp"

#include <utility>

namespace huffviz::ui {

/// A model showing a document, or the document's first fault.
inline Result<Model> make_model(Document document, Preferences preferences = {}) {
    const auto problem = solve(document);
    if (!problem) {
        return fail(problem.error().front().notice);
    }
    Model model{{.document = std::move(document), .problem = *problem}};
    model.preferences = std::move(preferences);
    model.banner = {model.document.source->notes};
    return model;
}

} // namespace huffviz::ui
