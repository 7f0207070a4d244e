// Follows kit.js in one module, and hosts a page's parts beside a Python worker.
const status = document.querySelector(".tk-status");
const places = [...document.querySelectorAll("[data-cell]")];
const waiting = new Map(); // by turn: how to settle its promise
const wanted = []; // packages that this page turned out to need
let worker;
let turns = 0;
let settled = false;

function fail(why) {
  if (settled) return;
  settled = true;
  document.body.dataset.python = "failed";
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
  if (keep) keepOffline([keep]);
  else if (progress) status.querySelector("progress")?.setAttribute("value", Math.min(progress, 0.95));
  else if (!turn) fail(fault);
  else if (fault) waiting.get(turn).reject(new Error(fault));
  else waiting.get(turn).resolve(html);
  waiting.delete(turn);
}

async function start() {
  if (!globalThis.WebAssembly) throw new Error("this browser has WebAssembly turned off");
  status.innerHTML = "Starting Python. What you do meanwhile is kept. <progress></progress>";
  worker = new Worker(SITE.worker, { type: "module" });
  worker.onmessage = hear;
  worker.onerror = (event) => fail(event.message ?? "its script could not be fetched");
  for (const place of places) {
    const { cell, part } = place.dataset;
    mount(place, (name, value) =>
      call({ cell, part, name, value }).catch((fault) => {
        if (settled) status.textContent = `The kit failed: ${fault.message}.`;
        throw fault;
      }),
    );
  }
  // One at a time, so that a student's move need not wait for them all.
  for (const cell of new Set(places.map((place) => place.dataset.cell))) await call({ cell });
  settled = true;
  status.textContent = "";
  document.body.dataset.python = "ready";
}

// A page on plain http has no service worker, and then simply needs its network.
async function keepOffline(paths) {
  wanted.push(...paths);
  if (!settled || !navigator.serviceWorker) return;
  await navigator.serviceWorker.register("sw.js");
  (await navigator.serviceWorker.ready).active.postMessage(wanted.splice(0));
}

if (places.length) await start().catch((fault) => fail(fault.message));
settled = true;
keepOffline([]).catch(() => {});
