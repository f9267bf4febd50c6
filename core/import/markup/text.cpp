#include "import/markup/text.hpp"

#include <algorithm>

namespace huffviz::input {

Text::Text(std::string_view source, const Progress* progress) : source_(source), progress_(progress) {
    for (std::size_t at = source.find('\n'); at != std::string_view::npos; at = source.find('\n', at + 1)) {
        line_ends_.push_back(at);
    }
}

Span Text::in_source(Span plain) const {
    const auto place = [&](std::vector<Anchor>::const_iterator next, std::size_t offset) {
        const std::size_t limit = next == anchors_.end() ? source_.size() : next->source;
        return std::min((next - 1)->source + offset - (next - 1)->plain, limit);
    };
    // Markup that was dropped at either end stays outside.
    const std::size_t begin = place(std::ranges::upper_bound(anchors_, plain.begin, {}, &Anchor::plain), plain.begin);
    const auto last = std::ranges::lower_bound(anchors_, plain.end, {}, &Anchor::plain);
    const bool anchored = last != anchors_.end() && last->plain == plain.end;
    return {begin, std::max(begin, anchored ? last->source : place(last, plain.end))};
}

std::size_t Text::line(std::size_t offset) const {
    const auto end = std::ranges::lower_bound(line_ends_, in_source({offset, offset}).begin);
    return static_cast<std::size_t>(end - line_ends_.begin()) + 1;
}

void Text::keep(std::size_t length) {
    const std::string_view kept = rest().substr(0, length);
    plain_ += kept;
    taken_ += kept.size();
}

void Text::replace(std::size_t length, std::string_view shown) {
    const std::size_t taken = std::min(length, rest().size());
    if (taken != shown.size() && anchors_.back().plain != plain_.size()) {
        anchors_.push_back({plain_.size(), taken_});
    }
    plain_ += shown;
    taken_ += taken;
    if (taken != shown.size()) {
        anchors_.push_back({plain_.size(), taken_});
    }
}

void Text::hide(Aside aside) {
    asides_.push_back(aside);
    for (std::size_t at = aside.at.begin; at < aside.at.end; ++at) {
        plain_[at] = plain_[at] == '\n' ? '\n' : ' ';
    }
}

const Aside* Text::aside(Aside::Kind kind) const {
    const auto found = std::ranges::find(asides_, kind, &Aside::kind);
    return found == asides_.end() ? nullptr : &*found;
}

std::string_view Text::written(Span plain) const {
    return std::ranges::count(asides_, plain, &Aside::at) > 0 ? in_source(plain).of(source_) : plain.of(plain_);
}

} // namespace huffviz::input
