// Makes each figure one tab stop, within which the arrow keys move along edges and cells.

/** @type {Record<string, [number, number]>} */
const DIRECTIONS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * @param {ParentNode} svg
 * @returns {SVGGraphicsElement[]} what can have the focus: each link, and each named node that has none
 */
function stopsOf(svg) {
  return [...svg.querySelectorAll(".node > a, .box > a, .node:has(> title)")].filter((stop) => stop instanceof SVGGraphicsElement);
}

/**
 * @param {Element} stop
 * @returns {string}
 */
const valueOf = (stop) => stop.closest(".node")?.getAttribute("data-value") ?? "";

/**
 * Returns the nearest stop in a direction. One at the end of an edge comes before any other.
 * @param {SVGSVGElement} svg
 * @param {SVGGraphicsElement} from
 * @param {[number, number]} direction
 * @returns {SVGGraphicsElement | undefined}
 */
function toward(svg, from, [dx, dy]) {
  const value = valueOf(from);
  const edges = [...svg.querySelectorAll(`.edge[data-from="${value}"], .edge[data-to="${value}"]`)];
  const joined = new Set(edges.flatMap((edge) => [edge.getAttribute("data-from"), edge.getAttribute("data-to")]));
  const here = from.getBBox();
  let best;
  let least = Infinity;
  for (const stop of stopsOf(svg)) {
    const there = stop.getBBox();
    const x = there.x + there.width / 2 - here.x - here.width / 2;
    const y = there.y + there.height / 2 - here.y - here.height / 2;
    const [along, across] = [x * dx + y * dy, Math.abs(x * dy - y * dx)];
    // A Hasse diagram has no edge within a level, and there the side arrows keep to the level.
    const onEdge = joined.has(valueOf(stop)) && (dy !== 0 || svg.querySelector(".edge polygon") !== null);
    const cost = along + 4 * across + (onEdge ? 0 : 1e6);
    if (along > 2 && cost < least) [best, least] = [stop, cost];
  }
  return best;
}

function start() {
  for (const svg of document.querySelectorAll(".idemlab-figure:not(:has([tabindex]))")) {
    const stops = stopsOf(svg);
    const entry = stops.find((stop) => stop.closest('.selected, .current')) ?? stops.find((stop) => stop.closest(".node"));
    for (const stop of stops) {
      stop.tabIndex = stop === entry ? 0 : -1;
      if (stop.matches(".node")) stop.role = "img";
    }
  }
}

document.addEventListener("focusin", ({ target }) => {
  if (!(target instanceof SVGElement) || !target.hasAttribute("tabindex")) return;
  target.ownerSVGElement?.querySelector('[tabindex="0"]')?.setAttribute("tabindex", "-1");
  target.tabIndex = 0;
});

document.addEventListener("keydown", (event) => {
  const { target, key } = event;
  if (!(target instanceof SVGGraphicsElement) || !target.ownerSVGElement || event.altKey || event.ctrlKey || event.metaKey) return;
  const stops = stopsOf(target.ownerSVGElement);
  /** @type {Record<string, number>} */
  const places = { Home: 0, End: -1, PageUp: stops.indexOf(target) - 1, PageDown: (stops.indexOf(target) + 1) % stops.length };
  if (!(key in DIRECTIONS || key in places)) return;
  event.preventDefault();
  const next = key in places ? stops.at(places[key]) : toward(target.ownerSVGElement, target, DIRECTIONS[key]);
  next?.focus();
  // A screen reader names the node that has the focus, so only a dead end needs saying.
  const status = document.getElementById("status");
  if (status) status.textContent = next ? "" : `Nothing lies further ${key.slice("Arrow".length).toLowerCase()}.`;
});

start();
document.addEventListener("idemlab:shown", start);
document.addEventListener("idemlab:previewed", start);
