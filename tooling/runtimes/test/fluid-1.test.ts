import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, onTestFinished, test } from "vitest";
import { run } from "#testing/run";
import { startNotepad } from "../../../apps/notepad/testing/harness";
import { emptyProject, packageManagers, tarballOf } from "../src/package-managers";

test(
  "a Fluid 1.4 client on the shim goes through a disconnection and back",
  { timeout: 600_000 },
  async () => {
    const project = emptyProject({
      dependencies: { "fluid-framework": "1.4.0", "@fluidframework/tinylicious-client": "1.4.0" },
      overrides: {
        "@fluidframework/common-utils": tarballOf(inject("consumer"), "isobase-fluid-shim"),
      },
    });
    await packageManagers.npm.install(project);
    cpSync(new URL("../fixtures/fluid-1-client.cjs", import.meta.url), join(project, "client.cjs"));
    const server = await startNotepad(join(project, "storage"));
    onTestFinished(() => server.stop());

    const map = { before: 1, offline: 2, meanwhile: 3 };
    expect(JSON.parse(await run(project, process.execPath, ["client.cjs", server.url]))).toEqual({
      utilities: "@isobase/fluid-shim",
      maps: [map, map],
    });
  },
);
