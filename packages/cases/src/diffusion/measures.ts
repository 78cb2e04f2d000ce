import { loadVector } from "@fluctfem/assembly";
import { InputError } from "@fluctfem/core";
import { expectAtMost } from "@fluctfem/core/internal";
import {
  Covariance,
  DynamicStructureFactor,
  Integrals,
  MassDrift,
  NodalStatistics,
  StructureFactor,
  defaultModes,
  type Mode,
  type ObservedField,
} from "@fluctfem/diagnostics";
import { PointLocator } from "@fluctfem/mesh";
import { formatPoint } from "@fluctfem/mesh/internal";
import { z } from "zod";
import { spatial } from "../expression/coefficients.js";
import { MOST_ITEMS } from "../limits.js";
import { under } from "../places.js";
import { count, expression, integer, list, real, section, validate } from "../schema/values.js";
import type { FieldMeasure, MeasureContext } from "./measure.js";

const MOST_ESTIMATES = 1e6;
// 1.6 GB.
const MOST_WEIGHT_VALUES = 2e8;

// In 1D a mode may be a bare number.
const mode = z.preprocess(
  (given) => (typeof given === "number" || typeof given === "string" ? [given] : given),
  list(integer, "a list of whole numbers, such as [1, 0]"),
);
const modes = list(mode, "a list of modes, such as [[1, 0], [2, 0]]");

function checkedModes(given: Mode[], field: ObservedField): Mode[] {
  const far = given.findIndex((mode) => mode.some((m) => Math.abs(m) > 2 * field.map.size));
  if (far < 0) return given;
  throw new InputError("this wave is far shorter than the mesh can hold", {
    place: `modes.${far}`,
    remedy: "A mode counts waves across the domain; it is not a wavenumber.",
  });
}

const structureFactor: FieldMeasure<{ modes: Mode[] }> = {
  statistical: true,
  options: (given, { field }) => ({
    modes: checkedModes(
      validate(section({ modes: modes.optional() }), given).modes ?? defaultModes(field),
      field,
    ),
  }),
  create: (options, { field }) => new StructureFactor(field, options.modes),
};

const dynamicStructureFactor: FieldMeasure<{ modes: Mode[]; lags: number[] }> = {
  statistical: true,
  options(given, { field, steps }) {
    const options = validate(
      section({
        modes: modes.optional(),
        lags: list(count(0), "a list of lags in steps, such as [0, 5, 10]", 1, 10 * MOST_ITEMS),
      }),
      given,
    );
    const late = options.lags.findIndex((lag) => lag >= steps);
    if (late >= 0) {
      throw new InputError(`a lag of ${options.lags[late]} steps does not fit in a run of ${steps}`, {
        place: `lags.${late}`,
        remedy: "Shorten it, or raise time.steps.",
      });
    }
    const chosen = checkedModes(options.modes ?? defaultModes(field), field);
    expectAtMost(
      chosen.length * options.lags.length,
      MOST_ESTIMATES,
      "pairs of a mode and a lag",
      "List fewer.",
    );
    return { modes: chosen, lags: options.lags };
  },
  create: (options, { field }) => new DynamicStructureFactor(field, options.modes, options.lags),
};

function nearestUnknowns(points: readonly number[][], { equation: { space } }: MeasureContext): number[] {
  const locator = new PointLocator(space.mesh);
  const perCell = space.element.nodes.length;
  return points.map((point, k) => {
    const found = under("", () => locator.locate(point), { point: `points.${k}` });
    if (!found)
      throw new InputError(`${formatPoint(point)} is outside the domain`, {
        place: `points.${k}`,
        remedy: "Move it inside.",
      });
    const nodes = [...space.cellNodes.subarray(found.cell * perCell, (found.cell + 1) * perCell)];
    const distances = nodes.map((node) =>
      Math.hypot(...point.map((x, axis) => x - space.nodePositions[node * point.length + axis])),
    );
    return space.nodeUnknowns[nodes[distances.indexOf(Math.min(...distances))]];
  });
}

/** All the unknowns, in order of position, so that neighbours lie near the diagonal. */
function unknownsInOrder({ positions, map }: ObservedField): number[] {
  const dimension = positions.length / map.size;
  const byPosition = (i: number, j: number): number =>
    [2, 1, 0].reduce(
      (order, axis) =>
        order || (axis < dimension ? positions[i * dimension + axis] - positions[j * dimension + axis] : 0),
      0,
    );
  return [...map.volumes.keys()].sort(byPosition);
}

const covariance: FieldMeasure<{ points?: number[][] }> = {
  statistical: true,
  options: (given) =>
    validate(
      section({ points: list(list(real, "a point, such as [0, 0]"), "a list of points").optional() }),
      given,
    ),
  create: ({ points }, context) =>
    new Covariance(context.field, points ? nearestUnknowns(points, context) : unknownsInOrder(context.field)),
};

const weightList = list(expression, "a list of weights, such as [1, x]", 1, MOST_ITEMS);

const integrals: FieldMeasure<(string | number)[]> = {
  statistical: true,
  options: (given) =>
    typeof given === "object" && given !== null && !Array.isArray(given)
      ? validate(section({ weights: weightList }), given).weights
      : validate(weightList, given),
  create(weights, { equation: { space }, field }) {
    expectAtMost(
      weights.length * space.size,
      MOST_WEIGHT_VALUES,
      "pairs of a weight and an unknown",
      "List fewer weights.",
    );
    const vectorOf = (weight: string | number): Float64Array => {
      const vector = loadVector(space, spatial(weight, space.mesh.dimension));
      if (vector.every(Number.isFinite)) return vector;
      throw new InputError(`${weight} is not finite everywhere in the domain`, {
        remedy: "Check its roots, logarithms and divisions.",
      });
    };
    return new Integrals(
      field,
      weights.map((weight, k) => under(String(k), () => vectorOf(weight))),
    );
  },
};

export const fieldMeasures: Readonly<Record<string, FieldMeasure>> = {
  structureFactor,
  dynamicStructureFactor,
  nodalStatistics: { statistical: true, create: (_, { field }) => new NodalStatistics(field) },
  covariance,
  integrals,
  mass: { create: (_, { equation, initial }) => new MassDrift(equation.volumes, initial) },
};
