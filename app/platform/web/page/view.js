/** The canvas, and the loop that draws on it only when a frame is due. */
const view = {
  presenting: false,
  title: "",
  /** Whether drawing has to wait, for a lost context or for good. */
  halted: false,
  stopped: false,
  request: 0,
  timer: 0,

  wake() {
    clearTimeout(this.timer);
    this.request ||= requestAnimationFrame(() => {
      this.request = 0;
      this.draw();
    });
  },

  draw() {
    if (this.halted) return;
    try {
      let due = program.frame();
      // A frame takes one key or click, so a burst of them gets several frames to a refresh.
      for (const end = performance.now() + 12; program.pending() && performance.now() < end;) due = program.frame();
      keyboard.follow(program.caret());
      if (due <= 0) this.wake();
      else if (due < Infinity) this.timer = setTimeout(() => this.wake(), due * 1000);
    } catch (fault) {
      this.stop(fault);
    }
  },

  /** @param {unknown} fault */
  stop(fault) {
    this.halted = this.stopped = true;
    announce(say("web.stopped", fault instanceof Error ? fault.message : String(fault)));
    console.error(fault);
  },

  /** Gives the canvas one pixel for each of the screen's that it covers. */
  measure() {
    const canvas = element("canvas");
    const box = canvas.getBoundingClientRect();
    for (const side of /** @type {const} */ (["width", "height"])) {
      const pixels = Math.max(Math.round(box[side] * devicePixelRatio), 1);
      if (canvas[side] !== pixels) canvas[side] = pixels;
    }
    return { width: canvas.width, height: canvas.height, cssWidth: box.width, scale: devicePixelRatio,
             time: performance.now() / 1000 };
  },

  /** @param {string} title */
  setTitle(title) {
    if (this.title !== title) document.title = this.title = title;
  },

  /** @param {boolean} hand */
  setHand(hand) {
    element("canvas").style.cursor = hand ? "pointer" : "";
  },

  /**
   * Presenting fills the screen, if the browser agrees.
   * @param {boolean} presenting
   */
  setPresenting(presenting) {
    if (this.presenting === presenting) return;
    this.presenting = presenting;
    if (presenting) document.documentElement.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
  },

  repaint() {
    program.repaint();
    this.wake();
  },

  followDensity() {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", () => {
      this.repaint();
      this.followDensity();
    }, { once: true });
  },

  listen() {
    const canvas = element("canvas");
    new ResizeObserver(() => this.repaint()).observe(canvas);
    this.followDensity();
    // The browser keeps the Esc that leaves the full screen.
    document.addEventListener("fullscreenchange", () => {
      if (!document.fullscreenElement) program.present(false);
      this.repaint();
    });
    canvas.addEventListener("webglcontextlost", event => {
      event.preventDefault(); // Which asks for it back.
      this.halted = true;
      announce(say("web.lost_context"));
    });
    canvas.addEventListener("webglcontextrestored", () => {
      this.halted = false;
      announce();
      program.restore();
      this.repaint();
    });
  },
};
