import type { InferredOptionTypes, Options } from "yargs";
import { sharedOptions } from "../options.js";

const text = (describe: string) =>
  ({ type: "string", requiresArg: true, describe }) as const satisfies Options;

export const initOptions = {
  players: text("How many play, or their names in seat order with commas between"),
  preset: text("Start from this preset or ruleset file"),
  roles: { ...text("The whole cast, such as werewolf=2,seer,witch (default: suggested)"), array: true },
  add: { ...text("Roles to add to the suggested or preset cast, such as witch,hunter"), array: true },
  rules: { ...text("House rules, such as revealOnDeath,wolfTalk=1"), array: true },
  title: text("Printed on the kit"),
  author: text("Printed on the kit"),
  ...sharedOptions,
  force: { type: "boolean", describe: "Replace the file if it exists" },
  stdout: { type: "boolean", describe: "Print the ruleset and write no file" },
} as const satisfies Record<string, Options>;

export type InitFlags = Partial<InferredOptionTypes<typeof initOptions>> & { file: string };
