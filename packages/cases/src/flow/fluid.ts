import { FunctionSpace, valuesAtNodes } from "@fluctfem/assembly";
import { InputError, type ElementPair } from "@fluctfem/core";
import { lagrange } from "@fluctfem/elements";
import { boundingBox, periodsOf, type Mesh } from "@fluctfem/mesh";
import type { PointFields } from "@fluctfem/mesh-io";
import type { Sizing } from "@fluctfem/meshing";
import { Stokes, type Flow, type FlowBoundary, type StokesOptions, type VectorField } from "@fluctfem/stokes";
import { inSpaceAndTime } from "../expression/coefficients.js";
import type { MeshSize } from "../limits.js";
import { under } from "../places.js";
import type { DomainSettings } from "../schema/common.js";
import type { Frame } from "../simulation.js";
import type { Particles } from "./measure.js";
import type { FluidSettings } from "./schema.js";
import type { RunShape } from "./trajectories.js";

export interface Fluid {
  readonly options: StokesOptions & { readonly pair: ElementPair };
  /** Whether a boundary or a body force moves the fluid, and whether all of them ignore time. */
  readonly driven: boolean;
  readonly steady: boolean;
}

/** Parses the fluid's expressions, which is quick, so that typing slips are met before any meshing. */
export function fluidOf(settings: FluidSettings, pair: ElementPair): Fluid {
  const { dimension } = pair.velocity;
  let [driven, steady] = [false, true];
  const field = (sources: readonly (string | number)[], place: string): VectorField => {
    if (sources.length !== dimension) {
      throw new InputError(`the domain is ${dimension}D, but there are ${sources.length} components`, {
        place,
        remedy: "Give one for each axis.",
      });
    }
    return sources.map((source, axis) => {
      const parsed = under(`${place}.${axis}`, () => inSpaceAndTime(source, dimension));
      driven ||= parsed.at !== 0;
      steady &&= parsed.steady;
      return parsed.at;
    });
  };
  const boundaries = Object.entries(settings.boundaries).map(
    ([name, { velocity, traction = [] }]): [string, FlowBoundary] => [
      name,
      velocity
        ? { velocity: field(velocity, `boundaries.${name}.velocity`) }
        : { traction: field(traction, `boundaries.${name}.traction`) },
    ],
  );
  const bodyForce = settings.bodyForce && field(settings.bodyForce, "bodyForce");
  const options = {
    viscosity: settings.viscosity,
    pair,
    boundaries: Object.fromEntries(boundaries),
    bodyForce,
  };
  return { options: { ...options, steady }, driven, steady };
}

/** The mesher's defaults suit Taylor–Hood. Other pairs need finer cells for the same error. */
export function sizingFor({ options: { pair }, driven }: Fluid): Sizing {
  const { order, dimension } = pair.velocity;
  const fineness =
    order === 1
      ? dimension === 2
        ? 5
        : 2.5
      : pair.pressure.continuity === "none" && dimension === 2
        ? 1.4
        : 1;
  return { fineness, drivenFlow: driven };
}

export function flowDimension({ box, ball }: DomainSettings, file: Mesh | undefined): 2 | 3 {
  const dimension = file?.dimension ?? (box?.min ?? ball?.centre)?.length ?? 3;
  if (dimension === 2 || dimension === 3) return dimension;
  throw new InputError(`a flow needs 2 or 3 dimensions, not ${dimension}`, {
    place: "domain",
    remedy: "Give that many coordinates.",
  });
}

export function buildStokes(mesh: Mesh, options: StokesOptions): Stokes {
  return under("", () => new Stokes(mesh, options), { pair: "element", mesh: "domain" });
}

/** The nodes of a Lagrange element that holds the curved cells and all of the velocity but its bubbles. */
export function shownNodes({ velocitySpace: { mesh, element } }: Stokes): FunctionSpace {
  const order = Math.min(3, Math.max(element.order, mesh.curvedEdges.ends.length > 0 ? 2 : 1));
  return new FunctionSpace(mesh, lagrange(mesh.dimension, order));
}

export function flowFields(stokes: Stokes, flow: Flow, nodes: FunctionSpace): PointFields {
  const { dimension } = nodes.mesh;
  const velocity = new Float64Array(nodes.nodeCount * dimension);
  for (let axis = 0; axis < dimension; axis++) {
    const component = new Float64Array(stokes.velocitySpace.size).map(
      (_, i) => flow.velocity[i * dimension + axis],
    );
    valuesAtNodes(stokes.velocitySpace, component, nodes).forEach(
      (value, i) => (velocity[i * dimension + axis] = value),
    );
  }
  return { velocity, pressure: valuesAtNodes(stokes.pressureSpace, flow.pressure, nodes) };
}

/** For a case with only the fluid: its one solve, and its frame. */
export function fluidFrame(
  stokes: Stokes,
): Record<"warmUp" | "frame", () => Pick<Frame, "nodes" | "fields">> {
  let flow: Flow | undefined;
  const frame = (): Pick<Frame, "nodes" | "fields"> => {
    const nodes = shownNodes(stokes);
    return { nodes, fields: flowFields(stokes, (flow ??= stokes.solve()), nodes) };
  };
  return { warmUp: frame, frame };
}

export function boxOf(mesh: Mesh): Particles["box"] {
  const { min, max } = boundingBox(mesh);
  const periods = periodsOf(mesh);
  return {
    min: [...min],
    max: [...max],
    periods: Array.from(min, (_, axis) =>
      Math.max(
        0,
        ...periods.map((period) => Math.abs(period[axis])).filter((x) => x > 1e-6 * (max[axis] - min[axis])),
      ),
    ),
  };
}

/** `output` with its defaults. */
export function outputOf({
  output,
  time,
}: Pick<RunShape, "output"> & { readonly time?: unknown }): RunShape["output"] {
  if (output.every && !time)
    throw new InputError("nothing moves without time", {
      place: "output.every",
      remedy: "Add time, or remove this key.",
    });
  if (output.fields && !output.every)
    throw new InputError("this needs an interval", { place: "output.fields", remedy: "Add output.every." });
  return output.every ? { ...output, fields: output.fields ?? true } : output;
}

const PROGRAM = 150e6;

// The automatic solver takes no larger factor.
const AUTO_FACTOR = 2.5 * 2 ** 30;
/** How many cells share a vertex, an edge, a face and an interior, in 2D and in 3D. */
const SHARED_BY = [
  [6, 2, 1],
  [22, 4.8, 2, 1],
];

export function nodesPerCell(nodes: ElementPair["velocity"]["nodes"], dimension: number): number {
  return nodes.reduce((sum, { entity }) => sum + 1 / SHARED_BY[dimension - 2][entity.length - 1], 0);
}

/** The peak memory of a flow in bytes, to about a third: for this many columns, and a factor if it is stepped. */
export function flowMemory(
  { dimension, cellCount }: MeshSize,
  { velocity }: ElementPair,
  columns: number,
  stepped: boolean,
): number {
  const kept = velocity.nodes.filter(({ entity }) => entity.length <= dimension);
  const [unknowns, solved] = [velocity.nodes, kept].map(
    (nodes) => cellCount * dimension * nodesPerCell(nodes, dimension),
  );
  const blocks = 0.45 * cellCount * kept.length ** 2;
  const factor = dimension === 2 ? 60 * solved * Math.log2(solved) : 75 * solved ** 1.35;
  return (
    PROGRAM +
    blocks * (22 * dimension ** 2 + 24) +
    unknowns * (300 + 100 * columns) +
    (stepped || dimension === 2 ? Math.min(factor, AUTO_FACTOR) : 0)
  );
}
