import { CASE_SCHEMAS, alternativesOf } from "@fluctfem/cases/internal";
import { z } from "zod";
import { MEANINGS } from "./meanings.js";

export interface JsonSchema {
  type?: string | string[];
  title?: string;
  description?: string;
  default?: unknown;
  const?: unknown;
  enum?: unknown[];
  properties?: Record<string, JsonSchema>;
  required?: string[];
  additionalProperties?: JsonSchema | boolean;
  items?: JsonSchema;
  anyOf?: JsonSchema[];
  [other: string]: unknown;
}

export interface Key {
  readonly path: string;
  /** Its entry in MEANINGS. */
  readonly entry: string;
  readonly schema: JsonSchema;
  readonly required: boolean;
}

function converted(schema: z.ZodType): JsonSchema {
  const { $schema, ...own } = z.toJSONSchema(schema, {
    target: "draft-7",
    io: "input",
    unrepresentable: "any",
    override({ zodSchema, jsonSchema }) {
      const json = jsonSchema as JsonSchema;
      const { def } = zodSchema._zod;
      if (def.type === "default") json.default = def.defaultValue;
      const alternatives = alternativesOf.get(zodSchema);
      if (alternatives) json.anyOf = alternatives.map(converted);
      if (!Number.isFinite(json.maxItems)) delete json.maxItems;
      // A number may be written as constant text, and a key with nothing after it is an empty map.
      if (json.type === "number" && json.title) json.type = ["number", "string"];
      if (json.type === "object") json.type = ["object", "null"];
    },
  });
  void $schema;
  return own as JsonSchema;
}

/** Every key in a schema, outer ones first. */
export function keysOf(model: string, schema: JsonSchema, prefix = ""): Key[] {
  const { properties = {}, required = [], additionalProperties: named, items, anyOf = [] } = schema;
  const own = Object.entries(properties).flatMap(([name, inner]) => {
    const path = `${prefix}${name}`;
    const entry = `${model}:${path}` in MEANINGS ? `${model}:${path}` : path;
    return [
      { path, entry, schema: inner, required: required.includes(name) },
      ...keysOf(model, inner, `${path}.`),
    ];
  });
  return [
    ...own,
    ...(typeof named === "object" ? keysOf(model, named, `${prefix}NAME.`) : []),
    ...(items ? keysOf(model, items, `${prefix}N.`) : []),
    ...anyOf.flatMap((each) => keysOf(model, each, prefix)),
  ];
}

/** Each model's JSON Schema, with the meaning of each key. */
export function modelSchemas(): Record<string, JsonSchema> {
  const entries = Object.entries(CASE_SCHEMAS).map(([model, parts]) => {
    const [own, shared] = parts.map(converted);
    const schema = { ...own, properties: { ...own.properties, ...shared.properties } };
    for (const key of keysOf(model, schema)) {
      if (!MEANINGS[key.entry])
        throw new Error(`${model}:${key.path} has no entry in tooling/docs/src/meanings.ts`);
      key.schema.description = MEANINGS[key.entry].replace(/\[([^\]]*)\]\([^)]*\)/g, "$1");
    }
    return [model, schema] as const;
  });
  return Object.fromEntries(entries);
}

/** One schema for editors, which takes a model's keys once `model` is given. */
export function editorSchema(): JsonSchema {
  const models = modelSchemas();
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "A fluctfem case, format 1",
    type: "object",
    required: ["model"],
    properties: { model: { enum: Object.keys(models) } },
    allOf: Object.entries(models).map(([model, schema]) => ({
      if: { properties: { model: { const: model } }, required: ["model"] },
      then: schema,
    })),
  };
}
