import { InputError } from "@fluctfem/core";
import type { Boundary } from "@fluctfem/mesh";
import { Arrangement } from "./arrangement.js";
import { GAP_FLOOR, checkGaps } from "./check-scene.js";
import { Layout } from "./layout.js";
import type { Scene, SceneOptions, Sizing } from "./scene.js";
import { validateSizing } from "./validate.js";

/** Past this, a flow would not fit in memory. */
export const MAX_CELLS = 3e6;

export function tooManyCells(where?: string): InputError {
  return new InputError(
    `the mesh would have more than ${MAX_CELLS.toExponential(0)} cells${where ? `, and is finest near ${where}` : ""}`,
    {
      remedy:
        "Raise size or growth, check that they are in the domain's units, and widen any long, thin gap.",
    },
  );
}

/** Checks everything that a mesher is given. */
export function prepare(scene: Scene, sizing: Sizing, dimension: 2 | 3, options?: SceneOptions): Layout {
  const arrangement = new Arrangement(scene, options);
  if (arrangement.enclosure.dimension !== dimension) {
    throw new InputError(`expected a ${dimension}D scene, got a ${arrangement.enclosure.dimension}D one`, {
      remedy: dimension === 2 ? "Use fitMeshWithGmsh, from @fluctfem/meshing/node." : "Use fitMesh.",
    });
  }
  validateSizing(sizing, dimension);
  // Lengths near the tolerance are lost in rounding, and a mesher would never get past them.
  const { tolerance } = arrangement.enclosure;
  const speck = arrangement.members.find(({ placed }) => placed.radius < 10 * tolerance);
  if (speck)
    throw new InputError("it is smaller than 1e-9 of the container", {
      place: speck.label,
      remedy: "Give both in the same units.",
    });
  if ((sizing.size ?? Infinity) < tolerance) throw tooManyCells();
  checkGaps(arrangement, GAP_FLOOR[dimension]);
  return new Layout(arrangement);
}

export function noFluid(): InputError {
  return new InputError("the obstacles leave no room for the fluid", { remedy: "Make them smaller." });
}

/** The boundaries, given the facets of each of the layout's parts. A wall that obstacles cover is left out. */
export function boundariesOf(layout: Layout, facets: readonly (readonly number[])[]): Boundary[] {
  const hidden = layout.arrangement.members.find((member) => facets[layout.partOf(member)].length === 0);
  if (hidden)
    throw new InputError("it lies inside other obstacles, or outside the container", {
      place: hidden.label,
      remedy: "Move it or remove it.",
    });
  return layout.parts
    .map(({ name, tag }, k) => ({ name, tag, facets: Int32Array.from(facets[k]) }))
    .filter(({ facets }) => facets.length > 0);
}
