// NOLINTBEGIN(bugprone-suspicious-missing-comma): a long printout takes several lines.
#include "code/typed_code.hpp"
#include "diagnosis/judgement.hpp"
#include "import/work/read_work.hpp"
#include "support/tables.hpp"

#include <doctest/doctest.h>

#include <string>
#include <vector>

using namespace huffviz;

namespace {

/// The code that is read, or the key of the error.
std::string work_read(const std::string& text, const Table* table) {
    const Result<Work> work = read_work(text, table);
    return work ? spell_code(work->table, work->code) : work.error().key;
}

/// Each symbol with its weight, if it has one, and its codeword.
std::string work_alone(const std::string& text) {
    const Result<Work> work = read_work(text, nullptr);
    std::string all = work ? "" : work.error().key;
    for (SymbolIndex i = 0; work && i < work->table.size(); ++i) {
        all += work->table.symbols[i] + (work->weighed ? ":" + work->table.text(work->table.weights[i]) : "") + "=" +
               work->code[i] + ";";
    }
    return all;
}

std::string wrong_cell_of(const std::string& rows) {
    const Table table = test::table("a:5 b:2 c:3 d:9");
    const Judgement judged = judge(read_work(rows, &table).value(), {});
    const Mistake* const cell = find_slip(judged.diagnosis, Slip::wrong_cell);
    return cell == nullptr ? "" : std::to_string(*cell->row) + " " + cell->column;
}

const std::vector<std::string> printouts_without_weights{
    "a 0\nb 11\nc 101\nd 100",
    "Huffman codes:\r\n'a' -> 0\r\n'b' -> 11\r\n'c' -> 101\r\n'd' -> 100\r\nWPL = 101\r\n",
    "{'a': '0', 'b': '11', 'c': '101', 'd': '100'}",
    "{\n  \"a\": \"0\",\n  \"b\": \"11\",\n  \"c\": \"101\",\n  \"d\": \"100\"\n}",
    R"({"codes": {"a": "0", "b": "11", "c": "101", "d": "100"}})",
    "Codes: {a=0, b=11, c=101, d=100}",
    "map[a:0 b:11 c:101 d:100]",
    "[('a', '0'), ('b', '11'), ('c', '101'), ('d', '100')]",
    "a的编码为0\nb的编码为11\nc的编码为101\nd的编码为100",
    "字符a的哈夫曼编码是：0\n字符b的哈夫曼编码是：11\n字符c的哈夫曼编码是：101\n字符d的哈夫曼编码是：100",
    "97: 'a' => 0\n98: 'b' => 11\n99: 'c' => 101\n100: 'd' => 100",
    "The code for a is 0.\nThe code for b is 11.\nThe code for c is 101.\nThe code for d is 100.",
    "a 0 b 11 c 101 d 100",
    "a-0, b-11, c-101, d-100",
    "0 a\n11 b\n101 c\n100 d",
    "a: 0\nb: 1 1\nc: 1 0 1\nd: 1 0 0",
    "{'a': [0], 'b': [1, 1], 'c': [1, 0, 1], 'd': [1, 0, 0]}",
    "a 0b0\nb 0b11\nc 0b101\nd 0b100",
    "symbol a b c d\ncode 0 11 101 100",
    "a: 0\nb: 11\nc: 101\nd: 100\nEncoded string:\n011101100\nDecoded: abcd",
};

const std::vector<std::string> printouts_with_weights{
    "char\tfreq\tcode\na\t10\t0\nb\t4\t11\nc\t2\t101\nd\t1\t100",
    "a,10,0\nb,4,11\nc,2,101\nd,1,100",
    "a (10): 0\nb (4): 11\nc (2): 101\nd (1): 100",
    "| Char | Huffman code | Count |\n|---|---|---|\n| a | 0 | 10 |\n| b | 11 | 4 |\n| c | 101 | 2 |\n| d | 100 | 1 |",
    "1 a 10 0 1\n2 b 4 11 2\n3 c 2 101 3\n4 d 1 100 3",
    "字符:a 权值:10 编码:0\n字符:b 权值:4 编码:11\n字符:c 权值:2 编码:101\n字符:d 权值:1 编码:100",
    R"([{"symbol": "a", "weight": 10, "code": "0"}, {"symbol": "b", "weight": 4, "code": "11"},
        {"symbol": "c", "weight": 2, "code": "101"}, {"symbol": "d", "weight": 1, "code": "100"}])",
    "Frequencies:\na: 10\nb: 4\nc: 2\nd: 1\nCodes:\na: 0\nb: 11\nc: 101\nd: 100",
    "{'a': 10, 'b': 4, 'c': 2, 'd': 1}\n{'a': '0', 'b': '11', 'c': '101', 'd': '100'}",
    "Huffman Codes are:\nChar: a, Freq: 10, Code: 0\nChar: b, Freq: 4, Code: 11\nChar: c, Freq: 2, Code: 101\n"
    "Char: d, Freq: 1, Code: 100",
    "Frequencies: {'a': 10, 'b': 4, 'c': 2, 'd': 1}\nCodes: {'d': '100', 'c': '101', 'b': '11', 'a': '0'}\nEncoded: "
    "0110",
    "请输入字符个数：4\n字符a的权值为10，编码为：0\n字符b的权值为4，编码为：11\n字符c的权值为2，编码为：101\n字符d的权"
    "值为1，编码为：100",
    "字符 a b c d\n权值 10 4 2 1\n编码 0 11 101 100",
    "i ch weight parent lchild rchild\n1 a 10 7 0 0\n2 b 4 6 0 0\n3 c 2 5 0 0\n4 d 1 5 0 0\n5 - 3 6 4 3\n6 - 7 7 5 "
    "2\n7 - 17 0 1 6",
};

} // namespace

TEST_CASE("a code is read as programs print it") {
    const Table table = test::table("a:10 b:4 c:2 d:1");
    for (const std::string& text : printouts_without_weights) {
        INFO(text);
        CHECK(work_read(text, &table) == "a=0, b=11, c=101, d=100");
        CHECK(work_alone(text) == "a=0;b=11;c=101;d=100;");
    }
    for (const std::string& text : printouts_with_weights) {
        INFO(text);
        CHECK(work_read(text, &table) == "a=0, b=11, c=101, d=100");
        CHECK(work_alone(text) == "a:10=0;b:4=11;c:2=101;d:1=100;");
    }
}

TEST_CASE("a symbol may go by its number, its weight or its place, and a tree may be in brackets") {
    const Table table = test::table("a:10 b:4 c:2 d:1");
    for (const char* text :
         {"97 0\n98 11\n99 101\n100 100",
          "0x61 0\n0x62 11\n0x63 101\n0x64 100",
          "A 0\nB 11\nC 101\nD 100",
          "权值为10的编码为0\n权值为4的编码为11\n权值为2的编码为101\n权值为1的编码为100",
          "HC[1]=0\nHC[2]=11\nHC[3]=101\nHC[4]=100",
          "Codes:\n0\n11\n101\n100",
          "['0', '11', '101', '100']",
          "97\n0\n98\n11\n99\n101\n100\n100",
          "(a:10,((d:1,c:2):3,b:4):7):17",
          "1 10 7 - -\n2 4 6 - -\n3 2 5 - -\n4 1 5 - -\n5 3 6 4 3\n6 7 7 5 2\n7 17 - 1 6\nWPL = 27\nDone",
          "(a, ((d, c), b))",
          "(a ((d c) b))",
          "Tree: ['a', [['d', 'c'], 'b']]",
          "(10, ((1, 2), 4))",
          "17(10,7(3(1,2),4))",
          "(17, (10, 'a'), (7, (3, (1, 'd'), (2, 'c')), (4, 'b')))",
          "(a:10, ((d:1, c:2), b:4))",
          "Node(Leaf(a), Node(Node(Leaf(d), Leaf(c)), Leaf(b)))",
          "10 6 -1 -1\n4 5 -1 -1\n2 4 -1 -1\n1 4 -1 -1\n3 5 3 2\n7 6 4 1\n17 -1 0 5",
          "10 0 0 6\n4 0 0 5\n2 0 0 4\n1 0 0 4\n3 3 2 5\n7 4 1 6\n17 0 5 0"}) {
        INFO(std::string(text));
        CHECK(work_read(text, &table) == "a=0, b=11, c=101, d=100");
    }
    CHECK(work_alone("(10, (1, 2))") == "A:10=0;B:1=10;C:2=11;");
}

TEST_CASE("symbols may be blanks, punctuation, digits or Chinese") {
    CHECK(work_alone(" : 00\n,: 01\n:: 100\n(: 101\n1: 110\n\n: 1110\na: 1111") ==
          ",=01;:=100;(=101;1=110;a=1111; =00;\n=1110;");
    CHECK(work_alone("' ' 3 00\n'\\n' 3 01\n',' 3 10\nEOF 1 11") == " :3=00;\n:3=01;,:3=10;EOF:1=11;");
    CHECK(work_alone("中的编码为0\n的的编码为10\n空格的编码为11") == "中=0;的=10; =11;");
}

TEST_CASE("lengths alone stand for their canonical code") {
    const Table table = test::table("a:10 b:4 c:2 d:1");
    for (const char* text : {"a 1\nb 2\nc 3\nd 3", "a=1,b=2,c=3,d=3", "1 2 3 3", "char length\na 1\nb 2\nc 3\nd 3"}) {
        CHECK(work_read(text, &table) == "a=0, b=10, c=110, d=111");
    }
    CHECK(read_lengths("x=1,y=1", nullptr)->code == Code{"0", "1"});
    CHECK(read_lengths("a=1,b=1,c=2", nullptr).error().key == "check.impossible_lengths");
}

TEST_CASE("what cannot be read is refused with the cause, and never judged in part") {
    const Table table = test::table("a:10 b:4 c:2 d:1");
    CHECK(work_read("a 0\nb 11\nc 101", &table) == "coding.no_codeword");
    CHECK(work_read("a 0\nb 11\nc 101\nx 100", &table) == "coding.code_symbol_unknown");
    CHECK(work_read("a 0\nb 11\nc 101\nd 102", &table) == "coding.codeword_digit");
    CHECK(work_alone("a 0\nb 11\n\nc 101\nd 102") == "coding.codeword_digit");
    CHECK(work_alone("a 45\nb 13\nc 12") == "check.no_code");
    CHECK(work_alone("Segmentation fault\n(core dumped)\n(sorry)") == "check.no_code");
}

TEST_CASE("the first wrong cell of HT is the first that a program would fill wrongly") {
    const std::string leaves = "1 5 6 0 0\n2 2 5 0 0\n3 3 5 0 0\n4 9 7 0 0\n";
    CHECK(wrong_cell_of(leaves + "5 5 6 2 3\n6 10 7 5 1\n7 19 0 4 6") == "");
    CHECK(wrong_cell_of(leaves + "5 6 6 2 3\n6 11 7 5 1\n7 20 0 4 6") == "5 weight");
    CHECK(wrong_cell_of(leaves + "5 5 7 2 3\n6 10 7 5 1\n7 19 0 4 6") == "5 parent");
    CHECK(wrong_cell_of(leaves + "5 5 6 2 3\n6 5 7 2 3\n7 5 0 2 3") == "6 lchild");
    CHECK(wrong_cell_of("1 5 6 0 0\n2 2 5 0 0\n3 3 5 0 0\n4 9 6 0 0\n5 5 7 2 3\n6 14 7 1 4\n7 19 0 5 6") == "6 rchild");
}
// NOLINTEND(bugprone-suspicious-missing-comma)
