import { rmSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { TableTask } from "@fluctfem/case-file";
import { MOST_CASE_BYTES } from "@fluctfem/case-file/internal";
import { InputError, under, type Snapshot } from "@fluctfem/core";
import { readInputFile } from "@fluctfem/mesh-io/internal";
import { pluginNames } from "../../prepare.js";
import { now, type Simulation } from "../../simulation.js";
import { pointFolder } from "../../sweep-summary.js";
import { openContent, type LoadOptions } from "../load-case.js";
import { resolvePlugin } from "../plugins.js";
import { createManifest, digest, writeSealed, type PointPlan } from "../store/manifest.js";
import { recordPlugin } from "../store/plugin-files.js";
import { MANIFEST, RunFolder, TABLE } from "../store/run-folder.js";
import { encodeSnapshot } from "../store/snapshot-file.js";
import type { SetupTimes } from "./finish.js";
import { CASE_COPY, StoredRun } from "./stored-run.js";
import { claimFile, tableIn, writeTable } from "./tables.js";
import { threadsFor, type ThreadOptions } from "./threads.js";
import { runOnThreads, type JobHandler } from "./worker-pool.js";

// More would only make more files.
const MOST_PARTS = 1024;

export interface AcceptOptions extends LoadOptions, ThreadOptions {
  /** The folder for the results. */
  readonly out: string;
  /** Replace a run that is there. Default false. */
  readonly overwrite?: boolean;
}

/** What a thread needs to check the points of a case. */
interface CheckData extends LoadOptions {
  readonly path: string;
  readonly content: Uint8Array;
  /** Those that an earlier run left in the folder. */
  readonly tables: readonly unknown[];
}

interface Checked extends Pick<Simulation, "measures" | "warnings" | "timing"> {
  readonly plan: PointPlan;
  readonly table?: Pick<TableTask, "fingerprint" | "file" | "data">;
  readonly inputs: [string, Snapshot][];
}

type Opened = Awaited<ReturnType<typeof openContent>>;

function inspect(simulation: Simulation, { inputs }: Opened, { path, tables }: CheckData): Checked {
  const { measures, warnings, timing, table, groupCount: groups, totalSteps, memory } = simulation;
  tables.some((stored) => table?.offer(stored));
  const plan = { ...simulation.plan, groups, parts: Math.min(groups, MOST_PARTS), totalSteps, memory };
  const file = table?.file && resolve(dirname(path), table.file);
  const wanted = table && { fingerprint: table.fingerprint, data: table.data, file };
  return { measures, warnings, timing: { ...timing }, plan, table: wanted, inputs: inputs.fresh() };
}

/** Job k checks point k + 1. */
export async function createHandler(checking: CheckData, given?: Opened): Promise<JobHandler<Checked>> {
  const opened = given ?? (await openContent(checking.path, checking.content, checking));
  return (job) => inspect(opened.runs[job + 1](), opened, checking);
}

/** The first point that needs a table makes it. */
function withTables(checked: readonly Checked[], { source }: Opened): PointPlan[] {
  const claims = new Map<string, unknown>();
  return checked.map(({ plan, table }) => {
    if (!table) return plan;
    const { fingerprint, file } = table;
    if (file) source.locating(() => under("table.file", () => claimFile(claims, file, fingerprint)));
    const owner = checked.findIndex((other) => isDeepStrictEqual(other.table?.fingerprint, fingerprint));
    return { ...plan, table: { owner, file } };
  });
}

export interface Accepted {
  /** Those of a case without a sweep. */
  readonly warnings: readonly string[];
  /** Empties the folder of any earlier run, and stores this one's inputs in it. Its caller must hold the lock. */
  store(): StoredRun;
}

/** Checks a case, and every point of its sweep, in full. It writes nothing. */
export async function acceptCase(path: string, options: AcceptOptions): Promise<Accepted> {
  const { overrides = [], builtIn, nativeFrom, overwrite = false } = options;
  const [started, root] = [now(), new RunFolder(options.out)];
  root.expectFree(overwrite);
  const tables = ["", ...root.points()].map((name) => tableIn(root.inside(name))).filter(Boolean);
  const checking = {
    path,
    content: readInputFile(path, MOST_CASE_BYTES),
    overrides,
    builtIn,
    nativeFrom,
    tables,
  };
  const opened = await openContent(path, checking.content, checking);
  const { source, sweep, runs } = opened;
  const plugins = await Promise.all(
    pluginNames(source).map((name, k) => recordPlugin(name, resolvePlugin(name, path), k)),
  );
  let simulation = sweep ? undefined : runs[0]();
  const first = inspect(simulation ?? runs[0](), opened, checking);
  const jobs = runs.length - 1;
  const threads = await threadsFor(source, jobs, first.plan.memory, { ...options, onWarning: undefined });
  const others = await runOnThreads(
    { module: import.meta.url, data: checking, jobs },
    await createHandler(checking, opened),
    { threads },
  );
  const checked = [first, ...others];
  const points = withTables(checked, opened);
  const folderOf = (point: number): RunFolder => (sweep ? root.inside(pointFolder(point)) : root);
  const foreign = [...checked.keys()].filter((k) => {
    const [{ table }, there] = [checked[k], tableIn(folderOf(k))];
    return table && there !== undefined && !isDeepStrictEqual(there, table.data);
  });
  const expectFree = (): void => {
    root.expectFree(overwrite, sweep ? ["sweep"] : first.measures);
    if (foreign.length === 0 || overwrite) return;
    throw new InputError(`the folder already holds another case's ${TABLE}`, {
      place: folderOf(foreign[0]).path,
      remedy: "Choose another with --out, or add --force to replace it.",
    });
  };
  expectFree();
  const times: SetupTimes = { points: checked.map(({ timing }) => timing), checking: now() - started };

  const store = (): StoredRun => {
    // Another run may have finished in it since.
    expectFree();
    root.clear();
    for (const k of foreign) rmSync(join(folderOf(k).path, TABLE));
    const keep = (name: string, content: Uint8Array[]): string => {
      root.write(name, content, { durable: true });
      return digest(Buffer.concat(content.slice(0, 2)));
    };
    const inputs = [...new Map(checked.flatMap((each) => each.inputs.splice(0)))].sort(([a], [b]) =>
      a < b ? -1 : 1,
    );
    for (const [name, content] of plugins.flatMap(({ copies }) => copies)) keep(name, [content]);
    const manifest = createManifest({
      name: basename(path),
      caseChecksum: keep(CASE_COPY, [checking.content]),
      overrides,
      inputs: Object.fromEntries(inputs.map(([name, data]) => [name, keep(name, encodeSnapshot(data))])),
      plugins: plugins.map(({ record }) => record),
      points,
    });
    checked.forEach(
      ({ table }, k) => table?.data && writeTable(folderOf(points[k].table?.owner ?? k), table.data),
    );
    const run = new StoredRun(root, manifest, { builtIn, nativeFrom });
    run.checkpoints<SetupTimes>(undefined, "setup").save(times);
    writeSealed(root, MANIFEST, manifest);
    run.current = simulation && { point: 0, simulation };
    simulation = undefined;
    return run;
  };
  return { warnings: sweep ? [] : first.warnings, store };
}
