import { BrownianStepper, predictorCorrector } from "@fluctfem/integrators";
import { boundarySize, cellVolumes, meshVolume } from "@fluctfem/mesh";
import { fitMesh } from "@fluctfem/meshing";
import { RandomStream } from "@fluctfem/noise";
import { identity, matrixOf, product, range, relativeError, rowsOf, transposed } from "test-support";
import { describe, expect, it } from "vitest";
import { BodyGaps, FittedMobility, configurationOf, sceneAt } from "../src/index.js";

const { abs, atan, tan, PI } = Math;
const coarse = (scene) => fitMesh(scene, { size: 0.25, growth: 0.6 });
const channel = { box: { min: [-3, -1], max: [3, 1] } };
const disk = { name: "disk", shape: { ball: { radius: 0.5 } }, position: [0, 0] };
const ellipse = { name: "ellipse", shape: { ellipsoid: { semiAxes: [0.6, 0.3] } }, position: [0, 0] };
const at = (positions, orientations) => ({
  dimension: 2,
  positions: Float64Array.from(positions),
  orientations: Float64Array.from(orientations),
});
const meshOf = (mobility) => mobility.bodies.stokes.velocitySpace.mesh;
const mobilityOf = (container, solids, options = {}) =>
  new FittedMobility({ container, solids }, { fluid: { viscosity: 1 }, ...options });

describe("the mesh", () => {
  it.each([
    ["walls", channel],
    ["periodic faces", { ...channel, periodic: ["x", "y"] }],
  ])("follows two bodies between %s, and gives the resistance of a fresh one", (_, container) => {
    const solids = [
      { ...ellipse, position: [-2.7 + +!container.periodic, 0] },
      { ...disk, position: [1, 0] },
    ];
    const mobility = mobilityOf(container, solids);
    const before = meshOf(mobility);
    const target = at([solids[0].position[0] + 0.1, 0.05, 0.9, -0.08], [0.2, 5]);
    mobility.moveTo(target);
    expect(mobility.remeshings).toBe(0);
    expect(meshVolume(meshOf(mobility))).toBeCloseTo(meshVolume(before), 11);
    expect(boundarySize(meshOf(mobility), "ellipse")).toBeCloseTo(boundarySize(before, "ellipse"), 11);
    const fresh = mobilityOf(container, sceneAt({ container, solids }, target).solids);
    expect(relativeError(mobility.bodies.resistance.values, fresh.bodies.resistance.values)).toBeLessThan(
      2e-3,
    );
  });

  it("is not twisted by a round body that turns", () => {
    const mobility = mobilityOf(channel, [disk], { mesher: coarse });
    const { vertices } = meshOf(mobility);
    mobility.moveTo(at([0, 0], [100]));
    expect(meshOf(mobility).vertices).toEqual(vertices);
  });

  it("is rebuilt before any cell has changed fourfold, all the way to a near contact and back", () => {
    const mobility = mobilityOf(channel, [disk], { mesher: coarse });
    let [made, volumes] = [0, cellVolumes(meshOf(mobility))];
    for (const gap of [...range(20).map((k) => 0.5 * 0.7 ** k), 0.4]) {
      mobility.moveTo(at([gap, 0.5 - gap], [0]));
      if (mobility.remeshings > made) [made, volumes] = [mobility.remeshings, cellVolumes(meshOf(mobility))];
      expect(
        cellVolumes(meshOf(mobility)).every(
          (volume, cell) => abs(Math.log(volume / volumes[cell])) < Math.log(4.2),
        ),
      ).toBe(true);
      // Lubrication: the resistance to closing a gap is 3√2 π η (R/gap)^(3/2).
      if (gap < 2e-3)
        expect(mobility.bodies.resistance.values[4] / (3 * Math.SQRT2 * PI * (0.5 / gap) ** 1.5)).toBeCloseTo(
          1,
          1,
        );
    }
    expect(made).toBeGreaterThan(5);
    expect(made).toBeLessThan(15);
  });
});

it("draws forces and velocities from the resistance with their exact covariances on a moved mesh", () => {
  const mobility = mobilityOf(channel, [ellipse], { mesher: coarse, noise: "resistance" });
  mobility.moveTo(at([0.1, 0.1], [0.1]));
  const [force, velocity] = ["drawForce", "drawVelocity"].map((draw) =>
    matrixOf((z, out) => mobility[draw]({ fillNormal: (normals) => normals.set(z) }, out), 3),
  );
  expect(relativeError(product(force, transposed(force)), rowsOf(mobility.bodies.resistance))).toBeLessThan(
    1e-12,
  );
  expect(relativeError(product(velocity, transposed(force)), identity(3))).toBeLessThan(1e-12);
});

it("an ellipse in weakly confined shear follows Jeffery's orbit", () => {
  const scene = { container: { ball: { centre: [0, 0], radius: 30 } }, solids: [ellipse] };
  const fluid = { viscosity: 2, boundaries: { wall: { velocity: [(x) => x[1], 0] } }, steady: true };
  const mobility = new FittedMobility(scene, { fluid, mesher: (each) => fitMesh(each, { fineness: 0.6 }) });
  const gaps = new BodyGaps(scene);
  const period = 2 * PI * (2 + 1 / 2);
  const stepper = new BrownianStepper(
    { mobility, kT: 0 },
    { scheme: predictorCorrector, step: period / 120, clearance: (c) => gaps.least(c) },
  );
  const configuration = configurationOf(scene);
  for (const k of range(60)) {
    stepper.step(configuration, 0, new RandomStream(1));
    const phase = (2 * PI * (k + 1)) / 120;
    const expected = -(atan(tan(phase) / 2) + PI * Math.round(phase / PI - 1e-12));
    expect(abs(configuration.orientations[0] - expected)).toBeLessThan(0.01);
  }
  expect(mobility.remeshings).toBeGreaterThan(0);
});
