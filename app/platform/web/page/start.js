/** @type {Wasm} */
let wasm;
/** @type {Program} */
let program;

/** Gives the key of a sentence if the browser cannot run the program. */
async function start() {
  const compiled = await (async () => resources.compileProgram())().catch(() => null);
  if (!compiled) return "web.no_wasm";
  wasm = await new Promise((resolve, reject) => loadProgram({
    address, clipboard, dictionary, embedding, files, ink, jobs, mirror, resources, view, wishes,
    instantiateWasm(imports, receive) {
      WebAssembly.instantiate(compiled, imports).then(receive).catch(reject);
      return {};
    },
  }).then(resolve, reject));
  if (!wasm.connect()) return "web.no_webgl";
  view.askForPrecision();
  await Promise.all([fontsLoaded, files.mount(), location.hash.includes("encoding=") && wholePage]);
  program = new wasm.Program(address.fields(), tab.resumed());
  for (const part of [embedding, view, keyboard, pointer, mirror, files, printing, tab]) part.listen();
  view.draw();
  return null;
}

document.documentElement.lang = wishes.language;
document.documentElement.classList.toggle("dark", wishes.dark);
document.body.append(element("shell").content.cloneNode(true));
const fontsLoaded = resources.loadFonts().catch(() => {}); // The browser's own will do.
start().then(lack => lack && announce(say(lack)), fault => view.stop(fault))
  .finally(() => document.documentElement.classList.add("started"));
