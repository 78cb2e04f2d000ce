import { InputError, formatCount } from "@fluctfem/core";
import { writeSealed } from "../store/manifest.js";
import { MANIFEST } from "../store/run-folder.js";
import { StoredRun } from "./stored-run.js";

/** Whether the run has this many measured steps already. Refuses a count that it cannot be extended to. */
export function hasSteps({ manifest }: StoredRun, steps: number): boolean {
  const refuse = (problem: string, remedy: string): never => {
    throw new InputError(problem, { place: "--steps", remedy });
  };
  const planned = new Set(manifest.points.map((point) => point.steps));
  const [current] = manifest.steps === undefined ? planned : [manifest.steps];
  if (planned.has(0)) refuse("the case has no time, and so no steps", "Leave this out.");
  if (planned.size > 1) refuse("the points of the sweep differ in time.steps", "Leave this out.");
  if (!(Number.isSafeInteger(steps) && steps >= current))
    refuse(
      `the run has ${formatCount(current)} measured steps, and cannot be shortened`,
      "Give the new total.",
    );
  return steps === current;
}

/** Checks the case with more steps, and notes them in the folder. Its caller must hold the lock. */
export async function extended(run: StoredRun, steps: number | undefined): Promise<StoredRun> {
  if (steps === undefined || hasSteps(run, steps)) return run;
  const longer = new StoredRun(run.root, { ...run.manifest, steps }, run.installation);
  const points = [...run.manifest.points];
  // Backwards, so that the first point is the one left set up.
  for (let k = points.length - 1; k >= 0; k--)
    points[k] = { ...points[k], totalSteps: (await longer.simulation(k)).totalSteps };
  const result = new StoredRun(run.root, { ...longer.manifest, points }, run.installation);
  writeSealed(run.root, MANIFEST, result.manifest);
  result.current = longer.current;
  return result;
}
