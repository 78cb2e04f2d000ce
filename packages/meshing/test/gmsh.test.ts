import { spawnSync } from "node:child_process";
import { meshQuality, meshVolume } from "@fluctfem/mesh";
import { relativeError } from "test-support";
import { afterEach, describe, expect, it, vi } from "vitest";
import { surfaceOf } from "../src/index.js";
import { fitMeshWithGmsh } from "../src/node.js";
import {
  OBSTACLE,
  ball,
  box,
  ellipsoid,
  expectMeasures,
  expectPeriodic,
  round,
  scene,
  solid,
} from "./scenes.js";

const { PI } = Math;
const SPHERE = (4 * PI) / 3;
const COARSE = { size: 0.4, growth: 0.5 };
const present = spawnSync("gmsh", ["--version"]).status === 0;
if (!present && process.env.FLUCTFEM_TEST_PEERS) throw new Error("Gmsh is not installed");
if (!present) console.warn("Skipping the tests that need Gmsh, which is not installed.");
afterEach(() => vi.unstubAllEnvs());

it("says how to get Gmsh where it is missing, and refuses a mesh too large before it asks", () => {
  vi.stubEnv("FLUCTFEM_GMSH", "no-such-gmsh");
  expect(() => fitMeshWithGmsh(scene(box([1, 1, 1])))).toThrow(/no-such-gmsh.*Install Gmsh/);
  expect(() => fitMeshWithGmsh(scene(box([1, 1, 1])), { size: 1e-3 })).toThrow(/more than 3e\+6 cells/);
  expect(() => fitMeshWithGmsh(scene(box([4, 4, 4]), ball("a", 1, [2, 2, 1.00001])))).toThrow(
    /narrowest gap/,
  );
});

describe.skipIf(!present)("fitMeshWithGmsh", () => {
  it("meshes a turned ellipsoid in a cylinder, under any name, alike at any scale", () => {
    const name = '"; Exit; //';
    const [unit, small] = [1, 1e-8].map((s) =>
      fitMeshWithGmsh(
        scene(
          { cylinder: { centre: [s, 0, 0], radius: 3 * s, height: 4 * s } },
          ellipsoid(name, [1.2 * s, 0.8 * s, 0.8 * s], [1.3 * s, 0, 0], { orientation: [0, 0, 1, 1] }),
        ),
        { size: 0.35 * s, growth: 0.5 },
      ),
    );
    expectMeasures(unit, 36 * PI - 0.768 * SPHERE, { wall: 24 * PI, zmin: 9 * PI, zmax: 9 * PI }, 1e-3);
    expect(Math.max(...Array.from(unit.boundary(name).facets, (v) => unit.vertex(v)[1]))).toBeCloseTo(1.2, 1);
    expect(small.cells).toEqual(unit.cells);
    expect(
      relativeError(
        small.vertices.map((x) => x * 1e8),
        unit.vertices,
      ),
    ).toBeLessThan(1e-9);
  });

  it("joins periodic faces that cut a sphere and a post", () => {
    const post = solid("post", { cylinder: { radius: 0.5, height: 4 } }, [2, 0, 2], OBSTACLE);
    const mesh = fitMeshWithGmsh(
      scene(box([4, 4, 4], ["x", "y", "z"]), ball("a", 1, [40, 2, -4], OBSTACLE), post),
      COARSE,
    );
    expectMeasures(mesh, 64 - SPHERE - PI, { a: 4 * PI, post: 4 * PI, xmin: 16 - PI, ymax: 12 }, 2e-3);
    expectPeriodic(mesh, { x: 4, y: 4, z: 4 });
  });

  it("leaves no cell with three faces on the walls", () => {
    const mesh = fitMeshWithGmsh(scene(box([1, 1, 3])), { size: 2 });
    const faces = new Uint8Array(mesh.cellCount);
    for (const side of mesh.exteriorSides) faces[side >> 2]++;
    expect(Math.max(...faces)).toBeLessThan(3);
    expectMeasures(mesh, 3, { zmin: 1, xmax: 3 }, 1e-12);
  });

  it("meshes surfaces again after a move, and resolves the new gap", () => {
    const first = fitMeshWithGmsh(scene(round(3, [0, 0, 0]), ball("a", 1, [0, 0, 0])), COARSE);
    const container = { surface: surfaceOf(first, { except: ["a"] }) };
    const moved = solid("a", { surface: surfaceOf(first, ["a"]) }, [1.85, 0, 0], {
      orientation: [1, 2, 3, 4],
    });
    const mesh = fitMeshWithGmsh(scene(container, moved, ball("b", 0.7, [-1, 0, 0])), COARSE);
    expectMeasures(mesh, meshVolume(first) - 0.343 * SPHERE, { a: 4 * PI, wall: 36 * PI }, 2e-3);
    // The gap is 0.15 wide, so facets on both its sides have a size of about 0.07.
    for (const [name, x] of [
      ["a", 2.85],
      ["wall", 3],
    ]) {
      const near = new Set(
        mesh
          .boundary(name)
          .facets.filter((v) => Math.hypot(...mesh.vertex(v).with(0, mesh.vertex(v)[0] - x)) < 0.25),
      );
      expect(near.size).toBeGreaterThan((PI * 0.25 ** 2) / (0.866 * 0.1 ** 2));
    }
    expect(meshQuality(mesh).jacobianRatio).toBeGreaterThan(0.1);
    expect(() => fitMeshWithGmsh(scene(container, ball("b", 1, [3, 0, 0], OBSTACLE)))).toThrow(
      /"b": it cuts the wall/,
    );
  });
});
