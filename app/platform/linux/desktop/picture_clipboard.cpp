#include "window/desktop.hpp"

#include "export/writers.hpp"
#include "platform/linux/desktop/x11.hpp"

#include <array>
#include <iterator>
#include <memory>
#include <sstream>
#include <string>
#include <thread>
#include <utility>

#include <X11/Xatom.h>
#include <X11/Xlib.h>

namespace huffviz::app {
namespace {

using Connection = std::unique_ptr<Display, int (*)(Display*)>;

/// A program may ask for the picture and close at once. Xlib's usual answer to that error is to end ours.
void forgive_lost_requestors() {
    static const XErrorHandler usual = XSetErrorHandler([](Display* display, XErrorEvent* error) {
        return display != x11_display() && error->error_code == BadWindow ? 0 : usual(display, error);
    });
}

void answer(const XSelectionRequestEvent& request, const std::string& png) {
    Display* const display = request.display;
    const std::array<Atom, 2> offered{XInternAtom(display, "TARGETS", False), XInternAtom(display, "image/png", False)};
    Atom property = request.property != None ? request.property : request.target;
    if (request.target == offered[0]) {
        XChangeProperty(display, request.requestor, property, XA_ATOM, 32, PropModeReplace,
                        reinterpret_cast<const unsigned char*>(offered.data()), offered.size());
    } else if (request.target == offered[1]) {
        XChangeProperty(display, request.requestor, property, request.target, 8, PropModeReplace,
                        reinterpret_cast<const unsigned char*>(png.data()), static_cast<int>(png.size()));
    } else {
        property = None;
    }
    XEvent reply{.xselection = {.type = SelectionNotify,
                                .requestor = request.requestor,
                                .selection = request.selection,
                                .target = request.target,
                                .property = property,
                                .time = request.time}};
    XSendEvent(display, request.requestor, False, NoEventMask, &reply);
}

/// Until something else is copied.
void serve(const Connection& connection, const std::string& png) {
    for (XEvent event{}; event.type != SelectionClear;) {
        XNextEvent(connection.get(), &event);
        if (event.type == SelectionRequest) {
            answer(event.xselectionrequest, png);
        }
    }
}

} // namespace

/// X11's clipboard holds nothing: its owner hands the content to each program that pastes. GLFW does that only for
/// text, so a thread with a connection of its own does it for the picture.
Result<void> copy_picture(GLFWwindow* /*owner*/, const ui::Scene& scene) {
    std::ostringstream png;
    if (Result<void> drawn = ui::write_png(png, scene); !drawn) {
        return drawn;
    }
    Connection connection(x11_display() != nullptr ? XOpenDisplay(nullptr) : nullptr, XCloseDisplay);
    Display* const display = connection.get();
    constexpr long request_header = 16; // Like the limit, in units of 4 bytes.
    if (display == nullptr || std::ssize(png.view()) / 4 + request_header > XExtendedMaxRequestSize(display)) {
        return fail("export.not_copied");
    }
    const Atom clipboard = XInternAtom(display, "CLIPBOARD", False);
    const ::Window window = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 1, 1, 0, 0, 0);
    XSetSelectionOwner(display, clipboard, window, CurrentTime);
    if (XGetSelectionOwner(display, clipboard) != window) {
        return fail("export.not_copied");
    }
    forgive_lost_requestors();
    std::thread(serve, std::move(connection), std::move(png).str()).detach();
    return {};
}

} // namespace huffviz::app
