import { invertedEffects, isolateHistory } from "@codemirror/commands";
import { type Extension, StateEffect } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { unpack } from "@isobase/json";
import { type Attachment, type Attachments, readAttachment } from "./attachments";
import { decodeText } from "./decode-text";

const TEXT_LIMIT_MIB = 4;

/** An exported note is a tar file, which starts with the name of its first entry. */
const ARCHIVE_START = "manifest.json\0";
const TAR_MAGIC_OFFSET = 257;

/** A file counts as binary if there is a zero byte among this many of its first bytes. */
const BINARY_CHECK_BYTES = 8000;

interface Content {
  text: string;
  files: Attachment[];
}

/** Adds or removes the attachments of one import. */
const importedFiles = StateEffect.define<{
  importId: string;
  files: Attachment[];
  areAdded: boolean;
}>();

async function isArchive(file: File): Promise<boolean> {
  const hasAt = async (offset: number, text: string): Promise<boolean> =>
    (await file.slice(offset, offset + text.length).text()) === text;
  return (
    (await hasAt(0, ARCHIVE_START)) ||
    (await hasAt(TAR_MAGIC_OFFSET, "ustar\0")) ||
    (await hasAt(TAR_MAGIC_OFFSET, "ustar  \0"))
  );
}

async function readArchive(archive: File): Promise<Content> {
  const { text, attachments } = ((await unpack(archive)) ?? {}) as Record<string, unknown>;
  const hasFiles = Array.isArray(attachments) && attachments.every((file) => file instanceof File);
  if (typeof text !== "string" || !hasFiles) throw new TypeError("the archive holds no note");
  return { text, files: await Promise.all(attachments.map(readAttachment)) };
}

async function read(file: File): Promise<Content> {
  if (await isArchive(file)) return readArchive(file);
  const allowed = file.slice(0, TEXT_LIMIT_MIB * 2 ** 20);
  const isTooLarge = allowed.size < file.size;
  // Decoding comes first, so that a file that is not text is refused for that, and not for its size.
  const text = decodeText(new Uint8Array(await allowed.arrayBuffer()), { stream: isTooLarge });
  if (isTooLarge) throw new RangeError(`the limit for text is ${TEXT_LIMIT_MIB} MiB`);
  return { text, files: [] };
}

/** Whether a dropped file looks like text or an exported note, and not like an attachment. */
export async function shouldImport(file: File): Promise<boolean> {
  // An SVG picture or a PDF can consist of text, but nobody wants that text in a note.
  if (file.size === 0 || /^(image\/|application\/pdf$)/.test(file.type)) return false;
  if (file.type.startsWith("text/") || (await isArchive(file))) return true;
  return !(await file.slice(0, BINARY_CHECK_BYTES).text()).includes("\0");
}

/** Adds an import's attachments to the note, and makes the editor's undo and redo include them. */
export function undoableImports(attachments: Attachments): Extension {
  const invert = invertedEffects.of(({ effects }) =>
    effects
      .filter((effect) => effect.is(importedFiles))
      .map(({ value }) => importedFiles.of({ ...value, areAdded: !value.areAdded })),
  );
  const apply = EditorView.updateListener.of(({ transactions }) => {
    for (const effect of transactions.flatMap(({ effects }) => effects)) {
      if (!effect.is(importedFiles)) continue;
      const { importId, files, areAdded } = effect.value;
      if (areAdded) attachments.addImported(importId, files);
      else attachments.removeImported(importId);
    }
  });
  return [invert, apply];
}

/** Appends a text file or an exported note to the editor, as a single step that can be undone. */
export async function importFile(file: File, editor: EditorView): Promise<void> {
  const { text, files } = await read(file).catch((cause: Error) => {
    throw new Error(`Cannot import ${file.name}: ${cause.message}`, { cause });
  });
  const { length } = editor.state.doc;
  const separator = length > 0 && text ? "\n" : "";
  const changes = editor.state.changes({ from: length, insert: separator + text });
  editor.dispatch({
    changes,
    selection: { anchor: changes.newLength },
    scrollIntoView: true,
    effects: importedFiles.of({ importId: crypto.randomUUID(), files, areAdded: true }),
    annotations: isolateHistory.of("full"),
  });
  editor.focus();
}
