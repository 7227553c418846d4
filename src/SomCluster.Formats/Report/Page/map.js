// The map's view and its gestures. What is drawn is painter.js's business.
class PlanMap {
  chosen = -1; // the route that was clicked
  hovered = -1; // the route under the pointer in the table
  place = -1; // the place that is named
  frame = -1; // the frame of the rings, or -1 for the plan
  onChoose = () => {};
  #canvas = byId('map');
  #pointers = new Map();
  #dragged = 0;
  #queued = false;
  #moved = false;
  #painted = null; // the view of the last full picture
  #still = null; // a copy of that picture, which stands in while a large map moves
  #settling = 0;

  constructor() {
    this.#measure();
    this.fit();
    new ResizeObserver(() => {
      this.#measure();
      if (!this.#moved) this.fit();
      this.#paint();
    }).observe(this.#canvas);
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.redraw());
    this.#listen();
  }

  screenX(x) { return this.width / 2 + (x - this.x) * this.scale; }

  screenY(y) { return this.height / 2 - (y - this.y) * this.scale; }

  // Shows this route, or else all places and roads.
  fit(route) {
    let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
    const include = (x, y) => {
      [left, right, bottom, top] = [Math.min(left, x), Math.max(right, x), Math.min(bottom, y), Math.max(top, y)];
    };
    for (const place of route ? pathOf(route) : data.ids.keys()) include(data.x[place], data.y[place]);
    for (const { roadX, roadY } of route ? [route] : data.routes) roadX?.forEach((x, at) => include(x, roadY[at]));
    const scale = Math.min(
      Math.max(50, this.width - 110) / (right - left), Math.max(50, this.height - 110) / (top - bottom));
    this.scale = Number.isFinite(scale) ? scale : this.wholeScale ?? 1;
    if (!route) this.wholeScale = this.scale;
    this.#moveTo((left + right) / 2, (bottom + top) / 2);
    this.#moved = Boolean(route);
  }

  zoom(factor, atX = this.width / 2, atY = this.height / 2) {
    const scale = Math.min(this.wholeScale * 1e5, Math.max(this.wholeScale / 4, this.scale * factor));
    const shift = 1 / this.scale - 1 / scale;
    this.scale = scale;
    this.#moveTo(this.x + (atX - this.width / 2) * shift, this.y - (atY - this.height / 2) * shift);
  }

  // Puts a place in the middle, near enough to tell it from its neighbours, and names it.
  reveal(place) {
    this.scale = Math.max(this.scale, this.wholeScale * Math.sqrt(data.ids.length / 200));
    this.#moveTo(data.x[place], data.y[place]);
    this.name(place);
  }

  name(place) {
    if (place === this.place) return;
    this.place = place;
    const tip = byId('tip');
    const [x, y] = [this.screenX(data.x[place]), this.screenY(data.y[place])];
    tip.hidden = !(x >= 0 && x <= this.width && y >= 0 && y <= this.height);
    byId('halo').hidden = tip.hidden;
    if (tip.hidden) return;
    Object.assign(byId('halo').style, { left: `${x}px`, top: `${y}px` });
    const facts = factsOf(place).flatMap(([label, value]) => [element('dt', {}, label), element('dd', {}, value)]);
    const route = data.routes[routeOf[place]];
    tip.replaceChildren(
      route ? swatch(route.colour) : '', element('strong', {}, nameOf(place)), element('dl', {}, ...facts));
    const beside = (at, size, room) => Math.max(4, at + 14 + size < room ? at + 14 : at - 14 - size);
    tip.style.left = `${beside(x, tip.offsetWidth, this.width)}px`;
    tip.style.top = `${beside(y, tip.offsetHeight, this.height)}px`;
  }

  redraw() {
    if (!this.#queued) requestAnimationFrame(() => this.#paint());
    this.#queued = true;
  }

  #paint() {
    this.#queued = false;
    this.#still = null;
    this.#painted = { x: this.x, y: this.y, scale: this.scale };
    clearTimeout(this.#settling);
    new Painter(this.#canvas, this).paint();
  }

  // Shifts and stretches the last picture, and paints afresh once the map has come to rest.
  #slide() {
    const { width, height } = this.#canvas;
    if (!this.#still) {
      this.#still = element('canvas', { width, height });
      this.#still.getContext('2d').drawImage(this.#canvas, 0, 0);
    }
    const { x, y, scale } = this.#painted;
    const [across, down] = [this.width * this.scale / scale, this.height * this.scale / scale];
    const pen = this.#canvas.getContext('2d');
    pen.clearRect(0, 0, this.width, this.height);
    pen.drawImage(this.#still, this.screenX(x) - across / 2, this.screenY(y) - down / 2, across, down);
    clearTimeout(this.#settling);
    this.#settling = setTimeout(() => this.redraw(), 150);
  }

  #measure() {
    [this.width, this.height] = [this.#canvas.clientWidth, this.#canvas.clientHeight];
    this.#canvas.width = Math.round(this.width * devicePixelRatio);
    this.#canvas.height = Math.round(this.height * devicePixelRatio);
  }

  #moveTo(x, y) {
    [this.x, this.y, this.#moved] = [x, y, true];
    this.name(-1);
    if (data.ids.length > 5000 && this.#painted) this.#slide();
    else this.redraw();
  }

  #pan(right, down) { this.#moveTo(this.x - right / this.scale, this.y + down / this.scale); }

  #placeAt(x, y) {
    let [nearest, least] = [-1, 14 ** 2];
    for (let place = 0; place < data.x.length; place++) {
      const gap = (this.screenX(data.x[place]) - x) ** 2 + (this.screenY(data.y[place]) - y) ** 2;
      if (gap < least) [nearest, least] = [place, gap];
    }
    return nearest;
  }

  #listen() {
    const on = (type, act) => this.#canvas.addEventListener(type, act, { passive: false });
    on('pointerdown', event => {
      this.#canvas.setPointerCapture(event.pointerId);
      this.#pointers.set(event.pointerId, [event.offsetX, event.offsetY]);
      this.#dragged = 0;
    });
    on('pointermove', event => this.#move(event.pointerId, event.offsetX, event.offsetY));
    on('pointerup', event => {
      this.#pointers.delete(event.pointerId);
      if (this.#dragged > 4) return;
      const place = this.#placeAt(event.offsetX, event.offsetY);
      this.onChoose(place < 0 ? -1 : routeOf[place]);
      this.name(place);
    });
    on('pointercancel', event => this.#pointers.delete(event.pointerId));
    on('mouseleave', () => this.name(-1));
    on('dblclick', event => this.zoom(2, event.offsetX, event.offsetY));
    on('wheel', event => {
      event.preventDefault();
      this.zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), event.offsetX, event.offsetY);
    });
    on('keydown', event => this.#press(event));
    byId('zoom-in').onclick = () => this.zoom(1.6);
    byId('zoom-out').onclick = () => this.zoom(1 / 1.6);
    byId('zoom-fit').onclick = () => this.fit();
  }

  // With no button down the pointer names a place. One finger pans, and two pinch.
  #move(pointer, x, y) {
    if (!this.#pointers.has(pointer)) {
      this.name(this.#placeAt(x, y));
      this.#canvas.style.cursor = this.place < 0 ? '' : 'pointer';
      return;
    }
    const [fromX, fromY] = this.#pointers.get(pointer);
    const other = [...this.#pointers].find(([id]) => id !== pointer)?.[1];
    this.#pointers.set(pointer, [x, y]);
    this.#dragged += Math.hypot(x - fromX, y - fromY);
    if (other) {
      const apart = (fingerX, fingerY) => Math.max(1, Math.hypot(fingerX - other[0], fingerY - other[1]));
      this.zoom(apart(x, y) / apart(fromX, fromY), ...other);
    } else {
      this.#pan(x - fromX, y - fromY);
    }
  }

  #press(event) {
    const act = {
      ArrowLeft: () => this.#pan(60, 0),
      ArrowRight: () => this.#pan(-60, 0),
      ArrowUp: () => this.#pan(0, 60),
      ArrowDown: () => this.#pan(0, -60),
      '+': () => this.zoom(1.6),
      '=': () => this.zoom(1.6),
      '-': () => this.zoom(1 / 1.6),
      0: () => this.fit(),
    }[event.key];
    if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    act();
  }
}
