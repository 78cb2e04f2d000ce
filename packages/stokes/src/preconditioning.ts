import { FunctionSpace, massMatrix } from "@fluctfem/assembly";
import { barycentric, lagrange } from "@fluctfem/elements";
import { sparseFromRows, type SaddlePointSystem, type SparseMatrix } from "@fluctfem/linalg";
import { cellVolumes } from "@fluctfem/mesh";
import type { FlowLayout } from "./layout.js";

/** Interpolation from the vertices to the kept nodes, if there are others. */
export function fromVertices({ velocitySpace, nodes }: FlowLayout): SparseMatrix | undefined {
  const { mesh, element } = velocitySpace;
  const corners = mesh.dimension + 1;
  if (nodes.locals.length === corners) return undefined;
  const linear = new FunctionSpace(mesh, lagrange(mesh.dimension, 1));
  const shares = nodes.locals.map((i) => barycentric(element.nodes[i].point));
  const places = new Int32Array(nodes.size);
  nodes.cellUnknowns.forEach((node, k) => (places[node] = k));
  return sparseFromRows(nodes.size, linear.size, (node, add) => {
    const first = Math.floor(places[node] / shares.length) * corners;
    shares[places[node] % shares.length].forEach((share, corner) => {
      if (share > 1e-12) add(linear.cellUnknowns[first + corner], share);
    });
  });
}

/** What an iterative solver needs to know of the mesh. None of it changes the solution. */
export function preconditioning(
  layout: FlowLayout,
  viscosity: number,
): Pick<SaddlePointSystem, "pressureMass" | "nodeVolumes" | "coarsening"> {
  const { nodes, pressureSpace, modes } = layout;
  const volumes = cellVolumes(pressureSpace.mesh);
  const mass = modes
    ? sparseFromRows(volumes.length, volumes.length, (cell, add) => add(cell, volumes[cell]))
    : massMatrix(pressureSpace);
  const nodeVolumes = new Float64Array(nodes.size);
  const perCell = nodes.locals.length;
  nodes.cellUnknowns.forEach((node, k) => (nodeVolumes[node] += volumes[Math.floor(k / perCell)] / perCell));
  return {
    pressureMass: { ...mass, values: mass.values.map((value) => value / viscosity) },
    nodeVolumes,
    coarsening: fromVertices(layout),
  };
}
