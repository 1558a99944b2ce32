/** A third coordinate is 0 in the plane. */
export type Coordinates = readonly [number, number, number];

/** TSPLIB defines these whole-number weights by formulas in double precision, which are kept. */
export interface Metric {
  readonly dimensions: 2 | 3;
  weight(from: Coordinates, to: Coordinates): number;
  /** A place in space, such that a weight of W or less means no axis differs by over W + 1. */
  place(point: Coordinates): Coordinates;
}

type Norm = (x: number, y: number, z: number) => number;

const nearest = (length: number): number => Math.floor(length + 0.5);
const straight: Norm = (x, y, z) => Math.sqrt(x * x + y * y + z * z);
const euclidean: Norm = (x, y, z) => nearest(straight(x, y, z));
const manhattan: Norm = (x, y, z) => nearest(Math.abs(x) + Math.abs(y) + Math.abs(z));
const maximum: Norm = (x, y, z) => nearest(Math.max(Math.abs(x), Math.abs(y), Math.abs(z)));

function normed(dimensions: 2 | 3, norm: Norm, unit = 1): Metric {
  return {
    dimensions,
    weight: (from, to) => norm(from[0] - to[0], from[1] - to[1], from[2] - to[2]),
    place: ([x, y, z]) => [x / unit, y / unit, z / unit],
  };
}

const EARTH_RADIUS = 6378.388;
// biome-ignore lint/suspicious/noApproximativeNumericConstant: the published optima rest on this value
const PI = 3.141592;

/** From degrees and minutes, written DDD.MM. */
function radians(angle: number): number {
  const degrees = Math.trunc(angle);
  return (PI * (degrees + (5 * (angle - degrees)) / 3)) / 180;
}

const geographical: Metric = {
  dimensions: 2,
  weight(from, to) {
    const across = Math.cos(radians(from[1]) - radians(to[1]));
    const difference = Math.cos(radians(from[0]) - radians(to[0]));
    const total = Math.cos(radians(from[0]) + radians(to[0]));
    const cosine = 0.5 * ((1 + across) * difference - (1 - across) * total);
    return Math.trunc(EARTH_RADIUS * Math.acos(Math.max(-1, Math.min(1, cosine))) + 1);
  },
  place(point) {
    const [latitude, longitude] = [radians(point[0]), radians(point[1])];
    const ring = EARTH_RADIUS * Math.cos(latitude);
    const height = EARTH_RADIUS * Math.sin(latitude);
    return [ring * Math.cos(longitude), ring * Math.sin(longitude), height];
  },
};

export const METRICS: ReadonlyMap<string, Metric> = new Map([
  ['EUC_2D', normed(2, euclidean)],
  ['EUC_3D', normed(3, euclidean)],
  ['CEIL_2D', normed(2, (x, y, z) => Math.ceil(straight(x, y, z)))],
  ['MAN_2D', normed(2, manhattan)],
  ['MAN_3D', normed(3, manhattan)],
  ['MAX_2D', normed(2, maximum)],
  ['MAX_3D', normed(3, maximum)],
  ['ATT', normed(2, (x, y) => Math.ceil(Math.sqrt((x * x + y * y) / 10)), Math.sqrt(10))],
  ['GEO', geographical],
]);
