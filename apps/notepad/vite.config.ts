import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vite";

const inPage = (name: string): string =>
  fileURLToPath(new URL(`src/page/${name}`, import.meta.url));
const substitute = inPage("client-utils.ts");

/** Redirects imports to our client-utils.ts, except in that file, which re-exports the original. */
const isobaseClientUtils: Plugin = {
  name: "isobase-client-utils",
  enforce: "pre",
  resolveId: (source, importer) =>
    source === "@fluid-internal/client-utils" && !importer?.endsWith("/page/client-utils.ts")
      ? substitute
      : undefined,
};

export default defineConfig({
  root: "src/page",
  plugins: [isobaseClientUtils],
  build: {
    outDir: "../../dist/page",
    emptyOutDir: true,
    rolldownOptions: { input: ["index.html", "notes.html"].map(inPage) },
    sourcemap: true,
    chunkSizeWarningLimit: 2000,
  },
});
