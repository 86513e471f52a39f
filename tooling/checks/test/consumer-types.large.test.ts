import { cpSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, inject, test } from "vitest";
import { repositoryRoot } from "../../build/workspace";
import { compile, compilers } from "../src/typescript";

const folder = join(inject("consumer"), "types");
cpSync(new URL("../fixtures/consumer-types", import.meta.url), folder, { recursive: true });
cpSync(join(folder, "use.ts"), join(folder, "use-as-commonjs.cts"));

describe.each(compilers)("%s", (compiler) => {
  test.each([
    ["node16", "node16", ["es2022"], ["use.ts", "use-as-commonjs.cts", "use-global.ts"]],
    ["bundler", "esnext", ["es2022"], ["use.ts"]],
    ["bundler", "esnext", ["es2022", "dom"], ["use.ts", "use-with-dom.ts", "use-global.ts"]],
  ])(
    "compiles a consumer under %s resolution, as %s with %j",
    async (moduleResolution, module, lib, files) => {
      expect(await compile(compiler, folder, files, { moduleResolution, module, lib })).toBe("");
    },
  );

  test("compiles generic wrappers of an emitter, and what version 1.0 did", async () => {
    const files = ["events-wrapped.ts", "events-1.0.ts"];
    expect(await compile(compiler, folder, files, { module: "node16", lib: ["es2022"] })).toBe("");
  });

  test("says in the user's own types what is wrong with a call of an emitter", async () => {
    const options = { module: "node16", lib: ["es2022"] };
    const printed = await compile(compiler, folder, ["events-misused.ts"], options).catch(String);
    expect(printed.split(/^events-misused.*?: /m).slice(1)).toEqual(
      [
        `'"dta"' is not assignable to parameter of type '"data" | "end"'`,
        "'(text: number) => number' is not assignable to parameter of type '(text: string) => void'",
        "'string[]' is not assignable to parameter of type '(text: string) => void'",
        "'boolean' is not assignable to parameter of type 'string'",
        "Expected 2 arguments, but got 1",
        ...Array(3).fill("Declare the event as a tuple, such as [order: Order], or as a function"),
      ].map((words) => expect.stringContaining(words)),
    );
  });

  test.each([[undefined], [["es2022"]]])(
    "compiles a consumer with Node's types, and the libs %j",
    async (lib) => {
      const typeRoots = [join(repositoryRoot, "node_modules/@types")];
      // Node's own declarations need a newer compiler than ours do.
      const options = { module: "nodenext", lib, typeRoots, types: ["node"], skipLibCheck: true };
      expect(await compile(compiler, folder, ["use-with-node.ts", "use-global.ts"], options)).toBe(
        "",
      );
    },
  );
});

test("the global Buffer's declaration does not clash with Node's own", async () => {
  const options = {
    module: "nodenext",
    typeRoots: [join(repositoryRoot, "node_modules/@types")],
    types: ["node"],
  };
  expect(await compile("typescript", folder, ["use-global.ts"], options)).toBe("");
});
