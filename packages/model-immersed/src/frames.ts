import { flowFields, shownNodes, type FlowFrame } from "@fluctfem/case-fluid";
import type { Configuration, Force } from "@fluctfem/core";
import { KernelCoupling, type CouplingOptions } from "@fluctfem/coupling-immersed";
import type { Flow, Stokes } from "@fluctfem/stokes";

/** The flow without its thermal part, and the particles' velocities in it. Without a time, nothing else drives it. */
export function meanFlow(
  stokes: Stokes,
  coupling: KernelCoupling,
  forces: Float64Array,
  time?: number,
): { flow: Flow; velocity: Float64Array } {
  const forcing = time === undefined ? undefined : stokes.forcing(time);
  const force = forcing?.force.slice() ?? new Float64Array(stokes.size);
  coupling.spread(forces, force);
  const still = !(forcing && stokes.driven) && forces.every((value) => value === 0);
  const flow = still ? stokes.createFlow() : stokes.solve({ force, velocity: forcing?.velocity });
  const velocity = new Float64Array(forces.length);
  coupling.interpolate(flow.velocity, velocity);
  return { flow, velocity };
}

export function forcesAt(force: Force, configuration: Configuration, time: number): Float64Array {
  const forces = new Float64Array(configuration.positions.length);
  force.add(configuration, time, forces);
  return forces;
}

/** If the mean flow is at rest, the flow of the first particle moving along x at unit speed goes with it. */
export function immersedFrame(
  stokes: Stokes,
  options: CouplingOptions,
  force: Force,
  configuration: Configuration,
  time: number,
): FlowFrame {
  const coupling = new KernelCoupling(stokes.velocitySpace, options);
  coupling.moveTo(configuration.positions);
  const [nodes, forces] = [shownNodes(stokes), forcesAt(force, configuration, time)];
  const fields = flowFields(stokes, meanFlow(stokes, coupling, forces, time).flow, nodes);
  if (stokes.driven || forces.some((value) => value !== 0)) return { nodes, fields };
  const { flow, velocity } = meanFlow(stokes, coupling, forces.with(0, 1));
  const [unitVelocity, unitPressure] = Object.values(flowFields(stokes, flow, nodes)).map((values) =>
    values.map((x) => x / velocity[0]),
  );
  return { nodes, fields: { ...fields, unitVelocity, unitPressure } };
}
