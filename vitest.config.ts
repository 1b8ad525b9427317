import { defineConfig } from "vitest/config";

/** `npm test` runs the project "quick", and `npm run test:slow` the files that take over about 5 s each. */
const SLOW = "test/**/*.slow.test.ts";
const BROWSER = "test/browser/**";

export default defineConfig({
  test: {
    maxWorkers: "100%",
    testTimeout: 120_000,
    projects: [
      { extends: true, test: { name: "quick", include: ["test/**/*.test.ts"], exclude: [BROWSER, SLOW] } },
      { extends: true, test: { name: "slow", include: [SLOW], exclude: [BROWSER], testTimeout: 360_000 } },
    ],
  },
});
