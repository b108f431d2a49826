// Requests to the server, with their progress and their problems.

export const byId = (id) => document.getElementById(id);
export const parse = (html) => new DOMParser().parseFromString(html, "text/html");

let waiting = 0;
let watcher;

// Show progress until the returned function is called, unless the work is quick.
export function busy() {
  const bar = document.querySelector("#busy progress");
  if (waiting++ === 0) {
    watcher = setInterval(async () => {
      byId("busy").hidden = false;
      const [done, total] = await fetch("/progress").then((answer) => answer.json(), () => []);
      if (total) bar.value = done / total;
      else bar.removeAttribute("value");
    }, 500);
  }
  return () => {
    if (--waiting) return;
    clearInterval(watcher);
    byId("busy").hidden = true;
  };
}

export function refuse(content) {
  const box = byId("refusal");
  if (typeof content === "string") {
    content = Object.assign(document.createElement("p"), { className: "problems", textContent: content });
  }
  box.replaceChildren(content, box.dataset.note ?? "");
  box.scrollIntoView({ block: "nearest" });
}

// Resolves to the response, or to nothing once its problems are on the page.
export async function ask(address, body) {
  const headers = { "X-Rcrules-Token": document.body.dataset.token, "Content-Type": "application/json" };
  const options = body && { method: "POST", headers, body: body instanceof Blob ? body : JSON.stringify(body) };
  const done = busy();
  try {
    const answer = await fetch(address, options);
    if (answer.ok) return answer;
    refuse(parse(await answer.text()).querySelector("#refusal ul") ?? document.body.dataset.stopped);
  } catch {
    refuse(document.body.dataset.stopped);
  } finally {
    done();
  }
}

// One at a time and in order, so that a download follows the edit before it.
let queue = Promise.resolve();
export const inTurn = (work) => (queue = queue.then(work).catch(reportError));

// Put parts of a newer page in place, and keep the keyboard where it was.
export function swap(page, ...ids) {
  const active = document.activeElement;
  const opened = [...document.querySelectorAll("details[id][open]")].map((each) => each.id);
  const scrolled = byId("form")?.scrollTop;
  for (const id of ids) byId(id).replaceWith(page.getElementById(id));
  for (const id of opened) byId(id)?.setAttribute("open", "");
  if (scrolled) byId("form").scrollTop = scrolled;
  if (!active.isConnected) {
    const again = active.id && byId(active.id);
    if (again && active.type === "text" && active.dataset.choice && active.value !== active.defaultValue) {
      again.replaceWith(active);
    }
    (again ? byId(active.id) : byId("main")).focus({ preventScroll: true });
  }
  if (ids.includes("main")) document.dispatchEvent(new Event("shown"));
}

export async function refresh() {
  const done = busy();
  try {
    const answer = await fetch(location.href);
    if (answer.redirected) location.assign(answer.url);
    else swap(parse(await answer.text()), "main");
  } finally {
    done();
  }
}
