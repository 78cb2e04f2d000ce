import { cpSync, existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { LIBRARIES, ROOT, readManifest, run, tool } from "./workspace.js";

const PUBLISHED = [...LIBRARIES, join("apps", "cli")];

/** Versions a copy of the built workspace with changesets, packs it, and gives each package's tarball. */
export async function packAll(scratch: string): Promise<Map<string, string>> {
  const [copy, tarballs] = [join(scratch, "workspace"), join(scratch, "tarballs")];
  for (const path of [
    "package.json",
    "pnpm-workspace.yaml",
    ".changeset",
    "packages",
    "apps",
    "tooling",
    "examples",
  ])
    cpSync(join(ROOT, path), join(copy, path), { recursive: true, verbatimSymlinks: true });
  // So that there is something to version, even just after a release.
  writeFileSync(join(copy, ".changeset", "trial.md"), '---\n"fluctfem": patch\n---\n\nA trial.\n');
  run(copy, tool("changeset"), "version");

  const { version } = readManifest(join(copy, "apps", "cli"));
  const packed = new Map<string, string>();
  for (const folder of PUBLISHED) {
    const { name, version: own } = readManifest(join(copy, folder));
    if (own !== version || own === readManifest(join(ROOT, folder)).version)
      throw new Error(`changesets left ${name} at ${own}, and the command line is at ${version}`);
    if (!existsSync(join(copy, folder, "CHANGELOG.md"))) throw new Error(`${name} got no changelog`);
    const before = existsSync(tarballs) ? readdirSync(tarballs) : [];
    run(join(copy, folder), tool("pnpm"), "pack", "--pack-destination", tarballs);
    const tarball = join(tarballs, readdirSync(tarballs).find((file) => !before.includes(file)) ?? "");
    const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
    const { messages, pkg } = await publint({ pack, strict: true, level: "warning" });
    if (messages.length > 0)
      throw new Error(`${name}: ${messages.map((each) => formatMessage(each, pkg)).join("\n")}`);
    packed.set(name, tarball);
  }
  return packed;
}
