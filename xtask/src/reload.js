// Reloads the page once `cargo xtask serve` has a new build. The service worker does the noticing.
(() => {
  const EVERY_MS = 1000;
  const workers = navigator.serviceWorker;
  if (!workers) return;
  let hasBuild = workers.controller !== null;
  workers.addEventListener("controllerchange", () => {
    if (hasBuild) location.reload();
    hasBuild = true;
  });
  // A failed check only means that the server has stopped.
  const check = () => workers.ready.then((registration) => registration.update()).catch(() => undefined);
  setInterval(() => navigator.onLine && !document.hidden && check(), EVERY_MS);
})();
