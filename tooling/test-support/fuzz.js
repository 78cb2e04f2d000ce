import { Buffer } from "node:buffer";
import { uniforms } from "./index.js";

const WORDS = [
  "0",
  "-1",
  "1",
  "2",
  "3",
  "7",
  "1.5",
  "1e308",
  "1e-320",
  "4294967296",
  "1e6",
  "NaN",
  "",
  "1,5",
  "\u0000",
];

/** FUZZ=100 makes every fuzz test that many times as long. */
const EFFORT = Number(process.env.FUZZ ?? 1);

/** One change to a text, in which each character stands for a byte. */
function mutate(text, words, next) {
  const below = (n) => Math.floor(next() * n);
  const pick = (list) => list[below(list.length)];
  const at = below(text.length);
  const splice = (from, length, added) => text.slice(0, from) + added + text.slice(from + length);
  const replace = (pattern, by) => {
    const found = pick([...text.matchAll(pattern)]);
    return found ? splice(found.index, found[0].length, by(found[0])) : text;
  };
  return pick([
    () => splice(at, 1, String.fromCharCode(below(256))),
    () => splice(at, 1 + below(8), ""),
    () => splice(at, 0, pick(words)),
    () => splice(at, 0, text.substr(below(text.length), 1 + below(40))),
    () => replace(/-?[\d.]+/g, () => pick(WORDS)),
    () => replace(/-?[\d.]+/g, () => pick(WORDS)),
    () => replace(/\w+/g, () => pick(words)),
    () => replace(/.*\n/g, (line) => pick(["", line + line])),
    () => (next() < 0.2 ? text.slice(0, at) : splice(at, 1, "")),
  ])();
}

/** Gives `read` seeded mutations of the samples, as bytes. It may return, or throw an InputError. Counts each outcome. */
export function fuzz({ samples, words = [], rounds, seed = 1 }, read) {
  const next = uniforms(seed);
  const texts = samples.map((sample) => Buffer.from(sample).toString("latin1"));
  const all = [...WORDS, ...words].map((word) => Buffer.from(word).toString("latin1"));
  const outcomes = { accepted: 0, refused: 0 };
  for (let round = 0; round < rounds * EFFORT; round++) {
    let text = texts[round % texts.length];
    do text = mutate(text, all, next);
    while (next() < 0.4);
    try {
      read(Buffer.from(text, "latin1"));
      outcomes.accepted++;
    } catch (error) {
      if (error.name !== "InputError")
        throw new Error(`${error.message}, in round ${round}, for ${JSON.stringify(text.slice(0, 3000))}`, {
          cause: error,
        });
      outcomes.refused++;
    }
  }
  return outcomes;
}
