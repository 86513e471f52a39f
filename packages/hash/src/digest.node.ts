import type * as Portable from "./digest";
import { startSyncDigest } from "./sync-digest";

export const canDigestAtOnce: typeof Portable.canDigestAtOnce = () => true;

export const digest: typeof Portable.digest = async (algorithm, parts) => {
  const running = startSyncDigest(algorithm);
  for (const part of parts) running.update(part);
  return running.digest();
};

export const startDigest: typeof Portable.startDigest = async (algorithm) =>
  startSyncDigest(algorithm);
