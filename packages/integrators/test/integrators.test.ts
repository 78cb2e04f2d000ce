import { RandomStream } from "@fluctfem/noise";
import { orders, range } from "test-support";
import { describe, expect, it } from "vitest";
import { Ensemble, crankNicolson, explicitEuler, implicitEuler, thetaScheme } from "../src/index.js";

/** 2 du = (force − 6u) dt + √12 dW, which relaxes at the rate 3 to the variance ½. */
function relaxation(force = () => 0) {
  return {
    size: 1,
    noise: {
      size: 1,
      normals: 1,
      multiplicative: false,
      apply: (z, _, out) => out.set(z.map((x) => Math.sqrt(12) * x)),
    },
    drift: (state, time, out) => out.set(state.map((u) => force(time) - 6 * u)),
    incrementSolver: (weight) => ({
      name: "division",
      solve: (load, out) => out.set(load.map((x) => x / (2 + 6 * weight))),
    }),
    fastestRate: () => 3,
  };
}

describe("thetaScheme", () => {
  it.each([[explicitEuler], [crankNicolson], [implicitEuler], [thetaScheme(0.7)]])(
    "converges at its stated order: %#",
    (scheme) => {
      const errors = [200, 400].map((steps) => {
        const stepper = scheme.stepper(
          relaxation((t) => 2 * Math.cos(t) + 6 * Math.sin(t)),
          1 / steps,
        );
        const u = Float64Array.of(1);
        for (const n of range(steps)) stepper.step(u, n / steps);
        return Math.abs(u[0] - Math.sin(1) - Math.exp(-3));
      });
      expect(orders(errors)[0]).toBeCloseTo(scheme.order, 1);
    },
  );

  it.each([0, 0.5, 1])("with θ = %d has the stationary variance ½ / (1 + (θ − ½) λΔt)", (theta) => {
    const stepper = thetaScheme(theta).stepper(relaxation(), 0.4);
    const u = Float64Array.of(1, 0);
    stepper.step(u, 0, { fillNormal: (z) => z.set([0, 1]) });
    expect(u[0]).toBeCloseTo(thetaScheme(theta).amplification(1.2), 14);
    expect(u[1] ** 2 / (1 - u[0] ** 2)).toBeCloseTo(0.5 / (1 + (theta - 0.5) * 1.2), 14);
  });

  it.each([0.1, 0.9, 1.1, 1.9])(
    "at θ = ½ damps a drift that is %d times as stiff as its solver knows",
    (ratio) => {
      const equation = {
        ...relaxation(),
        drift: (state, _, out) => out.set(state.map((u) => -6 * ratio * u)),
      };
      for (const step of [0.1, 10, 1e6]) {
        const u = Float64Array.of(1);
        crankNicolson.stepper(equation, step).step(u, 0);
        expect(Math.abs(u[0])).toBeLessThan(1);
      }
    },
  );

  it("refuses a step beyond its limit", () => {
    expect(thetaScheme(0.25).stabilityLimit(relaxation())).toBeCloseTo(4 / 3, 14);
    expect(() => explicitEuler.stepper(relaxation(), 0.67)).toThrow(/step: 0.67 is unstable/);
  });
});

/** Keeps every sample, as rows of [replica, step, reference, fluctuation]. */
function recorder() {
  let rows = [];
  return {
    observe({ firstReplica, replicas, firstStep, steps, fluctuation, reference }) {
      for (const r of range(replicas))
        for (const t of range(steps))
          rows.push([firstReplica + r, firstStep + t, reference[t], fluctuation[r * steps + t]]);
    },
    save: () => [...rows],
    restore: (state) => (rows = [...state]),
    merge: (state) => rows.push(...state),
    result: () => rows.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]),
  };
}

describe("Ensemble", () => {
  const options = { initial: Float64Array.of(5), step: 0.01, warmup: 3, steps: 150, seed: 4 };

  it.each([1, 5, 35])(
    "shows each of %i replicas, as it would run alone, to the observers once",
    (replicas) => {
      const observer = recorder();
      const ensemble = new Ensemble(relaxation(), { ...options, replicas, observers: [observer] });
      while (!ensemble.done) ensemble.advance(7);
      const stepper = crankNicolson.stepper(relaxation(), 0.01);
      const expected = range(replicas).flatMap((replica) => {
        const [u, mean, random] = [
          Float64Array.of(5),
          Float64Array.of(5),
          new RandomStream(4).split(replica),
        ];
        return range(153)
          .map((n) => {
            stepper.step(u, 0, random);
            stepper.step(mean, 0);
            return [replica, n - 3, mean[0], u[0] - mean[0]];
          })
          .slice(3);
      });
      expect(observer.result()).toEqual(expected);
      expect(ensemble.completedSteps).toBe(153 * replicas);
      expect(ensemble.firstReplica().field[0]).toBeCloseTo(expected[149][2] + expected[149][3], 14);
    },
  );

  it("names the step at which the field stops being finite", () => {
    const ensemble = new Ensemble(
      relaxation((t) => (t > 0.1 ? NaN : 0)),
      options,
    );
    expect(() => ensemble.run()).toThrow("at step 11 of 153 (t = 0.11), the field is no longer finite");
  });
});
