import { existsSync, readFileSync, readdirSync, rmSync, statSync, utimesSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { InputError } from "@fluctfem/core";
import { jobIsRunning } from "../slurm/commands.js";
import type { RunFolder } from "./run-folder.js";

/*
 * A lock is an empty file whose name says who holds it, so that it is never half written, and can be made on a full
 * disk. Each writer makes its own and then looks for others. Since it proves its holder alive or dead, a lock that
 * `kill -9` leaves behind is in no one's way.
 */
const PREFIX = ".lock";
const FIELDS = ["scope", "host", "pid", "birth", "inode", "job", "restarts", "serial"] as const;
type Holder = Record<(typeof FIELDS)[number], string>;

const WHOLE = "all";
// A holder on another machine, and outside Slurm, shows that it lives by touching its file.
const [HEARTBEAT, SILENCE] = [20e3, 600e3];
const TRIES = 4;
let serial = 0;

/** When a process began, so that a reused number is not taken for it; "" where that is not known; nothing if it is dead. */
function birthOf(pid: number): string | undefined {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPERM") return undefined;
  }
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, "latin1")
      .replace(/^.*\) /s, "")
      .split(" ");
    return fields[0] === "Z" ? undefined : fields[19];
  } catch {
    return "";
  }
}

function lives(other: Holder, own: Holder, path: string): boolean {
  if (other.host === own.host) {
    const birth = birthOf(Number(other.pid));
    // With another inode, this folder is a copy of the one that is held.
    return other.inode === own.inode && (birth === other.birth || birth === "");
  }
  if (other.job && other.job === own.job) return other.restarts === own.restarts;
  const touched = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return (other.job ? jobIsRunning(other.job) : undefined) ?? Date.now() - touched < SILENCE;
}

/** The first living holder whose scope meets this one's. The dead are cleared away. */
function rival(folder: string, own: Holder, ownName: string): (Holder & { path: string }) | undefined {
  for (const name of readdirSync(folder)) {
    const [prefix, ...values] = name.split("+");
    if (prefix !== PREFIX || values.length !== FIELDS.length || name === ownName) continue;
    const other = Object.fromEntries(FIELDS.map((field, k) => [field, values[k]])) as Holder;
    if (![WHOLE, own.scope].includes(other.scope) && own.scope !== WHOLE) continue;
    const path = join(folder, name);
    if (lives(other, own, path)) return { ...other, path };
    rmSync(path, { force: true });
  }
  return undefined;
}

/** Runs `work` as the only writer of the folder or, given a `scope`, of that share of it. */
export async function withLock<Result>(
  folder: RunFolder,
  work: () => Promise<Result> | Result,
  scope: string = WHOLE,
): Promise<Result> {
  const own: Holder = {
    scope,
    host: hostname().replace(/[^\w.-]/g, "_"),
    pid: `${process.pid}`,
    birth: birthOf(process.pid) ?? "",
    inode: `${statSync(folder.path, { bigint: true }).ino}`,
    job: process.env.SLURM_JOB_ID?.replace(/\D/g, "") ?? "",
    restarts: process.env.SLURM_RESTART_COUNT?.replace(/\D/g, "") ?? "",
    serial: `${serial++}`,
  };
  const name = [PREFIX, ...FIELDS.map((field) => own[field])].join("+");
  const path = join(folder.path, name);
  for (let tries = 1; ; tries++) {
    folder.writeFrom(name, 0, "");
    const other = rival(folder.path, own, name);
    if (!other) break;
    rmSync(path);
    if (tries === TRIES) {
      const holder = other.job ? `Slurm job ${other.job}` : `process ${other.pid}`;
      throw new InputError(
        `the folder is in use: ${holder} on ${other.host} is running in it, and holds its lock`,
        {
          place: folder.path,
          remedy: `Wait for that, or stop it.${other.host === own.host ? "" : ` If it is gone, delete ${other.path}.`}`,
        },
      );
    }
    // Two that start together see each other, and have to try again at different moments.
    await setTimeout(100 * Math.random());
  }
  const heartbeat = setInterval(
    () => existsSync(path) && utimesSync(path, new Date(), new Date()),
    HEARTBEAT,
  );
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    rmSync(path, { force: true });
  }
}
