// Files and the clipboard.
/* exported saveAs, copyText */
"use strict";

/** @type {Record<string, string>} */
const FILE_TYPES = { csv: "text/csv", html: "text/html", json: "application/json", png: "image/png", svg: "image/svg+xml" };

/** @type {(name: string, ending: string, contents: BlobPart) => void} */
function saveAs(name, ending, contents) {
  const stem = (name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["project"]).slice(0, 12).join("-").slice(0, 100);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([contents], { type: FILE_TYPES[ending] ?? "application/octet-stream" }));
  link.download = `${stem}.${ending}`;
  link.click();
  // The address must outlive the start of the download.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** @param {string} text */
async function copyText(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page on plain http has only the older way.
    /** @param {ClipboardEvent} event */
    const fill = (event) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    const isCopied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    return isCopied;
  }
}
