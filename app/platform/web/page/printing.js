/** Only the browser can put its fonts in a PDF, so pages are printed from SVG in the document. */
const printing = {
  /** Whether the document holds the program's pages. Safari says afterprint before it has read them, so they stay. */
  hasPages: false,

  /** @param {string} pages */
  print(pages) {
    element("printed").innerHTML = pages;
    this.hasPages = true;
    embedding.offerTab();
    setTimeout(() => window.print());
  },

  /** The browser's own Print would get an empty canvas, so it gets the present step. */
  printStep() {
    if (this.hasPages || view.halted) return;
    element("printed").innerHTML = `<div>${program.picture()}<p></p></div>`;
    element("printed").querySelector("p")?.append(element("caption").textContent);
  },

  listen() {
    addEventListener("beforeprint", () => this.printStep());
    for (const type of ["pointerdown", "keydown"]) addEventListener(type, () => this.hasPages = false, { capture: true });
  },
};
