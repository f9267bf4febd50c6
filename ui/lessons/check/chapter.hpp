#pragma once

#include "lessons/check/box.hpp"
#include "lessons/check/figures.hpp"
#include "lessons/check/state.hpp"
#include "lessons/parts.hpp"
#include "scene/figure.hpp"

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui::checking {

/// What every chapter has: the box and what is under it.
class BoxChapter : public Chapter, public Controls {
public:
    explicit BoxChapter(const Model& model);
    [[nodiscard]] std::vector<Control> controls(std::size_t step) const final;

protected:
    /// Above the picture.
    [[nodiscard]] virtual std::vector<Control> buttons(std::size_t /*step*/) const { return {}; }
    /// Under the box.
    [[nodiscard]] virtual std::vector<Control> panel(std::size_t /*step*/) const { return {}; }

    /// The findings as lines of the panel.
    static void add_findings(const std::vector<Finding>& findings, std::vector<Control>& controls);
    /// A sentence that stands under a picture, for the cause of what it shows.
    [[nodiscard]] static Figure remark(std::string text, const View& view);
    /// Lays out a picture of other symbols than the table's, so that pointing at one lights none of those.
    [[nodiscard]] static Scene lay_out_apart(const View& view, const std::vector<Figure>& figures);
    [[nodiscard]] static View apart(View view);

    CheckState state_;
    Document document_;
};

/// Something to try, for whoever has nothing of their own yet.
struct Sample {
    std::string title;
    std::vector<std::string> lines; ///< What it looks like, if it is shown on the first screen.
    Actions actions;
};
std::vector<Sample> samples_for(const Problem& problem, const CheckState& state, const Catalogue& say);

/// Says what can be pasted, after the reason why the box cannot be read if there is one.
std::unique_ptr<Chapter> start_chapter(const Model& model, std::optional<Notice> error);
/// The verdict on a code, and then the place where it goes wrong. A file's tree has had its verdict.
std::unique_ptr<Chapter> code_chapter(const Model& model, JudgedPtr judged, bool with_verdict);
/// Prefixes, Kraft's inequality, Sardinas–Patterson and the cost.
std::unique_ptr<Chapter> tests_chapter(const Model& model, JudgedPtr judged);
/// A message's bits against a code, or with none against the table's.
std::unique_ptr<Chapter> bits_chapter(const Model& model, const JudgedPtr& judged);
Contents file_contents(const Model& model);

} // namespace huffviz::ui::checking
