import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { ComputationError, InputError } from "@fluctfem/core";
import { StorageError } from "../store/run-folder.js";

export type Progress = { readonly warning: string } | { readonly tableSolves: readonly [number, number] };

/** How a job reports its progress, and learns that it should stop, in whichever thread it runs. */
export interface JobControl {
  /** Lets signals be heard, and says whether to save and stop. */
  shouldStop(): Promise<boolean>;
  addSteps(count: number): void;
  report(progress: Progress): void;
}

export type JobHandler<Result> = (job: number, control: JobControl) => Promise<Result> | Result;

/** Where a worker finds its work: a module whose `createHandler(data)` gives a `JobHandler`. */
export interface JobSource {
  readonly module: string;
  readonly data: unknown;
  readonly jobs: number;
}

/** What the threads share: the next job, whether to stop, the steps taken, and then whether each worker has begun. */
export type Counters = BigInt64Array;
export const [NEXT, STOP, STEPS, BEGUN] = [0, 1, 2, 3];

export type JobResult = { readonly job: number } & (
  { readonly result: unknown } | { readonly error: unknown }
);
export type WorkerMessage = JobResult | Progress | "done";

export interface PoolOptions {
  readonly threads: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  readonly onSteps?: (steps: number) => void;
}

/** Takes the next job until there are none. After a failure, no thread takes another. */
export async function takeJobs(
  counters: Counters,
  jobs: number,
  handle: JobHandler<unknown>,
  {
    pause,
    send,
  }: { pause(this: void): Promise<void> | void; send(this: void, message: JobResult | Progress): void },
): Promise<void> {
  const control: JobControl = {
    async shouldStop() {
      await pause();
      return Atomics.load(counters, STOP) > 0n;
    },
    addSteps: (count) => void Atomics.add(counters, STEPS, BigInt(count)),
    report: send,
  };
  while (!(await control.shouldStop())) {
    const job = Number(Atomics.add(counters, NEXT, 1n));
    if (job >= jobs) return;
    try {
      send({ job, result: await handle(job, control) });
    } catch (error) {
      Atomics.store(counters, STOP, 1n);
      send({ job, error });
    }
  }
}

/** An error loses its class between threads, so it travels as its fields. */
function revived(fields: Partial<InputError>): Error {
  const { name, problem = "", message } = fields;
  const Class = { ComputationError, StorageError }[name ?? ""] ?? Error;
  return Object.assign(name === "InputError" ? new InputError(problem, fields) : new Class(message), fields);
}

/**
 * Does the jobs, in this thread and in `threads` − 1 workers, and gives their results in order. This thread starts at
 * once, so short work is over before any worker has loaded. Of several failures, the earliest job's is thrown.
 */
export async function runOnThreads<Result>(
  source: JobSource,
  handle: JobHandler<Result>,
  { threads, signal, onProgress, onSteps }: PoolOptions,
): Promise<Result[]> {
  const count = Math.max(0, Math.min(threads, source.jobs) - 1);
  const counters = new BigInt64Array(new SharedArrayBuffer(8 * (BEGUN + count)));
  const results: Result[] = [];
  let failure: { readonly job: number; readonly error: unknown } | undefined;
  const receive = (message: JobResult | Progress): void => {
    if (!("job" in message)) return onProgress?.(message);
    if ("result" in message) return void (results[message.job] = message.result as Result);
    Atomics.store(counters, STOP, 1n);
    if (!failure || message.job < failure.job) failure = message;
  };
  const poll = (): void => {
    onSteps?.(Number(Atomics.load(counters, STEPS)));
    if (signal?.aborted) Atomics.store(counters, STOP, 1n);
  };
  const workers = Array.from({ length: count }, (_, index) => {
    const worker = new Worker(new URL("./worker.js", import.meta.url), {
      workerData: { source, counters, index },
    });
    let done = false;
    const close = (): void => {
      done = true;
      void worker.terminate();
    };
    worker.on("message", (message: WorkerMessage) => {
      if (message === "done") close();
      else if (typeof message === "object")
        receive("error" in message ? { ...message, error: revived(message.error as Error) } : message);
    });
    worker.on("error", (error) => receive({ job: source.jobs, error }));
    const gone = new Promise((resolve) => worker.once("exit", resolve)).then((code) => {
      const error = new ComputationError(`a worker thread ended with code ${String(code)}`);
      if (!done) receive({ job: Infinity, error });
    });
    return { close, gone };
  });
  const timer = setInterval(poll, 100);
  try {
    await takeJobs(counters, source.jobs, handle, {
      pause: () => setImmediate().then(poll),
      send: receive,
    });
  } finally {
    Atomics.store(counters, NEXT, BigInt(source.jobs));
    workers.forEach(({ close }, index) => Atomics.load(counters, BEGUN + index) || close());
    await Promise.all(workers.map(({ gone }) => gone));
    clearInterval(timer);
  }
  poll();
  // A signal to the whole process group also ends Gmsh, and the failure that follows is only its echo.
  signal?.throwIfAborted();
  if (failure) throw failure.error;
  return results;
}
