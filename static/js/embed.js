// For the company's own site: keeps the selector's frame as tall as its page.
{
  const origin = new URL(document.currentScript.src).origin;
  const frames = () => [...document.querySelectorAll("iframe")].filter((frame) => frame.src.startsWith(`${origin}/`));
  addEventListener("message", ({ origin: sender, source, data }) => {
    const frame = sender === origin && frames().find((frame) => frame.contentWindow === source);
    if (!frame) return;
    if (data.height) frame.height = data.height;
    // A new page starts at its head, or at the part that its address names.
    if (data.top !== undefined) {
      const top = frame.getBoundingClientRect().top + data.top;
      if (top < 0 || (data.top && top > innerHeight / 2)) scrollBy(0, top);
    }
  });
  // The frame may have loaded first.
  for (const frame of frames()) frame.contentWindow?.postMessage("height", "*");
}
