import { formatNumber } from "@fluctfem/core";
import { PointLocator, boundingBox, type Mesh } from "@fluctfem/mesh";
import { ColourScale, type Rgb } from "./colours.js";
import { markup, type Html } from "./html.js";
import { MeshCanvas, type Extent } from "./mesh-canvas.js";
import { colourBar, figure, framedBitmap } from "./plots.js";
import { sectionOf, type Section } from "./section.js";
import { labelled, type Units } from "./units.js";

/** The box around the bodies or particles, and the first one's centre. */
export interface Focus {
  readonly min: readonly number[];
  readonly max: readonly number[];
  readonly centre: readonly number[];
  /** How much to show around the box. */
  readonly margin: number;
  /** Particles, which the mesh does not show. */
  readonly circles?: { readonly points: readonly (readonly number[])[]; readonly radius: number };
}

const ARROW_SPACING = 38;
const PLAIN: Rgb = [226, 230, 234];

/** Across the axis along which the fluid moves least, and of those that tie, the one in which the domain is widest. */
function cuttingAxis(mesh: Mesh, velocity: Float64Array): number {
  const squares = [0, 0, 0];
  velocity.forEach((value, k) => (squares[k % 3] += value * value));
  const { min, max } = boundingBox(mesh);
  const main = squares.indexOf(Math.max(...squares));
  const [a, b] = [2, 1, 0].filter((axis) => axis !== main);
  if (Math.max(squares[a], squares[b]) > 0.3 * squares[main]) return squares[a] < squares[b] ? a : b;
  return max[a] - min[a] >= 0.99 * (max[b] - min[b]) ? a : b;
}

/** The focus with a margin, within the mesh. */
export function windowOn(mesh: Mesh, focus: Focus, axes: readonly number[]): Extent {
  const whole = boundingBox(mesh);
  const { margin } = focus;
  const [x, y] = axes.map((axis, k): [number, number] => [
    Math.max(whole.min[k], focus.min[axis] - margin),
    Math.min(whole.max[k], focus.max[axis] + margin),
  ]);
  return { x, y };
}

function drawArrows(
  canvas: MeshCanvas,
  mesh: Mesh,
  velocityAt: (vertex: number) => number[],
  fastest: number,
): void {
  const { bitmap, extent } = canvas;
  const locator = new PointLocator(mesh);
  const pixel = (extent.x[1] - extent.x[0]) / bitmap.width;
  const spacing = Math.min(ARROW_SPACING, bitmap.height / 5);
  for (let row = spacing / 2; row < bitmap.height; row += spacing) {
    for (let column = spacing / 2; column < bitmap.width; column += spacing) {
      const found = locator.locate([extent.x[0] + column * pixel, extent.y[1] - row * pixel]);
      if (!found) continue;
      const [p, q, r] = [0, 1, 2].map((corner) => velocityAt(mesh.cells[3 * found.cell + corner]));
      const [s, t] = found.reference;
      const [u, v] = p.map((value, axis) => value + s * (q[axis] - value) + t * (r[axis] - value));
      const speed = Math.hypot(u, v);
      if (!(speed > 1e-3 * fastest)) continue;
      const [dx, dy] = [u, -v].map((value) => (value / speed) * 0.42 * spacing * (speed / fastest) ** 0.2);
      const tip = [column + dx, row + dy];
      canvas.line([column - dx, row - dy], tip, [255, 255, 255]);
      for (const side of [-0.35, 0.35])
        canvas.line(tip, [tip[0] - 0.7 * dx + side * dy, tip[1] - 0.7 * dy - side * dx], [255, 255, 255]);
    }
  }
}

/** The particles' outlines, projected on the picture. */
export function drawCircles(
  canvas: MeshCanvas,
  { points, radius }: NonNullable<Focus["circles"]>,
  axes: readonly number[],
): void {
  const { extent, bitmap } = canvas;
  const scale = bitmap.width / (extent.x[1] - extent.x[0]);
  for (const point of points) {
    const at = (k: number): number[] => [
      scale * (point[axes[0]] + radius * Math.cos((k * Math.PI) / 24) - extent.x[0]),
      scale * (extent.y[1] - point[axes[1]] - radius * Math.sin((k * Math.PI) / 24)),
    ];
    for (let k = 0; k < 48; k++) canvas.line(at(k), at(k + 1), [213, 94, 0]);
  }
}

/** The mesh, the speed and the pressure around the focus: in the plane, or on a plane through its centre. */
export function flowPictures(whole: Section, focus: Focus | undefined, note: string, units: Units): Html[] {
  const { dimension } = whole.mesh;
  const normal = dimension === 3 ? cuttingAxis(whole.mesh, whole.fields.velocity) : 2;
  const box = boundingBox(whole.mesh);
  const unit = 10 ** Math.floor(Math.log10(focus?.margin ?? box.max[normal] - box.min[normal]) - 2);
  const level = unit * Math.round((focus?.centre[normal] ?? (box.min[normal] + box.max[normal]) / 2) / unit);
  const section = dimension === 3 ? sectionOf(whole, normal, level) : whole;
  if (!section) return [];
  const { mesh, fields } = section;
  const axes = [0, 1, 2].toSpliced(normal, 1);
  const window = focus && windowOn(mesh, focus, axes);
  const plane = dimension === 3 ? `On the plane ${"xyz"[normal]} = ${formatNumber(level)}. ` : "";
  const width = fields.velocity.length / mesh.vertexCount;
  const velocityOf = (vertex: number): Float64Array =>
    fields.velocity.subarray(vertex * width, (vertex + 1) * width);
  const speeds = new Float64Array(mesh.vertexCount).map((_, vertex) => Math.hypot(...velocityOf(vertex)));
  const inView = (_: number, vertex: number): boolean =>
    !window ||
    [window.x, window.y].every(
      ([low, high], k) => mesh.vertex(vertex)[k] >= low && mesh.vertex(vertex)[k] <= high,
    );

  const paint = (values?: Float64Array, scale?: ColourScale): MeshCanvas => {
    const canvas = new MeshCanvas(mesh, window);
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      const [u, v, w] = [0, 1, 2].map((corner) => values?.[mesh.cells[3 * cell + corner]] ?? 0);
      canvas.triangle(
        cell,
        [0, 1, 2],
        (a, b, c) => scale?.at(a * u + b * v + c * w) ?? PLAIN,
        scale ? 0 : 0.55,
      );
    }
    if (focus?.circles) drawCircles(canvas, focus.circles, axes);
    return canvas;
  };
  const show = (title: string, { bitmap, extent }: MeshCanvas, key: Html, caption: string): Html => {
    const [x, y] = [extent.x, extent.y].map((domain, k) => ({
      label: labelled("xyz"[axes[k]], { length: 1 }, units),
      domain,
    }));
    return figure(title, framedBitmap(title, bitmap, { x, y }), key, plane + caption);
  };
  const seen = (values: Float64Array): Float64Array => values.filter(inView).sort();
  const speedScale = new ColourScale(0, seen(speeds).at(-1) ?? 0, "sequential");
  const flow = paint(speeds, speedScale);
  drawArrows(flow, mesh, (vertex) => axes.map((axis) => velocityOf(vertex)[axis]), speedScale.high);
  // The pressure is singular at corners, so its extremes would take all the colours.
  const pressures = seen(fields.pressure);
  const [low, high] = [0.005, 0.995].map((share) => pressures[Math.floor(share * pressures.length)] ?? 0);
  const pressureScale = new ColourScale(low, high, "diverging");
  return [
    ...(focus || dimension === 3
      ? [show(focus ? "The mesh, closer" : "The mesh inside", paint(), markup``, "")]
      : []),
    show("The flow", flow, colourBar(labelled("speed", { length: 1, time: -1 }, units), speedScale), note),
    show("The pressure", paint(fields.pressure, pressureScale), colourBar("pressure", pressureScale), note),
  ];
}
