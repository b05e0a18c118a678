import { checkInteger, checkOptions, throwArgumentError } from '../checks/arguments';
import {
  checkBoolean,
  checkFunction,
  checkNumber,
  checkPair,
  checkPoint,
} from '../checks/geometry';
import type { ToleranceOptions } from '../checks/tolerance';
import type { PointLike } from '../curve/vector';
import type { Path, PathLike } from '../path-data/path-interface';
import { isCommandLetter, isMoveCommand, scan } from '../path-data/scan';
import { throwPathDataError } from '../path-data/stored-path';
import { fromCommands } from './commands';
import { stringify } from './parse-and-stringify';

/** One command of a {@link Pen}, in the form in which it was added. */
export interface PenCommand {
  /** The SVG letter of the command. It is in lower case if the command is relative. */
  command: string;
  /** The numbers that follow the letter. */
  parameters: number[];
  /** The `data` option that was given with the command. */
  data?: unknown;
}

/** The options of the methods that add a command to a {@link Pen}. */
export interface PenOptions {
  /**
   * Whether the coordinates are relative to the current point.
   *
   * @defaultValue `false`
   */
  relative?: boolean;
  /** Any value that you want to store with the command. */
  data?: unknown;
}

/** The options of {@link Pen.arcTo}. */
export interface PenArcOptions extends PenOptions {
  /**
   * The rotation of the ellipse's axes, in degrees.
   *
   * @defaultValue 0
   */
  rotation?: number;
  /**
   * Whether to use the longer of the two possible arcs.
   *
   * @defaultValue `false`
   */
  largeArc?: boolean;
  /**
   * Whether the arc runs clockwise.
   *
   * @defaultValue `true`
   */
  sweep?: boolean;
}

const ARC_PARAMETERS = ['rx', 'ry', 'rotation', 'largeArc', 'sweep', 'x', 'y'];
const QUADRATIC_PARAMETERS = ['x1', 'y1', 'x', 'y'];
/** Those of `S`, `M`, `L` and `T` are the last of these. */
const CUBIC_PARAMETERS = ['x1', 'y1', 'x2', 'y2', 'x', 'y'];

/** Names each parameter of a command, as the SVG specification does. */
function parameterNamesOf({ command, parameters }: PenCommand): string[] {
  switch (command.toUpperCase()) {
    case 'A':
      return ARC_PARAMETERS;
    case 'H':
      return ['x'];
    case 'V':
      return ['y'];
    case 'Q':
      return QUADRATIC_PARAMETERS;
    default:
      return CUBIC_PARAMETERS.slice(-parameters.length);
  }
}

function isArcFlag(name: string): boolean {
  return name === 'largeArc' || name === 'sweep';
}

/** Whether path data starts with a command that needs a current point. */
function lacksInitialMove(d: string): boolean {
  const letter = d.trimStart().charAt(0);
  return isCommandLetter(letter) && !isMoveCommand(letter);
}

function copyOf(command: PenCommand): PenCommand {
  return { ...command, parameters: [...command.parameters] };
}

/**
 * A list of path commands that you can edit. Create one with {@link pen}.
 *
 * A pen has a cursor, and new commands are inserted at the cursor. Arcs and relative commands stay
 * as you wrote them. A method that changes the pen also returns it, so you can chain calls.
 *
 * @hideconstructor
 *
 * @example
 * ```js
 * pen().moveTo([0, 0]).lineTo([10, 0]).lineTo([10, 10]).close(); // M0 0L10 0L10 10Z
 * ```
 */
export class Pen {
  #commands: PenCommand[];
  #cursor: number;

  constructor(commands: PenCommand[]) {
    this.#commands = commands.map(copyOf);
    this.#cursor = commands.length;
  }

  /** A copy of the pen's commands. Changing the copy does not change the pen. */
  get commands(): PenCommand[] {
    return this.#commands.map(copyOf);
  }

  #add(letter: string, parameters: number[], options: PenOptions = {}): this {
    checkOptions(options, ['relative', 'data']);
    const { relative, data } = options;
    const command = checkBoolean('relative', relative) ? letter.toLowerCase() : letter;
    const entry = data === undefined ? { command, parameters } : { command, parameters, data };
    this.#commands.splice(this.#cursor++, 0, entry);
    return this;
  }

  /**
   * Starts a new subpath at a point.
   *
   * @example
   * ```js
   * pen().moveTo([5, 5]); // M5 5
   * ```
   */
  moveTo(point: PointLike, options?: PenOptions): this {
    return this.#add('M', checkPoint('point', point), options);
  }

  /**
   * Adds a straight line to a point.
   *
   * @example
   * ```js
   * pen('M5 5').lineTo([10, 0], { relative: true }); // M5 5l10 0
   * ```
   */
  lineTo(point: PointLike, options?: PenOptions): this {
    return this.#add('L', checkPoint('point', point), options);
  }

  /**
   * Adds a quadratic curve to a point.
   *
   * @example
   * ```js
   * pen('M0 0').quadraticTo([5, 10], [10, 0]); // M0 0Q5 10 10 0
   * ```
   */
  quadraticTo(control: PointLike, point: PointLike, options?: PenOptions): this {
    return this.#add(
      'Q',
      [...checkPoint('control', control), ...checkPoint('point', point)],
      options,
    );
  }

  /**
   * Adds a cubic curve to a point.
   *
   * @example
   * ```js
   * pen('M0 0').cubicTo([0, 5], [10, 5], [10, 0]); // M0 0C0 5 10 5 10 0
   * ```
   */
  cubicTo(control1: PointLike, control2: PointLike, point: PointLike, options?: PenOptions): this {
    const controls = [...checkPoint('control1', control1), ...checkPoint('control2', control2)];
    return this.#add('C', [...controls, ...checkPoint('point', point)], options);
  }

  /**
   * Adds an arc to a point, like SVG's `A` command.
   *
   * @param radii - The radius of a circle, or the radii of an ellipse as `[rx, ry]`.
   *
   * @example
   * ```js
   * pen('M0 0').arcTo(5, [10, 0]); // M0 0A5 5 0 0 1 10 0
   * ```
   */
  arcTo(radii: number | PointLike, point: PointLike, options: PenArcOptions = {}): this {
    checkOptions(options, ['rotation', 'largeArc', 'sweep', 'relative', 'data']);
    const { rotation = 0, largeArc, sweep = true, ...rest } = options;
    const shape = [...checkPair('radii', radii, 0), checkNumber('rotation', rotation)];
    const flags = [checkBoolean('largeArc', largeArc), checkBoolean('sweep', sweep)].map(Number);
    return this.#add('A', [...shape, ...flags, ...checkPoint('point', point)], rest);
  }

  /**
   * Closes the current subpath.
   *
   * @example
   * ```js
   * pen('M0 0H10V10').close(); // M0 0H10V10Z
   * ```
   */
  close(options?: PenOptions): this {
    return this.#add('Z', [], options);
  }

  /**
   * Returns the position of the cursor, which is the number of commands before it.
   *
   * @example
   * ```js
   * pen('M0 0H10').position(); // 2
   * ```
   */
  position(): number;
  /**
   * Moves the cursor. A negative index counts from the end.
   *
   * @example
   * ```js
   * pen('M0 0H10').position(1).lineTo([5, 5]); // M0 0L5 5H10
   * ```
   */
  position(index: number): this;
  position(index?: number): number | this {
    if (index === undefined) return this.#cursor;
    const { length } = this.#commands;
    this.#cursor = checkInteger('index', index, -length, length) + (index < 0 ? length : 0);
    return this;
  }

  /**
   * Removes `count` commands after the cursor.
   *
   * @example
   * ```js
   * pen('M0 0H10V10').position(1).remove(); // M0 0V10
   * ```
   */
  remove(count = 1): this {
    this.#commands.splice(this.#cursor, checkInteger('count', count, 0, Infinity));
    return this;
  }

  /**
   * Inserts path data at the cursor. The data does not have to start with a move.
   *
   * @example
   * ```js
   * pen('M0 0').insert('h10v10'); // M0 0h10v10
   * ```
   */
  insert(d: PathLike): this {
    const text = typeof d === 'string' ? d : stringify(d);
    const prefix = lacksInitialMove(text) ? 'M0 0' : '';
    const added: PenCommand[] = [];
    const errorOffset = scan(prefix + text, (command, parameters) =>
      added.push({ command, parameters }),
    );
    if (errorOffset >= 0) throwPathDataError('d', text, errorOffset - prefix.length);
    const after = this.#commands.splice(this.#cursor);
    for (const command of added.slice(prefix ? 1 : 0)) this.#commands.push(command);
    this.#cursor = this.#commands.length;
    for (const command of after) this.#commands.push(command);
    return this;
  }

  /**
   * Replaces every number in the commands with the result of a function.
   *
   * @param map - Receives the number, its name, its command and the index of that command. The name
   *   is `x`, `y`, `x1`, `y1`, `x2`, `y2`, `rx`, `ry`, `rotation`, `largeArc` or `sweep`. Return
   *   `undefined` to keep the number.
   *
   * @example
   * ```js
   * pen('M1 1L5 5').mapParameters((value, name) => (name === 'x' ? 2 * value : value)); // M2 1L10 5
   * ```
   */
  mapParameters(
    map: (value: number, name: string, command: PenCommand, index: number) => number | undefined,
  ): this {
    checkFunction('map', map);
    this.#commands = this.commands.map((command, index) => {
      const names = parameterNamesOf(command);
      const parameters = command.parameters.map((value, i) => {
        const mapped = checkNumber(names[i], map(value, names[i], command, index) ?? value);
        return isArcFlag(names[i]) ? Number(mapped !== 0) : mapped;
      });
      return { ...command, parameters };
    });
    return this;
  }

  /**
   * Splits the commands into new pens, and starts a pen at each command that has this letter.
   *
   * The letter matches in upper and in lower case. The original pen does not change.
   *
   * @example
   * ```js
   * pen('M0 0H10M0 5H10').splitByCommand('M').map(String); // ['M0 0H10', 'M0 5H10']
   * ```
   */
  splitByCommand(letter: string): Pen[] {
    if (!isCommandLetter(String(letter))) {
      throwArgumentError('letter', "the letter of a path command, such as 'M'", letter);
    }
    const groups: PenCommand[][] = [];
    for (const each of this.#commands) {
      if (!groups.length || each.command.toUpperCase() === letter.toUpperCase()) groups.push([]);
      groups[groups.length - 1].push(each);
    }
    return groups.map((group) => new Pen(group));
  }

  /**
   * Returns a copy of the pen, with its cursor at the same position.
   *
   * @example
   * ```js
   * const original = pen('M0 0H10');
   * original.clone().lineTo([10, 10]); // M0 0H10L10 10
   * original; // M0 0H10
   * ```
   */
  clone(): Pen {
    return new Pen(this.#commands).position(this.#cursor);
  }

  /**
   * Returns the commands as a {@link Path}, which the other functions accept.
   *
   * Arcs become cubic curves, and `tolerance` sets their accuracy.
   *
   * @throws `TypeError` if the first command is not a move.
   *
   * @example
   * ```js
   * pen('M5 5h10').toPath(); // M5 5L15 5
   * ```
   */
  toPath(options?: ToleranceOptions): Path {
    return fromCommands(
      this.#commands.map(({ command, parameters }) => [command, ...parameters]),
      options,
    );
  }

  /**
   * Returns the commands as path data. Arcs and relative commands stay as you wrote them.
   *
   * @example
   * ```js
   * pen('M5 5h10').toString(); // 'M5 5h10'
   * ```
   */
  toString(): string {
    const write = (value: number): number => Number(value.toPrecision(15));
    return this.#commands
      .map(({ command, parameters }) => command + parameters.map(write).join(' '))
      .join('');
  }
}

/**
 * Creates a {@link Pen}, with which you build or edit a path one command at a time.
 *
 * @param path - The commands to start with. The cursor is placed after them.
 *
 * @example
 * ```js
 * pen('M0 0h10').lineTo([0, 10], { relative: true }).close(); // M0 0h10l0 10Z
 * ```
 */
export function pen(path: PathLike = ''): Pen {
  return new Pen([]).insert(path);
}
