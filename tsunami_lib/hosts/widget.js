// Follows kit.js in one module, and hosts a part as a Jupyter widget.
export default {
  render({ model, el }) {
    const view = Math.random().toString(36); // a widget may be on show in two places
    let answer;
    el.innerHTML = model.get("state").html;
    const ask = (name, value) =>
      new Promise((resolve) => {
        answer = resolve;
        model.send({ view, name, value });
      });
    const part = mount(el, ask);
    model.on("change:state", () => {
      const { html, asker } = model.get("state");
      if (asker === view) answer(html);
      else part.show(html);
    });
  },
};
