import type { Configuration, Force, ParticleScheme } from "@fluctfem/core";
import type { FittedMobility, FittedMobilityState } from "@fluctfem/coupling-rigid";
import { BrownianStepper, type StepCounts } from "@fluctfem/integrators";
import { RandomStream, type RandomState } from "@fluctfem/noise";
import { judgeSteps } from "../flow/step-warnings.js";
import type { Dynamics } from "../flow/trajectories.js";
import { under } from "../places.js";
import { rigidFrame } from "./frames.js";
import type { RigidCase } from "./schema.js";
import type { CaseTable } from "./table.js";

export interface RigidParts {
  readonly scheme: ParticleScheme;
  readonly force: Force;
  /** The smallest body's. */
  readonly radius: number;
  /** The least gap, less the one that counts as contact. */
  clearance(configuration: Configuration): number;
  start(replica: number): Configuration;
  /** The mobility on a mesh that is fitted to this configuration. */
  fitted(configuration: Configuration): FittedMobility;
  /** With a table, a mesh is fitted only to show the flow. */
  readonly table?: CaseTable;
}

type RigidState = { random: RandomState; counts: StepCounts; mesh: FittedMobilityState | undefined };

/** Each replica has a mesh of its own, so they run one by one. */
export function rigidDynamics(
  { kT, seed }: RigidCase,
  time: NonNullable<RigidCase["time"]>,
  parts: RigidParts,
): Dynamics {
  const { scheme, force, clearance, radius: length } = parts;
  // A scheme that needs more than a rigid body's mobility offers says so now, and not at the first step.
  const idle = (): void => {};
  const offered = { size: 0, moveTo: idle, apply: idle, drawVelocity: idle, drawForce: idle };
  under("time", () => new BrownianStepper({ mobility: offered, kT }, { ...time, scheme }));
  return {
    time,
    groupSize: 1,
    createGroup(replica) {
      const configuration = parts.start(replica);
      const mobility = parts.table?.mobility() ?? parts.fitted(configuration);
      const stepper = new BrownianStepper({ mobility, force, kT, length }, { ...time, scheme, clearance });
      const random = new RandomStream(seed, replica);
      const onMesh = "bodies" in mobility ? mobility : undefined;
      return {
        configurations: [configuration],
        step: (times, shares) => void (shares[0] = stepper.step(configuration, times[0], random)),
        counts: () => ({ ...stepper.counts, remeshings: onMesh?.remeshings ?? 0 }),
        solver: () => onMesh?.bodies.stokes.solver ?? { name: "mobility table", iterations: 0 },
        save: (): RigidState => ({
          random: random.save(),
          counts: { ...stepper.counts },
          mesh: onMesh?.save(),
        }),
        restore(saved) {
          const { random: stream, counts, mesh } = saved as RigidState;
          random.restore(stream);
          Object.assign(stepper.counts, counts);
          if (mesh) onMesh?.restore(mesh);
        },
        frame(at) {
          const fitted = onMesh ?? parts.fitted(configuration);
          fitted.moveTo(configuration);
          return rigidFrame(fitted.bodies, force, configuration, at);
        },
      };
    },
    judge: (counts, steps) => judgeSteps(counts, steps, parts.start(0), parts.radius),
  };
}
