import {
  exactlyOne,
  flag,
  joinKeys,
  list,
  meshKeys,
  point,
  positive,
  section,
  text,
  timeKeys,
  type Registry,
  type Settings,
} from "@fluctfem/case-file";
import { fluidKeys } from "@fluctfem/case-fluid";
import { forceKeys } from "@fluctfem/case-particles";

const particles = exactlyOne(
  exactlyOne(
    section({
      radius: positive.optional().describe("in 3D, the hydrodynamic radius: 1.312428 kernel widths"),
      kernelWidth: positive
        .optional()
        .describe("the width a. The kernel spans 4a, which has to fit in a periodic box."),
      kernel: text("the name of a kernel").default("cosine").describe("`cosine`, or a plugin's"),
      positions: list(point, "a list of positions, such as [[0, 0], [3, 0]]")
        .optional()
        .describe("one for each particle"),
      file: text("the path of a .csv or .xyz file")
        .optional()
        .describe("a [table or an XYZ file](input-files.md#tables-of-positions) of them"),
    }),
    ["radius", "kernelWidth"],
  ),
  ["positions", "file"],
);

const ownKeys = {
  mesh: section({
    ...meshKeys,
    adapt: flag
      .optional()
      .describe("whether [the mesh follows the particles](immersed-particles.md#the-mesh)"),
  })
    .prefault({})
    .describe("flows may leave it out; see [Choosing](choosing.md#the-mesh)"),
  ...fluidKeys,
  density: positive.optional().describe("gives the fluid inertia"),
  particles: particles.describe("one of `radius` and `kernelWidth`, and one of `positions` and `file`"),
  noise: text("the name of a noise, such as quadrature or multigrid")
    .default("quadrature")
    .describe("`quadrature`, or a [Gibbs sampler](samplers.md): `multigrid` or `gauss-seidel`"),
  time: section({
    ...timeKeys,
    scheme: text("the name of a scheme")
      .optional()
      .describe(
        "`euler-rfd` (the default), `midpoint-rfd` (the only one with inertia), `predictor-corrector`, or `euler-no-drift`",
      ),
  })
    .optional()
    .describe("without it, nothing moves"),
};

export type ImmersedKeys = typeof ownKeys;
/** The forces' keys come with the forces, so their values have no type here. */
export type ImmersedCase = Settings<ImmersedKeys> & Readonly<Record<string, unknown>>;

export const immersedKeys = (registry: Registry): ImmersedKeys =>
  joinKeys(ownKeys, forceKeys(registry, false));
