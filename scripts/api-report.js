// Compares the built types of each entry with its report in api/. With --update, rewrites the reports.
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { mkdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

const update = process.argv.includes("--update");
const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
mkdirSync("api", { recursive: true });

for (const [entry, { types }] of Object.entries(exports).filter(([, target]) => target.default?.endsWith(".js"))) {
  const name = `schemaform${entry.slice(1).replace("/", "-")}`;
  const silent = { default: { logLevel: "none" } };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve("package.json"),
    configObject: {
      projectFolder: process.cwd(),
      mainEntryPointFilePath: resolve(types),
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: "nodenext", target: "es2023", strict: true, skipLibCheck: true, types: [] },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: resolve("api"),
        reportTempFolder: resolve(".check/api"),
        // A type that is not exported by name is still a promise if a prop has it.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
  const { apiReportChanged } = Extractor.invoke(config, {
    localBuild: update,
    printApiReportDiff: !update,
    messageCallback: (message) => void (message.handled = message.logLevel === "info"),
  });
  const usesAny = /[:<|(=] ?any\b/.test(readFileSync(`.check/api/${name}.api.md`, "utf8"));
  if (usesAny) console.error(`${name} has \`any\` in its types.`);
  if (apiReportChanged && !update) console.error(`${name} has changed. If that is meant: npm run api -- --update`);
  if (usesAny || (apiReportChanged && !update)) process.exitCode = 1;
}
