import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

const TESTS = ["**/*.test.ts", "**/*.test-d.ts"];

export default defineConfig(
  {
    ignores: [
      "**/dist",
      "**/fixtures",
      "**/.*/",
      "coverage/",
      "docs/api",
      "release/",
      "packages/buffer-shim/index.*",
      "packages/buffer-shim/global.d.ts",
    ],
  },
  js.configs.recommended,
  typescript.configs.recommendedTypeChecked,
  {
    languageOptions: { parserOptions: { project: "./tsconfig.json" } },
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreUsingDeclarations: true },
      ],
      // Abort reasons and users' errors are passed on as they are, whatever their type.
      "@typescript-eslint/prefer-promise-reject-errors": "off",
      // An async function turns a throw into a rejection, with or without an await.
      "@typescript-eslint/require-await": "off",
    },
  },
  {
    files: ["packages/*/src/**/*.ts"],
    ignores: ["**/*.node.ts", "packages/io/src/files/**", ...TESTS],
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "no-restricted-globals": ["error", "Buffer", "process", "window", "global", "require"],
      "no-restricted-syntax": [
        "error",
        { selector: "PrivateIdentifier", message: "It throws behind a Proxy. Use a symbol key." },
        { selector: "StaticBlock", message: "React Native's Babel preset cannot compile it." },
      ],
      "no-restricted-imports": ["error", { patterns: ["node:*", "**/packages/**"] }],
    },
  },
  {
    files: ["packages/buffer-shim/global.js", "tooling/release/changelog.cjs"],
    languageOptions: { sourceType: "commonjs" },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: [...TESTS, "packages/json/testing/values.ts", "**/*.{js,cjs}", "*.ts"],
    extends: [typescript.configs.disableTypeChecked],
    rules: {
      "@typescript-eslint/no-explicit-any": "off",
    },
  },
);
