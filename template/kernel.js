// Tells the reader when the page's kernel has gone, and frees the kernel when the reader has.
(() => {
  const config = () => JSON.parse(document.getElementById("jupyter-config-data").textContent);
  let leaving = false, connected = false;

  function announce(what) {
    document.querySelector(".tk-stopped")?.remove();
    // Resume at the dashboard last touched, with its settings.
    const query = lastBoard?.dataset.query;
    const notice = Object.assign(document.createElement("div"), { className: "tk-stopped" });
    notice.setAttribute("role", "alert");
    notice.innerHTML = `${what} <a>Reload to resume</a>. If that fails, start the server again first.`;
    notice.querySelector("a").href = location.pathname + (query ? `?${query}` : location.search);
    return document.body.appendChild(notice);
  }

  function stopped() {
    if (leaving) return;
    document.querySelector(".tk-board:popover-open")?.hidePopover();
    announce("<b>This page's Python kernel has stopped</b>, so its controls no longer respond.");
    for (const controls of document.querySelectorAll(".tk-controls, .tk-reply")) {
      controls.classList.add("tk-dead");
    }
  }

  // The text needs no kernel connection, but the widgets do: a proxy may block it without a word.
  function awaitControls() {
    const started = () => document.querySelector("[data-part] .tk");
    const expected = document.querySelector("[data-part]");
    if (!expected || started() || document.querySelector(".tk-stopped")) return;
    const notice = announce("<b>The controls have not started yet.</b>");
    const watch = setInterval(() => {
      if (!started()) return;
      notice.remove();
      clearInterval(watch);
    }, 300);
  }
  addEventListener("load", () => setTimeout(awaitControls, 20000));

  let lastBoard;
  for (const type of ["pointerdown", "keydown"]) {
    addEventListener(type, ({ target }) => (lastBoard = target.closest?.(".tk-board") ?? lastBoard), true);
  }

  async function stillThere() {
    const { baseUrl, kernelId } = config();
    const reply = await fetch(`${baseUrl}api/kernels/${kernelId}`).catch(() => null);
    if (!reply?.ok) stopped();
  }

  // A kernel that crashes is restarted, empty, under the same id: only its status message tells.
  const text = new TextDecoder();
  window.WebSocket = class extends WebSocket {
    constructor(url, ...rest) {
      super(url, ...rest);
      if (!String(url).includes("/api/kernels/")) return;
      this.addEventListener("open", () => (connected = true));
      this.addEventListener("close", stillThere);
      this.addEventListener("message", ({ data }) => {
        if ((data.byteLength ?? data.length) > 2000) return;
        const message = typeof data === "string" ? data : text.decode(data);
        if (/"execution_state":\s*"(restarting|dead)"|"shutdown_reply"/.test(message)) stopped();
      });
    }
  };

  // The server wants a request to repeat the value of this cookie, but Voila's page never sets it.
  const xsrf = () => document.cookie.match(/\b_xsrf=([^;]*)/)?.[1];
  if (!xsrf()) {
    const random = [...crypto.getRandomValues(new Uint8Array(16))].map((byte) => byte.toString(16).padStart(2, "0"));
    // biome-ignore lint/suspicious/noDocumentCookie: plain http has no Cookie Store
    document.cookie = `_xsrf=${random.join("")}; path=/; SameSite=Strict`;
  }

  // Voila frees the kernel before unloading, but not on a phone, nor while it is still loading.
  addEventListener("beforeunload", () => (leaving = true));
  addEventListener("pagehide", () => {
    if (leaving && connected) return;
    leaving = true;
    const { baseUrl, kernelId } = config();
    fetch(`${baseUrl}voila/api/shutdown/${kernelId}`, {
      method: "POST",
      keepalive: true,
      headers: { "X-XSRFToken": xsrf() },
    }).catch(() => {});
  });
  // The Back button may bring the page out of the browser's cache, without its kernel.
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
})();
