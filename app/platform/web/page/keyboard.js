const clipboard = {
  /** What was last pasted. A page cannot read the clipboard at any other time. */
  text: "",

  /** @param {string} text */
  paste(text) {
    this.text = text;
    program.press("V", true, false, false);
    view.wake();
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
};

/**
 * While the program expects text, a text area at its caret has the focus, for input methods and on-screen keyboards.
 * Otherwise the canvas has it, so that they leave the keys alone.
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
    const wanted = caret && (!pointer.touching || caret[2] < caret[3]) ? typing : canvas;
    if (caret && wanted === typing) {
      const [x, y, , height] = caret.map(length => length / devicePixelRatio);
      const size = Math.min(Math.max(height / 1.25, 16), 28);
      Object.assign(typing.style, { left: `${x + canvas.offsetLeft}px`, top: `${y + canvas.offsetTop}px`, fontSize: `${size}px` });
    }
    const active = document.activeElement;
    if (active !== wanted && active?.matches("#canvas, #typing, body")) wanted.focus({ preventScroll: true });
  },

  /**
   * Shortcuts go by the printed character, or by the key's place on a layout that has no Latin letters or digits.
   * @param {KeyboardEvent} event
   */
  nameOf({ key, code, altKey }) {
    if (/^[\w .=+-]$/.test(key)) return key === "+" ? "=" : key.toUpperCase();
    if (/^[A-Z]\w+$/.test(key) && !altKey) return key;
    return code.match(key > "~" || altKey ? /^(?:Key|Digit)(.)$/ : /^Digit(.)$/)?.[1] ?? "";
  },

  /** @param {KeyboardEvent} event */
  press(event) {
    if (event.isComposing || event.keyCode === 229) return;
    const name = this.nameOf(event);
    const altGraph = event.getModifierState("AltGraph") || (event.ctrlKey && event.altKey);
    const ctrl = (event.ctrlKey || event.metaKey) && !altGraph;
    const isCharacter = [...event.key].length === 1;
    let taken = false;
    if (event.altKey && !altGraph && (name === "N" || name === "T")) { // The browser keeps these with Ctrl.
      taken = program.press(name, true, false, event.repeat);
    } else if (ctrl) { // Ctrl+V must go on to become a paste event.
      const isOurs = /^([ACEFOSXYZ0-9=-]|Arrow.*|Home|End|Enter|Backspace|Delete)$/.test(name);
      taken = isOurs && program.press(name, true, event.shiftKey, event.repeat);
    } else if ((!event.altKey || altGraph || event.key > "~" && isCharacter) && !(name === "Insert" && event.shiftKey)) {
      taken = program.press(name, false, event.shiftKey, event.repeat) || isCharacter;
      if (isCharacter) program.type(event.key);
    }
    if (!taken) return;
    pointer.touching &&= event.target === element("typing");
    event.preventDefault();
    view.wake();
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
      event.preventDefault();
      // A spreadsheet offers a picture of its cells beside their text.
      const text = event.clipboardData?.getData("text/plain") ?? "";
      const file = event.clipboardData?.files[0];
      if (file && !(text && file.type.startsWith("image/"))) files.drop(file);
      else clipboard.paste(text);
    });
  },
};
