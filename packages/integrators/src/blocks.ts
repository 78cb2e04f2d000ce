/** The unknowns of several fields of one size, one field after another, and a view of each. */
export interface Stack {
  readonly all: Float64Array;
  readonly fields: readonly Float64Array[];
}

export function stack(length: number, count: number): Stack {
  const [all, each] = [new Float64Array(length), length / count];
  return { all, fields: Array.from({ length: count }, (_, s) => all.subarray(s * each, (s + 1) * each)) };
}

/** Work space for blocks of each length, made once. */
export function byLength<Work>(make: (length: number) => Work): (length: number) => Work {
  const made = new Map<number, Work>();
  return (length) => {
    let work = made.get(length);
    if (!work) made.set(length, (work = make(length)));
    return work;
  };
}

/** out += factor · x */
export function addScaled(factor: number, x: Float64Array, out: Float64Array): void {
  for (let k = 0; k < x.length; k++) out[k] += factor * x[k];
}

/** Σ weightᵢ aᵢ bᵢ over all columns, with the weights repeated for each field. */
export function weightedDot(
  weights: Float64Array,
  a: Float64Array,
  b: Float64Array,
  columns: number,
): number {
  let sum = 0;
  for (let k = 0; k < a.length;) {
    for (let i = 0; i < weights.length; i++) {
      let row = 0;
      for (const end = k + columns; k < end; k++) row += a[k] * b[k];
      sum += weights[i] * row;
    }
  }
  return sum;
}
