"use strict";
// Replays the negotiation. Its frames are the start, each agreement, and the settled plan.
{
  const LOG_ITEMS = 4;
  const TICK_MS = 60;
  const TICKS_IN_A_PLAY = 400;

  const element = id => document.getElementById(id);
  const run = JSON.parse(element("console").dataset.negotiation);
  const frames = [run.start, ...run.agreements.map(agreement).filter(shows), run.settled];
  const last = frames.length - 1;

  const major = minor => minor / 10 ** run.decimals;
  const total = frame => frame.cost + Math.round(run.pointPrice * frame.points);
  const number = value => value.toLocaleString("en-US");
  const points = value => `${number(value)} point${value === 1 ? "" : "s"}`;
  const money = minor =>
    `${major(minor).toLocaleString("en-US", { minimumFractionDigits: run.decimals })} ${run.currency}`;

  const showSeats = heatMap(element("seats-now"));
  const costs = [frames.map(frame => major(frame.cost)), frames.map(frame => major(total(frame)))];
  const cursors = [
    curves(element("cost-curve"), costs, jump),
    curves(element("quality-curve"), [frames.map(frame => run.ownBest - frame.points)], jump),
  ];

  let now = last;
  let player = null;

  function agreement([round, ward, given, cost, points, ...pairs]) {
    const changes = new Map();
    for (let i = 0; i < pairs.length; i += 2) changes.set(pairs[i], pairs[i + 1]);
    return { round, ward: run.wards[ward], given, cost, points, changes };
  }

  /** Wards also agree on swaps that change no figure. */
  function shows(frame, index, all) {
    const before = all[index - 1] ?? run.start;
    return frame.changes.size > 0 || frame.cost !== before.cost || frame.points !== before.points;
  }

  function seatsAt(step) {
    if (step === last) return run.settled.seats;
    const seats = [...run.start.seats];
    for (let i = 1; i <= step; i++) frames[i].changes.forEach((count, cell) => (seats[cell] += count));
    return seats;
  }

  function describe(step) {
    const frame = frames[step];
    if (step === 0) return [`Every ward asks for the seats of its own best roster: ${money(frame.cost)}.`];
    if (step === last) return [`Settled at ${money(frame.cost)}, with ${points(frame.points)} given up.`];
    const saving = frames[step - 1].cost - frame.cost;
    const moved = [...frame.changes.values()].reduce((sum, count) => sum + Math.abs(count), 0);
    const ward = Object.assign(document.createElement("bdi"), { textContent: frame.ward });
    return [
      `Round ${frame.round}: `,
      ward,
      moved === 0 ? " rearranges its roster" : ` changes ${moved} seat${moved === 1 ? "" : "s"}`,
      frame.given === 0 ? "" : ` and ${frame.given < 0 ? "gains" : "gives up"} ${points(Math.abs(frame.given))}`,
      saving === 0 ? "." : `. Transport ${saving > 0 ? "falls" : "rises"} by ${money(Math.abs(saving))}.`,
    ];
  }

  function showLog() {
    const items = [];
    for (let step = Math.max(0, now - LOG_ITEMS + 1); step <= now; step++) {
      items.push(document.createElement("li"));
      items.at(-1).append(...describe(step));
    }
    element("log").replaceChildren(...items);
  }

  function show(step) {
    now = Math.max(0, Math.min(last, step));
    const frame = frames[now];
    element("scrub").value = now;
    element("position").textContent =
      now === 0 ? "Start" : now === last ? "Settled" : `Step ${number(now)} of ${number(last - 1)}`;
    element("cost").textContent = money(frame.cost);
    element("total").textContent = money(total(frame));
    element("quality").textContent = points(run.ownBest - frame.points);
    element("points").textContent = number(frame.points);
    ["to-start", "back"].forEach(id => (element(id).disabled = now === 0));
    ["step", "round", "to-end"].forEach(id => (element(id).disabled = now === last));
    cursors.forEach(moveTo => moveTo(now));
    showSeats(seatsAt(now), frame.changes);
    showLog();
  }

  function pause() {
    clearInterval(player);
    player = null;
    element("play").textContent = "Play";
  }

  /** Takes about as long for a whole hospital as for four wards. */
  function play() {
    if (now === last) show(0);
    const stride = Math.ceil(last / TICKS_IN_A_PLAY);
    const tickMs = TICK_MS * Math.min(10, Math.ceil(TICKS_IN_A_PLAY / 2 / last));
    element("play").textContent = "Pause";
    player = setInterval(() => {
      show(now + stride);
      if (now === last) pause();
    }, tickMs);
  }

  function jump(step) {
    pause();
    show(step);
  }

  function endOfRound() {
    let step = now + 1;
    while (step + 1 < last && frames[step + 1].round <= frames[now + 1].round) step++;
    return step;
  }

  element("scrub").max = last;
  element("scrub").oninput = event => jump(Number(event.target.value));
  element("to-start").onclick = () => jump(0);
  element("back").onclick = () => jump(now - 1);
  element("step").onclick = () => jump(now + 1);
  element("round").onclick = () => jump(endOfRound());
  element("to-end").onclick = () => jump(last);
  element("play").onclick = () => (player === null ? play() : pause());
  addEventListener("beforeprint", () => jump(last));
  show(last);
}
