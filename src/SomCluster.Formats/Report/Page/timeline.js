// The day at a glance: a bar for each route, solid while it serves a stop and broken while it waits.
function showTimeline(map, choose) {
  const fits = data.timed && data.routes.length > 0 && data.routes.length <= 40 && data.ids.length <= 1200
    && data.routes.every(route => route.duration !== null);
  byId('timeline-card').hidden = !fits;
  if (!fits) return;

  const unit = data.clock ? data.hour : 1;
  const span = range(data.routes.flatMap(route => [route.departure / unit, endOf(route) / unit]));
  const scale = axis(span, 7, data.clock ? 1 : 0);
  const percent = at => 100 * scale.share(at / unit);
  const piece = (className, from, to, ...text) => {
    const made = element('span', { className }, ...text);
    Object.assign(made.style, { left: `${percent(from)}%`, width: `${percent(to) - percent(from)}%` });
    return made;
  };
  const ticks = label => scale.ticks.map(tick => piece('tick', tick * unit, tick * unit, label(tick * unit)));
  const halt = step => {
    const busy = piece(step.place < data.depots ? step.kind : 'service', step.begins, step.departure);
    busy.title = `${stepName(step)}, ${time(step.begins)}–${time(step.departure)}`;
    busy.onmouseenter = () => map?.name(step.place);
    busy.onmouseleave = () => map?.name(-1);
    return [piece('wait', step.arrival, step.begins), busy];
  };
  const isShown = data.now !== null && percent(data.now) >= 0 && percent(data.now) <= 100;
  const now = () => isShown ? [piece('now', data.now, data.now)] : [];
  const has = kind => data.routes.some(route => route.steps?.some(step => step.kind === kind));
  byId('timeline-key').append(has('break') ? ' Hollow: a break.' : '', has('reload') ? ' Tall: a reload.' : '',
    isShown ? ' Upright line: the replan.' : '');

  data.routes.forEach((route, index) => {
    const lane = element('div', { className: 'lane', onclick: () => choose(index) }, ...ticks(() => ''),
      piece('drive', route.departure, endOf(route)), ...stepsOf(route).flatMap(halt), ...now());
    lane.style.color = route.colour;
    byId('timeline').append(element('div', {}, route.vehicle), lane);
  });
  byId('timeline').append(element('div'), element('div', { className: 'lane hours' },
    ...ticks(at => element('span', {}, time(at)))));
}
