import { InputError, type Configuration } from "@fluctfem/core";
import type { Mesh } from "@fluctfem/mesh";
import type { Scene, Sizing } from "@fluctfem/meshing";
import { finishDomain, generateDomain, readDomain } from "../domain.js";
import { containerOf, containerOfMesh, meshScene, sceneOf } from "../scene.js";
import type { CaseHost } from "../simulation.js";
import { boundaryNames, solidsOf } from "./bodies.js";
import type { RigidCase } from "./schema.js";

/** The container and the bodies in it, as shapes, as a mesh from a file, or as both. */
export class RigidGeometry {
  /** Each body's boundary. */
  readonly names: string[];
  readonly notices: readonly string[];
  private readonly file: Mesh | undefined;

  constructor(
    private readonly settings: RigidCase,
    private readonly host: CaseHost,
  ) {
    const { domain, bodies, boundaries } = settings;
    const read = readDomain(domain, host);
    this.file = read?.mesh;
    this.notices = read?.notices ?? [];
    this.names = boundaryNames(bodies, this.file);
    for (const key of Object.keys(boundaries)) {
      const body = this.names.indexOf(
        this.file?.boundaries.find(({ tag }) => String(tag) === key)?.name ?? key,
      );
      if (body < 0) continue;
      throw new InputError(`this is the surface of bodies.${body}, which moves rigidly`, {
        place: `boundaries.${key}`,
        remedy: "Remove this condition.",
      });
    }
  }

  get dimension(): number {
    const { box, ball } = this.settings.domain;
    return this.file?.dimension ?? (box?.min ?? ball?.centre)?.length ?? 3;
  }

  scene(start: Configuration): Scene {
    const { settings, file, names } = this;
    const inFile = names.filter((_, b) => settings.bodies[b].boundary !== undefined);
    const container = file ? containerOfMesh(file, inFile) : containerOf(settings.domain);
    return sceneOf(container, settings.domain, solidsOf(settings.bodies, names, start, file));
  }

  /** A file's own mesh if it holds every body; otherwise one that is made for them. */
  firstMesh(start: Configuration, hints: Sizing): Mesh {
    const { settings, file, host } = this;
    const { domain, bodies, mesh } = settings;
    const complete = domain.obstacles.length === 0 && bodies.every(({ boundary }) => boundary !== undefined);
    const made = !complete
      ? meshScene(this.scene(start), mesh, host, hints)
      : (file ?? generateDomain(domain, mesh, true));
    return finishDomain(made, mesh, made === file);
  }
}
