// Usage: npm run new:element -- NAME [PACKAGE_FOLDER]
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

function refuse(message) {
  console.error(`Refused: ${message}`);
  process.exit(2);
}

const [given = "my-element", folder = "packages/elements", ...rest] = process.argv.slice(2);
const name = given.replace(/([a-z\d])([A-Z])/g, "$1-$2").toLowerCase();
if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name) || rest.length > 0)
  refuse(
    `"${[given, ...rest].join(" ")}" is not a name. Give one such as: npm run new:element -- cubic-bubble`,
  );
const words = name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
// The ending keeps it from being a reserved word.
const identifier = /element$/i.test(words) ? words : `${words}Element`;

const files = { element: join(folder, "src", `${name}.ts`), test: join(folder, "test", `${name}.test.ts`) };
const taken = Object.values(files).find((path) => existsSync(path));
if (taken) refuse(`${taken} exists already. Choose another name.`);

const prettier = await import("prettier").catch(() => undefined);
for (const [template, path] of Object.entries(files)) {
  const source = new URL(`templates/${template}.txt`, import.meta.url);
  const text = readFileSync(source, "utf8").replaceAll("FUNCTION", identifier).replaceAll("NAME", name);
  mkdirSync(dirname(path), { recursive: true });
  const style = { ...(await prettier?.resolveConfig(source)), filepath: path };
  writeFileSync(path, (await prettier?.format(text, style)) ?? text);
}

console.log(`Wrote ${files.element} and ${files.test}.

1. Give it its nodes and its basis, and check it: npx vitest run ${files.test}
2. Export ${identifier} from ${join(folder, "src", "index.ts")}.
3. To use it in a case file, list it under elements in a plugin, or in packages/cases/src/built-in.ts.`);
