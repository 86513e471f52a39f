import { fileURLToPath } from "node:url";
import { preview } from "vite";
import { HOST } from "./loopback";
import { startTinylicious } from "./tinylicious";

const DEFAULT_PORT = 4174;

const pagePort = Number(process.env.PORT ?? DEFAULT_PORT);
const storage =
  process.env.NOTEPAD_STORAGE ?? fileURLToPath(new URL("../.storage", import.meta.url));
const fluidPort = await startTinylicious(storage);

const { resolvedUrls } = await preview({
  configFile: false,
  build: { outDir: fileURLToPath(new URL("page", import.meta.url)) },
  preview: { host: HOST, port: pagePort },
  plugins: [
    {
      name: "fluid-port",
      configurePreviewServer({ middlewares }) {
        middlewares.use("/fluid-port", (_request, response) => response.end(String(fluidPort)));
      },
    },
  ],
});

console.log(
  `Notepad: ${resolvedUrls!.local[0]} (notes last until you stop it; use Export to keep one)`,
);
