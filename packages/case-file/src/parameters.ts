import { InputError, under } from "@fluctfem/core";
import { constantOf, namesIn, type Parameters } from "@fluctfem/expression";
import { z } from "zod";
import { mapOf, real, validate } from "./values.js";

const RESERVED = ["x", "y", "z", "t", "pi", "π", "__proto__"];

/** The numbers that a case's `parameters` come to. Each may use those before it. */
export function parametersOf(data: Readonly<Record<string, unknown>>): Parameters {
  const values: Record<string, number> = {};
  const given = under("parameters", () =>
    validate(mapOf(z.unknown(), "a map from names to numbers").default({}), data.parameters),
  );
  const names = Object.keys(given);
  for (const [k, name] of names.entries())
    values[name] = under(`parameters.${name}`, () => {
      if (namesIn(name)[0] !== name)
        throw new InputError("this is not a name", {
          remedy: "Use letters, digits and _, and start with a letter.",
        });
      if (RESERVED.includes(name))
        throw new InputError(`${name} has a meaning already`, { remedy: "Give the parameter another name." });
      const later = namesIn(String(given[name])).find((other) => names.indexOf(other) >= k);
      if (later)
        throw new InputError(`it uses ${later}, which does not come before it`, {
          remedy: "A parameter can use only earlier ones.",
        });
      return validate(real, given[name], values);
    });
  return values;
}

function textsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value ? Object.values(value).flatMap(textsIn) : [];
}

/** The parameters whose names stand nowhere in the case. */
export function unusedParameters(data: Readonly<Record<string, unknown>>, parameters: Parameters): string[] {
  const names = Object.keys(parameters);
  const used = new Set(names.length > 0 ? textsIn(data).flatMap(namesIn) : []);
  return names.filter((name) => !used.has(name));
}

/** Options that no schema has seen, with a number in place of each text that is a constant expression of parameters. */
export function withParameters(options: unknown, parameters: Parameters): unknown {
  if (typeof options === "string")
    return namesIn(options).some((name) => Object.hasOwn(parameters, name))
      ? (constantOf(options, parameters) ?? options)
      : options;
  if (typeof options !== "object" || options === null) return options;
  if (Array.isArray(options)) return options.map((item) => withParameters(item, parameters));
  return Object.fromEntries(
    Object.entries(options).map(([key, item]) => [key, withParameters(item, parameters)]),
  );
}
