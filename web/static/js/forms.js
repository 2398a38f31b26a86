// Buttons that copy, print, or show that their form is at work.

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
  if (!(form instanceof HTMLFormElement) || !form.dataset.busy || !submitter) return;
  // A second press would save twice.
  if (form.method === "post" && submitter.ariaBusy) event.preventDefault();
  submitter.dataset.idle ??= submitter.textContent;
  submitter.textContent = form.dataset.busy;
  submitter.ariaBusy = "true";
  announce(form.dataset.busy);
});

// The Back button can bring a page back just as it was left.
addEventListener("pageshow", () => {
  for (const button of document.querySelectorAll("button")) {
    if (!button.dataset.idle) continue;
    button.textContent = button.dataset.idle;
    button.ariaBusy = null;
  }
});
