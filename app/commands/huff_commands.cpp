#include "commands/commands.hpp"

#include "commands/course_commands.hpp"
#include "commands/outputs.hpp"
#include "commands/progress_watch.hpp"
#include "text/huff_text.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <ostream>
#include <string>
#include <vector>

namespace huffviz::app {
namespace {

Result<HuffSizes> convert_with_progress(const Call& call, decltype(compress_file) convert) {
    const std::string from = *call.text("FILE");
    const std::string to = *call.text("--output");
    if (const Result<void> may_write = refuse_existing(call, to); !may_write) {
        return fail(may_write.error());
    }
    Progress progress;
    const ProgressWatch watch(progress, call.console.err);
    Result<HuffSizes> sizes = convert(from == "-" ? HuffSource(&call.console.in) : from,
                                      to == "-" ? HuffTarget(&call.console.out) : to, progress);
    if (!call.console.out.flush()) {
        return fail("cli.output_failed");
    }
    if (!sizes && sizes.error().key == "huff.not_huff") {
        return call.fail_in(from, with_fitting_formats(call, sizes.error()));
    }
    const auto names_a_file = [](const Fact& fact) { return fact.name == "path"; };
    return sizes || std::ranges::any_of(sizes.error().facts, names_a_file) ? sizes : call.fail_in(from, sizes.error());
}

Result<void> run_compress(const Call& call) {
    if (call.has("--format") || call.has("--tree")) {
        return compress_for_course(call);
    }
    return convert_with_progress(call, compress_file).map([&](const HuffSizes& sizes) {
        report_stream(call) << ui::huff_parts_text(sizes, call.say) << '\n'
                            << ui::huff_saving_text(sizes, call.say) << '\n';
    });
}

Result<void> run_decompress(const Call& call) {
    if (is_course_call(call)) {
        return decompress_for_course(call);
    }
    return convert_with_progress(call, decompress_file).map([&](const HuffSizes& sizes) {
        report_stream(call) << call.say("huff.restored", {{"original", ui::count_text(sizes.original_bytes)}}) << '\n';
    });
}

std::vector<Flag> conversion_flags() {
    return std::vector<Flag>{{"FILE", "", "huff.flag_file", true},
                             {"-o,--output", "OUT", "huff.flag_output", true},
                             {"--force", "", "huff.flag_force"}} +
           course_flags();
}

} // namespace

Command compress_command() {
    return {"compress", "huff.help_compress", conversion_flags(), run_compress};
}

Command decompress_command() {
    return {"decompress", "huff.help_decompress", conversion_flags(), run_decompress};
}

} // namespace huffviz::app
