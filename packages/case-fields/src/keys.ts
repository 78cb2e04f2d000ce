import { choice, nonNegative, real, section, text, timeKeys, type Settings } from "@fluctfem/case-file";
import { z } from "zod";

const volumes = z.union([z.string(), z.number(), z.array(real)], {
  error:
    "this is not a choice of volumes\nGive natural, lumped, equal, an expression, or a list with a number for each unknown.",
});

/** The keys that `buildSpace` and `buildFields` read. A model of fields puts them in its schema. */
export const fieldKeys = {
  element: text("the name of an element, such as P1")
    .default("P1")
    .describe("`P1`, `P2`, `P3`, or a plugin's"),
  decorrelation: section({
    root: choice(["scaled", "symmetric"]).default("scaled").describe("`symmetric` is the paper's"),
    form: choice(["dense", "matrix-free"])
      .optional()
      .describe("by default the symmetric root is dense up to 2,000 unknowns, and all else is matrix-free"),
    threshold: nonNegative
      .default(0)
      .describe("in place of `form`: makes the map sparse by dropping entries below this, such as 1e-5"),
    volumes: volumes
      .default("natural")
      .describe(
        "`natural`, `lumped` (∫φᵢ), `equal`, an expression, or a list by unknown; they are scaled to the right total",
      ),
  })
    .prefault({})
    .describe("[the map](methods.md#the-decorrelation-map)"),
  time: section({
    ...timeKeys,
    scheme: text("the name of a scheme")
      .default("crank-nicolson")
      .describe(
        "`crank-nicolson`; `implicit`, which damps short waves; or `explicit`, which inflates them, and has a stability limit",
      ),
  })
    .optional()
    .describe("without it, nothing moves"),
};

export type FieldSettings = Settings<typeof fieldKeys>;
