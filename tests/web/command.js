#!/usr/bin/env node
// Runs one of huffviz's commands with the WebAssembly that is inside the page, so that any test of the command line
// can be run on that build. Files that the arguments name are copied in; only standard output and error come out.
const fs = require("node:fs");
const path = require("node:path");
const zlib = require("node:zlib");

const html = fs.readFileSync(process.env.HUFFVIZ_PAGE ?? path.join(__dirname, "../../build-web/huffviz.html"), "utf8");
const contentOf = id => {
  const tag = html.indexOf(` id="${id}" data-source>`);
  return tag < 0 ? "" : html.slice(html.indexOf(">", tag) + 1, html.indexOf("</script>", tag));
};
const part = (name, document) => {
  const script = fs.readFileSync(path.join(__dirname, `../../app/platform/web/page/${name}.js`), "utf8");
  return new Function("document", `${script}; return ${name}`)(document);
};
const resources = part("resources", { getElementById: id => ({ textContent: contentOf(id) }) });

const words = process.argv.slice(2);
const input = (words.includes("-") ? fs.readFileSync(0) : []).values();
const [out, err] = [[], []];
globalThis.crypto ??= require("node:crypto").webcrypto;

new Function("window", "document", `${contentOf("loader")}; return loadProgram`)({}, {})({
  wasmBinary: zlib.gunzipSync(resources.bytes("program")),
  resources,
  dictionary: part("dictionary"),
  wishes: { language: "en" },
  jobs: { pause() {} },
  stdin: () => input.next().value ?? null,
  stdout: byte => out.push(byte),
  stderr: byte => err.push(byte),
}).then(({ FS, commandLine }) => {
  FS.mkdirTree(process.cwd());
  FS.chdir(process.cwd());
  for (const file of words.filter(word => fs.existsSync(word)).map(word => path.resolve(word))) {
    const isFolder = fs.statSync(file).isDirectory();
    FS.mkdirTree(isFolder ? file : path.dirname(file));
    if (!isFolder) FS.writeFile(file, fs.readFileSync(file));
  }
  process.exitCode = commandLine(words);
  process.stdout.write(Buffer.from(out));
  process.stderr.write(Buffer.from(err));
});
