// The schemes and noises of one model of particles, in the other.
import { fluidNoises } from "@fluctfem/stokes";
import { orders, relativeError } from "test-support";
import { describe, expect, it } from "vitest";
import { BEADS, DISK, finish, prepare, using } from "./support.js";

describe("every scheme serves both models of particles", () => {
  it.each([
    ["predictor-corrector", BEADS, []],
    ["midpoint-rfd", DISK, ["bodies.0.force=[-20 * x, 0]"]],
  ])("without noise, %s is of second order", (scheme, text, changes) => {
    const ends = [2, 4, 8, 16].map((steps) => {
      const time = `time={step: ${0.4 / steps}, steps: ${steps}, scheme: ${scheme}}`;
      return finish(prepare(text, ["kT=0", time, "measure={finalState: {}}", ...changes])).results.finalState
        .positions;
    });
    const found = orders(ends.slice(1).map((end, k) => relativeError(end, ends[k])));
    expect(Math.abs(found.at(-1) - 2)).toBeLessThan(0.15);
  });

  it("with noise, the predictor–corrector gives a trapped immersed particle its variance at a long step", () => {
    const changes = [
      "bonds=null",
      "particles.positions=[[0, 0]]",
      "potential=10 * (x^2 + y^2)",
      "replicas=16",
      "measure={averages: [x^2 + y^2]}",
    ];
    const [two, one] = ["predictor-corrector", "euler-rfd"].map((scheme) => {
      const { value, error } = finish(
        prepare(BEADS, [...changes, `time={step: 0.25, warmup: 30, steps: 1000, scheme: ${scheme}}`]),
      ).results.averages;
      return (value[0] - 0.1) / error[0];
    });
    expect(Math.abs(two)).toBeLessThan(4);
    expect(one).toBeGreaterThan(6);
  });
});

describe("the rigid model takes a fluid noise", () => {
  const hot = (stokes) => {
    const own = fluidNoises.quadrature(stokes);
    const draw = (random, out) => (
      own.draw(random, out),
      out.forEach((value, k) => (out[k] = Math.SQRT2 * value))
    );
    return { ...own, withinSolve: false, draw };
  };
  it.each([
    ["multigrid", 1],
    ["hot", 2],
  ])("%s gives %i × kT × mobility, and steps", (noise, factor) => {
    const summary = finish(
      using(
        { fluidNoises: { hot } },
        DISK,
        `noise=${noise}`,
        "measure={diffusion: {samples: 3000}, finalState: {}}",
      ),
    );
    const { value, error, theory } = summary.results.diffusion;
    value.forEach((row, i) => expect(Math.abs(row[i] - factor * theory[i][i])).toBeLessThan(4 * error[i][i]));
    expect(error[0][0]).toBeLessThan(0.05 * value[0][0]);
    expect(summary.results.finalState.positions[0][1]).not.toBe(0);
  });
});
