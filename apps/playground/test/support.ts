import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";

const CHROMIUM = "/usr/bin/chromium";
const QUIET = [
  "--disable-background-networking",
  "--disable-sync",
  "--disable-component-update",
  "--disable-gpu",
];
const SITE = fileURLToPath(new URL("../dist/", import.meta.url));
const PROGRAM = fileURLToPath(new URL("../../cli/bin/fluctfem.js", import.meta.url));
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

export const noChromium = !process.env.FLUCTFEM_TEST_PEERS && !existsSync(CHROMIUM);

/** Chromium, and a server with the site under /some/path/ and a scratch folder under /runs/. */
export function browserBench() {
  let browser, server, folder, page, url, loading;
  const complaints = [];
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "fluctfem-"));
    server = createServer(({ url }, response) => {
      const path = url
        .replace(/\/$/, "/index.html")
        .replace(/^\/some\/path\//, SITE)
        .replace(/^\/runs/, folder);
      if (!(path.startsWith(SITE) || path.startsWith(folder)) || !existsSync(path))
        return response.writeHead(404).end();
      response.writeHead(200, { "content-type": TYPES[extname(path)] }).end(readFileSync(path));
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    browser = await chromium.launch({ executablePath: CHROMIUM, args: QUIET });
    // One tab serves all the tests, since a new one is slow to start.
    page = await browser.newPage();
    page.setDefaultTimeout(90_000);
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("request", (request) => {
      const own = loading && (request.url() === url || request.url().startsWith(`${url}assets/`));
      if (!own && !/^(data|blob):/.test(request.url())) complaints.push(request.url());
    });
  });
  afterEach(() => expect(complaints.splice(0)).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    server.close();
    rmSync(folder, { recursive: true });
  });
  return {
    /** The test fails if the page logs an error, or asks for anything but itself and its assets. */
    async open({ path = "some/path/", width = 1400, fresh = false } = {}) {
      url = `http://127.0.0.1:${server.address().port}/${path}`;
      await page.setViewportSize({ width, height: 800 });
      if (page.url() === url && !fresh) return page;
      loading = true;
      await page.goto(url);
      loading = false;
      return page;
    },
    /** Runs a case on the command line, into /runs/NAME/, and gives a reader of its files. */
    runCli(name, text) {
      writeFileSync(join(folder, `${name}.yaml`), text);
      const words = ["run", `${name}.yaml`, "--out", name, "--quiet", "--threads", "1"];
      execFileSync(process.execPath, [PROGRAM, ...words], { cwd: folder, stdio: "pipe" });
      return (file) => readFileSync(join(folder, name, file), "utf8");
    },
  };
}

export const status = (page, text) => page.locator("#status", { hasText: text }).waitFor();

export const overflow = (page) =>
  page.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth");

export const stepOf = async (page) =>
  Number(/step ([\d,]+)/.exec(await page.textContent("#clock"))[1].replaceAll(",", ""));

export async function type(page, text) {
  await page.getByRole("textbox").focus();
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(text);
}

/** Through the button. */
export async function choose(page, files) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.click("#open")]);
  await chooser.setFiles(
    Object.entries(files).map(([name, text]) => ({
      name,
      mimeType: "text/plain",
      buffer: Buffer.from(text),
    })),
  );
}

/** On the editor, which has its own idea of a drop. */
export async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent(".cm-content", "drop", { dataTransfer });
}

export async function download(page, name) {
  const button = page.getByRole("button", { name, exact: true });
  const [file] = await Promise.all([page.waitForEvent("download"), button.press("Enter")]);
  expect(file.suggestedFilename()).toBe(name);
  return readFileSync(await file.path(), "utf8");
}
