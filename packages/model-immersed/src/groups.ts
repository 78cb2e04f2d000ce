import type { RunPlan } from "@fluctfem/case-file";
import { groupWidth, walkEquilibrium, type Equilibrium } from "@fluctfem/integrators";
import type { ImmersedCase } from "./schema.js";

// Replicas share a mesh that adapts if they stay within this many kernel widths of their start.
const TOGETHER = 4;
const PILOT_MOVES = 2e4;
// A driven flow's speed is not known beforehand, so its mesh is taken to last this many steps at most.
const DRIVEN_STEPS = 100;

/** The mean square distance from the start, in equilibrium. */
function spreadIn(equilibrium: Equilibrium): number {
  const { positions, dimension } = equilibrium.start;
  let [sum, count] = [0, 0];
  walkEquilibrium(equilibrium, PILOT_MOVES, (configuration) => {
    configuration.positions.forEach((x, k) => (sum += (x - positions[k]) ** 2));
    count += positions.length / dimension;
  });
  return sum / count;
}

/**
 * How many replicas advance together, and how many solves a mesh is likely to serve. Both follow from the case alone.
 * Replicas that wander apart would each refine a shared mesh, and each force its rebuilding, so they run one by one.
 */
export function planGroups(
  { kT, viscosity, replicas, time, mesh }: ImmersedCase,
  {
    dimension,
    width,
    driven,
    equilibrium,
  }: { dimension: number; width: number; driven: boolean; equilibrium?: Equilibrium },
  plan?: RunPlan,
): { groupSize: number; solves: number } {
  const steps = time ? time.warmup + (plan?.steps ?? time.steps) : 0;
  const shared = plan?.groupSize ?? groupWidth(replicas);
  if (!time || !mesh.adapt) return { groupSize: shared, solves: 2 * steps * replicas };
  const diffusivity = kT / (Math.PI * viscosity * (dimension === 3 ? 8 * width : 2));
  const perStep = (2 * dimension * diffusivity * time.step) / width ** 2;
  const together =
    Math.min(perStep * steps, equilibrium ? spreadIn(equilibrium) / width ** 2 : Infinity) < TOGETHER ** 2;
  const lasts = Math.min(steps, driven || kT === 0 ? DRIVEN_STEPS : together ? Infinity : TOGETHER / perStep);
  const groupSize = together || plan ? shared : 1;
  return { groupSize, solves: Math.ceil(2 * lasts * groupSize) };
}
