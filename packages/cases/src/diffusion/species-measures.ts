import { InputError, type FieldSamples, type Observer, type Snapshot } from "@fluctfem/core";
import { CrossStructureFactor, type Mode, type StructureFactorResult } from "@fluctfem/diagnostics";
import { parseSpeciesSum } from "@fluctfem/diffusion/internal";
import { under } from "../places.js";
import { either, list, section, text, validate } from "../schema/values.js";
import type { FieldMeasure, MeasureContext } from "./measure.js";

/** What a measure's result gains from a list of species. The rest of it is the first one's. */
export interface SpeciesResults {
  readonly bySpecies?: Readonly<Record<string, unknown>>;
  readonly between?: readonly (StructureFactorResult & { readonly species: readonly string[] })[];
}

// Each pair of them may have a structure factor.
const MOST_LISTED = 30;

const name = text("a species, or a sum such as A + 2 B");
const choice = either(Array.isArray, list(name, "a list of species", 1, MOST_LISTED), name);

/** A sum of species, as a field of its own. */
class Selection {
  readonly context: MeasureContext;
  private readonly counts: number[];
  private readonly buffers: Float64Array[] = [];

  constructor(
    readonly label: string,
    contexts: ReadonlyMap<string, MeasureContext>,
  ) {
    const all = [...contexts.values()];
    const counts = (this.counts = parseSpeciesSum(label, [...contexts.keys()]));
    const members = all.filter((_, s) => counts[s] > 0);
    if (members.length === 0)
      throw new InputError("there is nothing to measure", { remedy: "Name a species." });
    // A sum is fixed only where all its members are, so it takes the map with the fewest reservoirs.
    const freest = members.reduce((a, b) => (b.equation.fixed.length < a.equation.fixed.length ? b : a));
    const initial = freest.initial.map((_, i) =>
      all.reduce((sum, one, s) => sum + counts[s] * one.initial[i], 0),
    );
    this.context = { ...freest, initial };
  }

  of(samples: FieldSamples): FieldSamples {
    const [fluctuation, reference] = [samples.fluctuation, samples.reference].map((block, which) => {
      const length = block.length / this.counts.length;
      if (this.buffers[which]?.length !== length) this.buffers[which] = new Float64Array(length);
      const sum = this.buffers[which].fill(0);
      this.counts.forEach((count, s) => {
        for (let k = 0; count > 0 && k < length; k++) sum[k] += count * block[s * length + k];
      });
      return sum;
    });
    return { ...samples, fluctuation, reference };
  }
}

/** Takes `species` out of a measure's options. */
function splitOptions(given: unknown): { species?: string | string[]; rest: unknown } {
  if (typeof given !== "object" || given === null || !("species" in given)) return { rest: given };
  const { species, ...rest } = given;
  return { species: under("species", () => validate(choice, species)), rest };
}

/** A measure's observer of the whole state, and its options with their defaults filled in. */
export function observeSpecies(
  { name, part, given }: { name: string; part: FieldMeasure; given: unknown },
  contexts: ReadonlyMap<string, MeasureContext>,
  plannedSteps?: number,
): { options: unknown; observer: Observer<FieldSamples, unknown> } {
  const { species, rest } = splitOptions(given);
  const labels = [species ?? [...contexts.keys()][0]].flat();
  const selections = labels.map((label, k) =>
    under(Array.isArray(species) ? `species.${k}` : "species", () => {
      if (labels.indexOf(label) < k)
        throw new InputError(`${label} is listed twice`, { remedy: "Keep one." });
      return new Selection(label, contexts);
    }),
  );
  const [{ context: first }] = selections;
  const planned = { ...first, steps: plannedSteps || first.steps };
  const options = part.options ? part.options(rest, planned) : validate(section({}), rest);
  const own = selections.map(({ context }) => part.create(options, context));
  if (species === undefined && contexts.size === 1) return { options, observer: own[0] };

  const pairs = name === "structureFactor" ? labels.flatMap((_, i) => labels.map((_, j) => [i, j])) : [];
  const crossed = pairs
    .filter(([i, j]) => i < j)
    .map(([i, j]) => {
      const fields = [selections[i].context.field, selections[j].context.field] as const;
      return { i, j, observer: new CrossStructureFactor(fields, (options as { modes: Mode[] }).modes) };
    });
  const all: Observer<never, unknown>[] = [...own, ...crossed.map(({ observer }) => observer)];
  const observer: Observer<FieldSamples, unknown> = {
    observe(samples) {
      const selected = selections.map((selection) => selection.of(samples));
      own.forEach((one, k) => one.observe(selected[k]));
      for (const { i, j, observer } of crossed) observer.observe([selected[i], selected[j]]);
    },
    save: () => all.map((one) => one.save()),
    restore: (state) => all.forEach((one, k) => one.restore((state as Snapshot[])[k])),
    merge: (state) => all.forEach((one, k) => one.merge((state as Snapshot[])[k])),
    result() {
      const results = own.map((one) => one.result());
      if (!Array.isArray(species)) return results[0];
      const between = crossed.map(({ i, j, observer }) => ({
        species: [labels[i], labels[j]],
        ...observer.result(),
      }));
      return {
        ...(Array.isArray(results[0]) ? {} : (results[0] as object)),
        bySpecies: Object.fromEntries(labels.map((label, k) => [label, results[k]])),
        ...(between.length > 0 ? { between } : {}),
      } satisfies SpeciesResults;
    },
  };
  const named = Array.isArray(options) ? { weights: options } : (options as object);
  return { options: species === undefined ? options : { ...named, species }, observer };
}
