import { capital } from "../base/text.js";
import type { Script } from "../cards/script/types.js";
import { plainText, type Wording } from "./wording/wording.js";

/** What the booklet and the mat call a zone: its template "zone.<name>", or else the name of its first area. */
export function zoneName({ areas }: Script, wording: Wording, zone: string): string {
  const area = Object.keys(areas).find((name) => areas[name]?.zone === zone) ?? "";
  const name = plainText(wording.text(wording.has(`zone.${zone}`) ? { key: `zone.${zone}` } : { area }));
  return capital(name.replace(/^the /i, ""));
}
