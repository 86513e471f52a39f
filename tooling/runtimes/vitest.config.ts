import { configFor } from "../config/vitest.ts";

export default configFor("large");
