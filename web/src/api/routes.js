// Every route that the page calls. All are in docs/http-api.md.

import { events, json, posting, Refusal, send } from "./http.js";

const RECONNECTIONS = 60;
const PAUSE_MS = 1000;

/** @typedef {{ problem: Blob, plan: PlanOutline, initial?: Blob, options?: JobOptions }} PlanRequest */

/** @param {string} id */
const jobPath = (id) => `/jobs/${encodeURIComponent(id)}`;

/** @type {() => Promise<Settings>} */
export const getSettings = () => json("/settings");

/** @type {() => Promise<Sample[]>} */
export const listSamples = () => json("/samples");

/** @type {(name: string) => Promise<File>} */
export const getSample = async (name) => new File([await (await send(`/samples/${name}`)).blob()], name);

/** @type {(form: FormData) => Promise<Reading>} */
export const readFiles = (form) => json("/read", { method: "POST", body: form });

/** @type {(request: PlanRequest, detail: number[]) => Promise<Plan>} */
export const checkPlan = (request, detail) => json(`/check?detail=${detail}`, posting(request));

/** @type {(request: PlanRequest, format: string) => Promise<Response>} */
export const writePlan = (request, format) => send(`/write?format=${format}`, posting(request));

/** @type {(request: { problem: Blob, options: JobOptions, initial?: { routes: Timetable[] } }) => Promise<Job>} */
export const submitJob = (request) => json("/jobs", posting(request));

/** @type {(query: Record<string, string>) => Promise<Job[]>} */
export const listJobs = (query) => json(`/jobs?${new URLSearchParams(query)}`);

/** @type {(id: string) => Promise<Job>} */
export const getJob = (id) => json(jobPath(id));

/** @type {(id: string) => Promise<Plan>} */
export const getPlan = (id) => json(`${jobPath(id)}/plan`);

/** @type {(id: string) => Promise<Problem>} */
export const getProblem = (id) => json(`${jobPath(id)}/problem?warnings=true`);

/** @type {(id: string) => Promise<Trace>} */
export const getTrace = (id) => json(`${jobPath(id)}/trace`);

/** @type {(id: string) => Promise<Job>} */
export const cancelJob = (id) => json(`${jobPath(id)}/cancel`, { method: "POST" });

/** @type {(id: string) => Promise<Response>} */
export const deleteJob = (id) => send(jobPath(id), { method: "DELETE" });

/** @type {() => Promise<ClusterNode[]>} */
export const listNodes = () => json("/nodes");

/** @param {Job} job */
export const hasEnded = (job) => job.state !== "queued" && job.state !== "running";

/**
 * What a job gives, or undefined while it has no plan.
 * @template T
 * @param {Promise<T>} answer
 */
export const ifPlanned = (answer) =>
  answer.catch((error) => (error instanceof Refusal && error.status === 409 ? undefined : Promise.reject(error)));

/**
 * Follows a job to its end, also through a failover or a restart of the node.
 * @param {string} id
 * @param {(job: Job) => void} onProgress
 * @returns {Promise<Job>}
 */
export async function followJob(id, onProgress) {
  for (let failures = 0; ; failures++) {
    try {
      for await (const job of events(`${jobPath(id)}/events`)) {
        if (hasEnded(job)) return job;
        failures = 0;
        onProgress(job);
      }
    } catch (error) {
      if (failures >= RECONNECTIONS || (error instanceof Refusal && error.status !== 503)) throw error;
    }
    await new Promise((resume) => setTimeout(resume, PAUSE_MS));
  }
}
