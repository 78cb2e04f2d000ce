// Writes each entry point's declarations to its package's api/ folder or, with --check, compares them with that.
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { LIBRARIES, ROOT, readManifest } from "./workspace.js";

const checking = process.argv.includes("--check");
const scratch = mkdtempSync(join(tmpdir(), "fluctfem-api-"));
const silent = { default: { logLevel: ExtractorLogLevel.None } };

function configFor(folder: string, entry: string, types: string): ExtractorConfig {
  mkdirSync(join(folder, "api"), { recursive: true });
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(folder, types),
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          compilerOptions: {
            target: "es2023",
            module: "nodenext",
            strict: true,
            skipLibCheck: true,
            types: [],
          },
          files: [join(folder, types)],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: entry.slice(2) || "index",
        reportFolder: join(folder, "api"),
        reportTempFolder: scratch,
        // A type that is not exported but shows in a signature is part of the interface too.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
}

const configs = LIBRARIES.map((library) => join(ROOT, library)).flatMap((folder) =>
  Object.entries(readManifest(folder).exports ?? {})
    .filter(([entry]) => entry !== "./internal")
    .map(([entry, { types }]) => configFor(folder, entry, types)),
);
const compilerState = CompilerState.create(configs[0], {
  additionalEntryPoints: configs.map((config) => config.mainEntryPointFilePath),
});
for (const config of configs) {
  const { apiReportChanged, errorCount } = Extractor.invoke(config, {
    compilerState,
    localBuild: !checking,
    printApiReportDiff: checking,
    messageCallback: (message) => (message.handled = message.logLevel === ExtractorLogLevel.Info),
  });
  if (errorCount > 0 || (checking && apiReportChanged)) process.exitCode = 1;
}
rmSync(scratch, { recursive: true });
if (process.exitCode) console.error("If the change only adds to the interface, record it with: npm run api");
