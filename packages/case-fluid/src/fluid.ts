import type { DomainSettings } from "@fluctfem/case-file";
import { InputError, under, type ElementPair } from "@fluctfem/core";
import { inSpaceAndTime } from "@fluctfem/expression";
import type { Mesh } from "@fluctfem/mesh";
import type { Sizing } from "@fluctfem/meshing";
import { Stokes, type FlowBoundary, type StokesOptions, type VectorField } from "@fluctfem/stokes";
import type { FluidSettings } from "./keys.js";

export interface Fluid {
  readonly options: StokesOptions & { readonly pair: ElementPair };
  /** Whether a boundary or a body force moves the fluid, and whether all of them ignore time. */
  readonly driven: boolean;
  readonly steady: boolean;
}

/** Parses the fluid's expressions, which is quick, so that typing slips are met before any meshing. */
export function fluidOf(
  settings: Pick<FluidSettings, "viscosity" | "bodyForce" | "boundaries" | "parameters">,
  pair: ElementPair,
): Fluid {
  const { dimension } = pair.velocity;
  let [driven, steady] = [false, true];
  const field = (sources: readonly (string | number)[], place: string): VectorField => {
    if (sources.length !== dimension) {
      throw new InputError(`the domain is ${dimension}D, but there are ${sources.length} components`, {
        place,
        remedy: "Give one for each axis.",
      });
    }
    return sources.map((source, axis) => {
      const parsed = under(`${place}.${axis}`, () => inSpaceAndTime(source, dimension, settings.parameters));
      driven ||= parsed.at !== 0;
      steady &&= parsed.steady;
      return parsed.at;
    });
  };
  const boundaries = Object.entries(settings.boundaries).map(
    ([name, { velocity, traction = [] }]): [string, FlowBoundary] => [
      name,
      velocity
        ? { velocity: field(velocity, `boundaries.${name}.velocity`) }
        : { traction: field(traction, `boundaries.${name}.traction`) },
    ],
  );
  const bodyForce = settings.bodyForce && field(settings.bodyForce, "bodyForce");
  const options = {
    viscosity: settings.viscosity,
    pair,
    boundaries: Object.fromEntries(boundaries),
    bodyForce,
  };
  return { options: { ...options, steady }, driven, steady };
}

/** The mesher's defaults suit Taylor–Hood. Other pairs need finer cells for the same error. */
export function sizingFor({ options: { pair }, driven }: Fluid): Sizing {
  const { order, dimension } = pair.velocity;
  const fineness =
    order === 1
      ? dimension === 2
        ? 5
        : 2.5
      : pair.pressure.continuity === "none" && dimension === 2
        ? 1.4
        : 1;
  return { fineness, drivenFlow: driven };
}

export function flowDimension({ box, ball }: DomainSettings, file: Mesh | undefined): 2 | 3 {
  const dimension = file?.dimension ?? (box?.min ?? ball?.centre)?.length ?? 3;
  if (dimension === 2 || dimension === 3) return dimension;
  throw new InputError(`a flow needs 2 or 3 dimensions, not ${dimension}`, {
    place: "domain",
    remedy: "Give that many coordinates.",
  });
}

export function buildStokes(mesh: Mesh, options: StokesOptions): Stokes {
  return under("", () => new Stokes(mesh, options), { pair: "element", mesh: "domain" });
}
