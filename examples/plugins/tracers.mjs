import { combineCaseSystems, point, positive, section } from "@fluctfem/case-file";
import { InputError } from "@fluctfem/core";
import { tabulate } from "@fluctfem/elements";
import { brownianSystem } from "@fluctfem/integrators";
import { symmetricSolver } from "@fluctfem/linalg";
import { PointLocator } from "@fluctfem/mesh";
import { diffusionModel } from "@fluctfem/model-diffusion";

// A Brownian particle with a constant mobility. Walls do not stop it.
function tracerSystem({ tracer, time }, mesh) {
  const start = {
    dimension: mesh.dimension,
    positions: Float64Array.from(tracer.position),
    orientations: new Float64Array(0),
  };
  const mobility = {
    size: mesh.dimension,
    moveTo() {},
    apply: (force, out) => force.forEach((f, k) => (out[k] = tracer.diffusivity * f)),
    drawVelocity(random, out) {
      random.fillNormal(out);
      out.forEach((z, k) => (out[k] = Math.sqrt(tracer.diffusivity) * z));
    },
  };
  const system = brownianSystem(
    { mobility, kT: 1 },
    { name: "tracer", initial: start, step: time?.step ?? 1 },
  );
  return { ...system, mesh, particles: { tracer: { start, kT: 1 } } };
}

// model: emitter is the diffusion model, with a tracer that releases particles while it is in the domain.
const emitter = {
  schema: (registry) => ({
    ...diffusionModel.schema(registry),
    tracer: section({ position: point, diffusivity: positive, rate: positive }),
  }),
  build(settings, context) {
    const field = diffusionModel.build(settings, context);
    const [[name, { space, fixed, field: observed }]] = Object.entries(field.fields);
    if (fixed.length > 0) throw new InputError("this model has no reservoirs", { place: "boundaries" });
    const [locator, byMass] = [new PointLocator(field.mesh), symmetricSolver(observed.mass)];
    // A point source adds M⁻¹ φ(x) × rate × dt. The tracer's replicas run one by one, so the field has one column.
    const release = {
      step({ fields, particles }, dt) {
        const found = locator.locate(particles.tracer.positions);
        if (!found) return;
        const load = new Float64Array(space.size);
        const { values } = tabulate(space.element, found.reference);
        values.forEach((value, i) => (load[space.cellUnknowns[found.cell * values.length + i]] += value));
        byMass.solve(load, load);
        load.forEach((value, i) => (fields[name][i] += settings.tracer.rate * dt * value));
      },
    };
    return combineCaseSystems([field, tracerSystem(settings, field.mesh)], () => [release]);
  },
};

export default { models: { emitter } };
