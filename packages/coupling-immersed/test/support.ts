import { boxMesh, makePeriodic } from "@fluctfem/mesh";
import { range, sum } from "test-support";

export const cube = (d, cells, side, periodic = []) =>
  makePeriodic(
    boxMesh({ min: range(d).map(() => 0), max: range(d).map(() => side), cells: range(d).map(() => cells) }),
    periodic,
  );

export const at = (...points) => ({
  dimension: points[0].length,
  positions: Float64Array.from(points.flat()),
  orientations: new Float64Array(0),
});

/** Every column of the linear map from normals to `draw(random)`, however the normals are asked for. */
export function columnsOf(draw) {
  let count = 0;
  const zero = Array.from(draw({ fillNormal: (out) => void (count += out.fill(0).length) }));
  return range(count).map((k) => {
    let first = 0;
    const unit = (out) => {
      out.fill(0);
      if (k >= first && k < first + out.length) out[k - first] = 1;
      first += out.length;
    };
    return Array.from(draw({ fillNormal: unit }), (x, i) => x - zero[i]);
  });
}

/** How many standard errors the mean of independent values is from `expected`. */
export function deviations(values, expected) {
  const mean = sum(values) / values.length;
  return (
    Math.abs(mean - expected) /
    Math.sqrt(sum(values.map((x) => (x - mean) ** 2)) / values.length / (values.length - 1))
  );
}
