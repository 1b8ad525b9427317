/** What has been announced, in sentences. */
import { say } from "../../../../cards/script/build.js";
import { NEWS, winnerNumber, winnerOf } from "../../../../games/werewolf/protocols/common/contract.js";
import { roleName } from "../../../../games/werewolf/protocols/common/role-words.js";
import type { Book } from "../book.js";
import { OWN_NEWS } from "./piles.js";
import type { News } from "./turns.js";
import type { Village } from "./village.js";

export function winnerWords(book: Book, { cast }: Village, number: number): string {
  const role = cast.find((one) => winnerNumber(one) === number);
  const key = `web.aloud.winner.${role ? "alone" : winnerOf(number, cast)}`;
  return book.drawingKit.plain(say(key, role && { role: roleName(role) }));
}

export function newsWords(book: Book, village: Village, news: readonly News[]): string[] {
  const told = (what: string): number[] => news.flatMap((one) => (one.what === what ? one.value : []));
  const [out = 0] = told(NEWS.vote);
  const diesOfVote = out !== 0 && told(NEWS.death).includes(out);

  /** Seat 0 is nobody. */
  function sentence(key: string, seats: readonly number[]): string[] {
    if (!seats.length) return [];
    const who = seats.filter(Boolean).map(book.seat, book);
    return [
      book.drawingKit.plain(
        say(`web.aloud.news.${key}${who.length ? "" : ".nobody"}`, { who, count: who.length }),
      ),
    ];
  }

  const [renumbered, number] = told(OWN_NEWS.number);
  return [
    ...sentence("attacked", told(OWN_NEWS.attacked)),
    ...[NEWS.guarded, NEWS.healed, NEWS.poisoned].flatMap((what) => sentence(what, [...new Set(told(what))])),
    ...sentence(diesOfVote ? "vote.dies" : "vote", told(NEWS.vote)),
    ...sentence("spared", told(NEWS.spared)),
    ...sentence(
      "death",
      told(NEWS.death).filter((seat) => !(diesOfVote && seat === out)),
    ),
    ...(renumbered && number
      ? [book.drawingKit.plain(say("web.aloud.news.number", { who: book.seat(renumbered), number }))]
      : []),
    ...told(NEWS.winner).map((number) => winnerWords(book, village, number)),
  ];
}
