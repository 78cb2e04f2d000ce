import {
  budgetOf,
  containerOf,
  containerOfMesh,
  finishDomain,
  generateDomain,
  inScene,
  meshScene,
  readDomain,
  sceneOf,
  type Resources,
} from "@fluctfem/case-file";
import { flowDimension, flowMemory, sizingFor, type Fluid } from "@fluctfem/case-fluid";
import { InputError, formatNumber, indexOfName, type Configuration } from "@fluctfem/core";
import { BodyGaps, sceneAt } from "@fluctfem/coupling-rigid";
import { boundarySize, refine, type Mesh } from "@fluctfem/mesh";
import { GAP_FLOOR, type Scene, type Shape, type Sizing } from "@fluctfem/meshing";
import { boundaryNames, solidsOf, startOf } from "./bodies.js";
import type { RigidCase } from "./schema.js";
import { drawStart, isRandom } from "./starts.js";

// Narrower gaps, over a body's diameter, count as contact. In 3D a narrow gap takes many more cells.
const CONTACT = { 2: 1e-4, 3: 2e-3 };

/** About that of a ball around the shape. */
function radiusOf(shape: Shape): number {
  if ("ball" in shape) return shape.ball.radius;
  if ("ellipsoid" in shape) return Math.max(...shape.ellipsoid.semiAxes);
  const [flat, dimension] =
    "polygon" in shape
      ? [shape.polygon.vertices.flat(), 2]
      : "surface" in shape
        ? [[...shape.surface.vertices], shape.surface.dimension]
        : [[], 0];
  const spans = Array.from({ length: dimension }, (_, axis) =>
    flat.filter((_, k) => k % dimension === axis).sort((a, b) => a - b),
  );
  return Math.hypot(...spans.map((sorted) => sorted[sorted.length - 1] - sorted[0])) / 2;
}

/** The container and the bodies in it: as shapes, as a mesh from a file, or as both. */
export class RigidGeometry {
  readonly dimension: 2 | 3;
  /** Each body's boundary. */
  readonly names: string[];
  readonly notices: readonly string[];
  private readonly file: Mesh | undefined;
  /** Where the case puts the bodies; one with a random place is in the middle of its range. */
  private readonly nominal: Configuration;
  private known: { readonly scene: Scene; readonly gaps: BodyGaps; readonly floor: number } | undefined;

  constructor(
    private readonly settings: RigidCase,
    private readonly host: Resources,
  ) {
    const { domain, bodies, boundaries } = settings;
    const read = readDomain(domain, host);
    const dimension = (this.dimension = flowDimension(domain, read?.mesh));
    this.file = read?.mesh;
    this.notices = read?.notices ?? [];
    this.names = boundaryNames(bodies, this.file);
    this.nominal = startOf(bodies, dimension);
    for (const key of Object.keys(boundaries)) {
      const inFile = this.file?.boundaries ?? [];
      const known = [...new Set([...this.names, ...inFile.map(({ name }) => name)])];
      const name = known[indexOfName(known, key)] ?? inFile.find(({ tag }) => String(tag) === key)?.name;
      const body = this.names.indexOf(name);
      if (body < 0) continue;
      throw new InputError(`this is the surface of bodies.${body}, which moves rigidly`, {
        place: `boundaries.${key}`,
        remedy: "Remove this condition.",
      });
    }
  }

  /** The shapes, their gaps, and the gap that counts as contact. A file's mesh that stays as it is needs none of it. */
  get shapes(): NonNullable<RigidGeometry["known"]> {
    if (this.known) return this.known;
    const { settings, file, names, nominal, dimension } = this;
    const inFile = names.filter((_, b) => settings.bodies[b].boundary !== undefined);
    const container = file ? containerOfMesh(file, inFile) : containerOf(settings.domain);
    const scene = sceneOf(container, settings.domain, solidsOf(settings.bodies, names, nominal, file));
    const gaps = inScene(scene, (options) => new BodyGaps(scene, options));
    const diameters = names.map((_, b) => 2 * radiusOf(scene.solids[b].shape));
    const least = 4 * GAP_FLOOR[dimension] * Math.max(...diameters);
    const floor = settings.time?.contactGap ?? Math.max(least, CONTACT[dimension] * Math.min(...diameters));
    if (floor < least) {
      throw new InputError(`a moving mesh cannot follow a gap below ${formatNumber(least, 2)}`, {
        place: "time.contactGap",
        remedy: "Make it wider.",
      });
    }
    return (this.known = { scene, gaps, floor });
  }

  start(replica: number): Configuration {
    const { bodies, seed } = this.settings;
    const { nominal } = this;
    return bodies.some(isRandom)
      ? drawStart(bodies, nominal, this.shapes, seed, replica)
      : structuredClone(nominal);
  }

  /** The file's own mesh, if it has every body where this start has it. */
  ownMesh(): Mesh | undefined {
    const { domain, bodies } = this.settings;
    const complete =
      domain.obstacles.length === 0 && bodies.every((body) => body.boundary !== undefined && !isRandom(body));
    return complete ? this.file : undefined;
  }

  firstMesh(start: Configuration, fluid: Fluid): Mesh {
    const { domain, bodies, mesh, time, solver } = this.settings;
    const columns = Math.max(1, bodies.length * (this.dimension === 2 ? 3 : 6));
    const budget = budgetOf(
      (size) => flowMemory(size, fluid.options.pair, columns, solver.method === "direct"),
      this.host,
    );
    const own = this.ownMesh();
    // With time, the sizes are for the meshes that follow the file's.
    if (own) return finishDomain(own, mesh, !time, budget);
    if (bodies.length + domain.obstacles.length === 0)
      return finishDomain(generateDomain(domain, mesh, budget, true), mesh, false, budget);
    const scene = sceneAt(this.shapes.scene, start);
    return finishDomain(meshScene(scene, mesh, this.host, sizingFor(fluid), budget), mesh, false, budget);
  }

  /** Makes the meshes that follow the first. After a file's, their cells at the bodies are by default as large as its. */
  mesher(hints: Sizing): (scene: Scene) => Mesh {
    const { dimension, names, host } = this;
    const own = this.ownMesh();
    const edges = names.map((name) => {
      const share = own ? boundarySize(own, name) / (own.boundary(name).facets.length / dimension) : Infinity;
      return dimension === 2 ? share : Math.sqrt(share / (Math.sqrt(3) / 4));
    });
    const { mesh } = this.settings;
    const sizes =
      own && mesh.size === undefined ? { size: Math.min(...edges), growth: mesh.growth ?? 0.3 } : {};
    return (scene) => refine(meshScene(scene, { ...mesh, ...sizes }, host, hints), mesh.refine);
  }
}
