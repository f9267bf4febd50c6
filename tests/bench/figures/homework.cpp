#include "bench/figures/measure.hpp"
#include "homework/assignment.hpp"
#include "homework/collecting.hpp"
#include "support/scratch.hpp"

#include <cstddef>
#include <stdexcept>
#include <string>

namespace huffviz::bench {
namespace {

struct BenchClass {
    ui::Assignment assignment{{.topics = usual_topics({})}};
    test::Scratch folder;

    explicit BenchClass(std::size_t students) {
        for (std::size_t i = 0; i < students; ++i) {
            assignment.roster.push_back({std::to_string(2'024'000 + i), "Student " + std::to_string(i)});
        }
    }
    void set() const {
        Progress progress;
        if (!ui::save_assignment(folder.path(), assignment, ui::Catalogue::of(ui::Language::english), progress)) {
            throw std::runtime_error("the homework could not be written");
        }
    }
    /// The key serves as a table of everybody's answers.
    void mark() const {
        Progress progress;
        ui::mark_files({assignment.homework, assignment.roster, {folder / "key.csv"}}, progress).value();
    }
};

} // namespace

void measure_homework() {
    const BenchClass few(120);
    const BenchClass many(1200);
    report("Setting homework, 1200 students against 120",
           in_turns(3, timed([&] { many.set(); }), timed([&] { few.set(); })), {12, 15});
    report("Marking it", in_turns(5, timed([&] { many.mark(); }), timed([&] { few.mark(); })), {12, 15});
}

} // namespace huffviz::bench
