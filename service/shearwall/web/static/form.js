// The building as a form. Whatever has no input here is kept as it is, and can be edited as JSON.
import { element } from "./dom.js";
import { group, read } from "./fields.js";

const SHOWN_AT_FIRST = 30;
const ID = ["id", "Name", { kind: "text" }];
const DIRECTION = ["direction", "Along", { choices: ["x", "y"], kind: "text" }];
const COUNT = ["count", "Count", { hint: "1" }];
const REACH = [["thickness", "Thickness"], ["from_storey", "From", { hint: "1" }], ["to_storey", "To", { hint: "top" }]];
const medium = (hint = "") => ({ size: "medium", hint });
const unit = (name, choices) => [`units/${name}`, `Unit of ${name}`, { choices: choices.slice(1), hint: choices[0], kind: "text", size: "medium" }];

const GENERAL = {
  "Name and units": [
    ["name", "Name", { kind: "text", size: "wide" }],
    unit("length", ["m", "cm", "mm", "ft", "in"]), unit("stress", ["MPa", "GPa", "psi", "ksi"]), unit("load", ["kPa", "psf"]),
  ],
  "Plan and concrete": [
    ["plan/length_x", "Plan x"], ["plan/length_y", "Plan y"], ["plan/area", "Area"], ["floor_load", "Floor load"],
    ["concrete/modulus", "Modulus"], ["concrete/strength", "Strength"],
  ],
  Cracking: [
    ["stiffness_factors/walls", "Factor on wall I", medium("1")], ["stiffness_factors/columns", "On column I", medium("1")],
    ["stiffness_factors/beams", "On beam I", medium("1")],
  ],
};

const LISTS = {
  storeys: {
    one: "storey",
    fields: () => [["height", "Height"], COUNT, ["floor_area", "Own area"], ["floor_load", "Own load"], ["weight", "Own weight"]],
    fresh: { height: 3 },
  },
  walls: {
    one: "wall",
    fields: (wall) => wall?.start || wall?.end
      ? [ID, ["start/x", "Start x"], ["start/y", "Start y"], ["end/x", "End x"], ["end/y", "End y"], ...REACH]
      : [ID, DIRECTION, ["length", "Length"], COUNT, ...REACH],
    fresh: { direction: "x" },
  },
  frames: {
    one: "frame",
    fields: () => [
      ID, DIRECTION, COUNT, ["position", "Position"], ["bays", "Bays, with spaces between", { kind: "list", size: "wide" }],
      ["column/width", "Column width", medium()], ["column/depth", "Column depth", medium()],
      ["beam/width", "Beam width", medium()], ["beam/depth", "Beam depth", medium()],
    ],
    fresh: { direction: "x" },
  },
};

function others(node, keys) {
  const held = keys.filter((key) => read(node, `/${key}`)?.length || typeof read(node, `/${key}`) === "number");
  return held.length ? [element("p", { className: "quiet" }, `Also has ${held.join(", ").replaceAll("/", " ")}; see the JSON.`)] : [];
}

export function showForm(container, request, onChange, expanded = new Set()) {
  const building = request.building;
  const restructure = (focus) => {
    showForm(container, request, onChange, expanded);
    [...container.querySelectorAll(focus)].at(-1)?.focus();
    onChange();
  };
  const button = (text, onclick, more = {}) => element("button", { type: "button", onclick, ...more }, text);

  function list(key, { one, fields, fresh }) {
    const items = Array.isArray(building[key]) ? building[key] : [];
    const shown = expanded.has(key) ? items : items.slice(0, SHOWN_AT_FIRST);
    const rows = shown.map((item, index) => {
      const drop = () => { items.splice(index, 1); restructure(`#add-${one}`); };
      const remove = button("×", drop, { className: "remove", ariaLabel: `Remove ${one} ${index + 1}` });
      const row = group(request, `/building/${key}/${index}`, `${one} ${index + 1}`, fields(item), onChange, remove);
      row.append(...others(item, ["openings", "changes", "walls", "inertia"]));
      return row;
    });
    const add = () => {
      const { id, name, walls, start, end, ...like } = structuredClone(items.at(-1) ?? fresh);
      building[key] = [...items, start ? { ...like, start: {}, end: {} } : like];
      expanded.add(key);
      restructure(`fieldset[data-pointer^="/building/${key}/"] label:first-child > *`);
    };
    const all = shown.length < items.length && button(`Show all ${items.length}`, () => { expanded.add(key); restructure(`#add-${one}`); });
    const block = element("div", {}, element("h3", {}, key[0].toUpperCase() + key.slice(1)), rows, button(`Add ${one}`, add, { id: `add-${one}` }), " ", all);
    block.dataset.pointer = `/building/${key}`;
    return block;
  }

  container.replaceChildren(
    ...Object.entries(GENERAL).map(([title, fields]) => group(request, "/building", title, fields, onChange)),
    element("p", { className: "quiet" }, "Numbers are in the units above. Changing a unit does not convert them."),
    ...others(building, ["plan/outline", "plan/angle", "columns", "beams"]),
    ...Object.entries(LISTS).map(([key, settings]) => list(key, settings)),
    element("h3", {}, "Options"),
    group(request, "/options", "Options", [["code/sd1", "S_D1 (g), for the ASCE 7 cap", medium()], ["code/zone", "UBC 97 zone, for its cap", medium()]], onChange),
  );
}
