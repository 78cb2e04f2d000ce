import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../../", import.meta.url));

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly exports?: Readonly<Record<string, { readonly types: string }>>;
}

export const readManifest = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;

/** The folders of the libraries, from the root. */
export const LIBRARIES = readdirSync(join(ROOT, "packages")).map((name) => join("packages", name));

/** A program from the root's own dependencies. */
export const tool = (name: string): string => join(ROOT, "node_modules", ".bin", name);

/** Returns what it printed, or throws that. The settings of the npm that started this are not passed on. */
export function run(cwd: string, program: string, ...args: string[]): string {
  const own = /^npm_(package|lifecycle|command|execpath|config_(local_prefix|user_agent))/i;
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name))),
    NO_COLOR: "1",
  };
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (status === 0) return stdout;
  throw new Error(
    `${[program, ...args].join(" ").slice(0, 300)} failed in ${cwd}\n${error?.message ?? ""}${stdout}${stderr}`,
  );
}
