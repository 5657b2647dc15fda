// The page: one request, edited as a form or as JSON, and its results kept in step with it.
import { faultsOf, post, postForText } from "./api.js";
import { asCurl, asPython, copy } from "./copying.js";
import { byId, download, errorNotices, notice } from "./dom.js";
import { EXAMPLES } from "./examples.js";
import { markFields } from "./fields.js";
import { showForm } from "./form.js";
import { fromFile, fromText, showImportOptions } from "./opening.js";
import { bestEstimates, distinct, showRefusal, showResults } from "./results.js";
import { clearSizing, startSizing } from "./sizing.js";

// `warnings` are about how the request was read; `notes` go on its sheet; `unread` is JSON text that could not be read.
let state = { request: {}, warnings: [], notes: [], unread: false };
let latest = 0;
let timer;

const comparing = () => ({ building: state.request.building, options: state.request.options });
const displayUnits = () => ({ display_units: byId("display-units").value });
const fileName = (ending) => `${String(state.request.building?.name || "building").replace(/[^\p{L}\p{N}]+/gu, "-")}.${ending}`;

function begin() {
  clearTimeout(timer);
  byId("results").ariaBusy = "true";
  return ++latest;
}

function finish(errors, warnings) {
  if (errors.length) showRefusal(errors);
  markFields(byId("form"), errors, warnings);
  byId("json-problems").replaceChildren(...errorNotices(errors));
  byId("json").ariaInvalid = String(errors.length > 0);
  byId("results").ariaBusy = "false";
}

async function analyse() {
  const turn = begin();
  try {
    const { demand, wall_check, sizing, working, notes, display_units, ...request } = state.request;
    const comparison = await post("v1/periods/compare", JSON.stringify(request));
    if (turn !== latest) return;
    const figures = await post("v1/figures", JSON.stringify({ ...comparing(), ...displayUnits() }));
    if (turn !== latest) return;
    const warnings = distinct([...state.warnings, ...comparison.warnings, ...bestEstimates(comparison).flatMap((e) => e.warnings)]);
    showResults(comparison, figures, warnings);
    finish([], warnings);
  } catch (error) {
    if (turn === latest) finish(faultsOf(error), []);
  }
}

function soon(job) {
  begin();
  clearSizing();
  timer = setTimeout(job, 250);
}

function showEditors(json = true) {
  showForm(byId("form"), state.request, () => soon(analyse));
  if (json) byId("json").value = JSON.stringify(state.request, null, 2);
}

function open({ request, warnings = [], notes = [], after }) {
  state = { request, warnings, notes, unread: false };
  for (const id of ["import-report", "file-problems"]) byId(id).replaceChildren();
  after?.();
  clearSizing();
  showEditors();
  analyse();
}

async function readJson() {
  const turn = begin();
  try {
    const read = await fromText(byId("json").value);
    if (turn !== latest) return;
    state = { ...state, ...read, unread: false };
    showEditors(false);
    analyse();
  } catch (error) {
    if (turn === latest) finish(faultsOf(error), []);
  }
}

async function openFile(file) {
  if (!file) return;
  try {
    open(await fromFile(file));
    byId("example").selectedIndex = -1;
  } catch (error) {
    const faults = errorNotices(faultsOf(error));
    byId("file-problems").replaceChildren(notice("error", { message: `${file.name} was not opened; the building below is unchanged.` }), ...faults);
  }
  byId("file").value = "";
}

// JSON that cannot be read yet stays on screen, and nothing is saved or sent in its place.
const whenRead = (action) => () => (state.unread ? byId("json").focus() : action());

function showPane(json) {
  if (json && !state.unread) byId("json").value = JSON.stringify(state.request, null, 2);
  [byId("form").hidden, byId("json-pane").hidden] = [json, !json];
  [byId("show-form").ariaPressed, byId("show-json").ariaPressed] = [String(!json), String(json)];
}

async function saveSheet() {
  try {
    const notes = [...(state.request.notes ?? []), ...state.notes];
    download(fileName("html"), await postForText("v1/reports", JSON.stringify({ ...state.request, ...displayUnits(), notes })), "text/html");
  } catch (error) {
    byId("summary").prepend(...errorNotices(faultsOf(error)));
  }
}

const openExample = () => open({ request: { building: structuredClone(EXAMPLES[byId("example").value]), options: { code: { sd1: 0.3 } } } });

byId("example").append(...Object.keys(EXAMPLES).map((name) => new Option(name)));
byId("example").onchange = openExample;
byId("file").onchange = (event) => openFile(event.target.files[0]);
byId("json").oninput = () => {
  state.unread = true;
  soon(readJson);
};
byId("show-form").onclick = whenRead(() => showPane(false));
byId("show-json").onclick = () => showPane(true);
byId("display-units").onchange = whenRead(analyse);
byId("save").onclick = whenRead(() => download(fileName("json"), JSON.stringify(state.request, null, 2), "application/json"));
byId("copy-curl").onclick = whenRead(() => copy(asCurl(comparing())));
byId("copy-python").onclick = whenRead(() => copy(asPython(comparing())));
byId("sheet").onclick = whenRead(saveSheet);
for (const kind of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(kind, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", kind === "dragover");
    if (kind === "drop") openFile(event.dataTransfer.files[0]);
  });
}
showImportOptions();
startSizing(() => state.request.building);
openExample();
