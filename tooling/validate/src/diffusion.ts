import { massMatrix } from "@fluctfem/assembly";
import type { Curve } from "@fluctfem/core";
import { chartFigure } from "@fluctfem/report/internal";
import { decorrelationMap } from "@fluctfem/decorrelation";
import type { StructureFactorResult } from "@fluctfem/diagnostics";
import { exactSpectrum, ringSpace } from "./references.js";
import { percent, within, withinNoise, type Bench, type Outcome, type Study } from "./study.js";

/** A run on the paper's ring: L = D = 1, and u₀ = 10,000. */
interface Ring {
  readonly unknowns: number;
  readonly order?: number;
  readonly step?: number;
  /** Of all replicas together. */
  readonly steps?: number;
  readonly scheme?: keyof typeof IMPLICIT_SHARE;
  readonly length?: number;
  readonly threshold?: number;
}

type Field = "raw" | "decorrelated";
type Spectrum = Record<"wavenumbers" | "value" | "error" | "exact", number[]>;

const [DENSITY, REPLICAS] = [1e4, 16];
const IMPLICIT_SHARE = { explicit: 0, "crank-nicolson": 0.5, implicit: 1 };

async function spectrum(bench: Bench, ring: Ring, field: Field): Promise<Spectrum> {
  const {
    unknowns,
    order = 1,
    step = 1e-4,
    steps = 1e6,
    scheme = "crank-nicolson",
    length = 0,
    threshold = 0,
  } = ring;
  const s = (IMPLICIT_SHARE[scheme] - 0.5) * step + (length / (2 * Math.PI)) ** 2;
  // Four relaxation times of the longest wave, or of the shortest where a long step leaves that ringing.
  const fastest = 15 * unknowns ** 2 * (1 + (15 * (unknowns * length) ** 2) / 39);
  const warmup = Math.ceil(Math.max(0.1 / step, fastest * step));
  const time = { step, scheme, warmup, steps: (bench.quick ? Math.min(steps / 4, 5e5) : steps) / REPLICAS };
  const { summary } = await bench.run(
    "ring",
    `element=P${order}`,
    `mesh.cells=[${unknowns / order}]`,
    `initial=${DENSITY}`,
    `replicas=${REPLICAS}`,
    `time=${JSON.stringify(time)}`,
    `decorrelation={root: symmetric, threshold: ${threshold}}`,
    "measure={structureFactor: {}}",
    ...(length > 0 ? [`correlationLength=${length}`, "noise=linearized"] : []),
  );
  const result = summary.results.structureFactor as StructureFactorResult;
  const [value, error] = [result[field].value, result[field].error].map((list) =>
    list.map((x) => x / DENSITY),
  );
  return {
    wavenumbers: [...result.wavenumbers],
    value,
    error,
    exact: exactSpectrum(unknowns, order, s, field !== "raw"),
  };
}

const labelOf = ({ unknowns, order = 1, scheme, threshold }: Ring): string =>
  [`P${order}, ${unknowns} unknowns`, scheme, threshold && "truncated"].filter(Boolean).join(", ");

/** A chart for each panel of a figure, and one verdict on all their points. */
async function panels(
  bench: Bench,
  all: readonly (readonly [title: string, field: Field, rings: Ring[]])[],
): Promise<Outcome> {
  const [figures, seen] = [[], []] as [Outcome["figures"][number][], Spectrum[]];
  for (const [title, field, rings] of all) {
    const curves: Curve[] = [];
    for (const [colour, ring] of rings.entries()) {
      const own = await spectrum(bench, ring, field);
      const { wavenumbers: x, value: y, error, exact } = own;
      seen.push(own);
      curves.push({ label: labelOf(ring), style: "points", colour, x, y, error });
      curves.push({ label: "exact for the discrete equation", style: "line", colour, x, y: exact });
    }
    const [x, { length = 0 }] = [seen[seen.length - 1].wavenumbers, rings[0]];
    curves.push({
      label: "continuum",
      style: "dashed",
      colour: 5,
      x,
      y: x.map((k) => 1 / (1 + ((k * length) / (2 * Math.PI)) ** 2)),
    });
    figures.push(chartFigure({ kind: "chart", title, xLabel: "kL", yLabel: `${field} S(k)/u₀`, curves }));
  }
  const joined = (key: keyof Spectrum): number[] => seen.flatMap((each) => each[key]);
  const claim = "every mode, beside the exact covariance of the discrete equation";
  return {
    figures,
    verdicts: [withinNoise(claim, { value: joined("value"), error: joined("error") }, joined("exact"))],
  };
}

const meshes = (ring: Omit<Ring, "unknowns"> = {}, sizes = [50, 100]): Ring[] =>
  sizes.map((unknowns) => ({ unknowns, ...ring }));

const schemes = (order: number, figures: string): Study => ({
  name: `schemes-p${order}`,
  figures,
  title: `implicit and explicit steps, P${order}`,
  run: (bench) =>
    panels(
      bench,
      (["implicit", "explicit"] as const).map((scheme) => [
        `The ${scheme} scheme`,
        "raw",
        meshes({ order, scheme, step: 1e-5 }),
      ]),
    ),
});

const fourthOrder = (order: number, figures: string): Study => ({
  name: `fourth-order-p${order}`,
  figures,
  title: `the fourth-order equation, P${order}, at Δx/ℓ₀ = 1, ½ and ¼`,
  run: (bench) =>
    panels(
      bench,
      (["raw", "decorrelated"] as const).map((field) => [
        field === "raw" ? "Before the map" : "After it",
        field,
        meshes({ order, length: 0.05, steps: 5e6 }, [20, 40, 80]),
      ]),
    ),
});

function sparsity(): Outcome {
  const sizes = [50, 100, 200, 400, 800];
  const counts = [1, 2].map((order) =>
    sizes.map((size) => {
      const space = ringSpace(size, order);
      const entries = new Float64Array(size * size);
      const identity = entries.map((_, k) => +(k % (size + 1) === 0));
      decorrelationMap(space, { root: "symmetric", threshold: 1e-5 }).apply(identity, entries);
      return [entries.filter((entry) => entry !== 0).length, massMatrix(space).values.length];
    }),
  );
  const curves = counts.flatMap((list, colour): Curve[] => [
    { label: `map, P${colour + 1}`, style: "points", colour, x: sizes, y: list.map(([map]) => map) },
    {
      label: `mass matrix, P${colour + 1}`,
      style: "dashed",
      colour,
      x: sizes,
      y: list.map(([, mass]) => mass),
    },
  ]);
  return {
    figures: [
      chartFigure({
        kind: "chart",
        title: "Entries above 1e-5",
        xLabel: "unknowns",
        yLabel: "entries",
        logarithmic: "both",
        curves,
      }),
    ],
    verdicts: counts.map((list, k) => {
      const perRow = list.map(([map], n) => map / sizes[n]);
      return within(
        `P${k + 1}: ${perRow[0]} entries a row at every size`,
        perRow,
        perRow.map(() => perRow[0]),
        0.01,
      );
    }),
  };
}

export const DIFFUSION: readonly Study[] = [
  {
    name: "raw-p1",
    figures: "1, 2",
    title: "the raw structure factor, P1",
    async run(bench) {
      const rings = meshes({}, [50, 100, 200]);
      const { figures } = await panels(bench, [["Crank–Nicolson", "raw", rings]]);
      const all: Spectrum[] = [];
      for (const ring of rings) all.push(await spectrum(bench, ring, "raw"));
      const closed = all.map(({ wavenumbers }, n) =>
        wavenumbers.map((k) => 3 / (2 + Math.cos(k / rings[n].unknowns))),
      );
      const mean = (part: (each: Spectrum, m: number, exact: number) => number): number[] =>
        all.map(
          (each, n) =>
            closed[n].reduce((sum, exact, m) => sum + part(each, m, exact) / exact, 0) / closed[n].length,
        );
      const x = rings.map(({ unknowns }) => unknowns);
      const curves: Curve[] = [
        {
          label: "measured",
          style: "points",
          colour: 0,
          x,
          y: mean(({ value }, m, exact) => Math.abs(value[m] - exact)),
        },
        {
          label: "from sampling alone",
          style: "dashed",
          colour: 0,
          x,
          y: mean(({ error }, m) => Math.sqrt(2 / Math.PI) * error[m]),
        },
      ];
      const estimate = { value: all.flatMap(({ value }) => value), error: all.flatMap(({ error }) => error) };
      return {
        figures: [
          ...figures,
          chartFigure({
            kind: "chart",
            title: "The mean relative error",
            xLabel: "cells",
            yLabel: "error",
            fromZero: true,
            curves,
          }),
        ],
        verdicts: [withinNoise("every mode, beside 3u₀/(2 + cos kΔx)", estimate, closed.flat())],
      };
    },
  },
  {
    name: "raw-p2",
    figures: "3, 4",
    title: "the raw structure factor, P2",
    run: (bench) =>
      panels(bench, [
        ["P1 beside P2", "raw", [1, 2].map((order) => ({ unknowns: 100, order }))],
        ["P2 on two meshes", "raw", meshes({ order: 2 })],
      ]),
  },
  schemes(1, "5"),
  schemes(2, "6"),
  {
    name: "mapped-steps",
    figures: "7",
    title: "after the map: flat, at any step",
    run: (bench) =>
      panels(
        bench,
        [
          [1e-3, 1e6],
          [1e-4, 1e6],
          [1e-5, 1e7],
          [1e-4, 1e7],
        ].map(([step, steps]) => [
          `Δt = ${step}, ${steps / 1e6} million steps in full`,
          "decorrelated",
          meshes({ step, steps }),
        ]),
      ),
  },
  {
    name: "mapped-orders",
    figures: "8",
    title: "after the map: flat, for P1 and P2",
    run: (bench) =>
      panels(
        bench,
        [1, 2].map((order) => [`P${order}`, "decorrelated", meshes({ order })]),
      ),
  },
  {
    name: "truncated-map",
    figures: "9",
    title: "the map truncated at 1e-5",
    async run(bench) {
      const pairs = [1, 2].map((order) =>
        [0, 1e-5].map((threshold) => ({ unknowns: 100, order, threshold })),
      );
      const { figures } = await panels(
        bench,
        pairs.map((rings, k) => [`P${k + 1}`, "decorrelated", rings]),
      );
      const values: number[][] = [[], []];
      for (const rings of pairs)
        for (const [k, ring] of rings.entries())
          values[k].push(...(await spectrum(bench, ring, "decorrelated")).value);
      return {
        figures,
        verdicts: [
          within(`beside the dense map; the paper has about ${percent(5e-5)}`, values[1], values[0], 2e-4),
        ],
      };
    },
  },
  { name: "sparsity", figures: "10", title: "the map's sparsity", run: sparsity },
  fourthOrder(1, "11"),
  fourthOrder(2, "12"),
];
