#!/usr/bin/env node
// Compiles ./kernels/index.ts to ./src/generated/wasm.ts. The bytes are embedded as text, so that a
// package loads synchronously under Node and under any bundler.
import { Buffer } from "node:buffer";
import { mkdirSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

// Warning 112 is about v128 in exported signatures; ours are exported only from file to file.
const flags =
  "-O3 --converge --noAssert --enable simd --runtime stub --importMemory --use abort= --disableWarning 112";
let binary;
const { error } = await asc.main(["kernels/index.ts", "--outFile", "kernels.wasm", ...flags.split(" ")], {
  stderr: process.stderr,
  writeFile: (_name, contents) => void (binary = contents),
});
if (error) process.exit(1);

mkdirSync("src/generated", { recursive: true });
writeFileSync(
  "src/generated/wasm.ts",
  `// Built from ../../kernels by build-kernels.\nexport const wasm: string = "${Buffer.from(binary).toString("base64")}";\n`,
);
