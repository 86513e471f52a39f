import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { UPLOAD_LIMIT_TEXT } from "../shared/panel";
import { createService } from "./server";
import { createUploadLimiter } from "./upload-limiter";

const HOST = "127.0.0.1";
const DEFAULT_PORT = 4173;
const ANY_FREE_PORT = 0;

const service = createService(
  fileURLToPath(new URL("page", import.meta.url)),
  await createUploadLimiter(process.env),
);

service.on("listening", () => {
  const { port } = service.address() as AddressInfo;
  console.log(`Playground: http://${HOST}:${port}/ (uploads up to ${UPLOAD_LIMIT_TEXT})`);
});

service.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EADDRINUSE" && !process.env.PORT) {
    service.listen(ANY_FREE_PORT, HOST);
  } else {
    console.error(`Cannot start the playground: ${error.message}`);
    process.exit(1);
  }
});

service.listen(Number(process.env.PORT ?? DEFAULT_PORT), HOST);
