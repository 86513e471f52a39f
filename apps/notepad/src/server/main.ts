import { fileURLToPath } from "node:url";
import { preview } from "vite";
import { HOST } from "./loopback";
import { startTinylicious } from "./tinylicious";

const DEFAULT_PORT = 4174;
const FLUID_ROUTES = "^/(documents|deltas|repos|socket\\.io)/";

function giveUp(error: Error): never {
  console.error(error.message);
  process.exit(1);
}

const pagePort = Number(process.env.PORT ?? DEFAULT_PORT);
const storage =
  process.env.NOTEPAD_STORAGE ?? fileURLToPath(new URL("../.storage", import.meta.url));
const fluidPort = await startTinylicious(storage).catch(giveUp);

const { resolvedUrls } = await preview({
  configFile: false,
  // Or it prints a stack trace for each page that closes.
  logLevel: "silent",
  build: { outDir: fileURLToPath(new URL("page", import.meta.url)) },
  preview: {
    host: HOST,
    port: pagePort,
    // On another port, open pages would wait for it in vain.
    strictPort: true,
    // Pages reach Fluid at their own address, which is the one that stays the same after a restart.
    proxy: { [FLUID_ROUTES]: { target: `http://${HOST}:${fluidPort}`, ws: true } },
  },
  plugins: [
    {
      // For other Fluid clients, which connect directly.
      name: "fluid-port",
      configurePreviewServer({ middlewares }) {
        middlewares.use("/fluid-port", (_request, response) => response.end(String(fluidPort)));
      },
    },
  ],
}).catch(giveUp);

console.log(`Notepad: ${resolvedUrls!.local[0]} (notes are kept in ${storage})`);
