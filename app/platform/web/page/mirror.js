/**
 * The canvas as a document, for screen readers: the caption, the code, and a real element for everything that is drawn.
 * Each lies unseen over what it stands for. All of it is set as text.
 */
const mirror = {
  /** @type {Drawn[]} */
  drawn: [],
  /** @type {Map<string, HTMLElement>} */
  nodes: new Map(),
  /** The program's id for what has the keyboard, or 0. */
  focus: 0,
  /** Whether the focus is on the first or the last thing that Tab reaches, with no dialog to stay in. */
  atFirst: true,
  atLast: false,
  /** Whether the user works the elements themselves, as a screen reader's does, and so types into the real fields. */
  reading: false,
  moving: false,

  /** @param {string} json */
  show(json) {
    /** @type {Mirrored} */
    const state = JSON.parse(json);
    if (state.lesson) this.showLesson(state.lesson);
    if (state.table) this.showTable(state.table);
    if (state.screen) this.showScreen(state.screen);
  },

  /** @param {NonNullable<Mirrored["lesson"]>} lesson */
  showLesson({ language, dark, caption }) {
    const root = document.documentElement;
    root.lang = language === "zh" ? "zh-Hans" : language;
    root.classList.toggle("dark", dark);
    this.write(element("caption"), caption);
    this.write(element("title"), document.title);
    element("canvas").setAttribute("aria-label", say("web.picture"));
  },

  /** @param {string[][]} table */
  showTable(table) {
    const rows = table.map((cells, row) => {
      const line = document.createElement("tr");
      for (const textContent of cells) line.append(Object.assign(document.createElement(row ? "td" : "th"), { textContent }));
      return line;
    });
    element("code").tBodies[0].replaceChildren(...rows);
    element("code").createCaption().textContent = rows.length ? say("web.table") : "";
    element("code").hidden = rows.length === 0;
  },

  /** @param {NonNullable<Mirrored["screen"]>} screen */
  showScreen({ elements, focus, atFirst, atLast, modal }) {
    Object.assign(this, { drawn: elements, focus, atFirst, atLast });
    const holder = element("elements");
    /** @type {Map<string, HTMLElement>} */
    const nodes = new Map();
    for (const one of elements) {
      let key = `${one.role}/${one.id}`;
      while (nodes.has(key)) key += "+";
      nodes.set(key, this.update(this.nodes.get(key) ?? this.create(one), one));
    }
    for (const [key, node] of this.nodes) if (!nodes.has(key)) node.remove();
    // Moving a node would take the focus from it, so only those that are out of place move.
    [...nodes.values()].forEach((node, place) => {
      if (holder.children[place] !== node) holder.insertBefore(node, holder.children[place] ?? null);
    });
    this.nodes = nodes;
    const title = elements.find(one => one.role === "heading")?.name ?? say("web.menu");
    this.set(holder, { role: modal ? "dialog" : null, "aria-label": modal ? title : null });
  },

  /** @param {Drawn} one */
  create({ role, id }) {
    const tags = { text: "p", heading: "h2", alert: "p", picture: "p", slider: "div", field: "input", textbox: "textarea" };
    const node = document.createElement(role in tags ? tags[/** @type {keyof tags} */ (role)] : "button");
    if (["alert", "slider", "checkbox"].includes(role)) node.setAttribute("role", role);
    if (role === "picture") node.id = "description";
    if (id) Object.assign(node, { tabIndex: -1 }).dataset.id = String(id);
    return node;
  },

  /** @param {HTMLElement} node @param {Drawn} one */
  update(node, { role, name, value, rect, enabled, on, isNumber, fraction }) {
    const [left, top, width, height] = rect.map(length => `${length / devicePixelRatio}px`);
    Object.assign(node.style, { left, top, width, height });
    if (node instanceof HTMLInputElement || node instanceof HTMLTextAreaElement) {
      if (document.activeElement !== node) node.value = value;
      this.set(node, { "aria-label": name, "aria-invalid": on || null, inputmode: isNumber ? "decimal" : null });
    } else if (role === "slider") {
      this.set(node, { "aria-label": name, "aria-valuenow": Math.round(100 * fraction), "aria-valuetext": value || null });
    } else {
      this.write(node, role === "picture" ? `${name}\n${value}` : name);
      const state = { checkbox: "aria-checked", choice: "aria-pressed", shape: "aria-pressed", menu: "aria-expanded" };
      if (role in state) this.set(node, { [state[/** @type {keyof state} */ (role)]]: on });
      this.set(node, { "aria-disabled": !enabled || null });
    }
    return node;
  },

  /**
   * Writing the same words again would have them read again.
   * @param {HTMLElement} node @param {string} text
   */
  write(node, text) {
    if (node.textContent !== text) node.textContent = text;
  },

  /** @param {HTMLElement} node @param {Record<string, string | number | boolean | null>} attributes */
  set(node, attributes) {
    for (const [name, value] of Object.entries(attributes)) {
      if (value === null) node.removeAttribute(name);
      else if (node.getAttribute(name) !== String(value)) node.setAttribute(name, String(value));
    }
  },

  focused() {
    return this.drawn.find(one => one.id !== 0 && one.id === this.focus);
  },

  /** @returns {HTMLElement | null} */
  focusedNode() {
    return element("elements").querySelector(`[data-id="${this.focus}"]`);
  },

  /**
   * Gives a node the browser's focus, without that counting as the user's doing.
   * @param {HTMLElement} node
   */
  moveFocus(node) {
    this.moving = true;
    node.focus({ preventScroll: true });
    this.moving = false;
  },

  /**
   * Whether a finger that comes down here may flick to another step: on the picture, but on nothing that can be dragged.
   * @param {Place} place
   */
  allowsFlick(place) {
    const margin = 8 * devicePixelRatio;
    const [x, y] = place.map(length => length * devicePixelRatio);
    const under = this.drawn.filter(({ rect: [left, top, width, height], role }) => {
      const reach = role === "picture" ? 0 : margin;
      return x >= left - reach && x <= left + width + reach && y >= top - reach && y <= top + height + reach;
    });
    return under.some(one => one.role === "picture") && !under.some(one => one.drags);
  },

  listen() {
    /** @param {string} type @param {(id: number, node: HTMLElement) => void} act */
    const on = (type, act) => element("elements").addEventListener(type, ({ target }) => {
      if (this.moving || !(target instanceof HTMLElement) || !target.dataset.id) return;
      this.reading = true;
      pointer.touching = false;
      act(Number(target.dataset.id), target);
      view.settle();
    });
    on("focusin", id => program.focus(id));
    on("click", (id, node) => node instanceof HTMLButtonElement && program.activate(id));
    on("input", (id, node) => {
      const { value } = /** @type {HTMLInputElement} */ (node);
      program.focus(id);
      program.press("A", true, false, false);
      if (value) program.type(value);
      else program.press("Backspace", false, false, false);
    });
  },
};
