
/** What the browser says that its user prefers. */
const wishes = {
  language: navigator.languages.map(tag => tag.split("-")[0]).find(code => code in catalogues) ?? "en",
  dark: matchMedia("(prefers-color-scheme: dark)").matches,
  still: matchMedia("(prefers-reduced-motion: reduce)").matches,
  finger: matchMedia("(pointer: coarse)").matches,
  mac: /Mac|iPhone|iPad/.test(navigator.platform),
  embedded: new URLSearchParams(location.hash.slice(1)).get("embed") === "1",
  probe: "HUFFVIZ_PROBE" in window,
};

/** The converters of encodings come after the scripts, and may still be on their way. */
const wholePage = new Promise(resolve => addEventListener("DOMContentLoaded", resolve));

/**
 * A sentence of the catalogue, in the language on show.
 * @param {string} key
 */
function say(key, name = "") {
  return catalogues[document.documentElement.lang.slice(0, 2)][key.slice("web.".length)].replace("{name}", () => name);
}

/** @type {ElementById} */
const element = (/** @type {string} */ id) => /** @type {never} */ (document.getElementById(id));

/** Shows a sentence over everything, or with none takes it away. */
function announce(sentence = "") {
  Object.assign(element("notice"), { textContent: sentence, hidden: !sentence });
}
