// As much of the Office runtime as the add-in uses, held to the documented rules.
// `book` maps a sheet's name to {formulas, values, arrays, locked, ignoresReplace}; what was entered is listed in `entered`.
window.book = { Sheet1: { formulas: [[""]] } };
window.entered = [];
window.associated = {};

window.Office = { onReady: (ready) => setTimeout(() => ready({ host: "Excel" })) };

window.CustomFunctions = {
  associate: (id, call) => (associated[id] = call),
  Error: class {
    constructor(code, message) {
      if (message && !["#VALUE!", "#N/A"].includes(code)) throw new TypeError(`${code} takes no message`);
      Object.assign(this, { code, message });
    }
  },
};

// Calls a function as Excel does: ranges as matrices, null for each omitted argument, then the invocation.
window.cell = async (name, given, parameterAddresses = []) => {
  window.metadata ??= fetch("/functions.json").then((response) => response.json());
  const { parameters } = (await metadata).functions.find((f) => f.id === name);
  const real = (item) => (item?.error ? new CustomFunctions.Error(item.error) : item);
  const matrix = (value) => (Array.isArray(value) ? value : [[value]]).map((row) => row.map(real));
  const values = parameters.map((_, k) => ((given[k] ?? null) === null ? null : matrix(given[k])));
  const show = (item) => (item instanceof CustomFunctions.Error ? ((window.lastMessage = item.message), item.code) : (item ?? 0));
  return associated[name](...values, { parameterAddresses }).then((rows) => rows.map((row) => row.map(show)), (error) => [[show(error)]]);
};

window.Excel = {
  run(...optionsAndJob) {
    const job = optionsAndJob.pop();
    let pending = [];
    const range = (name, top, left, height, width) => {
      const loaded = {};
      const part = (rows) => rows.slice(top, top + height).map((row) => row.slice(left, left + width));
      const edit = (change) =>
        pending.push(() => {
          if (book[name].locked) throw new Error("The sheet is protected.");
          change(book[name]);
        });
      const self = {
        load(properties) {
          pending.push(() => {
            const { formulas, values = formulas.map((row) => row.map((f) => (/^=/.test(f) ? "#NAME?" : f))) } = book[name];
            const all = { formulas: part(formulas), values: part(values), rowIndex: top, columnIndex: left, address: `${name}!A1` };
            for (const property of properties.split(",")) loaded[property] = all[property];
          });
          return self;
        },
        replaceAll: (from, to) =>
          edit(({ formulas, ignoresReplace }) => {
            if (ignoresReplace) return;
            for (let r = top; r < top + height; r++) {
              for (let c = left; c < left + width; c++) {
                if (formulas[r][c].includes?.(from)) entered.push((formulas[r][c] = formulas[r][c].replaceAll(from, to)));
              }
            }
          }),
      };
      const write = ([[formula]]) =>
        edit(({ formulas, arrays = [] }) => {
          if (arrays.includes(`${top},${left}`)) throw new Error("You can't change part of an array.");
          entered.push((formulas[top][left] = formula));
        });
      for (const property of ["formulas", "values", "rowIndex", "columnIndex", "address"]) {
        const get = () => {
          if (!(property in loaded)) throw new Error(`${property} was not loaded`);
          return loaded[property];
        };
        Object.defineProperty(self, property, { get, set: property === "formulas" ? write : undefined });
      }
      return self;
    };
    const sheet = (name) => ({
      name,
      getUsedRange: () => range(name, 0, 0, Infinity, Infinity),
      getRangeByIndexes: (...place) => range(name, ...place),
      getRange(address) {
        const [[top, left], [bottom, right] = [top, left]] = address.split(":").map((a) => [a.slice(1) - 1, a.charCodeAt(0) - 65]);
        return range(name, top, left, bottom - top + 1, right - left + 1);
      },
    });
    const worksheets = { getItem: sheet, load: () => ({ items: Object.keys(book).map(sheet) }) };
    const sync = async () => pending.splice(0).forEach((step) => step());
    return job({ workbook: { worksheets, getActiveCell: () => range("Sheet1", 0, 0, 1, 1) }, sync });
  },
};
