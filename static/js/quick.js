// Quick entry's boxes are never swapped, so what the server cannot set on them is set here.

const entry = document.querySelector("form.entry");

// A button under a question puts its reading into the box.
entry.addEventListener("click", (event) => {
  const button = event.target.closest("button[name=choose]");
  if (!button) return;
  event.preventDefault();
  const [name, ...text] = button.value.split("=");
  const box = entry.elements[name];
  box.value = text.join("=");
  box.focus();
  box.dispatchEvent(new Event("input", { bubbles: true }));
});

// Buttons that answer an earlier text must not catch the next Tab.
entry.addEventListener("input", ({ target }) => {
  target.closest(".field")?.querySelector(".feedback .cluster")?.remove();
});

// Feedback that has not changed is left in place, so a button in it keeps the focus.
document.addEventListener("htmx:oobBeforeSwap", ({ detail }) => {
  if (detail.target.innerHTML === detail.fragment.firstElementChild?.innerHTML) detail.shouldSwap = false;
});

document.addEventListener("htmx:afterSettle", () => {
  for (const field of entry.querySelectorAll(".field")) {
    field.querySelector("input, select").ariaInvalid = field.querySelector(".field-error") ? "true" : null;
  }
});

if (!location.search && matchMedia("(pointer: fine)").matches) entry.querySelector("input[type=text]").focus();
