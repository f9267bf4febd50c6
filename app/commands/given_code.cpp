#include "commands/given_code.hpp"

#include "base/whole_file.hpp"
#include "commands/other_codes.hpp"
#include "import/decode/decoder.hpp"
#include "import/work/read_work.hpp"
#include "text/verdict_text.hpp"

namespace huffviz::app {

std::vector<Flag> given_code_flags(std::string_view help) {
    return {{"--code", "CODE", help},
            {"--code-file", "FILE", "check.flag_code_file"},
            {"--lengths", "LENGTHS", "check.flag_lengths"}};
}

std::optional<std::string_view> given_code_flag(const Call& call) {
    std::optional<std::string_view> given;
    for (const Flag& flag : given_code_flags("")) {
        if (given) {
            refuse_with(call, *given, {flag.name});
        } else if (call.has(flag.name)) {
            given = flag.name;
        }
    }
    return given;
}

Result<std::string> given_code_text(const Call& call) {
    const std::string value = *call.text(*given_code_flag(call));
    if (!call.has("--code-file")) {
        return value;
    }
    return read_whole(call, value, max_work_bytes).and_then([&](const std::string& bytes) {
        const Result<std::string> text = input::Decoder(call.text("--encoding").value_or("")).decode(bytes, true);
        return text ? text : call.fail_in(value, text.error());
    });
}

Result<Work> read_given_code(const Call& call, std::string_view text, const Table* table, std::size_t arity) {
    Result<Work> work = call.has("--lengths") ? read_lengths(text, table, arity) : read_work(text, table, arity);
    if (work) {
        return work;
    }
    const Notice error = ui::with_symbol_named(work.error(), call.say);
    return call.has("--code-file") ? call.fail_in(*call.text("--code-file"), error) : fail(error);
}

Result<std::string> read_whole(const Call& call, const std::string& path, std::size_t limit) {
    Result<std::string> bytes = path == "-" ? read_whole_stream(call.console.in, limit) : read_whole_file(path, limit);
    if (!bytes && bytes.error().kind != Notice::Kind::file) {
        return call.fail_in(path, bytes.error());
    }
    return bytes;
}

} // namespace huffviz::app
