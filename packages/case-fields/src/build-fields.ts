import { massMatrix, type FunctionSpace } from "@fluctfem/assembly";
import {
  MODELS,
  type BuildContext,
  type CaseField,
  type CaseGroup,
  type CaseSystem,
} from "@fluctfem/case-file";
import { expectLength, formatNumber, refuseSlips, under } from "@fluctfem/core";
import type { FieldEquation, FieldScheme } from "@fluctfem/core";
import { observedField, type ObservedField } from "@fluctfem/diagnostics";
import { fieldSystem } from "@fluctfem/integrators";
import { multiplyVector, type SparseMatrix } from "@fluctfem/linalg";
import { float64Backend } from "@fluctfem/tensor";
import { ClippingTally, clippingWarnings } from "./clipping.js";
import { expectSoundDrift } from "./drift.js";
import { nodesToSave, savedField } from "./frames.js";
import type { FieldSettings } from "./keys.js";
import { FIELD_SCHEMES } from "./kinds.js";
import { buildMap } from "./map.js";
import { describeStability, relaxationSteps, shortRunWarnings, type Relaxation } from "./relaxation.js";
import { roughMemory } from "./space.js";

/** One field of an equation. */
export interface FieldDescription
  extends Pick<CaseField, "initial" | "theory">, Partial<Pick<CaseField, "fixed" | "equation">> {
  /** What the report calls it. Default: its name. */
  readonly label?: string;
  /** Its names in saved frames, as it is and decorrelated. Default: NAME and decorrelated_NAME. */
  readonly savedAs?: readonly [raw: string, decorrelated: string];
}

export interface FieldProblem {
  readonly space: FunctionSpace;
  readonly equation: FieldEquation;
  /** By name, in their order among the equation's unknowns. Each is in the space. */
  readonly fields: Readonly<Record<string, FieldDescription>>;
  /** The space's mass matrix, and the integrals of its basis functions, if they have been assembled already. */
  readonly mass?: SparseMatrix;
  readonly volumes?: Float64Array;
  /** The estimated peak, in bytes. */
  readonly memory?: number;
  /**
   * Whether the solution without noise may form a pattern of its own, which would be no one's mean. It is then held
   * still after the warm-up. Default: if the equation is autonomous and not linear.
   */
  readonly formsPatterns?: boolean;
}

/** What the measures know of each field. Those with the same fixed unknowns share a map. */
function observedFields(
  settings: FieldSettings,
  { host }: BuildContext,
  problem: FieldProblem,
): Record<string, CaseField> {
  const { space, equation, mass = massMatrix(space) } = problem;
  const { volumes = multiplyVector(mass, new Float64Array(space.size).fill(1)) } = problem;
  const { tensor = float64Backend() } = host;
  const shared = new Map<string, ObservedField>();
  const entries = Object.entries(problem.fields).map(([name, given]): [string, CaseField] => {
    const { initial, theory, fixed = new Int32Array(0) } = given;
    refuseSlips(given, ["initial", "theory", "fixed", "equation", "label", "savedAs"], `the field ${name}`);
    expectLength(initial, space.size, `the initial values of ${name}`);
    const field =
      shared.get(String(fixed)) ??
      observedField(space, {
        mass,
        volumes,
        map: buildMap(settings, space, { mass, volumes, fixed, tensor }),
        replicas: settings.time ? settings.replicas : 1,
        exactMean: equation.linear,
        tensor,
      });
    shared.set(String(fixed), field);
    return [name, { space, equation: given.equation ?? equation, initial, fixed, field, theory }];
  });
  return Object.fromEntries(entries);
}

/** Steps the equation with the case's scheme. */
function steppedSystem(
  { time }: FieldSettings,
  scheme: FieldScheme,
  { equation, space, formsPatterns = equation.autonomous && !equation.linear }: FieldProblem,
  fields: Readonly<Record<string, CaseField>>,
  needsMean: boolean,
): ReturnType<typeof fieldSystem> & { readonly tallies: ClippingTally } {
  const all = Object.values(fields);
  const initial = new Float64Array(all.length * space.size);
  all.forEach((field, k) => initial.set(field.initial, k * space.size));
  const tallies = new ClippingTally([...new Set(all.map((field) => field.equation.noise))]);
  const options = {
    step: NaN,
    ...time,
    scheme,
    initial,
    tallies,
    autonomous: equation.autonomous,
    fields: Object.fromEntries(Object.keys(fields).map((name) => [name, space.size])),
    reference: !needsMean ? "initial" : formsPatterns && equation.noise ? "warmed-up" : "noise-free",
  } as const;
  const places = { step: "time.step", scheme: "time.scheme", method: "solver.method", initial: "model" };
  return { ...under("", () => fieldSystem(equation, options), places), tallies };
}

/** The system of a case whose model is one equation for some fields, with their maps, frames, warnings and pictures. */
export function buildFields(
  settings: FieldSettings,
  context: BuildContext,
  problem: FieldProblem,
): CaseSystem {
  const { space, equation, memory = roughMemory(space.mesh, space.element) } = problem;
  const { time, replicas } = settings;
  const fields = observedFields(settings, context, problem);
  const all = Object.values(fields);
  if (!context.registry.find(MODELS, settings.model, "model").builtIn) expectSoundDrift(equation, all);
  const statistical = [...context.measures].filter(([, measure]) => measure.statistical);
  const scheme = time && context.registry.find(FIELD_SCHEMES, time.scheme, "time.scheme");
  // With fixed values, the saved decorrelated field needs the mean field too.
  const needsMean = statistical.length > 0 || all.some(({ fixed }) => fixed.length > 0);
  const stepped = scheme && steppedSystem(settings, scheme.part, problem, fields, needsMean);

  let known: Relaxation | undefined;
  const relaxation = (): Relaxation | undefined =>
    (known ??= scheme && relaxationSteps(equation, all, scheme.part, time.step));
  const slow = time && equation.noise && statistical.length > 0 && relaxation();
  if (slow) shortRunWarnings(slow, { ...time, replicas }).forEach((warning) => context.warn(warning));
  const idle = time && equation.noise ? [] : statistical.filter(([, measure]) => !measure.meansToo);
  if (idle.length > 0)
    context.warn(
      `Nothing fluctuates without ${time ? "noise" : "time"}, so there are only zeros in: ${idle.map(([name]) => name).join(", ")}.`,
    );

  const nodes = nodesToSave(space);
  const shown = Object.entries(problem.fields).map(
    ([name, { label = name, savedAs = [name, `decorrelated_${name}`] }]) => ({ name, label, savedAs }),
  );
  const frame: CaseGroup["frame"] = (state) => ({
    nodes,
    fields: Object.fromEntries(
      shown.flatMap(({ name, savedAs }) =>
        savedField(name, fields[name], state, nodes).map((values, k) => [savedAs[k], values]),
      ),
    ),
  });
  const backends = { solver: stepped?.stepper.solverName ?? "none", map: all[0].field.map.description };
  return {
    mesh: space.mesh,
    fields,
    memory,
    backends,
    view: { fields: Object.fromEntries(shown.map(({ savedAs, label }) => [savedAs[0], label])) },
    groupSize: stepped?.groupSize,
    start: (first, count, random) =>
      stepped
        ? { ...stepped.start(first, count, random), frame, counts: () => stepped.tallies.save() }
        : {
            fields: Object.fromEntries(shown.map(({ name }) => [name, fields[name].initial])),
            processes: [],
            frame,
          },
    describe() {
      const lines: [string, string][] = [describeStability(equation, scheme)];
      if (stepped) lines.push(["solver", backends.solver]);
      const { longWaves } = relaxation() ?? {};
      if (longWaves !== undefined)
        lines.push(["slowest mode", `relaxes in about ${formatNumber(longWaves, 2)} steps`]);
      return [...lines, ["map", backends.map]];
    },
    judge: (counts) => ({ counts, warnings: clippingWarnings(counts) }),
  };
}
