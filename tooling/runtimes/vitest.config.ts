import { defineConfig } from "vitest/config";
import { endToEndTests, INSTALL_PACKED } from "../config/test/end-to-end.ts";

export default defineConfig(
  endToEndTests("runtimes", "tooling/runtimes/test/*.test.ts", [INSTALL_PACKED]),
);
