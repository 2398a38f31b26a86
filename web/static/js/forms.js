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
    source.closest("details")?.setAttribute("open", "");
    if (source instanceof HTMLInputElement) source.select();
    else getSelection()?.selectAllChildren(source);
    return document.execCommand("copy");
  }
}

document.addEventListener("click", async ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) return;
  if ("print" in target.dataset) print();
  const source = document.getElementById(target.dataset.copy ?? "");
  if (!source) return;
  target.textContent = (await copy(source)) ? "Copied" : "Selected";
  announce(target.textContent);
  setTimeout(() => (target.textContent = "Copy"), 1500);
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
