/** Measures and draws text with the browser's fonts, for the window and for exported pictures. */
const ink = {
  /** @type {Pad | null} */
  ruler: null,
  /** @type {Pad | null} */
  pad: null,

  /** @param {number} width @param {number} height */
  contextOf(width, height) {
    const canvas = Object.assign(document.createElement("canvas"), { width, height, lang: "zh-Hans" });
    return /** @type {Pad} */ (canvas.getContext("2d", { willReadFrequently: true }));
  },

  /** @param {Pad} context @param {number} weight @param {string} families @param {number} size */
  setFont(context, weight, families, size) {
    const font = `${weight} ${size}px ${families.replace(/,(?=[^,]*$)/, ",PingFang SC,Microsoft YaHei,")}`;
    if (context.lastFont === font) return;
    // Unhinted, so that widths scale with the size.
    Object.assign(context, { font, lastFont: font, textRendering: "geometricPrecision", direction: "ltr" });
  },

  /** @param {string} text @param {number} weight @param {string} families */
  widthInEms(text, weight, families) {
    const size = 32;
    this.ruler ??= this.contextOf(1, 1);
    this.setFont(this.ruler, weight, families, size);
    return this.ruler.measureText(text).width / size;
  },

  /**
   * The members of a ui::Bitmap.
   * @param {string} text @param {number} weight @param {string} families @param {number} size @param {number} rgb @param {number} widest
   */
  label(text, weight, families, size, rgb, widest) {
    this.pad ??= this.contextOf(1024, 128);
    this.setFont(this.pad, weight, families, size);
    const box = this.pad.measureText(text);
    const left = Math.floor(-box.actualBoundingBoxLeft) - 2;
    const top = Math.floor(-box.actualBoundingBoxAscent) - 2;
    const width = Math.min(Math.max(Math.ceil(box.actualBoundingBoxRight) + 2 - left, 1), widest);
    const height = Math.min(Math.max(Math.ceil(box.actualBoundingBoxDescent) + 2 - top, 1), widest);
    const { canvas } = this.pad;
    if (width > canvas.width || height > canvas.height) {
      this.pad = this.contextOf(Math.max(width, canvas.width), Math.max(height, canvas.height));
    }
    this.pad.clearRect(0, 0, width, height);
    this.pad.fillStyle = "#" + rgb.toString(16).padStart(6, "0");
    this.write(this.pad, text, weight, families, size, -left, -top);
    return { width, height, left, top, rgba: this.pad.getImageData(0, 0, width, height).data };
  },

  /** @param {Pad} context @param {string} text @param {number} weight @param {string} families @param {number} size @param {number} x @param {number} y */
  write(context, text, weight, families, size, x, y) {
    this.setFont(context, weight, families, size);
    context.fillText(text, x, y);
  },

  /**
   * A black canvas, with this many pixels to a unit.
   * @param {number} width @param {number} height @param {number} scale
   */
  sheet(width, height, scale) {
    const context = this.contextOf(width, height);
    context.fillRect(0, 0, width, height);
    context.scale(scale, scale);
    return context;
  },

  /**
   * Empty if the canvas is beyond the browser's limits.
   * @param {Pad} context
   */
  png(context) {
    return Uint8Array.from(atob(context.canvas.toDataURL().split(",")[1]), character => character.charCodeAt(0));
  },
};
