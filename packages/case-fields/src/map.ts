import type { FunctionSpace } from "@fluctfem/assembly";
import { InputError, under, type DecorrelationMap, type TensorBackend } from "@fluctfem/core";
import { decorrelationMap } from "@fluctfem/decorrelation";
import { spatial } from "@fluctfem/expression";
import type { SparseMatrix } from "@fluctfem/linalg";
import type { FieldSettings } from "./keys.js";

function prescribedVolumes(
  { decorrelation: { volumes: choice }, parameters }: FieldSettings,
  space: FunctionSpace,
  lumped: Float64Array,
): ArrayLike<number> | undefined {
  if (typeof choice === "object") return choice;
  const word = String(choice).toLowerCase();
  if (word === "natural") return undefined;
  if (word === "lumped") {
    const largest = lumped.reduce((a, b) => Math.max(a, b));
    if (space.element.degree === 1 || lumped.every((volume) => volume > 1e-9 * largest)) return lumped;
    throw new InputError(`${space.element.name} has basis functions whose integral is zero or negative`, {
      remedy: "Use natural or equal volumes.",
    });
  }
  try {
    return space.interpolate(word === "equal" ? 1 : spatial(choice, space.mesh.dimension, parameters));
  } catch (error) {
    throw new InputError((error as InputError).problem, {
      remedy: "Give natural, lumped, equal, an expression in position, or a list.",
    });
  }
}

// Far below any statistical error, for two thirds of the terms that full precision takes.
const MAP_TOLERANCE = 1e-9;

export function buildMap(
  settings: FieldSettings,
  space: FunctionSpace,
  {
    volumes: lumped,
    ...known
  }: { mass: SparseMatrix; volumes: Float64Array; fixed: Int32Array; tensor: TensorBackend },
): DecorrelationMap {
  const { root, form, threshold } = settings.decorrelation;
  const volumes = under("decorrelation.volumes", () => prescribedVolumes(settings, space, lumped));
  return under("decorrelation", () =>
    decorrelationMap(space, {
      ...known,
      root,
      form,
      threshold: threshold || undefined,
      volumes,
      tolerance: MAP_TOLERANCE,
    }),
  );
}
