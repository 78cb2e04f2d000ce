/** out = a + b − c, where the address 0 stands for zeros. An odd count is rounded up: arenas leave room for that. */
export function addDifference(count: usize, a: usize, b: usize, c: usize, out: usize): void {
  for (let at: usize = 0, end = count << 3; at < end; at += 16) {
    let sum = a ? v128.load(a + at) : f64x2.splat(0);
    if (b) sum = f64x2.add(sum, v128.load(b + at));
    if (c) sum = f64x2.sub(sum, v128.load(c + at));
    v128.store(out + at, sum);
  }
}
