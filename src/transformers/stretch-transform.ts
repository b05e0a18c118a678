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

/**
 * An anchor of a {@link StretchTransform}. It pulls the drawing from its origin to its target. Its
 * methods copy the points that they take and return.
 */
export interface Anchor {
  /**
   * Returns the point that the anchor pulls from.
   *
   * @example
   * ```js
   * import { StretchTransform } from 'warpline';
   *
   * const stretch = new StretchTransform();
   * stretch.addAnchor([10, 20], [30, 40]).getOriginPosition(); // [10, 20, 0]
   * ```
   */
  getOriginPosition(): XYZ;
  /**
   * Sets the point that the anchor pulls from.
   *
   * @example
   * ```js
   * import { StretchTransform } from 'warpline';
   *
   * const stretch = new StretchTransform();
   * stretch.addAnchor([10, 20]).setOriginPosition([0, 0]);
   * ```
   */
  setOriginPosition(point: PointLike): void;
  /**
   * Returns the point that the anchor pulls to.
   *
   * @example
   * ```js
   * import { StretchTransform } from 'warpline';
   *
   * const stretch = new StretchTransform();
   * stretch.addAnchor([10, 20], [30, 40]).getTargetPosition(); // [30, 40, 0]
   * ```
   */
  getTargetPosition(): XYZ;
  /**
   * Sets the point that the anchor pulls to.
   *
   * @example
   * ```js
   * import { StretchTransform } from 'warpline';
   *
   * const stretch = new StretchTransform();
   * stretch.addAnchor([10, 20]).setTargetPosition([30, 40]);
   * ```
   */
  setTargetPosition(point: PointLike): void;
  /**
   * Returns the translation, rotation and scale of the anchor as a 4 × 4 matrix in column-major
   * order. The matrix applies to vectors that start at the anchor's origin.
   *
   * @example
   * ```js
   * import { StretchTransform } from 'warpline';
   *
   * const stretch = new StretchTransform();
   * stretch.addAnchor([10, 20], [15, 20]).getTransformMatrix().slice(12); // [5, 0, 0, 1]
   * ```
   */
  getTransformMatrix(): number[];
}

function checkXYZ(name: string, point: PointLike): XYZ {
  return [...checkPoint(name, point), checkNumber(`${name}[2]`, point[2] ?? 0)];
}

/**
 * Stretches a plane or a space like rubber, by pulling anchors from one position to another. It has
 * the same methods and results as version 0.3.2 of Hartmut Bohnacker's `stretch-transform`.
 *
 * Points are `[x, y]` or `[x, y, z]`. The methods copy the points that they take and return.
 *
 * The algorithm has two limits. If the anchors rotate by very different angles, the result depends
 * on their order. A rigid rotation in 3D is not reproduced exactly.
 *
 * @example
 * ```js
 * import { StretchTransform } from 'warpline';
 *
 * const stretch = new StretchTransform();
 * stretch.addAnchor([0, 0]);
 * stretch.addAnchor([100, 0], [120, 40]);
 * warp.deform(stretch.toTransformer());
 * ```
 */
export class StretchTransform {
  readonly #anchors: Anchor[] = [];
  #exponent1 = 1;
  #exponent2 = 2;
  /** What is worked out from the anchors. Any change drops it. */
  #field?: StretchField;

  /**
   * Adds an anchor, and returns it.
   *
   * @param origin - The point that the anchor pulls from.
   * @param target - The point that it pulls to. Without a target, the anchor holds its origin in
   *   place.
   *
   * @example
   * ```js
   * import { StretchTransform } from 'warpline';
   *
   * const stretch = new StretchTransform();
   * const anchor = stretch.addAnchor([100, 0], [120, 40]);
   * ```
   */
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

  /**
   * Removes an anchor. If there is no such anchor, nothing happens.
   *
   * @param anchor - The anchor, or its index.
   *
   * @example
   * ```js
   * import { StretchTransform } from 'warpline';
   *
   * const stretch = new StretchTransform();
   * stretch.removeAnchor(stretch.addAnchor([10, 20]));
   * stretch.getAnchorCount(); // 0
   * ```
   */
  removeAnchor(anchor: Anchor | number): void {
    const index = this.#anchors.findIndex((each, i) => anchor === each || anchor === i);
    if (index >= 0) this.#anchors.splice(index, 1);
    this.#field = undefined;
  }

  /**
   * Returns the number of anchors.
   *
   * @example
   * ```js
   * import { StretchTransform } from 'warpline';
   *
   * const stretch = new StretchTransform();
   * stretch.addAnchor([10, 20]);
   * stretch.getAnchorCount(); // 1
   * ```
   */
  getAnchorCount(): number {
    return this.#anchors.length;
  }

  /**
   * Returns the anchor at an index.
   *
   * @throws `RangeError` if this StretchTransform has no anchors. Call addAnchor() first. at that index.
   *
   * @example
   * ```js
   * import { StretchTransform } from 'warpline';
   *
   * const stretch = new StretchTransform();
   * stretch.addAnchor([10, 20]);
   * stretch.getAnchor(0).setTargetPosition([30, 40]);
   * ```
   */
  getAnchor(index: number): Anchor {
    if (!this.#anchors.length) {
      throw new RangeError('Warp: this StretchTransform has no anchors. Call addAnchor() first.');
    }
    return this.#anchors[checkInteger('index', index, 0, this.#anchors.length - 1)];
  }

  #find(point: PointLike, tolerance: number, positionOf: (anchor: Anchor) => XYZ): number {
    const wanted = checkXYZ('point', point);
    if (tolerance !== Infinity) checkNumber('tolerance', tolerance, 0);
    return this.#anchors
      .map((anchor) => distance3d(positionOf(anchor), wanted) <= tolerance)
      .lastIndexOf(true);
  }

  /**
   * Finds an anchor whose origin or target is within the distance `tolerance` of a point.
   *
   * @returns The highest index of such an anchor, or -1 if there is none.
   *
   * @example
   * ```js
   * import { StretchTransform } from 'warpline';
   *
   * const stretch = new StretchTransform();
   * stretch.addAnchor([10, 20], [30, 40]);
   * stretch.getAnchorByPos([31, 40], 5); // 0
   * ```
   */
  getAnchorByPos(point: PointLike, tolerance: number): number {
    return Math.max(
      this.getAnchorByOriginPos(point, tolerance),
      this.getAnchorByTargetPos(point, tolerance),
    );
  }

  /**
   * Finds an anchor whose origin is within the distance `tolerance` of a point.
   *
   * @returns The highest index of such an anchor, or -1 if there is none.
   *
   * @example
   * ```js
   * import { StretchTransform } from 'warpline';
   *
   * const stretch = new StretchTransform();
   * stretch.addAnchor([10, 20], [30, 40]);
   * stretch.getAnchorByOriginPos([31, 40], 5); // -1
   * ```
   */
  getAnchorByOriginPos(point: PointLike, tolerance: number): number {
    return this.#find(point, tolerance, (anchor) => anchor.getOriginPosition());
  }

  /**
   * Finds an anchor whose target is within the distance `tolerance` of a point.
   *
   * @returns The highest index of such an anchor, or -1 if there is none.
   *
   * @example
   * ```js
   * import { StretchTransform } from 'warpline';
   *
   * const stretch = new StretchTransform();
   * stretch.addAnchor([10, 20], [30, 40]);
   * stretch.getAnchorByTargetPos([31, 40], 5); // 0
   * ```
   */
  getAnchorByTargetPos(point: PointLike, tolerance: number): number {
    return this.#find(point, tolerance, (anchor) => anchor.getTargetPosition());
  }

  /**
   * Returns the point that the anchor at an index pulls from.
   *
   * @throws `RangeError` if this StretchTransform has no anchors. Call addAnchor() first. at that index.
   *
   * @example
   * ```js
   * import { StretchTransform } from 'warpline';
   *
   * const stretch = new StretchTransform();
   * stretch.addAnchor([10, 20], [30, 40]);
   * stretch.getAnchorOrigin(0); // [10, 20, 0]
   * ```
   */
  getAnchorOrigin(index: number): XYZ {
    return this.getAnchor(index).getOriginPosition();
  }

  /**
   * Sets the point that the anchor at an index pulls from.
   *
   * @throws `RangeError` if this StretchTransform has no anchors. Call addAnchor() first. at that index.
   *
   * @example
   * ```js
   * import { StretchTransform } from 'warpline';
   *
   * const stretch = new StretchTransform();
   * stretch.addAnchor([10, 20]);
   * stretch.setAnchorOrigin(0, [0, 0]);
   * ```
   */
  setAnchorOrigin(index: number, point: PointLike): void {
    this.getAnchor(index).setOriginPosition(point);
  }

  /**
   * Returns the point that the anchor at an index pulls to.
   *
   * @throws `RangeError` if this StretchTransform has no anchors. Call addAnchor() first. at that index.
   *
   * @example
   * ```js
   * import { StretchTransform } from 'warpline';
   *
   * const stretch = new StretchTransform();
   * stretch.addAnchor([10, 20], [30, 40]);
   * stretch.getAnchorTarget(0); // [30, 40, 0]
   * ```
   */
  getAnchorTarget(index: number): XYZ {
    return this.getAnchor(index).getTargetPosition();
  }

  /**
   * Sets the point that the anchor at an index pulls to.
   *
   * @throws `RangeError` if this StretchTransform has no anchors. Call addAnchor() first. at that index.
   *
   * @example
   * ```js
   * import { StretchTransform } from 'warpline';
   *
   * const stretch = new StretchTransform();
   * stretch.addAnchor([10, 20]);
   * stretch.setAnchorTarget(0, [30, 40]);
   * ```
   */
  setAnchorTarget(index: number, point: PointLike): void {
    this.getAnchor(index).setTargetPosition(point);
  }

  /**
   * Returns the exponent that {@link StretchTransform.setWeightingExponent1} sets.
   *
   * @example
   * ```js
   * import { StretchTransform } from 'warpline';
   *
   * const stretch = new StretchTransform();
   * stretch.getWeightingExponent1(); // 1
   * ```
   */
  getWeightingExponent1(): number {
    return this.#exponent1;
  }

  /**
   * Sets how the rotation and scale of each anchor depend on the other anchors. With a higher
   * exponent, near anchors count more than distant ones. The default is 1.
   *
   * @example
   * ```js
   * import { StretchTransform } from 'warpline';
   *
   * const stretch = new StretchTransform();
   * stretch.setWeightingExponent1(2);
   * ```
   */
  setWeightingExponent1(value: number): void {
    this.#exponent1 = checkNumber('exponent', value);
    this.#field = undefined;
  }

  /**
   * Returns the exponent that {@link StretchTransform.setWeightingExponent2} sets.
   *
   * @example
   * ```js
   * import { StretchTransform } from 'warpline';
   *
   * const stretch = new StretchTransform();
   * stretch.getWeightingExponent2(); // 2
   * ```
   */
  getWeightingExponent2(): number {
    return this.#exponent2;
  }

  /**
   * Sets how the movement of a point depends on the anchors. With a higher exponent, near anchors
   * count more than distant ones. The default is 2.
   *
   * @example
   * ```js
   * import { StretchTransform } from 'warpline';
   *
   * const stretch = new StretchTransform();
   * stretch.setWeightingExponent2(3);
   * ```
   */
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

  /**
   * Computes the matrices of the anchors now. You do not have to call this, because they are also
   * computed when they are next needed.
   *
   * @example
   * ```js
   * import { StretchTransform } from 'warpline';
   *
   * const stretch = new StretchTransform();
   * stretch.addAnchor([10, 20], [30, 40]);
   * stretch.updateAnchorMatrices();
   * ```
   */
  updateAnchorMatrices(): void {
    this.#current();
  }

  #move(x: number, y: number, z: number): XYZ {
    return evaluateField(x, y, z, this.#current(), this.#exponent2);
  }

  /**
   * Returns the new position of a point, as `[x, y, z]`.
   *
   * @example
   * ```js
   * import { StretchTransform } from 'warpline';
   *
   * const stretch = new StretchTransform();
   * stretch.addAnchor([0, 0], [5, 0]);
   * stretch.transform([10, 20]); // [15, 20, 0]
   * ```
   */
  transform(point: PointLike): XYZ {
    return this.#move(...checkXYZ('point', point));
  }

  /**
   * Returns a transformer that moves x and y in the plane z = 0. If you change the anchors later,
   * the transformer uses the new ones.
   *
   * @example
   * ```js
   * import { StretchTransform } from 'warpline';
   *
   * const stretch = new StretchTransform();
   * stretch.addAnchor([0, 0], [5, 0]);
   * warp.deform(stretch.toTransformer());
   * ```
   */
  toTransformer(): Bend {
    return (point) => {
      const to = this.#move(point[0], point[1], 0);
      return movedTo(point, to[0], to[1]);
    };
  }
}
