import { InputError } from "@fluctfem/core";
import { periodsOf, type Axis, type Mesh } from "@fluctfem/mesh";
import { fitMesh, surfaceOf, type Container, type Scene, type Sizing, type Solid } from "@fluctfem/meshing";
import { under } from "./places.js";
import type { DomainSettings, MeshSettings } from "./schema/common.js";
import { obstacleSolid, placeOf } from "./schema/shapes.js";
import type { CaseHost } from "./simulation.js";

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

export function dimensionOf(container: Container): number {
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

/** Meshes a scene: built in for 2D, and by the host for 3D. */
export function meshScene(scene: Scene, settings: MeshSettings, host: CaseHost, hints: Sizing = {}): Mesh {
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
  return inScene(scene, (options) => mesher(scene, { ...hints, size, growth, maxSize }, options));
}
