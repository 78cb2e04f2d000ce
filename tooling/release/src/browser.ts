import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { chromium } from "playwright-core";
import { build, preview } from "vite";
import type { Consumer } from "./consumers.js";

const QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"];

/** Bundles each example with Vite, and runs it in Chromium. */
export async function checkUnderVite(consumers: readonly Consumer[]): Promise<void> {
  const root = dirname(consumers[0].folder);
  const input = consumers.map(({ folder }) => {
    const page =
      '<link rel="icon" href="data:,"><script type="module">import "./example.js"; document.title = "done";</script>';
    writeFileSync(join(folder, "index.html"), page);
    return join(folder, "index.html");
  });
  const config = { root, configFile: false, logLevel: "error" } as const;
  await build({ ...config, build: { rollupOptions: { input } } });
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  try {
    const browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
      args: QUIET,
    });
    try {
      for (const { name, example } of consumers) {
        const [page, lines] = [await browser.newPage(), [] as string[]];
        page.on("console", (message) => lines.push(message.text()));
        const failed = new Promise((_, reject) => page.on("pageerror", reject));
        await page.goto(`${server.resolvedUrls?.local[0]}${name}/index.html`, { timeout: 120e3 });
        await Promise.race([
          page.waitForFunction('document.title === "done"', undefined, { timeout: 120e3 }),
          failed,
        ]);
        const [fault] = example.faults(lines.join("\n"));
        if (fault) throw new Error(`the example of ${name}, in a browser: ${fault}`);
        await page.close();
      }
    } finally {
      await browser.close();
    }
  } finally {
    await server.close();
  }
}
