#include "export/writers.hpp"

#include "export/palette.hpp"
#include "export/pixels.hpp"
#include "scene/motion.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>
#include <new>
#include <ostream>
#include <string_view>
#include <utility>
#include <vector>

#include <gif_lib.h>

namespace huffviz::ui {
namespace {

constexpr int gif_width = 960;
constexpr int gif_height = 540;
constexpr int moving_frames = 7;

// In hundredths of a second.
constexpr int frame_time = 5;
constexpr int last_rest = 500;

/// Long enough to read the caption. Its width is a fair measure of that in English and in Chinese.
int resting_time(std::string_view caption) {
    return std::clamp(static_cast<int>(text_width(caption, {1}) * 5), 100, 300);
}

/// Stores of each frame only what differs from the one before.
class GifWriter {
public:
    GifWriter(std::ostream& out, const Theme& theme)
        : palette_(theme), gif_(EGifOpen(&out, write_bytes, nullptr), close) {
        if (!gif_) {
            throw std::bad_alloc();
        }
        std::array<GifColorType, 256> colours{};
        std::ranges::transform(palette_.colours(), colours.begin(), [](Colour c) {
            return GifColorType{c.r, c.g, c.b};
        });
        const ColorMapObject map{colours.size(), 8, false, colours.data()};
        EGifSetGifVersion(gif_.get(), true);
        check(EGifPutScreenDesc(gif_.get(), gif_width, gif_height, 8, 0, &map));
        constexpr std::string_view looping = "NETSCAPE2.0";
        constexpr std::array<GifByteType, 3> for_ever{1, 0, 0};
        check(EGifPutExtensionLeader(gif_.get(), APPLICATION_EXT_FUNC_CODE));
        check(EGifPutExtensionBlock(gif_.get(), looping.size(), looping.data()));
        check(EGifPutExtensionBlock(gif_.get(), for_ever.size(), for_ever.data()));
        check(EGifPutExtensionTrailer(gif_.get()));
    }

    void add(const Scene& scene, int hundredths, Palette::Detail detail) {
        const std::vector<std::uint32_t> pixels = pixels_of(scene, gif_width, gif_height);
        std::vector<GifPixelType> frame(shown_.size(), unchanged);
        const Window window = take_changes(pixels.data(), detail, frame.data());

        const GraphicsControlBlock control{DISPOSE_DO_NOT, false, hundredths, unchanged};
        std::array<GifByteType, 4> bytes{};
        EGifGCBToExtension(&control, bytes.data());
        check(EGifPutExtension(gif_.get(), GRAPHICS_EXT_FUNC_CODE, bytes.size(), bytes.data()));
        const int width = window.right - window.left + 1;
        check(EGifPutImageDesc(gif_.get(), window.left, window.top, width, window.bottom - window.top + 1, false,
                               nullptr));
        for (std::ptrdiff_t y = window.top; y <= window.bottom; ++y) {
            check(EGifPutLine(gif_.get(), frame.data() + y * gif_width + window.left, width));
        }
    }

    [[nodiscard]] Result<void> status() const {
        return error_ == 0 ? Result<void>{} : fail("export.failed", {{"reason", GifErrorString(error_)}});
    }

private:
    static constexpr GifPixelType unchanged = 255; ///< The transparent colour.

    /// With all four sides included.
    struct Window {
        int left = gif_width;
        int top = gif_height;
        int right = 0;
        int bottom = 0;
    };

    static int write_bytes(GifFileType* gif, const GifByteType* bytes, int count) {
        return static_cast<std::ostream*>(gif->UserData)->write(reinterpret_cast<const char*>(bytes), count) ? count
                                                                                                             : 0;
    }
    static void close(GifFileType* gif) { EGifCloseFile(gif, nullptr); }
    void check(int outcome) { error_ = outcome == GIF_ERROR && error_ == 0 ? gif_->Error : error_; }

    /// Puts the colours that differ from those shown into `frame`, and gives the window around them.
    Window take_changes(const std::uint32_t* pixels, Palette::Detail detail, GifPixelType* frame) {
        Window window;
        for (int y = 0; y < gif_height; ++y) {
            const std::ptrdiff_t start = std::ptrdiff_t{y} * gif_width;
            const std::uint32_t* const row = pixels + start;
            std::uint32_t* const exact = exact_.data() + start;
            GifPixelType* const shown = shown_.data() + start;
            const bool refines = detail == Palette::Detail::fine;
            if (!refines && std::memcmp(row, exact, gif_width * sizeof *row) == 0) {
                continue;
            }
            GifPixelType run = unchanged;
            for (int x = 0; x < gif_width; ++x) {
                const GifPixelType colour = refines || row[x] != exact[x] ? palette_.nearest(row[x], detail) : shown[x];
                if (colour != shown[x]) {
                    window = {std::min(window.left, x), std::min(window.top, y), std::max(window.right, x), y};
                }
                // An unchanged pixel may as well be painted again, if that makes a run longer.
                frame[start + x] = run = colour != shown[x] || colour == run ? colour : unchanged;
                shown[x] = colour;
                exact[x] = row[x];
            }
        }
        return window.left <= window.right ? window : Window{0, 0, 0, 0};
    }

    Palette palette_;
    std::unique_ptr<GifFileType, decltype(&close)> gif_;
    int error_ = 0;
    /// The last frame as it was painted, and as the viewer has it.
    std::vector<std::uint32_t> exact_ = std::vector<std::uint32_t>(std::size_t{gif_width} * gif_height);
    std::vector<GifPixelType> shown_ = std::vector<GifPixelType>(exact_.size(), unchanged);
};

} // namespace

Result<void> write_gif(std::ostream& out, const Script& script, Progress& progress) {
    GifWriter gif(out, script.view.theme);
    Scene before;
    for (std::size_t step = 0; step < script.steps() && gif.status(); ++step) {
        if (!progress.report(step, script.steps())) {
            return cancellation();
        }
        Scene after = slide_picture(script, step);
        for (int frame = 0; step > 0 && frame < moving_frames; ++frame) {
            // The caption changes before anything moves, so that it is stored once, and finely.
            const Palette::Detail detail = frame == 0 ? Palette::Detail::fine : Palette::Detail::coarse;
            gif.add(
                captioned(frame == 0 ? before : blend(before, after, ease(px(frame) / moving_frames)), script, step),
                frame_time, detail);
        }
        const bool is_last = step + 1 == script.steps();
        gif.add(captioned(after, script, step), is_last ? last_rest : resting_time(script.caption(step)),
                Palette::Detail::fine);
        before = std::move(after);
    }
    return gif.status();
}

} // namespace huffviz::ui
