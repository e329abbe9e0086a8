// A worker that runs the kernmens wheel in Pyodide. src/kernmens/playground.py has the answers.
import { loadPyodide } from "./pyodide/pyodide.mjs";
import { serve } from "./calls.js";

let pyodide, file;

async function download(path) {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`${path} could not be loaded`);
  return response;
}

serve({
  async startPython() {
    pyodide = await loadPyodide();
  },
  async installWheels() {
    for (const name of await (await download("wheels.json")).json()) {
      pyodide.unpackArchive(await (await download(`wheels/${name}`)).arrayBuffer(), "wheel");
    }
  },
  open(name, bytes) {
    file = pyodide.pyimport("kernmens.playground").OpenFile(name, bytes);
    return { name: file.name, text: file.text, remarks: [...file.remarks] };
  },
  saved: (text) => file.saved(text).toJs(),
  findings: (text) => JSON.parse(file.findings(text)),
  formatted: (text) => JSON.parse(file.formatted(text)),
  drawing: (text) => JSON.parse(file.drawing(text)),
});
