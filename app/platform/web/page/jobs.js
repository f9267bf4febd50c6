/** The page's half of scheduler.cpp. */
const jobs = {
  canPause: typeof WebAssembly === "object" && "Suspending" in WebAssembly,
  /** @type {object} */
  pause: () => {},

  /**
   * Runs the function at this place in the program's table, after the frame that asked for it.
   * @param {number} place
   */
  start(place) {
    const run = wasm.wasmTable.get(place);
    Object.assign(element("working"), { textContent: say("web.working"), hidden: this.canPause });
    setTimeout(async () => {
      try {
        await (this.canPause ? WebAssembly.promising(run) : run)();
      } catch (fault) {
        view.stop(fault);
      }
      element("working").hidden = true;
      view.wake();
    }, this.canPause ? 0 : 20);
  },

  /** @param {number} milliseconds */
  wakeIn(milliseconds) {
    setTimeout(() => {
      wasm.runDelayedWork();
      files.store();
      view.wake();
    }, milliseconds);
  },
};

// A message is not held back in a hidden tab, as a timer is.
if (jobs.canPause) jobs.pause = new WebAssembly.Suspending(() => new Promise(resume => {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => resume(port1.close());
  port2.postMessage(null);
}));
