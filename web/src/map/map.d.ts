/** A point of the world as the map has it at zoom 0, or of the map's own box in pixels. */
type Point = [x: number, y: number];

/** A pixel is a point of the world times the scale, less the offset. */
interface Lens {
  scale: number;
  left: number;
  top: number;
  width: number;
  height: number;
}

/** What decides the part of the world that is seen, and holds the canvas that the plan is painted on. */
interface MapView {
  lens(): Lens;
  fit(corners: [Point, Point]): void;
  remove(): void;
}
