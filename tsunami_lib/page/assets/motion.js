// Dragging in a picture and playing both only move a slider, so Python computes every state.

function sliderOf(part, name) {
  return part.querySelector(`input[type=range][name="${name}"]`);
}

function slide(slider, value) {
  const before = slider.value;
  slider.value = value;
  if (slider.value !== before) slider.dispatchEvent(new Event("input", { bubbles: true }));
}

function allowDragging(root) {
  const gripOf = (event) => event.target.closest?.(".tk-board [data-drag]");
  // A touch that began on a grip must not scroll, even once a redraw has taken the grip away.
  root.addEventListener("touchstart", (event) => gripOf(event) && event.preventDefault(), { passive: false });
  root.addEventListener("pointerdown", (down) => {
    const grip = gripOf(down);
    const slider = grip && sliderOf(root, grip.dataset.drag);
    if (!slider || down.button) return;
    down.preventDefault();
    // The picture's scale may change under the pointer. The one at the start holds throughout.
    const [start, zoom] = [Number(slider.value), grip.ownerSVGElement.getScreenCTM().a];
    const [perX, perY] = grip.dataset.per.split(" ").map((each) => each / zoom);
    const dragging = new AbortController();
    const { signal } = dragging;
    root.setPointerCapture(down.pointerId);
    const move = ({ clientX, clientY }) =>
      slide(slider, start + (clientX - down.clientX) * perX + (down.clientY - clientY) * perY);
    root.addEventListener("pointermove", move, { signal });
    root.addEventListener("lostpointercapture", (lost) => lost.target === root && dragging.abort(), { signal });
  });
}

const playing = new WeakMap(); // by button: how to pause

function play(board, button, send) {
  if (playing.has(button)) return playing.get(button)();
  const sliders = button.dataset.slider.split(" ").map((name) => sliderOf(board, name));
  const slider = sliders.find((each) => each.offsetParent) ?? sliders[0];
  const [low, high] = [Number(slider.min), Number(slider.max)];
  const { paused, seconds } = button.dataset;
  const start = paused === slider.value && Number(paused) < high ? Number(paused) : low;
  const stop = new AbortController();
  let [value, last] = [start, undefined];
  const pause = () => {
    stop.abort();
    playing.delete(button);
    slider.value = value;
    send(slider.name, slider.value); // at rest, it is on one of its steps again
    button.dataset.paused = slider.value;
    button.ariaPressed = "false";
  };
  // For a reader who asks for less motion, each press is one still step.
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) {
    if (paused === slider.value && Number(paused) < high) value += Math.max((high - low) / 8, slider.step);
    return pause();
  }
  playing.set(button, pause);
  button.ariaPressed = "true";
  // Any other move of the student's takes over.
  for (const type of ["pointerdown", "keydown"]) {
    const takeOver = ({ target }) => target.closest("input, select, [name], [data-drag]") && pause();
    board.addEventListener(type, takeOver, { signal: stop.signal });
  }
  requestAnimationFrame(function frame(now) {
    if (stop.signal.aborted) return;
    if (board.querySelector("[data-more]")) last = now; // its states are still being computed
    value += (Math.min(now - (last ?? now), 100) / (1000 * seconds)) * (high - low);
    last = now;
    if (value >= high || !board.isConnected) return pause();
    // A slider has too few steps for smooth motion. Python's answer moves it, with the picture.
    send(`${slider.name}:played`, String(value), true);
    requestAnimationFrame(frame);
  });
}
