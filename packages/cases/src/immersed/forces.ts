import { InputError, type Configuration, type Force } from "@fluctfem/core";
import { angleForce, bondForce, sumForces, wallForce } from "@fluctfem/forces";
import type { Walls } from "@fluctfem/mesh";
import { energyForces, expectFinite, radial, type ForceContext } from "../flow/energies.js";
import { under } from "../places.js";
import type { Registry } from "../registry.js";
import type { ImmersedCase } from "./schema.js";

/** A force for each item of a list, in which a longer `between` is a chain: a link for every `members` in a row. */
function chains<Link extends { between: number[] }>(
  key: string,
  links: readonly Link[],
  members: number,
  start: Configuration,
  build: (links: Link[], options: { count: number }) => Force,
): Force[] {
  const count = start.positions.length / start.dimension;
  const cut = links.map((link) =>
    Array.from({ length: Math.max(1, link.between.length - members + 1) }, (_, k) => ({
      ...link,
      between: link.between.slice(k, k + members),
    })),
  );
  cut.forEach((chain, k) => {
    try {
      const energy = build(chain, { count }).energy?.(start);
      if (energy === Infinity)
        throw new InputError("it starts stretched past its limit", {
          place: "maxExtension",
          remedy: "Move its particles closer.",
        });
    } catch (error) {
      throw error instanceof InputError ? error.at(`${key}.${k}.${error.place?.split(".").at(-1)}`) : error;
    }
  });
  return links.length > 0 ? [build(cut.flat(), { count })] : [];
}

/** Everything but the fluid that acts on the particles. */
export function particleForces(
  settings: ImmersedCase,
  context: ForceContext,
  registry: Registry,
  walls: Walls,
): Force {
  const { start } = context;
  const { wallPotential, wallCutoff, bonds, angles } = settings;
  const forces = [
    ...energyForces(settings, context, registry),
    ...chains("bonds", bonds, 2, start, bondForce),
    ...chains("angles", angles, 3, start, angleForce),
  ];
  if (wallPotential !== undefined) {
    if (walls.facetCount === 0)
      throw new InputError("there is no wall", { place: "wallPotential", remedy: "Remove this key." });
    const force = under("wallPotential", () =>
      wallForce(radial(wallPotential, "r"), { cutoff: wallCutoff ?? Infinity, walls }),
    );
    forces.push(expectFinite(force, start, "wallPotential"));
  } else if (wallCutoff !== undefined)
    throw new InputError("there is no wallPotential to cut off", {
      place: "wallCutoff",
      remedy: "Add one, or remove this key.",
    });
  return sumForces(forces);
}
