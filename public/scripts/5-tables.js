// Any table on the page as text for a spreadsheet.
/* exported tableAsCsv, tableForClipboard */
"use strict";

function numberMarks() {
  const parts = new Intl.NumberFormat(undefined, { numberingSystem: "latn" }).formatToParts(12345.6);
  const mark = (/** @type {string} */ type) => parts.find((part) => part.type === type)?.value ?? "";
  return { group: mark("group"), decimal: mark("decimal") };
}

/**
 * A figure loses its currency and grouping. Anything else stays text, and can never start a formula.
 * @type {(cell: HTMLTableCellElement, group: string) => string}
 */
function cellText(cell, group) {
  const text = (cell.innerText || (cell.textContent ?? "")).replace(/[\u200e\u200f]/g, "").replace(/[\t\n]+/g, " ").trim();
  if (cell.tagName === "TD") {
    if (text === "–") return "";
    const bare = text.replace(/\p{Lu}{0,2}\p{Sc}|\b[A-Z]{3}\b|\bkr\b\.?|\s|^\+/gu, "").replaceAll(group, "").replace("−", "-");
    if (/^-?\d+([.,]\d+)?%?$/.test(bare)) return bare;
  }
  return /^[=+\-@]/.test(text) ? `'${text}` : text;
}

/** @type {(table: HTMLTableElement, between: string) => string} */
function tableText(table, between) {
  const { group } = numberMarks();
  const quoted = (/** @type {string} */ text) => (text.includes(between) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text);
  const line = (/** @type {HTMLTableRowElement} */ row) =>
    [...row.cells].filter((cell) => !cell.classList.contains("bar")).map((cell) => quoted(cellText(cell, group))).join(between);
  return [...table.rows].map((row) => `${line(row)}\r\n`).join("");
}

/** @param {HTMLTableElement} table */
function tableAsCsv(table) {
  // Without a byte-order mark Excel misreads accents.
  return `\ufeff${tableText(table, numberMarks().decimal === "," ? ";" : ",")}`;
}

/** @param {HTMLTableElement} table */
function tableForClipboard(table) {
  return tableText(table, "\t");
}
