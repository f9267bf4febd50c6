#include "codec/message.hpp"

#include "base/unicode.hpp"
#include "code/total_length.hpp"
#include "code/typed_code.hpp"

#include <ranges>
#include <unordered_map>

namespace huffviz {
namespace {

constexpr std::size_t quoted_most = 40;

/// A fault in the digits from the last whole codeword up to `last`.
CodingFault unfinished(const char* key, const Coded& coded, std::size_t last) {
    const std::size_t first = coded.starts.back();
    return {first, last, {key, {{"digits", coded.digits.substr(first, last - first)}, {"position", first + 1}}}};
}

std::string quoted_reading(const Message& message, const Table& table) {
    std::string text;
    for (const SymbolIndex symbol : message | std::views::take(quoted_most)) {
        text += (text.empty() ? "" : "·") + shortened(table.symbols[symbol], quoted_most + 1);
    }
    return shortened(text, quoted_most);
}

} // namespace

Coded read_digits(std::string_view typed, std::size_t arity) {
    constexpr std::u32string_view spacers = U" \t\r\n.·•・．。\u00A0\u3000";
    Coded read;
    for (std::size_t offset = 0; offset < typed.size();) {
        const char32_t c = next_code_point(typed, offset);
        if (spacers.find(c) != std::u32string_view::npos) {
            continue;
        }
        const std::optional<char> digit = typed_digit(c, arity);
        read.digits += digit.value_or(c > U' ' && c <= U'~' ? static_cast<char>(c) : '?');
        if (const std::size_t position = read.digits.size(); !digit && !read.fault) {
            read.fault = {
                position - 1,
                position,
                {"coding.wrong_digit",
                 {{"digit", to_utf8(c)}, {"position", position}, {"last", branch_digits.substr(arity - 1, 1)}}}};
        }
    }
    return read;
}

Coded encode(const Message& message, const Code& code) {
    Coded coded{.message = message};
    for (const SymbolIndex symbol : message) {
        if (const std::size_t at = coded.starts.size() - 1; coded.digits.size() + code[symbol].size() > max_digits) {
            coded.message.resize(at);
            coded.fault = {at, at + 1, {"coding.too_long", {{"limit", max_digits}, {"position", at + 1}}}};
            break;
        }
        coded.digits += code[symbol];
        coded.starts.push_back(coded.digits.size());
    }
    return coded;
}

Coded encode(std::span<const std::string> symbols, const Table& table, const Code& code) {
    std::unordered_map<std::string_view, SymbolIndex> index(table.size());
    for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
        index.emplace(table.symbols[symbol], symbol);
    }
    Message message;
    while (message.size() < symbols.size() && index.contains(symbols[message.size()])) {
        message.push_back(index[symbols[message.size()]]);
    }
    Coded coded = encode(message, code);
    if (const std::size_t at = message.size(); at < symbols.size() && !coded.fault) {
        coded.fault = {
            at,
            at + 1,
            {"coding.symbol_unknown", {{"symbol", shortened(symbols[at], quoted_most)}, {"position", at + 1}}}};
    }
    return coded;
}

Coded decode(std::string_view typed, const Code& code, std::size_t arity) {
    const Trie tree(code, arity);
    Coded coded = read_digits(typed, arity);
    const std::size_t end = coded.fault ? coded.fault->first : coded.digits.size();
    std::optional<Trie::Node> node = Trie::root;
    for (std::size_t read = 1; read <= end; ++read) {
        node = tree.child(*node, coded.digits[read - 1]);
        if (!node) {
            coded.fault = unfinished("coding.dead_end", coded, read);
            break;
        }
        coded.followed = read;
        if (!tree.symbols(*node).empty()) {
            coded.message.push_back(tree.symbols(*node).front());
            coded.starts.push_back(read);
            node = Trie::root;
        }
    }
    if (!coded.fault && node != Trie::root) {
        coded.fault = unfinished("coding.ends_inside", coded, end);
    }
    return coded;
}

Result<Message> decode_any(std::string_view typed, const Table& table, const Code& code, std::size_t arity) {
    const Coded read = read_digits(typed, arity);
    if (read.fault) {
        return fail(read.fault->notice);
    }
    const Fact digits("digits", shortened(read.digits, quoted_most));
    const std::vector<Message> readings = readings_of(read.digits, Trie(code, arity), 2);
    if (readings.empty()) {
        return fail("coding.no_reading", {digits});
    }
    if (readings.size() > 1) {
        return fail(
            "coding.two_readings",
            {digits, {"one", quoted_reading(readings[0], table)}, {"other", quoted_reading(readings[1], table)}});
    }
    return readings.front();
}

Damage damage_between(const Coded& sent, const Coded& received) {
    const auto agree = [&](std::size_t s, std::size_t r) {
        return sent.message[s] == received.message[r] && sent.starts[s] == received.starts[r];
    };
    std::size_t first = 0;
    std::size_t sent_end = sent.message.size();
    std::size_t received_end = received.message.size();
    while (first < sent_end && first < received_end && agree(first, first)) {
        ++first;
    }
    while (sent_end > first && received_end > first && agree(sent_end - 1, received_end - 1)) {
        --sent_end;
        --received_end;
    }
    return {first, sent_end - first, received_end - first, sent.starts.back() == received.starts.back()};
}

} // namespace huffviz
