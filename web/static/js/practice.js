// Marks an answer in place, so that what is half typed for the other problems stays.

/** Each answer waits for the one before it, since it carries that one's result. */
let turn = Promise.resolve();

document.addEventListener("submit", (event) => {
  const form = event.target;
  const problem = form instanceof HTMLFormElement ? form.closest(".problems > li") : null;
  if (!(form instanceof HTMLFormElement) || !problem) return;
  event.preventDefault();
  turn = turn.then(() => mark(form, problem.id)).catch(() => form.submit());
});

/**
 * @param {HTMLFormElement} form
 * @param {string} id of its problem
 */
async function mark(form, id) {
  const url = new URL(form.action);
  url.search = String(new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)])));
  const page = new DOMParser().parseFromString(await (await fetch(url)).text(), "text/html");
  if (!page.querySelector(`#${id} .marked`)) throw new Error("The answer was not marked.");
  for (const selector of [`#${id} .marked`, ".kept", "#score"]) {
    const fresh = page.querySelectorAll(selector);
    document.querySelectorAll(selector).forEach((old, i) => old.replaceChildren(...fresh[i].childNodes));
  }
  // A reload, or a return from a solution's page, then finds the answers.
  history.replaceState(history.state, "", url);
}
