// Any chart on the page as a picture that stands alone, with its title and labels.
/* exported chartAsSvg, svgAsPng */
"use strict";

const SVG = "http://www.w3.org/2000/svg";
const MARGIN = 16;
const PAINT = ["fill", "fill-opacity", "stroke", "stroke-width", "stroke-dasharray", "stroke-linecap", "opacity", "font-size", "font-weight", "text-anchor"];

/** @type {(name: string, attributes: Record<string, string | number>) => SVGElement} */
function shape(name, attributes) {
  const element = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  return element;
}

/**
 * A copy that needs no style sheet.
 * @param {SVGSVGElement} drawing
 */
function painted(drawing) {
  const copy = /** @type {SVGSVGElement} */ (drawing.cloneNode(true));
  const originals = drawing.querySelectorAll("*");
  copy.querySelectorAll("*").forEach((element, index) => {
    const style = getComputedStyle(originals[index]);
    element.removeAttribute("class");
    for (const key of PAINT) element.setAttribute(key, style.getPropertyValue(key));
  });
  const { x, y, width, height } = drawing.getBoundingClientRect();
  for (const [key, value] of Object.entries({ x, y, width, height, overflow: "visible" })) copy.setAttribute(key, String(value));
  return copy;
}

/**
 * One element for each line that the browser broke the text into.
 * @type {(text: Text, parent: Element) => SVGElement[]}
 */
function lines(text, parent) {
  const [style, range] = [getComputedStyle(parent), document.createRange()];
  /** @type {{ top: number, line: SVGElement }[]} */
  const found = [];
  for (const { 0: word, index } of text.data.matchAll(/\S+/g)) {
    range.setStart(text, index);
    range.setEnd(text, index + word.length);
    const [box, last] = [range.getBoundingClientRect(), found.at(-1)];
    if (box.width === 0) continue;
    if (last && Math.abs(last.top - box.top) < 2) {
      last.line.append(` ${word}`);
    } else {
      const line = shape("text", { x: box.x, y: box.y + box.height * 0.8, fill: style.color, "font-size": style.fontSize, "font-weight": style.fontWeight });
      line.append(word);
      found.push({ top: box.top, line });
    }
  }
  return found.map(({ line }) => line);
}

/** @type {(element: Element) => SVGElement[]} */
function marksOf(element) {
  if (element.matches(".take, .unseen, details")) return [];
  if (element instanceof SVGSVGElement) return [painted(element)];
  if (element.matches(".swatch")) {
    const [{ x, y, width, height }, style] = [element.getBoundingClientRect(), getComputedStyle(element)];
    return [shape("rect", { x, y, width, height, fill: style.backgroundColor, opacity: style.opacity })];
  }
  return [...element.childNodes].flatMap((node) => (node instanceof Text ? lines(node, element) : node instanceof Element ? marksOf(node) : []));
}

/** @param {Element} chart */
function chartAsSvg(chart) {
  const box = chart.getBoundingClientRect();
  const [x, y, width, height] = [box.x - MARGIN, box.y - MARGIN, Math.ceil(box.width) + 2 * MARGIN, Math.ceil(box.height) + 2 * MARGIN];
  const page = getComputedStyle(document.body);
  const picture = shape("svg", { width, height, viewBox: `${x} ${y} ${width} ${height}`, "font-family": page.fontFamily });
  picture.append(shape("rect", { x, y, width, height, fill: page.getPropertyValue("--card") }), ...marksOf(chart));
  return new XMLSerializer().serializeToString(picture);
}

/** @param {string} svg */
async function svgAsPng(svg) {
  const [image, scale] = [new Image(), 3];
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * scale, image.height * scale);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
