export type { DiskBlob } from "./files/disk-blob";
export { type DiskFile, openFile, type OpenFileOptions } from "./files/open-file";
export { saveFile, type SaveFileOptions } from "./files/save-file";
export type { ByteSource } from "./reading/byte-source";
