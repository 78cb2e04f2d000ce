import { MODELS, createRegistry, keysOfModel, section } from "@fluctfem/case-file";
import { alternativesOf, outerKeys } from "@fluctfem/case-file/internal";
import { BUILT_IN } from "@fluctfem/cases/internal";
import { z } from "zod";

export const REGISTRY = createRegistry(BUILT_IN.plugins);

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
export function keysOf(schema: JsonSchema, prefix = ""): Key[] {
  const { properties = {}, required = [], additionalProperties: named, items, anyOf = [] } = schema;
  const own = Object.entries(properties).flatMap(([name, inner]) => {
    const path = `${prefix}${name}`;
    return [{ path, schema: inner, required: required.includes(name) }, ...keysOf(inner, `${path}.`)];
  });
  return [
    ...own,
    ...(typeof named === "object" ? keysOf(named, `${prefix}NAME.`) : []),
    ...(items ? keysOf(items, `${prefix}N.`) : []),
    ...anyOf.flatMap((each) => keysOf(each, prefix)),
  ];
}

/** Each built-in model's JSON Schema. A key's description is in Markdown, with links from docs/. */
export function modelSchemas(): Record<string, JsonSchema> {
  const entries = REGISTRY.all(MODELS).map(({ name, part }) => {
    const schema = converted(section({ ...keysOfModel(part, REGISTRY), ...outerKeys }));
    const bare = keysOf(schema).find((key) => !key.schema.description);
    if (bare) throw new Error(`In ${name}, ${bare.path} has no meaning. Add .describe("…") to its schema.`);
    return [name, schema] as const;
  });
  return Object.fromEntries(entries);
}

/** One schema for editors, which takes a model's keys once `model` is given. */
export function editorSchema(): JsonSchema {
  const models = modelSchemas();
  for (const { schema } of Object.values(models).flatMap((each) => keysOf(each)))
    schema.description = schema.description?.replace(/\[([^\]]*)\]\([^)]*\)/g, "$1");
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "A fluctfem case, format 1",
    type: "object",
    required: ["model"],
    allOf: [
      // A plugin may add a model.
      { if: { required: ["plugins"] }, else: { properties: { model: { enum: Object.keys(models) } } } },
      ...Object.entries(models).map(([model, schema]) => ({
        if: { properties: { model: { const: model } }, required: ["model"] },
        then: schema,
      })),
    ],
  };
}
