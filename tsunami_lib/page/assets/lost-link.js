// For a host that has a whole page: says so if its link names none of the page's parts.
{
  const name = new URLSearchParams(location.hash.startsWith("#board=") ? location.hash.slice(1) : location.search).get("board");
  addEventListener("load", () => {
    const places = [...document.querySelectorAll("[data-part]")];
    if (name === null || places.some((place) => place.dataset.part === name)) return;
    const note = Object.assign(document.createElement("div"), { className: "tk" });
    note.innerHTML = '<p class="tk-warning" role="alert"></p>';
    note.firstChild.textContent = `Ignored the link's settings: this page has no dashboard named “${name.slice(0, 40)}”.`;
    document.querySelector(".tk-main").prepend(note);
  });
}
