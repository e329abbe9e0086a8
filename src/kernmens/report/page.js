"use strict";
const form = document.getElementById("filters");
const files = Array.from(document.querySelectorAll("section"), (section) => ({
  section,
  findings: Array.from(section.querySelectorAll("article")),
}));
const texts = new Map();

function textOf(finding) {
  if (!texts.has(finding)) texts.set(finding, finding.firstElementChild.textContent.toLowerCase());
  return texts.get(finding);
}

function filter() {
  const { severity, code, kind, file, words } = Object.fromEntries(new FormData(form));
  const sought = words.trim().toLowerCase();
  let shown = 0;
  let total = 0;
  for (const { section, findings } of files) {
    const before = shown;
    const chosen = !file || section.dataset.file === file;
    for (const finding of findings) {
      const fits =
        chosen &&
        (!severity || finding.dataset.severity === severity) &&
        (!code || finding.dataset.code === code) &&
        (!kind || finding.dataset.kinds.split(" ").includes(kind)) &&
        (!sought || textOf(finding).includes(sought));
      if (finding.hidden === fits) finding.hidden = !fits;
      shown += fits;
    }
    total += findings.length;
    section.hidden = findings.length ? shown === before : !chosen || Boolean(severity || code || kind || sought);
  }
  document.getElementById("shown").textContent = `${shown} of ${total} shown`;
}

form.addEventListener("input", filter);
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("reset", () => setTimeout(filter));
document.addEventListener("click", ({ target }) => {
  const menu = form.elements[target.dataset.filter];
  if (menu) {
    menu.value = menu.value === target.value ? "" : target.value;
    filter();
  }
});
filter();
