import type { TensorBackend } from "@fluctfem/core";
import type { Mesh } from "@fluctfem/mesh";
import type { MeshFile } from "@fluctfem/mesh-io";
import type { Scene, SceneOptions, Sizing } from "@fluctfem/meshing";

/** What a run has to keep when it is extended. Defaults that depend on the length follow these `steps`. */
export interface RunPlan {
  readonly steps: number;
  /** How many replicas advance together. */
  readonly groupSize: number;
}

/** The files, programs and memory that a model can draw on. */
export interface Resources<Fingerprint = unknown> {
  /** Reads `domain.file`. */
  readonly readMesh?: (path: string) => MeshFile;
  /** Parses `table.file`, which is to hold the table with this fingerprint. Nothing, if there is no such file yet. */
  readonly readTable?: (path: string, fingerprint: Fingerprint) => unknown;
  /** Reads any other file that the case names. */
  readonly readFile?: (path: string) => Uint8Array;
  /** Meshes bodies and obstacles in 3D. */
  readonly fitMesh?: (scene: Scene, sizing: Sizing, options?: SceneOptions) => Mesh;
  /** Default: float64. */
  readonly tensor?: TensorBackend;
  /** A case that is estimated to need more bytes than this is refused. */
  readonly memoryLimit?: number;
  /** To continue a run, maybe for more steps: the plan that it began with. */
  readonly plan?: RunPlan;
}
