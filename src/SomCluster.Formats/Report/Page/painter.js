// Paints one picture of the map. It is a canvas, since 20,000 elements would make panning crawl.
class Painter {
  #labels = [];

  constructor(canvas, map) {
    const style = getComputedStyle(canvas);
    const colour = name => style.getPropertyValue(`--${name}`);
    [this.ink, this.faint, this.ground, this.bad] = ['ink', 'faint', 'ground', 'bad'].map(colour);
    this.font = style.fontFamily;
    this.pen = canvas.getContext('2d');
    this.map = map;

    // The room that a stop has on the screen decides how much is drawn of it.
    this.room = Math.min(map.width, map.height) * map.scale / map.wholeScale / Math.sqrt(data.ids.length);
    this.radius = Math.min(5, Math.max(0.8, this.room / 11));
    this.thickness = this.radius < 2.4 ? 1 / Math.max(1, devicePixelRatio / 1.5) : this.radius * 0.42;
  }

  paint() {
    const { pen, map } = this;
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, map.width, map.height);
    pen.lineJoin = 'round';
    pen.textBaseline = 'middle';
    const lit = map.frame >= 0 ? undefined : data.routes[map.hovered >= 0 ? map.hovered : map.chosen];
    if (map.frame >= 0) this.#rings(data.frames[map.frame].rings);
    else this.#plan(lit);
    this.#depots();
    if (map.frame < 0) this.#names(lit);
    if (data.onEarth) this.#scaleBar();
  }

  #x(place) { return this.map.screenX(data.x[place]); }

  #y(place) { return this.map.screenY(data.y[place]); }

  #shows(place) {
    const [x, y] = [this.#x(place), this.#y(place)];
    return x > -10 && y > -10 && x < this.map.width + 10 && y < this.map.height + 10;
  }

  #plan(lit) {
    const strength = lit ? 0.2 : 1;

    // With many routes, their legs to and from the depot would hide everything near it.
    const legs = data.routes.length <= 12 ? 1 : Math.max(0.03, 6 / data.routes.length);
    const straight = data.routes.filter(route => !route.roadX);
    for (const route of straight) {
      this.pen.globalAlpha = strength * legs;
      for (const leg of route.depotLegs) this.#through(leg, route.colour, this.thickness);
    }
    this.pen.globalAlpha = strength;
    for (const route of straight) route.trips.forEach(trip => this.#through(trip, route.colour, this.thickness));
    for (const route of data.routes.filter(each => each.roadX)) this.#whole(route, this.thickness);
    for (const route of data.routes) this.#dots(route.stops, route.colour, this.radius);
    for (const route of data.routes) this.#breaks(route, this.radius);
    this.pen.globalAlpha = 1;
    this.#crosses(data.unserved.map(stop => stop.place));
    if (lit) this.#highlight(lit);
  }

  #highlight(route) {
    const shown = route.stops.filter(place => this.#shows(place));
    this.#whole(route, shown.length > 2000 ? this.thickness : Math.max(2, this.thickness + 1));
    this.numbered = this.room > 36 && shown.length <= 300 && route.stops.length < 1000;
    this.#breaks(route, this.numbered ? 7 : this.radius + 1);
    this.#dots(shown, route.colour, this.numbered ? 9 : this.radius + (shown.length > 2000 ? 0 : 1));
    if (!this.numbered) return;
    Object.assign(this.pen, { font: `600 10px ${this.font}`, textAlign: 'center', fillStyle: '#fff' });
    for (const place of shown) this.pen.fillText(orderOf[place] + 1, this.#x(place), this.#y(place) + 0.5);
  }

  #rings(rings) {
    this.pen.globalAlpha = 0.55;
    this.#dots(data.ids.keys(), this.faint, Math.max(0.8, this.radius * 0.7));
    this.pen.globalAlpha = 1;
    rings.forEach((ring, index) => {
      const neurons = ring.length / 2;
      const x = at => this.map.screenX(ring[2 * (at % neurons)]);
      const y = at => this.map.screenY(ring[2 * (at % neurons) + 1]);
      const colour = data.routes[index]?.colour ?? `hsl(${index * 137.5} 60% 50%)`;
      this.#line(neurons + 1, x, y, colour, this.thickness);
      this.pen.fillStyle = colour;
      for (let at = 0; at < neurons && this.radius > 3; at++) this.pen.fillRect(x(at) - 2, y(at) - 2, 4, 4);
    });
  }

  // Along its roads where they are known, and else straight from place to place.
  #whole(route, width) {
    const { roadX, roadY, colour } = route;
    if (!roadX) this.#through(pathOf(route), colour, width);
    else this.#line(roadX.length, at => this.map.screenX(roadX[at]), at => this.map.screenY(roadY[at]), colour, width);
  }

  #through(places, colour, width) {
    this.#line(places.length, at => this.#x(places[at]), at => this.#y(places[at]), colour, width);
  }

  // Strokes in short pieces and skips what is off the screen: one long path is many times slower.
  #line(points, x, y, colour, width) {
    const { pen, map } = this;
    Object.assign(pen, { strokeStyle: colour, lineWidth: width });
    for (let first = 0; first < points - 1; first += 64) {
      let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
      pen.beginPath();
      for (let at = first; at < Math.min(points, first + 65); at++) {
        const [pointX, pointY] = [x(at), y(at)];
        pen.lineTo(pointX, pointY);
        [left, right] = [Math.min(left, pointX), Math.max(right, pointX)];
        [top, bottom] = [Math.min(top, pointY), Math.max(bottom, pointY)];
      }
      if (right > 0 && bottom > 0 && left < map.width && top < map.height) pen.stroke();
    }
  }

  #dots(places, colour, radius) {
    const { pen } = this;
    Object.assign(pen, { fillStyle: colour, strokeStyle: this.ground, lineWidth: 1.5 });
    for (const place of places) {
      if (!this.#shows(place)) continue;
      if (radius < 2) {
        pen.fillRect(this.#x(place) - radius, this.#y(place) - radius, 2 * radius, 2 * radius);
        continue;
      }
      pen.beginPath();
      const [x, y, up] = [this.#x(place), this.#y(place), isPickup(place) ? 1 : -1];
      const size = radius > 8 ? 1.2 * radius : radius; // a number needs more room in a triangle
      if (shipmentAt.has(place)) this.#shape(x, y, size, [[0, -1.6 * up], [1.4, 0.9 * up], [-1.4, 0.9 * up]]);
      else pen.arc(x, y, radius, 0, 2 * Math.PI);
      if (radius > 4) pen.stroke();
      pen.fill();
    }
  }

  // A hollow diamond, wide enough to show around a stop at the same point.
  #breaks(route, radius) {
    const { pen, map } = this;
    if (radius < 2) return;
    Object.assign(pen, { strokeStyle: route.colour, lineWidth: 1.5 });
    for (const step of route.steps?.filter(each => each.kind === 'break') ?? []) {
      pen.beginPath();
      this.#shape(map.screenX(step.x), map.screenY(step.y), 2.2 * radius, [[0, -1], [1, 0], [0, 1], [-1, 0]]);
      pen.stroke();
    }
  }

  #shape(x, y, size, corners) {
    for (const [across, down] of corners) this.pen.lineTo(x + across * size, y + down * size);
    this.pen.closePath();
  }

  #crosses(places) {
    const { pen } = this;
    const arm = Math.max(2, this.radius);
    Object.assign(pen, { strokeStyle: this.bad, lineWidth: arm / 2.5 });
    for (const place of places.filter(each => this.#shows(each))) {
      pen.beginPath();
      for (const side of [-arm, arm]) {
        pen.moveTo(this.#x(place) - arm, this.#y(place) + side);
        pen.lineTo(this.#x(place) + arm, this.#y(place) - side);
      }
      pen.stroke();
    }
  }

  #depots() {
    Object.assign(this.pen, { fillStyle: this.ink, strokeStyle: this.ground, lineWidth: 3 });
    for (let depot = 0; depot < data.depots; depot++) {
      this.pen.strokeRect(this.#x(depot) - 6.5, this.#y(depot) - 6.5, 13, 13);
      this.pen.fillRect(this.#x(depot) - 6.5, this.#y(depot) - 6.5, 13, 13);
    }
  }

  // Names places where there is room, beside the dot and clear of other dots and names.
  #names(lit) {
    if (this.room < 60) return;
    const shown = [...data.ids.keys()].filter(place => this.#shows(place));
    if (shown.length > 300) return;
    const named = shown.filter(place => place < data.depots || !lit || data.routes[routeOf[place]] === lit);
    const gap = this.numbered ? 12 : 9;
    const { pen } = this;
    this.#labels = named.map(place => [this.#x(place) - gap + 3, this.#y(place) - gap + 3, 2 * gap - 6, 2 * gap - 6]);
    const controls = [byId('search'), byId('zoom'), byId('marks')];
    this.#labels.push(...controls.map(box => [box.offsetLeft, box.offsetTop, box.offsetWidth, box.offsetHeight]));
    Object.assign(pen, { textAlign: 'left', strokeStyle: this.ground, lineWidth: 3.5 });
    for (const place of named) {
      const isDepot = place < data.depots;
      pen.font = `${isDepot ? 600 : 400} ${isDepot ? 12 : 11}px ${this.font}`;
      pen.fillStyle = isDepot || lit ? this.ink : this.faint;
      const text = nameOf(place).length > 28 ? `${nameOf(place).slice(0, 27)}…` : nameOf(place);
      const [x, y, width] = [this.#x(place), this.#y(place) - 6, pen.measureText(text).width];
      const box = [[x + gap, y], [x - gap - width, y], [x - width / 2, y - gap - 5], [x - width / 2, y + gap + 5]]
        .map(corner => [...corner, width, 12]).find(candidate => this.#isFree(candidate));
      if (!box) continue;
      this.#labels.push(box);
      pen.strokeText(text, box[0], box[1] + 6.5);
      pen.fillText(text, box[0], box[1] + 6.5);
    }
  }

  #isFree([x, y, width, height]) {
    return x > 2 && x + width < this.map.width - 2 && !this.#labels.some(([left, top, across, down]) =>
      x < left + across + 2 && left < x + width + 2 && y < top + down && top < y + height);
  }

  #scaleBar() {
    const { pen, map } = this;
    const kilometres = roundStep(60 / map.scale);
    Object.assign(pen, { fillStyle: this.faint, font: `11px ${this.font}`, textAlign: 'left' });
    pen.fillRect(16, map.height - 16, kilometres * map.scale, 2);
    pen.fillText(kilometres < 1 ? `${number(kilometres * 1000)} m` : `${number(kilometres)} km`, 16, map.height - 26);
  }
}
