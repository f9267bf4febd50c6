#pragma once

#include "homework/collecting.hpp"
#include "widgets/export/form.hpp"

#include <cstddef>
#include <filesystem>
#include <memory>
#include <string>
#include <vector>

namespace huffviz::ui {

/// The page of the Export dialog that marks homework. It keeps its files until it is told to start again.
class MarkingForm {
public:
    void fill(Gui& gui, Services& services);
    /// Marks these together with those that it has.
    void add(Gui& gui, Services& services, const std::vector<std::string>& paths);

private:
    void buttons(Gui& gui, Services& services);
    void slips(Gui& gui, const MarkedClass& marked) const;
    void irregularities(Gui& gui, const Gradebook& book);

    std::vector<std::filesystem::path> paths_;
    std::size_t latest_ = 0; ///< Only the last marking asked for is wanted.
    std::shared_ptr<const Result<MarkedClass>> marked_;
    std::size_t listed_ = 0; ///< How many irregularities beyond the first few are in sight.
};

} // namespace huffviz::ui
