/** Where the ASCII `text` next occurs, or −1. */
export function indexOfText(bytes: Uint8Array, text: string, from = 0): number {
  for (
    let at = bytes.indexOf(text.charCodeAt(0), from);
    at >= 0;
    at = bytes.indexOf(text.charCodeAt(0), at + 1)
  ) {
    let k = 1;
    while (k < text.length && bytes[at + k] === text.charCodeAt(k)) k++;
    if (k === text.length) return at;
  }
  return -1;
}

export function concatenate(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

const ALPHABET = new TextEncoder().encode("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/");

/** As bytes, since a large mesh's text would pass the limit on a string's length. */
export function toBase64(bytes: Uint8Array): Uint8Array {
  const text = new Uint8Array(4 * Math.ceil(bytes.length / 3));
  for (let from = 0, to = 0; from < bytes.length; from += 3) {
    const word = (bytes[from] << 16) | (bytes[from + 1] << 8) | bytes[from + 2];
    for (let shift = 18; shift >= 0; shift -= 6) text[to++] = ALPHABET[(word >> shift) & 63];
  }
  return text.fill("=".charCodeAt(0), Math.ceil((4 * bytes.length) / 3));
}

/** Decodes one or more base64 texts in a row, as VTK writes a header and its data. Undefined if it is not that. */
export function fromBase64(text: string): Uint8Array | undefined {
  const digits = new Int8Array(128).fill(-1);
  ALPHABET.forEach((code, digit) => (digits[code] = digit));
  const bytes = new Uint8Array(Math.ceil(0.75 * text.length));
  let [count, word, bits] = [0, 0, 0];
  for (let k = 0; k < text.length; k++) {
    const code = text.charCodeAt(k);
    if (digits[code] >= 0) {
      word = (word << 6) | digits[code];
      bits += 6;
      if (bits >= 8) bytes[count++] = word >> (bits -= 8);
    } else if (text[k] === "=") bits = 0;
    else if (code > 32) return undefined;
  }
  return bytes.subarray(0, count);
}
