import type { CardView, PlaceRef } from "../../cards/engine/types.js";
import type { SignName } from "./signs.js";

/** A place as it is to be drawn. A card's `up` says whether the picture shows its face. */
export interface Cell extends PlaceRef {
  cards: CardView[];
  /** "changed" stands out, and "aside" is only there for bearings. */
  look: "changed" | "plain" | "aside";
  /** Someone looks at it in secret. */
  eye?: boolean;
  /** It is drawn as an envelope. */
  envelope?: boolean;

  /** In place of the area's name. */
  label?: string;
}

/** Cards went from one place to another. Places are named by `placeKey`. */
export interface Flow {
  from: string;
  to: string;
}

/** What a picture shows, before anything is measured. */
export interface Scene {
  cells: Cell[];
  flows: Flow[];
  /** The places that are mixed as one packet. */
  packets: string[][];
  /** Areas whose columns have been mixed, so that their numbers no longer mean anything. */
  unordered: ReadonlySet<string>;
  signs: SignName[];
}

export const placeKey = ({ area, at }: PlaceRef): string => `${area} ${at[0]} ${at[1]}`;

/** The same for the places of one row. */
export const rowKey = ({ area, at }: PlaceRef): string => (at.length > 1 ? `${area}[${at[0]}]` : area);

export const columnOf = ({ at }: PlaceRef): number | undefined => at.at(-1);
