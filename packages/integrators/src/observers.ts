import {
  InputError,
  type FieldSamples,
  type Observer,
  type ParticleSample,
  type Samples,
  type Snapshot,
} from "@fluctfem/core";

/** An observer with the state of another, but with its own way of observing or its own result. */
export function adaptObserver<Sample, Result>(
  inner: Observer<never, unknown>,
  own: Pick<Observer<Sample, Result>, "observe" | "result">,
): Observer<Sample, Result> {
  return {
    ...own,
    save: () => inner.save(),
    restore: (state) => inner.restore(state),
    merge: (state) => inner.merge(state),
  };
}

/** One observer whose state is the list of these observers' states. */
export function joinObservers<Sample, Result>(
  all: readonly Observer<never, unknown>[],
  own: Pick<Observer<Sample, Result>, "observe" | "result">,
): Observer<Sample, Result> {
  return {
    ...own,
    save: () => all.map((one) => one.save()),
    restore: (states) => all.forEach((one, k) => one.restore((states as Snapshot[])[k])),
    merge: (states) => all.forEach((one, k) => one.merge((states as Snapshot[])[k])),
  };
}

function named<Value>(all: Readonly<Record<string, Value>>, name: string, what: string): Value {
  if (Object.hasOwn(all, name)) return all[name];
  throw new InputError(`the system has no ${what} named "${name}"`, {
    remedy: `It has: ${Object.keys(all).join(", ") || "none"}.`,
  });
}

/** Shows one field of a system to an observer of fields. */
export function observeField<Result>(
  name: string,
  observer: Observer<FieldSamples, Result>,
): Observer<Samples, Result> {
  return adaptObserver(observer, {
    observe: ({ fields }) => observer.observe(named(fields, name, "field")),
    result: () => observer.result(),
  });
}

/** Shows one set of particles of a system to an observer of particles. */
export function observeParticles<Result>(
  name: string,
  observer: Observer<ParticleSample, Result>,
): Observer<Samples, Result> {
  return adaptObserver(observer, {
    observe({ particles }) {
      for (const sample of named(particles, name, "particles")) observer.observe(sample);
    },
    result: () => observer.result(),
  });
}

/** The same observer, with its result passed through a function. */
export function mapResult<Sample, Result, Mapped>(
  observer: Observer<Sample, Result>,
  map: (result: Result) => Mapped,
): Observer<Sample, Mapped> {
  return adaptObserver(observer, {
    observe: (sample) => observer.observe(sample),
    result: () => map(observer.result()),
  });
}
