/**
 * A script is the only statement of a protocol: public card operations on named places. The simulator
 * runs it, the verifier checks it, and everything printed is derived from it. See docs/reference/script.md.
 */
import type { Language } from "../../base/languages.js";

export const SCRIPT_VERSION = 1;

export interface Script {
  format: "nightdeck-script";
  version: typeof SCRIPT_VERSION;
  /** Which construction this is: a Werewolf protocol, "auction", "generals" or a worksheet's name. */
  protocol: string;
  title: Say;
  author?: string;
  /** What its kit is worded in. Without it, English. */
  language?: Language;
  /** Seats are numbered from 1. */
  seats: number;
  names?: string[];
  deck: "standard" | "printed";
  /** Every kind of card, by the name that operations use for it. Two kinds may share a face. */
  cards: Record<string, CardKind>;
  areas: Record<string, Area>;
  /** Every card in the game and where it starts, face down. */
  bundles: Bundle[];
  /** Public facts that last from one procedure to the next, with their first values. */
  variables: Record<string, Value>;
  procedures: Record<string, Procedure>;
  /** The procedures of `first` run once, then those of `repeat` in turn until an `end`. */
  flow: { first: string[]; repeat: string[] };
  /** Read them with `landmarksOf`, which also serves scripts that state none. */
  landmarks?: Landmarks;
  /** The booklet's parts, in reading order. */
  chapters: Chapter[];
  /** "sheet" has no cover or contents: the parts run on in columns, on as few sheets of paper as will hold them. */
  style?: "sheet";
  /**
   * The rules that the cards cannot enforce, which the booklet prints. In a script that has this list, cards that
   * do not fit a sorting are a foul.
   */
  honour?: { rule: string; say: Say }[];
}

/** The names of the procedures that costs and print treat apart. */
export interface Landmarks {
  /** The part of a round in which the secret moves are made, such as a night. */
  secretPhase?: string;
  /** The part with the talk, such as a day. */
  openPhase?: string;
  /** Takes a player out of the game. It is counted apart from whatever calls it. */
  elimination?: string;
  ending?: string;
  /** Readies a used kit for another game. It is no part of the flow. */
  reset?: string;
}

/** Words from templates/: a key and the values that its template takes. */
export interface Say {
  key: string;
  args?: Record<string, SayArg>;
}
export type SayArg = string | number | boolean | Say | { area: string } | { card: string } | SayArg[];

export type Chapter =
  /** Prose. It explains, and never holds a step. With `lookUp`, nobody reads it until something goes wrong. */
  | { chapter: "text"; title: Say; body: Say[]; lookUp?: boolean }
  /** Cards, decks and envelopes, counted from the script. */
  | { chapter: "needs"; title: Say }
  /** What each of these cards looks like and is called, with any prose `before` and `after`. */
  | { chapter: "legend"; title: Say; before?: Say[]; cards: { cards: string[]; say: Say }[]; after?: Say[] }
  /** A picture of the table with every place named, before or after the `first` procedures. */
  | { chapter: "layout"; title: Say; when: "packed" | "ready"; body?: Say[] }
  | { chapter: "table"; title: Say; head: SayArg[]; rows: SayArg[][] }
  /**
   * The numbered, illustrated steps of a procedure. With `layout`, each step is led by its line to read aloud and set
   * small: "page" keeps the procedure on one page, and "compact" runs on with its neighbours.
   */
  | { chapter: "procedure"; procedure: string; layout?: "page" | "compact" }
  /** The same steps again in few words, without pictures, on a page of their own. */
  | { chapter: "summary"; title: Say; procedures: string[] };

export type Suit = "spades" | "hearts" | "diamonds" | "clubs";

/** What a player sees on a card. Cards with equal faces cannot be told apart. */
export type Face =
  /** Rank 1 is the Ace and 13 the King. */
  | { type: "playing"; suit: Suit; rank: number }
  /** A deck's two jokers often differ, so they count as two faces. */
  | { type: "joker"; which: 1 | 2 }
  /** `index` is the short text in the corners; `icon` names a drawing. */
  | { type: "printed"; index: string; icon?: string; title?: Say };

export interface CardKind {
  face: Face;
  /** What the booklet calls it. */
  name: Say;
  /** For a role card: what the role does, and how its player makes the secret move. */
  rule?: Say;
  move?: Say;
  /** It only makes up a thickness and is never shown, so the face of any other odd card would do as well. */
  odd?: boolean;
}

/** A named place, a row of places (one index) or a grid of them (row, column). Each holds a pile. */
export interface Area {
  name: Say;
  /** Areas of one zone are drawn together, as rows that share their columns, in the order declared. */
  zone: string;
  /** Headings for the columns that are not simply numbered. */
  columns?: Record<string, Say>;
  /** The order of a heap is never used: cards leave it only all at once, to be shuffled or sorted. */
  heap?: boolean;
  /** In play it lies spread out, a card for each seat, which takes room on the table. */
  spread?: boolean;
}

export interface Bundle {
  /** Role bundles are packed alike and dealt unseen; the others are public. */
  owner: "role" | "seat" | "table";
  name: Say;
  /** For a role bundle: which role it gives. */
  role?: string;
  piles: PackedPile[];
}

export interface PackedPile {
  area: string;
  at?: number[];
  /** Card kinds, top first. */
  cards: string[];
  /** `cards` is repeated this often. */
  times?: number;
  /** Only the simulator needs it, for a `preDealt` step, so it is not in the box. */
  dealOnly?: boolean;
}

/** Public values are whole numbers or lists of them. 0 is false, and also "nobody". */
export type Value = number | readonly number[];

/** List positions count from 1; `at` past the end and `indexOf` without a match give 0. */
export type Fn =
  | "add"
  | "sub"
  | "mul"
  | "div"
  | "mod"
  | "eq"
  | "lt"
  | "not"
  | "and"
  | "or"
  | "cond"
  | "list"
  | "range"
  | "size"
  | "at"
  | "indexOf"
  | "concat"
  | "without";

/** A public fact. Reading a face-down card is an error, so a script cannot branch on a secret. */
export type Expr =
  | number
  /** A variable. */
  | string
  | { fn: Fn; args: Expr[] }
  | { filter: string; in: Expr; where: Expr }
  | { map: string; in: Expr; to: Expr }
  /** The position in `among` of the face of a card (the top one, or the one under `depth` others), or 0. */
  | { read: Place; among: string[]; depth?: Expr };

export interface Place {
  area: string;
  at?: Expr[];
}

/** One place, or several for each value of a variable. */
export type Places = Place | { each: string; in: Expr; of: Places[] };

/** What is mixed as one packet: the cards of some places, or such a packet for each value of a variable. */
export type Packets = { packet: Places[] } | { each: string; in: Expr; packet: Places[] };

export type Op =
  /**
   * Takes `count` cards (default 1) from under `skip` others, and puts them under `depth` cards of `to`
   * (default on top; "back" is where a `pick` took it from, or on top for a card
   * that was kept in its place). Their order and their side up stay as they are.
   */
  | {
      op: "move";
      from: Place;
      to: Place;
      count?: Expr | "all";
      skip?: Expr;
      depth?: Expr | "bottom" | "back";
    }
  /** Two whole piles change places. */
  | { op: "swap"; a: Place; b: Place }
  /**
   * Turns equally thick packets face down and lays them out again in an order that nobody knows: any
   * order ("scramble"; "bisect" on two), or the same order from a random start ("shift"). A "deal" is
   * the scramble that gives out roles, and a replay fixes its result. "assign" gives out roles the other way
   * round: the packets are the seats', and the k-th position belongs to the k-th role bundle. Several groups share one mix, and
   * are told apart afterwards by the top card of each packet's first place. `cards` is a count that the players
   * check before they mix: how many each packet has. A `concealed` scramble is of single piles, which are then parted
   * into a hand and a row in one order, for `consult`.
   */
  | {
      op: "mix";
      how: "scramble" | "bisect" | "shift" | "deal" | "assign";
      groups: Packets[][];
      cards?: number;
      concealed?: boolean;
    }
  /** Turns one pile face down, then shuffles it or cuts it at random. */
  | { op: "shuffle"; place: Place; how: "shuffle" | "cut" }
  /** Turns every card of these places, or only the top `count` of each, keeping their order. */
  | { op: "turn"; side: "up" | "down"; places: Places[]; count?: number }
  /** Puts packets in the order that `order` gives to the face-up top card of each one's first place. */
  | { op: "arrange"; packets: Packets[]; order: string[] }
  /**
   * Shows everyone the cards of `from` and of the target places, and lays them face down on the targets,
   * first target first. None may be left over.
   */
  | { op: "sort"; from: Places[]; into: SortTarget[] }
  /**
   * Notes in the variable `into` which faces a face-up pile has. With `foul`, it is that foul if any face is there
   * more often than was last noted. The variable means nothing to any other operation.
   */
  | { op: "recount"; place: Place; into: string; foul?: string }
  /** One player looks. `learn` says how to read the cards, and is the one place where face-down cards may be read. */
  | { op: "peek"; who: Expr; places: Places[]; learn?: Lesson[] }
  /**
   * One player takes a pile in hand, sees it and puts it back in an order of their own. `order` is the honest
   * one: the old positions, top first, given their answer to `question` in the variable "choice" and the pile's size in
   * "cardsHeld". It may read the pile. A `blind` choice is made by touch, and shows the player nothing.
   */
  | { op: "choose"; who: Expr; place: Place; question: string; about?: Expr; order: Expr; blind?: boolean }
  /** As `choose`, but the player takes one card out, and lays it face down on `to`. `card` is its honest position. */
  | {
      op: "pick";
      who: Expr;
      from: Place;
      to: Place;
      question: string;
      about?: Expr;
      card: Expr;
      blind?: boolean;
    }
  /**
   * One player reads `hand`, and then in full view lifts a card of `row`, sees it, and lays it back sideways. The first
   * `count` cards of `row` lie side by side, and none is lifted twice. `place` is the honest position, as `card` is in
   * a `pick`; or 0 for any at random; or -1 for any, without looking. `learn` has the card's depth in "lifted".
   */
  | {
      op: "consult";
      who: Expr;
      hand: Place;
      row: Place;
      count: number;
      question: string;
      place: Expr;
      learn: Lesson[];
    }
  /** A decision made aloud, such as a vote. */
  | { op: "ask"; question: string; about?: Expr; into: string }
  | { op: "if"; test: Expr; yes: Op[]; no?: Op[] }
  /** `atMost` bounds, for costs, a list that depends on the cards (default 1). */
  | { op: "for"; each: string; in: Expr; do: Op[]; atMost?: number }
  /** Stops the game: the cards show that a rule was broken. */
  | { op: "foul"; rule: string }
  | Note;

/** How a player reads a fact from cards that only they see. */
export interface Lesson {
  fact: string;
  value: Expr;
}

/** Bookkeeping, which touches no card. */
export type Note =
  | { op: "set"; name: string; to: Expr }
  /** A public result, such as a death or the winner. */
  | { op: "announce"; what: string; value: Expr }
  | { op: "end" };

export interface SortTarget {
  place: Place;
  /** Exactly these cards, top first; or, with `count`, that many cards of any of these kinds. */
  cards: string[];
  count?: Expr;
}

/** One numbered action in the booklet. Cards move only inside steps. */
export interface Step {
  node: "step";
  /** The instruction. The key with ".brief" added words it for the summary, with ".why" gives its reason. */
  say: Say;
  /** Who does it: "all" at once, "living" players at once, or one helper, a job that goes round the table. */
  by: "all" | "living" | "helper" | Say;
  /** How many players share the work side by side, where `by` does not say. */
  hands?: number;
  /**
   * The game's first step, whose operations the players never do. A host who does not play has packed each seat's
   * cards as a run of them on the simulator left them, and the players only lay those out. These are the areas of
   * a seat's bundle, top first.
   */
  preDealt?: string[];
  /** How to draw it, where its operations do not tell: "wash" is a shuffle by stirring the cards on the table. */
  picture?: "none" | "wash";
  ops: Op[];
}

export type Node =
  | Step
  /** `say` is the condition, as a clause that follows "If". A `rare` one is a last resort, which costs leave out. */
  | { node: "when"; say: Say; test: Expr; yes: Node[]; no?: Node[]; rare?: boolean }
  /** `say` is what to go through, as a phrase that follows "For each". */
  | { node: "each"; say: Say; each: string; in: Expr; do: Node[]; atMost?: number }
  /** `say` is the condition, as a clause that follows "As long as". */
  | { node: "while"; say: Say; test: Expr; do: Node[]; atMost?: number }
  /** A numbered step that sends the reader to another procedure and back. */
  | { node: "call"; procedure: string; say?: Say; with?: Record<string, Expr> }
  /** A subheading. */
  | { node: "heading"; say: Say }
  | { node: "note"; ops: Note[] };

export interface Procedure {
  title: Say;
  /** Its steps are numbered with this prefix: N1, N2 and so on. */
  prefix: string;
  intro?: Say;
  body: Node[];
}
