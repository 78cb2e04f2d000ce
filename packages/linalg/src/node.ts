import { createRequire } from "node:module";
import { useBlas, type Blas } from "./blas.js";

interface Library {
  func(declaration: string): (...args: (number | Float64Array)[]) => unknown;
}

const FILES: Partial<Record<NodeJS.Platform, string>> = {
  darwin: "libopenblas.dylib",
  win32: "libopenblas.dll",
};
const [ROW_MAJOR, PLAIN, TRANSPOSED] = [101, 111, 112];

function openLibrary(file: string, from: string): Library {
  let koffi: { load(file: string): Library };
  try {
    koffi = createRequire(from)("koffi") as typeof koffi;
  } catch {
    throw new Error("koffi is not installed, or does not load");
  }
  try {
    return koffi.load(file);
  } catch (error) {
    throw new Error(`${file} does not load: ${(error as Error).message.split(": ").at(-1)}`, {
      cause: error,
    });
  }
}

function openBlas(library: Library): Blas {
  // With one thread, the order of its sums, and so the result, does not depend on the machine's cores.
  library.func("void openblas_set_num_threads(int)")(1);
  const [version, core] = ["config", "corename"].map((what) =>
    String(library.func(`const char *openblas_get_${what}()`)()),
  );
  const dgemm = library.func(
    "void cblas_dgemm(int, int, int, int, int, int, double, double *, int, double *, int, double, double *, int)",
  );
  return {
    name: `${version.split(" ", 2).join(" ")} (${core})`,
    multiply: (m, n, k, a, b, c) => void dgemm(ROW_MAJOR, PLAIN, TRANSPOSED, m, n, k, 1, a, k, b, k, 0, c, n),
  };
}

/**
 * Offers the system's OpenBLAS to this thread's factorisations, through koffi as the module at the URL `from` would
 * find it. Nothing is loaded yet. The environment variable FLUCTFEM_BLAS names another library file, or is `off`.
 */
export function useOpenBlas(from: string = import.meta.url): void {
  const file = process.env.FLUCTFEM_BLAS || (FILES[process.platform] ?? "libopenblas.so.0");
  if (file === "off") return useBlas("FLUCTFEM_BLAS is off");
  // It would start a thread for each core as it loads. Native code sees only the main thread's variables.
  process.env.OPENBLAS_NUM_THREADS ??= "1";
  useBlas(() => openBlas(openLibrary(file, from)));
}
