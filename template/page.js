// What Voila's page needs besides the notebook's own output.

// Draws the page's widgets once their state has arrived. Voila would draw them at once, and then
// ipywidgets (8.1.9) waits two seconds for the state and, in a busy browser, can miss it for good.
addEventListener("DOMContentLoaded", () => {
  const WIDGET = "application/vnd.jupyter.widget-view+json";
  const waiting = [];
  for (const script of document.querySelectorAll('script[type="application/vnd.voila.cell-output+json"]')) {
    const output = JSON.parse(script.textContent);
    if (!output.data?.[WIDGET]) continue;
    const place = script.parentElement;
    place.dataset.part = output.metadata?.tsunami_kit ?? "";
    script.replaceWith("Loading the controls…"); // Voila starts later, and so never sees it
    waiting.push({ output, place });
  }

  const watch = setInterval(() => {
    const manager = window.jupyterapp?.widgetManager;
    if (!manager?.restoredStatus) return;
    clearInterval(watch);
    for (const { output, place } of waiting) {
      const renderer = manager.rendermime.createRenderer(WIDGET);
      renderer.addClass("jp-OutputArea-output");
      renderer.renderModel(output);
      place.replaceChildren();
      renderer.constructor.attach(renderer, place);
    }
  }, 20);
});

// The navigation comes with the lesson's first output, and maths is typeset later still.
function tidy() {
  const navigation = document.querySelector("[hidden] > .tk-nav");
  if (navigation) {
    for (const link of navigation.children) {
      if (link.pathname === location.pathname) link.ariaCurrent = "page";
    }
    document.body.prepend(navigation);
  }
  for (const prose of document.querySelectorAll(".jp-OutputArea-output.jp-RenderedMarkdown")) {
    prose.classList.add("tk-prose"); // a cell's Markdown output, such as the list of lessons
    for (const link of prose.querySelectorAll('a[href$=".ipynb"]')) link.removeAttribute("target");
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
}
new MutationObserver((changes) => {
  if (changes.some(({ target }) => !target.closest(".tk"))) tidy();
}).observe(document.documentElement, { childList: true, subtree: true });
