/* eslint-disable no-var -- This script alone is for browsers that cannot read the others. */
var isReadable = typeof start === "function";
if (!isReadable || !("DecompressionStream" in window)) {
  document.documentElement.className += " started too-old";
}
