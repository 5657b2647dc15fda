// The request as a command or a script. The key is read from the environment, never written out.
import { hasKey } from "./api.js";
import { byId } from "./dom.js";

const address = () => new URL(".", location.href).href.replace(/\/$/, "");

export function asCurl(request) {
  const key = hasKey() ? ' -H "Authorization: Bearer $SHEARWALL_KEY"' : "";
  return `curl '${address()}/v1/periods/compare'${key} --data-binary @- <<'JSON'\n${JSON.stringify(request, null, 2)}\nJSON\n`;
}

function literal(value) {
  const words = { true: "True", false: "False", null: "None" };
  return JSON.stringify(value ?? null, null, 4).replace(/"(?:[^"\\]|\\.)*"|true|false|null/g, (token) => words[token] ?? token);
}

export function asPython(request) {
  return [
    `${hasKey() ? "import os\n\n" : ""}from shearwall_client import Client\n`,
    `building = ${literal(request.building)}`,
    `options = ${literal(request.options)}`,
    `client = Client(${JSON.stringify(address())}${hasKey() ? ', os.environ["SHEARWALL_KEY"]' : ""})`,
    "for best in client.compare(building, options).recommended:",
    "    print(best.direction, best.period_s, best.reason)\n",
  ].join("\n");
}

// Browsers give the clipboard only to secure pages, so the text is shown as well.
export async function copy(text) {
  const copied = await navigator.clipboard?.writeText(text).then(() => true, () => false);
  byId("code-title").textContent = copied ? "Copied" : "Copy this";
  byId("code").value = text;
  byId("code-dialog").showModal();
  byId("code").select();
}
