// Follows kit.js in one module, and hosts a part as a Jupyter widget.
export default {
  async render({ model, el }) {
    const channel = await model.widget_manager.get_model(model.get("channel"));
    const view = Math.random().toString(36); // a widget may be on show in two places
    let answer;
    el.innerHTML = channel.get("state").html;
    const ask = (name, value) =>
      new Promise((resolve) => {
        answer = resolve;
        channel.send({ view, name, value });
      });
    const part = mount(el, ask);
    const hear = () => {
      const { html, asker } = channel.get("state");
      if (asker === view) answer(html);
      else part.show(html);
    };
    channel.on("change:state", hear);
    return () => channel.off("change:state", hear);
  },
};
