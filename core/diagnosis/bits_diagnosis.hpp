#pragma once

#include "codec/message.hpp"
#include "diagnosis/mistake.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace huffviz {

/// The bits of bytes in hex, each from its highest: "5d 75", "0x5D,0x75", "b'\x5d\x75'", or what xxd prints.
Result<std::string> bits_of_hex(std::string_view typed);

/// How many digits two strings share at their front.
std::size_t digits_in_common(std::string_view one, std::string_view other);

/// What is wrong with somebody's digits for a message in this code.
Diagnosis diagnose_bits(const Message& message, const Code& code, std::string_view theirs);

/// The same where the code is Huffman's for this table, so that other ties may be the cause.
Diagnosis diagnose_bits(const Message& message, const Code& code, std::string_view theirs, const Table& table,
                        std::size_t arity);

} // namespace huffviz
