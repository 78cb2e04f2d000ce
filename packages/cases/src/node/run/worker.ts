import { parentPort, workerData } from "node:worker_threads";
import { BEGUN, takeJobs, type Assignment, type Board, type Message, type Perform } from "./crew.js";

const { assignment, board, seat } = workerData as { assignment: Assignment; board: Board; seat: number };

function fieldsOf(thrown: unknown): object {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const texts = Object.entries(error).filter(([, value]) => typeof value === "string");
  return { ...Object.fromEntries(texts), name: error.name, message: error.message, stack: error.stack };
}

function send(message: Message): void {
  const failed = typeof message === "object" && "error" in message;
  parentPort?.postMessage(failed ? { ...message, error: fieldsOf(message.error) } : message);
}

const { performer } = (await import(assignment.module)) as {
  performer(this: void, data: unknown): Promise<Perform<unknown>> | Perform<unknown>;
};
const perform = await performer(assignment.data);
Atomics.store(board, BEGUN + seat, 1n);
await takeJobs(board, assignment.jobs, perform, { pause: () => undefined, send });
send("done");
