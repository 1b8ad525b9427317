import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { unzipSync } from "fflate";
import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { encodeRuleset, fragment } from "../../src/apps/web/link.js";
import { cost } from "../../src/cards/cost/cost.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { ROLE_INFO, ROLES } from "../../src/games/werewolf/roles/declarations.js";
import { RULE_INFO } from "../../src/games/werewolf/ruleset/catalogue.js";
import { parseRuleset, resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";
import { suggest } from "../../src/games/werewolf/ruleset/suggest.js";
import { loadAssets } from "../../src/print/files.js";
import { renderKit } from "../../src/print/kit.js";
import { readPdf } from "../support/pdf.js";
import {
  commandFile,
  downloaded,
  linkTo,
  makeKit,
  PAGE,
  press,
  report,
  textOf,
  unfold,
  upload,
  useBrowser,
} from "./support.js";

const open = useBrowser();

const players = (page: Page) => page.getByRole("spinbutton", { name: "Players" });
const saved = async (page: Page) => parseRuleset(await downloaded(page, "Save ruleset"));
const FRIDAY = {
  title: "Friday night",
  players: ["Zoë", "Łukasz", "Ann", "Bo", "Cy", "Di"],
  roles: { werewolf: 1, seer: 1, witch: 1 },
  page: "letter",
  rules: { witchSelfHeal: "never" },
};

const FIRST_RELEASE = JSON.parse(readFileSync("test/browser/first-release-storage.json", "utf8"));

describe("making a kit", () => {
  test("the downloads have the command's text", async () => {
    const page = await open();
    await makeKit(page);
    const booklet = await readPdf(await downloaded(page, /^booklet\.pdf/));
    expect(booklet.text).toContain(parseRuleset(readFileSync("rulesets/party-8.json")).title);
    expect(booklet.text).toBe((await readPdf(commandFile("booklet.pdf"))).text);
    expect(await page.locator(".kit button:visible").first().innerText()).toBe("Download print.pdf");
    const whole = await readPdf(await downloaded(page, "Download print.pdf"));
    expect(whole.text).toBe((await readPdf(commandFile("print.pdf"))).text);
    expect(await textOf(page.locator(".kit"))).toMatch(new RegExp(`1.{1,4}${whole.pages.length}\\b.*A4`));
    const zip = unzipSync(await downloaded(page, /^Download everything/));
    expect((await readPdf(zip["packing.pdf"])).text).toBe((await readPdf(commandFile("packing.pdf"))).text);
    for (const name of ["booklet.md", "packing.csv", "script.json"]) {
      expect(Buffer.from(zip[name]).toString()).toBe(commandFile(name).toString());
    }
    await page.getByLabel("Show roles at death").uncheck();
    expect(await page.locator(".files").count()).toBe(0);
  });

  test("a printed deck comes with its cards, on the chosen paper", async () => {
    const page = await open(linkTo({ players: 4, roles: { werewolf: 1 } }));
    await expect.poll(() => players(page).inputValue()).toBe("4");
    await page.getByRole("radio", { name: "Printed" }).check();
    await page.getByRole("radio", { name: "Letter" }).check();
    await page.getByText("Card size and backs").click();
    await page.getByLabel("Bleed").fill("9");
    await report(page);
    await press(page, "Make the kit");
    expect(await textOf(page.locator(".kit .faults"))).toContain("from 0 to 5, not 9");
    await page.getByLabel("Bleed").fill("0");
    await makeKit(page);
    const { pages } = await readPdf(await downloaded(page, /^cards\.pdf/));
    expect(pages[0]).toMatchObject({ width: 612, height: 792 });
  });

  test("the printer's options reach the sheets", async () => {
    const page = await open(linkTo({ players: 4, roles: { werewolf: 1 }, deck: "printed" }));
    await page.getByText("Card size and backs").waitFor();
    await unfold(page);
    const cards = async () => {
      await makeKit(page);
      return downloaded(page, /^cards\.pdf/);
    };
    await page.getByLabel("Use A3").check();
    await page.getByLabel("Or in millimetres").fill("41 x 63");
    await page.getByRole("radio", { name: "Light" }).check();
    await page.getByLabel("Margin").fill("6");
    const options = {
      page: "a3",
      cardSize: "41x63",
      backTone: "light",
      margin: 6,
      only: ["cards.pdf"],
    } as const;
    const game = compileWerewolf(resolveRuleset({ players: 4, roles: { werewolf: 1 }, deck: "printed" }));
    const [made, wanted] = [await cards(), (await renderKit(game, loadAssets(), options)).get("cards.pdf")];
    expect((await readPdf(made)).pages).toEqual((await readPdf(wanted)).pages);
    await page.getByLabel("Or in millimetres").fill("4x6");
    await report(page);
    await press(page, "Make the kit");
    expect(await textOf(page.locator(".kit .faults"))).toContain('not "4x6"');
  });

  test("it says which protocol was picked, how long a night takes, and when the dawn is silent", async () => {
    const page = await open();
    expect(await report(page)).toMatch(/a night \(estimate\) [\d.]+ (min|s).*Protocol: pocket, picked/);
    await page.getByLabel("Open dawn").uncheck();
    expect(await report(page)).toMatch(/Protocol: quick, picked.*With “Open dawn” a night would take/);
    await page.getByLabel("Open dawn").check();
    await press(page, "More: Fox Spirits");
    expect(await report(page)).toMatch(/played under quick, with a silent dawn.*Fox Spirit/);
    await unfold(page);
    await page.getByRole("radio", { name: "Pocket" }).check();
    expect(await report(page)).toMatch(/pocket protocol cannot play.*Fox Spirit/);
  });

  test("a pre-dealt kit has deals, which are not in the zip", async () => {
    const page = await open();
    await page.getByLabel("Pre-dealt").check();
    await makeKit(page);
    expect((await downloaded(page, /^deals\.csv/)).toString()).toMatch(/deal,seat,pile/);
    expect((await readPdf(await downloaded(page, /^deals\.pdf/))).pages.length).toBeGreaterThan(1);
    const zipped = Object.keys(unzipSync(await downloaded(page, /^Download everything/)));
    expect([zipped.includes("print.pdf"), zipped.filter((name) => name.startsWith("deals"))]).toEqual([
      true,
      [],
    ]);
  });

  test("a fault calls a role of one's own by its name", async () => {
    const page = await open();
    await unfold(page);
    await press(page, "Add a role");
    await page.keyboard.type("Oracle");
    await page.getByLabel("Plays like").selectOption("seer");
    expect(await report(page)).toMatch(/(Seer and Oracle|Oracle and Seer) cannot play together/);
  });

  test("every role and house rule is on the form", async () => {
    const page = await open(linkTo({ players: 9, roles: { werewolf: 2, witch: 1, bodyguard: 1 } }));
    await expect.poll(() => players(page).inputValue()).toBe("9");
    await unfold(page);
    const names = await page.locator(".roles h4").allTextContents();
    expect(names.toSorted()).toEqual(ROLES.map((role) => ROLE_INFO[role].name).toSorted());
    for (const name of ["Fewer: Werewolves", "Fewer: Werewolves", "More: Wolf Kings", "More: Fox Spirits"])
      await press(page, name);
    await page.getByLabel(RULE_INFO.wolvesMayAttackWolves.label).check();
    await page.getByRole("radio", { name: "Either", exact: true }).check();
    expect(await saved(page)).toMatchObject({
      roles: { werewolf: 0, "wolf-king": 1, "fox-spirit": 1 },
      rules: { wolvesMayAttackWolves: true, guardAndHeal: "either" },
    });
  });

  test("figures, advice and faults follow the form", async () => {
    const page = await open();
    await players(page).fill("2");
    expect(await report(page)).toContain("from 3 to 100, not 2");
    await players(page).fill("");
    await players(page).pressSequentially("13");
    // The house rules of the game that the page opens on stay.
    const thirteen = resolveRuleset({
      ...suggest(13),
      rules: { ...suggest(13).rules, openDawn: true, revealOnDeath: true },
    });
    const { decks, cards } = cost(compileWerewolf(thirteen).script);
    expect(await report(page)).toContain(`standard decks ${decks} cards used ${cards}`);
    expect(await saved(page)).toEqual(thirteen);

    await page.getByRole("spinbutton", { name: "Werewolves" }).fill("7");
    expect(await report(page)).toMatch(/wolves have won at the deal.*Try a pack of 3/);
    await players(page).fill("8");
    expect(await report(page)).toContain("These roles need 9 seats, but there are 8 players");
    expect(await page.getByRole("button", { name: "Make the kit" }).isDisabled()).toBe(true);
    await press(page, "Suggest roles");
    expect(await report(page)).toContain("The sides look even");
  });

  test("the form answers while a large kit is being made, and that drops the kit", async () => {
    const page = await open(linkTo({ ...suggest(40), title: "Large" }));
    await expect.poll(() => players(page).inputValue()).toBe("40");
    await report(page);
    await press(page, "Make the kit");
    await page.getByText(/^Making booklet/).waitFor();
    expect(await page.getByRole("progressbar", { name: "Making the kit" }).isVisible()).toBe(true);
    await press(page, "Fewer: Players");
    expect(await page.locator(".kit progress, .files").count()).toBe(0);
    expect(await report(page)).toContain("cards to print");
  });

  test("a letter that the font lacks is named, and prints once a font is added", async () => {
    const page = await open(linkTo({ players: ["𝐀nn", "Bo", "Cy", "Di"], roles: { werewolf: 1 } }));
    await expect.poll(() => report(page)).toMatch(/Seat 1: cannot print "𝐀".*under “Font for names”/);
    await unfold(page);
    await upload(page, "Add a font file", "notes.ttf", "not a font");
    expect(await textOf(page.getByRole("alert"))).toContain("this is not a font");
    const font = createRequire(import.meta.url).resolve("dejavu-fonts-ttf/ttf/DejaVuMathTeXGyre.ttf");
    await upload(page, "Add a font file", "maths.ttf", readFileSync(font));
    await expect.poll(() => report(page)).not.toContain("cannot print");
    await makeKit(page);
    expect((await readPdf(await downloaded(page, /^tents\.pdf/))).text).toMatch(/[A𝐀]\s*nn/u);
  });
});

describe("keeping and sharing", () => {
  test("a ruleset goes from a file, through a link, to another browser and a file again", async () => {
    const page = await open();
    await upload(page, "Open ruleset", "friday.json", JSON.stringify(FRIDAY));
    await page.getByText("Opened friday.json.").waitFor();
    await press(page, "Copy link");
    await page.getByText(/^The link is/).waitFor();
    const link = await page.getByLabel("Link", { exact: true }).inputValue();
    await expect.poll(() => page.url()).toBe(link);

    const other = await open(link);
    await expect.poll(() => players(other).inputValue()).toBe("6");
    expect(await saved(other)).toEqual(resolveRuleset(FRIDAY));
  });

  test("a link of the first release opens whole, under the protocol that its kit has", async () => {
    const page = await open(PAGE + fragment({ game: encodeRuleset(FRIDAY) }));
    await page.getByText("under the table protocol that it was made for").waitFor();
    expect(await saved(page)).toEqual(resolveRuleset({ ...FRIDAY, protocol: "table" }));
  });

  test("roles of one's own stay whole through edits, a preset, a reload and a link", async () => {
    const godfather = {
      like: "werewolf",
      seenAs: "villager",
      plural: "Godfathers",
      points: -9,
      text: "Hush.",
    };
    const page = await open();
    const file = { players: 9, roles: { werewolf: 1, godfather: 1 }, customRoles: { godfather } };
    await upload(page, "Open ruleset", "own.json", JSON.stringify(file));
    await press(page, "More: Godfathers");
    await page.getByText("Roles of your own").click();
    await page.getByLabel("Name of the role").pressSequentially("The Don");
    await press(page, "Add a role");
    await page.keyboard.type("Baker");
    await page.getByLabel("Plays like").last().selectOption("hunter");
    const customRoles = {
      godfather: { ...godfather, name: "The Don" },
      "own-1": { like: "hunter", name: "Baker" },
    };
    const edited = resolveRuleset({
      players: 9,
      roles: { werewolf: 1, godfather: 2, "own-1": 1 },
      customRoles,
    });
    expect(await saved(page)).toEqual(edited);
    await page.reload();
    await expect.poll(() => saved(page)).toEqual(edited);
    const other = await open(page.url());
    await expect.poll(() => saved(other)).toEqual(edited);
    await press(other, "Suggest roles");
    await other.getByLabel("Or start from a preset").selectOption("classic-12");
    expect(await saved(other)).toMatchObject({ players: 12, customRoles });
  });

  test("a link from another copy of the page can be pasted, and undone", async () => {
    const page = await open();
    await press(page, "More: Hunters");
    const before = await saved(page);
    await page.getByLabel("Link", { exact: true }).fill(linkTo(FRIDAY).replace(PAGE, "elsewhere.html"));
    await press(page, "Open link");
    await expect.poll(() => players(page).inputValue()).toBe("6");
    await press(page, "Undo");
    expect(await saved(page)).toEqual(before);
  });

  test("a damaged link or file is explained, and loses nothing", async () => {
    const page = await open(linkTo(FRIDAY));
    await expect.poll(() => players(page).inputValue()).toBe("6");
    const alert = () => textOf(page.getByRole("alert"));

    await upload(page, "Open ruleset", "odd.yaml", "players: 8\nroles:\n  werewolf: 2\n  bodygaurd: 1\n");
    await expect.poll(alert).toMatch(/odd\.yaml:4: .*did you mean .?bodyguard/);
    await upload(page, "Open ruleset", "booklet.pdf", commandFile("booklet.pdf"));
    await expect.poll(alert).toContain("a PDF");
    await page.goto(linkTo({ players: 2, roles: { werewolf: 1 } }));
    await expect.poll(alert).toMatch(/link cannot be opened.*players/i);
    await page.goto(linkTo(suggest(9)).slice(0, -15));
    await expect.poll(alert).toContain("cut short or changed");
    await page.reload();
    await expect.poll(alert).toContain("cut short or changed");
    await press(page, "Close");
    expect(await saved(page)).toEqual(resolveRuleset(FRIDAY));
  });

  test("a form and a game that the first release stored open as they were", async () => {
    const page = await open(`${PAGE}#view=aloud`, {}, (blank) =>
      blank.addInitScript((stored) => Object.assign(localStorage, stored), FIRST_RELEASE),
    );
    await page.locator(".seats .dead").first().waitFor();
    expect(await page.locator(".seats .dead").allTextContents()).toEqual(["Seat 1 (dead)", "Seat 3 (dead)"]);
    await page.getByRole("link", { name: "Make a kit" }).click();
    expect(await saved(page)).toEqual(resolveRuleset({ players: 8, roles: { werewolf: 2, seer: 1 } }));
  });

  test("each tab keeps its own game", async () => {
    const page = await open(linkTo(FRIDAY));
    await expect.poll(() => players(page).inputValue()).toBe("6");
    const other = await page.context().newPage();
    await other.goto(PAGE);
    await press(other, "Fewer: Players");
    expect(await players(other).inputValue()).toBe("5");
    await page.reload();
    expect(await saved(page)).toEqual(resolveRuleset(FRIDAY));
  });

  test("half-typed names outlast a reload and the browser's Back button", async () => {
    const page = await open();
    await page.getByRole("link", { name: "Learn a role" }).click();
    await page.getByRole("link", { name: "Make a kit" }).click();
    await page.getByText("Title and names").click();
    await page.getByLabel("Names", { exact: true }).pressSequentially("Ann Lee\nBo\nCy\nDi\n");
    expect(await report(page)).toContain("4 names for 8 players");
    await page.reload();
    await page.goBack();
    expect(await textOf(page.getByRole("alert"))).toContain("4 names for 8 players");
    await page.goForward();
    await press(page, "Make it 4 players");
    expect((await saved(page)).names).toEqual(["Ann Lee", "Bo", "Cy", "Di"]);
  });
});
