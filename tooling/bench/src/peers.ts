import { join } from "node:path";
import { inBench, linuxFile, runOnOneCore, succeeds, type Printed } from "./processes.js";

/** Another program that does a job, and prints its figures as lines of JSON. */
export interface Peer {
  readonly name: string;
  /** How to get what it needs. */
  readonly remedy: string;
  /** Gets it ready, with a folder for its files. Returns its command, or nothing if it cannot run here. */
  prepare(scratch: string): string[] | undefined;
}

export function pythonPeer(name: string, script: string, modules: string, debianPackages: string): Peer {
  const python = process.env.FLUCTFEM_PYTHON || "/usr/bin/python3";
  return {
    name,
    remedy: `apt install ${debianPackages} libopenblas0-pthread, or set FLUCTFEM_PYTHON to a Python that has ${modules}`,
    prepare: () =>
      succeeds(python, "-c", `import ${modules}`)
        ? [python, inBench("peers/with_peak.py"), inBench(`peers/${script}`)]
        : undefined,
  };
}

export function cPeer(name: string, source: string, libraries: string[], debianPackages: string): Peer {
  return {
    name,
    remedy: `apt install gcc ${debianPackages}, or set CC to a compiler that finds ${libraries.join(" ")}`,
    prepare(scratch) {
      const program = join(scratch, "peer");
      const flags = ["-O3", "-march=native", "-o", program, inBench(`peers/${source}`), ...libraries];
      return succeeds(process.env.CC || "cc", ...flags) ? [program] : undefined;
    },
  };
}

/** With OpenBLAS at its best on one core: it takes some processors with AVX-512 for older ones. */
export function runPeer(command: readonly string[]): Printed {
  const env: NodeJS.ProcessEnv = { ...process.env, OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1" };
  delete env.OPENBLAS_L2_SIZE;
  if (/\bavx512f\b/.test(linuxFile("/proc/cpuinfo"))) env.OPENBLAS_CORETYPE = "SkylakeX";
  return runOnOneCore(command, env);
}
