import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { afterAll, expect } from "vitest";

export const PROGRAM = fileURLToPath(new URL("../bin/fluctfem.js", import.meta.url));

export const RING = `model: diffusion
domain: {box: {min: [0], max: [1]}, periodic: [x]}
mesh: {cells: [40]}
diffusivity: 1
initial: 1e4
time: {step: 1e-3, steps: 40000, warmup: 500}
replicas: 4
output: {every: 4000, checkpointSeconds: 0.02}
measure: {structureFactor: {}, integrals: [x]}
`;

export const DISK = `model: rigid
domain: {ball: {radius: 2}}
mesh: {size: 0.6, growth: 0.8}
viscosity: 1
bodies: [{ball: {radius: 0.6}, position: [0, 0]}]
potential: 2 * (x^2 + y^2)
time: {step: 0.1, steps: 60}
replicas: 3
output: {every: 5, checkpointSeconds: 0.02}
measure: {averages: [x^2], finalState: {}}
`;

export function expectFailure({ status, stderr }, code, message) {
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(code);
}

export async function until(condition) {
  while (!condition()) await setTimeout(5);
}

/** A scratch folder for one file of tests, and the program run in it. */
export function workspace() {
  const cwd = mkdtempSync(join(tmpdir(), "fluctfem-"));
  afterAll(() => rmSync(cwd, { recursive: true }));
  const path = (...parts) => join(cwd, ...parts);
  const read = (...parts) => readFileSync(path(...parts), "utf8");
  const attempt = (...args) => spawnSync(process.execPath, [PROGRAM, ...args], { cwd, encoding: "utf8" });
  const files = (folder) =>
    readdirSync(path(folder), { recursive: true })
      .filter((name) => statSync(path(folder, name)).isFile())
      .sort();
  return {
    cwd,
    path,
    read,
    attempt,
    files,
    write: (name, text) => writeFileSync(path(name), text),
    succeed(...args) {
      const result = attempt(...args);
      expect(result.status, result.stderr).toBe(0);
      return result;
    },
    start(...args) {
      const child = spawn(process.execPath, [PROGRAM, ...args], { cwd, stdio: "ignore" });
      return Object.assign(child, { closed: once(child, "close") });
    },
    /** All that a user reads in a run's folder, apart from its times and its name. */
    outputs(folder) {
      const content = (name) => {
        const text = readFileSync(path(folder, name), "latin1");
        if (name.endsWith("summary.json")) return { ...JSON.parse(text), timing: undefined };
        return name.endsWith("report.html") ? text.match(/<svg.*?<\/svg>|<img.*?>/gs) : text;
      };
      const names = files(folder).filter(
        (name) => !/(^|[/\\])(checkpoints|run-inputs|slurm)[/\\]/.test(name),
      );
      return Object.fromEntries(names.map((name) => [name, content(name)]));
    },
  };
}
