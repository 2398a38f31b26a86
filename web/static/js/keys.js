// Makes each figure one tab stop, within which the arrow keys move along edges and cells.

/** @type {Record<string, [number, number]>} */
const DIRECTIONS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * @param {ParentNode} canvas
 * @returns {SVGGraphicsElement[]} what can have the focus: each link, and each named node that has none
 */
function stopsOf(canvas) {
  return [...canvas.querySelectorAll(".node > a, .box > a, .node:has(> title)")].filter((stop) => stop instanceof SVGGraphicsElement);
}

/**
 * @param {Element} stop
 * @returns {string}
 */
const valueOf = (stop) => stop.closest(".node")?.getAttribute("data-value") ?? "";

/**
 * Returns the nearest stop in a direction. One at the end of an edge comes before any other.
 * @param {Element} canvas
 * @param {SVGGraphicsElement} from
 * @param {[number, number]} direction
 * @returns {SVGGraphicsElement | undefined}
 */
function toward(canvas, from, [dx, dy]) {
  const value = valueOf(from);
  const edges = [...canvas.querySelectorAll(`.edge[data-from="${value}"], .edge[data-to="${value}"]`)];
  const joined = new Set(edges.flatMap((edge) => [edge.getAttribute("data-from"), edge.getAttribute("data-to")]));
  const here = from.getBoundingClientRect();
  let best;
  let least = Infinity;
  for (const stop of stopsOf(canvas)) {
    const there = stop.getBoundingClientRect();
    const x = there.x + there.width / 2 - here.x - here.width / 2;
    const y = there.y + there.height / 2 - here.y - here.height / 2;
    const [along, across] = [x * dx + y * dy, Math.abs(x * dy - y * dx)];
    // A Hasse diagram has no edge within a level, and there the side arrows keep to the level.
    const onEdge = joined.has(valueOf(stop)) && (dy !== 0 || canvas.querySelector(".edge polygon") !== null);
    const cost = along + 4 * across + (onEdge ? 0 : 1e6);
    if (along > 2 && cost < least) [best, least] = [stop, cost];
  }
  return best;
}

function start() {
  for (const canvas of document.querySelectorAll('.canvas:not(:has([tabindex="0"]))')) {
    const stops = stopsOf(canvas);
    const entry = stops.find((stop) => stop.matches("[autofocus]")) ?? stops.find((stop) => stop.closest(".node"));
    for (const stop of stops) {
      stop.tabIndex = stop === entry ? 0 : -1;
      if (stop.matches(".node")) stop.role = canvas.matches("[data-live]") ? "button" : "img";
    }
    // A panel that pans is a stop too, so that the keyboard can scroll it.
    for (const panel of canvas.querySelectorAll('.pan:not(:has([tabindex="0"]))')) {
      if (panel.scrollWidth > panel.clientWidth) stopsOf(panel).find((stop) => stop.closest(".node"))?.setAttribute("tabindex", "0");
    }
  }
}

document.addEventListener("focusin", ({ target }) => {
  if (!(target instanceof SVGElement) || !target.hasAttribute("tabindex")) return;
  const before = target.ownerSVGElement?.querySelector('[tabindex="0"]') ?? target.closest(".canvas")?.querySelector('[tabindex="0"]');
  before?.setAttribute("tabindex", "-1");
  target.tabIndex = 0;
});

// The node that a page opens on shows no ring of focus until the keyboard is used.
document.addEventListener("keydown", () => document.querySelector(".node [autofocus]")?.removeAttribute("autofocus"));

document.addEventListener("keydown", (event) => {
  const { target, key } = event;
  const canvas = target instanceof Element ? target.closest(".canvas") : null;
  if (!(target instanceof SVGGraphicsElement) || !canvas || event.altKey || event.ctrlKey || event.metaKey) return;
  const stops = stopsOf(canvas);
  /** @type {Record<string, number>} */
  const places = { Home: 0, End: -1, PageUp: stops.indexOf(target) - 1, PageDown: (stops.indexOf(target) + 1) % stops.length };
  if (!(key in DIRECTIONS || key in places)) return;
  event.preventDefault();
  const next = key in places ? stops.at(places[key]) : toward(canvas, target, DIRECTIONS[key]);
  next?.focus();
  // A screen reader names the node that has the focus, so only a dead end needs saying.
  const status = document.getElementById("status");
  if (status) status.textContent = next ? "" : `Nothing lies further ${key.slice("Arrow".length).toLowerCase()}.`;
});

start();
document.addEventListener("idemlab:shown", start);
document.addEventListener("idemlab:previewed", start);
