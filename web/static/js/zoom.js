// Zooms and pans a view's figure by changing its viewBox, and opens it full-page.
// The buttons, Ctrl with the wheel, a pinch, dragging, and the keys + − 0 all work. The arrows pan unless a node has the focus.

const MOST = 40;

/**
 * What part of the figure shows: its top left corner, in the figure's units, and
 * its magnification. It outlives a change of options, and so does being full-page.
 */
const lens = { x: 0, y: 0, zoom: 1, full: false };

/**
 * @param {number} value
 * @param {number} low
 * @param {number} high
 * @returns {number}
 */
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/**
 * Gives a plate's buttons their work, and adds the gestures.
 * @param {HTMLElement} plate
 * @param {HTMLElement} canvas
 * @param {SVGSVGElement} svg
 */
function equip(plate, canvas, svg) {
  const { width, height } = svg.viewBox.baseVal;

  /**
   * @param {string} name
   * @param {() => void} act
   * @returns {Element}
   */
  function button(name, act) {
    const found = plate.querySelector(`[data-key="zoom ${name}"]`) ?? document.createElement("button");
    found.addEventListener("click", act);
    return found;
  }

  function draw() {
    lens.x = clamp(lens.x, 0, width - width / lens.zoom);
    lens.y = clamp(lens.y, 0, height - height / lens.zoom);
    svg.setAttribute("viewBox", `${lens.x} ${lens.y} ${width / lens.zoom} ${height / lens.zoom}`);
    canvas.classList.toggle("zoomed", lens.zoom > 1);
    plate.classList.toggle("full", lens.full);
    full.textContent = lens.full ? "Close" : "Full page";
  }

  const centre = () => ({ x: lens.x + width / lens.zoom / 2, y: lens.y + height / lens.zoom / 2 });

  /**
   * Magnifies, holding one point of the figure still.
   * @param {number} factor
   * @param {{ x: number, y: number }} [still]
   */
  function zoom(factor, still = centre()) {
    const next = clamp(lens.zoom * factor, 1, MOST);
    lens.x = still.x + ((lens.x - still.x) * lens.zoom) / next;
    lens.y = still.y + ((lens.y - still.y) * lens.zoom) / next;
    lens.zoom = next;
    draw();
  }

  /**
   * Moves by a distance in the figure's units.
   * @param {number} x
   * @param {number} y
   */
  function pan(x, y) {
    lens.x += x;
    lens.y += y;
    draw();
  }

  /**
   * Returns the point of the figure under the pointer.
   * @param {{ clientX: number, clientY: number }} pointer
   * @returns {{ x: number, y: number }}
   */
  function under({ clientX, clientY }) {
    return new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());
  }

  /** @param {boolean} on */
  function setFull(on) {
    lens.full = on;
    draw();
  }

  button("in", () => zoom(1.6));
  button("out", () => zoom(1 / 1.6));
  button("reset", () => zoom(0));
  const full = button("full", () => setFull(!lens.full));
  plate.tabIndex = -1; // so that a click anywhere on it gives it the keys
  draw();

  canvas.addEventListener("wheel", (event) => {
    if (!event.ctrlKey && !event.metaKey && !lens.full) return;
    event.preventDefault();
    zoom(Math.exp(-clamp(event.deltaY, -40, 40) / 120), under(event));
  }, { passive: false });

  /** @type {Map<number, PointerEvent>} where each finger last was */
  const held = new Map();
  let dragged = 0;
  canvas.addEventListener("pointerdown", (event) => {
    if (event.isPrimary) held.clear();
    held.set(event.pointerId, event);
    dragged = 0;
  });
  canvas.addEventListener("pointermove", (event) => {
    const last = held.get(event.pointerId);
    if (!last || !event.buttons) return;
    const other = [...held.values()].find(({ pointerId }) => pointerId !== event.pointerId);
    held.set(event.pointerId, event);
    dragged += Math.hypot(event.clientX - last.clientX, event.clientY - last.clientY);
    const reach = (/** @type {PointerEvent} */ a, /** @type {PointerEvent} */ b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) || 1;
    if (other) zoom(reach(event, other) / reach(last, other), under(other));
    else pan(under(last).x - under(event).x, under(last).y - under(event).y);
  });
  canvas.addEventListener("pointerup", (event) => held.delete(event.pointerId));
  canvas.addEventListener("dragstart", (event) => event.preventDefault());
  canvas.addEventListener("click", (event) => {
    if (lens.zoom > 1 && dragged > 5 && event.detail > 0) event.preventDefault();
  });

  /** @param {Element} shape */
  function centreOn(shape) {
    const box = shape.getBoundingClientRect();
    const { x, y } = under({ clientX: box.x + box.width / 2, clientY: box.y + box.height / 2 });
    pan(x - centre().x, y - centre().y);
  }

  // A node that gets the focus comes into sight. So does a marked one, which if it was looked for is also made large enough to read.
  canvas.addEventListener("focusin", ({ target }) => {
    if (target instanceof SVGGraphicsElement && target.matches(":focus-visible")) centreOn(target);
  });
  const current = svg.querySelector(".node.current");
  if (current && plate.querySelector(".found")) zoom(Math.max(1, 20 / current.getBoundingClientRect().height));
  if (current) centreOn(current);

  plate.addEventListener("keydown", (event) => {
    const step = (0.15 * Math.min(width, height)) / lens.zoom;
    /** @type {Record<string, () => void>} */
    const keys = { "+": () => zoom(1.6), "=": () => zoom(1.6), "-": () => zoom(1 / 1.6), 0: () => zoom(0), Escape: () => setFull(false) };
    if (lens.zoom > 1 && !(event.target instanceof SVGElement)) {
      Object.assign(keys, { ArrowLeft: () => pan(-step, 0), ArrowRight: () => pan(step, 0), ArrowUp: () => pan(0, -step), ArrowDown: () => pan(0, step) });
    }
    if (event.ctrlKey || event.metaKey || event.altKey || event.target instanceof HTMLInputElement || !(event.key in keys)) return;
    event.preventDefault();
    keys[event.key]();
  });

  // A full-page figure would hide whatever gets the focus behind it, or a link leads to.
  plate.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest('a[href^="#"]')) setFull(false);
  });
  plate.addEventListener("focusout", ({ relatedTarget }) => {
    if (relatedTarget instanceof Node && !plate.contains(relatedTarget)) setFull(false);
  });
}

/** The size of the last figure. A lens is kept only for another of about that size. */
let lastWidth = 0;

function start() {
  const plate = document.getElementById("figure");
  const svg = plate?.querySelector("svg");
  if (!plate || !svg?.parentElement) return;
  const { width } = svg.viewBox.baseVal;
  if (Math.abs(width - lastWidth) > width / 10) lens.zoom = 1;
  lastWidth = width;
  equip(plate, svg.parentElement, svg);
}

start();
document.addEventListener("idemlab:shown", start);
