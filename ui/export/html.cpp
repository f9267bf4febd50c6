#include "export/writers.hpp"

#include "assets.hpp"
#include "export/outline.hpp"
#include "export/svg.hpp"
#include "text/answer_text.hpp"
#include "text/spelling.hpp"

#include <cstddef>
#include <cstdint>
#include <map>
#include <ostream>
#include <sstream>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

using Gaps = std::map<std::string_view, std::string>;

/// A JSON array that holds each value once.
class JsonPool {
public:
    std::size_t index_of(const std::string& value) {
        const auto [entry, is_new] = indices_.try_emplace(value, indices_.size());
        if (is_new) {
            values_ += (values_.empty() ? "" : ",") + value;
        }
        return entry->second;
    }
    [[nodiscard]] std::string json() const { return "[" + values_ + "]"; }

private:
    std::unordered_map<std::string, std::size_t> indices_;
    std::string values_;
};

/// Markup as a JSON string that cannot end the script element around it.
std::string json_markup(std::string_view markup) {
    std::string json = "\"";
    for (std::size_t i = 0; i < markup.size(); ++i) {
        const char c = markup[i];
        json += c == '\\' || (c == '/' && markup[i - 1] == '<') ? "\\" : "";
        json += c == '"' ? '\'' : c == '\n' || c == '\t' ? ' ' : c; // Only attributes have quotes by now.
    }
    return json + '"';
}

/// Every step at one size. Most shapes last many steps and most looks serve many shapes, so each is stored once.
class Reel {
public:
    explicit Reel(const View& view) : view_(view) {}

    void add_step(const Script& script) {
        const Scene scene = script.scene(steps_.size(), view_);
        std::vector<std::size_t> shapes;
        for (const Shape* shape : scene.painting_order()) {
            if (leaves_ink(*shape)) {
                shapes.push_back(index_of(*shape));
            }
        }
        steps_.push_back(fmt::format("[{}]", fmt::join(shapes, ",")));
    }

    [[nodiscard]] std::string json() const {
        return fmt::format(R"({{"size":[{},{}],"looks":{},"shapes":{},"steps":[{}]}})", coordinate(view_.size.w),
                           coordinate(view_.size.h), looks_.json(), shapes_.json(), fmt::join(steps_, ",\n"));
    }

private:
    /// [id, look, x, y, width, height], where the y of text is its baseline and its size is in its look.
    std::size_t index_of(const Shape& shape) {
        const std::uint64_t identity = (shape.id / static_cast<std::uint64_t>(shape.kind)).value();
        const std::size_t id = ids_.try_emplace(identity, ids_.size()).first->second;
        const Rect r = shape.kind == Shape::Kind::line ? shape.rect : shape.bounds();
        const std::vector<float> place =
            shape.kind == Shape::Kind::text ? std::vector{r.x, baseline_of(shape)} : std::vector{r.x, r.y, r.w, r.h};
        std::string json = fmt::format("[{},{}", id, looks_.index_of(json_markup(svg_element(shape, false))));
        for (const float value : place) {
            json += "," + coordinate(value);
        }
        return shapes_.index_of(json + "]");
    }

    View view_;
    std::unordered_map<std::uint64_t, std::size_t> ids_;
    JsonPool looks_;
    JsonPool shapes_;
    std::vector<std::string> steps_;
};

/// A phone shows about half a real pixel for each of these, so it gets the main picture alone, in larger type.
View phone_view(View view) {
    view.size = {390, 520};
    view.bare = true;
    return view;
}

std::string code_table(const Problem& problem, const Catalogue& say) {
    const Table& table = problem.table;
    std::string html =
        fmt::format("<details open id=\"code\"><summary>{}</summary>\n<table>\n<thead><tr>", say("export.html_code"));
    for (const char* heading : {"report.symbol", "report.weight", "report.codeword", "export.length"}) {
        html += fmt::format("<th scope=\"col\">{}</th>", say(heading));
    }
    html += "</tr></thead>\n";
    for (SymbolIndex i = 0; i < table.size(); ++i) {
        html += fmt::format("<tr><th scope=\"row\">{}</th><td>{}</td><td><code>{}</code></td><td>{}</td></tr>\n",
                            xml_escaped(symbol_name(table.symbols[i], say, table.symbols[i].size())),
                            table.text(table.weights[i]), problem.code[i], problem.code[i].size());
    }
    return html + "</table>\n</details>";
}

std::string answer_table(const Problem& problem, const Catalogue& say) {
    std::string html = fmt::format("\n<details id=\"answers\"><summary>{}</summary>\n<table>\n", say("answer.title"));
    for (const AnswerLine& line : answer_lines(problem.table, problem.code, problem.trace.tree, say)) {
        html += fmt::format("<tr><th scope=\"row\">{}</th><td>{}</td><td>{}</td></tr>\n", xml_escaped(line.name),
                            xml_escaped(line.result), xml_escaped(line.working));
    }
    return html + "</table>\n</details>";
}

Gaps fixed_gaps(const Script& script) {
    const Catalogue& say = script.say;
    const Theme& theme = script.view.theme;
    std::ostringstream picture;
    write_svg(picture, script.scene(script.lesson.last_step(), script.view), script.title);
    return {{"language", say.language() == Language::chinese ? "zh-Hans" : "en"},
            {"title", xml_escaped(script.title)},
            {"colours", fmt::format("--page:{};--panel:{};--rule:{};--muted:{};--text:{};--accent:{}",
                                    css_colour(theme.page), css_colour(theme.panel), css_colour(theme.rule),
                                    css_colour(theme.muted), css_colour(theme.text), css_colour(theme.x.ink))},
            {"picture", picture.str()},
            {"code", script.problem ? code_table(*script.problem, say) + answer_table(*script.problem, say) : ""},
            {"first", say("export.html_first")},
            {"back", say("export.html_back")},
            {"play", say("export.html_play")},
            {"pause", say("export.html_pause")},
            {"next", say("export.html_next")},
            {"last", say("export.html_last")},
            {"step", say("export.html_step")},
            {"transcript", say("export.html_transcript")},
            {"keys", say("export.html_keys")}};
}

/// Replaces each {{name}} in one pass, so that nothing in a value is ever taken for a gap.
void fill_in(std::ostream& out, std::string_view page, const Gaps& gaps) {
    for (std::size_t open = page.find("{{"); open != std::string_view::npos; open = page.find("{{")) {
        const std::size_t close = page.find("}}", open);
        out << page.substr(0, open) << gaps.at(page.substr(open + 2, close - open - 2));
        page.remove_prefix(close + 2);
    }
    out << page;
}

} // namespace

Result<void> write_html(std::ostream& out, const Script& script, Progress& progress) {
    Reel wide(script.view);
    Reel narrow(phone_view(script.view));
    Gaps gaps = fixed_gaps(script);
    for (std::size_t step = 0; step < script.steps(); ++step) {
        if (!progress.report(step, script.steps())) {
            return cancellation();
        }
        wide.add_step(script);
        narrow.add_step(script);
        gaps["captions"] += fmt::format("<li data-position=\"{}\">{}</li>\n", xml_escaped(script.lesson.where(step)),
                                        xml_escaped(script.caption(step)));
    }
    gaps["reels"] = "{\"wide\":" + wide.json() + ",\n\"narrow\":" + narrow.json() + "}";
    fill_in(out, asset("player.html"), gaps);
    return {};
}

} // namespace huffviz::ui
