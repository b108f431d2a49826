// Files, choices, buttons and downloads. The table and the member's form have their own files.

import { ask, busy, byId, inTurn, parse, refresh, refuse } from "./requests.js";
import "./table.js";
import "./form.js";

async function upload(files) {
  let refusal;
  for (const file of files) {
    if (file.size > document.body.dataset.largest) refuse(`${file.name}: ${document.body.dataset.tooLarge}`);
    else if (await ask(`upload?name=${encodeURIComponent(file.name)}`, file)) continue;
    refusal = byId("refusal").firstChild;
  }
  await refresh();
  if (refusal) refuse(refusal);
}

async function download(address) {
  const answer = await ask(address);
  if (!answer) return;
  const header = answer.headers.get("Content-Disposition");
  const encoded = header.match(/filename\*=UTF-8''(.+)/);
  const link = document.createElement("a");
  link.download = encoded ? decodeURIComponent(encoded[1]) : header.match(/filename="?([^"]+)/)[1];
  link.href = URL.createObjectURL(await answer.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

async function compare(form) {
  const address = `comparison?${new URLSearchParams(new FormData(form))}`;
  const answer = await ask(address);
  byId("comparison").replaceChildren(...(answer ? parse(await answer.text()).body.childNodes : []));
  Object.assign(byId("save"), { href: address, hidden: !answer });
  if (answer) byId("refusal").replaceChildren();
}

document.addEventListener("change", ({ target }) => {
  if (target.id === "upload") {
    const files = [...target.files];
    inTurn(() => upload(files));
  } else if (target.dataset.choice) {
    const choice = { path: JSON.parse(target.dataset.choice), value: target.value };
    target.defaultValue = target.value;
    inTurn(async () => (await ask("choose", choice)) && refresh());
  }
});

document.addEventListener("click", (event) => {
  const { post, body, confirm: question, reload } = event.target.closest("[data-post]")?.dataset ?? {};
  const link = event.target.closest("a[href]");
  if (post && (!question || confirm(question))) {
    inTurn(async () => (await ask(post, JSON.parse(body ?? "{}"))) && (reload === "" ? location.reload() : refresh()));
  } else if (link?.hasAttribute("data-download")) {
    event.preventDefault();
    inTurn(() => void download(link.href));
  } else if (link && !link.hash && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    inTurn(() => {
      addEventListener("pagehide", busy(), { once: true });
      location.assign(link.href);
    });
  }
});

document.addEventListener("submit", (event) => {
  event.preventDefault();
  if (event.target.id === "compare") compare(event.target);
});

// Without these, a file that misses the box would take the page's place.
for (const name of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(name, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", name === "dragover");
    const files = [...event.dataTransfer.files];
    if (name === "drop" && byId("drop")) inTurn(() => upload(files));
  });
}

// A page that comes back from the browser's history may be older than the last edit.
addEventListener("pageshow", (event) => event.persisted && inTurn(refresh));
document.dispatchEvent(new Event("shown"));
