import { linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { openFile } from "@isobase/io";
import { describe, expect, test } from "vitest";
import { findTars } from "#testing/tars";
import { tarFolder } from "../../testing/tar-folder";
import { pack, unpack } from "../index";
import { headerBlocks } from "./write-tar";

function mendChecksum(blocks) {
  const header = blocks.subarray(0, 512).fill(" ", 148, 156);
  const sum = header.reduce((total, byte) => total + byte);
  header.write(`${sum.toString(8).padStart(6, "0")}\0`, 148);
}

describe.each(findTars())("$name", (program) => {
  const formats = ["ustar", "pax", program.gnuFormat];

  test("lists and extracts an archive as readable files, and what it packs again opens", async () => {
    const value = { note: new File(["hello"], "../../x"), bytes: Uint8Array.of(1, 2) };
    const { at, tar } = await tarFolder(program, value);
    expect(tar("-tf", "ours.tar")).toBe("manifest.json\nbinaries/0\nbinaries/1\n");
    expect(tar("-tvf", "ours.tar").match(/^\S+/gm)).toEqual(Array(3).fill("-rw-r--r--"));
    expect(readFileSync(at("binaries/0"), "utf8")).toBe("hello");

    for (const format of formats) {
      tar(`--format=${format}`, "-cf", "theirs.tar", "manifest.json", "binaries");
      const { note, bytes } = await unpack(readFileSync(at("theirs.tar")));
      expect([await note.text(), bytes]).toEqual(["hello", Uint8Array.of(1, 2)]);
    }
  });

  test.each(formats)(
    "a folder packed as %s opens, whole or with its manifest last, and an entry appended under a long path is ignored",
    async (format) => {
      const value = Array.from({ length: 12 }, (_, index) => Uint8Array.of(index));
      const { at, tar } = await tarFolder(program, value);
      const deep = `${"d".repeat(95)}/binaries`;
      mkdirSync(at(deep), { recursive: true });
      writeFileSync(at(`${deep}/0`), "x");
      mkdirSync(at("whole"));
      tar("-C", "whole", "-xf", "ours.tar");
      for (const members of [["."], ["./binaries", "./manifest.json"]]) {
        tar(`--format=${format}`, "-cf", "theirs.tar", "-C", "whole", ...members);
        tar(`--format=${format}`, "-rf", "theirs.tar", `${deep}/0`);
        expect(await unpack(await openFile(at("theirs.tar")))).toEqual(value);
      }
    },
  );

  test.each(formats)("a hard link in %s has the content that it leads to", async (format) => {
    const value = [Uint8Array.of(1, 2), Uint8Array.of(1, 2)];
    const { at, tar } = await tarFolder(program, value);
    rmSync(at("binaries/1"));
    linkSync(at("binaries/0"), at("binaries/1"));
    tar(`--format=${format}`, "-cf", "theirs.tar", "manifest.json", "./binaries");
    expect(tar("-tvf", "theirs.tar")).toContain(" link to ./binaries/");
    expect(await unpack(readFileSync(at("theirs.tar")))).toEqual(value);
  });

  test("a header's prefix field is part of the entry's name", async () => {
    const { at, tar } = await tarFolder(program, Uint8Array.of(1));
    const foreign = Buffer.concat([headerBlocks("binaries/0", 1), Buffer.alloc(512, 9)]);
    foreign.write("other", 345);
    mendChecksum(foreign);
    const archive = readFileSync(at("ours.tar"));
    const joined = Buffer.concat([archive.subarray(0, -1024), foreign, Buffer.alloc(1024)]);
    writeFileSync(at("prefixed.tar"), joined);
    expect(tar("-tf", "prefixed.tar")).toContain("other/binaries/0");
    expect(await unpack(joined)).toEqual(Uint8Array.of(1));
  });

  test("unpack and tar agree on a size in base 256", async () => {
    const value = new Uint8Array(300).fill(7);
    const { at, tar } = await tarFolder(program, value);
    const archive = readFileSync(at("ours.tar"));
    const entry = archive.subarray(archive.lastIndexOf("binaries/0"));
    entry.set([0x80, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 44], 124);
    mendChecksum(entry);
    writeFileSync(at("wide.tar"), archive);
    expect(tar("-tvf", "wide.tar")).toMatch(/ 300 .* binaries\/0\n/);
    expect(await unpack(archive)).toEqual(value);
  });
});

test.each([
  ["1", "binaries/0 is a hard link to elsewhere, which is missing"],
  ["2", "binaries/0 is a symbolic link"],
  ["S", "binaries/0 is a sparse entry"],
])("an entry of type %s causes an error that names its type", async (type, reason) => {
  const archive = Buffer.from(await pack(new Uint8Array()).arrayBuffer());
  const entry = archive.subarray(archive.lastIndexOf("binaries/0"));
  entry.write(`${type}elsewhere`, 156);
  mendChecksum(entry);
  await expect(unpack(archive)).rejects.toThrow(reason);
});
