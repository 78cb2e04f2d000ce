import { indexAt } from "../../../tooling/kernel-build/lanes";

function addBlocks(rows: usize, columns: usize, part: usize, cell: usize, local: usize, line: usize): void {
  const count = indexAt(part, 2),
    corners = indexAt(part, 3),
    places = indexAt(part, 4) + ((cell * count) << 2),
    values = indexAt(part, 5);
  for (let k: usize = 0; k < count; k++) {
    let from = local + (indexAt(corners, k) << 3),
      to = values + ((indexAt(places, k) * rows * columns) << 3);
    for (let row: usize = 0; row < rows; row++, from += line, to += columns << 3) {
      if (columns > 1) v128.store(to, f64x2.add(v128.load(to), v128.load(from)));
      const last = (columns - 1) << 3;
      if (columns & 1) store<f64>(to + last, load<f64>(to + last) + load<f64>(from + last));
    }
  }
}

/**
 * Adds a cell's matrix to several block matrices. Each has six words in `parts`: the rows and columns of a block (up
 * to 3), the blocks in a cell, and the addresses of their corners in `local`, of their places, and of the values.
 */
export function scatter(count: usize, parts: usize, cell: usize, local: usize, width: usize): void {
  for (const end = parts + 24 * count; parts < end; parts += 24) {
    const rows = indexAt(parts, 0),
      columns = indexAt(parts, 1);
    if (rows === 2 && columns === 2) inline.always(addBlocks(2, 2, parts, cell, local, width << 3));
    else if (rows === 1 && columns === 2) inline.always(addBlocks(1, 2, parts, cell, local, width << 3));
    else inline.always(addBlocks(rows, columns, parts, cell, local, width << 3));
  }
}
