// Keeps one empty line at the foot of each small table (dimensions, details, corrections).
"use strict";

document.addEventListener("input", (event) => {
  const line = event.target.closest(".lines tbody tr");
  if (!line || line.nextElementSibling) return;
  const empty = line.cloneNode(true);
  for (const box of empty.querySelectorAll("input, select")) box.value = "";
  line.after(empty);
});
