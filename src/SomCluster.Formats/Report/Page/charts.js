// The charts of the search: cost over time, the replications, and the controller.
const CURVE_TITLES = {
  x1: 'x1, the fullest route’s load over its capacity',
  x2: 'x2, that over the x1 before it',
  alpha: 'α, how fast the gain falls',
  delta: 'δ, how fast the bias fades',
  G: 'G, the gain',
  restricted: 'Rings restricted by their load',
  nu: 'ν, the weight of the bias',
  theta: 'θ, the threshold',
  regrouping: 'Share of the search’s iterations that regroup stops at a loss',
  search_x1: 'That share over the usual one',
  search_x2: 'That over the one before it',
  factor: 'The controller’s factor on the heat',
  heat: 'The search’s heat',
};

// The least of 1, 2 or 5 times a power of ten that is at least this.
function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find(factor => factor * power >= least * (1 - 1e-9));
}

function shape(tag, attributes, ...children) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

const range = values => values.reduce(
  ([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);

// An axis that ends on round numbers and holds about this many of them.
function axis([low, high], ticks, leastStep = 0) {
  if (high - low <= Math.abs(high) * 1e-9) {
    const pad = Math.abs(high) * 0.01 || 1;
    [low, high] = [low === 0 ? 0 : low - pad, high + pad];
  }
  const step = Math.max(leastStep, roundStep((high - low) / Math.max(1, ticks)));
  const [first, last] = [Math.floor(low / step + 1e-9), Math.ceil(high / step - 1e-9)];
  const decimals = Math.min(12, Math.max(0, -Math.floor(Math.log10(step) + 1e-9)));
  return {
    ticks: Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step),
    share: value => (value / step - first) / Math.max(1, last - first),
    label: value => number(value, decimals),
  };
}

// Draws a chart's axes whenever its box changes size, and lets `plot` add the marks.
function chart(box, { xs, ys, xName, wholeX, wholeY }, plot) {
  const draw = () => {
    const [width, height] = [box.clientWidth, box.clientHeight];
    const across = axis(xs, width / (50 + 9 * number(xs[1], 0).length), wholeX ? 1 : 0);
    const up = axis(ys, height / 55, wholeY ? 1 : 0);
    const left = 16 + 6.6 * Math.max(3, ...up.ticks.map(tick => up.label(tick).length));
    const [right, top, bottom] = [width - 26, 20, height - 36];
    const x = value => left + across.share(value) * (right - left);
    const y = value => bottom - up.share(value) * (bottom - top);
    const svg = shape('svg', { role: 'img', 'aria-label': box.previousElementSibling.textContent },
      ...up.ticks.flatMap(tick => [
        shape('line', { class: 'grid', x1: left, x2: right, y1: y(tick), y2: y(tick) }),
        shape('text', { x: left - 8, y: y(tick) + 4, 'text-anchor': 'end' }, up.label(tick)),
      ]),
      ...across.ticks.map(tick =>
        shape('text', { x: x(tick), y: bottom + 16, 'text-anchor': 'middle' }, across.label(tick))),
      shape('text', { x: (left + right) / 2, y: height - 5, 'text-anchor': 'middle' }, xName));
    plot(svg, { x, y, right, top, bottom });
    box.replaceChildren(svg);
  };
  draw();
  new ResizeObserver(() => box.clientWidth > 0 && draw()).observe(box);
}

// A line through [x, y] points, with a reading under the pointer. `until` holds each value up to the next, and to then.
function lineChart(box, points, { xName, until, describe }) {
  const xs = [until === undefined ? points[0][0] : 0, Math.max(until ?? 0, points.at(-1)[0])];
  chart(box, { xs, ys: range(points.map(point => point[1])), xName, wholeX: until === undefined }, (svg, area) => {
    const { x, y, right, top, bottom } = area;
    const path = points.map(([at, value], index) =>
      index === 0 ? `M${x(at)},${y(value)}` : until === undefined ? `L${x(at)},${y(value)}` : `H${x(at)}V${y(value)}`);
    const cursor = shape('line', { class: 'cursor', y1: top, y2: bottom });
    const dot = shape('circle', { class: 'mark', r: 3.5 });
    const reading = shape('text', { class: 'reading', x: right, y: 12, 'text-anchor': 'end' });
    const read = (point, pointed) => {
      for (const name of ['x1', 'x2']) cursor.setAttribute(name, x(point[0]));
      cursor.style.display = pointed ? '' : 'none';
      dot.setAttribute('cx', x(point[0]));
      dot.setAttribute('cy', y(point[1]));
      reading.textContent = describe(...point);
    };
    svg.append(shape('path', { class: 'curve', d: `${path.join('')}H${x(xs[1])}` }), cursor, dot, reading);
    svg.onpointermove = event => {
      const away = point => Math.abs(x(point[0]) - event.clientX + svg.getBoundingClientRect().left);
      read(points.reduce((best, point) => away(point) < away(best) ? point : best), true);
    };
    svg.onpointerleave = () => read(points.at(-1), false);
    read(points.at(-1), false);
  });
}

const pairs = (xs, ys) => xs.map((x, index) => [x, ys[index]]).filter(([, y]) => y !== null);

function showHistory() {
  const points = pairs(data.historySeconds, data.historyCosts);
  if (points.length === 0) return byId('history').append(element('p', {}, 'No feasible plan was recorded.'));
  lineChart(byId('history'), points, {
    xName: 'seconds',
    until: data.seconds,
    describe: (seconds, cost) => `${number(cost)} after ${number(seconds)} s`,
  });
}

function showSpread() {
  const costs = data.replicationCosts.filter(cost => cost !== null).sort((a, b) => a - b);
  if (costs.length === 0) {
    const why = data.replications > 0 ? 'No replication was feasible.' : 'This job ran no replications.';
    return byId('spread').append(element('p', {}, why));
  }
  const [best, worst] = [costs[0], costs.at(-1)];
  const median = (costs[(costs.length - 1) >> 1] + costs[costs.length >> 1]) / 2;
  byId('spread-summary').textContent = `Best ${number(best)}, median ${number(median)}, worst ${number(worst)}`;
  const spread = worst - best > best * 1e-9 ? worst - best : best / 100 || 1;
  const width = roundStep(spread / 30);
  const bins = new Map();
  for (const bin of costs.map(cost => Math.floor(cost / width))) bins.set(bin, (bins.get(bin) ?? 0) + 1);
  const xs = [Math.floor(best / width) * width, Math.floor((best + spread) / width + 1) * width];
  const xName = `cost of ${count(costs.length, 'feasible replication')}`;
  chart(byId('spread'), { xs, ys: [0, Math.max(...bins.values())], xName, wholeY: true }, (svg, { x, y }) => {
    for (const [bin, amount] of bins) {
      const [from, to] = [bin * width, (bin + 1) * width];
      const bar = { x: x(from), y: y(amount), width: Math.max(1, x(to) - x(from) - 1), height: y(0) - y(amount) };
      const title = `${count(amount, 'replication')} from ${number(from)} to ${number(to)}`;
      svg.append(shape('rect', { class: 'mark', rx: 1.5, ...bar }, shape('title', {}, title)));
    }
  });
}

function showController() {
  for (const curve of data.curves) {
    const points = pairs(data.epochs, curve.values);
    if (points.length === 0) continue;
    const box = element('div', { className: 'chart' });
    const title = CURVE_TITLES[curve.name] ?? capitalised(curve.name.replaceAll('_', ' '));
    byId('controller-card').hidden = false;
    byId('controller').append(element('div', {}, element('h3', {}, title), box));
    lineChart(box, points, {
      xName: 'epoch',
      describe: (epoch, value) => `${number(Number(value.toPrecision(4)), 8)} at ${number(epoch)}`,
    });
  }
}
