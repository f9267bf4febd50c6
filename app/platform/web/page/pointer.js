/** The mouse, and fingers: a flick steps, a slower drag is the mouse's, and a pinch is its wheel. */
const pointer = {
  /** Whether the user's last gesture was a finger's. */
  touching: matchMedia("(pointer: coarse)").matches,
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
    element("canvas").setPointerCapture(event.pointerId);
    const place = this.placeOf(event);
    if (!this.touching) {
      program.point(...place);
      if (event.button === 0) this.setButton(true);
      return;
    }
    this.fingers.set(event.pointerId, place);
    this.undecided = this.fingers.size === 1 ? { place, time: event.timeStamp } : null;
    this.setButton(false);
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
    } else if (this.undecided && event.timeStamp - this.undecided.time > this.flickTime) {
      this.beginDrag();
    }
    if (before) this.fingers.set(event.pointerId, place);
    if (this.dragging || event.pointerType !== "touch") program.point(...place);
  },

  /** @param {PointerEvent} event */
  up(event) {
    const place = this.placeOf(event);
    if (this.undecided && event.type === "pointerup") {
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
    if (!this.fingers.delete(event.pointerId)) return;
    this.leave();
    // A tablet brings up its keyboard only for a field that gets the focus during the tap itself.
    for (let frames = 0; frames < 8 && program.pending(); ++frames) view.draw();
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
      event.preventDefault();
      // Ctrl marks a touchpad's pinch, whose steps are small.
      const pixelsPerNotch = event.ctrlKey && Math.abs(event.deltaY) < 50 ? 25 : 100;
      program.wheel(-event.deltaY / [pixelsPerNotch, 3, 1][event.deltaMode]);
    }, { passive: false });
  },
};
