import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The keys of every line of JSON that a program printed. */
export type Printed = Readonly<Record<string, unknown>>;

/** A path from this package's folder. */
export const inBench = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const succeeds = (program: string, ...args: string[]): boolean =>
  spawnSync(program, args).status === 0;

export const linuxFile = (path: string): string => (existsSync(path) ? readFileSync(path, "utf8") : "");

/** The last of the cores that this process may use, if programs can be held to it. */
function findCore(): string | undefined {
  const core = /^Cpus_allowed_list:.*?(\d+)$/m.exec(linuxFile("/proc/self/status"))?.[1];
  return core && succeeds("taskset", "-c", core, "true") ? core : undefined;
}

export const CORE = findCore();

export function runOnOneCore(command: readonly string[], env?: NodeJS.ProcessEnv): Printed {
  return runProgram(CORE ? ["taskset", "-c", CORE, ...command] : command, env);
}

/** Runs a command to its end. */
export function runProgram(command: readonly string[], env: NodeJS.ProcessEnv = process.env): Printed {
  const [program, ...args] = command;
  const { status, signal, error, stdout, stderr } = spawnSync(program, args, {
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (status !== 0)
    throw new Error(`${command.join(" ")} ended with ${status ?? signal ?? error}\n${stderr ?? ""}`);
  const lines = stdout.split("\n").filter((line) => line.startsWith("{"));
  return Object.assign({}, ...lines.map((line) => JSON.parse(line) as Printed)) as Printed;
}
