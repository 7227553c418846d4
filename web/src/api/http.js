// Calls the node that served the page, with the token where it wants one.

import { askForToken, storedToken } from "./token.js";

/** A request that the node refused. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {{ detail?: string, sheets?: Sheet[] }} details
   */
  constructor(status, details) {
    super(details.detail ?? `The node answered with status ${status}.`);
    this.status = status;
    this.sheets = details.sheets ?? [];
  }
}

/**
 * @param {string} path
 * @param {RequestInit} [request]
 * @returns {Promise<Response>}
 */
export async function send(path, request = {}) {
  const token = storedToken();
  const headers = new Headers(request.headers);
  if (token) headers.set("Authorization", `Bearer ${token}`);
  const response = await fetch(path, { ...request, headers }).catch(() => {
    throw new Error("The node cannot be reached. Is somcluster still running?");
  });
  if (response.status === 401) {
    if (token === storedToken()) await askForToken(token !== null);
    return send(path, request);
  }
  if (!response.ok) throw new Refusal(response.status, await response.json().catch(() => ({})));
  return response;
}

/**
 * @param {string} path
 * @param {RequestInit} [request]
 */
export async function json(path, request) {
  return (await send(path, request)).json();
}

/**
 * A POST of a JSON object. A value that is a Blob is JSON already, which spares writing a large problem again.
 * @param {Record<string, unknown>} fields
 * @returns {RequestInit}
 */
export function posting(fields) {
  const parts = Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .flatMap(([key, value], at) => [
      `${at ? "," : ""}"${key}":`,
      value instanceof Blob ? value : JSON.stringify(value),
    ]);
  return { method: "POST", body: new Blob(["{", ...parts, "}"], { type: "application/json" }) };
}

/**
 * The data of each server-sent event. EventSource will not do, because it cannot send a token.
 * @param {string} path
 */
export async function* events(path) {
  const reader = (await send(path)).body?.pipeThrough(new TextDecoderStream()).getReader();
  let pending = "";
  try {
    for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
      const lines = (pending + chunk.value).split("\n");
      pending = lines.pop() ?? "";
      yield* lines.filter((line) => line.startsWith("data:")).map((line) => JSON.parse(line.slice("data:".length)));
    }
  } finally {
    reader?.cancel().catch(() => {});
  }
}
