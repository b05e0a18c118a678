import { checkInteger } from '../checks/arguments';
import { checkNumber, checkPoint } from '../checks/geometry';
import type { PointLike } from '../curve/vector';
import { movedTo, type Bend } from './move-point';
import {
  computeAnchorMatrix,
  distance3d,
  evaluateField,
  storedAnchorMatrix,
  stretchFieldOf,
  type StretchField,
  type XYZ,
} from './stretch-field';

/** A point that is pulled from its origin to its target. Positions go in and come out as copies. */
export interface Anchor {
  /** Where it pulls from. */
  getOriginPosition(): XYZ;
  /** Moves the point that it pulls from. */
  setOriginPosition(point: PointLike): void;
  /** Where it pulls to. */
  getTargetPosition(): XYZ;
  /** Moves the point that it pulls to. */
  setTargetPosition(point: PointLike): void;
  /** Its move, turn and scale as a column-major 4 × 4 matrix, for vectors from its origin. */
  getTransformMatrix(): number[];
}

function checkXYZ(name: string, point: PointLike): XYZ {
  return [...checkPoint(name, point), checkNumber(`${name}[2]`, point[2] ?? 0)];
}

/**
 * Rubbery anchors in 2D and 3D, with the interface and the results of Hartmut Bohnacker's
 * StretchTransform. Points are `[x, y]` or `[x, y, z]`.
 */
export class StretchTransform {
  readonly #anchors: Anchor[] = [];
  #exponent1 = 1;
  #exponent2 = 2;
  /** What is worked out from the anchors. Any change drops it. */
  #field?: StretchField;

  /** Adds an anchor. With no target, it holds its point in place. */
  addAnchor(origin: PointLike, target = origin): Anchor {
    const ends = [checkXYZ('origin', origin), checkXYZ('target', target)];
    const set = (end: number, point: PointLike): void => {
      ends[end] = checkXYZ('point', point);
      this.#field = undefined;
    };
    const anchor: Anchor = {
      getOriginPosition: () => [...ends[0]],
      setOriginPosition: (point) => set(0, point),
      getTargetPosition: () => [...ends[1]],
      setTargetPosition: (point) => set(1, point),
      getTransformMatrix: () => {
        const index = this.#anchors.indexOf(anchor);
        // One that has been removed stands alone.
        return index < 0
          ? computeAnchorMatrix([ends[0]], [ends[1]], 0, 1)
          : storedAnchorMatrix(this.#current(), index);
      },
    };
    this.#anchors.push(anchor);
    this.#field = undefined;
    return anchor;
  }

  /** Removes an anchor, given as itself or by its index. An unknown one removes nothing. */
  removeAnchor(anchor: Anchor | number): void {
    const index = this.#anchors.findIndex((each, i) => anchor === each || anchor === i);
    if (index >= 0) this.#anchors.splice(index, 1);
    this.#field = undefined;
  }

  /** The number of anchors. */
  getAnchorCount(): number {
    return this.#anchors.length;
  }

  /** The anchor at an index. One out of range is a `RangeError`. */
  getAnchor(index: number): Anchor {
    if (!this.#anchors.length) throw new RangeError('Warp: there is no anchor');
    return this.#anchors[checkInteger('index', index, 0, this.#anchors.length - 1)];
  }

  #find(point: PointLike, tolerance: number, positionOf: (anchor: Anchor) => XYZ): number {
    const wanted = checkXYZ('point', point);
    if (tolerance !== Infinity) checkNumber('tolerance', tolerance, 0);
    return this.#anchors
      .map((anchor) => distance3d(positionOf(anchor), wanted) <= tolerance)
      .lastIndexOf(true);
  }

  /** The highest index of an anchor whose origin or target is within `tolerance`, or -1. */
  getAnchorByPos(point: PointLike, tolerance: number): number {
    return Math.max(
      this.getAnchorByOriginPos(point, tolerance),
      this.getAnchorByTargetPos(point, tolerance),
    );
  }

  /** The highest index of an anchor whose origin is within `tolerance`, or -1. */
  getAnchorByOriginPos(point: PointLike, tolerance: number): number {
    return this.#find(point, tolerance, (anchor) => anchor.getOriginPosition());
  }

  /** The highest index of an anchor whose target is within `tolerance`, or -1. */
  getAnchorByTargetPos(point: PointLike, tolerance: number): number {
    return this.#find(point, tolerance, (anchor) => anchor.getTargetPosition());
  }

  /** Where the anchor at an index pulls from. */
  getAnchorOrigin(index: number): XYZ {
    return this.getAnchor(index).getOriginPosition();
  }

  /** Moves the point that the anchor at an index pulls from. */
  setAnchorOrigin(index: number, point: PointLike): void {
    this.getAnchor(index).setOriginPosition(point);
  }

  /** Where the anchor at an index pulls to. */
  getAnchorTarget(index: number): XYZ {
    return this.getAnchor(index).getTargetPosition();
  }

  /** Moves the point that the anchor at an index pulls to. */
  setAnchorTarget(index: number, point: PointLike): void {
    this.getAnchor(index).setTargetPosition(point);
  }

  /** See `setWeightingExponent1`. */
  getWeightingExponent1(): number {
    return this.#exponent1;
  }

  /** How much more an anchor's near neighbours count for its turn and scale. By default 1. */
  setWeightingExponent1(value: number): void {
    this.#exponent1 = checkNumber('exponent', value);
    this.#field = undefined;
  }

  /** See `setWeightingExponent2`. */
  getWeightingExponent2(): number {
    return this.#exponent2;
  }

  /** How much more the near anchors count for a point. By default 2. */
  setWeightingExponent2(value: number): void {
    this.#exponent2 = checkNumber('exponent', value);
  }

  #current(): StretchField {
    if (this.#field) return this.#field;
    const origins = this.#anchors.map((anchor) => anchor.getOriginPosition());
    const targets = this.#anchors.map((anchor) => anchor.getTargetPosition());
    this.#field = stretchFieldOf(origins, targets, this.#exponent1);
    return this.#field;
  }

  /** Works out the anchors' matrices now. Otherwise that happens when they are next needed. */
  updateAnchorMatrices(): void {
    this.#current();
  }

  #move(x: number, y: number, z: number): XYZ {
    return evaluateField(x, y, z, this.#current(), this.#exponent2);
  }

  /** Where a point goes, as `[x, y, z]`. */
  transform(point: PointLike): XYZ {
    return this.#move(...checkXYZ('point', point));
  }

  /** A transformer of x and y at z = 0. Later changes to the anchors show in it. */
  toTransformer(): Bend {
    return (point) => {
      const to = this.#move(point[0], point[1], 0);
      return movedTo(point, to[0], to[1]);
    };
  }
}
