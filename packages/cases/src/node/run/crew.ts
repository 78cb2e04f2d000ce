import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { ComputationError, InputError } from "@fluctfem/core";
import { StorageError } from "../store/run-folder.js";

export type News = { readonly warning: string } | { readonly tableSolves: readonly [number, number] };

/** How a job keeps in touch, in whichever thread it runs. */
export interface Shift {
  /** Lets signals be heard, and says whether to save and stop. */
  shouldStop(): Promise<boolean>;
  addSteps(count: number): void;
  tell(news: News): void;
}

export type Perform<Result> = (job: number, shift: Shift) => Promise<Result> | Result;

/** Where a worker finds its work: a module whose `performer(data)` gives a `Perform`. */
export interface Assignment {
  readonly module: string;
  readonly data: unknown;
  readonly jobs: number;
}

/** What the threads share: the next job, whether to stop, the steps taken, and then whether each worker has begun. */
export type Board = BigInt64Array;
export const [NEXT, STOP, STEPS, BEGUN] = [0, 1, 2, 3];

export type Report = { readonly job: number } & ({ readonly result: unknown } | { readonly error: unknown });
export type Message = Report | News | "done";

export interface CrewOptions {
  readonly threads: number;
  readonly signal?: AbortSignal;
  readonly onNews?: (news: News) => void;
  readonly onSteps?: (steps: number) => void;
}

/** Takes jobs off the board until there are none. After a failure, no thread takes another. */
export async function takeJobs(
  board: Board,
  jobs: number,
  perform: Perform<unknown>,
  {
    pause,
    send,
  }: { pause(this: void): Promise<void> | void; send(this: void, message: Report | News): void },
): Promise<void> {
  const shift: Shift = {
    async shouldStop() {
      await pause();
      return Atomics.load(board, STOP) > 0n;
    },
    addSteps: (count) => void Atomics.add(board, STEPS, BigInt(count)),
    tell: send,
  };
  while (!(await shift.shouldStop())) {
    const job = Number(Atomics.add(board, NEXT, 1n));
    if (job >= jobs) return;
    try {
      send({ job, result: await perform(job, shift) });
    } catch (error) {
      Atomics.store(board, STOP, 1n);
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
export async function share<Result>(
  assignment: Assignment,
  perform: Perform<Result>,
  { threads, signal, onNews, onSteps }: CrewOptions,
): Promise<Result[]> {
  const count = Math.max(0, Math.min(threads, assignment.jobs) - 1);
  const board = new BigInt64Array(new SharedArrayBuffer(8 * (BEGUN + count)));
  const results: Result[] = [];
  let failure: { readonly job: number; readonly error: unknown } | undefined;
  const receive = (message: Report | News): void => {
    if (!("job" in message)) return onNews?.(message);
    if ("result" in message) return void (results[message.job] = message.result as Result);
    Atomics.store(board, STOP, 1n);
    if (!failure || message.job < failure.job) failure = message;
  };
  const poll = (): void => {
    onSteps?.(Number(Atomics.load(board, STEPS)));
    if (signal?.aborted) Atomics.store(board, STOP, 1n);
  };
  const workers = Array.from({ length: count }, (_, seat) => {
    const worker = new Worker(new URL("./worker.js", import.meta.url), {
      workerData: { assignment, board, seat },
    });
    let done = false;
    const dismiss = (): void => {
      done = true;
      void worker.terminate();
    };
    worker.on("message", (message: Message) => {
      if (message === "done") dismiss();
      else if (typeof message === "object")
        receive("error" in message ? { ...message, error: revived(message.error as Error) } : message);
    });
    worker.on("error", (error) => receive({ job: assignment.jobs, error }));
    const gone = new Promise((resolve) => worker.once("exit", resolve)).then((code) => {
      const error = new ComputationError(`a worker thread ended with code ${String(code)}`);
      if (!done) receive({ job: Infinity, error });
    });
    return { dismiss, gone };
  });
  const timer = setInterval(poll, 100);
  try {
    await takeJobs(board, assignment.jobs, perform, {
      pause: () => setImmediate().then(poll),
      send: receive,
    });
  } finally {
    Atomics.store(board, NEXT, BigInt(assignment.jobs));
    workers.forEach(({ dismiss }, seat) => Atomics.load(board, BEGUN + seat) || dismiss());
    await Promise.all(workers.map(({ gone }) => gone));
    clearInterval(timer);
  }
  poll();
  // A signal to the whole process group also ends Gmsh, and the failure that follows is only its echo.
  signal?.throwIfAborted();
  if (failure) throw failure.error;
  return results;
}
