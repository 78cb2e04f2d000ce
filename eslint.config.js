import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

export default defineConfig(
  { ignores: ["**/dist", "**/generated", "results", "docs/api"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { URL: "readonly", process: "readonly", console: "readonly" } },
    rules: { eqeqeq: "error", "no-eval": "error", "no-new-func": "error" },
  },
  {
    files: ["**/src/**/*.ts", "**/kernels/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
    },
  },
  {
    // The packages run in a browser, except behind their /node subpath.
    files: ["packages/*/src/**/*.ts"],
    ignores: ["packages/*/src/node.ts", "packages/*/src/node/**"],
    rules: { "no-restricted-imports": ["error", { patterns: ["node:*", "@fluctfem/*/node"] }] },
  },
);
