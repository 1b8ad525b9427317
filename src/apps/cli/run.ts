import { readFileSync } from "node:fs";
import yargs, { type Argv } from "yargs";
import { InputError } from "../../base/errors.js";
import { shipped } from "../../input/shipped.js";
import { fold } from "../../input/spelling.js";
import { addCommands } from "./commands/index.js";
import { note } from "./terminal.js";

export const BAD_INPUT = 2;
/** EX_SOFTWARE: a fault of ours must not look like a verdict (1) or like the user's mistake (2). */
const INTERNAL_ERROR = 70;

/** Runs one command line. A failure sets `process.exitCode`; so does `verify` when it finds a fault. */
export async function run(args: readonly string[]): Promise<void> {
  try {
    const cli = createCli(args);
    if (args.length === 0) throw new InputError(await cli.getHelp());
    await cli.parseAsync();
  } catch (error) {
    const known = error instanceof InputError;
    note(
      known
        ? error.message
        : `Nightdeck failed, through no fault of your input:\n${(error as Error)?.stack ?? error}`,
    );
    process.exitCode = known ? BAD_INPUT : INTERNAL_ERROR;
  }
}

function createCli(args: readonly string[]): Argv {
  const { version } = JSON.parse(readFileSync(shipped("package.json"), "utf8"));
  const cli = yargs([...args])
    .scriptName("nightdeck")
    .locale("en")
    .usage("$0 <command>\n\nTurns a Werewolf ruleset into a card kit that needs no moderator.")
    .parserConfiguration({ "dot-notation": false, "greedy-arrays": false });
  skipUnaskedHelp(cli);
  cli.middleware((flags) => settleFlags(flags, cli), true);
  cli.middleware(async ({ out }) => {
    if (typeof out === "string") await (await import("./staging/stage.js")).mendFolder(out);
  });
  addCommands(cli);
  return cli
    .example("$0 build classic-8 --out kit", "Make the kit for a preset")
    .example("$0 init friday.json --players 9", "Start a ruleset of your own")
    .example("$0 check friday.json", "Find its faults and get advice")
    .example("$0 build --help", "See one command's options")
    .epilogue("Exit status: 0 done, 1 verify found a fault, 2 bad input or usage.")
    .demandCommand(1, "Name a command.")
    .recommendCommands()
    .strict()
    .version(version)
    .alias("help", "h")
    .wrap(Math.min(110, process.stdout.columns || 100))
    .exitProcess(false)
    .fail((message, error) => {
      if (error && error.name !== "YError") throw error;
      throw new InputError(`${message ?? error.message}\nAdd --help to see the commands and options.`);
    });
}

/** Before each command, yargs lays out its whole help, to show if the command fails. Our `fail` shows none. */
function skipUnaskedHelp(cli: Argv): void {
  type Internals = { getInternalMethods(): { getUsageInstance(): { cacheHelpMessage(): void } } };
  (cli as unknown as Internals).getInternalMethods().getUsageInstance().cacheHelpMessage = () => undefined;
}

/** Makes every flag the type that it was declared as. Of a flag given twice, the last wins. */
function settleFlags(flags: Record<string, unknown>, cli: Argv): void {
  const declared = (
    cli as unknown as { getOptions(): Record<"array" | "string" | "number", string[]> }
  ).getOptions();
  const has = (kind: keyof typeof declared, name: string): boolean =>
    declared[kind].some((flag) => fold(flag) === fold(name));
  for (const [name, given] of Object.entries(flags)) {
    if (name === "_" || has("array", name)) continue;
    const value = Array.isArray(given) ? given.at(-1) : given;
    flags[name] = value;
    if (value === false && has("string", name)) throw new InputError(`--no-${name}: --${name} takes a value`);
    if (Number.isNaN(value) && has("number", name)) throw new InputError(`--${name}: give a number`);
  }
}
