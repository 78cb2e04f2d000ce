import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { STEPS_PER_SECOND } from "../src/job.js";
import { JOBS, LARGE_JOBS } from "../src/jobs.js";
import { pythonPeer } from "../src/peers.js";
import { inBench } from "../src/processes.js";
import { runJob } from "../src/run-job.js";
import { agreement, memory, speed } from "../src/verdict.js";

const scratch = mkdtempSync(join(tmpdir(), "fluctfem-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const beside = (peer) => ({
  name: "short",
  case: "ring.yaml",
  set: ["time.steps=10"],
  comparison: {
    peer,
    arguments: () => [],
    metric: STEPS_PER_SECOND,
    answers: ({ mesh }, { cells }) => [{ name: "cells", ours: mesh.cells, theirs: cells, tolerance: 0 }],
  },
});

it("has a case for every job", () => {
  expect([...JOBS, ...LARGE_JOBS].filter((job) => !existsSync(inBench(`cases/${job.case}`)))).toEqual([]);
});

it("takes the median ratio, the right way up for rates and for seconds", () => {
  const rounds = [2, 100, 4].map((ours) => ({ ours, theirs: 1 }));
  expect(speed(rounds, "steps/s", "P", 4).holds).toBe(true);
  expect(speed(rounds, "steps/s", "P", 4.1).holds).toBe(false);
  expect(speed(rounds, "s", "P").text).toContain("0.25× P");
});

it("fails a figure that is missing or over its limit", () => {
  expect(agreement({ name: "a", ours: NaN, theirs: 1, tolerance: 1 }).holds).toBe(false);
  expect(speed([{ ours: 1, theirs: NaN }], "s", "P").holds).toBe(false);
  expect([3e9, 5e9, NaN].map((peak) => memory(peak, NaN, 4e9).holds)).toEqual([true, false, false]);
});

it.each([100, 99])("runs the product beside a peer that answers %i", (cells) => {
  const command = [process.execPath, "-p", `JSON.stringify({ stepsPerSecond: 1, cells: ${cells} })`];
  const findings = runJob(beside({ name: "P", prepare: () => command }), 1, scratch);
  expect(findings.map(({ holds }) => holds)).toEqual([true, cells === 100, true]);
});

it("says how to get a missing peer", () => {
  const [finding] = runJob(beside(pythonPeer("P", "p.py", "no_such_module", "python3-p")), 1, scratch);
  expect(finding.holds).toBe(false);
  expect(finding.text).toContain("apt install python3-p");
});
