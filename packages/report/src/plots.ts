import { formatNumber, type Chart, type Curve, type Heatmap } from "@fluctfem/core";
import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { Bitmap } from "./bitmap.js";
import { ColourScale, paletteColour } from "./colours.js";
import { Html, markup } from "./html.js";

// Past this a plot shows no more, and only the page grows.
const MOST_POINTS = 600;
const MARGINS = { marginLeft: 78, marginRight: 24, marginTop: 26, marginBottom: 46 };

const tick = (value: number): string => formatNumber(value, 10).replace("-", "−");

const LOGARITHMIC = { type: "log", nice: false, ticks: 5, tickFormat: "~g" } as const;

// Plot's markers and clips take their ids from a counter, so a page would depend on what its thread drew before.
const CAP = {
  draw(path: Record<"moveTo" | "lineTo", (x: number, y: number) => void>): void {
    path.moveTo(-4, 0);
    path.lineTo(4, 0);
  },
};

function draw(title: string, options: Plot.PlotOptions): Html {
  const { document } = parseHTML("<html></html>");
  const svg = Plot.plot({ document, ...MARGINS, style: { fontSize: "13px" }, ariaLabel: title, ...options });
  svg.setAttribute("role", "img");
  // The serialiser leaves angle brackets in attributes as they are.
  return new Html(
    svg.outerHTML.replace(/="[^"]*"/g, (attribute) =>
      attribute.replaceAll("<", "&lt;").replaceAll(">", "&gt;"),
    ),
  );
}

export function figure(title: string, picture: Html, key: Html, caption = ""): Html {
  return markup`<figure><h3>${title}</h3>${picture}<figcaption>${key}${caption && markup`<p>${caption}</p>`}</figcaption></figure>`;
}

export function legend(entries: readonly { label: string; style: string; colour: string }[]): Html {
  const distinct = entries.filter(
    ({ label }, k) => entries.findIndex((other) => other.label === label) === k,
  );
  return markup`<ul class="legend">${distinct.map(({ label, style, colour }) => {
    // A label that several colours share is keyed in grey.
    const shared = entries.some((other) => other.label === label && other.colour !== colour);
    return markup`<li><i class="${style}" style="color: ${shared ? "#666" : colour}"></i>${label}</li>`;
  })}</ul>`;
}

export function colourBar(label: string, scale: ColourScale): Html {
  const { low, high } = scale;
  // Enough figures to tell the ends apart.
  const digits = Math.min(8, 3 + Math.max(0, Math.floor(Math.log10(Math.abs(high) / (high - low))) || 0));
  return markup`<p class="bar">${label}: <span>${formatNumber(low, digits)} <i style="background: ${scale.cssGradient()}"></i> ${formatNumber(high, digits)}</span></p>`;
}

function marksOf({ style, colour = 0, x, y, error }: Curve, positive: boolean): Plot.Markish[] {
  const stride = Math.ceil(x.length / MOST_POINTS);
  const all = x.map((position, k) => ({ x: position, y: y[k], error: error?.[k] || 0 }));
  const data = (typeof x[0] === "number" && style !== "path" ? all.sort((a, b) => +a.x - +b.x) : all).filter(
    (point, k) => k % stride === 0 && (!positive || point.y > 0),
  );
  const stroke = paletteColour(colour);
  if (style !== "points")
    return [
      Plot.line(data, {
        x: "x",
        y: "y",
        stroke,
        strokeWidth: style === "path" ? 0.9 : 1.4,
        strokeDasharray: style === "dashed" ? "5 4" : undefined,
      }),
    ];
  const bars = data.map(({ x, y, error }) => ({
    x,
    low: Math.max(y - error, positive ? y / 10 : -Infinity),
    high: y + error,
  }));
  const [line, few] = [{ x: "x", stroke, strokeWidth: 1.3 }, data.length <= 64];
  return [
    Plot.ruleX(bars, { ...line, y1: "low", y2: "high" }),
    few ? ["low", "high"].map((y) => Plot.dot(bars, { ...line, y, symbol: CAP })) : null,
    Plot.dot(data, { x: "x", y: "y", fill: stroke, r: few ? 2.8 : 1.8 }),
  ];
}

/** The least domains of x and y that hold the curves at one scale, in a frame of these sides. */
function equalDomains(curves: readonly Curve[], sides: readonly number[]): number[][] {
  const extents = (["x", "y"] as const).map((axis) => {
    const values = curves.flatMap((curve) => curve[axis].map(Number));
    return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  });
  const scale = Math.max(...extents.map(([low, high], k) => (high - low) / sides[k])) || 1 / sides[1];
  return extents.map(([low, high], k) => [-1, 1].map((end) => (low + high + end * scale * sides[k]) / 2));
}

export function chartFigure(chart: Chart): Html {
  const { title, xLabel, yLabel, fromZero, range, logarithmic } = chart;
  const curves = chart.curves.map((curve, k) => ({ ...curve, colour: curve.colour ?? k }));
  const [width, height, xInset, yInset] = [640, 380, 8, 10];
  const equal =
    chart.equalScales &&
    equalDomains(curves, [
      width - MARGINS.marginLeft - MARGINS.marginRight - 2 * xInset,
      height - MARGINS.marginTop - MARGINS.marginBottom - 2 * yInset,
    ]);
  const categories =
    typeof curves[0]?.x[0] === "string"
      ? { type: "point" as const, domain: curves[0].x }
      : {
          tickFormat: tick,
          ticks: 6,
          inset: xInset,
          ...(equal && { domain: equal[0] }),
          ...(logarithmic && LOGARITHMIC),
        };
  const picture = draw(title, {
    width,
    height,
    x: { label: xLabel, labelAnchor: "center", labelArrow: "none", ...categories },
    y: {
      label: yLabel,
      labelArrow: "none",
      tickFormat: tick,
      grid: true,
      zero: fromZero,
      domain: range,
      nice: true,
      inset: yInset,
      ticks: 6,
      ...(equal && { domain: equal[1], nice: false }),
      ...(logarithmic === "both" && LOGARITHMIC),
    },
    marks: [
      Plot.frame({ stroke: "#999" }),
      ...curves.flatMap((curve) => marksOf(curve, logarithmic === "both")),
    ],
  });
  const notes = [
    curves.some(({ error }) => error) &&
      "Error bars are one standard error; some are smaller than their points.",
    curves.some(({ x }) => x.length > MOST_POINTS) && "The points are thinned.",
  ];
  return figure(
    title,
    picture,
    legend(curves.map((curve) => ({ ...curve, colour: paletteColour(curve.colour) }))),
    notes.filter(Boolean).join(" "),
  );
}

/** A bitmap between labelled axes, with square pixels. */
export function framedBitmap(
  title: string,
  bitmap: Bitmap,
  axes: Record<"x" | "y", { label: string; domain: number[] }>,
  crisp = false,
): Html {
  const zoom = Math.min(538 / bitmap.width, 420 / bitmap.height);
  const [width, height] = [zoom * bitmap.width, zoom * bitmap.height];
  const image: Plot.RenderFunction = (_index, _scales, _values, { marginLeft, marginTop }, { document }) => {
    const element = document.createElementNS("http://www.w3.org/2000/svg", "image");
    const attributes = {
      x: marginLeft,
      y: marginTop,
      width,
      height,
      href: bitmap.dataUrl(),
      style: crisp ? "image-rendering: pixelated" : "",
    };
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
    return element;
  };
  // Without an empty margin, it shrinks less on a narrow screen.
  const outer = Math.max(520, width + MARGINS.marginLeft + MARGINS.marginRight);
  return draw(title, {
    width: outer,
    height: height + MARGINS.marginTop + MARGINS.marginBottom,
    marginRight: outer - width - MARGINS.marginLeft,
    x: {
      ...axes.x,
      type: "linear",
      labelAnchor: "center",
      labelArrow: "none",
      tickFormat: tick,
      ticks: Math.max(1, width / 100),
    },
    y: { ...axes.y, type: "linear", labelArrow: "none", tickFormat: tick, ticks: Math.max(1, height / 70) },
    marks: [image, Plot.frame({ stroke: "#999" })],
  });
}

function densityFigure(
  title: string,
  label: string,
  values: Heatmap["values"],
  { x, y, most }: NonNullable<Heatmap["density"]>,
): Html {
  const scale = new ColourScale(0, most, "sequential");
  const bitmap = new Bitmap(540, 330);
  for (let row = 0; row < bitmap.height; row++) {
    const line = values[Math.floor((row * values.length) / bitmap.height)];
    for (let column = 0; column < bitmap.width; column++)
      bitmap.paint(column, row, scale.at(line[Math.floor((column * line.length) / bitmap.width)]));
  }
  return figure(title, framedBitmap(title, bitmap, { x, y }, true), colourBar(label, scale));
}

export function heatmapFigure({ title, axisLabel: label, valueLabel, values, density }: Heatmap): Html {
  if (density) return densityFigure(title, valueLabel, values, density);
  const n = values.length;
  const largest = values.flat().reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const scale = new ColourScale(-largest, largest, "diverging");
  const bitmap = new Bitmap(n, n);
  values.forEach((row, i) => row.forEach((value, j) => bitmap.paint(j, i, scale.at(value))));
  const picture = framedBitmap(
    title,
    bitmap,
    { x: { label, domain: [-0.5, n - 0.5] }, y: { label, domain: [n - 0.5, -0.5] } },
    true,
  );
  return figure(title, picture, colourBar(valueLabel, scale));
}
