import { InputError } from "@fluctfem/core";
import { sparseOperator } from "@fluctfem/linalg";
import { addScaled, byLength } from "@fluctfem/integrators/internal";
import type { DiffusionTerm, FieldFunction, Fields, TermContext, TermParts } from "../term.js";
import { nodalValues } from "./nodal-values.js";
import { parseReaction, type Stoichiometry } from "./reaction-equation.js";

export interface Reaction {
  /** Such as `A + B -> 2 C`, with `0` for nothing. */
  readonly equation: string;
  /** k: there are k, k·a, k·a·b or k·a² events per volume and time. */
  readonly rate: FieldFunction;
  /** Promises that a function ignores time. */
  readonly steady?: boolean;
}

interface Channel extends Stoichiometry {
  readonly rates: (time: number) => Float64Array;
  readonly uniform: boolean;
  /** What a reactant's own particle takes from its partner's density: 1/volume for 2A, wherever A fluctuates. */
  readonly self: Float64Array;
}

function placed<Result>(place: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? error.at(place) : error;
  }
}

function channelOf({ equation, rate, steady }: Reaction, k: number, context: TermContext): Channel {
  const { reactants, changes } = placed(`${k}.equation`, () => parseReaction(equation, context.species));
  const uniform = typeof rate === "number";
  const options = { steady: steady ?? uniform, name: "rate", least: 0 };
  const rates = placed(`${k}.rate`, () => nodalValues(context.space, rate, options));
  const alike = reactants.length === 2 && reactants[0] === reactants[1];
  const self = context.map().volumes.map((volume) => (alike ? 1 / volume : 0));
  if (alike) for (const i of context.fixed[reactants[0]]) self[i] = 0;
  return { reactants, changes, rates, uniform, self };
}

/** Events per unit time in each of the map's volumes. Two negative densities react backwards, towards zero. */
function countEvents(
  channel: Channel,
  mapped: Fields,
  volumes: Float64Array,
  time: number,
  out: Float64Array,
): void {
  const { reactants, self } = channel;
  const [rates, columns, order] = [channel.rates(time), out.length / volumes.length, reactants.length];
  const [a, b] = [mapped[reactants[0] ?? 0], mapped[reactants[1] ?? 0]];
  for (let i = 0, k = 0; i < volumes.length; i++) {
    const scale = rates[i] * volumes[i];
    for (const end = k + columns; k < end; k++) {
      if (order < 2) out[k] = order ? scale * a[k] : scale;
      else out[k] = scale * a[k] * ((a[k] < 0 ? Math.abs(b[k]) : b[k]) - self[i]);
    }
  }
}

/** Solves the n × n system in the first n columns of `rows` for the last, by elimination with pivoting. */
function eliminate(rows: Float64Array[]): void {
  const n = rows.length;
  for (let p = 0; p < n; p++) {
    let best = p;
    for (let r = p + 1; r < n; r++) if (Math.abs(rows[r][p]) > Math.abs(rows[best][p])) best = r;
    const pivot = rows[best];
    rows[best] = rows[p];
    rows[p] = pivot;
    for (let c = n; c >= p; c--) pivot[c] /= pivot[p];
    for (let r = 0; r < n; r++) for (let c = n; r !== p && c >= p; c--) rows[r][c] -= rows[r][p] * pivot[c];
  }
}

function peak(values: Float64Array): number {
  let most = 0;
  for (let k = 0; k < values.length; k++) if (values[k] > most) most = values[k];
  return most;
}

function stiffnessOf(channels: readonly Channel[], species: number, size: number): TermParts["stiffness"] {
  const rows = Array.from({ length: species }, () => new Float64Array(species + 1));
  return {
    rate(fields, time) {
      let sum = 0;
      for (const { reactants, changes, rates } of channels) {
        for (let j = 0; j < reactants.length; j++) {
          const partner = reactants.length > 1 ? peak(fields[reactants[1 - j]]) : 1;
          sum += peak(rates(time)) * partner * Math.abs(changes[reactants[j]]);
        }
      }
      return sum;
    },
    relax(weight, fields, time, loads) {
      const columns = loads[0].length / size;
      for (let k = 0; k < loads[0].length; k++) {
        for (let s = 0; s < species; s++) {
          for (let t = 0; t < species; t++) rows[s][t] = +(s === t);
          rows[s][species] = loads[s][k];
        }
        for (const { reactants, changes, rates } of channels) {
          for (let j = 0; j < reactants.length; j++) {
            const partner = reactants.length > 1 ? Math.abs(fields[reactants[1 - j]][k]) : 1;
            const slope = weight * rates(time)[Math.floor(k / columns)] * partner;
            for (let s = 0; s < species; s++) rows[s][reactants[j]] -= slope * changes[s];
          }
        }
        eliminate(rows);
        for (let s = 0; s < species; s++) loads[s][k] = rows[s][species];
      }
    },
  };
}

/**
 * Mass-action reactions of order 0 to 2, with their chemical Langevin noise. They act on the decorrelated values,
 * where 2A takes ũ(ũ − 1/volume) so that the mesh's variance adds no bias, and Qᵀ takes the events back to loads.
 */
export function reactions(list: readonly Reaction[]): DiffusionTerm {
  return (context) => {
    const { size } = context.space;
    const channels = list.map((reaction, k) => channelOf(reaction, k, context));
    const [map, massOperator] = [context.map(), sparseOperator(context.mass)];
    // Since Qᵀ V Q = M, a uniform rate of first order needs no map.
    const isDirect = ({ uniform, reactants }: Channel): boolean => uniform && reactants.length === 1;
    const reactantsOf = (some: Channel[]): number[] => [
      ...new Set(some.flatMap(({ reactants }) => reactants)),
    ];
    const [inDrift, inNoise] = [reactantsOf(channels.filter((one) => !isDirect(one))), reactantsOf(channels)];
    const works = byLength((length) => ({
      mapped: context.species.map(() => new Float64Array(length)),
      events: new Float64Array(length),
      load: new Float64Array(length),
    }));
    const share = ({ changes }: Channel, factor: number, load: Float64Array, out: Fields): void => {
      for (let s = 0; s < changes.length; s++) if (changes[s]) addScaled(factor * changes[s], load, out[s]);
    };
    return {
      steady: list.every(({ rate, steady }) => steady ?? typeof rate === "number"),
      linear: channels.every(({ reactants }) => reactants.length < 2),
      stiffness: stiffnessOf(channels, context.species.length, size),
      load(fields, time, out) {
        const { mapped, events, load } = works(fields[0].length);
        for (const s of inDrift) map.apply(fields[s], mapped[s]);
        for (const channel of channels) {
          if (isDirect(channel)) {
            massOperator.apply(fields[channel.reactants[0]], load);
            share(channel, channel.rates(time)[0], load, out);
            continue;
          }
          countEvents(channel, mapped, map.volumes, time, events);
          map.applyTranspose(events, load);
          share(channel, 1, load, out);
        }
      },
      noise: {
        normals: channels.length * size,
        add(z, fields, time, out) {
          const { mapped, events, load } = works(fields[0].length);
          for (const s of inNoise) map.apply(fields[s], mapped[s]);
          let taken = 0;
          for (const channel of channels) {
            countEvents(channel, mapped, map.volumes, time, events);
            for (let k = 0; k < events.length; k++)
              events[k] = Math.sqrt(Math.max(events[k], 0)) * z[taken++];
            map.applyTranspose(events, load);
            share(channel, 1, load, out);
          }
        },
      },
    };
  };
}
