import { execFileSync } from "node:child_process";
import {
  appendFileSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { pack, unpack } from "../index";
import { openFile } from "../node";
import { headerBlocks, readTar } from "./tar";

const folder = mkdtempSync(join(tmpdir(), "isobase-tar-"));
const tar = (...args) => execFileSync("tar", args, { cwd: folder, encoding: "utf8" });
afterAll(() => rmSync(folder, { recursive: true }));

test("system tar lists and extracts an archive, and what it packs again opens", async () => {
  const archive = pack({ note: new File(["hello"], "../../x"), bytes: Uint8Array.of(1, 2) });
  writeFileSync(join(folder, "ours.tar"), new Uint8Array(await archive.arrayBuffer()));
  expect(tar("-tf", "ours.tar")).toBe("manifest.json\nbinaries/0\nbinaries/1\n");
  tar("-xf", "ours.tar");
  expect(readFileSync(join(folder, "binaries/0"), "utf8")).toBe("hello");

  for (const format of ["ustar", "pax"]) {
    tar(`--format=${format}`, "-cf", "theirs.tar", "manifest.json", "binaries");
    const { note, bytes } = await unpack(new Blob([readFileSync(join(folder, "theirs.tar"))]));
    expect([await note.text(), bytes]).toEqual(["hello", Uint8Array.of(1, 2)]);
  }
});

test("system tar and our reader agree on an entry over 8 GiB", async () => {
  const size = 9 * 2 ** 30;
  const path = join(folder, "sparse.tar");
  const head = Buffer.concat(headerBlocks("big", size));
  writeFileSync(path, head);
  truncateSync(path, head.length + size);
  appendFileSync(path, Buffer.concat([...headerBlocks("next", 0), Buffer.alloc(1024)]));
  expect(tar("-tvf", "sparse.tar")).toMatch(new RegExp(` ${size} .* big\n.* next\n`));

  const entries = [];
  for await (const { name, content } of readTar(await openFile(path)))
    entries.push([name, content.size]);
  expect(entries).toEqual([
    ["big", size],
    ["next", 0],
  ]);
});
