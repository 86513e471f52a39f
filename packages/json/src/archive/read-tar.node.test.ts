import { execFileSync } from "node:child_process";
import {
  appendFileSync,
  mkdirSync,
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
import { readTar } from "./read-tar";
import { headerBlocks } from "./write-tar";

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
  const head = headerBlocks("big", size);
  writeFileSync(path, head);
  truncateSync(path, head.length + size);
  appendFileSync(path, Buffer.concat([headerBlocks("next", 0), Buffer.alloc(1024)]));
  expect(tar("-tvf", "sparse.tar")).toMatch(new RegExp(` ${size} .* big\n.* next\n`));

  const entries = [];
  await readTar(
    await openFile(path),
    undefined,
    (name, { size }) => void entries.push([name, size]),
  );
  expect(entries).toEqual([
    ["big", size],
    ["next", 0],
  ]);
});

test.each(["gnu", "ustar", "pax"])(
  "a folder packed whole as %s opens, and an entry appended under a long path is ignored",
  async (format) => {
    const value = Array.from({ length: 12 }, (_, index) => Uint8Array.of(index));
    const deep = join("d".repeat(95), "binaries");
    mkdirSync(join(folder, format));
    mkdirSync(join(folder, deep), { recursive: true });
    writeFileSync(join(folder, deep, "0"), "x");
    writeFileSync(join(folder, "ours.tar"), new Uint8Array(await pack(value).arrayBuffer()));
    tar("-C", format, "-xf", "ours.tar");
    tar(`--format=${format}`, "--sort=name", "-cf", "theirs.tar", "-C", format, ".");
    tar(`--format=${format}`, "-rf", "theirs.tar", join(deep, "0"));
    expect(await unpack(await openFile(join(folder, "theirs.tar")))).toEqual(value);
  },
);

test("an entry whose prefix field is set is not taken for the one that its name field names", async () => {
  const archive = Buffer.from(await pack(Uint8Array.of(1)).arrayBuffer());
  const foreign = Buffer.concat([headerBlocks("binaries/0", 1), Buffer.alloc(512, 9)]);
  foreign.write("other", 345);
  const sum = foreign
    .fill(" ", 148, 156)
    .subarray(0, 512)
    .reduce((total, byte) => total + byte);
  foreign.write(`${sum.toString(8).padStart(6, "0")}\0`, 148);
  const joined = Buffer.concat([archive.subarray(0, -1024), foreign, Buffer.alloc(1024)]);
  writeFileSync(join(folder, "prefixed.tar"), joined);
  expect(tar("-tf", "prefixed.tar")).toContain("other/binaries/0");
  expect(await unpack(new Blob([joined]))).toEqual(Uint8Array.of(1));
});
