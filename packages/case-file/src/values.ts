import { InputError } from "@fluctfem/core";
import { suggest } from "@fluctfem/core/internal";
import { parseExpression, type Parameters } from "@fluctfem/expression";
import { z } from "zod";

// Every message here is "problem", then a line break, then "remedy".

export function describe(value: unknown): string {
  if (value === null || value === undefined) return "nothing";
  if (typeof value === "object") return Array.isArray(value) ? "a list" : "a map";
  return typeof value === "string" ? JSON.stringify(value.slice(0, 60)) : String(value);
}

function expected(what: string): { error: (issue: { input?: unknown }) => string } {
  return {
    error: ({ input }) =>
      input === undefined
        ? `this key is missing\nAdd it, as ${what}.`
        : `expected ${what}, got ${describe(input)}\nCorrect the value.`,
  };
}

// A schema cannot be handed anything but its input, so `validate` leaves the case's parameters here while it runs.
let parametersInUse: Parameters = {};

/** A number, or text such as `2 * pi` that comes to one. */
function numberThat(what: string, holds: (value: number) => boolean): z.ZodType<number> {
  const constant = (input: unknown, context: z.RefinementCtx): unknown => {
    try {
      return typeof input === "string" ? parseExpression(input, [], parametersInUse).evaluate([]) : input;
    } catch (error) {
      const { problem, remedy } = error as InputError;
      context.addIssue(`expected ${what}, but found ${problem}\n${remedy}`);
      return input;
    }
  };
  return z.preprocess(constant, z.number(expected(what)).refine(holds, expected(what)).meta({ title: what }));
}

export const real = numberThat("a number", () => true);
export const positive = numberThat("a positive number", (value) => value > 0);
export const nonNegative = numberThat("a number, zero or more", (value) => value >= 0);
export const integer = numberThat("a whole number", Number.isSafeInteger);

export function count(least: number): z.ZodType<number> {
  return numberThat(
    `a whole number, at least ${least}`,
    (value) => Number.isSafeInteger(value) && value >= least,
  );
}

/** Parsed once the mesh says which variables there are. */
export const expression = z
  .union([z.number(), z.string()], expected("a number or an expression"))
  .meta({ title: "an expression" });

export function text(what: string): z.ZodString {
  return z.string(expected(what));
}

export function list<Item extends z.ZodType>(
  item: Item,
  what: string,
  least = 1,
  most = Infinity,
): z.ZodArray<Item> {
  return z
    .array(item, expected(what))
    .min(least, `the list is empty\nGive ${what}.`)
    .max(most, `the list is longer than the limit of ${most}\nShorten it.`);
}

/** One of these words, in any letter case. */
export function choice<const Word extends string>(words: readonly Word[]): z.ZodType<Word> {
  const spelt = (input: unknown): unknown =>
    words.find((word) => typeof input === "string" && word.toLowerCase() === input.trim().toLowerCase()) ??
    input;
  const error = ({ input }: { input?: unknown }): string =>
    input === undefined || input === null
      ? `this ${input === null ? "value" : "key"} is missing\nAdd it, as one of: ${words.join(", ")}.`
      : `${describe(input)} is not known\n${suggest(String(input), words)}`;
  return z.preprocess(spelt, z.enum(words, { error }));
}

/** A map with these keys and no others. A key with nothing after it counts as an empty map. */
export function section<Shape extends z.ZodRawShape>(shape: Shape): z.ZodType<z.output<z.ZodObject<Shape>>> {
  const keys = Object.keys(shape);
  const object = z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? `unknown key\n${suggest(issue.keys[0], keys)}`
        : expected(keys.length ? `a map with ${keys.join(", ")}` : "{}").error(issue),
  });
  return z.preprocess((input) => (input === null ? {} : input), object);
}

/** A map whose keys are the user's. */
export function mapOf<Value extends z.ZodType>(
  value: Value,
  what: string,
): z.ZodType<Record<string, z.output<Value>>> {
  return z.preprocess((input) => (input === null ? {} : input), z.record(z.string(), value, expected(what)));
}

/** What each `either` chooses between, for the JSON Schema. */
export const alternativesOf = new WeakMap<object, readonly z.ZodType[]>();

/** The first schema for input that passes the test, and otherwise the second. Unlike a union, it keeps their errors. */
export function either<A, B>(
  test: (input: unknown) => boolean,
  first: z.ZodType<A>,
  second: z.ZodType<B>,
): z.ZodType<A | B> {
  const anything = z.any();
  alternativesOf.set(anything, [first, second]);
  return anything.transform((input: unknown, context) => {
    const result = (test(input) ? first : second).safeParse(input);
    for (const issue of result.error?.issues ?? []) context.addIssue({ ...issue });
    return result.data as A | B;
  });
}

export const flag = z.preprocess(
  (input) =>
    typeof input === "string" && /^(true|yes|on|false|no|off)$/i.test(input)
      ? /^(true|yes|on)$/i.test(input)
      : input,
  z.boolean(expected("true or false")),
);

/** Refuses a section that does not have exactly one of these keys. */
export function exactlyOne<Value extends object>(
  schema: z.ZodType<Value>,
  keys: readonly (keyof Value & string)[],
): z.ZodType<Value> {
  return schema.superRefine((value, context) => {
    const given = keys.filter((key) => value[key] !== undefined);
    if (given.length !== 1)
      context.addIssue(
        `${given.length ? `${given.join(" and ")} exclude each other` : "something is missing"}\nGive exactly one of: ${keys.join(", ")}.`,
      );
  });
}

/**
 * The input with its defaults filled in, and with its numbers worked out from these `parameters`. An unknown key is
 * reported first, since it often explains a missing one.
 */
export function validate<Output>(
  schema: z.ZodType<Output>,
  input: unknown,
  parameters: Parameters = {},
): Output {
  const outer = parametersInUse;
  let result: z.ZodSafeParseResult<Output>;
  try {
    parametersInUse = parameters;
    result = schema.safeParse(input);
  } finally {
    parametersInUse = outer;
  }
  if (result.success) return result.data;
  const { issues } = result.error;
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const [problem, remedy] = issue.message.split("\n");
  const path = issue.code === "unrecognized_keys" ? [...issue.path, issue.keys[0]] : issue.path;
  throw new InputError(problem, { place: path.join("."), remedy });
}
