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
  const closing = element?.closest("[data-closes]")?.closest(".drawer");
  const key = closing?.id ?? element?.getAttribute("data-key");
  if (key) return `[data-key="${CSS.escape(key)}"]`;
  const value = element?.closest(".node")?.getAttribute("data-value");
  if (value) return `.node[data-value="${value}"] a`;
  if (element?.matches("tr a")) return `tr a[href="${CSS.escape(element.getAttribute("href") ?? "")}"]`;
  return element?.closest("#figure") ? "#figure" : "#main";
}

/**
 * Notes what is open, chosen or half typed on this page.
 * @returns {() => void} a function that makes the next page the same
 */
function remember() {
  const folds = [...document.querySelectorAll(".fold[open]")].map((fold) => fold.getAttribute("data-fold"));
  const drawer = document.querySelector(".drawer:popover-open:not(:has([data-closes]))")?.id ?? "";
  const snippet = document.querySelector('[name="snippet"]:checked')?.getAttribute("value");
  const title = document.querySelector('#share [name="title"]');
  return () => {
    for (const fold of document.querySelectorAll(".fold")) fold.toggleAttribute("open", folds.includes(fold.getAttribute("data-fold")));
    document.getElementById(drawer)?.showPopover();
    document.querySelector(`[name="snippet"][value="${snippet}"]`)?.setAttribute("checked", "");
    if (title instanceof HTMLInputElement) document.querySelector('#share [name="title"]')?.setAttribute("value", title.value);
  };
}

/**
 * @param {Element} main
 * @returns {string} what tells one choice of a node from another
 */
const chosenOf = (main) => main.querySelector("#figure")?.getAttribute("data-says") ?? "";

/**
 * Brings the chosen node into sight, clear of the tools above it and of what is said about it below.
 */
function reveal() {
  const node = document.querySelector(".node [autofocus]");
  if (!node) return document.getElementById("statement")?.scrollIntoView({ block: "nearest" });
  const box = node.getBoundingClientRect();
  const outcome = document.querySelector(".outcome")?.getBoundingClientRect();
  const covers = outcome && outcome.left < box.right && outcome.right > box.left;
  const top = document.querySelector(".tools")?.getBoundingClientRect().bottom ?? 0;
  const bottom = Math.min(covers ? outcome.top : innerHeight, innerHeight);
  const frame = node.closest(".pan")?.getBoundingClientRect() ?? box;
  if (box.top < Math.max(top, 0) || box.bottom > bottom || box.left < frame.left || box.right > frame.right) {
    node.scrollIntoView({ block: "center", inline: "nearest" });
  }
}

/**
 * Shows another URL of this page.
 * @param {URL} url
 * @param {"new" | "replacing" | "revisited"} entry how it stands to the history
 */
async function show(url, entry) {
  const isNew = entry !== "revisited";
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
    if (entry === "new") history.pushState(null, "", url);
    if (entry === "replacing") history.replaceState(null, "", url);
    showing = url.pathname + url.search;
    // The browser's own return to a place comes too early, while the old page still shows.
    const place = isNew ? scrollY : (places.get(showing) ?? scrollY);
    document.title = page.title;
    const restore = remember();
    const hadChosen = chosenOf(main);
    main.replaceWith(next);
    restore();
    // The box keeps what is typed in it, and takes the options that it is to carry.
    for (const field of document.querySelectorAll('.masthead [type="hidden"]')) field.remove();
    document.querySelector(".masthead form")?.append(...page.querySelectorAll('.masthead [type="hidden"]'));
    const status = document.getElementById("status");
    if (status) status.textContent = document.getElementById("figure")?.dataset.says ?? "";
    document.dispatchEvent(new Event("idemlab:shown"));
    scrollTo(scrollX, place);
    const control = document.querySelector(focus) ?? next;
    if (control instanceof HTMLElement || control instanceof SVGElement) control.focus({ preventScroll: true });
    if (isNew && url.hash) document.getElementById(url.hash.slice(1))?.scrollIntoView();
    else if (isNew && chosenOf(next) !== hadChosen) reveal();
  } catch {
    if (signal.aborted) return;
    main.ariaBusy = null;
    if (isNew) location.assign(url);
    else location.reload();
  }
}

/** The timer of the next step, while an orbit plays. */
let playing = 0;

/** @param {boolean} on */
function setPlaying(on) {
  clearTimeout(playing);
  const button = document.querySelector('[data-key="play"]');
  const going = on && button !== null && !button.hasAttribute("data-ended");
  playing = going ? setTimeout(advance, matchMedia("(prefers-reduced-motion)").matches ? 2000 : 900) : 0;
  if (button) button.textContent = going ? "Pause" : "Play";
}

async function advance() {
  const timer = playing;
  await show(new URL(document.querySelector('[data-key="next"]')?.getAttribute("href") ?? "", location.href), "replacing");
  if (playing === timer) setPlaying(true);
}

document.addEventListener("click", (event) => {
  if (!(event.target instanceof Element) || !document.getElementById("figure")) return;
  if (event.target.matches('[data-key="play"]')) {
    const wasPlaying = playing !== 0;
    setPlaying(false);
    if (wasPlaying) return;
    playing = -1;
    return void advance();
  }
  const link = event.target.closest("main a[href]:not([download])");
  if (!link || event.defaultPrevented || event.button !== 0 || event.ctrlKey || event.metaKey || event.altKey) return;
  setPlaying(false);
  const url = new URL(link.getAttribute("href") ?? "", location.href);
  if (event.shiftKey) {
    // A second idempotent is combined with the selected one. Any other link keeps the browser's own meaning.
    const [first, second] = [new URLSearchParams(location.search).get("select"), url.searchParams.get("select")];
    if (!second || !link.closest(".node, tr")) return;
    if (first && first !== second) url.search = url.search.replace(/\bselect=[^&]*/, `select=${first}&with=${second}`);
  }
  if (url.origin !== location.origin || url.pathname !== location.pathname) return;
  if (url.search === location.search && url.hash) return;
  event.preventDefault();
  if (url.search !== location.search) void show(url, "new");
});

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (!(form instanceof HTMLFormElement) || !form.closest("#figure")) return;
  event.preventDefault();
  setPlaying(false);
  const fields = new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));
  void show(new URL(`${form.action}?${fields}`), "new");
});

addEventListener("popstate", () => {
  setPlaying(false);
  pending.abort();
  document.getElementById("main")?.removeAttribute("aria-busy");
  if (showing !== location.pathname + location.search) void show(new URL(location.href), "revisited");
});
