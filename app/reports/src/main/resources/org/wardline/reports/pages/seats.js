"use strict";
// Colours the seats tables. They share one scale, so that before and after can be compared.
const heatMap = (() => {
  const cellsOf = table => [...table.querySelectorAll("tbody td")];
  const countsOf = table => cellsOf(table).map(cell => Number(cell.textContent));
  const tables = [...document.querySelectorAll(".seats")];
  const fullest = tables.flatMap(countsOf).reduce((a, b) => Math.max(a, b), 1);

  /** Returns a function that shows counts in the table, and marks the cells that just changed. */
  function heatMap(table) {
    const cells = cellsOf(table);
    const few = Number(table.dataset.few);
    return (counts, changes = new Map()) =>
      cells.forEach((cell, index) => {
        const count = counts[index];
        const heat = Math.min(1, count / fullest);
        // The middle shades are skipped, since neither dark nor white figures read well on them.
        const dark = heat > 0.7;
        cell.textContent = count;
        cell.style.setProperty("--heat", dark ? 0.5 + heat / 2 : heat * 0.8);
        cell.className = count === 0 ? "none" : count < few ? "few" : dark ? "dark" : "";
        const change = changes.get(index);
        if (change) cell.dataset.change = change > 0 ? `+${change}` : `−${-change}`;
        else delete cell.dataset.change;
      });
  }

  tables.forEach(table => heatMap(table)(countsOf(table)));
  return heatMap;
})();
