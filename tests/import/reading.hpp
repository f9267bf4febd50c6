#pragma once

#include "import/read_table.hpp"

#include <doctest/doctest.h>

#include <string>
#include <string_view>
#include <vector>

namespace huffviz::input::test {

/// "a=45 b=13", or the key of the error with its line: "table.negative@3".
inline std::string outcome(const Result<Source>& source) {
    if (!source) {
        return source.error().key + (source.error().line == 0 ? "" : "@" + std::to_string(source.error().line));
    }
    std::string text;
    for (const Row& row : source->rows) {
        text += (text.empty() ? "" : " ") + row.symbol + "=" + row.weight;
    }
    return text;
}

/// The keys of the notes, without their area.
inline std::string notes_of(const Result<Source>& source) {
    std::string keys;
    for (const Notice& note : source.value_or(Source{}).notes) {
        keys += (keys.empty() ? "" : " ") + note.key.substr(note.key.find('.') + 1);
    }
    return keys;
}

inline std::string weights_of(const Result<Source>& source) {
    std::string weights = source ? "" : outcome(source);
    for (const Row& row : source.value_or(Source{}).rows) {
        weights += (weights.empty() ? "" : " ") + row.weight;
    }
    return weights;
}

/// Whether a note quotes this.
inline bool is_quoted(std::string_view part, const Result<Source>& source) {
    for (const Notice& note : source.value_or(Source{}).notes) {
        for (const Fact& fact : note.facts) {
            if (fact.name == "text" && fact.value.find(part) != std::string::npos) {
                return true;
            }
        }
    }
    return false;
}

struct Sample {
    std::string text;
    std::string outcome;
    std::string notes;
    ReadOptions options;
};

inline void check_samples(const std::vector<Sample>& samples) {
    for (const Sample& sample : samples) {
        INFO(sample.text);
        const Result<Source> source = read_table(sample.text, sample.options);
        CHECK(outcome(source) + " | " + notes_of(source) == sample.outcome + " | " + sample.notes);
    }
}

} // namespace huffviz::input::test
