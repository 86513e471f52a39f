export type { DiskBlob } from "./files/disk-blob";
export { type DiskFile, openFile, type OpenFileOptions } from "./files/open-file";
export { saveFile } from "./files/save-file";
