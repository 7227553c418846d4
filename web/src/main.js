// Starts the page, and shows the view that the address names: #orders, #plan, #plan/JOB, #jobs or #jobs/JOB.

import { getSettings } from "./api/routes.js";
import { setUpBoard } from "./board/board-view.js";
import { Planner } from "./day/planner.js";
import { openJob, planDay } from "./day/solving.js";
import { JobsView } from "./jobs/jobs-view.js";
import { SetupView } from "./setup/setup-view.js";
import { byId } from "./shared/dom.js";
import { clearComplaint, complain } from "./shared/status.js";

const VIEWS = { orders: "setup", plan: "board", jobs: "cluster" };

// Whatever goes wrong in an action ends here, as one message.
addEventListener("unhandledrejection", (event) => complain(event.reason));

const planner = new Planner();
const planTab = byId("plan-tab", HTMLAnchorElement);
const jobs = new JobsView();
const setup = new SetupView(async (orders, options) => {
  if (!mayLeaveDay()) return;
  history.pushState(null, "", "#plan");
  show("plan");
  const planning = planDay(planner, orders, options);
  byId("stop-job").focus();
  await planning;
});

const hasUnsavedEdits = () => planner.day !== planner.saved && !planner.isPlanning;
const mayLeaveDay = () => !hasUnsavedEdits() || confirm("The changes to the open plan are not downloaded. Drop them?");

/** @param {string} view */
function show(view) {
  clearComplaint();
  for (const [name, id] of Object.entries(VIEWS)) {
    byId(id).hidden = name !== view;
    byId(`${name}-tab`).ariaCurrent = name === view ? "page" : null;
  }
}

async function followAddress() {
  const [view, id = ""] = location.hash.slice(1).split("/");
  if (view === "jobs") {
    show(view);
    await jobs.open(id);
  } else if (view === "plan" && id && planTab.hash !== location.hash && mayLeaveDay()) {
    show(view);
    await openJob(planner, id).finally(() => planner.day || show("orders"));
  } else {
    show(view === "plan" && planner.day ? view : "orders");
  }
}

// The address names the latest job, so that a reload or a colleague finds its plan.
planner.watch(() => {
  const address = planner.job && `#plan/${planner.job.id}`;
  planTab.hidden = false;
  if (!address || address === planTab.hash) return;
  planTab.hash = address;
  if (!byId("board").hidden) history.replaceState(null, "", address);
});
addEventListener("beforeunload", (event) => hasUnsavedEdits() && event.preventDefault());

async function start() {
  setUpBoard(planner, await getSettings());
  addEventListener("hashchange", followAddress);
  await Promise.all([setup.showSamples(), followAddress()]);
}

start();
