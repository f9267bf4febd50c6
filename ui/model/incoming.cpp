#include "model/incoming.hpp"

#include "base/file.hpp"
#include "base/paths.hpp"
#include "base/unicode.hpp"
#include "import/decode/stream.hpp"

#include <algorithm>
#include <cstddef>
#include <fstream>
#include <istream>
#include <optional>
#include <sstream>
#include <system_error>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

TableReading read_stream(std::istream& in, const Incoming& incoming, Progress& progress) {
    if (incoming.count_as_text) {
        return {.source = count_stream(in, incoming.count, incoming.read.encoding, &progress)};
    }
    const Result<std::string> bytes = read_table_bytes(in, &progress);
    if (!bytes) {
        return {.source = fail(bytes.error())};
    }
    TableReading reading = inspect_table(*bytes, incoming.read, &progress);
    if (!reading.source && bytes->starts_with("\x89HUF")) {
        reading.source = fail(Notice::Kind::unreadable, "preview.huff_file");
    }
    return reading;
}

TableReading read_file_or_text(const Incoming& incoming, Progress& progress) {
    if (incoming.text) {
        std::istringstream in(*incoming.text);
        return read_stream(in, incoming, progress);
    }
    std::error_code ignored;
    if (std::filesystem::is_other(incoming.path, ignored)) { // A pipe could keep the reader waiting for ever.
        return {.source = fail(Notice::Kind::unreadable, "preview.not_a_file")};
    }
    Result<std::ifstream> file = open_file(incoming.path);
    return file ? read_stream(*file, incoming, progress) : TableReading{.source = fail(file.error())};
}

} // namespace

std::string Incoming::name() const {
    return valid_utf8(path.filename().string());
}

TableReading read_incoming(const Incoming& incoming, Progress& progress) {
    TableReading reading = read_file_or_text(incoming, progress);
    return progress.cancelled() ? TableReading{.source = cancellation()} : std::move(reading);
}

bool is_beyond_preview(const Notice& error) {
    using enum Notice::Kind;
    return error.kind == cancelled || error.kind == file || error.kind == unreadable;
}

Load loading(Source source, std::string name, const Model& model) {
    Rules rules = model.document.rules;
    // An arity that came with the last table goes with it.
    rules.arity = source.arity.value_or(model.document.source->arity == rules.arity ? Rules().arity : rules.arity);
    const bool was_stated = stated_left(*model.document.source) == rules.left;
    const Convention* const book = convention_of(rules);
    rules.left = stated_left(source).value_or(was_stated && book == nullptr ? Rules().left : rules.left);
    if (const std::optional<Notice> note = settle_queue(rules, source.rows.size())) {
        source.notes.push_back(*note);
    }
    const auto shared = std::make_shared<const Source>(std::move(source));
    return {{.name = std::move(name), .source = shared, .rules = rules, .message = shared->message}};
}

CountOptions usual_count_options(const Model& model) {
    CountOptions options = model.document.source->counted.value_or(CountedText()).options;
    const Convention* const convention = convention_of(model.document.rules);
    options.sorted = options.sorted || (convention != nullptr && convention->sorts_text);
    return options;
}

Preferences with_recent(Preferences preferences, const std::filesystem::path& path) {
    constexpr std::size_t most_recent_files = 8;
    const std::string whole = full_path(path).string();
    std::erase(preferences.recent, whole);
    preferences.recent.insert(preferences.recent.begin(), whole);
    preferences.recent.resize(std::min(preferences.recent.size(), most_recent_files));
    return preferences;
}

} // namespace huffviz::ui
