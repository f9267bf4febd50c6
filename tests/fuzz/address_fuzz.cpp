#include "lessons/session.hpp"
#include "platform/web/window/address.hpp"
#include "require.hpp"

#include <cstddef>
#include <cstdint>
#include <sstream>
#include <string>

using namespace huffviz;

/// Any address shows a step, and Copy link then gives one that opens the same step of the same code. The browser
/// undoes percent signs, so the input is plain fields between ampersands.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    app::Address address;
    std::istringstream fields(std::string(reinterpret_cast<const char*>(data), size));
    for (std::string field; std::getline(fields, field, '&');) {
        const std::size_t sign = field.find('=');
        address[field.substr(0, sign)] = sign == std::string::npos ? "" : field.substr(sign + 1);
    }
    const ui::Session session(app::open_address(address, {}));
    require(!session.caption().empty());
    const ui::Model& model = session.model();
    const ui::Session linked(app::open_address(app::address_of(ui::saved_part(model)), {}));
    require(!linked.model().banner.is_error);
    require(linked.model().lesson == model.lesson && linked.model().step == model.step);
    require(linked.model().problem->code == model.problem->code);
    return 0;
}
