// Puts the page together.
function showSummary() {
  const stops = data.ids.length - data.depots;
  const served = stops - data.unserved.length;
  document.title = `${data.name} – SomCluster`;
  byId('name').textContent = data.name;
  byId('verdict').textContent = data.feasible ? 'Feasible' : 'Not feasible';
  byId('verdict').className = data.feasible ? '' : 'bad';
  byId('job').textContent = [
    data.method ? `SomCluster ${data.method}` : 'Checked by SomCluster',
    data.now !== null && `replanned at ${time(data.now)}`,
    data.margin > 0 && `margin ${slackText(data.margin)}`,
    `objective ${data.objective}`,
    data.rounding !== 'none' && `rounding ${data.rounding}`,
    data.method && `seed ${data.seed}`,
    data.method && `${number(data.seconds, data.seconds < 1 ? 2 : 1)} s`,
    data.replications > 0 && count(data.replications, 'replication'),
    data.iterations > 0 && count(data.iterations, 'iteration'),
  ].filter(Boolean).join(' · ');
  const costIsDistance = [data.distance, data.longest].some(each => Math.abs(each - data.cost) <= 1e-9 * data.cost);
  const figures = [
    !costIsDistance && ['Cost', number(data.cost)],
    ['Distance', distance(data.distance)],
    ['Vehicles', number(data.routes.length)],
    ['Stops', served === stops ? number(stops) : `${number(served)} of ${number(stops)}`],
    data.routes.length > 1 && ['Longest route', distance(data.longest)],
  ];
  byId('figures').append(...figures.filter(Boolean)
    .map(([label, value]) => element('div', {}, element('dt', {}, label), element('dd', {}, value))));
}

function showList(card, list, lines) {
  byId(card).hidden = lines.length === 0;
  byId(list).append(...lines.map(line => element('li', {}, line)));
}

function showChanges() {
  byId('changes-card').hidden = changesOf.size === 0;
  for (const vehicle of changesOf.keys()) {
    byId('changes').append(element('div', {}, element('h3', {}, vehicleName({ vehicle })), changeList(vehicle)));
  }
}

// The slider runs through the rings' frames, and its last step is the plan. Returns the function that goes there.
function showRings(map) {
  const [slider, play, last] = [byId('epoch'), byId('play'), data.frames.length];
  let timer = 0;
  const show = step => {
    slider.value = step;
    slider.ariaValueText = step < last ? `Epoch ${number(data.frames[step].epoch)}` : 'The plan';
    byId('epoch-name').textContent = slider.ariaValueText;
    if (map) map.frame = step < last ? step : -1;
    map?.redraw();
  };
  const stopAt = step => {
    clearInterval(timer);
    timer = 0;
    play.textContent = 'Play the rings';
    show(step);
  };
  byId('rings').hidden = last === 0;
  slider.max = last;
  slider.oninput = () => stopAt(slider.valueAsNumber);
  play.onclick = () => {
    if (timer) return stopAt(slider.valueAsNumber);
    show(slider.valueAsNumber % last);
    play.textContent = 'Pause';
    const advance = () => slider.valueAsNumber + 1 < last ? show(slider.valueAsNumber + 1) : stopAt(last);
    timer = setInterval(advance, Math.min(250, Math.max(40, 6000 / last)));
  };
  stopAt(last);
  return () => stopAt(last);
}

// Enter goes to the next place whose id or carried text holds the words, whatever the case and the accents.
function enableSearch(map, choose) {
  const plain = text => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  let [matches, next] = [null, 0];
  byId('find').oninput = () => {
    [matches, next] = [null, 0];
    byId('found').textContent = '';
  };
  byId('search').onsubmit = event => {
    event.preventDefault();
    const wanted = plain(byId('find').value.trim());
    const isExact = place => plain(data.ids[place]) === wanted;
    const holds = place => [data.ids, ...data.carried.map(column => column.cells)]
      .some(cells => plain(cells[place]).includes(wanted));
    matches ??= [...data.ids.keys()].filter(holds).sort((a, b) => isExact(b) - isExact(a));
    if (matches.length === 0) {
      byId('found').textContent = 'None found';
      return;
    }
    const index = next++ % matches.length;
    byId('found').textContent = `${number(index + 1)} of ${number(matches.length)}`;
    choose(routeOf[matches[index]]);
    map.reveal(matches[index]);
  };
}

showSummary();
const unlisted = data.violationCount - data.violations.length;
showList('trouble', 'violations', data.violations.concat(unlisted > 0 ? [`And ${number(unlisted)} more.`] : []));
showList('warnings-card', 'warnings', data.warnings);
showList('notes-card', 'notes', data.notes);
showChanges();
byId('search-charts').hidden = !data.method && data.historyCosts.length + data.replicationCosts.length === 0;
byId('marks').textContent = data.marks;
byId('map-card').hidden = !hasMap;
byId('plan').classList.toggle('no-map', !hasMap);
const planMap = hasMap ? new PlanMap() : null;
const chooseRoute = showRoutes(planMap, showRings(planMap));
if (planMap) {
  planMap.onChoose = chooseRoute;
  enableSearch(planMap, chooseRoute);
}
showTimeline(planMap, chooseRoute);
if (!byId('search-charts').hidden) {
  showHistory();
  showSpread();
}
showController();
