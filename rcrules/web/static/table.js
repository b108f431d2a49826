// The table of members: sort, filter, and go from one member to the next in its order.

import { byId } from "./requests.js";

const AT_FIRST = 200;
const collator = new Intl.Collator(undefined, { numeric: true });
const stored = (key, fallback) => JSON.parse(sessionStorage.getItem(key)) ?? fallback;

function setUpTable(table, filters) {
  const rows = [...byId("rows").content.children];
  const headings = [...table.tHead.rows[0].cells];
  const view = stored("view", { verdict: "", type: "", member: "", column: -1, sign: 1 });
  let most = AT_FIRST;

  function show() {
    for (const name of ["verdict", "type", "member"]) view[name] = filters.elements[name].value;
    const sought = view.member.trim().toLowerCase();
    let kept = rows.filter(({ dataset }) =>
      ["", dataset.verdict].includes(view.verdict) && ["", dataset.type].includes(view.type) &&
      dataset.member.toLowerCase().includes(sought));
    if (headings[view.column]) {
      const keyOf = ({ dataset, textContent }) => (dataset.order ? Number(dataset.order) : textContent);
      const order = (a, b) => (typeof a === "number" ? a - b : collator.compare(a, b));
      const keyed = kept.map((row) => [keyOf(row.cells[view.column]), row]);
      kept = keyed.sort(([a], [b]) => view.sign * order(a, b)).map(([, row]) => row);
    }
    headings.forEach((heading, column) => {
      heading.ariaSort = column !== view.column ? null : view.sign > 0 ? "ascending" : "descending";
    });
    table.tBodies[0].replaceChildren(...kept.slice(0, most));
    Object.assign(byId("show-all"), { hidden: kept.length <= most }).dataset.count = kept.length;
    sessionStorage.setItem("view", JSON.stringify(view));
    sessionStorage.setItem("order", JSON.stringify(kept.map((row) => row.dataset.member)));
  }

  for (const name of ["verdict", "type", "member"]) filters.elements[name].value = view[name];
  if (filters.elements.type.selectedIndex < 0) filters.elements.type.value = "";
  filters.addEventListener("input", show);
  byId("show-all").addEventListener("click", () => {
    most = Infinity;
    show();
  });
  table.addEventListener("click", ({ target }) => {
    const column = headings.indexOf(target.closest("th"));
    if (column >= 0) {
      Object.assign(view, { column, sign: column === view.column ? -view.sign : 1 });
      show();
    } else if (!target.closest("a")) {
      target.closest("tr")?.querySelector("a").click();
    }
  });
  show();
}

function linkNeighbours(member) {
  const order = stored("order", []);
  for (const [id, step] of [["previous", -1], ["next", 1]]) {
    const other = order.includes(member) && order[order.indexOf(member) + step];
    if (other) Object.assign(byId(id), { hidden: false, href: `member?id=${encodeURIComponent(other)}` });
  }
}

document.addEventListener("shown", () => {
  if (byId("summary")) setUpTable(byId("summary"), byId("filters"));
  if (byId("next")) linkNeighbours(byId("form").dataset.member);
  if (byId("example")) sessionStorage.clear();
});
