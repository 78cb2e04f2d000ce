import type { TensorBackend } from "@fluctfem/core";
import { denseOperator, gram } from "@fluctfem/linalg";

/** Products in float64, on the SIMD kernel of @fluctfem/linalg. */
export function float64Backend(): TensorBackend {
  return { multiplier: denseOperator, gram, describe: () => "float64 kernel" };
}
