import { existsSync, mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, expect, inject, test } from "vitest";
import { run } from "#testing/run";
import { readManifest, readPackages, repositoryRoot } from "../../build/workspace";
import { VERSION_IN_COMMAND } from "../../release/manual";

const { version } = readManifest(repositoryRoot);

let pages;
beforeAll(async () => {
  const folder = mkdtempSync(join(inject("consumer"), "manual-"));
  await run(folder, "tar", ["-xzf", `../isobase-${version}.tgz`, "--exclude=dist"]);
  pages = readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith(".md"))
    .map((path) => ({ path: join(folder, path), text: readFileSync(join(folder, path), "utf8") }));
});

function anchorsOf(path) {
  const headings = [...readFileSync(path, "utf8").matchAll(/^#+ (.*)$/gm)];
  return headings.map(([, words]) =>
    words
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test("every link in the root tarball's manual leads to a page and a heading in it", () => {
  const links = pages.flatMap(({ path, text }) =>
    [...text.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(([, target, anchor]) => ({
      target: target ? join(dirname(path), target) : path,
      anchor,
    })),
  );
  const isDead = ({ target, anchor }) =>
    !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  expect(links.length).toBeGreaterThan(30);
  expect(links.filter(isDead)).toEqual([]);
});

test("its commands name this version", () => {
  const named = pages
    .filter(({ path }) => !path.endsWith("CHANGELOG.md"))
    .flatMap(({ text }) => text.match(VERSION_IN_COMMAND) ?? []);
  expect(new Set(named)).toEqual(new Set([version]));
});

test("none of its commands installs one of our names, which a stranger may own on npm", () => {
  const installsByName = /\b(npm|pnpm|yarn|bun) (install|i|add)( [^\s`]+)*? @?isobase(?![\w-]).*/g;
  const offered = pages.flatMap(({ path, text }) =>
    (text.match(installsByName) ?? []).map((command) => `${path}: ${command}`),
  );
  expect(offered).toEqual([]);
});

test("the table of tarballs in docs/install.md lists all that each package needs", () => {
  const manifests = new Map(readPackages().map(({ name, manifest }) => [name, manifest]));
  const needsOf = (name) =>
    Object.keys(manifests.get(name).dependencies ?? {})
      .filter((dependency) => dependency.startsWith("@isobase/"))
      .map((dependency) => dependency.replace("@isobase/", ""))
      .flatMap((dependency) => [dependency, ...needsOf(dependency)]);

  const { text } = pages.find(({ path }) => path.endsWith("install.md"));
  const rows = [...text.matchAll(/^\| `([a-z-]+)` +\| (.*?) +\|$/gm)];
  const table = Object.fromEntries(rows.map(([, name, needs]) => [name, needs]));
  for (const name of manifests.keys()) {
    expect(table[name], name).toBe([...new Set(needsOf(name))].sort().join(", ") || "Nothing");
  }
});
