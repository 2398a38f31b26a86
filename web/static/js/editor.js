// The editor's live preview, and its draft, which is kept in this browser until it is saved.
// The server still does every step, so that the form works the same without script.

/** The key of the draft that was last sent to be saved. */
const SENT = "idemlab sent";

/**
 * Uses the browser's storage, which may be switched off or full.
 * @template T
 * @param {() => T} use
 * @returns {T | null}
 */
function stored(use) {
  try {
    return use();
  } catch {
    return null;
  }
}

/**
 * @param {HTMLFormElement} form
 * @returns {string} its fields, as they would be posted
 */
function fieldsOf(form) {
  return String(new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)])));
}

/**
 * @param {string} url
 * @param {string} fields
 * @param {string} accept
 * @param {AbortSignal} [signal]
 * @returns {Promise<Response>}
 */
function post(url, fields, accept, signal) {
  return fetch(url, { method: "POST", body: new URLSearchParams(fields), headers: { Accept: accept }, signal });
}

/**
 * Selects a line of the notes, whose box shows no numbers.
 * @param {number} number from 1
 */
function showLine(number) {
  const notes = document.getElementById("notes");
  if (!(notes instanceof HTMLTextAreaElement)) return;
  const lines = notes.value.split("\n");
  const start = lines.slice(0, number - 1).reduce((length, line) => length + line.length + 1, 0);
  // A box scrolls to its caret only as it gets the focus.
  notes.blur();
  notes.setSelectionRange(start, start);
  notes.focus();
  notes.setSelectionRange(start, start + (lines[number - 1]?.length ?? 0));
}

/**
 * Makes a button of the line that each remark begins with.
 * @param {HTMLElement} preview
 */
function linkRemarks(preview) {
  for (const remark of preview.querySelectorAll(":scope > .notice > p")) {
    const [, name, number, rest] = /^(Lines? (\d+))(.*)$/s.exec(remark.textContent ?? "") ?? [];
    if (!name) continue;
    const button = Object.assign(document.createElement("button"), { type: "button", className: "term", textContent: name });
    button.addEventListener("click", () => showLine(Number(number)));
    remark.replaceChildren(button, rest ?? "");
  }
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement} preview
 * @param {HTMLElement} recovered the notice that a draft is back
 */
function edit(form, preview, recovered) {
  const action = form.getAttribute("action") ?? "";
  // A file that was not saved must not take the place of a draft that was typed.
  const start = location.pathname.endsWith("/import") ? "/import" : location.search;
  const key = `idemlab draft ${action}${action.endsWith("/s") ? start : ""}`;
  const published = "unsaved" in form.dataset ? "" : fieldsOf(form);
  let leaving = false;
  let pending = new AbortController();
  let timer = 0;

  function keep() {
    const fields = fieldsOf(form);
    stored(() => (fields === published ? localStorage.removeItem(key) : localStorage.setItem(key, fields)));
  }

  async function refresh() {
    pending.abort();
    pending = new AbortController();
    const { signal } = pending;
    try {
      const response = await post(preview.dataset.from ?? "", fieldsOf(form), "application/json", signal);
      if (!response.ok) throw new Error((await response.json()).error.message);
      preview.innerHTML = await response.text();
      linkRemarks(preview);
      document.dispatchEvent(new Event("idemlab:previewed"));
    } catch (error) {
      if (signal.aborted || !(error instanceof Error)) return;
      preview.querySelector(".stale")?.remove();
      preview.prepend(Object.assign(document.createElement("p"), { className: "notice stale", textContent: `The preview is out of date. ${error.message}` }));
    }
  }

  function changed() {
    keep();
    clearTimeout(timer);
    timer = setTimeout(refresh, 300);
  }

  /**
   * Has the server take a step, and shows the form that comes back.
   * @param {string} fields
   * @param {string} step
   * @returns {Promise<Element | null>} the control that is to have the focus
   */
  async function take(fields, step) {
    form.inert = true; // what was typed meanwhile would be lost
    try {
      const response = await post(action, `${fields}&step=${step}`, "text/html");
      const next = new DOMParser().parseFromString(await response.text(), "text/html").querySelector("form.editor");
      if (!next) throw new Error(response.statusText);
      form.replaceChildren(...next.childNodes);
      changed();
      return form.querySelector("[autofocus]");
    } finally {
      form.inert = false;
    }
  }

  /** @param {number} number */
  function insertFigure(number) {
    const notes = form.querySelector("textarea");
    if (!notes) return;
    const before = notes.value.slice(0, notes.selectionEnd);
    const gap = before === "" || before.endsWith("\n\n") ? "" : before.endsWith("\n") ? "\n" : "\n\n";
    notes.setRangeText(`${gap}![](figure:${number})\n\n`, notes.selectionEnd, notes.selectionEnd, "end");
    notes.focus();
    changed();
  }

  linkRemarks(preview);
  form.addEventListener("input", changed);
  form.addEventListener("submit", async (event) => {
    const button = event.submitter;
    if (!(button instanceof HTMLButtonElement) || !button.name) {
      leaving = true;
      return stored(() => sessionStorage.setItem(SENT, key));
    }
    event.preventDefault();
    const [verb, index] = button.value.split(":");
    if (verb === "place") return insertFigure(Number(index) + 1);
    if (verb === "preview") return refresh().then(() => preview.focus());
    const typing = document.activeElement instanceof HTMLInputElement ? document.activeElement.id : "";
    const top = button.getBoundingClientRect().top;
    try {
      const next = await take(fieldsOf(form), button.value);
      const control = document.getElementById(typing) ?? next;
      if (!(control instanceof HTMLElement)) return;
      // A moved figure's button stays under the pointer.
      if (control instanceof HTMLButtonElement) scrollBy(0, control.getBoundingClientRect().top - top);
      control.focus();
    } catch {
      preview.prepend(Object.assign(document.createElement("p"), { className: "notice stale", role: "alert", textContent: "The server could not be reached. Your draft is kept." }));
    }
  });

  const discard = () => {
    leaving = true;
    stored(() => localStorage.removeItem(key));
  };
  document.querySelector(".danger form")?.addEventListener("submit", discard);
  recovered.querySelector("button")?.addEventListener("click", () => {
    discard();
    location.reload();
  });
  addEventListener("pageshow", () => (leaving = false));
  addEventListener("beforeunload", (event) => {
    if (!leaving && fieldsOf(form) !== published) event.preventDefault();
  });

  const draft = stored(() => localStorage.getItem(key));
  if (published && draft && draft !== published) void take(draft, "preview").then(() => (recovered.hidden = false));
  else if (!published && !location.search.includes("revision=")) changed();
}

const form = document.querySelector("form.editor");
const preview = document.getElementById("preview");
const recovered = document.getElementById("recovered");
// A save has been answered: by the handout, or by the editor with the draft in it again.
if (document.querySelector("article.handout, form.editor[data-unsaved]")) {
  stored(() => localStorage.removeItem(sessionStorage.getItem(SENT) ?? ""));
}
stored(() => sessionStorage.removeItem(SENT));
if (form instanceof HTMLFormElement && preview && recovered) edit(form, preview, recovered);
