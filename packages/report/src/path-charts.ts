import type { Chart, Summary } from "@fluctfem/core";

/** The kept paths: in the plane in which they range furthest, and each coordinate against time. */
export function pathCharts(paths: NonNullable<Summary["paths"]>): Chart[] {
  const label = ({ replica, body }: (typeof paths)[number]): string =>
    [
      paths.some((path) => path.replica > 0) && `replica ${replica}`,
      paths.some((path) => path.body > 0) && `body ${body}`,
    ]
      .filter(Boolean)
      .join(", ") || "path";
  const spans = paths[0].coordinates.map((_, a) =>
    Math.max(...paths.map(({ coordinates }) => Math.max(...coordinates[a]) - Math.min(...coordinates[a]))),
  );
  const [first, second] = [0, 1, 2].toSpliced(
    spans.length === 3 ? spans.lastIndexOf(Math.min(...spans)) : 2,
    1,
  );
  const chart = (
    title: string,
    xLabel: string,
    axis: number,
    along: (path: (typeof paths)[number]) => number[],
  ): Chart => ({
    kind: "chart",
    title,
    xLabel,
    yLabel: "xyz"[axis],
    xUnit: { time: 1 },
    yUnit: { length: 1 },
    curves: paths.map((path, colour) => ({
      label: label(path),
      style: "path",
      colour,
      x: along(path),
      y: path.coordinates[axis],
    })),
  });
  return [
    {
      ...chart("The paths of the centres", "xyz"[first], second, ({ coordinates }) => coordinates[first]),
      xUnit: { length: 1 },
      equalScales: true,
    },
    ...spans.map((_, axis) => chart(`${"xyz"[axis]} against time`, "time t", axis, ({ times }) => times)),
  ];
}
