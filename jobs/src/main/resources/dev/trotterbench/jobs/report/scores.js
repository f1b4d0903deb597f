"use strict";
// Sorts and filters the tables of scores. ScoresTable.java describes their data.
const PAGE_ROWS = 25;

function readRows(data) {
  let above = [];
  return data.split(";").map(line => {
    above = line.split(",").map((field, i) => field === "" ? above[i] : Number(field));
    return above;
  });
}

function readColumns(panel) {
  return [...panel.querySelectorAll("th")].map(head => ({
    head,
    decimals: Number(head.dataset.decimals),
    filter: head.querySelector("input, select"),
    names: [...head.querySelectorAll("option:not([value=''])")].map(option => option.textContent),
  }));
}

function cellText(column, field) {
  if (column.filter) return column.names[field];
  if (Number.isNaN(field)) return "–";
  const value = field / 10 ** column.decimals;
  return field !== 0 && Math.abs(field) < 1 ? value.toExponential(1) : value.toFixed(column.decimals);
}

/** For each name of a column, whether its filter lets it through. */
function allowedNames({filter, names}) {
  if (filter.tagName === "SELECT") return names.map((_, i) => [0, i + 1].includes(filter.selectedIndex));
  const words = filter.value.toLowerCase().split(/\s+/);
  return names.map(name => words.every(word => name.toLowerCase().includes(word)));
}

/** Marks the heading as the one sorted by, the other way than before, and gives 1 or -1. */
function turnSort(heads, head) {
  const sign = head.ariaSort === "ascending" ? -1 : 1;
  heads.forEach(other => other.removeAttribute("aria-sort"));
  head.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  return sign;
}

/** What was not measured comes last, either way. */
function byNumber(a, b, sign) {
  return Number.isNaN(a) - Number.isNaN(b) || sign * (a - b) || 0;
}

function bringToLife(panel) {
  const columns = readColumns(panel);
  const rows = readRows(panel.dataset.rows);
  const more = panel.querySelector(".more");
  let limit = PAGE_ROWS;

  function show() {
    const allowed = columns.filter(column => column.filter).map(allowedNames);
    const matching = rows.filter(row => allowed.every((names, i) => names[row[i]]));
    const body = panel.querySelector("tbody");
    body.replaceChildren();
    for (const row of matching.slice(0, limit)) {
      const line = body.insertRow();
      columns.forEach((column, i) => Object.assign(line.insertCell(), {
        textContent: cellText(column, row[i]),
        className: column.filter ? "" : "number",
      }));
    }
    panel.querySelector("output").textContent = `${body.rows.length} of ${matching.length} rows`;
    more.hidden = matching.length <= limit;
  }

  function sortBy(i) {
    const sign = turnSort(columns.map(column => column.head), columns[i].head);
    rows.sort((a, b) => byNumber(a[i], b[i], sign));
    show();
  }

  columns.forEach((column, i) => column.head.querySelector("button").onclick = () => sortBy(i));
  panel.oninput = () => { limit = PAGE_ROWS; show(); };
  more.onclick = () => { limit *= 4; show(); };
  // After Back, the browser fills the filters in again once the page is shown, with no event.
  addEventListener("pageshow", () => setTimeout(show));
  show();
}

document.querySelectorAll(".scores").forEach(bringToLife);
