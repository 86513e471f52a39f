import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { launch } from "#testing/browsers";
import { hasOldBuffer } from "#testing/old-buffer";
import { resultOfBundle } from "#testing/page";
import { run } from "#testing/run";
import { settingsOf } from "../../checks/src/bundler-settings";
import { bundlers } from "../../checks/src/bundlers";
import { emptyProject, packageManagers, tarballOf } from "../src/package-managers";
import { bundleWithMetro, runOnHermes } from "../src/react-native";

/** Our Buffer has `utf8Slice`, and the `buffer` package does not. */
const CHECK = `
  import { Buffer as SafeBuffer } from "safe-buffer";
  import { spellings } from "./spellings.js";
  globalThis.result = spellings.every((each) => each === Buffer) && SafeBuffer.from("hi").utf8Slice(1);`;

/** browserify reads only CommonJS. It provides the global Buffer itself, from the `buffer` package. */
const FOR_BROWSERIFY = `
  require("buffer/global.js");
  const { TypedEventEmitter, fromUtf8ToBase64 } = require("@fluidframework/common-utils");
  const texts = [Buffer, require("safe-buffer").Buffer].map((each) => each.from("hi").utf8Slice(1));
  globalThis.result = [...texts, fromUtf8ToBase64("hi"), new TypedEventEmitter().emit("unheard")];`;

test(
  "one override reaches Vite, webpack, Rollup, esbuild, browserify, Metro and the polyfill plugins",
  { timeout: 900_000 },
  async ({ onTestFinished }) => {
    const project = emptyProject({
      dependencies: {
        browserify: "17.0.1",
        "@fluidframework/common-utils": tarballOf(inject("consumer"), "isobase-fluid-shim"),
        "safe-buffer": "5.2.1",
        "node-polyfill-webpack-plugin": "4.1.0",
        "vite-plugin-node-polyfills": "0.28.0",
      },
      overrides: { buffer: tarballOf(inject("consumer"), "isobase-buffer-shim") },
    });
    await packageManagers.npm.install(project);
    const browser = await launch("chromium");
    onTestFinished(() => browser.close());

    const app = (name, main) => {
      const root = join(project, name);
      mkdirSync(root);
      cpSync(
        new URL("../../checks/fixtures/old-libraries/spellings.js", import.meta.url),
        join(root, "spellings.js"),
      );
      writeFileSync(join(root, "main.js"), main);
      // The webpack plugin injects a folder's path, which webpack refuses under `"type": "module"`.
      writeFileSync(join(root, "package.json"), "{}");
      return root;
    };
    const withGlobal = `import "buffer/global.js"; ${CHECK}`;
    const NodePolyfillPlugin = createRequire(join(project, "config.js"))(
      "node-polyfill-webpack-plugin",
    );
    const routes = [
      ["esbuild", withGlobal],
      ["vite", withGlobal],
      ["webpack", withGlobal],
      ["rollup", withGlobal, { plugins: settingsOf("rollup.config.js", project).plugins.slice(1) }],
      ["vite", withGlobal, settingsOf("vite.config.js, with the polyfill plugin", project)],
      ["webpack", CHECK, { plugins: [new NodePolyfillPlugin()] }],
    ];
    for (const [index, [name, main, settings]] of routes.entries()) {
      const root = app(`route-${index}`, main);
      const out = join(root, "out");
      await bundlers[name]({ root, out, settings });
      expect
        .soft([await resultOfBundle(browser, out), hasOldBuffer(out)], `${index}: ${name}`)
        .toEqual(["i", false]);
    }

    const browserified = app("browserify", FOR_BROWSERIFY);
    const browserify = join(project, "node_modules/browserify/bin/cmd.js");
    await run(browserified, process.execPath, [browserify, "main.js", "--outfile", "out/main.js"]);
    const out = join(browserified, "out");
    expect(await resultOfBundle(browser, out)).toEqual(["i", "i", "aGk=", false]);
    expect(hasOldBuffer(out)).toBe(false);

    const root = app("metro", `${withGlobal} print(globalThis.result);`);
    expect([await runOnHermes(await bundleWithMetro(project, root)), hasOldBuffer(root)]).toEqual([
      "i\n",
      false,
    ]);
  },
);
