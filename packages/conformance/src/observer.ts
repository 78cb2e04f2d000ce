import type { Observer } from "@fluctfem/core";
import { expectPlain, noteData } from "./compare.js";
import { report, runCheck, type ConformanceReport } from "./report.js";

/**
 * Checks that an observer can be saved, restored and merged. `create` makes a new one. `groups` has the samples of two
 * or more groups of replicas, in order, with two or more samples each.
 */
export function checkObserver<Sample>(
  create: () => Observer<Sample, unknown>,
  groups: readonly (readonly Sample[])[],
): ConformanceReport {
  const fed = (samples: readonly Sample[], observer = create()): Observer<Sample, unknown> => {
    for (const sample of samples) observer.observe(sample);
    return observer;
  };
  const [first] = groups;
  const [early, late] = [first.slice(0, first.length >> 1), first.slice(first.length >> 1)];
  return report([
    runCheck("plain data", 0, () => {
      expectPlain(fed(first).save(), "the saved state");
      expectPlain(fed(first).result(), "the result");
    }),
    runCheck("save and restore", 0, (note) => {
      const whole = fed(early);
      const saved = whole.save();
      // The first observer goes on, so a saved state that is no copy shows. The second has seen other samples before.
      fed(late, whole);
      const resumed = fed(groups[1]);
      resumed.restore(structuredClone(saved));
      noteData(note, fed(late, resumed).result(), whole.result(), "result");
    }),
    runCheck("result leaves it unchanged", 0, (note) => {
      const asked = fed(early);
      asked.result();
      noteData(note, fed(late, asked).result(), fed(first).result(), "result");
    }),
    runCheck("merge", 1e-7, (note) => {
      const merged = fed(first);
      for (const samples of groups.slice(1)) merged.merge(structuredClone(fed(samples).save()));
      noteData(note, merged.result(), fed(groups.flat() as Sample[]).result(), "result");
    }),
  ]);
}
