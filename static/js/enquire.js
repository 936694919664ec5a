// A browser gives a page the clipboard only over HTTPS or on this computer. Elsewhere the button stays hidden.
for (const button of navigator.clipboard ? document.querySelectorAll("[data-copies]") : []) {
  const box = document.getElementById(button.dataset.copies);
  button.hidden = false;
  button.addEventListener("click", async () => {
    box.select();
    await navigator.clipboard.writeText(box.value);
    button.textContent = button.dataset.copied;
  });
}
