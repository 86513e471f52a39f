import { hashFile } from "@isobase/hash";
import { type Case, OURS } from "../case";
import { largeBlob } from "../inputs";

interface Sha256 {
  update(chunk: Uint8Array): unknown;
  digest(encoding: "hex"): string;
}

/** The peer differs by runtime, and is fed the Blob's own stream. */
export function blobHashCase(
  peer: string,
  createSha256: () => Sha256 | Promise<Sha256>,
  rounds: number,
): Case {
  return {
    name: "hash a Blob of 200 MB",
    comparisons: [{ target: "blobHash", peers: [peer] }],
    rounds,
    prepare() {
      const blob = largeBlob();
      return {
        [OURS]: () => hashFile(blob, "SHA-256"),
        async [peer]() {
          const hash = await createSha256();
          for await (const chunk of blob.stream()) hash.update(chunk);
          return hash.digest("hex");
        },
      };
    },
  };
}
