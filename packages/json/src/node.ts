export {
  type DiskBlob,
  type DiskFile,
  openFile,
  type OpenFileOptions,
  saveFile,
} from "@isobase/io";
