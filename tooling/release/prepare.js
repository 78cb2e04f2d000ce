// npm runs this when it installs or packs the repository itself, as from a git URL. It builds the workspace, and
// copies the libraries to where the command line finds them without pnpm's links. The root lists what they need.
import { execSync } from "node:child_process";
import { cpSync, readdirSync, rmSync } from "node:fs";

// pnpm runs it too, in the very set-up that it starts.
if (!/pnpm/.test(process.env.npm_execpath ?? "")) {
  // With CI set, pnpm replaces npm's node_modules without asking. npm's own choices of what to omit are not for it.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_config_(omit|include|global|prefix)|NODE_ENV)$/i.test(name),
  );
  execSync("npm run --silent setup", {
    stdio: ["ignore", 2, 2],
    env: { ...Object.fromEntries(inherited), CI: "true" },
  });
  rmSync("apps/node_modules", { recursive: true, force: true });
  for (const name of readdirSync("packages")) {
    for (const part of ["package.json", "dist"])
      cpSync(`packages/${name}/${part}`, `apps/node_modules/@fluctfem/${name}/${part}`, { recursive: true });
  }
}
