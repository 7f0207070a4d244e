// What the student did is kept in their own browser, one entry for each part:
//   "tsunami-kit:1:" + its name  ->  {"state": its data-state, "done": true, false or null}
// The 1 is the format's version. Storage may be blocked, full or damaged, and then nothing is kept.
const KEPT = "tsunami-kit:1:";

function recall(storage, key) {
  try {
    const kept = JSON.parse(globalThis[storage].getItem(KEPT + key));
    return typeof kept.state === "string" ? kept : undefined;
  } catch {
    return undefined;
  }
}

function remember(storage, key, { state, done }) {
  try {
    globalThis[storage].setItem(KEPT + key, JSON.stringify({ state, done: done ? done === "true" : null }));
  } catch {
    // The page works as well without.
  }
}

function keysIn(storage, prefix) {
  try {
    return Object.keys(globalThis[storage]).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}

/** Restore a part, and return how to save it. What is done under a link is kept for that tab. */
function keep(part, link, send) {
  const { name, state, done } = part.dataset;
  if (state === undefined) return () => {};
  const [storage, key] = link ? ["sessionStorage", `${name}?${link}`] : ["localStorage", name];
  const kept = recall(storage, key);
  if (kept && (link || kept.state !== state)) send(":restore", kept.state);
  else if (link) send(":link", link);
  else if (done && !kept) remember(storage, key, part.dataset); // so that progress can count it
  return () => remember(storage, key, part.dataset);
}

function showProgress(root) {
  for (const row of root.querySelectorAll("[data-progress]")) {
    const keys = keysIn("localStorage", `${KEPT}${row.dataset.progress}.`);
    const marks = keys.map((key) => recall("localStorage", key.slice(KEPT.length))?.done);
    const [done, all] = [marks.filter((mark) => mark === true), marks.filter((mark) => typeof mark === "boolean")];
    row.querySelector("progress").value = done.length / (all.length || 1);
    row.querySelector("output").value = all.length ? `${done.length} of ${all.length}` : "not opened";
  }
}

function clearEverything(part, button) {
  if (!confirm("Clear all the settings, predictions, answers and buildings kept in this browser?")) return;
  for (const storage of ["localStorage", "sessionStorage"]) {
    for (const key of keysIn(storage, "tsunami-kit")) globalThis[storage].removeItem(key);
  }
  showProgress(part);
  say(button, "Cleared");
}
