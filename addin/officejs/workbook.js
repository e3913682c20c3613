// What the pane does to the workbook. Each job answers with a line for the user.
import { ask } from "./page.js";

const FORMULAS_AT_ONCE = 500;

export const insert = (formula) =>
  Excel.run(async (context) => {
    const cell = context.workbook.getActiveCell().load("address,formulas");
    await context.sync();
    if (cell.formulas[0][0] !== "") return `${cell.address} is not empty: select an empty cell.`;
    cell.formulas = [[formula]];
    await context.sync();
    return `Inserted in ${cell.address}.`;
  });

// Excel binds a name to this add-in only when the formula is entered.
export const rebind = () =>
  Excel.run(async (context) => {
    const sheets = context.workbook.worksheets.load("items/name");
    await context.sync();
    let count = 0;
    const refused = [];
    for (const sheet of sheets.items) {
      try {
        const { entered, unbound } = await rebindSheet(context, sheet);
        count += entered;
        if (unbound.length) refused.push(`These array formulas must be entered again by hand: ${unbound.join(", ")}.`);
      } catch (error) {
        refused.push(`Sheet ${sheet.name} could not be rebound: ${error.message}`);
      }
    }
    return [`Entered ${count} formula${count === 1 ? "" : "s"} again.`, ...refused].join(" ");
  });

async function rebindSheet(context, sheet) {
  const used = sheet.getUsedRange().load("formulas,values,rowIndex,columnIndex");
  await context.sync();
  const places = new Map();
  used.formulas.forEach((row, r) =>
    row.forEach((formula, c) => {
      const isText = formula === used.values[r][c];
      if (isText || !/^\{?=.*_/s.test(formula)) return;
      const box = places.get(formula) ?? { top: r, left: c, bottom: r, right: c };
      places.set(formula, { top: box.top, left: Math.min(box.left, c), bottom: r, right: Math.max(box.right, c) });
    }),
  );
  const formulas = [...places.keys()];
  const replaced = [];
  let count = 0;
  for (let start = 0; start < formulas.length; start += FORMULAS_AT_ONCE) {
    const some = formulas.slice(start, start + FORMULAS_AT_ONCE);
    const { results } = await ask("/rebind", { formulas: some });
    results.forEach((plain, k) => {
      if (!plain) return;
      const { top, left, bottom, right } = places.get(some[k]);
      const range = sheet.getRangeByIndexes(used.rowIndex + top, used.columnIndex + left, bottom - top + 1, right - left + 1);
      // Cells that share a formula may be an array formula, which only Replace can enter again.
      if (top === bottom && left === right) range.formulas = [[plain.formula.replace(/^\{(.*)\}$/s, "$1")]];
      else {
        for (const [saved, name] of Object.entries(plain.spellings)) {
          range.replaceAll(`${saved.replaceAll("~", "~~")}(`, `${name}(`, { completeMatch: false, matchCase: false });
        }
        const first = sheet.getRangeByIndexes(used.rowIndex + top, used.columnIndex + left, 1, 1);
        replaced.push({ cell: first.load("address,formulas,values"), before: some[k], after: plain.formula });
      }
      count += 1;
    });
    await context.sync();
  }
  // Replace does not say when it has failed, as it may on a long formula.
  const failed = ({ cell, before, after }) => (before !== after && cell.formulas[0][0] === before) || cell.values[0][0] === "#NAME?";
  const unbound = replaced.filter(failed).map(({ cell }) => cell.address);
  return { entered: count - unbound.length, unbound };
}
