// Small comforts. Every page works without them.

// A form marked data-keeps-url writes what is typed into the address, so that reload, Back and a copied link keep it.
function keepInAddress(form) {
  const query = new URLSearchParams([...new FormData(form)].filter(([, value]) => value !== ""));
  history.replaceState(history.state, "", `${form.getAttribute("action")}?${query}`);
}

let keeping;
document.addEventListener("input", ({ target }) => {
  if (!target.form?.hasAttribute("data-keeps-url")) return;
  clearTimeout(keeping);
  // Browsers ration replaceState, so wait for a pause in the typing.
  keeping = setTimeout(() => target.isConnected && keepInAddress(target.form), 150);
});
for (const leaving of ["submit", "click"]) {
  document.addEventListener(leaving, ({ type, target }) => {
    const form = document.querySelector("form[data-keeps-url]");
    if (!form || !keeping || (type === "click" && !target.closest("a"))) return;
    clearTimeout(keeping);
    keeping = undefined;
    keepInAddress(form);
  }, true);
}

// The language and unit switches act on the address as it is now, not as the page was served.
document.addEventListener("click", ({ target }) => {
  const link = target.closest("a[data-switch]");
  if (!link) return;
  const query = new URLSearchParams(location.search);
  query.delete("go");
  query.set(...link.dataset.switch.split("="));
  link.search = query;
});

// After a step is swapped in, start reading at its errors or its heading, as on a new page.
document.addEventListener("htmx:afterSettle", ({ detail }) => {
  document.getElementById("offline").hidden = true;
  document.body.classList.remove("out-of-date");
  if (detail.target === document.body) document.querySelector("[data-focus]")?.focus();
});
// An answer that arrives after its page has been swapped out has nowhere to go.
document.addEventListener("htmx:beforeRequest", ({ detail: { elt } }) => {
  elt.addEventListener("htmx:beforeOnLoad", (event) => elt.isConnected || event.preventDefault(), { once: true });
});
// When no answer comes, or a proxy's error in its place, the page stays. What follows the typing (data-live) is out
// of date, so it is hidden. An element that listens for "retry" asks again, unless it was refused for good.
const RETRY_MS = 3000;
for (const failure of ["htmx:sendError", "htmx:responseError"]) {
  document.addEventListener(failure, ({ detail: { elt, xhr: { status } } }) => {
    document.getElementById("offline").hidden = false;
    document.body.classList.add("out-of-date");
    if (status && status < 500 && status !== 408 && status !== 429) return;
    clearTimeout(elt.retrying);
    elt.retrying = setTimeout(() => elt.dispatchEvent(new Event("retry")), RETRY_MS);
  });
}

// A comparison takes only so many.
document.addEventListener("change", ({ target: { form } }) => {
  if (!form?.dataset.mostPicks) return;
  const picks = [...form.elements].filter((element) => element.name === "pick");
  const count = picks.filter((pick) => pick.checked).length;
  for (const pick of picks) pick.disabled = !pick.checked && count >= form.dataset.mostPicks;
});
