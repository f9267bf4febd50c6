/** The browser's dictionary, for the words of scripts without spaces. */
const dictionary = {
  segmenter: "Segmenter" in Intl ? new Intl.Segmenter("zh", { granularity: "word" }) : null,

  /**
   * The offsets in UTF-8 at which a word follows another. Null in a browser without a dictionary.
   * @param {string} text
   */
  cuts(text) {
    if (!this.segmenter) return null;
    const encoder = new TextEncoder();
    let offset = 0;
    return Array.from(this.segmenter.segment(text), word => offset += encoder.encode(word.segment).length).slice(0, -1);
  },
};
