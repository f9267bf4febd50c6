#include "widgets/kit/jobs.hpp"

#include "widgets/kit/widgets.hpp"

#include <algorithm>
#include <exception>
#include <new>
#include <utility>

namespace huffviz::ui {

Jobs::~Jobs() {
    for (Job& job : running_) {
        job.progress.cancel();
    }
}

void Jobs::start(Gui& gui, std::string title, Work work) {
    Job& job = running_.emplace_back();
    job.title = std::move(title);
    job.started = gui.input().time;
    auto run = [&job, work = std::move(work)] {
        try {
            job.finish = work(job.progress);
        } catch (const std::bad_alloc&) {
            job.finish = [](Gui& window) { window.dispatch(Banner{{{"cli.out_of_memory"}}, true}); };
        } catch (...) {
            job.finish = [fault = std::current_exception()](Gui& /*window*/) { std::rethrow_exception(fault); };
        }
        job.done = true;
    };
    job.task = in_background(std::move(run), {});
    gui.redraw_in(0);
}

void Jobs::start_writing(Gui& gui, std::string title, Work work) {
    start(gui, std::move(title), std::move(work));
    running_.back().writes = true;
}

void Jobs::frame(Gui& gui) {
    abandoned_.remove_if([](const Job& job) { return job.done.load(); });
    while (!running_.empty() && running_.front().done) {
        const Finish finish = std::move(running_.front().finish);
        running_.pop_front();
        if (finish) {
            finish(gui);
        }
        gui.redraw_in(0);
    }
    if (running_.empty()) {
        return;
    }
    constexpr double patience = 0.25;
    Job& job = running_.front();
    const bool shown = gui.input().time - job.started > patience && !job.progress.cancelled();
    gui.redraw_in(shown ? 0.08 : 0.015);
    bool cancelled = false;
    const auto content = [&] {
        Rect bar = Gui::next({0, 12});
        Gui::skip(bar);
        gui.paint.fill(bar, gui.theme().track, 6);
        gui.paint.fill(bar.cut_left(bar.w * std::clamp(px(job.progress.fraction()), 0.03F, 1.0F)), gui.theme().z.ink,
                       6);
        const std::string label = gui.say()("window.cancel");
        cancelled = button(gui, "cancel", label, Gui::next({button_width(label), gui.control_height()}));
    };
    if (shown && (sheet(gui, "job", job.title, 520, content) || cancelled)) {
        job.progress.cancel();
        gui.redraw_in(0);
        if (!job.writes) {
            abandoned_.splice(abandoned_.end(), running_, running_.begin());
            gui.dispatch(Banner{{cancellation().value()}});
        }
    }
}

} // namespace huffviz::ui
