#include "reading.hpp"

#include <array>
#include <cstddef>
#include <string>

namespace huffviz::input::test {

TEST_CASE("options under bullets are no weights, unless the question announces them") {
    const std::string read = "A=8 B=6 C=9";
    check_samples({
        {"Take {x-8, y-6, z-9}. How many bits does the text need?\n* 37\n* 46\n* 69", "x=8 y=6 z=9",
         "chose_dash read_sentence left_options"},
        {"The weights are 8, 6, 9. The cost of their tree is:\n1) 37 bits\n2) 46 bits", read,
         "read_weights left_options"},
        {"一棵哈夫曼树有 9 个叶子，共有多少个结点？\n○ 16\n○ 17\n○ 18", "input.only_options@2"},
        {"What is the best code for these weights?\n- 8\n- 6\n- 9", read, "left_lines"},
        {"Weights:\n- 8\n- 6\n- 9", read},
    });
}

TEST_CASE("a judge's sample is read without its count and its output") {
    const std::string read = "A=8 B=6 C=9";
    check_samples({
        {"Sample Input\n3\n8\n6\n9\nSample Output\n37", read, "chose_header left_count left_output"},
        {"输入格式\n第一行是 n，第二行是 n 个权值。\n输出格式\n各个编码。\n输入样例\n3\n8 6 9\n输出样例\n11\n10\n0",
         read, "left_lines left_count left_output"},
        {"3\n8\n6\n9", "A=3 B=8 C=6 D=9", "kept_length"},
        {"input 8\nkeys 6\nmouse 9\nscreen 4\noutput 3", "input=8 keys=6 mouse=9 screen=4 output=3",
         "kept_odd kept_odd"},
        {"97\n0\n98\n10\n32\n11", "input.holds_a_code"},
    });
}

TEST_CASE("options are no weights under any label, or none") {
    using Labels = std::array<std::string, 3>;
    for (const std::string question : {"有3个有序表，长度分别为8,6,9，最少比较多少次？",
                                       "Files have lengths 8, 6, 9. What is the least cost of merging them?",
                                       "The weights are 8, 6, 9. What is the WPL?"}) {
        for (const Labels& labels :
             {Labels{"a) ", "b) ", "c) "}, Labels{"i) ", "ii) ", "iii) "}, Labels{"(i) ", "(ii) ", "(iii) "},
              Labels{"I. ", "II. ", "III. "}, Labels{"Option A: ", "Option B: ", "Option C: "}, Labels{}}) {
            std::string text = question;
            for (std::size_t i = 0; i < labels.size(); ++i) {
                text.append("\n").append(labels.at(i)).append(std::to_string(35 + i));
            }
            check_samples({{text, "A=8 B=6 C=9", "read_weights left_options"}});
        }
    }
    check_samples({
        {"A Huffman tree has 17 nodes. How many codewords are there?\n8\n9\n16", "input.only_options@2"},
        {"一棵哈夫曼树有17个结点，能得到（ ）个码字。\n8\n9\n16", "input.only_options@2"},
    });
    for (const std::string question : {"What is the cost of the Huffman tree?", "2. How many bits does the code take?",
                                       "A Huffman tree has 3 leaves. What is its WPL?"}) {
        INFO(question);
        CHECK(weights_of(read_table(question + "\n8\n6\n9")) == "8 6 9");
    }
}

TEST_CASE("a judge's counts show which numbers are the first table") {
    for (const std::string input : {"3 8 6 9", "1\n3\n8 6 9", "3 2\n8\n6\n9", "3\n8 6 9\n2\n5 4", "2\n3 8 6 9\n2 5 4",
                                    "3\n8 6 9\n0", "3\nA 8 B 6 C 9\n1\nA 11\nB 10\nC 0"}) {
        INFO(input);
        const Result<Source> source = read_table("Sample Input:\n" + input + "\nSample Output:\n37");
        CHECK(outcome(source) == "A=8 B=6 C=9");
        CHECK(is_quoted("3", source));
    }
    CHECK(is_quoted("2 5 4", read_table("输入\n3 8 6 9\n2 5 4\n输出\n37\n9")));
    CHECK(weights_of(read_table("Input\n4 2\n3\n1\n2\n2\nOutput\n16")) == "3 1 2 2");
    CHECK(weights_of(read_table("Input\n4 8 6 9\nOutput\n54")) == "4 8 6 9");
}

TEST_CASE("a sentence may announce words with their counts") {
    const std::string read = "the=8 of=6 and=9";
    check_samples({
        {"单词出现次数：the 8、of 6、and 9", read, "read_sentence"},
        {"已知单词及其出现次数为 the 8、of 6、and 9，求哈夫曼编码。", read, "read_sentence"},
        {"The word counts are the 8, of 6, and 9, and to 5. Build a Huffman code.", read + " to=5", "read_sentence"},
    });
}

TEST_CASE("a quoted term is no text to encode") {
    check_samples({
        {"简述“哈夫曼编码”的思想。", "input.not_a_table"},
        {"试证明哈夫曼编码是“前缀编码”。", "input.not_a_table"},
        {R"(Define the term "sibling". How would you encode a text?)", "input.not_a_table"},
        {"对“前缀编码”进行哈夫曼编码。", "前=1 缀=1 编=1 码=1", "counted_quotation"},
        {R"(Encode "a tree".)", "a=1  =1 t=1 r=1 e=2", "counted_quotation"},
    });
}

TEST_CASE("symbols keep their signs, and may come from a range or a string") {
    const std::string read = "-1=0.2 0=0.5 1=0.3";
    check_samples({
        {"+1:8, -1:6, +2:9", "+1=8 -1=6 +2=9"},
        {"a:9 b:4 =1+1:7", "a=9 b=4 =1+1=7", "kept_whole"},
        {"-1 0 1\n0.2 0.5 0.3", read, "chose_symbols"},
        {"-1\t0\t1\n8\t6\t9", "-1=8 0=6 1=9", "chose_symbols"},
        {"Symbols −3, −1, +1 have probabilities 0.2, 0.5, 0.3.", "−3=0.2 −1=0.5 +1=0.3", "read_sentence"},
        {"symbols = -1:1;\np = [0.2 0.5 0.3];", read},
        {"symbols = 0:2:4;\np = [0.2 0.5 0.3];", "0=0.2 2=0.5 4=0.3"},
        {"sym <- -1:1\np <- c(0.2, 0.5, 0.3)", read},
        {R"(Input: S = "qwe", f[] = {8, 6, 9})", "q=8 w=6 e=9"},
    });
}

TEST_CASE("numbers are read as textbooks print them") {
    check_samples({
        {"a ·75 b ·25", "a=0.75 b=0.25"},
        {"a·75 b·25", "a=75 b=25"},
        {R"(Let $a, b$ have probabilities $0\cdot75, 0{\cdot}25$.)", "a=0.75 b=0.25", "read_sentence"},
        {"a 0·75\nb 0·25", "a=0.75 b=0.25"},
        {R"(a: 75\%, b: 25\%)", "a=75% b=25%"},
    });
}

TEST_CASE("fractions and signed numbers may be symbols") {
    const std::string read = "-1=0.2 0=0.5 1/2=0.3";
    check_samples({
        {"Level,Probability\n-1,0.2\n0,0.5\n1/2,0.3", read},
        {"-1\t0.2\n0\t0.5\n1/2\t0.3", read, "chose_symbols"},
        {"x -1 0 1/2\nP 0.2 0.5 0.3", read},
        {"-1:0.2, 0:0.5, 1/2:0.3", read},
        {"X takes the values -1, 0, 1/2 with probabilities 0.2, 0.5, 0.3.", read, "read_sentence"},
    });
}

TEST_CASE("the symbols of an exercise are told from its wording") {
    check_samples({
        {"设 P、Q、R 是三个字符，权值分别为 8、6、9。", "P=8 Q=6 R=9", "read_sentence"},
        {"设 P Q R 的权值分别为 8 6 9", "P=8 Q=6 R=9", "read_sentence"},
        {"symbols = 1:3;\np = [.5 .3 .2];", "1=.5 2=.3 3=.2"},
        {"s = range(1, 4)\nw = [8, 6, 9]", "1=8 2=6 3=9"},
        {"Encode y1, …, y4 and give the mean codeword length of a Huffman code.", "input.not_a_table"},
        {"Build a Huffman code for this string:\n\nxyyxz", "x=2 y=2 z=1", "counted_quotation"},
    });
}

TEST_CASE("a line of wording beside a table changes nothing") {
    for (const std::string table :
         {"a,8\nb,6\nc,9\nd,5", "a:8, b:6, c:9, d:5", "| a | 8 |\n| b | 6 |\n| c | 9 |\n| d | 5 |"}) {
        for (const std::string line : {"第3题", "10分", "CS 161, Fall 2020", "H = 1.73 bits", "1 ≤ n ≤ 100",
                                       "#define N 100", "Decode 0110 1001 110.", "v1.2", "100,000 characters"}) {
            for (const std::string& text : {line + "\n\n" + table, table + "\n\n" + line}) {
                INFO(text);
                CHECK(outcome(read_table(text)) == "a=8 b=6 c=9 d=5");
            }
        }
    }
}

TEST_CASE("tables stand side by side, or run across in several rows") {
    const std::string rows = "char,a,b,c,f\nbooks,8,6,9,1\nletters,5,2,7,3\nmail,4,4,1,2";
    check_samples({
        {"A\t8\tfox\t6\ncat\t9\tdog\t4", "A=8 fox=6 cat=9 dog=4", "joined_columns"},
        {rows, "a=8 b=6 c=9 f=1", "chose_column"},
        {rows, "a=5 b=2 c=7 f=3", "", {.column = "letters"}},
        {"letter a b c\n2019 8 6 9\n2020 5 2 7", "a=8 b=6 c=9", "chose_column chose_header"},
        {"word,A,B,C,D\nthe,8,6,9,1\nof,5,2,7,3", "the=8 of=5", "chose_column"},
    });
}

} // namespace huffviz::input::test
