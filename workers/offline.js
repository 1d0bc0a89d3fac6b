// The service worker. The build puts BUILD, with its version and files, before this text.
// It answers only for the app's own page and files, and leaves once another app has the address.
/* global BUILD */
const { scope } = self.registration;
const prefix = `credal-beam ${scope} `;
const name = prefix + BUILD.version;
const TITLE = '<title>Credal Beam</title>';

const ownCaches = async () => (await caches.keys()).filter((key) => key.startsWith(prefix));
const isPage = (url) => [scope, `${scope}index.html`].includes(url.split(/[?#]/)[0]);

/** From the cache of any build, since an open tab may still run an older one. This build's comes first. */
async function kept(request) {
  for (const cacheName of [name, ...(await ownCaches())]) {
    const response = await caches.match(request, { cacheName, ignoreVary: true });
    if (response) return response;
  }
  return undefined;
}

/** Each tab holds a lock named after the script that it runs. The first release's tabs hold none. */
async function olderTabIsOpen() {
  if (!navigator.locks) return false;
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  const { held } = await navigator.locks.query();
  const scripts = BUILD.files.map((file) => scope + file);
  const current = held.filter((lock) => scripts.includes(lock.name));
  return tabs.filter((tab) => isPage(tab.url)).length > current.length;
}

/** Deletes the other builds' caches, unless a tab may still ask for their files or one is being filled. */
async function sweep() {
  const outdated = (await ownCaches()).filter((key) => key !== name);
  if (await olderTabIsOpen()) return;
  if (self.registration.installing || self.registration.waiting) return;
  await Promise.all(outdated.map((key) => caches.delete(key)));
}

/** A server error proves nothing: it may come from a proxy while the app is down. */
async function leaveIfForeign(response) {
  if (response.status >= 500 || (await response.text()).includes(TITLE)) return;
  await self.registration.unregister();
  await Promise.all((await ownCaches()).map((key) => caches.delete(key)));
}

// A reload alone never ends the worker before this one, so this one does not wait for that.
self.addEventListener('install', (event) => {
  const files = [new Request('./', { cache: 'no-cache' }), ...BUILD.files];
  const filled = caches.open(name).then((cache) => cache.addAll(files));
  event.waitUntil(filled.then(() => self.skipWaiting()));
});

self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim().then(sweep)));
self.addEventListener('message', (event) => event.waitUntil(sweep()));

// The page comes from the network when it can, so that an update shows at once. Other files never change.
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET') return;
  if (request.mode !== 'navigate') {
    if (request.url.startsWith(`${scope}assets/`))
      event.respondWith(kept(request).then((response) => response ?? fetch(request)));
    return;
  }
  const page = isPage(request.url);
  const served = page ? fetch(request) : fetch(scope, { cache: 'no-store', redirect: 'manual' });
  event.waitUntil(served.then((response) => leaveIfForeign(response.clone())).catch(() => {}));
  if (page) event.respondWith(served.catch(async () => (await kept('./')) ?? Response.error()));
});
