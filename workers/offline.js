// The service worker. The build puts BUILD, with its version and files, before this text.
/* global BUILD */
const prefix = `credal-beam ${self.registration.scope} `;
const name = prefix + BUILD.version;

self.addEventListener('install', (event) => {
  event.waitUntil(caches.open(name).then((cache) => cache.addAll(['./', ...BUILD.files])));
});

// This runs only once no tab uses an older build, so none loses the files that it may still ask for.
self.addEventListener('activate', (event) => {
  const outdated = (key) => key.startsWith(prefix) && key !== name;
  const clear = caches
    .keys()
    .then((keys) => Promise.all(keys.filter(outdated).map((key) => caches.delete(key))));
  event.waitUntil(clear.then(() => self.clients.claim()));
});

// The page comes from the network when it can, so that an update shows at once. Other files never change.
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET') return;
  const kept = (key) => caches.match(key, { cacheName: name, ignoreVary: true });
  event.respondWith(
    request.mode === 'navigate'
      ? fetch(request).catch(() => kept('./'))
      : kept(request).then((response) => response ?? fetch(request)),
  );
});
