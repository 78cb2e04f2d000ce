import { orders, range, sum } from "test-support";
import { describe, expect, it } from "vitest";
import {
  ParticleEnsemble,
  SystemEnsemble,
  brownianSystem,
  combineSystems,
  fieldSystem,
  observeField,
  observeParticles,
} from "../src/index.js";

const start = { dimension: 2, positions: Float64Array.of(0, 0), orientations: new Float64Array(0) };
const unit = {
  size: 2,
  moveTo() {},
  apply: (force, out) => out.set(force),
  drawVelocity: (random, out) => random.fillNormal(out),
};
const spring = { add: ({ positions }, _, out) => positions.forEach((x, k) => (out[k] -= 4 * x)) };

/** Keeps what `pick` takes from each sample. */
function keeping(pick) {
  let kept = [];
  return {
    observe: (sample) => void kept.push(...pick(sample)),
    save: () => [...kept],
    restore: (state) => (kept = [...state]),
    merge: (state) => kept.push(...state),
    result: () => kept,
  };
}

it("an ensemble of particles in a trap has the variance of Euler's step", () => {
  const squares = keeping(({ configuration: { positions }, step }) => (step % 20 ? [] : [positions[0] ** 2]));
  const run = {
    initial: start,
    step: 0.1,
    warmup: 50,
    steps: 2000,
    replicas: 200,
    seed: 1,
    observers: [squares],
  };
  new ParticleEnsemble({ mobility: unit, force: spring, kT: 2 }, run).run();
  const { length } = squares.result();
  expect(length).toBe(20000);
  // kT/k over 1 − kΔt/2. The samples are 20 steps apart, and so independent.
  expect(Math.abs(sum(squares.result()) / length / (0.5 / 0.8) - 1)).toBeLessThan(4 * Math.sqrt(2 / length));
});

describe("a field and a particle that are coupled", () => {
  // du = −(u + x) dt and dx = u dt, so that x″ + x′ + x = 0.
  const decay = {
    size: 1,
    drift: (u, _, out) => out.set(u.map((value) => -value)),
    incrementSolver: (weight) => ({
      name: "",
      solve: (load, out) => out.set(load.map((f) => f / (1 + weight))),
    }),
  };
  const exchange = {
    step({ fields: { u }, particles: { bead } }, dt) {
      u[0] -= dt * bead.positions[0];
      bead.positions[0] += dt * u[0];
    },
  };
  const coupled = (step, kT = 0) =>
    combineSystems(
      [
        fieldSystem(decay, { initial: Float64Array.of(1), step, reference: "initial" }),
        brownianSystem({ mobility: unit, kT }, { name: "bead", initial: start, step }),
      ],
      () => [exchange],
    );

  it("converge at first order to their joint solution", () => {
    const frequency = Math.sqrt(3) / 2;
    const errors = [100, 200, 400].map((steps) => {
      const { state } = new SystemEnsemble(coupled(2 / steps), { steps }).run().leading;
      return Math.abs(
        state.particles.bead.positions[0] - (Math.exp(-1) * Math.sin(2 * frequency)) / frequency,
      );
    });
    for (const order of orders(errors)) expect(order).toBeCloseTo(1, 1);
  });

  it("are sampled at the same moments, and resume from the middle of a batch", () => {
    const observe = () => [
      observeField(
        "u",
        keeping(({ fluctuation, reference }) =>
          range(reference.length).map((t) => fluctuation[t] + reference[t]),
        ),
      ),
      observeParticles(
        "bead",
        keeping(({ configuration, time }) => [[time, configuration.positions[0]]]),
      ),
    ];
    const options = { steps: 300, seed: 3 };
    const [whole, resumed] = [observe(), observe()];
    const { state } = new SystemEnsemble(coupled(0.01, 1), { ...options, observers: whole }).run().leading;
    expect(whole[0].result().at(-1)).toBeCloseTo(state.fields.u[0], 14);
    expect(whole[1].result().at(-1)).toEqual([3, state.particles.bead.positions[0]]);

    const broken = new SystemEnsemble(coupled(0.01, 1), { ...options, observers: observe() }).startGroup(0);
    broken.advance(170);
    const rest = new SystemEnsemble(coupled(0.01, 1), { ...options, observers: resumed }).startGroup(
      0,
      broken.save(),
    );
    rest.advance(Infinity);
    expect(rest.finish()).toEqual(whole.map((one) => one.save()));
  });

  it("need one step, and names of their own", () => {
    const field = (step) => fieldSystem(decay, { initial: Float64Array.of(1), step });
    expect(() => combineSystems([field(0.1), field(0.2)])).toThrow(/one length of step/);
    expect(() => new SystemEnsemble(combineSystems([field(1), field(1)]), { steps: 1 }).run()).toThrow(
      /named "u"/,
    );
  });

  it("cannot follow a step that is cut short", () => {
    const hasty = combineSystems([coupled(0.1)], () => [{ step: () => 0.5 }]);
    expect(() => new SystemEnsemble(hasty, { steps: 1 }).run()).toThrow(/step 1 of 1.*cut the step short/);
  });
});
