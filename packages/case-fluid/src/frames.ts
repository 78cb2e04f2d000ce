import { FunctionSpace, valuesAtNodes } from "@fluctfem/assembly";
import type { Frame } from "@fluctfem/case-file";
import { lagrange } from "@fluctfem/elements";
import type { PointFields } from "@fluctfem/mesh-io";
import type { Flow, Stokes } from "@fluctfem/stokes";

/** The nodes of a Lagrange element that holds the curved cells and all of the velocity but its bubbles. */
export function shownNodes({ velocitySpace: { mesh, element } }: Stokes): FunctionSpace {
  const order = Math.min(3, Math.max(element.order, mesh.curvedEdges.ends.length > 0 ? 2 : 1));
  return new FunctionSpace(mesh, lagrange(mesh.dimension, order));
}

export function flowFields(stokes: Stokes, flow: Flow, nodes: FunctionSpace): PointFields {
  const { dimension } = nodes.mesh;
  const velocity = new Float64Array(nodes.nodeCount * dimension);
  for (let axis = 0; axis < dimension; axis++) {
    const component = new Float64Array(stokes.velocitySpace.size).map(
      (_, i) => flow.velocity[i * dimension + axis],
    );
    valuesAtNodes(stokes.velocitySpace, component, nodes).forEach(
      (value, i) => (velocity[i * dimension + axis] = value),
    );
  }
  return { velocity, pressure: valuesAtNodes(stokes.pressureSpace, flow.pressure, nodes) };
}

export type FlowFrame = Pick<Frame, "nodes" | "fields">;

export function flowFrame(stokes: Stokes, flow: Flow): FlowFrame {
  const nodes = shownNodes(stokes);
  return { nodes, fields: flowFields(stokes, flow, nodes) };
}
