// The operator's view: the cluster's jobs and nodes, kept up to date while it is in sight.

import * as api from "../api/routes.js";
import { byId, el, fill } from "../shared/dom.js";
import { oneAtATime } from "../shared/one-at-a-time.js";
import { messageOf } from "../shared/status.js";
import { jobDetail } from "./job-detail.js";
import { jobTable, nodeTable } from "./tables.js";

const REFRESH_MS = 2000;
const PAGE = 25;

export class JobsView {
  #state = byId("job-state", HTMLSelectElement);
  #selected = "";
  /** @type {string[]} For each page after the first, the time that its jobs are older than. */
  #pages = [];
  /** @type {Job[]} */
  #jobs = [];
  /** @type {Job | undefined} */
  #detailed;
  #refresh = oneAtATime(() => this.#fetch());

  constructor() {
    setInterval(() => !byId("cluster").hidden && !document.hidden && this.#refresh(), REFRESH_MS);
    this.#state.onchange = () => this.#turnTo([]);
    byId("jobs-newer").onclick = () => this.#turnTo(this.#pages.slice(0, -1));
    byId("jobs-older").onclick = () => this.#turnTo([...this.#pages, this.#jobs[this.#jobs.length - 1].submitted]);
  }

  /** @param {string} id The job to show in detail, or nothing for the newest. */
  async open(id) {
    this.#selected = id;
    await this.#refresh();
    if (id) byId("job").scrollIntoView({ block: "nearest" });
  }

  /** @param {string[]} pages */
  #turnTo(pages) {
    this.#pages = pages;
    this.#refresh();
  }

  async #fetch() {
    const [state, before] = [this.#state.value, this.#pages.at(-1)];
    try {
      const query = { limit: String(PAGE), ...(state && { state }), ...(before && { before }) };
      const [jobs, nodes] = await Promise.all([api.listJobs(query), api.listNodes()]);
      const id = this.#selected || jobs[0]?.id;
      this.#jobs = jobs;
      fill(byId("jobs"), jobTable(jobs, id));
      fill(byId("nodes"), nodeTable(nodes));
      byId("jobs-newer").hidden = !before;
      byId("jobs-older").hidden = jobs.length < PAGE;
      await this.#showJob(id && (jobs.find((job) => job.id === id) ?? (await api.getJob(id))));
      fill(byId("cluster-trouble"));
    } catch (error) {
      fill(byId("cluster-trouble"), messageOf(error));
    }
  }

  /** @param {Job | ""} job */
  async #showJob(job) {
    if (job && job.id === this.#detailed?.id && api.hasEnded(this.#detailed)) return;
    if (!job) return fill(byId("job"), el("p", { class: "hint" }, "A job's figures and curves appear here."));
    const trace = job.state === "failed" ? undefined : await api.ifPlanned(api.getTrace(job.id));
    const stop = () => api.cancelJob(job.id).then(this.#refresh);
    const remove = async () => {
      if (!confirm(`Delete ${job.name || job.id} and its plan for good?`)) return;
      await api.deleteJob(job.id);
      location.hash = "jobs";
      await this.open("");
    };
    this.#detailed = job;
    fill(byId("job"), ...jobDetail(job, trace, { stop, remove }));
  }
}
