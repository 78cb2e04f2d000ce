import { InputError } from "@fluctfem/core";
import { BUILT_IN } from "./built-in.js";
import type { CaseSource } from "./case-source.js";
import { expectRunLength } from "./limits.js";
import { MODELS } from "./models.js";
import { under } from "./places.js";
import { Registry, type CasePlugin } from "./registry.js";
import { CASE_FORMAT, pluginList } from "./schema/common.js";
import { choice, describe, validate } from "./schema/values.js";
import type { CaseHost, Simulation } from "./simulation.js";
import { sweepOf } from "./sweep/points.js";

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
    expectRunLength(source.data);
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
    const data = Object.entries({ ...source.data, model: name }).filter(
      ([key]) => key !== "plots" && key !== "$schema",
    );
    return MODELS[name].prepare(Object.fromEntries(data), registry, host);
  });
}
