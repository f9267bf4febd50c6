/** The lesson as part of the document: for screen readers. All of it is set as text. */
const mirror = {
  /** @param {string} json */
  show(json) {
    /** @type {Mirrored} */
    const state = JSON.parse(json);
    const root = document.documentElement;
    root.lang = state.language === "zh" ? "zh-Hans" : state.language;
    root.classList.toggle("dark", state.dark);
    // Writing the same words again would have them read again.
    if (element("caption").textContent !== state.caption) element("caption").textContent = state.caption;
    if (!state.table) return;

    const rows = state.table.map((cells, row) => {
      const line = document.createElement("tr");
      for (const textContent of cells) line.append(Object.assign(document.createElement(row ? "td" : "th"), { textContent }));
      return line;
    });
    element("code").tBodies[0].replaceChildren(...rows);
    element("code").createCaption().textContent = rows.length ? say("web.table") : "";
    element("code").ariaHidden = String(rows.length === 0);
    const labels = { canvas: "web.picture", typing: "web.typing" };
    for (const [id, key] of Object.entries(labels)) element(id).setAttribute("aria-label", say(key));
  },
};
