import { repeat, type GmshReading, type Sections } from "./reading.js";

function readEntities({ scanner, entityGroups }: GmshReading, partitioned: boolean): void {
  const integers = (): number[] => repeat(scanner.count(), () => scanner.integer());
  if (partitioned) {
    scanner.size();
    repeat(2 * scanner.count(), () => scanner.integer());
  }
  repeat(4, () => scanner.count()).forEach((count, dimension) => {
    for (let left = count; left > 0; left--) {
      const tag = scanner.integer();
      const [parentDimension] = partitioned
        ? [scanner.integer(), scanner.integer(), integers()]
        : [dimension];
      repeat(dimension === 0 ? 3 : 6, () => scanner.real(false));
      // A sign gives an orientation. A seam between partitions carries the groups of the entity that it cuts.
      const groups = integers().map(Math.abs);
      entityGroups.set(`${dimension} ${tag}`, parentDimension === dimension ? groups : []);
      if (dimension > 0) integers();
    }
  });
}

/** Calls `read` with each block's entity, its third number and its count. */
function forBlocks(
  { scanner }: GmshReading,
  before: number,
  read: (dimension: number, entity: number, kind: number, count: number) => void,
): void {
  const [blocks] = [scanner.count(), scanner.entries(scanner.size(), before), scanner.size(), scanner.size()];
  for (let left = blocks, total = before; left > 0; left--) {
    const [dimension, entity, kind] = repeat(3, () => scanner.integer());
    if (dimension < 0 || dimension > 3) scanner.fail(`expected a dimension up to 3, got ${dimension}`);
    const count = scanner.entries(scanner.size(), total);
    total += count;
    read(dimension, entity, kind, count);
  }
}

function readNodes(reading: GmshReading): void {
  forBlocks(reading, reading.raw.coordinates.length / 3, (dimension, _entity, parametric, count) => {
    for (let k = 0; k < count; k++) reading.declareNode(reading.scanner.size());
    for (let k = 0; k < count; k++) reading.readCoordinates(parametric ? dimension : 0);
  });
}

function readElements(reading: GmshReading): void {
  const next = (): number => reading.scanner.size();
  forBlocks(reading, reading.raw.kinds.length, (dimension, entity, type, count) => {
    const kind = reading.kind(type);
    const groups = reading.entityGroups.get(`${dimension} ${entity}`) ?? [];
    for (let k = 0; k < count; k++) reading.readElement(kind, next(), groups, next);
  });
}

function readPeriodic(reading: GmshReading): void {
  const { scanner } = reading;
  for (let left = scanner.count(); left > 0; left--) {
    repeat(3, () => scanner.integer());
    const transform = repeat(scanner.count(), () => scanner.real());
    reading.readLink(transform.length === 16 ? transform : undefined, () => scanner.size());
  }
}

export const VERSION_4: Sections = new Map([
  ["Entities", (reading) => readEntities(reading, false)],
  ["PartitionedEntities", (reading) => readEntities(reading, true)],
  ["Nodes", readNodes],
  ["Elements", readElements],
  ["Periodic", readPeriodic],
]);
