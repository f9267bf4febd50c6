#include "roster/headings.hpp"

#include "import/cells/strings.hpp"

#include <algorithm>
#include <string>
#include <utility>

namespace huffviz {
namespace {

/// In lower case, without blanks or punctuation: "studentid" for "Student ID:".
std::string heading_key(std::string_view heading) {
    std::string key = id_key(heading);
    std::erase_if(key, [](char c) { return input::is_ascii(c) && !input::is_letter(c) && !input::is_digit(c); });
    return key;
}

/// A way to know a heading: it is one of these words, or has one in it, as a form's question does.
struct HeadingRule {
    enum class Match { whole, part };
    Match match;
    std::vector<std::string_view> words;

    [[nodiscard]] std::optional<std::size_t> column_in(const TextRow& row) const {
        for (const std::string_view word : words) {
            for (std::size_t column = 0; column < row.cells.size(); ++column) {
                const std::string key = heading_key(row[column]);
                if (match == Match::whole ? key == word : input::has(key, word)) {
                    return column;
                }
            }
        }
        return std::nullopt;
    }
};

/// The surest first. Forms number their responses under a bare "ID", so that comes after the student's.
const std::vector<HeadingRule>& id_rules() {
    using enum HeadingRule::Match;
    static const std::vector<HeadingRule> rules{
        {whole, {"学号", "學號", "studentid", "studentnumber", "studentno", "idnumber", "sisuserid"}},
        {part, {"学号", "學號", "学籍号", "考号", "studentid", "studentnumber", "matric", "yourid"}},
        {whole, {"id", "sid", "uid", "netid", "userid", "idno", "rollno", "rollnumber", "username", "编号", "账号"}}};
    return rules;
}

std::vector<std::size_t> name_columns(const TextRow& headings, std::size_t id) {
    using enum HeadingRule::Match;
    const auto given = HeadingRule{whole, {"firstname", "givenname", "forename"}}.column_in(headings);
    const auto family = HeadingRule{whole, {"lastname", "familyname", "surname"}}.column_in(headings);
    if (given && family) {
        return {*given, *family};
    }
    for (const HeadingRule& rule : {HeadingRule{whole, {"姓名", "name", "fullname", "studentname", "student"}},
                                    HeadingRule{part, {"姓名", "名字", "yourname"}}}) {
        if (const std::optional<std::size_t> column = rule.column_in(headings); column && column != id) {
            return {*column};
        }
    }
    return {};
}

/// In the order in which they are tried, since "the cost of the tree" has a word of two questions.
const std::vector<std::pair<Topic, std::vector<std::string_view>>>& question_words() {
    static const std::vector<std::pair<Topic, std::vector<std::string_view>>> words{
        {Topic::efficiency, {"efficiency", "效率"}},
        {Topic::mean_length, {"meanlength", "averagelength", "平均"}},
        {Topic::dummies, {"dumm", "虚段"}},
        {Topic::longest, {"longest", "最长"}},
        {Topic::leaves, {"leaves", "叶子数", "多少个叶", "叶结点数"}},
        {Topic::heap, {"heap", "堆"}},
        {Topic::ht_table, {"tableht", "httable", "ht表"}},
        {Topic::candidates, {"candidates", "couldbe", "spota", "哪些", "辨认"}},
        {Topic::decode, {"decode", "译码", "解码"}},
        {Topic::encode, {"encode", "字符串"}},
        {Topic::build, {"build", "merges", "构造"}},
        {Topic::cost, {"cost", "wpl", "pathlength", "带权路径长度"}},
        {Topic::codewords, {"code", "码字", "编码"}},
        {Topic::build, {"tree", "树"}}};
    return words;
}

} // namespace

Student StudentColumns::student(const TextRow& row) const {
    // An apostrophe before a number is how it was typed as text.
    Student found{row[id].starts_with('\'') ? row[id].substr(1) : row[id]};
    for (const std::size_t column : name) {
        found.name += (found.name.empty() || row[column].empty() ? "" : " ") + row[column];
    }
    return found;
}

std::optional<StudentColumns> find_student_columns(const TextRows& rows) {
    constexpr std::size_t longest_title = 20; // In rows.
    for (const HeadingRule& rule : id_rules()) {
        for (std::size_t i = 0; i < std::min(rows.size(), longest_title); ++i) {
            const bool is_title = rows[i].cells.size() == 1 && i + 1 < rows.size() && rows[i + 1].cells.size() > 1;
            if (const std::optional<std::size_t> id = rule.column_in(rows[i]); id && !is_title) {
                return StudentColumns{i + 1, *id, name_columns(rows[i], *id)};
            }
        }
    }
    return std::nullopt;
}

std::optional<Topic> question_of_heading(std::string_view heading, std::span<const Topic> asked) {
    const auto is_asked = [&](Topic topic) { return std::ranges::count(asked, topic) > 0; };
    if (const std::optional<Topic> named = find_topic(id_key(heading))) {
        return is_asked(*named) ? named : std::nullopt;
    }
    const std::string key = heading_key(heading);
    for (const auto& [topic, words] : question_words()) {
        const auto is_in_heading = [&](std::string_view word) { return input::has(key, word); };
        if (is_asked(topic) && std::ranges::any_of(words, is_in_heading)) {
            return topic;
        }
    }
    for (std::size_t i = 0; i < asked.size(); ++i) {
        const std::string n = std::to_string(i + 1);
        if (input::is_one_of(key, {n, "q" + n, "question" + n, "answer" + n, "response" + n, "第" + n + "题"})) {
            return asked[i];
        }
    }
    return std::nullopt;
}

} // namespace huffviz
