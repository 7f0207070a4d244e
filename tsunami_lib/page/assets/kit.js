// The browser's half of every live part, on every host. It relays input to Python and patches the
// page to match the HTML that comes back. It holds no engineering and no lesson's name.

const LARGEST_FILE = 1e6; // bytes. A large upload would drop a kernel's connection without a word.

/** Bring the part inside `root` to life. `ask(name, value)` promises its next HTML. */
export function mount(root, ask) {
  const queue = [];
  let busy = false;

  // One event is in flight at a time, and a slider's waiting move gives way to its next.
  function send(name, value, fleeting = false) {
    if (fleeting && queue.at(-1)?.name === name) queue.pop();
    queue.push({ name, value });
    if (!busy) work();
  }

  async function work() {
    busy = true;
    root.setAttribute("aria-busy", "true");
    try {
      while (queue.length) {
        const { name, value } = queue.shift();
        show(await ask(name, await value));
      }
    } finally {
      busy = false;
      root.removeAttribute("aria-busy");
    }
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
    if (button?.dataset.tool) tools[button.dataset.tool](root.firstElementChild, button);
    else if (button?.name) send(button.name, button.value);
  });
  // JupyterLab would take the arrow keys, Enter and letters for itself.
  root.addEventListener("keydown", (event) => event.key !== "Escape" && event.stopPropagation());

  followLink(root, send);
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

function patchChildren(old, next, inUse) {
  const [have, want] = [[...old.childNodes], [...next.childNodes]];
  for (const [index, node] of want.entries()) {
    if (have[index]) patch(have[index], node, inUse);
    else old.append(node);
  }
  for (const node of have.slice(want.length)) node.remove();
}

function patch(old, next, inUse) {
  const kept = old instanceof HTMLElement && old.nodeName === next.nodeName && old.name === next.name;
  if (!kept || next.matches(".tk-picture")) return old.isEqualNode(next) || old.replaceWith(next);
  if (old.dataset.tool) return;
  const { value, checked } = next;
  for (const { name } of [...old.attributes]) {
    if (!next.hasAttribute(name) && !OWN_ATTRIBUTES.has(name)) old.removeAttribute(name);
  }
  for (const { name, value } of next.attributes) {
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  const field = old.matches("input:not([type=file]), select, textarea");
  const now = field && inUse(old) ? { value: old.value, checked: old.checked } : { value, checked };
  patchChildren(old, next, inUse);
  if (field && old.value !== now.value) old.value = now.value;
  if (old.type === "checkbox") old.checked = now.checked;
}

function followLink(root, send) {
  const query = new URLSearchParams(location.hash.startsWith("#board=") ? location.hash.slice(1) : location.search);
  const board = root.querySelector(".tk-board");
  if (!board || query.get("board") !== board.dataset.name) return;
  query.delete("token");
  send(":link", query.toString());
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
}

const tools = {
  link: copyLink,
  lecture,
  png: (board, button) => save(board, button, "png"),
  svg: (board, button) => save(board, button, "svg"),
};

function say(button, text) {
  button.dataset.text ??= button.textContent;
  button.textContent = text;
  setTimeout(() => (button.textContent = button.dataset.text), 2000);
}

// The panels of a picture are windows on one drawing, so their contents simply add up.
function wholeFigure(picture) {
  const panels = [...picture.querySelectorAll(":scope > svg")];
  const width = panels.reduce((sum, panel) => sum + panel.viewBox.baseVal.width, 0);
  const height = panels[0].viewBox.baseVal.height;
  const svg = panels[0].cloneNode(false);
  svg.removeAttribute("style");
  svg.setAttribute("viewBox", `0 ${-height} ${width} ${height}`);
  svg.setAttribute("width", width);
  svg.setAttribute("height", height);
  svg.innerHTML = '<title></title><rect y="-100%" width="100%" height="100%" fill="#fff"/>';
  svg.firstChild.textContent = picture.getAttribute("aria-label");
  for (const panel of panels) svg.append(...panel.cloneNode(true).childNodes);
  return new XMLSerializer().serializeToString(svg);
}

async function save(board, button, kind) {
  const picture = board.querySelector(".tk-picture");
  if (!picture) return say(button, "No picture");
  let href = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(wholeFigure(picture))}`;
  if (kind === "png") {
    const image = Object.assign(new Image(), { src: href });
    await image.decode();
    const canvas = document.createElement("canvas");
    [canvas.width, canvas.height] = [3 * image.width, 3 * image.height];
    canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
    href = canvas.toDataURL("image/png");
  }
  const download = `${board.dataset.name.replace(".", "-")}.${kind}`;
  Object.assign(document.createElement("a"), { href, download }).click();
}

async function copyLink(board, button) {
  // From JupyterLab, the link opens the same notebook as a dashboard.
  const inLab = /\/(?:lab|doc)(?:\/workspaces\/[^/]+)?\/tree\//;
  const path = location.pathname.replace(inLab, "/voila/render/");
  const view = board.matches(":popover-open") ? "&view=lecture" : "";
  // On the site the settings follow a #, which a browser never sends to the host.
  const mark = board.closest("[data-cell]") ? "#" : "?";
  const link = `${location.origin}${path}${mark}${board.dataset.query}${view}`;
  try {
    await navigator.clipboard.writeText(link);
    say(button, "Link copied");
  } catch {
    prompt("Copy this link:", link); // a page on plain http has no clipboard
  }
}

function lecture(board) {
  if (board.popover) return board.hidePopover();
  const button = board.querySelector('[data-tool="lecture"]');
  board.popover = "auto"; // the top layer escapes JupyterLab's panels, and Esc leaves it
  board.onbeforetoggle = ({ newState }) => {
    button.textContent = newState === "open" ? "Leave lecture view (Esc)" : "Lecture view";
  };
  board.ontoggle = ({ newState }) => {
    if (newState === "open") return;
    board.popover = null;
    button.focus();
  };
  board.showPopover();
  button.focus();
}
