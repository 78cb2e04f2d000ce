import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { checkElement } from "@fluctfem/conformance";
import { afterAll, expect, it } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "fluctfem-"));
afterAll(() => rmSync(folder, { recursive: true }));
const script = fileURLToPath(new URL("../new-element.js", import.meta.url));
const generate = (name) => spawnSync(process.execPath, [script, name, folder], { encoding: "utf8" });

it("writes one file and its test, and the element conforms as it stands", async () => {
  expect(generate("cubicBubble").status).toBe(0);
  const written = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"));
  expect(written.sort()).toEqual([join("src", "cubic-bubble.ts"), join("test", "cubic-bubble.test.ts")]);
  expect(readFileSync(join(folder, written[1]), "utf8")).toContain(
    '{ cubicBubbleElement } from "../src/cubic-bubble.js"',
  );
  const { cubicBubbleElement } = await import(join(folder, written[0]));
  const { passed, checks } = checkElement(cubicBubbleElement(2));
  expect([passed, ...checks.slice(-2).map(({ name }) => name)]).toEqual([
    true,
    "convergence",
    "noise balance",
  ]);
});

it("writes over nothing, and takes no path for a name", () => {
  generate("twice");
  expect(generate("twice")).toMatchObject({ status: 2, stderr: expect.stringMatching(/exists already/) });
  expect(generate("../up")).toMatchObject({ status: 2, stderr: expect.stringMatching(/not a name/) });
});
