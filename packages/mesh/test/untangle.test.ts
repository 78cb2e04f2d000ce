import { describe, expect, it } from "vitest";
import { Mesh, boxMesh, meshQuality, meshVolume } from "../src/index.js";
import { untangledMesh } from "../src/internal.js";

/** A unit square or cube, with the first edge along x dented inwards. */
function dented(dimension, depth) {
  const zero = Array(dimension).fill(0);
  const box = boxMesh({ min: zero, max: zero.map(() => 1), cells: zero.map(() => 3) });
  const first = dimension === 2 ? 1 : 17;
  const midpoint = box.vertex(first).with(0, 0.5).with(1, depth);
  return { ...box, curvedEdges: { ends: Int32Array.of(first, first + 1), midpoints: midpoint } };
}

describe("untangledMesh", () => {
  it.each([2, 3])("repairs an inverted cell in %iD, and keeps the boundary", (dimension) => {
    const data = dented(dimension, 0.1);
    expect(() => new Mesh(data)).toThrow(/inside out/);
    const { mesh, repaired } = untangledMesh(data);
    expect(repaired).toBeGreaterThan(0);
    expect(meshQuality(mesh).jacobianRatio).toBeGreaterThan(0.1);
    // A parabola takes 2/3 of depth × length; over two triangles, 1/3 of depth × their area.
    expect(meshVolume(mesh)).toBeCloseTo(
      1 - (dimension === 2 ? (2 / 3) * 0.1 * (1 / 3) : (0.1 / 3) * (1 / 9)),
      12,
    );
  });

  it("leaves a sound mesh alone, and refuses one beyond repair", () => {
    expect(untangledMesh(dented(2, 0.01))).toEqual({ mesh: new Mesh(dented(2, 0.01)), repaired: 0 });
    expect(() => untangledMesh(dented(2, 5))).toThrow(/inside out/);
  });
});
