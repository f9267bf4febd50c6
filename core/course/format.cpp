#include "course/format.hpp"

#include "base/unicode.hpp"

#include <algorithm>
#include <charconv>
#include <initializer_list>
#include <span>

#include <nlohmann/json.hpp>

namespace huffviz::course {
namespace {

using Description = nlohmann::json;
using FieldKind = Field::Kind;

constexpr std::size_t most_fields = 32;

[[noreturn]] void refuse_value(std::string_view key, std::string_view wanted) {
    throw Notice{"course.bad_value", {{"key", key}, {"wanted", wanted}}};
}

std::string listed_names(std::span<const std::string_view> names) {
    std::string list;
    for (const std::string_view name : names) {
        list.append(list.empty() ? "" : ", ").append(name);
    }
    return list;
}

void allow_keys(const Description& object, std::initializer_list<std::string_view> keys) {
    for (const auto& entry : object.items()) {
        if (std::ranges::count(keys, entry.key()) == 0) {
            throw Notice{"course.unknown_key", {{"key", shortened(entry.key(), 40)}, {"keys", listed_names(keys)}}};
        }
    }
}

std::string text_at(const Description& object, const char* key) {
    if (object.contains(key) && !object[key].is_string()) {
        refuse_value(key, "\"…\"");
    }
    return object.value(key, "");
}

bool flag_at(const Description& object, const char* key, bool otherwise) {
    if (object.contains(key) && !object[key].is_boolean()) {
        refuse_value(key, "true, false");
    }
    return object.value(key, otherwise);
}

unsigned number_at(const Description& object, const char* key, unsigned low, unsigned high, unsigned otherwise) {
    if (object.contains(key) && (!object[key].is_number_unsigned() || object[key] < low || object[key] > high)) {
        refuse_value(key, std::to_string(low) + "–" + std::to_string(high));
    }
    return object.value(key, otherwise);
}

/// The place of the value among the names.
std::size_t choice_at(const Description& object, const char* key, std::span<const std::string_view> names,
                      std::size_t otherwise = 0) {
    if (!object.contains(key)) {
        return otherwise;
    }
    const auto found = std::ranges::find(names, object[key].is_string() ? text_at(object, key) : "");
    if (found == names.end()) {
        refuse_value(key, listed_names(names));
    }
    return static_cast<std::size_t>(found - names.begin());
}

constexpr std::array<std::string_view, 2> bit_order_names{"high-first", "low-first"};
constexpr std::array<std::string_view, 2> endian_names{"big", "little"};

bool runs_against_stream(const Description& object, const char* key, std::span<const std::string_view> names,
                         bool low_first) {
    const std::size_t usual = low_first ? 1 : 0;
    return choice_at(object, key, names, usual) != usual;
}

Field magic_field(const Description& object) {
    allow_keys(object, {"magic"});
    std::string hex = text_at(object, "magic");
    std::erase(hex, ' ');
    Field field{FieldKind::magic};
    for (std::size_t at = 0; at + 1 < hex.size(); at += 2) {
        if (std::uint8_t byte = 0; std::from_chars(&hex[at], &hex[at] + 2, byte, 16).ptr == &hex[at] + 2) {
            field.text += static_cast<char>(byte);
        }
    }
    if (hex.empty() || 2 * field.text.size() != hex.size()) {
        refuse_value("magic", "\"fa ce 82 01\"");
    }
    return field;
}

Field number_field(const Description& object, bool low_first) {
    allow_keys(object, {"number", "bits", "endian", "minus", "decimal_until"});
    Field field{.kind = FieldKind::number,
                .text = text_at(object, "decimal_until"),
                .quantity = static_cast<Quantity>(choice_at(object, "number", quantity_names)),
                .bits = object.contains("decimal_until") ? 0 : number_at(object, "bits", 1, 64, 8),
                .swapped = runs_against_stream(object, "endian", endian_names, low_first),
                .minus = number_at(object, "minus", 0, 1, 0)};
    if (field.swapped && field.bits % 8 != 0) {
        refuse_value("bits", "8, 16, 24 … 64");
    }
    if (field.bits == 0 && (field.text.empty() || (field.text[0] >= '0' && field.text[0] <= '9'))) {
        refuse_value("decimal_until", R"("\n", " ", ",")");
    }
    // The others are known only once the width of every field is.
    if (field.bits == 0 && field.quantity != Quantity::original_bytes && field.quantity != Quantity::leaves &&
        field.quantity != Quantity::payload_bits) {
        refuse_value("number", "original-bytes, leaves, payload-bits");
    }
    return field;
}

Field tree_field_of(const Description& object, bool low_first) {
    allow_keys(object, {"tree", "bits", "leaf", "order", "endian"});
    Field field{.kind = FieldKind::tree, .form = static_cast<TreeForm>(choice_at(object, "tree", tree_form_names))};
    const bool of_counts = field.form == TreeForm::count_table;
    field.bits = number_at(object, "bits", 8, of_counts ? 64 : 32, of_counts ? 32 : 8);
    field.leaf_mark = number_at(object, "leaf", 0, 1, 1) == 1 ? '1' : '0';
    field.swapped = of_counts ? runs_against_stream(object, "endian", endian_names, low_first)
                              : runs_against_stream(object, "order", bit_order_names, low_first);
    if (of_counts && field.bits % 8 != 0) {
        refuse_value("bits", "8, 16, 24 … 64");
    }
    return field;
}

Field field_of(const Description& item, bool low_first) {
    if (item == "align" || item == "payload") {
        return {item == "align" ? FieldKind::align : FieldKind::payload};
    }
    if (item.contains("magic")) {
        return magic_field(item);
    }
    if (item.contains("number")) {
        return number_field(item, low_first);
    }
    if (item.contains("tree")) {
        return tree_field_of(item, low_first);
    }
    if (!item.contains("leaves")) {
        throw Notice{"course.unknown_field"};
    }
    allow_keys(item, {"leaves"});
    return {.kind = FieldKind::leaves, .bits = number_at(item, "leaves", 8, 32, 8)};
}

std::vector<Field> fields_at(const Description& object, const char* key, bool low_first) {
    std::vector<Field> fields;
    if (!object.contains(key)) {
        return fields;
    }
    if (!object[key].is_array() || object[key].size() > most_fields) {
        throw Notice{"course.bad_fields", {{"key", key}, {"limit", most_fields}}};
    }
    for (const Description& item : object[key]) {
        fields.push_back(field_of(item, low_first));
    }
    return fields;
}

/// The fields that are read before the payload, in order.
std::vector<Field> fields_before_payload(const Format& format) {
    std::vector<Field> fields = format.tree_file;
    fields.insert(fields.end(), format.file.begin(), std::ranges::find(format.file, FieldKind::payload, &Field::kind));
    return fields;
}

bool has_number(std::span<const Field> fields, std::initializer_list<Quantity> quantities) {
    return std::ranges::any_of(fields, [&](const Field& field) {
        return field.kind == FieldKind::number && std::ranges::count(quantities, field.quantity) > 0;
    });
}

/// The key of the first reason why no reader could follow the format, if there is one.
const char* flaw_of(const Format& format) {
    const auto count = [](std::span<const Field> fields, FieldKind kind) {
        return std::ranges::count(fields, kind, &Field::kind);
    };
    const std::vector<Field> head = fields_before_payload(format);
    const bool tree_in_place = format.tree_file.empty() || count(format.tree_file, FieldKind::tree) == 1;
    if (count(format.file, FieldKind::payload) != 1 || count(head, FieldKind::payload) != 0 ||
        count(head, FieldKind::tree) != 1 || !tree_in_place) {
        return "course.needs_tree_and_payload";
    }
    const auto payload = std::ranges::find(format.file, FieldKind::payload, &Field::kind);
    const auto fills_bytes = [](const Field& field) {
        return field.kind == FieldKind::magic || field.kind == FieldKind::align ||
               (field.kind == FieldKind::number && field.bits > 0 && field.bits % 8 == 0);
    };
    if (!std::all_of(payload + 1, format.file.end(), fills_bytes)) {
        return "course.bad_trailer";
    }
    if (!format.has_eof && !has_number(format.file, {Quantity::original_bytes, Quantity::payload_bits,
                                                     Quantity::padding_bits, Quantity::last_byte_bits})) {
        return "course.needs_end";
    }
    const Field& tree = format.tree_field();
    if (tree.form == TreeForm::codewords && (format.tree_file.empty() || &tree != &format.tree_file.back())) {
        return "course.codewords_end_file";
    }
    const auto leaves = std::ranges::find(head, FieldKind::leaves, &Field::kind);
    const bool leaves_counted = leaves > std::ranges::find(head, FieldKind::tree, &Field::kind) ||
                                has_number({head.begin(), leaves}, {Quantity::leaves});
    if (count(head, FieldKind::leaves) != (tree.form == TreeForm::shape ? 1 : 0) || !leaves_counted) {
        return "course.needs_leaves";
    }
    const unsigned symbol_bits = tree.form == TreeForm::shape ? leaves->bits : tree.bits;
    if (format.has_eof && tree.form <= TreeForm::shape && symbol_bits == 8) {
        return "course.eof_needs_nine";
    }
    const auto in_file = std::ranges::find(format.file, FieldKind::tree, &Field::kind);
    const bool says_empty = in_file != format.file.end() && !format.has_eof && tree.form <= TreeForm::postorder &&
                            has_number({format.file.begin(), in_file}, {Quantity::original_bytes});
    return format.writes_empty && !says_empty ? "course.empty_needs_size" : nullptr;
}

Format format_of(const Description& object) {
    allow_keys(object, {"name", "course", "ties", "left", "fixes_ties", "bits", "eof", "empty", "file", "tree_file"});
    Format format{.name = shortened(text_at(object, "name"), 40),
                  .course = shortened(text_at(object, "course"), 80),
                  .ties = static_cast<Ties>(choice_at(object, "ties", ties_names)),
                  .left = static_cast<Left>(choice_at(object, "left", left_names)),
                  .fixes_ties = flag_at(object, "fixes_ties", true),
                  .low_first = choice_at(object, "bits", bit_order_names) == 1,
                  .has_eof = flag_at(object, "eof", false),
                  .writes_empty = flag_at(object, "empty", false)};
    format.file = fields_at(object, "file", format.low_first);
    format.tree_file = fields_at(object, "tree_file", format.low_first);
    if (const char* const flaw = flaw_of(format)) {
        throw Notice{flaw};
    }
    return format;
}

} // namespace

const Field& Format::tree_field() const {
    return *std::ranges::find(tree_file.empty() ? file : tree_file, FieldKind::tree, &Field::kind);
}

bool Format::is_announced_by(std::string_view bytes) const {
    return file.front().kind == FieldKind::magic && bytes.starts_with(file.front().text);
}

Result<Format> parse_format(std::string_view json) {
    if (json.size() > max_description_bytes) {
        return fail("course.description_too_long", {{"limit", max_description_bytes >> 10U}});
    }
    try {
        const Description object = Description::parse(json, nullptr, true, true);
        return object.is_object() ? Result<Format>(format_of(object)) : fail("course.not_json", {}, 1);
    } catch (const Description::parse_error& error) {
        return fail("course.not_json", {},
                    static_cast<std::size_t>(std::ranges::count(json.substr(0, error.byte - 1), '\n')) + 1);
    } catch (const Description::out_of_range&) { // A number beyond a double.
        return fail("course.not_json");
    } catch (const Notice& refusal) {
        return fail(refusal);
    }
}

} // namespace huffviz::course
