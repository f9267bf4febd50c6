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

  /** @param {number} seconds */
  wakeIn(seconds) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.wake(), seconds * 1000);
  },

  draw() {
    if (this.halted) return;
    try {
      let due = program.frame();
      // A frame takes one key or click, so a burst of them gets several frames to a refresh.
      for (const end = performance.now() + 12; program.pending() && performance.now() < end;) due = program.frame();
      keyboard.follow(program.caret());
      if (due <= 0) this.wake();
      else if (due < Infinity) this.wakeIn(due);
    } catch (fault) {
      this.stop(fault);
    }
  },

  /**
   * Lets all that has just happened take effect at once. WebKit opens the file picker, the clipboard and a phone's
   * keyboard only during the gesture itself, and a menu's item takes a few frames to get that far.
   */
  settle() {
    const framesToAct = 3;
    for (let frames = 0; frames < 8 && program.pending(); ++frames) this.draw();
    for (let frames = 0; frames < framesToAct; ++frames) this.draw();
  },

  /** Dear ImGui's shaders ask for mediump, which a phone makes 16 bits: too few to address a large texture. */
  askForPrecision() {
    const gl = /** @type {WebGL2RenderingContext} */ (element("canvas").getContext("webgl2"));
    const setSource = gl.shaderSource.bind(gl);
    gl.shaderSource = (shader, source) => setSource(shader, source.replaceAll("mediump", "highp"));
  },

  /** An iPhone's keyboard covers the page without resizing it. */
  keepAboveKeyboard() {
    const seen = window.visualViewport;
    const isCovered = seen && !embedding.framed && seen.scale === 1 && seen.height < innerHeight - 1;
    Object.assign(element("main").style, { top: isCovered ? `${seen.offsetTop}px` : "", height: isCovered ? `${seen.height}px` : "" });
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
    for (const type of ["resize", "scroll"]) window.visualViewport?.addEventListener(type, () => this.keepAboveKeyboard());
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
