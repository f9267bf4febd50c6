#include "reading.hpp"

#include <string>

namespace huffviz::input::test {

TEST_CASE("an exercise may give its symbols and weights in a sentence") {
    const std::string read = "a=45 b=13 c=12";
    check_samples({
        {"假设字符 a,b,c 的频率分别为 45,13,12", read, "read_sentence"},
        {"字符 a b c 的频率分别为 45 13 12", read, "read_sentence"},
        {"a、b、c的权值是45、13和12", read},
        {"a,b,c: 45,13,12", read},
        {"the letters a, b, c have frequencies 45, 13, 12 respectively", read, "read_sentence"},
        {"Take 3 letters: a, b, and c, with weights of 45, 13,\nand 12. Now:\n1. Draw it.\n2. Cost it.", read,
         "read_sentence"},
        {"Use the weights 45, 13 and 12 for 'a', 'b' and 'c'.", read, "read_sentence"},
        {"某文件只含3种字符{a,b,c}，次数依次是45,13,12，其编码是\nA.0,10,11\nB.1,00,01", read,
         "read_sentence left_options"},
        {"字符甲、乙、丙的权值为5、3、2", "甲=5 乙=3 丙=2"},
        {R"(Let $x_1, x_2$ have probabilities $\frac{1}{3}, \frac{2}{3}$.)", "x_1=1/3 x_2=2/3", "read_sentence"},
        {"The digits 0, 1, 2 have the weights 5, 3, 2.", "0=5 1=3 2=2", "read_sentence"},
        {"Let a, b, c have weights 0,5; 0,3; 0,2.", "a=0.5 b=0.3 c=0.2", "chose_number read_sentence"},
        {"Find a code for these counts: a: 45, b: 13, c: 12. How long is it?", read, "read_sentence"},
        {"集合{a,b,c}的频率为:a:45,b:13,c:12,请画出这棵树。", read, "read_sentence"},
        {"Let P(a)=45, P(b)=13, P(c)=12. Find the code.", read, "read_sentence"},
        {"The counts are given as a: 1,200, b: 900.", "a=1200 b=900", "chose_number read_sentence"},
        {"Words: the, of, and\nThe count of each word: 5, 3, 2", "the=5 of=3 and=2", "read_sentence"},
        {"The words cat, dog and owl occur 5, 3, 2 times.", "cat=5 dog=3 owl=2", "read_sentence"},
        {"字符a、b、c的权值为４５、１３、１２", read, "read_sentence"},
        {"a(45)、b(13)、c(12)，求编码", read},
        {"字符a出现了45次\n字符b出现了13次\n字符c出现了12次", read, "read_sentence"},
    });
}

TEST_CASE("weights alone in a sentence get names") {
    const std::string read = "A=45 B=13 C=12";
    check_samples({
        {"用权值{45,13,12}建一棵树，再求WPL。", read, "read_weights"},
        {"2. 有3片叶子，权值为45,13,12，求WPL", read, "read_weights"},
        {"一组权值 45 13 12，求WPL", read, "read_weights"},
        {"给定权值(45 13 12)，画出这棵树", read, "read_weights"},
        {"权值如下，45，13，12，求WPL", read, "read_weights"},
        {"Weights 45, 13 and 12", read},
    });
}

TEST_CASE("a sentence whose data is unclear is refused") {
    check_samples({
        {"Let a, b, c have weights 4, 3.", "input.uneven_lists@1"},
        {"Let a, b have weights 4, 3, 2.", "input.uneven_lists@1"},
        {"Let a, b, c have weights 4, -3, 2.", "table.negative@1"},
        {"Let a, b, c have weights 4, 3k, 2.", "table.not_a_number@1"},
        {"Let the weights be 5, 4, 3, x, 1.", "table.not_a_number@1"},
        {"Let the weights be 5, 4, 3, many.", "table.not_a_number@1"},
        {"Let the weights be 5, 4, 3, ..., 1.", "table.not_a_number@1"},
        {"Let the weights be 5, 4, 3 2, 1.", "input.left_over@1"},
        {"Let the weights be 0.5, 0,3, 0.2.", "input.two_readings@1"},
        {"Try the weights 5, 4, 3 and then the weights 9, 8, 7.", "input.left_over@1"},

        {"Let the weights be 5, 4, 3 million.", "table.not_a_number@1"},
        {"The lengths of a, b, c are 1, 2, 2.", "input.not_a_table"},
        {"We went there in 1990, 1994 and 2001.", "input.not_a_table"},
        {"Here are the counts: a:4 b:x c:2 d:1", "table.not_a_number@1"},
    });
}

TEST_CASE("a sentence above or inside a table is not its data") {
    check_samples({
        {"letter,count,note\na,5,\"seen in parts 1, 2, 3\"\nb,3,x", "a=5 b=3"},
        {"Letter counts of chapters 1, 2, 3\na 45\nb 13\nc 12", "a=45 b=13 c=12", "left_lines"},
    });
}

} // namespace huffviz::input::test
