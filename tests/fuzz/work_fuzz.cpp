#include "diagnosis/bits_diagnosis.hpp"
#include "diagnosis/judgement.hpp"
#include "import/work/read_work.hpp"
#include "require.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

using namespace huffviz;

namespace {

void try_work(const Result<Work>& work) {
    if (!work) {
        require(!work.error().key.empty());
        return;
    }
    require(work->code.size() == work->table.size() || (work->form == Work::Form::ht && work->code.empty()));
    require(std::ranges::none_of(work->code, &std::string::empty));
    const Judgement judged = judge(*work, {});
    require(judged.verdict || judged.cell);
    if (work->weighed && !judged.cell) {
        require(judged.is_right() == judged.verdict->optimal());
    }
    if (find_slip(judged.diagnosis, Slip::wrong_merge) != nullptr) {
        require(judged.rebuilt->right_merges < judged.rebuilt->merge_count() && !judged.rebuilt->lightest.empty());
    }
}

} // namespace

/// The first byte picks the arity, and a printout follows. It is read with a table and without, and as hex.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (size == 0) {
        return 0;
    }
    const std::vector<Row> rows{{"a", "10"}, {"b", "4"}, {" ", "2"}, {"1", "2"}};
    const Table table = make_table(rows).value();
    const std::size_t arity = data[0] % 8U == 7 ? 3 : 2;
    const std::string text(data + 1, data + size);
    try_work(read_work(text, &table, arity));
    try_work(read_work(text, nullptr, arity));
    try_work(read_lengths(text, nullptr, arity));
    if (const Result<std::string> bits = bits_of_hex(text)) {
        require(diagnose_bits({0, 1, 2, 1}, {"0", "10", "11"}, *bits).size() < slip_names.size());
    }
    return 0;
}
