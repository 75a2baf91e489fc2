// Runs the app's long calculations in a worker.
/* global version */
/* exported offerWork */
"use strict";

/**
 * Stopping a job ends its worker; one that finishes is used again.
 * @param {{ module: WebAssembly.Module, rest?: WebAssembly.Module }} parts of the app, which are both there before any job
 */
function offerWork(parts) {
  /** @type {Worker[]} */
  const idle = [];
  let url = version && `worker.js?v=${version}`;
  const script = () => (url ??= URL.createObjectURL(new Blob([document.getElementById("worker")?.textContent ?? ""], { type: "text/javascript" })));
  /** @type {(project: string, job: string, hear: (message: number | string | null) => void) => () => void} */
  const commonwattWork = (project, job, hear) => {
    const worker = idle.pop() ?? new Worker(script());
    let isBusy = true;
    worker.onerror = (event) => {
      event.preventDefault();
      hear(null);
    };
    worker.onmessage = ({ data }) => {
      if (typeof data === "string") {
        isBusy = false;
        idle.push(worker);
      }
      hear(data);
    };
    worker.postMessage({ ...parts, project, job, language: navigator.language });
    return () => {
      if (!isBusy) return;
      worker.onmessage = worker.onerror = null;
      worker.terminate();
    };
  };
  Object.assign(window, { commonwattWork });
}
