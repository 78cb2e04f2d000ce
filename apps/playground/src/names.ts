/** A file's name without its extension. */
export const stemOf = (name: string): string => name.replace(/\.[^.]*$/, "");

/** What a file is kept under. A browser is not told its folder, and case does not matter on Windows or macOS. */
export const keyOf = (path: string): string =>
  path
    .replace(/^.*[\\/]/, "")
    .normalize()
    .toLowerCase();
