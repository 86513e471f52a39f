export { default } from "./tooling/config/test/vitest.ts";
