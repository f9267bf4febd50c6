#include "base/unicode.hpp"
#include "reading.hpp"

#include <string>

namespace huffviz::input::test {

constexpr const char* abc = "a=45 b=13 c=12";

TEST_CASE("a table is read whatever separates its cells") {
    check_samples({
        {"a,45\nb,13\nc,12", abc},
        {"symbol;weight\r\na;45\r\nb;13\r\nc;12\r\n", abc},
        {"a\t45\rb\t13\rc\t12\r", abc},
        {"a\t\t45\nb\t13\nc \t 12", abc},
        {"  a    45\n  b    13\n  c    12\n", abc},
        {"\"a\", \"45\"\n\"b\", \"13\"\n\"c\", \"12\"", abc},
        {"sep=;\na;45;\nb;13;\nc;12;\n;;\n", abc},
        {"a: 45\nb: 13\nc: 12", abc},
        {"a = 45\nb = 13\nc = 12", abc},
        {"a -> 45\nb -> 13\nc -> 12", abc},
        {"a - 45\nb - 13\nc - 12", abc},
        {"- a: 45\n- b: 13\n- c: 12", abc},
        {"a:\t45,\nb:\t13,\nc:\t12", abc},
        {"a，４５\nb，１３\nc，１２", abc},
        {"a　45\nb　13\nc　12", abc},
        {"Character: a, Frequency: 45\nCharacter: b, Frequency: 13\nCharacter: c, Frequency: 12", abc},
        {"'a' appears 45 times\n'b' appears 13 times\n'c' appears 12 times", abc},
        {"a：45次\nb：13次\nc：12次", abc},
        {"     45 a\n     13 b\n     12 c\n", abc},
        {"count,letter\n45,a\n13,b\n12,c", abc},
        {"| Symbol | Weight |\n|---|--:|\n| `a` | 45 |\n| **b** | 13 |\n| c | 12 |", abc},
        {"+---+----+\n| a | 45 |\n| b | 13 |\n| c | 12 |\n+---+----+", abc},
        {"a & 45 \\\\\n\\hline\nb & 13 \\\\\nc & 12 \\\\", abc},
        {"\x1B[1ma\x1B[0m,45\n\xEF\xBB\xBF"
         "b,13\nc,12",
         abc},
    });
}

TEST_CASE("pairs may share a line") {
    check_samples({
        {"a:45 b:13 c:12", abc},
        {"a=45,b=13,c=12", abc},
        {"a : 45; b : 13; c : 12;", abc},
        {"a：45，b：13、c：12。", abc},
        {"a:45 b:13\nc:12", abc},
        {"a 45 b 13 c 12", abc},
        {"a,45,b,13,c,12", abc},
        {"a,45 b,13 c,12", abc},
        {"a 45, b 13, c 12", abc},
        {"a - 45, b - 13, c - 12", abc, "chose_dash"},
        {"a(45) b(13) c(12)", abc},
        {"(a,45), (b,13), (c,12)", abc},
        {"P(a)=45, P(b)=13, P(c)=12", abc},
        {"{a=45, b=13, c=12}", abc},
        {"Counts: a:45 b:13 c:12", abc},
        {"1:45,2:13,3:12", "1=45 2=13 3=12"},
        {"a:1 ,:2 ::3  :4 =:5", "a=1 ,=2 :=3  =4 ==5"},
        {"{ =5, a=2, ,=1}", " =5 a=2 ,=1"},
        {"the:5 of:3 new york:2", "the=5 of=3 new york=2"},
        {"a:5", "a=5"},
        {"a 5", "a=5"},
        {"3\na 45 b 13 c 12", abc, "left_count"},
        {"a-45 b-13 c-12", abc, "chose_dash"},
        {"a–45\nb–13\nc–12", abc, "chose_dash"},
        {"a-0,75\nb-0,25", "a=0.75 b=0.25", "chose_dash chose_number"},
        {"b-52,5\nf-16,7", "b-52=5 f-16=7"},
        {"b-52 5\nf-16 7", "b-52=5 f-16=7"},
        {"a-4 b-x c-2", "input.not_a_table"},
    });
}

TEST_CASE("a table may run across, in blocks, or come one cell a line") {
    check_samples({
        {"a b c\n45 13 12", abc},
        {"a,b,c\n45,13,12", abc},
        {"\ta\tb\tc\nFrequency\t45\t13\t12", abc},
        {"  a b c\nFrequency 45 13 12", abc},
        {"字符 a b c\n45 13 12", abc},
        {"字符：a、b、c\n权值：45、13、12", abc},
        {"Symbols: a,b,c\nWeights: 45,13,12", abc},
        {"字符：a,b,c\n频率：45,13,12\n编码：0,10,11", abc, "left_lines"},
        {"X = a,b,c\nP = 45,13,12", abc},
        {"Merkit a,b,c\nPainot 45,13,12", abc},
        {"name,old,new\nitem 1,5,3\nitem 2,4,9", "item 1=5 item 2=4", "chose_column"},
        {"字 的 是\n5 3 2", "字=5 的=3 是=2"},
        {"a b 1 , 7 ;\n9 8 7 6 5 4", "a=9 b=8 1=7 ,=6 7=5 ;=4"},
        {"x a b c\np 45 13 12", abc},
        {"Letter  a  b  c\nFrequency (in thousands)  45  13  12", abc},
        {"字符 a b\n频度 45 13\n\n字符 c\n频度 12", abc},
        {"a b\n45 13\nc\n12", abc},
        {"字符 a b c 合计\n频度 45 13 12 70", abc, "left_total"},
        {"Char a b c\nCode 0 10 11\nFreq 45 13 12", abc, "chose_column"},
        {"Symbol 1 2 3\nProbability 0.5 0.3 0.2", "1=0.5 2=0.3 3=0.2"},
        {"the of and\n5 3 2", "the=5 of=3 and=2"},
        {"a\nb\nc\n45\n13\n12", abc},
        {"a\n45\nb\n13\nc\n12", abc},
        {"Letter\nCount\na\n45\nb\n13\nc\n12", abc},
        {"Letter\nCount\nCode\na\n45\n0\nb\n13\n10\nc\n12\n11", abc, "chose_column"},
        {"字符\na\nb\n频度\n45\n13\n字符\nc\n频度\n12", abc, "left_lines"},
        {"Symbol\n1\n2\n3\nWeight\n45\n13\n12", "1=45 2=13 3=12"},
        {"a b c 45 13 12", abc},
        {"Letter,Count,Letter,Count\na,45,c,12\nb,13,,", abc, "joined_columns"},
        {"a 1 b 2\nc 3 d 4\ne 5", "a=1 b=2 c=3 d=4 e=5"},
        {"Letter;French;German;Dutch\na;1;2;3\nb;4;5;6", "a=1 b=4", "chose_column"},
    });
}

TEST_CASE("JSON and Python data are read") {
    check_samples({
        {R"({"a": 45, "b": 13, "c": 12})", abc},
        {R"([["a", 45], ["b", 13], ["c", "12"]])", abc},
        {R"([{"n": 45, "s": "a"}, {"s": "b", "n": 13}, {"s": "c", "n": 12}])", abc},
        {R"([{"Char": 97, "Freq": 5}, {"Char": 98, "Freq": 3}])", "97=5 98=3"},
        {R"([{"a": 45}, {"b": 13}, {"c": 12}])", abc},
        {R"({"a": {"count": 45}, "b": {"count": 13}, "c": {"count": 12}})", abc},
        {R"({"symbols": ["a", "b", "c"], "weights": [45, 13, 12]})", abc},
        {R"({"title": "x", "meta": {"v": 1}, "counts": {"a": 45, "b": 13, "c": 12}})", abc, "left_field"},
        {"{\"char\": \"a\", \"n\": 45}\n{\"char\": \"b\", \"n\": 13}\n{\"char\": \"c\", \"n\": 12}", abc},
        {"{'a': Fraction(1, 3), 'b': np.int64(2)}", "a=1/3 b=2"},
        {"dict(a=45, b=13, c=12)", abc},
        {"Counter({'a': 45, 'b': 13, 'c': 12})", abc},
        {"```python\nfreq = {\n  'a': 45,  # most\n  'b': 13,\n  'c': 12,\n}\n```", abc, "left_lines"},
        {"[('a', 45), ('b', 13), ('c', 12)]", abc},
        {"(45, 'a')\n(13, 'b')\n(12, 'c')", abc},
        {"char arr[] = {'a', 'b', 'c'};\nint freq[] = {45, 13, 12};", abc},
        {"defaultdict(<class 'int'>, {'a': 45, 'b': 13, 'c': 12})", abc},
        {R"({"\ud83d\ude00": 2, "\n": 1, "\"": 3, "1": 0.10000000000000000001})",
         "😀=2 \n=1 \"=3 1=0.10000000000000000001"},
        {R"({"1": 5, "2": 3})", "1=5 2=3"},
        {R"([["a", 5]])", "a=5"},
        {R"({"a": 45, "b": null, "c": 12})", "table.not_a_number@1"},
        {R"({"a": 45, "b": [1, 2], "c": 12})", "input.left_over@1"},
        {"{\"a\": 45,\n\"b\": 13", "input.unclosed@1"},
        {"{\"a\": 45\n\"b\": 13}", "a=45 b=13"},
        {std::string(33, '[') + "1" + std::string(33, ']'), "input.too_deep@1"},
        {std::string(32, '[') + "1, 2" + std::string(32, ']'), "A=1 B=2"},
    });
}

TEST_CASE("weights alone get names, and digits may be symbols") {
    const std::string named = "A=45 B=13 C=12";
    check_samples({
        {"45 13 12", named},
        {"45,13,12", named},
        {"45\n13\n12\n", named},
        {"weight\n45\n13\n12\n", named},
        {"w = {45, 13, 12}", named},
        {"权值：45、13、12", named},
        {"[45,\n 13, 12]", named},
        {"5 29", "A=5 B=29"},
        {"它们的权值为45,13,12", named, "read_weights"},
        {"3\n45 13 12", named, "left_count"},
        {"4\n5\n6\n7\n8", "A=4 B=5 C=6 D=7 E=8", "kept_length"},
        {"[1] 45 13 12", named},
        {"5,,3", "input.only_numbers"},
        {"7", "A=7"},
        {"0,5 0,25 0,25", "A=0.5 B=0.25 C=0.25", "chose_number"},
        {"0,4\n0,35\n0,25", "A=0.4 B=0.35 C=0.25", "chose_number"},
        {"1/2, 1/4, 1/4", "A=1/2 B=1/4 C=1/4"},
        {"1,10\n2,12\n3,16", "1=10 2=12 3=16", "chose_symbols"},
        {"     12 0\n     40 1\n      7 2", "0=12 1=40 2=7", "chose_symbols"},
        {"digit,count\n7,10\n2,12", "7=10 2=12"},
        {"0,4\n1,3\n2,2\na,1", "0=4 1=3 2=2 a=1"},
        {"5 29 7\n14 23 3\n8 9 11", "input.only_numbers"},
        {"5 29 7\n14 23 3", "A=29 B=23", "", {.column = "2"}},
        {"45 13 x 12", "input.left_over@1"},
    });
}

TEST_CASE("what surrounds the data is left out, with a note") {
    check_samples({
        {"Letter frequencies\n\nsymbol,weight\na,45\nb,13\n\nc,12\nSource: a book, 2020", abc,
         "left_lines left_remark"},
        {"Exported,2024-01-05\nRows,3\n\nsymbol,weight\na,45\nb,13\nc,12", abc, "left_lines left_count"},
        {"Table 1\na 45\nb 13\nc 12\nEntropy 1.3", abc, "left_lines left_remark"},
        {"Letter frequency table\nLetter Relative frequency\na 45\nb 13\nc 12", abc, "left_lines"},
        {"# made in,2024\na,45\n# rare ones\nb,13\nc,12", abc, "left_lines"},
        {"/* counts\nof 2024 */\na 45\nb 13\nc 12", abc, "left_lines"},
        {"Here are 3 letters:\n\n| x | n |\n|--|--|\n| a | 45 |\n| b | 13 |\n| c | 12 |\n\nEnjoy them.", abc,
         "left_lines"},
        {"```csv\na,45\nb,13\nc,12\n```", abc},
        {"3\na 45\nb 13\nc 12", abc, "left_count"},
        {"a,45\nb,13\nSubtotal,58\nc,12", abc, "left_total"},
        {"字符 a b c\n权值 45 13 12\n求 WPL 和 3 个编码", abc, "left_lines"},
        {"Merkki;Lukumäärä\na;45\nb;13\nc;12", abc},
        {"symbol,weight\n,(times)\na,45\nb,13\nc,12", abc, "left_lines"},
        {",0\na,45\nb,13\nc,12", abc},
        {"Letter,2019\na,45\nb,13\nc,12", abc, "chose_header"},
        {"a,45\nb,13\nc,12\n合计,70", abc, "left_total"},
        {"a,45\nb,13\nc,12\n,70", abc, "left_total"},
        {"a,45\nb,13\nc,12\nYhteensä,70", abc, "left_total"},
        {"Total,100\na,45\nb,13\nc,12", abc, "left_other_total"},
        {"a,1\nb,1\nc,2\nd,4", "a=1 b=1 c=2 d=4"},
        {"a,3\nb,3\nc,3\nd,3\ne,3\nf,2\nX,17", "a=3 b=3 c=3 d=3 e=3 f=2 X=17", "kept_odd"},
        {"the,9\ntotal,4\nsum,3", "the=9 total=4 sum=3", "kept_odd"},
        {"Frequencies:\na: 45\nb: 13\nc: 12\n\nCodes:\na: 0\nb: 10\nc: 11", abc, "left_lines left_again"},
        {"Sana,Määrä\nja,5\non,3", "ja=5 on=3", "chose_header"},
        {"a,45\nz,0\nb,13\nc,12", "a=45 z=0 b=13 c=12", "zero_rows"},
    });
}

TEST_CASE("the weights are told from ranks, running totals and codewords") {
    check_samples({
        {"1,a,45\n2,b,13\n3,c,12", abc, "chose_column"},
        {"1. a: 45\n2. b: 13\n3. c: 12", abc, "chose_column"},
        {"b,2,13\na,1,45\nc,3,12", "b=13 a=45 c=12", "chose_column"},
        {"a 64.3 45\nb 82.9 13\nc 100 12", abc, "chose_column"},
        {"a 0 1 45\nb 10 2 13\nc 11 2 12", abc, "chose_column"},
        {"a 97 45\nb 98 13\nc 99 12", abc, "chose_column"},
        {"a: 45 (64%)\nb: 13 (19%)\nc: 12 (17%)", abc, "chose_column"},
        {"序号,字,累计频率,频率\n1,a,45,45\n2,b,58,13\n3,c,70,12", abc, "chose_column"},
        {"1 the 500 det\n2 of 300 prep", "the=500 of=300", "chose_symbols chose_column"},
        {"sym,en,de\na,1,45\nb,7,13\nc,9,12", abc, "", {.column = "DE"}},
        {"a,x,5\nb,y,6", "x=5 y=6", "", {.symbol_column = "2"}},
        {"Letter,Count,,Letter,Share\na,1,,b,5\nb,2,,a,6", "b=5 a=6", "", {.column = "Share"}},
        {"a,45\nb,13", "input.no_such_column", "", {.column = "3"}},
        {"a,00\nb,01\nc,1", "input.not_weights"},
        {"a,0\nb,10\nc,11", "input.not_weights"},
        {"letter,rank\na,1\nb,2", "input.not_weights"},
        {"letter,rank\na,1\nb,2", "a=1 b=2", "", {.column = "rank"}},
    });
}

TEST_CASE("numbers are read in any country's notation") {
    check_samples({
        {"a;0,5\nb;0,25", "a=0.5 b=0.25", "chose_number"},
        {"a 0,5\nb 1,250", "a=0.5 b=1.250", "chose_number"},
        {"a:0,5 b:0,25", "a=0.5 b=0.25", "chose_number"},
        {"a;1.234,5\nb;1.000", "a=1234.5 b=1000", "chose_number"},
        {"a\t1,234\nb\t900", "a=1234 b=900", "chose_number"},
        {"a\t62,702\nb\t37,298", "a=62.702 b=37.298", "chose_number"},
        {"a,1 234 567\nb,1'000", "a=1234567 b=1000", "chose_number"},
        {"a\t1.234.567\nb\t900", "a=1234567 b=900", "chose_number"},
        {"a,1.234\nb,5.678", "a=1.234 b=5.678"},
        {"a,12.7 %\nb,1e-3%", "a=12.7% b=1e-3%"},
        {"a 12.7 %\nb 9 %", "a=12.7% b=9%"},
        {"a,½\nb,1/3", "a=1/2 b=1/3"},
        {"a,50%\nb,0.25", "a=50% b=0.25", "mixed_percent"},
        {"a;1.234\nb;900", "input.unsure_number@1"},
        {"a;1.234\nb;900", "a=1234 b=900", "", {.decimal_mark = DecimalMark::comma}},
        {"a;0,5\nb;900", "input.other_mark@1", "", {.decimal_mark = DecimalMark::point}},
        {"a,900\nb,1,200\nc,5", "a=900 b=1200 c=5", "chose_number"},
        {"symbol,weight\na,0,5\nb,0,25", "a=0.5 b=0.25", "chose_number"},
        {"a 900\nb 1 200\nc 5", "input.ragged@2"},
    });
}

TEST_CASE("any character can be a symbol") {
    check_samples({
        {"a,1\n,,2\n\",3\n ,4\n#,5\n',6\n\"x\",7", "a=1 ,=2 \"=3  =4 #=5 '=6 x=7"},
        {"\"\"\"\",1\n\",\",2\n\"\n\",3\n\"\\\",4\n\"\r\",5", "\"=1 ,=2 \n=3 \\=4 \r=5"},
        {"''': 1\n'\\n': 2\n' ': 3\n':': 4\n'\\'x': 5", "'=1 \n=2  =3 :=4 'x=5"},
        {"a\t1\n\t\t2\n，\t3", "a=1 \t=2 ，=3"},
        {"a: 1\n : 2\n\n: 3", "a=1  =2 \n=3", "chose_newline"},
        {"  7\n# 2\n% 3\n\" 4\na 5", " =7 #=2 %=3 \"=4 a=5"},
        {"   9  \n   5 e\n   3 1\n   2 #", " =9 e=5 1=3 #=2"},
        {"space,1\n换行,2\n<tab>,3\nU+00E9,4\na,5", " =1 \n=2 \t=3 é=4 a=5"},
        {"| a | 1 |\n| \\| | 2 |\n| ␣ | 3 |", "a=1 |=2  =3"},
        {R"("=""007""","=""1/3""")"
         "\n"
         R"(="a""b",2)",
         "007=1/3 a\"b=2"},
        {"time,5\nspace,3\nand,2", "time=5 space=3 and=2"},
        {"of the 5\nin a 3\nto be 2", "of the=5 in a=3 to be=2"},
        {"  5 new york\n  3 said,\n  2 rome", "new york=5 said,=3 rome=2", "kept_whole"},
        {"👨‍👩‍👧:3 e\u0301:2 𠮷:1", "👨‍👩‍👧=3 é=2 𠮷=1"},
    });
}

TEST_CASE("a list of words may start with many single characters") {
    std::string text;
    for (int i = 0; i < 1000; ++i) {
        text += (i < 300 ? to_utf8(static_cast<char32_t>(0x4E00 + i)) : "w" + std::to_string(i)) + " 9\n";
        text += i == 500 ? "总数 7\n空白 6\n" : "";
    }
    CHECK(outcome(read_table(text, {})).find("总数=7 空白=6") != std::string::npos);
}

TEST_CASE("a bad row is an error wherever it stands") {
    check_samples({
        {"a,many\nb,13\nc,12", "table.not_a_number@1"},
        {"a,45\nb,many\nc,12", "table.not_a_number@2"},
        {"a,45\nb,13\nc,many", "table.not_a_number@3"},
        {"a,45\nb,13\n\nc,", "table.no_weight@4"},
        {"a,45\nb\nc,12", "table.no_weight@2"},
        {"a b c\n45 13 12\nd e", "table.no_weight@3"},
        {"a,45\n,13\nc,12", "table.no_symbol@2"},
        {"a: 4\nb: about 3\nc: 2", "table.not_a_number@2"},
        {"a 4\nb about 3\nc 2", "table.not_a_number@2"},
        {"a 4\nb 3 million\nc 2", "input.ragged@2"},
        {"word,count\nthe,many\nof,3", "table.not_a_number@2"},
        {"the,n/a\nof,3\nand,2", "table.not_a_number@1"},
        {"the,5\nof,3\nand,few", "table.not_a_number@3"},
        {"1,5\n2,x\n3,4", "table.not_a_number@2"},
        {"a:4 b:x c:2", "table.not_a_number@1"},
        {"a:4 b:-3", "table.negative@1"},
        {"a:4 b c:2", "table.no_weight@1"},
        {"a:4 b:3 c", "table.no_weight@1"},
        {"the:many of:3 and:2", "table.not_a_number@1"},
        {"Symbol\na\nb\nc\nd\ne\nWeight\n26\nmany\n59\n33\n18", "table.not_a_number@9"},
        {"字符 的 是 ， 我\n频度 54 35 20 many", "table.not_a_number@2"},
        {"a:x b:3", "table.not_a_number@1"},
        {"a:1 a:2", "table.duplicate@1"},
        {"a b c d\n1 2 3", "table.no_weight@1"},
        {"字符 A B\n频度 186 64 13", "table.no_symbol@2"},
        {"a b c\n1 x 3", "table.not_a_number@2"},
        {"symbol,weight\na,many", "table.not_a_number@2"},
        {"a:many", "table.not_a_number@1"},
        {"symbol,weight\n", "table.empty"},
        {" \n\n", "table.empty"},
        {"a;5;7;0\nb;;8;10\nc;2;9;11", "table.no_weight@2"},
        {"a 5 7 0\nb   8 10\nc 2 9 11", "input.ragged@2"},
        {"The quick brown fox.\nIn 1999 we had 3 dogs\nand 4 cats", "input.not_a_table"},
        {"hello world", "input.not_a_table"},
        {"I have 3 apples", "input.not_a_table"},
        {"Chapter 1\nIt was a dark night.\nNobody came.", "input.not_a_table"},
    });
}

} // namespace huffviz::input::test
