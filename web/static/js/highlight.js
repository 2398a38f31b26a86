// Pointing at a node, or focusing it, lights its row in the table and its
// neighbours. In a power graph it traces the element's orbit.

/** @typedef {{ values: Set<string>, joins: (from: string, to: string) => boolean }} Lighting */

/**
 * The powers a, a², … of an element, up to more than any figure shows.
 * @param {string} value
 * @param {string} modulus
 * @returns {Lighting}
 */
function orbit(value, modulus) {
  const a = BigInt(value);
  const m = BigInt(modulus);
  /** @type {Map<string, string>} */
  const next = new Map();
  for (let power = a; !next.has(String(power)) && next.size < 4096; power = (power * a) % m) {
    next.set(String(power), String((power * a) % m));
  }
  return { values: new Set(next.keys()), joins: (from, to) => next.get(from) === to };
}

/**
 * A node with those that an edge joins to it.
 * @param {string} value
 * @param {SVGElement[]} edges
 * @returns {Lighting}
 */
function neighbourhood(value, edges) {
  const joins = (/** @type {string} */ from, /** @type {string} */ to) => from === value || to === value;
  const ends = edges.map(({ dataset: { from = "", to = "" } }) => (joins(from, to) ? [from, to] : []));
  return { values: new Set([value, ...ends.flat()]), joins };
}

/**
 * A box of a folded graph with those that its arrows reach, where its elements' powers lie.
 * @param {string} box
 * @param {SVGElement[]} edges
 * @returns {Lighting}
 */
function reach(box, edges) {
  const values = new Set([box]);
  for (const reached of values) {
    for (const { dataset: { from, to = "" } } of edges) if (from === reached) values.add(to);
  }
  return { values, joins: (from) => values.has(from) };
}

/**
 * @param {ParentNode} root
 * @param {string} selector
 * @returns {SVGElement[]}
 */
function shapes(root, selector) {
  return [...root.querySelectorAll(selector)].filter((shape) => shape instanceof SVGElement);
}

/**
 * Lights a node and what goes with it.
 * @param {SVGElement} node
 */
function light(node) {
  const { value, set, box } = node.dataset;
  const plate = node.closest(".plate");
  const canvas = node.closest(".canvas");
  if (!value || !canvas || !(plate instanceof HTMLElement)) return;

  const { kind = "", modulus } = plate.dataset;
  const edges = shapes(canvas, ".edge[data-from]");
  const traces = modulus && ["graph", "component"].includes(kind) && !node.classList.contains("summary");
  const nodes = traces ? orbit(value, modulus) : neighbourhood(value, edges);
  const boxes = traces && box ? reach(box, edges) : null;
  const { joins } = boxes ?? nodes;
  canvas.classList.toggle("tracing", Boolean(traces));
  for (const other of shapes(canvas, ".node")) other.classList.toggle("lit", nodes.values.has(other.dataset.value ?? ""));
  for (const other of shapes(canvas, ".box")) other.classList.toggle("lit", boxes?.values.has(other.dataset.box ?? "") ?? false);
  for (const edge of edges) {
    const { from = "", to = "" } = edge.dataset;
    edge.classList.toggle("lit", joins(from, to) || (edge.classList.contains("both") && joins(to, from)));
  }
  document.querySelector(`tr[data-value="${value}"], tr[data-set="${set}"]`)?.classList.add("lit");
}

/**
 * Returns the node that an element is part of, or that its row stands for.
 * @param {Element} element
 * @returns {Element | null}
 */
function nodeOf(element) {
  const { value, set } = element.closest("tr")?.dataset ?? {};
  if (value) return document.querySelector(`.node[data-value="${value}"]`);
  if (set) return document.querySelector(`.node[data-set="${set}"]`);
  return element.closest(".node");
}

/** @param {Event} event */
function follow({ target, type }) {
  if (!(target instanceof Element)) return;
  for (const element of document.querySelectorAll(".lit, .tracing")) element.classList.remove("lit", "tracing");
  // A click focuses too, and should leave the view's own marks to be seen.
  const node = type === "focusin" && !target.matches(":focus-visible:not([autofocus])") ? null : nodeOf(target);
  if (node instanceof SVGElement && !node.matches('.selected, .current, [data-step="1"]')) light(node);
}

document.addEventListener("pointerover", follow);
document.addEventListener("focusin", follow);
