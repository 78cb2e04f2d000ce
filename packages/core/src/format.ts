/** A number for people, to `digits` significant figures. */
export function formatNumber(value: number | null, digits = 4): string {
  if (value === null || Number.isNaN(value)) return "n/a";
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && Number.isFinite(size) && (size < 1e-3 || size >= 1e7)
    ? rounded.toExponential().replace("e+", "e")
    : String(rounded);
}

/** value ± error, with the value to as many figures as the error supports. */
export function formatEstimate(value: number | null, error: number | null): string {
  if (!value || !error) return formatNumber(value, 7);
  const digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(error)) + 2;
  return `${formatNumber(value, Math.min(Math.max(digits, 1), 12))} ± ${formatNumber(error, 2)}`;
}

export function formatCount(count: number): string {
  return count.toLocaleString("en-US");
}

export function formatBytes(bytes: number): string {
  return bytes < 1e9 ? `${formatNumber(bytes / 1e6, 2)} MB` : `${formatNumber(bytes / 1e9, 2)} GB`;
}

/** JSON with lists of plain values on one line each. NaN becomes null. */
export function formatJson(value: unknown, indent = ""): string {
  const isPlain = (item: unknown): boolean => typeof item !== "object" || item === null;
  if (isPlain(value)) return JSON.stringify(value) ?? "null";
  const inner = `${indent}  `;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const items = Array.from(value as ArrayLike<unknown>);
    const parts = items.map((item) => formatJson(item, inner));
    const short =
      items.every(isPlain) || (parts.every((part) => part.length < 16) && !parts.join().includes("\n"));
    return short ? `[${parts.join(", ")}]` : `[\n${inner}${parts.join(`,\n${inner}`)}\n${indent}]`;
  }
  const entries = Object.entries(value as object).filter(([, item]) => item !== undefined);
  const lines = entries.map(([key, item]) => `${inner}${JSON.stringify(key)}: ${formatJson(item, inner)}`);
  return lines.length ? `{\n${lines.join(",\n")}\n${indent}}` : "{}";
}

/** A swept value in words. */
export function describeValue(value: unknown): string {
  return typeof value === "string" ? value : JSON.stringify(value);
}

/** Such as "viscosity = 2, element = mini". */
export function describePoint(values: Readonly<Record<string, unknown>>): string {
  return Object.entries(values)
    .map(([key, value]) => `${key} = ${describeValue(value)}`)
    .join(", ");
}
