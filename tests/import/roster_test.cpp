#include "import/saving.hpp"
#include "roster/answer_table.hpp"
#include "roster/roster.hpp"

#include <doctest/doctest.h>

#include <map>
#include <string>
#include <vector>

using namespace huffviz;

namespace {

/// "id=name|id=name", or the error's key and facts.
std::string roster_line(const std::string& bytes) {
    const Result<Roster> roster = read_roster(bytes);
    std::string line = roster ? "" : roster.error().key;
    for (const Fact& fact : roster ? std::vector<Fact>() : roster.error().facts) {
        line += " " + fact.name + "=" + fact.value;
    }
    for (const Student& student : roster.value_or(Roster())) {
        line += (line.empty() ? "" : "|") + student.id + "=" + student.name;
    }
    return line;
}

} // namespace

TEST_CASE("a roster is read as registrars export it") {
    const std::string chinese =
        "2024级数据结构选课名单\n序号,学号,姓名,班级\n1,00123,张三,计科1班\n2,00124,欧阳修文,计科2班\n合计：2人\n";
    for (const char* encoding : {"UTF-8", "GB18030", "UTF-16"}) {
        CHECK(roster_line(input::test::encoded(chinese, encoding)) == "00123=张三|00124=欧阳修文");
    }
    CHECK(roster_line("id,name\r\n007,\"Bond, James\"\r\n008,=1+1\r\n") == "007=Bond, James|008==1+1");
    CHECK(roster_line("First name;Surname;ID number\nAda;King;0042\n") == "0042=Ada King");
    CHECK(roster_line("Student,ID,SIS User ID\nPoints Possible,,\n\"Lee, Al\",5,s001\n") == "s001=Lee, Al");
    CHECK(roster_line("id,name\n\"=\"\"007\"\"\",Al\n'008,Bo\n") == "007=Al|008=Bo");
    CHECK(roster_line("<table><tr><th>学号<th>姓名<tr><td>01<td>李四</table>") == "01=李四");
}

TEST_CASE("a roster may be a plain list") {
    CHECK(roster_line("007\n008\n\n009") == "007=|008=|009=");
    CHECK(roster_line("1. 2024001 Ada King\n2. 2024002 Al\n") == "2024001=Ada King|2024002=Al");
    CHECK(roster_line("张三　2024001\n李四 2024002\n") == "2024001=张三|2024002=李四");
    CHECK(roster_line("alice\nbob\n") == "alice=|bob=");
    CHECK(roster_line("1,2024001,Al\n2,2024002,Bo\n") == "2024001=Al|2024002=Bo");
}

TEST_CASE("a missing, repeated or rounded id is an error that names its row") {
    CHECK(roster_line("Class 1\nid,name\n01,Al\n\n,Bo\n") == "homework.roster_no_id row=5 id=");
    CHECK(roster_line("id,name\na1,Al\nb2,Bo\nA1,Cy\n") == "homework.roster_repeated row=4 id=A1 first=2");
    CHECK(roster_line("id,name\n2.02401E+11,Al\n") == "homework.roster_rounded_id row=2 id=2.02401E+11");
    CHECK(roster_line("id,name\n") == "homework.roster_empty");
    CHECK(roster_line("") == "homework.roster_empty");
}

TEST_CASE("an online form's table is read by the words of its headings") {
    const Homework homework{.topics = {Topic::build, Topic::codewords, Topic::cost}};
    Collected found;
    REQUIRE(read_answer_table("ID,Timestamp,Your student ID,What is the cost of the tree?,2. Your codewords,Q1\n"
                              "1,9:00,007,224,\"a=0, b=1\",\"1+2\n3+4\"\n"
                              "2,9:05,,1,1,1\n"
                              "3,9:10,008,224,a=0, b=1,1+2\n",
                              "form.csv", "", homework, found));
    REQUIRE(found.hand_ins.size() == 1);
    CHECK(found.hand_ins[0].student.id == "007");
    CHECK(found.hand_ins[0].answers == std::map<Topic, std::string>{{Topic::build, "1+2\n3+4"},
                                                                    {Topic::codewords, "a=0, b=1"},
                                                                    {Topic::cost, "224"}});
    REQUIRE(found.irregularities.size() == 2);
    CHECK(found.irregularities[0].notice.key == "homework.row_without_id");
    CHECK(found.irregularities[1].notice.key == "homework.row_too_wide");
    CHECK(found.irregularities[1].whence.row == 4);
}
