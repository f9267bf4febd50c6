#include "reading.hpp"

#include <optional>
#include <string>

namespace huffviz::input::test {
namespace {

Source with_side_rule(const std::string& rule) {
    return read_table("Symbols a, b, c have the weights 8, 6, 9. " + rule + " Find the Huffman code.").value();
}

} // namespace

TEST_CASE("a rule on which child is left is understood in many wordings") {
    for (const std::string rule :
         {"Put the heavier child on the left.", "Put the lighter child on the right, and the other on the left.",
          "The left child must have the larger weight.", "Always place the higher-frequency node on the left.",
          "The smaller weight becomes the right child.", "The right child is lighter than the left child.",
          "Do not put the lighter tree on the left.", "权值小的作为右孩子。", "左子树的权值不小于右子树。",
          "(1) 左大右小。"}) {
        INFO(rule);
        CHECK(with_side_rule(rule).side == Side::heavier_left);
        CHECK(notes_of(with_side_rule(rule)).find("side_unread") == std::string::npos);
    }
    for (const std::string rule : {"The left child weighs no more than the right.", "The heavier goes right.",
                                   "左子树根结点的权值小于等于右子树。", "右孩子比左孩子大。"}) {
        INFO(rule);
        CHECK(with_side_rule(rule).side == Side::lighter_left);
    }
}

TEST_CASE("a rule on bits is understood") {
    for (const std::string rule : {"Label left edges 1 and right edges 0.", "Use 0 for right, 1 for left.",
                                   "Label the left and right edges 1 and 0.", "规定左1右0。"}) {
        INFO(rule);
        CHECK(with_side_rule(rule).side == Side::one_left);
    }
    CHECK(with_side_rule("Assign 0 to the more probable symbol.").side == Side::heavier_left);
    CHECK(with_side_rule("Assign 1 to the more probable symbol.").side == Side::lighter_left);
    CHECK(with_side_rule("概率大的赋0，概率小的赋1。").side == Side::heavier_left);
    const Source both = with_side_rule("Put the heavier on the left. Label left edges 1.");
    CHECK(both.side == Side::heavier_left);
    CHECK(both.notes.back().key == "answer.one_left");
}

TEST_CASE("a rule that is not understood is quoted") {
    for (const std::string rule : {"Put the older tree on the left", "Assign 0 to the upper branch",
                                   "In a tie the smaller letter goes left", "先取出的作为左孩子"}) {
        INFO(rule);
        const Source source = with_side_rule(rule + ".");
        CHECK(source.side == std::nullopt);
        CHECK(source.notes.back().key == "input.side_unread");
        CHECK(is_quoted(rule, source));
    }
}

TEST_CASE("other talk of left and right is no rule") {
    for (const std::string words :
         {"Merge until one node is left.", "What does the left child of the root weigh?", "Read it from left to right.",
          "Label left edges 0 and right edges 1.", "取权值最小的两棵树作为左右子树。"}) {
        INFO(words);
        CHECK(with_side_rule(words).side == std::nullopt);
        CHECK(notes_of(with_side_rule(words)).find("side_unread") == std::string::npos);
    }
    CHECK(read_table("word,weight\nleft,4\nright 0,3\nmore,2").value().side == std::nullopt);
}

} // namespace huffviz::input::test
