// A comparison: the best estimates, the figures, and each method's working.
import { byId, element, errorNotices, notice, number, onDemand, svg, table } from "./dom.js";

const label = ({ method, variant }) => (variant === "default" ? method : `${method} ${variant}`);

export function stepsTable(steps) {
  const values = ({ items, values: list }) => list.map((value, index) => (items ? `${items[index]}: ` : "") + number(value)).join("; ");
  return table(["Symbol", "Step", "Equation", "Value", "Unit"], steps.map((step) => [step.symbol, step.label, step.equation, values(step), step.unit]));
}

export function bestEstimates(comparison) {
  return comparison.recommended.map((best) =>
    comparison.estimates.find((estimate) => ["method", "variant", "direction"].every((key) => estimate[key] === best[key])));
}

export const distinct = (notices) => [...new Map(notices.map((entry) => [entry.message + entry.pointer, entry])).values()];

function working(estimates) {
  const periods = estimates.map((e) => `${e.direction} ${e.period_s.toFixed(3)} s${e.in_range ? "" : "*"}`);
  return onDemand([element("b", {}, label(estimates[0])), ` ${periods.join(", ")}`], () => [
    element("p", { className: "quiet" }, `${estimates[0].source}. Range: ${estimates[0].valid_range}.`),
    ...estimates.flatMap((e) => [element("h3", {}, `Along ${e.direction}`), ...e.warnings.map((w) => notice("warning", w)), stepsTable(e.steps)]),
  ]);
}

export function showResults(comparison, figures, warnings) {
  byId("results-title").textContent = comparison.name || "Results";
  const cards = comparison.recommended.map((best) =>
    element("div", { className: "best" }, `Best estimate along ${best.direction}`,
      element("strong", { id: `period-${best.direction}` }, `${best.period_s.toFixed(3)} s`),
      element("span", { className: "quiet" }, best.reason)));
  const shown = warnings.slice(0, 5).map((entry) => notice("warning", entry));
  const rest = warnings.slice(5);
  byId("summary").replaceChildren(
    element("div", { className: "halves" }, cards),
    element("p", { className: "quiet" }, "A best estimate is not a design period: a code may cap the period that you design with."),
    ...shown,
    ...(rest.length ? [onDemand(`${rest.length} more warnings`, () => rest.map((entry) => notice("warning", entry, true)))] : []),
  );
  byId("figures").replaceChildren(...[figures.plan, figures.modes, figures.periods_x, figures.periods_y].filter(Boolean).map(svg));
  const groups = new Map();
  for (const estimate of comparison.estimates) groups.set(label(estimate), [...(groups.get(label(estimate)) ?? []), estimate]);
  const skipped = () => [table(["Method", "Along", "Why"], comparison.skipped.map((s) => [label(s), s.direction, s.reason]))];
  byId("working").replaceChildren(
    element("h3", {}, "Working (* out of range)"), ...[...groups.values()].map(working), onDemand(`${comparison.skipped.length} skipped`, skipped));
}

// Old periods must never stand beside inputs that they do not belong to.
export function showRefusal(errors) {
  byId("results-title").textContent = "Results";
  byId("summary").replaceChildren(element("p", {}, "There are no results until this is mended:"), ...errorNotices(errors));
  byId("figures").replaceChildren();
  byId("working").replaceChildren();
}
