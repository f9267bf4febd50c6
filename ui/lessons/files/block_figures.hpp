#pragma once

#include "inspect/jpeg_scan.hpp"
#include "scene/figure.hpp"
#include "text/catalogue.hpp"

#include <cstddef>
#include <string>

namespace huffviz::ui::files {

/// With a true minus sign.
std::string signed_text(int number);

/// The figure "zigzag": a JPEG block's coefficients after a step of a scan that begins with the one numbered `first`.
/// It leaves room for those of `finished`.
Figure zigzag_figure(const inspect::BlockStep& now, unsigned first, const inspect::Coefficients& finished,
                     const Catalogue& say, const Theme& theme);

/// The figure "samples": the 8×8 shades that some coefficients stand for, upright.
Figure samples_figure(const inspect::Coefficients& block, const inspect::Frame& frame, std::size_t component);

} // namespace huffviz::ui::files
