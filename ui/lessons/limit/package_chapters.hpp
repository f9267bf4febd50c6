#pragma once

#include "lessons/limit/limited_code.hpp"

#include <algorithm>
#include <cstddef>
#include <string>

namespace huffviz::ui {

/// Why package-merge works: each bit of a codeword is a coin, and a full tree is a set of coins worth n − 1.
class CoinsChapter final : public LimitChapter {
public:
    using LimitChapter::LimitChapter;

    [[nodiscard]] std::size_t last_step() const override { return code_.table().size() > 1 ? problem : coins; }
    [[nodiscard]] std::string caption(std::size_t step) const override;
    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override;

private:
    enum Step : std::size_t { coins, values, full_tree, problem };

    /// How many bits the lightest symbol takes, as an example.
    [[nodiscard]] std::size_t example_length() const { return std::min<std::size_t>(code_.limit, 2); }
};

/// Package-merge itself: the first row, a pairing and a merge for each further one, a taking for each row from the
/// last up, and the count.
class PackageMergeChapter final : public LimitChapter {
public:
    using LimitChapter::LimitChapter;

    [[nodiscard]] std::size_t last_step() const override { return 3 * code_.run.rows.size() - 1; }
    [[nodiscard]] std::string caption(std::size_t step) const override;
    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override;
};

} // namespace huffviz::ui
