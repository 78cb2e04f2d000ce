import { MEASURES } from "@fluctfem/case-file";
import { REGISTRY, keysOf, modelSchemas, type JsonSchema, type Key } from "./case-schema.js";

function kindOf({ type, title, anyOf, enum: words, const: only, items }: JsonSchema): string {
  if (only !== undefined) return JSON.stringify(only);
  if (words) return words.map((word) => `\`${String(word)}\``).join(", ");
  if (title) return title.replace(/^an? /, "");
  if (anyOf) return [...new Set(anyOf.map(kindOf))].join(" or ");
  const [first] = [type].flat();
  if (first === "array") return items?.enum ? `list of ${kindOf(items)}` : "list";
  return { object: "map", string: "text", boolean: "true or false" }[first ?? ""] ?? first ?? "any";
}

function row({ path, schema, required }: Key): string {
  const given = schema.default;
  const shown =
    given === Math.PI ? "π" : typeof given === "object" || given === undefined ? "" : `\`${String(given)}\``;
  return `| \`${path}\` | ${kindOf(schema)} | ${required ? "required" : shown} | ${schema.description} |`;
}

/** A key stands once, under the widest heading whose models all have it alike. */
export function caseReference(): string {
  const rows = Object.fromEntries(
    Object.entries(modelSchemas()).map(([model, schema]) => [model, keysOf(schema).map(row)]),
  );
  const shown = new Set<string>();
  const section = (title: string, ...models: string[]): string => {
    const own = rows[models[0]].filter(
      (line) => !shown.has(line) && models.every((model) => rows[model].includes(line)),
    );
    for (const line of models.length > 1 ? own : []) shown.add(line);
    return [`## ${title}`, "", "| key | value | default | meaning |", "| - | - | - | - |", ...own, ""].join(
      "\n",
    );
  };
  return [
    "<!-- Generated from the schemas and the measures, by npm run docs. -->",
    "",
    "# Case reference",
    "",
    "Every key of [a case file](case-file.md). `N` is an item of a list, and `NAME` a name of yours. A key is required only",
    "where the key above it is given. A plugin's model has the keys of every model, but `solver` only if its schema lists that.",
    "",
    section("Every model", ...Object.keys(rows)),
    section("Diffusion", "diffusion"),
    section("Rigid bodies and immersed particles", "rigid", "immersed"),
    section("Rigid bodies", "rigid"),
    section("Immersed particles", "immersed"),
    "## Measures",
    "",
    "| measure | of | gives |",
    "| - | - | - |",
    ...REGISTRY.all(MEASURES)
      .toSorted((a, b) => (`${a.part.of} ${a.name}` < `${b.part.of} ${b.name}` ? -1 : 1))
      .map(({ name, part }) => `| \`${name}\` | ${part.of} | ${part.meaning} |`),
    "",
  ].join("\n");
}
