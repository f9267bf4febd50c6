/** The mouse, and fingers: a flick over the picture steps, any other drag is the mouse's, and a pinch is its wheel. */
const pointer = {
  /** Whether the user's last gesture was a finger's. */
  touching: wishes.finger,
  /** @type {Map<number, Place>} */
  fingers: new Map(),
  /**
   * Where one finger came down, until it is known to be no flick.
   * @type {{place: Place, time: number} | null}
   */
  undecided: null,
  dragging: false,
  flickTime: 250,
  flickLength: 50,
  notch: Math.log(1.25),

  /** @param {MouseEvent} event @returns {Place} */
  placeOf(event) {
    const box = element("canvas").getBoundingClientRect();
    return [event.clientX - box.left, event.clientY - box.top];
  },

  leave() {
    program.point(-1e6, -1e6);
  },

  /** @param {boolean} down */
  setButton(down) {
    if (this.dragging !== down) program.button(this.dragging = down);
  },

  beginDrag() {
    if (this.undecided) program.point(...this.undecided.place);
    this.undecided = null;
    this.setButton(true);
  },

  /** @param {PointerEvent} event */
  down(event) {
    this.touching = event.pointerType === "touch";
    mirror.reading = false;
    keyboard.finishComposing();
    element("canvas").setPointerCapture(event.pointerId);
    const place = this.placeOf(event);
    if (!this.touching) {
      embedding.engage(true);
      program.point(...place);
      if (event.button === 0) this.setButton(true);
      return;
    }
    this.fingers.set(event.pointerId, place);
    this.undecided = this.fingers.size === 1 ? { place, time: event.timeStamp } : null;
    this.setButton(false);
    // Until a frame has been tapped, a swipe may turn out to be the host's scrolling.
    if (this.undecided && embedding.engaged && !mirror.allowsFlick(place)) this.beginDrag();
  },

  /** @param {PointerEvent} event */
  move(event) {
    const place = this.placeOf(event);
    const before = this.fingers.get(event.pointerId);
    if (this.fingers.size === 2 && before) {
      const [other] = [...this.fingers.values()].filter(finger => finger !== before);
      /** @param {Place} place */
      const gap = ([x, y]) => Math.max(Math.hypot(x - other[0], y - other[1]), 1);
      program.point((place[0] + other[0]) / 2, (place[1] + other[1]) / 2);
      program.wheel(Math.log(gap(place) / gap(before)) / this.notch);
    } else if (this.undecided && embedding.engaged && event.timeStamp - this.undecided.time > this.flickTime) {
      this.beginDrag();
    }
    if (before) this.fingers.set(event.pointerId, place);
    if (this.dragging || event.pointerType !== "touch") program.point(...place);
  },

  /** @param {PointerEvent} event */
  up(event) {
    const place = this.placeOf(event);
    if (this.undecided && event.type === "pointerup") {
      embedding.engage(true);
      const [right, down] = [place[0] - this.undecided.place[0], place[1] - this.undecided.place[1]];
      if (Math.abs(right) > Math.max(this.flickLength, 2 * Math.abs(down))) {
        program.step(right < 0 ? 1 : -1);
      } else {
        this.beginDrag();
        if (Math.hypot(right, down) > 10) program.point(...place);
      }
    }
    this.undecided = null;
    this.setButton(false);
    if (this.fingers.delete(event.pointerId)) this.leave();
    view.settle();
  },

  listen() {
    const canvas = element("canvas");
    /**
     * @template {keyof HTMLElementEventMap} Type
     * @param {Type} type @param {(event: HTMLElementEventMap[Type]) => void} act
     * @param {AddEventListenerOptions} [options]
     */
    const on = (type, act, options) => canvas.addEventListener(type, event => {
      act(event);
      view.wake();
    }, options);
    on("pointerdown", event => this.down(event));
    on("pointermove", event => this.move(event));
    on("pointerup", event => this.up(event));
    on("pointercancel", event => this.up(event));
    on("pointerleave", () => this.dragging || this.leave());
    on("mousedown", event => event.preventDefault()); // It would take the focus from the text area.
    on("wheel", event => {
      if (!embedding.engaged) return;
      event.preventDefault();
      // Ctrl marks a touchpad's pinch, whose steps are small.
      const pixelsPerNotch = event.ctrlKey && Math.abs(event.deltaY) < 50 ? 25 : 100;
      program.wheel(-event.deltaY / [pixelsPerNotch, 3, 1][event.deltaMode]);
    }, { passive: false });
  },
};
