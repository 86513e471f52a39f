// These tests need a file system that supports sparse files.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { openFile } from "@isobase/io";
import { describe, expect, test } from "vitest";
import { findTars } from "#testing/tars";
import { tarFolder } from "../../testing/tar-folder";
import { unpack } from "../index";
import { readTar } from "./read-tar";
import { headerBlocks } from "./write-tar";

const OVER_8_GIB = 9 * 2 ** 30;
const MIB = 2 ** 20;

/** Writes an archive of one large entry with this header, and a small one after it. */
async function entriesAfter(head, path) {
  writeFileSync(path, head);
  truncateSync(path, head.length + OVER_8_GIB);
  appendFileSync(path, Buffer.concat([headerBlocks("next", 0), Buffer.alloc(1024)]));
  const entries = [];
  await readTar(await openFile(path), undefined, ({ name }, { size }) =>
    entries.push([name, size]),
  );
  return entries;
}

/** More data regions than one sparse header can list. */
function writeSparse(path) {
  writeFileSync(path, "");
  for (let island = 1; island <= 40; island++) {
    truncateSync(path, island * MIB - 1);
    appendFileSync(path, "x");
  }
}

describe.each(findTars())("$name", (program) => {
  const expected = [
    ["big", OVER_8_GIB],
    ["next", 0],
  ];

  test("agrees with our reader on an entry of ours over 8 GiB", async () => {
    const { at, tar } = await tarFolder(program, null);
    expect(await entriesAfter(headerBlocks("big", OVER_8_GIB), at("big.tar"))).toEqual(expected);
    expect(tar("-tvf", "big.tar")).toMatch(new RegExp(` ${OVER_8_GIB} .* big\n.* next\n`));
  });

  test("gives such an entry a size in base 256, which is read", async () => {
    const { at } = await tarFolder(program, null);
    writeFileSync(at("big"), "");
    truncateSync(at("big"), OVER_8_GIB);
    const args = [`--format=${program.gnuFormat}`, "-cf", "-", "big"];
    const packing = spawn(program.path, args, { cwd: at("") });
    const [start] = await once(packing.stdout, "data");
    packing.kill();
    expect(start[124]).toBe(0x80);
    expect(await entriesAfter(start.subarray(0, 512), at("big.tar"))).toEqual(expected);
  });

  const sparseFlags =
    program.name === "bsdtar"
      ? [["--format=pax"]]
      : [
          ["-S", "--format=gnu"],
          ...["0.0", "0.1", "1.0"].map((version) => [
            "-S",
            "--format=pax",
            `--sparse-version=${version}`,
          ]),
        ];

  test.for(sparseFlags)(
    "with %s %s %s, a sparse entry causes an error if it is needed, and is skipped otherwise",
    async (flags) => {
      const { at, tar } = await tarFolder(program, Uint8Array.of(1));
      writeSparse(at("other"));
      tar(...flags, "-cf", "theirs.tar", "other", "manifest.json", "binaries");
      expect(await unpack(readFileSync(at("theirs.tar")))).toEqual(Uint8Array.of(1));

      writeSparse(at("binaries/0"));
      tar(...flags, "-cf", "theirs.tar", "manifest.json", "binaries");
      await expect(unpack(readFileSync(at("theirs.tar")))).rejects.toThrow(
        "binaries/0 is a sparse entry",
      );
    },
  );
});
