import type { GibbsSampler } from "@fluctfem/noise";
import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";

/** A sampler's autocorrelations after 0, 1, 2… cycles. */
export interface Decay {
  readonly name: string;
  readonly sampler: GibbsSampler;
  readonly field: readonly number[];
  readonly smooth: readonly number[];
}

const [WIDTH, HEIGHT, HEAD] = [460, 360, 56];
const COLOURS = ["#0072b2", "#d55e00"];
const LEAST = 1e-3;

function panel(
  decays: readonly Decay[],
  bound: number,
  label: string,
  perCycle: (sampler: GibbsSampler) => number,
): string {
  const curves = decays.flatMap(({ sampler, field, smooth }, k) =>
    [field, smooth].map((values) =>
      Plot.line(values.map((value, lag) => [lag * perCycle(sampler), value]).slice(1), {
        stroke: COLOURS[k],
        strokeWidth: 2,
        strokeDasharray: values === smooth ? "6 4" : undefined,
        clip: true,
      }),
    ),
  );
  return Plot.plot({
    document: parseHTML("<html></html>").document,
    width: WIDTH,
    height: HEIGHT,
    marginLeft: 60,
    marginTop: 30,
    marginBottom: 46,
    style: { fontSize: "13px" },
    x: { type: "log", label, labelAnchor: "center", labelArrow: "none", ticks: 4, inset: 8 },
    y: {
      type: "log",
      label: "autocorrelation",
      labelArrow: "none",
      domain: [LEAST, 1],
      ticks: 3,
      tickFormat: "~g",
    },
    marks: [Plot.frame({ stroke: "#999" }), Plot.ruleY([bound], { stroke: "#999" }), ...curves],
  }).outerHTML;
}

/** An SVG file with two panels: by sweeps, and by node visits. */
export function plotDecays(decays: readonly Decay[], bound: number): string {
  const panels = [
    panel(decays, bound, "sweeps of the finest level (two a cycle)", () => 2),
    panel(decays, bound, "node visits, on all levels", (sampler) => sampler.visitsPerCycle),
  ];
  const key = decays
    .map(({ name }, k) => `<tspan fill="${COLOURS[k]}" font-weight="bold">${name}</tspan>`)
    .join(" and ");
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${2 * WIDTH}" height="${HEIGHT + HEAD}" font-family="system-ui, sans-serif">`,
    `<rect width="100%" height="100%" fill="white"/>`,
    `<text x="12" y="24" font-size="16">Stochastic ${key}: MINI in a ball, ${decays[0].sampler.size.toLocaleString("en")} unknowns</text>`,
    `<text x="12" y="46" font-size="13">Solid: the whole field. Dashed: a smooth flow. Grey: ${100 * bound}%.</text>`,
    ...panels.map((svg, k) => `<g transform="translate(${k * WIDTH} ${HEAD})">${svg}</g>`),
    "</svg>\n",
  ].join("\n");
}
