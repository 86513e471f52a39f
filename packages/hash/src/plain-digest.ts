// `hashFile` loads its fallback through this file. Vite warns about a file that is loaded with
// `import()` and is also imported in the usual way, as `hashBytes` imports sync-digest.ts.
export { startSyncDigest as startPlainDigest } from "./sync-digest";
