import { InputError } from "@fluctfem/core";

/** How many of each species a sum such as `A + 2 B` holds. `0` holds none. */
export function parseSum(text: string, species: readonly string[]): number[] {
  const counts = species.map(() => 0);
  if (text.trim() === "0") return counts;
  // A name such as Ca2+ can stand only by itself.
  const parts = species.includes(text.trim()) ? [text] : text.split("+");
  for (const part of parts.map((word) => word.trim())) {
    const [, count = "1", name = ""] = species.includes(part)
      ? [part, "1", part]
      : (/^(?:([1-9]\d{0,5})\s*(?:[*×·]\s*)?)?(.*)$/su.exec(part) ?? []);
    if (!species.includes(name) && !/^\p{L}[\p{L}\d_]*$/u.test(name)) {
      throw new InputError(
        part ? `"${part}" is not a species, or a whole number of one` : "a species is missing",
        {
          remedy: "Write a sum like A + 2 B, or 0 for nothing.",
        },
      );
    }
    if (!species.includes(name))
      throw new InputError(`unknown species "${name}"`, { remedy: `Use one of: ${species.join(", ")}.` });
    counts[species.indexOf(name)] += Number(count);
  }
  return counts;
}
