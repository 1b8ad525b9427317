import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { shipped } from "../../input/shipped.js";
import { splitTemplates, type Templates, usePrecompiled } from "./wording.js";

const FOLDER = shipped("templates/en");

const PRECOMPILED = shipped("dist/templates.json");

let loaded: Templates | undefined;

/** The templates that ship with the package. */
export function loadTemplates(): Templates {
  if (loaded) return loaded;
  if (existsSync(PRECOMPILED)) usePrecompiled(JSON.parse(readFileSync(PRECOMPILED, "utf8")));
  loaded = splitTemplates(
    readdirSync(FOLDER, { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".hbs"))
      .sort()
      .map((name) => readFileSync(join(FOLDER, name), "utf8")),
  );
  return loaded;
}
