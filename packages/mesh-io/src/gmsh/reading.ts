import { RawMesh, type ElementKind } from "../raw-mesh.js";
import { GMSH_KINDS } from "./element-types.js";
import type { Scanner } from "./scanner.js";

/** What the sections of either version of the format fill in. */
export class GmshReading {
  readonly raw = new RawMesh();
  /** Physical groups by "dimension tag" of an entity. */
  readonly entityGroups = new Map<string, number[]>();
  private readonly indexOfTag = new Map<number, number>();

  constructor(readonly scanner: Scanner) {}

  /** Nodes are declared in the order in which their coordinates come. */
  declareNode(tag: number): void {
    if (this.indexOfTag.has(tag)) this.scanner.fail(`node ${tag} is defined twice`);
    this.indexOfTag.set(tag, this.indexOfTag.size);
  }

  readCoordinates(parameters: number): void {
    for (let axis = 0; axis < 3; axis++) this.raw.coordinates.push(this.scanner.real());
    for (let k = 0; k < parameters; k++) this.scanner.real(false);
  }

  kind(type: number): ElementKind {
    return (
      GMSH_KINDS.get(type) ??
      this.scanner.fail(`element type ${type} is not supported`, "Mesh with Gmsh's standard elements.")
    );
  }

  readElement(kind: ElementKind, label: number, groups: readonly number[], nextTag: () => number): void {
    this.raw.startElement(kind, label, groups);
    for (let k = 0; k < kind.nodes; k++) {
      const tag = nextTag();
      this.raw.nodes.push(
        this.indexOfTag.get(tag) ??
          this.scanner.fail(`element ${label} uses node ${tag}, which is not in $Nodes`),
      );
    }
  }

  /** Gmsh lists pairs even for nodes that it did not save. */
  readLink(transform: number[] | undefined, nextTag: () => number): void {
    const pairs: number[] = [];
    for (let left = this.scanner.count(nextTag()); left > 0; left--) {
      const [image, source] = [this.indexOfTag.get(nextTag()), this.indexOfTag.get(nextTag())];
      if (image !== undefined && source !== undefined) pairs.push(image, source);
    }
    this.raw.links.push({ pairs, transform });
  }
}

export type Sections = ReadonlyMap<string, (reading: GmshReading) => void>;

export function repeat<Item>(count: number, read: () => Item): Item[] {
  const items: Item[] = [];
  while (items.length < count) items.push(read());
  return items;
}
