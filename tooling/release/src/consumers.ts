import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readmeExample, type ReadmeExample } from "./readme-example.js";
import { LIBRARIES, ROOT, readManifest, run, tool } from "./workspace.js";

/** A project that has installed what one package's README says to, and holds its example as example.js. */
export interface Consumer {
  readonly name: string;
  readonly folder: string;
  readonly example: ReadmeExample;
}

function write(folder: string, files: Readonly<Record<string, string | object>>): void {
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files))
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
}

/**
 * Installs each tarball into two empty projects: one with it alone, and one for its example. Nothing is hoisted, so a
 * package finds only what it declares. Then loads and type-checks every entry point, and runs the examples.
 */
export function checkUnderNode(scratch: string, tarballs: ReadonlyMap<string, string>): Consumer[] {
  const root = join(scratch, "projects");
  const overrides = Object.fromEntries([...tarballs].map(([name, path]) => [name, `file:${path}`]));
  const project = (names: readonly string[]): object => ({
    private: true,
    type: "module",
    dependencies: Object.fromEntries(names.map((name) => [name, overrides[name]])),
  });
  const consumers = LIBRARIES.map((library): Consumer => {
    const { name, exports = {} } = readManifest(join(ROOT, library));
    const [short, example] = [
      name.split("/")[1],
      readmeExample(readFileSync(join(ROOT, library, "README.md"), "utf8")),
    ];
    const entries = Object.keys(exports)
      .map((path, k) => `export * as entry${k} from "${name}${path.slice(1)}";\n`)
      .join("");
    write(join(root, `alone-${short}`), {
      "package.json": project([name]),
      "load.js": entries,
      "types.ts": entries,
    });
    write(join(root, short), { "package.json": project(example.installs), "example.js": example.code });
    return { name: short, folder: join(root, short), example };
  });
  write(root, {
    "package.json": { private: true },
    "pnpm-workspace.yaml": { packages: ["*"], overrides, hoist: false, autoInstallPeers: false },
    "tsconfig.json": {
      compilerOptions: { strict: true, noEmit: true, module: "nodenext", target: "es2023", types: [] },
      include: ["*/types.ts"],
    },
  });
  run(root, tool("pnpm"), "install", "--prefer-offline", "--no-frozen-lockfile");
  run(root, tool("tsc"));
  for (const { name, folder, example } of consumers) {
    run(join(root, `alone-${name}`), process.execPath, "load.js");
    const [fault] = example.faults(run(folder, process.execPath, "example.js"));
    if (fault) throw new Error(`the example of ${name}: ${fault}`);
  }
  return consumers;
}
