// Shows one page of the engraved score, with its findings in colour.
import { call } from "./calls.js";

const PATIENCE = 30_000; // milliseconds, for Verovio
const PLACE = /^(?:note|chord|rest|mrest)-(L\d+F\d+)/; // Verovio's ids hold the line and the field
const $ = (id) => document.getElementById(id);
const start = () => new Worker("engraver.js", { type: "module" });

export class Notation {
  #worker = start();
  #notes = {}; // by place, where each stands in the text
  #findings = [];
  #chosen = null;
  #page = 1;
  #pages = 0;

  constructor(onChoose) {
    $("previous").onclick = () => this.#show(this.#page - 1);
    $("next").onclick = () => this.#show(this.#page + 1);
    $("sheet").onclick = ({ target }) => {
      const note = this.#notes[target.closest(".note, .rest, .mRest")?.id.match(PLACE)?.[1]];
      if (note) onChoose(note);
    };
  }

  async draw(drawing, findings) {
    [this.#notes, this.#findings, this.#pages] = [drawing?.notes ?? {}, findings, 0];
    let caveat = !drawing ? "There are no notes to draw." : drawing.isRepaired ? "The text has errors, so this is a guess." : "";
    if (drawing) {
      const pageWidth = Math.max(600, Math.floor(($("sheet").clientWidth * 100) / drawing.options.scale));
      const late = new Promise((resolve) => setTimeout(resolve, PATIENCE, 0));
      const loaded = call(this.#worker, "load", drawing.source, { ...drawing.options, pageWidth });
      this.#pages = await Promise.race([loaded, late]).catch(() => 0);
      if (!this.#pages) {
        this.#worker.terminate();
        [this.#worker, caveat] = [start(), "Verovio could not draw this score."];
      }
    }
    $("caveat").textContent = caveat;
    await this.#show(this.#page);
  }

  // Keeps the places right while the text is edited, until it is drawn again.
  follow(changes) {
    for (const range of [...Object.values(this.#notes), ...this.#findings]) {
      [range.from, range.to] = [changes.mapPos(range.from), changes.mapPos(range.to, 1)];
    }
  }

  // Turns to the note at an offset of the text, or to the next one.
  async choose(offset) {
    const place = Object.keys(this.#notes).find((place) => this.#notes[place].to >= offset);
    if (!place || !this.#pages) return;
    this.#chosen = place;
    const page = await call(this.#worker, "pageOf", place);
    await (page && page !== this.#page ? this.#show(page) : this.#paint());
    const frame = $("sheet").getBoundingClientRect(), box = $("sheet").querySelector(".chosen")?.getBoundingClientRect();
    if (box && (box.top < frame.top || box.bottom > frame.bottom)) $("sheet").scrollTop += box.top - frame.top - frame.height / 2;
  }

  async #show(page) {
    this.#page = Math.max(1, Math.min(page, this.#pages));
    $("sheet").innerHTML = this.#pages ? await call(this.#worker, "svg", this.#page).catch(() => "") : "";
    $("page").textContent = this.#pages ? `${this.#page} of ${this.#pages}` : "";
    $("previous").disabled = this.#page <= 1;
    $("next").disabled = this.#page >= this.#pages;
    this.#paint();
  }

  #paint() {
    for (const element of $("sheet").querySelectorAll(".note, .rest, .mRest")) {
      const place = element.id.match(PLACE)?.[1], note = this.#notes[place];
      const found = note && this.#findings.find(({ from, to }) => from < note.to && to > note.from);
      element.classList.toggle("chosen", place === this.#chosen);
      if (found) element.classList.add(found.severity);
    }
  }
}
