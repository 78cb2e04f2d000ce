import { InputError } from "@fluctfem/core";
import { diffusionNoises } from "@fluctfem/diffusion";
import { crouzeixRaviart, lagrange, mini, taylorHood } from "@fluctfem/elements";
import {
  crankNicolson,
  eulerWithoutDrift,
  explicitEuler,
  implicitEuler,
  predictorCorrector,
} from "@fluctfem/integrators";
import type { CaseSource } from "./case-source.js";
import { fieldMeasures } from "./diffusion/measures.js";
import { histogram } from "./flow/histograms.js";
import { averages, finalState, meanSquareDisplacement } from "./flow/path-measures.js";
import { diffusion, mobility } from "./flow/start-measures.js";
import { MODELS } from "./models.js";
import { under } from "./places.js";
import { Registry, type CasePlugin } from "./registry.js";
import { CASE_FORMAT, pluginList } from "./schema/common.js";
import { choice, describe, validate } from "./schema/values.js";
import type { CaseHost, Simulation } from "./simulation.js";
import { sweepOf } from "./sweep/points.js";

const BUILT_IN: CasePlugin = {
  elements: {
    P1: (dimension) => lagrange(dimension, 1),
    P2: (dimension) => lagrange(dimension, 2),
    P3: (dimension) => lagrange(dimension, 3),
  },
  pairs: {
    "taylor-hood": (dimension) => taylorHood(dimension),
    "taylor-hood-3": (dimension) => taylorHood(dimension, 3),
    mini,
    "crouzeix-raviart": crouzeixRaviart,
  },
  fieldSchemes: { "crank-nicolson": crankNicolson, implicit: implicitEuler, explicit: explicitEuler },
  diffusionNoises,
  fieldMeasures,
  particleSchemes: { "predictor-corrector": predictorCorrector, "euler-no-drift": eulerWithoutDrift },
  particleMeasures: { mobility, diffusion, averages, histogram, meanSquareDisplacement, finalState },
};

/** The modules that a case lists, which its host has to load. */
export function pluginNames(source: CaseSource): string[] {
  return source.locating(() => under("plugins", () => validate(pluginList, source.data.plugins)));
}

/** Checks a case in full and sets it up. Every refusal is an InputError that names its line and key. */
export function prepareCase(source: CaseSource, host: CaseHost = {}): Simulation {
  const names = pluginNames(source);
  const swept = sweepOf(source);
  return source.locating(() => {
    if (swept)
      throw new InputError("a sweep is several runs", {
        place: "sweep",
        remedy: "Prepare each point of sweepOf.",
      });
    const { format = CASE_FORMAT, model } = source.data;
    if (format !== CASE_FORMAT) {
      throw new InputError(`this version reads cases of format ${CASE_FORMAT}, not ${describe(format)}`, {
        place: "format",
        remedy: "Update fluctfem.",
      });
    }
    const name = under("model", () => validate(choice(Object.keys(MODELS)), model));
    const registry = new Registry();
    registry.add(BUILT_IN);
    names.forEach((plugin, k) => {
      if (!host.plugins?.has(plugin))
        throw new InputError(`"${plugin}" has not been loaded`, {
          place: `plugins.${k}`,
          remedy: "Give it to the host.",
        });
      under(`plugins.${k}`, () => registry.add(host.plugins?.get(plugin) as CasePlugin));
    });
    const data = Object.entries({ ...source.data, model: name }).filter(([key]) => key !== "plots");
    return MODELS[name].prepare(Object.fromEntries(data), registry, host);
  });
}
