import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";
import { caseReference } from "./case-reference.js";
import { editorSchema } from "./case-schema.js";

/** The files that follow from the schema, by path, as they should be. */
export async function generatedFiles(): Promise<[path: string, content: string][]> {
  const files = {
    "docs/case-reference.md": caseReference(),
    "apps/cli/case.schema.json": JSON.stringify(editorSchema()),
  };
  return Promise.all(
    Object.entries(files).map(async ([name, content]) => {
      const filepath = fileURLToPath(new URL(`../../../${name}`, import.meta.url));
      return [filepath, await format(content, { ...(await resolveConfig(filepath)), filepath })];
    }),
  );
}
