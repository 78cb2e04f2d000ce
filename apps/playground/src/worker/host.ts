import { CaseSource, prepareCase, type Simulation } from "@fluctfem/cases";
import { InputError } from "@fluctfem/core";
import { readMesh, type MeshFile } from "@fluctfem/mesh-io";
import type { Fault, Job } from "../messages.js";
import { keyOf } from "../names.js";

// Browsers end a tab not far beyond this.
const MEMORY_LIMIT = 2e9;

export function parseMesh(name: string, content: Uint8Array): MeshFile {
  try {
    return readMesh(content);
  } catch (error) {
    throw error instanceof InputError ? error.at([name, error.place].filter(Boolean).join(", ")) : error;
  }
}

/** Checks a case and sets it up, with the dropped files in place of a disk. */
export function prepare({ name, text, files }: Job): { simulation: Simulation; source: CaseSource } {
  const refuse = (problem: string, place?: string): never => {
    const remedy = `Download the case, and use the command line: fluctfem run ${name}`;
    throw new InputError(`${problem}, which the playground cannot run`, { place, remedy });
  };
  const readFile = (path: string): Uint8Array => {
    const content = files.get(keyOf(path));
    if (content) return content;
    throw new InputError("this file has not been opened", {
      place: path,
      remedy: "Drop it on the page, or use Open files.",
    });
  };
  const source = new CaseSource(text, { name });
  source.locating(() => {
    const { sweep, plugins } = source.data;
    if (sweep) refuse("a sweep is several runs", "sweep");
    if ([plugins ?? []].flat().length > 0) refuse("plugins are modules on your disk", "plugins");
  });
  const simulation = prepareCase(source, {
    readFile,
    readMesh: (path) =>
      /\.geo$/i.test(path) ? refuse("a .geo script needs Gmsh") : parseMesh(path, readFile(path)),
    fitMesh: () => refuse("bodies and obstacles in 3D need Gmsh", "domain"),
    // A stored table only saves time, so a missing one is built.
    readTable: (path) => (files.has(keyOf(path)) ? parseTable(readFile(path)) : undefined),
    memoryLimit: MEMORY_LIMIT,
  });
  return { simulation, source };
}

function parseTable(content: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(content));
  } catch {
    throw new InputError("this file is not JSON", { remedy: "Open the mobility-table.json of a run." });
  }
}

/** `name` is the case file's, with which the place of a refusal begins. */
export function faultOf(error: unknown, name: string): Fault {
  const message = error instanceof Error ? error.message : String(error);
  if (!(error instanceof InputError)) return { message: `The run failed: ${message}` };
  const rest = message.startsWith(name) ? message.slice(name.length) : "";
  // A key that is missing has no line, and is noted after the last.
  const [, line = Infinity, note] = /^(?:, line (\d+))?: (.*)$/s.exec(rest) ?? [];
  return { message, at: note ? { line: Number(line), note } : undefined };
}
