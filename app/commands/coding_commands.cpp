#include "adaptive/adaptive_code.hpp"
#include "blocks/extension.hpp"
#include "code/typed_code.hpp"
#include "codec/message.hpp"
#include "codec/message_text.hpp"
#include "commands/commands.hpp"
#include "commands/input.hpp"
#include "commands/other_codes.hpp"
#include "commands/problem.hpp"
#include "text/rules_text.hpp"
#include "text/verdict_text.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <ostream>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <nlohmann/json.hpp>

namespace huffviz::app {
namespace {

using ui::Problem;

/// Stands in for the table of a code that comes with no INPUT. Its weights mean nothing, and it has no tree.
Result<ui::ProblemPtr> weightless_problem(const Call& call) {
    refuse_tree_flags(call, "--code");
    Problem problem;
    problem.trace.rules.arity = call.number("--arity", 2, max_arity).value_or(2);
    Result<Table> table = symbols_of_code(*call.text("--code"));
    if (!table) {
        return fail(ui::with_symbol_named(table.error(), call.say));
    }
    problem.table = std::move(*table);
    return std::make_shared<const Problem>(std::move(problem));
}

/// A problem with another code in place of Huffman's, where flags ask for one.
struct Coding : Problem {
    ui::ProblemPtr source; ///< Whose symbols messages are written in. Under --blocks, the code is for runs of them.
};

Result<Coding> load_with_code(const Call& call) {
    if (!call.has("--code")) {
        return load_problem(call).and_then([&](const ui::ProblemPtr& source) {
            return with_other_code(call, *source).map([&](Problem coded) { return Coding{std::move(coded), source}; });
        });
    }
    refuse_with(call, "--code", {"--method", "--max-length", "--blocks"});
    const Result<ui::ProblemPtr> source = has_input(call) ? load_problem(call) : weightless_problem(call);
    if (!source) {
        return fail(source.error());
    }
    Coding coding{**source, *source};
    Result<Code> code = parse_code(*call.text("--code"), coding.table, coding.trace.rules.arity);
    if (!code) {
        return fail(ui::with_symbol_named(code.error(), call.say));
    }
    coding.code = std::move(*code);
    return coding;
}

/// Encodes --message or decodes --bits, whichever the command takes.
Result<void> run_adaptive(const Call& call) {
    if (!call.has("--adaptive")) {
        throw UsageError{{"adaptive.alphabet_alone"}};
    }
    refuse_with(call, "--adaptive", {"--code"});
    for (const Flag& flag : other_code_flags() + problem_flags()) {
        refuse_with(call, "--adaptive", {flag.name});
    }
    const Adaptation adaptation = *call.choice<Adaptation>("--adaptive", adaptation_names);
    const bool encodes = call.has("--message");
    return (call.has("--alphabet") ? Alphabet::of(*call.text("--alphabet")) : Result<Alphabet>())
        .and_then([&](const Alphabet& alphabet) {
            return encodes ? adaptive_encode(*call.text("--message"), adaptation, alphabet)
                           : adaptive_decode(*call.text("--bits"), adaptation, alphabet);
        })
        .map([&](const Transmission& sent) { call.console.out << (encodes ? sent.bits : sent.message) << '\n'; })
        .map_error([&](const Notice& error) { return ui::with_symbol_named(error, call.say); });
}

Result<void> run_encode(const Call& call) {
    if (call.has("--adaptive") || call.has("--alphabet")) {
        return run_adaptive(call);
    }
    return load_with_code(call).and_then([&](const Coding& coding) -> Result<void> {
        const Problem& source = *coding.source;
        // With empty codewords, this only looks the symbols up.
        const Coded read = encode(split_message(*call.text("--message"), source.table, source.counted), source.table,
                                  Code(source.table.size()));
        if (read.fault) {
            return fail(ui::with_symbol_named(read.fault->notice, call.say));
        }
        return into_runs(read.message, source.table, run_length(call))
            .and_then([&](const Message& runs) -> Result<void> {
                const Coded coded = encode(runs, coding.code);
                if (coded.fault) {
                    return fail(coded.fault->notice);
                }
                call.console.out << coded.digits << '\n';
                if (call.has("--code") && shortest_ambiguity(coding.code, coding.trace.rules.arity)) {
                    call.note(call.say("coding.is_ambiguous"));
                }
                return {};
            });
    });
}

std::string decoded_text(const Call& call, const Coding& coding, const Message& runs) {
    const Problem& source = *coding.source;
    return join_message(out_of_runs(runs, source.table, run_length(call)), source.table, source.counted);
}

/// A few bits can stand for a long symbol many times over.
Result<Message> within_limit(const Coding& coding, Message message) {
    constexpr std::uint64_t most_bytes = 64'000'000;
    std::uint64_t bytes = 0;
    for (const SymbolIndex symbol : message) {
        bytes += coding.table.symbols[symbol].size();
    }
    return bytes <= most_bytes ? Result<Message>(std::move(message))
                               : fail("coding.message_too_long", {{"limit", most_bytes / 1'000'000}});
}

Result<Message> decode_bits(const Call& call, const Coding& coding) {
    const std::size_t arity = coding.trace.rules.arity;
    if (!prefix_clashes(coding.code).empty()) {
        return decode_any(*call.text("--bits"), coding.table, coding.code, arity);
    }
    const Coded coded = decode(*call.text("--bits"), coding.code, arity);
    if (coded.fault && !coded.message.empty() && within_limit(coding, coded.message)) {
        call.note(call.say("coding.decoded_so_far", {{"message", decoded_text(call, coding, coded.message)}}));
    }
    return coded.fault ? fail(coded.fault->notice) : Result<Message>(coded.message);
}

Result<void> run_decode(const Call& call) {
    if (call.has("--adaptive") || call.has("--alphabet")) {
        return run_adaptive(call);
    }
    return load_with_code(call).and_then([&](const Coding& coding) {
        return decode_bits(call, coding)
            .and_then(std::bind_front(within_limit, std::cref(coding)))
            .map([&](const Message& message) { call.console.out << decoded_text(call, coding, message) << '\n'; });
    });
}

std::string verdict_json(const Table& table, const Verdict& verdict, std::span<const Match> matches) {
    using Json = nlohmann::ordered_json;
    const auto if_weighed = [&](Json value) { return verdict.weighed ? std::move(value) : Json(); };
    Json json{{"prefix_free", verdict.prefix_free()},
              {"uniquely_decodable", verdict.uniquely_decodable()},
              {"optimal", if_weighed(verdict.optimal())},
              {"cost", if_weighed(table.text(verdict.cost))},
              {"optimal_cost", if_weighed(table.text(verdict.optimal_cost))},
              {"kraft", verdict.kraft.text},
              {"ambiguity", nullptr},
              {"clashes", Json::array()},
              {"settings", Json::array()}};
    if (verdict.ambiguity) {
        json["ambiguity"]["bits"] = verdict.ambiguity->digits;
        for (const Message& reading : verdict.ambiguity->readings) {
            Json& symbols = json["ambiguity"]["readings"].emplace_back();
            for (const SymbolIndex symbol : reading) {
                symbols.push_back(table.symbols[symbol]);
            }
        }
    }
    for (const Clash& clash : verdict.clashes) {
        json["clashes"].push_back({{"prefix", table.symbols[clash.prefix]}, {"of", table.symbols[clash.word]}});
    }
    for (const Match& match : matches) {
        json["settings"].push_back(ui::match_flags(match));
    }
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Result<void> run_check(const Call& call) {
    return load_with_code(call).map([&](const Problem& problem) {
        const std::size_t arity = problem.trace.rules.arity;
        const Verdict verdict =
            has_input(call) ? judge(problem.table, problem.code, arity) : judge(problem.code, arity);
        const std::vector<Match> matches = verdict.optimal()
                                               ? matching_settings(problem.table, problem.code, arity, problem.counted)
                                               : std::vector<Match>{};
        std::ostream& out = call.console.out;
        if (call.has("--json")) {
            out << verdict_json(problem.table, verdict, matches) << '\n';
            return;
        }
        out << ui::verdict_text(verdict, call.say) << '\n';
        for (const ui::Finding& finding : ui::findings_of(verdict, problem.table, problem.code, arity, call.say)) {
            out << (!finding.passed ? "  – " : *finding.passed ? "  ✓ " : "  ✗ ") << finding.text << '\n';
        }
        if (verdict.optimal()) {
            out << ui::matches_text(matches, call.say) << '\n';
        }
    });
}

} // namespace

std::vector<Command> coding_commands() {
    using Flags = std::vector<Flag>;
    const Flags codes = Flags{{"--code", "CODE", "coding.flag_code"}} + other_code_flags() +
                        Flags{{"--adaptive", "NAME", "adaptive.flag", false, choices_of(adaptation_names)},
                              {"--alphabet", "TEXT", "adaptive.flag_alphabet"}};
    return {{"encode", "coding.help_encode",
             Flags{{"--message", "TEXT", "coding.flag_message", true}} + codes + problem_flags(), run_encode},
            {"decode", "coding.help_decode",
             Flags{{"--bits", "DIGITS", "coding.flag_bits", true}} + codes + problem_flags(), run_decode},
            {"check", "coding.help_check",
             Flags{{"--code", "CODE", "coding.flag_judged_code", true}, {"--json", "", "coding.flag_json"}} +
                 problem_flags(),
             run_check},
            compress_command(),
            decompress_command()};
}

} // namespace huffviz::app
