#include "lessons/lesson.hpp"

#include "model/examples.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <utility>

namespace huffviz::ui {

Lesson::Lesson(Contents contents, std::string_view tabs, const Model& model)
    : contents_(std::move(contents)), tabs_name_(tabs), problem_(model.problem), say_(model.say()) {
    const auto index_of = [&](std::string_view name, std::size_t otherwise) {
        return entry(name) != nullptr ? static_cast<std::size_t>(entry(name) - contents_.data()) : otherwise;
    };
    opening_ = index_of(opening_chapter(model.document), 0);
    first_ = index_of(model.section, opening_);
    while (first_ > 0 && contents_[first_].counts_on) {
        --first_;
    }
    for (std::size_t i = first_; i < contents_.size() && (i == first_ || contents_[i].counts_on); ++i) {
        chapters_.push_back(contents_[i].make(model));
        starts_.push_back(starts_.back() + chapters_.back()->last_step() + 1);
    }
}

const ChapterEntry* Lesson::entry(std::string_view name) const {
    const auto found = std::ranges::find(contents_, name, &ChapterEntry::name);
    return found == contents_.end() ? nullptr : &*found;
}

std::optional<Place> Lesson::place_after() const {
    for (std::size_t i = first_ + chapters_.size(); i < contents_.size(); ++i) {
        if (!contents_[i].is_aside) {
            return Place{contents_[i].name};
        }
    }
    return std::nullopt;
}

std::optional<Place> Lesson::place_before() const {
    for (std::size_t i = first_; i-- > 0;) {
        if (!contents_[i].is_aside) {
            return Place{contents_[i].name, Place::end};
        }
    }
    return std::nullopt;
}

Lesson::Page Lesson::page(std::size_t step) const {
    step = std::min(step, last_step());
    const auto index = static_cast<std::size_t>(std::ranges::upper_bound(starts_, step) - starts_.begin()) - 1;
    return {*chapters_[index], index, step - starts_[index]};
}

Place Lesson::place_of(std::size_t step) const {
    const Page at = page(step);
    return {section()[at.index].name, at.offset};
}

std::optional<std::size_t> Lesson::step_of(const Place& place) const {
    if (entry(place.chapter) == nullptr) {
        return first_ == opening_ ? std::optional(std::min(place.offset, last_step())) : std::nullopt;
    }
    for (std::size_t i = 0; i < chapters_.size(); ++i) {
        if (section()[i].name == place.chapter) {
            return starts_[i] + std::min(place.offset, chapters_[i]->last_step());
        }
    }
    return std::nullopt;
}

std::string Lesson::caption(std::size_t step) const {
    const Page at = page(step);
    return at.chapter.caption(at.offset);
}

Scene Lesson::scene(std::size_t step, const View& view) const {
    const Page at = page(step);
    return at.chapter.scene(at.offset, view);
}

std::string Lesson::where(std::size_t step) const {
    const Page at = page(step);
    const std::string own = at.chapter.ask(&Positions::position, at.offset);
    return !own.empty() ? own
                        : say_("window.position", {{"step", count_text(step)}, {"steps", count_text(last_step())}});
}

std::vector<Mark> Lesson::marks() const {
    std::vector<Mark> all;
    for (std::size_t i = 0; i < chapters_.size(); ++i) {
        if (i > 0) {
            all.push_back({starts_[i], Mark::Kind::chapter});
        }
        for (const Mark& mark : chapters_[i]->ask(&Marks::marks)) {
            all.push_back({starts_[i] + mark.step, mark.kind});
        }
    }
    return all;
}

RowLook Lesson::row(std::size_t step, SymbolIndex symbol, const Theme& theme) const {
    const Page at = page(step);
    const Rows* const rows = at.chapter.part<Rows>();
    return rows != nullptr ? rows->row(at.offset, symbol, theme) : RowLook{problem_->code[symbol]};
}

bool Lesson::code_is_final(std::size_t step) const {
    const Page at = page(step);
    const Rows* const rows = at.chapter.part<Rows>();
    return rows == nullptr || rows->code_is_final(at.offset);
}

std::optional<Control> Lesson::tabs(std::size_t step) const {
    const std::size_t open = first_ + page(step).index;
    std::vector<std::string> names;
    std::vector<std::string> titles;
    std::size_t chosen = 0;
    for (std::size_t i = 0; i < contents_.size(); ++i) {
        if (contents_[i].has_tab) {
            chosen = i <= open ? names.size() : chosen;
            names.push_back(contents_[i].name);
            titles.push_back(contents_[i].title);
        }
    }
    const bool is_detour = contents_[open].is_aside && !contents_[open].has_tab && !contents_[open].counts_on;
    if (names.size() < 2 || is_detour) {
        return std::nullopt;
    }
    return Control::choice(Control::Kind::tabs, std::string(tabs_name_), "", std::move(titles), chosen,
                           [names](std::size_t tab) { return Actions{Place{names[tab]}}; });
}

std::vector<Control> Lesson::controls(std::size_t step) const {
    const Page at = page(step);
    std::vector<Control> list = at.chapter.ask(&Controls::controls, at.offset);
    if (std::optional<Control> first = tabs(step)) {
        list.insert(list.begin(), std::move(*first));
    }
    return list;
}

std::vector<Control> Lesson::options(std::size_t step) const {
    const Page at = page(step);
    return at.chapter.ask(&Controls::options, at.offset);
}

Actions Lesson::click(std::size_t step, Target target) const {
    const Page at = page(step);
    return at.chapter.ask(&Clicking::click, at.offset, target);
}

Actions Lesson::drop(std::size_t step, Target from, Target to) const {
    const Page at = page(step);
    return at.chapter.ask(&Dragging::drop, at.offset, from, to);
}

Actions Lesson::slide(Target slider, float fraction) const {
    const auto* const sliding = first_with<Sliding>();
    return sliding != nullptr ? sliding->slide(slider, fraction) : Actions{};
}

Actions Lesson::nudge(Target slider, int direction) const {
    const auto* const sliding = first_with<Sliding>();
    return sliding != nullptr ? sliding->nudge(slider, direction) : Actions{};
}

std::optional<std::size_t> Lesson::open_question() const {
    for (std::size_t i = 0; i < chapters_.size(); ++i) {
        if (const std::optional<std::size_t> offset = chapters_[i]->ask(&Waiting::open_question)) {
            return starts_[i] + *offset;
        }
    }
    return std::nullopt;
}

std::size_t Lesson::merges_made(std::size_t step) const {
    const Page at = page(step);
    const Merging* const merging = at.chapter.part<Merging>();
    return merging != nullptr ? merging->merges_made(at.offset) : problem_->trace.merge_count();
}

std::size_t Lesson::fine_step(std::size_t step) const {
    const auto fine = [](const Chapter& chapter, std::size_t offset) {
        return chapter.part<Strides>() != nullptr ? chapter.part<Strides>()->fine_step(offset) : offset;
    };
    const Page at = page(step);
    std::size_t before = 0;
    for (const std::unique_ptr<Chapter>& chapter : std::span(chapters_).first(at.index)) {
        before += fine(*chapter, chapter->last_step()) + 1;
    }
    return before + fine(at.chapter, at.offset);
}

} // namespace huffviz::ui
