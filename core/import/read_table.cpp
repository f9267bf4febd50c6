#include "import/read_table.hpp"

#include "import/cells/strings.hpp"
#include "import/choose/choose.hpp"
#include "import/decode/decoder.hpp"
#include "import/decode/stream.hpp"
#include "import/exercise.hpp"
#include "import/markup/markup.hpp"
#include "import/workbook/xlsx.hpp"

#include <algorithm>
#include <istream>
#include <iterator>
#include <utility>

namespace huffviz {
namespace {

using namespace input;

Notice table_too_long() {
    return {"input.table_too_long", {{"limit", max_table_bytes >> 20U}}};
}

/// Far more lines than any shape needs for max_symbols: known before any is cut into cells.
bool has_too_many_lines(std::string_view text) {
    std::size_t count = 0;
    while (!text.empty() && count <= 5 * max_symbols) {
        count += has_digit(take_line(text)) ? 1 : 0;
    }
    return count > 5 * max_symbols;
}

/// What the first stage hands on.
struct Decoded {
    std::vector<Notice> notes;
    std::optional<Grid> cells; ///< Of a workbook.
};

Result<Decoded> decode_text(std::string_view bytes, const ReadOptions& options, TableReading& reading) {
    Decoder decoder(options.encoding);
    const Result<std::string> text = decoder.decode(bytes, true);
    reading.encoding = decoder.encoding();
    reading.guesses = decoder.guesses();
    if (!text || has_too_many_lines(*text)) {
        return text ? fail("table.too_many", {{"limit", max_symbols}}) : fail(text.error());
    }
    reading.text = cleaned(*text);
    return Decoded{decoder.note() ? std::vector{*decoder.note()} : std::vector<Notice>()};
}

Result<Decoded> decode_workbook(std::string_view bytes, const ReadOptions& options, TableReading& reading,
                                const Progress* progress) {
    Result<std::vector<Sheet>> sheets = read_xlsx(bytes, max_table_bytes, progress);
    const Result<std::size_t> chosen = sheets.and_then([&](const auto& all) { return find_sheet(all, options.sheet); });
    if (!chosen) {
        return fail(chosen.error());
    }
    Sheet& sheet = (*sheets)[reading.sheet = *chosen];
    std::ranges::transform(*sheets, std::back_inserter(reading.sheets), &Sheet::name);
    Decoded decoded;
    if (std::ranges::count(*sheets, "", &Sheet::text) + 1 < std::ssize(*sheets) && options.sheet.empty()) {
        decoded.notes.push_back({"input.chose_sheet", {{"name", sheet.name}, {"count", sheets->size()}}});
    }
    if (!sheet.hidden_rows.empty()) {
        decoded.notes.push_back(
            {"input.hidden_rows", {{"count", sheet.hidden_rows.size()}, {"first", sheet.hidden_rows[0]}}});
    }
    reading.text = std::move(sheet.text);
    decoded.cells = std::move(sheet.grid);
    return decoded;
}

Result<Source> source_of(const Choice& choice, const Text& text, const ReadOptions& options) {
    const Candidate* const best = choice.candidates.empty() ? nullptr : choice.candidates.data();
    const bool table = best != nullptr && (!best->reading.strained || options.weights_at);
    if (std::optional<Source> counted = table ? std::nullopt : counted_quotation(text)) {
        return std::move(*counted);
    }
    if (const Aside* const option = text.aside(Aside::Kind::option); option != nullptr && !table) {
        return fail({"input.only_options", {}, text.line(option->at.begin), Notice::Kind::not_a_table});
    }
    if (choice.question || best != nullptr) {
        return choice.question ? fail(*choice.question) : extract(*best, text, options.decimal_mark);
    }
    return text.plain().find_first_not_of(" \t\n") == npos ? fail("table.empty")
                                                           : fail(Notice::Kind::not_a_table, "input.not_a_table");
}

TableReading read(std::string_view bytes, const ReadOptions& options, const Progress* progress, bool marked) {
    TableReading reading;
    Result<Decoded> decoded = bytes.size() > max_table_bytes ? fail(table_too_long())
                              : is_zip(bytes)                ? decode_workbook(bytes, options, reading, progress)
                                                             : decode_text(bytes, options, reading);
    if (!decoded) {
        reading.source = fail(decoded.error());
        return reading;
    }
    Text text(reading.text, progress);
    decoded->cells ? text.keep(npos) : strip_markup(text);
    Choice choice =
        decoded->cells ? choose(text, options, std::move(decoded->cells)) : choose_within_margins(text, options);
    if (marked && !choice.candidates.empty()) {
        reading.columns = column_places(choice.candidates[0].reading, text);
    }
    if (options.weights_at || options.symbols_at) {
        follow_pointer(choice, text, options);
    }
    reading.source = text.cancelled() ? cancellation() : source_of(choice, text, options);
    if (reading.source) {
        reading.source->notes.insert(reading.source->notes.begin(), decoded->notes.begin(), decoded->notes.end());
        read_questions(*reading.source, text.plain());
        if (!options.arity_given) {
            read_arity(*reading.source, text, reading.source->counted ? nullptr : &choice.candidates[0].reading);
        }
    }
    if (marked && !choice.candidates.empty() && !text.cancelled() && !(reading.source && reading.source->counted)) {
        const Reading& best = choice.candidates[0].reading;
        reading.marks = marks_of(choice.candidates[0], text);
        for (std::size_t column = 0;
             column < std::min<std::size_t>(best.grid.usual_width(), best.listed && !best.header ? 0 : 64); ++column) {
            reading.headings.push_back(best.heading(column));
        }
        reading.symbol_column = best.symbol_column;
        reading.weight_column = best.weight_column;
    }
    return reading;
}

} // namespace

Result<Source> read_table(std::string_view bytes, const ReadOptions& options) {
    return std::move(read(bytes, options, nullptr, false).source);
}

TableReading inspect_table(std::string_view bytes, const ReadOptions& options, const Progress* progress) {
    return read(bytes, options, progress, true);
}

Result<std::string> read_table_bytes(std::istream& in, Progress* progress) {
    std::string bytes;
    const PieceReader append = [&](std::string_view piece, bool /*last*/) {
        bytes += piece;
        return Result<void>();
    };
    return read_pieces(in, max_table_bytes, table_too_long(), progress, append).map([&] { return std::move(bytes); });
}

} // namespace huffviz
