// The report's data, and the ways to put it into words and elements. Text only ever becomes text nodes.
const data = JSON.parse(document.getElementById('data').textContent);
const byId = id => document.getElementById(id);
const hasMap = data.x.length > 0;

// A route's calls are its stops and the depots where it reloads. A map draws its trips and its legs at depots apart.
const pathOf = route => [route.start].concat(route.calls, route.end).filter(place => place >= 0);
for (const route of data.routes) {
  Object.assign(route, { stops: route.calls.filter(place => place >= data.depots), trips: [[]], depotLegs: [] });
  pathOf(route).forEach((place, index, path) => {
    if (place < data.depots) route.trips.push([]);
    else route.trips.at(-1).push(place);
    if (Math.min(place, path[index + 1]) < data.depots) route.depotLegs.push([place, path[index + 1]]);
  });
}
const shipmentAt = new Map(data.shipments.flatMap(each => [[each.pickup, each], [each.delivery, each]]));
const routeOf = new Int32Array(data.ids.length).fill(-1);
const orderOf = new Int32Array(data.ids.length);
data.routes.forEach((route, index) => route.stops.forEach((place, order) => {
  routeOf[place] = index;
  orderOf[place] = order;
}));
const whyUnserved = new Map(data.unserved.map(stop => [stop.place, stop.message]));
const markOf = new Map(data.marked.map(stop => [stop.id, stop.mark]));
const changesOf = new Map();
for (const { vehicle, message } of data.changes) {
  changesOf.set(vehicle, changesOf.get(vehicle) ?? []).get(vehicle).push(message);
}

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function swatch(colour) {
  const dot = element('span', { className: 'swatch' });
  dot.style.background = colour;
  return dot;
}

const numberFormats = [];
function number(value, decimals = 2) {
  numberFormats[decimals] ??= new Intl.NumberFormat('en', { maximumFractionDigits: decimals });
  return value === null ? '∞' : numberFormats[decimals].format(value);
}

const count = (amount, noun) => `${number(amount)} ${noun}${amount === 1 ? '' : 's'}`;
const distanceDecimals = data.routes.every(route => Number.isInteger(route.distance)) ? 0 : data.unit ? 1 : 2;
const distanceFormat = new Intl.NumberFormat(
  'en', { minimumFractionDigits: distanceDecimals, maximumFractionDigits: distanceDecimals });
const distance = value => (value === null ? '∞' : distanceFormat.format(value)) + data.unit;
const twoDigits = value => String(value).padStart(2, '0');
const capitalised = text => text.charAt(0).toUpperCase() + text.slice(1);

function time(value) {
  const minutes = Math.round(value * (60 / data.hour));
  return !data.clock || value === null
    ? number(value, 1)
    : `${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`;
}

function windowText([opens, closes]) {
  if (closes === null) return opens > 0 ? `from ${time(opens)}` : '';
  return opens > 0 ? `${time(opens)}–${time(closes)}` : `by ${time(closes)}`;
}

// The slack of a served stop, which beside clock times is in minutes.
const slackOf = place => data.routes[routeOf[place]]?.slack[orderOf[place]] ?? null;
function slackText(slack) {
  if (slack === null) return '';
  const size = Math.abs(slack);
  const clock = size < 60 ? `${size} min` : `${Math.floor(size / 60)} h ${twoDigits(size % 60)}`;
  return (data.clock ? clock : number(size, 1)) + (slack < 0 ? ' late' : '');
}

const windowsOf = place =>
  data.windows[place]?.length ? data.windows[place] : [[data.opens[place] ?? 0, data.closes[place] ?? null]];
const timeWindows = windows => windows.map(windowText).join(', ');
const nameOf = place => data.carried[data.nameColumn]?.cells[place] || data.ids[place];
const vehicleName = route => /^\d+$/.test(route.vehicle) ? `Vehicle ${route.vehicle}` : route.vehicle;
const endOf = route => route.duration === null ? null : route.departure + route.duration;
const isPickup = place => shipmentAt.get(place)?.pickup === place;

// A route's stops, reloads and breaks. Where it has only stops, the data holds them as columns.
const stepsOf = route => route.steps ?? route.stops.map((place, order) => ({
  kind: 'stop',
  place,
  arrival: route.arrivals[order],
  begins: Math.max(route.arrivals[order], data.opens[place] ?? 0),
  departure: route.departures[order],
}));

function stepName(step) {
  if (step.kind === 'break') return step.name ? `Break: ${step.name}` : 'Break';
  return step.kind === 'reload' ? `Reload at ${nameOf(step.place)}` : nameOf(step.place);
}

// What a stop takes of one kind of load. Where loads can rise, signs tell what leaves the vehicle from what joins it.
function handled(place, kind) {
  const [load, shipment] = [data.loads[kind], shipmentAt.get(place)];
  if (!data.loadRises) return number(load.demands[place], 4);
  const amount = shipment?.amount[kind];
  const [off, on] = !shipment ? [load.demands[place], load.collections[place]] : isPickup(place) ? [0, amount] : [amount];
  return [off > 0 && `−${number(off, 4)}`, on > 0 && `+${number(on, 4)}`].filter(Boolean).join(' ');
}

// What the map says of a place, as pairs of a label and a value.
function factsOf(place) {
  const route = data.routes[routeOf[place]];
  const order = orderOf[place];
  const isDepot = place < data.depots;
  const shipment = shipmentAt.get(place);
  const reloads = isDepot ? data.routes.flatMap(each => each.calls.filter(call => call === place)).length : 0;
  const facts = [
    ['Id', nameOf(place) === data.ids[place] ? '' : data.ids[place]],
    ['Depot', isDepot ? count(data.routes.filter(each => each.start === place).length, 'route') : ''],
    ['Reloads', reloads > 0 && number(reloads)],
    ['Left out', whyUnserved.get(place)],
    isPickup(place)
      ? ['Pickup', `${shipment.name}, for ${nameOf(shipment.delivery)}`]
      : ['Delivery', shipment && `${shipment.name}, from ${nameOf(shipment.pickup)}`],
    ['Vehicle', route && `${route.vehicle}, stop ${number(order + 1)} of ${number(route.stops.length)}`],
    ['Arrives', route && data.timed && time(route.arrivals[order])],
    ['Window', timeWindows(windowsOf(place))],
    ['Slack', slackText(slackOf(place))],
    ['Released', !isDepot && data.release[place] > 0 && time(data.release[place])],
    ['Skills', data.skills[place]],
    ['Priority', data.priorities[place] > 0 && number(data.priorities[place])],
    ...data.loads.map((load, kind) => [capitalised(load.name), isDepot ? '' : handled(place, kind)]),
    ...data.carried.filter((_, index) => index !== data.nameColumn).map(column => [column.name, column.cells[place]]),
  ];
  return facts.filter(([, value]) => value).slice(0, 14);
}
