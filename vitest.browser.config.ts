import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/browser/**/*.test.ts"],
    globalSetup: "test/browser/setup.ts",
    fileParallelism: false,
    testTimeout: 360_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
