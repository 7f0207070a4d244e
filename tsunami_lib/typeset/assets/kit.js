// The browser's half of a dashboard: save the figure, share a link, lecture view, and names for
// the sliders. None of it needs the kernel.
(() => {
  if (window.tsunamiKit) return;
  window.tsunamiKit = true;

  const nameOf = (board) => board.querySelector(".tk-bar").dataset.name;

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
    svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
    svg.setAttribute("width", width);
    svg.setAttribute("height", height);
    svg.innerHTML = '<title></title><rect width="100%" height="100%" fill="#fff"/>';
    svg.firstChild.textContent = picture.getAttribute("aria-label");
    for (const panel of panels) svg.append(...panel.cloneNode(true).childNodes);
    return new XMLSerializer().serializeToString(svg);
  }

  async function save(board, button, kind) {
    const picture = board.querySelector(".tk-picture");
    if (!picture) return say(button, "No picture");
    let href = "data:image/svg+xml;charset=utf-8," + encodeURIComponent(wholeFigure(picture));
    if (kind === "png") {
      const image = Object.assign(new Image(), { src: href });
      await image.decode();
      const canvas = document.createElement("canvas");
      [canvas.width, canvas.height] = [3 * image.width, 3 * image.height];
      canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
      href = canvas.toDataURL("image/png");
    }
    const download = `${nameOf(board).replace(".", "-")}.${kind}`;
    Object.assign(document.createElement("a"), { href, download }).click();
  }

  async function copyLink(board, button) {
    // From JupyterLab, the link opens the same notebook as a dashboard.
    const inLab = /\/(?:lab|doc)(?:\/workspaces\/[^/]+)?\/tree\//;
    const path = location.pathname.replace(inLab, "/voila/render/");
    const view = board.matches(":popover-open") ? "&view=lecture" : "";
    const link = `${location.origin}${path}?${board.querySelector("[data-query]").dataset.query}${view}`;
    try {
      await navigator.clipboard.writeText(link);
      say(button, "Link copied");
    } catch {
      prompt("Copy this link:", link); // a page on plain http has no clipboard
    }
  }

  function lecture(board) {
    if (board.popover) return board.hidePopover();
    const button = board.querySelector('[data-tk-tool="lecture"]');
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

  const tools = {
    link: copyLink,
    lecture,
    png: (board, button) => save(board, button, "png"),
    svg: (board, button) => save(board, button, "svg"),
  };
  document.addEventListener("click", (event) => {
    const button = event.target.closest?.("[data-tk-tool]");
    if (button) tools[button.dataset.tkTool](button.closest(".tk-board"), button);
  });

  // A large upload would drop the connection without a word, so it never leaves the browser.
  // ipywidgets keeps its file input out of the page: this is the only way to reach it.
  const LARGEST_FILE = 1e6;
  const openPicker = HTMLInputElement.prototype.click;
  HTMLInputElement.prototype.click = function () {
    const upload = window.event?.target?.closest?.(".tk .widget-upload");
    if (this.type === "file" && upload) {
      this.addEventListener("change", (event) => refuseLargeFile(event, upload), { capture: true, once: true });
    }
    openPicker.call(this);
  };
  function refuseLargeFile(event, upload) {
    const controls = upload.closest(".tk-controls");
    controls.querySelector(".tk-too-large")?.remove();
    const file = [...event.target.files].find(({ size }) => size > LARGEST_FILE);
    if (!file) return;
    event.stopImmediatePropagation();
    const note = Object.assign(document.createElement("p"), { className: "tk-problem tk-too-large", role: "alert" });
    note.textContent = `“${file.name}” is larger than the limit of 1 MB. Nothing was changed.`;
    controls.querySelector(".tk-message").after(note);
    controls.addEventListener("click", () => note.remove(), { once: true });
  }

  // ipywidgets would read 2,5 as 2, so what is typed in a readout goes to the kernel as text.
  function readoutEvent({ target, type, key, isComposing }) {
    if (!target.matches?.(".tk-board .widget-readout")) return;
    if (type === "beforeinput") return void (target.dataset.before ??= target.textContent);
    if (!target.dataset.before || isComposing || (type === "keydown" && key !== "Enter")) return;
    const name = target.closest(".widget-slider").className.match(/tk-slider-\S+/)[0];
    const inbox = target.closest(".tk-board").querySelector(".tk-inbox input");
    inbox.value = `${name} ${Date.now()} ${target.textContent}`;
    target.textContent = target.dataset.before;
    delete target.dataset.before;
    inbox.dispatchEvent(new Event("input", { bubbles: true }));
    target.blur();
  }
  for (const type of ["beforeinput", "keydown", "blur"]) document.addEventListener(type, readoutEvent, true);

  const query = new URLSearchParams(location.search);
  let linkPending = query.has("board");

  function followLink() {
    const boards = [...document.querySelectorAll(".tk-board")];
    const board = boards.find((each) => each.querySelector(".tk-bar")?.dataset.name === query.get("board"));
    const inbox = board?.querySelector(".tk-inbox input");
    if (!inbox || !board.offsetParent) return;
    linkPending = false;
    document.querySelector(".tk-lost-link")?.remove();
    query.delete("token");
    inbox.value = query.toString();
    inbox.dispatchEvent(new Event("input", { bubbles: true }));
    if (query.get("view") === "lecture") lecture(board);
    // Maths and pictures above it are still arriving, and push it down as they do.
    const follow = new ResizeObserver(() => board.scrollIntoView());
    follow.observe(document.querySelector("#rendered_cells") ?? board);
    for (const type of ["wheel", "keydown", "pointerdown"]) {
      addEventListener(type, () => follow.disconnect(), { once: true, capture: true });
    }
  }

  function noteLostLink() {
    const cells = document.querySelector("#rendered_cells[data-dashboards]");
    if (!cells || cells.dataset.dashboards.split(" ").includes(query.get("board"))) return;
    const note = Object.assign(document.createElement("div"), { className: "tk tk-lost-link" });
    note.innerHTML = '<p class="tk-warning" role="alert"></p>';
    note.firstChild.textContent = `Ignored the link's settings: this page has no dashboard named “${query.get("board").slice(0, 40)}”.`;
    cells.prepend(note);
  }
  if (linkPending) noteLostLink();

  function tend() {
    for (const handle of document.querySelectorAll(".tk .noUi-handle:not([aria-label])")) {
      const text = handle.closest(".widget-slider").querySelector(".widget-label").textContent;
      if (text) handle.setAttribute("aria-label", text);
    }
    // A browser would let the full stop or the unit after some maths start a new line.
    for (const maths of document.querySelectorAll(".tk-prose :not(.tk-together) > mjx-container:not([display])")) {
      const tail = maths.nextSibling?.data?.match(/^(?:[.,;:?)]+| (?:kN|m|mm|N)\b\S*)/)?.[0];
      if (!tail) continue;
      maths.nextSibling.deleteData(0, tail.length);
      const together = Object.assign(document.createElement("span"), { className: "tk-together" });
      maths.before(together);
      together.append(maths, tail);
    }
    if (linkPending) followLink();
  }
  let waiting = false;
  new MutationObserver(() => {
    if (waiting) return;
    waiting = true;
    setTimeout(() => ((waiting = false), tend()), 100);
  }).observe(document.body, { childList: true, subtree: true, attributeFilter: ["style"] });
  tend();
})();
