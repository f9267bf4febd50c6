const clipboard = {
  /** What was last pasted. A page cannot read the clipboard at any other time. */
  text: "",

  /** @param {string} text */
  paste(text) {
    this.text = text;
    program.press("V", true, false, false);
    view.wake();
  },

  /** For the Paste button. Where the browser will not hand the clipboard over, the user pastes into its own dialog. */
  async read() {
    const text = await navigator.clipboard?.readText?.().catch(() => null) ?? prompt(say("web.paste_here"));
    if (text) this.paste(text);
  },

  /** @param {string} text */
  async copy(text) {
    try {
      await navigator.clipboard.writeText(text);
    } catch { // As on a page that is served without TLS.
      /** @param {ClipboardEvent} event */
      const fill = event => {
        event.clipboardData?.setData("text/plain", text);
        event.preventDefault();
      };
      addEventListener("copy", fill);
      if (!document.execCommand("copy")) program.complain("web.not_copied", "");
      removeEventListener("copy", fill);
      view.wake();
    }
  },

  /** @param {Uint8Array} png A view of the program's memory, which is copied at once. */
  async copyPicture(png) {
    try {
      const picture = new Blob([png.slice()], { type: "image/png" });
      await navigator.clipboard.write([new ClipboardItem({ "image/png": picture })]);
    } catch {
      await new Promise(resolve => setTimeout(resolve)); // The news that it is copied must come first.
      program.complain("web.not_copied", "");
      view.wake();
    }
  },
};

/**
 * While the program expects text, a text area at its caret has the focus, for input methods and on-screen keyboards.
 * Otherwise the canvas or an element of the mirror has it, so that they leave the keys alone.
 */
const keyboard = {
  composing: false,
  /** Stays in the text area, since some on-screen keyboards send no Backspace where there is nothing to delete. */
  filler: "\u200b",

  /**
   * The caret is x, y, width and height in the canvas's pixels. A wide one is a field that would catch stray typing.
   * @param {number[] | null} caret
   */
  follow(caret) {
    const [canvas, typing] = [element("canvas"), element("typing")];
    const focused = mirror.focused();
    const inField = focused?.role === "field" || focused?.role === "textbox";
    const takesText = caret && !(mirror.reading && inField) && (!pointer.touching || caret[2] < caret[3]);
    const wanted = takesText ? typing : (!inField || mirror.reading ? mirror.focusedNode() : null) ?? canvas;
    const name = inField ? `${focused.name}: ${focused.value.slice(0, 200)}` : say("web.typing");
    mirror.set(typing, { "aria-label": name, inputmode: focused?.isNumber ? "decimal" : null });
    typing.hidden &&= !takesText;
    if (caret && wanted === typing) {
      const [x, y, , height] = caret.map(length => length / devicePixelRatio);
      const size = Math.min(Math.max(height / 1.25, 16), 28);
      Object.assign(typing.style, { left: `${x + canvas.offsetLeft}px`, top: `${y + canvas.offsetTop}px`, fontSize: `${size}px` });
    }
    const active = document.activeElement;
    // A screen reader may rest on what the program gives no focus, such as the timeline.
    const isResting = mirror.reading && wanted === canvas && active?.matches("#elements *");
    const isOurs = embedding.engaged && active?.matches("#canvas, #typing, #elements *, body");
    if (active !== wanted && isOurs && !isResting) mirror.moveFocus(wanted);
    typing.hidden = wanted !== typing;
  },

  /**
   * Shortcuts go by the printed character, or by the key's place on a layout that has no Latin letters or digits.
   * @param {KeyboardEvent} event
   */
  nameOf(event) {
    const { key, code } = event;
    const altKey = event.altKey || (wishes.mac && event.getModifierState("AltGraph"));
    if (/^[\w .=+-]$/.test(key)) return key === "+" ? "=" : key.toUpperCase();
    if (/^[A-Z]\w+$/.test(key) && !altKey) return key;
    return code.match(key > "~" || altKey ? /^(?:Key|Digit)(.)$/ : /^Digit(.)$/)?.[1] ?? "";
  },

  /**
   * Whether a key is for the browser: Tab at either end, what is typed into a real field, and all on the offer's link.
   * @param {KeyboardEvent} event
   */
  isBrowsers({ key, shiftKey, target }) {
    if (!(target instanceof HTMLElement)) return false;
    if (key !== "Tab") return target.matches("#offer *") || (target.matches("#elements :is(input, textarea)") &&
      key !== "Escape" && !(key === "Enter" && target.matches("input")));
    if (program.pending()) view.settle();
    const leaves = target.matches("#offer *") || (shiftKey ? mirror.atFirst : mirror.atLast);
    if (leaves) {
      program.focus(0);
      view.settle();
      mirror.moveFocus(target.matches("#offer *") ? target : element("canvas"));
    }
    return leaves;
  },

  /** @param {KeyboardEvent} event */
  press(event) {
    if (event.isComposing || event.keyCode === 229 || this.isBrowsers(event)) return;
    const name = this.nameOf(event);
    // Firefox on a Mac reports Option as AltGraph.
    const option = wishes.mac && (event.altKey || event.getModifierState("AltGraph"));
    const altGraph = !wishes.mac && (event.getModifierState("AltGraph") || (event.ctrlKey && event.altKey));
    const ctrl = (event.ctrlKey || event.metaKey) && !altGraph;
    const isCharacter = [...event.key].length === 1;
    let taken = false;
    if ((option || (event.altKey && !altGraph)) && (name === "N" || name === "T")) { // The browser keeps these with Ctrl.
      taken = program.press(name, true, false, event.repeat);
    } else if (ctrl) { // Ctrl+V must go on to become a paste event, and Ctrl with +, − or 0 is the browser's zoom.
      const isOurs = /^([ACEFOSXYZ1-9]|Arrow.*|Home|End|Enter|Backspace|Delete)$/.test(name);
      taken = isOurs && program.press(name, true, event.shiftKey, event.repeat);
    } else if ((!event.altKey || altGraph || option || event.key > "~" && isCharacter) && !(name === "Insert" && event.shiftKey)) {
      taken = program.press(name, false, event.shiftKey, event.repeat) || isCharacter;
      if (isCharacter) program.type(event.key);
    }
    if (!taken) return;
    pointer.touching &&= event.target === element("typing");
    event.preventDefault();
    if (ctrl || name === "Enter") view.settle();
    view.wake();
  },

  /** A tap must not leave behind what the keyboard is still composing. */
  finishComposing() {
    if (!this.composing) return;
    element("typing").blur();
    if (this.composing) this.compose(false);
    view.settle();
  },

  commit() {
    const typing = element("typing");
    const text = typing.value.replaceAll(this.filler, "");
    if (text === "\n") program.press("Enter", false, false, false);
    else if (text) program.type(text);
    else if (!typing.value) program.press("Backspace", false, false, false);
    typing.value = this.filler;
    view.wake();
  },

  /** @param {boolean} composing */
  compose(composing) {
    const typing = element("typing");
    this.composing = composing;
    typing.classList.toggle("composing", composing);
    typing.style.width = "";
    if (composing) typing.style.width = `${typing.scrollWidth + 4}px`;
    else this.commit();
  },

  listen() {
    const typing = element("typing");
    typing.value = this.filler;
    addEventListener("keydown", event => this.press(event));
    typing.addEventListener("compositionstart", () => this.compose(true));
    typing.addEventListener("compositionend", () => this.compose(false));
    typing.addEventListener("input", () => this.compose(this.composing));
    addEventListener("paste", event => {
      if (event.target instanceof HTMLElement && event.target.matches("#elements :is(input, textarea)")) return;
      event.preventDefault();
      // A spreadsheet offers a picture of its cells beside their text.
      const text = event.clipboardData?.getData("text/plain") ?? "";
      const file = event.clipboardData?.files[0];
      if (file && !(text && file.type.startsWith("image/"))) files.drop(file);
      else clipboard.paste(text);
    });
  },
};
