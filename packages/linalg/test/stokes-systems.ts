// Stokes matrices on boxes, from polynomials in barycentric coordinates that are integrated exactly.
import { range, sum } from "test-support";
import { invertDense, sparseFromEntries } from "../src/index.js";

const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));
const subsets = (items, size) =>
  size ? items.flatMap((x, i) => subsets(items.slice(i + 1), size - 1).map((rest) => [x, ...rest])) : [[]];
const permutations = (items) =>
  items.length
    ? items.flatMap((x) => permutations(items.filter((y) => y !== x)).map((p) => [x, ...p]))
    : [[]];

// A polynomial is a list of [coefficient, the barycentric coordinates that it multiplies].
const times = (f, g) => f.flatMap(([a, u]) => g.map(([b, v]) => [a * b, [...u, ...v]]));
const derivative = (f, k) =>
  f.flatMap(([a, u]) => u.flatMap((x, i) => (x === k ? [[a, u.toSpliced(i, 1)]] : [])));
const mean = (f, d) =>
  sum(
    f.map(([a, u]) =>
      range(d + 1).reduce(
        (product, k) => product * factorial(u.filter((x) => x === k).length),
        (a * factorial(d)) / factorial(d + u.length),
      ),
    ),
  );

/** For each pair, the velocity's and the pressure's basis as [the vertices of its node, its polynomial]. */
function bases(pair, d) {
  const corners = range(d + 1);
  const linear = corners.map((k) => [[k], [[1, [k]]]]);
  const bubbles = (size, height) => subsets(corners, size).map((at) => [at, [[height, at]]]);
  // prettier-ignore
  const quadratic = [...corners.map((k) => [[k], [[2, [k, k]], [-1, [k]]]]), ...bubbles(2, 4)];
  if (pair === "stabilised") return [linear, linear];
  if (pair === "taylor-hood") return [quadratic, linear];
  return [d === 2 ? quadratic : [...quadratic, ...bubbles(3, 27)], [[corners, [[1, []]]]]];
}

function boxCells(cells) {
  const count = cells.reduce((a, b) => a * b);
  return range(count).flatMap((cube) => {
    const origin = cells.map(
      (n, axis) => Math.floor(cube / cells.slice(0, axis).reduce((a, b) => a * b, 1)) % n,
    );
    return permutations(range(cells.length)).map((path) =>
      path.reduce((all, axis, k) => [...all, all[k].with(axis, all[k][axis] + 1)], [origin]),
    );
  });
}

function geometry(points) {
  const d = points.length - 1;
  const e = range(d).flatMap((a) => range(d).map((k) => points[k + 1][a] - points[0][a]));
  const inverse = invertDense({ rows: d, columns: d, values: Float64Array.from(e) }).values;
  const rows = range(d).map((k) => range(d).map((a) => inverse[k * d + a]));
  const minor = (i, j) => e[3 + i] * e[6 + j] - e[3 + j] * e[6 + i];
  const det =
    d === 2 ? e[0] * e[3] - e[1] * e[2] : e[0] * minor(1, 2) - e[1] * minor(0, 2) + e[2] * minor(0, 1);
  return {
    volume: Math.abs(det) / factorial(d),
    slopes: [range(d).map((a) => -sum(rows.map((row) => row[a]))), ...rows],
  };
}

/** Collects blocks by row and column. */
function blocks(blockRows, blockColumns) {
  const rows = [];
  return {
    at(i, j) {
      const row = (rows[i] ??= new Map());
      return row.get(j) ?? row.set(j, new Array(blockRows * blockColumns).fill(0)).get(j);
    },
    matrix(columns) {
      const sorted = rows.map((row) => [...row].sort((a, b) => a[0] - b[0]));
      const rowStart = new Int32Array(rows.length + 1);
      sorted.forEach((row, i) => (rowStart[i + 1] = rowStart[i] + row.length));
      const columnIndex = new Int32Array(rowStart.at(-1));
      const values = new Float64Array(columnIndex.length * blockRows * blockColumns);
      sorted.forEach((row, i) =>
        row.forEach(([j, block], k) => {
          columnIndex[rowStart[i] + k] = j;
          values.set(block, (rowStart[i] + k) * block.length);
        }),
      );
      return { rows: rows.length, columns, blockRows, blockColumns, rowStart, columnIndex, values };
    },
  };
}

/**
 * `pair` is taylor-hood, stabilised (P1–P1) or discontinuous (P2–P0, with face bubbles in 3D). `map` bends the
 * unit box. `sides` is walls, open (at the far end of x) or periodic. `inertia` multiplies a mass term.
 */
export function stokesSystem({
  cells,
  pair = "taylor-hood",
  map = (x) => x,
  viscosity = 1,
  sides = "walls",
  inertia = 0,
}) {
  const d = cells.length;
  const [velocity, pressure] = bases(pair, d);
  const slopesOf = (basis) => basis.map(([, f]) => range(d + 1).map((k) => derivative(f, k)));
  const table = (fs, gs) => fs.map((f) => gs.map((g) => mean(times(f, g), d)));
  const [u, q, du] = [velocity.map(([, f]) => f), pressure.map(([, f]) => f), slopesOf(velocity)];
  const [uu, qq, qdu] = [table(u, u), table(q, q), du.map((df) => table(q, df))];
  const dudu = du.map((df) =>
    du.map((dg) => table(df, dg).flatMap((row, k) => row.flatMap((x, l) => (x ? [[k, l, x]] : [])))),
  );
  const [a, b, c, m] = [blocks(d, d), blocks(1, d), blocks(1, 1), blocks(1, 1)];
  const [nodes, pressures, volumes, pressureVolumes, parents] = [new Map(), new Map(), [], [], []];
  for (const cell of boxCells(cells)) {
    const number =
      (known) =>
      ([at]) => {
        const centre = cells.map((n, axis) => sum(at.map((k) => cell[k][axis])) / at.length / n);
        const key = centre.map((x) => (sides === "periodic" ? x % 1 : x)).join();
        return known.get(key) ?? known.set(key, known.size).get(key);
      };
    const [us, ps] = [velocity.map(number(nodes)), pressure.map(number(pressures))];
    const { volume, slopes } = geometry(cell.map((vertex) => map(vertex.map((i, axis) => i / cells[axis]))));
    us.forEach((row, i) => {
      volumes[row] = (volumes[row] ?? 0) + volume / us.length;
      parents[row] = velocity[i][0].length > 2 ? [] : velocity[i][0].map((k) => us[k]);
      us.forEach((column, j) => {
        const block = a.at(row, column);
        for (const [k, l, integral] of dudu[i][j]) {
          for (let x = 0; x < d; x++) {
            for (let y = 0; y < d; y++) {
              const factor = viscosity * volume * integral * slopes[k][y];
              block[x * d + y] += factor * slopes[l][x];
              block[x * d + x] += factor * slopes[l][y];
            }
          }
        }
        for (let x = 0; x < d; x++) block[x * d + x] += inertia * volume * uu[i][j];
      });
      ps.forEach((p, j) =>
        slopes.forEach((slope, k) => slope.forEach((s, x) => (b.at(p, row)[x] -= volume * qdu[i][j][k] * s))),
      );
    });
    const steepness = sum(slopes.flat().map((s) => s * s));
    ps.forEach((p, i) => {
      pressureVolumes[p] = (pressureVolumes[p] ?? 0) + volume / ps.length;
      ps.forEach((other, j) => {
        m.at(p, other)[0] += (volume * qq[i][j]) / viscosity;
        c.at(p, other)[0] +=
          (0.1 * volume * sum(slopes[i].map((s, x) => s * slopes[j][x]))) / steepness / viscosity;
      });
    });
  }
  const places = [...nodes.keys()].map((key) => key.split(",").map(Number));
  const onWall = (x) => x.some((t, axis) => t === 0 || (t === 1 && (axis > 0 || sides === "walls")));
  const size = d * nodes.size + pressures.size;
  const mode = (weight) => {
    const weights = new Float64Array(size).map((_, i) => weight(i));
    return { vector: weights.map((w) => +(w > 0)), weights };
  };
  const drifts = range(sides === "periodic" && !inertia ? d : 0).map((axis) =>
    mode((i) => (i % d === axis && parents[(i - axis) / d]?.length ? volumes[(i - axis) / d] : 0)),
  );
  const coarse = new Map(
    range(nodes.size)
      .filter((i) => parents[i].length === 1)
      .map((i, k) => [i, k]),
  );
  const interpolation = parents.flatMap((from, i) => from.map((j) => [i, coarse.get(j), 1 / from.length]));
  return {
    viscous: a.matrix(nodes.size),
    divergence: b.matrix(nodes.size),
    stabilisation: pair === "stabilised" ? c.matrix(pressures.size) : undefined,
    fixed: Uint8Array.from(places, (x) => +(sides !== "periodic" && onWall(x))),
    nullSpace: sides === "open" ? [] : [mode((i) => pressureVolumes[i - d * nodes.size] ?? 0), ...drifts],
    pressureMass: m.matrix(pressures.size),
    nodeVolumes: Float64Array.from(volumes),
    coarsening: pair === "stabilised" ? undefined : sparseFromEntries(nodes.size, coarse.size, interpolation),
    positions: places.map(map),
  };
}
