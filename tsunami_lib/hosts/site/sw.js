// Keeps the site for use offline. The build puts SITE before this line, so a new build is a new
// worker, which replaces the old one and its files.
const family = `tsunami-kit ${registration.scope}`;
const own = `${family} ${SITE.version}`;

async function keep(paths) {
  const cache = await caches.open(own);
  for (const path of paths) {
    const kept = path.startsWith("assets/") && (await caches.match(path));
    if (kept) await cache.put(path, kept);
    else await cache.add(new Request(path, { cache: "no-cache" }));
  }
}

async function install() {
  const had = await Promise.all(SITE.files.map((path) => caches.match(path)));
  await keep(SITE.files.filter((path, index) => had[index] || SITE.offline.includes(path)));
  await skipWaiting();
}

async function activate() {
  for (const name of await caches.keys()) {
    if (name !== own && name.startsWith(`${family} `)) await caches.delete(name);
  }
  await clients.claim();
}

// An asset's name changes with its content. A page's does not, so the server is asked first.
async function respond(request, path) {
  const kept = await caches.match(path, { cacheName: own });
  if (kept && path.startsWith("assets/")) return kept;
  if (!kept) return fetch(request);
  const fresh = await fetch(path, {
    cache: "no-cache",
    signal: AbortSignal.timeout(4000),
  })
    .then(async (reply) => reply.ok && new Response(await reply.blob(), reply))
    .catch(() => null);
  return fresh || kept;
}

// A page that has needed one large package may need the others for a file that is opened later.
async function keepPackages(used) {
  const large = SITE.files.filter((x) => x.startsWith("assets/") && !SITE.offline.includes(x));
  if (used.some((path) => large.includes(path))) await keep(large);
}

addEventListener("install", (event) => event.waitUntil(install()));
addEventListener("activate", (event) => event.waitUntil(activate()));
addEventListener("message", (event) => event.waitUntil(keepPackages(event.data)));
addEventListener("fetch", (event) => {
  const bare = event.request.url.replace(/[?#].*/, "").slice(registration.scope.length);
  const path = bare || "index.html";
  if (!event.request.url.startsWith(registration.scope)) return;
  // Some hosts drop a page's ".html".
  const known = [path, `${path}.html`].find((each) => SITE.files.includes(each));
  if (known) event.respondWith(respond(event.request, known));
});
