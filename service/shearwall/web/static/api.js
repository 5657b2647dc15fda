// Calls to the public API. When the service has keys, one is asked for and the call is repeated.
import { byId } from "./dom.js";

export class Refused extends Error {
  constructor(errors) {
    super(errors[0].message);
    this.errors = errors;
  }
}

const refusal = (message) => new Refused([{ pointer: "", code: "", message }]);
export const hasKey = () => Boolean(sessionStorage.getItem("key"));
let asking = null;

function askForKey() {
  asking ??= new Promise((resolve) => {
    const dialog = byId("key-dialog");
    byId("key-refused").hidden = !hasKey();
    byId("key").value = dialog.returnValue = "";
    dialog.onclose = () => {
      asking = null;
      if (dialog.returnValue) sessionStorage.setItem("key", byId("key").value.trim());
      resolve(Boolean(dialog.returnValue));
    };
    dialog.showModal();
  });
  return asking;
}

// XMLHttpRequest, because fetch cannot report an upload's progress.
function send(path, body, key, onProgress) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("POST", path);
    request.setRequestHeader("Content-Type", typeof body === "string" ? "application/json" : "application/octet-stream");
    if (key) request.setRequestHeader("Authorization", `Bearer ${key}`);
    if (onProgress) request.upload.onprogress = (event) => onProgress(event.loaded / event.total);
    request.onload = () => resolve(request);
    request.onerror = () => reject(refusal("The service could not be reached."));
    request.send(body);
  });
}

export async function postForText(path, body, onProgress) {
  for (;;) {
    const key = sessionStorage.getItem("key");
    const reply = await send(path, body, key, onProgress);
    if (reply.status === 200) return reply.responseText;
    if (reply.status === 401 && (key !== sessionStorage.getItem("key") || (await askForKey()))) continue;
    const problem = reply.getResponseHeader("Content-Type")?.includes("problem+json") && JSON.parse(reply.responseText);
    throw problem?.errors ? new Refused(problem.errors) : refusal(`The service answered ${reply.status}.`);
  }
}

export const post = async (path, body, onProgress) => JSON.parse(await postForText(path, body, onProgress));

// The faults of a refused call. Anything else is a bug, and is thrown on.
export function faultsOf(error) {
  if (error instanceof Refused) return error.errors;
  throw error;
}
