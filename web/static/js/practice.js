// Marks an answer in place, so that what was typed for the other problems stays.

document.addEventListener("submit", async (event) => {
  const form = event.target;
  const problem = form instanceof HTMLFormElement ? form.closest(".problems > li") : null;
  if (!(form instanceof HTMLFormElement) || !problem) return;
  event.preventDefault();
  const url = new URL(form.action);
  url.search = String(new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)])));
  try {
    const page = new DOMParser().parseFromString(await (await fetch(url)).text(), "text/html");
    const marked = page.querySelector(`#${problem.id} .marked`);
    if (!marked) throw new Error("The answer was not marked.");
    problem.querySelector(".marked")?.replaceChildren(...marked.childNodes);
    form.querySelector('[name="wrong"]')?.replaceWith(page.querySelector(`#${problem.id} [name="wrong"]`) ?? "");
  } catch {
    form.submit();
  }
});
