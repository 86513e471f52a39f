import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, inject, test } from "vitest";
import { launch } from "#testing/browsers";
import { resultOfBundle } from "#testing/page";
import { readPackages, repositoryRoot, subpathOf } from "../../build/workspace";

const consumer = inject("consumer");

const imports = Object.fromEntries([
  ...readPackages().flatMap((pkg) =>
    pkg.entryPoints.map((entry) => [
      `@isobase/${subpathOf(pkg, entry)}`,
      `/node_modules/@isobase/${pkg.name}/dist/portable/esm/${entry}.js`,
    ]),
  ),
  ["events/", "/node_modules/events/"],
]);
const FULL_MAP = `<script type="importmap">${JSON.stringify({ imports })}</script>`;

let browser;
beforeAll(async () => {
  browser = await launch("chromium");
  return () => browser.close();
});

const evaluate = (map, expression) =>
  resultOfBundle(browser, consumer, `${map}<script>globalThis.result = ${expression}</script>`);

test("the manual's import map loads @isobase/buffer", async () => {
  const manual = readFileSync(join(repositoryRoot, "docs/bundlers.md"), "utf8");
  const [map] = /<script type="importmap">.*?<\/script>/s.exec(manual);
  const hex = `import("@isobase/buffer").then(({ IsoBuffer }) => IsoBuffer.from("hi").toString("hex"))`;
  expect(await evaluate(map, hex)).toBe("6869");
});

test("of the packages for browsers, only events and fluid fail to load", async () => {
  // @isobase/io works with the file system.
  const names = readPackages()
    .map(({ name }) => name)
    .filter((name) => name !== "io");
  const failures = `Promise.all(${JSON.stringify(names)}.map((name) => import("@isobase/" + name).then(() => [], () => name)))`;
  expect((await evaluate(FULL_MAP, failures)).flat()).toEqual(["events", "fluid"]);
});

test("a Blob too large for crypto.subtle is hashed without another package", async () => {
  const size = 2 ** 25 + 1;
  const hash = `import("@isobase/hash").then(({ hashFile }) => hashFile(new Blob([new Uint8Array(${size})])))`;
  expect(await evaluate(FULL_MAP, hash)).toBe(
    createHash("sha1").update(new Uint8Array(size)).digest("hex"),
  );
});
