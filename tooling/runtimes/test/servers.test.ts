import { readFileSync } from "node:fs";
import { expect, inject, test } from "vitest";
import { run } from "#testing/run";
import { createProject, expected, IMPORTS, REQUIRES } from "../../checks/src/project";
import { binary } from "../src/binaries";
import { toolPath } from "../src/tool-path";

const consumer = inject("consumer");
const print = (options = "") =>
  `observe(libraries, { ${options} }).then((seen) => console.log(JSON.stringify(seen)));`;

/** The process has to end by itself, with a filled cache still in it. */
async function observed(name, runtime, flags, files) {
  const root = createProject(consumer, name, files);
  return JSON.parse(await run(root, binary(runtime), [...flags, Object.keys(files)[0]]));
}

test.each([
  ["Node 20", []],
  ["Node 24", []],
  ["Node 26", []],
  ["Bun", ["--no-install"]],
  ["Deno", ["run", "--allow-read", "--no-lock", "--no-remote"]],
])("%s", async (runtime, flags) => {
  expect(await observed(runtime, runtime, flags, { "main.js": IMPORTS + print() })).toEqual(
    expected,
  );
});

test("require, without require(esm)", async () => {
  expect(
    await observed("require", "Node 20", ["--no-experimental-require-module"], {
      "main.cjs": REQUIRES + print(),
    }),
  ).toEqual(expected);
});

test.each([
  ["the ESM copy's values in the CommonJS copy", `observe(commonJs, { maker: libraries })`],
  ["the CommonJS copy's values in the ESM copy", `observe(libraries, { maker: commonJs })`],
  ["values from a vm context", `observe(libraries, { realm: runInNewContext("globalThis") })`],
])("%s", async (name, call) => {
  const main = `${IMPORTS}
    import { runInNewContext } from "node:vm";
    import commonJs from "./libraries.cjs";
    if (commonJs.core.Lazy === libraries.core.Lazy) throw new Error("There is only one copy");
    console.log(JSON.stringify(await ${call}));`;
  for (const flags of [[], ["--conditions=browser"]]) {
    expect(await observed(name, "Node 24", flags, { "main.js": main })).toEqual(expected);
  }
});

test("the react-native condition, with no native codec, channel or crypto", async () => {
  const files = {
    "main.js": `${IMPORTS} if (libraries.buffer.IsoBuffer === Buffer) throw new Error("This is the Node build"); ${print()}`,
    "strip.js": `
      for (const name of ["TextDecoder", "TextEncoder", "MessageChannel", "crypto", "atob", "btoa"]) delete globalThis[name];
      for (const name of ["Base64", "Hex"]) {
        delete Uint8Array["from" + name];
        delete Uint8Array.prototype["to" + name];
      }`,
  };
  expect(
    await observed(
      "react-native",
      "Node 26",
      ["--conditions=react-native", "--import=./strip.js"],
      files,
    ),
  ).toEqual(expected);
});

test.each([[[]], [["--conditions=browser"]]])("with frozen intrinsics and %j", async (flags) => {
  const files = { "main.js": IMPORTS + print() };
  expect(await observed("frozen", "Node 24", ["--frozen-intrinsics", ...flags], files)).toEqual(
    expected,
  );
});

test.each([[[]], [["--conditions=browser"]]])("under ses's lockdown() and %j", async (flags) => {
  const files = {
    "main.js": `${IMPORTS} if (!Object.isFrozen(Uint8Array.prototype)) throw new Error("Not locked down"); ${print()}`,
    "lockdown.cjs": `require(${JSON.stringify(toolPath("ses"))}); lockdown();`,
  };
  expect(
    await observed("lockdown", "Node 24", ["--require=./lockdown.cjs", ...flags], files),
  ).toEqual(expected);
});

const refusals = [
  expect.stringMatching(/^RangeError: .*use packStream/),
  expect.stringMatching(/^RangeError: .*its size is 1000, but it gives more.*openFile/),
];

test.each([
  ["Node 20", refusals],
  ["Node 24", refusals],
  ["Node 26", [[3e9, 3e9], true]],
])(
  "on %s, what is too large for a Blob is refused, and the rest is right",
  async (runtime, outcomes) => {
    const source = readFileSync(
      new URL("../../checks/fixtures/too-large-for-blobs.js", import.meta.url),
      "utf8",
    );
    expect(await observed(`blobs ${runtime}`, runtime, [], { "main.js": source })).toEqual(
      outcomes,
    );
  },
);
