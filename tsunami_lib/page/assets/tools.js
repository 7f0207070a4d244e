// The buttons that the browser serves by itself.

const tools = {
  link: copyLink,
  lecture,
  play,
  clear: clearEverything,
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
  for (const grip of svg.querySelectorAll("[data-drag]")) grip.remove();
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
