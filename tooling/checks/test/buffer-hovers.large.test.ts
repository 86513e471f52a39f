// Checks what an editor shows for IsoBuffer, by asking TypeScript's language service about the packed
// declarations. An overload without a doc comment shows the comment of another overload, or of
// Uint8Array, so reading the source is not enough.

import { join } from "node:path";
import ts from "typescript";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { repositoryRoot } from "../../build/workspace";

/** One call for each overload, and words that only the documentation of that overload has. */
const CALLS = [
  ["IsoBuffer.from([1])", "a copy of an array of bytes"],
  ["IsoBuffer.from(new ArrayBuffer(1))", "shares the memory of an ArrayBuffer"],
  ['IsoBuffer.from("a")', "Creates a buffer from text"],
  ["IsoBuffer.of(1)", "one byte for each argument"],
  ["IsoBuffer.alloc(1)", "filled with zeros"],
  ["IsoBuffer.allocUnsafe(1)", "a small buffer is part of a shared pool"],
  ["IsoBuffer.allocUnsafeSlow(1)", "never part of Node's shared pool"],
  ["IsoBuffer.copyBytesFrom(buffer)", "a typed array's memory"],
  ["IsoBuffer.concat([])", "Joins buffers"],
  ["IsoBuffer.compare(buffer, buffer)", "Compares two buffers"],
  ['IsoBuffer.byteLength("a")', "number of bytes that a string takes"],
  ["IsoBuffer.isBuffer(1)", "whether a value is a buffer"],
  ["IsoBuffer.isEncoding(1)", "a supported encoding"],
  ["new IsoBuffer(1)", "`IsoBuffer.alloc(size)`"],
  ['new IsoBuffer("a")', "`IsoBuffer.from(text, encoding)`"],
  ["new IsoBuffer([1])", "`IsoBuffer.from(bytes)`"],
  ["new IsoBuffer(new ArrayBuffer(1))", "`IsoBuffer.from(buffer, byteOffset, length)`"],
  ['buffer.toString("hex")', "Decodes the bytes to a string"],
  ["buffer.toJSON()", "to a plain object"],
  ['buffer.write("a")', "at the start of the buffer"],
  ['buffer.write("a", 1)', "writes it at an offset"],
  ['buffer.write("a", 1, 1)', "at most `length` bytes"],
  ["buffer.fill(1)", "or a range of it"],
  ['buffer.fill("61", 1, "hex")', "from an offset to its end"],
  ['buffer.fill("61", "hex")', "Fills the whole buffer"],
  ["buffer.copy(buffer)", "into `target`"],
  ["buffer.equals(buffer)", "contain the same bytes"],
  ["buffer.compare(buffer)", "Compares this buffer"],
  ["buffer.indexOf(1)", "first occurrence of a byte"],
  ['buffer.indexOf("61", "hex")', "first occurrence of encoded text"],
  ["buffer.lastIndexOf(1)", "last occurrence of a byte"],
  ['buffer.lastIndexOf("61", "hex")', "last occurrence of encoded text"],
  ["buffer.includes(1)", "contains a byte"],
  ['buffer.includes("61", "hex")', "encoded text occurs anywhere"],
  ["buffer.slice(1)", "it does not copy"],
  ["buffer.subarray(1)", "shares a range"],
  ["buffer.swap16()", "each 16-bit value"],
  ["buffer.swap32()", "each 32-bit value"],
  ["buffer.swap64()", "each 64-bit value"],
  ['FluidBuffer.from("a")', "from text, an array of bytes, or an ArrayBuffer"],
  ['FluidBuffer.from("a").toString("hex")', "Decodes the bytes to a string"],
];

const NUMBER_METHOD = /^(read|write)(Big)?(Int|UInt|Uint|Float|Double)(\d*)(LE|BE)?$/;

/** A call of one of Node's number methods, and the summary that the method's name implies. */
function numberCall(name) {
  const [, verb, big, type, bits, order] = NUMBER_METHOD.exec(name);
  const isFloat = type === "Float" || type === "Double";
  const size = { Float: "32", Double: "64" }[type] ?? bits;
  const words = [
    verb === "read" ? "Reads" : "Writes",
    { Int: "a signed", UInt: "an unsigned", Uint: "an unsigned" }[type] ?? "a",
    size && `${size}-bit`,
    { LE: "little-endian", BE: "big-endian" }[order],
    isFloat ? "floating-point number" : "integer",
  ];
  const args = [verb === "write" && (big ? "1n" : "1"), "0", !size && "1"];
  return [`buffer.${name}(${args.filter(Boolean).join(", ")})`, words.filter(Boolean).join(" ")];
}

const numberCalls = Object.keys(Buffer.prototype)
  .filter((name) => NUMBER_METHOD.test(name))
  .map(numberCall);
const calls = [...CALLS, ...numberCalls];

const SOURCE = `
import { IsoBuffer } from "@isobase/buffer";
import { IsoBuffer as FluidBuffer } from "@isobase/fluid";
declare const buffer: IsoBuffer;
${calls.map(([call]) => `${call};`).join("\n")}

// Each kind of override that compiled with version 1.1.0.
export class Subclass extends IsoBuffer {
  override toString() { return super.toString("hex"); }
  override swap16() { return this; }
  override equals = () => true;
  override readUInt8 = (offset?: number) => super.readInt8(offset);
  override get readUInt16LE() { return () => 1; }
}
`;

const file = join(inject("consumer"), "buffer-hovers.ts").replaceAll("\\", "/");

function languageService(types) {
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node16,
    lib: ["lib.es2022.d.ts"],
    typeRoots: [join(repositoryRoot, "node_modules/@types")],
    types,
  };
  const readFile = (path) => (path === file ? SOURCE : ts.sys.readFile(path));
  return ts.createLanguageService({
    getCompilationSettings: () => options,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFile(path) ?? ""),
    getCurrentDirectory: () => inject("consumer"),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: ts.sys.fileExists,
    realpath: ts.sys.realpath,
    readFile,
  });
}

/** The position of the parenthesis that opens the arguments of the outermost call. */
function argumentsAt(call) {
  const lastMethod = call.indexOf(").") + 1;
  return SOURCE.indexOf(`\n${call};`) + 1 + call.indexOf("(", lastMethod);
}

const textOf = (parts) => ts.displayPartsToString(parts).replace(/\s+/g, " ");

describe.each([
  ["without @types/node", []],
  ["with @types/node", ["node"]],
])("%s", (_, types) => {
  let service;
  beforeAll(() => {
    service = languageService(types);
    return () => service.dispose();
  });

  function callsWithWrongText(documentationAt) {
    return calls
      .map(([call, expected]) => ({ call, expected, shown: documentationAt(argumentsAt(call)) }))
      .filter(({ expected, shown }) => !shown.includes(expected));
  }

  test("every call compiles, and so does a subclass that overrides members", () => {
    const errors = service.getSemanticDiagnostics(file);
    expect(errors.map((error) => ts.flattenDiagnosticMessageText(error.messageText))).toEqual([]);
    expect(numberCalls).toHaveLength(62);
    const paths = service.getProgram().getSourceFiles();
    const hasNodeTypes = paths.some(({ fileName }) => fileName.includes("@types/node/"));
    expect(hasNodeTypes).toBe(types.includes("node"));
  });

  test("hovering over a call shows the documentation of that overload", () => {
    const hover = (at) => textOf(service.getQuickInfoAtPosition(file, at - 1).documentation);
    expect(callsWithWrongText(hover)).toEqual([]);
  });

  test("the parameter hints show the documentation of that overload", () => {
    const hint = (at) => {
      const { items, selectedItemIndex } = service.getSignatureHelpItems(file, at + 1);
      return textOf(items[selectedItemIndex].documentation);
    };
    expect(callsWithWrongText(hint)).toEqual([]);
  });
});
