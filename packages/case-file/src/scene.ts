import { InputError, under } from "@fluctfem/core";
import { periodsOf, type Axis, type Mesh } from "@fluctfem/mesh";
import { fitMesh, surfaceOf, type Container, type Scene, type Sizing, type Solid } from "@fluctfem/meshing";
import type { Resources } from "./host.js";
import type { DomainSettings, MeshSettings } from "./keys.js";
import type { Budget } from "./limits.js";
import { obstacleSolid, placeOf } from "./shapes.js";

/** Of a cell of unit size, in 2D and in 3D. */
export const CELL_VOLUME = [0.433, 0.23];
const LEAST_CELLS = 20;

/** The domain with its centre filled in: the origin, in as many dimensions as any of these points has, or else 3. */
export function withCentre(
  domain: DomainSettings,
  points: readonly (readonly number[] | undefined)[] = [],
): DomainSettings {
  const { ball, cylinder, obstacles } = domain;
  const hints = obstacles.flatMap((o) => [
    o.position,
    placeOf(o),
    o.ellipsoid?.semiAxes,
    o.polygon?.vertices[0],
  ]);
  const origin = ([...points, ...hints].find(Boolean) ?? [0, 0, 0]).map(() => 0);
  if (ball) return { ...domain, ball: { centre: ball.centre ?? origin, radius: ball.radius } };
  return cylinder ? { ...domain, cylinder: { ...cylinder, centre: cylinder.centre ?? [0, 0, 0] } } : domain;
}

function periodicAxes(mesh: Mesh): Axis[] {
  return periodsOf(mesh).map((period) => {
    const axis = period.findIndex((x) => Math.abs(x) > (1 - 1e-9) * Math.hypot(...period));
    if (axis >= 0) return (["x", "y", "z"] as const)[axis];
    throw new InputError("a mesh can be made again only if its periods lie along the axes", {
      remedy: "Use a rectangular periodic cell.",
    });
  });
}

/** The outside of a mesh from a file, apart from these boundaries. */
export function containerOfMesh(mesh: Mesh, except: readonly (string | number)[] = []): Container {
  return under("domain.file", () => ({ surface: surfaceOf(mesh, { except }), periodic: periodicAxes(mesh) }));
}

export function containerOf({ box, ball, cylinder, periodic }: DomainSettings): Container {
  const centre = (ball ?? cylinder)?.centre ?? [];
  if (cylinder) return { cylinder: { ...cylinder, centre }, periodic };
  return box ? { box, periodic } : { ball: { centre, radius: ball?.radius ?? NaN }, periodic };
}

function dimensionOf(container: Container): number {
  if ("surface" in container) return container.surface.dimension;
  return "box" in container
    ? container.box.min.length
    : "ball" in container
      ? container.ball.centre.length
      : 3;
}

/** The bodies, and after them the domain's obstacles. */
export function sceneOf(
  container: Container,
  { obstacles }: DomainSettings,
  bodies: readonly Solid[] = [],
): Scene {
  const dimension = dimensionOf(container);
  if (dimension === 1)
    throw new InputError("bodies and obstacles need 2 or 3 dimensions", {
      place: "domain",
      remedy: "Add an axis.",
    });
  return {
    container,
    solids: [...bodies, ...obstacles.map((given, k) => obstacleSolid(given, k, dimension))],
  };
}

/** Runs `work` with the solids named by their keys. */
export function inScene<Result>(
  { solids }: Scene,
  work: (options: { nameSolid(index: number): string }) => Result,
): Result {
  const bodies = solids.filter(({ cutsWalls }) => !cutsWalls).length;
  const nameSolid = (index: number): string =>
    index < bodies ? `bodies.${index}` : `domain.obstacles.${index - bodies}`;
  return under("", () => work({ nameSolid }), { "": "mesh", container: "domain" });
}

/** About the fewest cells that the sizes allow, for solids that leave half of the container free. */
function fewestCells({ container }: Scene, { size, growth, maxSize = Infinity }: MeshSettings): number {
  const dimension = dimensionOf(container);
  const largest = Math.min(maxSize, growth ? Infinity : (size ?? Infinity));
  const volume =
    "box" in container
      ? container.box.max.reduce((product, x, axis) => product * (x - container.box.min[axis]), 1)
      : "ball" in container
        ? (dimension + 1) * container.ball.radius ** dimension
        : "cylinder" in container
          ? 3 * container.cylinder.radius ** 2 * container.cylinder.height
          : 0;
  return Math.max(LEAST_CELLS, volume / 2 / (CELL_VOLUME[dimension - 2] * largest ** dimension) || 0);
}

/** Meshes a scene: built in for 2D, and by the host for 3D. */
export function meshScene(
  scene: Scene,
  settings: MeshSettings,
  host: Resources,
  hints: Sizing = {},
  budget?: Budget,
): Mesh {
  const { cells, size, growth, maxSize } = settings;
  if (cells) {
    throw new InputError("a mesh around bodies or obstacles cannot be cut by counts", {
      place: "mesh.cells",
      remedy: "Give mesh.size, or leave the sizes to their defaults.",
    });
  }
  const mesher = dimensionOf(scene.container) === 2 ? fitMesh : host.fitMesh;
  if (!mesher) {
    throw new InputError("bodies and obstacles in 3D need the Gmsh program, which cannot be run here", {
      place: "domain",
      remedy: "Use the command line, or give a mesh file.",
    });
  }
  const dimension = dimensionOf(scene.container) as 2 | 3;
  budget?.({
    dimension,
    cellCount: fewestCells(scene, settings) * 2 ** (dimension * Math.min(settings.refine, 30)),
  });
  return inScene(scene, (options) => mesher(scene, { ...hints, size, growth, maxSize }, options));
}
