import { checkedBy, type Kind } from "@fluctfem/case-file";
import { checkElement } from "@fluctfem/conformance";
import type { Dimension, FieldScheme, FiniteElement } from "@fluctfem/core";

export const ELEMENTS: Kind<(dimension: Dimension) => FiniteElement> = {
  key: "elements",
  noun: "element",
  guard: checkedBy((element) => checkElement(element, { quick: true })),
};
export const FIELD_SCHEMES: Kind<FieldScheme> = { key: "fieldSchemes", noun: "scheme", method: "stepper" };
