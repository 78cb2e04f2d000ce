import { join } from "node:path";
import { expect, it } from "vitest";
import { LIBRARIES, ROOT, readManifest } from "../src/workspace.js";

it.each(["dependencies", "optionalDependencies"])(
  "the root lists the %s that an install from git needs",
  (kind) => {
    const all = [...LIBRARIES, "apps/cli"].flatMap((folder) =>
      Object.entries(readManifest(join(ROOT, folder))[kind] ?? {}),
    );
    expect(readManifest(ROOT)[kind]).toEqual(
      Object.fromEntries(all.filter(([name]) => !name.startsWith("@fluctfem/"))),
    );
  },
);
