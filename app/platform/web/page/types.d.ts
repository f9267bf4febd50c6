// What the scripts of this folder share with the program, with pack.py and with page.html.

/** Class Program of main.cpp. */
interface Program {
  frame(): number;
  pending(): boolean;
  tabState(): string;
  caret(): number[] | null;
  press(key: string, ctrl: boolean, shift: boolean, repeated: boolean): boolean;
  type(text: string): void;
  focus(widget: number): void;
  activate(widget: number): void;
  address(): string;
  picture(): string;
  point(x: number, y: number): void;
  button(down: boolean): void;
  wheel(notches: number): void;
  drop(paths: string[]): void;
  repaint(): void;
  answer(path: string): void;
  restore(): void;
  step(steps: number): void;
  present(presenting: boolean): void;
  complain(key: string, name: string): void;
}

/** A ui::Element. Its rectangle is in the canvas's pixels. */
interface Drawn {
  role: string;
  id: number;
  name: string;
  value: string;
  rect: number[];
  enabled: boolean;
  on: boolean;
  isNumber: boolean;
  drags: boolean;
  fraction: number;
}

/** What page_mirror.cpp tells the mirror: those parts that have changed. */
interface Mirrored {
  lesson?: { language: string; dark: boolean; caption: string };
  table?: string[][];
  screen?: { elements: Drawn[]; focus: number; modal: boolean; atFirst: boolean; atLast: boolean };
}

/** The part of Emscripten's file system that is used. */
interface MemoryFiles {
  mkdir(path: string): void;
  mkdirTree(path: string): void;
  chdir(path: string): void;
  readdir(path: string): string[];
  isDir(mode: number): boolean;
  stat(path: string): { mode: number; size: number };
  lookupPath(path: string): { node: { name: string } };
  readFile(path: string): Uint8Array<ArrayBuffer>;
  readFile(path: string, options: { encoding: "utf8" }): string;
  writeFile(path: string, content: string | Uint8Array, options?: { canOwn: boolean }): void;
  utime(path: string, read: number, written: number): void;
  unlink(path: string): void;
}

interface Wasm {
  FS: MemoryFiles;
  wasmTable: { get(place: number): () => void };
  Program: new (address: string, tab: string) => Program;
  connect(): boolean;
  runDelayedWork(): void;
}

/** Emscripten's loader. Besides its own hook, it takes the objects that the program reaches through page(). */
declare function loadProgram(parts: {
  instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): object;
  [name: string]: object;
}): Promise<Wasm>;

/** The sentences of web.json, by language and key. */
declare const catalogues: Record<string, Record<string, string>>;

/** The elements of page.html that are more than an HTMLElement. */
interface Elements {
  canvas: HTMLCanvasElement;
  typing: HTMLTextAreaElement;
  code: HTMLTableElement;
  shell: HTMLTemplateElement;
}

interface ElementById {
  <Id extends keyof Elements>(id: Id): Elements[Id];
  (id: string): HTMLElement;
}

type Place = [x: number, y: number];
type Pad = CanvasRenderingContext2D & { lastFont?: string };

/** JavaScript Promise Integration, which TypeScript does not know yet. */
declare namespace WebAssembly {
  const Suspending: new (wait: () => Promise<void>) => object;
  function promising(run: () => void): () => Promise<void>;
}
