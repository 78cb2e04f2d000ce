import { constants } from "node:os";
import { fileURLToPath } from "node:url";
import { printable } from "./output.js";

export class Interrupted extends Error {
  constructor(readonly signal: NodeJS.Signals) {
    super(`by ${signal}. The checkpoints hold all that was done.`);
  }
}

/** The first place in a stack that is in a user's own module, as file:line. */
function placeInPlugin(stack = ""): string | undefined {
  const frames = [...stack.matchAll(/^ +at (?:.*? \()?((?:file:\/\/)?\/.+?):(\d+):\d+\)?$/gm)];
  const [, file, line] = frames.find(([, path]) => !/\/(node_modules|dist)\//.test(path)) ?? [];
  return file && `${file.startsWith("file:") ? fileURLToPath(file) : file}:${line}`;
}

/** Prints an error without its stack, unless FLUCTFEM_DEBUG asks for that, and returns the exit code. */
export function reportFailure(error: unknown): number {
  const { name, message, stack, code } = (
    error instanceof Error ? error : new Error(String(error))
  ) as NodeJS.ErrnoException;
  // By name, because a plugin may bring its own copy of the classes.
  const known =
    name === "InputError" ||
    name === "ComputationError" ||
    name === "StorageError" ||
    error instanceof Interrupted ||
    code !== undefined;
  const verdict = error instanceof Interrupted ? "Stopped" : name === "InputError" ? "Refused:" : "Failed:";
  console.error(`${verdict} ${printable(message)}`);
  const place = known ? undefined : placeInPlugin(stack);
  if (process.env.FLUCTFEM_DEBUG) console.error(stack);
  else if (place)
    console.error(`It came from ${printable(place)}. Set FLUCTFEM_DEBUG=1 for the whole stack.`);
  else if (!known) console.error("This was not expected. Set FLUCTFEM_DEBUG=1 to see where it happened.");
  return error instanceof Interrupted ? 128 + constants.signals[error.signal] : name === "InputError" ? 2 : 1;
}
