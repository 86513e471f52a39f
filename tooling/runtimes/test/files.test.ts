import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, inject, test } from "vitest";
import { run } from "#testing/run";
import { repositoryRoot } from "../../build/workspace";
import { createProject } from "../../checks/src/project";
import { binary } from "../src/binaries";

const consumer = inject("consumer");

const DENO = ["run", "--no-lock", "--no-remote"];
const NODE_FILE_ACCESS = ["--allow-fs-read=*", "--allow-fs-write=*"];

const FLAGS = {
  "Node 20": ["--expose-gc"],
  "Node 24": ["--expose-gc"],
  "Node 26": ["--expose-gc"],
  Bun: ["--no-install", "--expose-gc"],
  Deno: [...DENO, "--allow-all", "--v8-flags=--expose-gc"],
};

/** The flags that allow all access to files, and nothing else. */
const FILES_ONLY = {
  "Node 20": ["--experimental-permission", "--no-warnings", ...NODE_FILE_ACCESS],
  "Node 24": ["--permission", ...NODE_FILE_ACCESS],
  "Node 26": ["--permission", ...NODE_FILE_ACCESS],
  Deno: [...DENO, "--allow-read", "--allow-write"],
};

function printedBy(runtime, name, main, flags = FLAGS[runtime]) {
  const root = createProject(consumer, `${name} ${runtime}`, { "main.js": main });
  return run(root, binary(runtime), [...flags, "main.js"]);
}

const [{ text: CONTRACT }] = buildSync({
  stdin: {
    contents: `
      import { compareWithPipeline, sourceNames } from "./stream-readers";
      const results = [];
      for (const source of sourceNames) {
        for (const each of Object.entries(await compareWithPipeline(source))) results.push([source, ...each]);
      }
      console.log(JSON.stringify(results));`,
    resolveDir: join(repositoryRoot, "tooling/contracts"),
  },
  external: ["@isobase/*", "node:*"],
  bundle: true,
  format: "esm",
  write: false,
}).outputFiles;

describe.each(Object.keys(FLAGS))("%s", (runtime) => {
  test("every reader agrees with pipeline on every real source, in every state", async () => {
    const results = JSON.parse(await printedBy(runtime, "readers", CONTRACT));
    expect(results.length).toBeGreaterThan(500);
    expect(results.filter(([, , result]) => result !== "agrees")).toEqual([]);
  });

  test("a file's streams that are dropped give back their descriptors, and end no process", async () => {
    const main = readFileSync(
      join(repositoryRoot, "tooling/checks/fixtures/dropped-streams.js"),
      "utf8",
    );
    expect(await printedBy(runtime, "dropped", main)).toBe("30 open, then 0\n");
  });

  test("a read outlasts a save, the last save wins, and a path means what it means to fs", async () => {
    const main = `
      import * as fs from "node:fs";
      import { openFile, saveFile } from "@isobase/io";
      fs.mkdirSync("a/b", { recursive: true });
      fs.symlinkSync("a/b", "link");
      await saveFile("link/../x", new Uint8Array(3e6), { mode: 0o600 });
      let size = 0;
      for await (const chunk of (await openFile("link/../x")).stream()) {
        if (size === 0) await Promise.all([saveFile("a/x", new Uint8Array(3e6)), saveFile("link/../x", "last")]);
        size += chunk.length;
      }
      console.log([size, fs.readFileSync("a/x", "utf8"), fs.statSync("a/x").mode.toString(8), fs.existsSync("x")].join());`;
    expect(await printedBy(runtime, "saving", main)).toBe("3000000,last,100600,false\n");
  });
});

test.for(Object.entries(FILES_ONLY))(
  "%s saves with only file permissions",
  async ([runtime, flags]) => {
    const main = `
    import { statSync } from "node:fs";
    import { openFile, saveFile } from "@isobase/io";
    await saveFile("file", "old", { mode: 0o640 });
    await saveFile("file", "new");
    console.log(await (await openFile("file")).text(), statSync("file").mode.toString(8));`;
    expect(await printedBy(runtime, "permissions", main, flags)).toBe("new 100640\n");
  },
);

test("pack refuses a Bun.file, and packStream stores it", async () => {
  const main = `
    import { saveFile } from "@isobase/io";
    import { pack, packStream, unpack } from "@isobase/json";
    await saveFile("note", "hello");
    const value = [Bun.file("note"), Bun.file("note").slice(1, 3)];
    for (const blob of value) try { pack(blob); } catch ({ message }) { console.log(message); }
    await saveFile("note.tar", packStream(value));
    for (const blob of await unpack(Bun.file("note.tar"))) console.log(await blob.text());`;
  expect(await printedBy("Bun", "file", main)).toMatch(
    /^(Cannot pack .*use packStream\)\n){2}hello\nel\n$/,
  );
});
