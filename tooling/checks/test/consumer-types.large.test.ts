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
