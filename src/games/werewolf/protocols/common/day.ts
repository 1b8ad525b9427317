import { announce, ask, call, note, say, set, step, when } from "../../../../cards/script/build.js";
import { list } from "../../../../cards/script/expr.js";
import type { Note, Procedure } from "../../../../cards/script/types.js";
import { ASK, NEWS } from "./contract.js";

/** The day needs no cards. It leaves the vote in "out", and hands the list "dying" to the procedure "deaths". */
export function dayProcedure(afterVote: Note[] = [], oddCards = false): Procedure {
  return {
    title: say("werewolf.day.title"),
    prefix: "D",
    intro: say("werewolf.day.intro", { oddCards }),
    body: [
      step(say("werewolf.day.vote"), "living", ask(ASK.out, "out"), announce(NEWS.vote, "out")),
      note(set("dying", list("out")), ...afterVote),
      when(say("werewolf.day.someoneOut"), "out", [call("deaths", say("werewolf.day.dies"))]),
    ],
  };
}
