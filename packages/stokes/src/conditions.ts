import { loadVector, type FunctionSpace, type IntegrationOptions } from "@fluctfem/assembly";
import { expectConditionsOn } from "@fluctfem/assembly/internal";
import { InputError } from "@fluctfem/core";
import { formatPoint, type Mesh } from "@fluctfem/mesh";

/** For each axis, a constant or a function of position and time. */
export type VectorField = readonly (number | ((x: Float64Array, time: number) => number))[];

/** A given velocity, or a given force for each area on the fluid. */
export type FlowBoundary = { readonly velocity: VectorField } | { readonly traction: VectorField };

/** A vector field with the key that it came from. */
export interface GivenField {
  readonly place: string;
  readonly boundary?: string;
  readonly field: VectorField;
}

export function componentAt(
  { place, field }: GivenField,
  axis: number,
  x: Float64Array,
  time: number,
): number {
  const given = field[axis];
  const value = typeof given === "number" ? given : given(x, time);
  if (Number.isFinite(value)) return value;
  throw new InputError(`the value is ${value} at ${formatPoint(x)}${time ? ` and t = ${time}` : ""}`, {
    place: `${place}.${axis}`,
    remedy: "Make it finite everywhere.",
  });
}

function checked(given: GivenField, { dimension }: Mesh): GivenField {
  if (given.field.length === dimension) return given;
  throw new InputError(`the mesh is ${dimension}D, but there are ${given.field.length} components`, {
    place: given.place,
    remedy: "Give one for each axis.",
  });
}

const isZero = ({ field }: GivenField): boolean => field.every((component) => component === 0);

/** The conditions of a flow. An outer facet that is not periodic and has none is a wall without slip. */
export class FlowConditions {
  /** For each unknown of the space, whether its velocity is prescribed. */
  readonly fixed: Uint8Array;
  /** The outer sides that fluid can pass freely. */
  readonly openSides: readonly number[];
  /** The boundaries whose velocity is not zero. */
  readonly moving: (GivenField & { readonly boundary: string; readonly unknowns: Int32Array })[] = [];
  /** The body force and the tractions that are not zero. */
  readonly loads: readonly GivenField[];
  private readonly still: Uint8Array;

  constructor(
    space: FunctionSpace,
    boundaries: Readonly<Record<string, FlowBoundary>>,
    bodyForce?: VectorField,
  ) {
    const { mesh } = space;
    const loads = bodyForce ? [checked({ place: "bodyForce", field: bodyForce }, mesh)] : [];
    const { images, sources } = mesh.periodicFacets;
    const joined = new Set([...mesh.sidesOf(images), ...mesh.sidesOf(sources)]);
    const walls = new Set(mesh.exteriorSides.filter((side) => !joined.has(side)));
    const outer = new Set(walls);
    const owners = new Map<number, string>();
    const [open, still]: number[][] = [[], []];
    expectConditionsOn(mesh, Object.keys(boundaries));
    for (const [boundary, condition] of Object.entries(boundaries)) {
      const place = `boundaries.${boundary}`;
      if ("velocity" in condition === "traction" in condition)
        throw new InputError("expected either velocity or traction", { place, remedy: "Give exactly one." });
      const sides = mesh.sidesOf(mesh.boundary(boundary).facets);
      for (const side of sides) {
        const other = owners.get(side) ?? boundary;
        if (other !== boundary) {
          throw new InputError(`this boundary shares facets with "${other}"`, {
            place,
            remedy: "Give each facet one condition.",
          });
        }
        owners.set(side, boundary);
        walls.delete(side);
      }
      if ("traction" in condition) {
        loads.push(checked({ place: `${place}.traction`, boundary, field: condition.traction }, mesh));
        for (const side of sides) if (outer.has(side)) open.push(side);
        continue;
      }
      const given = checked({ place: `${place}.velocity`, field: condition.velocity }, mesh);
      if (isZero(given)) for (const side of sides) still.push(side);
      else this.moving.push({ ...given, boundary, unknowns: space.boundaryUnknowns(boundary) });
    }
    this.openSides = open;
    this.loads = loads.filter((load) => !isZero(load));
    this.still = new Uint8Array(space.size);
    for (const unknown of space.sideUnknowns([...walls, ...still])) this.still[unknown] = 1;
    this.fixed = this.still.slice();
    for (const { unknowns } of this.moving) for (const unknown of unknowns) this.fixed[unknown] = 1;
  }

  /** The prescribed velocities. Where two boundaries meet the slower holds, so that nothing leaks through a wall. */
  velocity(space: FunctionSpace, time: number): Float64Array {
    const { dimension } = space.mesh;
    const out = new Float64Array(space.size * dimension);
    const slowest = Float64Array.from(this.still, (still) => (still ? 0 : Infinity));
    for (const given of this.moving) {
      const free = given.unknowns.filter((unknown) => !this.still[unknown]);
      const components = given.field.map((_, a) =>
        space.interpolate((x) => componentAt(given, a, x, time), free),
      );
      free.forEach((unknown, k) => {
        const speed = Math.hypot(...components.map((values) => values[k]));
        if (speed >= slowest[unknown]) return;
        slowest[unknown] = speed;
        components.forEach((values, a) => (out[unknown * dimension + a] = values[k]));
      });
    }
    return out;
  }

  /** The nodal forces of the body force and the tractions. */
  force(space: FunctionSpace, time: number): Float64Array {
    const { dimension } = space.mesh;
    const out = new Float64Array(space.size * dimension);
    for (const given of this.loads) {
      const options: IntegrationOptions = { boundary: given.boundary };
      given.field.forEach((component, a) => {
        if (component === 0) return;
        const at = (x: Float64Array): number => componentAt(given, a, x, time);
        const load = loadVector(
          space,
          typeof component === "number" ? at(new Float64Array(dimension)) : at,
          options,
        );
        for (let i = 0; i < load.length; i++) out[i * dimension + a] += load[i];
      });
    }
    return out;
  }
}
