import js from "@eslint/js";
import html from "eslint-plugin-html";
import globals from "globals";

export default [
  { ignores: ["build*/", "dist/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["**/*.js", "**/*.html"], plugins: { html }, languageOptions: { sourceType: "script", globals: globals.browser } },
  // These become one script, so tsc, which reads them together, is the one to find names that are not defined.
  {
    files: ["app/platform/web/page/*.js"],
    rules: { "no-undef": "off", "no-unused-vars": ["error", { vars: "local" }], "no-redeclare": ["error", { builtinGlobals: false }] },
  },
  { files: ["app/platform/web/imports.js"], languageOptions: { globals: { addToLibrary: "readonly" } } },
  { files: ["tests/web/command.js"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  { ignores: ["app/platform/web/page/page.html"] }, // Its scripts are gaps that pack.py fills.
];
