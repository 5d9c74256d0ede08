"use strict";
// Opens the wards' rosters: all at once, or the one that a link leads to.
{
  const rosters = [...document.querySelectorAll("#rosters details")];

  document.getElementById("open-all").onclick = () => {
    const open = rosters.some(roster => !roster.open);
    rosters.forEach(roster => (roster.open = open));
  };

  const reveal = hash => rosters.filter(r => `#${r.id}` === hash).forEach(r => (r.open = true));
  addEventListener("click", event => reveal(event.target.closest("a")?.hash));
  reveal(location.hash);
}
