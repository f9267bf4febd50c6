#include "window/desktop.hpp"

#include "export/pixels.hpp"
#include "export/writers.hpp"
#include "platform/windows/desktop/native.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::app {
namespace {

/// A header, then rows of 32-bit pixels from the bottom up. Programs that take no PNG take this.
std::string device_independent_bitmap(const ui::Scene& scene) {
    const float scale = ui::png_scale(scene.size);
    const int width = std::max(static_cast<int>(scene.size.w * scale), 1);
    const int height = std::max(static_cast<int>(scene.size.h * scale), 1);
    std::vector<std::uint32_t> pixels = ui::pixels_of(scene, width, height);
    for (std::uint32_t& pixel : pixels) {
        pixel |= 0xFF000000U;
    }
    const BITMAPINFOHEADER header{
        .biSize = sizeof(BITMAPINFOHEADER), .biWidth = width, .biHeight = height, .biPlanes = 1, .biBitCount = 32};
    std::string bitmap(reinterpret_cast<const char*>(&header), sizeof header);
    const auto row = static_cast<std::size_t>(width);
    for (std::size_t end = pixels.size(); end >= row; end -= row) {
        bitmap.append(reinterpret_cast<const char*>(&pixels[end - row]), row * sizeof(std::uint32_t));
    }
    return bitmap;
}

bool put_on_clipboard(UINT format, std::string_view bytes) {
    const HGLOBAL memory = GlobalAlloc(GMEM_MOVEABLE, bytes.size());
    void* const start = memory != nullptr ? GlobalLock(memory) : nullptr;
    if (start != nullptr) {
        std::memcpy(start, bytes.data(), bytes.size());
        GlobalUnlock(memory);
    }
    if (start == nullptr || SetClipboardData(format, memory) == nullptr) {
        GlobalFree(memory);
        return false;
    }
    return true;
}

} // namespace

Result<void> copy_picture(GLFWwindow* owner, const ui::Scene& scene) {
    std::ostringstream png;
    if (Result<void> drawn = ui::write_png(png, scene); !drawn) {
        return drawn;
    }
    const std::string bitmap = device_independent_bitmap(scene);
    if (OpenClipboard(glfwGetWin32Window(owner)) == FALSE) {
        return fail("export.not_copied");
    }
    const bool copied = EmptyClipboard() != FALSE && put_on_clipboard(RegisterClipboardFormatW(L"PNG"), png.view()) &&
                        put_on_clipboard(CF_DIB, bitmap);
    CloseClipboard();
    return copied ? Result<void>() : fail("export.not_copied");
}

} // namespace huffviz::app
