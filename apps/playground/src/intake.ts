import { InputError, decodeText } from "@fluctfem/core";
import { isMap, isScalar, parseDocument } from "yaml";
import type { Job } from "./messages.js";
import { keyOf, stemOf } from "./names.js";
import { Solver } from "./solver.js";

const [MOST_BYTES, MOST_CASE_BYTES] = [5e8, 4e6];
const FILE_KEYS = ["domain", "particles", "table"];

/** The case after some files have come, and what to tell of it. */
export interface Intake extends Job {
  readonly notice: string;
}

function names(text: string, file: string): boolean {
  const document = parseDocument(text);
  return FILE_KEYS.some((key) => keyOf(String(document.getIn([key, "file"]) ?? "")) === keyOf(file));
}

/** The case with this file in place of its particles' positions, if it has any. All else stays as it was typed. */
function withPositions(text: string, file: string): string | undefined {
  const particles = parseDocument(text).get("particles");
  if (!isMap(particles)) return undefined;
  for (const { key, value } of particles.items) {
    if (!isScalar(key) || !key.range || !/^(positions|file)$/.test(String(key.value))) continue;
    const end = (value as { range?: number[] } | null)?.range?.[1] ?? key.range[1] + 1;
    return `${text.slice(0, key.range[0])}file: ${JSON.stringify(file)}${text.slice(text.slice(0, end).trimEnd().length)}`;
  }
  return undefined;
}

/** A large mesh is slow to read, so a worker does it. */
function draft(name: string, content: Uint8Array): Promise<string> {
  return new Promise((resolve, reject) => {
    const solver = new Solver({ kind: "draft", name, content }, (reply) => {
      solver.stop();
      if (reply.kind === "drafted") resolve(reply.text);
      else if (reply.kind === "fault") reject(new Error(reply.fault.message));
    });
  });
}

// JSON may also be a mobility table, which has no model.
const isCase = (name: string, content: Uint8Array): boolean =>
  /\.ya?ml$/i.test(name) ||
  (/\.json$/i.test(name) &&
    content.length <= MOST_CASE_BYTES &&
    parseDocument(decodeText(content)).has("model"));

async function take(job: Job, file: File): Promise<Intake> {
  const { name, size } = file;
  const refuse = (problem: string, remedy: string): never => {
    throw new InputError(problem, { place: name, remedy });
  };
  if (/\.geo$/i.test(name))
    refuse("a .geo script needs Gmsh", "Use the command line, or open the .msh file that Gmsh makes of it.");
  if (size > (/\.ya?ml$/i.test(name) ? MOST_CASE_BYTES : MOST_BYTES))
    refuse("this file is too large for the playground", "Use the command line.");
  const content = new Uint8Array(await file.arrayBuffer());
  if (isCase(name, content)) return { ...job, name, text: decodeText(content), notice: `Opened ${name}.` };
  const kept = { ...job, files: new Map(job.files).set(keyOf(name), content) };
  if (names(job.text, name)) return { ...kept, notice: `The case now has ${name}.` };
  if (/\.(msh|vt[uk])$/i.test(name)) {
    const text = await draft(name, content);
    return { ...kept, name: `${stemOf(name)}.yaml`, text, notice: `Wrote a first case for ${name}.` };
  }
  const text = withPositions(job.text, name);
  if (text) return { ...kept, text, notice: `The particles now start at the positions in ${name}.` };
  return { ...kept, notice: `Kept ${name}. An immersed case takes positions from it with particles.file.` };
}

/** Takes in dropped or chosen files. A case goes first, since it may name the others. */
export async function takeFiles(job: Job, files: readonly File[]): Promise<Intake> {
  const rank = ({ name }: File): number => (/\.(ya?ml|json)$/i.test(name) ? 0 : 1);
  const notices: string[] = [];
  for (const file of files.toSorted((a, b) => rank(a) - rank(b))) {
    const { notice, ...next } = await take(job, file);
    notices.push(notice);
    job = next;
  }
  return { ...job, notice: notices.join(" ") };
}
