/** The form for the inputs of a process, built from its description. */

import { make } from "./dom.js";
import { box, literal } from "./request.js";

/**
 * @typedef {import("./layers.js").Layer} Layer
 * @typedef {import("./server.js").Input} Input
 * @typedef {import("./server.js").Process} Process
 */

export class InputForm {
  /** @type {Map<string, HTMLInputElement | HTMLSelectElement>} */
  #controls = new Map();
  #attributes = make("datalist", { id: "attributes" });

  /**
   * @param {HTMLFormElement} element
   * @param {Process} process
   * @param {Layer[]} layers the page's own list, which grows
   */
  constructor(element, process, layers) {
    this.process = process;
    this.layers = layers;
    element.replaceChildren(this.#attributes, ...process.inputs.map((input) => this.#field(input)));
    this.#controls.get("valueAttr")?.setAttribute("list", this.#attributes.id);
    this.listLayers();
  }

  /** @param {Input} input */
  #field(input) {
    const common = { name: input.name, required: input.isRequired };
    const control =
      input.kind === "box" || (input.kind === "literal" && input.choices.length === 0)
        ? make("input", {
            ...common,
            placeholder: input.kind === "box" ? "west, south, east, north" : input.defaultValue,
          })
        : make("select", common, new Option(input.defaultValue && `default (${input.defaultValue})`, ""));
    control.append(...input.choices.map((choice) => new Option(choice)));
    this.#controls.set(input.name, control);
    return make(
      "label",
      {},
      input.title + (input.isRequired ? " *" : ""),
      control,
      make("small", {}, input.description),
    );
  }

  /** Lists the layers added since the last call. */
  listLayers() {
    for (const input of this.process.inputs) {
      const control = this.#controls.get(input.name);
      if (control instanceof HTMLSelectElement) {
        const matching = [...this.layers.entries()].filter(([, layer]) => layer.kind === input.kind);
        control.append(
          ...matching.slice(control.length - 1).map(([index, layer]) => new Option(layer.name, `${index}`)),
        );
      }
    }
  }

  /**
   * Makes a layer the main input, if the process takes one of its kind.
   * @param {Layer} layer
   * @param {string[]} attributes its numeric attributes, or none if its geometry has a z
   */
  prefill(layer, attributes) {
    const main = layer.kind === "raster" ? "dem" : "data";
    if (!this.#controls.has(main)) return;
    this.#set(main, `${this.layers.indexOf(layer)}`);
    this.#set(main === "dem" ? "data" : "dem", "");
    this.#attributes.replaceChildren(...attributes.map((name) => new Option(name)));
    this.#set(
      "valueAttr",
      attributes.length === 1 ? attributes[0] : (attributes.find((name) => /^z$/i.test(name)) ?? ""),
    );
    this.#set("sourceCRS", layer.crs ?? "");
  }

  /**
   * @param {string} name
   * @param {string} value
   */
  #set(name, value) {
    const control = this.#controls.get(name);
    if (control) control.value = value;
  }

  /** The XML of each input that is filled in. */
  sources() {
    /** @type {Map<string, string>} */
    const sources = new Map();
    for (const { name, kind } of this.process.inputs) {
      const value = this.#controls.get(name)?.value.trim();
      if (value && (kind === "vector" || kind === "raster")) {
        sources.set(name, this.layers[Number(value)].source);
      } else if (value) {
        sources.set(name, kind === "box" ? box(value) : literal(value));
      }
    }
    return sources;
  }
}
