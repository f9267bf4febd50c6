#pragma once

#include "save/lesson_file.hpp"

#include <map>
#include <string>

namespace huffviz::app {

/// The fields after the # of the page's address: the window's flags without their dashes. The field `saved` holds a
/// whole .huffviz file, for a lesson that flags cannot describe.
using Address = std::map<std::string, std::string>;

/// What the address asks for, or else the usual example under a banner that says what is wrong with it.
ui::Model open_address(Address address, ui::Preferences preferences);

/// An address that opens this lesson: in flags if they give back all of it.
Address address_of(const ui::SavedLesson& lesson);

} // namespace huffviz::app
