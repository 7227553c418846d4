// The tables: routes, one route's stops, and the stops that are left out.
const PAGE = 200;

// Fills a table a page at a time. A column is { title, cell, words }, where `words` aligns it to the left.
// Returns a function that gives the row of an item, adding pages until it is there.
function fillTable(table, columns, items, prepare = () => {}) {
  const body = element('tbody');
  const more = element('button');
  const foot = element('tfoot', {}, element('tr', {}, element('td', { colSpan: columns.length }, more)));
  const cell = (tag, column, content) => {
    const made = element(tag, { className: column.words ? 'words' : '' }, ...[content].flat().filter(part => part !== ''));
    made.dataset.title = column.title;
    return made;
  };
  const addPage = () => {
    const first = body.rows.length;
    items.slice(first, first + PAGE).forEach((item, offset) => {
      const row = element('tr', {}, ...columns.map(column => cell('td', column, column.cell(item, first + offset))));
      prepare(row, item, first + offset);
      body.append(row);
    });
    foot.hidden = body.rows.length === items.length;
    more.textContent = `Show more (${number(items.length - body.rows.length)} left)`;
  };
  more.onclick = addPage;
  addPage();
  const head = element('thead', {}, element('tr', {}, ...columns.map(column => cell('th', column, column.title))));
  table.replaceChildren(head, body, foot);
  return index => {
    while (body.rows.length <= index) addPage();
    return body.rows[index];
  };
}

function makeActive(row, act, hover) {
  row.tabIndex = 0;
  row.onclick = act;
  row.onkeydown = event => event.key === 'Enter' && act();
  row.onmouseenter = () => hover(true);
  row.onmouseleave = () => hover(false);
}

function loadGauge(route, kind) {
  const [load, capacity] = [route.load[kind], route.capacity[kind] ?? null];
  if (capacity === null) return number(load);
  const filled = element('span');
  filled.style.width = `${Math.min(100, 100 * load / (capacity || 1))}%`;
  filled.style.background = route.colour;
  return [
    element('span', { className: load > capacity * (1 + 1e-9) ? 'late' : '' }, number(load)),
    element('span', { className: 'faint' }, ` / ${number(capacity)}`),
    element('span', { className: 'gauge' }, filled),
  ];
}

function routeColumns() {
  return [
    { title: 'Vehicle', words: true, cell: route => [swatch(route.colour), route.vehicle] },
    { title: 'Stops', cell: route => number(route.stops.length) },
    data.routes.some(route => route.calls.length > route.stops.length)
      && { title: 'Trips', cell: route => number(route.calls.length - route.stops.length + 1) },
    { title: 'Distance', cell: route => distance(route.distance) },
    data.clock && { title: 'Hours', cell: route => `${time(route.departure)}–${time(endOf(route))}` },
    data.timed && !data.clock && { title: 'Duration', cell: route => time(route.duration) },
    ...data.loads.map((load, kind) => ({ title: capitalised(load.name), cell: route => loadGauge(route, kind) })),
  ].filter(Boolean);
}

// A route's steps, between a row for its start and one for its end where these are not open.
const rowsOf = route => [
  route.start >= 0 && { kind: 'start', place: route.start, departure: route.departure, aboard: route.startLoad },
  ...stepsOf(route).map((step, index) => ({ ...step, kept: index < route.kept })),
  route.end >= 0 && { kind: 'end', place: route.end, arrival: endOf(route) },
].filter(Boolean);

// A step's name with all the text that belongs to it, which wraps where columns of their own would run off the page.
function stepCell(row) {
  const { place } = row;
  const mark = row.kept ? 'kept' : place >= data.depots && markOf.get(data.ids[place]);
  const detail = (className, text) => text ? [' ', element('span', { className }, text)] : [];
  const labelled = (label, text) => detail('detail', text && `${label}: ${text}`);
  const others = data.carried.filter((_, index) => index !== data.nameColumn && !data.addressColumns.includes(index));
  const name = element('span', { className: 'name' }, stepName(row));
  return place < 0 ? name : [
    name,
    ...detail('faint', nameOf(place) !== data.ids[place] && `(${data.ids[place]})`),
    ...detail('mark', mark),
    ...detail('address', data.addressColumns.map(index => data.carried[index].cells[place]).filter(Boolean).join(', ')),
    ...labelled('Skills', data.skills[place]),
    ...others.flatMap(column => labelled(column.name, column.cells[place])),
  ];
}

function stopColumns(route) {
  const atStop = cell => row => row.place < data.depots ? '' : cell(row.place);
  const marked = (isBad, text) => element('span', { className: isBad ? 'late' : '' }, text);
  const arrival = row => row.kind === 'start' ? ''
    : marked(row.arrival > ((row.windows ?? windowsOf(row.place)).at(-1)[1] ?? Infinity) + 1e-3, time(row.arrival));
  const window = row => (row.windows ?? (row.place < data.depots ? [] : windowsOf(row.place)))
    .map(windowText).filter(Boolean).map(text => element('div', {}, text));
  const aboard = (row, kind) => !row.aboard ? ''
    : marked(row.aboard[kind] > (route.capacity[kind] ?? Infinity) * (1 + 1e-9), number(row.aboard[kind], 4));
  const shipment = place =>
    shipmentAt.has(place) ? `${isPickup(place) ? '▲' : '▼'} ${shipmentAt.get(place).name}` : '';
  const hasWindows = data.closes.length + data.opens.length > 0 || route.steps?.some(step => step.windows);
  const slack = place => slackOf(place) === null ? '' : marked(slackOf(place) < 0, slackText(slackOf(place)));
  return [
    { title: '#', cell: row => row.place < 0 ? '◇' : row.place < data.depots ? '■' : number(orderOf[row.place] + 1) },
    { title: 'Stop', words: true, cell: stepCell },
    data.shipments.length > 0 && { title: 'Shipment', words: true, cell: atStop(shipment) },
    data.timed && { title: 'Arrive', cell: arrival },
    data.timed && { title: 'Leave', cell: row => row.kind === 'end' ? '' : time(row.departure) },
    hasWindows && { title: 'Window', cell: window },
    route.slack.some(each => each !== null) && { title: 'Slack', cell: atStop(slack) },
    ...data.loads.flatMap((load, kind) => [
      { title: capitalised(load.name), cell: atStop(place => handled(place, kind)) },
      data.loadRises && { title: 'Aboard', cell: row => aboard(row, kind) },
    ]),
  ].filter(Boolean);
}

// Fills a table with a route's rows, and returns the function that gives one of them.
function fillSteps(table, route, prepare = () => {}) {
  return fillTable(table, stopColumns(route), rowsOf(route), (row, step) => {
    row.classList.add(step.kind);
    row.classList.toggle('kept', step.kept === true);
    if (step.place >= 0) prepare(row, step.place);
  });
}

const changeList = vehicle => element('ul', {}, ...changesOf.get(vehicle).map(line => element('li', {}, line)));

const routeTitle = route =>
  [swatch(route.colour), `${vehicleName(route)}: ${count(route.stops.length, 'stop')}, ${distance(route.distance)}`];

// `map` is null for a problem without coordinates. Returns the function that chooses a route, or none with -1.
function showRoutes(map, showPlan) {
  let chosen = -1;
  const pointAt = (row, place) => makeActive(row, () => {
    showPlan();
    byId('map-card').scrollIntoView({ block: 'nearest' });
    map?.reveal(place);
  }, over => map?.name(over ? place : -1));

  const rowOf = fillTable(byId('routes'), routeColumns(), data.routes, (row, route, index) => makeActive(row, () => {
    choose(index === chosen ? -1 : index);
    map?.fit(chosen < 0 ? undefined : route);
  }, over => {
    if (map) map.hovered = over ? index : -1;
    map?.redraw();
  }));

  function choose(index) {
    if (chosen >= 0) rowOf(chosen).ariaCurrent = null;
    chosen = index;
    if (map) Object.assign(map, { chosen, hovered: -1 }).redraw();
    byId('stops-card').hidden = chosen < 0;
    byId('side').classList.toggle('chosen', chosen >= 0);
    if (chosen < 0) return;
    const route = data.routes[chosen];
    showPlan();
    rowOf(chosen).ariaCurrent = 'true';
    const list = byId('routes').parentElement;
    const above = rowOf(chosen).offsetTop - list.scrollTop;
    if (above < 30 || above > list.clientHeight - 30) list.scrollTop += above - list.clientHeight / 2;
    byId('stops-title').replaceChildren(...routeTitle(route));
    fillSteps(byId('stops'), route, pointAt);
    byId('stops').parentElement.scrollTop = 0;
  }

  byId('show-all').onclick = () => {
    choose(-1);
    map?.fit();
  };
  byId('unserved-card').hidden = data.unserved.length === 0;
  fillTable(byId('unserved'), [
    { title: 'Stop', words: true, cell: stop => nameOf(stop.place) },
    { title: 'Why', words: true, cell: stop => stop.message },
  ], data.unserved, (row, stop) => pointAt(row, stop.place));

  // On paper each route has a page: the chosen one, or all unless that would be a book.
  addEventListener('beforeprint', () => {
    const routes = chosen >= 0 ? [data.routes[chosen]] : data.ids.length <= 2000 ? data.routes : [];
    byId('print-routes').replaceChildren(...routes.map(route => {
      const table = element('table');
      fillSteps(table, route)(rowsOf(route).length - 1);
      const changes = changesOf.has(route.vehicle) ? [changeList(route.vehicle)] : [];
      return element('section', {}, element('h2', {}, element('span', {}, ...routeTitle(route))), ...changes, table);
    }));
  });
  return choose;
}
