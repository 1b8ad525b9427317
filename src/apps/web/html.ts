import { ROLE_INFO, USUAL_WOLF } from "../../games/werewolf/roles/declarations.js";
import { parseRuleset } from "../../games/werewolf/ruleset/parse.js";
import type { Presets } from "../../games/werewolf/ruleset/presets.js";
import { FEWEST_PLAYERS } from "../../games/werewolf/ruleset/schema.js";
import { ROLES, type Role } from "../../games/werewolf/ruleset/types.js";
import { fullFace } from "../../print/art/face.js";
import type { Assets, FontPair } from "../../print/assets.js";
import { openFonts } from "../../print/pdf/fonts.js";
import { toSvg } from "../../print/svg.js";
import { createWording } from "../../print/wording/wording.js";
import { type Bundle, DATA_ID, type EncodedFonts, mapValues, type PageData } from "./data.js";

export interface Encoders {
  base64(bytes: Uint8Array): string;
  /** In base 64. */
  sha256(text: string): string;
}

function roleCards(assets: Assets): Record<Role, string> {
  const fonts = openFonts(assets.fonts);
  const card = (role: Role): string =>
    toSvg(
      fonts,
      fullFace(fonts, { type: "printed", index: "", icon: role }, 100, 132, { title: ROLE_INFO[role].name }),
    );
  return Object.fromEntries(ROLES.map((role) => [role, card(role)])) as Record<Role, string>;
}

/** The browser may load nothing from outside the file. Handlebars compiles its templates with `Function`. */
function policy({ page, styles }: Bundle, { sha256 }: Encoders): string {
  return [
    "default-src 'none'",
    `script-src 'sha256-${sha256(page)}' 'unsafe-eval'`,
    `style-src 'sha256-${sha256(styles)}'`,
    "worker-src blob:",
    "font-src data:",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

/** The whole page, as one file. */
export function pageHtml(bundle: Bundle, assets: Assets, presets: Presets, encoders: Encoders): string {
  const { text } = createWording(assets.templates);
  const encoded = ({ regular, bold }: FontPair): EncodedFonts =>
    mapValues({ regular, bold }, encoders.base64);
  const data: PageData = {
    templates: mapValues({ ...assets.translations, en: assets.templates }, (own) => [...own]),
    presets: [...presets].map(([name, source]) => [name, parseRuleset(source, { file: name })]),
    fewestPlayers: FEWEST_PLAYERS,
    fonts: encoded(assets.fonts),
    fontsByLanguage: mapValues(assets.fonts.byLanguage ?? {}, encoded),
    cards: roleCards(assets),
    worker: bundle.worker,
    licences: bundle.licences,
  };
  return `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy(bundle, encoders)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="theme-color" content="#12142b">
<title>${text({ key: "web.name" })}</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(data.cards[USUAL_WOLF])}">
<style>${bundle.styles}</style>
</head>
<body>
<noscript>${text({ key: "web.noscript" })}</noscript>
<script type="application/json" id="${DATA_ID}">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script>${bundle.page}</script>
</body>
</html>
`;
}
