import { list, real, section } from "@fluctfem/case-file";
import {
  InputError,
  formatEstimate,
  formatNumber,
  under,
  type Curve,
  type Presentation,
} from "@fluctfem/core";
import {
  Covariance,
  NodalStatistics,
  UniformTheory,
  type CovarianceResult,
  type NodalStatisticsResult,
  type ObservedField,
} from "@fluctfem/diagnostics";
import { PointLocator, formatPoint } from "@fluctfem/mesh";
import { fieldMeasure, type FieldContext } from "../field-measure.js";
import { ESTIMATE_COLUMNS, FIELDS, cellsOf } from "../measure-tables.js";

type NodalResult = NodalStatisticsResult & {
  readonly theory?: Record<"variance" | "neighbourCorrelation", number>;
};

function presentNodal({ variance, neighbourCorrelation, theory }: NodalResult): Presentation {
  const estimates = FIELDS.map((which) => neighbourCorrelation[which]);
  const curves: Curve[] = [
    {
      label: "measured",
      style: "points",
      colour: 0,
      x: FIELDS,
      y: estimates.map(({ value }) => value),
      error: estimates.map(({ error }) => error),
    },
  ];
  if (theory)
    curves.push({
      label: "independent particles",
      style: "dashed",
      colour: 1,
      x: FIELDS,
      y: FIELDS.map(() => theory.neighbourCorrelation),
    });
  const rows = [
    ["variance", "Volume × variance, decorrelated", variance, theory?.variance],
    ["neighbourCorrelation.raw", "Neighbour correlation, raw", estimates[0], undefined],
    [
      "neighbourCorrelation.decorrelated",
      "Neighbour correlation, decorrelated",
      estimates[1],
      theory?.neighbourCorrelation,
    ],
  ] as const;
  return {
    title: "Nodal statistics",
    explanation:
      "For independent particles, volume × variance is the density, and neighbours are correlated only through the fixed total.",
    figures: [
      {
        kind: "chart",
        title: "Correlation of unknowns that share a cell",
        xLabel: "field",
        yLabel: "mean correlation coefficient",
        fromZero: true,
        curves,
      },
    ],
    highlights: rows.map(([, label, { value, error }, expected]) => [
      label,
      formatEstimate(value, error) + (expected === undefined ? "" : ` (theory ${formatNumber(expected, 5)})`),
    ]),
    table: {
      columns: ["quantity", "value", "error", "theory"],
      rows: rows.map(([name, , { value, error }, expected]) => [name, value, error, expected ?? null]),
    },
  };
}

export const nodalStatistics = fieldMeasure({
  meaning: "[volume × variance](diffusion.md#measures), and the correlation of neighbouring unknowns",
  statistical: true,
  create: (_, { field }) => new NodalStatistics(field),
  theory: (_, { theory, space, field }) =>
    theory && new UniformTheory(theory, space, field).nodalStatistics(),
  present: presentNodal,
});

function nearestUnknowns(points: readonly number[][], { space }: FieldContext): number[] {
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

function presentCovariance(result: CovarianceResult): Presentation {
  const { unknowns } = result;
  return {
    title: "Covariance",
    explanation:
      "The covariance of the values at the unknowns. For independent particles the decorrelated one is diagonal, but for the fixed total.",
    figures: FIELDS.map((which) => ({
      kind: "heatmap",
      title: `Covariance, ${which}`,
      axisLabel: "unknown, in the order listed",
      valueLabel: "covariance",
      values: result[which].value,
    })),
    highlights: [],
    table: {
      columns: ["unknown", "otherUnknown", ...ESTIMATE_COLUMNS],
      rows: unknowns.flatMap((first, i) =>
        unknowns.map((second, j) => [first, second, ...cellsOf(result, (rows) => rows[i][j])]),
      ),
    },
  };
}

export const covariance = fieldMeasure({
  meaning: "[the covariance](diffusion.md#measures) of all the unknowns, or of those nearest to `points`",
  statistical: true,
  options: section({ points: list(list(real, "a point, such as [0, 0]"), "a list of points").optional() }),
  create: ({ points }, context) =>
    new Covariance(context.field, points ? nearestUnknowns(points, context) : unknownsInOrder(context.field)),
  present: presentCovariance,
});
