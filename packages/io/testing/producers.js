// Streams from real libraries. Each has been given the first half of its input when it is returned, and
// gets the second half from `finish`. So a test can act while the stream is certainly unfinished.

import { Buffer } from "node:buffer";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import archiver from "archiver";
import busboy from "busboy";
import FormData from "form-data";
import JSZip from "jszip";
import { Minipass } from "minipass";
import readableStream2 from "readable-stream-2";
import readableStream3 from "readable-stream-3";
import readableStream4 from "readable-stream-4";
import streamx from "streamx";
import { Pack } from "tar";
import tarStream from "tar-stream";
import through2 from "through2";
import yazl from "yazl";

/** Each half is several times the buffer of any of these streams. */
const HALVES = ["first half ", "second half "].map((text) => Buffer.alloc(150_000, text));
const SIZE = HALVES[0].length + HALVES[1].length;
const CHUNK_BYTES = 30_000;
const DATE = new Date(2000, 0, 1);

const ignore = () => {};

function writeHalf(input, index) {
  for (let at = 0; at < HALVES[index].length; at += CHUNK_BYTES) {
    input.write(HALVES[index].subarray(at, at + CHUNK_BYTES));
  }
}

/** Feeds `input`, which is the stream itself or something that the stream reads. */
function fed(stream, input = stream) {
  writeHalf(input, 0);
  return { stream, finish: () => (writeHalf(input, 1), input.end()) };
}

function wrapping(wrap) {
  return () => {
    const input = new PassThrough();
    return fed(wrap(input), input);
  };
}

export const producers = {
  "Node's PassThrough": () => fed(new PassThrough()),
  "readable-stream 2": () => fed(new readableStream2.PassThrough()),
  "readable-stream 3": () => fed(new readableStream3.PassThrough()),
  "readable-stream 4": () => fed(new readableStream4.PassThrough()),
  "through2 4": () => fed(through2()),
  streamx: () => fed(new streamx.PassThrough()),
  minipass: () => fed(new Minipass()),

  "tar-stream 3"() {
    const pack = tarStream.pack();
    const entry = pack.entry({ name: "file", size: SIZE, mtime: DATE }, (error) => {
      if (!error) pack.finalize();
    });
    return fed(pack, entry.on("error", ignore));
  },

  "node-tar"(folder) {
    HALVES.forEach((half, index) => writeFileSync(join(folder, `half-${index}`), half));
    const pack = new Pack({ cwd: folder, portable: true, noMtime: true }).add("half-0");
    return { stream: pack, finish: () => pack.add("half-1").end() };
  },

  archiver: wrapping((input) => {
    const zip = archiver("zip", { store: true }).append(input, { name: "file", date: DATE });
    zip.finalize().catch(ignore);
    return zip;
  }),

  yazl: wrapping((input) => {
    const zip = new yazl.ZipFile();
    zip.addReadStream(input, "file", { mtime: DATE, compress: false });
    zip.end();
    return zip.outputStream;
  }),

  JSZip: wrapping((input) =>
    new JSZip().file("file", input, { date: DATE }).generateNodeStream({ streamFiles: true }),
  ),

  "form-data": wrapping((input) => {
    const form = new FormData();
    form.setBoundary("boundary");
    form.append("file", input);
    return form;
  }),

  busboy() {
    const parser = busboy({ headers: { "content-type": "multipart/form-data; boundary=b" } });
    let stream;
    parser.on("file", (_name, file) => (stream = file)).on("error", ignore);
    parser.write('--b\r\nContent-Disposition: form-data; name="a"; filename="a"\r\n\r\nstart');
    writeHalf(parser, 0);
    return { stream, finish: () => (writeHalf(parser, 1), parser.end("\r\n--b--\r\n")) };
  },
};
