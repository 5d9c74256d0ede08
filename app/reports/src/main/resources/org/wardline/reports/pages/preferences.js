"use strict";
// A nurse's wishes for one period, remembered in the browser and saved as a table of requests.
{
  const TAPS = ["neutral", "like", "ask", "dislike", "refuse"];
  const LEAVE = "leave";
  const WHOLE_DAY = "";
  const DAY_MS = 86_400_000;

  const element = id => document.getElementById(id);
  const { hospital, ward, days } = element("wishes").dataset;
  const person = element("person");
  const shiftsOf = row => [...row.querySelectorAll("[data-shift]")];

  // Dates are midnights in UTC, so that no clock change and no phone's zone can move them.
  let firstDay = Date.parse(element("week").defaultValue);
  const iso = time => new Date(time).toISOString().slice(0, 10);
  const spell = (time, parts) => new Date(time).toLocaleDateString("en-GB", { timeZone: "UTC", ...parts });

  /** The chosen person's wishes, by date and shift, for all periods. */
  let wishes = new Map();
  let owner = "";
  const keyOf = (date, shift) => `${date} ${shift}`;
  const wishFor = (date, shift) => wishes.get(keyOf(date, shift)) ?? TAPS[0];

  /** A browser may refuse to store anything, and the page must work then too. */
  function stored(use, ...name) {
    try {
      return use(JSON.stringify(["wardline", hospital, ward, ...name]));
    } catch {
      element("memory").textContent = "This page sends nothing, and this browser does not let it remember your wishes.";
      return null;
    }
  }

  function remember() {
    if (!owner) return;
    stored(key => localStorage.setItem(key, JSON.stringify([...wishes])), "wishes", owner);
    stored(key => localStorage.setItem(key, owner), "person");
  }

  /** What was tapped before any name was chosen goes to the first name that is. */
  function choose(id) {
    const unowned = owner ? [] : wishes;
    wishes = new Map([...(stored(key => new Map(JSON.parse(localStorage.getItem(key))), "wishes", id) ?? []), ...unowned]);
    person.value = owner = id;
    remember();
    showPeriod(firstDay);
  }

  function forget() {
    stored(key => localStorage.removeItem(key), "wishes", owner);
    stored(key => localStorage.removeItem(key), "person");
    wishes = new Map();
    person.value = owner = "";
    showPeriod(firstDay);
  }

  function paint(row) {
    const { date } = row.dataset;
    const day = row.querySelector(".day").textContent;
    const away = wishFor(date, WHOLE_DAY) === LEAVE;
    for (const button of shiftsOf(row)) {
      const wish = wishFor(date, button.dataset.shift);
      const key = document.querySelector(`#colours .${wish}`);
      button.className = wish;
      button.disabled = away;
      button.lastChild.textContent = key.textContent;
      button.setAttribute("aria-label", `${day}, ${button.dataset.shift}: ${key.lastChild.textContent}`);
    }
    row.querySelector(".day").disabled = away;
    row.querySelector(".leave").setAttribute("aria-label", `${day}: leave`);
    row.querySelector(".leave").setAttribute("aria-pressed", away);
    element("saved").textContent = "";
  }

  function set(row, shifts, wish) {
    const keys = shifts.map(shift => keyOf(row.dataset.date, shift));
    keys.forEach(key => (wish === TAPS[0] ? wishes.delete(key) : wishes.set(key, wish)));
    remember();
    paint(row);
  }

  function dayRow(time) {
    const row = element("day").content.firstElementChild.cloneNode(true);
    const date = (row.dataset.date = iso(time));
    const shifts = shiftsOf(row).map(button => button.dataset.shift);
    const tap = some => set(row, some, TAPS[(TAPS.indexOf(wishFor(date, some[0])) + 1) % TAPS.length]);
    const weekday = Object.assign(document.createElement("b"), { textContent: spell(time, { weekday: "short" }) });
    row.querySelector(".day").append(weekday, ` ${spell(time, { day: "numeric", month: "short" })}`);
    row.querySelector(".day").onclick = () => tap(shifts);
    shiftsOf(row).forEach(button => (button.onclick = () => tap([button.dataset.shift])));
    row.querySelector(".leave").onclick = () => set(row, [WHOLE_DAY], wishFor(date, WHOLE_DAY) === LEAVE ? TAPS[0] : LEAVE);
    paint(row);
    return row;
  }

  /** The first day of the period that holds this date, or of one so many periods later. */
  function periodStart(time, later) {
    const date = new Date(time);
    if (days === "month") return Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + later, 1);
    const length = days * DAY_MS;
    return firstDay + (Math.floor((time - firstDay) / length) + later) * length;
  }

  function showPeriod(start) {
    firstDay = start;
    const length = (periodStart(firstDay, 1) - firstDay) / DAY_MS;
    element("days").replaceChildren(...Array.from({ length }, (_, day) => dayRow(firstDay + day * DAY_MS)));
  }

  function move(periods) {
    showPeriod(periodStart(firstDay, periods));
    element("week").value = iso(firstDay);
  }

  /** A shift left blue gets no row, so that it does not overrule the ward's own table. */
  function table() {
    const rows = [...element("days").children].flatMap(row => {
      const { date } = row.dataset;
      const shifts = wishFor(date, WHOLE_DAY) === LEAVE ? [WHOLE_DAY] : shiftsOf(row).map(button => button.dataset.shift);
      return shifts.map(shift => [owner, date, shift, wishFor(date, shift)]).filter(cells => cells.at(-1) !== TAPS[0]);
    });
    const quoted = cell => (/[",;]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
    const records = [["id", "date", "shift", "preference"], ...rows].map(row => row.map(quoted).join(","));
    return `\uFEFF${records.join("\r\n")}\r\n`;
  }

  function save(event) {
    event.preventDefault();
    const link = document.createElement("a");
    link.download = `requests-${person.selectedOptions[0].dataset.file}-${iso(firstDay)}.csv`;
    link.href = URL.createObjectURL(new Blob([table()], { type: "text/csv" }));
    link.click();
    const name = Object.assign(document.createElement("bdi"), { textContent: link.download });
    element("saved").replaceChildren("Saved as ", name, ". Send that file to your head nurse.");
  }

  person.onchange = () => choose(person.value);
  // The field is set to the period's first day only when it is left, so as not to disturb typing.
  element("week").onchange = ({ target }) => target.validity.valid && showPeriod(periodStart(Date.parse(target.value), 0));
  element("week").onblur = () => (element("week").value = iso(firstDay));
  element("earlier").onclick = () => move(-1);
  element("later").onclick = () => move(1);
  element("forget").onclick = forget;
  element("wishes").onsubmit = save;

  // A nurse's own page links here with her id.
  const ids = [...person.options].map(option => option.value);
  const linked = new URLSearchParams(location.hash.slice(1)).get("id");
  choose([linked, stored(key => localStorage.getItem(key), "person")].find(id => ids.includes(id)) ?? "");
}
