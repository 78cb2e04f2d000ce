import type { ConformanceReport } from "@fluctfem/conformance";
import { InputError, type Dimension } from "@fluctfem/core";
import type { Kind } from "./registry.js";

/** A `guard` for elements and pairs, which are made for a dimension. It refuses one that fails a check. */
export function checkedBy<Made>(
  check: (made: Made) => ConformanceReport,
): NonNullable<Kind<(dimension: Dimension) => Made>["guard"]> {
  const sound = new WeakMap<object, Made[]>();
  return (make, name) => (dimension) => {
    const known = sound.get(make) ?? [];
    sound.set(make, known);
    if (known[dimension]) return known[dimension];
    const made = make(dimension);
    const failed = check(made).checks.find(({ passed }) => !passed);
    if (!failed) return (known[dimension] = made);
    throw new InputError(`in ${dimension}D, ${name} fails the check "${failed.name}" (${failed.detail})`, {
      remedy: /duality/.test(failed.name)
        ? "Each basis function has to give 1 for its own node, and 0 for the others. Give a node that is no point value a functional."
        : "Correct the plugin, and test it with @fluctfem/conformance.",
    });
  };
}
