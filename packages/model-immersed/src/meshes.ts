import {
  CELL_VOLUME,
  admitting,
  budgetOf,
  containerOf,
  containerOfMesh,
  expectMemory,
  finishDomain,
  generateDomain,
  meshScene,
  sceneOf,
  type Budget,
  type Resources,
} from "@fluctfem/case-file";
import { flowMemory, nodesPerCell } from "@fluctfem/case-fluid";
import {
  InputError,
  formatNumber,
  under,
  type Configuration,
  type ElementPair,
  type ParticleKernel,
} from "@fluctfem/core";
import { AdaptiveMesh, type KernelCoupling } from "@fluctfem/coupling-immersed";
import { CellGeometry, bisect, cubedBall, meshVolume, sortedByPlace, type Mesh } from "@fluctfem/mesh";
import type { MeshFile } from "@fluctfem/mesh-io";
import type { ImmersedCase } from "./schema.js";

/** By the velocity's order: the default size in kernel widths and growth, and the size past which a kernel is blurred. */
const SIZES = [
  { size: 0.33, growth: 0.17, coarse: 0.6 },
  { size: 1, growth: 0.4, coarse: 2 },
];
// In time a mesh serves thousands of solves, so by default a quadratic velocity gets a leaner one, good to 1.5%.
const IN_TIME = { size: 1.2, growth: 0.6 };
// Cells across the narrowest width of a mesh that is to be bisected: in still fluid, and under a driven flow.
const ROOT_CELLS = [2, 4];
// An index, a weight and three slopes, in arrays that grow by doubling.
const BYTES_PER_WEIGHT = 54;

const sizesFor = ({ velocity }: ElementPair): (typeof SIZES)[number] => SIZES[+(velocity.order > 1)];

/** The coarse mesh of the domain itself. */
function rootMesh(
  { domain, mesh }: ImmersedCase,
  read: MeshFile | undefined,
  host: Resources,
  budget: Budget,
  driven: boolean,
  uniform?: number,
): Mesh {
  const { box, ball, cylinder } = domain;
  const { cells, refine } = mesh;
  if (domain.obstacles.length > 0) {
    const scene = sceneOf(read ? containerOfMesh(read.mesh) : containerOf(domain), domain);
    return meshScene(
      scene,
      { cells, size: uniform, refine },
      host,
      { fineness: 0.6, drivenFlow: driven },
      budget,
    );
  }
  if (read) {
    const whole = finishDomain(read.mesh, { cells, refine: 0 }, true, budget);
    return uniform
      ? under("mesh", () => bisect(whole, () => uniform, admitting(budget, whole.dimension, refine)))
      : whole;
  }
  if (cells || uniform) return generateDomain(domain, { cells, size: uniform, refine }, budget);
  if (ball?.centre?.length === 3 && domain.periodic.length === 0)
    return cubedBall(ball.centre, ball.radius, 2);
  const widths = box?.max.map((x, axis) => Math.abs(x - box.min[axis])) ?? [
    (ball ?? cylinder)?.radius ?? 0,
    cylinder?.height ?? Infinity,
  ];
  const size = Math.min(...widths) / ROOT_CELLS[+driven];
  return generateDomain(
    domain,
    box ? { cells: widths.map((width) => Math.round(width / size) || 1), refine } : { size, refine },
    budget,
  );
}

export interface ImmersedMeshes {
  readonly root: Mesh;
  /** Nothing, if the root is used as it is. */
  readonly graded: AdaptiveMesh | undefined;
  /** `mesh` with its defaults. */
  readonly settings: ImmersedCase["mesh"];
  /** What the weights of one replica's kernels take. */
  readonly kernelBytes: number;
}

export function immersedMeshes(
  settings: ImmersedCase,
  read: MeshFile | undefined,
  host: Resources,
  {
    pair,
    driven,
    width,
    kernel,
    count,
  }: { pair: ElementPair; driven: boolean; width: number; kernel: ParticleKernel; count: number },
): ImmersedMeshes {
  const { cells, size, growth, maxSize, adapt: asked } = settings.mesh;
  const given = cells !== undefined || read !== undefined;
  const graded = asked === true || growth !== undefined || (size === undefined && !given);
  if (graded && growth === 0)
    throw new InputError("with no growth the mesh is uniform", {
      place: "mesh.growth",
      remedy: "Give size alone, or a positive growth.",
    });
  const budget = budgetOf((size) => flowMemory(size, pair, 8, !!settings.time), host);
  const base = rootMesh(settings, read, host, budget, driven, graded ? undefined : size);
  const root = finishDomain(
    maxSize
      ? under(
          "mesh",
          () => bisect(base, () => maxSize, admitting(budget, base.dimension, settings.mesh.refine)),
          { size: "mesh.maxSize" },
        )
      : base,
    settings.mesh,
    false,
    budget,
  );
  const { dimension } = root;
  const mean = meshVolume(root) / root.cellCount;
  const kernelBytes = (size: number): number => {
    const cell = Math.min(mean, CELL_VOLUME[dimension - 2] * size ** dimension);
    const reached = ((dimension + 1) * (kernel.reach * width + cell ** (1 / dimension)) ** dimension) / cell;
    const nodes =
      nodesPerCell(pair.velocity.nodes, dimension) * Math.min(reached, (root.cellCount * mean) / cell);
    return expectMemory(BYTES_PER_WEIGHT * count * nodes, host, {
      place: "particles",
      remedy: "Use fewer particles, or fewer cells under each.",
    });
  };
  if (!graded)
    return {
      root: read ? sortedByPlace(root) : root,
      graded: undefined,
      settings: { ...settings.mesh, adapt: false },
      kernelBytes: kernelBytes(Infinity),
    };
  const defaults = settings.time && pair.velocity.order > 1 ? IN_TIME : sizesFor(pair);
  const sizes = { size: size ?? defaults.size * width, growth: growth ?? defaults.growth };
  // `refine` halves the cells at the particles as it does the root's.
  const finer = 2 ** settings.mesh.refine;
  return {
    root,
    graded: under(
      "mesh",
      () =>
        new AdaptiveMesh(root, {
          width,
          kernel,
          size: sizes.size / finer,
          growth: sizes.growth / finer,
          admit: admitting(budget, root.dimension),
        }),
    ),
    settings: { ...settings.mesh, ...sizes, adapt: asked ?? !given },
    kernelBytes: kernelBytes(sizes.size / finer),
  };
}

/** Says so if any particle starts in a cell that is too large for its kernel. */
export function resolutionWarnings(
  coupling: KernelCoupling,
  pair: ElementPair,
  { dimension, positions }: Configuration,
  width: number,
): string[] {
  const geometry = new CellGeometry(coupling.space.mesh);
  let largest = 0;
  for (let k = 0; k < positions.length; k += dimension)
    largest = Math.max(largest, geometry.setCell(coupling.locate(positions, k)?.cell ?? 0).determinant);
  // The size that gives such a cell in Gmsh.
  const size = dimension === 2 ? Math.sqrt(largest / 0.866) : Math.cbrt(largest / 1.4);
  const { coarse, size: fine } = sizesFor(pair);
  if (size <= coarse * width) return [];
  return [
    `The mesh under-resolves the kernel: a particle starts in a cell of size ${formatNumber(size / width, 2)} kernel widths, so its ` +
      `mobility comes out too low. The balance of noise and friction still holds. With ${pair.name}, use a mesh.size of ${formatNumber(fine * width, 2)}.`,
  ];
}
