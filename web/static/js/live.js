// Makes figures answer a click, from their own data attributes and with no server. It marks the
// nodes that the server marks for `select` and `orbit`. It also fits a figure to its frame, and presents it.

/** What a click replaces: the marks that it makes, and then those that only the server makes. */
const MARKS = new Set([
  "selected", "complement", "cover", "up-set", "down-set", "orbit", "dim", "current", "named",
  "second", "meet", "join", "lhs", "rhs", "term", "dropped", "home",
]);

/**
 * An element's powers, or on a map its images, up to the first that repeats or as many as are listed.
 * @typedef {{ powers: string[], tail: number | null, step: number }} Orbit
 */

/** @type {WeakMap<Element, Orbit>} the orbit that is marked on each canvas */
const orbits = new WeakMap();

/** @type {WeakMap<Element, () => void>} what puts each canvas back as it was drawn */
const undoers = new WeakMap();

/**
 * @param {ParentNode} root
 * @param {string} selector
 * @returns {SVGElement[]}
 */
const all = (root, selector) => [...root.querySelectorAll(selector)].filter((shape) => shape instanceof SVGElement);

/**
 * @param {string} digits
 * @returns {string}
 */
const short = (digits) => (digits.length > 21 ? `${digits.slice(0, 9)}…${digits.slice(-9)}` : digits);

/**
 * @param {string} base
 * @param {number} exponent
 * @returns {string}
 */
const raised = (base, exponent) => short(base) + [...String(exponent)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]).join("");

/**
 * @param {Element} parent
 * @param {string} name
 * @param {Record<string, string | number>} attributes
 * @returns {Element}
 */
function addShape(parent, name, attributes) {
  const shape = document.createElementNS(parent.namespaceURI, name);
  for (const [key, value] of Object.entries(attributes)) shape.setAttribute(key, String(value));
  return parent.appendChild(shape);
}

/**
 * Reads a node's outline from its attributes, which needs no layout.
 * @param {Element} node
 * @returns {{ left: number, top: number, width: number, height: number, round: boolean }}
 */
function outlineOf(node) {
  const shape = node.querySelector("rect, ellipse");
  const get = (/** @type {string} */ name) => Number(shape?.getAttribute(name));
  if (shape?.localName === "rect") return { left: get("x"), top: get("y"), width: get("width"), height: get("height"), round: false };
  return { left: get("cx") - get("rx"), top: get("cy") - get("ry"), width: 2 * get("rx"), height: 2 * get("ry"), round: true };
}

/**
 * Writes the line under a figure, and shows the buttons that now apply.
 * @param {Element} canvas
 * @param {string} text
 */
function say(canvas, text) {
  const line = canvas.querySelector(".said [role=status]");
  if (line) line.textContent = text;
  for (const button of canvas.querySelectorAll("[data-act=back], [data-act=next]")) button.toggleAttribute("hidden", !orbits.has(canvas));
  canvas.querySelector("[data-act=clear]")?.toggleAttribute("hidden", !undoers.has(canvas));
}

/**
 * Gives a shape just the marks that are true. It writes only what changes, since the browser restyles all that is written.
 * @param {Element} shape
 * @param {Record<string, boolean>} marks
 */
function mark(shape, marks) {
  const had = shape.getAttribute("class")?.split(" ") ?? [];
  for (const name of had) if (MARKS.has(name) && !marks[name]) shape.classList.remove(name);
  for (const name in marks) if (marks[name] && !had.includes(name)) shape.classList.add(name);
}

/**
 * Readies a figure for new marks, having first noted how it was drawn.
 * @param {HTMLElement} canvas
 */
function prepare(canvas) {
  if (!undoers.has(canvas)) {
    const shapes = all(canvas, ".panels :is(.node, .edge, .box)");
    const drawn = shapes.map((shape) => ({ shape, classes: shape.classList.value, step: shape.dataset.step }));
    const line = [...(canvas.querySelector(".said [role=status]")?.childNodes ?? [])];
    undoers.set(canvas, () => {
      prepare(canvas);
      for (const { shape, classes, step } of drawn) {
        shape.classList.value = classes;
        if (step) shape.dataset.step = step;
      }
      canvas.classList.remove("marked");
      undoers.delete(canvas);
      say(canvas, "");
      canvas.querySelector(".said [role=status]")?.replaceChildren(...line);
      adoptOrbit(canvas);
    });
  }
  for (const added of canvas.querySelectorAll(".steps-drawn, .ring")) added.remove();
  for (const numbered of all(canvas, "[data-step]")) delete numbered.dataset.step;
  orbits.delete(canvas);
  canvas.classList.add("marked");
}

/**
 * @param {string | undefined} text an index set, such as 1,3 or none
 * @returns {bigint} a bit for each index
 */
const bitsOf = (text = "none") => (text === "none" ? 0n : text.split(",").reduce((bits, i) => bits | (1n << BigInt(i)), 0n));

/**
 * @param {SVGElement[]} nodes
 * @returns {string} their values for a sentence, or their number if they are many
 */
function listOf(nodes) {
  if (nodes.length > 4) return `${nodes.length} idempotents`;
  const values = nodes.map((node) => short(node.dataset.value ?? ""));
  return values.length > 1 ? `${values.slice(0, -1).join(", ")} and ${values.at(-1)}` : (values[0] ?? "nothing");
}

/**
 * Marks an idempotent, its complement, and what lies above and below it.
 * @param {HTMLElement} canvas
 * @param {SVGElement} chosen
 */
function select(canvas, chosen) {
  prepare(canvas);
  const nodes = all(canvas, ".node[data-set]");
  const sets = nodes.map((node) => bitsOf(node.dataset.set));
  const set = bitsOf(chosen.dataset.set);
  const complement = (sets.reduce((a, b) => a | b) & ~set) | sets.reduce((a, b) => a & b);
  const [smaller, larger] = canvas.dataset.order === "ring" ? ["up-set", "down-set"] : ["down-set", "up-set"];
  /** @type {Map<string | undefined, Record<string, boolean>>} on which sides of the choice each end of an edge lies */
  const ends = new Map();
  nodes.forEach((node, i) => {
    const difference = sets[i] ^ set;
    const sides = { [smaller]: (sets[i] & ~set) === 0n, [larger]: (set & ~sets[i]) === 0n };
    const cover = difference !== 0n && (difference & (difference - 1n)) === 0n;
    mark(node, { ...sides, cover, complement: sets[i] === complement, selected: node === chosen });
    ends.set(node.dataset.value, sides);
  });

  // An edge is marked if both its ends are. A box counts as marked if a node in it is.
  for (const { dataset: { bottom, top } } of all(canvas, ".box")) {
    ends.set(`box ${bottom}`, { [smaller]: (bitsOf(bottom) & ~set) === 0n, [larger]: (set & ~bitsOf(top)) === 0n });
  }
  for (const edge of all(canvas, ".edge")) {
    const names = edge.dataset.boxes?.split(" ").map((bottom) => `box ${bottom}`) ?? [edge.dataset.from, edge.dataset.to];
    const both = (/** @type {string} */ side) => names.every((name) => ends.get(name)?.[side]);
    mark(edge, { [smaller]: both(smaller), [larger]: both(larger) });
  }

  const other = nodes[sets.indexOf(complement)];
  const { left, top, width, height } = outlineOf(other);
  const shape = other.querySelector("rect");
  const ring = { class: "ring", x: left + 2.8, y: top + 2.8, width: width - 5.6, height: height - 5.6, rx: 3 };
  shape?.after(addShape(other, "rect", ring));

  const d = chosen.dataset.value ?? "";
  const [above, below] = ["up-set", "down-set"].map((side) => listOf(all(canvas, `.node.${side}:not(.selected)`)));
  const where = ends.has("0") && ends.has("1") ? "" : " in this interval";
  say(canvas, `${raised(d, 2)} ≡ ${short(d)} (mod ${short(canvas.dataset.modulus ?? "")}). ` +
    `Its complement${where} is ${short(other.dataset.value ?? "")}. Above it: ${above}. Below it: ${below}.`);
}

/**
 * @param {HTMLElement} canvas
 * @param {string} value
 * @returns {Orbit}
 */
function orbitOf(canvas, value) {
  const [a, m] = [BigInt(value), BigInt(canvas.dataset.modulus ?? 1)];
  const images = new Map(all(canvas, "[data-image]").map(({ dataset }) => [dataset.value, dataset.image]));
  const after = (/** @type {string} */ x) => images.get(x) ?? String((BigInt(x) * a) % m);
  const seen = new Set([value]);
  let next = after(value);
  for (; !seen.has(next) && seen.size < Number(canvas.dataset.listed); next = after(next)) seen.add(next);
  const powers = [...seen];
  return { powers, tail: seen.has(next) ? powers.indexOf(next) : null, step: 0 };
}

/**
 * Numbers an element's powers, and dims the rest.
 * @param {HTMLElement} canvas
 * @param {SVGElement} chosen
 */
function trace(canvas, chosen) {
  prepare(canvas);
  const orbit = orbitOf(canvas, chosen.dataset.value ?? "");
  const { powers, tail } = orbit;
  const panel = chosen.ownerSVGElement ?? chosen;
  // The boxes of a component that is too large to list hold only examples, and just the chosen one is numbered.
  const size = all(panel, ".box").reduce((sum, box) => sum + Number(box.dataset.count), 0);
  const numbered = size > Number(canvas.dataset.listed) ? powers.slice(0, 1) : powers;
  const steps = new Map(numbered.map((value, k) => [value, k + 1]));
  const badges = addShape(panel, "g", { class: "steps-drawn", "aria-hidden": "true" });
  for (const node of all(canvas, ".node")) {
    const step = steps.get(node.getAttribute("data-value") ?? "");
    mark(node, { orbit: Boolean(step), dim: !step });
    if (!step) continue;
    node.dataset.step = String(step);
    const { left, top, width, round } = outlineOf(node);
    const wide = 4 + 4.8 * String(step).length;
    const [x, y] = [left + width - wide + (round ? 1 : 2), top - (round ? 2 : 5)];
    addShape(badges, "rect", { x, y, width: wide, height: 9, rx: 4 });
    addShape(badges, "text", { x: x + wide / 2, y: y + 7.5 }).textContent = String(step);
  }

  // In a folded graph, the powers lie in the element's box and in those that its arrows reach.
  const edges = all(canvas, ".edge").map((edge) => ({ edge, from: edge.dataset.from ?? "", to: edge.dataset.to ?? "" }));
  const reached = new Set(chosen.dataset.box ? [chosen.dataset.box] : []);
  for (const box of reached) {
    for (const { from, to } of edges) if (from === box) reached.add(to);
  }
  for (const box of all(canvas, ".box")) {
    const on = reached.has(box.dataset.box ?? "");
    mark(box, { orbit: on, dim: !on });
  }
  const follows = (/** @type {string} */ from, /** @type {string} */ to) => steps.has(from) && (powers[steps.get(from) ?? 0] ?? powers[tail ?? -1]) === to;
  for (const { edge, from, to } of edges) {
    const on = reached.size > 0 ? reached.has(from) : follows(from, to) || (edge.classList.contains("both") && follows(to, from));
    mark(edge, { orbit: on, dim: !on });
  }

  orbits.set(canvas, orbit);
  const shown = powers.slice(0, 8).map(short);
  if (tail !== null && powers.length <= 8) shown.push(short(powers[tail]));
  const shape = tail === null ? "" : ` Tail length ${tail}, period ${powers.length - tail}.`;
  const name = canvas.dataset.live === "map" ? "orbit" : "powers";
  say(canvas, `The ${name} of ${shown[0]} modulo ${short(canvas.dataset.modulus ?? "")}: ${shown.join(" → ")} → …${shape}`);
}

/**
 * Lets a figure that was drawn with an orbit be stepped along at once. The site's own figure has links for that.
 * @param {HTMLElement} canvas
 */
function adoptOrbit(canvas) {
  const first = all(canvas, '[data-step="1"]')[0];
  if (!first || !canvas.dataset.live || canvas.closest("#figure")) return;
  const step = Number(all(canvas, ".node.current")[0]?.dataset.step ?? 0);
  orbits.set(canvas, { ...orbitOf(canvas, first.dataset.value ?? ""), step });
  for (const button of canvas.querySelectorAll("[data-act=back], [data-act=next]")) button.removeAttribute("hidden");
}

/**
 * Moves along the marked orbit, round and round its cycle.
 * @param {HTMLElement} canvas
 * @param {number} by
 */
function stepAlong(canvas, by) {
  const orbit = orbits.get(canvas);
  if (!orbit) return;
  const { powers, tail } = orbit;
  const k = Math.max(1, Math.min((orbit.step || 1) + by, tail === null ? powers.length : Infinity));
  const index = tail === null || k <= powers.length ? k - 1 : tail + ((k - 1 - tail) % (powers.length - tail));
  // What the server drew does not follow its classes, so its orbit is marked anew.
  if (!undoers.has(canvas)) trace(canvas, all(canvas, '[data-step="1"]')[0]);
  orbits.set(canvas, { powers, tail, step: k });
  canvas.querySelector(".panels .current")?.classList.remove("current");
  canvas.querySelector(`.node[data-value="${powers[index]}"]`)?.classList.add("current");
  if (canvas.dataset.live === "map") {
    return say(canvas, `Step ${k} from ${powers[0]} is ${powers[index]}${index + 1 < k ? `, as step ${index + 1} was` : ""}.`);
  }
  const again = index + 1 < k ? `, as ${raised(powers[0], index + 1)} was` : "";
  say(canvas, `${raised(powers[0], k)} ≡ ${short(powers[index])} (mod ${short(canvas.dataset.modulus ?? "")})${again}.`);
}

/**
 * @param {HTMLElement} canvas
 * @param {SVGElement} node
 */
function choose(canvas, node) {
  if (canvas.dataset.live === "select") return select(canvas, node);
  if (canvas.dataset.live === "orbit" || canvas.dataset.live === "map") return trace(canvas, node);
  canvas.querySelector(".named")?.classList.remove("named");
  node.classList.add("named");
  const title = node.querySelector("title")?.textContent ?? "";
  say(canvas, title.split(". ")[0].replace(/\d{22,}/g, short));
}

/**
 * Sizes a fitted or presented figure's panels to the largest scale at which their rows have room.
 * @param {Element} figure
 */
function fit(figure) {
  const room = figure.querySelector(".panels");
  if (!room) return;
  const svgs = all(room, ".idemlab-figure").filter((svg) => svg instanceof SVGSVGElement);
  for (const svg of svgs) svg.style.width = "";
  if (!figure.matches(".fitted, .presenting")) return;
  const [gapY, gapX] = [8, 16];
  const panels = svgs.map((svg) => {
    const caption = svg.closest(".panel")?.querySelector("p");
    const words = document.createRange();
    if (caption) words.selectNodeContents(caption);
    const { width, height } = words.getBoundingClientRect();
    return { box: svg.viewBox.baseVal, least: Math.ceil(width), under: caption ? Math.max(height, caption.offsetHeight) : 0 };
  });
  const [roomX, roomY] = [room.getBoundingClientRect().width - 1, room.getBoundingClientRect().height - 2];
  const fits = (/** @type {number} */ scale) => {
    let [x, y, row] = [0, 0, 0];
    for (const { box, least, under } of panels) {
      const width = Math.max(scale * box.width, least);
      if (scale * box.width > roomX) return false;
      if (x + width > roomX) [x, y, row] = [0, y + row + gapY, 0];
      x += width + gapX;
      row = Math.max(row, scale * box.height + under);
    }
    return y + row <= roomY;
  };
  let scale = figure.matches(".presenting") ? 6 : 1.6;
  while (scale > 0.05 && !fits(scale)) scale *= 0.98;
  svgs.forEach((svg, i) => (svg.style.width = `${scale * panels[i].box.width}px`));
}

// The panels' room changes with the window, and when the line under them grows.
const rooms = new ResizeObserver((entries) => {
  for (const { target } of entries) fit(target.closest("figure") ?? target);
});

/** @param {Element} figure */
function keepFitted(figure) {
  fit(figure);
  for (const room of figure.querySelectorAll(".panels")) rooms.observe(room, { box: "border-box" });
}

/**
 * Gives the screen to a figure, or with null gives it back.
 * @param {Element | null} figure
 */
function present(figure) {
  const before = document.querySelector(".presenting");
  before?.classList.remove("presenting");
  document.querySelector(".remote")?.remove();
  if (before) fit(before);
  const own = canvasOf(before?.closest("#figure") ?? null);
  if (own) undoers.get(own)?.(); // or the page's words would be about another choice
  if (!figure) {
    if (document.fullscreenElement) void document.exitFullscreen();
    before?.scrollIntoView({ block: "nearest" });
    return [...(before?.querySelectorAll("button") ?? [])].find((button) => button.dataset.act === "present")?.focus();
  }
  figure.classList.add("presenting");
  const remote = figure.appendChild(Object.assign(document.createElement("div"), { className: "remote" }));
  const acts = [["previous", "‹", "The figure before"], ["following", "›", "The next figure"], ["leave", "×", "Stop presenting"]];
  for (const [act, sign, ariaLabel] of liveFigures().length > 1 ? acts : acts.slice(-1)) {
    const button = remote.appendChild(Object.assign(document.createElement("button"), { textContent: sign, ariaLabel }));
    button.dataset.act = act;
  }
  keepFitted(figure);
  figure.setAttribute("tabindex", "-1");
  if (figure instanceof HTMLElement) figure.focus();
  // A frame may not be allowed the whole screen, and then the figure fills the frame.
  if (document.fullscreenEnabled && !document.fullscreenElement) document.documentElement.requestFullscreen().catch(() => {});
}

const liveFigures = () => [...document.querySelectorAll("figure:has(.canvas[data-live])")];

/** @param {number} by */
function turn(by) {
  const figures = liveFigures();
  const next = figures[figures.findIndex((figure) => figure.matches(".presenting")) + by];
  if (next) present(next);
}

/**
 * @param {EventTarget | null} target
 * @returns {HTMLElement | null} the live canvas of the figure that it is in
 */
function canvasOf(target) {
  const canvas = target instanceof Element ? target.closest("figure")?.querySelector(".canvas[data-live]") : null;
  return canvas instanceof HTMLElement ? canvas : null;
}

document.addEventListener("click", (event) => {
  const { target } = event;
  if (!(target instanceof Element) || event.defaultPrevented) return;
  const canvas = canvasOf(target);
  const act = target.closest("[data-act]")?.getAttribute("data-act");
  if (act === "present") return present(target.closest("figure") ?? liveFigures()[0] ?? null);
  if (!canvas) return;
  if (act === "leave") present(null);
  if (act === "previous" || act === "following") turn(act === "previous" ? -1 : 1);
  if (act === "back" || act === "next") stepAlong(canvas, act === "back" ? -1 : 1);
  if (act === "clear") {
    undoers.get(canvas)?.();
    all(canvas, '[tabindex="0"]')[0]?.focus({ preventScroll: true }); // the button has gone
  }

  // A box of a folded graph stands for the generator that names it.
  const box = target.closest(".box")?.getAttribute("data-box");
  const node = box ? canvas.querySelector(`.node[data-value="${box}"]`) : target.closest(".node");
  const link = target.closest(".panels a");
  if (link && canvas.closest(".presenting")) {
    event.preventDefault();
  } else if (link) {
    // On the site, a link brings the words that go with a choice. Its marks need not wait for them.
    const staysHere = new URL(link.getAttribute("href") ?? "", location.href).pathname === location.pathname;
    const plain = !event.shiftKey && !event.ctrlKey && !event.metaKey && !event.altKey;
    if (!staysHere || !plain || canvas.dataset.live === "name") return;
  }
  if (!(node instanceof SVGElement)) return;
  choose(canvas, node);
  if (box && !link) node.focus({ preventScroll: true });
});

// This hears a key before keys.js does, which moves the focus with the same arrows.
document.addEventListener("keydown", (event) => {
  const { target, key } = event;
  const presented = document.querySelector(".presenting");
  const canvas = canvasOf(presented ?? target);
  if (!canvas || !(target instanceof Element) || event.altKey || event.ctrlKey || event.metaKey) return;
  if (!presented && (!canvas.contains(target) || canvas.closest("#figure"))) return;
  const by = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[key];
  const onNode = target instanceof SVGElement && target.matches(".node");
  // Escape cannot take away an orbit that was drawn, so there the upright arrows go on moving the focus.
  const steps = orbits.has(canvas) && (undoers.has(canvas) || !onNode || key === "ArrowLeft" || key === "ArrowRight");
  if (by && steps) stepAlong(canvas, by);
  else if (onNode && (key === "Enter" || key === " ")) choose(canvas, target);
  else if (presented && (key === "PageUp" || key === "PageDown")) turn(key === "PageUp" ? -1 : 1);
  else if (presented && by && !(target instanceof SVGElement)) turn(by);
  else if (presented && key === "Escape") present(null);
  else if (key === "Escape" && undoers.has(canvas)) undoers.get(canvas)?.();
  else return;
  event.preventDefault();
  event.stopPropagation();
}, { capture: true });

document.addEventListener("fullscreenchange", () => {
  if (!document.fullscreenElement && document.querySelector(".presenting")) present(null);
});

for (const canvas of document.querySelectorAll(".canvas[data-live]")) if (canvas instanceof HTMLElement) adoptOrbit(canvas);
if (self !== top) document.querySelector(".alone figure")?.classList.add("fitted");
for (const figure of document.querySelectorAll(".fitted")) keepFitted(figure);
