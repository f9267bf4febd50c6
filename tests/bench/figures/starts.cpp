#include "bench/figures/measure.hpp"
#include "support/scenes.hpp"
#include "support/scratch.hpp"

#include <algorithm>
#include <chrono>
#include <csignal>
#include <cstddef>
#include <cstdlib>
#include <filesystem>
#include <stdexcept>
#include <string>
#include <thread>
#include <vector>

#include <fmt/format.h>
#include <nlohmann/json.hpp>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace huffviz::bench {
namespace {

struct Start {
    double time = 0; ///< Until the first frame was on screen.
    double peak_megabytes = 0;
    std::size_t frames_at_rest = 0;
};

Start start(std::vector<std::string> command, bool rest = false) {
    const test::Scratch folder;
    const std::string probe = folder / "probe";
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_STATE_HOME"}) {
        setenv(variable, folder.path().c_str(), 1);
    }
    setenv("HUFFVIZ_PROBE", probe.c_str(), 1);
    std::vector<char*> words(command.size() + 1);
    std::ranges::transform(command, words.begin(), [](std::string& word) { return word.data(); });
    Start result;
    pid_t child = 0;
    result.time = milliseconds([&] {
        if (child = fork(); child == 0) {
            execv(words[0], words.data());
            _exit(127);
        }
        while (!std::filesystem::exists(probe)) {
            if (waitpid(child, nullptr, WNOHANG) != 0) {
                throw std::runtime_error(command[0] + " ended");
            }
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
        }
    });
    unsetenv("HUFFVIZ_PROBE");
    if (rest) {
        const auto frames_after = [&](int seconds) {
            std::this_thread::sleep_for(std::chrono::seconds(seconds));
            return nlohmann::json::parse(test::read_all(probe)).at("frames").get<std::size_t>();
        };
        const std::size_t before = frames_after(1);
        result.frames_at_rest = frames_after(3) - before;
    }
    kill(child, SIGKILL);
    rusage usage{};
    wait4(child, nullptr, 0, &usage);
    result.peak_megabytes = static_cast<double>(usage.ru_maxrss) * 1024 / 1e6;
    return result;
}

} // namespace

std::string table_file(const test::Scratch& folder, std::size_t symbols) {
    std::string csv = "symbol,weight\n";
    const ui::Document document = test::large_document(symbols);
    for (const Row& row : document.source->rows) {
        csv += row.symbol + "," + row.weight + "\n";
    }
    return folder.write(std::to_string(symbols) + ".csv", csv);
}

void measure_starts() {
    const test::Scratch folder;
    const auto starting = [](const std::vector<std::string>& command) { return [=] { return start(command).time; }; };
    const auto finished = [&](std::size_t symbols) {
        return std::vector<std::string>{HUFFVIZ_PROGRAM, "--size", "1920x1080",
                                        "--step",        "end",    table_file(folder, symbols)};
    };
    report("Start to the first frame",
           in_turns(11, starting({HUFFVIZ_PROGRAM, "--size", "1920x1080"}), starting({HUFFVIZ_BARE_WINDOW})), {2, 2.4});
    report("Start to the finished tree, 12000 symbols", in_turns(11, starting(finished(12'000)), starting(finished(6))),
           {1.5, 1.6});

    const Start small = start(finished(6), true);
    const double large = start(finished(120'000)).peak_megabytes;
    const double more = large - small.peak_megabytes;
    conclude(fmt::format("{:<52}{:>9.0f} MB{:>9.0f} MB{:>+8.0f}", "Peak memory, 120000 symbols", large,
                         small.peak_megabytes, more),
             more, {250, 120});
    conclude(fmt::format("{:<52}{:>12}", "Frames in three seconds at rest", small.frames_at_rest),
             static_cast<double>(small.frames_at_rest), {0, 0});
}

} // namespace huffviz::bench
