import { InputError } from "./errors.js";

// Just below the longest string that JavaScript engines hold.
const MOST_TEXT = 500e6;

/** Refuses an amount that is past one of the stated limits. */
export function expectAtMost(amount: number, most: number, what: string, remedy: string): void {
  if (amount <= most) return;
  const [found, limit] = [amount, most].map((x) =>
    x < 1e15 ? x.toLocaleString("en-US") : x.toExponential(1),
  );
  throw new InputError(`there are ${found} ${what}, and the limit is ${limit}`, { remedy });
}

const SIGNATURES = [
  ["PK\x03\x04", "a workbook or a zip archive", "Save the sheet as CSV, or unpack the archive."],
  ["\xd0\xcf\x11\xe0", "an Office document", "Save it as CSV or plain text."],
  ["\x1f\x8b", "compressed with gzip", "Unpack it."],
  ["{\\rtf", "rich text", "Save it as plain text."],
  ["\xff\xfe\0\0", "in UTF-32", "Save it as UTF-8."],
  ["\0\0\xfe\xff", "in UTF-32", "Save it as UTF-8."],
  ["\0\0\0\0", "filled with zeros, as after a crash or a broken copy", "Save or copy it again."],
  ["version https://git-lfs", "a Git LFS pointer", "Fetch the content with git lfs pull."],
];

function decode(bytes: Uint8Array, encoding: string): string {
  expectAtMost(bytes.length, MOST_TEXT, "bytes of text", "Use a smaller file, or a binary format.");
  const decoder = new TextDecoder(encoding);
  // Unless it streams, Node takes Windows-1252 for Latin-1.
  return encoding === "utf-8"
    ? decoder.decode(bytes)
    : decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** A file's bytes without a byte-order mark, and with UTF-16 turned into UTF-8. Binary content passes through. */
export function plainBytes(content: Uint8Array | string): Uint8Array {
  if (typeof content === "string") return plainBytes(new TextEncoder().encode(content));
  const head = String.fromCharCode(...content.subarray(0, 32));
  const [, kind, remedy] = SIGNATURES.find(([start]) => head.startsWith(start)) ?? [];
  if (kind) throw new InputError(`this file is ${kind}`, { remedy });
  const [a, b, c] = content;
  const little = (a === 0xff && b === 0xfe) || (a > 0 && b === 0);
  if (little || (a === 0xfe && b === 0xff) || (a === 0 && b > 0))
    return new TextEncoder().encode(decode(content, little ? "utf-16le" : "utf-16be"));
  return a === 0xef && b === 0xbb && c === 0xbf ? content.subarray(3) : content;
}

/**
 * Text from UTF-8 or UTF-16, with every line ended by \n. A line that is neither is in a code page, which the bytes
 * do not name: it is read in `codePage` or, without one, gets U+FFFD for each unknown character.
 */
export function decodeText(content: Uint8Array | string, codePage?: string): string {
  let text: string;
  if (typeof content === "string") text = content.replace(/^\ufeff/, "");
  else {
    const bytes = plainBytes(content);
    text = decode(bytes, "utf-8");
    if (codePage && text.includes("\ufffd")) {
      const others = decode(bytes, codePage).split(/\r\n?|\n/);
      const lines = text.split(/\r\n?|\n/);
      return lines.map((line, k) => (line.includes("\ufffd") ? others[k] : line)).join("\n");
    }
  }
  return text.replace(/\r\n?/g, "\n");
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** A decimal number as people and Fortran write it, or else NaN. */
export function parseNumber(word: string, decimalComma = false): number {
  if (NUMBER.test(word)) return Number(word);
  const plain = (decimalComma ? word.replace(",", ".") : word).replace(/[−–]/g, "-").replace(/d/i, "e");
  return NUMBER.test(plain) ? Number(plain) : NaN;
}

/** The index of this name or else of the only one that differs just in letter case or Unicode form; or −1. */
export function indexOfName(names: readonly string[], name: string): number {
  if (names.includes(name)) return names.indexOf(name);
  for (const fold of [(text: string) => text.normalize(), (text: string) => text.normalize().toLowerCase()]) {
    const folded = names.map(fold);
    const index = folded.indexOf(fold(name));
    if (index >= 0) return index === folded.lastIndexOf(fold(name)) ? index : -1;
  }
  return -1;
}
