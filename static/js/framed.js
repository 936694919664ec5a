// Inside the company's own site. No cookie is kept there, so every request carries the language and units itself.
if (window.parent !== window) {
  const root = document.documentElement;
  const choices = Object.entries({ lang: root.lang, units: root.dataset.units });
  root.classList.add("framed");

  const carrying = (address) => {
    const url = new URL(address, location.href);
    for (const [name, value] of choices) if (!url.searchParams.has(name)) url.searchParams.set(name, value);
    return url.href;
  };
  document.addEventListener("click", ({ target }) => {
    const link = target.closest("a[href]");
    if (link?.origin === location.origin && !link.getAttribute("href").startsWith("#")) link.href = carrying(link.href);
  });
  document.addEventListener("submit", ({ target: form }) => {
    if (form.method === "post") return form.setAttribute("action", carrying(form.getAttribute("action") ?? ""));
    for (const [name, value] of choices) {
      if (!form.elements[name]) form.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
    }
  });
  document.addEventListener("htmx:configRequest", ({ detail }) => {
    detail.path = carrying(detail.path);
  });

  // Only lengths are told, so any listener may hear.
  const tell = (more) => parent.postMessage({ height: Math.ceil(root.getBoundingClientRect().height), ...more }, "*");
  const tellNewPage = () => tell({ top: document.querySelector(":target")?.offsetTop ?? 0 });
  new ResizeObserver(() => tell()).observe(root);
  addEventListener("message", ({ source }) => source === parent && tell());
  document.addEventListener("htmx:afterSettle", ({ detail }) => detail.target === document.body && tellNewPage());
  // The first page must not scroll the site around it.
  if (document.referrer.startsWith(`${location.origin}/`)) addEventListener("load", tellNewPage);
}
