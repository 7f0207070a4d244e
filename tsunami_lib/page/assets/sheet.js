// A student's own sheet: remembers what is typed, and saves it as an answer file.
(() => {
  const sheet = document.querySelector(".tk-own");
  const { id, name, code, file } = sheet.dataset;
  const boxes = [...sheet.querySelectorAll("input")];
  const status = sheet.querySelector("[role=status]");
  // An entry for each box, so that a second tab cannot blank what the first has typed.
  const key = (box) => JSON.stringify(["tsunami-kit answers", 1, id, code, box.name]);
  let atRisk = false;

  function recall() {
    try {
      for (const box of boxes) box.value = localStorage.getItem(key(box)) ?? box.value;
    } catch {
      // Storage is blocked. The first keystroke says so.
    }
  }

  function remember(box) {
    try {
      localStorage.setItem(key(box), box.value);
      status.textContent = "Kept in this browser. Save your answers, then hand in the saved file.";
    } catch {
      atRisk = true;
      status.textContent = "This browser will not keep your typing. Save before you leave.";
    }
  }

  function save() {
    const answers = Object.fromEntries(boxes.map((box) => [box.name, box.value]));
    const content = { format: "tsunami-kit answers", version: 1, id, name, "sheet code": code, answers };
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([JSON.stringify(content, null, 2)], { type: "application/json" }));
    link.download = file;
    link.click();
    atRisk = false;
    const blank = boxes.filter((box) => !box.value.trim()).map((box) => box.name);
    const named = blank.slice(0, 6).join(", ") + (blank.length > 6 ? ` and ${blank.length - 6} more` : "");
    status.textContent = `Hand in ${file}, from your downloads. `
      + (blank.length ? `It has no answer to ${named}.` : "It answers every question.");
  }

  recall();
  addEventListener("storage", recall);
  addEventListener("beforeunload", (event) => { if (atRisk) event.preventDefault(); });
  sheet.addEventListener("input", (event) => remember(event.target));
  sheet.querySelector("button").addEventListener("click", save);
})();
