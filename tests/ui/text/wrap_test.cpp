#include "text/wrap.hpp"

#include <doctest/doctest.h>

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {
namespace {

/// At many widths: nothing is lost, no line is too wide, and these parts stay on one line.
void check_kept_whole(const std::string& text, std::initializer_list<const char*> parts) {
    for (const auto wrap : {wrap_words, wrap_evenly}) {
        for (int width = 200; width < 600; width += 9) {
            std::string lines;
            for (const std::string_view line : wrap(text, {20}, static_cast<float>(width))) {
                CHECK(text_width(without_end_spaces(line), {20}) <= static_cast<float>(width) + 0.5F);
                lines.append(line).append("\n");
            }
            for (const char* part : parts) {
                CHECK_MESSAGE(lines.find(part) != std::string::npos, lines);
            }
            std::erase(lines, '\n');
            CHECK(lines == text);
        }
    }
}

} // namespace

TEST_CASE("no line ends inside a Chinese term, or before a comma") {
    check_kept_whole("合并权值最小的两棵树，得到哈夫曼编码，它的平均长度比定长编码更短。",
                     {"合并", "权值", "哈夫曼", "平均", "长度", "树，", "短。"});
}

TEST_CASE("no line ends inside a formula") {
    check_kept_whole("Select returns s1 = 5 and s2 = 8, whose weights give 5 + 9 = 14 for the new node.",
                     {"s1 = 5", "s2 = 8", "5 + 9 = 14"});
    check_kept_whole("Select 选出 s1 = 5 和 s2 = 8，它们是双亲为 0 的结点中权值最小的两个。", {"s1 = 5", "s2 = 8"});
}

TEST_CASE("a formula or a word that is wider than a line is cut all the same") {
    check_kept_whole("1 + 2 + 3 + 4 + 5 + 6 + 7 + 8 + 9 + 10 + 11 + 12 + 13 = 91 " + std::string(70, '1'), {"12"});
}

TEST_CASE("a caption of two lines parts between its sentences") {
    const std::string_view text = "Merge the two lightest trees into 14. Each codeword gains a bit.";
    CHECK(wrap_evenly(text, {20}, 500) ==
          std::vector<std::string_view>{"Merge the two lightest trees into 14. ", "Each codeword gains a bit."});
}

TEST_CASE("a field's text keeps its empty lines") {
    CHECK(wrap_text("a\r\n\nb\n", {20}, 100) == std::vector<std::string_view>{"a", "", "b", ""});
}

} // namespace huffviz::ui
