// Builds @isobase/fluid-shim: @isobase/fluid, with the other isobase packages pasted in.

import { join } from "node:path";
import { defineConfig } from "tsup";
import { clearDist, codeOptions, typeOptions } from "./options";
import { readFluidShim, repositoryRoot } from "./workspace";

const { directory, platforms } = readFluidShim();
const entry = { index: join(repositoryRoot, "packages/fluid/src/index.ts").replaceAll("\\", "/") };
const pasted = { entry, noExternal: [/^@isobase\//] };

clearDist(directory);

export default defineConfig([
  ...platforms.flatMap((platform) => [
    // The hashing code that only some pages need stays in files of its own.
    { ...codeOptions(platform, "esm"), ...pasted, splitting: true },
    { ...codeOptions(platform, "cjs"), ...pasted },
  ]),
  { ...typeOptions, ...pasted },
]);
