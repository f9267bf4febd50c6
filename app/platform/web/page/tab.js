/** Brings a reloaded tab back to where it was. Session storage is the tab's own, so no other tab's work can get in. */
const tab = {
  /** By the address that was opened, since several frames of one course page share the storage. */
  key: `huffviz/tab/${location.href}`,

  /**
   * The state from before a reload, or nothing for a link that has been followed afresh.
   * @returns {string}
   */
  resumed() {
    const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
    const state = this.take(this.key);
    return navigation?.type === "navigate" ? "" : state;
  },

  /**
   * Removes a state too, so that after a crash the backup is offered in place of an older state.
   * @param {string} key
   * @returns {string}
   */
  take(key) {
    try {
      const state = sessionStorage.getItem(key);
      sessionStorage.removeItem(key);
      return state ?? "";
    } catch {
      return "";
    }
  },

  store() {
    this.take(this.key);
    if (view.stopped) return;
    const state = program.tabState();
    if (this.tryToStore(state)) return;
    try {
      for (const key of Object.keys(sessionStorage).filter(key => key.startsWith("huffviz/tab/"))) this.take(key);
    } catch {
      return; // Storage is refused, so a reload opens the address.
    }
    this.tryToStore(state);
  },

  /**
   * @param {string} state
   * @returns {boolean}
   */
  tryToStore(state) {
    try {
      sessionStorage.setItem(this.key, state);
      return true;
    } catch {
      return false;
    }
  },

  listen() {
    addEventListener("pagehide", () => this.store());
    document.addEventListener("visibilitychange", () => document.hidden ? this.store() : this.take(this.key));
    addEventListener("hashchange", () => {
      this.take(`huffviz/tab/${location.href}`);
      location.reload();
    });
  },
};
