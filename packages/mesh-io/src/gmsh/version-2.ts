import { repeat, type GmshReading, type Sections } from "./reading.js";
import type { Scanner } from "./scanner.js";

/** A section's count is a line of text, in a binary file too. */
function countLine(scanner: Scanner, before: number): number {
  const count = scanner.entries(scanner.textInteger(), before);
  if (scanner.binary) scanner.line();
  return count;
}

function readNodes(reading: GmshReading, parametric: boolean): void {
  const { scanner } = reading;
  for (let left = countLine(scanner, reading.raw.coordinates.length / 3); left > 0; left--) {
    reading.declareNode(scanner.integer());
    reading.readCoordinates(0);
    if (!parametric) continue;
    const [dimension] = [scanner.integer(), scanner.integer()];
    for (let k = 0; dimension < 3 && k < dimension; k++) scanner.real(false);
  }
}

function readElements(reading: GmshReading): void {
  const { scanner } = reading;
  const next = (): number => scanner.integer();
  const groupLists = new Map<number, number[]>([[0, []]]);
  for (let left = countLine(scanner, reading.raw.kinds.length); left > 0;) {
    // A binary file gives the type and the number of tags once for a run of elements.
    const header = scanner.binary ? [next(), scanner.count(next()), scanner.count(next())] : undefined;
    if (header && header[1] > left) scanner.fail("$Elements holds more than its count says");
    for (let run = header?.[1] ?? 1; run > 0; run--, left--) {
      const label = next();
      const kind = reading.kind(header?.[0] ?? next());
      const physical = Math.abs(repeat(header?.[2] ?? scanner.count(next()), next)[0] ?? 0);
      if (!groupLists.has(physical)) groupLists.set(physical, [physical]);
      reading.readElement(kind, label, groupLists.get(physical) ?? [], next);
    }
  }
}

/** This section is text in a binary file too. */
function readPeriodic(reading: GmshReading): void {
  const { scanner } = reading;
  const { binary } = scanner;
  const next = (): number => scanner.integer();
  scanner.binary = false;
  for (let left = scanner.count(); left > 0; left--) {
    repeat(3, next);
    const affine = scanner.peek() === "A".charCodeAt(0) && scanner.word() === "Affine";
    reading.readLink(affine ? repeat(16, () => scanner.real()) : undefined, next);
  }
  scanner.binary = binary;
}

export const VERSION_2: Sections = new Map([
  ["Nodes", (reading) => readNodes(reading, false)],
  ["ParametricNodes", (reading) => readNodes(reading, true)],
  ["Elements", readElements],
  ["Periodic", readPeriodic],
]);
