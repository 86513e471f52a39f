import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import type { Results } from "../../buffer-reference/expected-results";
import { binary } from "./binaries";

/** Earlier releases of Node 24 decode malformed hex and base64 differently. */
const REFERENCE_VERSION = "24.24";

function findReferenceNode(): string {
  const node = process.env.ISOBASE_NODE24 || binary("Node 24");
  const version = execFileSync(node, ["--version"], { encoding: "utf8" }).trim();
  if (version.startsWith(`v${REFERENCE_VERSION}.`)) return node;
  throw new Error(
    `Cannot use ${node} as the reference: it is ${version}. Set ISOBASE_NODE24 to Node ${REFERENCE_VERSION}.`,
  );
}

/** Runs every case on the reference Node's own Buffer. */
export function resultsOfReferenceNode(): Results {
  const { outputFiles } = buildSync({
    entryPoints: [
      fileURLToPath(new URL("../../buffer-reference/print-expected-results.ts", import.meta.url)),
    ],
    bundle: true,
    platform: "node",
    write: false,
  });
  const printed = execFileSync(findReferenceNode(), ["--no-deprecation", "-"], {
    input: outputFiles[0].text,
    encoding: "utf8",
    maxBuffer: Infinity,
    timeout: 120_000,
  });
  return JSON.parse(printed) as Results;
}
