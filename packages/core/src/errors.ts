export interface InputErrorDetails {
  /** The key, option, or file and line at fault. */
  readonly place?: string;
  /** What to do about it, as a sentence. */
  readonly remedy?: string;
}

/** Input that cannot be used. The message reads "place: problem. Remedy." */
export class InputError extends Error {
  override readonly name: string = "InputError";
  readonly problem: string;
  readonly place: string | undefined;
  readonly remedy: string | undefined;

  constructor(problem: string, { place, remedy }: InputErrorDetails = {}) {
    super(`${place ? `${place}: ` : ""}${problem}.${remedy ? ` ${remedy}` : ""}`);
    this.problem = problem;
    this.place = place;
    this.remedy = remedy;
  }

  /** The same error, at a place that the caller knows better. */
  at(place: string): InputError {
    return new InputError(this.problem, { place, remedy: this.remedy });
  }
}

/** A computation that failed on input that looked sound: a zero pivot, no convergence, a blow-up. */
export class ComputationError extends Error {
  override readonly name: string = "ComputationError";
}

/** The number of interleaved columns in `block`, which must hold a whole number of them. */
export function columnCount(block: ArrayLike<number>, size: number): number {
  const columns = block.length / size;
  if (!Number.isInteger(columns) || columns < 1) {
    throw new InputError(`expected an array of length ${size} or a multiple of it, got ${block.length}`);
  }
  return columns;
}

/** Refuses an array whose length is not `length`. */
export function expectLength(array: ArrayLike<unknown>, length: number, place: string): void {
  if (array.length !== length) {
    throw new InputError(`expected ${length} values, got ${array.length}`, { place });
  }
}
