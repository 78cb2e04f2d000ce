import { checkedBy, type CasePlugin, type Kind } from "@fluctfem/case-file";
import { checkPair } from "@fluctfem/conformance";
import type { Dimension, ElementPair } from "@fluctfem/core";
import { crouzeixRaviart, mini, taylorHood } from "@fluctfem/elements";
import { fluidNoises, type FluidNoise } from "@fluctfem/stokes";

export const PAIRS: Kind<(dimension: Dimension) => ElementPair> = {
  key: "pairs",
  noun: "element",
  guard: checkedBy((pair) => checkPair(pair, { quick: true })),
};
export const FLUID_NOISES: Kind<FluidNoise> = { key: "fluidNoises", noun: "noise" };

/** The built-in elements and noises of flows. */
export const fluidPlugin: CasePlugin & { readonly fluidNoises: Readonly<Record<string, FluidNoise>> } = {
  kinds: [PAIRS, FLUID_NOISES],
  pairs: {
    "taylor-hood": (dimension) => taylorHood(dimension),
    "taylor-hood-3": (dimension) => taylorHood(dimension, 3),
    mini,
    "crouzeix-raviart": crouzeixRaviart,
  },
  fluidNoises,
};
