import { InputError } from "@fluctfem/core";
import { Mesh, makePeriodic } from "@fluctfem/mesh";
import { sideVertices } from "@fluctfem/mesh/internal";
import { GmshMissingError, meshGmshScript } from "@fluctfem/mesh-io/internal";
import { facetNodes } from "../geometry/facets.js";
import { solidGap } from "../geometry/placed.js";
import { AXES } from "../geometry/vectors.js";
import type { Image, Layout } from "../layout.js";
import { boundariesOf, prepare } from "../prepare.js";
import type { Scene, SceneOptions, Sizing } from "../scene.js";
import { SizeField } from "../sizing/size-field.js";
import { surfaceOfSides } from "../surface.js";
import { backgroundView } from "./background.js";
import { splitCornerCells } from "./corner-cells.js";
import { fillPatches } from "./fill.js";
import { Frame } from "./frame.js";
import { containerPatches, partsAt, solidPatches, type Patch } from "./patches.js";
import { refinePatches } from "./refine-patches.js";
import { geometryScript, sizingScript } from "./script.js";

// The sizes reach this fraction of the container beyond it.
const MARGIN = 0.02;
// A mesh that fails is made again, with sizes scaled by the next of these.
const ATTEMPTS = [1, 0.93, 0.8];

/** Gmsh can cut only the shapes that it knows, so nothing may meet a surface. */
function expectUncut({ enclosure, images, min, max }: Layout): void {
  const isSurface = ({ member }: Image): boolean => "surface" in member.shape;
  for (const image of images) {
    if (!image.visible) continue;
    const { placed, member } = image;
    const refuse = (what: string): InputError =>
      new InputError(`it cuts ${what}, and in 3D a surface taken from a mesh can neither cut nor be cut`, {
        place: member.label,
        remedy: "Move it clear, or describe both by shapes such as box, ball and cylinder.",
      });
    if (isSurface(image) || "surface" in enclosure.container) {
      if (
        enclosure.periodicAxes.some(
          (axis) => placed.extreme(axis, -1) <= min[axis] || placed.extreme(axis, 1) >= max[axis],
        )
      )
        throw refuse("a periodic face");
      if (enclosure.walls.some((wall) => wall.gap(placed) <= 0)) throw refuse("the wall");
    }
    const met =
      isSurface(image) &&
      images.find((other) => other !== image && solidGap(placed, other.placed, placed.radius) <= 0);
    if (met) throw refuse(met.member.label);
  }
}

class GmshMeshing {
  private readonly frame: Frame;
  private readonly view: Uint8Array;
  private readonly shapes: readonly Image[];
  /** The patches of every surface that comes from a mesh. */
  private readonly given: readonly Patch[];

  constructor(
    private readonly layout: Layout,
    sizing: Sizing,
  ) {
    const { container } = layout.enclosure;
    const field = new SizeField(layout, sizing);
    const visible = layout.images.filter(({ visible }) => visible);
    this.frame = new Frame(layout);
    this.view = backgroundView(layout, field, this.frame, MARGIN);
    this.shapes = visible.filter(({ member }) => !("surface" in member.shape));
    const ofSolids = visible.flatMap(({ member, placed }) =>
      "surface" in member.shape ? solidPatches(member.shape.surface, placed, layout.partOf(member)) : [],
    );
    this.given = refinePatches(
      ofSolids.concat("surface" in container ? containerPatches(container.surface) : []),
      (point) => field.at(point),
      (nodes) => layout.enclosure.periodicFace(nodes) >= 0,
    );
  }

  /** Gmsh meshes the shapes. If there are surfaces too, only that mesh's boundary is kept, and all is filled again. */
  attempt(factor: number): Mesh {
    const { layout, frame, view, shapes, given } = this;
    if (shapes.length === 0 && "surface" in layout.enclosure.container)
      return fillPatches(layout, given, frame, view, factor);
    const script = `${geometryScript(layout, shapes, frame, MARGIN / 2)}\n${sizingScript(factor, 2)}`;
    const { vertices, cells, curvedEdges } = meshGmshScript(script, { "sizes.pos": view }).mesh;
    const mesh = new Mesh({
      dimension: 3,
      vertices: frame.restore(vertices),
      cells,
      curvedEdges: { ends: curvedEdges.ends, midpoints: frame.restore(curvedEdges.midpoints) },
    });
    const patches = facetNodes(surfaceOfSides(mesh, [...mesh.exteriorSides])).map((nodes) => ({
      nodes,
      parts: partsAt(layout, shapes, nodes),
    }));
    if (given.length)
      return fillPatches(
        layout,
        given.concat(patches.filter(({ parts }) => parts.length)),
        frame,
        view,
        factor,
      );
    const corners = sideVertices(mesh, mesh.exteriorSides);
    const facets = layout.parts.map((): number[] => []);
    patches.forEach(({ parts }, k) => facets[parts[0]].push(...corners.subarray(3 * k, 3 * k + 3)));
    return new Mesh({ ...mesh, boundaries: boundariesOf(layout, facets) });
  }
}

/** A graded, curved mesh of the fluid in a 3D scene, made by the `gmsh` program. */
export function fitMeshWithGmsh(scene: Scene, sizing: Sizing = {}, options?: SceneOptions): Mesh {
  const layout = prepare(scene, sizing, 3, options);
  expectUncut(layout);
  const meshing = new GmshMeshing(layout, sizing);
  const axes = layout.enclosure.periodicAxes.map((axis) => AXES[axis]);
  let problem = "";
  for (const factor of ATTEMPTS) {
    try {
      return makePeriodic(splitCornerCells(meshing.attempt(factor)), axes);
    } catch (error) {
      // An error that names a solid is the scene's, and no other size would mend it.
      if (
        !(error instanceof InputError) ||
        error instanceof GmshMissingError ||
        layout.arrangement.members.some(({ label }) => label === error.place)
      )
        throw error;
      problem = error.problem;
    }
  }
  throw new InputError(
    `Gmsh made no sound mesh of the scene in ${ATTEMPTS.length} attempts (last: ${problem})`,
    {
      remedy: "Use smaller cells, and let obstacles either cut walls and each other clearly or leave a gap.",
    },
  );
}
