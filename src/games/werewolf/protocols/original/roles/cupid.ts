/** Cupid points twice, and each time the chosen player's pair becomes a yes. Those are the Lover pairs. */
import { moveAll } from "../../../../../cards/script/build.js";
import { at, concat } from "../../../../../cards/script/expr.js";
import { ASK } from "../../common/contract.js";
import { layNo, movePair, words } from "../cards.js";
import { eachLiving, forLiving } from "../living.js";
import { type ProtocolPart, part, secretAction, titled } from "../part.js";
import { A, tray } from "../places.js";
import { runCopy, task } from "../primitives.js";
import { secret } from "../secrets.js";

/** `copies` is how many Lover pairs each player is to have. */
export function cupid(copies: number): ProtocolPart {
  const arrow = (which: number): ProtocolPart =>
    secretAction({
      by: "cupid",
      question: ASK.lovers,
      target: at(concat("choice"), which),
      say: words("cupid.choose", { first: which === 1 }),
      does: "yes",
      self: true,
    });
  const keep = eachLiving([
    task("cupid.take", movePair(tray("seat"), A)),
    runCopy(copies, words("copies.count", { copies })),
    task("cupid.keep", moveAll(A, secret("lover"))),
  ]);
  return titled(
    "cupid",
    part([task("trays.no", forLiving(...layNo(tray("seat"))))], (living) => ({ pairs: living })),
    arrow(1),
    arrow(2),
    part([keep], (living) => ({ pairs: living * copies })),
  );
}
