// The browser's half of every live part, on every host. It relays input to Python and patches the
// page to match the HTML that comes back. It holds no engineering and no lesson's name.
// memory.js, motion.js and tools.js come before it, in one module.

const LARGEST_FILE = 1e6; // bytes. A large upload would drop a kernel's connection without a word.

/** Bring the part inside `root` to life. `ask(name, value)` promises its next HTML. */
export function mount(root, ask) {
  const part = root.firstElementChild;
  const queue = [];
  let busy = false;
  let undoing = false; // otherwise a restored state need not be saved again

  // One event is in flight at a time, and a slider's waiting move gives way to its next.
  function send(name, value, fleeting = false) {
    if (fleeting && queue.at(-1)?.name === name && !queue.at(-1).asked) queue.pop();
    queue.push({ name, value, fleeting });
    if (!busy) work();
  }

  async function work() {
    busy = true;
    root.setAttribute("aria-busy", "true");
    try {
      while (queue.length) {
        const { name, value, asked } = queue.shift();
        const before = part.dataset.state;
        const focused = part.contains(document.activeElement);
        const html = await (asked ?? ask(name, await value));
        const [next] = queue; // Python works on a slider's next move while this one is shown
        if (next?.fleeting) next.asked = ask(next.name, next.value);
        show(html);
        // A button that was pressed may have gone, and the keyboard should not lose its place.
        if (focused && document.activeElement === document.body) part.querySelector("[name]")?.focus({ preventScroll: true });
        if (undoing || ![":restore", ":link", ":more"].includes(name)) store();
        if (name === ":preset" && part.dataset.state !== before) offerUndo(before);
        if (!queue.length && part.querySelector("[data-more]")) queue.push({ name: ":more", value: "" });
      }
    } finally {
      busy = false;
      root.removeAttribute("aria-busy");
    }
  }

  function offerUndo(state) {
    const button = part.querySelector("[data-tool=undo]");
    button.hidden = false;
    button.onclick = (event) => {
      event.stopPropagation();
      button.hidden = true;
      part.querySelector("[name=':preset'][value='']").focus();
      send(":restore", state);
      undoing = true;
    };
  }

  function show(html) {
    const next = document.createElement("template");
    next.innerHTML = html;
    const inUse = (input) => unsent.has(input) || queue.some(({ name }) => name === input.name);
    patchChildren(root, next.content, inUse);
  }

  const unsent = new WeakSet(); // boxes that hold typing which Python has not yet heard
  function relay(input) {
    unsent.delete(input);
    if (input.type === "checkbox") return send(input.name, input.checked ? "yes" : "no");
    if (input.type !== "file") return send(input.name, input.value, input.type === "range");
    const [file] = input.files;
    if (file) send(input.name, encoded(file));
    input.value = ""; // so that the same file counts as a change next time
  }
  root.addEventListener("input", ({ target }) => {
    if (target.type === "range") relay(target);
    else unsent.add(target);
  });
  root.addEventListener("change", ({ target }) => target.type !== "range" && relay(target));
  // Typing that was undone fires no change. A box keeps the focus when only its window loses it.
  root.addEventListener("focusout", ({ target }) => {
    if (target !== document.activeElement) unsent.delete(target);
  });
  root.addEventListener("click", ({ target }) => {
    const button = target.closest("button");
    if (button?.dataset.tool) tools[button.dataset.tool](part, button, send);
    else if (button?.name) send(button.name, button.value);
  });
  // JupyterLab would take the arrow keys, Enter and letters for itself.
  root.addEventListener("keydown", (event) => event.key !== "Escape" && event.stopPropagation());

  root.addEventListener("keydown", ({ key, target, isComposing }) => {
    if (key !== "Enter" || isComposing || !target.dataset.enter) return;
    relay(target);
    send(target.dataset.enter, "");
  });

  const store = keep(part, followLink(root), send);
  allowDragging(root);
  showProgress(root);
  addEventListener("storage", () => showProgress(root));
  addEventListener("pageshow", () => showProgress(root));
  return { show };
}

/** A file too large to send goes by its name alone, for Python to refuse. */
async function encoded(file) {
  if (file.size > LARGEST_FILE) return file.name;
  const bytes = new Uint8Array(await file.arrayBuffer());
  return `${file.name}\n${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}`;
}

// Elements are kept where they can be, so the focus, a drag and an open solution all survive.
const OWN_ATTRIBUTES = new Set(["open", "popover"]);
const FIELDS = "input:not([type=file]), select, textarea";

function patchChildren(old, next, inUse) {
  const [have, want] = [[...old.childNodes], [...next.childNodes]];
  for (const [index, node] of want.entries()) {
    if (have[index]) patch(have[index], node, inUse);
    else old.append(node);
  }
  for (const node of have.slice(want.length)) node.remove();
}

function patch(old, next, inUse) {
  if (old.nodeName !== next.nodeName || old.name !== next.name) return old.replaceWith(next);
  // Only what changed is laid out again. A field's markup does not show what was typed in it.
  if (old.isEqualNode(next) && !old.matches?.(FIELDS) && !old.querySelector?.(FIELDS)) return;
  if (!(old instanceof Element)) return old.replaceWith(next);
  if (old.dataset.tool && old.dataset.tool === next.dataset.tool) return;
  const { value, checked } = next;
  for (const name of old.getAttributeNames()) {
    if (!next.hasAttribute(name) && !OWN_ATTRIBUTES.has(name)) old.removeAttribute(name);
  }
  for (const name of next.getAttributeNames()) {
    const value = next.getAttribute(name);
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  const field = old.matches(FIELDS);
  const now = field && inUse(old) ? { value: old.value, checked: old.checked } : { value, checked };
  patchChildren(old, next, inUse);
  if (field && old.value !== now.value) old.value = now.value;
  if (old.type === "checkbox") old.checked = now.checked;
}

/** The settings in the page's address, if they are for this part, which then comes into view. */
function followLink(root) {
  const query = new URLSearchParams(location.hash.startsWith("#board=") ? location.hash.slice(1) : location.search);
  const board = root.querySelector(".tk-board");
  if (!board || query.get("board") !== board.dataset.name) return "";
  query.delete("token");
  // Maths and pictures above it are still arriving, and push it down as they do.
  let toOpen = query.get("view") === "lecture";
  const follow = new ResizeObserver(() => {
    if (!board.offsetParent) return;
    board.scrollIntoView();
    if (toOpen) lecture(board);
    toOpen = false;
  });
  follow.observe(root);
  follow.observe(document.querySelector(".tk-main") ?? root);
  for (const type of ["wheel", "keydown", "pointerdown"]) {
    addEventListener(type, () => follow.disconnect(), { once: true, capture: true });
  }
  return query.toString();
}
