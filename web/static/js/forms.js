// Buttons that copy, print, or show that their form is at work, and the keys that step the modulus.

/**
 * Tells a screen reader what just happened.
 * @param {string} text
 */
function announce(text) {
  const status = document.getElementById("status");
  if (status) status.textContent = text;
}

/**
 * Copies the text of a field or a snippet.
 * @param {HTMLElement} source
 * @returns {Promise<boolean>} whether it reached the clipboard
 */
async function copy(source) {
  try {
    await navigator.clipboard.writeText(source instanceof HTMLInputElement ? source.value : source.textContent);
    return true;
  } catch {
    // Pages over plain HTTP have no clipboard API, but may copy a selection.
    if (source instanceof HTMLInputElement) source.select();
    else getSelection()?.selectAllChildren(source);
    return document.execCommand("copy");
  }
}

/**
 * Copies the PNG that is offered beside a button.
 * @param {HTMLElement} button
 * @returns {Promise<boolean>} whether it reached the clipboard
 */
async function copyImage(button) {
  const link = [...(button.parentElement?.querySelectorAll('a[download$=".png"]') ?? [])].find((each) => each.checkVisibility());
  const png = async () => {
    const response = await fetch(link?.getAttribute("href") ?? "");
    if (!response.ok) throw new Error(response.statusText);
    return response.blob();
  };
  try {
    await navigator.clipboard.write([new ClipboardItem({ "image/png": png() })]);
    return true;
  } catch {
    return false; // pages over plain HTTP have no clipboard API
  }
}

/**
 * Has a button say for a moment how its work went.
 * @param {HTMLElement} button
 * @param {string} text
 */
function report(button, text) {
  const name = (button.dataset.name ??= button.textContent);
  button.textContent = text;
  announce(text);
  setTimeout(() => (button.textContent = name), 2000);
}

document.addEventListener("click", async ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) return;
  if ("print" in target.dataset) print();
  if ("copyImage" in target.dataset) report(target, (await copyImage(target)) ? "Copied" : "Not copied: download the PNG");
  const source = document.getElementById(target.dataset.copy ?? "");
  if (source) report(target, (await copy(source)) ? "Copied" : "Selected");
});

document.addEventListener("submit", (event) => {
  const { target: form, submitter } = event;
  if (!(form instanceof HTMLFormElement) || !form.dataset.busy) return;
  // A second press would save twice.
  if (form.method === "post" && form.querySelector("[aria-busy]")) return event.preventDefault();
  // A named button only rearranges the form, and the one that Enter presses may be hidden.
  const button = form.querySelector("button:not([name], [aria-hidden])");
  if (submitter?.hasAttribute("name") || !(button instanceof HTMLElement)) return;
  button.dataset.idle ??= button.textContent;
  button.textContent = form.dataset.busy;
  button.ariaBusy = "true";
  announce(form.dataset.busy);
});

document.addEventListener("keydown", (event) => {
  const { target: box, key } = event;
  if (!(box instanceof HTMLInputElement) || box.id !== "m" || !box.form || !/^\d+$/.test(box.value) || !["ArrowUp", "ArrowDown"].includes(key)) return;
  event.preventDefault();
  const m = BigInt(box.value) + (key === "ArrowUp" ? 1n : -1n);
  if (m < 1n) return;
  box.value = String(m);
  box.form.action = box.form.action.replace(/(#.*)?$/, "#m"); // which gives the next page's box the focus
  box.form.requestSubmit();
});

function rest() {
  for (const button of document.querySelectorAll("button")) {
    if (!button.dataset.idle) continue;
    button.textContent = button.dataset.idle;
    button.ariaBusy = null;
  }
}

// The Back button can bring a page back just as it was left, and Stop leaves it so.
addEventListener("pageshow", rest);
if ("navigation" in window && window.navigation instanceof EventTarget) window.navigation.addEventListener("navigateerror", rest);
