import { Unzlib } from "fflate";

// A byte unpacks to at most 1,032, so a block that overflows is stopped within 17 MB.
const PIECE = 1 << 14;

/** Unpacks a zlib block, and says whether it filled `out` exactly. */
export function inflateInto(block: Uint8Array, out: Uint8Array): boolean {
  let filled = 0;
  const stream = new Unzlib((bytes) => {
    out.set(bytes, filled);
    filled += bytes.length;
  });
  try {
    for (let at = 0; at < block.length; at += PIECE)
      stream.push(block.subarray(at, at + PIECE), at + PIECE >= block.length);
  } catch {
    return false;
  }
  return filled === out.length;
}
