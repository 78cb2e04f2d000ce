import { buildDomain, count, positive } from "@fluctfem/case-file";
import { buildForces, forceKeys, particleMeasure } from "@fluctfem/case-particles";
import { SampleMeans } from "@fluctfem/diagnostics";
import { sumForces } from "@fluctfem/forces";
import { brownianSystem } from "@fluctfem/integrators";
import { periodicBox } from "@fluctfem/mesh";

const freeDraining = (size, mobility) => ({
  size,
  moveTo() {},
  apply: (force, out) => force.forEach((f, k) => (out[k] = mobility * f)),
  drawVelocity(random, out) {
    random.fillNormal(out);
    out.forEach((z, k) => (out[k] = Math.sqrt(mobility) * z));
  },
});

// Beads that start at the origin, and feel the case's forces but no flow.
const beads = {
  schema: (registry) => ({
    ...forceKeys(registry, false),
    count: count(1),
    mobility: positive,
    kT: positive,
  }),
  build(settings, { host, registry, parameters }) {
    const { mesh } = buildDomain(settings.domain, settings.mesh, host);
    const [{ dimension }, { periods }, { kT, time }] = [mesh, periodicBox(mesh), settings];
    const positions = new Float64Array(settings.count * dimension);
    const start = { dimension, positions, orientations: new Float64Array(0) };
    const force = sumForces(buildForces(settings, { start, length: 1, periods, kT, parameters }, registry));
    const equation = { mobility: freeDraining(positions.length, settings.mobility), force, kT };
    const system = brownianSystem(equation, { name: "beads", initial: start, step: time?.step ?? 1 });
    return { ...system, mesh, particles: { beads: { start, kT } } };
  },
};

// measure: {farthest: {}} is the mean of the largest coordinate of any bead.
const farthest = particleMeasure({
  create: (options, { replicas }) =>
    new SampleMeans(1, ({ configuration }, out) => (out[0] = Math.max(...configuration.positions)), {
      replicas,
    }),
});

export default { models: { beads }, measures: { farthest } };
