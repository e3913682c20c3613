// The task pane, which is also a plain web page: find a function, try it, and see its working.
import { $, ask, element, shown } from "./page.js";
import { plot } from "./plot.js";
import { insert, rebind } from "./workbook.js";

const SWEEP_POINTS = 41, MOST_ROWS = 300, TYPING_MS = 150;
let functions = [], matches, chosen, outcome, typing, searched;
// A reply is dropped if a later question has been put.
let trial = 0, drawing = 0, searching = 0;

function say(text) {
  $("notice").textContent = text;
  $("notice").hidden = !text;
}

// The server searches, as it does for `rcxl help`.
async function search() {
  const query = $("search").value.trim(), turn = ++searching;
  const reply = query ? await ask("/search", { query }).catch((error) => say(error.message)) : undefined;
  if (turn !== searching) return;
  matches = reply?.names;
  listFunctions();
}

function listFunctions() {
  const found = matches?.flatMap((name) => functions.filter((f) => f.name === name)) ?? functions;
  const items = found.flatMap((f, k) => [
    ...(matches || f.category === found[k - 1]?.category ? [] : [element("h2", {}, f.category)]),
    element("a", { href: `#${f.name}`, ...(f === chosen && { "aria-current": "page" }) }, element("b", {}, f.name), element("span", {}, f.summary)),
  ]);
  $("list").replaceChildren(...(items.length ? items : [element("p", {}, "No function matches.")]));
}

const quote = (text) => `"${text.replaceAll('"', '""')}"`;

// A value as it is typed in a field: text has no quotes, except in a {list}.
function asTyped(value) {
  const item = (cell) => (typeof cell === "number" ? cell : quote(cell ?? ""));
  return Array.isArray(value) ? `{${value.map((row) => row.map(item).join(",")).join(";")}}` : String(value ?? "");
}

function asArgument(typed) {
  const text = typed.trim().replace(/^=/, "");
  const isFormula = /^([-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?|\{.*\}|".*"|[A-Z]+_\w+\(.*\)|)$/is.test(text);
  return isFormula ? text : quote(text);
}

function formula() {
  const given = [...$("fields").querySelectorAll("input")].map((input) => asArgument(input.value));
  while (given.at(-1) === "") given.pop();
  return `=${chosen.name}(${given.join(", ")})`;
}

function field({ name, help, required, words }, k) {
  const input = element("input", { name, value: asTyped(chosen.example[k]), autocomplete: "off", spellcheck: false });
  if (words.length) input.setAttribute("list", `words-${k}`);
  if (!required) input.placeholder = "optional";
  const options = element("datalist", { id: `words-${k}` }, ...words.map((value) => element("option", { value })));
  return element("label", { class: required ? "" : "optional" }, element("b", {}, name), input, element("small", {}, help), options);
}

// The optional arguments after those of the example are folded away.
function fields() {
  const all = chosen.fields.map(field);
  const inView = Math.max(chosen.example.length, chosen.fields.findLastIndex((f) => f.required) + 1);
  const rest = all.splice(inView), caption = `${rest.length} more optional argument${rest.length > 1 ? "s" : ""}`;
  return rest.length ? [...all, element("details", {}, element("summary", {}, caption), ...rest)] : all;
}

function choose() {
  const isWide = matchMedia("(min-width: 720px)").matches;
  const name = location.hash.slice(1).toUpperCase() || (isWide ? "RC_MR" : "");
  chosen = functions.find((f) => f.name === name);
  document.body.classList.toggle("chosen", Boolean(chosen));
  $("function").hidden = !chosen;
  say("");
  listFunctions();
  if (!chosen) return;
  document.querySelector("nav [aria-current]")?.scrollIntoView({ block: $("list").scrollTop ? "nearest" : "center" });
  for (const part of ["name", "summary", "details"]) $(part).textContent = chosen[part];
  $("more").hidden = !chosen.details;
  $("fields").replaceChildren(...fields());
  $("function").scrollTop = 0;
  for (const part of ["result", "working", "across", "up", "plot"]) $(part).replaceChildren();
  calculate();
}

async function calculate() {
  const turn = ++trial;
  drawing++;
  $("formula").textContent = formula();
  const reply = await ask("/evaluate", { formula: formula() }).catch(({ message }) => ({ value: { error: "", message }, working: [] }));
  if (turn !== trial) return;
  outcome = reply;
  $("result").replaceChildren(result(reply.value));
  $("working").replaceChildren(...reply.working.map(step));
  $("dagger").hidden = !reply.working.some((line) => line[4].includes("†"));
  offerPlots();
}

const unitOf = (name) => outcome.working.find((line) => line[0] === name)?.[3] ?? "";
// An argument as a number, also where it was given as a grade or as bars.
const numberOf = (k) => outcome.working.find((line) => line[0] === chosen.fields[k].name && line[1].startsWith("given"))?.[2];
const withUnit = (label, unit) => (unit ? `${label} (${unit})` : label);

function result(value) {
  if (Array.isArray(value)) {
    const cell = (item, r) => element(r === 0 && value[0].every((c) => typeof c === "string") ? "th" : "td", { title: item.message ?? "" }, shown(item));
    const rows = value.slice(0, MOST_ROWS).map((row, r) => element("tr", {}, ...row.map((item) => cell(item, r))));
    if (value.length > MOST_ROWS) rows.push(element("tr", {}, element("td", {}, `… ${value.length - MOST_ROWS} more rows`)));
    return element("div", { class: "scroll" }, element("table", {}, ...rows));
  }
  if (typeof value === "object") return element("p", { class: "error" }, element("b", {}, value.error), ` ${value.message}`);
  return element("p", { class: typeof value === "string" ? "value text" : "value" }, element("b", {}, shown(value)), ` ${unitOf("Result")}`);
}

function step([name, how, value, unit, clause, numbers], k) {
  if (outcome.headings.includes(k)) return element("tr", {}, element("th", { colspan: 2 }, name, element("small", {}, how)));
  return element(
    "tr",
    { class: ["Result", "Error", "Note"].includes(name) ? name : "" },
    element("td", {}, name, element("small", {}, how === "given" ? "" : how), element("small", { class: "numbers" }, numbers)),
    element("td", {}, `${shown(value)} ${unit}`, element("small", {}, clause)),
  );
}

// A table plots one column against another; a number plots against one of its arguments.
function offerPlots() {
  const { value } = outcome;
  let across = [], up = [];
  if (typeof value === "number") {
    across = chosen.fields.flatMap(({ name, numeric }, k) => (numeric && Number.isFinite(numberOf(k)) && numberOf(k) ? [[k, name]] : []));
    up = [[0, chosen.name]];
  } else if (Array.isArray(value) && value.length > 2 && chosen.name !== "RC_EXPLAIN") {
    const isNumeric = (k) => value.filter((row) => typeof row[k] === "number").length > 1;
    const columns = value[0].flatMap((title, k) => (typeof title === "string" && isNumeric(k) ? [[k, title]] : []));
    if (columns.length > 1) [across, up] = [columns, [...columns.slice(1), columns[0]]];
    // An interaction diagram has its axial load upright.
    if (/^(N|n)\b/.test(across[0]?.[1])) [across, up] = [up, across];
  }
  for (const [select, options] of [[$("across"), across], [$("up"), up]]) {
    const before = select.value;
    select.replaceChildren(...options.map(([k, label]) => element("option", { value: k }, label)));
    if (options.some(([k]) => String(k) === before)) select.value = before;
  }
  $("figure").hidden = !across.length;
  if (across.length) draw();
}

async function sweep(k) {
  const { name, integer } = chosen.fields[k], given = outcome.arguments;
  const labels = { across: withUnit(name, unitOf(name)), up: withUnit(chosen.name, unitOf("Result")), here: [numberOf(k), outcome.value] };
  const spread = Array.from({ length: SWEEP_POINTS }, (_, n) => numberOf(k) * (0.5 + n / (SWEEP_POINTS - 1)));
  const xs = integer ? [...new Set(spread.map(Math.round))] : spread;
  const calls = xs.map((x) => ({ name: chosen.name, arguments: given.map((value, place) => (place === k ? x : value)) }));
  const { results } = await ask("/calculate", { calls });
  return { ...labels, points: xs.map((x, n) => [x, results[n]]) };
}

async function draw() {
  const turn = ++drawing, { value } = outcome, [x, y] = [Number($("across").value), Number($("up").value)];
  const curve = Array.isArray(value)
    ? { points: value.slice(1).map((row) => [row[x], row[y]]), across: value[0][x], up: value[0][y] }
    : await sweep(x).catch(() => ({ points: [] }));
  if (turn === drawing) $("plot").replaceChildren(plot(curve, Math.max($("plot").clientWidth, 280)));
}

const onClick = (id, job) => $(id).addEventListener("click", () => job().then(say, (error) => say(error.message)));
onClick("insert", () => insert(formula()));
onClick("rebind", rebind);
onClick("copy", async () => {
  await navigator.clipboard.writeText(formula());
  return "Copied.";
});
$("search").addEventListener("input", () => {
  document.body.classList.remove("chosen");
  searched = search();
});
$("search").addEventListener("keydown", async ({ key }) => {
  if (key !== "Enter") return;
  await searched;
  document.querySelector("nav a")?.click();
});
$("list").addEventListener("click", (event) => event.target.closest("a")?.hash === location.hash && choose());
$("fields").addEventListener("submit", (event) => event.preventDefault());
$("fields").addEventListener("input", () => {
  clearTimeout(typing);
  typing = setTimeout(() => chosen && calculate(), TYPING_MS);
});
for (const id of ["across", "up"]) $(id).addEventListener("change", draw);
addEventListener("hashchange", choose);

window.Office?.onReady(({ host }) => {
  $("insert").hidden = $("rebind").hidden = host !== "Excel";
});
ask("/catalogue.json").then(
  (catalogue) => {
    functions = catalogue.functions;
    choose();
  },
  (error) => say(error.message),
);
