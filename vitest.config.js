import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL(".", import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run on the source, so an edit needs no build. Only kernels and the command line do.
    alias: [
      { find: /^@fluctfem\/([\w-]+)$/, replacement: `${root}packages/$1/src/index.ts` },
      { find: /^@fluctfem\/([\w-]+)\/(\w+)$/, replacement: `${root}packages/$1/src/$2.ts` },
      { find: "test-support", replacement: `${root}tooling/test-support/index.js` },
    ],
  },
  test: {
    include: ["{packages,apps,tooling}/*/test/**/*.test.ts", "examples/test/*.test.ts"],
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
