// Zooms and pans a view's figure by changing its viewBox, and opens it full-page.
// The buttons, Ctrl with the wheel, a pinch, dragging, and the keys + − 0 and the arrows all work.

const MOST = 40;

/**
 * What part of the figure shows: its centre, as fractions of the whole, and its
 * magnification. It outlives a change of options, and so does being full-page.
 */
const lens = { x: 0.5, y: 0.5, zoom: 1, full: false };

/**
 * @param {number} value
 * @param {number} low
 * @param {number} high
 * @returns {number}
 */
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/**
 * Adds the buttons and gestures to a plate.
 * @param {HTMLElement} plate
 * @param {SVGSVGElement} svg
 */
function equip(plate, svg) {
  const { width, height } = svg.viewBox.baseVal;
  const bar = Object.assign(document.createElement("div"), { className: "zoom" });

  /**
   * @param {string} text
   * @param {string} label
   * @param {() => void} act
   * @returns {HTMLButtonElement}
   */
  const button = (text, label, act) =>
    bar.appendChild(Object.assign(document.createElement("button"), { type: "button", textContent: text, ariaLabel: label, title: label, onclick: act }));

  function draw() {
    const half = 0.5 / lens.zoom;
    lens.x = clamp(lens.x, half, 1 - half);
    lens.y = clamp(lens.y, half, 1 - half);
    svg.setAttribute("viewBox", `${(lens.x - half) * width} ${(lens.y - half) * height} ${width / lens.zoom} ${height / lens.zoom}`);
    svg.classList.toggle("zoomed", lens.zoom > 1);
    plate.classList.toggle("full", lens.full);
    full.ariaPressed = String(lens.full);
  }

  /**
   * Magnifies, holding one point of the figure still.
   * @param {number} factor
   * @param {{ x: number, y: number }} [still]
   */
  function zoom(factor, still = { ...lens }) {
    const next = clamp(lens.zoom * factor, 1, MOST);
    lens.x = still.x + ((lens.x - still.x) * lens.zoom) / next;
    lens.y = still.y + ((lens.y - still.y) * lens.zoom) / next;
    lens.zoom = next;
    draw();
  }

  /**
   * Moves by fractions of the whole figure.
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
   * @param {MouseEvent} event
   * @returns {{ x: number, y: number }}
   */
  function under({ clientX, clientY }) {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());
    return { x: x / width, y: y / height };
  }

  /** @param {boolean} on */
  function setFull(on) {
    lens.full = on;
    draw();
  }

  button("+", "Zoom in", () => zoom(1.6));
  button("−", "Zoom out", () => zoom(1 / 1.6));
  const full = button("Full page", "Full page", () => setFull(!lens.full));
  plate.prepend(bar);
  draw();

  svg.addEventListener("wheel", (event) => {
    if (!event.ctrlKey && !event.metaKey && !lens.full) return;
    event.preventDefault();
    zoom(Math.exp(-clamp(event.deltaY, -40, 40) / 120), under(event));
  }, { passive: false });

  /** @type {Map<number, PointerEvent>} where each finger last was */
  const held = new Map();
  let dragged = 0;
  svg.addEventListener("pointerdown", (event) => {
    if (event.isPrimary) held.clear();
    held.set(event.pointerId, event);
    dragged = 0;
  });
  svg.addEventListener("pointermove", (event) => {
    const last = held.get(event.pointerId);
    if (!last || !event.buttons) return;
    const other = [...held.values()].find(({ pointerId }) => pointerId !== event.pointerId);
    held.set(event.pointerId, event);
    dragged += Math.hypot(event.clientX - last.clientX, event.clientY - last.clientY);
    const reach = (/** @type {PointerEvent} */ a, /** @type {PointerEvent} */ b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) || 1;
    if (other) zoom(reach(event, other) / reach(last, other), under(other));
    else pan(under(last).x - under(event).x, under(last).y - under(event).y);
  });
  svg.addEventListener("pointerup", (event) => held.delete(event.pointerId));
  svg.addEventListener("dragstart", (event) => event.preventDefault());
  svg.addEventListener("click", (event) => {
    if (lens.zoom > 1 && dragged > 5 && event.detail > 0) event.preventDefault();
  });

  // Tabbing to a node brings it into sight.
  svg.addEventListener("focusin", ({ target }) => {
    if (!(target instanceof SVGGraphicsElement) || !target.matches(":focus-visible")) return;
    const box = target.getBBox();
    pan((box.x + box.width / 2) / width - lens.x, (box.y + box.height / 2) / height - lens.y);
  });

  plate.addEventListener("keydown", (event) => {
    const step = 0.15 / lens.zoom;
    /** @type {Record<string, () => void>} */
    const keys = { "+": () => zoom(1.6), "=": () => zoom(1.6), "-": () => zoom(1 / 1.6), 0: () => zoom(0), Escape: () => setFull(false) };
    if (lens.zoom > 1) {
      Object.assign(keys, { ArrowLeft: () => pan(-step, 0), ArrowRight: () => pan(step, 0), ArrowUp: () => pan(0, -step), ArrowDown: () => pan(0, step) });
    }
    if (event.ctrlKey || event.metaKey || event.altKey || !(event.key in keys)) return;
    event.preventDefault();
    keys[event.key]();
  });

  // A full-page figure would hide whatever gets the focus behind it.
  plate.addEventListener("focusout", ({ relatedTarget }) => {
    if (relatedTarget instanceof Node && !plate.contains(relatedTarget)) setFull(false);
  });
}

/** The size of the last figure. A lens is kept only for another of about that size. */
let lastWidth = 0;

function start() {
  const plate = document.getElementById("figure");
  const svg = plate?.querySelector("svg");
  if (!plate || !svg) return;
  const { width } = svg.viewBox.baseVal;
  if (Math.abs(width - lastWidth) > width / 10) lens.zoom = 1;
  lastWidth = width;
  equip(plate, svg);
}

start();
document.addEventListener("idemlab:shown", start);
