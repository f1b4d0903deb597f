// What the plain tables and the table of contents gain from a script. They can be read without it.
const LEAST_SORTED_ROWS = 9;

function makeSortable(table) {
  const heads = [...table.tHead.rows[0].cells];
  heads.forEach((head, i) => {
    const button = Object.assign(document.createElement("button"), {textContent: head.textContent});
    head.replaceChildren(button);
    button.onclick = () => {
      const sign = turnSort(heads, head);
      const text = row => row.cells[i].textContent;
      const number = row => parseFloat(text(row).replace(/^[≥≤] /, ""));
      const order = head.className === "number"
        ? (a, b) => byNumber(number(a), number(b), sign)
        : (a, b) => sign * text(a).localeCompare(text(b), "en", {numeric: true});
      table.tBodies[0].append(...[...table.tBodies[0].rows].sort(order));
    };
  });
}

function labelCells(box) {
  const heads = [...box.querySelectorAll("th")].map(head => head.textContent);
  for (const cell of box.querySelectorAll("td")) {
    cell.dataset.label = heads[cell.cellIndex];
    cell.classList.toggle("blank", cell.textContent === "–");
  }
  box.classList.add("labelled");
}

/** A phone shows no scroll bar, so a table that is cut off says so. */
function hintAtScrolling(box) {
  const hint = Object.assign(document.createElement("p"), {className: "hint", hidden: true});
  box.before(hint);
  const observer = new ResizeObserver(() => {
    const ways = [box.scrollWidth > box.clientWidth + 1 && "sideways →", box.scrollHeight > box.clientHeight + 1 && "down ↓"];
    hint.textContent = "This table scrolls " + ways.filter(Boolean).join(" and ");
    hint.hidden = !ways.some(Boolean);
  });
  [box, box.firstElementChild].forEach(element => observer.observe(element));
}

for (const box of document.querySelectorAll(".scroll")) {
  const table = box.firstElementChild;
  if (box.matches(".cards")) labelCells(box);
  if (!box.closest(".scores") && table.tBodies[0].rows.length >= LEAST_SORTED_ROWS) makeSortable(table);
  hintAtScrolling(box);
}

// A line should not break between a flag's hyphens.
for (const command of document.querySelectorAll(".command, pre")) {
  command.replaceChildren(...command.textContent.split(/(--[a-z-]+)/).map((part, i) =>
    i % 2 ? Object.assign(document.createElement("span"), {className: "flag", textContent: part}) : part));
}

// Beside the page the contents stay open. Above it they would hide the answer.
const contents = document.querySelector("nav details");
const hasSidebar = matchMedia("(min-width: 1360px)");
const settleContents = () => contents.open = hasSidebar.matches;
hasSidebar.onchange = settleContents;
contents.querySelectorAll("a").forEach(link => link.addEventListener("click", settleContents));
settleContents();
