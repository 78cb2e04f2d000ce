import { boundingBox, type MeshPart } from "@fluctfem/mesh";
import { vec3 } from "gl-matrix";
import type { Container, Surface } from "../scene.js";
import { facetNodes, type FacetNodes } from "./facets.js";
import { Reach } from "./farthest.js";
import { Placed, surfaceGap } from "./placed.js";
import { SurfaceForm } from "./surface-form.js";
import { AXES, ORIGIN, range, vector, type Vector } from "./vectors.js";

/** A part of the container that solids must keep clear of. */
export interface Wall {
  /** What errors call it. */
  readonly label: string;
  /** The distance to the wall, negative beyond it. Writes the direction in which it grows. */
  distance(point: Vector, normal: Vector): number;
  /** At most 0 if the solid reaches the wall or lies beyond it. */
  gap(solid: Placed): number;
}

class FlatWall implements Wall {
  readonly label: string;

  constructor(
    private readonly axis: number,
    private readonly outward: number,
    private readonly level: number,
  ) {
    this.label = `the wall ${AXES[axis]}${outward < 0 ? "min" : "max"}`;
  }

  distance(point: Vector, normal: Vector): number {
    vec3.zero(normal)[this.axis] = -this.outward;
    return this.outward * (this.level - point[this.axis]);
  }

  gap(solid: Placed): number {
    return this.outward * (this.level - solid.extreme(this.axis, this.outward));
  }
}

class RoundWall implements Wall {
  readonly label = "the wall";

  constructor(
    private readonly reach: Reach,
    private readonly radius: number,
  ) {}

  distance(point: Vector, normal: Vector): number {
    const r = this.reach.toPoint(point, normal);
    vec3.scale(normal, normal, r && -1 / r);
    return this.radius - r;
  }

  gap(solid: Placed): number {
    return this.radius - this.reach.of(solid);
  }
}

const [wrapped, shifted, spare] = [vector(), vector(), vector()];

class SurfaceWall implements Wall {
  readonly label = "the wall";
  /** The walls and their periodic neighbours. */
  private readonly copies: readonly Placed[];

  constructor(
    private readonly form: SurfaceForm,
    private readonly enclosure: Enclosure,
  ) {
    this.copies = enclosure.shifts(() => [-1, 1]).map((position) => new Placed(form, { position }));
  }

  distance(point: Vector, normal: Vector): number {
    this.enclosure.wrap(point, wrapped);
    let distance = Infinity;
    for (let k = 0; k < this.copies.length; k++) {
      distance = this.form.nearest(this.copies[k].toLocal(wrapped, shifted), normal, distance);
    }
    if (!this.form.contains(wrapped)) distance = -distance;
    vec3.scale(normal, normal, distance && -1 / distance);
    return distance;
  }

  gap(solid: Placed): number {
    const { copies, form } = this;
    const { samples } = solid.form;
    let gap = Infinity;
    for (let k = 0; k < copies.length; k++) gap = surfaceGap(solid, copies[k], gap);
    for (let k = 0; gap > 0 && k < samples.length; k++) {
      if (!form.contains(this.enclosure.wrap(solid.toWorld(samples[k], wrapped), wrapped))) return 0;
    }
    for (let k = 0; gap > 0 && k < copies.length * form.samples.length; k++) {
      const sample = copies[k % copies.length].toWorld(form.samples[Math.floor(k / copies.length)], shifted);
      if (solid.distance(sample, spare) < 0) return 0;
    }
    return gap;
  }
}

function boundsOf(container: Container): { min: readonly number[]; max: readonly number[] } {
  if ("box" in container) return container.box;
  if ("surface" in container) return boundingBox(container.surface);
  const { centre, radius } = "ball" in container ? container.ball : container.cylinder;
  const half = (axis: number): number =>
    "cylinder" in container && axis === 2 ? container.cylinder.height / 2 : radius;
  return { min: centre.map((x, axis) => x - half(axis)), max: centre.map((x, axis) => x + half(axis)) };
}

function partsOf(container: Container, dimension: number): readonly MeshPart[] {
  if ("surface" in container) return container.surface.pieces;
  const sides = AXES.slice(0, dimension).flatMap((axis) => [`${axis}min`, `${axis}max`]);
  const names = "box" in container ? sides : "ball" in container ? ["wall"] : ["wall", "zmin", "zmax"];
  return names.map((name, k) => ({ name, tag: k + 1 }));
}

const wallForms = new WeakMap<Surface, Map<string, SurfaceForm>>();

/** A container's walls, extent and periods. */
export class Enclosure {
  readonly dimension: 2 | 3;
  readonly min: readonly number[];
  readonly max: readonly number[];
  readonly extents: readonly number[];
  /** For each axis its period, or 0. */
  readonly periods = vector();
  readonly periodicAxes: readonly number[];
  /** Points closer than this are one. */
  readonly tolerance: number;
  readonly walls: Wall[] = [];
  /** The container's own boundaries. */
  readonly parts: readonly MeshPart[];

  constructor(readonly container: Container) {
    const { min, max } = ({ min: this.min, max: this.max } = boundsOf(container));
    const axes = range((this.dimension = min.length as 2 | 3));
    this.extents = max.map((x, axis) => x - min[axis]);
    this.tolerance = 1e-10 * Math.max(...this.extents) + 1e-14 * Math.max(...[...min, ...max].map(Math.abs));
    this.periodicAxes = axes.filter((axis) => container.periodic?.includes(AXES[axis]));
    for (const axis of this.periodicAxes) this.periods[axis] = this.extents[axis];
    this.parts = partsOf(container, this.dimension);
    if ("surface" in container) this.addSurface(container.surface);
    else if (!("box" in container)) {
      const { centre, radius } = "ball" in container ? container.ball : container.cylinder;
      this.walls.push(new RoundWall(new Reach(vector(centre), "cylinder" in container), radius));
    }
    for (const axis of "box" in container ? axes : "cylinder" in container ? [2] : []) {
      if (!this.periods[axis])
        this.walls.push(new FlatWall(axis, -1, min[axis]), new FlatWall(axis, 1, max[axis]));
    }
  }

  /** The periodic face that a facet lies in, as 2 × axis, plus 1 for the upper one; or −1. */
  periodicFace(nodes: FacetNodes): number {
    for (const axis of this.periodicAxes) {
      const side = [this.min[axis], this.max[axis]].findIndex((level) =>
        nodes.every((node) => Math.abs(node[axis] - level) <= 1e-6 * this.periods[axis]),
      );
      if (side >= 0) return 2 * axis + side;
    }
    return -1;
  }

  /** The image of a point that is in the container's bounding box. */
  wrap(point: Vector, out: Vector): Vector {
    for (let i = 0; i < 3; i++) {
      const period = this.periods[i];
      out[i] = period ? point[i] - period * Math.floor((point[i] - this.min[i]) / period) : point[i];
    }
    return out;
  }

  /** Every shift by whole periods, between the least and the greatest count that `span` gives for each axis. */
  shifts(span: (axis: number) => readonly [number, number]): Vector[] {
    return this.periodicAxes.reduce(
      (shifts, axis) => {
        const [from, to] = span(axis);
        return shifts.flatMap((shift) =>
          range(to - from + 1).map((k) => shift.with(axis, (from + k) * this.periods[axis])),
        );
      },
      [ORIGIN],
    );
  }

  private addSurface(surface: Surface): void {
    const isWall = (nodes: FacetNodes): boolean => this.periodicFace(nodes) < 0;
    const forms = wallForms.get(surface) ?? new Map<string, SurfaceForm>();
    const key = this.periodicAxes.join();
    if (!forms.has(key) && !facetNodes(surface).some(isWall)) return;
    const form = forms.get(key) ?? new SurfaceForm(surface, isWall);
    wallForms.set(surface, forms.set(key, form));
    this.walls.push(new SurfaceWall(form, this));
  }
}
