import { fieldMeasure } from "@fluctfem/case-fields";
import { create } from "./count.mjs";

export default { measures: { tally: fieldMeasure({ create }) } };
