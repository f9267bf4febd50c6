#pragma once

#include <string>
#include <string_view>

namespace huffviz::inspect {

/// A zip does not say which code page a name is in. It is taken for UTF-8 if it can be, then for GBK if it looks like
/// Chinese, and else for code page 437, as the format lays down.
std::string zip_name_as_utf8(std::string_view name);

} // namespace huffviz::inspect
