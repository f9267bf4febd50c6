/** The lesson as part of the document: for screen readers always, and in sight on a phone. All of it is set as text. */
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
    element("where").textContent = state.where;
    if (!state.table) return;

    const rows = state.table.map((cells, row) => {
      const line = document.createElement("tr");
      for (const textContent of cells) line.append(Object.assign(document.createElement(row ? "td" : "th"), { textContent }));
      return line;
    });
    element("code").tBodies[0].replaceChildren(...rows);
    element("code").createCaption().textContent = rows.length ? say("web.table") : "";
    element("code").ariaHidden = String(rows.length === 0);
    element("lesson").replaceChildren(...state.lessons.map(({ name, title }) => new Option(title, name)));
    element("lesson").value = state.lesson;
    const labels = { canvas: "web.picture", typing: "web.typing", lesson: "web.lesson", back: "web.back", forward: "web.forward" };
    for (const [id, key] of Object.entries(labels)) element(id).setAttribute("aria-label", say(key));
    const texts = { language: "web.other_language", whole: "web.whole", compact: "web.compact" };
    for (const [id, key] of Object.entries(texts)) element(id).textContent = say(key);
  },

  listen() {
    /** @param {string} id @param {string} type @param {() => void} act */
    const on = (id, type, act) => element(id).addEventListener(type, () => {
      act();
      view.wake();
    });
    on("back", "click", () => program.step(-1));
    on("forward", "click", () => program.step(1));
    on("lesson", "change", () => program.showLesson(element("lesson").value));
    on("language", "click", () => program.speak(document.documentElement.lang === "en"));
    on("whole", "click", () => program.present(false));
    on("compact", "click", () => program.present(true));
  },
};
