/** Tells the page around a frame how tall its content is, in the message that Canvas resizes frames by. */
export function reportHeight(content: HTMLElement): void {
  if (window.parent === window) return;
  let reported = 0;
  new ResizeObserver(() => {
    const height = Math.ceil(content.getBoundingClientRect().height);
    if (height === reported || height === 0) return;
    reported = height;
    window.parent.postMessage({ subject: "lti.frameResize", height }, "*");
  }).observe(content);
}
