import { parentPort, workerData } from "node:worker_threads";
import {
  BEGUN,
  takeJobs,
  type Counters,
  type JobHandler,
  type JobSource,
  type WorkerMessage,
} from "./worker-pool.js";

const { source, counters, index } = workerData as { source: JobSource; counters: Counters; index: number };

function fieldsOf(thrown: unknown): object {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const texts = Object.entries(error).filter(([, value]) => typeof value === "string");
  return { ...Object.fromEntries(texts), name: error.name, message: error.message, stack: error.stack };
}

function send(message: WorkerMessage): void {
  const failed = typeof message === "object" && "error" in message;
  parentPort?.postMessage(failed ? { ...message, error: fieldsOf(message.error) } : message);
}

const { createHandler } = (await import(source.module)) as {
  createHandler(this: void, data: unknown): Promise<JobHandler<unknown>> | JobHandler<unknown>;
};
const handle = await createHandler(source.data);
Atomics.store(counters, BEGUN + index, 1n);
await takeJobs(counters, source.jobs, handle, { pause: () => undefined, send });
send("done");
