// Runs the kit's library in Pyodide, away from the page. The build puts SITE before this line.
const address = (path) => new URL(`../${path}`, import.meta.url).href;

// Counts what arrives, for the page's progress bar. It also gives WebAssembly its type, which a
// plain server may not know.
let arrived = 0;
const plainFetch = fetch;
self.fetch = async (resource, options) => {
  const reply = await plainFetch(resource, options).catch(() => null);
  if (!reply?.ok) {
    const fault = `${String(resource).split("/").at(-1)} could not be fetched`;
    postMessage({ fault }); // Pyodide would wait for it for ever
    throw new Error(fault);
  }
  const counter = new TransformStream({
    transform(chunk, stream) {
      arrived += chunk.length;
      postMessage({ progress: arrived / SITE.bytes });
      stream.enqueue(chunk);
    },
  });
  const type = String(resource).endsWith(".wasm") ? "application/wasm" : "application/octet-stream";
  return new Response(reply.body.pipeThrough(counter), { headers: { "Content-Type": type } });
};

// An import cannot wait, so this request does not.
function fetchModule(name) {
  if (!Object.hasOwn(SITE.modules, name)) return undefined;
  const request = new XMLHttpRequest();
  request.open("GET", address(SITE.modules[name]), false);
  request.responseType = "arraybuffer";
  try {
    request.send();
    if (request.status !== 200) throw new Error(request.statusText);
  } catch {
    return `${name} could not be fetched. This page needs one visit with a network`;
  }
  postMessage({ keep: SITE.modules[name] });
  return new Uint8Array(request.response);
}

async function start() {
  const archives = SITE.atOnce.map(async (path) => (await fetch(address(path))).arrayBuffer());
  const [{ loadPyodide }, { default: createPyodideModule }] = await Promise.all(
    ["pyodide.js", "pyodide.asm.js"].map((name) => import(address(SITE.runtime + name))),
  );
  const python = await loadPyodide({ indexURL: address(SITE.runtime), createPyodideModule });
  const extractDir = python.runPython("import site; site.getsitepackages()[0]");
  for (const archive of archives) python.unpackArchive(await archive, "zip", { extractDir });
  const kit = python.pyimport("tsunami_lib.hosts.site.in_browser");
  kit.fetch_with(fetchModule);
  return kit;
}

const started = start();
self.onmessage = async ({ data: { turn, cell, part, name, value } }) => {
  try {
    const kit = await started;
    if (part) postMessage({ turn, html: kit.answer(cell, part, name, value) });
    else postMessage({ turn, html: kit.parts(cell).destroy() });
  } catch (fault) {
    postMessage({ turn, fault: String(fault.message ?? fault).trim().split("\n").at(-1) });
  }
};
