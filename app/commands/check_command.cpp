#include "commands/commands.hpp"

#include "codec/message_text.hpp"
#include "commands/course_commands.hpp"
#include "commands/given_code.hpp"
#include "commands/input.hpp"
#include "commands/other_codes.hpp"
#include "commands/problem.hpp"
#include "course/check.hpp"
#include "diagnosis/bits_diagnosis.hpp"
#include "diagnosis/judgement.hpp"
#include "model/formats.hpp"
#include "text/diagnosis_text.hpp"
#include "text/rules_text.hpp"
#include "text/spelling.hpp"
#include "text/verdict_text.hpp"

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <nlohmann/json.hpp>

namespace huffviz::app {
namespace {

using CheckJson = nlohmann::ordered_json;

CheckJson diagnosis_json(const Diagnosis& diagnosis) {
    CheckJson list = CheckJson::array();
    for (const Mistake& mistake : diagnosis) {
        CheckJson& entry = list.emplace_back(CheckJson{{"kind", name_of(mistake.slip)}});
        for (const auto& [name, count] : {std::pair("merge", mistake.merge),
                                          {"row", mistake.row},
                                          {"bit", mistake.bit},
                                          {"symbol", mistake.symbol},
                                          {"extra", mistake.extra},
                                          {"missing", mistake.missing}}) {
            if (count) {
                entry[name] = *count;
            }
        }
        if (mistake.merge) {
            entry["lightest"] = mistake.lightest;
        }
        if (mistake.row) {
            entry["column"] = mistake.column;
        }
    }
    return list;
}

CheckJson judgement_json(const Judgement& judged) {
    const Table& table = judged.work.table;
    const Verdict verdict = judged.verdict.value_or(Verdict());
    const auto if_coded = [&](CheckJson value) { return judged.verdict ? std::move(value) : CheckJson(); };
    const auto if_weighed = [&](CheckJson value) { return verdict.weighed ? std::move(value) : CheckJson(); };
    CheckJson json{{"prefix_free", if_coded(verdict.prefix_free())},
                   {"uniquely_decodable", if_coded(verdict.uniquely_decodable())},
                   {"optimal", judged.verdict ? if_weighed(verdict.optimal()) : CheckJson(false)},
                   {"cost", if_weighed(table.text(verdict.cost))},
                   {"optimal_cost", if_weighed(table.text(verdict.optimal_cost))},
                   {"kraft", if_coded(verdict.kraft.text)},
                   {"ambiguity", nullptr},
                   {"clashes", CheckJson::array()},
                   {"settings", CheckJson::array()},
                   {"parts_at_merge", judged.parting ? CheckJson(*judged.parting + 1) : CheckJson()},
                   {"diagnosis", diagnosis_json(judged.diagnosis)}};
    if (verdict.ambiguity) {
        json["ambiguity"]["bits"] = verdict.ambiguity->digits;
        for (const Message& reading : verdict.ambiguity->readings) {
            CheckJson& symbols = json["ambiguity"]["readings"].emplace_back();
            for (const SymbolIndex symbol : reading) {
                symbols.push_back(table.symbols[symbol]);
            }
        }
    }
    for (const Clash& clash : verdict.clashes) {
        json["clashes"].push_back({{"prefix", table.symbols[clash.prefix]}, {"of", table.symbols[clash.word]}});
    }
    for (const Match& match : judged.matches) {
        json["settings"].push_back(ui::match_flags(match));
    }
    return json;
}

void print_check_json(const Call& call, const CheckJson& json) {
    call.console.out << json.dump(-1, ' ', false, CheckJson::error_handler_t::replace) << '\n';
}

void print_judgement(const Call& call, const Judgement& judged) {
    std::ostream& out = call.console.out;
    const Work& work = judged.work;
    out << ui::headline_of(judged, call.say) << '\n';
    if (!judged.is_right()) {
        out << ui::place_of(judged, call.say) << '\n' << ui::slip_text(judged.diagnosis.front(), call.say) << '\n';
    } else if (work.weighed) {
        out << ui::matches_text(judged.matches, call.say) << '\n';
    }
    if (!judged.verdict) {
        return;
    }
    for (const ui::Finding& finding : ui::findings_of(*judged.verdict, work.table, work.code, work.arity, call.say)) {
        // What a wrong code passes would only reassure.
        if (judged.is_right() || finding.passed == false) {
            out << (!finding.passed ? "  – " : *finding.passed ? "  ✓ " : "  ✗ ") << finding.text << '\n';
        }
    }
}

/// The code that the flags give, or else Huffman's, with the text that its table was counted from.
struct CheckedCode {
    Judgement judged;
    std::optional<CountedText> counted;
};

Result<CheckedCode> load_checked_code(const Call& call) {
    const std::optional<std::string_view> flag = given_code_flag(call);
    const Result<ui::ProblemPtr> input = has_input(call) || !flag ? load_problem(call) : ui::ProblemPtr();
    if (!input) {
        return fail(input.error());
    }
    const ui::Problem* const problem = input->get();
    const Rules rules = problem != nullptr ? problem->trace.rules : rules_of(call);
    const auto read = [&](const std::string& text) {
        return read_given_code(call, text, problem != nullptr ? &problem->table : nullptr, rules.arity);
    };
    Result<Work> work = flag ? given_code_text(call).and_then(read)
                             : Work{.table = problem->table, .code = problem->code, .arity = rules.arity};
    if (!work) {
        return fail(work.error());
    }
    if (!work->weighed) {
        refuse_tree_flags(call, *flag);
    }
    if (work->other_weights) {
        call.note(call.say("check.other_weights"));
    }
    const std::optional<CountedText> counted = problem != nullptr ? problem->counted : std::nullopt;
    return CheckedCode{judge(std::move(*work), rules, counted), counted};
}

Result<std::string> given_digits(const Call& call, std::size_t arity) {
    if (call.has("--hex")) {
        if (arity != 2) {
            throw UsageError{{"coding.binary_only", {{"flag", "--hex"}, {"arity", arity}}}};
        }
        return bits_of_hex(*call.text("--hex"));
    }
    const Coded read = read_digits(*call.text("--bits"), arity);
    return read.fault ? fail(ui::with_symbol_named(read.fault->notice, call.say)) : Result<std::string>(read.digits);
}

/// Their digits under the right ones, a few codewords either side of the first difference.
void print_first_difference(const Call& call, const Coded& right, const std::string& theirs) {
    constexpr std::size_t reach = 6;
    const std::size_t agreed = digits_in_common(right.digits, theirs);
    const auto at = static_cast<std::size_t>(std::ranges::upper_bound(right.starts, agreed) - right.starts.begin()) - 1;
    const std::size_t first = at - std::min(at, reach);
    std::string above = first > 0 ? "… " : "";
    std::string below = above;
    std::size_t caret = first > 0 ? 2 : 0;
    for (std::size_t i = first; i < std::min(at + reach, right.starts.size()); ++i) {
        const std::size_t start = right.starts[i];
        const std::size_t length = i < right.message.size() ? right.starts[i + 1] - start : 8;
        above += right.digits.substr(start, length) + " ";
        below += theirs.substr(std::min(start, theirs.size()), length) + " ";
        caret += i < at ? length + 1 : i == at ? agreed - start : 0;
    }
    call.console.out << "  ✓ " << above << "\n  ✗ " << below << "\n    " << std::string(caret, ' ') << "^\n";
}

Result<void> check_bits(const Call& call, const CheckedCode& checked) {
    const Work& work = checked.judged.work;
    if (work.code.empty()) {
        return fail("check.wrong_no_tree");
    }
    const Coded right =
        encode(split_message(*call.text("--message"), work.table, checked.counted), work.table, work.code);
    if (right.fault) {
        return fail(ui::with_symbol_named(right.fault->notice, call.say));
    }
    return given_digits(call, work.arity).map([&](const std::string& theirs) {
        const Diagnosis diagnosis = given_code_flag(call)
                                        ? diagnose_bits(right.message, work.code, theirs)
                                        : diagnose_bits(right.message, work.code, theirs, work.table, work.arity);
        if (call.has("--json")) {
            CheckJson json = judgement_json(checked.judged);
            json["code_diagnosis"] = json["diagnosis"];
            json["diagnosis"] = diagnosis_json(diagnosis);
            json["right_bits"] = right.digits;
            return print_check_json(call, json);
        }
        call.console.out << ui::headline_of_bits(diagnosis, call.say) << '\n';
        if (!diagnosis.empty()) {
            call.console.out << ui::bits_slip_text(diagnosis.front(), call.say) << '\n';
        }
        if (!diagnosis.empty() && diagnosis.front().slip != Slip::padding) {
            print_first_difference(call, right, theirs);
        }
        if (!checked.judged.is_right()) {
            print_judgement(call, checked.judged);
        }
    });
}

/// `json` has what is known of the file's format.
void print_file_verdict(const Call& call, const course::FileVerdict& verdict, CheckJson json) {
    if (call.has("--json")) {
        json["decodes"] = verdict.decodes;
        json["identical"] = json["format"].is_null() ? CheckJson() : CheckJson(verdict.identical);
        json["diagnosis"] = diagnosis_json(verdict.diagnosis);
        return print_check_json(call, json);
    }
    std::ostream& out = call.console.out;
    out << ui::headline_of(verdict, call.say) << '\n';
    if (verdict.wrong_bit) {
        out << ui::wrong_bit_text(verdict, call.say) << '\n';
    } else if (find_slip(verdict.diagnosis, Slip::wrong_merge) != nullptr) {
        const course::WeighedCode& tree = *verdict.tree;
        out << ui::wrong_merge_text(tree.table, rebuild(tree.table, tree.code), call.say) << '\n';
    }
    if (!verdict.diagnosis.empty()) {
        out << ui::bits_slip_text(verdict.diagnosis.front(), call.say) << '\n';
    }
}

Result<void> check_unknown_format(const Call& call, const CourseInput& input, const std::string& original) {
    refuse_with(call, *given_code_flag(call), {"--format", "--tree"});
    const Result<course::Leaves> leaves = given_code_text(call).and_then([&](const std::string& text) {
        return course::leaves_of(original, [&](const Table& table) { return read_given_code(call, text, &table, 2); });
    });
    if (!leaves) {
        return fail(leaves.error());
    }
    const std::optional<course::FoundPayload> found = find_payload(input.file, course::Codebook(*leaves), original);
    if (!found) {
        print_file_verdict(call, {.diagnosis = {{Slip::wrong_bit}}}, {{"format", nullptr}, {"payload", nullptr}});
        call.note(call.say("check.no_payload"));
        return {};
    }
    const CheckJson payload{{"bit", found->begin + 1}, {"order", found->low_first ? "low-first" : "high-first"}};
    print_file_verdict(call, check_payload(*found, input.file, *leaves, original),
                       {{"format", nullptr}, {"payload", payload}});
    if (!call.has("--json")) {
        call.console.out << ui::found_payload_text(*found, call.say) << '\n';
    }
    return {};
}

Result<void> check_file(const Call& call, const CourseInput& input, const std::string& original) {
    if (given_code_flag(call)) {
        return check_unknown_format(call, input, original);
    }
    const course::Format* const format =
        input.format ? &*input.format : course::likeliest_format(ui::course_formats(), input.files(), original);
    if (format == nullptr) {
        return call.fail_in(input.path, {"check.no_format"});
    }
    if (!input.format && !format->is_announced_by(input.file)) {
        call.note(call.say("check.took_format", {{"format", format->name}}));
    }
    print_file_verdict(call, course::check(*format, input.files(), original), {{"format", format->name}});
    return {};
}

void require_flags(const Call& call, std::initializer_list<std::string_view> flags) {
    for (const std::string_view flag : flags) {
        if (!call.has(flag)) {
            throw UsageError{{"cli.required", {{"flag", flag}}}};
        }
    }
}

Result<void> run_check(const Call& call) {
    if (call.has("--compressed") || call.has("--original") || call.has("--format") || call.has("--tree")) {
        require_flags(call, {"--compressed", "--original"});
        refuse_with(call, "--compressed", {"--message", "--bits", "--hex"});
        for (const Flag& flag : problem_flags()) {
            refuse_with(call, "--compressed", {flag.name});
        }
        return read_course_input(call, *call.text("--compressed")).and_then([&](const CourseInput& input) {
            return read_whole(call, *call.text("--original"), course::max_file_bytes)
                .and_then([&](const std::string& original) { return check_file(call, input, original); });
        });
    }
    if (call.has("--message") || call.has("--bits") || call.has("--hex")) {
        require_flags(call, {"--message", call.has("--hex") ? "--hex" : "--bits"});
        if (call.has("--hex")) {
            refuse_with(call, "--hex", {"--bits"});
        }
        return load_checked_code(call).and_then([&](const CheckedCode& checked) { return check_bits(call, checked); });
    }
    require_flags(call, {given_code_flag(call).value_or("--code")});
    return load_checked_code(call).map([&](const CheckedCode& checked) {
        call.has("--json") ? print_check_json(call, judgement_json(checked.judged))
                           : print_judgement(call, checked.judged);
    });
}

} // namespace

Command check_command() {
    using Flags = std::vector<Flag>;
    const Flags others{{"--message", "TEXT", "check.flag_message"},
                       {"--bits", "DIGITS", "check.flag_bits"},
                       {"--hex", "BYTES", "check.flag_hex"},
                       {"--compressed", "FILE", "check.flag_compressed"},
                       {"--original", "FILE", "check.flag_original"}};
    return {"check", "coding.help_check",
            given_code_flags("coding.flag_judged_code") + others + course_flags() +
                Flags{{"--json", "", "coding.flag_json"}} + problem_flags(),
            run_check};
}

} // namespace huffviz::app
