#include "commands/other_codes.hpp"

#include "blocks/extension.hpp"
#include "code/canonical.hpp"
#include "code/shannon_fano.hpp"
#include "code/total_length.hpp"
#include "huffman/within_limits.hpp"
#include "limit/package_merge.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

namespace huffviz::app {
namespace {

enum class Method { huffman, fano, shannon };
constexpr std::array<std::string_view, 3> method_names{"huffman", "fano", "shannon"};

Method method_of(const Call& call) {
    return call.choice<Method>("--method", method_names).value_or(Method::huffman);
}

/// The flag with its value, as a message quotes it.
std::string as_typed(const Call& call, std::string_view flag) {
    return std::string(flag) + " " + call.text(flag).value_or("");
}

void require_binary(const Call& call, std::string_view flag, const ui::Problem& problem) {
    if (problem.trace.rules.arity != 2) {
        throw UsageError{
            {"coding.binary_only", {{"flag", as_typed(call, flag)}, {"arity", problem.trace.rules.arity}}}};
    }
}

ui::Problem recoded(ui::Problem problem, Code code) {
    problem.code = problem.trace.rules.canonical ? canonical(code) : std::move(code);
    problem.cost = cost(problem.table, problem.code);
    problem.own_tree = tree_of(problem.table, problem.code);
    return problem;
}

Result<ui::Problem> extended(const Call& call, const ui::Problem& problem) {
    require_binary(call, "--blocks", problem);
    return extension(problem.table, run_length(call)).and_then([&](Table table) {
        return huffman_within_limits(table, problem.trace.rules).map([&](Trace trace) {
            Code code = code_of(trace);
            return recoded({.table = std::move(table), .trace = std::move(trace)}, std::move(code));
        });
    });
}

/// By --method or --max-length.
Result<ui::Problem> with_other_method(const Call& call, ui::Problem problem) {
    const Method method = method_of(call);
    const std::optional<std::uint64_t> limit = call.number("--max-length", 0, UINT32_MAX);
    if (method == Method::huffman && !limit) {
        return problem;
    }
    const std::string_view flag = method == Method::huffman ? "--max-length" : "--method";
    refuse_tree_flags(call, as_typed(call, flag));
    require_binary(call, flag, problem);
    const Table& table = problem.table;
    if (method == Method::huffman) {
        return package_merge(table, static_cast<std::size_t>(*limit)).map([&](PackageMerge run) {
            return recoded(std::move(problem), std::move(run.code));
        });
    }
    refuse_with(call, as_typed(call, flag), {"--max-length"});
    if (method == Method::shannon && !has_shannon_code(table)) {
        return fail("coding.shannon_zero");
    }
    if (const Result<void> fits = check_total_length(method == Method::fano ? fano_total_length(table) : 0); !fits) {
        return fail(fits.error());
    }
    Code code = method == Method::fano ? fano_code(table) : shannon_code(table);
    return recoded(std::move(problem), std::move(code));
}

} // namespace

std::vector<Flag> other_code_flags() {
    return {{"--method", "NAME", "coding.flag_method", false, choices_of(method_names)},
            {"--max-length", "L", "limit.flag"},
            {"--blocks", "N", "blocks.flag"}};
}

Result<ui::Problem> with_other_code(const Call& call, ui::Problem problem) {
    return (call.has("--blocks") ? extended(call, problem) : Result<ui::Problem>(std::move(problem)))
        .and_then([&](ui::Problem coded) { return with_other_method(call, std::move(coded)); });
}

std::size_t run_length(const Call& call) {
    return static_cast<std::size_t>(call.number("--blocks", 1, UINT32_MAX).value_or(1));
}

std::string other_code_name(const Call& call) {
    if (const std::optional<std::uint64_t> limit = call.number("--max-length", 0, UINT32_MAX)) {
        return call.say("limit.name", {{"limit", *limit}});
    }
    constexpr std::array keys{"compare.huffman", "compare.fano", "compare.shannon"};
    return call.say(keys.at(static_cast<std::size_t>(method_of(call))));
}

void refuse_with(const Call& call, std::string_view given, std::initializer_list<std::string_view> flags) {
    for (const std::string_view flag : flags) {
        if (call.has(flag)) {
            throw UsageError{{"coding.exclusive", {{"first", given}, {"second", flag}}}};
        }
    }
}

void refuse_tree_flags(const Call& call, std::string_view instead) {
    refuse_with(call, instead, {"--convention", "--queue", "--ties", "--left", "--reading"});
}

} // namespace huffviz::app
