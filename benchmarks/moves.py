"""Timing one move of a slider, inside the page."""

# Presses an arrow key on the first slider in `root`. Gives the ms until a new picture is painted.
MOVE = """async (root, key) => {
  const picture = () => root.querySelector(".tk-picture, .jp-RenderedImage img");
  const old = picture(); // an image is replaced, and a drawing patched
  const handles = [...root.querySelectorAll("[type=range], .noUi-handle")];
  const handle = handles.find((each) => each.offsetParent);
  const arrived = new Promise((done, fail) => {
    const watcher = new MutationObserver((changes) => {
      if (!picture() || (picture() === old && !changes.some((x) => old.contains(x.target)))) return;
      watcher.disconnect();
      clearTimeout(timer); // it would keep the old picture in memory
      done();
    });
    watcher.observe(root, { childList: true, subtree: true, attributes: old.matches("div") });
    const timer = setTimeout(() => fail(new Error("no new picture came")), 120000);
  });
  const start = performance.now();
  if (handle.type === "range") {
    handle.stepUp(key === "ArrowRight" ? 1 : -1); // a native slider ignores a made-up key
    handle.dispatchEvent(new Event("input", { bubbles: true }));
  } else handle.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  await arrived;
  await picture().decode?.();
  await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  return performance.now() - start;
}"""
PICTURE = ".tk-picture, .jp-RenderedImage img"
READY = ".tk-board .tk-picture, .jp-RenderedImage img"
# The same on the first slider of the page. Gives the ms since the page was asked for.
FIRST_MOVE = f"""async () => {{
  const root = document.querySelector(".tk-board") ?? document.body;
  const slider = [...root.querySelectorAll("[type=range]")].find((each) => each.offsetParent);
  const lowest = !slider || Number(slider.value) === Number(slider.min);
  await ({MOVE})(root, lowest ? "ArrowRight" : "ArrowLeft");
  return performance.now();
}}"""
ON_SHOW = f"""document.querySelector({READY!r}) &&
  [...document.querySelectorAll("[type=range], .noUi-handle")].some((each) => each.offsetParent)"""


def keys(low: float, now: float, high: float, step: float) -> list[str]:
    """Arrow keys that go up to ten steps toward the roomier end of a slider, and come back."""
    out, back = ("ArrowRight", "ArrowLeft")[:: 1 if high - now >= now - low else -1]
    steps = min(round(max(high - now, now - low) / step), 10)
    return [out] * steps + [back] * steps
