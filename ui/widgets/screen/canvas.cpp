#include "widgets/screen/canvas.hpp"

#include "scene/motion.hpp"
#include "widgets/kit/imgui_port.hpp"
#include "widgets/screen/scene_elements.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace huffviz::ui {
namespace {

constexpr double step_seconds = 0.55;
constexpr double quick_seconds = 0.14;
constexpr float max_zoom = 12;

void activate(Gui& gui, Target target) {
    if (target.kind == Target::Kind::open) {
        gui.dispatch({Search{}, Camera{.focus = node_id(target.index), .group = target.group}});
    } else if (target.kind == Target::Kind::node || target.kind == Target::Kind::item) {
        gui.dispatch(gui.session().lesson().ask(&Clicking::click, gui.model().step, target));
    }
}

const Rect* viewport_at(const Scene& scene, Point point) {
    const auto found =
        std::ranges::find_if(scene.viewports, [point](Rect viewport) { return viewport.contains(point); });
    return found == scene.viewports.end() ? nullptr : &*found;
}

/// Keeps some of the picture in sight.
Camera within(Camera camera, Rect viewport) {
    camera.pan = {std::clamp(camera.pan.x, viewport.w * (0.4F - camera.zoom), viewport.w * 0.6F),
                  std::clamp(camera.pan.y, viewport.h * (0.4F - camera.zoom), viewport.h * 0.6F)};
    return camera;
}

LeftOut left_out_of(const Scene& scene) {
    LeftOut names;
    for (const PlacedFigure& figure : scene.figures) {
        if (!figure.cell) {
            names.push_back(figure.name);
        }
    }
    return names;
}

} // namespace

float Canvas::progress(const Gui& gui) const {
    return duration_ > 0 ? px(std::min((gui.input().time - started_) / duration_, 1.0)) : 1;
}

void Canvas::retarget(Gui& gui, Rect area) {
    const Session& session = gui.session();
    const Model& model = gui.model();
    const bool resized = area.w != area_.w || gui.paint.scale() != scale_;
    if (session.revision() == revision_ && area == area_ && !resized) {
        return;
    }
    View view = session.view(area.size());
    const bool is_foreseen = ahead_ && session.edition() == edition_ && model.step == step_ + 1 && view == view_;
    Scene next = is_foreseen ? std::move(*ahead_) : session.scene(view);
    ahead_.reset();
    has_rested_ = false;
    view_ = view;
    left_out_ = std::exchange(view.only, {}).empty() ? left_out_of(next) : left_out_of(session.scene(view));
    if (next.shapes != to_.shapes || area != area_) {
        // Setting out from what is on screen now is what lets a key interrupt a motion without a jump.
        const double remaining = (1 - progress(gui)) * duration_;
        from_ = blend(from_, to_, ease(progress(gui)));
        for (Shape& shape : from_.shapes) {
            shape.rect = shape.rect.moved(area_.origin() - area.origin());
        }
        to_ = std::move(next);
        const bool stepped = model.step != step_ || session.edition() != edition_;
        const bool at_once = resized || !model.preferences.motion || (press_ && press_->moved && !press_->slid_to) ||
                             model.lesson != lesson_;
        const double glide = step_seconds / (model.playing ? std::max(session.pace(), 1.0) : 1);
        duration_ = at_once ? 0 : stepped && !press_ ? glide : std::max(remaining, quick_seconds);
        started_ = gui.input().time - 1.0 / 60; // So that keys held down move something in every frame.
    }
    elements_ = gui.is_in_page ? elements_of(to_, area, gui) : std::vector<Element>{};
    revision_ = session.revision();
    edition_ = session.edition();
    step_ = model.step;
    lesson_ = model.lesson;
    area_ = area;
    scale_ = gui.paint.scale();
}

void Canvas::look_ahead(Gui& gui) {
    const Lesson& lesson = gui.session().lesson();
    if (!ahead_ && !press_ && step_ < lesson.open_question().value_or(lesson.last_step())) {
        ahead_ = lesson.scene(step_ + 1, view_);
        gui.paint.prepare(*ahead_);
    }
}

std::optional<SymbolIndex> Canvas::frame(Gui& gui, Rect area) {
    retarget(gui, area);
    const Interaction use = gui.interact("canvas", area, false);
    ImGui::PushClipRect(port::vec(area.origin()), port::vec(area.corner()), true);
    if (const float t = progress(gui); t < 1) {
        gui.paint.scene(blend(from_, to_, ease(t)), area.origin());
        gui.redraw_in(0);
    } else {
        gui.paint.scene(to_, area.origin());
        // The second frame at rest is the same as the first, so nobody sees that it is late.
        if (std::exchange(has_rested_, true) && !gui.input().key) {
            look_ahead(gui);
        }
    }
    for (const Element& element : elements_) {
        gui.expose(element);
    }
    follow_mouse(gui, use, area);
    follow_keys(gui, area);
    draw_drag(gui, area);
    ImGui::PopClipRect();
    const Shape* const pointed = use.hovered && !use.held ? to_.hit(gui.mouse() - area.origin()) : nullptr;
    if (pointed != nullptr && pointed->target.kind != Target::Kind::none) {
        ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    }
    return pointed != nullptr ? pointed->symbol : std::nullopt;
}

void Canvas::zoom(Gui& gui, Rect viewport, Point about, float factor) const {
    Camera camera = gui.model().camera;
    const float zoomed = std::clamp(camera.zoom * factor, 1.0F, max_zoom);
    if (const Shape* const under = to_.hit(about);
        camera.zoom == max_zoom && factor > 1 && under != nullptr && under->kind == Shape::Kind::wedge) {
        activate(gui, under->target);
    } else if (camera.zoom == 1 && factor < 1) {
        gui.dispatch(Camera{});
    } else {
        const Point fixed = about - viewport.origin();
        camera.pan = zoomed < 1.01F ? Point{} : fixed - (fixed - camera.pan) * (zoomed / camera.zoom);
        camera.zoom = zoomed < 1.01F ? 1 : zoomed;
        gui.dispatch(within(camera, viewport));
    }
}

void Canvas::follow_mouse(Gui& gui, const Interaction& use, Rect area) {
    const Point mouse = gui.mouse() - area.origin();
    const Shape* const under = to_.hit(mouse);
    const Target target = under != nullptr ? under->target : Target{};
    if (const Rect* const viewport = viewport_at(to_, mouse);
        viewport != nullptr && use.hovered && gui.input().wheel != 0) {
        zoom(gui, *viewport, mouse, std::pow(1.25F, gui.input().wheel));
    }
    if (use.clicked) {
        press_ = Press{mouse, target, gui.model().camera.pan};
        if (target.kind == Target::Kind::none && ImGui::IsMouseDoubleClicked(0)) {
            gui.dispatch(Camera{});
        }
    }
    if (!press_) {
        return;
    }
    const Point travel = mouse - press_->at;
    press_->moved = press_->moved || std::hypot(travel.x, travel.y) > 5;
    const bool carries =
        press_->target.kind == Target::Kind::node && gui.session().lesson().part<Dragging>() != nullptr;
    const Rect* const viewport = viewport_at(to_, press_->at);
    if (const Target& held = press_->target; use.held && press_->moved && held.kind == Target::Kind::slider) {
        const float fraction = std::clamp((mouse.x - held.from) / std::max(held.to - held.from, 1.0F), 0.0F, 1.0F);
        if (std::exchange(press_->slid_to, fraction) != fraction) {
            gui.dispatch(gui.session().lesson().ask(&Sliding::slide, press_->target, fraction));
        }
    } else if (use.held && press_->moved && !carries && viewport != nullptr) {
        Camera camera = gui.model().camera;
        camera.pan = press_->pan + travel;
        if (camera = within(camera, *viewport); camera != gui.model().camera) {
            gui.dispatch(camera);
        }
    } else if (!use.held) {
        if (!press_->moved) {
            activate(gui, press_->target);
        } else if (carries && target.kind == Target::Kind::node && target != press_->target) {
            gui.dispatch(gui.session().lesson().ask(&Dragging::drop, gui.model().step, press_->target, target));
        }
        press_.reset();
    }
}

void Canvas::draw_drag(Gui& gui, Rect area) const {
    if (!press_ || !press_->moved || press_->target.kind != Target::Kind::node ||
        gui.session().lesson().part<Dragging>() == nullptr) {
        return;
    }
    const Tone tone = gui.theme().lit;
    gui.paint.line(press_->at + area.origin(), gui.mouse(), tone.ink, 3, true);
    gui.paint.box(Rect::around(gui.mouse(), {22, 22}), tone, 11, 3);
    if (const Shape* const under = to_.hit(gui.mouse() - area.origin());
        under != nullptr && under->target.kind == Target::Kind::node) {
        gui.focus_ring(under->bounds().moved(area.origin()).inset(-3, -3), under->radius + 3);
    }
}

void Canvas::follow_keys(Gui& gui, Rect area) {
    for (const Shape& shape : to_.shapes) {
        if (shape.target.kind == Target::Kind::none || (shape.clip && !shape.clip->meets(shape.bounds()))) {
            continue;
        }
        if (gui.input().pressed == widget_id_of(shape) && gui.on_top_layer()) {
            activate(gui, shape.target);
        }
        if (gui.tab_stop(widget_id_of(shape))) {
            gui.focus_ring(shape.bounds().moved(area.origin()).inset(-3, -3), shape.radius + 3);
            if (gui.take(Key::enter) || gui.take(Key::space)) {
                activate(gui, shape.target);
            } else if (shape.target.kind == Target::Kind::slider) {
                if (const bool more = gui.take(Key::right); more || gui.take(Key::left)) {
                    gui.dispatch(gui.session().lesson().ask(&Sliding::nudge, shape.target, more ? 1 : -1));
                }
            }
        }
    }
    if (to_.viewports.empty() || gui.field.owner != 0) {
        return;
    }
    const Rect viewport = to_.viewports.front();
    if (const bool in = gui.take(Key{'='}); in || gui.take(Key{'-'})) {
        zoom(gui, viewport, viewport.centre(), in ? 1.5F : 1 / 1.5F);
    } else if (gui.take(Key{'0'})) {
        gui.dispatch(Camera{});
    }
    constexpr float stride = 120;
    for (const auto& [key, by] : {std::pair(Key::left, Point{stride, 0}),
                                  {Key::right, {-stride, 0}},
                                  {Key::up, {0, stride}},
                                  {Key::down, {0, -stride}}}) {
        if (gui.take(key, true)) {
            Camera camera = gui.model().camera;
            camera.pan = camera.pan + by;
            gui.dispatch(within(camera, viewport));
        }
    }
}

} // namespace huffviz::ui
