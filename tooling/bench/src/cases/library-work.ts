// Bundled twice, with `buffer` and the global Buffer as ours and as the old package's.

import { Buffer } from "buffer";
import iconv from "iconv-lite";
import { pack, unpack } from "msgpackr";
import protobuf from "protobufjs";
import { randomBytes, textMakers } from "../inputs";

// In a browser, protobufjs uses a Buffer only if it is handed one.
protobuf.util.Buffer = Buffer;
protobuf.configure();

const SCHEMA = `syntax = "proto3";
  message Note { uint32 id = 1; double score = 2; string author = 3; string text = 4; bytes image = 5; }
  message Notes { repeated Note notes = 1; }`;

/** For each library, how it writes a value as bytes and reads it back. */
export function libraries(): Record<
  string,
  { write(): Uint8Array; read(bytes: Uint8Array): unknown }
> {
  const texts = textMakers([]);
  const notes = Array.from({ length: 200 }, (_, id) => ({
    id: id + 1,
    score: id / 7 + 1,
    author: `author-${id % 13}`,
    text: texts[id % 2 ? "ASCII" : "mixed"](20 + ((id * 37) % 200) * 2),
    image: Buffer.from(randomBytes(64)),
  }));
  const Notes = protobuf.parse(SCHEMA).root.lookupType("Notes");
  const page = "Привет, мир! Hello, world. ".repeat(1000);
  const inEncoding = (encoding: string): ReturnType<typeof libraries>[string] => ({
    write: () => iconv.encode(page, encoding),
    read: (bytes) => iconv.decode(bytes as Buffer, encoding),
  });
  return {
    protobufjs: {
      write: () => Notes.encode({ notes }).finish(),
      read: (bytes) => Notes.decode(bytes),
    },
    msgpackr: { write: () => Buffer.from(pack(notes)), read: (bytes): unknown => unpack(bytes) },
    "iconv-lite win1251": inEncoding("win1251"),
    "iconv-lite gb18030": inEncoding("gb18030"),
    "iconv-lite utf16be": inEncoding("utf16be"),
  };
}
