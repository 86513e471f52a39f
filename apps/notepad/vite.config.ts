import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vite";

const substitute = fileURLToPath(new URL("src/page/client-utils.ts", import.meta.url));

/** An alias for everyone but the substitute itself, which passes on the rest of the original. */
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
    sourcemap: true,
    chunkSizeWarningLimit: 2000,
  },
});
