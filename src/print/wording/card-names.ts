/** What to call a card that is seen. In ordinary decks one face may stand for several things, and its place says which. */
import { remembered } from "../../base/lists.js";
import type { PlaceRef } from "../../cards/engine/types.js";
import { say } from "../../cards/script/build.js";
import { faceKey, faceLabel } from "../../cards/script/faces.js";
import type { CardKind, Op, SayArg, Script } from "../../cards/script/types.js";

/** The most cards that one line lists. */
const LISTED = 24;
/** Among more cards than this, only those that a step looks for are explained. */
const FEW = 3;

function parts(whole: unknown): Record<string, unknown>[] {
  if (typeof whole !== "object" || whole === null) return [];
  return [whole as Record<string, unknown>, ...Object.values(whole).flatMap(parts)];
}

/** For each area, the kinds that a step looks for there, or puts in order by. */
function soughtIn({ procedures }: Script): Map<string, Set<string>> {
  const sought = new Map<string, Set<string>>();
  for (const part of parts(procedures)) {
    const { packets, order } = part as Partial<Extract<Op, { op: "arrange" }>>;
    const [place, kinds] = part.op === "arrange" ? [packets, order] : [part.read, part.among as string[]];
    const area = parts(place).find((one) => "area" in one)?.area as string | undefined;
    if (area) for (const kind of kinds ?? []) remembered(sought, area, () => new Set<string>()).add(kind);
  }
  return sought;
}

export class CardNames {
  private readonly sought: Map<string, Set<string>>;
  private readonly names = new Map<string, string>();

  constructor(
    private readonly script: Script,
    private readonly plain: (words: SayArg) => string,
  ) {
    this.sought = soughtIn(script);
  }

  /** The cards as they lie in these places. With no places, a card is explained only if its face has one meaning. */
  list(cards: readonly { kind: string }[], places: readonly PlaceRef[] = []): string {
    const areas = [...new Set(places.map(({ area }) => area))];
    const few = cards.length <= FEW;
    const names = cards
      .slice(0, LISTED)
      .map(({ kind }) =>
        remembered(this.names, `${kind} ${areas} ${few}`, () => this.name(kind, areas, few)),
      );
    const more = cards.length - LISTED;
    return more > 0 ? this.plain(say("narrate.more", { names: names.join(", "), more })) : names.join(", ");
  }

  /** It goes by the face alone, since the kind that a card was packed as would tell more than can be seen. */
  private name(kind: string, areas: readonly string[], few: boolean): string {
    const { cards } = this.script;
    const face = cards[kind]?.face;
    if (!face) return "?";
    const label = faceLabel(face);
    if (face.type === "printed") return face.title && !/[1-9]/.test(label) ? this.plain(face.title) : label;
    const meanings = (kinds: readonly string[]): string[] => {
      const alike = kinds
        .map((one) => cards[one] as CardKind)
        .filter((one) => faceKey(one.face) === faceKey(face));
      return [...new Set(alike.map(({ name }) => this.plain(name)))];
    };
    const here = meanings(areas.flatMap((area) => [...(this.sought.get(area) ?? [])]));
    const [meaning, another] = here.length || !few ? here : meanings(Object.keys(cards));
    const obvious = !here.length && /\d/.test(meaning ?? "");
    if (!meaning || another || obvious || meaning.includes(label)) return label;
    return this.plain(say("narrate.card", { label, meaning }));
  }
}
