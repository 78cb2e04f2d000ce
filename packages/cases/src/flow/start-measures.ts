import type { DenseMatrix, Snapshot } from "@fluctfem/core";
import { SecondMoments, type BatchMeansState } from "@fluctfem/diagnostics";
import { RandomStream, type RandomState } from "@fluctfem/noise";
import { count, section, validate } from "../schema/values.js";
import type { ParticleMeasure } from "./measure.js";

// Samples are drawn this many at a time, however the run is sliced.
const BATCH = 32;
// No replica has this number, so the samples have a stream of their own.
const SAMPLING_STREAM = -1;

type SamplingState = { done: number; random: RandomState; moments: BatchMeansState; noise: Snapshot };

export function rowsOf({ rows, columns, values }: DenseMatrix, factor = 1): number[][] {
  return Array.from({ length: rows }, (_, i) =>
    Array.from(values.subarray(i * columns, (i + 1) * columns), (x) => factor * x),
  );
}

export const mobility: ParticleMeasure = {
  create(_, { response }) {
    response.prepare?.();
    return { result: () => response.result() };
  },
};

export const diffusion: ParticleMeasure<{ samples: number }> = {
  options: (given) => validate(section({ samples: count(2).default(10000) }), given),
  create({ samples }, { response, seed, kT }) {
    response.prepare?.();
    const moments = new SecondMoments(response.size);
    const random = new RandomStream(seed, SAMPLING_STREAM);
    let done = 0;
    return {
      steps: samples,
      advance(steps) {
        const before = done;
        while (done < Math.min(samples, before + steps)) {
          const block = new Float64Array(response.size * Math.min(BATCH, samples - done));
          response.sample(random, block);
          moments.observe(block);
          done += block.length / response.size;
        }
        return done - before;
      },
      save: (): SamplingState => ({
        done,
        random: random.save(),
        moments: moments.save(),
        noise: response.noise?.save(),
      }),
      restore(saved) {
        const state = saved as SamplingState;
        done = state.done;
        random.restore(state.random);
        moments.restore(state.moments);
        response.noise?.restore(state.noise);
      },
      result: () => ({ ...moments.result(), theory: rowsOf(response.mobility(), kT) }),
    };
  },
};
