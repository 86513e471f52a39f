import { join } from "node:path";
import { budgets, bundledSize } from "../../checks/src/budgets";
import { repositoryRoot } from "../../build/workspace";
import { markdownTable } from "./tables";

/** For each isobase import, the import from another library that its size is compared with. */
const PEERS: Record<string, [names: string, from: string] | undefined> = {
  IsoBuffer: ["Buffer", "buffer"],
  "toBase64, fromBase64": ["toBase64, fromBase64", "@exodus/bytes/base64.js"],
  concatBytes: ["concatUint8Arrays", "uint8array-extras"],
  "stringify, parse": ["stringify, parse", "devalue"],
  TypedEventEmitter: ["EventEmitter", "events"],
  Heap: ["default", "fastpriorityqueue"],
};

export function sizeTable(): string {
  const project = join(repositoryRoot, "tooling/bench");
  const sizeOf = (names: string, from: string): string =>
    bundledSize(project, names, from).toLocaleString("en");
  const rows = budgets.map(([names, from]) => {
    const peer = PEERS[names];
    return [
      `\`${names}\``,
      sizeOf(names, from),
      peer ? `${peer[1].replace("/base64.js", "")} ${sizeOf(...peer)}` : "",
    ];
  });
  return markdownTable(["Import", "Bytes", "Beside"], rows);
}
