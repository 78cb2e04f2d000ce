import { InputError, type Group, type Process, type System } from "@fluctfem/core";

/** The entries of all these records, none of whose names may repeat. */
export function mergeByName<Value>(
  records: readonly (Readonly<Record<string, Value>> | undefined)[],
): Record<string, Value> {
  const entries = records.flatMap((record) => Object.entries(record ?? {}));
  const twice = entries.find(([name], k) => entries.findIndex(([other]) => other === name) < k);
  if (!twice) return Object.fromEntries(entries);
  throw new InputError(`two of the systems have something named "${twice[0]}"`, { remedy: "Rename one." });
}

/**
 * One system with the fields and particles of all of these. In each step their processes act in order, and then those
 * that `couple` makes for each group. Those see the whole state, and so can pass anything from one part to another.
 */
export function combineSystems<Started extends Group>(
  systems: readonly System<Started>[],
  couple: (parts: readonly Started[]) => readonly Process[] = () => [],
): System<Group & { readonly parts: readonly Started[] }> {
  const steps = new Set(systems.map(({ step }) => step));
  if (steps.size !== 1)
    throw new InputError(`expected systems with one length of step, got [${[...steps].join(", ")}]`, {
      place: "systems",
    });
  return {
    step: systems[0].step,
    groupSize: (replicas) => Math.min(...systems.map((system) => system.groupSize?.(replicas) ?? 1)),
    start(first, count, random) {
      const parts = systems.map((system) => system.start(first, count, random));
      return {
        parts,
        fields: mergeByName(parts.map(({ fields }) => fields)),
        references: mergeByName(parts.map(({ references }) => references)),
        particles: mergeByName(parts.map(({ particles }) => particles)),
        processes: [...parts.flatMap(({ processes }) => processes), ...couple(parts)],
      };
    },
  };
}
