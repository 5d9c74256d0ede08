"use strict";
/**
 * Draws series of equal length in a figure, and calls onPick with the step under a pressed pointer.
 * Returns a function that moves the cursor to a step.
 */
function curves(figure, series, onPick) {
  const add = (parent, tag, className, text = "") =>
    parent.appendChild(Object.assign(document.createElement(tag), { className, textContent: text }));
  const addSvg = (parent, tag, attributes) => {
    const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
    return parent.appendChild(element);
  };

  const values = series.flat();
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b));
  const rough = Math.max(1, (most - least) / 4);
  const power = 10 ** Math.floor(Math.log10(rough));
  const tick = power * [1, 2, 5, 10].find(multiple => multiple * power >= rough);
  const bottom = Math.floor(least / tick) * tick;
  const top = Math.max(bottom + tick, Math.ceil(most / tick) * tick);
  const last = series[0].length - 1;
  // Most of the saving comes in the first few steps, so they get more of the width.
  const x = step => 100 * Math.sqrt(step / last);
  const y = value => (100 * (top - value)) / (top - bottom);

  const plot = add(figure, "div", "plot");
  for (let value = bottom; value <= top; value += tick) {
    const mark = add(plot, "div", "tick");
    mark.style.top = `${y(value)}%`;
    add(mark, "span", "", value.toLocaleString("en-US"));
  }
  const svg = addSvg(plot, "svg", { viewBox: "0 0 100 100", preserveAspectRatio: "none" });
  for (const curve of series) {
    addSvg(svg, "polyline", { points: curve.map((value, step) => `${x(step)},${y(value)}`).join(" ") });
  }
  const ends = add(plot, "div", "ends");
  add(ends, "span", "", "Each ward alone");
  add(ends, "span", "", "Settled");
  const cursor = add(plot, "div", "cursor");

  plot.onpointerdown = plot.onpointermove = event => {
    const box = plot.getBoundingClientRect();
    const across = Math.max(0, event.clientX - box.left) / box.width;
    if (event.buttons === 1) onPick(Math.round(last * across ** 2));
  };
  return step => (cursor.style.left = `${x(step)}%`);
}
