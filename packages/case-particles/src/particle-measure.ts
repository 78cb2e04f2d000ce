import {
  choice,
  optionsOf,
  section,
  startMeasure,
  validate,
  type CaseParticles,
  type Measure,
  type MeasureContext,
} from "@fluctfem/case-file";
import { InputError, under, type Configuration, type ParticleSample } from "@fluctfem/core";
import { observeParticles } from "@fluctfem/integrators";
import { periodicBox, type PeriodicBox } from "@fluctfem/mesh";
import { z } from "zod";

/** What a measure of one set of bodies or particles is given: that set, and the run. */
export interface ParticleContext extends MeasureContext, CaseParticles {
  readonly box: PeriodicBox;
  /** The first replica after its last step. */
  final(): Configuration;
}

/** A measure of one set of bodies or particles. It sees one replica at one step at a time. */
export type MeasureOfParticles<Options, Result> = Omit<
  Measure<Options, Result, ParticleContext, ParticleSample>,
  "of" | "statistical" | "meansToo"
>;

/** Which set a measure's options pick, and the other options. */
function splitOptions(
  given: unknown,
  context: MeasureContext,
): { picked?: string; name: string; rest: unknown; own: ParticleContext } {
  const { particles: all = {}, mesh } = context.system;
  const names = Object.keys(all);
  if (names.length === 0)
    throw new InputError("there is only fluid", { remedy: "Add bodies, or remove this measure." });
  const picks = names.length > 1 && typeof given === "object" && given !== null && "particles" in given;
  const { particles, ...others } = (picks ? given : {}) as Record<string, unknown>;
  const picked = picks ? under("particles", () => validate(choice(names), particles)) : undefined;
  const name = picked ?? names[0];
  const own = {
    ...context,
    ...all[name],
    box: all[name].box ?? periodicBox(mesh),
    final: () => context.finalOf(name),
  };
  return { picked, name, own, rest: picks ? ("options" in others ? others.options : {}) : given };
}

/**
 * Makes a measure of one set of particles serve any system of them. It measures the first set. In a system with
 * several, a case picks another with `{particles: NAME, options: …}`.
 */
export function particleMeasure<Options, Result>(measure: MeasureOfParticles<Options, Result>): Measure {
  const { meaning, present } = measure;
  return {
    of: "particles",
    meaning,
    options(given, context) {
      const { picked, rest, own } = splitOptions(given, context);
      if (picked) validate(section({ particles: z.unknown(), options: z.unknown().optional() }), given);
      const options = optionsOf(measure as Measure<Options, unknown, ParticleContext, never>, rest, own);
      return picked ? { particles: picked, options } : options;
    },
    create(options, context) {
      const { name, rest, own } = splitOptions(options, context);
      const made = startMeasure(measure, rest as Options, own);
      return "observe" in made ? observeParticles(name, made) : made;
    },
    present:
      present &&
      ((result, shown, summary) => {
        const { particles, options } = Object(shown) as Record<string, unknown>;
        return present.call(measure, result, (particles && options ? options : shown) as Options, summary);
      }),
  };
}
