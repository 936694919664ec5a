"use strict";

// The second click of a double click would be told that the row exists already, or that its import has expired.
const DOUBLE_CLICK_MS = 1000;
let sentAt = -Infinity;
document.addEventListener("submit", (event) => {
  if (event.target.method !== "post") return;
  if (event.timeStamp - sentAt < DOUBLE_CLICK_MS) event.preventDefault();
  else sentAt = event.timeStamp;
});

// Keeps one empty line at the foot of each small table (dimensions, details, corrections).
document.addEventListener("input", (event) => {
  const line = event.target.closest(".lines tbody tr");
  if (!line || line.nextElementSibling) return;
  const empty = line.cloneNode(true);
  for (const box of empty.querySelectorAll("input, select")) box.value = "";
  line.after(empty);
});
