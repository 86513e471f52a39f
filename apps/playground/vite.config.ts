import { defineConfig } from "vite";

export default defineConfig({
  root: "src/page",
  build: {
    outDir: "../../dist/page",
    emptyOutDir: true,
    // @isobase/hash loads its code for large files on demand. With that code in the page's own
    // script, hashing and packing keep working while the server is stopped.
    rolldownOptions: { output: { codeSplitting: false } },
  },
});
