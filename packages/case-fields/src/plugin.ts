import type { CasePlugin } from "@fluctfem/case-file";
import { lagrange } from "@fluctfem/elements";
import { crankNicolson, explicitEuler, implicitEuler } from "@fluctfem/integrators";
import { ELEMENTS, FIELD_SCHEMES } from "./kinds.js";
import * as spectra from "./measures/spectra.js";
import * as statistics from "./measures/statistics.js";
import * as totals from "./measures/totals.js";

/** The built-in elements, schemes and measures of fields. */
export const fieldsPlugin: CasePlugin = {
  kinds: [ELEMENTS, FIELD_SCHEMES],
  elements: {
    P1: (dimension) => lagrange(dimension, 1),
    P2: (dimension) => lagrange(dimension, 2),
    P3: (dimension) => lagrange(dimension, 3),
  },
  fieldSchemes: { "crank-nicolson": crankNicolson, implicit: implicitEuler, explicit: explicitEuler },
  // Whatever these files export is a measure of that name.
  measures: { ...spectra, ...statistics, ...totals },
};
