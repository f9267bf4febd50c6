#include "adaptive/adaptive_code.hpp"
#include "blocks/extension.hpp"
#include "codec/message.hpp"
#include "codec/message_text.hpp"
#include "commands/commands.hpp"
#include "commands/given_code.hpp"
#include "commands/input.hpp"
#include "commands/other_codes.hpp"
#include "commands/problem.hpp"
#include "text/verdict_text.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::app {
namespace {

using ui::Problem;

/// A problem with another code in place of Huffman's, where flags ask for one.
struct Coding : Problem {
    ui::ProblemPtr source; ///< Whose symbols messages are written in. Under --blocks, the code is for runs of them.
};

Result<Coding> load_with_code(const Call& call) {
    const std::optional<std::string_view> flag = given_code_flag(call);
    if (!flag) {
        return load_problem(call).and_then([&](const ui::ProblemPtr& source) {
            return with_other_code(call, *source).map([&](Problem coded) { return Coding{std::move(coded), source}; });
        });
    }
    refuse_with(call, *flag, {"--method", "--max-length", "--blocks"});
    const Result<ui::ProblemPtr> input = has_input(call) ? load_problem(call) : ui::ProblemPtr();
    if (!input) {
        return fail(input.error());
    }
    // With no INPUT, the code names the symbols. Their weights mean nothing, and there is no tree.
    Problem problem = *input ? **input : Problem();
    if (!*input) {
        refuse_tree_flags(call, *flag);
        problem.trace.rules.arity = rules_of(call).arity;
    }
    Result<Work> work = given_code_text(call).and_then([&](const std::string& text) {
        return read_given_code(call, text, *input ? &problem.table : nullptr, problem.trace.rules.arity);
    });
    if (!work || work->code.empty()) {
        return work ? fail("check.wrong_no_tree") : fail(work.error());
    }
    problem.table = std::move(work->table);
    problem.code = std::move(work->code);
    return Coding{problem, std::make_shared<const Problem>(problem)};
}

/// Encodes --message or decodes --bits, whichever the command takes.
Result<void> run_adaptive(const Call& call) {
    if (!call.has("--adaptive")) {
        throw UsageError{{"adaptive.alphabet_alone"}};
    }
    for (const Flag& flag : given_code_flags("") + other_code_flags() + problem_flags()) {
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
                if (given_code_flag(call) && shortest_ambiguity(coding.code, coding.trace.rules.arity)) {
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

} // namespace

std::vector<Command> coding_commands() {
    using Flags = std::vector<Flag>;
    const Flags codes = given_code_flags("coding.flag_code") + other_code_flags() +
                        Flags{{"--adaptive", "NAME", "adaptive.flag", false, choices_of(adaptation_names)},
                              {"--alphabet", "TEXT", "adaptive.flag_alphabet"}};
    return {{"encode", "coding.help_encode",
             Flags{{"--message", "TEXT", "coding.flag_message", true}} + codes + problem_flags(), run_encode},
            {"decode", "coding.help_decode",
             Flags{{"--bits", "DIGITS", "coding.flag_bits", true}} + codes + problem_flags(), run_decode},
            check_command(),
            compress_command(),
            decompress_command()};
}

} // namespace huffviz::app
