import { invertedEffects, isolateHistory } from "@codemirror/commands";
import { type Extension, StateEffect } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { decodeUtf8 } from "@isobase/buffer";
import { unpack } from "@isobase/json";
import { type Attachments, checkAttachment } from "./attachments";
import { report } from "./dom";

const TEXT_LIMIT_MIB = 4;

/** Every export starts with this entry's name. */
const ARCHIVE_START = "manifest.json\0";
const TAR_MAGIC_AT = 257;

interface Content {
  text: string;
  files: File[];
}

/** The attachments that an import added, by key. Undoing the import takes them away again. */
const filesChanged = StateEffect.define<{ files: Map<string, File>; areAdded: boolean }>();

function decodeText(bytes: Uint8Array): string {
  const utf16 = { 0xfffe: "utf-16le", 0xfeff: "utf-16be" }[(bytes[0] << 8) | bytes[1]];
  try {
    const text = utf16 ? new TextDecoder(utf16, { fatal: true }).decode(bytes) : decodeUtf8(bytes);
    if (!text.includes("\0")) return text.replace(/^\ufeff/, "");
  } catch {
    // Refused below.
  }
  throw new TypeError("it is neither an exported note nor text in UTF-8 or UTF-16");
}

async function readArchive(archive: File): Promise<Content> {
  const { text, attachments } = ((await unpack(archive)) ?? {}) as Record<string, unknown>;
  const hasFiles = Array.isArray(attachments) && attachments.every((file) => file instanceof File);
  if (typeof text !== "string" || !hasFiles) throw new TypeError("the archive holds no note");
  attachments.forEach(checkAttachment);
  return { text, files: attachments };
}

async function read(file: File): Promise<Content> {
  const startsWith = async (at: number, text: string): Promise<boolean> =>
    (await file.slice(at, at + text.length).text()) === text;
  const isArchive =
    (await startsWith(0, ARCHIVE_START)) ||
    (await startsWith(TAR_MAGIC_AT, "ustar\0")) ||
    (await startsWith(TAR_MAGIC_AT, "ustar  \0"));
  if (isArchive) return readArchive(file);
  if (file.size > TEXT_LIMIT_MIB * 2 ** 20) {
    throw new RangeError(`the limit for text is ${TEXT_LIMIT_MIB} MiB`);
  }
  return { text: decodeText(new Uint8Array(await file.arrayBuffer())), files: [] };
}

/** Lets the editor's undo and redo take an import's attachments along with its text. */
export function undoableImports(attachments: Attachments): Extension {
  const inverses = invertedEffects.of(({ effects }) =>
    effects
      .filter((effect) => effect.is(filesChanged))
      .map(({ value }) => filesChanged.of({ ...value, areAdded: !value.areAdded })),
  );
  const following = EditorView.updateListener.of(({ transactions }) => {
    const replayed = transactions.filter(
      (each) => each.isUserEvent("undo") || each.isUserEvent("redo"),
    );
    for (const effect of replayed.flatMap(({ effects }) => effects)) {
      if (!effect.is(filesChanged)) continue;
      for (const [key, file] of effect.value.files) {
        if (effect.value.areAdded) attachments.add(file).catch(report);
        else attachments.remove(key);
      }
    }
  });
  return [inverses, following];
}

/** Adds plain text, or an exported note, at the end of this one, as one step of the editor's history. */
export async function importFile(
  file: File,
  editor: EditorView,
  attachments: Attachments,
): Promise<void> {
  const { text, files } = await read(file).catch((cause: Error) => {
    throw new Error(`Cannot import ${file.name}: ${cause.message}`, { cause });
  });
  const added = new Map<string, File>();
  for (const each of files) {
    const key = await attachments.add(each);
    if (key) added.set(key, each);
  }
  const { length } = editor.state.doc;
  editor.dispatch({
    changes: { from: length, insert: (length > 0 && text ? "\n" : "") + text },
    effects: filesChanged.of({ files: added, areAdded: true }),
    annotations: isolateHistory.of("full"),
  });
  editor.focus();
}
