import { z } from "zod";
import { diffusionCase } from "../diffusion/schema.js";
import { immersedCase } from "../immersed/schema.js";
import { rigidCase } from "../rigid/schema.js";
import { plotList } from "../sweep/points.js";
import { mapOf, section, text } from "./values.js";

/** The keys that are taken out before a model sees the case. */
const outer = section({
  sweep: mapOf(z.unknown(), "a map from keys to lists of values").optional(),
  plots: plotList.optional(),
  $schema: text("a path").optional(),
});

/** For each model, the schemas that between them have all the keys of its case. */
export const CASE_SCHEMAS: Readonly<Record<string, readonly z.ZodType[]>> = {
  diffusion: [diffusionCase, outer],
  rigid: [rigidCase, outer],
  immersed: [immersedCase, outer],
};
