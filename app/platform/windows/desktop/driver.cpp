#include "window/desktop.hpp"

#include "platform/windows/desktop/native.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <utility>

#include <imm.h>

namespace huffviz::app {
namespace {

/// Gives the input method the keys only while there is a caret, so that shortcuts work whatever it is set to, and has
/// it compose at the caret.
class InputMethod {
public:
    explicit InputMethod(HWND window) : window_(window) { ImmAssociateContextEx(window_, nullptr, 0); }

    void follow(std::optional<ui::Rect> caret) {
        if (std::exchange(is_on_, caret.has_value()) != caret.has_value()) {
            ImmAssociateContextEx(window_, nullptr, caret ? IACE_DEFAULT : 0);
            area_ = {};
        }
        if (!caret) {
            return;
        }
        const RECT area{static_cast<LONG>(caret->x), static_cast<LONG>(caret->y), static_cast<LONG>(caret->right()),
                        static_cast<LONG>(caret->bottom())};
        if (const HIMC context = EqualRect(&area, &area_) == FALSE ? ImmGetContext(window_) : nullptr) {
            area_ = area;
            LOGFONTW font{.lfHeight = area.bottom - area.top, .lfCharSet = DEFAULT_CHARSET, .lfFaceName = L"Segoe UI"};
            COMPOSITIONFORM composition{CFS_FORCE_POSITION, {area.left, area.top}};
            CANDIDATEFORM candidates{0, CFS_EXCLUDE, {area.left, area.bottom}, area};
            ImmSetCompositionFontW(context, &font);
            ImmSetCompositionWindow(context, &composition);
            ImmSetCandidateWindow(context, &candidates);
            ImmReleaseContext(window_, context);
        }
    }

private:
    HWND window_;
    bool is_on_ = false;
    RECT area_{};
};

/// GLFW keeps a full-screen window above all others, even the one that Alt+Tab brings up.
void let_others_in_front(HWND window) {
    if ((GetWindowLongW(window, GWL_EXSTYLE) & WS_EX_TOPMOST) != 0) {
        SetWindowPos(window, HWND_NOTOPMOST, 0, 0, 0, 0, SWP_NOMOVE | SWP_NOSIZE | SWP_NOACTIVATE);
    }
}

/// Set only while GLFW has control. Windows keeps that for as long as a border is dragged.
Loop* waiting_loop = nullptr;

void repaint(GLFWwindow* window) {
    if (Loop* const loop = std::exchange(waiting_loop, nullptr)) {
        loop->frame();
        waiting_loop = loop;
    }
    static_cast<Events*>(glfwGetWindowUserPointer(window))->push(Events::Repaint{});
}

} // namespace

/// Drivers' DLLs must not be looked for beside a file that was dropped on the program.
void prepare_desktop() {
    SetDllDirectoryW(L"");
}

float pixels_per_unit(GLFWmonitor* /*monitor*/) {
    return 1;
}

char shifted_character(int scancode) {
    constexpr UINT leave_dead_keys = 4;
    const auto code = static_cast<UINT>(scancode);
    std::array<BYTE, 256> keys{};
    keys[VK_SHIFT] = 0x80;
    std::array<wchar_t, 4> typed{};
    const int count = ToUnicode(MapVirtualKeyW(code, MAPVK_VSC_TO_VK), code, keys.data(), typed.data(), typed.size(),
                                leave_dead_keys);
    return count == 1 && typed[0] <= L'~' ? static_cast<char>(typed[0]) : '\0';
}

std::string with_native_line_ends(const std::string& text) {
    std::string native;
    for (const char byte : text) {
        if (byte == '\n' && !native.ends_with('\r')) {
            native += '\r';
        }
        native += byte;
    }
    return native;
}

void drive(Loop& loop, GlWindow& window) {
    constexpr double shortest_frame = 1.0 / 144; // For drivers that do not wait for the display.
    constexpr double longest_sleep = 86'400;
    const HWND native = glfwGetWin32Window(window.handle());
    InputMethod input_method(native);
    glfwSetWindowRefreshCallback(window.handle(), repaint);
    for (double due = 0; glfwWindowShouldClose(window.handle()) == GLFW_FALSE;) {
        const double now = glfwGetTime();
        if (glfwGetWindowAttrib(window.handle(), GLFW_ICONIFIED) == GLFW_TRUE) {
            glfwWaitEvents();
        } else if (now < due && !loop.events().pending()) {
            // GLFW rounds down to milliseconds, and would return at once during the last.
            glfwWaitEventsTimeout(std::clamp(due - now, 0.001, longest_sleep));
        } else {
            waiting_loop = nullptr;
            due = now + std::max(loop.frame(), shortest_frame);
            waiting_loop = &loop;
            input_method.follow(loop.caret());
            let_others_in_front(native);
        }
        glfwPollEvents();
    }
    waiting_loop = nullptr;
}

} // namespace huffviz::app
