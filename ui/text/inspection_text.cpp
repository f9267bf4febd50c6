#include "text/inspection_text.hpp"

#include "text/spelling.hpp"

#include <array>
#include <cstddef>
#include <vector>

namespace huffviz::ui {
namespace {

constexpr std::size_t longest_entry_name = 60;

} // namespace

std::string section_name(const inspect::Inspection& file, const inspect::Section& section, const Catalogue& say) {
    using enum inspect::Section::Kind;
    const auto format = static_cast<std::size_t>(file.format);
    const bool is_scan = file.format == inspect::Format::jpeg;
    const std::vector<Fact> facts{
        {"number", section.part.value_or(0) + 1},
        {"name", section.name.empty() ? "" : symbol_name(section.name, say, longest_entry_name)},
        {"format", std::array{"gzip", "zlib", "zip", "PNG", "JPEG"}[format]}};
    switch (section.kind) {
    case header: return say("inspect.header", facts);
    case entry: return say("inspect.entry", facts);
    case trees:
        return say(is_scan                                                      ? "inspect.scan_trees"
                   : file.parts[*section.part].kind == inspect::PartKind::fixed ? "inspect.fixed_trees"
                                                                                : "inspect.block_trees",
                   facts);
    case data: return say(is_scan ? "inspect.scan_data" : "inspect.block_data", facts);
    case stored: return say(section.part ? "inspect.block_stored" : "inspect.entry_stored", facts);
    case skipped: return say("inspect.entry_skipped", facts);
    case trailer:
        return say(std::array{"inspect.gzip_end", "inspect.zlib_end", "inspect.zip_end", "inspect.png_end",
                              "inspect.jpeg_end"}[format]);
    case outside: return say("inspect.outside", facts);
    case unread: break;
    }
    return say("inspect.unread");
}

std::string code_name(inspect::Slot slot, const Catalogue& say) {
    constexpr std::array keys{"inspect.clen", "inspect.litlen", "inspect.dist"};
    const std::size_t index = index_of(slot);
    return index < keys.size() ? say(keys[index]) : std::string(inspect::slot_names[index]);
}

std::string excess_text(std::uint64_t bits, std::uint64_t optimal_bits, const Catalogue& say) {
    if (bits == optimal_bits) {
        return say("inspect.optimal");
    }
    const double percent = 100 * static_cast<double>(bits - optimal_bits) / static_cast<double>(optimal_bits);
    return say("inspect.above", {{"percent", percent < 0.1 ? "<0.1" : decimal_text(percent, 1)}});
}

Notice printable(Notice notice, const Catalogue& say) {
    for (Fact& fact : notice.facts) {
        if (fact.name == "name" && !fact.value.empty()) {
            fact.value = symbol_name(fact.value, say, longest_entry_name);
        }
    }
    return notice;
}

} // namespace huffviz::ui
