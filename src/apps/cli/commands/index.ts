import type { Argv } from "yargs";
import { auction } from "./auction.js";
import { build } from "./build.js";
import { check } from "./check.js";
import { cost } from "./cost.js";
import { explain } from "./explain.js";
import { generals } from "./generals.js";
import { init } from "./init.js";
import { kit } from "./kit.js";
import { presets } from "./presets.js";
import { replay } from "./replay.js";
import { schema } from "./schema.js";
import { simulate } from "./simulate.js";
import { verify } from "./verify.js";
import { web } from "./web.js";

/** Every command, in the order that --help lists them. */
export function addCommands(cli: Argv): void {
  cli.command(build);
  cli.command(kit);
  cli.command(check);
  cli.command(cost);
  cli.command(web);
  cli.command(verify);
  cli.command(simulate);
  cli.command(replay);
  cli.command(init);
  cli.command(presets);
  cli.command(schema);
  cli.command(explain);
  cli.command(auction);
  cli.command(generals);
}
