"use strict";
// A nurse's wishes for one period, saved as a table of requests.
{
  const TAPS = ["neutral", "like", "ask", "dislike", "refuse"];
  const DAY_MS = 86_400_000;

  const element = id => document.getElementById(id);
  const rows = [...document.querySelectorAll("tbody tr:not(.again)")];
  const monthly = element("wishes").dataset.days === "month";
  const shiftsOf = row => [...row.querySelectorAll("[data-shift]")];

  // Dates are midnights in UTC, so that no clock change and no phone's zone can move them.
  let firstDay = Date.parse(element("week").defaultValue);
  let savedFor = "";
  const iso = time => new Date(time).toISOString().slice(0, 10);
  const spell = (time, parts) => new Date(time).toLocaleDateString("en-GB", { timeZone: "UTC", ...parts });

  function paint(button, wish) {
    const key = document.querySelector(`#colours .${wish}`);
    const day = button.closest("tr").querySelector(".day").textContent;
    button.className = wish;
    button.replaceChildren(...key.cloneNode(true).childNodes);
    button.setAttribute("aria-label", `${day}, ${button.dataset.shift}: ${key.lastChild.textContent}`);
    element("saved").textContent = "";
  }

  function tap(buttons) {
    const next = TAPS[(TAPS.indexOf(buttons[0].className) + 1) % TAPS.length];
    buttons.forEach(button => paint(button, next));
  }

  /** The first day of the period that holds this date, or of one so many periods later. */
  function periodStart(time, later) {
    const date = new Date(time);
    if (monthly) return Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + later, 1);
    const length = rows.length * DAY_MS;
    return firstDay + (Math.floor((time - firstDay) / length) + later) * length;
  }

  /** Wishes stay in their rows. A short month hides the last rows. */
  function showPeriod(start) {
    firstDay = start;
    rows.forEach((row, day) => {
      const date = firstDay + day * DAY_MS;
      row.hidden = date >= periodStart(firstDay, 1);
      const weekday = document.createElement("b");
      weekday.textContent = spell(date, { weekday: "short" });
      row.querySelector(".day").replaceChildren(weekday, ` ${spell(date, { day: "numeric", month: "short" })}`);
      shiftsOf(row).forEach(button => paint(button, button.className || TAPS[0]));
    });
  }

  function move(periods) {
    showPeriod(periodStart(firstDay, periods));
    element("week").value = iso(firstDay);
  }

  /** A shift left blue gets no row, so that it does not overrule the ward's own table. */
  function table(id) {
    const wishes = rows.flatMap((row, day) =>
      shiftsOf(row)
        .filter(button => !row.hidden && button.className !== TAPS[0])
        .map(button => [id, iso(firstDay + day * DAY_MS), button.dataset.shift, button.className]));
    const quoted = cell => (/[",;]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
    const records = [["id", "date", "shift", "preference"], ...wishes].map(row => row.map(quoted).join(","));
    return `\uFEFF${records.join("\r\n")}\r\n`;
  }

  function save(event) {
    event.preventDefault();
    const person = element("person");
    const link = document.createElement("a");
    link.download = `requests-${person.selectedOptions[0].dataset.file}-${iso(firstDay)}.csv`;
    link.href = URL.createObjectURL(new Blob([table(person.value)], { type: "text/csv" }));
    link.click();
    savedFor = person.value;
    const name = Object.assign(document.createElement("bdi"), { textContent: link.download });
    element("saved").replaceChildren("Saved as ", name, ". Send that file to your head nurse.");
  }

  for (const row of rows) {
    row.querySelector(".day").onclick = () => tap(shiftsOf(row));
    shiftsOf(row).forEach(button => (button.onclick = () => tap([button])));
  }
  element("person").onchange = () => {
    // On a shared computer, the next person starts with a clean page.
    if (savedFor) rows.flatMap(shiftsOf).forEach(button => paint(button, TAPS[0]));
    savedFor = "";
  };
  // The field is set to the period's first day only when it is left, so as not to disturb typing.
  element("week").onchange = ({ target }) => target.validity.valid && showPeriod(periodStart(Date.parse(target.value), 0));
  element("week").onblur = () => move(0);
  element("earlier").onclick = () => move(-1);
  element("later").onclick = () => move(1);
  element("wishes").onsubmit = save;
  move(0);
}
