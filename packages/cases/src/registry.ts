import { InputError, type Plugin } from "@fluctfem/core";
import type { DiffusionNoise } from "@fluctfem/diffusion";
import type { FluidNoise } from "@fluctfem/stokes";
import type { FieldMeasure } from "./diffusion/measure.js";
import type { CaseTerm } from "./diffusion/terms.js";
import type { CaseForce } from "./flow/energies.js";
import type { ParticleMeasure } from "./flow/measure.js";
import { suggest } from "./spelling.js";

/** What a module under `plugins` exports by default. The built-in parts are one too. */
export interface CasePlugin extends Plugin {
  readonly diffusionNoises?: Readonly<Record<string, DiffusionNoise>>;
  readonly diffusionTerms?: Readonly<Record<string, CaseTerm>>;
  readonly fluidNoises?: Readonly<Record<string, FluidNoise>>;
  readonly forces?: Readonly<Record<string, CaseForce>>;
  readonly fieldMeasures?: Readonly<Record<string, FieldMeasure>>;
  readonly particleMeasures?: Readonly<Record<string, ParticleMeasure>>;
}

type Kind = keyof CasePlugin;
type Part<K extends Kind> = NonNullable<CasePlugin[K]>[string];

/** For each kind: what a user calls it, and the method that marks one, if it is not itself a function. */
const KINDS: Readonly<Record<Kind, readonly [noun: string, method?: string]>> = {
  elements: ["element"],
  pairs: ["element"],
  fieldSchemes: ["scheme", "stepper"],
  particleSchemes: ["scheme", "stages"],
  kernels: ["kernel", "profile"],
  fluidNoises: ["noise"],
  diffusionNoises: ["noise"],
  diffusionTerms: ["term"],
  forces: ["force"],
  fieldMeasures: ["measure", "create"],
  particleMeasures: ["measure", "create"],
};

/** Parts by kind and name. Letter case does not matter in a name. */
export class Registry {
  private readonly parts: { kind: string; name: string; part: unknown }[] = [];

  add(plugin: CasePlugin): void {
    if (typeof plugin !== "object" || plugin === null) {
      throw new InputError("the module's default export is not a plugin", {
        remedy: `Export an object with any of: ${Object.keys(KINDS).join(", ")}.`,
      });
    }
    for (const [kind, parts] of Object.entries(plugin)) {
      if (!Object.hasOwn(KINDS, kind))
        throw new InputError(`a plugin cannot add "${kind}"`, { remedy: suggest(kind, Object.keys(KINDS)) });
      const [noun, method] = KINDS[kind as Kind];
      for (const [name, part] of Object.entries<Record<string, unknown> | undefined>(parts ?? {})) {
        if (this.lookUp(kind, name))
          throw new InputError(`the ${noun} "${name}" exists already`, { remedy: "Give it another name." });
        if (typeof (method ? part?.[method] : part) !== "function") {
          throw new InputError(`${kind}.${name} is no ${noun}`, {
            remedy: method ? `Give it a ${method} method.` : "Make it a function that builds one.",
          });
        }
        this.parts.push({ kind, name, part });
      }
    }
  }

  /** The part, and its name as it was registered. `place` is the key that asked for it. */
  find<K extends Kind>(kind: K, name: string, place: string): { name: string; part: Part<K> } {
    const found = this.lookUp(kind, name);
    if (found) return { name: found.name, part: found.part as Part<K> };
    const known = this.parts.filter((entry) => entry.kind === kind).map((entry) => entry.name);
    const hint = known.length > 0 ? suggest(name, known) : "List the module that adds it under plugins.";
    throw new InputError(`unknown ${KINDS[kind][0]} "${name}"`, {
      place,
      remedy: hint.endsWith("?") ? `${hint} The choices are ${known.join(", ")}.` : hint,
    });
  }

  private lookUp(kind: string, name: string): Registry["parts"][number] | undefined {
    return this.parts.find(
      (entry) => entry.kind === kind && entry.name.toLowerCase() === name.trim().toLowerCase(),
    );
  }
}
