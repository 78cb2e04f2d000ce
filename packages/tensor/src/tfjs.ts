import { columnCount, expectLength, type DenseMatrix, type TensorBackend } from "@fluctfem/core";

interface Tensor {
  dataSync(): ArrayLike<number>;
}

/** The part of TensorFlow.js that is used. Any build of it will do: node, GPU or browser. */
export interface Tfjs {
  readonly version?: Readonly<Record<string, string>>;
  tensor2d(values: Float32Array, shape: [number, number]): Tensor;
  matMul(a: Tensor, b: Tensor, transposeA?: boolean, transposeB?: boolean): Tensor;
  tidy(work: () => void): void;
}

// tfjs copies its matrix at each call. Up to about this many numbers it reuses memory for that; past it, it takes
// fresh pages from the system, which costs as much as the product.
const PANEL = 7e6;

/** Values over a power of two near their largest, so that any units fit float32's range. */
function narrow(values: Float64Array): { single: Float32Array; scale: number } {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  const scale = largest > 0 ? 2 ** Math.ceil(Math.log2(largest)) : 1;
  const single = new Float32Array(values.length);
  for (let i = 0; i < values.length; i++) single[i] = values[i] / scale;
  return { single, scale };
}

function widen(tensor: Tensor, scale: number, out: Float64Array): void {
  const single = tensor.dataSync();
  for (let i = 0; i < out.length; i++) out[i] = single[i] * scale;
}

/** Products in float32. No tensor outlives a call, so there is nothing to free. */
export function tfjsBackend(tf: Tfjs): TensorBackend {
  return {
    multiplier({ rows, columns: size, values }: DenseMatrix) {
      expectLength(values, rows * size, "values");
      const matrix = narrow(values);
      const panel = Math.ceil(rows / Math.ceil(values.length / PANEL));
      return {
        size,
        apply(block, out) {
          const columns = columnCount(block, size);
          expectLength(out, rows * columns, "out");
          const { single, scale } = narrow(block);
          tf.tidy(() => {
            const right = tf.tensor2d(single, [size, columns]);
            for (let first = 0; first < rows; first += panel) {
              const end = Math.min(rows, first + panel);
              tf.tidy(() => {
                const left = tf.tensor2d(matrix.single.subarray(first * size, end * size), [
                  end - first,
                  size,
                ]);
                widen(
                  tf.matMul(left, right),
                  matrix.scale * scale,
                  out.subarray(first * columns, end * columns),
                );
              });
            }
          });
        },
      };
    },
    gram({ rows, columns, values }, out) {
      expectLength(out, rows * rows, "out");
      const { single, scale } = narrow(values);
      tf.tidy(() => {
        const samples = tf.tensor2d(single, [rows, columns]);
        widen(tf.matMul(samples, samples, false, true), scale * scale, out);
      });
    },
    describe: () =>
      `${tf.version?.["tfjs-node"] ? `tfjs-node ${tf.version["tfjs-node"]}` : "tfjs"} (float32)`,
  };
}
