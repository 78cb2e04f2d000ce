import { flowFields, shownNodes, type FlowFrame } from "@fluctfem/case-fluid";
import type { Configuration, Force } from "@fluctfem/core";
import type { RigidBodies } from "@fluctfem/coupling-rigid";

/** The velocities without noise. */
export function freeVelocity(
  bodies: RigidBodies,
  force: Force,
  configuration: Configuration,
  time: number,
): Float64Array {
  const load = new Float64Array(bodies.size);
  force.add(configuration, time, load);
  return bodies.velocity(load, bodies.stokes.forcing(time));
}

/** The flow without its thermal part. If that is at rest, the flow of the first body's first motion goes with it. */
export function rigidFrame(
  bodies: RigidBodies,
  force: Force,
  configuration: Configuration,
  time: number,
): FlowFrame {
  const { stokes } = bodies;
  const [nodes, forcing] = [shownNodes(stokes), stokes.forcing(time)];
  const velocity = freeVelocity(bodies, force, configuration, time);
  const fields = flowFields(stokes, bodies.flow(velocity, forcing), nodes);
  if (stokes.driven || velocity.some((value) => value !== 0)) return { nodes, fields };
  const unit = flowFields(stokes, bodies.flow(velocity.with(0, 1), forcing), nodes);
  return { nodes, fields: { ...fields, unitVelocity: unit.velocity, unitPressure: unit.pressure } };
}
