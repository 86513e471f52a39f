import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { browserNames, launch } from "#testing/browsers";
import { resultOfBundle, resultOfPage } from "#testing/page";
import { serveScripts } from "#testing/site";
import { bundlers } from "../../checks/src/bundlers";
import { createProject } from "../../checks/src/project";
import { bundleWithMetro, runOnHermes } from "../src/react-native";

const consumer = inject("consumer");

/** One byte more than a Blob that is gathered for `crypto.subtle`. */
const SIZE = 2 ** 25 + 1;
const digestsOf = (bytes) =>
  ["sha1", "sha256"].map((name) => createHash(name).update(bytes).digest("hex"));
const digests = digestsOf(Buffer.alloc(SIZE, 7));

/** Defines `observe`, which hashes a large Blob both ways and tells what did the work. */
const OBSERVE = `
  import { hashFile } from "@isobase/hash";
  const used = new Set();
  for (const [owner, method, name] of [[WebAssembly, "instantiate", "wasm"], [crypto.subtle, "digest", "subtle"]]) {
    const original = owner[method].bind(owner);
    owner[method] = (...args) => (used.add(name), original(...args));
  }
  async function observe() {
    const blob = new Blob([new Uint8Array(${SIZE}).fill(7)]);
    return { digests: [await hashFile(blob), await hashFile(blob, "SHA-256")], used: [...used] };
  }`;
const PAGE = `${OBSERVE} globalThis.result = observe();`;

function bundled(name, files, splitting = true) {
  const root = createProject(consumer, `hashing ${name}`, files);
  const outdir = join(root, "out");
  const entryPoints = Object.keys(files);
  buildSync({ absWorkingDir: root, entryPoints, outdir, bundle: true, format: "esm", splitting });
  return outdir;
}

const browsers = {};
beforeAll(async () => {
  for (const name of browserNames) browsers[name] = await launch(name);
});
afterAll(() => Promise.all(Object.values(browsers).map((browser) => browser.close())));

describe.each(browserNames)("in %s", (name) => {
  test.for([
    ["allows", "script-src 'self' 'wasm-unsafe-eval'", ["wasm"], "wasm-digest"],
    ["forbids", "script-src 'self'", [], "plain-digest"],
  ])("a page that %s WebAssembly loads one digest", async ([verb, policy, used, loaded]) => {
    const folder = bundled(`${name} ${verb}`, {
      "main.js": `${OBSERVE}
        const loaded = () => performance.getEntriesByType("resource").flatMap(({ name }) => name.match(/\\w+-digest/) ?? []);
        globalThis.result = observe().then((seen) => ({ ...seen, loaded: loaded() }));`,
    });
    const site = await serveScripts(folder, { "Content-Security-Policy": policy });
    const result = await resultOfPage(browsers[name], site.url).finally(site.close);
    expect(result).toEqual({ digests, used, loaded: [loaded] });
  });

  const inServiceWorker = (title, source, splitting) => {
    const files = {
      "main.js": `globalThis.result = new Promise(async (resolve, reject) => {
        navigator.serviceWorker.onmessage = ({ data }) => resolve(data);
        await navigator.serviceWorker.register("/worker.js", { type: "module" }).catch(reject);
        (await navigator.serviceWorker.ready).active.postMessage("hash");
      });`,
      "worker.js": `${source}
        onmessage = (event) => event.waitUntil(observe().catch(String).then((seen) => event.source.postMessage(seen)));`,
    };
    return resultOfBundle(browsers[name], bundled(`${name} ${title}`, files, splitting));
  };

  test.for([
    ["in chunks", true, ["subtle"]],
    ["as one file", false, ["wasm"]],
  ])("a module service worker bundled %s hashes a large Blob", async ([how, splitting, used]) => {
    expect(await inServiceWorker(how, OBSERVE, splitting)).toEqual({ digests, used });
  });

  test("a service worker in chunks is told what to do about 2 GiB", async () => {
    const source = `import { hashFile } from "@isobase/hash";
      const observe = () => hashFile({ size: 2 ** 31, stream: () => new ReadableStream() });`;
    expect(await inServiceWorker("too large", source, true)).toContain(
      "bundle a service worker as one file",
    );
  });
});

test.each(Object.keys(bundlers))("bundled by %s, a large Blob gets WebAssembly", async (name) => {
  const root = createProject(consumer, `hashing ${name}`, { "main.js": PAGE });
  const out = join(root, "out");
  expect(await bundlers[name]({ root, out })).toEqual([]);
  expect(await resultOfBundle(browsers.chromium, out)).toEqual({ digests, used: ["wasm"] });

  // SHA-256's first round constant shows which file has the hashing fallback.
  const scripts = readdirSync(out, { recursive: true }).filter((file) => file.endsWith(".js"));
  const withFallback = scripts.filter((file) =>
    /428a2f98|1116352408/.test(readFileSync(join(out, file), "utf8")),
  );
  expect(withFallback).toEqual([expect.not.stringMatching(/^main\.js$/)]);
});

test("Firefox hashes 2 GiB in memory, as they were at the call", async () => {
  const folder = bundled("2 GiB", {
    "main.js": `import { hashFile } from "@isobase/hash";
      const bytes = new Uint8Array(2 ** 31);
      globalThis.result = hashFile(bytes);
      bytes[0] = bytes[bytes.length - 1] = 1;`,
  });
  const gibibyte = Buffer.alloc(2 ** 30);
  const expected = createHash("sha1").update(gibibyte).update(gibibyte).digest("hex");
  expect(await resultOfBundle(browsers.firefox, folder)).toBe(expected);
});

test("a React Native app hashes with plain code, and ships two of hash-wasm's modules", async () => {
  const size = 2 ** 20 + 1;
  const root = createProject(consumer, "hashing react native", {
    "main.js": `import { hashFile } from "@isobase/hash";
      const bytes = new Uint8Array(${size}).fill(7);
      Promise.all([hashFile(bytes), hashFile(bytes, "SHA-256")]).then(String, String).then(print);`,
  });
  const bundle = await bundleWithMetro(consumer, root);
  // In base64, every WebAssembly module starts like this.
  expect(readFileSync(bundle, "utf8").match(/AGFzbQ/g)).toHaveLength(2);
  expect(await runOnHermes(bundle)).toBe(`${digestsOf(Buffer.alloc(size, 7))}\n`);
});
