import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { createServer } from "vite";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { browserNames, launch } from "#testing/browsers";
import { resultOfPage } from "#testing/page";
import { serveScripts } from "#testing/site";
import { repositoryRoot } from "../../build/workspace";
import { bundlers, warningCollector } from "../../checks/src/bundlers";
import { createProject, expected, IMPORTS } from "../../checks/src/project";
import { resultInWebKit } from "../src/webkit";

const consumer = inject("consumer");
const PLAIN_PAGE = `${IMPORTS} globalThis.result = observe(libraries);`;

const browsers = {};
beforeAll(async () => {
  for (const name of browserNames) browsers[name] = await launch(name);
});
afterAll(() => Promise.all(Object.values(browsers).map((browser) => browser.close())));

async function observedIn(name, folder, headers) {
  const site = await serveScripts(folder, headers);
  const result =
    name === "webkit" ? resultInWebKit(site.url) : resultOfPage(browsers[name], site.url);
  return result.finally(site.close);
}

describe.each([...browserNames, "webkit"])("%s", (browser) => {
  test.each([
    ["on a page", { "main.js": PLAIN_PAGE }],
    [
      "in a Web Worker",
      {
        "main.js": `globalThis.result = new Promise((resolve) => (new Worker("/worker.js", { type: "module" }).onmessage = ({ data }) => resolve(data)));`,
        "worker.js": `${IMPORTS} observe(libraries).then((seen) => postMessage(seen));`,
      },
    ],
    [
      "with values from an iframe",
      {
        "main.js": `${IMPORTS} globalThis.result = observe(libraries, { realm: document.body.appendChild(document.createElement("iframe")).contentWindow });`,
      },
    ],
    [
      "under a policy that forbids eval",
      {
        "main.js": `${IMPORTS} try { globalThis.result = Promise.resolve(Function("return 'eval ran'")()); } catch { globalThis.result = observe(libraries); }`,
      },
      { "Content-Security-Policy": "default-src 'self'; img-src data:" },
    ],
  ])("%s", async (name, files, headers = {}) => {
    const root = createProject(consumer, `${browser} ${name}`, files);
    const outdir = join(root, "out");
    buildSync({
      absWorkingDir: root,
      entryPoints: Object.keys(files),
      outdir,
      bundle: true,
      format: "esm",
    });
    expect(await observedIn(browser, outdir, headers)).toEqual(expected);
  });
});

test.each(browserNames)("behind Vue's reactive, in %s", async (browser) => {
  const root = createProject(consumer, `vue ${browser}`, {
    "behind-vue.js": readFileSync(new URL("../fixtures/behind-vue.js", import.meta.url), "utf8"),
    "main.js": `${IMPORTS}
      import { isReactive } from "vue";
      import { behindVue } from "./behind-vue.js";
      const wrapped = behindVue(libraries);
      if (isReactive(new wrapped.async.Deferred())) globalThis.result = observe(wrapped);`,
  });
  const out = join(root, "out");
  await bundlers.esbuild({
    root,
    out,
    settings: { nodePaths: [join(repositoryRoot, "node_modules")] },
  });
  expect(await observedIn(browser, out)).toEqual(expected);
});

test.each(Object.keys(bundlers))("bundled by %s with no setting or warning", async (name) => {
  const root = createProject(consumer, name, { "main.js": PLAIN_PAGE });
  const out = join(root, "out");
  expect(await bundlers[name]({ root, out })).toEqual([]);
  expect(await observedIn("chromium", out)).toEqual(expected);
});

test("served by Vite's dev server with no plugin, alias or warning", async () => {
  const root = createProject(consumer, "vite dev", {
    "main.js": PLAIN_PAGE,
    "index.html": '<script type="module" src="/main.js"></script>',
  });
  const warnings = [];
  const server = await createServer({
    root,
    configFile: false,
    customLogger: warningCollector(warnings),
    server: { host: "127.0.0.1", port: 0 },
  });
  await server.listen();
  const result = await resultOfPage(browsers.chromium, server.resolvedUrls.local[0]).finally(() =>
    server.close(),
  );
  expect([result, warnings]).toEqual([expected, []]);
});
