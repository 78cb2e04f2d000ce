import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { uniforms } from "test-support";
import { afterAll, describe, expect, it } from "vitest";
import { encodeSnapshot, readSnapshot } from "../../run/src/node/store/snapshot-file.js";
import { RING, finish, prepare, refusal } from "./support.js";

const folder = mkdtempSync(join(tmpdir(), "fluctfem-restart-"));
afterAll(() => rmSync(folder, { recursive: true }));
const read = (bytes) => {
  writeFileSync(join(folder, "a.ckpt"), bytes);
  return readSnapshot(join(folder, "a.ckpt"));
};
const stored = (snapshot) => read(Buffer.concat(encodeSnapshot(snapshot)));

const DISK = `model: rigid
domain: {ball: {radius: 2}}
mesh: {size: 0.6, growth: 0.8}
viscosity: 1
bodies: [{ellipsoid: {semiAxes: [0.7, 0.4]}, position: [0, 0], torque: 4}]
time: {step: 0.4, steps: 14, warmup: 2, overlap: shorten}
measure: {averages: [x], meanSquareDisplacement: {lags: [1, 4]}, finalState: {}}
`;
const BEADS = `model: immersed
domain: {box: {min: [-8, -4], max: [8, 4]}, periodic: [x]}
viscosity: 1
bodyForce: [0.4, 0]
particles: {kernelWidth: 0.5, positions: [[0, 0], [1.5, 0.5]]}
bonds: [{between: [0, 1], stiffness: 2, length: 1}]
time: {step: 0.1, steps: 10, warmup: 2}
measure: {bondLength: {}, finalState: {}}
`;
const SPECTRA =
  "measure={structureFactor: {}, dynamicStructureFactor: {lags: [0, 7]}, nodalStatistics: {}, integrals: [x], mass: {}}";
const LONG = ["time.steps=170", "time.warmup=5", SPECTRA];

/** The name, the case, its changes, the steps between restarts, and a count that has to be positive. */
const CASES = [
  [
    "a ring with clipped noise",
    RING,
    [...LONG, "replicas=6", "initial=20 + 9 * sin(2 * pi * x)"],
    45,
    "clippedPoints",
  ],
  ["an iterative solver", RING, [...LONG, "solver.method=iterative", "correlationLength=0.1"], 130],
  [
    "reacting species",
    RING,
    [
      "species={A: {}, B: {}}",
      "reactions=[{equation: 2 A -> B, rate: 0.01}]",
      "potential=sin(2 * pi * x)",
      "replicas=2",
      "time.steps=130",
      "measure={structureFactor: {species: [A, B]}}",
    ],
    125,
  ],
  ["a moving mesh", DISK, ["replicas=2"], 3, "remeshings"],
  ["a moving mesh with multigrid", DISK, ["solver.method=iterative"], 3, "remeshings"],
  ["samples at the start", DISK, ["time=null", "measure={diffusion: {samples: 100}}"], 40],
  ["an adaptive mesh", BEADS, ["replicas=2"], 5, "remeshings"],
  [
    "a Gibbs sampler",
    BEADS,
    ["noise=multigrid", "time.scheme=midpoint-rfd", "measure.diffusion={samples: 40}"],
    5,
    "remeshings",
  ],
  ["inertia", BEADS, ["density=1", "measure.kineticEnergy={}"], 5, "remeshings"],
  ["replicas that share a mesh", BEADS, ["mesh={cells: [16, 8]}", "replicas=4"], 5],
];

const comparable = ({ results, counts, paths, warnings }) => ({ results, counts, paths, warnings });

describe.each(CASES)("%s", (_, text, changes, interval, count) => {
  it("gives the same bits when its groups run last to first, and are set up anew from a file every few steps", () => {
    const unbroken = finish(prepare(text, changes));
    if (count) expect(unbroken.counts[count]).toBeGreaterThan(0);
    const outcomes = [];
    for (let index = prepare(text, changes).groupCount - 1; index >= 0; index--) {
      for (let saved; !outcomes[index];) {
        const group = prepare(text, changes).startGroup(index, saved);
        group.advance(interval);
        saved = stored(group.save());
        if (group.done) outcomes[index] = stored(group.finish());
      }
    }
    expect(comparable(prepare(text, changes).summarise(outcomes, 1))).toEqual(comparable(unbroken));
  });
});

it.each([
  ["a ring", RING, [...LONG, "initial=1e4 * (2 + sin(2 * pi * x))"], 300],
  ["a moving mesh", DISK, [], 20],
  ["an adaptive mesh", BEADS, [], 16],
])("%s, extended from its end, is the longer run", (_, text, changes, steps) => {
  const short = prepare(text, changes);
  const group = short.startGroup(0);
  group.advance(Infinity);
  const longer = [...changes, `time.steps=${steps}`];
  const extended = prepare(text, longer, { plan: short.plan });
  const rest = extended.startGroup(0, stored(group.save()));
  rest.advance(Infinity);
  expect(comparable(extended.summarise([rest.finish()], 1))).toEqual(
    comparable(finish(prepare(text, longer))),
  );
});

describe("a checkpoint file", () => {
  const SAMPLE = {
    a: [1, -0, NaN, -Infinity, "list", undefined, null],
    b: Float64Array.of(1, 2),
    c: Int32Array.of(-3),
  };

  it("gives back any plain data", () => {
    const data = fc.anything({ withTypedArray: false, withNullPrototype: false });
    fc.assert(
      fc.property(data, fc.float64Array(), (value, array) => {
        expect(stored({ value, array })).toEqual({ value, array });
      }),
      { seed: 1, numRuns: 200 },
    );
    expect(stored(SAMPLE)).toEqual(SAMPLE);
  });

  it("refuses what it could not give back", () => {
    expect(refusal(() => encodeSnapshot({ seen: new Map() })).message).toMatch(/cannot hold a Map/);
  });

  it("is refused with any byte changed, cut short anywhere, or spliced", () => {
    const [bytes, next] = [Buffer.concat(encodeSnapshot(SAMPLE)), uniforms(1)];
    const place = () => Math.floor(next() * bytes.length);
    for (let at = 0; at < bytes.length; at++) {
      const changed = Buffer.from(bytes);
      changed[at] ^= 1 + Math.floor(255 * next());
      const spliced = Buffer.concat([
        bytes.subarray(0, at + 1),
        bytes.subarray(place(), place()),
        bytes.subarray(at),
      ]);
      for (const damaged of [changed, bytes.subarray(0, at), spliced])
        expect(refusal(() => read(damaged)).constructor.name).toBe("DamagedFileError");
    }
  });
});
