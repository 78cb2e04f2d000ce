import type { System } from "@fluctfem/core";
import { SystemEnsemble, type ReplicaGroup, type ReplicaGroupState } from "@fluctfem/integrators";
import { expectPlain, noteData } from "./compare.js";
import { report, runCheck, type ConformanceReport } from "./report.js";

/**
 * Checks that a system's steps follow from the seed alone, and that its processes save all that they remember.
 * `create` makes a new one, as another thread or a resumed run would.
 */
export function checkSystem(
  create: () => System,
  { steps = 12 }: { readonly steps?: number } = {},
): ConformanceReport {
  const ensembleOf = (): SystemEnsemble =>
    new SystemEnsemble(create(), { steps, replicas: 2, groupSize: 1, seed: 1 });
  const ended = (group: ReplicaGroup): object => {
    group.advance(Infinity);
    const { time, fields, references, particles } = group.state;
    return structuredClone({ time, fields, references, particles, counts: group.counts() });
  };
  let known: object | undefined;
  const unbroken = (): object => (known ??= ended(ensembleOf().startGroup(1)));
  return report([
    runCheck("one seed gives one result", 0, (note) =>
      noteData(note, unbroken(), ended(ensembleOf().startGroup(1)), "state"),
    ),
    runCheck("a group ignores those before it", 0, (note) => {
      const ensemble = ensembleOf();
      ended(ensemble.startGroup(0));
      noteData(note, ended(ensemble.startGroup(1)), unbroken(), "state");
    }),
    runCheck("save and restore", 0, (note) => {
      let saved: ReplicaGroupState | undefined;
      for (const count of [1, steps >> 1]) {
        const group = ensembleOf().startGroup(1, structuredClone(saved));
        group.advance(count);
        expectPlain((saved = group.save()), "the saved state");
        // A saved state that is no copy changes with this step.
        group.advance(1);
      }
      noteData(note, ended(ensembleOf().startGroup(1, structuredClone(saved))), unbroken(), "state");
    }),
  ]);
}
