// The condensed random load of straight cells with a linear velocity, a bubble and a linear pressure.
// A cell's numbers are gᵢ = √(η volume) ∇λᵢ for i = 1 … d, and then an upper triangle T by rows.
import {
  indexAt,
  loadSplat,
  minus,
  plus,
  plusProduct,
  splat,
  times,
} from "../../../tooling/kernel-build/lanes";
import { combine } from "./frames";

function addTo<T>(at: usize, x: T): void {
  store<T>(at, plus<T>(load<T>(at), x));
}

/** Adds gᵢ · (x, y, z) at each vertex i. The g's sum to zero. */
function spread<T>(d: usize, slopes: usize, vertices: usize, to: usize, x: T, y: T, z: T): void {
  const first = inline.always(combine<T>(d, slopes, 8, x, y, z)),
    second = inline.always(combine<T>(d, slopes + (d << 3), 8, x, y, z));
  let sum = plus<T>(first, second);
  inline.always(addTo<T>(to + indexAt(vertices, 1), first));
  inline.always(addTo<T>(to + indexAt(vertices, 2), second));
  if (d > 2) {
    const third = inline.always(combine<T>(d, slopes + 48, 8, x, y, z));
    sum = plus<T>(sum, third);
    inline.always(addTo<T>(to + indexAt(vertices, 3), third));
  }
  const origin = to + indexAt(vertices, 0);
  store<T>(origin, minus<T>(load<T>(origin), sum));
}

// The byte offsets of the cell's vertices in the block.
const OFFSETS = memory.data(16, 16);

/** One register of columns. The normals are the bubble's d, and then a stress as in frames.ts. */
function cellLoad<T>(d: usize, numbers: usize, z: usize, to: usize, stride: usize): void {
  const t = numbers + ((d * d) << 3),
    z1 = load<T>(z + stride),
    z2 = load<T>(z + 2 * stride),
    root = splat<T>(Math.SQRT2),
    s = z + d * stride;
  const u0 = inline.always(combine<T>(d, t, 8, load<T>(z), z1, z2)),
    u1 = times<T>(loadSplat<T>(t + (d << 3)), z1);
  if (d > 2) {
    const u2 = times<T>(loadSplat<T>(t + 40), z2);
    inline.always(
      spread<T>(d, numbers, OFFSETS, to + 3 * stride, u0, plusProduct<T>(u1, loadSplat<T>(t + 32), z2), u2),
    );
  } else inline.always(spread<T>(d, numbers, OFFSETS, to + 2 * stride, u0, u1, u1));
  const xy = load<T>(s + d * stride),
    xz = d > 2 ? load<T>(s + 4 * stride) : xy,
    yz = d > 2 ? load<T>(s + 5 * stride) : xy;
  inline.always(spread<T>(d, numbers, OFFSETS, to, times<T>(root, load<T>(s)), xy, xz));
  inline.always(spread<T>(d, numbers, OFFSETS, to + stride, xy, times<T>(root, load<T>(s + stride)), yz));
  if (d > 2)
    inline.always(
      spread<T>(d, numbers, OFFSETS, to + 2 * stride, xz, yz, times<T>(root, load<T>(s + 2 * stride))),
    );
}

function loadsIn(
  d: usize,
  cells: usize,
  vertices: usize,
  numbers: usize,
  z: usize,
  block: usize,
  stride: usize,
): void {
  const triangle = (d * (d + 1)) >> 1;
  for (; cells > 0; cells--, vertices += (d + 1) << 2, numbers += (d * d + triangle) << 3) {
    v128.store(OFFSETS, i32x4.mul(v128.load(vertices), i32x4.splat(<i32>((d + 1) * stride))));
    let c: usize = 0;
    for (; c + 16 <= stride; c += 16) inline.always(cellLoad<v128>(d, numbers, z + c, block + c, stride));
    if (c < stride) inline.always(cellLoad<f64>(d, numbers, z + c, block + c, stride));
    z += (d + triangle) * stride;
  }
}

/** Adds the cells' loads to a block that has d + 1 rows for each vertex: its force, and then its pressure's load. */
export function bubbleRoot(
  d: usize,
  cells: usize,
  vertices: usize,
  numbers: usize,
  z: usize,
  block: usize,
  columns: usize,
): void {
  if (d === 2) inline.always(loadsIn(2, cells, vertices, numbers, z, block, columns << 3));
  // A known stride leaves no arithmetic on addresses, in the usual group of replicas.
  else if (columns === 4) inline.always(loadsIn(3, cells, vertices, numbers, z, block, 32));
  else inline.always(loadsIn(3, cells, vertices, numbers, z, block, columns << 3));
}
