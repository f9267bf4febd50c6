/**
 * The program's files are in memory. What it writes in /downloads is downloaded, /kept is mirrored in the browser's
 * storage, and what the user hands it is put in /given.
 */
const files = {
  /** Begins a file that is pages to print. No file from outside can begin with it. */
  printMark: crypto.getRandomValues(new Uint32Array(4)).join(),
  largest: 256e6,
  /**
   * The content of each file of /kept, as this tab last stored it.
   * @type {Map<string, string>}
   */
  stored: new Map(),
  downloaded: new WeakSet(),
  given: 0,
  /** Kept, or the browser may collect it while its dialog is open. */
  picker: document.createElement("input"),

  async mount() {
    const { FS } = wasm;
    for (const folder of ["/downloads", "/given", "/kept"]) FS.mkdir(folder);
    FS.chdir("/downloads");
    try {
      const keys = Object.keys(localStorage).filter(key => key.startsWith("huffviz/kept/"));
      const inUse = keys.some(key => key.includes("/unsaved/")) ? await this.workOfOpenTabs() : [];
      for (const key of keys.filter(key => !inUse.includes(key))) {
        const path = key.slice("huffviz".length);
        const [, time, text] = localStorage[key].match(/^(\d*) ?(.*)/s);
        FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
        FS.writeFile(path, text);
        FS.utime(path, +time, +time);
        this.stored.set(path, text);
      }
    } catch {
      // Storage is refused. The program says so when it first has something to keep.
    }
  },

  /** A tab holds a lock on the key of its unsaved work, which the browser lifts when the tab closes or reloads. */
  async workOfOpenTabs() {
    const locks = await navigator.locks?.query().catch(() => null);
    return locks?.held?.map(lock => lock.name) ?? [];
  },

  /** @param {string} folder @returns {string[]} */
  below(folder) {
    const { FS } = wasm;
    return FS.readdir(folder).filter(name => !/^\.(\.?|huffviz-\d+\.tmp)$/.test(name)).map(name => `${folder}/${name}`)
      .flatMap(path => FS.isDir(FS.stat(path).mode) ? this.below(path) : [path]);
  },

  /** False if storage is full or refused. */
  store() {
    const present = this.below("/kept");
    try {
      for (const path of [...this.stored.keys()].filter(path => !present.includes(path))) {
        localStorage.removeItem("huffviz" + path);
        this.stored.delete(path);
      }
      for (const path of present) {
        const text = wasm.FS.readFile(path, { encoding: "utf8" });
        if (this.stored.get(path) === text) continue;
        localStorage.setItem("huffviz" + path, `${Date.now()} ${text}`);
        if (!this.stored.has(path) && path.includes("/unsaved/")) {
          navigator.locks?.request("huffviz" + path, () => new Promise(() => {})).catch(() => {});
        }
        this.stored.set(path, text);
      }
      return true;
    } catch {
      return false;
    }
  },

  /**
   * The program has finished writing a file in this folder.
   * @param {string} folder
   */
  flush(folder) {
    if (folder.startsWith("/kept")) return this.store();
    const { FS } = wasm;
    for (const path of this.below("/downloads")) {
      const { node } = FS.lookupPath(path);
      if (this.downloaded.has(node)) continue;
      const bytes = FS.readFile(path);
      const [decoder, { length }] = [new TextDecoder(), this.printMark];
      if (decoder.decode(bytes.subarray(0, length)) === this.printMark) printing.print(decoder.decode(bytes.subarray(length)));
      else this.download(node.name, [bytes]);
      // A lesson stays, since the menu lists it among the recent files.
      if (path.endsWith(".huffviz")) this.downloaded.add(node);
      else FS.unlink(path);
    }
    return true;
  },

  /** @param {string} name @param {BlobPart[]} parts */
  download(name, parts) {
    const href = URL.createObjectURL(new Blob(parts, { type: "application/octet-stream" }));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    embedding.offerTab();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  },

  /**
   * Gives the path at which the program can read the file, or tells the user why not and gives an empty one.
   * @param {File} file
   */
  async take(file) {
    const { FS } = wasm;
    await wholePage;
    const bytes = file.size > this.largest ? null : await file.arrayBuffer().catch(() => null);
    if (!bytes) {
      program.complain(file.size > this.largest ? "web.file_too_large" : "web.file_unreadable", file.name);
      return "";
    }
    for (const path of this.below("/given").filter(path => FS.stat(path).size > this.largest / 16)) FS.unlink(path);
    const folder = `/given/${++this.given}`;
    FS.mkdir(folder);
    FS.writeFile(`${folder}/${file.name}`, new Uint8Array(bytes), { canOwn: true });
    FS.utime(`${folder}/${file.name}`, file.lastModified, file.lastModified); // Of two hand-ins, the newer counts.
    return `${folder}/${file.name}`;
  },

  /** @param {...File} dropped */
  async drop(...dropped) {
    const paths = (await Promise.all(dropped.map(file => this.take(file)))).filter(path => path);
    if (paths.length) program.drop(paths);
    view.wake();
  },

  pick() {
    this.picker = Object.assign(document.createElement("input"), { type: "file" });
    this.picker.onchange = this.picker.oncancel = async () => {
      const file = this.picker.files?.[0];
      program.answer(file ? await this.take(file) : "");
      view.wake();
    };
    this.picker.click();
  },

  listen() {
    addEventListener("dragover", event => event.preventDefault());
    addEventListener("drop", event => {
      event.preventDefault();
      if (event.dataTransfer?.files.length) this.drop(...Array.from(event.dataTransfer.files));
      else clipboard.paste(event.dataTransfer?.getData("text/plain") ?? "");
    });
    const keep = () => {
      wasm.runDelayedWork();
      this.store();
    };
    addEventListener("pagehide", keep);
    document.addEventListener("visibilitychange", keep);
  },
};
