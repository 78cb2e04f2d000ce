import { CaseSource, type CaseHost, type CasePlugin, type Measure, type Model } from "@fluctfem/case-file";
import { checkObserver, type Check, type ConformanceReport } from "@fluctfem/conformance";
import { expectPlain, noteData, report, runCheck } from "@fluctfem/conformance/internal";
import { InputError, type Observer, type Samples, type Snapshot, type Summary } from "@fluctfem/core";
import { adaptObserver } from "@fluctfem/integrators";
import type { BuiltIn } from "./built-in.js";
import { prepareCase } from "./prepare.js";
import type { Simulation } from "./simulation.js";

// A saved state goes back to its last batch of samples, so only one from the warm-up is sure to be past the start.
const WARMUP = 4;

function finished(simulation: Simulation): Summary {
  simulation.advance(Infinity);
  return simulation.summary();
}

const outcomeOf = ({ results, counts, paths }: Summary): object => ({ results, counts, paths });

/** Runs the groups from last to first, each set up anew from its saved state a few times, as threads and restarts do. */
function inPieces(prepare: () => Simulation): Summary {
  const { groupCount, plan } = prepare();
  const outcomes: Snapshot[] = [];
  for (let index = groupCount - 1; index >= 0; index--) {
    let group = prepare().startGroup(index);
    for (const steps of [1, 2, WARMUP + Math.ceil(0.7 * plan.steps)]) {
      group.advance(steps);
      const saved = group.save();
      expectPlain(saved, "the saved state");
      // A saved state that is no copy changes with this step.
      group.advance(1);
      group = prepare().startGroup(index, structuredClone(saved));
    }
    while (!group.done) group.advance(Infinity);
    outcomes[index] = structuredClone(group.finish());
  }
  return prepare().summarise(outcomes, 1);
}

function checkRun(prepare: () => Simulation): Check[] {
  let known: Summary | undefined;
  const unbroken = (): Summary => (known ??= finished(prepare()));
  const runs = runCheck("runs", 0, () => {
    prepare().describe();
    expectPlain(unbroken(), "the summary");
  });
  if (!runs.passed) return [runs];
  return [
    runs,
    runCheck("one seed gives one result", 0, (note) =>
      noteData(note, outcomeOf(finished(prepare())), outcomeOf(unbroken()), "summary"),
    ),
    runCheck("threads and restarts change nothing", 0, (note) =>
      noteData(note, outcomeOf(inPieces(prepare)), outcomeOf(unbroken()), "summary"),
    ),
    runCheck("results and plots", 0, (note) =>
      unbroken().warnings.forEach((warning) => note(+warning.startsWith("The measure "), warning)),
    ),
  ];
}

/** Prepares a case with two replicas or more, a short warm-up, and one more plugin. */
function preparer(
  text: string,
  plugin: CasePlugin,
  changes: readonly string[],
  host: CaseHost,
  builtIn?: BuiltIn,
): () => Simulation {
  const { replicas = 1, time, plugins = [] } = new CaseSource(text).data;
  if (!time)
    throw new InputError("the case has no time, so no step could be checked", {
      remedy: "Give it a few dozen steps.",
    });
  const more = [
    `plugins=${JSON.stringify([...(plugins as string[]), "checked"])}`,
    `time.warmup=${WARMUP}`,
    ...(replicas === 1 ? ["replicas=2"] : []),
  ];
  const loaded = new Map([...(host.plugins ?? []), ["checked", plugin]]);
  return () =>
    prepareCase(
      new CaseSource(text, { overrides: [...more, ...changes] }),
      { ...host, plugins: loaded },
      builtIn,
    );
}

/**
 * Checks a model on a short case of it: that it runs, that its frames are sound, and that its results and its state are
 * the same to the last bit in any order of groups and across restarts.
 */
export function checkModel(
  model: Model,
  text: string,
  host: CaseHost = {},
  builtIn?: BuiltIn,
): ConformanceReport {
  // This measure sees the whole state, whatever the case itself measures.
  const everything: Measure = {
    create() {
      let sum = 0;
      const add = (values: Float64Array): void => values.forEach((x, k) => (sum += x * Math.sin(k + 1)));
      return {
        observe({ fields, particles }) {
          for (const { fluctuation, reference } of Object.values(fields))
            [fluctuation, reference].forEach(add);
          for (const { configuration } of Object.values(particles).flat())
            [configuration.positions, configuration.orientations].forEach(add);
        },
        save: () => sum,
        restore: (state) => void (sum = state as number),
        merge: (state) => void (sum += state as number),
        result: () => sum,
      };
    },
  };
  const plugin = { models: { checked: model }, measures: { wholeState: everything } };
  const prepare = preparer(text, plugin, ["model=checked", "measure.wholeState={}"], host, builtIn);
  const checks = checkRun(prepare);
  const frames = (note: (deviation: number, where: string) => void): void => {
    const simulation = prepare();
    simulation.advance(1);
    const { nodes, fields } = simulation.frame();
    for (const name of Object.keys(simulation.view?.fields ?? {}))
      note(+!fields[name], `the frame lacks ${name}`);
    for (const [name, values] of Object.entries(fields)) {
      note(
        values.length % (nodes.nodePositions.length / nodes.mesh.dimension),
        `${name} does not match the frame's nodes`,
      );
      note(+!values.every(Number.isFinite), `${name} is not finite`);
    }
  };
  return report(checks[0].passed ? [...checks, runCheck("frames", 0, frames)] : checks);
}

/** Checks a measure, with these options, on a short case: its saving, restoring and merging, and its plots. */
export function checkMeasure(
  measure: Measure,
  text: string,
  options: unknown = {},
  host: CaseHost = {},
  builtIn?: BuiltIn,
): ConformanceReport {
  const changes = [`measure=${JSON.stringify({ checked: options })}`];
  const checks = checkRun(preparer(text, { measures: { checked: measure } }, changes, host, builtIn));
  if (!checks[0].passed) return report(checks);
  // One more run keeps each group's samples, to feed the observer by hand.
  const groups = new Map<number, Samples[]>();
  let create: (() => Observer<Samples, unknown>) | undefined;
  const keeping: Measure = {
    ...measure,
    create(own, context) {
      const made = measure.create(own, context);
      if (!("observe" in made)) return made;
      create = () => measure.create(own, context) as typeof made;
      const observe = (samples: Samples): void => {
        made.observe(samples);
        groups.set(samples.firstReplica, [
          ...(groups.get(samples.firstReplica) ?? []),
          structuredClone(samples),
        ]);
      };
      return adaptObserver(made, { observe, result: () => made.result() });
    },
  };
  finished(preparer(text, { measures: { checked: keeping } }, changes, host, builtIn)());
  if (!create) return report(checks);
  if (groups.size < 2 || [...groups.values()].some(({ length }) => length < 2))
    throw new InputError("the case is too short to check an observer on", {
      remedy: "Give a case of fields 300 steps or more.",
    });
  return report([...checks, ...checkObserver(create, [...groups.values()]).checks]);
}
