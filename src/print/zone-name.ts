import { capital } from "../base/text.js";
import type { Script } from "../cards/script/types.js";
import { plainText, type Wording } from "./wording/wording.js";

/** A name as a label. Each language lists its articles, of which one that ends in an apostrophe takes no space. */
export function withoutArticle(wording: Wording, name: string): string {
  const articles = wording.text({ key: "picture.articles" }).split(/\s+/).filter(Boolean);
  const opening = articles
    .map((article) => (/['’]$/.test(article) ? article : `${article} `))
    .find((article) => name.toLowerCase().startsWith(article.toLowerCase()));
  return name.slice(opening?.length);
}

/** What the booklet and the mat call a zone: its template "zone.<name>", or else the name of its first area. */
export function zoneName({ areas }: Script, wording: Wording, zone: string): string {
  const area = Object.keys(areas).find((name) => areas[name]?.zone === zone) ?? "";
  const name = plainText(wording.text(wording.has(`zone.${zone}`) ? { key: `zone.${zone}` } : { area }));
  return capital(withoutArticle(wording, name));
}
