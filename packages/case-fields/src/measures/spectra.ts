import { MOST_ITEMS, count, integer, list, section, validate } from "@fluctfem/case-file";
import {
  InputError,
  expectAtMost,
  formatNumber,
  type Chart,
  type Curve,
  type Presentation,
  type Summary,
} from "@fluctfem/core";
import {
  CrossStructureFactor,
  DynamicStructureFactor,
  StructureFactor,
  UniformTheory,
  defaultModes,
  meanRelativeError,
  type DynamicStructureFactorResult,
  type Mode,
  type ObservedField,
  type RawAndDecorrelated,
  type SpectrumTheory,
  type StructureFactorResult,
} from "@fluctfem/diagnostics";
import { z } from "zod";
import { fieldMeasure } from "../field-measure.js";
import { ESTIMATE_COLUMNS, FIELDS, MOST_CURVES, cellsOf, timeOf } from "../measure-tables.js";

type StaticResult = StructureFactorResult & {
  readonly theory?: SpectrumTheory;
  readonly meanRelativeError?: RawAndDecorrelated<number>;
};
type DynamicResult = DynamicStructureFactorResult & {
  readonly theory?: Record<"structureFactor" | "rate", number[]>;
};

const MOST_ESTIMATES = 1e6;
const WAVENUMBER = { length: -1 };

// In 1D a mode may be a bare number.
const mode = z.preprocess(
  (given) => (typeof given === "number" || typeof given === "string" ? [given] : given),
  list(integer, "a list of whole numbers, such as [1, 0]"),
);
const modes = list(mode, "a list of modes, such as [[1, 0], [2, 0]]");

function checkedModes(given: Mode[], field: ObservedField): Mode[] {
  const far = given.findIndex((mode) => mode.some((m) => Math.abs(m) > 2 * field.map.size));
  if (far < 0) return given;
  throw new InputError("this wave is far shorter than the mesh can hold", {
    place: `modes.${far}`,
    remedy: "A mode counts waves across the domain; it is not a wavenumber.",
  });
}

const modeColumns = (mode: readonly number[]): string[] => mode.map((_, axis) => `m${"xyz"[axis]}`);

function presentStatic(result: StaticResult): Presentation {
  const { modes, wavenumbers: x, theory, meanRelativeError } = result;
  const curves = FIELDS.map((which, colour): Curve => ({
    label: which,
    style: "points",
    colour,
    x,
    y: result[which].value,
    error: result[which].error,
  }));
  const ringFormula = theory?.ringFormula ?? "theory for this mesh";
  const continuum = theory?.formula ? `continuum, ${theory.formula}` : "continuum";
  if (theory?.ringSpacing) curves.push({ label: ringFormula, style: "line", colour: 0, x, y: theory.raw });
  if (theory) curves.push({ label: continuum, style: "line", colour: 1, x, y: theory.decorrelated });
  // A spectrum that falls this far would lie on the axis.
  const expected = theory?.decorrelated ?? [];
  const steep =
    expected.every((value) => value > 0) &&
    expected.some((value) => value < expected[0] / 30) &&
    x.every((k) => k > 0);
  const percent = (value: number): string => `${formatNumber(100 * value, 2)}%`;
  return {
    title: "Structure factor",
    explanation:
      "The variance of each Fourier mode. The raw field carries the mesh's false correlations, which inflate short waves; the map removes them. " +
      "In a closed domain that is not periodic, the fixed total lowers the longest waves.",
    figures: [
      {
        kind: "chart",
        title: "Static structure factor",
        xLabel: "wavenumber k",
        xUnit: WAVENUMBER,
        yLabel: "S(k)",
        ...(steep ? { logarithmic: "both" as const } : { fromZero: true }),
        curves,
      },
    ],
    highlights: meanRelativeError
      ? [
          [
            `Mean relative error, raw against ${theory?.ringSpacing ? ringFormula : "the continuum"}`,
            percent(meanRelativeError.raw),
          ],
          [
            "Mean relative error, decorrelated against the continuum",
            percent(meanRelativeError.decorrelated),
          ],
        ]
      : [],
    table: {
      columns: [
        ...modeColumns(modes[0]),
        "k",
        ...ESTIMATE_COLUMNS,
        ...(theory ? ["rawTheory", "decorrelatedTheory"] : []),
      ],
      units: { k: WAVENUMBER },
      rows: modes.map((mode, m) => [
        ...mode,
        x[m],
        ...cellsOf(result, (list) => list[m]),
        ...(theory ? [theory.raw[m], theory.decorrelated[m]] : []),
      ]),
    },
  };
}

export const structureFactor = fieldMeasure<{ modes: Mode[] }, StructureFactorResult>({
  meaning: "[S(k)](diffusion.md#measures) at `modes`, raw and decorrelated",
  statistical: true,
  options: (given, { field, parameters }) => ({
    modes: checkedModes(
      validate(section({ modes: modes.optional() }), given, parameters).modes ?? defaultModes(field),
      field,
    ),
  }),
  create: (options, { field }) => new StructureFactor(field, options.modes),
  between: (options, [a, b]) => new CrossStructureFactor([a.field, b.field], options.modes),
  theory: (options, { theory, space, field }) =>
    theory && new UniformTheory(theory, space, field).structureFactor(options.modes),
  withTheory: (result, theory: SpectrumTheory): StaticResult => ({
    ...result,
    theory,
    meanRelativeError: {
      raw: meanRelativeError(result.raw.value, theory.raw),
      decorrelated: meanRelativeError(result.decorrelated.value, theory.decorrelated),
    },
  }),
  present: presentStatic,
});

function presentDynamic(result: DynamicResult, _: unknown, summary: Summary): Presentation {
  const { modes, wavenumbers, lags, theory } = result;
  const x = lags.map((lag) => timeOf(lag, summary));
  const smooth = Array.from({ length: 81 }, (_, k) => (x.reduce((a, b) => Math.max(a, b)) * k) / 80);
  const theoryAt = (m: number, times: number[]): number[] =>
    theory ? times.map((t) => theory.structureFactor[m] * Math.exp(-theory.rate[m] * t)) : [];
  const figures = FIELDS.map((which): Chart => ({
    kind: "chart",
    title: `Dynamic structure factor, ${which}`,
    xLabel: "time lag τ",
    xUnit: { time: 1 },
    yLabel: "S(k, τ)",
    fromZero: true,
    curves: modes.slice(0, MOST_CURVES).flatMap((mode, m): Curve[] => [
      {
        label: `mode (${mode.join(", ")})`,
        style: "points",
        colour: m,
        x,
        y: result[which].value[m],
        error: result[which].error[m],
      },
      ...(theory
        ? [{ label: "continuum", style: "line", colour: m, x: smooth, y: theoryAt(m, smooth) } as const]
        : []),
    ]),
  }));
  return {
    title: "Dynamic structure factor",
    explanation: "How much of each Fourier mode is left after a time lag.",
    figures,
    highlights: [],
    table: {
      columns: [
        ...modeColumns(modes[0]),
        "k",
        "lag",
        "timeLag",
        ...ESTIMATE_COLUMNS,
        ...(theory ? ["theory"] : []),
      ],
      units: { k: WAVENUMBER, timeLag: { time: 1 } },
      rows: modes.flatMap((mode, m) =>
        lags.map((lag, l) => [
          ...mode,
          wavenumbers[m],
          lag,
          x[l],
          ...cellsOf(result, (rows) => rows[m][l]),
          ...theoryAt(m, [x[l]]),
        ]),
      ),
    },
  };
}

export const dynamicStructureFactor = fieldMeasure<
  { modes: Mode[]; lags: number[] },
  DynamicStructureFactorResult
>({
  meaning: "[S(k, τ)](diffusion.md#measures) at `modes` and `lags`",
  statistical: true,
  options(given, { field, parameters, time }) {
    const steps = time?.steps ?? 1;
    const options = validate(
      section({
        modes: modes.optional(),
        lags: list(count(0), "a list of lags in steps, such as [0, 5, 10]", 1, 10 * MOST_ITEMS),
      }),
      given,
      parameters,
    );
    const late = options.lags.findIndex((lag) => lag >= steps);
    if (late >= 0) {
      throw new InputError(`a lag of ${options.lags[late]} steps does not fit in a run of ${steps}`, {
        place: `lags.${late}`,
        remedy: "Shorten it, or raise time.steps.",
      });
    }
    const chosen = checkedModes(options.modes ?? defaultModes(field), field);
    expectAtMost(
      chosen.length * options.lags.length,
      MOST_ESTIMATES,
      "pairs of a mode and a lag",
      "List fewer.",
    );
    return { modes: chosen, lags: options.lags };
  },
  create: (options, { field }) => new DynamicStructureFactor(field, options.modes, options.lags),
  theory: (options, { theory, space, field }) =>
    theory && new UniformTheory(theory, space, field).dynamicStructureFactor(options.modes),
  present: presentDynamic,
});
