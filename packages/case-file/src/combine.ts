import { InputError, type Counts, type Process } from "@fluctfem/core";
import { combineSystems } from "@fluctfem/integrators";
import { addCounts, mergeByName } from "@fluctfem/integrators/internal";
import type { CaseGroup, CaseSystem } from "./system.js";

/**
 * One system with the fields and particles of all of these, on the first one's mesh. In each step their processes act
 * in order, and then those that `couple` makes for each group. Frames show the first part that has any.
 */
export function combineCaseSystems(
  parts: readonly CaseSystem[],
  couple?: (groups: readonly CaseGroup[]) => readonly Process[],
): CaseSystem {
  const tables = parts.flatMap(({ table }) => table ?? []);
  if (tables.length > 1) throw new InputError("only one part of a system can have a table");
  // The runner gives the step.
  const whole = combineSystems(
    parts.map((part) => ({ ...part, step: 0 })),
    couple,
  );
  const shown = parts.find(({ view }) => view?.fields ?? view?.flow)?.view;
  // Once it is coupled, a part's own theory no longer holds, and its solution without noise is no exact mean.
  const merged = <Own>(
    records: (Readonly<Record<string, Own>> | undefined)[],
    coupled: (own: Own) => Own,
  ): Record<string, Own> | undefined => {
    const entries = Object.entries(mergeByName(records)).map(
      ([name, own]) => [name, couple ? coupled(own) : own] as const,
    );
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  };
  const sum = (of: (part: CaseSystem) => number): number =>
    parts.reduce((total, part) => total + of(part), 0);
  return {
    mesh: parts[0].mesh,
    unknowns: sum(unknownsOf),
    memory: sum(({ memory = 0 }) => memory) || undefined,
    fields: merged(
      parts.map(({ fields }) => fields),
      (own) => ({ ...own, theory: undefined, field: { ...own.field, exactMean: false } }),
    ),
    particles: merged(
      parts.map(({ particles }) => particles),
      (own) => ({ ...own, equilibrium: undefined }),
    ),
    view: { ...shown, particles: parts.find(({ view }) => view?.particles)?.view?.particles },
    backends: Object.assign({}, ...parts.map(({ backends }) => backends).reverse()) as Record<string, string>,
    table: tables[0],
    groupSize: whole.groupSize,
    start(first, count, random) {
      const { parts: groups, ...group } = whole.start(first, count, random);
      const [framed, solving] = (["frame", "solver"] as const).map((key) => groups.find((each) => each[key]));
      const counts = (): Counts => {
        const all = {};
        for (const each of groups) addCounts(all, each.counts?.());
        return all;
      };
      return { ...group, counts, frame: framed?.frame?.bind(framed), solver: solving?.solver?.bind(solving) };
    },
    describe: () => parts.flatMap((part) => part.describe?.() ?? []),
    prepare: () => parts.forEach((part) => part.prepare?.()),
    judge: (counts, steps) =>
      parts.reduce<ReturnType<NonNullable<CaseSystem["judge"]>>>(
        (before, part) => {
          const after = part.judge?.(before.counts, steps);
          return after ? { counts: after.counts, warnings: [...before.warnings, ...after.warnings] } : before;
        },
        { counts, warnings: [] },
      ),
  };
}

export function unknownsOf({ unknowns, fields = {} }: CaseSystem): number {
  return unknowns ?? Object.values(fields).reduce((sum, { initial }) => sum + initial.length, 0);
}
