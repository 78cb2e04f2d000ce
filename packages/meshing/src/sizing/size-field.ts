import { vec3 } from "gl-matrix";
import type { Member } from "../arrangement.js";
import type { Wall } from "../geometry/enclosure.js";
import type { FacetNodes } from "../geometry/facets.js";
import { solidGap } from "../geometry/placed.js";
import { vector, type Vector } from "../geometry/vectors.js";
import { ownRadius, surfaceOfShape, type Image, type Layout } from "../layout.js";
import type { Sizing, Surface } from "../scene.js";
import { DEFAULTS, type Defaults } from "./defaults.js";
import { cornerZones, slotZones } from "./outline-zones.js";
import { edgeZones, ellipsoidZones, facetZones } from "./shape-zones.js";
import { Zones, type Zone } from "./zones.js";

/** Something that cells are graded from, and that may be one side of a gap. */
interface Source {
  readonly wall: Wall | undefined;
  readonly image: Image | undefined;
  /** The middle of a ball around the image. */
  readonly centre: Vector;
  readonly size: number;
  readonly growth: number;
  /** At the point last asked about. */
  distance: number;
  readonly normal: Vector;
}

/** The wanted size of cells at each point. */
export class SizeField {
  readonly maxSize: number;
  /** How far inside a solid, or beyond a wall, the point last asked about was. Negative in the fluid. */
  depth = 0;
  private readonly defaults: Defaults;
  private readonly fineness: number;
  private readonly inGap: number;
  private readonly sources: Source[] = [];
  private readonly close: Int32Array;
  private readonly gaps = new Map<number, number>();
  private readonly ofShapes: Zones;
  private readonly ofUser: Zones;

  constructor(
    private readonly layout: Layout,
    private readonly sizing: Sizing,
  ) {
    const { enclosure, images, arrangement } = layout;
    const { container, dimension, extents, periods, walls, tolerance } = enclosure;
    const defaults = (this.defaults = DEFAULTS[dimension]);
    const { size, fineness = 1, near = [] } = sizing;
    this.fineness = fineness;
    this.inGap = defaults.inGap / Math.max(1, fineness);
    const usual = defaults.growth / fineness;
    const growth = sizing.growth ?? (size === undefined ? usual : 0);
    const width = Math.min(...extents);
    const uniform = size !== undefined && (growth === 0 || images.length === 0);
    const widest = sizing.drivenFlow
      ? (defaults.inFlow * width) / fineness
      : size === undefined
        ? (defaults.inStillFluid * width) / fineness
        : width;
    this.maxSize = Math.min(
      uniform ? Math.min(size, sizing.maxSize ?? size) : (sizing.maxSize ?? Math.max(widest, size ?? 0)),
      ...periods.filter(Boolean).map((period) => period / 3),
    );

    const round =
      "ball" in container ? container.ball : "cylinder" in container ? container.cylinder : undefined;
    const turn = Math.min(defaults.mostTurn, size === undefined ? defaults.atWall / fineness : Infinity);
    walls.forEach((wall, k) =>
      this.add(wall, undefined, round && k === 0 ? turn * round.radius : Infinity, usual),
    );
    const ofMembers = new Map(arrangement.members.map((member) => [member, this.zonesOf(member)]));
    const normal = vector();
    const zones = images.flatMap((image) => {
      const { member, placed } = image;
      this.add(undefined, image, this.sizeAt(member), growth);
      const others = member.isObstacle
        ? images.filter(
            (other) =>
              other !== image &&
              other.member.isObstacle &&
              solidGap(placed, other.placed, Infinity) <= tolerance,
          )
        : [];
      // The rim of a post that ends on a wall is no corner.
      const covers = [...(member.isObstacle ? walls : []), ...others.map((other) => other.placed)];
      return (ofMembers.get(member) ?? [])
        .map((zone) => ({ ...zone, centre: placed.toWorld(zone.centre) }))
        .filter(({ centre, radius }) =>
          covers.every((cover) => cover.distance(centre, normal) + radius > tolerance),
        );
    });
    const everyPeriod = (some: readonly Zone[]): Zone[] =>
      enclosure
        .shifts(() => [-1, 1])
        .flatMap((shift) =>
          some.map((zone) => ({
            ...zone,
            centre: enclosure.wrap(zone.centre, vector()).map((x, i) => x + shift[i]),
          })),
        );
    const ofWalls = "surface" in container ? this.surfaceZones(container.surface, true, width / 2) : [];
    this.ofShapes = new Zones([...zones, ...everyPeriod(ofWalls)], Math.min(usual, defaults.growth));
    this.ofUser = new Zones(
      everyPeriod(near.map(({ position, radius, size }) => ({ centre: vector(position), radius, size }))),
      Math.min(1, growth || usual),
    );
    this.close = new Int32Array(this.sources.length);
  }

  at(point: Vector): number {
    const { sources, close, inGap } = this;
    let size = this.maxSize;
    let count = 0;
    this.depth = -Infinity;
    for (let k = 0; k < sources.length; k++) {
      const source = sources[k];
      const { image, wall, normal, growth } = source;
      if (image) {
        const least = vec3.dist(point, source.centre) - image.placed.radius;
        if (inGap * least >= size && source.size + growth * least >= size) continue;
      }
      const distance = (source.distance = ((image?.placed ?? wall) as Wall).distance(point, normal));
      // Sizes go on falling inside a solid, so that they interpolate well across its surface.
      size = Math.min(size, Math.max(source.size + growth * distance, source.size / 2));
      this.depth = Math.max(this.depth, -distance);
      if (inGap * distance < size) close[count++] = k;
    }
    for (let i = 1; i < count; i++) {
      const first = sources[close[i]];
      if (!first.image) continue;
      for (let j = 0; j < i; j++) {
        const second = sources[close[j]];
        // The rule relaxes where the two sides cease to face each other.
        const rate = inGap * (1 + (1 + vec3.dot(first.normal, second.normal)) ** 2);
        const width = first.distance + second.distance;
        if (rate * width >= size) continue;
        const gap = this.gapBetween(close[i], close[j]);
        if (gap > this.layout.enclosure.tolerance) size = Math.min(size, rate * Math.max(width, gap));
      }
    }
    return this.ofUser.at(point, this.ofShapes.at(point, size));
  }

  private add(wall: Wall | undefined, image: Image | undefined, size: number, growth: number): void {
    const centre = image?.placed.toWorld(image.placed.form.tree.centre) ?? vector();
    this.sources.push({ wall, image, centre, size, growth, distance: 0, normal: vector() });
  }

  private gapBetween(i: number, j: number): number {
    const key = i * this.sources.length + j;
    let gap = this.gaps.get(key);
    if (gap === undefined) {
      const { placed } = this.sources[i].image as Image;
      const { wall, image } = this.sources[j];
      gap = image ? solidGap(placed, image.placed, Infinity) : (wall as Wall).gap(placed);
      this.gaps.set(key, gap);
    }
    return gap;
  }

  private sizeAt(member: Member): number {
    const { defaults, sizing, fineness } = this;
    const radius = ownRadius(member);
    const round = "ball" in member.shape || "cylinder" in member.shape;
    return Math.min(
      sizing.size ?? (defaults.atSolid * radius) / fineness,
      round ? defaults.mostTurn * radius : Infinity,
    );
  }

  /** In the solid's own frame. */
  private zonesOf(member: Member): Zone[] {
    const { defaults, sizing, fineness } = this;
    const { shape } = member;
    const radius = ownRadius(member);
    if ("ellipsoid" in shape) {
      const usual = (own: number): number =>
        sizing.size === undefined ? (defaults.atSolid * Math.sqrt(own * radius)) / fineness : Infinity;
      return ellipsoidZones(
        shape.ellipsoid.semiAxes,
        (own) => Math.min(defaults.mostTurn * own, usual(own)),
        this.sizeAt(member),
      );
    }
    const surface = surfaceOfShape(shape);
    if (surface) return this.surfaceZones(surface, false, radius);
    return sizing.size === undefined ? edgeZones(shape, (defaults.atCorner * radius) / fineness) : [];
  }

  private surfaceZones(surface: Surface, isContainer: boolean, radius: number): Zone[] {
    const { defaults, sizing, fineness, inGap } = this;
    const zones = facetZones(surface, defaults.mostTurn);
    if (surface.dimension === 3) return zones;
    // The sharper the corner, the stronger the singularity in the stress.
    const sizeFor = (angle: number): number =>
      (defaults.atSolid *
        radius *
        (defaults.atCorner / defaults.atSolid) ** Math.min(1.2, Math.sqrt(angle / (Math.PI / 2)))) /
      fineness;
    const isWall = (nodes: FacetNodes): boolean =>
      !isContainer || this.layout.enclosure.periodicFace(nodes) < 0;
    return zones.concat(
      sizing.size === undefined ? cornerZones(surface, isContainer, sizeFor) : [],
      slotZones(surface, isContainer, inGap, radius, isWall),
    );
  }
}
