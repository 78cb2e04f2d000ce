import type { Study } from "./job.js";
import type { Rate } from "./kernel-rates.js";
import { cPeer, runPeer } from "./peers.js";
import { inBench, runOnOneCore } from "./processes.js";
import { figure } from "./verdict.js";

const UNITS = { flops: "GFLOP/s", bandwidth: "GB/s", none: "billion a second" };
const LIMITS = cPeer("C", "limits.c", ["-lm"], "libc6-dev");

export const KERNELS: Study = {
  name: "kernels",
  description: "each kernel's rate, beside what one core can do with 128-bit instructions",
  run(_, scratch) {
    const program = LIMITS.prepare(scratch);
    if (!program) return [{ text: `the limits cannot be measured here: ${LIMITS.remedy}`, holds: false }];
    const limits = runPeer(program) as Record<Rate["limit"], number>;
    const rates = runOnOneCore([process.execPath, inBench("dist/kernel-rates.js")]).rates as Rate[];
    return rates.map(({ name, limit, perSecond }) => {
      const share =
        limit === "none"
          ? ""
          : `, ${figure((100 * perSecond) / limits[limit], 2)}% of ${figure(limits[limit] / 1e9)}`;
      return { text: `${name}: ${figure(perSecond / 1e9)} ${UNITS[limit]}${share}`, holds: true };
    });
  },
};
