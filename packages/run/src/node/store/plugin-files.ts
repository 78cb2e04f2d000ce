import { existsSync, readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, extname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { InputError } from "@fluctfem/core";
import { digest, type PluginCopy } from "./manifest.js";
import { INPUTS } from "./run-folder.js";

interface PluginFile {
  readonly path: string;
  readonly content: Uint8Array;
  /** Whether relative paths alone lead to it, so that a copy can stand in for it. */
  readonly local: boolean;
}

/** The modules that a file names in its imports and its calls of require. A name that it computes cannot be known. */
async function specifiersIn({ path, content }: PluginFile): Promise<string[]> {
  if (!/\.[cm]?[jt]s$/.test(path)) return [];
  const { init, parse } = await import("es-module-lexer");
  await init();
  const text = Buffer.from(content).toString();
  const required = [...text.matchAll(/\brequire\(\s*["']([^"']+)["']\s*\)/g)].map(([, name]) => name);
  try {
    return [...parse(text)[0].flatMap(({ specifier }) => specifier ?? []), ...required];
  } catch {
    return required;
  }
}

/** Nothing, for a module that is not there, or that comes with Node or fluctfem. */
function fileOf(specifier: string, parent: string): string | undefined {
  if (isBuiltin(specifier) || specifier.startsWith("@fluctfem/")) return undefined;
  try {
    const isPath = /^(\.\.?\/|file:)/.test(specifier);
    return createRequire(parent).resolve(
      isPath ? fileURLToPath(new URL(specifier, pathToFileURL(parent))) : specifier,
    );
  } catch {
    return undefined;
  }
}

/** A plugin's own file, and then every file that it imports, directly or not. */
async function filesOf(entry: string): Promise<PluginFile[]> {
  const files = new Map<string, PluginFile>([
    [entry, { path: entry, content: readFileSync(entry), local: true }],
  ]);
  for (const file of files.values())
    for (const specifier of await specifiersIn(file)) {
      const path = fileOf(specifier, file.path);
      const local = file.local && specifier.startsWith(".");
      if (path && !files.has(path)) files.set(path, { path, content: readFileSync(path), local });
    }
  return [...files.values()];
}

/** What a run's folder records of its plugin number `index`, and the copies that it keeps, by their names there. */
export async function recordPlugin(
  name: string,
  path: string,
  index: number,
): Promise<{ record: PluginCopy; copies: [string, Uint8Array][] }> {
  const [own, ...imported] = await filesOf(path);
  const local = [own, ...imported.filter((file) => file.local)];
  const inside = (folder: string, file: string): boolean =>
    !relative(folder, file).startsWith(`..${sep}`) && !isAbsolute(relative(folder, file));
  let root = dirname(path);
  while (root !== dirname(root) && !local.every((file) => inside(root, file.path))) root = dirname(root);
  const copyOf = (file: PluginFile): string =>
    `${INPUTS}/plugin-${index}${local.length > 1 ? `/${relative(root, file.path).replaceAll(sep, "/")}` : extname(path)}`;
  const imports = imported.map((file) => ({ path: file.path, checksum: digest(file.content) }));
  return {
    record: { name, path, copy: copyOf(own), checksum: digest(own.content), imports },
    copies: local.map((file) => [copyOf(file), file.content]),
  };
}

/** The first of a plugin's files that is not as the run began with it, if the plugin is loaded from `entry`. */
export async function changedFile(
  { path, checksum, imports }: PluginCopy,
  entry = path,
): Promise<string | undefined> {
  if (!existsSync(entry) || digest(readFileSync(entry)) !== checksum) return path;
  // A folder of format 1 has no record of the imports.
  if (!imports) return undefined;
  const found = (await filesOf(entry)).slice(1);
  return imports.find((file, k) => !found[k] || digest(found[k].content) !== file.checksum)?.path;
}

/** Where to load a stored run's plugin from: its first place while all its files are unchanged, and otherwise its copy. */
export async function storedPlugin(record: PluginCopy, folder: string): Promise<string> {
  const [changed, copy] = [await changedFile(record), resolve(join(folder, record.copy))];
  if (!changed) return record.path;
  if (!(await changedFile(record, copy))) return copy;
  throw new InputError(
    `${changed} is missing or has changed, and the folder has no copy that can stand in for it`,
  );
}
