/** The two ways to hand a lesson on: after the # of an address, and inside a copy of this file. */
const address = {
  /** The fields as JSON. A lesson in the page gives way to an address that names another. */
  fields() {
    const fields = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
    delete fields.embed;
    const saved = element("saved")?.dataset.lesson;
    const isNamed = ["table", "text", "example", "saved"].some(name => name in fields);
    return JSON.stringify(saved === undefined || isNamed ? fields : { ...fields, saved });
  },

  /** @param {string} fields */
  link(fields) {
    const named = JSON.parse(fields);
    const plain = new URLSearchParams(named).toString().replaceAll("%3A", ":");
    const form = "saved" in named ? plain : `begin&${plain}&end`; // So that a link which was cut short can be told.
    return `${location.href.split("#")[0]}#${form}`;
  },

  /** @param {string} name @param {string} lesson */
  async saveCopy(name, lesson) {
    await wholePage;
    const saved = Object.assign(document.createElement("meta"), { id: "saved" });
    saved.dataset.lesson = lesson;
    const source = [...document.querySelectorAll("[data-source]")].map(part => part.outerHTML + "\n");
    source.splice(1, 0, "<title>huffviz</title>\n", saved.outerHTML + "\n"); // The encoding must come first.
    files.download(name, ["<!doctype html>\n", ...source]);
  },
};
