// Follows kit.js in one module, and hosts a page's parts beside a Python worker.
const status = document.querySelector(".tk-status");
const places = [...document.querySelectorAll("[data-cell]:not(:has([data-progress]))")];
for (const place of document.querySelectorAll("[data-cell]:has([data-progress])")) mount(place); // needs no Python
const waiting = new Map(); // by turn: how to settle its promise
const wanted = []; // packages that this page turned out to need
const state = document.body.dataset; // its `python` comes to be "ready" or "failed"
let worker;
let turns = 0;

function fail(why) {
  if (state.python) return;
  state.python = "failed";
  status.textContent = `Python could not start, so the controls do nothing: ${why}.`;
  for (const controls of document.querySelectorAll(".tk-controls, .tk-reply")) {
    controls.classList.add("tk-dead");
  }
}

function call(message) {
  return new Promise((resolve, reject) => {
    waiting.set(++turns, { resolve, reject });
    worker.postMessage({ turn: turns, ...message });
  });
}

function hear({ data: { turn, html, fault, progress, keep } }) {
  if (keep) {
    wanted.push(keep);
    if (state.python) keepOffline();
  } else if (progress)
    status.querySelector("progress")?.setAttribute("value", Math.min(progress, 0.95));
  else if (!turn) fail(fault);
  else if (fault) waiting.get(turn).reject(new Error(fault));
  else waiting.get(turn).resolve(html);
  waiting.delete(turn);
}

async function answer(event) {
  try {
    const html = await call(event);
    if (state.python === "ready") status.textContent = "";
    return html;
  } catch (fault) {
    if (state.python === "ready") status.textContent = `The kit failed: ${fault.message}.`;
    throw fault;
  }
}

// Controls can be changed before this script arrives, and a browser may restore them on a reload.
function catchUp(place) {
  const fields = (root) => [...root.querySelectorAll("input, select, textarea")];
  const built = document.createElement("template");
  built.innerHTML = place.innerHTML; // markup holds the first values, not the present ones
  const first = fields(built.content);
  for (const [index, field] of fields(place).entries()) {
    if (field.value === first[index].value && field.checked === first[index].checked) continue;
    const stillTyping = field === document.activeElement && field.matches("[type=text], textarea");
    field.dispatchEvent(new Event("input", { bubbles: true }));
    if (!stillTyping) field.dispatchEvent(new Event("change", { bubbles: true }));
  }
}

async function start() {
  if (location.protocol === "file:") throw new Error("the folder must be on a web server");
  if (!globalThis.WebAssembly) throw new Error("this browser has WebAssembly turned off");
  status.innerHTML = "Starting Python. What you do meanwhile is kept. <progress></progress>";
  worker = new Worker(SITE.worker, { type: "module" });
  worker.onmessage = hear;
  worker.onerror = (event) => fail(event.message ?? "its script could not be fetched");
  for (const place of places) {
    mount(place, (name, value) => answer({ ...place.dataset, name, value }));
    catchUp(place);
  }
  const pressed = window.pressedEarly;
  window.pressedEarly = undefined;
  for (const button of pressed) button?.click();
  // One at a time, so that a student's move need not wait for them all.
  for (const cell of new Set(places.map((place) => place.dataset.cell))) await call({ cell });
  status.textContent = "";
  state.python = "ready";
}

// A page on plain http has no service worker, and then simply needs its network.
async function keepOffline() {
  const { serviceWorker } = navigator;
  if (!serviceWorker) return;
  serviceWorker.oncontrollerchange = keepOffline; // a rebuilt site's worker must hear it too
  await serviceWorker.register("sw.js").catch(() => {}); // offline, the one in place serves
  (await serviceWorker.ready).active.postMessage(wanted);
}

// Chromium's downloads pass the service worker by, and so would fail offline.
document.querySelector("footer [download]").addEventListener("click", async (event) => {
  if (!navigator.serviceWorker?.controller) return;
  event.preventDefault();
  const path = event.currentTarget.getAttribute("href");
  const href = URL.createObjectURL(await (await fetch(path)).blob());
  Object.assign(document.createElement("a"), {
    href,
    download: path.split("/").at(-1),
  }).click();
});

// A link to the page that is already open does not load it again by itself.
addEventListener("hashchange", () => location.hash.startsWith("#board=") && location.reload());

if (places.length) await start().catch((fault) => fail(fault.message));
keepOffline();
