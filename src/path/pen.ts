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

/** One command as it was typed. */
export interface PenCommand {
  /** Its SVG letter, which is in lower case if it is relative. */
  command: string;
  parameters: number[];
  /** Whatever was given with it. */
  data?: unknown;
}

/** The options of the methods that add a command to a `Pen`. */
export interface PenOptions {
  /** Whether the coordinates count from the current point. */
  relative?: boolean;
  /** Anything, to be kept with the command. */
  data?: unknown;
}

/** The options of a pen's `arcTo`. */
export interface PenArcOptions extends PenOptions {
  /** The turn of the ellipse's axes, in degrees. */
  rotation?: number;
  /** Whether to take the longer of the two arcs. By default false. */
  largeArc?: boolean;
  /** Whether to run clockwise. By default true. */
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

/** A list of commands that can be changed, with a cursor at which new ones go in. */
export class Pen {
  #commands: PenCommand[];
  #cursor: number;

  constructor(commands: PenCommand[]) {
    this.#commands = commands.map(copyOf);
    this.#cursor = commands.length;
  }

  /** A copy of the commands. */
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

  /** Starts a subpath. */
  moveTo(point: PointLike, options?: PenOptions): this {
    return this.#add('M', checkPoint('point', point), options);
  }

  /** Adds a line. */
  lineTo(point: PointLike, options?: PenOptions): this {
    return this.#add('L', checkPoint('point', point), options);
  }

  /** Adds a quadratic curve. */
  quadraticTo(control: PointLike, point: PointLike, options?: PenOptions): this {
    return this.#add(
      'Q',
      [...checkPoint('control', control), ...checkPoint('point', point)],
      options,
    );
  }

  /** Adds a cubic curve. */
  cubicTo(control1: PointLike, control2: PointLike, point: PointLike, options?: PenOptions): this {
    const controls = [...checkPoint('control1', control1), ...checkPoint('control2', control2)];
    return this.#add('C', [...controls, ...checkPoint('point', point)], options);
  }

  /** Adds an arc of one radius, or of `[rx, ry]`. */
  arcTo(radii: number | PointLike, point: PointLike, options: PenArcOptions = {}): this {
    checkOptions(options, ['rotation', 'largeArc', 'sweep', 'relative', 'data']);
    const { rotation = 0, largeArc, sweep = true, ...rest } = options;
    const shape = [...checkPair('radii', radii, 0), checkNumber('rotation', rotation)];
    const flags = [checkBoolean('largeArc', largeArc), checkBoolean('sweep', sweep)].map(Number);
    return this.#add('A', [...shape, ...flags, ...checkPoint('point', point)], rest);
  }

  /** Closes the subpath. */
  close(options?: PenOptions): this {
    return this.#add('Z', [], options);
  }

  /** The cursor: the number of commands before it. */
  position(): number;
  /** Moves the cursor. A negative position counts from the end. */
  position(index: number): this;
  position(index?: number): number | this {
    if (index === undefined) return this.#cursor;
    const { length } = this.#commands;
    this.#cursor = checkInteger('index', index, -length, length) + (index < 0 ? length : 0);
    return this;
  }

  /** Removes the commands after the cursor: one, or `count`. */
  remove(count = 1): this {
    this.#commands.splice(this.#cursor, checkInteger('count', count, 0, Infinity));
    return this;
  }

  /** Puts path data in at the cursor. It need not start with a move. */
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
   * Changes every number. `name` is `x`, `y`, `x1`, `y1`, `x2`, `y2`, `rx`, `ry`, `rotation`,
   * `largeArc` or `sweep`. A result of `undefined` keeps the value.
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

  /** New pens, each of which starts at a command with this letter, in either case. */
  splitByCommand(letter: string): Pen[] {
    if (!isCommandLetter(String(letter))) {
      throwArgumentError('letter', "a command, such as 'M'", letter);
    }
    const groups: PenCommand[][] = [];
    for (const each of this.#commands) {
      if (!groups.length || each.command.toUpperCase() === letter.toUpperCase()) groups.push([]);
      groups[groups.length - 1].push(each);
    }
    return groups.map((group) => new Pen(group));
  }

  /** A copy, with its cursor in the same place. */
  clone(): Pen {
    return new Pen(this.#commands).position(this.#cursor);
  }

  /** What has been drawn. */
  toPath(options?: ToleranceOptions): Path {
    return fromCommands(
      this.#commands.map(({ command, parameters }) => [command, ...parameters]),
      options,
    );
  }

  /** The commands as they were typed, arcs and relative ones included. */
  toString(): string {
    const write = (value: number): number => Number(value.toPrecision(15));
    return this.#commands
      .map(({ command, parameters }) => command + parameters.map(write).join(' '))
      .join('');
  }
}

/** A pen that is empty, or that holds a path with the cursor at its end. */
export function pen(path: PathLike = ''): Pen {
  return new Pen([]).insert(path);
}
