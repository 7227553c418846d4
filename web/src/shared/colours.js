// A vehicle's colour, which it keeps through every change of the plan.

const FIRST = ["#2f6fdb", "#d96400", "#0f9167", "#c93a7c", "#8459d8", "#a17f00", "#0b8ea7", "#5f8c16", "#96633f"];
const GOLDEN_ANGLE = 137.508;

/** @type {Map<string, string>} */
const given = new Map();

/** @param {string} vehicle */
export function colourOf(vehicle) {
  const turn = given.size;
  const colour = given.get(vehicle) ?? FIRST[turn] ?? `hsl(${(turn * GOLDEN_ANGLE) % 360} 62% ${38 + 6 * (turn % 3)}%)`;
  given.set(vehicle, colour);
  return colour;
}

export function forgetColours() {
  given.clear();
}
