import { spawn } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve, sep } from "node:path";
import { createInterface } from "node:readline";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { run } from "#testing/run";
import { unpackInto } from "#testing/unpack";
import { readManifest, repositoryRoot } from "../../build/workspace";

const consumer = inject("consumer");
const project = join(consumer, "source-maps");
const scoped = readdirSync(join(consumer, "node_modules/@isobase")).map(
  (name) => `@isobase/${name}`,
);

const folderOf = (name) => join(name === "isobase" ? project : consumer, "node_modules", name);
const lineOf = (file, line) => readFileSync(file, "utf8").split("\n")[line - 1];

beforeAll(async () => {
  mkdirSync(project);
  const { version } = readManifest(repositoryRoot);
  await unpackInto(project, "isobase", join(consumer, `isobase-${version}.tgz`));
});

test.each([...scoped, "isobase"])("%s contains every source that its maps name", (name) => {
  const folder = folderOf(name);
  const maps = readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".map"))
    .map((file) => join(folder, file));
  const sources = maps.flatMap((map) =>
    JSON.parse(readFileSync(map, "utf8")).sources.map((source) => resolve(dirname(map), source)),
  );
  expect(sources).not.toEqual([]);
  expect(sources.filter((file) => !file.startsWith(folder + sep) || !existsSync(file))).toEqual([]);
});

describe.each(["require", "await import"])("with %s", (load) => {
  test.each([
    ["@isobase/core", "assert(false, 'failed')"],
    ["isobase/core", "assert(false, 'failed')"],
    ["@isobase/fluid-shim", "assert(false, 'failed')"],
    ["@isobase/buffer-shim", "isUtf8(1)"],
  ])("a stack trace from %s names the source line that made the error", async (from, call) => {
    const script = `(async () => (${load}("${from}")).${call})().catch(({ stack }) => console.log(stack))`;
    const flags = ["--enable-source-maps", "--input-type=commonjs", "-e"];
    const stack = await run(project, process.execPath, [...flags, script]);
    const [, file, line] = /\((.*?):(\d+):\d+\)/.exec(stack);
    expect(file).toMatch(/node_modules.*src.*\.ts$/);
    expect(lineOf(file, line)).toMatch(/\bnew \w+\(/);
  });
});

describe("TypeScript's language server", () => {
  let server, responses;
  beforeAll(() => {
    const compilerOptions = { module: "node16", lib: ["es2022"], types: [] };
    writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    const tsserver = createRequire(import.meta.url).resolve("typescript/lib/tsserver.js");
    server = spawn(process.execPath, [tsserver, "--disableAutomaticTypingAcquisition"]);
    responses = createInterface(server.stdout)[Symbol.asyncIterator]();
  });
  afterAll(() => server.kill());

  async function request(command, args) {
    server.stdin.write(`${JSON.stringify({ type: "request", command, arguments: args })}\n`);
    for (;;) {
      const { value } = await responses.next();
      if (value.includes(`"type":"response","command":"${command}"`)) return JSON.parse(value).body;
    }
  }

  test.for([
    ["@isobase/buffer", "toHex", "mts"],
    ["@isobase/buffer", "IsoBuffer", "cts"],
    ["@isobase/buffer", "IsoBuffer.alloc(1).readUInt32BE", "mts"],
    ["@isobase/async", "Deferred.prototype.reject", "mts"],
    ["@isobase/json", "stringify", "mts"],
    ["isobase/events", "TypedEventEmitter", "mts"],
    ["@isobase/fluid-shim", "Deferred", "cts"],
    ["@isobase/buffer-shim", "isUtf8", "mts"],
  ])("goes from %s's %s, in a .%s file, to its source", async ([from, expression, extension]) => {
    const names = expression.split(".");
    const name = names.at(-1);
    const file = join(project, `${name}.${extension}`);
    writeFileSync(file, `import { ${names[0]} } from "${from}";\n${expression};\n`);
    await request("updateOpen", { openFiles: [{ file }] });
    const [definition] = await request("definition", { file, line: 2, offset: expression.length });
    expect(definition.file).toMatch(/node_modules.*\/src\/.*(?<!\.d)\.ts$/);
    expect(lineOf(definition.file, definition.start.line)).toContain(name);
  });
});
