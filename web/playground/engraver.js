// A worker that runs Verovio, which can crash or hang on music that it does not expect.
import createModule from "verovio/wasm-hum";
import { VerovioToolkit } from "verovio/esm";
import { serve } from "./calls.js";

const started = createModule();
let toolkit;

serve({
  async load(source, options) {
    toolkit ??= new VerovioToolkit(await started);
    toolkit.resetOptions();
    toolkit.setOptions(options);
    return toolkit.loadData(source) ? toolkit.getPageCount() : 0;
  },
  pageOf: (place) => Math.max(...["note", "chord", "rest"].map((kind) => toolkit.getPageWithElement(`${kind}-${place}`))),
  svg: (page) => toolkit.renderToSVG(page),
});
