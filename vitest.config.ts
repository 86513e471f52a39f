import { configFor } from "./tooling/config/vitest.ts";

export default configFor("quick");
