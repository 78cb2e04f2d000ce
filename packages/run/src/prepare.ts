import {
  MODELS,
  choice,
  createRegistry,
  keysOfModel,
  section,
  sweepOf,
  validate,
  type CaseHost,
  type CasePlugin,
  type CaseSource,
  type Model,
  type Registry,
} from "@fluctfem/case-file";
import {
  CASE_FORMAT,
  describe,
  expectRunLength,
  outerKeys,
  parametersOf,
  trailingKeys,
  unusedParameters,
} from "@fluctfem/case-file/internal";
import { InputError, under } from "@fluctfem/core";
import type { Parameters } from "@fluctfem/expression";
import type { z } from "zod";
import { NOTHING_BUILT_IN, type BuiltIn } from "./built-in.js";
import { CaseSimulation } from "./case-simulation.js";
import { CaseMeasures, findMeasures } from "./measures.js";
import { now, type CaseSettings, type Simulation } from "./simulation.js";

/** The modules that a case lists, which its host has to load. */
export function pluginNames(source: CaseSource): string[] {
  return source.locating(() => under("plugins", () => validate(trailingKeys.plugins, source.data.plugins)));
}

function registryOf(names: readonly string[], { plugins }: CaseHost, builtIn: BuiltIn): Registry {
  const registry = createRegistry(builtIn.plugins);
  names.forEach((name, k) =>
    under(`plugins.${k}`, () => {
      if (!plugins?.has(name))
        throw new InputError(`"${name}" has not been loaded`, { remedy: "Give it to the host." });
      registry.add(plugins.get(name) as CasePlugin);
    }),
  );
  return registry;
}

/** The case's model, and its settings with their defaults. */
function readSettings(
  { data }: CaseSource,
  registry: Registry,
): { model: Model; settings: CaseSettings; parameters: Parameters } {
  const { format = CASE_FORMAT } = data;
  if (format !== CASE_FORMAT) {
    throw new InputError(`this version reads cases of format ${CASE_FORMAT}, not ${describe(format)}`, {
      place: "format",
      remedy: "Update fluctfem.",
    });
  }
  const name = under("model", () =>
    validate(choice(registry.all(MODELS).map((entry) => entry.name)), data.model),
  );
  const { part: model } = registry.find(MODELS, name, "model");
  const keys = keysOfModel(model, registry);
  const odd = Object.keys(keys).find(
    (key) =>
      Object.hasOwn(outerKeys, key) || typeof (Object(keys[key]) as z.ZodType).safeParse !== "function",
  );
  if (odd)
    throw new InputError(`the schema of ${name} cannot have this as its key "${odd}"`, {
      place: "model",
      remedy:
        "Give each key a schema, such as positive from @fluctfem/case-file, and keep sweep and plots free.",
    });
  const parameters = parametersOf(data);
  const place = Object.keys(parameters).find((key) => Object.hasOwn(data, key) && !Object.hasOwn(keys, key));
  if (place && !Object.hasOwn(outerKeys, place))
    throw new InputError("unknown key", { place, remedy: `Did you mean parameters.${place}?` });
  const own = Object.entries({ ...data, model: name }).filter(([key]) => !Object.hasOwn(outerKeys, key));
  const settings = validate(section(keys), Object.fromEntries(own), parameters) as CaseSettings;
  expectRunLength(settings);
  if (settings.output.every && !settings.time)
    throw new InputError("nothing moves without time", {
      place: "output.every",
      remedy: "Add time, or remove this key.",
    });
  return { model, settings, parameters };
}

/** Checks a case in full and sets it up. Every refusal is an InputError that names its line and key. */
export function prepareCase(
  source: CaseSource,
  host: CaseHost = {},
  builtIn: BuiltIn = NOTHING_BUILT_IN,
): Simulation {
  const names = pluginNames(source);
  const swept = sweepOf(source);
  return source.locating(() => {
    if (swept)
      throw new InputError("a sweep is several runs", {
        place: "sweep",
        remedy: "Prepare each point of sweepOf.",
      });
    const registry = registryOf(names, host, builtIn);
    const { model, settings, parameters } = readSettings(source, registry);
    const warnings = unusedParameters(source.data, parameters).map(
      (name) => `The parameter ${name} stands nowhere in the case, so it has no effect.`,
    );
    const asked = findMeasures(settings.measure, registry, model.holds);
    const started = now();
    let meshSeconds = 0;
    const system = model.build(settings, {
      registry,
      host,
      parameters,
      measures: new Map(asked.map(({ name, part }) => [name, part])),
      warn: (text) => void warnings.push(text),
      meshing(work) {
        const before = now();
        const result = work();
        meshSeconds += now() - before;
        return result;
      },
    });
    if (typeof system?.start !== "function" || !system.mesh)
      throw new InputError(`the build function of ${settings.model} gave no system`, {
        place: "model",
        remedy: "Return one with a mesh and a start method, as buildFields does. It cannot be async.",
      });
    if (!settings.time && settings.replicas > 1)
      warnings.push("Nothing moves without time, so only the first replica is measured.");
    const measures = new CaseMeasures(registry, { system, settings, parameters }, host.plan);
    const simulation = new CaseSimulation({ settings, system, measures, warnings, host, builtIn });
    Object.assign(simulation.timing, { meshSeconds, setupSeconds: now() - started - meshSeconds });
    return simulation;
  });
}
