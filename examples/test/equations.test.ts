// Equations, mobilities and systems from the packages, against the schemes and the conformance checks.
import {
  FunctionSpace,
  GradientOperator,
  assembleVector,
  massMatrix,
  stiffnessMatrix,
} from "@fluctfem/assembly";
import { checkEquation, checkMobility } from "@fluctfem/conformance";
import { ImmersedMobility, immersedSystem } from "@fluctfem/coupling-immersed";
import { FittedMobility, configurationOf } from "@fluctfem/coupling-rigid";
import { Diffusion, Mixture, externalPotential, reactions } from "@fluctfem/diffusion";
import { lagrange } from "@fluctfem/elements";
import {
  Ensemble,
  SystemEnsemble,
  brownianSystem,
  fieldSystem,
  implicitEuler,
  predictorCorrector,
  withImplicitStep,
} from "@fluctfem/integrators";
import { linearCombination, multiplyVector, symmetricSolver } from "@fluctfem/linalg";
import { boxMesh, makePeriodic } from "@fluctfem/mesh";
import { fitMesh } from "@fluctfem/meshing";
import { Stokes, fluidNoises } from "@fluctfem/stokes";
import { dot, orders, relativeError } from "test-support";
import { describe, expect, it } from "vitest";
import { filmEquation } from "../../apps/cli/examples/thin-film.mjs";

const failures = ({ checks }) =>
  checks.filter(({ passed }) => !passed).map(({ name, detail }) => `${name}: ${detail}`);
const line = (cells) => boxMesh({ min: [0], max: [2 * Math.PI], cells: [cells] });
const ring = (cells, order) => new FunctionSpace(makePeriodic(line(cells), ["x"]), lagrange(1, order));
const end = (equation, initial, steps, time = 1) =>
  new Ensemble(equation, { initial, step: time / steps, steps }).run().firstReplica().field;

/** The order in time, from the differences between runs whose steps halve. */
function orderOf(equation, initial, time) {
  const ends = [20, 40, 80, 160].map((steps) => end(equation, initial, steps, time));
  return orders(ends.slice(1).map((field, k) => relativeError(field, ends[k]))).at(-1);
}

/** Its solver has the viscous term alone. */
function burgers(space) {
  const [M, K] = [massMatrix(space), linearCombination([0.5, stiffnessMatrix(space)])];
  return {
    size: space.size,
    drift(u, _, out) {
      const viscous = multiplyVector(K, u);
      assembleVector(space, (v, at) => (at.field(u).value ** 2 / 2) * v.gradient[0]).forEach(
        (f, i) => (out[i] = f - viscous[i]),
      );
    },
    incrementSolver: (weight) => symmetricSolver(linearCombination([1, M], [weight, K])),
  };
}

describe("Crank–Nicolson is of second order", () => {
  it("on Burgers' equation, towards Cole and Hopf's solution", () => {
    const space = ring(48, 3);
    const exact = (t) =>
      space.interpolate(([x]) => (Math.exp(-t / 2) * Math.sin(x)) / (1.5 + Math.exp(-t / 2) * Math.cos(x)));
    for (const equation of [burgers(space), withImplicitStep(burgers(space), { mass: massMatrix(space) })]) {
      const errors = [10, 20, 40].map((steps) => relativeError(end(equation, exact(0), steps), exact(1)));
      for (const order of orders(errors)) expect(Math.abs(order - 2)).toBeLessThan(0.15);
    }
  });

  it("on the thin film, far from flat and far past the explicit limit", () => {
    const space = ring(12, 2);
    const film = filmEquation(space, { tension: 1, viscosity: 1, kT: 0 }, 1);
    // An interpolated start has short waves in it, which no long Crank–Nicolson step damps.
    const start = {
      initial: space.interpolate(([x]) => 1 + 0.4 * Math.cos(x)),
      step: 0.01,
      steps: 20,
      scheme: implicitEuler,
    };
    const { field: initial } = new Ensemble(film, start).run().firstReplica();
    expect(orderOf(film, initial, 1)).toBeCloseTo(2, 0.7);
  });

  it("on diffusion whose fourth-order term has the mobility Du", () => {
    const options = {
      initial: ([x]) => 1 + 0.5 * Math.cos(x),
      correlationLength: 5,
      gradientInPotential: true,
      noise: () => undefined,
    };
    const equation = new Diffusion(ring(8, 1), options);
    expect(orderOf(equation, equation.initial, 0.3)).toBeCloseTo(2, 0.7);
  });

  it("on a subclass with a nonlinear source, beside a reservoir that moves", () => {
    class Logistic extends Diffusion {
      drift(u, time, out) {
        super.drift(u, time, out);
        multiplyVector(
          this.mass,
          u.map((x) => x * (2 - x)),
        ).forEach((f, i) => (out[i] += f));
      }
    }
    const options = {
      initial: 1,
      noise: () => undefined,
      boundaries: { xmin: { value: (_, t) => 1 + t * t, steady: false } },
    };
    const equation = new Logistic(new FunctionSpace(line(6), lagrange(1, 1)), options);
    expect(orderOf(equation, equation.initial, 1)).toBeCloseTo(2, 0.7);
    expect(end(equation, equation.initial, 10)[0]).toBeCloseTo(2, 12);
  });
});

describe("a drift that replaces Diffusion's own acts with the noise on", () => {
  const source = (equation, out) => equation.volumes.forEach((volume, i) => (out[i] += 1e4 * volume));
  class Fed extends Diffusion {
    drift(u, time, out) {
      super.drift(u, time, out);
      source(this, out);
    }
  }
  function patched(space, options) {
    const equation = new Diffusion(space, options);
    const own = equation.drift.bind(equation);
    equation.drift = (u, time, out) => (own(u, time, out), source(equation, out));
    return equation;
  }

  it.each([
    ["in a subclass", (space, options) => new Fed(space, options)],
    ["on one instance", patched],
  ])("%s: a source doubles the mass", (_, make) => {
    expect(new Diffusion(ring(16, 1), { initial: 1e4 }).load).toBeDefined();
    const equation = make(ring(16, 1), { initial: 1e4 });
    const field = end(equation, equation.initial, 50);
    expect(dot(equation.volumes, field) / dot(equation.volumes, equation.initial)).toBeCloseTo(2, 10);
    expect(
      relativeError(
        field,
        field.map(() => 2e4),
      ),
    ).toBeGreaterThan(1e-3);
  });
});

describe("checkEquation", () => {
  const space = ring(6, 2);
  const state = space.interpolate(([x]) => 1 + 0.3 * Math.cos(x));
  const film = () => filmEquation(space, { tension: 2, viscosity: 0.5, kT: 0.1 }, 1);
  const potential = multiplyVector(linearCombination([2 / 0.1, new GradientOperator(space).matrix()]), state);
  symmetricSolver(massMatrix(space)).solve(potential, potential);

  it("passes the thin film, with its balance, and the built-in equations", () => {
    const report = checkEquation(film(), { state, step: 0.01, potential });
    expect(report.checks.map(({ name }) => name)).toEqual(
      expect.arrayContaining(["balance", "fully implicit"]),
    );
    const one = () => new Diffusion(space, { initial: state });
    const terms = [externalPotential((x) => Math.sin(x[0])), reactions([{ equation: "2 A -> 0", rate: 1 }])];
    const others = [one(), new Mixture({ A: one() }, { terms })].map((equation) =>
      checkEquation(equation, { state, step: 0.01 }),
    );
    expect([report, ...others].flatMap(failures)).toEqual([]);
  });

  it.each([
    [
      "drift",
      (own) => ({
        drift: (u, t, out) =>
          own.drift(
            u.map((x) => (x * u[0]) / u[0] + 1e-3 * u[0]),
            t,
            out,
          ),
      }),
    ],
    [
      "balance",
      ({ noise }) => ({
        noise: {
          ...noise,
          apply: (z, u, out) =>
            noise.apply(
              z.map((x) => 1.01 * x),
              u,
              out,
            ),
        },
      }),
    ],
    ["noise", ({ noise }) => ({ noise: { ...noise, multiplicative: false } })],
    ["linear", () => ({ linear: true })],
    ["autonomous", (own) => ({ drift: (u, t, out) => (own.drift(u, t, out), (out[0] += t)) })],
    ["fused load", () => ({ load: (u, t, step, random, out) => out.fill(0) })],
    ["fully implicit", () => ({ incrementSolver: () => symmetricSolver(massMatrix(space)) })],
  ])("finds a wrong %s", (name, change) => {
    const own = film();
    expect(
      failures(checkEquation({ ...own, ...change(own) }, { state, step: 0.01, potential })).join("\n"),
    ).toMatch(new RegExp(`^${name}:`, "m"));
  });
});

describe("checkMobility", () => {
  const at = { dimension: 2, positions: Float64Array.of(0.3, 1.1), orientations: new Float64Array(0) };
  const stokes = () =>
    new Stokes(boxMesh({ min: [-2, -2], max: [2, 2], cells: [3, 3] }), {
      viscosity: 1,
      solver: { method: "direct" },
    });
  const immersed = () => new ImmersedMobility(stokes(), at, { width: 0.4 });
  const scene = {
    container: { ball: { centre: [0, 0], radius: 2 } },
    solids: [
      { name: "body", shape: { ellipsoid: { semiAxes: [0.7, 0.5] } }, position: [0.3, 0], orientation: 0.4 },
    ],
  };
  const mesher = (moved) => fitMesh(moved, { size: 0.9, growth: 1 });
  const fitted = (noise) => () =>
    new FittedMobility(scene, { fluid: { viscosity: 1, solver: { method: "direct" } }, mesher, noise });

  it("passes immersed particles, with their drift", () => {
    const report = checkMobility(immersed, { at, length: 0.1 });
    expect([failures(report), report.checks.at(-1).name]).toEqual([[], "drift"]);
  });

  it.each([
    ["the stress", "stress"],
    ["the resistance", "resistance"],
    ["a fluid noise", fluidNoises.quadrature],
  ])("passes a rigid body whose force comes from %s", (_, noise) => {
    expect(failures(checkMobility(fitted(noise), { at: configurationOf(scene) }))).toEqual([]);
  });

  const changed = (make, change) => () => Object.assign(make(), change);
  const times = (factor, method) =>
    function (random, out) {
      method.call(this, random, out);
      out.forEach((value, k) => (out[k] = factor * value));
    };
  it.each([
    [
      "random velocity",
      changed(immersed, { drawVelocity: times(1.001, ImmersedMobility.prototype.drawVelocity) }),
      at,
    ],
    ["drift", changed(immersed, { drawDrift: times(0.9, ImmersedMobility.prototype.drawDrift) }), at],
    ["save and restore", changed(fitted("resistance"), { save: () => new Map() }), configurationOf(scene)],
  ])("finds a wrong %s", (name, create, place) => {
    expect(failures(checkMobility(create, { at: place, length: 0.1 }))).toEqual([
      expect.stringContaining(`${name}:`),
    ]);
  });

  it("the built-in systems go on from a saved state as if unbroken, and a process that forgets does not", () => {
    const ended = (create, restarts) => {
      const start = (saved) =>
        new SystemEnsemble(create(), { steps: 12, replicas: 2, groupSize: 1, seed: 1 }).startGroup(1, saved);
      let group = start();
      for (const steps of restarts) {
        group.advance(steps);
        group = start(structuredClone(group.save()));
      }
      group.advance(Infinity);
      const { time, fields, references, particles } = group.state;
      return { time, fields, references, particles, counts: group.counts() };
    };
    const diffusing = () =>
      fieldSystem(new Diffusion(ring(8, 1), { initial: 1e3 }), {
        initial: new Float64Array(8).fill(1e3),
        step: 0.1,
      });
    const systems = [
      diffusing,
      () => immersedSystem(stokes(), { initial: at, width: 0.4, kT: 1, step: 0.01, fluid: { viscosity: 1 } }),
      () =>
        immersedSystem(stokes(), {
          initial: at,
          width: 0.4,
          kT: 1,
          step: 0.01,
          fluid: { viscosity: 1 },
          density: 1,
        }),
      () =>
        brownianSystem(
          { mobility: fitted("stress"), kT: 1 },
          { initial: configurationOf(scene), step: 0.01, scheme: predictorCorrector },
        ),
    ];
    for (const create of systems) expect(ended(create, [1, 6])).toEqual(ended(create, []));
    const forgetful = () => ({
      step: 1,
      start: (_, __, ___, speed = 0) => ({
        fields: { u: new Float64Array(1) },
        processes: [{ step: ({ fields }) => void (fields.u[0] += ++speed) }],
      }),
    });
    expect(ended(forgetful, [1, 6])).not.toEqual(ended(forgetful, []));
  });
});
