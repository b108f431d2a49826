// The member's form. An edit gets its sheet at once, and then the slower parts: what would pass, and every step.

import { ask, byId, inTurn, parse, swap } from "./requests.js";

const PAUSE_IN_TYPING = 400;
const LIVE = ["verdict", "advice", "changes", "sheet"];
const saved = new WeakMap();
let typing, settling;
let turn = 0;

const fields = () => [...byId("form").querySelectorAll("[data-path]")];
const cellsOf = (row) => [...row.querySelectorAll("input, select")].map((cell) => cell.value);
const valueOf = (field) => (field.tBodies ? [...field.tBodies[0].rows].map(cellsOf) : field.value);

async function send(edits) {
  const answer = await ask("edit", { id: byId("form").dataset.member, edits });
  return answer && parse(await answer.text());
}

// All that differs from the server's goes together, since some keys are valid only with others.
async function save() {
  const typed = fields().map((field) => [field, valueOf(field)]);
  const changed = typed.filter(([field, value]) => JSON.stringify(value) !== saved.get(field));
  const page = changed.length && (await send(changed.map(([field, value]) => [JSON.parse(field.dataset.path), value])));
  for (const [field] of typed) field.removeAttribute("aria-invalid");
  for (const [field, value] of changed) {
    if (page) saved.set(field, JSON.stringify(value));
    else field.setAttribute("aria-invalid", "true");
  }
  if (page || !changed.length) byId("refusal").replaceChildren();
  if (page) {
    swap(page, ...LIVE);
    offerAskedKeys(page);
    settle();
  }
}

// A key that a check waits for comes out from among the other keys.
function offerAskedKeys(page) {
  for (const field of fields()) field.classList.toggle("asked", page.getElementById(field.id)?.matches(".asked") ?? false);
  for (const field of page.querySelectorAll("#form .asked")) {
    const own = byId(field.id);
    if (!own) saved.set(field, JSON.stringify(field.value));
    if (!own || own.closest("details:not([open])")) {
      document.querySelector("#form details").before((own ?? field).closest("label"));
    }
  }
}

function settle() {
  const mine = ++turn;
  clearTimeout(settling);
  settling = setTimeout(async () => {
    const answer = await ask(`member?whole&id=${encodeURIComponent(byId("form").dataset.member)}`);
    // The edit has been taken, so the note that it has not must go.
    if (!answer) return byId("refusal").lastChild.remove();
    const page = parse(await answer.text());
    if (mine === turn && page.getElementById("sheet")) swap(page, "verdict", "advice", "sheet");
  }, PAUSE_IN_TYPING);
}

async function apply(edits) {
  const page = await send(edits);
  if (page) swap(page, "main");
}

function onTyping({ type, target }) {
  if (type === "change" && target.id === "new-section" && target.value.trim()) {
    inTurn(() => apply([[["sections", target.value.trim()], "{}"]]));
  } else if (target.closest("#form [data-path]")) {
    clearTimeout(typing);
    if (type === "change") inTurn(save);
    else typing = setTimeout(() => inTurn(save), PAUSE_IN_TYPING);
  }
}

document.addEventListener("input", onTyping);
document.addEventListener("change", onTyping);

document.addEventListener("click", ({ target }) => {
  if (target.dataset.edits) {
    inTurn(() => apply(JSON.parse(target.dataset.edits)));
  } else if (target.hasAttribute("data-add-row")) {
    const body = target.parentElement.querySelector("tbody");
    const row = body.appendChild(body.lastElementChild.cloneNode(true));
    row.querySelector("select").value = row.previousElementSibling.querySelector("select").value;
    for (const input of row.querySelectorAll("input")) input.value = "";
    row.querySelector("input").focus();
  }
});

document.addEventListener("shown", () => {
  turn++;
  clearTimeout(settling);
  if (!byId("form")) return;
  for (const field of fields()) saved.set(field, JSON.stringify(valueOf(field)));
  settle();
});
