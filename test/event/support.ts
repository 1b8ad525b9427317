import { loadRuleset } from "../../src/apps/cli/load.js";
import { planEvent } from "../../src/apps/event/plan.js";
import { formatFault } from "../../src/base/errors.js";
import { loadAssets } from "../../src/print/files.js";

export const assets = loadAssets({ folders: [] });

export function plan(sheet, options = {}) {
  const warnings = [];
  const warn = (warning) => warnings.push(formatFault(warning));
  const { tables, leftOut } = planEvent(sheet, assets, {
    loadRuleset: (name) => loadRuleset(name),
    warn,
    ...options,
  });
  return {
    tables,
    leftOut,
    warnings,
    rulesets: tables.map(({ box }) => box.sizes.map(({ ruleset }) => ruleset)),
  };
}

/** The messages for a sheet that is refused. */
export function faultsOf(sheet, options = {}) {
  try {
    plan(sheet, options);
  } catch (error) {
    if (error.faults) return error.faults.map(formatFault);
    throw error;
  }
  throw new Error("the sheet was accepted");
}
