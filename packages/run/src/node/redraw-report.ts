import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { InputError, decodeText, type Summary } from "@fluctfem/core";
import { SUMMARY_FORMAT } from "@fluctfem/core/internal";
import { readVtu } from "@fluctfem/mesh-io";
import { readInputFile } from "@fluctfem/mesh-io/internal";
import type { ReportOptions } from "@fluctfem/report";
import { presenterOf } from "../built-in.js";
import { loadBuiltIn, type Installation } from "./installation.js";
import { FINAL, REPORT, RunFolder, SUMMARY } from "./store/run-folder.js";

const DAMAGED = "Restore it from a copy, or run the case again.";

/** The summary.json of a run's folder. */
export function readSummary(folder: string): Summary {
  const place = join(folder, SUMMARY);
  if (!existsSync(place))
    throw new InputError(`there is no ${SUMMARY} here`, {
      place: folder,
      remedy: "Name the folder of a finished run.",
    });
  const text = decodeText(readInputFile(place));
  let summary: Partial<Summary> | null;
  try {
    summary = JSON.parse(text) as Partial<Summary> | null;
  } catch (error) {
    throw new InputError(`not valid JSON (${(error as Error).message})`, { place, remedy: DAMAGED });
  }
  if (summary?.format === SUMMARY_FORMAT) return summary as Summary;
  const remedy = typeof summary?.format === "number" ? "Update fluctfem." : DAMAGED;
  throw new InputError(`this version reads summaries of format ${SUMMARY_FORMAT}, not ${summary?.format}`, {
    place,
    remedy,
  });
}

export function readPicture(path: string): ReportOptions["picture"] {
  if (!existsSync(path)) return undefined;
  try {
    const { mesh, fields } = readVtu(readInputFile(path));
    return { mesh, fields: Object.fromEntries(fields) };
  } catch (error) {
    throw error instanceof InputError ? error.at([path, error.place].filter(Boolean).join(", ")) : error;
  }
}

/** Draws a run's report again from its summary and final field, and returns its path. No plugin is loaded. */
export async function redrawReport(folder: string, installation: Installation = {}): Promise<string> {
  const summary = readSummary(folder);
  const builtIn = await loadBuiltIn(installation);
  const picture = readPicture(join(folder, FINAL));
  const { renderReport } = await import("@fluctfem/report");
  let page: string;
  try {
    const warnings =
      picture || summary.case.sweep
        ? summary.warnings
        : [...summary.warnings, `There is no picture, because ${FINAL} is missing.`];
    page = renderReport(
      { ...(builtIn.upgrade?.summary(summary) ?? summary), warnings },
      { title: basename(resolve(folder)), picture, present: presenterOf(builtIn) },
    );
  } catch (error) {
    throw new InputError(`a part of it is missing or damaged (${(error as Error).message})`, {
      place: join(folder, SUMMARY),
      remedy: DAMAGED,
    });
  }
  new RunFolder(folder).write(REPORT, page);
  return join(folder, REPORT);
}
