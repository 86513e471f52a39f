import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { expect, inject, test } from "vitest";
import { readPackages } from "../../build/workspace";

const consumer = inject("consumer");
const entries = readPackages().flatMap((pkg) =>
  pkg.entryPoints.filter((entry) => entry !== "global").map((entry) => ({ ...pkg, entry })),
);

test.each(entries)(
  "the API report of $name's $entry is current (`pnpm run api` renews it)",
  async ({ name, manifest, directory, entry }) => {
    const projectFolder = join(consumer, "node_modules", manifest.name);
    const types = join(projectFolder, `dist/types/${entry}.d.ts`);
    const reportFolder = join(consumer, "reports", name);
    const compilerOptions = { target: "es2022", module: "node16", types: [], skipLibCheck: true };
    const config = ExtractorConfig.prepare({
      configObjectFullPath: undefined,
      packageJsonFullPath: join(projectFolder, "package.json"),
      configObject: {
        projectFolder,
        mainEntryPointFilePath: types,
        // Under node_modules, the files that entry points share would count as another package's.
        bundledPackages: [manifest.name],
        newlineKind: "lf",
        compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
        apiReport: {
          enabled: true,
          includeForgottenExports: true,
          reportFileName: entry,
          reportFolder,
          reportTempFolder: reportFolder,
        },
      },
    });
    Extractor.invoke(config, {
      localBuild: true,
      messageCallback: (message) => (message.handled = true),
    });

    const report = readFileSync(join(reportFolder, `${entry}.api.md`), "utf8").replace(
      /^ *\/\/ (@public|\(undocumented\)|\(No @package).*\n/gm,
      "",
    );
    await expect(report).toMatchFileSnapshot(join(directory, `api/${entry}.api.md`));
  },
);
