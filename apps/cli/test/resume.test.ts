import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, renameSync, rmSync, statSync, truncateSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { DISK, PROGRAM, RING, expectFailure, until, workspace } from "./support.js";

const { cwd, path, read, write, attempt, succeed, start, files, outputs } = workspace();
const posix = process.platform !== "win32";
const PREVIOUS = "checkpoints/part-0000.previous.ckpt";
const SQUARE = `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n4\n1 0 0 0\n2 2 0 0\n3 2 2 0\n4 0 2 0\n$EndNodes
$Elements\n2\n1 2 2 0 1 1 2 3\n2 2 2 0 1 1 3 4\n$EndElements\n`;

/** Sends a signal once this file is there, and gives the exit code. */
async function interrupt(signal, file, ...args) {
  const child = start(...args);
  await until(() => existsSync(path(file)) || child.exitCode !== null);
  child.kill(signal);
  return (await child.closed)[0];
}

beforeAll(() => {
  write("ring.yaml", RING);
  write("disk.yaml", DISK);
  for (const name of ["ring", "disk"]) succeed("run", `${name}.yaml`, "--out", name, "--threads", "1");
});

describe.each([
  ["ring", "fields/step-000020500.vtu", 25001],
  ["disk", "trajectories/replica-0001.csv", 32],
])("the %s", (name, later, fewerSteps) => {
  it("is the same on three threads", () => {
    succeed("run", `${name}.yaml`, "--out", `${name}-threads`, "--threads", "3");
    expect(outputs(`${name}-threads`)).toEqual(outputs(name));
  });

  it.runIf(posix)("is the same after two kills and a move", async () => {
    const [out, moved] = [`${name}-killed`, `${name} déplacé`];
    await interrupt("SIGKILL", `${out}/${PREVIOUS}`, "run", `${name}.yaml`, "--out", out);
    expect(existsSync(path(out, "summary.json"))).toBe(false);
    expectFailure(attempt("run", `${name}.yaml`, "--out", out), 2, /not finished.*fluctfem resume/);
    await interrupt("SIGKILL", `${out}/${later}`, "resume", out, "--threads", "1");
    renameSync(path(out), path(moved));
    succeed("resume", moved);
    expect(outputs(moved)).toEqual(outputs(name));
  });

  it("is the same when a shorter run is extended", () => {
    const out = `${name}-extended`;
    succeed("run", `${name}.yaml`, "--out", out, "--set", `time.steps=${fewerSteps}`);
    expectFailure(attempt("resume", out, "--steps", "10"), 2, /--steps.*cannot be shortened/);
    succeed("resume", out, "--steps", `${JSON.parse(read(name, "summary.json")).case.time.steps}`);
    expect(outputs(out)).toEqual(outputs(name));
  });
});

it("leaves a finished run untouched", () => {
  const stamps = () => ["", ...files("disk")].map((name) => [name, statSync(path("disk", name)).mtimeMs]);
  const before = stamps();
  succeed("resume", "disk");
  succeed("resume", "disk", "--steps", "60");
  expect(stamps()).toEqual(before);
});

it.runIf(posix).each([
  ["SIGINT", 130],
  ["SIGTERM", 143],
])("on %s, writes a checkpoint that the clock had not asked for, and exits with %i", async (signal, code) => {
  const args = ["ring.yaml", "--out", signal, "--set", "output.checkpointSeconds=null"];
  expect(await interrupt(signal, `${signal}/fields/step-000004500.vtu`, "run", ...args)).toBe(code);
  expect(Number(/(\d+)\/162000 steps/.exec(succeed("resume", signal).stderr)[1])).toBeGreaterThan(9000);
  expect(outputs(signal)["summary.json"].results).toEqual(outputs("ring")["summary.json"].results);
});

describe.runIf(posix)("damage", () => {
  beforeAll(() =>
    interrupt("SIGTERM", `broken/${PREVIOUS}`, "run", "disk.yaml", "--out", "broken", "--threads", "1"),
  );
  const cut = (file) => truncateSync(file, 100);

  it.each([
    [
      "the last checkpoint",
      ["checkpoints/part-0000.ckpt"],
      /damaged: it is cut short.*the checkpoint before it/,
    ],
    ["both checkpoints", ["checkpoints/part-0000.ckpt", PREVIOUS], /damaged.*starts again/],
    ["a trajectory", ["trajectories/replica-0000.xyz"], /replica-0000.xyz no longer has the rows/],
  ])("to %s is told of, and costs only time", (name, damaged, warning) => {
    cpSync(path("broken"), path(name), { recursive: true });
    for (const file of damaged) cut(path(name, file));
    expect(succeed("resume", name).stderr).toMatch(warning);
    expect(outputs(name)).toEqual(outputs("disk"));
  });

  it.each(["case.yaml", "run.json"])("to the stored %s is refused", (name) => {
    cpSync(path("broken"), path(name), { recursive: true });
    write(`${name}/run-inputs/${name}`, read(name, "run-inputs", name).replace("60", "70"));
    expectFailure(attempt("resume", name), 2, /edited/);
  });
});

it.runIf(posix)("stops clearly when the disk takes no more, and goes on afterwards", () => {
  const limited = ["-c", 'ulimit -f 40 && exec "$@"', "sh", process.execPath, PROGRAM];
  const full = spawnSync("sh", [...limited, "run", "ring.yaml", "--out", "full"], { cwd, encoding: "utf8" });
  expectFailure(full, 1, /could not be written: the disk .*Make room.*fluctfem resume full/);
  succeed("resume", "full");
  expect(outputs("full")).toEqual(outputs("ring"));
});

it.runIf(posix)("keeps a second process out, though not out of a copy", async () => {
  const first = start("run", "ring.yaml", "--out", "busy", "--threads", "1");
  await until(() => existsSync(path("busy", PREVIOUS)));
  first.kill("SIGSTOP");
  try {
    expectFailure(attempt("resume", "busy"), 2, new RegExp(`in use: process ${first.pid}`));
    expectFailure(attempt("run", "ring.yaml", "--out", "busy", "--force"), 2, /in use/);
    cpSync(path("busy"), path("copy"), { recursive: true });
    succeed("resume", "copy");
  } finally {
    first.kill("SIGCONT");
  }
  expect(await first.closed).toEqual([0, null]);
  for (const folder of ["busy", "copy"]) expect(outputs(folder)).toEqual(outputs("ring"));
});

it("needs nothing outside its folder: not the case, the mesh or a plugin, on any thread or point", () => {
  const originals = {
    "own.yaml": `${RING.replace(/domain.*\nmesh.*/, "domain: {file: square.msh}\nmesh: {refine: 1}")}plugins: [own.mjs]\nsweep: {seed: [1, 2, 3]}\n`,
    "square.msh": SQUARE,
    "own.mjs": `const create = (_, __, n = 0) => ({ observe: (s) => (n += s.steps * s.replicas), save: () => n,
      restore: (m) => (n = m), merge: (m) => (n += m), result: () => ({ n }) });
      export default { fieldMeasures: { tally: { create } } };`,
  };
  for (const [name, text] of Object.entries(originals)) write(name, text);
  const args = ["run", "own.yaml", "--set", "measure={tally: {}, integrals: [x]}", "--out"];
  succeed(...args, "whole", "--threads", "1");
  succeed(...args, "own", "--set", "time.steps=100", "--threads", "3");
  for (const name of Object.keys(originals)) rmSync(path(name));
  succeed("resume", "own", "--steps", "4e4", "--threads", "3");
  expect(outputs("own")).toEqual(outputs("whole"));
  expect(JSON.parse(read("own/point-0003/summary.json")).results.tally).toEqual({ n: 160000 });
});

it("reports a worker's failure as its own, with the step", () => {
  write(
    "wild.mjs",
    `import { isMainThread } from "node:worker_threads";
     const apply = (z, state, out) => out.fill(isMainThread ? 0 : NaN);
     export default { diffusionNoises: { wild: ({ gradient }) => ({ size: gradient.size, normals: 1, apply }) } };`,
  );
  const changes = ["plugins=[wild.mjs]", "noise=wild", "time.steps=1e9", "output=null"].flatMap((text) => [
    "--set",
    text,
  ]);
  expectFailure(
    attempt("run", "ring.yaml", "--out", "wild", "--threads", "2", ...changes),
    1,
    /step 1 of .*finite/,
  );
});

describe.each([
  ...["diffusion", "rigid", "tabulated", "immersed"].map((name) => [1, name]),
  ...["diffusion", "rigid", "immersed"].map((name) => [2, name]),
])("a folder of format %i, of a %s run that was stopped", (format, name) => {
  it("goes on to the results that it was heading for", () => {
    const folder = `format-${format}/${name}`;
    const sample = new URL(folder, import.meta.url);
    cpSync(sample, path(folder), { recursive: true });
    if (folder === "format-1/rigid") succeed("task", folder, "1");
    expect(succeed("resume", folder).stderr).not.toMatch(/damaged/);
    const close = (_, value) =>
      typeof value === "number" ? expect.closeTo(value, 5 - Math.log10(Math.abs(value) || 1)) : value;
    const expected = JSON.parse(readFileSync(new URL(`${sample}.json`), "utf8"), close);
    expect(JSON.parse(read(folder, "summary.json")).results).toMatchObject(expected);
  });
});
