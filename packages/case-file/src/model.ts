import type { Parameters } from "@fluctfem/expression";
import type { Resources } from "./host.js";
import { leadingKeys, trailingKeys, type Keys, type Settings } from "./keys.js";
import type { Measure } from "./measure.js";
import type { Kind, Registry } from "./registry.js";
import type { CaseSystem } from "./system.js";

export interface BuildContext {
  readonly registry: Registry;
  readonly host: Resources;
  /** The case's `parameters`, for its expressions. */
  readonly parameters: Parameters;
  /** The measures that the case asks for, by name. */
  readonly measures: ReadonlyMap<string, Measure>;
  warn(this: void, text: string): void;
  /** Runs `work`, and counts its time as meshing. */
  meshing<Result>(this: void, work: () => Result): Result;
}

/** What a case's `model` stands for. It gets checks, sweeps, threads, checkpoints, files and a report from the runner. */
export interface Model<Own extends Keys = Keys> {
  /** Its keys, which join or replace those of every model. They may depend on the parts that plugins have added. */
  readonly schema: Own | ((registry: Registry) => Own);
  /** What its systems have. Without this, a measure of the wrong kind is refused only once the system is built. */
  readonly holds?: readonly ("fields" | "particles")[];
  /** It may fill in further defaults in `settings`, which then go into the summary. It refuses with an InputError. */
  build(settings: Settings<Own>, context: BuildContext): CaseSystem;
}

/** All the keys of a model's case. */
export function keysOfModel({ schema }: Model, registry: Registry): Keys {
  const own = typeof schema === "function" ? schema(registry) : schema;
  return { ...leadingKeys, ...own, ...trailingKeys, ...own };
}

export const MODELS: Kind<Model> = { key: "models", noun: "model", method: "build" };
