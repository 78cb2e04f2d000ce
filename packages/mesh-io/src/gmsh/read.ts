import { InputError, indexOfName } from "@fluctfem/core";
import { plainBytes } from "@fluctfem/core/internal";
import { buildMesh, type MeshFile } from "../build-mesh.js";
import { GUESSED_NAMES } from "../names.js";
import { GmshReading, type Sections } from "./reading.js";
import { Scanner } from "./scanner.js";
import { VERSION_2 } from "./version-2.js";
import { VERSION_4 } from "./version-4.js";

const CONVERT = "Save it from Gmsh with -format msh41 or -format msh22.";
const KNOWN = [...new Set(["MeshFormat", "PhysicalNames", ...VERSION_2.keys(), ...VERSION_4.keys()])];
// Before the first section.
const MOST_TITLE_LINES = 20;

function readFormat(scanner: Scanner): Sections {
  const version = scanner.word().replace(",", ".");
  const sections = /^2(\.[012])?$/.test(version) ? VERSION_2 : version === "4.1" ? VERSION_4 : undefined;
  const binary = scanner.textInteger() === 1;
  scanner.sizeBytes = scanner.textInteger();
  if (!sections) scanner.fail(`version ${version.slice(0, 10)} of the Gmsh format is not supported`, CONVERT);
  if (binary) {
    scanner.line();
    scanner.binary = true;
    scanner.littleEndian = scanner.integer() === 1;
  }
  return sections;
}

function readNames({ scanner, raw }: GmshReading): void {
  for (let left = scanner.count(scanner.textInteger()); left > 0; left--) {
    raw.names.set(`${scanner.textInteger()} ${Math.abs(scanner.textInteger())}`, scanner.name());
  }
  if (scanner.guessed) raw.notices.push(GUESSED_NAMES);
}

/** Reads version 2.2 or 4.1 of Gmsh's format, as text or binary. With `untangle`, inverted curved cells are repaired where they can be. */
export function readGmsh(
  content: Uint8Array | string,
  { untangle = false }: { readonly untangle?: boolean } = {},
): MeshFile {
  const scanner: Scanner = new Scanner(plainBytes(content));
  const reading = new GmshReading(scanner);
  const seen = new Set<string>();
  let sections: Sections | undefined;
  let titles = 0;
  while (scanner.peek() !== undefined) {
    const word = scanner.word();
    scanner.line();
    if (!word.startsWith("$") && !sections && (++titles > MOST_TITLE_LINES || scanner.peek() === undefined))
      throw new InputError("this is not a Gmsh mesh: it does not start with $MeshFormat", {
        place: "line 1",
        remedy: CONVERT,
      });
    // Gmsh too passes over text between sections.
    if (!word.startsWith("$")) continue;
    seen.add((scanner.section = KNOWN[indexOfName(KNOWN, word.slice(1))] ?? word.slice(1)));
    const read = scanner.section === "PhysicalNames" ? readNames : sections?.get(scanner.section);
    if (scanner.section === "MeshFormat") sections = readFormat(scanner);
    else if (!sections && ["NOD", "Nodes"].includes(scanner.section))
      scanner.fail("the file has no $MeshFormat", CONVERT);
    else if (read) read(reading);
    else scanner.skipSection();
    scanner.endSection();
  }
  if (!seen.has("Elements"))
    scanner.fail(
      seen.size ? "the file has no $Elements: it is truncated, or was never meshed" : "the file is empty",
    );
  const { mesh, notices } = buildMesh(reading.raw, untangle);
  return { mesh, notices };
}
