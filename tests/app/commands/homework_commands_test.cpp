#include "homework/homework_file.hpp"
#include "support/command.hpp"
#include "support/scratch.hpp"
#include "zip/zip_files.hpp"

#include <doctest/doctest.h>
#include <nlohmann/json.hpp>

#include <cstddef>
#include <filesystem>
#include <string>

using namespace huffviz;

namespace {

/// A homework that is set for three students.
struct SetHomework {
    test::Scratch scratch;
    std::string roster = scratch.write("class.csv", "id,name\n007,\"Bond, James\"\n../x,=1+1\n202400000001,张三\n");
    std::string file = scratch / "hw/homework.huffviz";
    test::Outcome assigned =
        test::run({"assign", roster, "-o", scratch / "hw", "--seed", "5", "--questions", "cost,codewords", "--json"});

    /// What `huffviz code --json` says of a student's table.
    nlohmann::json solved(std::size_t student, const std::string& left = "lighter") const {
        const nlohmann::json report = nlohmann::json::parse(assigned.out);
        std::string table;
        for (const nlohmann::json& row : report["students"][student]["table"]) {
            table += row[0].get<std::string>() + ":" + row[1].get<std::string>() + " ";
        }
        return nlohmann::json::parse(test::run({"code", "--table", table, "--left", left, "--json"}).out);
    }
};

} // namespace

TEST_CASE_FIXTURE(SetHomework, "assign leaves sheets, a key and a homework that gives nothing away") {
    REQUIRE(assigned.status == 0);
    for (const char* sheet : {"questions.pdf", "students/007.pdf", "students/%2E.%2Fx.pdf"}) {
        CHECK(test::read_all(scratch / "hw" + "/" + sheet).starts_with("%PDF"));
    }
    CHECK(test::read_all(scratch / "hw/answers.csv") == "\uFEFFid,name,codewords,cost\r\n"
                                                        "\"=\"\"007\"\"\",\"Bond, James\",,\r\n"
                                                        "\"=\"\"../x\"\"\",\"=\"\"=1+1\"\"\",,\r\n"
                                                        "\"=\"\"202400000001\"\"\",张三,,\r\n");
    CHECK(test::contains(test::read_all(scratch / "hw/key.csv"), "," + solved(0)["cost"].get<std::string>() + "\r\n"));
    CHECK_FALSE(test::contains(test::read_all(file), "007"));

    const test::Outcome alone =
        test::run({"assign", "-", "-o", scratch / "one.zip", "--seed", "5", "--questions", "wpl", "--json"}, "007\n");
    CHECK(nlohmann::json::parse(alone.out)["students"][0]["table"] ==
          nlohmann::json::parse(assigned.out)["students"][0]["table"]);
    CHECK(unzipped(test::read_all(scratch / "one.zip"), 1U << 24U).value().size() == 5);
}

TEST_CASE_FIXTURE(SetHomework, "mark takes any optimal code, from tables and from handed-in files") {
    std::string mirrored;
    const nlohmann::json other_code = solved(0, "heavier");
    for (const nlohmann::json& symbol : other_code["symbols"]) {
        mirrored += symbol["symbol"].get<std::string>() + "=" + symbol["code"].get<std::string>() + " ";
    }
    const std::string total = other_code["total"];
    const std::string form = scratch.write("form.csv", "id,codewords,cost\n007," + mirrored + "," + total + "\n");
    std::filesystem::create_directory(scratch / "in");
    ui::HomeworkFile handed = ui::read_homework_file(test::read_all(file)).value();
    handed.hand_in = {{"202400000001"}, {{Topic::cost, solved(2)["cost"]}, {Topic::codewords, "?"}}};
    scratch.write("in/a.huffviz", ui::write_homework_file(handed));
    ++handed.homework.recipe.seed;
    scratch.write("in/b.huffviz", ui::write_homework_file(handed));
    scratch.write("in/photo.jpg", std::string("\xFF\xD8\xFF\0\0", 5));

    const test::Outcome marked = test::run({"mark", file, form, scratch / "in", "-o", scratch / "marks.csv", "--json"});
    REQUIRE(marked.status == 0);
    const nlohmann::json report = nlohmann::json::parse(marked.out);
    REQUIRE(report["students"].size() == 2);
    CHECK(report["students"][0]["questions"]["codewords"]["right"] == true);
    CHECK(test::contains(report["students"][0]["questions"]["cost"]["feedback"].get<std::string>(), "root’s weight"));
    CHECK(report["students"][1]["score"] == 1);
    CHECK(report["students"][1]["out_of"] == 2);
    for (const char* listed : {"b.huffviz", "photo.jpg", "../x: Handed in nothing", "could not be read"}) {
        CHECK_MESSAGE(test::contains(marked.err, listed), listed);
    }
    const std::string marks = test::read_all(scratch / "marks.csv");
    CHECK(test::contains(marks, "\"Bond, James\",1,2,1,0,"));
    CHECK(test::contains(marks, "1+1\"\"\",,2,,,,Handed in nothing."));
    CHECK(test::contains(marks, "张三,1,2,,1,"));
}

TEST_CASE_FIXTURE(SetHomework, "neither command destroys answers") {
    const std::string answers = scratch.write("hw/answers.csv", "id,cost\n007,12\n");
    CHECK(test::run({"assign", roster, "-o", scratch / "hw"}).status == 1);
    CHECK(test::run({"mark", file, answers, "-o", answers}).status == 1);
    CHECK(test::read_all(answers) == "id,cost\n007,12\n");
    CHECK(test::run({"assign", roster, "-o", scratch / "new", "--questions", "essay"}).status == 2);
    CHECK(test::contains(test::run({"assign", "-", "-o", scratch / "new"}, "id\n1\n1\n").err, "Row 3 repeats"));
    CHECK_FALSE(std::filesystem::exists(scratch / "new"));
}
