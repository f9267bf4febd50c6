#include "text/catalogue.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

using namespace huffviz::ui;

namespace {

struct CatalogueTerm {
    std::string_view word;
    std::vector<std::string_view> others; ///< What the catalogues must not say for it.
    std::vector<std::string_view> unless; ///< A sentence with one of these may.
};

const std::vector<CatalogueTerm> english_terms{
    {"codeword", {"code word", "code-word"}}, {"internal node", {"inner node", "interior node"}},
    {"prefix code", {"prefix-free"}},         {"mean length", {"average length", "expected length"}},
    {"fixed length", {"equal-length code"}},  {"Blocks", {"Runs"}},
};

const std::vector<CatalogueTerm> chinese_terms{
    {"位", {"比特"}, {"比特/符号", "熵", "log₂"}}, // A 比特 is a unit of information, and never a digit.
    {"结点", {"节点"}},
    {"叶子", {"叶结点"}},
    {"分支结点", {"内部结点", "内结点"}},
    {"双亲", {"父结点"}},
    {"严格", {"正则"}},
    {"权值", {"权重"}},
    {"前缀码", {"前缀编码"}},
    {"定长", {"等长编码"}, {"不等长"}},
    {"译码", {"解码"}},
    {"哈夫曼", {"霍夫曼", "赫夫曼"}},
    {"二元", {"二进制哈夫曼"}},
    {"多用", {"多付"}},
    {"另一棵树", {"对手"}},
    {"之积的和", {"× 深度之和"}},
};

void check_terms(Language language, const std::vector<CatalogueTerm>& terms) {
    for (const CatalogueTerm& term : terms) {
        bool is_used = false;
        for (const auto& entry : Catalogue::of(language).entries()) {
            const auto has = [&](std::string_view part) { return entry.second.find(part) != std::string::npos; };
            is_used = is_used || has(term.word);
            if (std::ranges::any_of(term.others, has) && std::ranges::none_of(term.unless, has)) {
                FAIL_CHECK(entry.first, " should say ", std::string(term.word));
            }
        }
        CHECK_MESSAGE(is_used, "nothing says ", std::string(term.word));
    }
}

} // namespace

TEST_CASE("each thing has one name in each language") {
    check_terms(Language::english, english_terms);
    check_terms(Language::chinese, chinese_terms);
}
