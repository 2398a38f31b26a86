// Zooms a view's figure by resizing its panels, which the browser then scrolls, and opens it full-page.
// The buttons, Ctrl with the wheel, a pinch, dragging, and the keys + − 0 all work.

const LEAST = 0.2;
const MOST = 12;
const STEP = 1.4;

/** @typedef {{ clientX: number, clientY: number }} Place */

/**
 * How the figure is shown. It outlives a change of options.
 * Its zoom is beside the size at which the page opened, and shifts are how far each panel is panned.
 */
const lens = { zoom: 1, fit: false, full: false, shifts: /** @type {number[]} */ ([]) };

/**
 * @param {number} value
 * @param {number} low
 * @param {number} high
 * @returns {number}
 */
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/**
 * @param {Place} a
 * @param {Place} b
 * @returns {number}
 */
const distance = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

/**
 * Gives a plate's buttons their work, and adds the gestures.
 * @param {HTMLElement} plate
 * @param {HTMLElement} canvas
 * @param {HTMLInputElement} fit
 */
function equip(plate, canvas, fit) {
  const svgs = [...canvas.querySelectorAll(".pan .idemlab-figure")].filter((svg) => svg instanceof SVGSVGElement);
  const full = plate.querySelector('[data-key="zoom full"]');

  function draw() {
    fit.checked = lens.fit;
    plate.classList.toggle("full", lens.full);
    if (full) full.textContent = lens.full ? "Close" : "Full page";
    canvas.classList.remove("zoomed");
    for (const svg of svgs) svg.style.width = "";
    if (lens.zoom === 1) return;
    const widths = svgs.map((svg) => svg.getBoundingClientRect().width);
    canvas.classList.add("zoomed");
    svgs.forEach((svg, i) => (svg.style.width = `${lens.zoom * widths[i]}px`));
  }

  /**
   * Moves a panel under the window by so many pixels.
   * @param {Element | null} within an element of the panel
   * @param {number} x
   * @param {number} y
   */
  function pan(within, x, y) {
    within?.closest(".pan")?.scrollBy(x, 0);
    (lens.full ? canvas : window).scrollBy(0, y);
  }

  /** @returns {Place} the middle of what is in sight of the figure */
  function middle() {
    const { left, right, top, bottom } = canvas.getBoundingClientRect();
    return { clientX: (left + right) / 2, clientY: (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2 };
  }

  /**
   * Magnifies, holding one point of the figure still.
   * @param {number} factor
   * @param {Place} [still]
   */
  function zoom(factor, still = middle()) {
    const svg = svgs.find((each) => each.getBoundingClientRect().bottom > still.clientY) ?? svgs[0];
    const before = svg.getBoundingClientRect();
    lens.zoom = clamp(lens.zoom * factor, LEAST, MOST);
    if (Math.abs(lens.zoom - 1) < 1e-6) lens.zoom = 1;
    draw();
    const after = svg.getBoundingClientRect();
    const grown = after.width / before.width;
    const x = after.left + (still.clientX - before.left) * grown;
    const y = after.top + (still.clientY - before.top) * grown;
    pan(svg, x - still.clientX, y - still.clientY);
  }

  /** @param {boolean} on */
  function setFull(on) {
    lens.full = on;
    draw();
  }

  plate.querySelector('[data-key="zoom in"]')?.addEventListener("click", () => zoom(STEP));
  plate.querySelector('[data-key="zoom out"]')?.addEventListener("click", () => zoom(1 / STEP));
  full?.addEventListener("click", () => setFull(!lens.full));
  fit.addEventListener("change", () => {
    lens.fit = fit.checked;
    lens.zoom = 1;
    draw();
    centre(canvas);
    if (lens.fit) plate.scrollIntoView({ block: "nearest" });
  });
  plate.tabIndex = -1; // so that a click anywhere on it gives it the keys
  draw();
  centre(canvas);
  canvas.querySelectorAll(".pan").forEach((panel, i) => {
    panel.scrollLeft = lens.shifts[i] ?? panel.scrollLeft;
    panel.addEventListener("scroll", () => (lens.shifts[i] = panel.scrollLeft));
  });

  canvas.addEventListener("wheel", (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoom(Math.exp(-clamp(event.deltaY, -40, 40) / 120), event);
  }, { passive: false });

  // One finger scrolls, as anywhere. Two pinch.
  let reach = 0;
  canvas.addEventListener("touchstart", ({ touches: [a, b] }) => (reach = b ? distance(a, b) : 0), { passive: true });
  canvas.addEventListener("touchmove", (event) => {
    const [a, b] = event.touches;
    if (!b) return;
    if (event.cancelable) event.preventDefault();
    const between = { clientX: (a.clientX + b.clientX) / 2, clientY: (a.clientY + b.clientY) / 2 };
    if (reach > 0) zoom(distance(a, b) / reach, between);
    reach = distance(a, b);
  }, { passive: false });

  let dragged = 0;
  canvas.addEventListener("pointerdown", () => (dragged = 0));
  canvas.addEventListener("pointermove", ({ target, buttons, pointerType, movementX, movementY }) => {
    if (buttons !== 1 || pointerType !== "mouse" || !(target instanceof Element) || !target.closest(".pan")) return;
    dragged += Math.hypot(movementX, movementY);
    pan(target, -movementX, -movementY);
  });
  canvas.addEventListener("dragstart", (event) => event.preventDefault());
  canvas.addEventListener("click", (event) => {
    if (dragged > 5 && event.detail > 0) event.preventDefault();
  });

  plate.addEventListener("keydown", (event) => {
    /** @type {Record<string, () => void>} */
    const keys = {
      "+": () => zoom(STEP),
      "=": () => zoom(STEP),
      "-": () => zoom(1 / STEP),
      0: () => zoom(1 / lens.zoom),
    };
    if (lens.full && !plate.querySelector(":popover-open")) keys.Escape = () => setFull(false);
    const typing = event.target instanceof HTMLInputElement && event.target !== fit;
    if (event.ctrlKey || event.metaKey || event.altKey || typing || !(event.key in keys)) return;
    event.preventDefault();
    keys[event.key]();
  });

  // A full-page figure would hide whatever gets the focus behind it.
  plate.closest("main")?.addEventListener("focusout", ({ relatedTarget }) => {
    if (lens.full && relatedTarget instanceof Element && !relatedTarget.closest("#figure, .outcome")) setFull(false);
  });
}

/**
 * Pans each panel that is too wide to its chosen node, or to its idempotent, or else to its middle.
 * A table is read from its left.
 * @param {ParentNode} root
 */
function centre(root) {
  for (const panel of root.querySelectorAll(".pan")) {
    const joined = panel.querySelector(".edge") !== null;
    const mark = panel.querySelector("[autofocus]") ?? (joined ? (panel.querySelector(".idempotent") ?? panel.querySelector(".idemlab-figure")) : null);
    if (!mark) continue;
    const [box, frame] = [mark.getBoundingClientRect(), panel.getBoundingClientRect()];
    panel.scrollLeft += box.left + box.width / 2 - frame.left - frame.width / 2;
  }
}

/** The size of the last figure. A lens is kept only for another of about that size. */
let lastWidth = 0;

function start() {
  const plate = document.getElementById("figure");
  const canvas = plate?.querySelector(".canvas");
  const fit = document.getElementById("fit");
  if (!plate || !(canvas instanceof HTMLElement) || !(fit instanceof HTMLInputElement)) return centre(document);
  const width = Number(canvas.querySelector(".strut")?.getAttribute("width"));
  if (Math.abs(width - lastWidth) > width / 10) Object.assign(lens, { zoom: 1, shifts: [] });
  lastWidth = width;
  equip(plate, canvas, fit);
}

start();
document.addEventListener("idemlab:shown", start);
