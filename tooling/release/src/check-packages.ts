// Tries the packages as a user would get them. Usage: npm run check:packages [-- STAGE…]
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkUnderVite } from "./browser.js";
import { checkFromGit, checkFromTarballs } from "./command-line.js";
import { checkUnderNode } from "./consumers.js";
import { packAll } from "./pack.js";

const scratch = mkdtempSync(join(tmpdir(), "fluctfem-packages-"));
let packed: Promise<Map<string, string>> | undefined;
const tarballs = (): NonNullable<typeof packed> => (packed ??= packAll(scratch));

const STAGES: Readonly<Record<string, () => unknown>> = {
  pack: tarballs,
  libraries: async () => checkUnderVite(checkUnderNode(scratch, await tarballs())),
  tarballs: async () => checkFromTarballs(scratch, await tarballs()),
  git: () => checkFromGit(scratch),
};

try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STAGES)) {
    if (!(name in STAGES))
      throw new Error(`There is no stage ${name}. Use: ${Object.keys(STAGES).join(", ")}.`);
    const started = performance.now();
    await STAGES[name]();
    console.log(`ok ${name} (${Math.round((performance.now() - started) / 1000)} s)`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
