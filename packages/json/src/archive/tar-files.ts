import { MANIFEST_NAME } from "./manifest";
import type { Content } from "./read-ahead";
import { invalidArchive } from "./invalid-archive";
import {
  FILE_TYPE,
  HARD_LINK_TYPE,
  type ReadHeader,
  SPARSE_TYPE,
  SYMBOLIC_LINK_TYPE,
} from "./tar-header";

/**
 * Describes an entry whose content cannot be read, such as a symbolic link, for an error message.
 */
type Unreadable = string;

/**
 * The files of a tar archive, by name. An unreadable entry causes an error only when it is
 * requested.
 */
export class TarFiles {
  private readonly files = new Map<string, Content | Unreadable>();

  add(header: ReadHeader, content: Content): void {
    // As in tar, a later entry replaces an earlier one of the same name. The exception is the
    // manifest: the first readable one is kept.
    if (header.name === MANIFEST_NAME && typeof this.files.get(MANIFEST_NAME) === "object") return;
    const file = this.fileOf(header, content);
    if (file) this.files.set(header.name, file);
  }

  get(name: string): Content | undefined {
    const file = this.files.get(name);
    if (typeof file === "string") throw invalidArchive(`${name} is ${file}`);
    return file;
  }

  private fileOf({ type, link }: ReadHeader, content: Content): Content | Unreadable | undefined {
    switch (type) {
      case FILE_TYPE:
        return content;
      case HARD_LINK_TYPE:
        return this.files.get(link) ?? `a hard link to ${link}, which is missing`;
      case SYMBOLIC_LINK_TYPE:
        return "a symbolic link; have tar follow links when it packs";
      case SPARSE_TYPE:
        return "a sparse entry; have tar pack it without its option for sparse files";
      default:
        return undefined;
    }
  }
}
