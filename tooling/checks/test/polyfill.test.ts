import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, inject, test } from "vitest";
import webpack from "webpack";
import { browserNames, launch } from "#testing/browsers";
import { serveScripts } from "#testing/site";
import { bundlers } from "../src/bundlers";
import { resultOfPage } from "../src/page";
import { run } from "../src/run";

const root = join(inject("consumer"), "old-libraries");
const guide = readFileSync(
  fileURLToPath(new URL("../../../docs/migration.md", import.meta.url)),
  "utf8",
);

/** The very settings that the migration guide shows for a bundler. */
function documentedSettings(bundler) {
  const [, code] = new RegExp(`^// ${bundler}\\b.*\\n([^\`]+)`, "im").exec(guide);
  return new Function("webpack", code.replace("export default", "return"))(webpack);
}

let browsers = [];
let onNode;
beforeAll(async () => {
  cpSync(new URL("../fixtures/old-libraries", import.meta.url), root, { recursive: true });
  const script = `console.log(JSON.stringify(await (await import("${pathToFileURL(join(root, "observe.js"))}")).observe()))`;
  onNode = JSON.parse(await run(root, process.execPath, ["--input-type=module", "-e", script]));
  browsers = await Promise.all(browserNames.map(launch));
});
afterAll(() => Promise.all(browsers.map((browser) => browser.close())));

test.each(["esbuild", "vite", "webpack"])(
  "old libraries bundled by %s on the alias do what they do on Node",
  async (name) => {
    const out = join(root, `by-${name}`);
    await bundlers[name]({ root, out, settings: documentedSettings(name) });
    const site = await serveScripts(out);
    try {
      for (const browser of browsers) {
        expect(await resultOfPage(browser, site.url)).toEqual({
          setsGlobal: false,
          isOurs: true,
          observed: onNode,
        });
      }
    } finally {
      site.close();
    }
  },
);
