import { type Reading, readingAfter } from "../../src/apps/web/core/aloud/reading.js";
import { Book } from "../../src/apps/web/core/book.js";
import { span } from "../../src/base/lists.js";
import type { Game } from "../../src/cards/game.js";
import { resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";
import { loadAssets } from "../../src/print/files.js";
import { tableFor } from "./table.js";

export function readerFor(input: object) {
  const { game, newVillage, play } = tableFor(resolveRuleset(input));
  const book = new Book(game as Game, loadAssets());
  const at = (answers: unknown[]) => readingAfter(book, newVillage, answers);
  /** Every screen up to the one that these answers lead to. */
  const screens = (answers: unknown[]): Reading[] =>
    span(0, answers.length).map((count) => at(answers.slice(0, count)));
  const answersOf = (seed: number) => play(seed).map(({ answer }) => answer);
  return {
    script: game.script,
    newVillage,
    at,
    screens,
    answersOf,
    /** Every screen of a simulated game. */
    game: (seed: number) => screens(answersOf(seed).slice(0, -1)),
    /** Gives the next of `replies`, or else each question's last answer, until a question matches. */
    until(wanted: RegExp, given: [RegExp, unknown][] = []) {
      const [answers, replies] = [[] as unknown[], [...given]];
      for (let now = at([]); answers.length < 400; now = at(answers)) {
        const { text = "", options = [], several } = now.question ?? {};
        if (!replies.length && wanted.test(text))
          return { ...now, answers, labels: options.map(({ label }) => label) };
        if (replies[0]?.[0].test(text)) answers.push(replies.shift()?.[1]);
        // At dawn the last answer is nobody, and a game has to get on.
        else answers.push(several ? [] : (options.findLast(({ value }) => `${value}`)?.value ?? 0));
      }
      throw new Error(`never asked ${wanted}`);
    },
  };
}
