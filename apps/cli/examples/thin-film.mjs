import { GradientOperator, integrate, massMatrix } from "@fluctfem/assembly";
import { buildFields, buildSpace, fieldKeys, interpolateKey } from "@fluctfem/case-fields";
import { expression, nonNegative, positive } from "@fluctfem/case-file";
import { InputError } from "@fluctfem/core";
import { withImplicitStep } from "@fluctfem/integrators";
import { blockMatrix, linearCombination, sparseOperator, symmetricSolver } from "@fluctfem/linalg";

const schema = { ...fieldKeys, tension: positive, viscosity: positive, kT: nonNegative, height: expression };

// M dh = f(h) dt + G(h) dW. One operator gives the flux and its noise, so the two balance.
export function filmEquation(space, { tension, viscosity, kT }, meanHeight) {
  const gradient = new GradientOperator(space);
  const [M, K] = [massMatrix(space), gradient.matrix()];
  const [curvature, byMass] = [sparseOperator(K, { factor: tension }), symmetricSolver(M)];
  const mobility = (h) => (h * h * h) / (3 * viscosity);
  const noise = {
    size: space.size,
    normals: gradient.points * space.mesh.dimension,
    multiplicative: true,
    apply: (z, h, out) => gradient.applyRoot(z, out, Math.sqrt(2 * kT), h.map(mobility)),
  };
  function drift(h, time, out) {
    const pressure = new Float64Array(h.length);
    curvature.apply(h, pressure);
    byMass.solve(pressure, pressure);
    gradient.applyWithDensity(pressure, out, -1, h.map(mobility));
  }

  // The stiff part of the flat film: (M + s² K M⁻¹ K) x = load, as a system of two fields.
  function incrementSolver(weight) {
    const sK = linearCombination([Math.sqrt(weight * mobility(meanHeight) * tension), K]);
    const solver = symmetricSolver(
      blockMatrix([
        [M, sK],
        [sK, linearCombination([-1, M])],
      ]),
    );
    function solve(load, out) {
      const pair = new Float64Array(2 * load.length);
      pair.set(load);
      solver.solve(pair, pair);
      out.set(pair.subarray(0, load.length));
    }
    return { name: solver.name, solve };
  }
  const flat = {
    size: space.size,
    autonomous: true,
    drift,
    incrementSolver,
    noise: kT > 0 ? noise : undefined,
  };
  return withImplicitStep(flat, { mass: M });
}

function build(settings, context) {
  const { tension, viscosity, kT } = settings;
  const space = buildSpace(settings, context);
  const initial = interpolateKey(space, settings, "height");
  if (initial.some((h) => h <= 0))
    throw new InputError("the film must be thicker than zero", { place: "height", remedy: "Raise it." });
  const mean = integrate(space, (at) => at.field(initial).value) / integrate(space, () => 1);
  const theory = {
    formula: "kT/γk²",
    structureFactor: (k) => kT / (tension * k ** 2),
    rate: (k) => (tension * mean ** 3 * k ** 4) / (3 * viscosity),
  };
  const equation = filmEquation(space, settings, mean);
  return buildFields(settings, context, { space, equation, fields: { height: { initial, theory } } });
}

export default { models: { "thin-film": { schema, build } } };
