import { formatNumber, type Summary, type View } from "@fluctfem/core";
import { boundingBox, type Mesh } from "@fluctfem/mesh";
import { ColourScale } from "./colours.js";
import { focusOf, scalarsOf } from "./field-pictures.js";
import { drawCircles, windowOn, type Focus } from "./flow-pictures.js";
import { markup, type Html } from "./html.js";
import { MeshCanvas, type Extent } from "./mesh-canvas.js";
import { paintField, showCanvas } from "./pictures.js";
import { chartFigure, colourBar, figure } from "./plots.js";
import { resultSection } from "./report.js";
import { presentResults, type Presenter } from "./results.js";
import { atVertices, sectionOf, type NodalFrame, type Section } from "./section.js";
import { FIGURE_STYLE } from "./style.js";
import { labelled, type Units } from "./units.js";

// About a pixel of the bitmap for one of the page.
const ZOOM = 0.56;
// The share of the way to its values that a scale shrinks in one frame.
const SHRINKING = 0.15;

/** A run under way, as pieces of HTML that hold no scripts. It keeps its scales steady from frame to frame. */
export class LiveView {
  /** The CSS for those pieces. */
  static readonly style: string = FIGURE_STYLE;
  private readonly ranges = new Map<string, number[]>();
  private window: Extent | undefined;

  constructor(
    private readonly view: View,
    private readonly units: Units = {},
    private readonly present?: Presenter,
  ) {}

  /** The scalar fields, and the mesh and the flow around any bodies or particles. */
  frame(frame: NodalFrame): string {
    const whole = atVertices(frame);
    const scalars = scalarsOf(whole, this.view).map(([label, values]) =>
      this.scalar(whole.mesh, label, values),
    );
    return markup`${scalars}${this.view.flow && this.flow(whole, frame.positions)}`.markup;
  }

  /** A section for each measure, as in the report but without its table. */
  results(summary: Summary): string {
    return markup`${[...presentResults(summary, this.present).values()].map((result) => resultSection(result, false))}`
      .markup;
  }

  /** It widens at once, and narrows slowly. */
  private rangeOf(name: string, values: Float64Array): number[] {
    const {
      min: [low],
      max: [high],
    } = boundingBox({ vertices: values, dimension: 1 });
    const [from, to] = this.ranges.get(name) ?? [low, high];
    const range = [
      Math.min(low, from + SHRINKING * (low - from)),
      Math.max(high, to + SHRINKING * (high - to)),
    ];
    this.ranges.set(name, range);
    return range;
  }

  private scalar(mesh: Mesh, name: string, values: Float64Array): Html {
    const title = `The ${name}`;
    const [low, high] = this.rangeOf(name, values);
    if (mesh.dimension === 1) {
      const curve = {
        label: "one replica",
        style: "line",
        colour: 1,
        x: [...mesh.vertices],
        y: [...values],
      } as const;
      const range = high - low > 1e-9 * Math.abs(high) ? [low, high] : [0, 2 * high || 1];
      return chartFigure({
        kind: "chart",
        title,
        xLabel: labelled("x", { length: 1 }, this.units),
        yLabel: name,
        range,
        curves: [curve],
      });
    }
    const [canvas, scale] = [canvasOn(mesh), new ColourScale(low, high, "sequential")];
    paintField(canvas, mesh, values, scale, 0.15);
    const caption = mesh.dimension === 3 ? "A quarter is cut away." : "";
    return figure(title, showCanvas(title, mesh, canvas, this.units), colourBar(name, scale), caption);
  }

  private flow(whole: Section, positions: Float64Array | undefined): Html {
    const { dimension } = whole.mesh;
    const centres =
      positions &&
      Array.from({ length: positions.length / dimension }, (_, b) => [
        ...positions.subarray(b * dimension, (b + 1) * dimension),
      ]);
    const focus = focusOf(whole.mesh, this.view, centres);
    const { min, max } = boundingBox(whole.mesh);
    const level = focus?.centre[2] ?? (min[2] + max[2]) / 2;
    const section = dimension === 3 ? sectionOf(whole, 2, level) : whole;
    if (!section) return markup``;
    const { mesh, fields } = section;
    const velocity = fields.unitVelocity ?? fields.velocity;
    const speeds = new Float64Array(mesh.vertexCount).map((_, vertex) =>
      Math.hypot(...velocity.subarray(vertex * dimension, (vertex + 1) * dimension)),
    );
    const scale = new ColourScale(0, this.rangeOf("speed", speeds)[1], "pale");
    const canvas = canvasOn(mesh, focus && this.follow(mesh, focus));
    paintField(canvas, mesh, speeds, scale, 0.4);
    if (focus?.circles) drawCircles(canvas, focus.circles, [0, 1]);
    const notes = [
      dimension === 3 && `On the plane z = ${formatNumber(level, 3)}.`,
      fields.unitVelocity
        ? "Nothing drives the fluid, so the colour is that of the first body moving along x at unit speed."
        : "The flow is shown without its thermal part.",
    ];
    const title = focus?.circles ? "The particles and the mesh" : "The mesh and the flow";
    return figure(
      title,
      showCanvas(title, mesh, canvas, this.units),
      colourBar("speed", scale),
      notes.filter(Boolean).join(" "),
    );
  }

  /** A window that stays put until the focus nears its edge, and then widens. One that tracked it would hide its motion. */
  private follow(mesh: Mesh, focus: Focus): Extent {
    const around = (share: number): Extent =>
      windowOn(mesh, { ...focus, margin: share * focus.margin }, [0, 1]);
    const [needed, roomy] = [around(0.3), around(1)];
    const whole = around(Infinity);
    const length = ([low, high]: number[]): number => high - low;
    // There is no point in cutting off a little.
    const mostly = length(roomy.x) > length(whole.x) / 2 && length(roomy.y) > length(whole.y) / 2;
    const held = this.window ?? (mostly ? whole : roomy);
    const [x, y] = (["x", "y"] as const).map((axis): [number, number] => [
      needed[axis][0] < held[axis][0] ? roomy[axis][0] : held[axis][0],
      needed[axis][1] > held[axis][1] ? roomy[axis][1] : held[axis][1],
    ]);
    return (this.window = { x, y });
  }
}

function canvasOn(mesh: Mesh, window?: Extent): MeshCanvas {
  const canvas = new MeshCanvas(mesh, window, ZOOM);
  canvas.bitmap.fleeting = true;
  return canvas;
}
