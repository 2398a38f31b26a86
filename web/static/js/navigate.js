// Changes a view's options in place, keeping the scroll position, the focus and
// the Back button. Anything unexpected falls back to an ordinary page load.

/** The request under way, which a newer one cancels. */
let pending = new AbortController();

/** The path and query of the page that is showing. */
let showing = location.pathname + location.search;

/** @type {Map<string, number>} how far each page was scrolled when it was left */
const places = new Map();

/**
 * Returns a selector that finds the same control on the next page.
 * @param {Element | null} element
 * @returns {string}
 */
function selectorOf(element) {
  const key = element?.getAttribute("data-key");
  if (key) return `[data-key="${CSS.escape(key)}"]`;
  const value = element?.closest(".node")?.getAttribute("data-value");
  if (value) return `.node[data-value="${value}"] a`;
  if (element?.matches("tr a")) return `tr a[href="${CSS.escape(element.getAttribute("href") ?? "")}"]`;
  return element?.closest("#figure") ? "#figure" : "#main";
}

/**
 * Carries the share panel's typed title and open snippet over to the next page.
 * @param {HTMLElement} next
 */
function carryOver(next) {
  const selector = '#share details, #share [name="title"]';
  const before = document.querySelectorAll(selector);
  next.querySelectorAll(selector).forEach((part, i) => {
    const old = before[i];
    if (part instanceof HTMLInputElement && old instanceof HTMLInputElement) part.value = old.value;
    else part.toggleAttribute("open", old?.hasAttribute("open") ?? false);
  });
}

/**
 * Shows another URL of this page.
 * @param {URL} url
 * @param {boolean} isNew whether it gets an entry in the history
 */
async function show(url, isNew) {
  pending.abort();
  pending = new AbortController();
  const { signal } = pending;
  const main = document.getElementById("main");
  if (!main) return;
  main.ariaBusy = "true";
  places.set(showing, scrollY);
  try {
    const response = await fetch(url, { signal, headers: { Accept: "text/html" } });
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    const next = page.getElementById("main");
    if (!response.ok || response.redirected || !next) throw new Error(response.statusText);

    const focus = selectorOf(document.activeElement);
    if (isNew) history.pushState(null, "", url);
    showing = url.pathname + url.search;
    // The browser's own return to a place comes too early, while the old page still shows.
    const place = isNew ? scrollY : (places.get(showing) ?? scrollY);
    document.title = page.title;
    carryOver(next);
    main.replaceWith(next);
    document.dispatchEvent(new Event("idemlab:shown"));
    scrollTo(scrollX, place);
    const control = document.querySelector(focus) ?? next;
    if (control instanceof HTMLElement || control instanceof SVGElement) control.focus({ preventScroll: true });
    if (isNew && url.hash) document.querySelector(url.hash)?.scrollIntoView();
  } catch {
    if (signal.aborted) return;
    main.ariaBusy = null;
    if (isNew) location.assign(url);
    else location.reload();
  }
}

document.addEventListener("click", (event) => {
  const modified = event.button !== 0 || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  const link = event.target instanceof Element ? event.target.closest("main a[href]:not([download])") : null;
  if (modified || event.defaultPrevented || !link || !document.getElementById("figure")) return;
  const url = new URL(link.getAttribute("href") ?? "", location.href);
  if (url.origin !== location.origin || url.pathname !== location.pathname) return;
  if (url.search === location.search && url.hash) return;
  event.preventDefault();
  if (url.search !== location.search) void show(url, true);
});

addEventListener("popstate", () => {
  pending.abort();
  document.getElementById("main")?.removeAttribute("aria-busy");
  if (showing !== location.pathname + location.search) void show(new URL(location.href), false);
});
