import fc from "fast-check";
import { columnOf, dot, range, sum } from "test-support";
import { describe, expect, it } from "vitest";
import { RandomStream } from "../src/index.js";

function draw(source, count) {
  const out = new Float64Array(count);
  source.fillNormal(out);
  return out;
}

/** P(a < z < b), by Simpson's rule. */
function probability(a, b) {
  const weight = (k) => (k === 0 || k === 400 ? 1 : 2 + 2 * (k % 2));
  return (
    (sum(range(401).map((k) => weight(k) * Math.exp(-((a + ((b - a) * k) / 400) ** 2) / 2))) * (b - a)) /
    1200 /
    Math.sqrt(2 * Math.PI)
  );
}

describe("RandomStream", () => {
  it("is normal in the bulk and far into both tails", () => {
    const [stream, block, total] = [new RandomStream(1), new Float64Array(1e6), 2e8];
    const counts = new Float64Array(320);
    for (let done = 0; done < total; done += block.length) {
      stream.fillNormal(block);
      for (let i = 0; i < block.length; i++) counts[Math.floor(20 * block[i] + 160)]++;
    }
    const deviation = (from, to) => {
      const expected = total * probability(from / 20 - 8, to / 20 - 8);
      return (sum(counts.subarray(from, to)) - expected) / Math.sqrt(expected);
    };
    // 180 bins of width 0.05 out to 4.5σ: χ² has mean 180 and standard deviation √360.
    expect(Math.abs(sum(range(180).map((k) => deviation(70 + k, 71 + k) ** 2)) - 180)).toBeLessThan(
      4 * Math.sqrt(360),
    );
    // Beyond 4, 4.5 and 5σ, on each side.
    for (const edge of [80, 70, 60]) {
      expect(Math.abs(deviation(0, edge))).toBeLessThan(4);
      expect(Math.abs(deviation(320 - edge, 320))).toBeLessThan(4);
    }
  });

  const correlation = (x, y) => dot(x, y) / Math.sqrt(x.length);
  const squares = (x) => x.map((z) => (z * z - 1) / Math.SQRT2);

  it("has no serial correlation, within a pair of lanes or across pairs", () => {
    const z = draw(new RandomStream(1), 400_008);
    for (const lag of [1, 2, 3, 4, 8]) {
      for (const series of [z, squares(z)])
        expect(Math.abs(correlation(series.subarray(0, 4e5), series.subarray(lag)))).toBeLessThan(4);
    }
  });

  it("keeps neighbouring seeds and replicas independent", () => {
    const streams = range(5).flatMap((seed) => [
      new RandomStream(seed),
      ...range(5).map((replica) => new RandomStream(seed).split(replica)),
    ]);
    const draws = streams.map((stream) => draw(stream, 4000));
    for (const series of [draws, draws.map(squares)]) {
      const scores = series.flatMap((x, i) => series.slice(0, i).map((y) => correlation(x, y)));
      expect(Math.max(...scores.map(Math.abs))).toBeLessThan(4.5);
      expect(Math.abs(dot(scores, scores) - scores.length)).toBeLessThan(4 * Math.sqrt(2 * scores.length));
    }
  });

  it("starts neighbouring seeds at unrelated values", () => {
    const firsts = Float64Array.from(range(4001), (seed) => draw(new RandomStream(seed), 1)[0]);
    expect(Math.abs(correlation(firsts.subarray(0, 4000), firsts.subarray(1)))).toBeLessThan(4);
    expect(Math.abs(sum(squares(firsts)))).toBeLessThan(4 * Math.sqrt(4001));
  });

  it("yields the same numbers however they are cut, interleaved, saved or split", () => {
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: 1, max: 3000 }), { minLength: 1, maxLength: 5 }),
        fc.integer({ min: 1, max: 9 }),
        (cuts, columns) => {
          const parent = new RandomStream(7);
          const whole = draw(parent.split(columns - 1), sum(cuts));
          draw(parent, 3);
          let streams = range(columns).map((c) => parent.split(c));
          const pieces = cuts.flatMap((count) => {
            const block = draw(RandomStream.interleave(streams), count * columns);
            streams = streams.map((old) => {
              const fresh = new RandomStream(0);
              fresh.restore(structuredClone(old.save()));
              return fresh;
            });
            return [...columnOf(block, columns, columns - 1)];
          });
          expect(pieces).toEqual([...whole]);
        },
      ),
      { seed: 1, numRuns: 30 },
    );
  });
});
