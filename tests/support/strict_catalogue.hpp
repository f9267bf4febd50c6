#pragma once

#include "text/catalogue.hpp"

#include <stdexcept>
#include <string>

namespace huffviz::test {

/// In a program that includes this, a missing sentence or fact fails the test that asked for it.
inline const bool catalogue_is_strict = [] {
    ui::Catalogue::on_missing = [](const std::string& what) { throw std::out_of_range(what); };
    return true;
}();

} // namespace huffviz::test
