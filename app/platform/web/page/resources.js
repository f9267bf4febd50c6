/** What pack.py put in the page. */
const resources = {
  /**
   * Empty for a name that the page lacks. ICU's paths name its version, which the page's do not.
   * @param {string} name
   */
  bytes(name) {
    const text = document.getElementById(name.replace(/\/icudt\w+\//, "/"))?.textContent ?? "";
    const digits = new TextEncoder().encode(text + "uuuu"); // The highest digit fills a last group that is short.
    const words = new DataView(new ArrayBuffer(4 * Math.ceil(text.length / 5)));
    for (let at = 0; at < words.byteLength; at += 4) {
      let word = 0;
      for (let i = 5 * at / 4, end = i + 5; i < end; ++i) word = Math.imul(word, 85) + (digits[i] === 126 ? 60 : digits[i]) - 33;
      words.setUint32(at, word);
    }
    return new Uint8Array(words.buffer, 0, Math.floor(4 * text.length / 5));
  },

  compileProgram() {
    const stream = new Blob([this.bytes("program")]).stream().pipeThrough(new DecompressionStream("gzip"));
    return WebAssembly.compileStreaming(new Response(stream, { headers: { "Content-Type": "application/wasm" } }));
  },

  loadFonts() {
    return Promise.all([...document.querySelectorAll("[id^='font/']")].map(async ({ id }) => {
      const [, family, weight] = id.split("/");
      document.fonts.add(await new FontFace(family, this.bytes(id), { weight }).load());
    }));
  },
};
