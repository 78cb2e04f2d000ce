import type { FunctionSpace } from "@fluctfem/assembly";
import { InputError, type DecorrelationMap, type TensorBackend } from "@fluctfem/core";
import { decorrelationMap } from "@fluctfem/decorrelation";
import type { Diffusion, DiffusionBoundary, DiffusionOptions } from "@fluctfem/diffusion";
import type { Mesh } from "@fluctfem/mesh";
import { inSpaceAndTime, spatial } from "../expression/coefficients.js";
import { under } from "../places.js";
import { expression, validate } from "../schema/values.js";
import type { DiffusionCase } from "./schema.js";

/** Parses the case's expressions and looks up its boundaries, which is quick, so that typing slips are met first. */
export function equationOptions(settings: DiffusionCase, mesh: Mesh): DiffusionOptions {
  const { dimension } = mesh;
  const boundaries = Object.entries(settings.boundaries).map(
    ([name, { value, flux = 0 }]): [string, DiffusionBoundary] => {
      under(`boundaries.${name}`, () => mesh.boundary(name));
      const { at, steady } = under(`boundaries.${name}.${value === undefined ? "flux" : "value"}`, () =>
        inSpaceAndTime(value ?? flux, dimension),
      );
      return [name, value === undefined ? { flux: at, steady } : { value: at, steady }];
    },
  );
  return {
    diffusivity: under("diffusivity", () => spatial(validate(expression, settings.diffusivity), dimension)),
    initial: under("initial", () => spatial(validate(expression, settings.initial), dimension)),
    boundaries: Object.fromEntries(boundaries),
    correlationLength: settings.correlationLength,
    solver: {
      ...settings.solver,
      solves: ((settings.time?.warmup ?? 0) + (settings.time?.steps ?? 1)) * settings.replicas,
    },
  };
}

function prescribedVolumes(
  choice: DiffusionCase["decorrelation"]["volumes"],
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
    return space.interpolate(word === "equal" ? 1 : spatial(choice, space.mesh.dimension));
  } catch (error) {
    throw new InputError((error as InputError).problem, {
      remedy: "Give natural, lumped, equal, an expression in position, or a list.",
    });
  }
}

// Far below any statistical error, for two thirds of the terms that full precision takes.
const MAP_TOLERANCE = 1e-9;

export function buildMap(
  { decorrelation }: DiffusionCase,
  equation: Diffusion,
  tensor: TensorBackend,
): DecorrelationMap {
  const { space, mass, fixed } = equation;
  const { root, form, threshold } = decorrelation;
  const volumes = under("decorrelation.volumes", () =>
    prescribedVolumes(decorrelation.volumes, space, equation.volumes),
  );
  return under("decorrelation", () =>
    decorrelationMap(space, {
      root,
      form,
      threshold: threshold || undefined,
      volumes,
      fixed,
      mass,
      tensor,
      tolerance: MAP_TOLERANCE,
    }),
  );
}
