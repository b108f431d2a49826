"use strict";
const filters = document.getElementById("filters");
const summary = document.getElementById("summary");

function applyFilters() {
  const verdict = filters.elements.verdict.value;
  const text = filters.elements.member.value.trim().toLowerCase();
  const verdicts = new Map([...summary.tBodies[0].rows].map((row) => [row.dataset.member, row.dataset.verdict]));
  for (const element of document.querySelectorAll("[data-member]")) {
    const member = element.dataset.member;
    element.hidden = !(member.toLowerCase().includes(text) && ["all", verdicts.get(member)].includes(verdict));
  }
}

function sortBy(heading) {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  const collator = new Intl.Collator(undefined, { numeric: true });
  const cellOf = (row) => row.cells[heading.cellIndex];
  const compare = (a, b) =>
    "order" in a.dataset ? a.dataset.order - b.dataset.order : collator.compare(a.textContent, b.textContent);
  const rows = [...summary.tBodies[0].rows].sort((a, b) => sign * compare(cellOf(a), cellOf(b)));
  for (const other of heading.parentNode.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  summary.tBodies[0].replaceChildren(...rows);
}

if (filters && summary) {
  filters.hidden = false;
  filters.addEventListener("input", applyFilters);
  filters.addEventListener("submit", (event) => event.preventDefault());
  // A link may lead to a member that a filter hides.
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='#']");
    if (link && document.getElementById(link.hash.slice(1))?.closest("[hidden]")) {
      filters.reset();
      applyFilters();
    }
  });
  for (const heading of summary.tHead.rows[0].cells) {
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    button.addEventListener("click", () => sortBy(heading));
    heading.append(button);
  }
}
