// REPvis's three views. Each turns a link into paths of [x, y] points, which serve for drawing and for picking alike.

const SIZE = 720; // The canvas's side in drawing units.
const frame = { left: 96, top: 24, side: 608, right: 704, bottom: 632 };
const INK = '#222';
const RULE = '#d0d0d0';

const across = (fraction) => frame.left + (fraction - state.left) * state.zoom * frame.side;
const down = (fraction) => frame.top + (fraction - state.top) * state.zoom * frame.side;
const along = (axis, position) => (position - axis.start) / axis.length;

/** Returns the ends of a link's first copy and the ends of its second that they pair with. */
function ends(link, firstAxis, secondAxis) {
  const second = [along(secondAxis, link.start2), along(secondAxis, link.start2 + link.length2)];
  return [along(firstAxis, link.start1), along(firstAxis, link.start1 + link.length1), ...(link.reversed ? second.reverse() : second)];
}

function rule(pen, x1, y1, x2, y2, colour = INK, width = 0.8) {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.beginPath();
  pen.moveTo(x1, y1);
  pen.lineTo(x2, y2);
  pen.stroke();
}

function label(pen, text, x, y, align = 'center', size = 11, upwards = false, room = 600) {
  pen.save();
  pen.translate(x, y);
  pen.rotate(upwards ? -Math.PI / 2 : 0);
  Object.assign(pen, { font: `${size}px Helvetica, Arial, sans-serif`, textAlign: align, textBaseline: 'middle', fillStyle: INK });
  const most = Math.floor(room / (0.58 * size));
  pen.fillText(text.length > most ? text.slice(0, most - 1) + '…' : text, 0, 0);
  pen.restore();
}

function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= least);
}

/** Calls back with the ticks and record names of the part of an axis between two fractions. */
function annotate(axis, from, to, span, onTick, onName) {
  const visible = (to - from) * axis.length;
  const step = roundStep(visible * 95 / span);
  const roomy = axis.marks.filter(([, length]) => length / visible * span > 40);
  for (const [start, length, name] of roomy.length ? roomy : [[0, axis.length, '']]) {
    const low = Math.max(start, from * axis.length);
    const high = Math.min(start + length, to * axis.length);
    if (axis.marks.length > 1 && (high - low) / visible * span > 40) onName(name, (low + high) / 2 / axis.length, (high - low) / visible * span);
    const last = axis.marks.length > 1 ? Math.min(high, start + length - step / 2) : high;
    for (let at = Math.ceil((low - start) / step) * step; start + at <= last; at += step) {
      onTick(formatLetters(at, step), (start + at) / axis.length);
    }
  }
}

function horizontalAxis(pen, axis, y, direction) {
  annotate(axis, state.left, state.left + 1 / state.zoom, frame.side, (text, at) => {
    rule(pen, across(at), y, across(at), y + 5 * direction);
    label(pen, text, across(at), y + 14 * direction);
  }, (name, at, room) => label(pen, name, across(at), y + 31 * direction, 'center', 11, false, room));
  label(pen, axis.name, frame.left + frame.side / 2, y + (axis.marks.length > 1 ? 51 : 36) * direction, 'center', 13);
}

const borders = (axis) => axis.marks.length === 1 ? [] : axis.marks
  .filter(([, length]) => length / axis.length * state.zoom > 1 / 200)
  .flatMap(([start, length]) => [start / axis.length, (start + length) / axis.length]);

let densityImage = null;

/** Returns the density of all links as an image of one pixel a cell. */
function density() {
  if (densityImage) return densityImage;
  densityImage = Object.assign(document.createElement('canvas'), { width: data.grid, height: data.grid });
  const pixels = new ImageData(data.grid, data.grid);
  const most = Math.log1p(2 * data.density.reduce((a, b) => Math.max(a, b)));
  data.density.forEach((own, cell) => {
    const [row, column] = [Math.floor(cell / data.grid), cell % data.grid];
    const count = own + (data.symmetric ? data.density[column * data.grid + row] : 0);
    pixels.data[4 * ((data.grid - 1 - row) * data.grid + column) + 3] = count && 255 * (0.04 + 0.5 * (Math.log1p(count) / most) ** 2);
  });
  densityImage.getContext('2d').putImageData(pixels, 0, 0);
  return densityImage;
}

const dotView = {
  dots: true,
  clip: [frame.left, frame.top, frame.side, frame.side],
  paths(link) {
    const [x1, x2, y1, y2] = ends(link, xAxis, yAxis);
    const path = [[across(x1), down(1 - y1)], [across(x2), down(1 - y2)]];
    return data.symmetric ? [path, [[across(y1), down(1 - x1)], [across(y2), down(1 - x2)]]] : [path];
  },
  behind(pen) {
    if (links.length < data.totalLinks) {
      pen.imageSmoothingEnabled = false;
      pen.globalAlpha = Math.min(1, 4 / state.zoom);
      if (state.zoom < 100) pen.drawImage(density(), across(0), down(0), frame.side * state.zoom, frame.side * state.zoom);
      pen.globalAlpha = 1;
    }
    borders(xAxis).forEach((at) => rule(pen, across(at), frame.top, across(at), frame.bottom, RULE));
    borders(yAxis).forEach((at) => rule(pen, frame.left, down(1 - at), frame.right, down(1 - at), RULE));
    const [from, to] = [state.left, state.left + 1 / state.zoom];
    if (data.symmetric) rule(pen, across(from), down(1 - from), across(to), down(1 - to), RULE);
  },
  around(pen) {
    Object.assign(pen, { strokeStyle: INK, lineWidth: 0.8 }).strokeRect(...this.clip);
    horizontalAxis(pen, xAxis, frame.bottom, 1);
    annotate(yAxis, 1 - state.top - 1 / state.zoom, 1 - state.top, frame.side, (text, at) => {
      rule(pen, frame.left - 5, down(1 - at), frame.left, down(1 - at));
      label(pen, text, frame.left - 13, down(1 - at), 'center', 11, true);
    }, (name, at, room) => label(pen, name, frame.left - 31, down(1 - at), 'center', 11, true, room));
    label(pen, yAxis.name, frame.left - (yAxis.marks.length > 1 ? 52 : 38), frame.top + frame.side / 2, 'center', 13, true);
  },
  /** Returns the middle of a link and its size, as fractions. */
  locate(link) {
    const [x1, x2, y1, y2] = ends(link, xAxis, yAxis);
    return [(x1 + x2) / 2, 1 - (y1 + y2) / 2, Math.max(x2 - x1, Math.abs(y2 - y1))];
  },
};

const linesView = {
  clip: [frame.left, 130, frame.side, 420],
  paths(link) {
    const [x1, x2, y1, y2] = ends(link, xAxis, yAxis).map(across);
    return [x2 - x1 < 1 ? [[x1, 130], [y1, 550]] : [[x1, 130], [x2, 130], [y2, 550], [y1, 550], [x1, 130]]];
  },
  behind() {},
  around(pen) {
    for (const [axis, y, direction] of [[xAxis, 125, -1], [yAxis, 550, 1]]) {
      pen.fillStyle = INK;
      pen.fillRect(frame.left, y, frame.side, 5);
      borders(axis).forEach((at) => rule(pen, across(at), y, across(at), y + 5, '#fff', 1.5));
      horizontalAxis(pen, axis, y + (direction > 0 ? 5 : 0), direction);
    }
  },
  locate(link) {
    const [x1, x2] = ends(link, xAxis, yAxis);
    return [(x1 + x2) / 2, 0.5, x2 - x1];
  },
};

const RADIUS = 0.44;
const rim = (fraction, radius) => {
  const angle = 2 * Math.PI * (0.006 + 0.988 * fraction);
  return [0.5 + radius * Math.sin(angle), 0.5 - radius * Math.cos(angle)];
};
const onCircle = (fraction, radius) => {
  const [x, y] = rim(fraction, radius);
  return [across(x), down(y)];
};
const sample = (count, point) => Array.from({ length: count + 1 }, (_, i) => point(i / count));
const arc = (from, to, radius) =>
  sample(1 + Math.floor(300 * Math.abs(to - from)), (t) => onCircle(from + t * (to - from), radius));

/** Returns a curve between two places on the rim; places near each other are joined near it. */
function bow(from, to) {
  const apart = Math.min(Math.abs(to - from), 1 - Math.abs(to - from));
  const depth = RADIUS * Math.max(0.15, 0.94 - 3.2 * apart);
  const points = [onCircle(from, RADIUS), onCircle(from, depth), onCircle(to, depth), onCircle(to, RADIUS)];
  return sample(state.shown.length > 3000 ? 10 : 28, (t) => [0, 1].map((i) =>
    (1 - t) ** 3 * points[0][i] + 3 * t * (1 - t) * ((1 - t) * points[1][i] + t * points[2][i]) + t ** 3 * points[3][i]));
}

const circleView = {
  clip: [0, 0, SIZE, SIZE],
  paths(link) {
    const [x1, x2, y1, y2] = ends(link, wholeAxis, wholeAxis);
    if ((x2 - x1) * state.zoom * frame.side * 2 * Math.PI * RADIUS < 1) return [bow(x1, y1)];
    return [[...arc(x1, x2, RADIUS), ...bow(x2, y2), ...arc(y2, y1, RADIUS), ...bow(y1, x1)]];
  },
  behind() {},
  around(pen) {
    const outside = (units) => RADIUS + units / frame.side / state.zoom;
    Object.assign(pen, { strokeStyle: INK, lineWidth: 6, lineCap: 'butt' }).beginPath();
    pen.arc(across(0.5), down(0.5), outside(4) * frame.side * state.zoom, 2 * Math.PI * (0.006 - 0.25), 2 * Math.PI * (0.994 - 0.25));
    pen.stroke();
    borders(wholeAxis).forEach((at) => rule(pen, ...onCircle(at, outside(0)), ...onCircle(at, outside(8)), '#fff', 2));
    const put = (text, at, units) => {
      const side = rim(at, 1)[0] - 0.5;
      label(pen, text, ...onCircle(at, outside(units)), Math.abs(side) < 0.2 ? 'center' : side > 0 ? 'left' : 'right', 11, false, 90);
    };
    annotate(wholeAxis, 0, 1, 1200 * Math.min(state.zoom, 200), (text, at) => {
      rule(pen, ...onCircle(at, outside(7)), ...onCircle(at, outside(12)));
      if (wholeAxis.marks.length === 1 || state.zoom > 2) put(text, at, 20);
    }, (name, at) => put(name, at, state.zoom > 2 ? 70 : 22));
  },
  locate(link) {
    return [...rim(along(wholeAxis, link.start1 + link.length1 / 2), RADIUS), Math.max(0.002, 3 * link.length1 / wholeAxis.length)];
  },
};

const SHADES = 12;
const MOST_CURVES = 6000; // Curves are slow to draw, and more than these only hide each other.

function isOutside(path, [left, top, width, height]) {
  return path.every(([x]) => x < left - 2) || path.every(([x]) => x > left + width + 2)
    || path.every(([, y]) => y < top - 2) || path.every(([, y]) => y > top + height + 2);
}

/** Returns the links that a view draws, with their paths, least important first. */
function visibleLinks(view) {
  const visible = [];
  for (let i = state.shown.length - 1; i >= 0 && (view.dots || visible.length < MOST_CURVES); i--) {
    const paths = view.paths(state.shown[i]).filter((path) => !isOutside(path, view.clip));
    if (paths.length) visible.push([state.shown[i], paths]);
  }
  return visible.reverse();
}

function trace(pen, paths) {
  pen.beginPath();
  // A line of no length would not be drawn.
  for (const path of paths) path.forEach(([x, y], i) => (i ? pen.lineTo(x + 0.01, y) : pen.moveTo(x, y)));
}

/** Draws a view of links, and returns those that it drew. */
function drawLinks(pen, view) {
  const visible = visibleLinks(view);
  const shades = sample(SHADES, scaleColour);
  const crowding = Math.min(1, (view.dots ? 50 : 12) / Math.sqrt(visible.length + 1));
  pen.save();
  pen.beginPath();
  pen.rect(...view.clip);
  pen.clip();
  view.behind(pen);
  pen.lineCap = 'round';
  for (const [link, paths] of visible) {
    pen.strokeStyle = pen.fillStyle = state.byScale ? shades[Math.round(SHADES * link.weight)] : orientationColour[link.orientation];
    pen.globalAlpha = Math.min(1, view.dots ? 0.25 + 0.4 * crowding + link.weight : 0.7 * crowding + 0.6 * link.weight ** 2);
    pen.lineWidth = view.dots ? 0.8 + 1.2 * crowding + 1.6 * link.weight : 0.4 + 0.6 * link.weight;
    trace(pen, paths);
    if (isRibbon(paths[0])) pen.fill();
    else pen.stroke();
  }
  if (state.chosen) highlight(pen, view);
  pen.restore();
  view.around(pen);
  return visible;
}

const isRibbon = (path) => path.length > 2 && Math.hypot(path[0][0] - path.at(-1)[0], path[0][1] - path.at(-1)[1]) < 1e-6;

function highlight(pen, view) {
  const paths = view.paths(state.chosen);
  Object.assign(pen, { globalAlpha: 1, strokeStyle: '#000', lineWidth: view.dots ? 4 : 2 });
  trace(pen, paths);
  pen.stroke();
  pen.lineWidth = 1.2;
  for (const [[x1, y1], [x2, y2]] of view.dots ? paths : []) {
    pen.beginPath();
    pen.arc((x1 + x2) / 2, (y1 + y2) / 2, 9, 0, 2 * Math.PI);
    pen.stroke();
  }
}

function distanceToPath(path, x, y) {
  let least = Infinity;
  let inside = false;
  for (let i = 1; i < path.length; i++) {
    const [[x1, y1], [x2, y2]] = [path[i - 1], path[i]];
    const t = Math.max(0, Math.min(1, ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / ((x2 - x1) ** 2 + (y2 - y1) ** 2) || 0));
    least = Math.min(least, Math.hypot(x - x1 - t * (x2 - x1), y - y1 - t * (y2 - y1)));
    if ((y1 > y) !== (y2 > y) && x < x1 + (y - y1) / (y2 - y1) * (x2 - x1)) inside = !inside;
  }
  return inside && isRibbon(path) ? 0 : least;
}

/** Returns the drawn link nearest to a point, preferring the more important, or null if none is near. */
function pick(visible, x, y) {
  let best = null;
  let bestDistance = 7;
  for (const [link, paths] of visible) {
    const distance = Math.max(1.5, Math.min(...paths.map((path) => distanceToPath(path, x, y))));
    if (distance <= bestDistance) [best, bestDistance] = [link, distance];
  }
  return best;
}
