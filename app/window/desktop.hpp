#pragma once

#include "frame/loop.hpp"
#include "window/gl_window.hpp"

#include <memory>
#include <string>

struct GLFWmonitor;

namespace huffviz::app {

// What the window asks of the platform.

/// Called before GLFW starts.
void prepare_desktop();

/// How many of the monitor's pixels go to one unit of a window's size.
float pixels_per_unit(GLFWmonitor* monitor);

/// The ASCII character that a key gives with Shift in the present layout, or 0 if there is none or it is not known.
char shifted_character(int scancode);

/// A text as other programs expect it on the clipboard.
std::string with_native_line_ends(const std::string& text);

/// See Host::set_clipboard_picture.
Result<void> copy_picture(GLFWwindow* owner, const ui::Scene& scene);

/// Calls loop.frame() whenever a frame is due or an event has come, until the window is closed.
void drive(Loop& loop, GlWindow& window);

/// See Host::file_dialog.
std::shared_ptr<const ui::FileDialog> open_file_dialog(GLFWwindow* parent, const ui::FileQuestion& question);

} // namespace huffviz::app
