import { writeSync } from "node:fs";
import { isMainThread } from "node:worker_threads";

// Loaded ahead of the program by --import, so that it reports its memory as the peers do.
if (isMainThread)
  process.on("exit", () =>
    writeSync(1, `${JSON.stringify({ peakBytes: 1024 * process.resourceUsage().maxRSS })}\n`),
  );
