// The playground's page: the editor, the list of findings, and the buttons.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { lintGutter, nextDiagnostic, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState } from "@codemirror/state";
import { EditorView, highlightActiveLine, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { call, whenIdle } from "./calls.js";
import { Notation } from "./notation.js";

const STORE = "kernmens-playground";
const MOST_LISTED = 200;
const $ = (id) => document.getElementById(id);
const tell = (message) => ($("status").textContent = message);
const told = (work) => (...values) => work(...values).catch((error) => tell(`That did not work: ${error.message}.`));

const checker = new Worker("checker.js", { type: "module" });
const editor = new EditorView({ parent: $("editor"), state: EditorState.create({ extensions: EditorView.editable.of(false) }) });
const notation = new Notation(select);
const text = () => editor.state.doc.toString();
let file; // its `name` and `bytes` as it was opened, and its `savedText`
let checked = { findings: [] }; // with the `doc` that they are of

const extensions = [
  [lineNumbers(), lintGutter(), highlightActiveLine(), highlightSpecialChars(), history()],
  EditorState.tabSize.of(12),
  EditorView.contentAttributes.of({ "aria-label": "Humdrum text. Tab types a tab; press Escape and then Tab to leave." }),
  keymap.of([
    { key: "Tab", run: (view) => (view.dispatch(view.state.replaceSelection("\t")), true) },
    { key: "Enter", run: (view) => (view.dispatch(view.state.replaceSelection("\n"), { scrollIntoView: true }), true) },
    { key: "F8", run: nextDiagnostic },
    { key: "Mod-.", run: (view) => (applyFix(shown().find((found) => found.fix && touches(found, view))), true) },
    { key: "Mod-s", run: () => (save(), true) },
    ...defaultKeymap, ...historyKeymap, ...searchKeymap,
  ]),
  EditorView.updateListener.of(({ docChanged, selectionSet, changes }) => {
    if (docChanged) {
      notation.follow(changes);
      remember();
      check();
    } else if (selectionSet) turnToCursor();
  }),
];

const touches = ({ from, to }, { state }) => from <= state.selection.main.to && to >= state.selection.main.from;
const shown = () => checked.findings.filter(({ severity }) => severity !== "info" || $("infos").checked);
const turnToCursor = whenIdle(100, told(() => notation.choose(editor.state.selection.main.from)));

function select({ from, to }) {
  const end = editor.state.doc.length;
  const [anchor, head] = [Math.min(from, end), Math.min(to, end)];
  editor.dispatch({ selection: { anchor, head }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
  editor.focus();
}

function applyFix(found) {
  if (!found || checked.doc !== editor.state.doc) return; // a fix holds only for the text that was checked
  const { from, to, insert } = found.fix;
  editor.dispatch({ changes: { from, to, insert }, selection: { anchor: from }, scrollIntoView: true, userEvent: "fix" });
  editor.focus();
}

const check = whenIdle(250, told(async () => {
  const { doc } = editor.state, findings = await call(checker, "findings", text());
  if (doc !== editor.state.doc) return;
  checked = { doc, findings };
  list();
  draw();
}));

const draw = whenIdle(300, told(async () => {
  const { doc } = checked;
  if (doc !== editor.state.doc) return;
  const drawing = await call(checker, "drawing", text());
  const worstFirst = ["error", "warning", "info"].flatMap((level) => shown().filter(({ severity }) => severity === level));
  if (doc === editor.state.doc) await notation.draw(drawing, structuredClone(worstFirst));
}));

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const fixName = ({ fix }) => `${fix.safe ? "Fix" : "Guess"}: ${fix.description}`;

function list() {
  if (checked.doc !== editor.state.doc) return;
  const count = (level) => checked.findings.filter(({ severity }) => severity === level).length;
  const counts = ["error", "warning"].map((level) => `${count(level)} ${level}${count(level) === 1 ? "" : "s"}`);
  $("summary").textContent = counts.join(", ") + (shown().length > MOST_LISTED ? `; the first ${MOST_LISTED} are listed` : "");
  $("list").replaceChildren(...shown().slice(0, MOST_LISTED).map((found) => element("li", { className: found.severity },
    element("button", { className: "place", onclick: () => select(found) }, `${found.line}:${found.column} ${found.severity}: ${found.message}`),
    element("p", {}, `${found.help} `, element("a", { href: `../diagnostics.html#${found.code}`, target: "_blank" }, found.code)),
    found.fix ? element("button", { className: "fix", onclick: () => applyFix(found) }, fixName(found)) : "",
  )));
  const actions = (found) => (found.fix ? [{ name: fixName(found), apply: () => applyFix(found) }] : []);
  editor.dispatch(setDiagnostics(editor.state, shown().map((found) => ({ ...found, actions: actions(found) }))));
}

function remember() {
  try {
    localStorage.setItem(STORE, JSON.stringify({ ...file, text: text() }));
  } catch {
    tell("This browser cannot keep the text through a reload. Save it before you leave.");
  }
}

// The bytes are kept as a string with a character for each, which localStorage can hold.
async function open(name, bytes, { text, savedText } = {}) {
  const opened = await call(checker, "open", name, Uint8Array.from(bytes, (character) => character.charCodeAt()));
  file = { name, bytes, savedText: savedText ?? opened.text };
  editor.setState(EditorState.create({ doc: text ?? opened.text, extensions }));
  $("name").textContent = opened.name;
  $("list").replaceChildren();
  $("summary").textContent = "Checking…";
  tell(opened.name === name ? "" : [`Converted from ${name}`, ...opened.remarks.slice(0, 5)].join("; ") + (opened.remarks.length > 5 ? "; …" : "."));
  remember();
  check();
}

const bytesOf = async (blob) => Array.from(new Uint8Array(await blob.arrayBuffer()), (byte) => String.fromCharCode(byte)).join("");

const openChosen = told(async (chosen) => {
  if (!chosen || (text() !== file.savedText && !confirm("Your changes are not saved. Open another file all the same?"))) return;
  if (chosen.size > 64 * 2 ** 20) throw new Error("the file has more than 64 MiB");
  await open(chosen.name, await bytesOf(chosen));
});

const save = told(async () => {
  const saving = text(), href = URL.createObjectURL(new Blob([await call(checker, "saved", saving)]));
  element("a", { href, download: $("name").textContent }).click();
  file.savedText = saving;
  remember();
});

$("open").onclick = () => $("file").click();
$("file").onchange = ({ target }) => openChosen(target.files[0]).then(() => (target.value = ""));
$("save").onclick = save;
$("infos").onchange = () => {
  list();
  draw();
};
$("format").onclick = told(async () => {
  const { doc } = editor.state, formatted = await call(checker, "formatted", text());
  if (doc !== editor.state.doc) return;
  tell(formatted.undone ? `Not formatted: ${formatted.undone}.` : formatted.text === text() ? "It is tidy already." : "Formatted.");
  if (formatted.text !== text()) editor.dispatch({ changes: { from: 0, to: doc.length, insert: formatted.text } });
});
addEventListener("resize", draw);
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  event.stopPropagation(); // or the editor would paste the file into the text
  openChosen(event.dataTransfer.files[0]);
}, { capture: true });

told(async () => {
  const kept = JSON.parse(localStorage.getItem(STORE));
  const steps = {
    "Loading Python…": () => call(checker, "startPython"),
    "Loading kernmens…": () => call(checker, "installWheels"),
    "Reading the score…": async () => (kept ? open(kept.name, kept.bytes, kept) : open("example.krn", await bytesOf(await fetch("example.krn")))),
  };
  $("progress").max = Object.keys(steps).length + 1;
  for (const [message, step] of Object.entries(steps)) {
    tell(message);
    $("progress").value += 1;
    await step();
  }
  $("progress").hidden = true;
  for (const id of ["open", "format", "save"]) $(id).disabled = false;
})();
