"use strict";
var W_ = (() => {
  var __create = Object.create;
  var __defProp = Object.defineProperty;
  var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
  var __getOwnPropNames = Object.getOwnPropertyNames;
  var __getProtoOf = Object.getPrototypeOf;
  var __hasOwnProp = Object.prototype.hasOwnProperty;
  var __require = /* @__PURE__ */ ((x) => typeof require !== "undefined" ? require : typeof Proxy !== "undefined" ? new Proxy(x, {
    get: (a, b) => (typeof require !== "undefined" ? require : a)[b]
  }) : x)(function(x) {
    if (typeof require !== "undefined") return require.apply(this, arguments);
    throw Error('Dynamic require of "' + x + '" is not supported');
  });
  var __esm = (fn, res, err) => function __init() {
    if (err) throw err[0];
    try {
      return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
    } catch (e) {
      throw err = [e], e;
    }
  };
  var __export = (target, all) => {
    for (var name in all)
      __defProp(target, name, { get: all[name], enumerable: true });
  };
  var __copyProps = (to, from, except, desc) => {
    if (from && typeof from === "object" || typeof from === "function") {
      for (let key of __getOwnPropNames(from))
        if (!__hasOwnProp.call(to, key) && key !== except)
          __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
    }
    return to;
  };
  var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
    // If the importer is in node compatibility mode or this is not an ESM
    // file that has been converted to a CommonJS file using a Babel-
    // compatible transform (i.e. "__esModule" has not been set), then set
    // "default" to the CommonJS "module.exports" for node compatibility.
    isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
    mod
  ));
  var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

  // src/checks/arguments.ts
  function describeValue(value) {
    if (typeof value === "string") return JSON.stringify(value.slice(0, 60));
    if (Array.isArray(value)) {
      const items = value.slice(0, 4).map((item) => Array.isArray(item) ? "[...]" : describeValue(item));
      return `[${items.join(",")}]`;
    }
    if (!isObject(value)) return String(value);
    return Object.prototype.toString.call(value).slice("[object ".length, -1);
  }
  function isObject(value) {
    return Object(value) === value;
  }
  function throwArgumentError(name, takes, got, ErrorType = TypeError) {
    throw new ErrorType(`Warp: ${name} must be ${takes}, but got ${describeValue(got)}`);
  }
  function checkPositive(name, value) {
    const number = typeof value === "string" ? Number(value) || value : value;
    if (typeof number === "number" && number > 0) return number;
    return throwArgumentError(name, "a number above 0", value, errorTypeFor(number));
  }
  function checkInteger(name, value, min, max) {
    if (typeof value === "number" && value >= min && value <= max && !(value % 1)) return value;
    return throwArgumentError(
      name,
      `a whole number from ${min} to ${max}`,
      value,
      errorTypeFor(value)
    );
  }
  function checkChoice(name, value, choices) {
    if (choices.includes(value)) return value;
    return throwArgumentError(name, choices.map(describeValue).join(" or "), value);
  }
  function checkOptions(options, known) {
    if (!options || typeof options !== "object" || Array.isArray(options)) {
      throwArgumentError("options", "an object", options);
    }
    for (const key of Object.keys(options)) checkChoice("an option", key, known);
  }
  function errorTypeFor(value) {
    return typeof value === "number" ? RangeError : TypeError;
  }
  var init_arguments = __esm({
    "src/checks/arguments.ts"() {
      "use strict";
    }
  });

  // src/checks/limits.ts
  function checkPointCount(count, maxPoints, remedy) {
    if (count > maxPoints) {
      throw new RangeError(`Warp: this needs more than maxPoints (${maxPoints}) points; ${remedy}`);
    }
  }
  var MAX_COORDINATE, MAX_POINTS;
  var init_limits = __esm({
    "src/checks/limits.ts"() {
      "use strict";
      MAX_COORDINATE = 34e37;
      MAX_POINTS = 5e6;
    }
  });

  // src/checks/geometry.ts
  function isCoordinate(value) {
    return typeof value === "number" && Math.abs(value) <= MAX_COORDINATE;
  }
  function describeRange(min, max) {
    if (max < Infinity) return ` from ${min} to ${max}`;
    return min > -Infinity ? ` of ${min} or more` : "";
  }
  function checkNumber(name, value, min = -Infinity, max = Infinity) {
    if (isCoordinate(value) && value >= min && value <= max) return value;
    const range = describeRange(min, max);
    return throwArgumentError(name, `a finite number${range}`, value, errorTypeFor(value));
  }
  function checkPoint(name, value) {
    const { 0: x, 1: y } = Object(value);
    if (isCoordinate(x) && isCoordinate(y)) return [x, y];
    return throwArgumentError(name, "two finite numbers, [x, y]", value);
  }
  function checkList(name, value, checkItem) {
    if (!Array.isArray(value)) throwArgumentError(name, "an array", value);
    return Array.from(value, (item, i) => checkItem(`${name}[${i}]`, item));
  }
  function checkPoints(name, value) {
    return checkList(name, value, checkPoint);
  }
  function checkBox(name, value) {
    if (!isObject(value) || Array.isArray(value)) {
      throwArgumentError(name, "{ x, y, width, height }", value);
    }
    const [x, y, width, height] = ["x", "y", "width", "height"].map(
      (key) => checkNumber(`${name}.${key}`, Object(value)[key])
    );
    return {
      x: Math.min(x, x + width),
      y: Math.min(y, y + height),
      width: Math.abs(width),
      height: Math.abs(height)
    };
  }
  function checkFunction(name, value) {
    if (typeof value !== "function") throwArgumentError(name, "a function", value);
  }
  function checkBoolean(name, value) {
    if (value === void 0) return false;
    if (typeof value === "boolean") return value;
    return throwArgumentError(name, "true or false", value);
  }
  var init_geometry = __esm({
    "src/checks/geometry.ts"() {
      "use strict";
      init_arguments();
      init_limits();
    }
  });

  // src/curve/matrix.ts
  function translation(x, y) {
    return [1, 0, 0, 1, x, y];
  }
  function alignXAxis([x, y], origin = [0, 0]) {
    return [x, y, 0 - y, x, origin[0], origin[1]];
  }
  function multiply(...matrices) {
    return matrices.reduce(([a, b, c, d, e, f], m) => [
      a * m[0] + c * m[1],
      b * m[0] + d * m[1],
      a * m[2] + c * m[3],
      b * m[2] + d * m[3],
      a * m[4] + c * m[5] + e,
      b * m[4] + d * m[5] + f
    ]);
  }
  function invert([a, b, c, d, e, f]) {
    const determinant = a * d - b * c;
    return [d, -b, -c, a, c * f - d * e, b * e - a * f].map((entry) => entry / determinant);
  }
  function isIdentity(matrix) {
    return matrix.every((entry, i) => entry === IDENTITY[i]);
  }
  function maxScaleOf([a, b, c, d]) {
    return (Math.hypot(a + d, b - c) + Math.hypot(a - d, b + c)) / 2;
  }
  function applyMatrix([a, b, c, d, e, f], xy) {
    const mapped = xy.slice();
    for (let i = 0; i < xy.length; i += 2) {
      mapped[i] = a * xy[i] + c * xy[i + 1] + e;
      mapped[i + 1] = b * xy[i] + d * xy[i + 1] + f;
    }
    return mapped;
  }
  function withOrigin(matrix, x, y) {
    return multiply(translation(x, y), matrix, translation(-x, -y));
  }
  var IDENTITY;
  var init_matrix = __esm({
    "src/curve/matrix.ts"() {
      "use strict";
      IDENTITY = [1, 0, 0, 1, 0, 0];
    }
  });

  // src/path-data/path-data.ts
  function isAuthored(kind) {
    return kind !== "added" && kind !== "implied";
  }
  function isSegmentVerb(verb) {
    return verb === LINE || verb === QUAD || verb === CUBIC;
  }
  function segmentVerbFor(degree) {
    if (degree === 1) return LINE;
    return degree === 2 ? QUAD : CUBIC;
  }
  function pointCountOf(verb) {
    if (verb === MOVE) return 1;
    return verb === CLOSE ? 0 : verb;
  }
  function endsSubpath(verbs, index) {
    return index === verbs.length - 1 || verbs[index + 1] === MOVE;
  }
  function forEachVerb({ verbs }, visit) {
    for (let i = 0, first = -1; i < verbs.length; first += pointCountOf(verbs[i++])) {
      visit(verbs[i], first, i);
    }
  }
  var MOVE, LINE, QUAD, CUBIC, CLOSE, VERB_LETTERS;
  var init_path_data = __esm({
    "src/path-data/path-data.ts"() {
      "use strict";
      MOVE = 0;
      LINE = 1;
      QUAD = 2;
      CUBIC = 3;
      CLOSE = 4;
      VERB_LETTERS = "MLQCZ";
    }
  });

  // src/path-data/rounding.ts
  function checkPrecision(value) {
    return value === void 0 ? value : checkInteger("precision", value, 0, MAX_PRECISION);
  }
  function round(value, decimals) {
    return Number.isFinite(value) ? Number(value.toFixed(decimals)) : 0;
  }
  function decimalsForStep(step) {
    const decimals = step > 0 ? Math.ceil(-Math.log10(step) - 1e-9) : 0;
    return Math.min(Math.max(decimals, MIN_DECIMALS), MAX_PRECISION);
  }
  function decimalsForSize(size) {
    return decimalsForStep(size / ROUNDING_STEPS_PER_SIZE);
  }
  var MAX_PRECISION, LOSSLESS_DECIMALS, MIN_DECIMALS, ROUNDING_STEPS_PER_SIZE;
  var init_rounding = __esm({
    "src/path-data/rounding.ts"() {
      "use strict";
      init_arguments();
      MAX_PRECISION = 15;
      LOSSLESS_DECIMALS = 10;
      MIN_DECIMALS = 2;
      ROUNDING_STEPS_PER_SIZE = 1e4;
    }
  });

  // src/path-data/encode.ts
  function digitTable(format) {
    return new Int32Array(1e3).map((_, n) => {
      const text = format(n);
      return [0, 1, 2].reduce(
        (word, i) => word | (text.charCodeAt(i) || ZERO2) << 8 * i,
        text.length << 24
      );
    });
  }
  function decode(length) {
    const used = bytes.subarray(0, length);
    if (typeof TextDecoder === "undefined") return String.fromCharCode(...used);
    decoder ??= new TextDecoder();
    return decoder.decode(used);
  }
  function encode({ verbs, xy }, decimals) {
    const scale = 10 ** decimals;
    const toMillionths = 10 ** (6 - decimals);
    const toTrillionths = 10 ** (12 - decimals);
    const limit = decimals > 12 ? 0 : 999999;
    const fine = decimals > 6;
    let text = "";
    let at = 0;
    for (let i = 0, next = 0; i < verbs.length; i++) {
      const verb = verbs[i];
      const end = next + 2 * pointCountOf(verb);
      let lead = VERB_CODES[verb];
      if (next === end) bytes[at++] = lead;
      for (; next < end; next++) {
        bytes[at++] = lead;
        lead = SPACE;
        const value = xy[next];
        const size = Math.abs(value);
        if (!(size < limit)) {
          for (const character of `${round(value, decimals)}`) bytes[at++] = character.charCodeAt(0);
          continue;
        }
        let whole = size | 0;
        let millionths;
        let trillionths = 0;
        if (fine) {
          const digits = Math.round((size - whole) * scale) * toTrillionths;
          millionths = digits / 1e6 | 0;
          trillionths = digits - millionths * 1e6 | 0;
        } else {
          millionths = ((size - whole) * scale + 0.5 | 0) * toMillionths | 0;
        }
        if (millionths === 1e6) {
          whole++;
          millionths = 0;
        }
        if (value < 0 && whole | millionths | trillionths) bytes[at++] = MINUS2;
        const first = LEADING_DIGITS[whole > 999 ? whole / 1e3 | 0 : whole];
        words.setInt32(at, first, true);
        at += first >> 24;
        if (whole > 999) {
          words.setInt32(at, TRAILING_DIGITS[whole % 1e3], true);
          at += 3;
        }
        const thousandths = millionths / 1e3 | 0;
        const rest = millionths - 1e3 * thousandths;
        words.setInt32(at, TRAILING_DIGITS[thousandths] << 8 | DOT2, true);
        if (trillionths) {
          const billionths = trillionths / 1e3 | 0;
          const last = trillionths - 1e3 * billionths;
          words.setInt32(at + 4, TRAILING_DIGITS[rest], true);
          words.setInt32(at + 7, TRAILING_DIGITS[billionths], true);
          words.setInt32(at + 10, TRAILING_DIGITS[last], true);
          at += last ? 10 + (TRAILING_DIGITS[last] >> 24) : 7 + (TRAILING_DIGITS[billionths] >> 24);
        } else if (rest) {
          words.setInt32(at + 4, TRAILING_DIGITS[rest], true);
          at += 4 + (TRAILING_DIGITS[rest] >> 24);
        } else if (thousandths) {
          at += 1 + (TRAILING_DIGITS[thousandths] >> 24);
        }
      }
      if (at > CHUNK) {
        text += decode(at);
        at = 0;
      }
    }
    return text + decode(at);
  }
  var NUMBER_BYTES, VERB_CODES, SPACE, MINUS2, DOT2, ZERO2, CHUNK, bytes, words, decoder, LEADING_DIGITS, TRAILING_DIGITS;
  var init_encode = __esm({
    "src/path-data/encode.ts"() {
      "use strict";
      init_path_data();
      init_rounding();
      NUMBER_BYTES = 26;
      VERB_CODES = [77, 76, 81, 67, 90];
      SPACE = 32;
      MINUS2 = 45;
      DOT2 = 46;
      ZERO2 = 48;
      CHUNK = 1 << 16;
      bytes = /* @__PURE__ */ new Uint8Array(CHUNK + 8 * NUMBER_BYTES);
      words = /* @__PURE__ */ new DataView(bytes.buffer);
      LEADING_DIGITS = /* @__PURE__ */ digitTable((n) => `${n}`);
      TRAILING_DIGITS = /* @__PURE__ */ digitTable(
        (n) => `${1e3 + n}`.slice(1).replace(/0+$/, "")
      );
    }
  });

  // src/text/scripts.ts
  function mirrored(text) {
    return [...text].map((each) => BRACKETS.includes(each) ? BRACKETS[BRACKETS.indexOf(each) ^ 1] : each).join("");
  }
  var CURSIVE, RIGHT_TO_LEFT, BRACKETS;
  var init_scripts = __esm({
    "src/text/scripts.ts"() {
      "use strict";
      CURSIVE = /[\p{scx=Arabic}\p{sc=Syriac}\p{sc=Nko}\p{sc=Mongolian}\p{sc=Adlam}]/u;
      RIGHT_TO_LEFT = /(?=\p{L})[\p{scx=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;
      BRACKETS = "()[]{}<>\xAB\xBB\u2039\u203A";
    }
  });

  // src/path-data/append.ts
  function appendPath(to, { verbs, xy }, matrix) {
    for (const verb of verbs) to.verbs.push(verb);
    for (const value of applyMatrix(matrix, xy)) to.xy.push(value);
  }
  var init_append = __esm({
    "src/path-data/append.ts"() {
      "use strict";
      init_matrix();
    }
  });

  // src/text/font-file.ts
  async function bytesOf(source) {
    if (ArrayBuffer.isView(source)) {
      return new Uint8Array(source.buffer, source.byteOffset, source.byteLength).slice();
    }
    if (typeof source !== "string" && "byteLength" in source) return new Uint8Array(source.slice(0));
    const response = await fetch(source).catch((cause) => {
      throw new Error("it could not be fetched; for a file on the disk, pass its bytes", { cause });
    });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  }
  async function readFont(source, name) {
    const isUrl = typeof source === "string" || "href" in Object(source);
    if (!isUrl && !("byteLength" in Object(source))) {
      throwArgumentError(name, "the URL or the bytes of a font file", source);
    }
    try {
      const bytes2 = await bytesOf(source);
      const read = (0, import_fontkit.create)(bytes2);
      const font = "fonts" in read ? read.fonts[0] : read;
      outlineIn(font, "Ag ", false);
      return { font, bytes: bytes2 };
    } catch (cause) {
      const where = isUrl ? ` at ${String(source).slice(0, 200)}` : "";
      throw new Error(`Warp: ${name}${where} could not be loaded as a font (${cause})`, { cause });
    }
  }
  function outlineIn(font, text, rtl, features = {}, spacing = 0) {
    const { glyphs, positions } = font.layout(
      text,
      { ...features },
      void 0,
      void 0,
      rtl ? "rtl" : "ltr"
    );
    const scale = 1 / font.unitsPerEm;
    const data = { verbs: [], xy: [] };
    let x = 0;
    glyphs.forEach(({ path: { commands } }, i) => {
      const { xAdvance, xOffset, yOffset } = positions[i];
      const glyph = {
        verbs: commands.map(({ command }) => VERBS[command]),
        xy: commands.flatMap(({ args }) => args)
      };
      appendPath(data, glyph, [scale, 0, 0, -scale, x + xOffset * scale, -yOffset * scale]);
      if (xAdvance) x += xAdvance * scale + spacing;
    });
    return [data, x];
  }
  var import_fontkit, VERBS;
  var init_font_file = __esm({
    "src/text/font-file.ts"() {
      "use strict";
      import_fontkit = __require("fontkit");
      init_arguments();
      init_append();
      init_path_data();
      VERBS = {
        moveTo: MOVE,
        lineTo: LINE,
        quadraticCurveTo: QUAD,
        bezierCurveTo: CUBIC,
        closePath: CLOSE
      };
    }
  });

  // src/text/faces.ts
  async function readFaces(fonts) {
    const checked = checkList("fonts", fonts, (name, font) => {
      checkOptions(font, ["family", "src", "weight", "style"]);
      const { family, src, weight = 400, style = "normal" } = Object(font);
      if (typeof family !== "string") throwArgumentError(`${name}.family`, "a string", family);
      const number = weight === "bold" ? 700 : weight === "normal" ? 400 : Number(weight);
      if (!(number >= 1 && number <= 1e3)) {
        throwArgumentError(`${name}.weight`, "from 1 to 1000", weight, RangeError);
      }
      return { family, src, weight: number, style };
    });
    return Promise.all(
      checked.map(async ({ src, ...face }) => ({
        ...face,
        ...await readFont(src, `the font "${face.family}"`)
      }))
    );
  }
  async function addToDocument(page, faces) {
    const loaded = await Promise.all(
      faces.map(
        ({ family, bytes: bytes2, weight, style }) => new FontFace(family, bytes2, { weight: `${weight}`, style }).load().catch((cause) => {
          throw new Error(`Warp: the browser refused the font "${family}" (${cause})`, { cause });
        })
      )
    );
    for (const face of loaded) page.fonts.add(face);
    return () => loaded.forEach((face) => page.fonts.delete(face));
  }
  function exactOutline(faces, font, text, rtl) {
    const family = /^\s*"?([^",]*)/.exec(font["font-family"])?.[1].toLowerCase();
    const upright = font["font-style"] === "normal";
    if (Object.entries(font).some(([name, value]) => /varia/.test(name) && value !== "normal")) {
      return void 0;
    }
    const face = faces.find(
      (each) => each.family.toLowerCase() === family && each.weight === Number(font["font-weight"]) && each.style === "normal" === upright && !Object.keys(each.font.variationAxes).length && !/\p{Emoji_Presentation}/u.test(text) && [...text.replaceAll("\u200D", "")].every(
        (letter) => each.font.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0)
      )
    );
    const settings = [...font["font-feature-settings"].matchAll(/"(\w{4})" ?(\d*)/g)];
    return face && outlineIn(
      face.font,
      text,
      rtl,
      Object.fromEntries(settings.map(([, tag, value]) => [tag, value !== "0"]))
    )[0];
  }
  async function loadFaces(fonts, page) {
    const faces = await readFaces(fonts);
    const outlines = /* @__PURE__ */ new Map();
    return {
      outline(font, text, rtl) {
        const key = JSON.stringify([font, text, rtl]);
        if (!outlines.has(key)) outlines.set(key, exactOutline(faces, font, text, rtl));
        return outlines.get(key);
      },
      release: page ? await addToDocument(page, faces) : () => {
      }
    };
  }
  var init_faces = __esm({
    "src/text/faces.ts"() {
      "use strict";
      init_arguments();
      init_geometry();
      init_font_file();
    }
  });

  // src/text/runs.ts
  function standIn(character) {
    if (RIGHT_TO_LEFT.test(character)) return "\u05D0\u05D0";
    return /[\p{L}\p{N}]/u.test(character) ? "aa" : "!!";
  }
  function runsOf(line) {
    const plain = line.replace(/[\u{10000}-\u{10ffff}]/gu, standIn);
    const embedding = bidi.getEmbeddingLevels(plain);
    const { levels } = embedding;
    const mirrors = bidi.getMirroredCharactersMap(plain, levels);
    const runs = [];
    bidi.getReorderedIndices(plain, embedding).forEach((index, i, order) => {
      const rtl = levels[index] % 2 === 1;
      const unit = mirrors.get(index) ?? line[index];
      const last = runs.at(-1);
      if (!last || levels[order[i - 1]] !== levels[index]) runs.push([unit, rtl]);
      else last[0] = rtl ? unit + last[0] : last[0] + unit;
    });
    return runs;
  }
  var import_bidi_js, bidi;
  var init_runs = __esm({
    "src/text/runs.ts"() {
      "use strict";
      import_bidi_js = __toESM(__require("bidi-js"));
      init_scripts();
      bidi = (0, import_bidi_js.default)();
    }
  });

  // src/text/paragraph.ts
  async function setParagraph(text, font, options) {
    if (typeof text !== "string") throwArgumentError("text", "a string", text);
    checkOptions(options, [
      "size",
      "x",
      "y",
      "anchor",
      "letterSpacing",
      "lineHeight",
      "features",
      "precision"
    ]);
    const size = checkPositive("size", options.size ?? 16);
    const [x, y, spacing] = ["x", "y", "letterSpacing"].map(
      (name) => checkNumber(name, options[name] ?? 0)
    );
    const lineHeight = checkNumber("lineHeight", options.lineHeight ?? 1.2);
    const anchors = ["start", "middle", "end"];
    const anchor = anchors.indexOf(checkChoice("anchor", options.anchor ?? "start", anchors)) / 2;
    const decimals = checkPrecision(options.precision) ?? decimalsForStep(size / 2e3);
    const features = { ...spacing && { liga: false, clig: false }, ...options.features };
    const file = await readFont(font, "font");
    const all = { verbs: [], xy: [] };
    text.split(/\r\n?|\n/).forEach((line, row) => {
      const runs = runsOf(line.replaceAll("	", " ")).map(
        ([run, rtl]) => CURSIVE.test(run) ? outlineIn(file.font, run, rtl, options.features) : outlineIn(file.font, run, rtl, features, spacing / size)
      );
      let left = x - anchor * size * runs.reduce((sum, [, width]) => sum + width, 0);
      for (const [data, width] of runs) {
        appendPath(all, data, [size, 0, 0, size, left, y + row * lineHeight * size]);
        left += size * width;
      }
    });
    return encode(all, decimals);
  }
  var init_paragraph = __esm({
    "src/text/paragraph.ts"() {
      "use strict";
      init_arguments();
      init_geometry();
      init_append();
      init_encode();
      init_rounding();
      init_font_file();
      init_runs();
      init_scripts();
    }
  });

  // src/text/font-files.ts
  var font_files_exports = {};
  __export(font_files_exports, {
    loadFaces: () => loadFaces,
    setParagraph: () => setParagraph
  });
  var init_font_files = __esm({
    "src/text/font-files.ts"() {
      "use strict";
      init_faces();
      init_paragraph();
    }
  });

  // src/all-script.ts
  var all_script_exports = {};
  __export(all_script_exports, {
    default: () => all_script_default
  });

  // src/appearance/expand-appearance.ts
  init_arguments();
  init_geometry();

  // src/dom/prepare.ts
  init_arguments();

  // src/dom/read/edit-record.ts
  var RECORD = /* @__PURE__ */ Symbol.for("warpline.editRecord");
  function findRecord(element) {
    return element[RECORD];
  }
  function recordOf(element) {
    return element[RECORD] ??= {};
  }

  // src/dom/read/elements.ts
  var SVG_NAMESPACE = "http://www.w3.org/2000/svg";
  var XLINK_NAMESPACE = "http://www.w3.org/1999/xlink";
  var ELEMENT_NODE = 1;
  var TEXT_NODE = 3;
  var CDATA_SECTION_NODE = 4;
  var DOCUMENT_FRAGMENT_NODE = 11;
  var SHAPE_TAGS = ["path", "rect", "circle", "ellipse", "line", "polyline", "polygon"];
  var CONTAINER_TAGS = ["svg", "g", "a", "switch"];
  var NON_PATH_TAGS = ["text", "image", "foreignObject"];
  var DRAWING_TAGS = /^(path|rect|circle|ellipse|line|poly(line|gon)|svg|g|a|switch|use|symbol|text|tspan|textpath|image|foreignobject|defs|clippath|mask|filter|fe[a-z]+|pattern|stop|\w+gradient)$/;
  function isDrawingTag(tag) {
    return DRAWING_TAGS.test(tag);
  }
  function isShapeTag(tag) {
    return SHAPE_TAGS.includes(tag);
  }
  function isMarkableTag(tag) {
    return ["path", "line", "polyline", "polygon"].includes(tag);
  }
  function isNonPathTag(tag) {
    return NON_PATH_TAGS.includes(tag);
  }
  function isElement(value) {
    return typeof value === "object" && value !== null && "nodeType" in value && value.nodeType === ELEMENT_NODE;
  }
  function isText(node) {
    return node.nodeType === TEXT_NODE || node.nodeType === CDATA_SECTION_NODE;
  }
  function isFragment(node) {
    return node?.nodeType === DOCUMENT_FRAGMENT_NODE;
  }
  function isShadowRoot(node) {
    return isFragment(node) && "host" in node;
  }
  function isInState(element, state) {
    return matches(element, `:${state}`);
  }
  function matches(element, selector) {
    try {
      return element.matches(selector);
    } catch {
      return false;
    }
  }
  function isSvgElement(element) {
    return element?.namespaceURI === SVG_NAMESPACE;
  }
  function isGraphicsElement(element) {
    const tag = element.localName;
    return isSvgElement(element) && (isShapeTag(tag) || CONTAINER_TAGS.includes(tag) || isNonPathTag(tag) || tag === "use");
  }
  function rootOf(element) {
    const root = element.getRootNode();
    return isElement(root) || isFragment(root) ? root : element.ownerDocument;
  }
  function subtree(element) {
    return [element, ...element.querySelectorAll("*")];
  }
  function childrenOf(element) {
    const children = [];
    for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
      children.push(child);
    }
    return children;
  }
  function hasBrowser({ ownerDocument }) {
    return ownerDocument.defaultView?.SVGAnimatedLength !== void 0;
  }
  function computedStyle(element) {
    const isInPage = element.isConnected && "ownerSVGElement" in element && hasBrowser(element);
    return isInPage ? element.ownerDocument.defaultView?.getComputedStyle(element) : void 0;
  }
  function computedProperty(element, name) {
    return computedStyle(element)?.getPropertyValue(name) ?? "";
  }
  function computedProperties(element, names) {
    return Object.fromEntries(names.map((name) => [name, computedProperty(element, name)]));
  }
  function browserStyleOf(element) {
    return (element.ownerDocument.defaultView ?? globalThis).getComputedStyle(element);
  }

  // src/dom/read/marks.ts
  var TAG_MARK = "data-warp-tag";
  var ROLE_MARK = "data-warp-role";
  var DEPTH_MARK = "data-warp-depth";
  var MASKED_MARK = "data-warp-masked";
  var STATE_MARK = "data-warp-state";
  function attributeMark(name) {
    return `data-warp-was-${name.toLowerCase()}`;
  }
  function isMark(name) {
    return [TAG_MARK, ROLE_MARK, DEPTH_MARK, MASKED_MARK, STATE_MARK].includes(name) || name.startsWith(attributeMark(""));
  }

  // src/dom/read/authored.ts
  function liveElementOf(source) {
    const record = findRecord(source);
    return record?.replacement && record.replacedBy === record.replacement ? record.replacement : source;
  }
  function authoredElementOf(element) {
    return findRecord(element)?.original ?? element;
  }
  function isAdded(element) {
    return findRecord(element)?.isAdded === true;
  }
  function helperPathsOf(shape) {
    const created = [...findRecord(shape)?.created?.values() ?? []];
    return created.filter((element) => findRecord(element)?.helperOf === shape && element.parentNode);
  }
  function containerOf(element) {
    return findRecord(element)?.wrapper ?? element;
  }
  function authoredChildNodes(source) {
    const element = isSvgElement(source) ? liveElementOf(source) : source;
    const nodes = [];
    const visit = (parent) => {
      for (let child = parent.firstChild; child; child = child.nextSibling) {
        if (!isElement(child)) nodes.push(child);
        else if (child === containerOf(element)) visit(child);
        else if (!isAdded(child)) nodes.push(authoredElementOf(child));
      }
    };
    visit(element);
    return nodes;
  }
  function authoredChildren(source) {
    return authoredChildNodes(source).filter(isElement);
  }
  function authoredSubtree(source) {
    return [source, ...authoredChildren(source).flatMap(authoredSubtree)];
  }
  function authoredParent(source) {
    const parent = liveElementOf(source).parentElement;
    const above = parent?.parentElement;
    if (above && containerOf(above) === parent) return above;
    return parent && authoredElementOf(parent);
  }
  function isOutermost(source) {
    const parent = authoredParent(source);
    return !isSvgElement(parent) || parent.localName === "foreignObject";
  }
  function outermostOf(source) {
    const parent = authoredParent(source);
    return isSvgElement(parent) && !isOutermost(source) ? outermostOf(parent) : source;
  }
  function inlineDeclaration({ style }, name) {
    return { value: style.getPropertyValue(name), priority: style.getPropertyPriority(name) };
  }
  function authoredDeclaration(element, name) {
    const current = inlineDeclaration(element, name);
    const override2 = findRecord(element)?.styles?.get(name);
    return override2?.holders && current.value === override2.written.value ? override2.before : current;
  }
  function authoredStyleText(element, { styles, styleText }) {
    const text = element.getAttribute("style");
    if (!styles || !styleText || !isSvgElement(element)) return text;
    if (text === styleText.written) return styleText.before;
    const { style } = element.ownerDocument.createElementNS(SVG_NAMESPACE, "g");
    style.cssText = element.style.cssText;
    for (const name of styles.keys()) {
      const { value, priority } = authoredDeclaration(element, name);
      style.setProperty(name, value, priority);
    }
    return style.cssText || null;
  }
  function authoredAttribute(element, name) {
    const record = findRecord(element);
    if (record && name === "style") return authoredStyleText(element, record);
    const current = element.getAttribute(name);
    const override2 = record?.attributes?.get(name);
    return override2?.holders && current === override2.written ? override2.before : current;
  }
  function authoredAttributes(element) {
    const attributes = /* @__PURE__ */ new Map();
    const overridden = findRecord(element)?.attributes?.keys() ?? [];
    for (const name of [...element.getAttributeNames(), ...overridden]) {
      const value = authoredAttribute(element, name);
      if (value !== null && name !== STATE_MARK) attributes.set(name, value);
    }
    return attributes;
  }

  // src/dom/read/references.ts
  var URL_VALUE = /url\(\s*["']?([^"')]*?)["']?\s*\)/i;
  function urlIn(value) {
    return URL_VALUE.exec(value)?.[1] ?? "";
  }
  function hrefOf(element) {
    const href = authoredAttribute(element, "href") ?? element.getAttributeNS(XLINK_NAMESPACE, "href") ?? element.getAttribute("xlink:href");
    return href?.trim() ?? "";
  }
  function localIdOf(url, { ownerDocument }) {
    const [address, id] = url.split("#");
    if (address && address !== ownerDocument.URL.split("#")[0]) return void 0;
    try {
      return id && decodeURIComponent(id);
    } catch {
      return id;
    }
  }
  var IdResolver = class {
    #indices = /* @__PURE__ */ new Map();
    #indexOf(scope) {
      let index = this.#indices.get(scope);
      if (index) return index;
      index = /* @__PURE__ */ new Map();
      const elements = [...isElement(scope) ? [scope] : [], ...scope.querySelectorAll("[id]")];
      const inOrder = [...elements.filter((each) => !isAdded(each)), ...elements.filter(isAdded)];
      for (const element of inOrder) {
        const id = authoredAttribute(element, "id");
        if (id && !index.has(id)) index.set(id, authoredElementOf(element));
      }
      this.#indices.set(scope, index);
      return index;
    }
    /**
     * Finds an id, first in the SVG that asks: a page may hold one file twice, and each copy means
     * its own elements. A detached SVG may use a sprite of the page that it is bound for.
     */
    find(from, id) {
      const outermost = liveElementOf(outermostOf(from));
      const scopes = [outermost, rootOf(outermost)];
      if (!outermost.isConnected) scopes.push(from.ownerDocument);
      for (const scope of scopes) {
        const found = this.#indexOf(scope).get(id);
        if (isSvgElement(found)) return found;
      }
      return void 0;
    }
    /** Lets go of what has been read. */
    clear() {
      this.#indices.clear();
    }
    /** The element that a URL leads to. One in another file is never fetched. */
    resolve(from, url) {
      const id = localIdOf(url, from);
      return id ? this.find(from, id) : void 0;
    }
  };
  function templateChainOf(ids, server) {
    const kindOf = ({ localName }) => localName.replace(/^(linear|radial)/, "");
    const chain2 = [server];
    for (; ; ) {
      const template = ids.resolve(server, hrefOf(chain2[chain2.length - 1]));
      if (!template || chain2.includes(template) || kindOf(template) !== kindOf(server)) return chain2;
      chain2.push(template);
    }
  }
  function templateAttribute(chain2, name) {
    return chain2.map((link) => authoredAttribute(link, name)).find(Boolean) ?? "";
  }

  // src/dom/read/animations.ts
  var SMIL_SELECTOR = "set, animate, animateTransform, animateMotion, animateColor";
  var KEYFRAME_KEYS = ["offset", "computedOffset", "easing", "composite"];
  function isKeyframeEffect(effect) {
    return effect !== null && "getKeyframes" in effect;
  }
  function animationsIn(root) {
    return (root.getAnimations?.({ subtree: true }) ?? []).flatMap((animation) => {
      const { effect } = animation;
      if (!isKeyframeEffect(effect) || !isSvgElement(effect.target)) return [];
      return { animation, effect, target: effect.target };
    });
  }
  function propertiesOf(effect) {
    const keys = new Set(effect.getKeyframes().flatMap(Object.keys));
    return [...keys].filter((key) => !KEYFRAME_KEYS.includes(key)).map((key) => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));
  }
  function smilAttributeOf(element) {
    return element.localName === "animateMotion" ? "transform" : element.getAttribute("attributeName") ?? "";
  }
  var AnimationIndex = class {
    #smil = /* @__PURE__ */ new Map();
    #properties = /* @__PURE__ */ new Map();
    #svgs = /* @__PURE__ */ new Set();
    #ids;
    constructor(ids) {
      this.#ids = ids;
    }
    get isEmpty() {
      return !this.#properties.size;
    }
    /** Reads the animations of an outermost SVG, unless it has done so. */
    add(svg) {
      if (this.#svgs.has(svg)) return;
      this.#svgs.add(svg);
      const live = liveElementOf(svg);
      for (const { animation, effect, target } of animationsIn(live)) {
        for (const name of propertiesOf(effect)) {
          this.#note(authoredElementOf(target), name, animation);
        }
      }
      for (const element of live.querySelectorAll(SMIL_SELECTOR)) {
        if (isAdded(element)) continue;
        const url = hrefOf(element);
        const target = url ? this.#ids.resolve(element, url) : authoredParent(element);
        if (!target) continue;
        this.#smil.set(target, [...this.smilOf(target), element]);
        this.#note(target, smilAttributeOf(element), void 0);
      }
    }
    /** The SMIL elements that animate an element, as its children or by `href`. */
    smilOf(source) {
      return this.#smil.get(source) ?? [];
    }
    /** The properties and attributes of an element that are animated. */
    namesOf(source) {
      return [...this.#properties.get(source)?.keys() ?? []];
    }
    /** `'filling'` if the animation of a property has ended and holds its last value. */
    stateOf(source, name) {
      const properties = this.#properties.get(source);
      if (!properties?.has(name)) return void 0;
      return properties.get(name)?.playState === "finished" ? "filling" : "running";
    }
    /** The animations that have yet to end, of any of some properties. */
    running(names) {
      return [...this.#properties.values()].flatMap((properties) => names.flatMap((name) => properties.get(name) ?? [])).filter(({ playState }) => playState !== "finished");
    }
    #note(source, name, animation) {
      const properties = this.#properties.get(source) ?? /* @__PURE__ */ new Map();
      this.#properties.set(source, properties);
      if (this.stateOf(source, name) !== "running") properties.set(name, animation);
    }
  };

  // src/dom/read/authored-clone.ts
  function authoredClone(source) {
    const clone = source.ownerDocument.importNode(source, false);
    const record = findRecord(source);
    for (const name of record?.attributes?.keys() ?? []) {
      const value = authoredAttribute(source, name);
      if (value === null) clone.removeAttribute(name);
      else clone.setAttribute(name, value);
    }
    if (record?.styleText && isSvgElement(clone)) {
      clone.style.cssText = authoredAttribute(source, "style") ?? "";
    }
    for (const child of authoredChildNodes(source)) {
      clone.append(isElement(child) ? authoredClone(child) : child.cloneNode());
    }
    return clone;
  }

  // src/dom/read/property-names.ts
  var PAINT_PROPERTIES = [
    "fill",
    "fill-opacity",
    "stroke",
    "stroke-width",
    "stroke-opacity",
    "stroke-linejoin",
    "stroke-linecap",
    "stroke-miterlimit",
    "stroke-dasharray",
    "stroke-dashoffset",
    "paint-order",
    "visibility"
  ];
  var MARKER_PROPERTIES = ["marker-start", "marker-mid", "marker-end"];
  var INHERITED_PROPERTIES = /* @__PURE__ */ PAINT_PROPERTIES.concat([
    "fill-rule",
    "color",
    "font-family",
    "font-size",
    "font-weight"
  ]);
  var TRANSFORM_PROPERTIES = [
    "transform",
    "transform-box",
    "transform-origin",
    "translate",
    "rotate",
    "scale",
    "offset-path",
    "offset-distance"
  ];
  var EFFECT_PROPERTIES = [
    "opacity",
    "filter",
    "clip-path",
    "mask-image",
    "mix-blend-mode",
    "display"
  ];
  var GEOMETRY_PROPERTIES = ["x", "y", "width", "height", "cx", "cy", "r", "rx", "ry", "d"];
  var APPEARANCE_PROPERTIES = /* @__PURE__ */ INHERITED_PROPERTIES.concat(
    EFFECT_PROPERTIES,
    TRANSFORM_PROPERTIES,
    ["vector-effect", "stop-color"]
  );
  var INHERITED_PREFIXES = [
    "fill",
    "stroke",
    "marker",
    "font",
    "text-anchor",
    "letter",
    "word",
    "dominant",
    "shape-rendering",
    "writing"
  ];
  var OTHER_PREFIXES = ["text", "stop", "flood", "clip", "mask", "transform"];
  function isInheritedProperty(name) {
    return INHERITED_PROPERTIES.includes(name) || INHERITED_PREFIXES.some((prefix) => name.startsWith(prefix));
  }
  function isDrawingProperty(name) {
    return isInheritedProperty(name) || APPEARANCE_PROPERTIES.includes(name) || GEOMETRY_PROPERTIES.includes(name) || OTHER_PREFIXES.some((prefix) => name.startsWith(prefix));
  }
  function isGeometryAttribute(name) {
    return GEOMETRY_PROPERTIES.includes(name) || ["x1", "y1", "x2", "y2", "points"].includes(name);
  }
  function namesOf(name) {
    if (name === "mask") return ["mask-image", name];
    return name.startsWith("marker-") ? [name, "marker"] : [name];
  }
  var GROUP_EFFECTS = ["opacity", "filter", "mix-blend-mode"];

  // src/dom/read/properties.ts
  var INITIAL_VALUES = ["", "none", "auto", "normal", "0px", "0px 0px", "rgb(0, 0, 0)"];
  var VARIABLE = /var\(\s*(--[\w-]+)\s*(?:,\s*([^()]*))?\)/g;
  var MAX_VARIABLE_DEPTH = 8;
  var NO_DECLARATION = { value: "", priority: "" };
  function isInitialValue(value) {
    return INITIAL_VALUES.includes(value);
  }
  function strongerOf(earlier, later) {
    return later.value && (later.priority || !earlier.priority) ? later : earlier;
  }
  function winningDeclaration(rules, name) {
    let winner = NO_DECLARATION;
    let winnerLayer = 0;
    for (const { style, layer } of rules) {
      const declared2 = namesOf(name).find((each) => style.getPropertyValue(each));
      if (!declared2 || winner.priority && layer !== winnerLayer) continue;
      const priority = style.getPropertyPriority(declared2);
      winner = strongerOf(winner, { value: style.getPropertyValue(declared2), priority });
      winnerLayer = layer;
    }
    return winner;
  }
  function attributeOf({ source }, name) {
    return authoredAttribute(source, name)?.trim() ?? "";
  }
  function inlineDeclarationOf(source, name) {
    const text = source.getAttribute("style");
    if (!text) return NO_DECLARATION;
    const declared2 = namesOf(name).map((each) => authoredDeclaration(source, each)).find(({ value }) => value);
    if (declared2 || !GEOMETRY_PROPERTIES.includes(name)) return declared2 ?? NO_DECLARATION;
    const match = new RegExp(`(?:^|;)\\s*${name}\\s*:([^;!]*)`).exec(
      authoredAttribute(source, "style") ?? ""
    );
    return { value: match?.[1].trim() ?? "", priority: "" };
  }
  function declarationOf({ rules, source }, name) {
    return strongerOf(winningDeclaration(rules, name), inlineDeclarationOf(source, name));
  }
  function isOverridden(element, property) {
    const record = findRecord(element);
    if (!record || record.pinned?.has(property)) return false;
    const attribute = property === "mask-image" ? "mask" : property;
    return Boolean(
      record.styles?.get(property)?.holders || record.attributes?.get(attribute)?.holders
    );
  }
  function memoryKey(node, name) {
    const inherited = node.parent && isInheritedProperty(name) ? inheritedValue(node.parent, name) : "";
    return `${attributeOf(node, "class")};${declaredValue(node, name)};${inherited}`;
  }
  function rememberComputedValue(node, name) {
    const value = node.cascade.isUncertain(name) && !node.isCopy && computedValue(node, name);
    if (!value) return;
    (recordOf(node.source).hiddenValues ??= /* @__PURE__ */ new Map()).set(name, {
      key: memoryKey(node, name),
      value
    });
  }
  function computedValue(node, name) {
    const element = liveElementOf(node.source);
    const [property] = namesOf(name);
    const isMasked = isOverridden(element, property);
    const value = isMasked ? "" : computedProperty(element, property);
    if (!isInitialValue(value)) return value;
    const remembered = (isMasked || element !== node.source) && findRecord(node.source)?.hiddenValues?.get(name);
    return remembered && remembered.key === memoryKey(node, name) ? remembered.value : "";
  }
  function variableValue(node, name) {
    const value = node.cascade.isUncertain(name) && !node.isCopy ? computedValue(node, name) : declarationOf(node, name).value;
    if (value) return value.trim();
    if (node.parent) return variableValue(node.parent, name);
    return (node.inheritedFromPage ??= {})[name] ??= computedValue(node, name);
  }
  function declaredValue(node, name, attribute = name) {
    let value = declarationOf(node, name).value || (attribute ? attributeOf(node, attribute) : "");
    for (let depth = 0; depth < MAX_VARIABLE_DEPTH && value.includes("var("); depth++) {
      value = value.replace(
        VARIABLE,
        (_, variable, fallback = "") => variableValue(node, variable) || fallback
      );
    }
    return value;
  }
  function specifiedValue(node, name, attribute = name) {
    const { cascade, source, isCopy: isCopy2 } = node;
    const value = declaredValue(node, name, attribute);
    const animation = cascade.animationState(source, name);
    if (animation === "running") return value;
    const css = declarationOf(node, name).value;
    const mayDiffer = animation === "filling" || (css ? !value.includes("%") : cascade.isUncertain(name));
    const isUnresolved = value.includes("var(") || value.includes("calc(") && !TRANSFORM_PROPERTIES.includes(name);
    const asksBrowser = isUnresolved || mayDiffer && !isCopy2;
    return asksBrowser && computedValue(node, name) || value;
  }
  function inheritedValue(node, name) {
    const value = specifiedValue(node, name);
    if (value && value !== "inherit" && value !== "unset") return value;
    if (node.parent) return inheritedValue(node.parent, name);
    node.inheritedFromPage ??= {};
    return node.inheritedFromPage[name] ??= computedValue(node, name);
  }
  function isHidden(node) {
    return node.isPassedOver || declaredValue(node, "display") === "none";
  }

  // src/dom/read/authored-view.ts
  function surround(copy, element, inert) {
    const parent = element.parentElement;
    if (!parent) {
      if (element === element.ownerDocument.documentElement) inert.documentElement.replaceWith(copy);
      return;
    }
    const parentCopy = inert.importNode(parent, false);
    parentCopy.append(
      ...childrenOf(parent).map(
        (child) => child === element ? copy : inert.importNode(child, false)
      )
    );
    surround(parentCopy, parent, inert);
  }
  var AuthoredView = class {
    #elements = /* @__PURE__ */ new Map();
    /** The element to match in the place of an authored one. */
    elementFor(source) {
      if (!this.#elements.has(source)) this.#add(outermostOf(source));
      return this.#elements.get(source) ?? source;
    }
    #add(outermost) {
      const live = liveElementOf(outermost);
      const sources = authoredSubtree(outermost);
      let copies = sources;
      if (subtree(live).some(findRecord)) {
        const inert = outermost.ownerDocument.implementation.createHTMLDocument();
        const copy = inert.adoptNode(authoredClone(outermost));
        surround(copy, live, inert);
        copies = subtree(copy);
      }
      sources.forEach((source, i) => this.#elements.set(source, copies[i]));
    }
  };

  // src/dom/read/conditions.ts
  function needsUnknownExtension(element) {
    const extensions = element.getAttribute("requiredExtensions");
    return !!extensions && !extensions.includes("w3.org");
  }
  function suitsLanguage(element) {
    const wanted = element.getAttribute("systemLanguage");
    if (wanted === null) return true;
    const primary = (tag) => tag.trim().toLowerCase().split("-")[0];
    const known = element.ownerDocument.defaultView?.navigator.languages ?? ["en"];
    return wanted.split(",").some((tag) => known.map(primary).includes(primary(tag)));
  }

  // src/dom/read/scene-node.ts
  function createNode(cascade, source, rules, parent, user) {
    return {
      source,
      tag: source.localName,
      parent,
      children: [],
      depth: ((user ?? parent)?.depth ?? 0) + 1,
      cascade,
      rules,
      isCopy: user !== void 0,
      isIgnored: false,
      isExpandedUse: false,
      element: source,
      clipsAndMasks: [],
      helperPaths: []
    };
  }
  function svgParentOf(source) {
    const parent = authoredParent(source);
    return isSvgElement(parent) && !isOutermost(source) ? parent : void 0;
  }
  var COMPUTED_CASCADE = { isUncertain: () => true, animationState: () => void 0 };
  function standaloneNode(source) {
    const parent = svgParentOf(source);
    const element = liveElementOf(source);
    const view = element.ownerDocument.defaultView;
    const rules = view && !computedStyle(element) ? [{ style: view.getComputedStyle(element), layer: 0 }] : [];
    return createNode(COMPUTED_CASCADE, source, rules, parent && standaloneNode(parent));
  }
  function outermostNodeOf(node) {
    return node.parent ? outermostNodeOf(node.parent) : node;
  }

  // src/collections/group-by.ts
  function groupBy(items, keyOf2) {
    const groups = /* @__PURE__ */ new Map();
    for (const item of items) {
      const key = keyOf2(item);
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
    return groups;
  }

  // src/dom/read/parse-sheet.ts
  function constructSheet(near, text) {
    const Sheet = (near.ownerDocument.defaultView ?? globalThis).CSSStyleSheet;
    if (!Sheet?.prototype.replaceSync) return void 0;
    const sheet = new Sheet();
    sheet.replaceSync(text);
    return sheet;
  }
  function parseSheet(element) {
    const { ownerDocument, textContent } = element;
    const constructed = constructSheet(element, textContent ?? "");
    if (constructed) return constructed;
    const inert = ownerDocument.implementation.createHTMLDocument();
    const style = inert.head.appendChild(inert.createElement("style"));
    style.textContent = textContent;
    if (style.sheet || !ownerDocument.defaultView) return style.sheet;
    const sheet = new ownerDocument.defaultView.CSSStyleSheet();
    try {
      sheet.insertRule(`@media all{${textContent}}`, 0);
    } catch {
    }
    return sheet;
  }

  // src/dom/read/selector.ts
  var SIMPLE = /(?:[.#]|::?)?(?:\\[\da-f]{1,6}\s?|\\.|[\w\u0080-\uffff|*-])+|./isy;
  var ESCAPE = /\\(?:([\da-f]{1,6})\s?|(.))/gis;
  var SELECTOR_FUNCTIONS = ["is", "where", "not", "has"];
  var ID_WEIGHT = 1e6;
  var CLASS_WEIGHT = 1e3;
  var TYPE_WEIGHT = 1;
  function skipBrackets(text, start) {
    let depth = 0;
    let quote = "";
    for (let i = start; i < text.length; i++) {
      const character = text[i];
      if (character === "\\") i++;
      else if (quote) quote = character === quote ? "" : quote;
      else if (`"'`.includes(character)) quote = character;
      else if ("([".includes(character)) depth++;
      else if (")]".includes(character) && --depth === 0) return i + 1;
    }
    return text.length;
  }
  function endOfSimple(text, start) {
    if (text[start] === "[") return skipBrackets(text, start);
    SIMPLE.lastIndex = start;
    SIMPLE.test(text);
    const end = SIMPLE.lastIndex;
    return text[end] === "(" ? skipBrackets(text, end) : end;
  }
  function parseSelectorList(text) {
    const list = [[]];
    let combinator = "";
    for (let start = 0, end; start < text.length; start = end) {
      const complex = list[list.length - 1];
      const character = text[start];
      end = start + 1;
      if (character === ",") {
        list.push([]);
        combinator = "";
      } else if (">+~".includes(character)) {
        combinator = character;
      } else if (" 	\n\r\f".includes(character)) {
        if (complex.length) combinator ||= " ";
      } else {
        if (combinator || !complex.length) complex.push({ combinator, simples: [] });
        combinator = "";
        end = endOfSimple(text, start);
        complex[complex.length - 1].simples.push(text.slice(start, end));
      }
    }
    return list.filter(({ length }) => length > 0);
  }
  function selectorTextOf(complex) {
    return complex.map(({ combinator, simples }) => combinator + simples.join("")).join("");
  }
  function subjectOf(complex) {
    return complex[complex.length - 1];
  }
  function pseudoClassOf(simple) {
    const match = /^:([\w-]+)(?:\((.*)\))?$/s.exec(simple);
    if (!match) return void 0;
    const name = match[1].toLowerCase();
    const argument = match[2] ?? "";
    const [formula, ...selectors] = SELECTOR_FUNCTIONS.includes(name) ? ["", argument] : argument.split(" of ");
    return { name, formula, selectors: parseSelectorList(selectors.join(" of ")) };
  }
  function tagOf(simple) {
    return /^(?:[\w*-]*\|)?([\w-]+)$/.exec(simple)?.[1].toLowerCase() ?? "";
  }
  function classOrIdOf(simple) {
    if (!".#".includes(simple[0])) return "";
    return simple.replace(
      ESCAPE,
      (_, hex, character) => hex ? String.fromCodePoint(parseInt(hex, 16)) : character
    );
  }
  function simpleSpecificity(simple) {
    const pseudo = pseudoClassOf(simple);
    if (pseudo) {
      if (pseudo.name === "where") return 0;
      const own = SELECTOR_FUNCTIONS.includes(pseudo.name) ? 0 : CLASS_WEIGHT;
      return own + Math.max(0, ...pseudo.selectors.map(specificityOf));
    }
    if (simple[0] === "#") return ID_WEIGHT;
    if (".[".includes(simple[0])) return CLASS_WEIGHT;
    return tagOf(simple) ? TYPE_WEIGHT : 0;
  }
  function specificityOf(complex) {
    return complex.flatMap(({ simples }) => simples).reduce((sum, simple) => sum + simpleSpecificity(simple), 0);
  }

  // src/dom/read/style-sheets.ts
  function sheetsOf(element) {
    const root = rootOf(element);
    const scope = isShadowRoot(root) ? root : element.ownerDocument;
    return [...scope.styleSheets ?? [], ...scope.adoptedStyleSheets ?? []];
  }
  function withMedia(context, list) {
    const query = list?.mediaText;
    return query && query !== "all" ? { ...context, media: [...context.media, query] } : context;
  }
  function readSheet(top, view) {
    const content = { rules: [], layers: [], keyframes: [], isUnreadable: false };
    function withLayer(context, name) {
      const layerName = [...context.layerName, ...(name || `#${content.layers.length}`).split(".")];
      content.layers.push(layerName);
      return { ...context, layerName };
    }
    function enter(rule, context) {
      const unsure = context.applies === "no" ? "no" : "maybe";
      if (rule.media) return withMedia(context, rule.media);
      if (rule.name !== void 0) return withLayer(context, rule.name);
      if ("start" in rule) return { ...context, scope: rule.start ?? "*", applies: unsure };
      if ("containerName" in rule) return { ...context, applies: unsure };
      const holds = rule.conditionText && view?.CSS?.supports(rule.conditionText);
      return holds ? context : { ...context, applies: "no" };
    }
    function addRule(rule, context) {
      const { selectorText, cssRules, styleSheet, layerName } = rule;
      if ("findRule" in rule) {
        for (const frame of Array.from(cssRules ?? [])) {
          if (frame.style) content.keyframes.push(frame.style);
        }
      } else if (hasStyle(rule) && (selectorText || context.outer)) {
        const entry = { ...context, rule };
        content.rules.push(entry);
        if (cssRules?.length) addRules(cssRules, { ...context, outer: entry, scope: void 0 });
      } else if (styleSheet) {
        const inner = withMedia(context, rule.media);
        addSheet(styleSheet, typeof layerName === "string" ? withLayer(inner, layerName) : inner);
      } else if (cssRules) {
        addRules(cssRules, enter(rule, context));
      }
      for (const name of rule.nameList ?? []) withLayer(context, name);
    }
    function addRules(rules, context) {
      for (const rule of Array.from(rules)) addRule(rule, context);
    }
    function addSheet(sheet, context) {
      const rules = readableRulesOf(sheet);
      if (rules) addRules(rules, withMedia(context, sheet.media));
      else content.isUnreadable = true;
    }
    addSheet(top, { layerName: [], media: [], applies: top.disabled ? "no" : "yes" });
    return content;
  }
  function hasStyle(rule) {
    return rule.style !== void 0;
  }
  function readableRulesOf(sheet) {
    try {
      return sheet.cssRules;
    } catch {
      return void 0;
    }
  }

  // src/dom/read/style-rules.ts
  var flattened = /* @__PURE__ */ new WeakMap();
  var declared = /* @__PURE__ */ new WeakMap();
  function namesIn(style) {
    let names = declared.get(style);
    if (names?.length !== style.length) declared.set(style, names = Array.from(style));
    return names;
  }
  function keyOf(complex, outer) {
    const { simples } = subjectOf(complex);
    const inherited = simples.includes("&") && outer.length === 1 ? outer[0].key : "";
    return simples.map(classOrIdOf).find(Boolean) ?? (inherited || tagOf(simples[0]));
  }
  function selectorsOf({ rule, outer, scope }) {
    const outerSelectors = outer ? selectorsOf(outer) : [];
    const own = rule.selectorText;
    if (own === void 0) return outerSelectors;
    const parent = outer ? `:is(${outerSelectors.map(({ text: text2 }) => text2)})` : ":scope";
    const text = `${parent} ${own}`;
    const known = flattened.get(rule);
    if (known?.text === text) return known.selectors;
    const selectors = parseSelectorList(own).map((complex) => {
      let flat = selectorTextOf(complex).replace(/(?<!\\)&/g, () => parent);
      if (scope !== void 0) {
        const scoped = flat.includes(":scope") ? flat : `:scope ${flat}`;
        flat = scoped.replaceAll(":scope", () => `:where(${scope})`);
      }
      const isNested = outer || scope !== void 0;
      return {
        text: flat,
        key: keyOf(complex, outerSelectors),
        complex: isNested ? parseSelectorList(flat)[0] : complex
      };
    });
    flattened.set(rule, { text, selectors });
    return selectors;
  }
  function rankLayers(layers) {
    const inner = /* @__PURE__ */ new Map();
    for (const layer of layers) {
      layer.forEach((_, i) => {
        const parent = `${layer.slice(0, i)}`;
        inner.set(parent, (inner.get(parent) ?? /* @__PURE__ */ new Set()).add(`${layer.slice(0, i + 1)}`));
      });
    }
    const inOrder = (name) => [
      ...[...inner.get(name) ?? []].flatMap(inOrder),
      name
    ];
    return new Map(inOrder("").map((name, rank) => [name, rank]));
  }
  function keysOf(element) {
    const keys = Array.from(element.classList, (name) => `.${name}`);
    for (const id of [element.id, element.getAttribute(attributeMark("id"))]) {
      if (id) keys.push(`#${id}`);
    }
    return keys;
  }
  var StyleRules = class {
    all;
    /** Whether a sheet is from another origin, and so shows only in what the browser computes. */
    hasUnreadableRules;
    #view;
    #keyframes;
    /** The selectors of the rules that apply now, by their keys. */
    #index;
    #declaredNames;
    #selectedAttributes;
    #uncertainNames;
    constructor(target, sheets2 = sheetsOf(target)) {
      const view = target.ownerDocument.defaultView;
      for (const style of target.isConnected && hasBrowser(target) ? [] : rootOf(target).querySelectorAll("style")) {
        const sheet = style.sheet && sheets2.includes(style.sheet) ? null : parseSheet(style);
        if (sheet) sheets2.push(sheet);
      }
      const contents = sheets2.map((sheet) => readSheet(sheet, view));
      const ranks = rankLayers(contents.flatMap(({ layers }) => layers));
      this.#view = view;
      this.hasUnreadableRules = contents.some(({ isUnreadable }) => isUnreadable);
      this.#keyframes = contents.flatMap(({ keyframes }) => keyframes);
      this.all = contents.flatMap(({ rules }) => rules).filter(({ applies }) => applies !== "no").map((entry) => ({
        ...entry,
        style: entry.rule.style,
        layer: ranks.get(`${entry.layerName}`) ?? 0,
        selectors: selectorsOf(entry)
      }));
      this.#uncertainNames = new Set(
        this.all.flatMap(({ applies, style }) => applies === "maybe" ? namesIn(style) : [])
      );
    }
    get isEmpty() {
      return !this.all.length;
    }
    /** The names of the attributes that selectors go by. */
    get selectedAttributes() {
      const namesOfRule = ({ selectors }) => selectors.flatMap(({ text }) => text.match(/(?<=\[)[\w-]+/g) ?? []);
      return this.#selectedAttributes ??= /* @__PURE__ */ new Set([
        "class",
        "id",
        ...this.all.flatMap(namesOfRule)
      ]);
    }
    /** Whether there is any rule that `match` does not know. */
    get hasUncertainRules() {
      return this.hasUnreadableRules || this.#uncertainNames.size > 0;
    }
    /** Whether a rule that `match` does not know may set a property, so that the browser must be asked. */
    isUncertain(name) {
      const names = this.#uncertainNames;
      return this.hasUnreadableRules || names.size > 0 && namesOf(name).some((each) => names.has(each));
    }
    /** Whether any rule or keyframe may set a property, on any element and at any time. */
    mayDeclare(name) {
      const styles = () => [
        ...this.all.map(({ style }) => style),
        ...this.#keyframes
      ];
      this.#declaredNames ??= new Set(styles().flatMap(namesIn));
      return this.hasUnreadableRules || this.#declaredNames.has(name);
    }
    /** Whether the media queries of a rule hold now. */
    isActive({ media }) {
      return media.every((query) => this.#view?.matchMedia?.(query).matches);
    }
    /** The rules that apply to an element, the weakest first. */
    match(element) {
      if (this.isEmpty) return [];
      const index = this.#index ??= groupBy(
        this.all.flatMap(
          (rule, order) => rule.applies === "yes" ? rule.selectors.map((selector) => ({ rule, selector, order })) : []
        ),
        ({ selector }) => selector.key
      );
      const weigh = (selector) => selector.specificity ??= specificityOf(selector.complex);
      return ["", element.localName.toLowerCase(), ...keysOf(element)].flatMap((key) => index.get(key) ?? []).filter(({ rule, selector }) => matches(element, selector.text) && this.isActive(rule)).sort(
        (a, b) => a.rule.layer - b.rule.layer || weigh(a.selector) - weigh(b.selector) || a.order - b.order
      ).map(({ rule }) => rule);
    }
  };

  // src/dom/read/write-hook.ts
  var WRITE_HOOK = /* @__PURE__ */ Symbol.for("warpline.writeHook");
  function writeHookOf(element) {
    return element[WRITE_HOOK];
  }

  // src/dom/read/tree.ts
  var IGNORE_MARKER = "[data-warp=ignore]";
  var MAX_COPIES = 5e4;
  var MAX_DEPTH = 256;
  function checkDepth(depth) {
    if (depth > MAX_DEPTH) {
      throw new RangeError(`Warp: the drawing nests over ${MAX_DEPTH} deep; ungroup some of it`);
    }
  }
  function isWithin(node, element) {
    return node !== void 0 && (node.source === element || isWithin(node.parent, element));
  }
  var NodeTree = class {
    ids = new IdResolver();
    animations = new AnimationIndex(this.ids);
    /** Whether the target is in the page of a browser, which runs the cascade. */
    isLive;
    rules;
    /** The `<use>` elements that were expanded. */
    expandedUses = /* @__PURE__ */ new Set();
    #ignoreSelector;
    /** The node of each element in its own place. */
    #nodes = /* @__PURE__ */ new Map();
    #view = new AuthoredView();
    #copyCount = 0;
    constructor(target, ignoreSelector, rules = new StyleRules(target)) {
      this.rules = rules;
      this.isLive = target.isConnected && hasBrowser(target);
      this.#ignoreSelector = ignoreSelector;
    }
    isUncertain(name) {
      return this.rules.isUncertain(name);
    }
    animationState(source, name) {
      return this.animations.stateOf(source, name);
    }
    isIgnored(source) {
      if (source.getAttribute("data-warp") === "triangles") {
        return writeHookOf(source.previousElementSibling ?? source) !== void 0;
      }
      const element = this.#ignoreSelector === IGNORE_MARKER ? source : this.#view.elementFor(source);
      return element.matches(this.#ignoreSelector);
    }
    /** The style rules that match an element as it is authored. */
    match(source) {
      if (this.rules.isEmpty) return [];
      return this.rules.match(this.isLive ? liveElementOf(source) : this.#view.elementFor(source));
    }
    /** The node of an element in its own place, if it has been read. */
    findNode(source) {
      return this.#nodes.get(source);
    }
    /** The node of an element in its own place, with its ancestors but not its children. */
    nodeOf(source) {
      let node = this.#nodes.get(source);
      if (!node) {
        const parent = svgParentOf(source);
        if (!parent) this.animations.add(source);
        node = this.#createNode(source, parent && this.nodeOf(parent));
        this.#nodes.set(source, node);
      }
      return node;
    }
    /**
     * Reads what an element draws, down to its shapes, with a copy for each `<use>`. Nothing else is
     * read yet, so that a drawing past the limits is refused quickly.
     */
    buildSubtree(source) {
      return this.#addChildren(this.nodeOf(source));
    }
    /** A copy of a clip, a mask or a text's path for one user. It inherits from where the original stands. */
    buildCopy(user, resource) {
      return this.#addChildren(this.#createNode(resource, this.nodeOf(resource).parent, user));
    }
    #createNode(source, parent, user, matched) {
      const node = createNode(
        this,
        source,
        matched ? this.rules.match(matched) : this.match(source),
        parent,
        user
      );
      checkDepth(node.depth);
      if (user && ++this.#copyCount > MAX_COPIES) {
        throw new RangeError(`Warp: the drawing reuses over ${MAX_COPIES} elements; exclude some`);
      }
      return node;
    }
    /** `clone` is what selectors see in the place of the node's source, inside what a `<use>` draws. */
    #addChildren(node, clone) {
      const { source, tag } = node;
      node.isIgnored ||= this.isIgnored(source);
      if (node.isIgnored && !node.isCopy) return node;
      if (tag === "use") {
        this.#expandUse(node);
      } else if (!isShapeTag(tag) && !isNonPathTag(tag)) {
        const clones = clone ? childrenOf(clone) : [];
        authoredChildren(source).forEach((child, i) => {
          if (!isGraphicsElement(child) || needsUnknownExtension(child)) return;
          const childNode = node.isCopy ? this.#createNode(child, node, node, clones[i]) : this.nodeOf(child);
          const isTaken = tag === "switch" && node.children.some(({ isPassedOver }) => !isPassedOver);
          childNode.isPassedOver = isTaken || !suitsLanguage(child);
          this.#addChild(node, childNode, clones[i]);
        });
      }
      return node;
    }
    #expandUse(use) {
      const used = this.ids.resolve(use.source, hrefOf(use.source));
      if (!used || !(used.localName === "symbol" || isGraphicsElement(used))) return;
      use.isExpandedUse = true;
      this.animations.add(outermostOf(used));
      this.expandedUses.add(use.source);
      if (isWithin(use, used)) return;
      const clone = this.rules.isEmpty ? void 0 : authoredClone(used);
      this.#addChild(use, this.#createNode(used, use, use, clone), clone);
    }
    #addChild(parent, child, clone) {
      if (child.isCopy && child.tag === "foreignObject") return;
      child.isIgnored = parent.isIgnored;
      parent.children.push(this.#addChildren(child, clone));
    }
  };

  // src/dom/write/overrides.ts
  function setOrRemoveAttribute(element, name, value) {
    if (value === null) element.removeAttribute(name);
    else if (name === "xlink:href") element.setAttributeNS(XLINK_NAMESPACE, name, value);
    else element.setAttribute(name, value);
  }
  var Attribute = class {
    holders = 0;
    before = null;
    written = null;
    element;
    name;
    constructor(element, name) {
      this.element = element;
      this.name = name;
    }
    undo() {
      if (this.name === "d") recordOf(this.element).drawn = void 0;
      const current = this.element.getAttribute(this.name);
      if (current === this.written && current !== this.before) {
        setOrRemoveAttribute(this.element, this.name, this.before);
      }
    }
  };
  function attributeOverride(element, name) {
    const overrides = recordOf(element).attributes ??= /* @__PURE__ */ new Map();
    const override2 = overrides.get(name) ?? new Attribute(element, name);
    override2.before = authoredAttribute(element, name);
    override2.written = element.getAttribute(name);
    overrides.set(name, override2);
    return override2;
  }
  function writeAttribute(override2, value) {
    const { element, name } = override2;
    const differs = value !== override2.written || value !== element.getAttribute(name);
    if (differs) setOrRemoveAttribute(element, name, value);
    override2.written = value;
    return differs;
  }
  function isOverwritten(element, name) {
    const override2 = findRecord(element)?.attributes?.get(name);
    return !!override2?.holders && element.getAttribute(name) !== override2.written;
  }
  function setStyleText(element, text) {
    if (text) element.style.cssText = text;
    if (element.getAttribute("style") !== text) setOrRemoveAttribute(element, "style", text);
  }
  function setDeclaration(element, name, { value, priority }) {
    const before = authoredAttribute(element, "style");
    element.style.setProperty(name, value, priority);
    recordOf(element).styleText = { before, written: element.getAttribute("style") };
  }
  function activeStylesOf(element) {
    return [...findRecord(element)?.styles?.values() ?? []].filter(({ holders }) => holders > 0);
  }
  function undoStyle(override2) {
    const { element, name } = override2;
    override2.lastWrite = void 0;
    setDeclaration(element, name, authoredDeclaration(element, name));
    if (activeStylesOf(element).some((other) => other !== override2)) return;
    const text = authoredAttribute(element, "style");
    recordOf(element).styleText = void 0;
    if (element.getAttribute("style") !== text) setStyleText(element, text);
  }
  function styleOverride(element, name) {
    const overrides = recordOf(element).styles ??= /* @__PURE__ */ new Map();
    const before = authoredDeclaration(element, name);
    const written = inlineDeclaration(element, name);
    const override2 = overrides.get(name) ?? {
      element,
      name,
      before,
      written,
      holders: 0,
      undo: () => undoStyle(override2)
    };
    overrides.set(name, Object.assign(override2, { before, written }));
    return override2;
  }
  function writeStyle(override2, wanted) {
    const { element, name, lastWrite } = override2;
    const request = `${wanted.value}!${wanted.priority}`;
    const current = inlineDeclaration(element, name).value;
    if (lastWrite?.request === request && lastWrite.result === current) return;
    setDeclaration(element, name, wanted);
    override2.written = inlineDeclaration(element, name);
    override2.lastWrite = { request, result: override2.written.value };
  }
  function setAuthoredAttribute(element, name, value) {
    const record = recordOf(element);
    const override2 = record.attributes?.get(name);
    if (override2?.holders && !isOverwritten(element, name)) {
      override2.before = value;
    } else if (name === "style") {
      record.styleText = void 0;
      setStyleText(element, value);
      for (const each of activeStylesOf(element)) {
        each.before = inlineDeclaration(element, each.name);
        setDeclaration(element, each.name, each.written);
      }
    } else {
      setOrRemoveAttribute(element, name, value);
    }
  }
  function setAuthoredProperty(element, name, value) {
    element.style.setProperty(name, value);
  }
  function withAuthoredStyle(element, read) {
    const lifted = activeStylesOf(element).filter(
      ({ name }) => !findRecord(element)?.pinned?.has(name)
    );
    const set = (declarationOf2) => {
      for (const override2 of lifted) setDeclaration(element, override2.name, declarationOf2(override2));
      for (const { animation, target } of animationsIn(element)) {
        const property = target === element && Reflect.get(animation, "transitionProperty");
        if (lifted.some(({ name }) => name === property)) animation.cancel();
      }
    };
    set(({ before }) => before);
    read();
    set(({ written }) => written);
  }

  // src/dom/write/copy-attributes.ts
  var PLAIN_NAME = /^[a-z_][\w-]*$/i;
  function isHandler(element, name) {
    return name.startsWith("on") && name in element;
  }
  function isStyleBlocked(element) {
    return element.style?.length === 0 && hasBrowser(element);
  }
  function copyAttribute(from, to, name, value) {
    if (isHandler(to, name)) {
      Reflect.set(to, name, Reflect.get(from, name));
      return;
    }
    if (name === "style" && isStyleBlocked(from)) return;
    const node = PLAIN_NAME.test(name) ? null : from.getAttributeNode(name);
    if (node) to.setAttributeNodeNS(to.ownerDocument.importNode(node));
    else setAuthoredAttribute(to, name, value);
  }
  function copyAttributes(from, to, omits) {
    const copied = recordOf(to).copiedAttributes ??= /* @__PURE__ */ new Map();
    recordOf(to).copiedFrom = from;
    const wanted = authoredAttributes(from);
    for (const name of copied.keys()) {
      if (wanted.has(name) && !omits(name)) continue;
      setAuthoredAttribute(to, name, null);
      copied.delete(name);
    }
    for (const [name, value] of wanted) {
      if (omits(name) || copied.get(name) === value) continue;
      copyAttribute(from, to, name, value);
      copied.set(name, value);
    }
  }
  function copyChangesBack(replacement, original) {
    const copied = recordOf(replacement).copiedAttributes ??= /* @__PURE__ */ new Map();
    const current = authoredAttributes(replacement);
    current.delete("d");
    for (const name of copied.keys()) {
      const wasNotCopied = isHandler(original, name) || name === "style" && isStyleBlocked(original);
      if (current.has(name) || wasNotCopied) continue;
      setAuthoredAttribute(original, name, null);
      copied.delete(name);
    }
    for (const [name, value] of current) {
      if (copied.get(name) === value) continue;
      copyAttribute(replacement, original, name, value);
      copied.set(name, value);
    }
  }

  // src/dom/write/elements.ts
  var COUNTERS = /* @__PURE__ */ Symbol.for("warpline.counters");
  function nextNumber(series) {
    const shared = globalThis;
    const counters = shared[COUNTERS] ??= { id: 0, serial: 0 };
    return ++counters[series];
  }
  var ID_PREFIX = "warp-";
  function createSvgElement(near, tag, attributes = {}, children = []) {
    const element = near.ownerDocument.createElementNS(SVG_NAMESPACE, tag);
    for (const name in attributes) element.setAttribute(name, `${attributes[name]}`);
    if (children.length) element.append(...children);
    return element;
  }
  function generateId(ids, from) {
    for (; ; ) {
      const id = `${ID_PREFIX}${nextNumber("id")}`;
      if (!ids.find(from, id)) return id;
    }
  }
  function isGeneratedId(id) {
    return new RegExp(`^${ID_PREFIX}\\d+$`).test(id);
  }
  function cloneWithoutIds(source) {
    const clone = authoredClone(source);
    for (const each of subtree(clone)) each.removeAttribute("id");
    return clone;
  }
  function roleFor(kind, source) {
    const record = recordOf(source);
    record.serial ??= nextNumber("serial");
    return `${kind} ${record.serial}`;
  }
  function adopt(owner, role, element) {
    const created = recordOf(owner).created ??= /* @__PURE__ */ new Map();
    created.set(role, element);
    const record = recordOf(element);
    record.isAdded = true;
    record.leaveOwner = () => {
      if (created.get(role) === element) created.delete(role);
    };
    return element;
  }
  function ownedElement(owner, role, tag) {
    const known = findRecord(owner)?.created?.get(role);
    return known?.localName === tag ? known : adopt(owner, role, createSvgElement(owner, tag));
  }
  function ownedClone(owner, kind, source, omitted = []) {
    const role = roleFor(kind, source);
    const clone = cloneWithoutIds(source);
    for (const name of omitted) clone.removeAttribute(name);
    const markup = clone.outerHTML;
    const known = findRecord(owner)?.created?.get(role);
    if (known && recordOf(known).clonedMarkup === markup) return known;
    Object.assign(recordOf(clone), { clonedFrom: source, clonedMarkup: markup });
    return adopt(owner, role, clone);
  }
  function replacementFor(source, tag) {
    const record = recordOf(source);
    record.replacement ??= createSvgElement(source, tag);
    return record.replacement;
  }
  function setChangedAttributes(element, attributes) {
    for (const [name, value] of Object.entries(attributes)) {
      if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
    }
  }

  // src/dom/write/swap.ts
  function occupantOf(element) {
    const next = findRecord(element)?.replacedBy;
    return next ? occupantOf(next) : element;
  }
  function swapOut(original, replacement) {
    original.replaceWith(replacement);
    recordOf(original).replacedBy = replacement;
  }
  function swapBack(original) {
    const occupant = occupantOf(original);
    recordOf(original).replacedBy = void 0;
    if (occupant !== original) occupant.replaceWith(original);
  }

  // src/dom/prepare.ts
  var CARRIED_PROPERTIES = /* @__PURE__ */ EFFECT_PROPERTIES.concat(
    TRANSFORM_PROPERTIES,
    "visibility"
  );
  function isInCopy(element) {
    return element !== null && (isCopy(element) || isInCopy(element.parentElement));
  }
  function isCopy(element) {
    return isAdded(element) && (!element.parentElement || containerOf(element.parentElement) !== element);
  }
  function findRoot(root) {
    const top = typeof root === "string" ? globalThis.document?.querySelector(root) : root;
    if (!top?.querySelectorAll) {
      throwArgumentError("root", "an element, a document, or a selector that matches", root);
    }
    return top;
  }
  function findAll(root, tag) {
    const top = findRoot(root);
    const own = "localName" in top && top.localName === tag ? [top] : [];
    return [...own, ...top.querySelectorAll(tag)].filter(
      (element) => isSvgElement(element) && !element.closest(IGNORE_MARKER) && !isInCopy(element)
    );
  }
  function pinProperties(element, styles) {
    const current = computedProperties(element, Object.keys(styles));
    for (const name in styles) {
      if (current[name] !== styles[name]) setAuthoredProperty(element, name, styles[name]);
    }
  }
  function createReplacementFor(original, tag, omitted) {
    const titles = childrenOf(original).filter(
      ({ localName }) => localName === "title" || localName === "desc"
    );
    const replacement = createSvgElement(original, tag, {}, titles.map(authoredClone));
    copyAttributes(original, replacement, (name) => omitted.includes(name));
    return replacement;
  }
  var swaps = /* @__PURE__ */ new WeakMap();
  function swap(original, replacement) {
    const animated = animationsIn(original).flatMap(({ effect }) => propertiesOf(effect));
    const isCarried = (name) => !(name === "transform" && original.hasAttribute(name)) && !isOverridden(original, name) && !animated.includes(name);
    const styles = computedProperties(original, CARRIED_PROPERTIES.filter(isCarried));
    const undo = swapShared(original, replacement);
    pinProperties(replacement, styles);
    return undo;
  }
  function swapShared(original, replacement, onUndo) {
    const live = liveElementOf(original);
    if (live !== original) findRecord(live)?.placement?.undo();
    swapOut(original, replacement);
    const shared = {
      holders: 1,
      release() {
        if (--shared.holders) return;
        swaps.delete(original);
        swapBack(original);
        onUndo?.();
      }
    };
    swaps.set(original, shared);
    return shared.release;
  }
  function joinSwap(original, undos) {
    const shared = original.parentNode ? void 0 : swaps.get(original);
    if (!shared) return false;
    shared.holders++;
    undos.push(shared.release);
    return true;
  }
  function createPrepared(undos, skipped) {
    return {
      restore() {
        while (undos.length) undos.pop()?.();
      },
      skipped
    };
  }

  // src/curve/bezier.ts
  function axisAt(index) {
    return index & 1;
  }
  function norm(x, y) {
    return Math.sqrt(x * x + y * y);
  }
  function blossom(degree, t, u = t, count = 0) {
    const a = count > 0 ? u : t;
    const b = count > 1 ? u : t;
    const c = count > 2 ? u : t;
    const w0 = (1 - a) * (1 - b);
    const w2 = a * b;
    const w1 = 1 - w0 - w2;
    if (degree < 2) return [1 - a, a];
    if (degree < 3) return [w0, w1, w2];
    return [w0 * (1 - c), w1 + c * (w0 - w1), w2 + c * (w1 - w2), w2 * c];
  }
  function weightedSum(xy, first, weights, axis) {
    const at = 2 * first + axis;
    let sum = 0;
    for (let i = 1; i < weights.length; i++) sum += weights[i] * (xy[at + 2 * i] - xy[at]);
    return xy[at] + sum;
  }
  function pointDistance(xy, from, to) {
    return norm(xy[2 * to] - xy[2 * from], xy[2 * to + 1] - xy[2 * from + 1]);
  }
  function controlPolygonLength(xy, first, degree) {
    let length = 0;
    for (let i = first; i < first + degree; i++) length += pointDistance(xy, i, i + 1);
    return length;
  }
  function handleIndexOf(xy, from, to) {
    const step = Math.sign(to - from);
    let handle = from + step;
    while (handle !== to && !pointDistance(xy, from, handle)) handle += step;
    return handle;
  }
  function endTangent(xy, from, to) {
    const handle = handleIndexOf(xy, from, to);
    const length = pointDistance(xy, from, handle) || 1;
    return [
      (xy[2 * handle] - xy[2 * from]) / length,
      (xy[2 * handle + 1] - xy[2 * from + 1]) / length
    ];
  }
  function extrema(xy, first, degree, axis) {
    const at = 2 * first + axis;
    if (degree < 2) return [];
    const d0 = xy[at + 2] - xy[at];
    const d1 = xy[at + 4] - xy[at + 2];
    const d2 = degree > 2 ? xy[at + 6] - xy[at + 4] : d1;
    if (d0 * d1 >= 0 && d1 * d2 >= 0 && d0 * d2 >= 0) return [];
    const a = degree > 2 ? d0 - 2 * d1 + d2 : 0;
    const b = degree > 2 ? d1 - d0 : (d1 - d0) / 2;
    const q = -b - (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * d0);
    return [q / a, d0 / q].filter((t) => t > 0 && t < 1);
  }

  // src/curve/extent.ts
  init_matrix();
  function emptyExtent() {
    return [Infinity, Infinity, -Infinity, -Infinity];
  }
  function isEmptyExtent([left, top, right, bottom]) {
    return left > right || top > bottom;
  }
  function growExtent(extent, xy) {
    for (let i = 0; i < xy.length; i++) {
      const axis = axisAt(i);
      if (xy[i] < extent[axis]) extent[axis] = xy[i];
      if (xy[i] > extent[axis + 2]) extent[axis + 2] = xy[i];
    }
    return extent;
  }
  function unionExtents(extents) {
    return extents.filter((extent) => !isEmptyExtent(extent)).reduce(growExtent, emptyExtent());
  }
  function intersectExtents([left, top, right, bottom], other) {
    return [
      Math.max(left, other[0]),
      Math.max(top, other[1]),
      Math.min(right, other[2]),
      Math.min(bottom, other[3])
    ];
  }
  function padExtent([left, top, right, bottom], x, y = x) {
    return [left - x, top - y, right + x, bottom + y];
  }
  function transformBox(matrix, { x, y, width, height }) {
    const corners = [x, y, x + width, y, x, y + height, x + width, y + height];
    return growExtent(emptyExtent(), applyMatrix(matrix, corners));
  }
  function toBox(extent) {
    const [x, y, right, bottom] = isEmptyExtent(extent) ? [0, 0, 0, 0] : extent;
    return { x, y, width: right - x, height: bottom - y };
  }
  function distanceBetweenExtents(a, b) {
    return norm(Math.max(a[0] - b[2], b[0] - a[2], 0), Math.max(a[1] - b[3], b[1] - a[3], 0));
  }
  function largerSide(extent) {
    return Math.max(extent[2] - extent[0], extent[3] - extent[1], 0);
  }
  function cornersOf({ x, y, width, height }, margin = 0) {
    const left = x - margin;
    const top = y - margin;
    const right = x + width + margin;
    const bottom = y + height + margin;
    return [
      [left, top],
      [right, top],
      [right, bottom],
      [left, bottom]
    ];
  }

  // src/dom/read/coordinate-systems.ts
  init_matrix();

  // src/path-data/basic-shapes.ts
  var X = 0;
  var Y = 1;
  var DIAGONAL = 2;
  function radiiOf(read) {
    const [rx, ry] = [read("rx", X), read("ry", Y)].map(
      (radius) => radius !== void 0 && radius >= 0 ? radius : void 0
    );
    return [rx ?? ry ?? 0, ry ?? rx ?? 0];
  }
  function ellipsePathData(x, y, rx, ry) {
    const stops = [
      [x, y + ry],
      [x - rx, y],
      [x, y - ry],
      [x + rx, y]
    ];
    return `M${stops[3]}${stops.map((stop) => `A${rx} ${ry} 0 0 1 ${stop}`).join("")}Z`;
  }
  function rectPathData({ x, y, width, height }, radii = [0, 0]) {
    if (width <= 0 || height <= 0) return "";
    const right = x + width;
    const bottom = y + height;
    const rx = Math.min(radii[0], width / 2);
    const ry = Math.min(radii[1], height / 2);
    if (!rx || !ry) return `M${x} ${y}H${right}V${bottom}H${x}Z`;
    const arc2 = `A${rx} ${ry} 0 0 1 `;
    const horizontal = (to) => 2 * rx < width ? `H${to}` : "";
    const vertical = (to) => 2 * ry < height ? `V${to}` : "";
    return `M${x + rx} ${y}${horizontal(right - rx)}${arc2}${right} ${y + ry}${vertical(bottom - ry)}${arc2}${right - rx} ${bottom}${horizontal(x + rx)}${arc2}${x} ${bottom - ry}${vertical(y + ry)}${arc2}${x + rx} ${y}Z`;
  }
  function basicShapePathData(tag, points, read) {
    const length = (name, direction) => read(name, direction) ?? 0;
    if (tag === "line") {
      return `M${length("x1", X)} ${length("y1", Y)} ${length("x2", X)} ${length("y2", Y)}`;
    }
    if (tag === "polyline" || tag === "polygon") {
      return points ? `M${points.replace(/[a-df-z]/gi, "!")}` : "";
    }
    if (tag === "rect") {
      const box = {
        x: length("x", X),
        y: length("y", Y),
        width: length("width", X),
        height: length("height", Y)
      };
      return rectPathData(box, radiiOf(read));
    }
    const [rx, ry] = tag === "circle" ? [length("r", DIAGONAL), length("r", DIAGONAL)] : radiiOf(read);
    return rx > 0 && ry > 0 ? ellipsePathData(length("cx", X), length("cy", Y), rx, ry) : "";
  }

  // src/path-data/bounds.ts
  init_path_data();
  function extentOf({ verbs, xy }) {
    const extent = emptyExtent();
    for (let axis = 0; axis < 2; axis++) {
      let min = Infinity;
      let max = -Infinity;
      for (let i = 0, first = -1; i < verbs.length; first += pointCountOf(verbs[i++])) {
        if (verbs[i] === MOVE) continue;
        const degree = verbs[i] === CLOSE ? 0 : verbs[i];
        const at = 2 * first + axis;
        const end = at + 2 * degree;
        min = Math.min(min, xy[at], xy[end]);
        max = Math.max(max, xy[at], xy[end]);
        if (degree < 2) continue;
        if (Math.min(xy[at + 2], xy[end - 2]) >= min && Math.max(xy[at + 2], xy[end - 2]) <= max) {
          continue;
        }
        for (const t of extrema(xy, first, degree, axis)) {
          const value = weightedSum(xy, first, blossom(degree, t), axis);
          min = Math.min(min, value);
          max = Math.max(max, value);
        }
      }
      extent[axis] = min;
      extent[axis + 2] = max;
    }
    return extent;
  }

  // src/dom/read/css-transform.ts
  init_matrix();

  // src/dom/read/lengths.ts
  init_limits();
  var DIMENSION = /([+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)([a-z%]*)/gi;
  var PIXELS_PER_UNIT = {
    "": 1,
    px: 1,
    in: 96,
    cm: 96 / 2.54,
    mm: 96 / 25.4,
    q: 96 / 101.6,
    pt: 96 / 72,
    pc: 16
  };
  var EMS_PER_UNIT = { em: 1, ex: 0.5, ch: 0.5, ic: 1, lh: 1.2, cap: 0.7 };
  var NEEDS_BROWSER = /\(|\d(r?(ex|ch|lh|ic|cap)|rem)/i;
  var DEFAULT_FONT_SIZE = 16;
  var DEFAULT_VIEWPORT = [300, 150];
  var COMPUTED_ERROR = 1e-5;
  function readBox(read) {
    return { x: read("x", X), y: read("y", Y), width: read("width", X), height: read("height", Y) };
  }
  function isSizeName(name) {
    return name === "width" || name === "height";
  }
  function sideOf({ width, height }, axis) {
    return axis === X ? width : height;
  }
  function parseViewBox(text) {
    const numbers = Array.from((text ?? "").matchAll(DIMENSION), ([, number]) => Number(number));
    const [x, y, width, height] = numbers;
    return numbers.length === 4 && width >= 0 && height >= 0 ? { x, y, width, height } : void 0;
  }
  function viewBoxOf(node) {
    return parseViewBox(attributeOf(node, "viewBox"));
  }
  function layoutSide(node, axis) {
    const { clientWidth, clientHeight } = node.source;
    const paddings = axis === X ? ["padding-left", "padding-right"] : ["padding-top", "padding-bottom"];
    let side = axis === X ? clientWidth : clientHeight;
    for (const name of paddings) side -= parseFloat(computedValue(node, name)) || 0;
    if (side > 0) return side;
    const specified = specifiedValue(node, axis === X ? "width" : "height");
    return toPixels(node, specified, () => NaN) || DEFAULT_VIEWPORT[axis];
  }
  function outerSide(node, axis) {
    const { parent } = node;
    if (!node.isCopy && !parent) return layoutSide(node, axis);
    const name = axis === X ? "width" : "height";
    const override2 = parent?.isExpandedUse ? attributeLength(parent, name, axis) : void 0;
    return override2 ?? attributeLength(node, name, axis) ?? percentBasis(node, axis);
  }
  function innerSide(node, axis) {
    const sizeBeforeFit = findRecord(node.source)?.sizeBeforeFit;
    if (sizeBeforeFit) return sizeBeforeFit[axis];
    const viewBox = viewBoxOf(node);
    return viewBox ? sideOf(viewBox, axis) : outerSide(node, axis);
  }
  function percentBasis(node, direction) {
    if (direction === DIAGONAL) {
      return Math.hypot(percentBasis(node, X), percentBasis(node, Y)) / Math.SQRT2;
    }
    let viewport = node.parent;
    while (viewport && viewport.tag !== "svg" && viewport.tag !== "symbol") {
      viewport = viewport.parent;
    }
    return viewport ? innerSide(viewport, direction) : DEFAULT_VIEWPORT[direction];
  }
  function fontSizeOf(node) {
    if (!node) return DEFAULT_FONT_SIZE;
    const computed = node.isCopy ? "" : computedValue(node, "font-size");
    const inherited = () => fontSizeOf(node.parent);
    return toPixels(node.parent, computed || specifiedValue(node, "font-size"), inherited) ?? inherited();
  }
  function windowUnit(node, unit) {
    const view = node?.source.ownerDocument.defaultView;
    if (!view) return NaN;
    const { innerWidth: vw, innerHeight: vh } = view;
    const sides = { vw, vh, vmin: Math.min(vw, vh), vmax: Math.max(vw, vh) };
    return sides[unit] / 100;
  }
  function pixelsPerUnit(node, unit, basis) {
    if (unit in PIXELS_PER_UNIT) return PIXELS_PER_UNIT[unit];
    if (unit === "%") return basis() / 100;
    if (unit === "rem") return DEFAULT_FONT_SIZE;
    return unit in EMS_PER_UNIT ? EMS_PER_UNIT[unit] * fontSizeOf(node) : windowUnit(node, unit);
  }
  function toPixels(node, text, basis) {
    if (!text) return void 0;
    const sum = /^calc\((\S+) ([+-]) (\S+)\)$/.exec(text);
    if (sum) {
      return (toPixels(node, sum[1], basis) ?? 0) + (toPixels(node, sum[2] + sum[3], basis) ?? 0);
    }
    const [match] = text.matchAll(DIMENSION);
    if (match?.[0] !== text) return void 0;
    const pixels = Number(match[1]) * pixelsPerUnit(node, match[2].toLowerCase(), basis);
    return Math.abs(pixels) < MAX_COORDINATE ? pixels : void 0;
  }
  function browserLength(node, name, text) {
    const { source } = node;
    const lengths = recordOf(source).browserLengths ??= /* @__PURE__ */ new Map();
    const key = `${name} ${text} ${fontSizeOf(node)}`;
    if (source.isConnected) {
      const animated = Reflect.get(source, name);
      lengths.set(key, animated?.baseVal?.value || void 0);
    }
    return lengths.get(key);
  }
  function attributeLength(node, name, direction) {
    const text = attributeOf(node, name);
    const asksBrowser = NEEDS_BROWSER.test(text) && !text.includes("%");
    const resolved = asksBrowser ? browserLength(node, name, text) : void 0;
    return resolved ?? toPixels(node, text, () => percentBasis(node, direction));
  }
  function propertyLength(node, name, direction) {
    const text = specifiedValue(node, name);
    const exact = attributeLength(node, name, direction);
    if (text === attributeOf(node, name)) return exact;
    if (parseFloat(text) !== exact) rememberComputedValue(node, name);
    const resolve = (length) => toPixels(node, length, () => percentBasis(node, direction));
    const styled = resolve(text) ?? resolve(computedValue(node, name));
    return styled && exact && Math.abs(styled / exact - 1) < COMPUTED_ERROR ? exact : styled;
  }

  // src/dom/read/transform-list.ts
  init_matrix();
  init_rounding();
  var UNITS_PER_TURN = { rad: 2 * Math.PI, grad: 400, turn: 1 };
  var DEGREES_PER_TURN = 360;
  var PLANAR_ENTRIES = [0, 1, 4, 5, 12, 13];
  function parseFunction(name, args, resolveLength) {
    const count = args.length;
    if (!count) return void 0;
    const values = args.map(([, number, unit]) => Number(number) / (unit === "%" ? 100 : 1));
    const [angle, secondAngle = 0] = args.map(
      ([, number, unit]) => Number(number) * 2 * Math.PI / (UNITS_PER_TURN[unit] ?? DEGREES_PER_TURN)
    );
    const length = (i, axis) => i < count ? resolveLength?.(args[i][0], axis) ?? values[i] : 0;
    const hasValidCount = count < 3 || resolveLength !== void 0;
    switch (name.toLowerCase()) {
      case "matrix":
        return count === 6 ? values : void 0;
      case "matrix3d":
        return PLANAR_ENTRIES.map((i) => values[i]);
      case "translate":
      case "translate3d":
      case "translatex":
        return hasValidCount ? translation(length(0, X), length(1, Y)) : void 0;
      case "translatey":
        return translation(0, length(0, Y));
      case "translatez":
        return IDENTITY;
      case "scale":
      case "scale3d":
        return hasValidCount ? [values[0], 0, 0, values[1] ?? values[0], 0, 0] : void 0;
      case "scalex":
        return [values[0], 0, 0, 1, 0, 0];
      case "scaley":
        return [1, 0, 0, values[0], 0, 0];
      case "skew":
      case "skewx":
        return [1, Math.tan(secondAngle), Math.tan(angle), 1, 0, 0];
      case "skewy":
        return [1, Math.tan(angle), 0, 1, 0, 0];
      case "rotate":
      case "rotatez": {
        const rotation = [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0];
        return count === 1 || count === 3 ? withOrigin(rotation, length(1, X), length(2, Y)) : void 0;
      }
    }
    return void 0;
  }
  function parseTransform(text, resolveLength) {
    let matrix = IDENTITY;
    for (const item of text.split(")")) {
      if (!item.trim()) continue;
      const [name, args = ""] = item.split("(");
      const next = parseFunction(
        name.replace(/[\s,]/g, ""),
        [...args.matchAll(DIMENSION)],
        resolveLength
      );
      if (!next?.every(Number.isFinite)) return IDENTITY;
      matrix = multiply(matrix, next);
    }
    return matrix;
  }
  function matrixText(matrix) {
    return `matrix(${matrix.map((entry) => round(entry, LOSSLESS_DECIMALS))})`;
  }

  // src/dom/read/css-transform.ts
  var TRANSLATION = /(translate(?:3d|x|y)?)\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)/gi;
  var OUTER_COMMA = /,(?![^(]*\))/;
  var AXES = { x: "1,0,0", y: "0,1,0", z: "0,0,1" };
  function wordsOf(value) {
    return value.match(/(?:\((?:[^()]|\([^()]*\))*\)|\S)+/g) ?? [];
  }
  function individualFunction(name, value) {
    const words2 = value === "none" ? [] : wordsOf(value);
    if (!words2.length) return "";
    if (name !== "rotate" || words2.length === 1) {
      return `${name}${words2.length === 3 ? "3d" : ""}(${words2})`;
    }
    const angle = words2.filter((word) => /deg|rad|turn/.test(word));
    const axis = words2.filter((word) => !angle.includes(word)).map((word) => AXES[word] ?? word);
    return `rotate3d(${axis},${angle})`;
  }
  function parseCssTransform(near, text, resolveLength) {
    const BrowserMatrix = (near.ownerDocument.defaultView ?? globalThis).DOMMatrix;
    const inPixels = text.replace(TRANSLATION, (_, name, args) => {
      const lengths = args.split(OUTER_COMMA).map((length, i) => {
        const axis = i === 1 || /y$/i.test(name) ? Y : X;
        return length.replace(
          DIMENSION,
          (dimension, _number, unit) => unit ? `${resolveLength(dimension, axis)}px` : dimension
        );
      });
      return `${name}(${lengths})`;
    });
    if (!BrowserMatrix || !/3d|rotate[xy]|perspective|z\(|\([^)]*\(/i.test(text)) {
      return parseTransform(text, resolveLength);
    }
    try {
      const { a, b, c, d, e, f } = new BrowserMatrix(inPixels);
      return [a, b, c, d, e, f];
    } catch {
      return IDENTITY;
    }
  }

  // src/dom/read/drawn-transform.ts
  init_matrix();

  // src/curve/vector.ts
  var RADIANS_PER_DEGREE = Math.PI / 180;
  function clamp(value, min = 0, max = 1) {
    if (value < min) return min;
    return value > max ? max : value;
  }
  function divideOrZero(dividend, divisor) {
    return divisor === 0 ? 0 : dividend / divisor;
  }
  function add(a, b) {
    return [a[0] + b[0], a[1] + b[1]];
  }
  function subtract(a, b) {
    return [a[0] - b[0], a[1] - b[1]];
  }
  function scaleBy(a, factor) {
    return [factor * a[0] + 0, factor * a[1] + 0];
  }
  function negate(a) {
    return [0 - a[0], 0 - a[1]];
  }
  function magnitude(a) {
    return norm(a[0], a[1]);
  }
  function addScaled(a, b, factor = 1) {
    return [a[0] + factor * b[0], a[1] + factor * b[1]];
  }
  function lerp(a, b, fraction) {
    return addScaled(a, subtract(b, a), fraction);
  }
  function dot(a, b) {
    return a[0] * b[0] + a[1] * b[1];
  }
  function cross(a, b) {
    return a[0] * b[1] - a[1] * b[0];
  }
  function distance(a, b) {
    return norm(a[0] - b[0], a[1] - b[1]);
  }
  function normalize(a) {
    const length = magnitude(a) || 1;
    return [a[0] / length + 0, a[1] / length + 0];
  }
  function perpendicular(a) {
    return [0 - a[1], a[0]];
  }
  function angleBetween(a, b) {
    return Math.atan2(cross(a, b), dot(a, b)) / RADIANS_PER_DEGREE;
  }
  function directionAt(degrees) {
    const radians = degrees % 360 * RADIANS_PER_DEGREE;
    const x = Math.cos(radians);
    const y = Math.sin(radians);
    return degrees % 90 === 0 ? [Math.round(x) + 0, Math.round(y) + 0] : [x, y];
  }
  function rotateVector(vector, degrees) {
    const [cos, sin] = directionAt(degrees);
    return addScaled(scaleBy(vector, cos), perpendicular(vector), sin);
  }
  function projectOntoLine(point, a, b) {
    const edge = subtract(b, a);
    return clamp(dot(subtract(point, a), edge) / dot(edge, edge) || 0);
  }
  function distanceToLine(point, a, b) {
    return distance(point, lerp(a, b, projectOntoLine(point, a, b)));
  }

  // src/dom/read/drawn-transform.ts
  var MEASURING_ERROR = 1e-4;
  var CENTER_ERROR = 0.5;
  function screenMatrixOf(element) {
    const matrix = element.isConnected ? element.getScreenCTM?.() : void 0;
    return matrix ? [matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f] : void 0;
  }
  function agree(drawn, expected, size) {
    return drawn.every(
      (entry, i) => Math.abs(entry - expected[i]) <= MEASURING_ERROR * Math.max(i < 4 ? 1 : size, Math.abs(entry))
    );
  }
  function alignWithClientRect(element, matrix, own) {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const missOf = (extent) => [
      (left + right - extent[0] - extent[2]) / 2,
      (top + bottom - extent[1] - extent[3]) / 2
    ];
    const misses = [own.extentUnder(matrix), transformBox(matrix, own.box)].map(missOf);
    if (misses.some((miss) => magnitude(miss) < CENTER_ERROR)) return matrix;
    return multiply(translation(...misses[0]), matrix);
  }
  function drawnTransformOf(element, { matrix, size, own }) {
    const { parentElement } = element;
    const isDrawn = element.getClientRects().length > 0 && !element.closest("defs, symbol, clipPath, mask");
    const outer = isDrawn && parentElement && screenMatrixOf(parentElement);
    const inner = outer && screenMatrixOf(element);
    if (!outer || !inner) return void 0;
    const drawn = multiply(invert(outer), inner);
    if (!drawn.every(Number.isFinite)) return void 0;
    if (agree(drawn, matrix, size)) return matrix;
    if (!own) return drawn;
    if (own.isExact && agree(withOrigin(drawn, own.box.x, own.box.y), matrix, size)) return matrix;
    return multiply(invert(outer), alignWithClientRect(element, inner, own));
  }

  // src/dom/read/paint.ts
  var CONTEXT_PREFIX = "context-";
  function isInvisiblePaint(value) {
    return ["none", "transparent", "rgba(0, 0, 0, 0)"].includes(value);
  }
  function paintOf(node, name) {
    const value = inheritedValue(node, name);
    let use = node.parent;
    while (use && !use.isExpandedUse) use = use.parent;
    if (use && value.startsWith(CONTEXT_PREFIX)) {
      return paintOf(use, value.slice(CONTEXT_PREFIX.length));
    }
    return { value, owner: node };
  }
  function isStroked(node) {
    const { value } = paintOf(node, "stroke");
    return value !== "" && value !== "none";
  }
  function isNonScaling(node) {
    return specifiedValue(node, "vector-effect") === "non-scaling-stroke";
  }
  function strokeWidthOf(node) {
    return toPixels(node, inheritedValue(node, "stroke-width"), () => percentBasis(node, DIAGONAL)) ?? 1;
  }
  var DEFAULT_PAINT_ORDER = ["fill", "stroke", "markers"];
  function paintOrderOf(node) {
    const given = inheritedValue(node, "paint-order").split(/\s+/);
    const isValid = DEFAULT_PAINT_ORDER.filter((layer) => given.includes(layer)).length === given.length;
    const words2 = [...isValid ? given : [], ...DEFAULT_PAINT_ORDER];
    return [...DEFAULT_PAINT_ORDER].sort((a, b) => words2.indexOf(a) - words2.indexOf(b));
  }

  // src/curve/arc.ts
  var QUARTER_ERROR = 28e-5;
  var MAX_PER_QUARTER = 64;
  function arcToCubics(x1, y1, [radiusX, radiusY, rotation, large, sweep, x2, y2], tolerance = Infinity) {
    if (x1 === x2 && y1 === y2) return [[], 0];
    const cos = Math.cos(rotation * Math.PI / 180);
    const sin = Math.sin(rotation * Math.PI / 180);
    const u = (cos * (x1 - x2) + sin * (y1 - y2)) / 2 / Math.abs(radiusX);
    const v = (cos * (y1 - y2) - sin * (x1 - x2)) / 2 / Math.abs(radiusY);
    const halfChord = Math.hypot(u, v);
    if (!(halfChord > 1e-100 && halfChord < 1e100)) return [[[x2, y2]], 0];
    const rx = Math.abs(radiusX) * Math.max(halfChord, 1);
    const ry = Math.abs(radiusY) * Math.max(halfChord, 1);
    const minor = Math.asin(Math.min(halfChord, 1));
    const delta = 2 * (sweep ? 1 : -1) * (large ? Math.PI - minor : minor);
    const theta = Math.atan2(v, u) + (Math.sign(delta) * Math.PI - delta) / 2;
    const quarterError = QUARTER_ERROR * Math.max(rx, ry);
    const perQuarter = (quarterError / tolerance) ** (1 / 6);
    const quarters = Math.abs(delta) * 2 / Math.PI;
    const count = Math.ceil(quarters * Math.min(Math.max(perQuarter, 1), MAX_PER_QUARTER) - 0.01) || 1;
    const step = delta / count;
    const handle = 4 / 3 * Math.tan(step / 4);
    const alongDerivative = (x3, y3, angle, factor) => {
      const dx = -rx * Math.sin(angle) * factor;
      const dy = ry * Math.cos(angle) * factor;
      return [x3 + cos * dx - sin * dy, y3 + sin * dx + cos * dy];
    };
    const cubics = [];
    let x = x1;
    let y = y1;
    for (let i = 1; i <= count; i++) {
      const angle = theta + i * step;
      const control = alongDerivative(x, y, angle - step, handle);
      [x, y] = i < count ? alongDerivative(x, y, angle - step / 2, 2 * Math.sin(step / 2)) : [x2, y2];
      cubics.push([...control, ...alongDerivative(x, y, angle, -handle), x, y]);
    }
    return [cubics, quarterError * (quarters / count) ** 6];
  }

  // src/path-data/parse.ts
  init_path_data();

  // src/path-data/scan.ts
  init_limits();
  var COMMANDS = "MLHVCSQTAZmlhvcsqtaz";
  var ARITY = [2, 2, 1, 1, 6, 4, 4, 2, 7, 0];
  var ARC_ARITY = 7;
  function isMoveCommand(letter) {
    return letter === "M" || letter === "m";
  }
  var PLUS = 43;
  var COMMA = 44;
  var MINUS = 45;
  var DOT = 46;
  var ZERO = 48;
  var UPPER_E = 69;
  var LOWER_E = 101;
  function isWhitespace(code) {
    return code === 32 || code === 10 || code === 9 || code === 13 || code === 12;
  }
  function scan(d, emit) {
    let at = 0;
    function skipSpace() {
      while (isWhitespace(d.charCodeAt(at))) at++;
    }
    function take(code) {
      if (d.charCodeAt(at) !== code) return false;
      at++;
      return true;
    }
    function readNumber() {
      const start = at;
      const sign = d.charCodeAt(at);
      let end = sign === MINUS || sign === PLUS ? at + 1 : at;
      let digits = 0;
      let divisor = 0;
      let last = DOT;
      for (let code = d.charCodeAt(end); ; code = d.charCodeAt(++end)) {
        if (code >= ZERO && code <= ZERO + 9) {
          digits = 10 * digits + (code - ZERO);
          divisor *= 10;
        } else if (code === DOT && !divisor) {
          divisor = 1;
        } else {
          break;
        }
        last = code;
      }
      at = end;
      if (last === DOT) return NaN;
      if (take(LOWER_E) || take(UPPER_E)) {
        if (!take(MINUS)) take(PLUS);
        while (d[at] >= "0" && d[at] <= "9") at++;
      }
      if (at > end || end - start > 15) return Number(d.slice(start, at));
      return (sign === MINUS ? -digits : digits) / (divisor || 1);
    }
    function readFlag() {
      if (take(ZERO)) return 0;
      return take(ZERO + 1) ? 1 : NaN;
    }
    let letter = "";
    skipSpace();
    while (at < d.length) {
      if (COMMANDS.includes(d[at]) && (letter || isMoveCommand(d[at]))) {
        letter = d[at++];
        skipSpace();
      } else if (!letter || letter === "Z" || letter === "z") {
        return at;
      } else if (isMoveCommand(letter)) {
        letter = letter === "M" ? "L" : "l";
      }
      const arity = ARITY[COMMANDS.indexOf(letter) % ARITY.length];
      const args = [];
      for (let i = 0; i < arity; i++) {
        const start = at;
        const isFlag = arity === ARC_ARITY && (i === 3 || i === 4);
        const value = isFlag ? readFlag() : readNumber();
        if (!(Math.abs(value) <= MAX_COORDINATE)) return start;
        args.push(value);
        skipSpace();
        if (take(COMMA)) skipSpace();
      }
      emit(letter, args);
    }
    return -1;
  }

  // src/path-data/parse.ts
  function verbOfCommand(upper2) {
    if (upper2 === "C" || upper2 === "S") return CUBIC;
    return upper2 === "Q" || upper2 === "T" ? QUAD : LINE;
  }
  function makeAbsolute(upper2, args, x, y) {
    if (upper2 === "V") {
      args[0] += y;
      return;
    }
    const first = upper2 === "A" ? 5 : 0;
    for (let i = first; i < args.length; i++) args[i] += axisAt(i - first) === 0 ? x : y;
  }
  var PathBuilder = class {
    verbs = [];
    xy = [];
    vertexKinds = [];
    arcError = 0;
    /** The current point. */
    x = 0;
    y = 0;
    /** Where in `xy` the subpath starts. */
    #start = 0;
    /** The verb of the last command, if `S` or `T` may mirror its control point. */
    #previousVerb = MOVE;
    /** Takes a command as `scan` emits it, and makes `args` absolute in place. */
    command(letter, args, arcTolerance) {
      const { x, y, xy } = this;
      const upper2 = letter.toUpperCase();
      if (letter !== upper2) makeAbsolute(upper2, args, x, y);
      let verb = MOVE;
      if (upper2 === "M") {
        this.#add(MOVE, args);
      } else if (upper2 === "Z") {
        this.#add(CLOSE, []);
      } else if (upper2 === "A") {
        const [pieces, error] = arcToCubics(x, y, args, arcTolerance);
        this.arcError = Math.max(this.arcError, error);
        pieces.forEach((piece, i, { length }) => {
          this.#add(segmentVerbFor(piece.length / 2), piece, i + 1 < length ? "implied" : "corner");
        });
      } else {
        verb = verbOfCommand(upper2);
        let points = args;
        if (upper2 === "H") {
          points = [args[0], y];
        } else if (upper2 === "V") {
          points = [x, args[0]];
        } else if (upper2 === "S" || upper2 === "T") {
          const at = xy.length - 4;
          const control = this.#previousVerb === verb ? [2 * x - xy[at], 2 * y - xy[at + 1]] : [x, y];
          points = [...control, ...args];
        }
        this.#add(verb, points);
      }
      this.#previousVerb = verb;
    }
    #add(verb, points, kind = "corner") {
      const { verbs, xy } = this;
      if (verb !== MOVE && verbs[verbs.length - 1] === CLOSE) {
        if (verb === CLOSE) return;
        this.#add(MOVE, [this.x, this.y], "implied");
      }
      if (verb === MOVE) this.#start = xy.length;
      verbs.push(verb);
      this.vertexKinds.push(kind);
      for (const value of points) xy.push(value);
      const end = verb === CLOSE ? this.#start : xy.length - 2;
      this.x = xy[end];
      this.y = xy[end + 1];
    }
  };
  function parse(d, arcTolerance) {
    const builder = new PathBuilder();
    const errorOffset = scan(d, (letter, args) => builder.command(letter, args, arcTolerance));
    return [builder, d.trim() === "none" ? -1 : errorOffset];
  }

  // src/dom/read/shape-geometry.ts
  function dataInCssPath(value) {
    return /["'](.*)["']/s.exec(value)?.[1] ?? "";
  }
  function readPath(d) {
    const [parsed, errorOffset] = parse(d);
    return { d, parsed, isBroken: errorOffset >= 0 };
  }
  function readShape(node) {
    const { tag } = node;
    if (tag === "path") {
      const isStyled = declarationOf(node, "d").value !== "";
      return readPath(
        isStyled ? dataInCssPath(specifiedValue(node, "d")) : authoredAttribute(node.source, "d") ?? ""
      );
    }
    const readLength = tag === "line" ? attributeLength : propertyLength;
    const path = readPath(
      basicShapePathData(
        tag,
        attributeOf(node, "points"),
        (name, direction) => readLength(node, name, direction)
      )
    );
    const { xy } = path.parsed;
    return tag === "polygon" && xy.length ? { ...readPath(`M${xy}Z`), isBroken: path.isBroken } : path;
  }
  function authoredPathOf(node) {
    if (!node.authoredPath) {
      const replacement = node.isCopy ? void 0 : findRecord(node.source)?.replacement;
      const edited = replacement ? authoredAttribute(replacement, "d") : null;
      node.authoredPath = edited === null ? readShape(node) : readPath(edited);
    }
    return node.authoredPath;
  }

  // src/dom/read/viewport.ts
  init_matrix();

  // src/dom/read/aspect-ratio.ts
  function viewBoxMatrix(element, viewBox, viewport) {
    const aspect = element.getAttribute("preserveAspectRatio") ?? "";
    let scaleX = viewport.width / viewBox.width;
    let scaleY = viewport.height / viewBox.height;
    if (!aspect.includes("none")) {
      scaleX = aspect.includes("slice") ? Math.max(scaleX, scaleY) : Math.min(scaleX, scaleY);
      scaleY = scaleX;
    }
    const alignment = (axis) => {
      if (aspect.includes(`${axis}Min`)) return 0;
      return aspect.includes(`${axis}Max`) ? 1 : 0.5;
    };
    const x = viewport.x - viewBox.x * scaleX + alignment("x") * (viewport.width - viewBox.width * scaleX);
    const y = viewport.y - viewBox.y * scaleY + alignment("Y") * (viewport.height - viewBox.height * scaleY);
    return [scaleX, 0, 0, scaleY, x, y];
  }

  // src/dom/read/viewport.ts
  function isInnerViewport({ tag, isCopy: isCopy2, parent }) {
    if (tag === "symbol") return isCopy2;
    return tag === "svg" && (isCopy2 || parent !== void 0);
  }
  function viewportOf(node) {
    return readBox(
      (name, axis) => isSizeName(name) ? outerSide(node, axis) : attributeLength(node, name, axis) ?? 0
    );
  }
  function viewportMatrix(node) {
    const viewport = viewportOf(node);
    const viewBox = viewBoxOf(node);
    return viewBox ? viewBoxMatrix(node.source, viewBox, viewport) : translation(viewport.x, viewport.y);
  }

  // src/dom/read/coordinate-systems.ts
  var ORIGIN_KEYWORDS = {
    left: "0",
    top: "0",
    center: "50%",
    right: "100%",
    bottom: "100%"
  };
  function geometryExtent(node, matrix) {
    if (isShapeTag(node.tag)) {
      const { verbs, xy } = authoredPathOf(node).parsed;
      return extentOf({ verbs, xy: applyMatrix(matrix, xy) });
    }
    if (!node.children.length) return nonPathExtent(node, matrix);
    const extents = node.children.filter((child) => !isHidden(child)).map((child) => {
      const extent = geometryExtent(child, IDENTITY);
      return isEmptyExtent(extent) ? extent : transformBox(multiply(matrix, matrixToParent(child)), toBox(extent));
    });
    return unionExtents(extents);
  }
  function nonPathExtent(node, matrix) {
    const element = node.element.isConnected ? node.element : node.source;
    let box = element.isConnected ? element.getBBox?.() : void 0;
    if (!box?.width && node.tag !== "text") {
      box = readBox((name, axis) => attributeLength(node, name, axis) ?? 0);
    }
    return box?.width || box?.height ? transformBox(matrix, box) : emptyExtent();
  }
  function boundingBox(node) {
    return toBox(geometryExtent(node, IDENTITY));
  }
  function transformBoxOf(node) {
    return declaredValue(node, "transform-box", null) || specifiedValue(node, "transform-box", null);
  }
  function usesOwnBox(node) {
    return ["fill-box", "stroke-box", "content-box", "border-box"].includes(transformBoxOf(node));
  }
  function usesStrokeBox(node) {
    return ["stroke-box", "border-box"].includes(transformBoxOf(node));
  }
  function ownBoxOf(node) {
    return toBox(
      padExtent(
        geometryExtent(node, IDENTITY),
        usesStrokeBox(node) && isStroked(node) ? strokeWidthOf(node) / 2 : 0
      )
    );
  }
  function transformAnimations({ cascade, source }) {
    return TRANSFORM_PROPERTIES.map((name) => cascade.animationState(source, name));
  }
  function isTransformAnimated(node) {
    return transformAnimations(node).some(Boolean);
  }
  function measureTransform(node, expected, ownBox) {
    const { source, tag, isCopy: isCopy2 } = node;
    const animations = transformAnimations(node);
    const hasOffset = tag === "svg" || tag === "use" && !isIdentity(useOffset(node));
    if (isCopy2 || hasOffset || !isGraphicsElement(source) || animations.includes("running")) {
      return void 0;
    }
    const record = recordOf(source);
    const declared2 = TRANSFORM_PROPERTIES.map((name) => declaredValue(node, name));
    const key = JSON.stringify([declared2, animations, ownBox, attributeOf(node, "class")]);
    if (record.measuredTransform?.key === key) return record.measuredTransform.matrix;
    const element = liveElementOf(source);
    const isMasked = TRANSFORM_PROPERTIES.some((name) => isOverridden(element, name));
    if (isMasked || !computedStyle(element)) return void 0;
    const drawn = drawnTransformOf(element, {
      matrix: expected,
      size: percentBasis(node, DIAGONAL),
      own: ownBox && {
        box: ownBox,
        isExact: !usesStrokeBox(node),
        extentUnder: (matrix) => geometryExtent(node, matrix)
      }
    });
    if (!drawn) return void 0;
    record.measuredTransform = { key, matrix: drawn === expected ? void 0 : drawn };
    return record.measuredTransform.matrix;
  }
  function originWords(value) {
    if (!value) return ["0", "0"];
    const [first, second = "center"] = value.toLowerCase().split(/\s+/);
    const isYFirst = ["top", "bottom"].includes(first) || ["left", "right"].includes(second);
    return isYFirst ? [second, first] : [first, second];
  }
  function readTransform(node, attribute = "transform") {
    const ownBox = usesOwnBox(node) ? ownBoxOf(node) : void 0;
    const resolveLength = (text2, axis) => {
      const basis = () => ownBox ? sideOf(ownBox, axis) : percentBasis(node, axis);
      return toPixels(node, ORIGIN_KEYWORDS[text2] ?? text2, basis) ?? 0;
    };
    const attributeText = attributeOf(node, attribute);
    const text = specifiedValue(node, "transform", attribute);
    let list = parseTransform(attributeText);
    let isStyled = false;
    if (text !== attributeText) {
      const styled = parseCssTransform(node.source, text, resolveLength);
      const agrees = list.every(
        (entry, i) => Math.abs(entry - styled[i]) <= COMPUTED_ERROR * Math.abs(entry)
      );
      isStyled = !agrees;
      if (isStyled) list = styled;
    }
    const individual = ["translate", "rotate", "scale"].map((name) => individualFunction(name, specifiedValue(node, name, null))).join("");
    const combined = individual ? multiply(parseCssTransform(node.source, individual, resolveLength), list) : list;
    const [x, y] = originWords(specifiedValue(node, "transform-origin"));
    const origin = [
      resolveLength(x, X) + (ownBox?.x ?? 0),
      resolveLength(y, Y) + (ownBox?.y ?? 0)
    ];
    const hasCss = isStyled || individual || ownBox || specifiedValue(node, "offset-path", null);
    const measured = hasCss ? measureTransform(node, withOrigin(combined, ...origin), ownBox) : void 0;
    return { list, combined, origin, measured };
  }
  function transformMatrix(node, attribute) {
    const { combined, origin, measured } = readTransform(node, attribute);
    return measured ?? withOrigin(combined, ...origin);
  }
  function useOffset(use) {
    return translation(propertyLength(use, "x", X) ?? 0, propertyLength(use, "y", Y) ?? 0);
  }
  function matrixToParent(node) {
    const transform = transformMatrix(node);
    if (node.isExpandedUse) return multiply(transform, useOffset(node));
    return isInnerViewport(node) ? multiply(transform, viewportMatrix(node)) : transform;
  }

  // src/dom/read/target.ts
  init_arguments();
  function findTarget(target) {
    let element = target;
    if (typeof target === "string") {
      try {
        element = globalThis.document.querySelector(target);
      } catch {
        element = null;
      }
    } else if (Object(target) === target && "documentElement" in target) {
      element = target.documentElement;
    } else if (isFragment(target)) {
      const [svg, second] = svgRootsIn(target);
      element = second ? null : svg;
    }
    if (isElement(element) && svgRootsIn(element).length) return element;
    return throwArgumentError(
      "target",
      "an SVG element, an element that holds one, or a selector of one that is already in the page",
      target
    );
  }
  function svgRootsIn(target) {
    if (isElement(target) && isSvgElement(target)) return [target];
    return [...target.querySelectorAll("svg")].filter(
      (svg) => isSvgElement(svg) && isOutermost(svg) && !svg.parentElement?.closest("foreignObject")
    );
  }

  // src/appearance/copy.ts
  init_matrix();

  // src/appearance/bounding-box.ts
  init_matrix();

  // src/contours/contour.ts
  init_arguments();

  // src/collections/memoize.ts
  function memoize(compute) {
    const values = /* @__PURE__ */ new WeakMap();
    return (key) => {
      let value = values.get(key);
      if (value === void 0) {
        value = compute(key);
        values.set(key, value);
      }
      return value;
    };
  }

  // src/curve/segment.ts
  var STATIONARY_SPEED = 1e-9;
  function degreeOf(segment) {
    return segment.length / 2 - 1;
  }
  function isLine(segment) {
    return segment.length === 4;
  }
  function isQuadratic(segment) {
    return segment.length === 6;
  }
  function isCubic(segment) {
    return segment.length === 8;
  }
  function startOf(segment) {
    return [segment[0], segment[1]];
  }
  function endOf(segment) {
    return [segment[segment.length - 2], segment[segment.length - 1]];
  }
  function pointsOf(xy) {
    const points = [];
    for (let i = 0; i < xy.length; i += 2) points.push([xy[i], xy[i + 1]]);
    return points;
  }
  function lineBetween(a, b) {
    return [a[0], a[1], b[0], b[1]];
  }
  function controlLengthOf(segment) {
    return controlPolygonLength(segment, 0, degreeOf(segment));
  }
  function hasLength(segment) {
    return controlLengthOf(segment) > 0;
  }
  function coordinateOf(segment, t, axis) {
    const start = segment[axis];
    const first = segment[axis + 2] - start;
    if (isLine(segment)) return start + t * first;
    const second = segment[axis + 4] - start;
    const s = 1 - t;
    if (isQuadratic(segment)) return start + t * (2 * s * first + t * second);
    return start + t * (3 * s * (s * first + t * second) + t * t * (segment[axis + 6] - start));
  }
  function pointOn(segment, t) {
    if (t === 1) return endOf(segment);
    return [coordinateOf(segment, t, 0), coordinateOf(segment, t, 1)];
  }
  function subsegment(segment, t, u) {
    if (t === 0 && u === 1) return segment;
    const degree = degreeOf(segment);
    const piece = pointOn(segment, t);
    for (let i = 1; i < degree; i++) {
      const weights = blossom(degree, t, u, i);
      piece.push(weightedSum(segment, 0, weights, 0), weightedSum(segment, 0, weights, 1));
    }
    const [x, y] = pointOn(segment, u);
    piece.push(x, y);
    return piece;
  }
  function reversePoints(xy) {
    const reversed = [];
    for (let i = xy.length - 2; i >= 0; i -= 2) reversed.push(xy[i], xy[i + 1]);
    return reversed;
  }
  function elevate(segment) {
    if (isCubic(segment)) return segment;
    const last = segment.length - 2;
    const third = (end, next) => segment[end] + (segment[next] - segment[end]) * last / 6;
    const handles = [third(0, 2), third(1, 3), third(last, last - 2), third(last + 1, last - 1)];
    return [...startOf(segment), ...handles, ...endOf(segment)];
  }
  function withEnds(segment, start, end) {
    const moved = [...segment];
    const last = segment.length - 2;
    for (const axis of [0, 1]) {
      moved[axis] = start[axis];
      moved[last + axis] = end[axis];
      if (!isCubic(segment)) continue;
      moved[2 + axis] += start[axis] - segment[axis];
      moved[4 + axis] += end[axis] - segment[last + axis];
    }
    return moved;
  }
  function polynomialOf(segment, axis) {
    const start = segment[axis];
    const d0 = segment[axis + 2] - start;
    if (isLine(segment)) return [start, d0];
    const d1 = segment[axis + 4] - segment[axis + 2];
    if (isQuadratic(segment)) return [start, 2 * d0, d1 - d0];
    const d2 = segment[axis + 6] - segment[axis + 4];
    return [start, 3 * d0, 3 * (d1 - d0), d0 - 2 * d1 + d2];
  }
  function derivativeCoordinateOf(segment, t, order, axis) {
    const d0 = segment[axis + 2] - segment[axis];
    if (isLine(segment)) return order < 2 ? d0 : 0;
    const d1 = segment[axis + 4] - segment[axis + 2];
    const degree = degreeOf(segment);
    const a = degree < 3 ? 0 : 3 * (d0 - 2 * d1 + (segment[axis + 6] - segment[axis + 4]));
    const b = degree * (degree - 1) * (d1 - d0);
    if (order < 2) return (a * t + b) * t + degree * d0;
    return order < 3 ? 2 * a * t + b : 2 * a;
  }
  function derivativeOn(segment, t, order = 1) {
    return [
      derivativeCoordinateOf(segment, t, order, 0),
      derivativeCoordinateOf(segment, t, order, 1)
    ];
  }
  function tangentOn(segment, t) {
    const minSpeed = STATIONARY_SPEED * controlLengthOf(segment);
    for (let order = 1; order < 4; order++) {
      const x = derivativeCoordinateOf(segment, t, order, 0);
      const y = derivativeCoordinateOf(segment, t, order, 1);
      const speed = norm(x, y);
      const signed = order === 2 && t > 1 - 1e-6 ? -speed : speed;
      if (speed > minSpeed) return [x / signed + 0, y / signed + 0];
    }
    return [0, 0];
  }
  function turnBetween(before, after) {
    return angleBetween(tangentOn(before, 1), tangentOn(after, 0));
  }
  function chordErrorOf(segment) {
    let largest = 0;
    for (let i = 0; i + 5 < segment.length; i += 2) {
      const x = segment[i] - 2 * segment[i + 2] + segment[i + 4];
      largest = Math.max(largest, norm(x, segment[i + 1] - 2 * segment[i + 3] + segment[i + 5]));
    }
    return largest * (isCubic(segment) ? 0.75 : 0.25);
  }
  function chordCountFor(segment, tolerance) {
    return Math.ceil(Math.sqrt(chordErrorOf(segment) / tolerance)) || 1;
  }

  // src/contours/contour.ts
  init_path_data();

  // src/path-data/stored-path.ts
  init_arguments();
  init_limits();
  init_encode();
  init_path_data();

  // src/path-data/path-interface.ts
  var STORAGE = /* @__PURE__ */ Symbol.for("warpline.path");
  function isPath(value) {
    return typeof value === "string" || STORAGE in Object(value);
  }

  // src/path-data/stored-path.ts
  var DIGITS = 13;
  var MAX_FIXED_DECIMALS = 100;
  function fullPrecision({ xy }) {
    let largest = 0;
    for (let i = 0; i < xy.length; i++) largest = Math.max(largest, Math.abs(xy[i]));
    const wholeDigits = Math.floor(Math.log10(largest || 1)) + 1;
    return clamp(DIGITS - wholeDigits, 0, MAX_FIXED_DECIMALS);
  }
  function commandsOf(data) {
    const commands = [];
    forEachVerb(data, (verb, first) => {
      commands.push([
        VERB_LETTERS[verb],
        ...data.xy.slice(2 * first + 2, 2 * (first + 1 + pointCountOf(verb)))
      ]);
    });
    return commands;
  }
  var StoredPath = class {
    constructor(data) {
      Object.assign(this, { [STORAGE]: data });
    }
    toString() {
      const data = pathDataOf(this);
      return encode(data, fullPrecision(data));
    }
    toJSON() {
      return { version: 1, commands: commandsOf(pathDataOf(this)) };
    }
  };
  function makePath({ verbs, xy }, extra) {
    for (let i = 0; i < xy.length; i++) {
      if (!(Math.abs(xy[i]) <= MAX_COORDINATE)) {
        throwArgumentError(
          "each coordinate of the result",
          `within \xB1${MAX_COORDINATE}`,
          xy[i],
          RangeError
        );
      }
      xy[i] += 0;
    }
    const path = Object.assign(new StoredPath({ verbs, xy }), extra);
    Object.freeze(path);
    return path;
  }
  function throwPathDataError(name, d, offset) {
    const got = offset < d.length ? JSON.stringify(d.slice(offset, offset + 20)) : "its end";
    const message = `Warp: ${name} must be SVG path data, but got ${got} at offset ${offset}`;
    throw Object.assign(new TypeError(message), { offset });
  }
  var lastRead;
  function pathDataOf(path, name = "path") {
    if (typeof path !== "string") {
      return Object(path)[STORAGE] ?? throwArgumentError(name, "a Path or a string of path data", path);
    }
    if (lastRead?.[0] !== path) {
      const [{ verbs, xy }, errorOffset] = parse(path);
      if (errorOffset >= 0) throwPathDataError(name, path, errorOffset);
      lastRead = [path, { verbs, xy }];
    }
    return lastRead[1];
  }

  // src/contours/contour.ts
  var COINCIDENCE_EPSILON = 1e-13;
  function lastPointOf({ start, segments }) {
    return segments.length ? endOf(segments[segments.length - 1]) : start;
  }
  function verticesOf({ start, segments, closed }) {
    const ends = (closed ? segments.slice(0, -1) : segments).map(endOf);
    return [[...start], ...ends];
  }
  function hasSegments({ segments }) {
    return segments.length > 0;
  }
  function endsAt(contour, point) {
    const size = magnitude(point) + controlLengthOf(contour.segments.at(-1) ?? point);
    return distance(lastPointOf(contour), point) <= COINCIDENCE_EPSILON * size;
  }
  function extendTo(contour, point) {
    const { segments } = contour;
    const last = segments.length - 1;
    if (!endsAt(contour, point)) segments.push(lineBetween(lastPointOf(contour), point));
    else if (last >= 0) segments[last] = [...segments[last].slice(0, -2), ...point];
  }
  function closeContour({ start, segments }) {
    const closed = { start, segments: [...segments], closed: true };
    extendTo(closed, start);
    if (!segments.length) closed.segments.push(lineBetween(start, start));
    return closed;
  }
  function contourFromSegments(segments, closed = false) {
    return { start: startOf(segments[0]), segments, closed };
  }
  function contourFromPoints(points, closed = false) {
    const segments = points.slice(1).map((point, i) => lineBetween(points[i], point));
    const contour = { start: points[0], segments, closed: false };
    return closed ? closeContour(contour) : contour;
  }
  function reverseContour(contour) {
    const segments = contour.segments.map(reversePoints).reverse();
    return { start: lastPointOf(contour), segments, closed: contour.closed };
  }
  function toContourSet(contours) {
    const contourSet = { contours, segments: [], contourBySegment: [] };
    for (const contour of contours) {
      for (const segment of contour.segments) {
        contourSet.segments.push(segment);
        contourSet.contourBySegment.push(contour);
      }
    }
    return contourSet;
  }
  var readContourSet = /* @__PURE__ */ memoize((data) => {
    const { xy } = data;
    const contours = [];
    forEachVerb(data, (verb, first) => {
      const at = 2 * first;
      const last = contours.length - 1;
      if (verb === MOVE) {
        contours.push({ start: [xy[at + 2], xy[at + 3]], segments: [], closed: false });
      } else if (verb === CLOSE) {
        contours[last] = closeContour(contours[last]);
      } else {
        contours[last].segments.push(xy.slice(at, at + 2 * verb + 2));
      }
    });
    return toContourSet(contours);
  });
  function contoursOf(data) {
    return readContourSet(data).contours;
  }
  function contourSetOf(path, name) {
    return readContourSet(pathDataOf(path, name));
  }
  function contoursToPathData(contours) {
    const verbs = [];
    const xy = [];
    for (const { start, segments, closed } of contours) {
      verbs.push(MOVE);
      xy.push(start[0], start[1]);
      segments.forEach((segment, i) => {
        const verb = segmentVerbFor(degreeOf(segment));
        const isClosingLine = closed && verb === LINE && i === segments.length - 1;
        if (isClosingLine && (i === 0 || hasLength(segment))) return;
        verbs.push(verb);
        for (let k = 2; k < segment.length; k++) xy.push(segment[k]);
      });
      if (closed) verbs.push(CLOSE);
    }
    return { verbs, xy };
  }
  function extentOfContours(contours) {
    return extentOf(contoursToPathData(contours));
  }
  function joinContours(lists) {
    const joined = [];
    for (const list of lists) {
      list.forEach((contour, i) => {
        const last = joined.at(-1);
        if (i > 0 || !last) {
          joined.push({ ...contour, segments: [...contour.segments] });
          return;
        }
        const count = last.segments.length;
        extendTo(last, contour.start);
        if (last.segments.length > count) last.closed = false;
        else if (contour.segments.length) last.closed = contour.closed && count === 0;
        for (const segment of contour.segments) last.segments.push(segment);
      });
    }
    return joined;
  }
  function singleContourOf(path, name) {
    const { contours } = contourSetOf(path, name);
    const drawn = contours.filter(hasSegments);
    const [contour] = joinContours((drawn.length ? drawn : contours).map((each) => [each]));
    return contour ?? throwArgumentError(name, "a path with a point in it", String(path), RangeError);
  }

  // src/appearance/expansion.ts
  init_matrix();
  init_encode();
  init_rounding();
  var MAX_SHAPE_COST = 2e5;
  var MAX_TOTAL_COST = 2e6;
  var ELEMENT_COST = 10;
  var STEPS_PER_VIEWPORT = 4e3;
  var LimitError = class extends Error {
  };
  function placeOf(node) {
    if (node.parent) {
      return within(placeOf(node.parent), node.tag === "mask" ? IDENTITY : matrixToParent(node));
    }
    return {
      toViewport: IDENTITY,
      viewport: viewBoxOf(node) ?? {
        x: 0,
        y: 0,
        width: innerSide(node, X),
        height: innerSide(node, Y)
      },
      open: []
    };
  }
  function within(place, matrix) {
    return { ...place, toViewport: multiply(place.toViewport, matrix) };
  }
  function sizeAt({ toViewport, viewport }) {
    return Math.max(viewport.width, viewport.height) / (maxScaleOf(toViewport) || 1);
  }
  function toleranceAt(place) {
    return sizeAt(place) / STEPS_PER_VIEWPORT;
  }
  var Expansion = class {
    tree;
    kinds;
    /** Draws a node anew, with its appearance expanded. */
    copy;
    skipped = [];
    /** The new elements, each with the rules that it must look as if it matched. */
    intendedRules = /* @__PURE__ */ new Map();
    /** The new elements that stand for a node, each with the attributes that it does without. */
    standIns = /* @__PURE__ */ new Map();
    clones = /* @__PURE__ */ new Set();
    /** The masks that are being copied, to catch a cycle. */
    openMasks = /* @__PURE__ */ new Set();
    /** The shapes expanded so far. */
    shapeCount = 0;
    /** An element of the drawing, for making others in its document. */
    #near;
    #contents = /* @__PURE__ */ new Map();
    #cost = 0;
    #limit = MAX_TOTAL_COST;
    constructor(tree, near, kinds, copy) {
      this.tree = tree;
      this.#near = near;
      this.kinds = kinds;
      this.copy = (node, place) => copy(this, node, place);
    }
    skip({ source }, code, reason) {
      const isListed = this.skipped.some((each) => each.element === source && each.code === code);
      if (!isListed) this.skipped.push({ element: source, code, reason });
    }
    /** The result of some work, or nothing if it would pass a limit. `allowance` is the most that it may cost. */
    attempt(work, allowance = MAX_SHAPE_COST / 2) {
      const outer = this.#limit;
      this.#limit = Math.min(outer, this.#cost + allowance);
      try {
        return work();
      } catch (error) {
        if (error instanceof LimitError) return void 0;
        throw error;
      } finally {
        this.#limit = outer;
      }
    }
    /** Runs the work for one shape, or for one `<use>`. If it passes a limit, the node is listed. */
    withinLimit(node, work) {
      const result = this.attempt(
        () => [work()],
        node.isExpandedUse ? MAX_TOTAL_COST : MAX_SHAPE_COST
      );
      if (!result) {
        this.skip(node, "too-large", "its appearance would take too many paths; simplify it");
      }
      return result?.[0];
    }
    spend(cost) {
      if (this.#cost + cost > this.#limit) throw new LimitError();
      this.#cost += cost;
    }
    /** The nodes of a marker or a pattern. They inherit from where it stands. */
    contentOf(resource) {
      const content = this.#contents.get(resource) ?? this.tree.buildCopy(this.tree.nodeOf(resource), resource);
      this.#contents.set(resource, content);
      return content;
    }
    /** An element that no rule of the page is meant for. */
    create(tag, attributes = {}, children = []) {
      return this.adopt(createSvgElement(this.#near, tag, attributes, children), []);
    }
    adopt(element, rules) {
      this.spend(ELEMENT_COST);
      this.intendedRules.set(element, rules);
      return element;
    }
    /** A deep copy of an element that is not expanded, such as a text or a filter. */
    clone(source, rules = this.tree.match(source)) {
      const clone = cloneWithoutIds(source);
      const sources = authoredSubtree(source);
      subtree(clone).forEach((element, i) => {
        const original = sources[i];
        if (isSvgElement(element) && isSvgElement(original)) {
          this.adopt(element, i ? this.tree.match(original) : rules);
          this.clones.add(element);
        }
      });
      return clone;
    }
    createPath(contours, place, attributes = {}) {
      const data = contoursToPathData(contours);
      this.spend(data.verbs.length);
      return this.create("path", {
        d: encode(data, decimalsForStep(toleranceAt(place) / 4)),
        ...attributes
      });
    }
    /** Gives an element a new id. @returns its `url()` */
    name(element) {
      element.id = generateId(this.tree.ids, this.#near);
      return `url(#${element.id})`;
    }
    /** A group that shows its children only inside some contours. */
    createClipped(contours, rule, place, children) {
      const edge = this.createPath(contours, place, { "clip-rule": rule, visibility: "visible" });
      const clip = this.create("clipPath", {}, [edge]);
      return this.create("g", { "clip-path": this.name(clip) }, [clip, ...children]);
    }
  };

  // src/dom/read/gradient.ts
  var COORDINATES = {
    linearGradient: { x1: "0", y1: "0", x2: "1", y2: "0" },
    radialGradient: { cx: "0.5", cy: "0.5", r: "0.5", fx: "", fy: "", fr: "0" }
  };
  function isGradient({ localName }) {
    return COORDINATES[localName] !== void 0;
  }
  function unitSquareAttributes(chain2) {
    const alike = chain2.filter(({ localName }) => localName === chain2[0].localName);
    const attributes = { gradientUnits: "userSpaceOnUse" };
    for (const [name, initial] of Object.entries(COORDINATES[chain2[0].localName] ?? {})) {
      const fraction = toPixels(void 0, templateAttribute(alike, name).trim() || initial, () => 1);
      if (fraction !== void 0) attributes[name] = `${fraction}`;
    }
    return attributes;
  }
  function blendsLinearly(gradient) {
    return /linear/i.test(inheritedValue(gradient, "color-interpolation"));
  }

  // src/appearance/paint.ts
  var CONTEXT_PREFIX2 = "context-";
  var INITIAL_VALUES2 = {
    fill: "black",
    "fill-opacity": "1",
    "fill-rule": "nonzero",
    stroke: "none",
    "stroke-width": "1",
    "stroke-opacity": "1",
    "stroke-linejoin": "miter",
    "stroke-linecap": "butt",
    "stroke-miterlimit": "4",
    "stroke-dasharray": "none",
    "stroke-dashoffset": "0",
    "paint-order": "normal",
    "marker-start": "none",
    "marker-mid": "none",
    "marker-end": "none",
    color: "black"
  };
  var TEXT_PROPERTIES = [
    "font-family",
    "font-size",
    "font-weight",
    "font-style",
    "text-anchor",
    "letter-spacing"
  ];
  function isInheriting(value) {
    return value === "" || value === "inherit" || value === "unset";
  }
  function declaredByPage(tree, element, name) {
    if (!element) return "";
    const { style } = element;
    const value = style?.getPropertyValue(name) || winningDeclaration(tree.rules.match(element), name).value;
    return isInheriting(value) ? declaredByPage(tree, element.parentElement, name) : value;
  }
  function writtenValue(expansion, node, name) {
    let written = "";
    for (let at = node; at && isInheriting(written); at = at.parent) {
      written = declarationOf(at, name).value || attributeOf(at, name);
      if (!at.parent && isInheriting(written)) {
        written = declaredByPage(expansion.tree, at.source.parentElement, name);
      }
    }
    const isLive = /var\(|currentcolor|light-dark\(/i.test(written);
    const value = isLive ? written : inheritedValue(node, name);
    return isInheriting(value) || value === "initial" ? INITIAL_VALUES2[name] ?? "" : value;
  }
  function readPaint(expansion, node, name, place) {
    const { ids } = expansion.tree;
    const own = { chain: [], owner: node, toViewport: place.toViewport };
    const resolved = inheritedValue(node, name);
    if (resolved.startsWith(CONTEXT_PREFIX2)) {
      return place.context?.[resolved.endsWith("fill") ? "fill" : "stroke"] ?? { ...own, value: "none" };
    }
    const server = ids.resolve(node.source, urlIn(resolved));
    const isServer = server && (isGradient(server) || server.localName === "pattern");
    const value = resolved === "none" ? resolved : writtenValue(expansion, node, name);
    return { ...own, value, chain: isServer ? templateChainOf(ids, server) : [] };
  }
  function readPaints(expansion, node, place) {
    return {
      fill: readPaint(expansion, node, "fill", place),
      stroke: readPaint(expansion, node, "stroke", place)
    };
  }
  function setPresentation(element, name, value) {
    if (/var\(|calc\(|light-dark\(/.test(value) || element.style.getPropertyValue(name)) {
      element.style.setProperty(name, value);
    } else {
      element.setAttribute(name, value);
    }
  }
  function variablesDeclaredOn({ rules, source, parent }) {
    const names = [...rules, source].flatMap(({ style }) => Array.from(style));
    return [
      ...names.filter((name) => name.startsWith("--")),
      ...parent ? variablesDeclaredOn(parent) : []
    ];
  }
  function inheritFrom(expansion, content, user, group) {
    for (const name of [...Object.keys(INITIAL_VALUES2), ...TEXT_PROPERTIES]) {
      const value = writtenValue(expansion, content, name);
      const differs = value !== writtenValue(expansion, user, name);
      if (differs) setPresentation(group, name, value || "initial");
    }
    for (const name of variablesDeclaredOn(user)) {
      const value = variableValue(content, name);
      if (value !== variableValue(user, name)) group.style.setProperty(name, value || "initial");
    }
  }

  // src/appearance/stand-in.ts
  function createStandIn(expansion, node, tag, omits) {
    const { source, isCopy: isCopy2, rules } = node;
    const element = expansion.adopt(createSvgElement(source, tag), rules);
    const lacks = (name) => omits(name) || (isCopy2 ? name === "id" : isHandler(element, name));
    copyAttributes(source, element, lacks);
    expansion.standIns.set(element, { node, omits: lacks });
    const isCarried = (child) => ["title", "desc"].includes(child.localName) || expansion.tree.animations.smilOf(source).some((each) => each === child);
    element.append(
      ...authoredChildren(source).filter(isCarried).map(isCopy2 ? cloneWithoutIds : authoredClone)
    );
    return element;
  }

  // src/appearance/bounding-box.ts
  var DEFAULT_REGION = { x: -0.1, y: -0.1, width: 1.2, height: 1.2 };
  function override(node, element, name, value) {
    const { value: declared2, priority } = declarationOf(node, name);
    if (declared2 || !element.hasAttribute(name)) element.style.setProperty(name, value, priority);
    else element.setAttribute(name, value);
  }
  function setMatrix(node, element, matrix) {
    const neutral = {
      "transform-box": "view-box",
      "transform-origin": "0 0",
      translate: "none",
      rotate: "none",
      scale: "none"
    };
    if (!declarationOf(node, "transform").value) element.setAttribute("transform", "");
    override(node, element, "transform", matrixText(matrix));
    for (const [name, value] of Object.entries(neutral)) {
      if (declaredValue(node, name)) override(node, element, name, value);
    }
  }
  function fixedCopyOf(expansion, resource, getBox) {
    const tag = resource.localName;
    const contentUnits = tag === "clipPath" ? "clipPathUnits" : "maskContentUnits";
    const hasRelativeRegion = tag !== "clipPath" && resource.getAttribute(`${tag}Units`) !== "userSpaceOnUse";
    const hasRelativeContent = resource.getAttribute(contentUnits) === "objectBoundingBox";
    if (!hasRelativeRegion && !hasRelativeContent) return void 0;
    const box = getBox();
    const units = [box.width, 0, 0, box.height, box.x, box.y];
    const node = expansion.tree.nodeOf(resource);
    const copy = tag === "mask" ? copyMask(expansion, resource, hasRelativeContent ? units : IDENTITY) : expansion.clone(resource);
    if (hasRelativeRegion) {
      const shares = readBox(
        (name) => toPixels(node, attributeOf(node, name), () => 1) ?? DEFAULT_REGION[name]
      );
      for (const [name, value] of Object.entries(toBox(transformBox(units, shares)))) {
        copy.setAttribute(name, `${value}`);
      }
      copy.setAttribute(`${tag}Units`, "userSpaceOnUse");
    }
    if (hasRelativeContent) copy.setAttribute(contentUnits, "userSpaceOnUse");
    if (tag === "clipPath") setMatrix(node, copy, multiply(transformMatrix(node), units));
    return copy;
  }
  function copyMask(expansion, mask, matrix) {
    const content = expansion.contentOf(mask);
    const place = within(placeOf(content), matrix);
    const copy = createStandIn(expansion, content, "mask", () => false);
    const children = content.children.map((child) => expansion.copy(child, place));
    copy.append(expansion.create("g", { transform: matrixText(matrix) }, children));
    return copy;
  }
  function freezeBox(expansion, node, element, holder) {
    const isFixed = usesOwnBox(node) && !isTransformAnimated(node) && !isIdentity(transformMatrix(node));
    if (isFixed && !node.isExpandedUse) setMatrix(node, element, transformMatrix(node));
    for (const [name, tag] of [
      ["clip-path", "clipPath"],
      ["mask", "mask"],
      ["filter", "filter"]
    ]) {
      const value = specifiedValue(node, name);
      const fixed = value.replace(new RegExp(URL_VALUE, "gi"), (url, address) => {
        const resource = expansion.tree.ids.resolve(node.source, address);
        if (resource?.localName !== tag || expansion.openMasks.has(resource)) return url;
        expansion.openMasks.add(resource);
        const copy = fixedCopyOf(expansion, resource, () => boundingBox(node));
        expansion.openMasks.delete(resource);
        if (!copy) return url;
        if (tag === "mask") inheritFrom(expansion, expansion.contentOf(resource), node, copy);
        holder.append(copy);
        return expansion.name(copy);
      });
      if (fixed !== value) override(node, element, name, fixed);
    }
  }

  // src/appearance/markers.ts
  init_matrix();
  init_path_data();
  var DEFAULT_MARKER_SIDE = 3;
  var DEGREES_PER_UNIT = { rad: 180 / Math.PI, grad: 0.9, turn: 360 };
  function verticesIn(path) {
    const { xy, vertexKinds } = path;
    const vertices = [];
    let start = { point: [0, 0] };
    forEachVerb(path, (verb, first, i) => {
      const last = vertices[vertices.length - 1];
      if (verb === MOVE) {
        if (isAuthored(vertexKinds[i])) {
          vertices.push({ point: [xy[2 * first + 2], xy[2 * first + 3]] });
        }
        start = vertices[vertices.length - 1];
        return;
      }
      const segment = verb === CLOSE ? lineBetween(last.point, start.point) : xy.slice(2 * first, 2 * (first + verb + 1));
      const tangentAt = (t) => hasLength(segment) ? tangentOn(segment, t) : last.arriving;
      if (isAuthored(vertexKinds[i - 1]) || !isSegmentVerb(path.verbs[i - 1])) {
        last.leaving = tangentAt(0);
      }
      if (verb === CLOSE) start.arriving ??= tangentAt(1);
      if (verb === CLOSE) {
        vertices.push({ point: start.point, arriving: tangentAt(1), leaving: start.leaving });
      } else if (isAuthored(vertexKinds[i])) {
        vertices.push({ point: endOf(segment), arriving: tangentAt(1) });
      }
    });
    return vertices;
  }
  function angleAt(marker, { arriving, leaving }, isStart) {
    const orient2 = attributeOf(marker, "orient");
    if (!orient2.startsWith("auto")) {
      const [match] = orient2.matchAll(DIMENSION);
      return match ? Number(match[1]) * (DEGREES_PER_UNIT[match[2]] ?? 1) : 0;
    }
    const from = arriving ?? leaving ?? [1, 0];
    const turn = angleBetween(from, leaving ?? from);
    const bisector = angleBetween([1, 0], from) + (turn === 180 ? -turn : turn) / 2;
    return isStart && orient2 === "auto-start-reverse" ? bisector + 180 : bisector;
  }
  function drawMarker(expansion, node, marker, { point }, angle, place) {
    const length = (name, axis) => attributeLength(marker, name, axis);
    const width = length("markerWidth", X) ?? DEFAULT_MARKER_SIDE;
    const height = length("markerHeight", Y) ?? DEFAULT_MARKER_SIDE;
    const scale = attributeOf(marker, "markerUnits") === "userSpaceOnUse" ? 1 : strokeWidthOf(node);
    if (!(width > 0 && height > 0 && scale > 0)) return [];
    const viewport = { x: 0, y: 0, width, height };
    const viewBox = viewBoxOf(marker);
    const fit2 = viewBox ? viewBoxMatrix(marker.source, viewBox, viewport) : IDENTITY;
    const [refX, refY] = applyMatrix(fit2, [length("refX", X) ?? 0, length("refY", Y) ?? 0]);
    const matrix = multiply(
      alignXAxis(directionAt(angle), point),
      [scale, 0, 0, scale, 0, 0],
      translation(-refX, -refY),
      fit2
    );
    if (!invert(matrix).every(Number.isFinite)) return [];
    const inner = { ...within(place, matrix), open: [...place.open, marker.source] };
    const content = marker.children.map((child) => expansion.copy(child, inner));
    const edge = contourFromPoints(cornersOf(toBox(transformBox(invert(fit2), viewport))), true);
    const overflows = /visible|auto/.test(declaredValue(marker, "overflow"));
    const group = overflows ? expansion.create("g", {}, content) : expansion.createClipped([edge], "nonzero", inner, content);
    group.setAttribute("transform", matrixText(matrix));
    group.setAttribute("pointer-events", "none");
    const opacity = specifiedValue(marker, "opacity");
    if (opacity) group.setAttribute("opacity", opacity);
    inheritFrom(expansion, marker, node, group);
    return [group];
  }
  function markersOn({ tree }, node, { open }) {
    return MARKER_PROPERTIES.map((name) => {
      const marker = isMarkableTag(node.tag) ? tree.ids.resolve(node.source, urlIn(inheritedValue(node, name))) : void 0;
      return marker?.localName === "marker" && !open.includes(marker) ? marker : void 0;
    });
  }
  function drawMarkers(expansion, node, place) {
    const [start, mid, end] = markersOn(expansion, node, place);
    const vertices = verticesIn(authoredPathOf(node).parsed);
    const inContext = { ...place, context: readPaints(expansion, node, place) };
    const draw = (marker, at, isStart = false) => {
      const content = marker && expansion.contentOf(marker);
      return content ? at.flatMap(
        (vertex) => drawMarker(
          expansion,
          node,
          content,
          vertex,
          angleAt(content, vertex, isStart),
          inContext
        )
      ) : [];
    };
    return [
      ...draw(start, vertices.slice(0, 1), true),
      ...draw(mid, vertices.slice(1, -1)),
      ...draw(end, vertices.slice(-1))
    ];
  }

  // src/appearance/animated.ts
  function isAnimated(tree, node, test) {
    return node !== void 0 && (tree.animations.namesOf(node.source).some(test) || isAnimated(tree, node.parent, test));
  }
  function hasAnimatedStroke(tree, node) {
    return declarationOf(node, "transition-property").value.includes("stroke-dash") || isAnimated(tree, node, (name) => name.startsWith("stroke"));
  }
  function hasAnimatedLayout(tree, node, { fill, stroke }) {
    return tree.animations.namesOf(node.source).some(isGeometryAttribute) || [...fill.chain, ...stroke.chain].some((server) => tree.animations.namesOf(server).length > 0) || fill.chain.length > 0 && isAnimated(tree, node, (name) => name === "fill");
  }

  // src/contours/crop.ts
  init_matrix();

  // src/curve/roots.ts
  function evaluate(polynomial, t) {
    let value = 0;
    for (let i = polynomial.length - 1; i >= 0; i--) value = value * t + polynomial[i];
    return value;
  }
  function differentiate(polynomial) {
    const slope = [];
    for (let i = 1; i < polynomial.length; i++) slope.push(i * polynomial[i]);
    return slope;
  }
  var MAX_STEPS = 100;
  function findRootBetween(f, a, b, fa = f(a), fb = f(b)) {
    if (!fa) return a;
    for (let step = 0; fb && step < MAX_STEPS; step++) {
      const t = b - fb * (b - a) / (fb - fa);
      if (Math.abs(t - b) < 1e-15) break;
      const ft = f(t);
      if (ft < 0 !== fb < 0) {
        a = b;
        fa = fb;
      } else {
        fa *= Math.max(1 - ft / fb, 0.5);
      }
      b = t;
      fb = ft;
    }
    return b;
  }
  function findRoots(polynomial) {
    const found = [];
    if (polynomial.length < 2) return found;
    const f = (t) => evaluate(polynomial, t);
    let from = 0;
    let before = polynomial[0];
    for (const to of [...findRoots(differentiate(polynomial)), 1]) {
      const after = f(to);
      if (before < 0 !== after < 0) found.push(findRootBetween(f, from, to, before, after));
      from = to;
      before = after;
    }
    return found;
  }

  // src/contours/crop.ts
  function cropAtLine({ segments }, axis, edge, inward) {
    const kept = [];
    for (const segment of segments) {
      const [constant, ...rest] = polynomialOf(segment, axis);
      const roots = findRoots([constant - edge, ...rest]).filter((t) => t > 0 && t < 1);
      const cuts = [0, ...roots.sort((a, b) => a - b), 1];
      cuts.slice(1).forEach((u, i) => {
        const piece = subsegment(segment, cuts[i], u);
        if ((pointOn(piece, 0.5)[axis] - edge) * inward < 0 || !hasLength(piece)) return;
        const last = kept.at(-1);
        if (last && distance(endOf(last), piece)) kept.push(lineBetween(endOf(last), piece));
        kept.push(piece);
      });
    }
    return kept.length ? [closeContour(contourFromSegments(kept))] : [];
  }
  function cropContours(contours, extent) {
    return contours.flatMap((contour) => {
      const reach = contour.segments.reduce(growExtent, emptyExtent());
      return extent.reduce(
        (parts, edge, side) => {
          const inward = side < 2 ? 1 : -1;
          if ((reach[side] - edge) * inward >= 0) return parts;
          return parts.flatMap((part) => cropAtLine(part, side % 2, edge, inward));
        },
        [contour]
      );
    });
  }
  function transformContours(contours, matrix) {
    return contours.map(({ start, segments, closed }) => ({
      start: startOf(applyMatrix(matrix, start)),
      segments: segments.map((segment) => applyMatrix(matrix, segment)),
      closed
    }));
  }

  // src/appearance/area.ts
  init_matrix();

  // src/appearance/paint-mesh.ts
  init_matrix();

  // src/dom/write/triangles.ts
  function cellTriangles(first, right, below) {
    return [
      [first, right, below],
      [below + right - first, below, right]
    ];
  }
  function trianglePathData(triangle, rest, overlap) {
    const [corner, alongX, alongY] = triangle.map((node) => [rest[2 * node], rest[2 * node + 1]]);
    const center = lerp(corner, lerp(alongX, alongY, 0.5), 2 / 3);
    return `M${[corner, alongX, alongY].map((point) => lerp(point, center, -overlap))}Z`;
  }
  function triangleTransform([corner, alongX, alongY], rest, xy) {
    const [x, y] = [rest[2 * corner], rest[2 * corner + 1]];
    const width = rest[2 * alongX] - x;
    const height = rest[2 * alongY + 1] - y;
    const a = (xy[2 * alongX] - xy[2 * corner]) / width;
    const b = (xy[2 * alongX + 1] - xy[2 * corner + 1]) / width;
    const c = (xy[2 * alongY] - xy[2 * corner]) / height;
    const d = (xy[2 * alongY + 1] - xy[2 * corner + 1]) / height;
    const e = xy[2 * corner] - a * x - c * y;
    const f = xy[2 * corner + 1] - b * x - d * y;
    return `matrix(${a} ${b} ${c} ${d} ${e} ${f})`;
  }

  // src/appearance/paint-mesh.ts
  init_rounding();

  // src/pipeline/fit-affine.ts
  init_matrix();
  var RIDGE = 1e-9;
  function fitAffine(pairs) {
    function forEachPair(visit) {
      for (const [from, to] of pairs) {
        for (let i = 0; i < from.length; i += 2) visit(from[i], from[i + 1], to[i], to[i + 1]);
      }
    }
    let [count, meanX, meanY, meanU, meanV] = [0, 0, 0, 0, 0];
    forEachPair((x, y, u, v) => {
      count++;
      meanX += (x - meanX) / count;
      meanY += (y - meanY) / count;
      meanU += (u - meanU) / count;
      meanV += (v - meanV) / count;
    });
    let [xx, xy, yy, ux, uy, vx, vy] = [0, 0, 0, 0, 0, 0, 0];
    forEachPair((x, y, u, v) => {
      xx += (x - meanX) ** 2;
      xy += (x - meanX) * (y - meanY);
      yy += (y - meanY) ** 2;
      ux += (u - meanU) * (x - meanX);
      uy += (u - meanU) * (y - meanY);
      vx += (v - meanV) * (x - meanX);
      vy += (v - meanV) * (y - meanY);
    });
    const cos = RIDGE * (ux + vy);
    const sin = RIDGE * (vx - uy);
    const ridge = RIDGE * (xx + yy);
    const solve = (byX, byY) => [byX * (yy + ridge) - byY * xy, byY * (xx + ridge) - byX * xy].map(
      (value) => value / ((xx + ridge) * (yy + ridge) - xy * xy)
    );
    const [[a, c], [b, d]] = ridge ? [solve(ux + cos, uy - sin), solve(vx + sin, vy + cos)] : [IDENTITY, IDENTITY.slice(2)];
    const e = meanU - a * meanX - c * meanY;
    const f = meanV - b * meanX - d * meanY;
    let [residualX, residualY] = [0, 0];
    forEachPair((x, y, u, v) => {
      residualX = Math.max(residualX, Math.abs(a * x + c * y + e - u));
      residualY = Math.max(residualY, Math.abs(b * x + d * y + f - v));
    });
    return [[a, b, c, d, e, f], residualX, residualY];
  }

  // src/appearance/paint-mesh.ts
  var MAX_CELLS = 32;
  var STRONG_BEND = 12;
  var MIN_SLACK = 1 / 1e3;
  var MAX_SLACK = 1 / 100;
  var MARGIN = 0.08;
  var OVERLAP = 0.01;
  function errorAt({ columns, rows, rest }, xy, [strideX, strideY]) {
    const width = 2 * (columns + 1);
    let worst = 0;
    for (let row = 0; row <= rows; row++) {
      const top = Math.min(row - row % strideY, rows - strideY);
      for (let column = 0; column <= columns; column++) {
        const left = Math.min(column - column % strideX, columns - strideX);
        const first = top * width + 2 * left;
        const [right, below] = [first + 2 * strideX, first + strideY * width];
        const node = row * width + 2 * column;
        const u = (rest[node] - rest[first]) / (rest[right] - rest[first]);
        const v = (rest[node + 1] - rest[first + 1]) / (rest[below + 1] - rest[first + 1]);
        const isUpper = u + v <= 1;
        const corner = isUpper ? first : below + 2 * strideX;
        const [toRight, toBelow] = isUpper ? [u, v] : [1 - v, 1 - u];
        for (let axis = 0; axis < 2; axis++) {
          const from = xy[corner + axis];
          const drawn = from + toRight * (xy[right + axis] - from) + toBelow * (xy[below + axis] - from);
          worst = Math.max(worst, Math.abs(drawn - xy[node + axis]));
        }
      }
    }
    return worst;
  }
  function coarsestStride(grid, xy, slack) {
    let stride = [grid.columns, grid.rows];
    for (let error = errorAt(grid, xy, stride); error > slack; ) {
      const halves = [
        [stride[0] / 2, stride[1]],
        [stride[0], stride[1] / 2]
      ];
      const [best] = halves.filter((each) => each.every(Number.isInteger)).map((each) => ({ stride: each, error: errorAt(grid, xy, each) })).sort(
        (a, b) => Math.abs(a.error - b.error) > error / 10 ? a.error - b.error : Math.max(...a.stride) - Math.max(...b.stride)
      );
      if (!best) break;
      ({ stride, error } = best);
    }
    return stride;
  }
  function trianglesAt({ columns, rows }, [strideX, strideY]) {
    const triangles = [];
    for (let row = 0; row < rows; row += strideY) {
      for (let column = 0; column < columns; column += strideX) {
        const first = row * (columns + 1) + column;
        triangles.push(...cellTriangles(first, first + strideX, first + strideY * (columns + 1)));
      }
    }
    return triangles;
  }
  function resize(group, count) {
    const [model, ...triangles] = childrenOf(group);
    for (const spare of triangles.splice(count)) spare.remove();
    while (triangles.length < count) {
      const triangle = group.appendChild(group.ownerDocument.importNode(model));
      recordOf(triangle).isAdded = true;
      triangles.push(triangle);
    }
    return triangles;
  }
  function createHook(grid, slack, overlap) {
    const { rest } = grid;
    const drawnStrides = /* @__PURE__ */ new WeakMap();
    return (xy, controlPath) => {
      const group = controlPath.nextElementSibling;
      const flat = controlPath.parentElement?.previousElementSibling;
      if (!group || !isSvgElement(flat) || xy.length !== rest.length) return [];
      const [map, missX, missY] = fitAffine([[rest, xy]]);
      const allowed = slack * Math.sqrt(Math.abs(map[0] * map[3] - map[1] * map[2]));
      const stride = Math.max(missX, missY) > allowed / 2 ? coarsestStride(grid, xy, allowed) : void 0;
      const triangles = stride ? trianglesAt(grid, stride) : [];
      const elements = resize(group, triangles.length);
      const writes = triangles.map((triangle, i) => ({
        element: elements[i],
        name: "transform",
        value: triangleTransform(triangle, rest, xy)
      }));
      if (drawnStrides.get(group) === `${stride}`) return writes;
      drawnStrides.set(group, `${stride}`);
      flat.style.opacity = stride ? "0" : "1";
      const outlines = triangles.map((triangle, i) => ({
        element: elements[i],
        name: "d",
        value: trianglePathData(triangle, rest, overlap)
      }));
      return [...writes, ...outlines];
    };
  }
  function linesBetween(start, end, [near, far], cell) {
    const [from, to] = near < end && far > start ? [Math.max(start, near), Math.min(end, far)] : [start, end];
    const count = clamp(2 ** Math.ceil(Math.log2((to - from) / cell)), 2, MAX_CELLS);
    return Array.from(
      { length: count + 1 },
      (_, i) => i === 0 ? start : i === count ? end : from + (to - from) * i / count
    );
  }
  function createPaintMesh(expansion, area, place) {
    const { contours, flat } = area;
    const size = sizeAt(place);
    const slack = clamp(area.slack, MIN_SLACK * size, MAX_SLACK * size);
    const cell = Math.sqrt(8 * slack * size / STRONG_BEND);
    const extent = extentOfContours(contours);
    const [left, top, right, bottom] = padExtent(
      extent,
      Math.max(2 * slack, MARGIN * Math.min(largerSide(extent), size))
    );
    const near = padExtent(transformBox(invert(place.toViewport), place.viewport), size / 4);
    const xs = linesBetween(left, right, [near[0], near[2]], cell);
    const ys = linesBetween(top, bottom, [near[1], near[3]], cell);
    const [columns, rows] = [xs.length - 1, ys.length - 1];
    const decimals = decimalsForStep(slack / 100);
    const rest = ys.flatMap((y) => xs.map((x) => [round(x, decimals), round(y, decimals)]));
    expansion.spend(rest.length);
    const controlPath = expansion.create("path", {
      d: `M${rest.join("M")}`,
      display: "none",
      "data-warp": "nodes"
    });
    const hook = createHook({ columns, rows, rest: rest.flat() }, slack, area.isOpaque ? OVERLAP : 0);
    const style = { fill: area.paint, "shape-rendering": "crispEdges", "data-warp": "triangles" };
    const triangles = expansion.create("g", style, [expansion.create("path")]);
    const mesh2 = expansion.createClipped(contours, area.rule, place, [
      Object.assign(controlPath, { [WRITE_HOOK]: hook }),
      triangles
    ]);
    return [flat, asPaint(mesh2)];
  }
  function asPaint(group) {
    group.setAttribute("data-warp", "paint");
    group.setAttribute("pointer-events", "none");
    return group;
  }

  // src/appearance/paint-server.ts
  init_matrix();
  var MAX_LEVELS = 2;
  function boxMatrix({ x, y, width, height }) {
    return [width, 0, 0, height, x, y];
  }
  function linkWith({ tree }, chain2, name) {
    return tree.nodeOf(chain2.find((link) => authoredAttribute(link, name)) ?? chain2[0]);
  }
  function fromOwner({ toViewport }, place) {
    return toViewport === place.toViewport ? IDENTITY : multiply(invert(place.toViewport), toViewport);
  }
  function ownTransform({ tree }, chain2, attribute) {
    const link = chain2.map((each) => tree.nodeOf(each)).find((node) => specifiedValue(node, "transform", attribute));
    return link ? transformMatrix(link, attribute) : IDENTITY;
  }
  function gradientMatrix(expansion, paint, place) {
    const { chain: chain2, owner } = paint;
    const isRelative = templateAttribute(chain2, "gradientUnits") !== "userSpaceOnUse";
    const units = isRelative ? boxMatrix(boundingBox(owner)) : IDENTITY;
    const matrix = multiply(
      fromOwner(paint, place),
      units,
      ownTransform(expansion, chain2, "gradientTransform")
    );
    return invert(matrix).every(Number.isFinite) ? matrix : void 0;
  }
  function createGradient(expansion, { chain: chain2 }, matrix) {
    const isRelative = templateAttribute(chain2, "gradientUnits") !== "userSpaceOnUse";
    const gradient = expansion.create(chain2[0].localName, {
      ...isRelative ? unitSquareAttributes(chain2) : {},
      gradientUnits: "userSpaceOnUse",
      gradientTransform: matrixText(matrix)
    });
    if (blendsLinearly(expansion.tree.nodeOf(chain2[0]))) {
      gradient.setAttribute("color-interpolation", "linearRGB");
    }
    gradient.setAttribute("href", `#${chain2[0].id}`);
    return gradient;
  }
  function channelsOf(stop) {
    const color = computedProperty(stop.source, "stop-color") || specifiedValue(stop, "stop-color") || "rgb(0,0,0)";
    const [red = NaN, green = NaN, blue = NaN, alpha = 1] = color.startsWith("rgb") ? (color.match(/[\d.]+/g) ?? []).map(Number) : [];
    const opacity = toPixels(void 0, specifiedValue(stop, "stop-opacity"), () => 1) ?? 1;
    return [red, green, blue, 255 * alpha * opacity];
  }
  function surveyGradient(expansion, paint, matrix) {
    const { chain: chain2, owner } = paint;
    const stops = chain2.map(
      (link) => authoredChildren(link).filter(isSvgElement).filter(({ localName }) => localName === "stop")
    ).find(({ length: length2 }) => length2 > 0)?.map((stop) => expansion.tree.nodeOf(stop));
    const colors = (stops ?? []).map(channelsOf);
    const offsets = (stops ?? []).map(
      (stop) => clamp(toPixels(void 0, attributeOf(stop, "offset"), () => 1) ?? 0)
    );
    if (templateAttribute(chain2, "spreadMethod") === "repeat" && colors.length) {
      colors.push(colors[0]);
      offsets.push(0);
    }
    const slopes = colors.slice(1).map((color, i) => {
      const steps = color.map((channel, c) => Math.abs(channel - colors[i][c])).map((step) => Number.isNaN(step) ? 255 : step);
      return Math.max(...steps) / Math.max(offsets[i + 1] - offsets[i], Number.EPSILON);
    });
    const isRelative = templateAttribute(chain2, "gradientUnits") !== "userSpaceOnUse";
    const read = (name, initial) => toPixels(
      owner,
      templateAttribute(chain2, name).trim() || initial,
      () => isRelative ? 1 : percentBasis(owner, DIAGONAL)
    ) ?? 0;
    const [cx, cy] = [read("cx", "50%"), read("cy", "50%")];
    const reach = chain2[0].localName === "linearGradient" ? Math.hypot(read("x2", "100%") - read("x1", "0"), read("y2", "0") - read("y1", "0")) : read("r", "50%") - read("fr", "0") - Math.hypot(read("fx", `${cx}`) - cx, read("fy", `${cy}`) - cy);
    const length = Math.max(reach, 0) / maxScaleOf(invert(matrix));
    const steepest = Math.max(0, ...slopes);
    return {
      slack: steepest ? MAX_LEVELS * length / steepest : Infinity,
      isOpaque: colors.every((color) => color[3] >= 255)
    };
  }
  function readTiling(expansion, paint, place) {
    const { chain: chain2, owner } = paint;
    const box = boundingBox(owner);
    const isRelative = templateAttribute(chain2, "patternUnits") !== "userSpaceOnUse";
    const tile = readBox((name, axis) => {
      const text = templateAttribute(chain2, name).trim();
      if (!isRelative) return toPixels(owner, text, () => percentBasis(owner, axis)) ?? 0;
      return (toPixels(owner, text, () => 1) ?? 0) * sideOf(box, axis) + (isSizeName(name) ? 0 : box[name]);
    });
    const matrix = multiply(
      fromOwner(paint, place),
      ownTransform(expansion, chain2, "patternTransform")
    );
    const holder = chain2.find(
      (link) => link.localName === "pattern" && authoredChildren(link).length > 0
    );
    if (!holder || !(tile.width > 0 && tile.height > 0) || !invert(matrix).every(Number.isFinite)) {
      return void 0;
    }
    const viewBox = parseViewBox(templateAttribute(chain2, "viewBox"));
    const scalesContent = templateAttribute(chain2, "patternContentUnits") === "objectBoundingBox";
    const contentMatrix = viewBox ? viewBoxMatrix(linkWith(expansion, chain2, "preserveAspectRatio").source, viewBox, {
      ...tile,
      x: 0,
      y: 0
    }) : scalesContent ? boxMatrix({ ...box, x: 0, y: 0 }) : IDENTITY;
    return invert(contentMatrix).every(Number.isFinite) ? { tile, matrix, holder, contentMatrix } : void 0;
  }
  function createPattern(expansion, { tile, matrix, holder, contentMatrix }) {
    const viewBox = toBox(transformBox(invert(contentMatrix), { ...tile, x: 0, y: 0 }));
    return expansion.create("pattern", {
      href: `#${holder.id}`,
      ...tile,
      patternUnits: "userSpaceOnUse",
      patternTransform: matrixText(matrix),
      viewBox: [viewBox.x, viewBox.y, viewBox.width, viewBox.height].join(" "),
      preserveAspectRatio: "none"
    });
  }

  // src/appearance/tiles.ts
  init_matrix();

  // src/contours/dash.ts
  function dashPositions(length, pattern, offset) {
    const period = pattern.reduce((sum, each) => sum + each, 0);
    const positions = [];
    let start = -((offset % period + period) % period);
    for (let i = 0; start < length || start === 0 && !length && !i; i++) {
      const end = start + pattern[i % pattern.length];
      if (i % 2 === 0 && (end > 0 || start === 0)) {
        positions.push([Math.max(start, 0), Math.min(end, length)]);
      }
      start = end;
    }
    return positions;
  }
  function segmentsBetween(segments, from, to) {
    return segments.slice(from.segment, to.segment + 1).map(
      (segment, i) => subsegment(segment, i ? 0 : from.t, from.segment + i === to.segment ? to.t : 1)
    ).filter(hasLength);
  }
  function dashContour(measured, pattern, offset) {
    const { segments, table, length, closed } = measured;
    const positions = dashPositions(length, pattern, offset);
    const dashes = positions.map(([start, end]) => {
      const from = table.positionAt(start);
      const point = pointOn(segments[from.segment], from.t);
      const pieces = end > start ? segmentsBetween(segments, from, table.positionAt(end)) : [];
      return contourFromSegments(pieces.length ? pieces : [lineBetween(point, point)]);
    });
    const [first, last] = [dashes[0], dashes.at(-1)];
    if (!closed || !last || positions[0][0] > 0 || positions[positions.length - 1][1] < length) {
      return dashes;
    }
    if (first === last) return [{ ...first, closed }];
    return [...dashes.slice(1, -1), contourFromSegments([...last.segments, ...first.segments])];
  }

  // src/curve/quadrature.ts
  var NODES = [
    0.1834346424956498,
    0.525532409916329,
    0.7966664774136267,
    0.9602898564975363
  ];
  var WEIGHTS = [
    0.362683783378362,
    0.31370664587788727,
    0.22238103445337448,
    0.10122853629037626
  ];
  function integrate(f, a, b) {
    const half = (b - a) / 2;
    let sum = 0;
    for (let i = 0; i < 4; i++) {
      sum += WEIGHTS[i] * (f(a + half * (1 - NODES[i])) + f(a + half * (1 + NODES[i])));
    }
    return sum * half;
  }

  // src/curve/arc-length.ts
  var MIN_ELLIPSE_AXIS = 1.8;
  var CUSP_EPSILON = 1e-6;
  var MAX_STEPS2 = 50;
  function splitFor(x, y, a, b) {
    if (Math.abs(y) < CUSP_EPSILON) return x > a + CUSP_EPSILON && x < b - CUSP_EPSILON ? x : 0;
    return norm(x - a, y) + norm(x - b, y) < MIN_ELLIPSE_AXIS * (b - a) ? (a + b) / 2 : 0;
  }
  var ArcLengthIntegrator = class {
    /** The derivative is at² + bt + c, as x and y of each; then come its two roots. */
    #terms = new Float64Array(10);
    /** Takes the curve whose points start at `xy[at]`. */
    load(xy, at, degree) {
      const terms = this.#terms;
      for (let axis = 0, i = at; axis < 2; axis++, i++) {
        const d0 = xy[i + 2] - xy[i];
        const d1 = xy[i + 4] - xy[i + 2];
        terms[axis] = degree > 2 ? 3 * (d0 - 2 * d1 + xy[i + 6] - xy[i + 4]) : 0;
        terms[2 + axis] = (degree > 2 ? 6 : 2) * (d1 - d0);
        terms[4 + axis] = degree * d0;
      }
      return this;
    }
    /** The length from t = `a` to `b`, which must lie in one of the spans. */
    lengthBetween(a, b) {
      const terms = this.#terms;
      const half = (b - a) / 2;
      let sum = 0;
      for (let i = 0; i < 8; i++) {
        const t = a + half + (i & 1 ? half : -half) * NODES[i >> 1];
        const x = (terms[0] * t + terms[2]) * t + terms[4];
        const y = (terms[1] * t + terms[3]) * t + terms[5];
        sum += WEIGHTS[i >> 1] * Math.sqrt(x * x + y * y);
      }
      return sum * half;
    }
    /** The t at which the length from `a` is `length`, in a span to `b` that is `whole` long. */
    parameterAt(a, b, length, spanLength) {
      const terms = this.#terms;
      let low = a;
      let high = b;
      if (!length) return a;
      let t = a + (b - a) * length / spanLength;
      for (let step = 0; step < MAX_STEPS2; step++) {
        const excess = this.lengthBetween(a, t) - length;
        if (excess > 0) high = t;
        else low = t;
        const x = (terms[0] * t + terms[2]) * t + terms[4];
        const y = (terms[1] * t + terms[3]) * t + terms[5];
        const squared = x * x + y * y;
        const growth = (x * (2 * terms[0] * t + terms[2]) + y * (2 * terms[1] * t + terms[3])) / squared;
        const newton = excess / Math.sqrt(squared);
        const next = t - newton / (1 - newton * growth / 2);
        if (!(next >= low && next <= high)) t = (low + high) / 2;
        else if (Math.abs(newton) * (1 + Math.abs(growth)) < 1e-4) return next;
        else t = next;
      }
      return t;
    }
    /** The whole length. `visit` gets the start and the length of each span, in order. */
    totalLength(visit) {
      const terms = this.#terms;
      const bx = terms[2];
      const by = terms[3];
      const dx = bx * bx - by * by - 4 * (terms[0] * terms[4] - terms[1] * terms[5]);
      const dy = 2 * bx * by - 4 * (terms[0] * terms[5] + terms[1] * terms[4]);
      const larger = Math.sqrt((norm(dx, dy) + Math.abs(dx)) / 2);
      const smaller = divideOrZero(dy / 2, larger);
      const sx = dx < 0 ? smaller : larger;
      const sy = dx < 0 ? larger : smaller;
      const sign = sx * bx + sy * by < 0 ? -1 : 1;
      const qx = -(bx + sign * sx) / 2;
      const qy = -(by + sign * sy) / 2;
      const aa = terms[0] * terms[0] + terms[1] * terms[1];
      const qq = qx * qx + qy * qy;
      terms[6] = (qx * terms[0] + qy * terms[1]) / aa;
      terms[7] = (qy * terms[0] - qx * terms[1]) / aa;
      terms[8] = (terms[4] * qx + terms[5] * qy) / qq;
      terms[9] = (terms[5] * qx - terms[4] * qy) / qq;
      return this.#integrateSpans(0, 1, visit);
    }
    /** Halving ends where a span is about as short as `CUSP`, some twenty levels down. */
    #integrateSpans(a, b, visit) {
      const terms = this.#terms;
      const split2 = splitFor(terms[6], terms[7], a, b) || splitFor(terms[8], terms[9], a, b);
      if (split2) return this.#integrateSpans(a, split2, visit) + this.#integrateSpans(split2, b, visit);
      const length = this.lengthBetween(a, b);
      visit?.(a, length);
      return length;
    }
  };
  var arcLengthIntegrator = /* @__PURE__ */ new ArcLengthIntegrator();

  // src/curve/arc-length-table.ts
  function lastIndexAtMost(length, lengths, count) {
    let index = 0;
    for (let end = count; end - index > 1; ) {
      const middle = index + end >> 1;
      if (lengths[middle] <= length) index = middle;
      else end = middle;
    }
    return index;
  }
  var ArcLengthTable = class {
    total = 0;
    #segments;
    /** For each segment, its first span. One more entry ends the list. */
    #firstSpans = [];
    /** For each span: its segment, the t at which it starts, and the length before it. */
    #spanSegments = [];
    #spanStarts = [];
    #lengthsBefore = [];
    constructor(segments) {
      this.#segments = segments;
      const addSpan = (start, length) => {
        if (!length) return;
        this.#spanSegments.push(this.#firstSpans.length - 1);
        this.#spanStarts.push(start);
        this.#lengthsBefore.push(this.total);
        this.total += length;
      };
      for (const points of segments) {
        this.#firstSpans.push(this.#spanSegments.length);
        if (isLine(points)) addSpan(0, controlLengthOf(points));
        else arcLengthIntegrator.load(points, 0, degreeOf(points)).totalLength(addSpan);
      }
      this.#firstSpans.push(this.#spanSegments.length);
      this.#lengthsBefore.push(this.total);
    }
    /** The length up to a position. */
    lengthAt({ segment, t }) {
      let span = this.#firstSpans[segment];
      const end = this.#firstSpans[segment + 1];
      if (t === 1 || span === end) return this.#lengthsBefore[end];
      while (span + 1 < end && this.#spanStarts[span + 1] <= t) span++;
      const points = this.#segments[segment];
      if (isLine(points)) return this.#lengthsBefore[span] + t * controlLengthOf(points);
      return this.#lengthsBefore[span] + arcLengthIntegrator.load(points, 0, degreeOf(points)).lengthBetween(this.#spanStarts[span], t);
    }
    pointAt(length) {
      const { segment, t } = this.positionAt(length);
      return pointOn(this.#segments[segment], t);
    }
    /**
     * The position at a length, which is clamped. A vertex belongs to the next segment that has
     * length.
     */
    positionAt(length) {
      const lengthsBefore = this.#lengthsBefore;
      const spanSegments = this.#spanSegments;
      if (!spanSegments.length) return { segment: 0, t: 0 };
      const span = lastIndexAtMost(length, lengthsBefore, spanSegments.length);
      const segment = spanSegments[span];
      if (length >= this.total) return { segment, t: 1 };
      const points = this.#segments[segment];
      const spanLength = lengthsBefore[span + 1] - lengthsBefore[span];
      const rest = clamp(length - lengthsBefore[span], 0, spanLength);
      if (isLine(points)) return { segment, t: rest / spanLength };
      arcLengthIntegrator.load(points, 0, degreeOf(points));
      const start = this.#spanStarts[span];
      const end = spanSegments[span + 1] === segment ? this.#spanStarts[span + 1] : 1;
      return { segment, t: arcLengthIntegrator.parameterAt(start, end, rest, spanLength) };
    }
  };
  function comparePositions(a, b) {
    return a.segment - b.segment || a.t - b.t;
  }

  // src/curve/inverse-arc-length.ts
  var ACCURACY = 1e-11;
  var MIN_SPAN = 2 ** -20;
  function parameterIn({ t, span, terms }, x) {
    const r = 1 - x;
    return t + span * x * (1 + r * (r * r * (terms[0] * r + terms[1] * x) + x * x * (terms[2] * r + terms[3] * x)));
  }
  function termsOf(points, t, span, length) {
    const [[a, c], [b, d]] = [t, t + span].map((u) => {
      const velocity = derivativeOn(points, u);
      const squared = dot(velocity, velocity);
      const growth = dot(velocity, derivativeOn(points, u, 2));
      return [length / span / Math.sqrt(squared) - 1, -growth * (length / squared) ** 2 / span];
    });
    const terms = [a, 4 * a + c / 2, d / 2 - 4 * b, -b];
    return terms.every((term) => Math.abs(term) < 4) ? terms : [0, 0, 0, 0];
  }
  function inverseArcLength(segments, table) {
    const quintics = [];
    function approximate(segment, t, span) {
      const lengthAt = (u) => table.lengthAt({ segment, t: u });
      const before = lengthAt(t);
      const length = lengthAt(t + span) - before;
      const terms = termsOf(segments[segment], t, span, length);
      const quintic = { segment, before, length, t, span, terms };
      const isInaccurateAt = (fraction) => Math.abs(lengthAt(parameterIn(quintic, fraction)) - before - fraction * length) > ACCURACY * table.total;
      if (span > MIN_SPAN && (isInaccurateAt(0.3) || isInaccurateAt(0.6))) {
        approximate(segment, t, span / 2);
        approximate(segment, t + span / 2, span / 2);
      } else quintics.push(quintic);
    }
    segments.forEach((_, segment) => approximate(segment, 0, 1));
    const starts = quintics.map(({ before }) => before);
    let index = 0;
    return (length) => {
      if (!(length >= starts[index] && length < starts[index + 1])) {
        index = lastIndexAtMost(length, starts, starts.length);
      }
      const quintic = quintics[index];
      const fraction = (length - quintic.before) / quintic.length;
      return { segment: quintic.segment, t: parameterIn(quintic, clamp(fraction || 0)) };
    };
  }

  // src/contours/measured-contour.ts
  var FRACTION_EPSILON = 1e-10;
  var MeasuredContour = class {
    closed;
    /** Each has a length, unless the whole contour is a point. */
    segments;
    table;
    length;
    /** The fraction at which each segment starts, and then 1. */
    vertexFractions;
    /** `split` may cut each segment into several first, such as at its cusps. */
    constructor({ start, segments, closed }, split2) {
      const drawn = segments.filter(hasLength);
      const pieces = split2 ? drawn.flatMap(split2) : drawn;
      this.closed = closed;
      this.segments = pieces.length ? pieces : [lineBetween(start, start)];
      this.table = new ArcLengthTable(this.segments);
      this.length = this.table.total;
      this.vertexFractions = this.segments.map((_, i) => i === 0 ? 0 : this.fractionAt(i, 0));
      this.vertexFractions.push(1);
    }
    fractionAt(segment, t) {
      return this.table.lengthAt({ segment, t }) / this.length;
    }
    #wrap(fraction) {
      return this.closed ? fraction - Math.floor(fraction) : fraction;
    }
    pointAtFraction(fraction) {
      return this.table.pointAt(this.#wrap(fraction) * this.length);
    }
    /** The fractions of the vertices that lie strictly between two, which are at most a lap apart. */
    vertexFractionsBetween(from, to) {
      const { vertexFractions } = this;
      const found = [];
      let lap = Math.floor(from);
      let i = this.table.positionAt((from - lap) * this.length).segment;
      while (lap + vertexFractions[i] < to - FRACTION_EPSILON) {
        if (lap + vertexFractions[i] > from + FRACTION_EPSILON) found.push(lap + vertexFractions[i]);
        i++;
        if (i === this.segments.length) {
          i = 0;
          lap++;
        }
      }
      return found;
    }
    /** What lies between two fractions that have no vertex between them. */
    segmentBetween(from, to) {
      if (to - from < FRACTION_EPSILON) {
        return lineBetween(this.pointAtFraction(from), this.pointAtFraction(from));
      }
      const lap = Math.floor((from + to) / 2);
      const { segment } = this.table.positionAt(((from + to) / 2 - lap) * this.length);
      const parameterAt = (fraction) => {
        if (fraction < this.vertexFractions[segment] + FRACTION_EPSILON) return 0;
        if (fraction > this.vertexFractions[segment + 1] - FRACTION_EPSILON) return 1;
        return this.table.positionAt(fraction * this.length).t;
      };
      return subsegment(this.segments[segment], parameterAt(from - lap), parameterAt(to - lap));
    }
  };
  function pointSamplerOf({ segments, table }) {
    const positionAt = inverseArcLength(segments, table);
    return (fraction) => {
      const length = fraction * table.total;
      const { segment, t } = positionAt(length);
      const point = pointOn(segments[segment], t);
      const beyond = length < 0 ? length : Math.max(length - table.total, 0);
      return beyond ? addScaled(point, tangentOn(segments[segment], t), beyond) : point;
    };
  }

  // src/curve/fitter.ts
  var NUMBERS_PER_CUBIC = 7;
  var MIN_INTERVALS = 4;
  var FLATNESS = 1 / 16;
  var STRAIGHT_SINE = 5e-3;
  var KINK_SINE = 0.0175;
  var SPLIT_FROM = 0.8;
  var SPLIT_TO = 1.1;
  var HIDDEN_ERROR_FACTOR = 0.75;
  var T0 = 0;
  var T1 = 1;
  var START = 2;
  var END = 5;
  var SAMPLES = 8;
  var LEVEL_SIZE = SAMPLES + 2 * (2 * MIN_INTERVALS - 1);
  var MAX_DEPTH2 = 48;
  var Fitter = class {
    /** The result of the last `fit`: `size` numbers, `NUMBERS_PER_CUBIC` to each cubic. */
    pieces = [];
    size = 0;
    tolerance = 0;
    #stack = new Array(LEVEL_SIZE * (MAX_DEPTH2 + 1)).fill(0);
    #splitsLeft = 0;
    /** Sets the tangent at one end from a displacement into the curve, made in 1 / `rate` of t. */
    setTangent(end, dx, dy, rate, level = 0) {
      const at = level + (end ? END : START);
      const length = norm(dx, dy);
      this.#stack[at] = divideOrZero(dx, length);
      this.#stack[at + 1] = divideOrZero(dy, length);
      this.#stack[at + 2] = length * rate;
    }
    /**
     * Fits a curve whose `intervals + 1` evenly spaced samples start at `xy[at]`. Set its tangents
     * first.
     */
    fit(curve, xy, at, intervals) {
      this.size = 0;
      this.#splitsLeft = 128 + 32 * intervals;
      this.#stack[T1] = 1;
      this.#fit(curve, xy, at, intervals, 0, 0);
    }
    /** Fits one piece, leaving at least `reserve` splits to the pieces after it. */
    #fit(curve, xy, at, intervals, level, reserve) {
      const { pieces, size } = this;
      const stack = this.#stack;
      const excess = this.#fitCubic(curve, xy, at, intervals, level) / this.tolerance - SPLIT_FROM;
      if (excess <= 0) return;
      const t0 = stack[level + T0];
      const span = stack[level + T1] - t0;
      if (this.#splitsLeft <= reserve || span < curve.delta / 16 || level === LEVEL_SIZE * MAX_DEPTH2) {
        this.#straighten(xy[at], xy[at + 1]);
        return;
      }
      const fraction = 1 - excess / (SPLIT_TO - SPLIT_FROM);
      const unsplit = fraction > 0 ? [xy[at], xy[at + 1]].concat(pieces.slice(size, size + 6)) : void 0;
      const half = intervals >> 1;
      const middle = t0 + span * half / intervals;
      const delta = Math.min(curve.delta, span / 64);
      const child = level + LEVEL_SIZE;
      this.size = size;
      this.#splitsLeft--;
      for (let side = 0; side < 2; side++) {
        const second = side > 0;
        for (let i = 0; i < SAMPLES; i++) stack[child + i] = stack[level + i];
        stack[child + (second ? T0 : T1)] = middle;
        const near = curve.at(second ? middle + delta : middle - delta);
        const split2 = at + 2 * half;
        this.setTangent(!second, near[0] - xy[split2], near[1] - xy[split2 + 1], 1 / delta, child);
        const from = second ? split2 : at;
        const count = second ? intervals - half : half;
        const keep = second ? reserve : reserve + (this.#splitsLeft - reserve >> 3);
        if (count >= MIN_INTERVALS) {
          this.#fit(curve, xy, from, count, child, keep);
          continue;
        }
        for (let i = 0; i <= 2 * count; i++) {
          const isNew = i % 2 === 1;
          const point = isNew ? curve.at(stack[child + T0] + span * i / intervals / 2) : void 0;
          stack[child + SAMPLES + 2 * i] = point ? point[0] : xy[from + i];
          stack[child + SAMPLES + 2 * i + 1] = point ? point[1] : xy[from + i + 1];
        }
        this.#fit(curve, stack, child + SAMPLES, 2 * count, child, keep);
      }
      if (unsplit) this.#blendWithUnsplit(unsplit, fraction, size, t0, span);
    }
    /** Moves the pieces from `first` on by `fraction` towards the one cubic that they replace. */
    #blendWithUnsplit(unsplit, fraction, first, t0, span) {
      const { pieces } = this;
      for (let i = first, t = 0; i < this.size; i += NUMBERS_PER_CUBIC) {
        const u = (pieces[i + 6] - t0) / span;
        for (let k = 0; k < 3; k++) {
          const weights = blossom(3, t, u, k + 1);
          pieces[i + 2 * k] += fraction * (weightedSum(unsplit, 0, weights, 0) - pieces[i + 2 * k]);
          pieces[i + 2 * k + 1] += fraction * (weightedSum(unsplit, 0, weights, 1) - pieces[i + 2 * k + 1]);
        }
        t = u;
      }
    }
    /** Makes the last piece the line from (x, y) to its end. */
    #straighten(x, y) {
      const { pieces } = this;
      const at = this.size - NUMBERS_PER_CUBIC;
      pieces[at] = (2 * x + pieces[at + 4]) / 3;
      pieces[at + 1] = (2 * y + pieces[at + 5]) / 3;
      pieces[at + 2] = (x + 2 * pieces[at + 4]) / 3;
      pieces[at + 3] = (y + 2 * pieces[at + 5]) / 3;
    }
    /** Adds the best single piece, and returns its error. */
    #fitCubic(curve, xy, at, intervals, level) {
      const { pieces, size, tolerance } = this;
      const stack = this.#stack;
      const x0 = xy[at];
      const y0 = xy[at + 1];
      const dx = xy[at + 2 * intervals] - x0;
      const dy = xy[at + 2 * intervals + 1] - y0;
      const ux = stack[level + START];
      const uy = stack[level + START + 1];
      const vx = stack[level + END];
      const vy = stack[level + END + 1];
      const h = 1 / intervals;
      const chord = norm(dx, dy);
      const span = stack[level + T1] - stack[level + T0];
      const startSpeed = stack[level + START + 2] * span;
      const endSpeed = stack[level + END + 2] * span;
      pieces[size] = pieces[size + 1] = pieces[size + 2] = pieces[size + 3] = 0;
      pieces[size + 4] = xy[at + 2 * intervals];
      pieces[size + 5] = xy[at + 2 * intervals + 1];
      pieces[size + 6] = stack[level + T1];
      this.size += NUMBERS_PER_CUBIC;
      let straight = chord > 0 && Math.abs(ux * dy - uy * dx) <= STRAIGHT_SINE * (ux * dx + uy * dy) && Math.abs(vx * dy - vy * dx) <= -STRAIGHT_SINE * (vx * dx + vy * dy);
      for (let i = at + 2; straight && i <= at + 2 * intervals; i += 2) {
        straight = Math.abs((xy[i] - x0) * dy - (xy[i + 1] - y0) * dx) <= FLATNESS * tolerance * chord && (xy[i] - xy[i - 2]) * dx + (xy[i + 1] - xy[i - 1]) * dy >= 0;
      }
      if (straight) {
        this.#straighten(x0, y0);
        return 0;
      }
      let same = 0;
      let mixed2 = 0;
      let alongU = 0;
      let alongV = 0;
      for (let i = 1; i < intervals; i++) {
        const t = i * h;
        const b1 = 3 * t * (1 - t) * (1 - t);
        const b2 = 3 * t * t * (1 - t);
        const rx = xy[at + 2 * i] - x0 - (b2 + t * t * t) * dx;
        const ry = xy[at + 2 * i + 1] - y0 - (b2 + t * t * t) * dy;
        same += b1 * b1;
        mixed2 += b1 * b2;
        alongU += b1 * (rx * ux + ry * uy);
        alongV += b2 * (rx * vx + ry * vy);
      }
      mixed2 *= ux * vx + uy * vy;
      const free = endSpeed ? (alongU * same - alongV * mixed2) / (same * same - mixed2 * mixed2) : alongU / same;
      const alpha = startSpeed && Math.max(free, 0);
      const beta = endSpeed && Math.max((alongV - alpha * mixed2) / same, 0);
      const x1 = alpha * ux;
      const y1 = alpha * uy;
      const x2 = dx + beta * vx;
      const y2 = dy + beta * vy;
      pieces[size] = x0 + x1;
      pieces[size + 1] = y0 + y1;
      pieces[size + 2] = pieces[size + 4] + beta * vx;
      pieces[size + 3] = pieces[size + 5] + beta * vy;
      let slopeX = (startSpeed - 3 * alpha) * h * ux;
      let slopeY = (startSpeed - 3 * alpha) * h * uy;
      let lastX = 0;
      let lastY = 0;
      let error = 0;
      for (let i = 1; i <= intervals; i++) {
        const t = i * h;
        const b1 = 3 * t * (1 - t) * (1 - t);
        const b2 = 3 * t * t * (1 - t);
        const ex = xy[at + 2 * i] - x0 - b1 * x1 - b2 * x2 - t * t * t * dx;
        const ey = xy[at + 2 * i + 1] - y0 - b1 * y1 - b2 * y2 - t * t * t * dy;
        const secondDifference = norm(ex - lastX - slopeX, ey - lastY - slopeY);
        error = Math.max(error, norm(lastX, lastY) + HIDDEN_ERROR_FACTOR * secondDifference);
        slopeX = ex - lastX;
        slopeY = ey - lastY;
        lastX = ex;
        lastY = ey;
      }
      const arrival = (endSpeed - 3 * beta) * h;
      error = Math.max(
        error,
        HIDDEN_ERROR_FACTOR * norm(arrival * vx + slopeX, arrival * vy + slopeY)
      );
      let kink = 0;
      if (!alpha && (curve.smoothStart || stack[level + T0] > 0)) {
        kink = Math.abs(ux * y2 - uy * x2) / (norm(x2, y2) || 1);
      }
      if (!beta && (curve.smoothEnd || stack[level + T1] < 1)) {
        kink += Math.abs(vx * (y1 - dy) - vy * (x1 - dx)) / (norm(x1 - dx, y1 - dy) || 1);
      }
      return Math.max(error, Math.min(kink / KINK_SINE * tolerance, chord));
    }
  };

  // src/curve/fit-function.ts
  var TANGENT_STEP = 1e-4;
  function fitFunction(at, intervals, tolerance, fitter = new Fitter()) {
    const xy = [];
    for (let i = 0; i <= intervals; i++) {
      const [x, y] = at(i / intervals);
      xy.push(x, y);
    }
    const delta = TANGENT_STEP / intervals;
    fitter.tolerance = tolerance;
    fitter.setTangent(false, ...subtract(at(delta), xy), 1 / delta);
    fitter.setTangent(true, ...subtract(at(1 - delta), xy.slice(-2)), 1 / delta);
    fitter.fit({ at, delta, smoothStart: false, smoothEnd: false }, xy, 0, intervals);
    const { pieces, size } = fitter;
    const cubics = [];
    for (let i = 0; i < size; i += NUMBERS_PER_CUBIC) {
      const start = i > 0 ? pieces.slice(i - 3, i - 1) : xy.slice(0, 2);
      cubics.push(start.concat(pieces.slice(i, i + 6)));
    }
    return cubics;
  }

  // src/curve/offset.ts
  var MIN_TURN_COSINE = -0.2;
  var MAX_DEPTH3 = 3;
  var CHECKED = [0.1, 0.27, 0.5, 0.73, 0.9];
  var MAX_BEND = 0.9;
  function fitOffset(segment, radius) {
    const tangents = [0, 0.5, 1].map((t) => tangentOn(segment, t));
    const [start, middle, end] = tangents.map(
      (tangent, i) => addScaled(pointOn(segment, i / 2), perpendicular(tangent), -radius)
    );
    const [leaving, , arriving] = tangents;
    const cubic = elevate(segment);
    const first = subtract(cubic.slice(2), cubic);
    const second = subtract(cubic.slice(4), endOf(cubic));
    const normal = perpendicular(tangents[1]);
    const wanted = dot(subtract(middle, lerp(start, end, 0.5)), normal);
    const given = 3 / 8 * dot(add(first, second), normal);
    const isFlat = Math.abs(given) < 1e-6 * controlLengthOf(segment);
    const scale = isFlat ? 1 : wanted / given;
    if (!(scale > 0) || dot(leaving, arriving) < MIN_TURN_COSINE) return void 0;
    return [...start, ...addScaled(start, first, scale), ...addScaled(end, second, scale), ...end];
  }
  function followsOffset(segment, fitted, radius, tolerance) {
    let follows = true;
    for (const t of CHECKED) {
      const velocity = derivativeOn(segment, t);
      const speed = magnitude(velocity);
      const curvature = cross(velocity, derivativeOn(segment, t, 2)) / speed ** 3;
      if (!(-curvature * radius < MAX_BEND)) return void 0;
      const miss = subtract(pointOn(fitted, t), pointOn(segment, t));
      const along = dot(miss, velocity) / speed;
      const across = cross(miss, velocity) / speed + curvature * along ** 2 / (2 + 2 * curvature * radius);
      follows &&= Math.abs(across - radius) <= tolerance;
    }
    return follows;
  }
  function offsetGentleCurve(segment, radius, tolerance, depth = 0) {
    const fitted = fitOffset(segment, radius);
    const follows = fitted ? followsOffset(segment, fitted, radius, tolerance) : false;
    if (fitted && follows) return [fitted];
    if (follows === void 0 || depth === MAX_DEPTH3) return void 0;
    const first = offsetGentleCurve(subsegment(segment, 0, 0.5), radius, tolerance, depth + 1);
    const second = first && offsetGentleCurve(subsegment(segment, 0.5, 1), radius, tolerance, depth + 1);
    const meet = second && distance(endOf(first[first.length - 1]), second[0]) <= tolerance;
    return meet ? [...first, ...second] : void 0;
  }

  // src/contours/cusps.ts
  var MAX_TURN = 15;
  function controlPolygonTurn(segment) {
    const minLength = 1e-9 * controlLengthOf(segment);
    const legs = pointsOf(segment).map((point, i, points) => subtract(point, points[i - 1] ?? point)).filter((leg) => magnitude(leg) > minLength);
    return legs.reduce((sum, leg, i) => sum + Math.abs(angleBetween(legs[i - 1] ?? leg, leg)), 0);
  }
  function splitAtCusps(segment, cuspSize) {
    const lists = [];
    let before = segment;
    const visit = (t, u) => {
      const piece = subsegment(segment, t, u);
      if (controlPolygonTurn(piece) > MAX_TURN) {
        if (controlLengthOf(piece) <= cuspSize || u - t < 1e-9) return;
        visit(t, (t + u) / 2);
        visit((t + u) / 2, u);
      } else if (hasLength(piece)) {
        const list = lists.at(-1);
        const flips = Math.abs(turnBetween(before, piece)) > MAX_TURN;
        if (list?.at(-1) === t && !flips) list.push(u);
        else lists.push([t, u]);
        before = piece;
      }
    };
    visit(0, 1);
    return lists.map((list, i) => {
      const [from, to] = [list[0], list[list.length - 1]];
      const parameters = list.map((t) => (t - from) / (to - from));
      return { segment: subsegment(segment, from, to), parameters, afterCusp: i > 0 };
    });
  }
  function splitAtStationaryPoints(segment) {
    const minSpeed = 1e-6 * controlLengthOf(segment);
    const isStationary = (t) => t > 1e-6 && t < 1 - 1e-6 && magnitude(derivativeOn(segment, t)) < minSpeed;
    const cusps = [0, 1].flatMap((axis) => extrema(segment, 0, degreeOf(segment), axis)).filter(isStationary).sort((a, b) => a - b);
    const distinct = cusps.filter((t, i) => i === 0 || t - cusps[i - 1] >= 1e-4);
    const parameters = [0, ...distinct, 1];
    return parameters.slice(1).map((t, i) => subsegment(segment, parameters[i], t));
  }

  // src/contours/reduce.ts
  var ROUNDING_EPSILON = 1e-13;
  function isStraight(points) {
    const [start, end] = [points[0], points[points.length - 1]];
    const epsilon = ROUNDING_EPSILON * (magnitude(start) + magnitude(end));
    return points.every((p) => distanceToLine(p, start, end) <= epsilon);
  }
  function mergeLines(a, b) {
    if (!a || !isLine(a) || !isLine(b)) return void 0;
    return isStraight(pointsOf([...a, ...endOf(b)])) ? lineBetween(a, endOf(b)) : void 0;
  }
  function reduceContour(contour) {
    const kept = [];
    for (const source of contour.segments.filter(hasLength)) {
      const segment = isStraight(pointsOf(source)) ? lineBetween(source, endOf(source)) : source;
      const merged = mergeLines(kept.at(-1), segment);
      if (merged) kept[kept.length - 1] = merged;
      else kept.push(segment);
    }
    if (!kept.length) {
      const dot3 = closeContour({ ...contour, segments: [] });
      return contour.segments.length ? { ...dot3, closed: contour.closed } : contour;
    }
    const seam = contour.closed && kept.length > 2 ? mergeLines(kept.at(-1), kept[0]) : void 0;
    return contourFromSegments(seam ? [...kept.slice(1, -1), seam] : kept, contour.closed);
  }

  // src/curve/fit-points.ts
  var MAX_ITERATIONS = 6;
  function isWithinTolerance(segment, points, ts, tolerance) {
    return points.every((point, i) => {
      if (distance(pointOn(segment, ts[i]), point) > tolerance) return false;
      if (i === 0) return true;
      const last = points[i - 1];
      return [0.25, 0.5, 0.75].every((fraction) => {
        const on = pointOn(segment, ts[i - 1] + fraction * (ts[i] - ts[i - 1]));
        return distanceToLine(on, last, point) <= tolerance;
      });
    });
  }
  function fitLine(points, tolerance) {
    const [start, end] = [points[0], points[points.length - 1]];
    const near = points.every((point) => distanceToLine(point, start, end) <= tolerance);
    return near ? [...start, ...end] : void 0;
  }
  function fitCubic(points, startTangent, endTangent2, tolerance) {
    const lengths = [0];
    for (let i = 1; i < points.length; i++) {
      lengths.push(lengths[i - 1] + distance(points[i], points[i - 1]));
    }
    const length = lengths[lengths.length - 1];
    const ts = lengths.map((each) => each / length);
    const [start, end] = [points[0], points[points.length - 1]];
    let cubic = [
      start,
      addScaled(start, startTangent, length / 3),
      addScaled(end, endTangent2, length / 3),
      end
    ].flat();
    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      let uu = 0;
      let uv = 0;
      let vv = 0;
      let ur = 0;
      let vr = 0;
      for (let i = 1; i < points.length - 1; i++) {
        const velocity = derivativeOn(cubic, ts[i]);
        const newtonStep = dot(subtract(points[i], pointOn(cubic, ts[i])), velocity) / dot(velocity, velocity);
        ts[i] = clamp(ts[i] + clamp(newtonStep || 0, -0.2, 0.2));
        const tangent = normalize(derivativeOn(cubic, ts[i]));
        const weights = blossom(3, ts[i]);
        const [u, v] = [
          weights[1] * cross(tangent, startTangent),
          weights[2] * cross(tangent, endTangent2)
        ];
        const residual = cross(tangent, subtract(points[i], pointOn(cubic, ts[i])));
        uu += u * u;
        uv += u * v;
        vv += v * v;
        ur += u * residual;
        vr += v * residual;
      }
      if (iteration > 0 && isWithinTolerance(cubic, points, ts, tolerance)) return cubic;
      const damping = 1e-6 * (uu + vv);
      const determinant = (uu + damping) * (vv + damping) - uv * uv;
      const handle = (from, tangent, at, change) => {
        const handleLength = distance(from, cubic.slice(at)) + clamp(change / determinant || 0, -length / 4, length / 4);
        return addScaled(from, tangent, clamp(handleLength, length / 1e3, length));
      };
      const first = handle(start, startTangent, 2, ur * (vv + damping) - vr * uv);
      const second = handle(end, endTangent2, 4, vr * (uu + damping) - ur * uv);
      cubic = [...start, ...first, ...second, ...end];
    }
    return void 0;
  }

  // src/contours/detect-corners.ts
  var MIN_LINE_CORNER_ANGLE = 35;
  var MIN_CURVE_CORNER_ANGLE = 5;
  var WINDOW_TOLERANCES = 6;
  var MAX_WINDOW_VERTICES = 64;
  var MAX_STEP_RATIO = 4;
  function circleTangent(point, a, b) {
    const [toA, toB] = [subtract(a, point), subtract(b, point)];
    return normalize(addScaled(scaleBy(toB, dot(toA, toA)), toA, -dot(toB, toB)));
  }
  function turnAngle(back, ahead) {
    return 180 - Math.abs(angleBetween(back, ahead));
  }
  function jointsOf({ segments, closed }, tolerance) {
    const count = segments.length;
    const vertices = [...segments.map(startOf), endOf(segments[count - 1])];
    const wrap = (i) => closed ? (i + count) % count : i;
    const segmentFrom = (i, direction) => segments[wrap(direction > 0 ? i : i - 1)];
    const isLineFrom = (i, direction) => {
      const segment = segmentFrom(i, direction);
      return segment !== void 0 && isLine(segment);
    };
    const tangentFrom = (i, direction) => {
      const segment = segmentFrom(i, direction);
      if (!segment) return [0, 0];
      return direction > 0 ? tangentOn(segment, 0) : negate(tangentOn(segment, 1));
    };
    const windowEnd = (i, direction, barriers) => {
      let at = i;
      for (let steps = 0; steps < MAX_WINDOW_VERTICES && isLineFrom(at, direction); steps++) {
        at = wrap(at + direction);
        if (barriers?.[at] || distance(vertices[at], vertices[i]) > WINDOW_TOLERANCES * tolerance) {
          break;
        }
      }
      return at;
    };
    const isBetweenLines = (i) => isLineFrom(i, -1) && isLineFrom(i, 1);
    const sharpness = vertices.map((vertex, i) => {
      if (!segmentFrom(i, -1) || !segmentFrom(i, 1)) return Infinity;
      const turn = turnAngle(tangentFrom(i, -1), tangentFrom(i, 1));
      if (!isBetweenLines(i)) return turn - MIN_CURVE_CORNER_ANGLE;
      const windowTurn = turnAngle(
        subtract(vertices[windowEnd(i, -1)], vertex),
        subtract(vertices[windowEnd(i, 1)], vertex)
      );
      return turn > MIN_LINE_CORNER_ANGLE ? windowTurn - MIN_LINE_CORNER_ANGLE : 0;
    });
    const corners = sharpness.map((excess, i) => {
      const hasSharperNeighbour = (k) => sharpness[k] > excess && distance(vertices[k], vertices[i]) < 2 * tolerance;
      return excess > 0 && !hasSharperNeighbour(wrap(i - 1)) && !hasSharperNeighbour(wrap(i + 1));
    });
    const isAuthoredLine = (i, direction) => {
      const line = segmentFrom(i, direction);
      if (!line || !isLine(line)) return false;
      const length = controlLengthOf(line);
      if (length < WINDOW_TOLERANCES * tolerance) return false;
      const standsOutAt = (end, outward) => {
        const next = segmentFrom(end, outward);
        if (corners[end] || !next || !isLine(next)) return true;
        return MAX_STEP_RATIO * controlLengthOf(next) < length;
      };
      return standsOutAt(i, -direction) && standsOutAt(wrap(i + direction), direction);
    };
    const fixedVertices = corners.map(
      (corner, i) => corner || isAuthoredLine(i, -1) || isAuthoredLine(i, 1)
    );
    return vertices.map((vertex, i) => {
      const corner = corners[i];
      const fixed = fixedVertices[i];
      const oneSidedTangent = (direction) => {
        const near = windowEnd(i, direction, fixedVertices);
        if (near === i) return tangentFrom(i, direction);
        const far = fixedVertices[near] ? near : windowEnd(near, direction, fixedVertices);
        const tangent = circleTangent(vertex, vertices[far], vertices[near]);
        return far === near ? normalize(subtract(vertices[near], vertex)) : tangent;
      };
      if (corner) return { corner, fixed, back: oneSidedTangent(-1), ahead: oneSidedTangent(1) };
      let ahead = normalize(subtract(tangentFrom(i, 1), tangentFrom(i, -1)));
      if (isAuthoredLine(i, 1)) ahead = tangentFrom(i, 1);
      else if (isAuthoredLine(i, -1)) ahead = negate(tangentFrom(i, -1));
      else if (isBetweenLines(i)) {
        ahead = circleTangent(
          vertex,
          vertices[windowEnd(i, -1, fixedVertices)],
          vertices[windowEnd(i, 1, fixedVertices)]
        );
      }
      return { corner, fixed, back: negate(ahead), ahead };
    });
  }

  // src/contours/simplify.ts
  var FLATTENING_FRACTION = 1 / 16;
  var MAX_CHORDS = 1e3;
  var MAX_MISSES = 2;
  function longestFit(limit, fit2) {
    let best;
    let bestCount = 1;
    let failedCount = limit + 1;
    let misses = 0;
    while (failedCount - bestCount > 1) {
      const doubling = failedCount > limit;
      const count = doubling ? Math.min(2 * bestCount * 2 ** misses, limit) : bestCount + failedCount >> 1;
      const segment = fit2(count);
      if (segment) {
        best = segment;
        bestCount = count;
        misses = 0;
      } else if (doubling && count < limit && misses < MAX_MISSES) {
        misses++;
      } else {
        failedCount = count;
      }
    }
    return [bestCount, best];
  }
  function simplifyContour(contour, tolerance) {
    const { segments } = contour;
    if (segments.length < 2) return contour;
    const joints = jointsOf(contour, tolerance);
    const points = [contour.start];
    const firstPoints = [0];
    for (const segment of segments) {
      const chords = Math.min(chordCountFor(segment, FLATTENING_FRACTION * tolerance), MAX_CHORDS);
      for (let i = 1; i <= chords; i++) points.push(pointOn(segment, i / chords));
      firstPoints.push(points.length - 1);
    }
    const allowed = (1 - 2 * FLATTENING_FRACTION) * tolerance;
    const kept = [];
    for (let i = 0, nextFixed = 0; i < segments.length; ) {
      while (nextFixed <= i || nextFixed < segments.length && !joints[nextFixed].fixed) nextFixed++;
      const run = (count2) => points.slice(firstPoints[i], firstPoints[i + count2] + 1);
      const mayBeLine = joints[i].corner && joints[nextFixed].corner && nextFixed > i + 1;
      const line = mayBeLine ? fitLine(run(nextFixed - i), allowed) : void 0;
      const [count, segment = segments[i]] = line ? [nextFixed - i, line] : longestFit(
        nextFixed - i,
        (n) => fitCubic(run(n), joints[i].ahead, joints[i + n].back, allowed)
      );
      kept.push(segment);
      i += count;
    }
    return contourFromSegments(kept, contour.closed);
  }

  // src/contours/stroker.ts
  var MIN_SPIKE_ANGLE = 175;
  var Stroker = class {
    /** The edge that is being drawn. */
    segments = [];
    /** The finished rings. */
    rings = [];
    /**
     * What is swept past the centres of tight bends. These may wind either way, so they are filled
     * apart.
     */
    folds = [];
    #style;
    #fitter = new Fitter();
    constructor(style) {
      this.#style = style;
    }
    #offsetPoint(point, tangent) {
      return addScaled(point, perpendicular(tangent), -this.#style.radius);
    }
    #offsetPointOn(segment, t) {
      return this.#offsetPoint(pointOn(segment, t), tangentOn(segment, t));
    }
    /** Adds a segment. One that nearly meets the last is moved to it, a curve sooner than a line. */
    #add(segment) {
      const { segments } = this;
      const last = segments.at(-1);
      const separation = last ? distance(endOf(last), segment) : 0;
      if (!last || !separation) {
        segments.push(segment);
      } else if (separation > this.#style.tolerance / 4) {
        segments.push(lineBetween(endOf(last), segment), segment);
      } else if (!isLine(segment)) {
        segments.push(withEnds(segment, endOf(last), endOf(segment)));
      } else {
        segments.splice(-1, 1, withEnds(last, last, segment), segment);
      }
    }
    #addLines(...points) {
      for (const line of contourFromPoints(points).segments) this.#add(line);
    }
    #addArc(from, to, large = false) {
      const { radius, tolerance } = this.#style;
      const [pieces] = arcToCubics(
        ...from,
        [radius, radius, 0, Number(large), 1, ...to],
        tolerance / 2
      );
      let start = from;
      for (const piece of pieces) {
        this.#add([...start, ...piece]);
        start = endOf(piece);
      }
    }
    /**
     * Where the edges beside two lines cross inside a corner, if both are long enough to be cut
     * there.
     */
    #innerCrossing(before, after) {
      if (!isLine(before) || !isLine(after)) return void 0;
      const arriving = tangentOn(before, 1);
      const halfTurn = turnBetween(before, after) * RADIANS_PER_DEGREE / 2;
      const setback = -this.#style.radius * Math.tan(halfTurn);
      const fits = setback > 0 && 2 * setback <= Math.min(controlLengthOf(before), controlLengthOf(after));
      return fits ? addScaled(this.#offsetPoint(startOf(after), arriving), arriving, -setback) : void 0;
    }
    #addJoin(before, after) {
      const { radius, miterLimit, tolerance } = this.#style;
      const join = after.afterCusp ? "round" : this.#style.join;
      const vertex = startOf(after.segment);
      const [arriving, leaving] = [tangentOn(before.segment, 1), tangentOn(after.segment, 0)];
      const [from, to] = [this.#offsetPoint(vertex, arriving), this.#offsetPoint(vertex, leaving)];
      const turn = angleBetween(arriving, leaving);
      const half = Math.abs(turn) * RADIANS_PER_DEGREE / 2;
      if (distance(from, to) <= tolerance / 4) return;
      if (join === "round" && (turn > 0 || turn < -MIN_SPIKE_ANGLE)) {
        this.#addArc(from, to, turn < 0);
      } else if (turn < 0) {
        this.#addLines(from, vertex, to);
      } else if (join === "bevel" || miterLimit * Math.cos(half) < 1) {
        this.#addLines(from, to);
      } else {
        this.#addLines(from, addScaled(from, arriving, radius * Math.tan(half)), to);
      }
    }
    /**
     * Where the normals at `t` and `u` cross within the radius, as they do in a bend that is tighter.
     */
    #normalsCrossing(segment, t, u) {
      const start = pointOn(segment, t);
      const chord = subtract(pointOn(segment, u), start);
      const m = perpendicular(tangentOn(segment, t));
      const n = perpendicular(tangentOn(segment, u));
      const alongM = -cross(chord, n) / cross(m, n);
      const alongN = -cross(chord, m) / cross(m, n);
      const isSwept = (along) => along > 0 && along < this.#style.radius;
      return isSwept(alongM) && isSwept(alongN) ? addScaled(start, m, -alongM) : void 0;
    }
    #addCurve({ segment, parameters }) {
      const { tolerance } = this.#style;
      const at = (t) => this.#offsetPointOn(segment, t);
      const crossings = parameters.slice(1).map((u, i) => this.#normalsCrossing(segment, parameters[i], u));
      const isFolded = crossings.map((crossing) => crossing !== void 0);
      for (let first = 0, end = 1; first < crossings.length; first = end++) {
        while (end < crossings.length && isFolded[end] === isFolded[first]) end++;
        const [t, u] = [parameters[first], parameters[end]];
        const intervals = 4 + 2 * (end - first);
        const curves = fitFunction(
          (s) => at(s === 1 ? u : t + s * (u - t)),
          intervals,
          tolerance / 4,
          this.#fitter
        );
        if (isFolded[first]) {
          const fold = [
            at(t),
            ...crossings.slice(first, end).filter((point) => point !== void 0),
            at(u)
          ];
          this.#addLines(...fold);
          this.folds.push(
            contourFromSegments(
              [...contourFromPoints(fold).segments, ...curves.map(reversePoints).reverse()],
              true
            )
          );
        } else {
          const fewer = simplifyContour(reduceContour(contourFromSegments(curves)), tolerance / 2);
          for (const curve of fewer.segments) this.#add(curve);
        }
      }
    }
    /** Most segments are straight or gently bent, and need no search for cusps and folds. */
    #sectionsOf(segment) {
      const { radius, tolerance } = this.#style;
      const whole = { segment, parameters: [0, 1], afterCusp: false };
      if (isLine(segment)) return hasLength(segment) ? [whole] : [];
      const offset = offsetGentleCurve(segment, radius, tolerance / 2);
      return offset ? [{ ...whole, offset }] : splitAtCusps(segment, tolerance / 16);
    }
    /** Draws along a contour, and gives its last point and tangent; nothing, if it has no length. */
    addLeftSide({ segments, closed }) {
      const sections = segments.flatMap((segment) => this.#sectionsOf(segment));
      const last = sections.at(-1);
      const nexts = sections.map(
        (section, i) => section !== last || closed ? sections[i + 1] ?? sections[0] : void 0
      );
      const innerCrossings = nexts.map(
        (next, i) => next && this.#innerCrossing(sections[i].segment, next.segment)
      );
      sections.forEach((section, i) => {
        const { segment } = section;
        const next = nexts[i];
        const side = (t) => this.#offsetPointOn(segment, t);
        if (section.offset) section.offset.forEach((curve) => this.#add(curve));
        else if (!isLine(segment)) this.#addCurve(section);
        else this.#addLines(innerCrossings.at(i - 1) ?? side(0), innerCrossings[i] ?? side(1));
        if (next && !innerCrossings[i]) this.#addJoin(section, next);
      });
      return last && [endOf(last.segment), tangentOn(last.segment, 1)];
    }
    /** Goes round an open end, from its left to its right. */
    #addCap(cap, point, tangent) {
      const left = this.#offsetPoint(point, tangent);
      const right = this.#offsetPoint(point, negate(tangent));
      const out = (corner) => addScaled(corner, tangent, this.#style.radius);
      if (cap === "round") this.#addArc(left, right);
      else if (cap === "square") this.#addLines(left, out(left), out(right), right);
      else this.#addLines(left, right);
    }
    /** Draws the rings of a stroke, and gives the segments on the contour's left. */
    addStroke(contour, cap) {
      const end = this.addLeftSide(contour);
      const left = [...this.segments];
      if (!end) {
        if (contour.segments.length) {
          for (const direction of [1, -1]) this.#addCap(cap, contour.start, [direction, 0]);
        }
      } else {
        if (contour.closed) this.closeRing();
        else this.#addCap(cap, ...end);
        const start = this.addLeftSide(reverseContour(contour));
        if (start && !contour.closed) this.#addCap(cap, ...start);
      }
      this.closeRing();
      return left;
    }
    /** Ends a ring. */
    closeRing() {
      const { segments } = this;
      if (!segments.length) return;
      this.#add(lineBetween(segments[0], segments[0]));
      this.rings.push(contourFromSegments(segments.slice(0, -1), true));
      this.segments = [];
    }
  };

  // src/appearance/stroke.ts
  var MAX_DASHES = 1e4;
  var DEFAULT_MITER_LIMIT = 4;
  function lengthOf(node, text) {
    return toPixels(node, text, () => percentBasis(node, DIAGONAL));
  }
  function dashPatternOf(node) {
    const words2 = inheritedValue(node, "stroke-dasharray").match(/calc\([^)]*\)|[^\s,]+/g) ?? [];
    const lengths = words2.map((word) => lengthOf(node, word) ?? -1);
    if (lengths.some((length) => length < 0) || !lengths.some(Boolean)) return void 0;
    return lengths.length % 2 ? [...lengths, ...lengths] : lengths;
  }
  function dashesOf(node, contours) {
    const pattern = dashPatternOf(node);
    if (!pattern) return contours;
    const measured = contours.map((contour) => new MeasuredContour(contour));
    const total = measured.reduce((sum, { length }) => sum + length, 0);
    const pathLength = Number(attributeOf(node, "pathLength"));
    const scale = pathLength > 0 && total > 0 ? total / pathLength : 1;
    const scaled = pattern.map((length) => length * scale);
    const period = scaled.reduce((sum, length) => sum + length, 0);
    if (total / period * pattern.length / 2 > MAX_DASHES) return void 0;
    const offset = (lengthOf(node, inheritedValue(node, "stroke-dashoffset")) ?? 0) * scale;
    return measured.flatMap((contour) => dashContour(contour, scaled, offset));
  }
  function signedAreaOf({ start, segments }) {
    const points = segments.flatMap(pointsOf).map((point) => subtract(point, start));
    return points.reduce((sum, point, i) => sum + cross(points[i - 1] ?? point, point), 0);
  }
  function outlineOf(expansion, node, contours, place) {
    if (!expansion.kinds.strokes || isNonScaling(node)) {
      return void 0;
    }
    const radius = strokeWidthOf(node) / 2;
    const dashes = dashesOf(node, contours.filter(hasSegments));
    if (!dashes) {
      expansion.skip(
        node,
        "too-many-dashes",
        `it has over ${MAX_DASHES} dashes, so it stays a stroke`
      );
      return void 0;
    }
    const [join, cap] = [
      inheritedValue(node, "stroke-linejoin"),
      inheritedValue(node, "stroke-linecap")
    ];
    const miterLimit = Number(inheritedValue(node, "stroke-miterlimit"));
    const stroker = new Stroker({
      radius,
      join: join === "round" || join === "bevel" ? join : "miter",
      miterLimit: miterLimit >= 1 ? miterLimit : DEFAULT_MITER_LIMIT,
      // A tolerance near the radius would let the two sides of a stroke cross.
      tolerance: Math.max(Math.min(toleranceAt(place), radius / 8), radius / 1e4),
      minThickness: 0
    });
    for (const contour of dashes) {
      stroker.addStroke(contour, cap === "round" || cap === "square" ? cap : "butt");
    }
    const folds = stroker.folds.map((fold) => signedAreaOf(fold) < 0 ? reverseContour(fold) : fold);
    return [...stroker.rings, ...folds];
  }

  // src/appearance/tiles.ts
  function tileRangeOf({ tile }, [left, top, right, bottom]) {
    const firstX = tile.x + tile.width * Math.floor((left - tile.x) / tile.width);
    const firstY = tile.y + tile.height * Math.floor((top - tile.y) / tile.height);
    return {
      first: [firstX, firstY],
      columns: Math.ceil((right - firstX) / tile.width),
      rows: Math.ceil((bottom - firstY) / tile.height)
    };
  }
  function flatFillsOf(expansion, node, matrix, place) {
    if (isHidden(node)) return [];
    const hasEffect = ["filter", "clip-path", "mask", "mix-blend-mode"].some(
      (name) => !isInitialValue(specifiedValue(node, name))
    );
    const isAnimated2 = expansion.tree.animations.namesOf(node.source).length > 0;
    if (hasEffect || isAnimated2 || isNonPathTag(node.tag) || isInnerViewport(node)) return void 0;
    const toTile = multiply(matrix, matrixToParent(node));
    const own = within(place, matrixToParent(node));
    const layers = isShapeTag(node.tag) ? shapeFillsOf(expansion, node, toTile, own) : node.children.map((child) => flatFillsOf(expansion, child, toTile, own));
    if (layers.includes(void 0)) return void 0;
    const fills = layers.flatMap((layer) => layer ?? []);
    const opacity = specifiedValue(node, "opacity");
    if (opacity === "" || opacity === "1") return fills;
    const [only] = fills;
    if (fills.length !== 1 || only.attributes.opacity) return void 0;
    return [{ ...only, attributes: { ...only.attributes, opacity } }];
  }
  function dependsOnContent(node, color) {
    const names = [
      ...color.match(/--[\w-]+/g) ?? [],
      .../currentcolor/i.test(color) ? ["color"] : []
    ];
    const { parent } = node;
    return parent !== void 0 && (names.some((name) => declaredValue(node, name)) || dependsOnContent(parent, color));
  }
  function resolvedColor(node, layer) {
    return inheritedValue(node, layer).replace(
      /currentcolor/i,
      inheritedValue(node, "color") || "black"
    );
  }
  function shapeFillsOf(expansion, node, toTile, place) {
    if (/hidden|collapse/.test(inheritedValue(node, "visibility"))) return [];
    const contours = contoursOf(authoredPathOf(node).parsed);
    return paintOrderOf(node).map((layer) => {
      if (layer === "markers") {
        return markersOn(expansion, node, place).some(Boolean) ? void 0 : [];
      }
      const { value } = readPaint(expansion, node, layer, place);
      if (value === "none" || layer === "stroke" && !(strokeWidthOf(node) > 0)) return [];
      const area = layer === "fill" ? contours.map(closeContour) : outlineOf(expansion, node, contours, place);
      if (!area || urlIn(inheritedValue(node, layer) + value)) return void 0;
      const attributes = {
        fill: dependsOnContent(node, value) ? resolvedColor(node, layer) : value,
        "fill-opacity": inheritedValue(node, `${layer}-opacity`) || "1",
        "fill-rule": layer === "fill" && inheritedValue(node, "fill-rule") || "nonzero",
        stroke: "none"
      };
      return [{ contours: transformContours(area, toTile), attributes }];
    });
  }
  function drawTiles(expansion, tiling, extent, user, place) {
    const { tile, matrix, holder, contentMatrix } = tiling;
    const { first, columns, rows } = tileRangeOf(tiling, extent);
    const shifts = Array.from(
      { length: columns * rows },
      (_, i) => translation(
        first[0] + i % columns * tile.width,
        first[1] + Math.floor(i / columns) * tile.height
      )
    );
    const content = expansion.contentOf(holder);
    const inPattern = { ...within(place, matrix), context: void 0, open: [...place.open, holder] };
    const tileExtent = [0, 0, tile.width, tile.height];
    const edge = transformContours(
      [contourFromPoints(cornersOf(toBox(tileExtent)), true)],
      invert(contentMatrix)
    );
    function drawMerged({ contours, attributes: { fill, ...attributes } }) {
      const inTile = cropContours(contours, tileExtent);
      const all = shifts.flatMap((shift) => cropContours(transformContours(inTile, shift), extent));
      const path = expansion.createPath(all, inPattern, attributes);
      setPresentation(path, "fill", fill);
      return path;
    }
    function drawEach(nodes) {
      return shifts.map((shift) => {
        const toPattern = multiply(shift, contentMatrix);
        const inner = within(inPattern, toPattern);
        const group2 = expansion.createClipped(
          edge,
          "nonzero",
          inner,
          nodes.map((node) => expansion.copy(node, inner))
        );
        group2.setAttribute("transform", matrixText(toPattern));
        return group2;
      });
    }
    const fills = content.children.map(
      (child) => flatFillsOf(expansion, child, contentMatrix, within(inPattern, contentMatrix))
    );
    const mergedCount = fills.includes(void 0) ? fills.indexOf(void 0) : fills.length;
    const merged = fills.slice(0, mergedCount).flatMap((each) => each ?? []);
    expansion.spend(
      shifts.length * merged.reduce(
        (sum, { contours }) => sum + contours.flatMap(({ segments }) => segments).length,
        0
      ) / 2
    );
    const copied = mergedCount < fills.length ? drawEach(content.children.slice(mergedCount)) : [];
    const group = expansion.create("g", { transform: matrixText(matrix) }, [
      ...merged.map(drawMerged),
      ...copied
    ]);
    inheritFrom(expansion, content, user, group);
    return group;
  }

  // src/appearance/area.ts
  var MAX_VECTOR_TILES = 2500;
  var MAX_TILES = 1e6;
  var TILE_MARGIN = 1 / 200;
  function holdsPicture({ tag, children }) {
    return isNonPathTag(tag) || children.some(holdsPicture);
  }
  function isBendablePaint({ kinds }, { chain: [server] }) {
    return server !== void 0 && (isGradient(server) ? kinds.gradients : kinds.patterns);
  }
  function drawArea(expansion, { node, layer, contours, paint }, place) {
    const rule = layer === "fill" && inheritedValue(node, "fill-rule") || "nonzero";
    const opacity = writtenValue(expansion, node, `${layer}-opacity`);
    const flat = expansion.createPath(contours, place);
    function styled(element, fill) {
      if (fill) setPresentation(element, "fill", fill);
      element.setAttribute("stroke", "none");
      if (layer === "stroke") {
        element.setAttribute("fill-rule", rule);
        setPresentation(element, "fill-opacity", opacity);
      }
      return element;
    }
    function drawWith(server2, slack, isOpaque2) {
      const url = expansion.name(server2);
      flat.setAttribute("fill", url);
      flat.setAttribute("data-warp", "flat");
      const area = { contours, rule, paint: url, slack, isOpaque: isOpaque2 && opacity === "1", flat };
      const bends = isBendablePaint(expansion, paint) && slack < Infinity;
      return styled(
        expansion.create("g", {}, [
          server2,
          ...bends ? createPaintMesh(expansion, area, place) : [flat]
        ]),
        void 0
      );
    }
    function drawPattern(tiling) {
      const inPattern = extentOfContours(transformContours(contours, invert(tiling.matrix)));
      const extent = padExtent(inPattern, TILE_MARGIN * sizeAt(within(place, tiling.matrix)));
      const { columns, rows } = tileRangeOf(tiling, extent);
      const asPicture = (slack) => drawWith(createPattern(expansion, tiling), slack, false);
      if (!expansion.kinds.patterns) return asPicture(Infinity);
      if (columns * rows > MAX_TILES) {
        expansion.skip(
          node,
          "too-many-tiles",
          `its pattern has over ${MAX_TILES} tiles, so it does not bend`
        );
        return asPicture(Infinity);
      }
      if (columns * rows > MAX_VECTOR_TILES || holdsPicture(expansion.contentOf(tiling.holder))) {
        return asPicture(0);
      }
      const tiles = expansion.attempt(() => drawTiles(expansion, tiling, extent, node, place));
      if (!tiles) return asPicture(0);
      const clipped = asPaint(expansion.createClipped(contours, rule, place, [tiles]));
      if (opacity !== "1") setPresentation(clipped, "opacity", opacity);
      styled(flat, "black").setAttribute("opacity", "0");
      return expansion.create("g", {}, [flat, clipped]);
    }
    const [server] = paint.chain;
    if (!server || !contours.length) {
      return styled(flat, layer === "fill" && paint.owner === node ? void 0 : paint.value);
    }
    if (isGradient(server)) {
      const matrix = gradientMatrix(expansion, paint, place);
      const survey = matrix && surveyGradient(expansion, paint, matrix);
      if (matrix && survey) {
        return drawWith(createGradient(expansion, paint, matrix), survey.slack, survey.isOpaque);
      }
    } else {
      const tiling = readTiling(expansion, paint, place);
      if (tiling && !place.open.includes(tiling.holder)) return drawPattern(tiling);
    }
    return styled(flat, paint.value.replace(/^.*url\([^)]*\)\s*/, "") || "none");
  }

  // src/appearance/shape.ts
  function createKeptLayer(expansion, node, attributes) {
    const path = expansion.create("path", { d: authoredPathOf(node).d, ...attributes });
    const kept = {
      pathLength: attributeOf(node, "pathLength"),
      "vector-effect": specifiedValue(node, "vector-effect")
    };
    for (const [name, value] of Object.entries(kept)) if (value) path.setAttribute(name, value);
    return path;
  }
  function drawLayers(expansion, node, place) {
    const paints = readPaints(expansion, node, place);
    const contours = contoursOf(authoredPathOf(node).parsed);
    const hasStroke = paints.stroke.value !== "none" && strokeWidthOf(node) > 0;
    const hasMarkers = markersOn(expansion, node, place).some(Boolean);
    const expandsMarkers = hasMarkers && expansion.kinds.markers && !isNonScaling(node);
    if (!contours.length) return void 0;
    const outline = hasStroke ? outlineOf(expansion, node, contours, place) : void 0;
    const hasContextPaint = paints.fill.owner !== node || paints.stroke.owner !== node;
    if (!outline && !expandsMarkers && !hasContextPaint && !isBendablePaint(expansion, paints.fill)) {
      return void 0;
    }
    if (hasStroke && hasAnimatedStroke(expansion.tree, node)) {
      expansion.skip(node, "animated-stroke", "its stroke is animated, so it stays a stroke");
      return void 0;
    }
    if (hasAnimatedLayout(expansion.tree, node, paints)) {
      expansion.skip(
        node,
        "animated-paint",
        "its geometry or its paint is animated, so it is not expanded"
      );
      return void 0;
    }
    const draw = {
      fill() {
        const filled = contours.filter(enclosesArea).map(closeContour);
        if (paints.fill.value === "none" || !filled.length) return [];
        return [
          drawArea(expansion, { node, layer: "fill", contours: filled, paint: paints.fill }, place)
        ];
      },
      stroke() {
        if (outline) {
          return [
            drawArea(
              expansion,
              { node, layer: "stroke", contours: outline, paint: paints.stroke },
              place
            )
          ];
        }
        const stroke = paints.stroke.owner === node ? void 0 : { stroke: paints.stroke.value };
        return hasStroke ? [createKeptLayer(expansion, node, { fill: "none", ...stroke })] : [];
      },
      markers() {
        if (expandsMarkers) return drawMarkers(expansion, node, place);
        return hasMarkers ? [createKeptLayer(expansion, node, { "fill-opacity": "0", "stroke-opacity": "0" })] : [];
      }
    };
    const inherited = MARKER_PROPERTIES.filter((name) => urlIn(inheritedValue(node, name)));
    return paintOrderOf(node).flatMap((layer) => {
      const elements = draw[layer]();
      for (const name of layer === "markers" ? [] : inherited) {
        for (const element of elements) element.setAttribute(name, "none");
      }
      return elements;
    });
  }
  function enclosesArea(contour) {
    const points = contour.segments.flatMap(pointsOf).map((point) => subtract(point, contour.start));
    const farthest = points.reduce((a, b) => magnitude(b) > magnitude(a) ? b : a, [0, 0]);
    return points.some((point) => Math.abs(cross(point, farthest)) > 1e-9 * dot(farthest, farthest));
  }
  function expandShape(expansion, node, place) {
    if (node.isIgnored || isExpanded(node)) return void 0;
    const layers = drawLayers(expansion, node, place);
    if (!layers) return void 0;
    expansion.shapeCount++;
    const group = createStandIn(
      expansion,
      node,
      "g",
      (name) => isGeometryAttribute(name) || name === "pathLength"
    );
    group.append(...layers);
    freezeBox(expansion, node, group, group);
    return group;
  }
  function isExpanded(node) {
    return node !== void 0 && (["mesh", "flat", "paint"].includes(attributeOf(node, "data-warp")) || isExpanded(node.parent));
  }

  // src/appearance/copy.ts
  var USE_ATTRIBUTES = ["x", "y", "width", "height", "href", "xlink:href"];
  var OFFSET_EFFECTS = ["clip-path", "mask", "filter"];
  function expandUse(expansion, use, place) {
    const inContext = { ...place, context: readPaints(expansion, use, place) };
    const content = use.children.map((child) => expansion.copy(child, inContext));
    const group = createStandIn(expansion, use, "g", (name) => USE_ATTRIBUTES.includes(name));
    const offset = useOffset(use);
    const hasEffect = OFFSET_EFFECTS.some((name) => urlIn(specifiedValue(use, name)));
    if (usesOwnBox(use) && !isIdentity(transformMatrix(use)) || hasEffect && !isIdentity(offset)) {
      group.append(...content);
      setMatrix(use, group, matrixToParent(use));
    } else if (isIdentity(offset)) {
      group.append(...content);
    } else {
      group.append(expansion.create("g", { transform: matrixText(offset) }, content));
    }
    freezeBox(expansion, use, group, group);
    return group;
  }
  function copyShape(expansion, node, place) {
    const expanded = expandShape(expansion, node, place);
    if (expanded) return expanded;
    const copy = createStandIn(expansion, node, node.tag, () => false);
    markersOn(expansion, node, place).forEach((marker, i) => {
      if (!marker && urlIn(inheritedValue(node, MARKER_PROPERTIES[i]))) {
        setPresentation(copy, MARKER_PROPERTIES[i], "none");
      }
    });
    const hook = writeHookOf(node.source);
    return hook ? Object.assign(copy, { [WRITE_HOOK]: hook }) : copy;
  }
  function copyNode(expansion, node, outer) {
    const { source, tag, parent, rules } = node;
    const place = within(outer, matrixToParent(node));
    if (isShapeTag(tag)) return copyShape(expansion, node, place);
    if (isNonPathTag(tag)) return expansion.clone(source, rules);
    if (tag === "use") return expandUse(expansion, node, place);
    const shapeCount = expansion.shapeCount;
    const copy = createStandIn(expansion, node, tag === "symbol" ? "svg" : tag, () => false);
    for (const name of isInnerViewport(node) && parent?.isExpandedUse ? ["width", "height"] : []) {
      if (attributeOf(parent ?? node, name)) {
        copy.setAttribute(name, attributeOf(parent ?? node, name));
      }
    }
    copy.append(...node.children.map((child) => copyNode(expansion, child, place)));
    if (expansion.shapeCount > shapeCount) freezeBox(expansion, node, copy, copy);
    return copy;
  }

  // src/dom/write/carry-states.ts
  var FOCUS_EVENTS = ["blur", "focusout", "focus", "focusin"];
  function silence(event) {
    event.stopImmediatePropagation();
  }
  function carryFocus(svgs, change) {
    const root = svgs[0] && rootOf(svgs[0]);
    const focused = root && "activeElement" in root ? root.activeElement : null;
    if (!isElement(focused) || !isSvgElement(focused) || !svgs.some((svg) => svg.contains(focused))) {
      change();
      return;
    }
    const source = authoredElementOf(focused);
    const top = focused.ownerDocument.defaultView ?? root;
    const options = { preventScroll: true, focusVisible: isInState(focused, "focus-visible") };
    for (const type of FOCUS_EVENTS) {
      for (const at of [top, root]) at.addEventListener(type, silence, true);
    }
    try {
      change();
      liveElementOf(source).focus?.(options);
    } finally {
      for (const type of FOCUS_EVENTS) {
        for (const at of [top, root]) at.removeEventListener(type, silence, true);
      }
    }
  }
  var marked = /* @__PURE__ */ new WeakMap();
  function markStates(page, elements, states) {
    for (const element of marked.get(page) ?? []) {
      if (!elements.includes(element)) element.removeAttribute(STATE_MARK);
    }
    for (const element of elements) {
      if (element.getAttribute(STATE_MARK) !== states) element.setAttribute(STATE_MARK, states);
    }
    marked.set(page, elements);
  }

  // src/dom/live/forward-events.ts
  var POINTER_PHASES = ["down", "up", "move", "over", "out", "enter", "leave"];
  var POINTER_EVENTS = /* @__PURE__ */ POINTER_PHASES.flatMap((phase) => [
    `pointer${phase}`,
    `mouse${phase}`
  ]).concat([
    "pointercancel",
    "gotpointercapture",
    "lostpointercapture",
    "click",
    "auxclick",
    "dblclick",
    "contextmenu"
  ]);
  var SCROLLING_EVENTS = ["touchstart", "touchmove", "touchend", "touchcancel", "wheel"];
  var OTHER_EVENTS = [
    "focus",
    "blur",
    "focusin",
    "focusout",
    "keydown",
    "keypress",
    "keyup",
    "animationstart",
    "animationiteration",
    "animationend",
    "animationcancel",
    "transitionrun",
    "transitionstart",
    "transitionend",
    "transitioncancel"
  ];
  var PLACE_MEMBERS = [
    "setPointerCapture",
    "releasePointerCapture",
    "hasPointerCapture",
    "getBoundingClientRect",
    "getBBox",
    "getCTM",
    "getScreenCTM",
    "ownerSVGElement",
    "closest",
    "focus",
    "blur",
    "animate",
    "remove"
  ];
  var DERIVED_FIELDS = ["offsetX", "offsetY", "pageX", "pageY", "timeStamp"];
  var SEEN = /* @__PURE__ */ Symbol.for("warpline.seenEvent");
  function copyEvent(event, changes = {}, type = event.type) {
    const init = new Proxy(changes, {
      get: (_, name) => Reflect.get(name in changes ? changes : event, name)
    });
    const copy = Reflect.construct(event.constructor, [type, init]);
    for (const name of DERIVED_FIELDS) {
      if (name in event) Object.defineProperty(copy, name, { value: Reflect.get(event, name) });
    }
    if (event.defaultPrevented) copy.preventDefault();
    return copy;
  }
  function shapeOf(target) {
    return isElement(target) && findRecord(target)?.helperOf || target;
  }
  function inPlaceOf(replacement, original, run) {
    const names = PLACE_MEMBERS.filter((name) => !Object.hasOwn(original, name));
    for (const name of names) {
      const get = () => {
        const holder = original.parentNode ? original : replacement;
        const member = Reflect.get(Object.getPrototypeOf(holder), name, holder);
        return typeof member === "function" ? member.bind(holder) : member;
      };
      Object.defineProperty(original, name, { get, configurable: true });
    }
    try {
      return run();
    } finally {
      for (const name of names) Reflect.deleteProperty(original, name);
    }
  }
  function tellOriginal(event, replacement, original) {
    if (findRecord(replacement)?.original === original) copyChangesBack(replacement, original);
    const copy = copyEvent(event);
    for (const name of ["stopPropagation", "stopImmediatePropagation"]) {
      const stop = copy[name].bind(copy);
      copy[name] = () => {
        stop();
        event[name]();
      };
    }
    if (!inPlaceOf(replacement, original, () => original.dispatchEvent(copy))) event.preventDefault();
  }
  function forwardToOriginals(event) {
    const path = event.composedPath();
    const crossesUse = isElement(path[0]) && isAdded(path[0]) && !/enter|leave/.test(event.type);
    for (const node of event.bubbles || crossesUse ? path : path.slice(0, 1)) {
      const original = isElement(node) && (findRecord(node)?.original ?? findRecord(node)?.preparedFrom);
      if (!original || !isSvgElement(node) || event[SEEN]?.has(node)) continue;
      (event[SEEN] ??= /* @__PURE__ */ new Set()).add(node);
      const listener = (arrived) => {
        if (arrived === event) tellOriginal(event, node, original);
        if (arrived === event || event.eventPhase === event.NONE) {
          node.removeEventListener(event.type, listener);
        }
      };
      node.addEventListener(event.type, listener, { passive: false });
    }
  }
  function redirectToShape(event, shape) {
    if (event.type === "wheel") {
      shape.dispatchEvent(copyEvent(event, { bubbles: false, cancelable: false }));
      return;
    }
    event.stopImmediatePropagation();
    const isAllowed = shape.dispatchEvent(copyEvent(event));
    const takesFocus = isAllowed && event.type === "mousedown" && shape.hasAttribute("tabindex");
    if (takesFocus) shape.focus({ preventScroll: true });
    if (!isAllowed || takesFocus || event.type === "click") event.preventDefault();
  }
  function shareStates(event, shape) {
    const states = /^pointer(over|up|cancel)$/.test(event.type) ? "hover" : event.type === "pointerdown" && "hover active";
    if (!states && event.type !== "pointerout") return;
    const helpers = states ? helperPathsOf(shape) : [];
    const needsMarks = helpers.some((helper) => helper.hasAttribute(ROLE_MARK));
    markStates(shape.ownerDocument, needsMarks ? [shape, ...helpers] : [], states || "");
  }
  function onEvent(event) {
    const [target] = event.composedPath();
    const shape = shapeOf(target);
    if (!isElement(shape)) return;
    if (/(over|out|enter|leave)$/.test(event.type) && shapeOf(Reflect.get(event, "relatedTarget")) === shape) {
      event.stopImmediatePropagation();
      return;
    }
    shareStates(event, shape);
    if (shape === target) forwardToOriginals(event);
    else if (/^(animation|transition)/.test(event.type)) event.stopImmediatePropagation();
    else if (isSvgElement(shape)) redirectToShape(event, shape);
  }
  var listeners = /* @__PURE__ */ new WeakMap();
  function listenAt(place, types) {
    const count = listeners.get(place) ?? 0;
    listeners.set(place, count + 1);
    for (const type of count ? [] : types) {
      place.addEventListener(type, onEvent, { capture: true, passive: type === "wheel" });
    }
    return () => {
      const left = (listeners.get(place) ?? 1) - 1;
      listeners.set(place, left);
      for (const type of left ? [] : types) place.removeEventListener(type, onEvent, true);
    };
  }
  function forwardEvents(svgs, fromWindow) {
    const stops = svgs.flatMap((svg) => {
      const root = rootOf(svg);
      return [
        listenAt(svg, [...POINTER_EVENTS, ...SCROLLING_EVENTS]),
        listenAt(isElement(root) ? svg.ownerDocument : root, OTHER_EVENTS)
      ];
    });
    const view = fromWindow && svgs[0]?.ownerDocument.defaultView;
    if (view) stops.push(listenAt(view, POINTER_EVENTS));
    return () => stops.forEach((stop) => stop());
  }

  // src/dom/write/carry-animations.ts
  var LEAVING_EVENTS = ["animationcancel", "transitioncancel", "transitionend"];
  function silenceWhileReplaced(event) {
    const isReplaced = isElement(event.target) && findRecord(event.target)?.replacedBy;
    if (isReplaced && event.isTrusted) event.stopImmediatePropagation();
  }
  function isCssAnimation(animation) {
    return "animationName" in animation;
  }
  function isTransition(animation) {
    return "transitionProperty" in animation;
  }
  function sourceOf(element) {
    const record = findRecord(element);
    return record?.copiedFrom ?? record?.clonedFrom ?? element;
  }
  function takeSnapshot(targeted) {
    const { animation, effect } = targeted;
    const { currentTime, startTime, playState } = animation;
    const transition = isTransition(animation) ? {
      property: animation.transitionProperty,
      keyframes: effect.getKeyframes(),
      timing: effect.getTiming()
    } : void 0;
    return {
      ...targeted,
      source: authoredElementOf(targeted.target),
      currentTime,
      startTime,
      playState,
      transition
    };
  }
  function continueFrom(animation, before) {
    if (typeof before.currentTime !== "number") return;
    animation.playbackRate = before.animation.playbackRate;
    if (before.playState === "paused" && animation.playState !== "paused") animation.pause();
    if (before.playState === "running" && before.startTime !== null) {
      animation.startTime = before.startTime;
    } else animation.currentTime = before.currentTime;
  }
  function mirrorOn(helper, before) {
    const effect = new KeyframeEffect(before.effect);
    effect.target = helper;
    const copy = new Animation(effect, before.animation.timeline);
    copy.play();
    continueFrom(copy, before);
    before.animation.addEventListener("cancel", () => copy.cancel());
    before.animation.addEventListener("finish", () => copy.finish());
  }
  function restartTransition(element, before) {
    const { property = "", keyframes = [], timing } = before.transition ?? {};
    const key = property.startsWith("--") ? property : property.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    const text = element.getAttribute("style");
    element.style.setProperty("transition", "none", "important");
    element.style.setProperty(property, `${keyframes[0]?.[key]}`, "important");
    animationsIn(element);
    element.style.cssText = "";
    setStyleText(element, text);
    for (const { animation, effect, target } of animationsIn(element)) {
      if (!isTransition(animation) || animation.transitionProperty !== property || target !== element) {
        continue;
      }
      effect.updateTiming({ duration: Number(timing?.duration), delay: timing?.delay });
      continueFrom(animation, before);
      silence2(element, ["transitionrun", "transitionstart"]);
    }
  }
  function silence2(target, types) {
    const stop = (event) => {
      if (event.target === target) {
        event.stopImmediatePropagation();
      }
    };
    const root = rootOf(target);
    for (const type of types) root.addEventListener(type, stop, true);
    target.ownerDocument.defaultView?.requestAnimationFrame(() => {
      for (const type of types) root.removeEventListener(type, stop, true);
    });
  }
  function settle({ animation, effect, target }, before) {
    if (isTransition(animation)) animation.cancel();
    if (!isCssAnimation(animation)) return;
    const earlier = before.find(
      (each) => isCssAnimation(each.animation) && each.animation.animationName === animation.animationName
    );
    if (earlier) {
      continueFrom(animation, earlier);
      const hasEnded = earlier.playState === "finished";
      if (earlier.currentTime) {
        silence2(target, ["animationstart", ...hasEnded ? ["animationend"] : []]);
      }
    } else if (isAdded(target) && !findRecord(target)?.helperOf) {
      if (animation.playState === "running") animation.startTime = 0;
      silence2(target, ["animationstart", "animationend"]);
    } else if (Number.isFinite(effect.getComputedTiming().endTime) && animation.playState === "running") {
      animation.finish();
      silence2(target, ["animationstart", "animationend"]);
    }
  }
  function moveOver(before, wasDrawn) {
    const { animation, effect, target, transition } = before;
    if (isCssAnimation(animation) || findRecord(target)?.helperOf) return;
    const element = liveElementOf(before.source);
    if (!element.isConnected) return;
    if (!transition) {
      if (element !== target) effect.target = element;
    } else if (element !== target || animation.playState === "idle") {
      animation.cancel();
      restartTransition(element, before);
    }
    for (const helper of helperPathsOf(element).filter((each) => !wasDrawn.has(each))) {
      if (transition) restartTransition(helper, before);
      else mirrorOn(helper, before);
    }
  }
  function carryAnimations(svgs, change) {
    const list = () => svgs.flatMap(animationsIn);
    const before = list().map(takeSnapshot);
    const known = new Set(before.map(({ animation }) => animation));
    const bySource = groupBy(before, ({ target }) => sourceOf(target));
    const helpers = new Set(before.flatMap(({ target }) => helperPathsOf(target)));
    change();
    for (const started of list()) {
      if (!known.has(started.animation)) {
        settle(started, bySource.get(sourceOf(started.target)) ?? []);
      }
    }
    for (const each of before) {
      moveOver(each, helpers);
      if (!each.target.isConnected) {
        for (const type of LEAVING_EVENTS) {
          each.target.addEventListener(type, silenceWhileReplaced, true);
        }
      }
    }
  }

  // src/dom/write/edit-plan.ts
  function entryOf(map, key) {
    const entry = map.get(key) ?? /* @__PURE__ */ new Map();
    map.set(key, entry);
    return entry;
  }
  var EditPlan = class {
    /** Elements of ours that take their attributes from an authored one. */
    attributeCopies = [];
    replacements = [];
    /** Groups that take in all the children of an element. */
    wrappers = [];
    /** What is drawn, in the order in which each parent is to have it. */
    children = [];
    /** What is only referred to, and may stand anywhere in its parent. */
    definitions = [];
    /** Each stands next to its anchor, which may be another of them. */
    helpers = [];
    attributes = /* @__PURE__ */ new Map();
    styles = /* @__PURE__ */ new Map();
    /** The attributes that frames will write. */
    frameAttributes = [];
    /** The paths whose `d` frames will write to the inline style too, each with the priority for that. */
    styledPaths = /* @__PURE__ */ new Map();
    /** Whether it replaces or adds an element. */
    get affectsTree() {
      const lists = [this.replacements, this.children, this.definitions, this.helpers];
      return lists.some(({ length }) => length > 0);
    }
    /** Whether it could make a selector match other elements. */
    get affectsSelectors() {
      return this.affectsTree || this.attributes.size > 0 || this.styles.size > 0;
    }
    overrideAttribute(element, name, value) {
      entryOf(this.attributes, element).set(name, value);
    }
    overrideStyle(element, name, value, priority = "") {
      entryOf(this.styles, element).set(name, { value, priority });
    }
  };

  // src/dom/style/pin-styles.ts
  function declaredNames({ style }) {
    return [...Array.from(style), ...style.cssText.match(/[\w-]+(?=:[^;]*var\()/g) ?? []];
  }
  function isPaintProperty(name) {
    return name.startsWith("fill") || name.startsWith("stroke") || name === "opacity" || name === "color";
  }
  function attributeAsStyle(name, value) {
    if (!value || name === "d") return "unset";
    if (name === "transform") return matrixText(parseTransform(value));
    const needsUnit = ["width", "height", "font-size"].includes(name) && Number(value);
    return needsUnit ? `${value}px` : value;
  }
  function pinRules({ tree, plan }, pins2, element, intended) {
    const actual = tree.rules.match(element);
    if (actual.length === intended.length && actual.every((rule, i) => rule === intended[i])) {
      return;
    }
    for (const name of new Set([...intended, ...actual].flatMap(declaredNames))) {
      if (plan.styles.get(element)?.has(name) || name === "d" && plan.styledPaths.has(element)) {
        continue;
      }
      const inline = authoredDeclaration(element, name);
      const wanted = strongerOf(winningDeclaration(intended, name), inline);
      const got = strongerOf(winningDeclaration(actual, name), inline);
      if (wanted.value === got.value) continue;
      if (!got.value && !wanted.priority && isPaintProperty(name) && !wanted.value.includes("var(")) {
        pins2.overrideAttribute(element, name, wanted.value);
      } else {
        const attribute = plan.attributes.get(element)?.get(name) ?? authoredAttribute(element, name);
        pins2.overrideStyle(
          element,
          name,
          wanted.value || attributeAsStyle(name, attribute),
          wanted.priority || got.priority
        );
      }
    }
  }
  function applyWithPins(scene, edits, pins2) {
    const { tree, plan, roots, addedElements } = scene;
    const intended = /* @__PURE__ */ new Map();
    if (!tree.rules.isEmpty && plan.affectsSelectors) {
      for (const [element, node] of addedElements) intended.set(element, node?.rules ?? []);
      const svgs = new Set(roots.map(({ source }) => outermostOf(source)));
      for (const source of [...svgs].flatMap(authoredSubtree).filter(isSvgElement)) {
        const node = tree.findNode(source);
        intended.set(node?.element ?? source, node?.rules ?? tree.match(source));
      }
    }
    edits.apply(plan);
    const pinned = new EditPlan();
    for (const [element, rules] of intended) pinRules(scene, pinned, element, rules);
    pins2.apply(pinned);
  }

  // src/dom/write/selector-edits.ts
  var BOUND_TO_SHEET = /@(import|font-face)/i;
  var LOST_VALUE = /: (!important)?;/;
  function ownerOf(sheet) {
    const { ownerNode } = sheet;
    return isElement(ownerNode) && isSvgElement(ownerNode) ? ownerNode : sheet;
  }
  function rewriteRules(rules, edits, rewrite) {
    const authoredOf = ({ rule }) => {
      const edit = edits.get(rule);
      const current = rule.selectorText ?? "";
      return edit?.written === current ? edit.authored : current;
    };
    const outerOf = ({ outer }) => outer ? [authoredOf(outer), ...outerOf(outer)] : [];
    for (const entry of rules) {
      const { rule, scope } = entry;
      const authored = authoredOf(entry);
      if (!authored) continue;
      const requested = rewrite(authored, { outer: outerOf(entry), isScoped: scope !== void 0 });
      const edit = edits.get(rule);
      const current = edit && edit.written === rule.selectorText ? edit.requested : authored;
      if (requested === current) continue;
      rule.selectorText = requested;
      edits.set(rule, { authored, requested, written: rule.selectorText });
    }
  }
  var SelectorEdits = class {
    #rules = /* @__PURE__ */ new Map();
    #text;
    /** Whether a content security policy lets in only the authored text. */
    #isTextRefused = false;
    /** With `keepsText`, the text of a `<style>` stays as it is, unless it has been changed before. */
    rewrite(sheet, view, rewrite, keepsText) {
      const owner = ownerOf(sheet);
      const changesText = !keepsText || this.#text !== void 0;
      if (isElement(owner) && changesText && this.#rewriteText(owner, rewrite)) return;
      const current = isElement(owner) ? sheetOf(owner) ?? sheet : sheet;
      rewriteRules(readSheet(current, view).rules, this.#rules, rewrite);
    }
    /** Leaves alone what the page has changed since. */
    undo() {
      for (const [rule, { authored, written }] of this.#rules) {
        if (rule.selectorText === written) rule.selectorText = authored;
      }
      const text = this.#text;
      if (text && text.node.data === text.written) text.node.data = text.authored;
      this.#rules.clear();
      this.#text = void 0;
    }
    /**
     * Changes the text of a drawing's own `<style>`, so that the drawing stays right when it is moved,
     * cloned or saved.
     *
     * @returns whether that was possible
     */
    #rewriteText(style, rewrite) {
      const [node, ...others] = [...style.childNodes].filter(isText).filter(({ data }) => data.trim());
      if (!node || others.length || this.#isTextRefused || BOUND_TO_SHEET.test(node.data)) {
        return false;
      }
      const authored = this.#text?.written === node.data ? this.#text.authored : node.data;
      const copy = constructSheet(style, authored);
      if (!copy) return false;
      const edits = /* @__PURE__ */ new Map();
      rewriteRules(readSheet(copy, style.ownerDocument.defaultView).rules, edits, rewrite);
      const written = edits.size ? Array.from(copy.cssRules, ({ cssText }) => cssText).join("\n") : authored;
      if (edits.size && LOST_VALUE.test(written)) return false;
      if (written === node.data) return true;
      node.data = written;
      this.#text = { node, authored, requested: written, written };
      this.#isTextRefused = !sheetOf(style);
      if (this.#isTextRefused) this.undo();
      return !this.#isTextRefused;
    }
  };
  function sheetOf(style) {
    return style.sheet;
  }

  // src/dom/style/rewrite-selector.ts
  var PLAIN = `[${ROLE_MARK}=plain]`;
  var ADDED = `[${ROLE_MARK}]`;
  var IN_PAGE = `:where(:not([${DEPTH_MARK}]))`;
  var OUTSIDE_PSEUDO_CLASSES = ["root", "host", "host-context"];
  var STRUCTURAL = /^(first|last|only|nth|nth-last)-(child|of-type)$/;
  var SHAPE_STATES = /^(focus|target)/;
  var ATTRIBUTE = /^\[(?:[\w*-]*\|(?!=))?([\w-]+)(.*)$/s;
  var MAX_LENGTH = 5e4;
  function unless(selector) {
    return `:where(:not(${selector}))`;
  }
  function orElse(selector, others) {
    return others.length ? `:is(${selector},:where(${others}))` : selector;
  }
  function isSiblingCombinator(combinator) {
    return combinator === "+" || combinator === "~";
  }
  var SelectorRewriter = class {
    /** The masked attributes that the rewritten selectors ask for. */
    usedAttributes = /* @__PURE__ */ new Set();
    /** Whether any selector has needed rewriting. */
    hasRewritten = false;
    #changes;
    #helperPlaces;
    constructor(changes) {
      this.#changes = changes;
      this.#helperPlaces = [...changes.roles].map(Number).filter(Boolean);
    }
    rewrite(selector, { outer, isScoped }) {
      const list = parseSelectorList(selector).map((complex) => {
        const isExplicit = !isScoped || /:scope|&/.test(selectorTextOf(complex));
        const [first, ...rest] = complex;
        const start = { combinator: "", simples: [":where(:scope)"] };
        return isExplicit ? complex : [start, { ...first, combinator: first.combinator || " " }, ...rest];
      });
      if (!list.flat().some((compound) => this.#mayChange(compound, outer))) return selector;
      const rewritten = this.#list(list, { outer, isInHas: false });
      if (rewritten === `${list.map(selectorTextOf)}` || rewritten.length > MAX_LENGTH) {
        return selector;
      }
      this.hasRewritten = true;
      return rewritten;
    }
    /** Whether a compound may match an element of a drawing. Those that cannot are left alone. */
    #mayMatch({ simples }, outer) {
      const anyMayMatch = (list, above) => list.some((complex) => this.#mayMatch(subjectOf(complex), above));
      return simples.every((simple) => {
        const key = classOrIdOf(simple);
        if (key) return this.#changes.keys.has(key);
        if (simple === "&") {
          return outer.length > 0 && anyMayMatch(parseSelectorList(outer[0]), outer.slice(1));
        }
        const pseudo = pseudoClassOf(simple);
        if (pseudo?.name === "is" || pseudo?.name === "where") {
          return anyMayMatch(pseudo.selectors, outer);
        }
        if (pseudo) return !OUTSIDE_PSEUDO_CLASSES.includes(pseudo.name);
        const tag = tagOf(simple);
        return tag ? isDrawingTag(tag) : !simple.startsWith("::");
      });
    }
    /** A quick test that spares most of a page's rules the rest. */
    #mayChange(compound, outer) {
      const { tags, lostIds } = this.#changes;
      const isAffected = (simple) => simple.includes("(") || tags.has(tagOf(simple)) || lostIds.has(classOrIdOf(simple));
      return compound.simples.some(isAffected) || this.#mayMatch(compound, outer);
    }
    #list(list, place) {
      return list.flatMap((complex) => this.#complex(complex, place)).join();
    }
    #complex(complex, place) {
      const subject = subjectOf(complex);
      const dependsOnPlace = isSiblingCombinator(subject.combinator) || subject.simples.some((simple) => {
        const name = pseudoClassOf(simple)?.name ?? "";
        return STRUCTURAL.test(name) || SHAPE_STATES.test(name);
      });
      const concernsHelpers = this.#helperPlaces.length > 0 && dependsOnPlace && this.#mayMatch(subject, place.outer);
      if (!concernsHelpers) return this.#inEachTree(complex, place, "");
      const shapes = this.#inEachTree(complex, place, unless(ADDED));
      if (place.isInHas) return shapes;
      const shape = `:is(${this.#inEachTree(complex, { ...place, isInHas: true }, unless(ADDED))})`;
      const helpers = this.#helperPlaces.map((offset) => {
        const helper = `:where([${ROLE_MARK}="${offset}"])`;
        const between = "*+".repeat(Math.abs(offset) - 1);
        return offset < 0 ? `${helper}:has(+${between}${shape})` : `${shape}+${between}${helper}`;
      });
      return [...shapes, ...helpers];
    }
    /** For each depth of `<use>`, the condition that an element lies at it. */
    #copyTrees() {
      return [...this.#changes.useDepths].map((depth) => `:where([${DEPTH_MARK}="${depth}"])`);
    }
    #has(simple, selectors, mayBeCopy, { outer }) {
      const listIn = (tree) => this.#list(selectors, { outer, isInHas: true, tree });
      const inPage = listIn(IN_PAGE);
      if (inPage === `${selectors.map(selectorTextOf)}`) return simple;
      const inCopies = mayBeCopy ? this.#copyTrees().map((tree) => `${tree}:has(${listIn(tree)})`) : [];
      return orElse(`:has(${inPage})`, inCopies);
    }
    /** What a `<use>` draws is a tree of its own, so a selector must start and end at one depth. */
    #inEachTree(complex, place, end) {
      const { useDepths } = this.#changes;
      const mayBeCopy = useDepths.size > 0 && this.#mayMatch(subjectOf(complex), place.outer);
      if (mayBeCopy && place.tree) return [this.#chain(complex, place, "", place.tree + end)];
      const leavesTree = complex.some(({ combinator }) => combinator === " " || combinator === ">");
      if (!mayBeCopy || !leavesTree) return [this.#chain(complex, place, "", end)];
      const inCopies = this.#mayMatch(complex[0], place.outer) ? this.#copyTrees() : [];
      return [
        this.#chain(complex, place, "", IN_PAGE + end),
        ...inCopies.map((tree) => this.#chain(complex, place, tree, tree + end))
      ];
    }
    /** Joins the compounds, and steps over what is added between them. `start` and `end` are conditions on the first and the last. */
    #chain(complex, place, start, end) {
      const { roles } = this.#changes;
      const isRelative = complex[0].combinator !== "";
      let text = "";
      let wasInDrawing = false;
      complex.forEach((compound, i) => {
        const { combinator, simples } = compound;
        const isInDrawing = this.#mayMatch(compound, place.outer);
        if (isInDrawing && wasInDrawing && !isRelative && text.length < MAX_LENGTH) {
          if (combinator === ">" && roles.has("plain")) text = orElse(text, [`${text}>${PLAIN}`]);
          if (combinator === "+") {
            const runs = this.#helperPlaces.map((_, k) => text + `+${ADDED}`.repeat(k + 1));
            text = orElse(text, runs);
          }
        }
        text += combinator;
        text += simples.map((simple) => this.#simple(simple, compound, isInDrawing, place)).join("");
        if (isInDrawing) text += this.#exclusion(compound, complex[i + 1]?.combinator);
        if (i === 0) text += start;
        wasInDrawing = isInDrawing;
      });
      return text + end;
    }
    /** Keeps a compound from matching an added element that it has nothing to do with. */
    #exclusion({ simples }, nextCombinator) {
      const { roles } = this.#changes;
      if (roles.size && isSiblingCombinator(nextCombinator)) return unless(ADDED);
      const isNamed = simples.some(
        (simple) => simple === "&" || classOrIdOf(simple) || tagOf(simple)
      );
      return roles.has("plain") && !isNamed && !/:scope/.test(`${simples}`) ? unless(PLAIN) : "";
    }
    #simple(simple, compound, isInDrawing, place) {
      const pseudo = pseudoClassOf(simple);
      if (pseudo) return this.#pseudoClass(simple, pseudo, isInDrawing ? compound : void 0, place);
      if (tagOf(simple)) return this.#type(simple);
      const key = classOrIdOf(simple);
      if (this.#changes.lostIds.has(key)) {
        this.usedAttributes.add("id");
        return orElse(simple, [`[${attributeMark("id")}=${simple.slice(1)}]`]);
      }
      const [, name = "", test] = ATTRIBUTE.exec(simple) ?? [];
      if (!isInDrawing || !this.#changes.maskedAttributes.has(name)) return simple;
      this.usedAttributes.add(name);
      return `:is(${simple}${unless(`[${MASKED_MARK}~=${name}]`)},[${attributeMark(name)}${test})`;
    }
    #type(simple) {
      const tag = tagOf(simple);
      if (!this.#changes.tags.has(tag)) return simple;
      return orElse(simple + unless(`[${TAG_MARK}]`), [`[${TAG_MARK}=${tag}]`]);
    }
    /** `compound` is the one that holds it, if that may match in a drawing. */
    #pseudoClass(simple, { name, formula, selectors }, compound, place) {
      const { roles, states, tags } = this.#changes;
      if (name === "has") return this.#has(simple, selectors, compound !== void 0, place);
      const inner = this.#list(selectors, { ...place, tree: void 0 });
      const [, end, among] = STRUCTURAL.exec(name) ?? [];
      const counting = (filter) => {
        const of = `${formula || 1} of ${filter}${unless(ADDED)}`;
        const [first, last] = [`:nth-child(${of})`, `:nth-last-child(${of})`];
        if (end === "only") return `${first}:where(${last})`;
        return end.endsWith("last") ? last : first;
      };
      if (compound && states.has(name)) return `:is(${simple},[${STATE_MARK}~=${name}])`;
      if (compound && among === "child" && roles.size) return counting(inner && `:is(${inner})`);
      if (compound && among === "of-type") {
        const ownTag = compound.simples.map(tagOf).find(Boolean);
        const types = [...tags].filter((tag) => !ownTag || tag === ownTag).map((tag) => `:where(${this.#type(tag)})`);
        if (types.length) return `:is(${simple}${unless(`${types}`)},${types.map(counting)})`;
      }
      if (inner === `${selectors.map(selectorTextOf)}`) return simple;
      return `:${name}(${formula && `${formula} of `}${inner})`;
    }
  };

  // src/dom/style/substitutions.ts
  var FIELDS = [
    "tags",
    "lostIds",
    "maskedAttributes",
    "roles",
    "useDepths",
    "states",
    "keys"
  ];
  function noSubstitutions() {
    return {
      tags: /* @__PURE__ */ new Set(),
      lostIds: /* @__PURE__ */ new Set(),
      maskedAttributes: /* @__PURE__ */ new Set(),
      roles: /* @__PURE__ */ new Set(),
      useDepths: /* @__PURE__ */ new Set(),
      states: /* @__PURE__ */ new Set(),
      keys: /* @__PURE__ */ new Set()
    };
  }
  function addSubstitutions(to, from) {
    for (const field of FIELDS) for (const value of from[field]) to[field].add(value);
  }

  // src/dom/style/shared-sheets.ts
  var SHARED = /* @__PURE__ */ Symbol.for("warpline.sharedSheet");
  var SharedSheets = class {
    /** Stands for this object in a sheet, which must not keep a drawing from being collected. */
    #token = {};
    #held = /* @__PURE__ */ new Set();
    /**
     * @param keepsText whether no node of the page may change, not even the text of a drawing's `<style>`
     * @returns a rewriter that tells what these substitutions alone have needed
     */
    rewrite(near, substitutions, keepsText = false) {
      const own = new SelectorRewriter(substitutions);
      const stale = this.#held;
      this.#held = /* @__PURE__ */ new Set();
      for (const sheet of sheetsOf(near)) {
        const owner = ownerOf(sheet);
        const shared = owner[SHARED] ??= {
          holders: /* @__PURE__ */ new Set(),
          substitutions: noSubstitutions(),
          edits: new SelectorEdits()
        };
        const isAlone = !shared.holders.size;
        shared.holders.add(this.#token);
        this.#held.add(owner);
        stale.delete(owner);
        addSubstitutions(shared.substitutions, substitutions);
        const all = new SelectorRewriter(shared.substitutions);
        const rewrite = (selector, context) => {
          if (isAlone) return own.rewrite(selector, context);
          const rewritten = all.rewrite(selector, context);
          if (rewritten !== selector) own.rewrite(selector, context);
          return rewritten;
        };
        shared.edits.rewrite(sheet, near.ownerDocument.defaultView, rewrite, keepsText);
      }
      this.#letGo(stale);
      return own;
    }
    release() {
      this.#letGo(this.#held);
      this.#held.clear();
    }
    #letGo(owners) {
      for (const owner of owners) {
        const shared = owner[SHARED];
        shared?.holders.delete(this.#token);
        if (!shared || shared.holders.size) continue;
        shared.edits.undo();
        owner[SHARED] = void 0;
      }
    }
  };

  // src/dom/style/stand-ins.ts
  function liveSvgsOf({ roots }) {
    return [...new Set(roots.map((root) => liveElementOf(outermostNodeOf(root).source)))];
  }
  function useDepthOf({ parent }) {
    return parent ? useDepthOf(parent) + (parent.isExpandedUse ? 1 : 0) : 0;
  }
  function standInsOf({
    plan,
    addedElements
  }) {
    const standIns = /* @__PURE__ */ new Map();
    function entry(element) {
      const standIn2 = standIns.get(element) ?? {
        source: isAdded(element) ? void 0 : element,
        masked: /* @__PURE__ */ new Set()
      };
      standIns.set(element, standIn2);
      return standIn2;
    }
    for (const { element, source, omits } of plan.attributeCopies) {
      const masked = new Set([...authoredAttributes(source).keys()].filter(omits));
      Object.assign(entry(element), { source, masked });
    }
    for (const { element } of plan.definitions) entry(element).role = "definition";
    for (const { element, anchor, side } of plan.helpers) {
      const anchorPlace = Number(standIns.get(anchor)?.role) || 0;
      entry(element).role = `${anchorPlace + (side === "before" ? -1 : 1)}`;
    }
    for (const [element, node] of addedElements) {
      if (node) entry(element).useDepth = useDepthOf(node);
      else entry(element).role = "plain";
    }
    for (const { element } of [...plan.children, ...plan.definitions]) {
      const original = findRecord(element)?.clonedFrom;
      if (!original) continue;
      const { useDepth } = entry(element);
      const sources = authoredSubtree(original);
      subtree(element).forEach((clone, i) => {
        Object.assign(entry(clone), { source: sources[i], useDepth }).masked.add("id");
      });
    }
    for (const [element, values] of plan.attributes) {
      for (const name of values.keys()) entry(element).masked.add(name);
    }
    for (const { element, name } of plan.frameAttributes) entry(element).masked.add(name);
    return standIns;
  }
  function tagMarkOf(element, { source, role }) {
    if (role === "plain") return "";
    return source && source.localName !== element.localName ? source.localName : void 0;
  }
  function keysIn(svgs) {
    return svgs.flatMap((svg) => [svg, ...svg.querySelectorAll("[class], [id]")].flatMap(keysOf));
  }
  function substitutionsOf(standIns, svgs) {
    const changes = noSubstitutions();
    for (const key of keysIn(svgs)) changes.keys.add(key);
    for (const [element, standIn2] of standIns) {
      const { source, role, useDepth, masked } = standIn2;
      const tag = tagMarkOf(element, standIn2);
      if (tag) changes.tags.add(tag);
      if (tag !== void 0 || role) changes.tags.add(element.localName.toLowerCase());
      if (role) changes.roles.add(role);
      if (useDepth) changes.useDepths.add(`${useDepth}`);
      for (const name of masked) changes.maskedAttributes.add(name);
      const lostId = source && masked.has("id") && authoredAttribute(source, "id");
      if (lostId) for (const set of [changes.lostIds, changes.keys]) set.add(`#${lostId}`);
      if (Number(role) || element.hasAttribute(STATE_MARK)) changes.states.add("hover").add("active");
    }
    return changes;
  }
  function planMarks(standIns, used) {
    const marks = new EditPlan();
    for (const [element, standIn2] of standIns) {
      const { source, role, useDepth, masked } = standIn2;
      const tag = tagMarkOf(element, standIn2);
      if (tag !== void 0) marks.overrideAttribute(element, TAG_MARK, tag);
      if (role) marks.overrideAttribute(element, ROLE_MARK, role);
      if (useDepth) marks.overrideAttribute(element, DEPTH_MARK, `${useDepth}`);
      const names = [...used].filter((name) => masked.has(name));
      if (names.length) marks.overrideAttribute(element, MASKED_MARK, names.join(" "));
      for (const name of names) {
        const value = source ? authoredAttribute(source, name) : null;
        if (value !== null) marks.overrideAttribute(element, attributeMark(name), value);
      }
    }
    return marks;
  }

  // src/appearance/keep-styles.ts
  function rewriteSelectors({ intendedRules, standIns, clones }, svgs) {
    const plan = new EditPlan();
    const addedElements = /* @__PURE__ */ new Map();
    for (const element of intendedRules.keys()) {
      if (!element.isConnected || clones.has(element)) continue;
      const standIn2 = standIns.get(element);
      addedElements.set(element, standIn2?.node);
      if (standIn2) {
        plan.attributeCopies.push({ element, source: standIn2.node.source, omits: standIn2.omits });
      }
    }
    const differing = standInsOf({ plan, addedElements });
    const sheets2 = new SharedSheets();
    const rewriter = sheets2.rewrite(svgs[0], substitutionsOf(differing, svgs));
    if (rewriter.hasRewritten) writeForGood(planMarks(differing, rewriter.usedAttributes));
    return () => sheets2.release();
  }
  function writeForGood({ attributes, styles }) {
    for (const [element, values] of attributes) {
      for (const [name, value] of values) element.setAttribute(name, value);
    }
    for (const [element, declarations] of styles) {
      for (const [name, { value, priority }] of declarations) {
        element.style.setProperty(
          name,
          value === "unset" && isInheritedProperty(name) ? "inherit" : value,
          priority
        );
      }
    }
  }
  function keepStyles(expansion, svgs) {
    const { tree, intendedRules, standIns } = expansion;
    if (tree.rules.isEmpty) return () => {
    };
    const undo = tree.isLive ? rewriteSelectors(expansion, svgs) : () => {
    };
    const scene = { tree: new NodeTree(svgs[0], IGNORE_MARKER), plan: new EditPlan() };
    const pins2 = new EditPlan();
    for (const [element, rules] of intendedRules) {
      const followsRules = tree.isLive && standIns.get(element)?.node.isCopy === false;
      if (element.parentNode && !followsRules) pinRules(scene, pins2, element, rules);
    }
    writeForGood(pins2);
    return undo;
  }

  // src/appearance/install.ts
  var SHAPE_USERS = "clipPath > use, textPath, mpath";
  function keepReferencedShapes(expansion, replacements, svgs) {
    const users = svgs.flatMap((svg) => [...svg.querySelectorAll(SHAPE_USERS)]);
    const referenced = new Set(users.map((user) => expansion.tree.ids.resolve(user, hrefOf(user))));
    for (const [{ source }, group] of replacements) {
      if (!referenced.has(source)) continue;
      group.removeAttribute("id");
      group.append(expansion.create("defs", {}, [authoredClone(source)]));
    }
  }
  function freezeAncestors(expansion, replacements, undos) {
    const seen = /* @__PURE__ */ new Set();
    for (const [node, group] of replacements) {
      for (let at = node.parent; at?.parent && !seen.has(at); at = at.parent) {
        seen.add(at);
        const { source } = at;
        const trial = createSvgElement(source, "g");
        copyAttributes(source, trial, (name) => name.startsWith("on"));
        const before = authoredAttributes(trial);
        const holder = expansion.create("defs");
        freezeBox(expansion, at, trial, holder);
        if (holder.firstChild) group.append(holder);
        for (const [name, value] of authoredAttributes(trial)) {
          if (value === before.get(name)) continue;
          const authored = authoredAttribute(source, name);
          setAuthoredAttribute(source, name, value);
          undos.push(() => setAuthoredAttribute(source, name, authored));
        }
      }
    }
  }
  function install(expansion, replacements, undos) {
    const svgs = [...new Set([...replacements.keys()].map((node) => outermostNodeOf(node).source))];
    keepReferencedShapes(expansion, replacements, svgs);
    const shared = [];
    let count = replacements.size;
    const onUndo = () => {
      if (--count === 0) while (shared.length) shared.pop()?.();
    };
    carryFocus(
      svgs,
      () => carryAnimations(svgs, () => {
        freezeAncestors(expansion, replacements, shared);
        for (const [{ source }, group] of replacements) {
          recordOf(group).preparedFrom = source;
          undos.push(swapShared(source, group, onUndo));
        }
        shared.push(keepStyles(expansion, svgs));
      })
    );
    shared.push(forwardEvents(svgs, false));
  }
  function installInCopies(expansion, replacements, copies) {
    keepReferencedShapes(expansion, replacements, copies);
    freezeAncestors(expansion, replacements, []);
    for (const [{ source }, group] of replacements) source.replaceWith(group);
  }

  // src/appearance/expand-appearance.ts
  var KINDS = ["strokes", "markers", "gradients", "patterns"];
  function someNode(node, test) {
    return test(node) || node.children.some((child) => someNode(child, test));
  }
  function planReplacements(expansion, roots, undos) {
    const { tree } = expansion;
    const replacements = /* @__PURE__ */ new Map();
    const uses = [];
    const svgs = new Set(roots.map(outermostOf));
    const tops = new Set(roots);
    function noteMasks(node) {
      const mask = tree.ids.resolve(node.source, urlIn(specifiedValue(node, "mask")));
      if (mask?.localName === "mask" && svgs.has(outermostOf(mask))) tops.add(mask);
      node.children.forEach(noteMasks);
    }
    function visit(node, place) {
      const original = findRecord(node.source)?.preparedFrom;
      if (node.isIgnored || original && joinSwap(original, undos)) return;
      if (node.isExpandedUse) {
        uses.push([node, place]);
      } else if (isShapeTag(node.tag)) {
        const group = expansion.withinLimit(node, () => expandShape(expansion, node, place));
        if (group) replacements.set(node, group);
      } else {
        for (const child of node.children) visit(child, within(place, matrixToParent(child)));
      }
    }
    for (const top of tops) {
      const node = tree.buildSubtree(top);
      visit(node, placeOf(node));
      noteMasks(node);
    }
    const replaced = new Set([...replacements.keys()].map(({ source }) => source));
    for (const [use, place] of uses) {
      const shapeCount = expansion.shapeCount;
      const group = expansion.withinLimit(use, () => expandUse(expansion, use, place));
      if (group && (expansion.shapeCount > shapeCount || someNode(use, ({ source }) => replaced.has(source)))) {
        replacements.set(use, group);
        replaced.add(use.source);
      }
    }
    return replacements;
  }
  async function expandAppearance(root, options = {}) {
    const top = findRoot(root);
    checkOptions(options, KINDS);
    const [strokes, markers, gradients, patterns] = KINDS.map(
      (kind) => checkBoolean(kind, options[kind] ?? true)
    );
    const roots = svgRootsIn(top).map(authoredElementOf).filter((svg) => !liveElementOf(svg).closest(IGNORE_MARKER));
    const undos = [];
    if (!roots.length) return createPrepared(undos, []);
    const tree = new NodeTree(liveElementOf(roots[0]), IGNORE_MARKER);
    const expansion = new Expansion(
      tree,
      roots[0],
      { strokes, markers, gradients, patterns },
      copyNode
    );
    const replacements = planReplacements(expansion, roots, undos);
    if (replacements.size) install(expansion, replacements, undos);
    return createPrepared(undos, expansion.skipped);
  }
  function expandCopies(tree, roots) {
    const kinds = { strokes: true, markers: true, gradients: true, patterns: true };
    const expansion = new Expansion(tree, roots[0], kinds, copyNode);
    const replacements = planReplacements(expansion, roots, []);
    installInCopies(expansion, replacements, roots);
    return expansion.skipped;
  }

  // src/element/define.ts
  init_arguments();

  // src/dom/live/watch-page.ts
  var STATE_EVENTS = [
    "pointerover",
    "pointerout",
    "pointerdown",
    "pointerup",
    "focusin",
    "focusout",
    "change",
    "load"
  ];
  var ANIMATION_EVENTS = [
    "animationstart",
    "animationend",
    "animationcancel",
    "transitionrun",
    "transitionend",
    "transitioncancel"
  ];
  function flatAncestorsOf(element) {
    const root = element.parentNode;
    const parent = element.assignedSlot ?? element.parentElement ?? (root && isShadowRoot(root) ? root.host : null);
    return parent ? [element, ...flatAncestorsOf(parent)] : [element];
  }
  function runningAnimationsAround(element) {
    return flatAncestorsOf(element).flatMap((each) => each.getAnimations()).filter(({ playState }) => playState === "running");
  }
  function runsOnClock({ timeline }, page) {
    return timeline === page.timeline;
  }
  function watchPage(element, { onMutation, onEvent: onEvent2 }, signal) {
    const page = element.ownerDocument;
    const view = page.defaultView ?? globalThis;
    const options = { capture: true, passive: true, signal };
    const observer = new view.MutationObserver(onMutation);
    signal.addEventListener("abort", () => observer.disconnect());
    for (const root of new Set(flatAncestorsOf(element).map(rootOf))) {
      observer.observe(root, {
        subtree: true,
        childList: true,
        attributes: true,
        characterData: true
      });
      for (const type of [...STATE_EVENTS, ...ANIMATION_EVENTS, "scroll", "toggle", "input"]) {
        root.addEventListener(type, onEvent2, options);
      }
    }
    page.defaultView?.addEventListener("resize", onEvent2, options);
    page.defaultView?.addEventListener("hashchange", onEvent2, options);
    view.visualViewport?.addEventListener("resize", onEvent2, options);
    view.matchMedia("(prefers-color-scheme: dark)").addEventListener("change", onEvent2, options);
    page.fonts.addEventListener("loadingdone", onEvent2, options);
    return observer;
  }
  function watchPlacement(element, update, signal) {
    const page = element.ownerDocument;
    const view = page.defaultView ?? globalThis;
    let request = 0;
    const schedule = () => {
      request ||= view.requestAnimationFrame(() => {
        request = 0;
        updateNow();
      });
    };
    function updateNow() {
      if (signal.aborted) return;
      update();
      const moves = runningAnimationsAround(element).some((each) => runsOnClock(each, page));
      if (moves && isInWindow(element)) schedule();
    }
    watchPage(element, { onMutation: updateNow, onEvent: schedule }, signal);
    const sizes = new view.ResizeObserver(updateNow);
    view.requestAnimationFrame(() => {
      for (const each of [element, element.parentElement]) {
        if (each && !signal.aborted) sizes.observe(each);
      }
    });
    signal.addEventListener("abort", () => sizes.disconnect());
  }
  function isInWindow(element) {
    const { top, bottom, left, right } = element.getBoundingClientRect();
    const { innerWidth, innerHeight } = element.ownerDocument.defaultView ?? globalThis;
    return bottom >= 0 && right >= 0 && top <= innerHeight && left <= innerWidth;
  }

  // src/transformers/preset.ts
  init_arguments();
  init_geometry();

  // src/transformers/move-point.ts
  function movedTo(point, x, y) {
    const finite = Number.isFinite(x + y);
    const result = finite ? [x, y] : [point[0], point[1]];
    for (let i = 2; i < point.length; i++) result.push(point[i]);
    return result;
  }
  function unmoved(point) {
    return movedTo(point, point[0], point[1]);
  }

  // src/transformers/preset-maps.ts
  var MAX_INSET = 0.9;
  function bow(a, phi, s) {
    const radius = a / Math.sin(phi);
    const drop = -2 * Math.sin(phi * (1 + s) / 2) * Math.sin(phi * (1 - s) / 2);
    return [radius * Math.sin(phi * s), radius * drop];
  }
  function bowFor(a, room, bend) {
    return 2 * Math.atan(bend * Math.min(1, MAX_INSET * room / a));
  }
  var arc = (a, b, bend) => {
    const phi = bend * Math.PI / 2;
    const rounding = Math.min(a / b, 1) / 2;
    const chord = a + b * (Math.hypot(Math.sin(phi), rounding) - rounding);
    return (s, r) => {
      const middle = bow(chord, phi, s);
      return [middle[0] - b * r * Math.sin(phi * s), middle[1] + b * r * Math.cos(phi * s)];
    };
  };
  var arch = (a, b, bend) => (s, r) => {
    const middle = bow(a, bend * Math.PI / 2, s);
    return [middle[0], middle[1] + b * r];
  };
  function upper(flare) {
    return (a, b, bend) => {
      const phi = bowFor(a, 2 * b, bend);
      const spread = flare * bend * Math.min(1, 2 * b / a);
      const lowering = flare / 2 * a * Math.tan(phi / 2);
      return (s, r) => {
        const up = (1 - r) / 2;
        const edge = bow(a, phi, s);
        const x = a * s + up * (edge[0] - a * s);
        return [x * (1 + spread * up * up), b * r + up * (edge[1] + lowering)];
      };
    };
  }
  function upsideDown(make) {
    return (a, b, bend) => {
      const map = make(a, b, bend);
      return (s, r) => {
        const to = map(s, -r);
        return [to[0], -to[1]];
      };
    };
  }
  var bulge = (a, b, bend) => {
    const phi = bowFor(a, b, bend);
    return (s, r) => {
      const edge = bow(a, phi, s);
      return [a * s + r * r * (edge[0] - a * s), r * (b - edge[1])];
    };
  };
  function cushion(sides) {
    return (a, b, bend) => {
      const across = 0.48 * bend * sides * Math.min(a, 2 * b);
      const down = 0.48 * bend * Math.min(b, 2 * a);
      return (s, r) => [s * (a + across * (1 - r * r)), r * (b + down * (1 - s * s))];
    };
  }
  function inside(make) {
    return (a, b, bend) => {
      const map = make(a, b, bend);
      return (s, r) => s * s < 1 && r * r < 1 ? map(s, r) : [a * s, b * r];
    };
  }
  function lens(value, gain) {
    return value * gain / Math.sqrt(1 + (gain * gain - 1) * value * value);
  }
  var twist = (a, b, bend) => {
    const maxAngle = 2 * bend * Math.min(a / b, b / a) ** 0.75;
    return (s, r) => {
      const angle = maxAngle * Math.max(1 - s * s - r * r, 0) ** 2;
      const cos = Math.cos(angle);
      const sin = Math.sin(angle);
      return [a * (s * cos - r * sin), b * (s * sin + r * cos)];
    };
  };
  function presetMaps() {
    const [arcUpper, shellUpper] = [upper(0), upper(0.7)];
    return {
      arc,
      arcLower: upsideDown(arcUpper),
      arcUpper,
      arch,
      bulge,
      shellLower: upsideDown(shellUpper),
      shellUpper,
      flag: (a, b, bend) => (s, r) => [
        a * s,
        b * r + bend * Math.min(b, a / 2) * Math.sin(Math.PI * s)
      ],
      wave: (a, b, bend) => (s, r) => {
        const shift = -0.8 * bend * Math.sin(Math.PI * s);
        return [a * s, b * (r * r < 1 ? (r + shift) / (1 + shift * r) : r)];
      },
      fish: (a, b, bend) => (s, r) => [a * s, b * r * (1 - MAX_INSET * bend * Math.sin(Math.PI * s))],
      rise: (a, b, bend) => (s, r) => [
        a * s,
        b * r - bend * Math.min(2 * b, a) * Math.sin(Math.PI / 2 * s)
      ],
      fisheye: inside((a, b, bend) => (s, r) => [
        a * lens(s, Math.exp(bend * (1 - r * r))),
        b * lens(r, Math.exp(bend * (1 - s * s)))
      ]),
      inflate: cushion(1),
      squeeze: cushion(-1),
      twist
    };
  }
  function isPresetName(name) {
    return typeof name === "string" && Object.hasOwn(presetMaps(), name);
  }

  // src/transformers/preset.ts
  var DEFAULT_BEND = 0.5;
  function softClamp(value) {
    const excess = Math.abs(value) - 1;
    return excess > 0 ? Math.sign(value) * (1 + Math.tanh(4 * excess) / 4) : value;
  }
  function taper(map, along, across) {
    if (!along && !across) return map;
    return (s, r) => {
      const [to, row, column] = [map(s, r), map(s, 0), map(0, r)];
      const grow = (i) => to[i] + along * s * (to[i] - row[i]) + across * r * (to[i] - column[i]);
      return [grow(0), grow(1)];
    };
  }
  function preset(name, box, options = {}) {
    const maps = presetMaps();
    checkChoice("name", name, Object.keys(maps));
    const { x, y, width, height } = checkBox("box", box);
    checkOptions(options, ["bend", "horizontal", "vertical", "orientation"]);
    const bend = checkNumber("bend", options.bend ?? DEFAULT_BEND, -1, 1);
    const tapers = ["horizontal", "vertical"].map(
      (key) => checkNumber(key, options[key] ?? 0, -1, 1)
    );
    const orientation = checkChoice("orientation", options.orientation ?? "horizontal", [
      "horizontal",
      "vertical"
    ]);
    const [first, second] = orientation === "vertical" ? [1, 0] : [0, 1];
    const center = [x + width / 2, y + height / 2];
    const halves = [width || height / 4 || 1, height || width / 4 || 1].map((side) => side / 2);
    const [a, b] = [halves[first], halves[second]];
    const bent = Math.abs(bend) > 1e-30 ? maps[name](a, b, bend) : (s, r) => [a * s, b * r];
    const map = taper(bent, tapers[first], tapers[second]);
    const limit = name === "arc" ? (value) => value : softClamp;
    return (point) => {
      const s = limit((point[first] - center[first]) / a);
      const r = limit((point[second] - center[second]) / b);
      const shift = map(s, r);
      shift[0] -= a * s;
      shift[1] -= b * r;
      return movedTo(point, point[0] + shift[first], point[1] + shift[second]);
    };
  }

  // src/transformers/specs/from-spec.ts
  init_arguments();
  init_geometry();

  // src/transformers/mix.ts
  init_geometry();

  // src/pipeline/transform.ts
  init_arguments();
  function checkResult(result) {
    if (typeof result?.[0] === "number" && typeof result[1] === "number") return result;
    return throwArgumentError(
      "a transformer's result",
      "an array of numbers, [x, y, ...extras]",
      result
    );
  }
  function compose(transformers) {
    const list = [transformers].flat();
    if (list.some((item) => typeof item !== "function")) {
      throwArgumentError("transformer", "a function, or an array of functions", transformers);
    }
    if (list.length === 1) return list[0];
    return (point) => list.reduce((previous, transformer) => {
      const result = checkResult(transformer([...previous]));
      const extras = Array.from(result.length > 2 ? result : previous).slice(2);
      return [result[0], result[1], ...extras];
    }, point);
  }
  function reportNonFinite(result, warn2) {
    checkResult(result);
    warn2();
    return false;
  }
  function transformPoint(transformer, point, warn2) {
    const x = point[0];
    const y = point[1];
    const result = transformer(point);
    const moves = Number.isFinite(result?.[0]) && Number.isFinite(result[1]) || reportNonFinite(result, warn2);
    return moves ? result : [x, y];
  }
  function warnOnce() {
    let warned = false;
    return () => {
      if (!warned) console.warn("Warp: a transformer returned NaN or Infinity; such points stay put");
      warned = true;
    };
  }
  function transformPoints(source, transformer, warn2, target) {
    const { xy, extras, offsets } = source;
    const { xy: newXY, extras: newExtras, offsets: newOffsets } = target;
    let filled = 0;
    for (let i = 0; 2 * i < xy.length; i++) {
      const x = xy[2 * i];
      const y = xy[2 * i + 1];
      const from = offsets[i];
      const to = offsets[i + 1];
      let point;
      if (to === from) {
        point = [x, y];
      } else if (to === from + 1) {
        point = [x, y, extras[from]];
      } else {
        point = [x, y, extras[from], extras[from + 1]];
        for (let k = from + 2; k < to; k++) point.push(extras[k]);
      }
      const result = transformer(point);
      if (!result) checkResult(result);
      const newX = result[0];
      const newY = result[1];
      const moves = Number.isFinite(newX) && Number.isFinite(newY) || reportNonFinite(result, warn2);
      newXY[2 * i] = moves ? newX : x;
      newXY[2 * i + 1] = moves ? newY : y;
      if (result.length > 2) {
        for (let k = 2; k < result.length; k++) {
          const spoiled = !moves && !Number.isFinite(result[k]) && from + k - 2 < to;
          newExtras[filled++] = spoiled ? extras[from + k - 2] : result[k];
        }
      } else {
        for (let k = from; k < to; k++) newExtras[filled++] = extras[k];
      }
      newOffsets[i + 1] = filled;
    }
    newXY.length = xy.length;
    newExtras.length = filled;
    return target;
  }

  // src/transformers/mix.ts
  function mix(transformer, amount) {
    const whole = compose(transformer);
    const rest = 1 - checkNumber("amount", amount);
    return (point) => {
      const result = checkResult(whole(unmoved(point)));
      const mixAxis = (i) => amount ? result[i] + rest * (point[i] - result[i]) : point[i];
      const mixed2 = [mixAxis(0), mixAxis(1)];
      const extras = result.length > 2 ? result : point;
      for (let i = 2; i < extras.length; i++) mixed2.push(extras[i]);
      return mixed2;
    };
  }

  // src/transformers/specs/builders.ts
  init_arguments();

  // src/transformers/along-path.ts
  init_arguments();
  init_geometry();
  var MITER_LIMIT = 2;
  function cornerOf(arriving, leaving, at, height) {
    const half = angleBetween(arriving, leaving) / 2;
    const [cos, sin] = directionAt(half);
    const [from, to] = [perpendicular(arriving), perpendicular(leaving)];
    const length = Math.min(1 / Math.abs(cos), MITER_LIMIT);
    const miter = addScaled(scaleBy(from, length * cos), arriving, -length * sin);
    const fadeLength = 2 * height * clamp(Math.abs(Math.tan(half * RADIANS_PER_DEGREE)), 0.5, MITER_LIMIT);
    return { at, before: subtract(miter, from), after: subtract(miter, to), fadeLength };
  }
  function cornersAround({ segments, table, length, closed }, height) {
    const last = segments.length - 1;
    const [start, end] = [tangentOn(segments[0], 0), tangentOn(segments[last], 1)];
    const afterEnd = closed ? start : end;
    let pair = [cornerOf(closed ? end : start, start, 0, height)];
    return segments.map((points, segment) => {
      const current = pair;
      const arriving = tangentOn(points, 1);
      const leaving = segment < last ? tangentOn(segments[segment + 1], 0) : afterEnd;
      if (segment === last || Math.abs(angleBetween(arriving, leaving)) > 1e-6) {
        const at = segment < last ? table.lengthAt({ segment, t: 1 }) : length;
        pair = [cornerOf(arriving, leaving, at, height)];
        current.push(pair[0]);
      }
      return current;
    });
  }
  function fade(distance2, fadeLength, room) {
    const rest = clamp(1 - distance2 / Math.min(fadeLength, room));
    if (rest === 0) return 0;
    return rest * (1 - (1 - rest) * clamp(room / fadeLength - 1));
  }
  function alongPath(box, spine, options = {}) {
    const { x, y, width, height } = checkBox("box", box);
    const contour = singleContourOf(spine, "spine");
    checkOptions(options, ["fit", "offset"]);
    const stretch = checkChoice("fit", options.fit ?? "stretch", ["stretch", "keep"]) === "stretch";
    const measured = new MeasuredContour(contour, splitAtStationaryPoints);
    const { segments, table, length } = measured;
    if (!length) throwArgumentError("spine", "a path with some length", String(spine), RangeError);
    const start = checkNumber("offset", options.offset ?? 0) + (stretch && !width ? length / 2 : 0);
    const rate = stretch && width ? length / width : 1;
    const corners = cornersAround(measured, height || length / 20);
    const positionAt = inverseArcLength(segments, table);
    return (point) => {
      let along = start + (point[0] - x) * rate;
      if (contour.closed) along -= Math.floor(along / length) * length;
      const within3 = clamp(along, 0, length);
      const { segment, t } = positionAt(within3);
      const on = pointOn(segments[segment], t);
      const tangent = tangentOn(segments[segment], t);
      const behind = corners[segment][0];
      const ahead = corners[segment][1];
      const room = ahead.at - behind.at;
      const leaving = fade(within3 - behind.at, behind.fadeLength, room);
      const arriving = fade(ahead.at - within3, ahead.fadeLength, room);
      const normalX = -tangent[1] + leaving * behind.after[0] + arriving * ahead.before[0];
      const normalY = tangent[0] + leaving * behind.after[1] + arriving * ahead.before[1];
      const beyond = along - within3;
      const aside = point[1] - y - height / 2;
      return movedTo(
        point,
        on[0] + beyond * tangent[0] + aside * normalX,
        on[1] + beyond * tangent[1] + aside * normalY
      );
    };
  }

  // src/transformers/brushes.ts
  init_arguments();
  init_geometry();
  function brush(center, radius, shift) {
    const squared = checkNumber("radius", radius, 0) ** 2;
    return (point) => {
      const x = point[0] - center[0];
      const y = point[1] - center[1];
      const inside2 = 1 - (x * x + y * y) / squared;
      if (!(inside2 > 0)) return unmoved(point);
      const by = shift(x, y, inside2 * inside2 * inside2);
      return movedTo(point, point[0] + by[0], point[1] + by[1]);
    };
  }
  function twirl(options) {
    checkOptions(options, ["center", "radius", "angle"]);
    const angle = checkNumber("angle", options.angle) * RADIANS_PER_DEGREE;
    return brush(checkPoint("center", options.center), options.radius, (x, y, weight) => {
      const cos = Math.cos(angle * weight) - 1;
      const sin = Math.sin(angle * weight);
      return [cos * x - sin * y, sin * x + cos * y];
    });
  }
  function bulge2(options) {
    checkOptions(options, ["center", "radius", "strength"]);
    const rate = checkNumber("strength", options.strength, -1, 1) * Math.LN2;
    return brush(checkPoint("center", options.center), options.radius, (x, y, weight) => {
      const growth = Math.expm1(rate * weight);
      return [growth * x, growth * y];
    });
  }
  function smudge(options) {
    checkOptions(options, ["from", "to", "radius"]);
    const from = checkPoint("from", options.from);
    const [dx, dy] = subtract(checkPoint("to", options.to), from);
    return brush(from, options.radius, (_x, _y, weight) => [weight * dx, weight * dy]);
  }

  // src/transformers/cage.ts
  init_arguments();

  // src/transformers/displacements.ts
  init_arguments();
  init_geometry();
  function checkDisplacements(from, to) {
    const [starts, ends] = [checkPoints("from", from), checkPoints("to", to)];
    if (starts.length !== ends.length) {
      throwArgumentError("to.length", `that of from, ${starts.length}`, ends.length, RangeError);
    }
    return [starts.flatMap((start, i) => [...start, ...subtract(ends[i], start)]), starts];
  }
  function areCollinear(points) {
    const [first] = points;
    const far = points.reduce((a, b) => distance(b, first) > distance(a, first) ? b : a, first);
    return points.every(
      (point) => Math.abs(cross(subtract(point, first), subtract(far, first))) <= 1e-9 * distance(far, first) ** 2
    );
  }

  // src/transformers/cage.ts
  function cage(from, to) {
    const [displacements, polygon] = checkDisplacements(from, to);
    if (areCollinear(polygon)) {
      throwArgumentError("from", "three points or more, not all in line", from, RangeError);
    }
    return (point) => {
      const x = point[0];
      const y = point[1];
      let i = displacements.length - 4;
      let ax = displacements[i] - x;
      let ay = displacements[i + 1] - y;
      let ra = norm(ax, ay);
      let total = 0;
      let dx = 0;
      let dy = 0;
      for (let k = 0; k < displacements.length; i = k, k += 4) {
        const bx = displacements[k] - x;
        const by = displacements[k + 1] - y;
        const rb = norm(bx, by);
        const cross2 = ax * by - ay * bx;
        const dot3 = ax * bx + ay * by;
        if (dot3 <= 0 && Math.abs(cross2) <= 1e-14 * ra * rb) {
          const fraction = ra / (ra + rb) || 0;
          dx = displacements[i + 2] + fraction * (displacements[k + 2] - displacements[i + 2]);
          dy = displacements[i + 3] + fraction * (displacements[k + 3] - displacements[i + 3]);
          return movedTo(point, x + dx, y + dy);
        }
        const both = ra * rb;
        const weight = dot3 > 0 ? cross2 / ((both + dot3) * both) : (both - dot3) / (cross2 * both);
        total += weight * (ra + rb);
        dx += weight * (rb * displacements[i + 2] + ra * displacements[k + 2]);
        dy += weight * (rb * displacements[i + 3] + ra * displacements[k + 3]);
        ax = bx;
        ay = by;
        ra = rb;
      }
      return movedTo(point, x + dx / total, y + dy / total);
    };
  }

  // src/transformers/envelope.ts
  init_arguments();
  init_geometry();

  // src/transformers/envelope-from-outline.ts
  init_arguments();
  init_matrix();

  // src/curve/moments.ts
  function integrateRegion(segments, origin, axis) {
    const divisor = axis === void 0 ? 2 : 3;
    let sum = 0;
    for (const segment of segments) {
      const xTerms = polynomialOf(segment, 0);
      const yTerms = polynomialOf(segment, 1);
      xTerms[0] -= origin[0];
      yTerms[0] -= origin[1];
      const dxTerms = differentiate(xTerms);
      const dyTerms = differentiate(yTerms);
      const f = (t) => {
        const x = evaluate(xTerms, t);
        const y = evaluate(yTerms, t);
        const wedge = x * evaluate(dyTerms, t) - y * evaluate(dxTerms, t);
        if (axis === void 0) return wedge;
        return (axis === 0 ? x : y) * wedge;
      };
      sum += (isLine(segment) ? f(0.5) : integrate(f, 0, 1)) / divisor;
    }
    return sum;
  }
  function signedAreaAbout(segments, origin) {
    return integrateRegion(segments, origin);
  }

  // src/curve/nearest.ts
  function nearestOn(segment, point) {
    if (isLine(segment)) {
      const t = projectOntoLine(point, segment, endOf(segment));
      return [t, distance(pointOn(segment, t), point)];
    }
    const slope = new Array(segment.length - 2).fill(0);
    for (let axis = 0; axis < 2; axis++) {
      const p = polynomialOf(segment, axis);
      p[0] -= point[axis];
      for (let i = 0; i < p.length; i++) {
        for (let k = 1; k < p.length; k++) slope[i + k - 1] += p[i] * k * p[k];
      }
    }
    let best = [0, distance(segment, point)];
    for (const t of [1, ...findRoots(slope)]) {
      const candidate = distance(pointOn(segment, t), point);
      if (candidate < best[1]) best = [t, candidate];
    }
    return best;
  }
  function distanceToRange(segment, axis, value) {
    let min = Infinity;
    let max = -Infinity;
    for (let i = axis; i < segment.length; i += 2) {
      if (segment[i] < min) min = segment[i];
      if (segment[i] > max) max = segment[i];
    }
    return Math.max(min - value, value - max, 0);
  }
  function nearestAmong(segments, point) {
    const position = { segment: 0, t: 0 };
    let minDistance = Infinity;
    let maxDistance = Infinity;
    for (const segment of segments) maxDistance = Math.min(maxDistance, distance(segment, point));
    for (let i = 0; i < segments.length; i++) {
      const across = distanceToRange(segments[i], 0, point[0]);
      if (across > maxDistance || norm(across, distanceToRange(segments[i], 1, point[1])) > maxDistance) {
        continue;
      }
      const [t, distance2] = nearestOn(segments[i], point);
      if (distance2 >= minDistance) continue;
      position.segment = i;
      position.t = t;
      minDistance = distance2;
      maxDistance = Math.min(maxDistance, distance2);
    }
    return [position, minDistance];
  }

  // src/transformers/envelope-from-outline.ts
  var MIN_CORNER_ANGLE = 30;
  var SNAP_FACTOR = 1.3;
  function cornerNear(normalized, corner, snapFactor) {
    const [position, nearest] = nearestAmong(normalized, corner);
    let best = position;
    let minDistance = snapFactor * nearest;
    normalized.forEach((points, segment) => {
      const turn = turnBetween(normalized.at(segment - 1) ?? points, points);
      if (turn > MIN_CORNER_ANGLE && distance(points, corner) < minDistance) {
        best = { segment, t: 0 };
        minDistance = distance(points, corner);
      }
    });
    return best;
  }
  function sliceAround(segments, from, to) {
    const last = to.segment + (comparePositions(to, from) < 0 ? segments.length : 0);
    const slices = [];
    for (let i = from.segment; i <= last; i++) {
      slices.push(
        subsegment(segments[i % segments.length], i > from.segment ? 0 : from.t, i < last ? 1 : to.t)
      );
    }
    return contourFromSegments(slices);
  }
  function splitIntoEdges(outline, name = "outline") {
    let contour;
    let area = 0;
    for (const each of contourSetOf(outline, name).contours) {
      const eachArea = signedAreaAbout(each.segments, each.start);
      if (Math.abs(eachArea) > Math.abs(area)) {
        contour = closeContour(each);
        area = eachArea;
      }
    }
    if (!contour) {
      throwArgumentError(
        name,
        "a path round some area, which does not cross itself",
        String(outline),
        RangeError
      );
    }
    const segments = (area < 0 ? reverseContour(contour) : contour).segments.filter(hasLength);
    const { x, y, width, height } = toBox(extentOfContours([contour]));
    const normalized = segments.map(
      (points) => applyMatrix([1 / width, 0, 0, 1 / height, -x / width, -y / height], points)
    );
    const corners = cornersOf({ x: 0, y: 0, width: 1, height: 1 });
    const snapped = corners.map((corner) => cornerNear(normalized, corner, SNAP_FACTOR));
    const found = snapped.map(
      (position, i) => snapped.some((other, k) => k !== i && comparePositions(position, other) === 0) ? cornerNear(normalized, corners[i], 1) : position
    );
    const sorted = [...found].sort(comparePositions);
    const first = sorted.indexOf(found[0]);
    const [top, right, bottom, left] = found.map(
      (_, i) => sliceAround(segments, sorted[(first + i) % 4], sorted[(first + i + 1) % 4])
    );
    return [top, reverseContour(bottom), reverseContour(left), right];
  }

  // src/transformers/over-box.ts
  function transformerOverBox({ x, y, width, height }, map) {
    return (point) => {
      const dx = point[0] - x;
      const dy = point[1] - y;
      const to = map(width ? dx / width : 0.5, height ? dy / height : 0.5);
      return movedTo(point, width ? to[0] : to[0] + dx, height ? to[1] : to[1] + dy);
    };
  }

  // src/transformers/envelope.ts
  var STRAIGHT_WEIGHT = 1e-3;
  var RIGHTWARD_WEIGHT = 1e-6;
  function measureEdge(edge) {
    return new MeasuredContour(edge, splitAtStationaryPoints);
  }
  function isFlipped(flips, edge) {
    return (flips >> edge & 1) === 1;
  }
  function orient(edges) {
    const quarters = [edges[0], edges[1]].map(measureEdge).map((edge) => [0.25, 0.3, 0.7, 0.75].map((fraction) => edge.pointAtFraction(fraction)));
    const costOf = (flips) => {
      const endOf2 = (edge, i, end) => isFlipped(flips, i) === (end === 1) ? edge.start : lastPointOf(edge);
      let cost = 0;
      for (const end of [0, 1]) {
        const [above, below] = [endOf2(edges[0], 0, end), endOf2(edges[1], 1, end)];
        const side = edges[2 + end];
        cost += side ? distance(endOf2(side, 2 + end, 0), above) + distance(endOf2(side, 2 + end, 1), below) : STRAIGHT_WEIGHT * distance(above, below);
        cost += (end ? -1 : 1) * RIGHTWARD_WEIGHT * (above[0] + below[0]);
      }
      const [upper2, lower] = quarters.map(
        (points, i) => isFlipped(flips, i) ? [...points].reverse() : points
      );
      const down = subtract(lower[0], upper2[0]);
      const mirrored2 = cross(subtract(upper2[1], upper2[0]), down) < 0 ? RIGHTWARD_WEIGHT / 1e3 : 0;
      return cost + (STRAIGHT_WEIGHT + mirrored2) * (distance(upper2[0], lower[0]) + distance(upper2[3], lower[3]));
    };
    const costs = Array.from({ length: 16 }, (_, flips) => costOf(flips));
    const best = costs.indexOf(Math.min(...costs));
    const oriented = (edge, i) => isFlipped(best, i) ? reverseContour(edge) : edge;
    const [top, bottom, left, right] = edges;
    return [
      oriented(top, 0),
      oriented(bottom, 1),
      left && oriented(left, 2),
      right && oriented(right, 3)
    ];
  }
  function readEdges(given) {
    checkOptions(given, ["top", "bottom", "left", "right"]);
    const side = (name) => given[name] === void 0 ? void 0 : singleContourOf(given[name], name);
    return orient([
      singleContourOf(given.top, "top"),
      singleContourOf(given.bottom, "bottom"),
      side("left"),
      side("right")
    ]);
  }
  function sideCorrectionOf(side) {
    const pointAt = pointSamplerOf(measureEdge(side));
    const [start, end] = [side.start, lastPointOf(side)];
    return (to, v, weight) => {
      const on = pointAt(v);
      for (let i = 0; i < 2; i++) to[i] += weight * (on[i] - start[i] - v * (end[i] - start[i]));
    };
  }
  function isEdges(shape) {
    return typeof shape === "object" && shape !== null && !Array.isArray(shape) && !isPath(shape);
  }
  function envelope(box, shape) {
    const checked = checkBox("box", box);
    return envelopeBetween(checked, isEdges(shape) ? readEdges(shape) : splitIntoEdges(shape));
  }
  function envelopeBetween(box, edges) {
    const topAt = pointSamplerOf(measureEdge(edges[0]));
    const bottomAt = pointSamplerOf(measureEdge(edges[1]));
    const [left, right] = [edges[2], edges[3]].map((side) => side && sideCorrectionOf(side));
    return transformerOverBox(box, (u, v) => {
      const above = topAt(u);
      const below = bottomAt(u);
      const to = [above[0] + v * (below[0] - above[0]), above[1] + v * (below[1] - above[1])];
      left?.(to, v, 1 - u);
      right?.(to, v, u);
      return to;
    });
  }

  // src/transformers/mesh.ts
  init_arguments();
  init_geometry();
  function extend(nodes, mirror) {
    const last = nodes.length - 1;
    return [mirror(nodes[0], nodes[1]), ...nodes, mirror(nodes[last], nodes[last - 1])];
  }
  function setSplineWeights(fraction, cells, weights) {
    const cell = clamp(Math.floor(fraction * cells) || 0, 0, cells - 1);
    const t = fraction * cells - cell;
    const curve = t > 0 && t < 1 ? t * (1 - t) / 2 : 0;
    weights[0] = -curve * (1 - t);
    weights[1] = 1 - t + curve * (2 - 3 * t);
    weights[2] = t + curve * (3 * t - 1);
    weights[3] = -curve * t;
    return cell;
  }
  function mesh(box, rows) {
    const checked = checkBox("box", box);
    const grid = checkList("rows", rows, checkPoints);
    const columns = grid[0]?.length ?? 0;
    if (grid.length < 2 || columns < 2) {
      throwArgumentError("rows", "at least 2 rows of 2 points", rows, RangeError);
    }
    grid.forEach(({ length }, j) => {
      if (length !== columns) {
        throwArgumentError(`rows[${j}].length`, `that of rows[0], ${columns}`, length, RangeError);
      }
    });
    const mirror = (end, next) => lerp(end, next, -1);
    const wide = grid.map((row) => extend(row, mirror));
    const nodes = extend(wide, (end, next) => end.map((node, i) => mirror(node, next[i]))).flat(2);
    const across = [0, 0, 0, 0];
    const down = [0, 0, 0, 0];
    return transformerOverBox(checked, (u, v) => {
      const column = setSplineWeights(u, columns - 1, across);
      const row = setSplineWeights(v, grid.length - 1, down);
      let x = 0;
      let y = 0;
      for (let j = 0; j < 4; j++) {
        for (let i = 0, at = 2 * ((row + j) * (columns + 2) + column); i < 4; i++, at += 2) {
          x += across[i] * down[j] * nodes[at];
          y += across[i] * down[j] * nodes[at + 1];
        }
      }
      return [x, y];
    });
  }

  // src/transformers/noise.ts
  init_arguments();
  init_geometry();
  var GAIN = 2.5;
  function hashCombine(hash, value) {
    const mixed2 = Math.imul(hash ^ value, 2654435761);
    const again = Math.imul(mixed2 ^ mixed2 >>> 15, 2246822507);
    return again ^ again >>> 13;
  }
  function smootherstep(t) {
    return t * t * t * (t * (6 * t - 15) + 10);
  }
  function gradientIn(hash, shift) {
    return (hash >>> shift & 31) / 15.5 - 1;
  }
  function noise(options) {
    checkOptions(options, ["amplitude", "scale", "time", "seed"]);
    const amplitude = checkNumber("amplitude", options.amplitude);
    const scale = checkPositive("scale", options.scale);
    const seed = [...`${checkNumber("seed", options.seed ?? 0)}`].reduce(
      (hash, digit) => hashCombine(hash, digit.charCodeAt(0)),
      1
    );
    const time = checkNumber("time", options.time ?? 0) + 0.37;
    const layer = Math.floor(time);
    const layers = [hashCombine(seed, layer), hashCombine(seed, layer + 1)];
    const t = time - layer;
    const easeT = smootherstep(t);
    return (point) => {
      const x = point[0] / scale + 0.31;
      const y = point[1] / scale + 0.43;
      const column = Math.floor(x);
      const row = Math.floor(y);
      const easeX = smootherstep(x - column);
      const easeY = smootherstep(y - row);
      let dx = 0;
      let dy = 0;
      for (let corner = 0; corner < 8; corner++) {
        const i = corner & 1;
        const j = corner >> 1 & 1;
        const k = corner >> 2;
        const hash = hashCombine(hashCombine(layers[k], column + i), row + j);
        const weight = (i ? easeX : 1 - easeX) * (j ? easeY : 1 - easeY) * (k ? easeT : 1 - easeT);
        const u = x - column - i;
        const v = y - row - j;
        dx += weight * (gradientIn(hash, 0) * u + gradientIn(hash, 5) * v + gradientIn(hash, 10) * (t - k));
        dy += weight * (gradientIn(hash, 15) * u + gradientIn(hash, 20) * v + gradientIn(hash, 25) * (t - k));
      }
      const fraction = amplitude * GAIN / Math.sqrt(1 + GAIN * GAIN * (dx * dx + dy * dy));
      return movedTo(point, point[0] + fraction * dx, point[1] + fraction * dy);
    };
  }

  // src/transformers/perspective.ts
  init_arguments();
  init_geometry();
  var MIN_CORNER_SINE = 1e-9;
  var MAX_MAGNIFICATION = 1e3;
  function throwNotConvex(fault) {
    throw new RangeError(`Warp: corners must make a convex quadrilateral, but got a ${fault} one`);
  }
  function perspective(box, corners) {
    const checked = checkBox("box", box);
    const quad = checkPoints("corners", corners);
    if (quad.length !== 4) {
      throwArgumentError("corners", "four points, clockwise from the top left", corners, RangeError);
    }
    if (cornersOf(checked).every((corner, i) => !distance(corner, quad[i]))) return unmoved;
    const sides = quad.map((corner, i) => subtract(quad[(i + 1) % 4], corner));
    const sines = sides.map((side, i) => cross(normalize(side), normalize(sides[(i + 1) % 4])));
    const flat = sines.some((sine) => Math.abs(sine) < MIN_CORNER_SINE);
    const clockwise = sines.filter((sine) => sine > 0).length;
    if (flat) throwNotConvex("flat");
    if (clockwise === 2) throwNotConvex("crossed");
    if (clockwise === 1 || clockwise === 3) throwNotConvex("concave");
    const [origin] = quad;
    const [, p1, p2, p3] = quad.map((corner) => subtract(corner, origin));
    const [d1, d2] = [subtract(p1, p2), subtract(p3, p2)];
    const sum = subtract(subtract(p2, p1), p3);
    const g = cross(sum, d2) / cross(d1, d2);
    const h = cross(d1, sum) / cross(d1, d2);
    const minW = Math.min(1, 1 + g, 1 + h, 1 + g + h) / MAX_MAGNIFICATION;
    return transformerOverBox(checked, (u, v) => {
      const w = Math.max(g * u + h * v + 1, minW);
      const across = (1 + g) * u / w;
      const down = (1 + h) * v / w;
      return [origin[0] + across * p1[0] + down * p3[0], origin[1] + across * p1[1] + down * p3[1]];
    });
  }

  // src/transformers/pins.ts
  init_arguments();
  function pins(from, to, options = {}) {
    const [displacements, starts] = checkDisplacements(from, to);
    checkOptions(options, ["mode"]);
    const mode = checkChoice("mode", options.mode ?? "rigid", ["rigid", "similarity", "affine"]);
    if (!starts.length) return unmoved;
    if (starts.every((start) => !distance(start, starts[0]))) {
      return (point) => movedTo(point, point[0] + displacements[2], point[1] + displacements[3]);
    }
    const shears = mode === "affine" && !areCollinear(starts);
    const weights = new Float64Array(starts.length);
    return (point) => {
      const x = point[0];
      const y = point[1];
      let total = 0;
      let meanX = 0;
      let meanY = 0;
      let moveX = 0;
      let moveY = 0;
      for (let i = 0; i < displacements.length; i += 4) {
        const px = displacements[i] - x;
        const py = displacements[i + 1] - y;
        const weight = 1 / (px * px + py * py);
        if (weight > 1e200) return movedTo(point, x + displacements[i + 2], y + displacements[i + 3]);
        weights[i >> 2] = weight;
        total += weight;
        meanX += weight * px;
        meanY += weight * py;
        moveX += weight * displacements[i + 2];
        moveY += weight * displacements[i + 3];
      }
      meanX /= total;
      meanY /= total;
      moveX /= total;
      moveY /= total;
      let xx = 0;
      let xy = 0;
      let yy = 0;
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let i = 0; i < displacements.length; i += 4) {
        const px = displacements[i] - x - meanX;
        const py = displacements[i + 1] - y - meanY;
        const wx = weights[i >> 2] * px;
        const wy = weights[i >> 2] * py;
        xx += wx * px;
        xy += wx * py;
        yy += wy * py;
        a += wx * (displacements[i + 2] - moveX);
        b += wx * (displacements[i + 3] - moveY);
        c += wy * (displacements[i + 2] - moveX);
        d += wy * (displacements[i + 3] - moveY);
      }
      if (shears) {
        const determinant = xx * yy - xy * xy;
        const u = (xy * meanY - yy * meanX) / determinant || 0;
        const v = (xy * meanX - xx * meanY) / determinant || 0;
        return movedTo(point, x + moveX + a * u + c * v, y + moveY + b * u + d * v);
      }
      const along = xx + yy + a + d;
      const size = mode === "rigid" ? norm(along, b - c) : xx + yy;
      const cos = size ? along / size - 1 : 0;
      const sin = size ? (b - c) / size : 0;
      return movedTo(
        point,
        x + moveX - cos * meanX + sin * meanY,
        y + moveY - sin * meanX - cos * meanY
      );
    };
  }

  // src/transformers/stretch-transform.ts
  init_arguments();
  init_geometry();

  // src/transformers/stretch-field.ts
  var STRIDE = 19;
  var PARALLEL_COSINE = 0.999999;
  var TORN_SCALE = 10;
  function subtract3d(a, b) {
    return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
  }
  function cross3d(a, b) {
    return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
  }
  function dot2(a, b) {
    return a.reduce((sum, value, i) => sum + value * b[i], 0);
  }
  function normalize2(vector) {
    const length = Math.sqrt(dot2(vector, vector)) || 1;
    return vector.map((value) => value / length);
  }
  function distance3d(a, b) {
    return Math.hypot(...subtract3d(a, b));
  }
  function toInverseDistanceWeights(squares, exponent) {
    let nearest = Infinity;
    let farthest = 0;
    for (let i = 0; i < squares.length; i++) {
      if (squares[i] < nearest) nearest = squares[i];
      if (squares[i] > farthest) farthest = squares[i];
    }
    if (!nearest) {
      const hit = squares.indexOf(0);
      squares.fill(0);
      squares[hit] = 1;
      return 1;
    }
    const heaviest = exponent < 0 ? farthest : nearest;
    let total = 0;
    for (let i = 0; i < squares.length; i++) {
      const ratio = heaviest / squares[i];
      squares[i] = ratio ** (exponent / 2);
      total += squares[i];
    }
    return total;
  }
  function rotationBetween(from, to) {
    const [u, v] = [normalize2(from), normalize2(to)];
    const cos = dot2(u, v);
    if (cos > PARALLEL_COSINE) return [0, 0, 0, 1];
    if (cos >= -PARALLEL_COSINE) return normalize2([...cross3d(u, v), 1 + cos]);
    const axis = cross3d([1, 0, 0], u);
    return [...normalize2(Math.hypot(...axis) < 1e-6 ? cross3d([0, 1, 0], u) : axis), 0];
  }
  function scaleBetween(from, to) {
    const before = Math.hypot(...from);
    const after = Math.hypot(...to);
    if (before > 0) return after / before;
    return after > 0 ? TORN_SCALE : 1;
  }
  function slerp(from, to, fraction) {
    const cos = dot2(from, to);
    const angle = Math.acos(Math.abs(cos));
    const weightAt = (t) => 1 - Math.abs(cos) > 1e-6 ? Math.sin(t * angle) / Math.sin(angle) : t;
    const keep = weightAt(1 - fraction);
    const take = cos < 0 ? -weightAt(fraction) : weightAt(fraction);
    return from.map((value, i) => keep * value + take * to[i]);
  }
  function computeAnchorMatrix(origins, targets, i, exponent) {
    const weights = targets.filter((_, j) => j !== i).map((target) => distance3d(target, targets[i]) ** 2);
    const total = toInverseDistanceWeights(weights, exponent);
    weights.splice(i, 0, 0);
    let scale = 1;
    let rotation = [0, 0, 0, 1];
    let running = 0;
    weights.forEach((weight, j) => {
      const before = subtract3d(origins[j], origins[i]);
      const after = subtract3d(targets[j], targets[i]);
      if (weight) scale *= scaleBetween(before, after) ** (weight / total);
      running += weight;
      if (j === 0) rotation = rotationBetween(before, after);
      else if (running) rotation = slerp(rotation, rotationBetween(before, after), weight / running);
    });
    const columns = [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1]
    ].flatMap((axis) => {
      const once = cross3d(rotation, axis);
      const twice = cross3d(rotation, once);
      return [
        ...axis.map((value, k) => scale * (value + 2 * rotation[3] * once[k] + 2 * twice[k])),
        0
      ];
    });
    return [...columns, ...subtract3d(targets[i], origins[i]), 1];
  }
  function stretchFieldOf(origins, targets, exponent) {
    const anchors = new Float64Array(STRIDE * origins.length);
    origins.forEach((origin, i) => {
      anchors.set([...computeAnchorMatrix(origins, targets, i, exponent), ...origin], STRIDE * i);
    });
    return { anchors, weights: origins.map(() => 0.5) };
  }
  function storedAnchorMatrix({ anchors }, i) {
    return [...anchors.subarray(STRIDE * i, STRIDE * i + 16)];
  }
  function evaluateField(x, y, z, field, exponent) {
    const { anchors: m, weights } = field;
    const inverseSquare = exponent === 2;
    if (!inverseSquare) {
      for (let i = 0, at = 0; at < m.length; i++, at += STRIDE) {
        weights[i] = (x - m[at + 16]) ** 2 + (y - m[at + 17]) ** 2 + (z - m[at + 18]) ** 2;
      }
      toInverseDistanceWeights(weights, exponent);
    }
    let total = 0;
    let dx = 0;
    let dy = 0;
    let dz = 0;
    for (let i = 0, at = 0; at < m.length; i++, at += STRIDE) {
      const u = x - m[at + 16];
      const v = y - m[at + 17];
      const w = z - m[at + 18];
      const weight = inverseSquare ? 1 / (u * u + v * v + w * w) : weights[i];
      if (weight > 1e200) return [x + m[at + 12], y + m[at + 13], z + m[at + 14]];
      total += weight;
      dx += weight * (m[at] * u + m[at + 4] * v + m[at + 8] * w + m[at + 12] - u);
      dy += weight * (m[at + 1] * u + m[at + 5] * v + m[at + 9] * w + m[at + 13] - v);
      dz += weight * (m[at + 2] * u + m[at + 6] * v + m[at + 10] * w + m[at + 14] - w);
    }
    return Number.isFinite((dx + dy + dz) / total) ? [x + dx / total, y + dy / total, z + dz / total] : [x, y, z];
  }

  // src/transformers/stretch-transform.ts
  function checkXYZ(name, point) {
    return [...checkPoint(name, point), checkNumber(`${name}[2]`, point[2] ?? 0)];
  }
  var StretchTransform = class {
    #anchors = [];
    #exponent1 = 1;
    #exponent2 = 2;
    /** What is worked out from the anchors. Any change drops it. */
    #field;
    /** Adds an anchor. With no target, it holds its point in place. */
    addAnchor(origin, target = origin) {
      const ends = [checkXYZ("origin", origin), checkXYZ("target", target)];
      const set = (end, point) => {
        ends[end] = checkXYZ("point", point);
        this.#field = void 0;
      };
      const anchor = {
        getOriginPosition: () => [...ends[0]],
        setOriginPosition: (point) => set(0, point),
        getTargetPosition: () => [...ends[1]],
        setTargetPosition: (point) => set(1, point),
        getTransformMatrix: () => {
          const index = this.#anchors.indexOf(anchor);
          return index < 0 ? computeAnchorMatrix([ends[0]], [ends[1]], 0, 1) : storedAnchorMatrix(this.#current(), index);
        }
      };
      this.#anchors.push(anchor);
      this.#field = void 0;
      return anchor;
    }
    /** Removes an anchor, given as itself or by its index. An unknown one removes nothing. */
    removeAnchor(anchor) {
      const index = this.#anchors.findIndex((each, i) => anchor === each || anchor === i);
      if (index >= 0) this.#anchors.splice(index, 1);
      this.#field = void 0;
    }
    /** The number of anchors. */
    getAnchorCount() {
      return this.#anchors.length;
    }
    /** The anchor at an index. One out of range is a `RangeError`. */
    getAnchor(index) {
      if (!this.#anchors.length) throw new RangeError("Warp: there is no anchor");
      return this.#anchors[checkInteger("index", index, 0, this.#anchors.length - 1)];
    }
    #find(point, tolerance, positionOf) {
      const wanted = checkXYZ("point", point);
      if (tolerance !== Infinity) checkNumber("tolerance", tolerance, 0);
      return this.#anchors.map((anchor) => distance3d(positionOf(anchor), wanted) <= tolerance).lastIndexOf(true);
    }
    /** The highest index of an anchor whose origin or target is within `tolerance`, or -1. */
    getAnchorByPos(point, tolerance) {
      return Math.max(
        this.getAnchorByOriginPos(point, tolerance),
        this.getAnchorByTargetPos(point, tolerance)
      );
    }
    /** The highest index of an anchor whose origin is within `tolerance`, or -1. */
    getAnchorByOriginPos(point, tolerance) {
      return this.#find(point, tolerance, (anchor) => anchor.getOriginPosition());
    }
    /** The highest index of an anchor whose target is within `tolerance`, or -1. */
    getAnchorByTargetPos(point, tolerance) {
      return this.#find(point, tolerance, (anchor) => anchor.getTargetPosition());
    }
    /** Where the anchor at an index pulls from. */
    getAnchorOrigin(index) {
      return this.getAnchor(index).getOriginPosition();
    }
    /** Moves the point that the anchor at an index pulls from. */
    setAnchorOrigin(index, point) {
      this.getAnchor(index).setOriginPosition(point);
    }
    /** Where the anchor at an index pulls to. */
    getAnchorTarget(index) {
      return this.getAnchor(index).getTargetPosition();
    }
    /** Moves the point that the anchor at an index pulls to. */
    setAnchorTarget(index, point) {
      this.getAnchor(index).setTargetPosition(point);
    }
    /** See `setWeightingExponent1`. */
    getWeightingExponent1() {
      return this.#exponent1;
    }
    /** How much more an anchor's near neighbours count for its turn and scale. By default 1. */
    setWeightingExponent1(value) {
      this.#exponent1 = checkNumber("exponent", value);
      this.#field = void 0;
    }
    /** See `setWeightingExponent2`. */
    getWeightingExponent2() {
      return this.#exponent2;
    }
    /** How much more the near anchors count for a point. By default 2. */
    setWeightingExponent2(value) {
      this.#exponent2 = checkNumber("exponent", value);
    }
    #current() {
      if (this.#field) return this.#field;
      const origins = this.#anchors.map((anchor) => anchor.getOriginPosition());
      const targets = this.#anchors.map((anchor) => anchor.getTargetPosition());
      this.#field = stretchFieldOf(origins, targets, this.#exponent1);
      return this.#field;
    }
    /** Works out the anchors' matrices now. Otherwise that happens when they are next needed. */
    updateAnchorMatrices() {
      this.#current();
    }
    #move(x, y, z) {
      return evaluateField(x, y, z, this.#current(), this.#exponent2);
    }
    /** Where a point goes, as `[x, y, z]`. */
    transform(point) {
      return this.#move(...checkXYZ("point", point));
    }
    /** A transformer of x and y at z = 0. Later changes to the anchors show in it. */
    toTransformer() {
      return (point) => {
        const to = this.#move(point[0], point[1], 0);
        return movedTo(point, to[0], to[1]);
      };
    }
  };

  // src/transformers/waves.ts
  init_arguments();
  init_geometry();
  function oscillation(options, other) {
    checkOptions(options, ["amplitude", "wavelength", "phase", other]);
    const amplitude = checkNumber("amplitude", options.amplitude);
    const wavelength = checkPositive("wavelength", options.wavelength);
    const phase = checkNumber("phase", options.phase ?? 0) * RADIANS_PER_DEGREE;
    const rate = 2 * Math.PI / wavelength;
    return [(distance2) => amplitude * Math.sin(rate * distance2 + phase), wavelength];
  }
  function wave(options) {
    const [height] = oscillation(options, "angle");
    const [cos, sin] = directionAt(checkNumber("angle", options.angle ?? 0));
    return (point) => {
      const shift = height(point[0] * cos + point[1] * sin);
      return movedTo(point, point[0] - shift * sin, point[1] + shift * cos);
    };
  }
  function ripple(options) {
    const [height, wavelength] = oscillation(options, "center");
    const [x, y] = checkPoint("center", options.center);
    const core = wavelength / 4;
    return (point) => {
      const dx = point[0] - x;
      const dy = point[1] - y;
      const squared = dx * dx + dy * dy;
      const fraction = height(Math.sqrt(squared)) / Math.sqrt(squared + core * core);
      return movedTo(point, point[0] + fraction * dx, point[1] + fraction * dy);
    };
  }

  // src/transformers/specs/spec-reader.ts
  init_arguments();
  init_geometry();
  init_matrix();

  // src/transformers/specs/spec-box.ts
  var LINE_THICKNESS = 1 / 4;
  function specBoxOf(box) {
    const { x, y, width, height } = box;
    if (width && height) return box;
    const thickness = Math.max(width, height) * LINE_THICKNESS || 1;
    return {
      x: width ? x : x - thickness / 2,
      y: height ? y : y - thickness / 2,
      width: width || thickness,
      height: height || thickness
    };
  }
  function pointInBox({ x, y, width, height }, fractions) {
    return [x + fractions[0] * width, y + fractions[1] * height];
  }
  function fractionsInBox({ x, y, width, height }, point) {
    return [(point[0] - x) / width, (point[1] - y) / height];
  }
  function largerSideOfBox({ width, height }) {
    return Math.max(width, height);
  }

  // src/transformers/specs/spec-reader.ts
  var MAX_FRACTION = 100;
  var MIN_PERIOD = 1e-3;
  var MAX_SPEC_POINTS = 256;
  var MAX_MESH_SIDE = 64;
  var MAX_PATH_LENGTH = 2e4;
  var ARC_TOLERANCE = 1e-5;
  function isRecord(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value);
  }
  function parseSpecPath(name, d) {
    if (typeof d !== "string") throwArgumentError(name, "a string of path data", d);
    if (d.length > MAX_PATH_LENGTH) {
      throwArgumentError(`${name}.length`, `at most ${MAX_PATH_LENGTH}`, d.length, RangeError);
    }
    const [{ verbs, xy }, errorOffset] = parse(d, ARC_TOLERANCE);
    if (errorOffset >= 0) throwPathDataError(name, d, errorOffset);
    const stray = xy.find((value) => !(Math.abs(value) <= MAX_FRACTION));
    if (stray !== void 0) {
      const takes = `path data in fractions of the box, from -${MAX_FRACTION} to ${MAX_FRACTION}`;
      throwArgumentError(name, takes, stray, RangeError);
    }
    return { verbs, xy };
  }
  var SpecReader = class _SpecReader {
    box;
    #values;
    /** What the names in an error start with. */
    #prefix;
    constructor(values, box, prefix = "") {
      this.#values = values;
      this.box = box;
      this.#prefix = prefix;
    }
    /** Refuses any other key than these, so that a typo is caught. */
    allowKeys(keys) {
      const unknown = Object.keys(this.#values).find((key) => !keys.includes(key));
      if (unknown === void 0) return;
      const name = this.#prefix + unknown.slice(0, 60);
      throw new TypeError(`Warp: ${name} is not a known key; use ${keys.join(", ")}`);
    }
    has(key) {
      return this.#values[key] !== void 0;
    }
    /** The value as it is. The function that it is passed to checks it. */
    value(key) {
      return this.#values[key];
    }
    /** A number that does not depend on the box, such as an angle. */
    number(key, fallback) {
      return checkNumber(this.#prefix + key, this.has(key) ? this.value(key) : fallback);
    }
    choice(key, choices, fallback) {
      const value = this.has(key) ? this.value(key) : fallback;
      checkChoice(this.#prefix + key, value, choices);
      return choices.find((each) => each === value) ?? fallback;
    }
    length(key, min = -MAX_FRACTION) {
      const fraction = checkNumber(this.#prefix + key, this.value(key), min, MAX_FRACTION);
      return fraction * largerSideOfBox(this.box);
    }
    point(key) {
      return this.#toPoint(this.#prefix + key, this.value(key));
    }
    points(key) {
      return this.#toPoints(this.#prefix + key, this.value(key), MAX_SPEC_POINTS);
    }
    rows(key) {
      return checkShortList(
        this.#prefix + key,
        this.value(key),
        MAX_MESH_SIDE,
        (name, row) => this.#toPoints(name, row, MAX_MESH_SIDE)
      );
    }
    path(key) {
      const { verbs, xy } = parseSpecPath(this.#prefix + key, this.value(key));
      const { x, y, width, height } = this.box;
      return makePath({ verbs, xy: applyMatrix([width, 0, 0, height, x, y], xy) });
    }
    object(key) {
      return this.#toReader(this.#prefix + key, this.value(key));
    }
    objects(key) {
      return checkShortList(
        this.#prefix + key,
        this.value(key),
        MAX_SPEC_POINTS,
        (name, item) => this.#toReader(name, item)
      );
    }
    #toReader(name, value) {
      if (!isRecord(value)) throwArgumentError(name, "an object", value);
      return new _SpecReader(value, this.box, `${name}.`);
    }
    #toPoint(name, value) {
      if (!Array.isArray(value) || value.length !== 2) {
        throwArgumentError(name, "two fractions of the box, [x, y]", value);
      }
      const fractions = [0, 1].map(
        (i) => checkNumber(`${name}[${i}]`, value[i], -MAX_FRACTION, MAX_FRACTION)
      );
      return pointInBox(this.box, fractions);
    }
    #toPoints(name, value, maxLength) {
      return checkShortList(name, value, maxLength, (each, point) => this.#toPoint(each, point));
    }
  };
  function checkShortList(name, value, maxLength, checkItem) {
    if (Array.isArray(value) && value.length > maxLength) {
      throwArgumentError(`${name}.length`, `at most ${maxLength}`, value.length, RangeError);
    }
    return checkList(name, value, checkItem);
  }

  // src/transformers/specs/builders.ts
  function readPresetName(read) {
    const name = read.value("name");
    if (isPresetName(name)) return name;
    return throwArgumentError("name", `one of ${Object.keys(presetMaps()).join(", ")}`, name);
  }
  function readEdgePaths(read) {
    const side = (key) => read.has(key) ? read.path(key) : void 0;
    return {
      top: read.path("top"),
      bottom: read.path("bottom"),
      left: side("left"),
      right: side("right")
    };
  }
  function buildEnvelope(read) {
    if (!read.has("shape")) return envelope(read.box, readEdgePaths(read));
    const edge = EDGE_NAMES.find((name) => read.has(name));
    if (edge) throwArgumentError(edge, "left out where there is a shape", read.value(edge));
    if (!isRecord(read.value("shape"))) {
      return envelopeBetween(read.box, splitIntoEdges(read.path("shape"), "shape"));
    }
    const edges = read.object("shape");
    edges.allowKeys(EDGE_NAMES);
    return envelope(read.box, readEdgePaths(edges));
  }
  function buildStretchTransform(read) {
    const stretch = new StretchTransform();
    for (const anchor of read.objects("anchors")) {
      anchor.allowKeys(["origin", "target"]);
      stretch.addAnchor(
        anchor.point("origin"),
        anchor.point(anchor.has("target") ? "target" : "origin")
      );
    }
    stretch.setWeightingExponent1(read.number("weightingExponent1", stretch.getWeightingExponent1()));
    stretch.setWeightingExponent2(read.number("weightingExponent2", stretch.getWeightingExponent2()));
    return stretch.toTransformer();
  }
  function readOscillation(read) {
    return {
      amplitude: read.length("amplitude"),
      wavelength: read.length("wavelength", MIN_PERIOD),
      phase: read.number("phase", 0)
    };
  }
  function fromCorner({ x, y }, pattern) {
    if (!x && !y) return pattern;
    return (point) => {
      const moved = pattern([point[0] - x, point[1] - y]);
      return movedTo(point, moved[0] + x, moved[1] + y);
    };
  }
  var EDGE_NAMES = ["top", "bottom", "left", "right"];
  var BUILDERS = {
    preset: {
      keys: ["name", "bend", "horizontal", "vertical", "orientation"],
      build: (read) => preset(readPresetName(read), read.box, {
        bend: read.number("bend", DEFAULT_BEND),
        horizontal: read.number("horizontal", 0),
        vertical: read.number("vertical", 0),
        orientation: read.choice("orientation", ["horizontal", "vertical"], "horizontal")
      })
    },
    perspective: {
      keys: ["corners"],
      build: (read) => perspective(read.box, read.points("corners"))
    },
    envelope: {
      keys: ["top", "bottom", "left", "right", "shape"],
      build: buildEnvelope
    },
    mesh: {
      keys: ["rows"],
      build: (read) => mesh(read.box, read.rows("rows"))
    },
    cage: {
      keys: ["from", "to"],
      build: (read) => cage(read.points("from"), read.points("to"))
    },
    pins: {
      keys: ["from", "to", "mode"],
      build: (read) => pins(read.points("from"), read.points("to"), {
        mode: read.choice("mode", ["rigid", "similarity", "affine"], "rigid")
      })
    },
    StretchTransform: {
      keys: ["anchors", "weightingExponent1", "weightingExponent2"],
      build: buildStretchTransform
    },
    alongPath: {
      keys: ["spine", "fit", "offset"],
      build: (read) => alongPath(read.box, read.path("spine"), {
        fit: read.choice("fit", ["stretch", "keep"], "stretch"),
        offset: read.has("offset") ? read.length("offset") : 0
      })
    },
    wave: {
      keys: ["amplitude", "wavelength", "phase", "angle"],
      build: (read) => fromCorner(read.box, wave({ ...readOscillation(read), angle: read.number("angle", 0) }))
    },
    ripple: {
      keys: ["center", "amplitude", "wavelength", "phase"],
      build: (read) => ripple({ center: read.point("center"), ...readOscillation(read) })
    },
    noise: {
      keys: ["amplitude", "scale", "time", "seed"],
      build: (read) => fromCorner(
        read.box,
        noise({
          amplitude: read.length("amplitude"),
          scale: read.length("scale", MIN_PERIOD),
          time: read.number("time", 0),
          seed: read.number("seed", 0)
        })
      )
    },
    twirl: {
      keys: ["center", "radius", "angle"],
      build: (read) => twirl({
        center: read.point("center"),
        radius: read.length("radius", 0),
        angle: read.number("angle")
      })
    },
    bulge: {
      keys: ["center", "radius", "strength"],
      build: (read) => bulge2({
        center: read.point("center"),
        radius: read.length("radius", 0),
        strength: read.number("strength")
      })
    },
    smudge: {
      keys: ["from", "to", "radius"],
      build: (read) => smudge({ from: read.point("from"), to: read.point("to"), radius: read.length("radius", 0) })
    }
  };

  // src/transformers/specs/spec.ts
  var SPEC_VERSION = 1;
  function isSpecList(specs) {
    return Array.isArray(specs);
  }
  function mapSpecs(specs, change) {
    const mapOne = (spec) => change(
      spec.type === "mix" ? { ...spec, transformer: mapSpecs(spec.transformer, change) } : spec
    );
    return isSpecList(specs) ? specs.map(mapOne) : mapOne(specs);
  }
  function toStoredSpecs(specs) {
    const copy = JSON.parse(JSON.stringify(specs));
    return mapSpecs(copy, (spec) => ({ version: SPEC_VERSION, ...spec }));
  }

  // src/transformers/specs/from-spec.ts
  var MAX_SPECS = 64;
  var UNIT_BOX = { x: 0, y: 0, width: 1, height: 1 };
  var ERROR_PREFIX = "Warp: ";
  function withSpecName(name, work) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Error && error.message.startsWith(ERROR_PREFIX))) throw error;
      const ErrorType = error instanceof RangeError ? RangeError : TypeError;
      throw new ErrorType(`${ERROR_PREFIX}${name}.${error.message.slice(ERROR_PREFIX.length)}`);
    }
  }
  function checkVersion(version) {
    if (typeof version === "number" && Number.isInteger(version) && version > SPEC_VERSION) {
      throw new RangeError(
        `Warp: version is ${version}, which is newer than this release can read (${SPEC_VERSION}); update Warpline`
      );
    }
    if (version !== void 0) checkChoice("version", version, [SPEC_VERSION]);
  }
  function isBuiltType(type) {
    return typeof type === "string" && Object.hasOwn(BUILDERS, type);
  }
  function chain(bends) {
    if (bends.length === 1) return bends[0];
    return (point) => bends.reduce((moved, bend) => bend(moved), unmoved(point));
  }
  function build(specs, box) {
    let count = 0;
    function buildOne(name, spec) {
      if (!isRecord(spec)) throwArgumentError(name, "an object with a type", spec);
      if (++count > MAX_SPECS) {
        throw new RangeError(`Warp: spec must hold at most ${MAX_SPECS} warps, but has more`);
      }
      const read = new SpecReader(spec, box);
      const { type } = spec;
      withSpecName(name, () => checkVersion(spec.version));
      if (isBuiltType(type)) {
        return withSpecName(name, () => {
          read.allowKeys(["version", "type", ...BUILDERS[type].keys]);
          return BUILDERS[type].build(read);
        });
      }
      const amount = withSpecName(name, () => {
        checkChoice("type", type, [...Object.keys(BUILDERS), "mix"]);
        read.allowKeys(["version", "type", "transformer", "amount"]);
        return read.number("amount");
      });
      return mix(buildAny(`${name}.transformer`, spec.transformer), amount);
    }
    function buildAny(name, value) {
      return Array.isArray(value) ? chain(checkShortList(name, value, MAX_SPECS, buildOne)) : buildOne(name, value);
    }
    return buildAny("spec", specs);
  }
  function checkSpecs(specs) {
    build(specs, UNIT_BOX);
  }
  function fromSpec(spec, box) {
    const checked = specBoxOf(checkBox("box", box));
    try {
      return build(spec, checked);
    } catch (error) {
      checkSpecs(spec);
      throw error;
    }
  }

  // src/dom/player.ts
  var MAX_FRAME_MS = 1e3;
  var EARLY_MS = 4;
  var RECHECK_MS = 250;
  var REDUCED_MOTION = "(prefers-reduced-motion: reduce)";
  var Player = class {
    #options;
    #view = null;
    #reducedMotion;
    #observer;
    #screens;
    #onScreen = /* @__PURE__ */ new Set();
    #isPaused;
    #isStopped = false;
    #hasDrawn = false;
    #request = 0;
    #recheck;
    /** The milliseconds played, and those at which the next frame is due. */
    #clock = 0;
    #due = 0;
    /** The time of the last frame, unless there has been a pause since. */
    #last;
    #frameTime = 1e3 / 60;
    constructor(options, isPaused) {
      this.#options = options;
      this.#isPaused = isPaused;
      this.watch();
    }
    setPaused(isPaused) {
      if (isPaused === this.#isPaused) return;
      this.#isPaused = isPaused;
      this.#view?.cancelAnimationFrame(this.#request);
      this.#request = 0;
      this.#schedule();
    }
    /** It is also called when `draw` throws. */
    stop = () => {
      this.#isStopped = true;
      this.#leaveView();
      clearTimeout(this.#recheck);
      this.#options.onStop();
    };
    /** Asks again which window the drawing is in, and what shows it. */
    watch() {
      this.#leaveView();
      const { element, screens, ignoreReducedMotion } = this.#options;
      const view = this.#view = element.ownerDocument.defaultView;
      this.#reducedMotion = ignoreReducedMotion ? void 0 : view?.matchMedia?.(REDUCED_MOTION);
      this.#reducedMotion?.addEventListener?.("change", this.#schedule);
      view?.document.addEventListener("visibilitychange", this.#forgetLastFrame);
      this.#observer = view?.IntersectionObserver ? new view.IntersectionObserver(this.#onIntersection) : void 0;
      this.#screens = this.#observer && screens();
      for (const screen of this.#screens ?? []) {
        this.#onScreen.add(screen);
        this.#observer?.observe(screen);
      }
      this.#schedule();
    }
    #leaveView() {
      this.#view?.cancelAnimationFrame(this.#request);
      this.#request = 0;
      this.#observer?.disconnect();
      this.#onScreen.clear();
      this.#reducedMotion?.removeEventListener?.("change", this.#schedule);
      this.#view?.document.removeEventListener("visibilitychange", this.#forgetLastFrame);
    }
    #forgetLastFrame = () => {
      this.#last = void 0;
    };
    #onIntersection = (entries) => {
      for (const { target, isIntersecting } of entries) {
        if (isIntersecting) this.#onScreen.add(target);
        else this.#onScreen.delete(target);
      }
      this.#onRecheck();
    };
    /** Nothing tells of a move to another window, or of a new `<use>` of a drawing that is off screen. */
    #onRecheck = () => {
      clearTimeout(this.#recheck);
      this.#recheck = void 0;
      const { element, screens } = this.#options;
      const known = this.#screens;
      const current = (known ? !this.#onScreen.size : !element.isConnected) ? screens() : known;
      const isSame = current?.length === known?.length && (current ?? []).every((each, i) => each === known?.[i]);
      if (isSame && element.ownerDocument.defaultView === this.#view) {
        this.#schedule();
      } else {
        this.#forgetLastFrame();
        this.watch();
      }
    };
    #schedule = () => {
      if (this.#isStopped) return;
      const isWanted = !this.#isPaused && !this.#reducedMotion?.matches;
      const isOffScreen = this.#screens !== void 0 && !this.#onScreen.size;
      if (!isWanted || isOffScreen) this.#forgetLastFrame();
      if (isWanted && !isOffScreen || !this.#hasDrawn) {
        this.#request ||= this.#view?.requestAnimationFrame(this.#onFrame) ?? 0;
      }
      if (isWanted && this.#observer && this.#options.element.isConnected) {
        this.#recheck ??= setTimeout(this.#onRecheck, RECHECK_MS);
      }
    };
    #onFrame = (now) => {
      this.#request = 0;
      const elapsed = now - (this.#last ?? now);
      this.#last = now;
      if (elapsed > 0 && elapsed < MAX_FRAME_MS) this.#frameTime = elapsed;
      if (elapsed > 0) this.#clock += this.#frameTime;
      try {
        if (this.#clock >= this.#due - EARLY_MS) this.#draw();
      } catch (error) {
        this.stop();
        throw error;
      }
      this.#schedule();
    };
    #draw() {
      this.#hasDrawn = true;
      const interval = 1e3 / this.#options.fps;
      this.#due = Math.max(this.#due + interval, this.#clock + interval / 2);
      this.#options.draw(this.#clock / 1e3);
    }
  };

  // src/element/amount.ts
  var AMOUNT_PROPERTY = "--warp-amount";
  function registerAmount() {
    try {
      CSS.registerProperty({
        name: AMOUNT_PROPERTY,
        syntax: "<number>",
        inherits: true,
        initialValue: "1"
      });
    } catch {
    }
  }
  function toAmount(text) {
    const amount = parseFloat(`${text}`);
    return Number.isFinite(amount) ? amount : 1;
  }
  function readAmount(host, shown) {
    const amount = toAmount(browserStyleOf(host).getPropertyValue(AMOUNT_PROPERTY));
    if (amount === shown || !prefersReducedMotion(host)) return amount;
    for (const animation of runningAnimationsAround(host)) {
      const { effect } = animation;
      const keyframes = isKeyframeEffect(effect) ? effect.getKeyframes() : [];
      if (Reflect.get(animation, "transitionProperty") === AMOUNT_PROPERTY) {
        return toAmount(keyframes.at(-1)?.[AMOUNT_PROPERTY] ?? amount);
      }
      const mayDrive = "animationName" in animation || keyframes.some((frame) => AMOUNT_PROPERTY in frame);
      if (mayDrive && shown !== void 0) return shown;
    }
    return amount;
  }
  function prefersReducedMotion({ ownerDocument }) {
    return ownerDocument.defaultView?.matchMedia(REDUCED_MOTION).matches ?? false;
  }

  // src/element/export-views.ts
  init_matrix();

  // src/dom/write/export-ids.ts
  function hashOf(text) {
    let hash = 2166136261;
    for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 16777619);
    return (hash >>> 0).toString(36);
  }
  function renameIds(root, names) {
    const rename = (id) => names.get(id) ?? id;
    for (const element of subtree(root)) {
      for (const attribute of element.attributes) {
        const { localName, value } = attribute;
        if (localName === "id") attribute.value = rename(value);
        else if (localName === "href" && value.startsWith("#")) {
          attribute.value = `#${rename(value.slice(1))}`;
        } else if (value.includes("url(")) {
          const renamed = value.replace(/(?<=url\(\s*["']?#)[\w-]+/g, rename);
          if (localName === "style" && isSvgElement(element) && "getBBox" in root) {
            element.style.cssText = renamed;
          } else attribute.value = renamed;
        }
      }
    }
  }
  function nameIdsByContent(root) {
    const generated = subtree(root).map(({ id }) => id).filter(isGeneratedId);
    if (!generated.length) return;
    const numbered = generated.map((_, i) => `${ID_PREFIX}0-${i}`);
    renameIds(root, new Map(generated.map((id, i) => [id, numbered[i]])));
    const hash = hashOf(root.outerHTML);
    renameIds(root, new Map(numbered.map((id, i) => [id, `${ID_PREFIX}x${hash}-${i}`])));
  }

  // src/dom/write/export-svg.ts
  var XML_NAME = /^(?!xmlns$)[a-z_][\w.-]*$/i;
  var INHERITED_DEFAULTS = ["1", "1px", "4", "400", "nonzero", "butt", "miter", "visible"];
  function mayComeFromPage(rules, original, isTop, name, value) {
    if (isTop) return !isInitialValue(value) && !INHERITED_DEFAULTS.includes(value);
    if (name === "display" || !rules.isUncertain(name)) return false;
    const { parentElement } = original;
    return !parentElement || value !== computedProperty(parentElement, name);
  }
  function inlineStyles(rules, original, copy, isTop) {
    const matched = rules.match(original);
    const computed = computedStyle(original);
    const declared2 = [...matched, original].flatMap(({ style }) => Array.from(style)).filter(isTop ? isInheritedProperty : isDrawingProperty);
    for (const name of /* @__PURE__ */ new Set([
      ...isTop ? INHERITED_PROPERTIES : APPEARANCE_PROPERTIES,
      ...declared2
    ])) {
      const css = strongerOf(winningDeclaration(matched, name), inlineDeclaration(original, name));
      const value = computed?.getPropertyValue(name) || css.value;
      if (!value || name === "d") continue;
      const usesVariable = original.getAttribute(name)?.includes("var(");
      if (css.value || usesVariable || mayComeFromPage(rules, original, isTop, name, value)) {
        copy.style.setProperty(name, value, css.priority);
      }
    }
  }
  function referencedIds(element, near) {
    const urls = [...element.attributes].flatMap(
      ({ value }) => Array.from(value.matchAll(new RegExp(URL_VALUE, "gi")), ([, url]) => url)
    );
    return [hrefOf(element), ...urls].map((url) => localIdOf(url, near) ?? "").filter(Boolean);
  }
  function dropInvalidNames(element) {
    for (const { name, value, namespaceURI } of [...element.attributes]) {
      if (namespaceURI || XML_NAME.test(name)) continue;
      element.removeAttribute(name);
      if (name === "xlink:href") element.setAttributeNS(XLINK_NAMESPACE, name, value);
    }
    if (!XML_NAME.test(element.localName)) element.remove();
  }
  function dropMarks(root) {
    const css = Array.from(root.querySelectorAll("style"), ({ textContent }) => textContent).join();
    for (const element of subtree(root)) {
      for (const name of element.getAttributeNames()) {
        if (isMark(name) && !css.includes(name)) element.removeAttribute(name);
      }
    }
  }
  function exportSvg(svg, adjust) {
    const rules = new StyleRules(svg);
    const file = svg.ownerDocument.implementation.createDocument(null, null);
    const presentIds = /* @__PURE__ */ new Set();
    const wantedIds = /* @__PURE__ */ new Set();
    function copyIntoFile(element) {
      const top = file.importNode(element, true);
      const originals = subtree(element);
      subtree(top).forEach((copy, i) => {
        const original = originals[i];
        if (isSvgElement(original) && isSvgElement(copy)) {
          inlineStyles(rules, original, copy, original === svg);
        }
        const savedHref = findRecord(original)?.savedHref;
        if (savedHref) copy.setAttribute("href", savedHref);
        presentIds.add(copy.id);
        for (const id of referencedIds(copy, svg)) wantedIds.add(id);
        dropInvalidNames(copy);
      });
      return top;
    }
    const root = copyIntoFile(svg);
    const ids = new IdResolver();
    for (const id of wantedIds) {
      const borrowed = presentIds.has(id) ? void 0 : ids.find(svg, id);
      if (borrowed) {
        root.appendChild(createSvgElement(root, "defs")).append(copyIntoFile(liveElementOf(borrowed)));
      }
    }
    adjust?.(root);
    dropMarks(root);
    nameIdsByContent(root);
    return root.outerHTML;
  }

  // src/element/export-views.ts
  init_rounding();

  // src/element/mirror/description.ts
  var SOURCE_MARK = "data-warp-source";
  var LOADING_MARK = "data-warp-loading";
  var DISCARDED_MARK = "data-warp-discarded";
  var XHTML_NAMESPACE = "http://www.w3.org/1999/xhtml";
  var XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
  var PLACEHOLDER = /warp-placeholder-(\d+)/g;
  function placeholderId(index) {
    return `warp-placeholder-${index}`;
  }
  function keyOfBlueprint({ element, definitions, surface }) {
    return JSON.stringify([element, definitions, "fill" in surface]);
  }
  function createDescribed(near, descriptions, ids) {
    const page = near.ownerDocument;
    const withIds = (value) => ids.length ? value.replace(PLACEHOLDER, (text, index) => ids[index] ?? text) : value;
    function fill(element, { attributes, style, children }) {
      for (const name in attributes) {
        if (name === "xml:space") element.setAttributeNS(XML_NAMESPACE, name, attributes[name]);
        else element.setAttribute(name, withIds(attributes[name]));
      }
      for (const name in style) element.style.setProperty(name, withIds(style[name]));
      for (const child of children) element.append(typeof child === "string" ? child : create2(child));
      return element;
    }
    const create2 = (child) => fill(
      child.isHtml ? page.createElementNS(XHTML_NAMESPACE, child.tag) : createSvgElement(near, child.tag),
      child
    );
    return descriptions.map((each) => fill(createSvgElement(near, each.tag), each));
  }
  function updateStyles({ style }, styles, before = {}) {
    for (const name in before) if (!(name in styles)) style.removeProperty(name);
    for (const name in styles) {
      if (styles[name] !== before[name]) style.setProperty(name, styles[name]);
    }
  }
  function emptyBlueprint() {
    return {
      element: { tag: "g", attributes: {}, style: {}, children: [] },
      definitions: [],
      surface: {},
      sources: [],
      references: /* @__PURE__ */ new Map(),
      readsComputed: false,
      isContainer: false,
      hasText: false,
      hasImages: false
    };
  }

  // src/element/viewport.ts
  init_matrix();

  // src/dom/screen.ts
  init_matrix();

  // src/dom/features/scene.ts
  function createScene(tree, settings, previous) {
    const { precision, maxPoints } = settings;
    return {
      settings,
      tree,
      roots: [],
      drawing: {
        paths: [],
        viewSize: Infinity,
        precision,
        maxPoints,
        deformer: previous?.drawing.deformer
      },
      plan: new EditPlan(),
      targets: { paths: [], derived: [], usesInClips: [] },
      skipped: [],
      previousPaths: previous?.paths ?? /* @__PURE__ */ new Map(),
      paths: /* @__PURE__ */ new Map(),
      startMotions: previous?.startMotions ?? /* @__PURE__ */ new WeakMap(),
      addedElements: /* @__PURE__ */ new Map(),
      clips: /* @__PURE__ */ new Map(),
      openResources: /* @__PURE__ */ new Map(),
      pointCount: 0
    };
  }
  function listSkipped(scene, node, code, reason) {
    if (!node.isIgnored) scene.skipped.push({ element: node.element, code, reason });
  }
  function drawnOutermostSvgs({ roots }) {
    const drawn = roots.filter(
      ({ children, pathIndex }) => children.length || pathIndex !== void 0
    );
    return drawn.map((root) => outermostNodeOf(root).source);
  }

  // src/dom/screen.ts
  function staysInBox(svg) {
    if (!svg.isConnected) return true;
    const clips = (name) => computedProperty(svg, name) !== "visible";
    const overflows = computedProperty(svg, "overflow").includes("auto");
    return clips("overflow-x") && clips("overflow-y") && !overflows && computedProperty(svg, "filter") === "none";
  }
  function mirrorsOf(svg) {
    const ids = new Set(keysIn([svg]));
    const uses = [...rootOf(svg).querySelectorAll("use, feImage")];
    return uses.filter((use) => ids.has(`#${localIdOf(hrefOf(use), use)}`) && !svg.contains(use)).map(outermostOf);
  }
  function screensOf(scene) {
    const svgs = liveSvgsOf(scene);
    if (svgs.length && !svgs.some(({ isConnected }) => isConnected)) return svgs;
    const screens = new Set(drawnOutermostSvgs(scene));
    if (!screens.size) return void 0;
    for (const svg of screens) {
      if (!staysInBox(svg)) return void 0;
      for (const mirror of mirrorsOf(svg)) screens.add(mirror);
    }
    const isDefinition = ({ element }) => element.closest("clipPath, mask, pattern, marker") !== null;
    return scene.roots.some(isDefinition) ? void 0 : [...screens];
  }
  function distanceTo(element, { clientX, clientY }) {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    return Math.hypot(
      Math.max(left - clientX, 0, clientX - right),
      Math.max(top - clientY, 0, clientY - bottom)
    );
  }
  function clientMatrixOf(element) {
    const matrix = screenMatrixOf(element);
    const zoom = element.currentCSSZoom ?? 1;
    const svg = zoom === 1 ? void 0 : outermostOf(element);
    const outer = svg && screenMatrixOf(svg);
    if (!matrix || !svg || !outer) return matrix;
    const box = { x: 0, y: 0, width: svg.clientWidth, height: svg.clientHeight };
    const viewBox = parseViewBox(svg.getAttribute("viewBox"));
    const fromBox = viewBox ? invert(viewBoxMatrix(svg, viewBox, box)) : IDENTITY;
    const scale = svg.getBoundingClientRect().width / toBox(transformBox(multiply(outer, fromBox), box)).width;
    return Math.abs(scale - zoom) < Math.abs(scale - 1) ? multiply(matrix, [zoom, 0, 0, zoom, 0, 0]) : matrix;
  }
  function rootToClient(root, isBound) {
    if (isInnerViewport(root) && root.parent) {
      const outer = clientMatrixOf(root.parent.element);
      return outer && multiply(outer, matrixToParent(root));
    }
    const node = isBound && root.isExpandedUse ? root.children[0] ?? root : root;
    const matrix = clientMatrixOf(isBound ? node.element : liveElementOf(node.source));
    return matrix && multiply(matrix, invert(node.toRoot ?? IDENTITY));
  }
  function fromClient(scene, isBound, point) {
    const [nearest] = scene.roots.flatMap((root) => {
      const toRoot = invert(rootToClient(root, isBound) ?? [0, 0, 0, 0, 0, 0]);
      const distance2 = distanceTo(liveElementOf(outermostNodeOf(root).source), point);
      return toRoot.every(Number.isFinite) ? { toRoot, distance: distance2 } : [];
    }).sort((a, b) => a.distance - b.distance);
    if (!nearest) return void 0;
    const [x, y] = applyMatrix(nearest.toRoot, [point.clientX, point.clientY]);
    return [x, y];
  }

  // src/element/viewport.ts
  function insetsOf(style) {
    return ["left", "top", "right", "bottom"].map(
      (side) => parseFloat(style.getPropertyValue(`padding-${side}`)) + parseFloat(style.getPropertyValue(`border-${side}-width`))
    );
  }
  function measureSvg(svg, fromClient2) {
    const style = browserStyleOf(svg);
    const [left, top, right, bottom] = style.boxSizing === "border-box" ? insetsOf(style) : [0, 0, 0, 0];
    const width = parseFloat(style.width) - left - right;
    const height = parseFloat(style.height) - top - bottom;
    const attributes = {};
    for (const name of ["viewBox", "preserveAspectRatio"]) {
      const value = svg.getAttribute(name);
      if (value !== null) attributes[name] = value;
    }
    const viewBox = parseViewBox(svg.getAttribute("viewBox"));
    const toBox2 = viewBox ? viewBoxMatrix(svg, viewBox, { x: 0, y: 0, width, height }) : IDENTITY;
    const toClient = clientMatrixOf(svg);
    const toStage = toClient && multiply(fromClient2, toClient, invert(toBox2));
    if (!toStage || !invert(toStage).every(Number.isFinite)) return void 0;
    return { width, height, attributes, toBox: toBox2, toStage, crops: !/visible|auto/.test(style.overflow) };
  }
  function viewportOver(extent) {
    const { x, y, width, height } = toBox(extent);
    return {
      width,
      height,
      attributes: { viewBox: `${x} ${y} ${width} ${height}` },
      toBox: translation(-x, -y),
      toStage: translation(x, y),
      crops: false
    };
  }
  function windowOf({ width, height, toBox: matrix }) {
    return toBox(transformBox(invert(matrix), { x: 0, y: 0, width, height }));
  }

  // src/element/export-views.ts
  var FILE_DECIMALS = 4;
  function framing(extent, scale) {
    const { x, y, width, height } = toBox(extent);
    const textOf = (...values) => values.map((value) => round(value, FILE_DECIMALS)).join(" ");
    return {
      viewBox: textOf(x, y, width, height),
      width: textOf(width * scale),
      height: textOf(height * scale)
    };
  }
  function shownExtentOf(view) {
    const drawn = view.drawnExtent();
    const own = isEmptyExtent(drawn) ? drawn : transformBox(invert(view.toSpace), toBox(drawn));
    return unionExtents([own, transformBox(IDENTITY, windowOf(view.viewport))]);
  }
  function exportView(view, attributes) {
    return exportSvg(view.svg, (root) => {
      for (const element of root.querySelectorAll(`[${SOURCE_MARK}]`)) {
        element.removeAttribute(SOURCE_MARK);
      }
      for (const element of root.querySelectorAll(`[${LOADING_MARK}], [${DISCARDED_MARK}]`))
        element.remove();
      setChangedAttributes(root, attributes);
    });
  }
  function exportViews(views) {
    const [first] = views;
    if (views.length === 1) {
      const [scaleX, , , scaleY] = first.viewport.toBox;
      const extent2 = shownExtentOf(first);
      const { height } = framing(extent2, scaleY);
      return exportView(first, { ...framing(extent2, scaleX), height });
    }
    const extent = unionExtents(
      views.map((view) => transformBox(view.toSpace, toBox(shownExtentOf(view))))
    );
    const attributes = Object.entries(framing(extent, 1)).map(
      ([name, value]) => `${name}="${value}"`
    );
    const groups = views.map(
      (view) => `<g transform="${matrixText(view.viewport.toStage)}">${exportView(view, { overflow: "visible" })}</g>`
    );
    return `<svg xmlns="${SVG_NAMESPACE}" ${attributes.join(" ")}>${groups.join("")}</svg>`;
  }

  // src/element/presenter.ts
  init_limits();

  // src/pipeline/deform.ts
  init_limits();
  init_path_data();

  // src/pipeline/accuracy.ts
  init_arguments();

  // src/checks/tolerance.ts
  var TOLERANCES_PER_SIZE = 5e3;
  function defaultTolerance(size) {
    return size / TOLERANCES_PER_SIZE;
  }

  // src/pipeline/accuracy.ts
  init_rounding();
  var DEFORM_OPTIONS = ["tolerance", "step"];
  var ACCURACY_REMEDY = "use a larger step or tolerance";
  function resolveAccuracy({ tolerance, step }, size, extent = size) {
    const side = size || 1;
    const allowed = tolerance === void 0 ? defaultTolerance(side) : checkPositive("tolerance", tolerance);
    return {
      // Beyond the drawing's own size a tolerance says no more, and infinity would upset the sums.
      tolerance: Math.min(allowed, Math.max(side, extent)),
      step: step === void 0 ? Math.max(side / 100, extent / 500) : checkPositive("step", step),
      // Near enough to give a true tangent, far enough for a transformer in single precision.
      probeDistance: Math.min(allowed, defaultTolerance(side)) / 10
    };
  }
  function splitTolerance(tolerance, scale, arcError, precision, minDecimals) {
    const decimals = precision ?? Math.max(minDecimals, decimalsForStep(tolerance / scale / 5));
    const spent = scale * (arcError + Math.SQRT1_2 * 10 ** -decimals);
    return [decimals, Math.max(tolerance - spent, tolerance / 4)];
  }

  // src/pipeline/geometry.ts
  init_matrix();
  function countPoints(lists) {
    return lists.reduce((sum, { xy }) => sum + xy.length / 2, 0);
  }
  function emptyPoints() {
    return { xy: [], extras: [], offsets: [0] };
  }
  function toGeometry({ verbs, vertexKinds, xy }, matrix = IDENTITY) {
    const offsets = new Array(xy.length / 2 + 1).fill(0);
    return { verbs, vertexKinds, xy: applyMatrix(matrix, xy), extras: [], offsets, rest: void 0 };
  }
  var COPY_WEIGHTS = [1];
  function weightedPoint(points, first, weights) {
    const point = [
      weightedSum(points.xy, first, weights, 0),
      weightedSum(points.xy, first, weights, 1)
    ];
    if (points.extras.length) appendWeightedExtras(points, first, weights, point);
    return point;
  }
  function appendWeightedExtras({ extras, offsets }, first, weights, to) {
    let count = Infinity;
    let heaviest = 0;
    weights.forEach((weight, i) => {
      if (weight) count = Math.min(count, offsets[first + i + 1] - offsets[first + i]);
      if (weight > weights[heaviest]) heaviest = i;
    });
    for (let k = 0; k < count; k++) {
      const base = extras[offsets[first + heaviest] + k];
      let sum = base;
      for (let i = 0; i < weights.length && typeof base === "number"; i++) {
        const value = weights[i] ? extras[offsets[first + i] + k] : base;
        if (value !== base && typeof value === "number") sum += weights[i] * (value - base);
      }
      to.push(sum);
    }
  }
  function emptyLike({ rest }) {
    return { verbs: [], vertexKinds: [], xy: [], extras: [], offsets: [0], rest: rest && [] };
  }
  function addVerb({ verbs, vertexKinds }, verb, kind) {
    verbs.push(verb);
    vertexKinds.push(kind);
  }
  function addPoint(to, source, first, weights = COPY_WEIGHTS) {
    const { xy, rest } = source;
    to.xy.push(weightedSum(xy, first, weights, 0));
    to.xy.push(weightedSum(xy, first, weights, 1));
    if (rest) {
      to.rest?.push(weightedSum(rest, first, weights, 0), weightedSum(rest, first, weights, 1));
    }
    if (source.extras.length) appendWeightedExtras(source, first, weights, to.extras);
    to.offsets.push(to.extras.length);
  }

  // src/pipeline/deform.ts
  function liesOn(x, y, dx, dy, slack) {
    const along = x * dx + y * dy;
    const squared = dx * dx + dy * dy;
    const off = Math.abs(x * dy - y * dx);
    if (!squared) return norm(x, y) <= slack;
    return off <= STRAIGHT_SINE * Math.min(along, squared - along) + squared * 1e-12 && off <= slack * Math.sqrt(squared);
  }
  var Deformer = class {
    #fitter = new Fitter();
    #maxPoints;
    constructor(maxPoints) {
      this.#maxPoints = maxPoints;
    }
    /** The image of one path as lines and cubics, within `tolerance`. `drawn` points precede it. */
    draw(sampling, transformer, warn2, tolerance, pointsSoFar = 0) {
      const { geometry, intervals, rates, deltas } = sampling;
      const { verbs, vertexKinds } = geometry;
      const fitter = this.#fitter;
      const moved = transformPoints(sampling.samples, transformer, warn2, sampling.movedSamples).xy;
      const probes = transformPoints(sampling.probes, transformer, warn2, sampling.movedProbes).xy;
      const warped = { verbs: [], vertexKinds: [], xy: [] };
      let first = -1;
      let degree = MOVE;
      const curve = {
        at: (t) => transformPoint(transformer, weightedPoint(geometry, first, blossom(degree, t)), warn2),
        delta: 0,
        smoothStart: false,
        smoothEnd: false
      };
      fitter.tolerance = tolerance;
      for (let i = 0, at = -2, probe = 0; i < verbs.length; i++) {
        const end = at + 2 * intervals[i];
        degree = verbs[i];
        if (degree === MOVE || degree === CLOSE) {
          if (degree === MOVE) {
            warped.xy.push(moved[end], moved[end + 1]);
            first++;
          } else if (vertexKinds[i - 1] === "closing" && warped.verbs.at(-1) === LINE) {
            warped.verbs.pop();
            warped.vertexKinds.pop();
            warped.xy.length -= 2;
          }
          warped.verbs.push(degree);
          warped.vertexKinds.push(vertexKinds[i]);
        } else {
          for (let side = 0; side < 2; side++, probe++) {
            const vertex = side ? end : at;
            const dx = probes[2 * probe] - moved[vertex];
            fitter.setTangent(side > 0, dx, probes[2 * probe + 1] - moved[vertex + 1], rates[probe]);
          }
          curve.delta = deltas[i];
          curve.smoothStart = vertexKinds[i - 1] !== "corner";
          curve.smoothEnd = vertexKinds[i] !== "corner";
          fitter.fit(curve, moved, at, intervals[i]);
          addPieces(warped, fitter, vertexKinds[i]);
          checkPointCount(pointsSoFar + warped.xy.length / 2, this.#maxPoints, ACCURACY_REMEDY);
          first += degree;
        }
        at = end;
      }
      return warped;
    }
  };
  function addPieces({ verbs, vertexKinds, xy }, fitter, kind) {
    const { pieces, size } = fitter;
    const slack = FLATNESS * fitter.tolerance;
    for (let i = 0; i < size; i += NUMBERS_PER_CUBIC) {
      const at = xy.length - 2;
      const x = pieces[i + 4];
      const y = pieces[i + 5];
      const dx = x - xy[at];
      const dy = y - xy[at + 1];
      const last = i + NUMBERS_PER_CUBIC === size ? kind : "added";
      if (!liesOn(pieces[i] - xy[at], pieces[i + 1] - xy[at + 1], dx, dy, slack) || !liesOn(pieces[i + 2] - xy[at], pieces[i + 3] - xy[at + 1], dx, dy, slack)) {
        for (let k = 0; k < 6; k++) xy.push(pieces[i + k]);
        verbs.push(CUBIC);
        vertexKinds.push(last);
      } else if (i && verbs[verbs.length - 1] === LINE && // Far less slack here, since it adds up along a row.
      liesOn(
        xy[at] - xy[at - 2],
        xy[at + 1] - xy[at - 1],
        x - xy[at - 2],
        y - xy[at - 1],
        slack / 64
      )) {
        xy[at] = x;
        xy[at + 1] = y;
        vertexKinds[vertexKinds.length - 1] = last;
      } else {
        xy.push(x, y);
        verbs.push(LINE);
        vertexKinds.push(last);
      }
    }
  }

  // src/element/change-watcher.ts
  var SCREEN_MARGIN = "64px";
  var SMIL_EVENTS = ["beginEvent", "endEvent"];
  function noChanges() {
    return {
      elements: /* @__PURE__ */ new Set(),
      hasNewIds: false,
      hasNewFonts: false,
      scope: "elements",
      needsLayout: false
    };
  }
  var ChangeWatcher = class {
    isOnScreen = true;
    /** Whether scrolling drives an animation of the content. */
    followsScrolling = false;
    #options;
    #signal;
    #view;
    #mutations;
    #sizes;
    #amounts;
    #queries = /* @__PURE__ */ new Set();
    #sized = /* @__PURE__ */ new Set();
    #pending = { ...noChanges(), needsLayout: true };
    #request = 0;
    constructor(options, signal) {
      const { host, reach, amountSensor } = options.stage;
      const view = this.#view = host.ownerDocument.defaultView ?? globalThis;
      this.#options = options;
      this.#signal = signal;
      const onMutation = (records) => {
        if (this.#note(records)) options.onChange();
        else this.requestFrame();
      };
      this.#mutations = watchPage(host, { onMutation, onEvent: this.#onEvent }, signal);
      for (const type of [...SMIL_EVENTS, "slotchange"]) {
        host.addEventListener(type, this.#onEvent, { capture: true, signal });
      }
      this.watchMedia([REDUCED_MOTION, "print"]);
      this.#sizes = new view.ResizeObserver(() => {
        this.#pending.needsLayout = true;
        options.onChange();
      });
      this.#amounts = new view.ResizeObserver(options.onAmount);
      const onScreen = /* @__PURE__ */ new Set();
      const screen = new view.IntersectionObserver(
        (entries) => {
          for (const { target, isIntersecting } of entries) {
            if (isIntersecting) onScreen.add(target);
            else onScreen.delete(target);
          }
          this.isOnScreen = onScreen.size > 0;
          if (this.isOnScreen) this.#amounts.observe(amountSensor);
          else this.#amounts.disconnect();
          options.onVisibility();
        },
        { rootMargin: SCREEN_MARGIN }
      );
      for (const element of [host, reach]) screen.observe(element);
      signal.addEventListener("abort", () => {
        for (const observer of [this.#sizes, this.#amounts, screen]) observer.disconnect();
        view.cancelAnimationFrame(this.#request);
      });
    }
    /** Gives what has changed since the last call. */
    take() {
      this.#note(this.#mutations.takeRecords());
      const pending = this.#pending;
      this.#pending = noChanges();
      return pending;
    }
    /** Has the next update read everything again. */
    invalidate() {
      this.#pending.needsLayout = true;
      this.#pending.scope = "all";
    }
    /** Asks for an update in the next frame, if the host can be seen. It gets one when it comes into view. */
    requestFrame() {
      if (!this.isOnScreen || this.#signal.aborted) return;
      this.#request ||= this.#view.requestAnimationFrame(() => {
        this.#request = 0;
        this.#options.onChange();
      });
    }
    watchMedia(queries) {
      for (const query of queries) {
        if (this.#queries.has(query)) continue;
        this.#queries.add(query);
        this.#view.matchMedia(query).addEventListener("change", this.#options.onChange, { signal: this.#signal });
      }
    }
    /** From now on, a new size of just these elements calls for a new layout. */
    watchSizes(elements) {
      const before = this.#sized;
      const added = elements.filter((element) => !before.has(element));
      this.#sized = new Set(elements);
      for (const element of before) if (!this.#sized.has(element)) this.#sizes.unobserve(element);
      if (!added.length) return;
      this.#view.requestAnimationFrame(() => {
        if (this.#signal.aborted) return;
        for (const element of added) if (this.#sized.has(element)) this.#sizes.observe(element);
      });
    }
    #isInContent(element) {
      return this.#options.scopes().some((scope) => scope.contains(element));
    }
    #onEvent = ({ type, target }) => {
      if (type === "scroll" && !this.followsScrolling) return;
      const isInContent = isElement(target) && this.#isInContent(target);
      if (isInContent && !type.startsWith("pointer")) this.#noteElement(target);
      if (["loadingdone", "resize", "slotchange"].includes(type)) this.#pending.needsLayout = true;
      if (type === "loadingdone") this.#pending.hasNewFonts = true;
      if (isInContent && /^(animation|transition|begin|end)/.test(type)) this.#options.onChange();
      else this.requestFrame();
    };
    #noteElement(element) {
      this.#pending.elements.add(element);
      this.#pending.needsLayout ||= affectsLayout(element);
    }
    /** @returns whether any of the changes is sure to bear on the host */
    #note(records) {
      if (!records.length) return false;
      const { stage, styles } = this.#options;
      const pending = this.#pending;
      const ancestors = new Set(flatAncestorsOf(stage.host));
      let isUrgent = false;
      for (const { type, target, attributeName, addedNodes } of records) {
        const element = isElement(target) ? target : target.parentElement;
        pending.hasNewIds ||= type === "childList" || attributeName === "id";
        if (!element) continue;
        const isOwnAttribute = element === stage.host && type === "attributes";
        if (!isOwnAttribute && this.#isInContent(element)) {
          styles.noteKeysOf(element);
          for (const node of addedNodes) if (isElement(node)) styles.noteKeysIn(node);
          pending.elements.add(element);
          pending.needsLayout ||= !isSvgElement(element) || type === "attributes" && isOutermost(element);
          isUrgent = true;
        } else if (isSvgElement(element) && this.#options.isBorrowed(element)) {
          pending.elements.add(element);
          isUrgent = true;
        } else if (type === "attributes" && ancestors.has(element)) {
          pending.needsLayout ||= attributeName === "class" || isOwnAttribute && attributeName === "style";
          isUrgent = true;
        }
      }
      return isUrgent || styles.hasNewSheets;
    }
  };
  function affectsLayout(element) {
    return !isSvgElement(element) || isOutermost(element);
  }

  // src/element/element-handles.ts
  init_matrix();

  // src/handles/editor.ts
  init_matrix();

  // src/handles/handle.ts
  init_rounding();
  var SPEC_DECIMALS = 4;
  var GUIDE_STEPS = 64;
  var SEARCH_STEPS = 24;
  var SEARCH_ROUNDS = 5;
  var ALONG_COSINE = 0.5;
  function percentText(fraction) {
    return `${round(100 * fraction, 1)}%`;
  }
  function toFractions(box, point) {
    const [u, v] = fractionsInBox(box, point);
    return [round(u, SPEC_DECIMALS) + 0, round(v, SPEC_DECIMALS) + 0];
  }
  function sampleCurve(pointAt, steps = GUIDE_STEPS) {
    return Array.from({ length: steps + 1 }, (_, i) => {
      const [x, y] = pointAt(i / steps);
      return [x, y];
    });
  }
  function circleGuide(center, radius) {
    return sampleCurve((t) => addScaled(center, directionAt(360 * t), radius), 2 * GUIDE_STEPS);
  }
  function gridGuides(box, bend, columns, rows) {
    const lines = (count, at) => Array.from(
      { length: count },
      (_, i) => sampleCurve((t) => bend(pointInBox(box, at(i / (count - 1), t))))
    );
    return [...lines(rows, (v, u) => [u, v]), ...lines(columns, (u, v) => [u, v])];
  }
  function pointHandle(box, label, fractions, withPoint) {
    const [u, v] = fractions;
    return {
      label,
      kind: "point",
      position: pointInBox(box, fractions),
      valueText: `x ${percentText(u)}, y ${percentText(v)}`,
      value: [u, -MAX_FRACTION, MAX_FRACTION],
      moveTo: (point) => withPoint(toFractions(box, point))
    };
  }
  function nearestValue({ value, range, isCircular, positionAt }, point) {
    let [from, to] = isCircular ? [value - 180, value + 180] : range;
    let best = value;
    let least = distance(positionAt(value), point);
    for (let pass = 0; pass < SEARCH_ROUNDS; pass++) {
      const step = (to - from) / SEARCH_STEPS;
      for (let i = 0; i <= SEARCH_STEPS; i++) {
        const tried = clamp(from + i * step, ...range);
        const miss = distance(positionAt(tried), point);
        if (miss < least) [best, least] = [tried, miss];
      }
      [from, to] = [best - step, best + step];
    }
    return best;
  }
  function sliderHandle(given) {
    const { label, value, unit, positionAt } = given;
    const range = [Math.min(given.range[0], value), Math.max(given.range[1], value)];
    const [step, decimals] = unit === "degrees" ? [2, 1] : [0.01, SPEC_DECIMALS];
    const withValue = (next) => given.withValue(clamp(round(next, decimals), ...range) + 0);
    return {
      label,
      kind: "value",
      position: positionAt(value),
      valueText: unit === "degrees" ? `${value} degrees` : percentText(value),
      value: [value, ...range],
      moveTo: (point) => withValue(nearestValue({ ...given, range }, point)),
      step(direction, count) {
        const [before, after] = [-step, step].map((by) => positionAt(clamp(value + by, ...range)));
        const cosine = dot(normalize(subtract(after, before)), normalize(direction));
        const follows = Math.abs(cosine) > ALONG_COSINE && !given.isCircular;
        const sign = Math.sign(follows ? cosine : direction[0] - direction[1]);
        return withValue(value + sign * step * count);
      }
    };
  }

  // src/handles/field-controls.ts
  var RIGHT = [1, 0];
  var UP = [0, -1];
  var SIZE_RANGE = [0.02, 4];
  var AMPLITUDE_RANGE = [-1, 1];
  var MAX_TWIRL = 1080;
  function lengthHandle(spec, box, [key, label], origin, direction) {
    return sliderHandle({
      label,
      value: spec[key],
      range: key === "amplitude" ? AMPLITUDE_RANGE : SIZE_RANGE,
      unit: "percent",
      positionAt: (value) => addScaled(origin, direction, value * largerSideOfBox(box)),
      withValue: (value) => ({ ...spec, [key]: value })
    });
  }
  function centerHandle(spec, box) {
    return pointHandle(box, "Centre", spec.center, (center) => ({ ...spec, center }));
  }
  function brushControls(spec, box, strength) {
    const center = pointInBox(box, spec.center);
    const radius = spec.radius * largerSideOfBox(box);
    const slider = sliderHandle(strength(center, radius));
    return {
      handles: [
        centerHandle(spec, box),
        lengthHandle(spec, box, ["radius", "Radius"], center, RIGHT),
        slider
      ],
      guides: [circleGuide(center, radius), [center, slider.position]]
    };
  }
  function twirlControls(spec, box) {
    return brushControls(spec, box, (center, radius) => ({
      label: "Angle",
      value: spec.angle,
      range: [-MAX_TWIRL, MAX_TWIRL],
      unit: "degrees",
      isCircular: true,
      positionAt: (angle) => addScaled(center, rotateVector(UP, angle), radius / 2),
      withValue: (angle) => ({ ...spec, angle })
    }));
  }
  function bulgeControls(spec, box) {
    return brushControls(spec, box, (center, radius) => ({
      label: "Strength",
      value: spec.strength,
      range: [-1, 1],
      unit: "percent",
      positionAt: (strength) => addScaled(center, UP, radius * (0.6 + 0.35 * strength)),
      withValue: (strength) => ({ ...spec, strength })
    }));
  }
  function smudgeControls(spec, box) {
    const [from, to] = [pointInBox(box, spec.from), pointInBox(box, spec.to)];
    return {
      handles: [
        {
          ...pointHandle(box, "Start", spec.from, (point) => ({ ...spec, from: point })),
          kind: "control"
        },
        pointHandle(box, "End", spec.to, (point) => ({ ...spec, to: point })),
        lengthHandle(spec, box, ["radius", "Radius"], from, RIGHT)
      ],
      guides: [circleGuide(from, spec.radius * largerSideOfBox(box)), [from, to]]
    };
  }
  function sineControls(spec, box, center, angle) {
    const size = largerSideOfBox(box);
    const [along, across] = [rotateVector(RIGHT, angle), rotateVector(UP, angle)];
    const onAxis = (periods) => addScaled(center, along, periods * spec.wavelength * size);
    const sine = (t) => addScaled(onAxis(t - 0.5), across, spec.amplitude * size * Math.sin(2 * Math.PI * t));
    return {
      handles: [
        lengthHandle(spec, box, ["amplitude", "Amplitude"], onAxis(-0.25), across),
        lengthHandle(spec, box, ["wavelength", "Wavelength"], center, scaleBy(along, 0.5))
      ],
      guides: [sampleCurve(sine)]
    };
  }
  function waveControls(spec, box) {
    const { angle = 0 } = spec;
    const center = pointInBox(box, [0.5, 0.5]);
    const { handles, guides } = sineControls(spec, box, center, angle);
    const direction = sliderHandle({
      label: "Direction",
      value: angle,
      range: [-360, 360],
      unit: "degrees",
      isCircular: true,
      positionAt: (value) => addScaled(center, rotateVector(UP, value), largerSideOfBox(box) / 6),
      withValue: (value) => ({ ...spec, angle: value })
    });
    return { handles: [...handles, direction], guides: [...guides, [center, direction.position]] };
  }
  function rippleControls(spec, box) {
    const center = pointInBox(box, spec.center);
    const { handles, guides } = sineControls(spec, box, center, 0);
    return {
      handles: [centerHandle(spec, box), ...handles],
      guides: [...guides, circleGuide(center, spec.wavelength * largerSideOfBox(box) / 2)]
    };
  }
  function noiseControls(spec, box) {
    const size = largerSideOfBox(box);
    const center = pointInBox(box, [0.5, 0.5]);
    const square = cornersOf(
      { x: center[0], y: center[1], width: 0, height: 0 },
      spec.scale * size / 2
    );
    return {
      handles: [
        lengthHandle(spec, box, ["amplitude", "Amplitude"], center, UP),
        lengthHandle(spec, box, ["scale", "Scale"], center, [0.5, 0.5])
      ],
      guides: [[...square, square[0]], circleGuide(center, spec.amplitude * size)]
    };
  }

  // src/handles/invert-warp.ts
  var FINEST_STEP = 1e-6;
  var MAX_STEPS3 = 1e3;
  var COMPASS = [0, 90, 180, 270, 45, 135, 225, 315];
  function invertWarp(bend, target, size, start = target) {
    let best = start;
    let least = distance(bend(best), target);
    for (let i = 0, step = size / 16; step > size * FINEST_STEP && i < MAX_STEPS3; i++) {
      const center = best;
      for (const angle of COMPASS) {
        const point = addScaled(center, directionAt(angle), step);
        const miss = distance(bend(point), target);
        if (miss < least) [best, least] = [point, miss];
      }
      if (best === center) step /= 2;
    }
    return best;
  }

  // src/handles/path-controls.ts
  init_encode();
  var PATH_LABELS = {
    top: "Top edge",
    bottom: "Bottom edge",
    left: "Left edge",
    right: "Right edge",
    shape: "Outline",
    spine: "Spine"
  };
  var SAME_VERTEX = 1e-6;
  function readContours(key, d) {
    const contours = contoursOf(parseSpecPath(key, d));
    const [line, other] = contours.flatMap(({ segments }) => segments);
    if (!line || other || !isLine(line)) return contours;
    const thirds = [0, 1, 2, 3].flatMap((i) => lerp(startOf(line), endOf(line), i / 3));
    return [contourFromSegments([thirds])];
  }
  function moveVertex(contour, vertex, to) {
    const isAt = (point) => distance(point, vertex) < SAME_VERTEX;
    if (!verticesOf(contour).some(isAt)) return contour;
    const shift = subtract(to, vertex);
    const segments = contour.segments.map((segment) => {
      const points = pointsOf(segment);
      const last = points.length - 1;
      return points.flatMap((point, i) => {
        if (i === 0 || i === last) return isAt(point) ? to : point;
        return last === 3 && isAt(points[i === 1 ? 0 : last]) ? add(point, shift) : point;
      });
    });
    return { ...contour, start: isAt(contour.start) ? to : contour.start, segments };
  }
  function moveControlPoint(contour, segment, index, to) {
    if (!contour.segments.includes(segment)) return contour;
    const moved = pointsOf(segment).flatMap((point, i) => i === index ? to : point);
    return {
      ...contour,
      segments: contour.segments.map((each) => each === segment ? moved : each)
    };
  }
  function segmentGuides(segment) {
    const points = pointsOf(segment);
    if (isLine(segment)) return [points];
    return [sampleCurve((t) => pointOn(segment, t)), points.slice(0, 2), points.slice(-2)];
  }
  function pathControls(box, paths, withPaths) {
    const read = Object.entries(paths).map(([key, d]) => ({ key, contours: readContours(key, d) }));
    function edit(change) {
      const changed = {};
      for (const { key, contours } of read) {
        const next = contours.map(change);
        if (next.every((contour, i) => contour === contours[i])) continue;
        changed[key] = encode(contoursToPathData(next), SPEC_DECIMALS);
      }
      return withPaths(changed);
    }
    const handles = [];
    const vertices = [];
    for (const { key, contours } of read) {
      const counts = { point: 0, control: 0 };
      const addVertex = (vertex) => {
        const label = `${PATH_LABELS[key]}, point ${++counts.point}`;
        if (vertices.some((known) => distance(known, vertex) < SAME_VERTEX)) return;
        vertices.push(vertex);
        handles.push(
          pointHandle(box, label, vertex, (to) => edit((each) => moveVertex(each, vertex, to)))
        );
      };
      for (const contour of contours) {
        addVertex(contour.start);
        for (const segment of contour.segments) {
          pointsOf(segment).slice(1, -1).forEach((point, i) => {
            const label = `${PATH_LABELS[key]}, control point ${++counts.control}`;
            const move = (to) => edit((each) => moveControlPoint(each, segment, i + 1, to));
            handles.push({ ...pointHandle(box, label, point, move), kind: "control" });
          });
          addVertex(endOf(segment));
        }
      }
    }
    const guides = read.flatMap(({ contours }) => contours.flatMap(({ segments }) => segments)).flatMap(segmentGuides).map((guide) => guide.map((point) => pointInBox(box, point)));
    return { handles, guides };
  }
  function edgeControls(spec, box, edges, withPaths) {
    const paths = {};
    for (const name of EDGE_NAMES) {
      const d = edges[name];
      if (d !== void 0) paths[name] = d;
    }
    const { handles, guides } = pathControls(box, paths, withPaths);
    const [, , left, right] = gridGuides(box, fromSpec(spec, box), 2, 2);
    return {
      handles,
      guides: [...guides, ...edges.left ? [] : [left], ...edges.right ? [] : [right]]
    };
  }
  function envelopeControls(spec, box) {
    if (!("shape" in spec)) {
      return edgeControls(spec, box, spec, (changed) => ({ ...spec, ...changed }));
    }
    const { shape } = spec;
    return typeof shape === "string" ? pathControls(box, { shape }, (changed) => ({ ...spec, ...changed })) : edgeControls(spec, box, shape, (changed) => ({ ...spec, shape: { ...shape, ...changed } }));
  }
  function spineControls(spec, box) {
    return pathControls(box, { spine: spec.spine }, (changed) => ({ ...spec, ...changed }));
  }

  // src/handles/point-controls.ts
  var CORNER_LABELS = ["Top left", "Top right", "Bottom right", "Bottom left"];
  function replaceAt(list, index, item) {
    return list.map((each, i) => i === index ? item : each);
  }
  function polygonGuide(box, corners) {
    return [...corners, corners[0]].map((corner) => pointInBox(box, corner));
  }
  function perspectiveControls(spec, box) {
    const { corners } = spec;
    return {
      handles: corners.map(
        (corner, i) => pointHandle(box, `${CORNER_LABELS[i]} corner`, corner, (to) => ({
          ...spec,
          corners: replaceAt(corners, i, to)
        }))
      ),
      guides: [polygonGuide(box, corners)]
    };
  }
  function meshControls(spec, box) {
    const { rows } = spec;
    return {
      handles: rows.flatMap(
        (row, j) => row.map(
          (node, i) => pointHandle(box, `Mesh node, row ${j + 1}, column ${i + 1}`, node, (to) => ({
            ...spec,
            rows: replaceAt(rows, j, replaceAt(row, i, to))
          }))
        )
      ),
      guides: gridGuides(box, fromSpec(spec, box), rows[0].length, rows.length)
    };
  }
  function cageControls(spec, box) {
    return {
      handles: spec.to.map(
        (corner, i) => pointHandle(box, `Cage corner ${i + 1} of ${spec.to.length}`, corner, (to) => ({
          ...spec,
          to: replaceAt(spec.to, i, to)
        }))
      ),
      guides: [polygonGuide(box, spec.to)]
    };
  }
  function pinListControls(spec, box, noun, list, withPins) {
    const handles = list.map(({ origin, target }, i) => {
      const handle = pointHandle(
        box,
        `${noun} ${i + 1} of ${list.length}`,
        target,
        (to) => withPins(replaceAt(list, i, { origin, target: to }))
      );
      if (list.length > 1) handle.remove = () => withPins(list.filter((_, k) => k !== i));
      return handle;
    });
    return {
      handles,
      guides: list.map(({ origin, target }) => [pointInBox(box, origin), pointInBox(box, target)]),
      addPin(point) {
        const origin = invertWarp(fromSpec(spec, box), point, largerSideOfBox(box));
        return withPins([
          ...list,
          { origin: toFractions(box, origin), target: toFractions(box, point) }
        ]);
      }
    };
  }
  function pinsControls(spec, box) {
    const list = spec.from.map((origin, i) => ({ origin, target: spec.to[i] }));
    return pinListControls(spec, box, "Pin", list, (next) => ({
      ...spec,
      from: next.map(({ origin }) => origin),
      to: next.map(({ target }) => target)
    }));
  }
  function anchorControls(spec, box) {
    const list = spec.anchors.map(({ origin, target = origin }) => ({ origin, target }));
    return pinListControls(spec, box, "Anchor", list, (anchors) => ({ ...spec, anchors }));
  }

  // src/handles/preset-controls.ts
  var BEND_POINTS = [
    [0.5, 0],
    [0.5, 1],
    [0.25, 0],
    [1, 0],
    [0.25, 0.5],
    [1, 0.5],
    [0.3, 0.3]
  ];
  var ENOUGH_TRAVEL = 0.6;
  function presetControls(spec, box) {
    const { name, bend = DEFAULT_BEND, horizontal = 0, vertical = 0, orientation } = spec;
    const amounts = { bend, horizontal, vertical };
    const trackOf = (key, fractions, others = amounts) => (value) => {
      const [x, y] = preset(name, box, { ...others, orientation, [key]: value })(
        pointInBox(box, fractions)
      );
      return [x, y];
    };
    const candidates = BEND_POINTS.map(
      ([u, v]) => orientation === "vertical" ? [v, u] : [u, v]
    );
    const travels = candidates.map((fractions) => {
      const track = trackOf("bend", fractions, { bend, horizontal: 0, vertical: 0 });
      return distance(track(-0.5), track(0.5));
    });
    const enough = ENOUGH_TRAVEL * Math.max(...travels);
    const bendPoint = candidates[travels.findIndex((travel) => travel >= enough)];
    const slider = (key, label, fractions) => sliderHandle({
      label,
      value: amounts[key],
      range: [-1, 1],
      unit: "percent",
      positionAt: trackOf(key, fractions),
      withValue: (value) => ({ ...spec, [key]: value })
    });
    const isCornerTaken = bendPoint[0] === 0 && bendPoint[1] === 1;
    return {
      handles: [
        { ...slider("bend", "Bend", bendPoint), kind: "point" },
        slider("horizontal", "Horizontal distortion", [1, 1]),
        slider("vertical", "Vertical distortion", isCornerTaken ? [0, 0] : [0, 1])
      ],
      guides: gridGuides(box, fromSpec(spec, box), 3, 3)
    };
  }

  // src/handles/controls.ts
  var LINE_STEPS = 32;
  var PIN_GRID_SIDE = 5;
  function within2({ handles, guides, addPin }, wrap) {
    return {
      handles: handles.map(({ moveTo, step, remove, ...rest }) => ({
        ...rest,
        moveTo: (point) => wrap(moveTo(point)),
        step: step && ((direction, count) => wrap(step(direction, count))),
        remove: remove && (() => wrap(remove()))
      })),
      guides,
      addPin: addPin && ((point) => wrap(addPin(point)))
    };
  }
  function seenThrough({ handles, guides, addPin }, later, size) {
    const moved = (point) => {
      const [x, y] = later(point);
      return [x, y];
    };
    const subdivided = (guide) => guide.length > LINE_STEPS ? guide : guide.slice(1).flatMap((end, i) => sampleCurve((t) => lerp(guide[i], end, t), LINE_STEPS));
    return {
      handles: handles.map((handle) => ({
        ...handle,
        position: moved(handle.position),
        moveTo: (point) => handle.moveTo(invertWarp(later, point, size, handle.position))
      })),
      guides: guides.map((guide) => subdivided(guide).map(moved)),
      addPin: addPin && ((point) => addPin(invertWarp(later, point, size)))
    };
  }
  function listControls(specs, box) {
    const all = specs.map((spec, i) => {
      const own = controlsOfOne(spec, box);
      const later = specs.slice(i + 1);
      const shown = later.length ? seenThrough(own, fromSpec(later, box), largerSideOfBox(box)) : own;
      return within2(shown, (edited) => specs.map((each, k) => k === i ? edited : each));
    });
    return {
      handles: all.flatMap(
        ({ handles }, i) => handles.map((handle) => ({ ...handle, label: `Warp ${i + 1}: ${handle.label}` }))
      ),
      guides: all.flatMap(({ guides }) => guides),
      addPin: all.filter(({ addPin }) => addPin).at(-1)?.addPin
    };
  }
  function controlsOfOne(spec, box) {
    switch (spec.type) {
      case "preset":
        return presetControls(spec, box);
      case "perspective":
        return perspectiveControls(spec, box);
      case "envelope":
        return envelopeControls(spec, box);
      case "mesh":
        return meshControls(spec, box);
      case "cage":
        return cageControls(spec, box);
      case "pins":
        return pinsControls(spec, box);
      case "StretchTransform":
        return anchorControls(spec, box);
      case "alongPath":
        return spineControls(spec, box);
      case "wave":
        return waveControls(spec, box);
      case "ripple":
        return rippleControls(spec, box);
      case "noise":
        return noiseControls(spec, box);
      case "twirl":
        return twirlControls(spec, box);
      case "bulge":
        return bulgeControls(spec, box);
      case "smudge":
        return smudgeControls(spec, box);
      case "mix":
        return within2(controlsOf(spec.transformer, box), (transformer) => ({ ...spec, transformer }));
    }
  }
  function controlsOf(specs, box) {
    return isSpecList(specs) ? listControls(specs, box) : controlsOfOne(specs, box);
  }
  function freePointAmong(handles, box) {
    const at = (index) => (index + 0.5) / PIN_GRID_SIDE;
    const points = Array.from(
      { length: PIN_GRID_SIDE ** 2 },
      (_, i) => pointInBox(box, [at(i % PIN_GRID_SIDE), at(Math.floor(i / PIN_GRID_SIDE))])
    );
    const roomAt = (point) => Math.min(...handles.map(({ position }) => distance(position, point)));
    return points.reduce((best, point) => roomAt(point) > roomAt(best) ? point : best);
  }

  // src/handles/gestures.ts
  var ARROWS = {
    ArrowLeft: [-1, 0],
    ArrowRight: [1, 0],
    ArrowUp: [0, -1],
    ArrowDown: [0, 1]
  };
  var DRAG_THRESHOLD = 2;
  function pointOf({ clientX, clientY }) {
    return [clientX, clientY];
  }
  function listenForGestures(overlay, actions, signal) {
    const drags = /* @__PURE__ */ new Map();
    const on = (type, listener) => overlay.svg.addEventListener(type, listener, { signal });
    function endDrag({ pointerId }) {
      if (!drags.delete(pointerId) || drags.size) return;
      actions.hold(false);
      actions.commit();
    }
    on("pointerdown", (event) => {
      const positions = actions.clientPositions();
      const start = pointOf(event);
      const hit = overlay.indexOf(event);
      if (event.button !== 0 || !positions[hit]) return;
      const distances = positions.map((position) => distance(position, start));
      const index = distances.reduce((best, each, i) => each < distances[best] ? i : best, hit);
      event.preventDefault();
      overlay.focus(index);
      drags.set(event.pointerId, {
        index,
        start,
        grip: subtract(positions[index], start),
        hasMoved: false
      });
      actions.hold(true);
      if (event.isTrusted && isElement(event.target)) event.target.setPointerCapture(event.pointerId);
    });
    on("pointermove", (event) => {
      const drag = drags.get(event.pointerId);
      if (!drag) return;
      drag.hasMoved ||= distance(pointOf(event), drag.start) >= DRAG_THRESHOLD;
      if (drag.hasMoved) actions.moveTo(drag.index, add(pointOf(event), drag.grip));
    });
    on("pointerup", endDrag);
    on("pointercancel", endDrag);
    on("lostpointercapture", endDrag);
    on("click", (event) => event.preventDefault());
    on("dblclick", (event) => {
      event.stopPropagation();
      actions.remove(overlay.indexOf(event));
    });
    on("keydown", (event) => {
      const { key, shiftKey, altKey, ctrlKey, metaKey } = event;
      const index = overlay.indexOf(event);
      if (index < 0 || altKey || ctrlKey || metaKey) return;
      if (key === "Escape" && drags.size) {
        drags.clear();
        actions.hold(false);
        actions.cancel();
      } else if (drags.size) return;
      else if (Object.hasOwn(ARROWS, key)) actions.nudge(index, ARROWS[key], shiftKey);
      else if (key === "Delete" || key === "Backspace") actions.remove(index);
      else if (key === "+" || key === "Insert") actions.addPin();
      else return;
      event.preventDefault();
    });
    on("keyup", ({ key }) => Object.hasOwn(ARROWS, key) && !drags.size && actions.commit());
    overlay.host.addEventListener("focusout", () => !drags.size && actions.commit(), { signal });
  }

  // src/handles/overlay.ts
  init_matrix();

  // src/dom/write/shadow-sheet.ts
  var sheets = /* @__PURE__ */ new WeakMap();
  function sheetFor(page, css) {
    const byText = sheets.get(page) ?? /* @__PURE__ */ new Map();
    sheets.set(page, byText);
    let sheet = byText.get(css);
    if (!sheet) {
      sheet = new (page.defaultView ?? globalThis).CSSStyleSheet();
      sheet.replaceSync(css);
      byText.set(css, sheet);
    }
    return sheet;
  }

  // src/handles/overlay.ts
  init_rounding();
  var STYLE_PROPERTIES = [
    "--warp-handle-size",
    "--warp-handle-color",
    "--warp-handle-fill",
    "--warp-guide-color",
    "--warp-guide-width"
  ];
  var CSS_TEXT = `
:host { all: initial !important; display: contents !important;
  visibility: inherit !important; pointer-events: none !important }
svg { position: absolute; margin: -1px 0 0 -1px; width: 1px; height: 1px; overflow: visible; touch-action: none;
  stroke-width: 0; -webkit-user-select: none; user-select: none; -webkit-tap-highlight-color: transparent;
  --color: var(--warp-handle-color, #2563eb); --radius: calc(var(--warp-handle-size, 14px) / 2) }
.guides, .halo { fill: none; stroke-linejoin: round }
.guides { stroke: var(--warp-guide-color, var(--color)); stroke-width: var(--warp-guide-width, 1.25px) }
.halo { stroke: #fff; opacity: 0.55; stroke-width: calc(var(--warp-guide-width, 1.25px) * 2.4) }
.handle { pointer-events: visible; cursor: grab; outline: none; touch-action: none }
.handle:active { cursor: grabbing }
.reach { r: max(12px, var(--radius) + 4px); fill: none }
.knob { r: var(--radius); fill: var(--warp-handle-fill, #fff); stroke: var(--color); stroke-width: 2px }
.control .knob, .value .knob { r: calc(var(--radius) * 0.75) }
.value .knob, .handle:hover .knob { fill: var(--color); stroke: var(--warp-handle-fill, #fff) }
.handle:focus-visible .reach { stroke: var(--color); stroke-width: 2px; fill: #fff8 }
@media (pointer: coarse) { .reach { r: max(22px, var(--radius) + 4px) } }
@media (forced-colors: active) { svg { --color: Highlight } }
@media print { svg { display: none } }`;
  var PIXEL_DECIMALS = 2;
  function svgOf(target) {
    const [svg] = svgRootsIn(target);
    return svg && outermostOf(svg);
  }
  var Overlay = class {
    host;
    /** It gets the events of all handles. */
    svg;
    #target;
    #content;
    #guides;
    #handles = [];
    constructor(target) {
      const page = target.ownerDocument;
      const drawing = svgOf(target);
      if (!page.body || !page.defaultView || drawing && !drawing.parentNode) {
        throw new Error("Warp: editWarp() needs a drawing that is in an HTML page");
      }
      this.#target = target;
      this.#guides = ["halo", "guides"].map(
        (name) => createSvgElement(target, "path", { class: name })
      );
      this.#content = createSvgElement(target, "g", {}, this.#guides);
      this.svg = createSvgElement(target, "svg", { role: "group", "aria-label": "Warp handles" }, [
        this.#content
      ]);
      this.host = page.createElement("warp-handles");
      const root = this.host.attachShadow({ mode: "open" });
      root.adoptedStyleSheets = [sheetFor(page, CSS_TEXT)];
      root.append(this.svg);
      if (drawing) drawing.after(this.host);
      else target.append(this.host);
    }
    /** The index of the handle that an event happened on, or -1. */
    indexOf({ target }) {
      const handle = isElement(target) ? target.closest(".handle") : null;
      return handle ? this.#handles.indexOf(handle) : -1;
    }
    focus(index) {
      this.#handles[index]?.focus({ preventScroll: true });
    }
    /** Draws the controls. `toClient` maps the drawing to the window, and is left out if the drawing is not shown. */
    draw({ handles, guides }, toClient) {
      const fromWindow = invert(clientMatrixOf(this.svg) ?? IDENTITY);
      const isShown = toClient && fromWindow.every(Number.isFinite);
      this.#content.style.display = isShown ? "" : "none";
      if (!isShown) return;
      this.#takeStyles();
      const pixel = 1 / (this.host.ownerDocument.defaultView?.visualViewport?.scale || 1);
      const scaled = (factor) => [factor, 0, 0, factor, 0, 0];
      const linear = [...fromWindow.slice(0, 4), 0, 0];
      const toPixels2 = multiply(scaled(1 / pixel), invert(linear), fromWindow, toClient);
      const textOf = (point) => applyMatrix(toPixels2, point).map((value) => round(value, PIXEL_DECIMALS)).join(" ");
      setChangedAttributes(this.#content, {
        transform: `matrix(${multiply(linear, scaled(pixel))})`
      });
      const d = guides.map((guide) => `M${guide.map(textOf)}`).join("");
      for (const path of this.#guides) setChangedAttributes(path, { d });
      this.#setCount(handles.length);
      handles.forEach(({ label, kind, position, valueText, value: [now, min, max], remove }, i) => {
        setChangedAttributes(this.#handles[i], {
          class: `handle ${kind}`,
          transform: `translate(${textOf(position)})`,
          "aria-label": label,
          "aria-valuetext": valueText,
          "aria-valuenow": now,
          "aria-valuemin": min,
          "aria-valuemax": max,
          "aria-description": `Move it with the arrow keys.${remove ? " Delete removes it, and Plus adds another." : ""}`
        });
      });
    }
    /** The overlay is no child of the drawing, so it does not inherit what is set there. */
    #takeStyles() {
      const drawing = svgOf(this.#target);
      const style = drawing && computedStyle(drawing);
      if (!style) return;
      for (const name of STYLE_PROPERTIES) {
        this.svg.style.setProperty(name, style.getPropertyValue(name));
      }
      this.svg.style.zIndex = style.zIndex;
    }
    #setCount(count) {
      const handles = this.#handles;
      while (handles.length < count) {
        const circles = [
          createSvgElement(this.svg, "circle", { class: "reach", r: 12 }),
          createSvgElement(this.svg, "circle", { class: "knob", r: 7 })
        ];
        const handle = createSvgElement(this.svg, "g", { role: "slider", tabindex: 0 }, circles);
        handles.push(this.#content.appendChild(handle));
      }
      for (const spare of handles.splice(count)) {
        if (spare.matches(":focus")) this.focus(count - 1);
        spare.remove();
      }
    }
  };

  // src/handles/editor.ts
  var KEY_STEP = 4;
  var LARGE_STEP_COUNT = 6;
  var PROBE_DISTANCE = 100;
  var Editor = class {
    /** Is told when the user takes hold of a handle, and when the last one is let go. */
    onHold;
    #target;
    #options;
    #overlay;
    #controller = new AbortController();
    #spec;
    /** The spec from before the edit that is under way. */
    #before;
    #box;
    #controls;
    #toClient;
    /** `spec` has been checked. */
    constructor(target, spec, options) {
      const { signal } = this.#controller;
      this.#target = target;
      this.#options = options;
      this.#spec = toStoredSpecs(spec);
      this.#box = specBoxOf(target.bounds());
      this.#controls = controlsOf(this.#spec, this.#box);
      this.#overlay = new Overlay(target.element);
      try {
        this.#draw(this.#spec);
      } catch (error) {
        this.destroy();
        throw error;
      }
      listenForGestures(this.#overlay, this.#actions, signal);
      const addPinAt = (event) => {
        if (isClientPoint(event)) this.addPin(target.fromClient(event));
      };
      target.element.addEventListener("dblclick", addPinAt, { signal });
      watchPlacement(this.#shownElement, () => this.layOut(), signal);
    }
    get spec() {
      return this.#spec;
    }
    setSpec(spec) {
      if (this.#controller.signal.aborted) {
        throw new Error("Warp: these handles are destroyed; call editWarp again");
      }
      this.#draw(toStoredSpecs(spec));
    }
    addPin(point) {
      const { handles, addPin } = this.#controls;
      const [x, y] = point ?? freePointAmong(handles, this.#box);
      if (addPin && this.#input(addPin([x, y]))) this.#commit();
    }
    /** Puts the handles where the drawing is now. If its bounds have changed, it is bent for the new ones. */
    layOut() {
      this.#toClient = this.#measure();
      const box = this.#toClient && specBoxOf(this.#target.bounds());
      if (box && JSON.stringify(box) !== JSON.stringify(this.#box)) this.#draw(this.#spec);
      else this.#overlay.draw(this.#controls, this.#toClient);
    }
    destroy() {
      this.#controller.abort();
      this.#before = void 0;
      this.#overlay.host.remove();
    }
    #actions = {
      clientPositions: () => this.#clientPositions(),
      moveTo: (index, point) => this.#moveTo(index, point),
      nudge: (index, direction, isLarge) => this.#nudge(index, direction, isLarge ? LARGE_STEP_COUNT : 1),
      remove: (index) => {
        const next = this.#controls.handles[index]?.remove?.();
        if (next && this.#input(next)) this.#commit();
      },
      addPin: () => this.addPin(),
      hold: (isHeld) => this.onHold?.(isHeld),
      commit: () => this.#commit(),
      cancel: () => {
        if (this.#before) this.#input(this.#before);
        this.#before = void 0;
      }
    };
    /** The target itself may be a shape, which is out of the document while it is bound. */
    get #shownElement() {
      const { element } = this.#target;
      return isSvgElement(element) ? outermostOf(element) : element;
    }
    #clientPositions() {
      const xy = this.#controls.handles.flatMap(({ position }) => position);
      return this.#toClient ? pointsOf(applyMatrix(this.#toClient, xy)) : [];
    }
    #moveTo(index, point) {
      const handle = this.#controls.handles[index];
      if (!handle || !this.#toClient) return;
      const [x, y] = applyMatrix(invert(this.#toClient), point);
      this.#input(handle.moveTo([x, y]));
    }
    #nudge(index, direction, count) {
      const position = this.#clientPositions()[index];
      if (!position || !this.#toClient) return;
      const { step } = this.#controls.handles[index];
      const [x, y] = applyMatrix(invert([...this.#toClient.slice(0, 4), 0, 0]), direction);
      if (step) this.#input(step([x, y], count));
      else this.#moveTo(index, addScaled(position, direction, KEY_STEP * count));
    }
    /**
     * Takes a step of an edit, unless it changes nothing or cannot be drawn.
     *
     * @returns whether it was taken
     */
    #input(next) {
      const last = this.#spec;
      if (this.#controller.signal.aborted || JSON.stringify(next) === JSON.stringify(last)) {
        return false;
      }
      try {
        this.#draw(next);
      } catch (error) {
        if (error instanceof RangeError) return false;
        throw error;
      }
      this.#before ??= last;
      this.#options.onInput?.(next);
      return true;
    }
    #commit() {
      const before = this.#before;
      this.#before = void 0;
      if (before && JSON.stringify(before) !== JSON.stringify(this.#spec)) {
        this.#options.onChange?.(this.#spec);
      }
    }
    /** If the spec cannot be drawn, this throws and changes nothing. */
    #draw(spec) {
      const box = specBoxOf(this.#target.bounds());
      this.#target.deform(fromSpec(spec, box));
      this.#spec = spec;
      this.#box = box;
      this.#controls = controlsOf(spec, box);
      this.#toClient = this.#measure();
      this.#overlay.draw(this.#controls, this.#toClient);
    }
    /** The matrix from the drawing's units to the window, or nothing while the drawing is not shown. */
    #measure() {
      const target = this.#target;
      const element = this.#shownElement;
      if (!element.getClientRects().length) return void 0;
      const at = (clientX, clientY) => target.fromClient({ clientX, clientY });
      const { left, top } = element.getBoundingClientRect();
      try {
        const origin = at(left, top);
        const axes = [at(left + PROBE_DISTANCE, top), at(left, top + PROBE_DISTANCE)].flatMap(
          (end) => scaleBy(subtract(end, origin), 1 / PROBE_DISTANCE)
        );
        const toClient = multiply(translation(left, top), invert([...axes, origin[0], origin[1]]));
        return toClient.every(Number.isFinite) ? toClient : void 0;
      } catch {
        return void 0;
      }
    }
  };
  function isClientPoint(event) {
    return "clientX" in event;
  }

  // src/element/element-handles.ts
  var ElementHandles = class {
    /** Whether the user holds one now. */
    isHeld = false;
    #stage;
    #composition;
    #onEdit;
    #onRelease;
    #editor;
    #shown;
    constructor(stage, composition, onEdit, onRelease) {
      this.#stage = stage;
      this.#composition = composition;
      this.#onEdit = onEdit;
      this.#onRelease = onRelease;
    }
    /** Shows the handles of a spec where the picture is now, or none. */
    show(spec) {
      if (!spec) this.destroy();
      else if (!this.#editor) this.#editor = this.#createEditor(spec);
      else if (spec !== this.#shown) this.#editor.setSpec(spec);
      else this.#editor.layOut();
      this.#shown = spec;
    }
    destroy() {
      if (!this.#editor) return;
      this.#editor.destroy();
      this.#editor = void 0;
      this.isHeld = false;
      this.#stage.host.removeEventListener("dblclick", this.#addPin);
    }
    #fromClient({ clientX, clientY }) {
      return applyMatrix(invert(this.#composition.toClient), [clientX, clientY]);
    }
    #addPin = (event) => this.#editor?.addPin(this.#fromClient(event));
    #createEditor(spec) {
      const target = {
        element: this.#stage.handles,
        bounds: () => this.#composition.box ?? toBox(emptyExtent()),
        // The element draws when its `spec` changes, with its clock and its amount.
        deform() {
        },
        fromClient: (point) => this.#fromClient(point)
      };
      const editor = new Editor(target, spec, {
        onInput: (edited) => this.#onEdit(edited, "input"),
        onChange: (edited) => this.#onEdit(edited, "change")
      });
      editor.onHold = (isHeld) => {
        this.isHeld = isHeld;
        if (!isHeld) this.#onRelease();
      };
      this.#stage.host.addEventListener("dblclick", this.#addPin);
      return editor;
    }
  };

  // src/dom/live/rule-matches.ts
  function matchesOfRule(rule, scopes) {
    const selector = `:is(${rule.selectors.map(({ text }) => text)})`;
    return scopes.flatMap((scope) => [
      ...scope.matches(selector) ? [scope] : [],
      ...scope.querySelectorAll(selector)
    ]);
  }
  function changedMatches(before, after) {
    const changed = /* @__PURE__ */ new Set();
    for (const style of /* @__PURE__ */ new Set([...before.keys(), ...after.keys()])) {
      const [old, now] = [before.get(style) ?? [], after.get(style) ?? []];
      if (old.length === now.length && old.every((element, i) => element === now[i])) continue;
      const lost = new Set(old);
      for (const element of now) if (!lost.delete(element)) changed.add(element);
      for (const element of lost) changed.add(element);
    }
    return changed;
  }

  // src/dom/live/hidden-values.ts
  function renewHiddenValues(scene, node) {
    const { source, element, isCopy: isCopy2 } = node;
    const values = isCopy2 ? void 0 : findRecord(source)?.hiddenValues;
    const renew = () => {
      for (const [name, remembered] of values ?? []) {
        if (scene.tree.rules.hasUnreadableRules && isGeometryAttribute(name)) continue;
        const value = computedProperty(element, namesOf(name)[0]);
        remembered.value = isInitialValue(value) ? "" : value;
      }
    };
    if (values) withAuthoredStyle(element, renew);
    for (const child of node.children) renewHiddenValues(scene, child);
  }

  // src/dom/features/style-signature.ts
  init_path_data();
  var REFERENCE_PROPERTIES = /* @__PURE__ */ MARKER_PROPERTIES.concat(
    "clip-path",
    "mask",
    "filter"
  );
  var DECIDING_INHERITED = /* @__PURE__ */ MARKER_PROPERTIES.concat(
    "fill",
    "stroke",
    "paint-order"
  );
  function isDecidingProperty(name) {
    return name.startsWith("--") || name === "mask-image" || [
      DECIDING_INHERITED,
      REFERENCE_PROPERTIES,
      GEOMETRY_PROPERTIES,
      TRANSFORM_PROPERTIES,
      GROUP_EFFECTS
    ].some((names) => names.includes(name));
  }
  function declaredInherited(node, name) {
    const value = declaredValue(node, name);
    if (value && value !== "inherit" && value !== "unset") return value;
    return node.parent ? declaredInherited(node.parent, name) : node.inheritedFromPage?.[name] ?? "";
  }
  function paintSignature(node, name) {
    const value = declaredInherited(node, name);
    if (urlIn(value) || value.startsWith("context-")) return value;
    const { verbs } = authoredPathOf(node).parsed;
    const isOpen = verbs.some((verb, i) => verb !== CLOSE && (verbs[i + 1] ?? MOVE) === MOVE);
    if (!isOpen) return "";
    return value === "" || isInvisiblePaint(value) ? value : "color";
  }
  function signatureOf(node) {
    const { element, tag } = node;
    const isFrozen = TRANSFORM_PROPERTIES.some((name) => isOverridden(element, name));
    const values = [
      ...REFERENCE_PROPERTIES.map(
        (name) => urlIn(name.startsWith("marker") ? declaredInherited(node, name) : declaredValue(node, name))
      ),
      ...isFrozen ? TRANSFORM_PROPERTIES.map((name) => declaredValue(node, name)) : []
    ];
    if (isShapeTag(tag)) {
      const paints = [paintSignature(node, "fill"), paintSignature(node, "stroke")];
      values.push(...paints);
      if (node.helperPaths.length) values.push(declaredInherited(node, "paint-order"));
      if (paints.every((paint) => paint && !isInvisiblePaint(paint))) {
        values.push(...GROUP_EFFECTS.map((name) => declaredValue(node, name)));
      }
      for (const name of GEOMETRY_PROPERTIES) {
        if (declarationOf(node, name).value) values.push(name, declaredValue(node, name));
      }
    }
    return values.join();
  }

  // src/dom/live/style-changes.ts
  function decidingRules({ all }, keys) {
    const mayMatch = ({ key }) => !key || keys.has(key) || isDrawingTag(key);
    return all.filter(
      ({ selectors, style }) => selectors.some(mayMatch) && namesIn(style).some(isDecidingProperty)
    );
  }
  var StyleChanges = class {
    #scene;
    #svgs;
    /** The elements that each deciding rule matched at the last look, if there has been one. */
    #matches;
    #fromPage;
    constructor(scene) {
      this.#scene = scene;
      this.#svgs = liveSvgsOf(scene);
      this.#fromPage = JSON.stringify(this.#svgs.map((svg) => this.#takenFromPage(svg)));
    }
    /** Whether a signature has changed. `rules` are the page's as they are now, rewritten. */
    needsReading(rules, deciding) {
      const changed = this.#changedElements(rules, deciding);
      const fromPage = JSON.stringify(this.#svgs.map((svg) => this.#inheritedFromPage(svg)));
      if (fromPage !== this.#fromPage) for (const svg of this.#svgs) changed.add(svg);
      this.#fromPage = fromPage;
      if (!changed.size) return false;
      const rematch = memoize((node) => ({
        ...node,
        parent: node.parent && rematch(node.parent),
        rules: rules.match(node.element),
        inheritedFromPage: node.parent ? void 0 : Object.fromEntries(this.#inheritedFromPage(node.element))
      }));
      const isInChanged = (node) => node !== void 0 && (changed.has(node.element) || isInChanged(node.parent));
      const differs = (node) => !node.isIgnored && (isInChanged(node) && signatureOf(node) !== signatureOf(rematch(node)) || node.children.some(differs) || node.clipsAndMasks.some(({ children }) => children.some(differs)));
      return this.#scene.roots.some(differs);
    }
    /** The deciding values that the reading has taken from the page round an SVG. */
    #takenFromPage(svg) {
      const taken = this.#scene.tree.findNode(svg)?.inheritedFromPage ?? {};
      return Object.entries(taken).filter(([name]) => isDecidingProperty(name));
    }
    /** The same values as they are now. */
    #inheritedFromPage(svg) {
      const node = standaloneNode(svg);
      return this.#takenFromPage(svg).map(([name]) => [name, computedValue(node, name)]);
    }
    /** The elements that may have gained or lost a deciding rule since the last look. */
    #changedElements(rules, deciding) {
      const before = this.#matches;
      this.#matches = new Map(
        deciding.map((rule) => [
          rule.style,
          rules.isActive(rule) ? matchesOfRule(rule, this.#svgs) : []
        ])
      );
      if (!before) return new Set(rules.isEmpty && this.#scene.tree.rules.isEmpty ? [] : this.#svgs);
      return changedMatches(before, this.#matches);
    }
  };

  // src/dom/live/when-attached.ts
  function whenAttached(svg, callback) {
    const Observer = (svg.ownerDocument.defaultView ?? globalThis).ResizeObserver;
    const observer = Observer && new Observer(() => computedStyle(svg) && callback());
    observer?.observe(svg);
    return () => observer?.disconnect();
  }

  // src/dom/live/watch-styles.ts
  function sheetStateOf(svg) {
    const stateOf = (sheet) => {
      const rules = readableRulesOf(sheet);
      const count = rules?.length ?? 0;
      const imported = [];
      for (let i = 0; rules && i < count && !("cssRules" in rules[i]) && !("style" in rules[i]); i++) {
        const { styleSheet } = rules[i];
        if (styleSheet) imported.push(...stateOf(styleSheet));
      }
      return [sheet, sheet.disabled, count, rules?.[0], rules?.[count - 1], ...imported];
    };
    return sheetsOf(svg).flatMap(stateOf);
  }
  function weakly(ref, controller, call) {
    return (...args) => {
      const watcher = ref.deref();
      if (watcher && !controller.signal.aborted) call(watcher, ...args);
      else controller.abort();
    };
  }
  function subscribe(ref, controller, svg, attributeFilter, mediaQueries, hasUnreadableRules) {
    const view = svg.ownerDocument.defaultView;
    if (!view) return;
    const { signal } = controller;
    const check = weakly(ref, controller, (watcher) => watcher.check());
    const root = rootOf(svg);
    const onState = () => view.requestAnimationFrame(check);
    for (const type of STATE_EVENTS) {
      root.addEventListener(type, onState, { capture: true, passive: true, signal });
    }
    for (const query of mediaQueries) {
      view.matchMedia(query).addEventListener("change", check, { signal });
    }
    const resized = weakly(ref, controller, (watcher) => watcher.readIfUnsure());
    view.addEventListener("resize", resized, { signal });
    view.matchMedia("(prefers-color-scheme: dark)").addEventListener("change", resized, { signal });
    const observer = new view.MutationObserver(
      weakly(ref, controller, (watcher, records) => watcher.check(records))
    );
    for (const scope of /* @__PURE__ */ new Set([root, svg.ownerDocument])) {
      observer.observe(scope, {
        subtree: true,
        childList: true,
        characterData: true,
        attributeFilter
      });
    }
    for (let above = svg.parentElement; hasUnreadableRules && above; above = above.parentElement) {
      observer.observe(above, { attributes: true });
    }
    signal.addEventListener("abort", observer.disconnect.bind(observer));
  }
  var StyleWatcher = class {
    #scene;
    #svgs;
    #keeper;
    #read;
    #changes;
    #controller = new AbortController();
    #sheetState = [];
    #keys = /* @__PURE__ */ new Set();
    #root;
    #stopWaiting;
    #deciding = [];
    /** The rules as they are after rewriting. They are read when they are first needed. */
    #rules;
    /** `read` reads the drawing again, which ends this watcher. */
    constructor(scene, keeper, read) {
      this.#scene = scene;
      this.#svgs = liveSvgsOf(scene);
      this.#keeper = keeper;
      this.#read = read;
      this.#changes = new StyleChanges(scene);
      this.#root = rootOf(this.#svgs[0]);
      this.#listen(scene.tree.rules);
    }
    stop() {
      this.#controller.abort();
      this.#stopWaiting?.();
      this.#stopWaiting = void 0;
    }
    check(records = []) {
      const [svg] = this.#svgs;
      if (!svg.isConnected) {
        this.#stopWaiting ??= whenAttached(svg, () => this.check());
        return;
      }
      const restyled = records.flatMap(
        ({ attributeName, target }) => attributeName && attributeName !== "style" && isElement(target) ? target : []
      );
      const inside2 = restyled.filter((element) => this.#svgs.some((each) => each.contains(element)));
      const state = sheetStateOf(svg);
      const hasNewSheets = state.length !== this.#sheetState.length || state.some((value, i) => value !== this.#sheetState[i]);
      const hasNewRules = hasNewSheets || state.length > 0 && inside2.flatMap(keysOf).some((key) => !this.#keys.has(key));
      if (hasNewRules) this.#keeper.sync();
      if (hasNewRules || !this.#rules) {
        this.#rules = new StyleRules(svg);
        this.#listen(this.#rules);
      }
      const isRestyledAbove = hasNewSheets || restyled.some((each) => each !== svg && each.contains(svg));
      const needsProbe = isRestyledAbove && this.#rules.hasUnreadableRules && this.#scene.plan.affectsTree;
      if (rootOf(svg) !== this.#root || this.#changes.needsReading(this.#rules, this.#deciding)) {
        this.#read();
      } else if (isRestyledAbove || inside2.length) this.readIfUnsure(needsProbe);
    }
    /** Reads again if the drawing depends on rules whose changes cannot be seen. */
    readIfUnsure(needsProbe = false) {
      const isUnsure = needsProbe || this.#keeper.hasProbedPins || this.#deciding.some(({ applies }) => applies === "maybe");
      if (!isUnsure || !this.#svgs[0].isConnected) return;
      for (const root of this.#scene.roots) renewHiddenValues(this.#scene, root);
      this.#read();
    }
    #listen(rules) {
      this.stop();
      this.#controller = new AbortController();
      this.#sheetState = sheetStateOf(this.#svgs[0]);
      this.#keys = new Set(rules.isEmpty ? [] : keysIn(this.#svgs));
      this.#deciding = decidingRules(rules, this.#keys);
      const mediaQueries = new Set(this.#deciding.flatMap(({ media }) => media));
      subscribe(
        new WeakRef(this),
        this.#controller,
        this.#svgs[0],
        [...rules.selectedAttributes].filter((name) => name !== "d"),
        mediaQueries,
        rules.hasUnreadableRules
      );
    }
  };

  // src/element/mirror/copied-properties.ts
  var FONT_PROPERTIES = [
    "font-family",
    "font-size",
    "font-weight",
    "font-style",
    "font-stretch",
    "font-variant",
    "font-feature-settings",
    "font-variation-settings",
    "font-kerning",
    "font-optical-sizing",
    "font-size-adjust",
    "letter-spacing",
    "word-spacing",
    "direction",
    "writing-mode"
  ];
  var INHERITED_SHAPE_PROPERTIES = /* @__PURE__ */ PAINT_PROPERTIES.concat(
    MARKER_PROPERTIES,
    [
      "fill-rule",
      "clip-rule",
      "color",
      "color-interpolation",
      "color-interpolation-filters",
      "shape-rendering",
      "image-rendering",
      "cursor"
    ]
  );
  var INHERITED_TEXT_PROPERTIES = /* @__PURE__ */ FONT_PROPERTIES.concat(
    "text-anchor",
    "dominant-baseline",
    "text-transform",
    "text-rendering"
  );
  var INITIAL_STYLES = {
    display: "inline",
    opacity: "1",
    filter: "none",
    "clip-path": "none",
    "mask-image": "none",
    "mix-blend-mode": "normal",
    isolation: "auto",
    transform: "none",
    "transform-box": "view-box",
    "transform-origin": "0px 0px",
    translate: "none",
    rotate: "none",
    scale: "none",
    "vector-effect": "none",
    "stop-color": "rgb(0, 0, 0)",
    "stop-opacity": "1",
    "flood-color": "rgb(0, 0, 0)",
    "flood-opacity": "1",
    "text-decoration-line": "none"
  };
  var CSS_GEOMETRY = {
    rect: ["x", "y", "width", "height", "rx", "ry"],
    circle: ["cx", "cy", "r"],
    ellipse: ["cx", "cy", "rx", "ry"],
    path: ["d"],
    image: ["x", "y", "width", "height"],
    foreignObject: ["x", "y", "width", "height"]
  };
  var OTHER_PROPERTIES = /^(pointer-events|touch-action|isolation|overflow(-[xy])?|lighting-color|unicode-bidi|baseline-shift|alignment-baseline|white-space.*|offset-.+)$/;
  function isCopiedProperty(name) {
    return isDrawingProperty(name) || INHERITED_SHAPE_PROPERTIES.includes(name) || FONT_PROPERTIES.includes(name) || OTHER_PROPERTIES.test(name);
  }

  // src/element/mirror/page-styles.ts
  var VARIABLE_NAME = /(?<=var\(\s*)--[\w-]+/g;
  var sharedRules = /* @__PURE__ */ new WeakMap();
  function currentRulesFor(host) {
    const state = sheetStateOf(host);
    const known = sharedRules.get(rootOf(host));
    const isSame = known?.state.length === state.length && state.every((each, i) => each === known.state[i]);
    if (known && isSame) return known.rules;
    const rules = new StyleRules(host);
    sharedRules.set(rootOf(host), { state, rules });
    return rules;
  }
  function forgetRules(host) {
    sharedRules.delete(rootOf(host));
  }
  function variablesIn(value) {
    return value.includes("var(") ? value.match(VARIABLE_NAME) ?? [] : [];
  }
  var PageStyles = class {
    rules;
    /** Every tag, `.class` and `#id` that the content has had. */
    keys = /* @__PURE__ */ new Set([""]);
    /** The rules that may match in the content, and that set something that is copied. */
    relevant = [];
    #host;
    /** The number of keys for which `relevant` holds. */
    #keyCount = 0;
    #matches = /* @__PURE__ */ new Map();
    /** The values on the host of the inherited properties, and of the variables that the content uses. */
    #inherited = /* @__PURE__ */ new Map();
    #surroundings = "";
    constructor(host) {
      this.#host = host;
      this.rules = currentRulesFor(host);
      for (const name of [...INHERITED_SHAPE_PROPERTIES, ...INHERITED_TEXT_PROPERTIES]) {
        this.watch(name);
      }
      this.noteKeysIn(host);
    }
    get hasNewSheets() {
      return currentRulesFor(this.#host) !== this.rules;
    }
    noteKeysOf(element) {
      this.keys.add(element.localName.toLowerCase());
      for (const key of keysOf(element)) this.keys.add(key);
    }
    noteKeysIn(top) {
      for (const element of subtree(top)) this.noteKeysOf(element);
    }
    /** From now on, a change of this property on the host counts as a change of style. */
    watch(name) {
      if (!this.#inherited.has(name)) {
        this.#inherited.set(name, browserStyleOf(this.#host).getPropertyValue(name));
      }
    }
    isWatched(name) {
      return this.#inherited.has(name);
    }
    /** `scopes` are the elements that hold the content. */
    check(scopes) {
      const rules = currentRulesFor(this.#host);
      const hasNewRules = rules !== this.rules;
      this.rules = rules;
      if (hasNewRules || this.keys.size !== this.#keyCount) {
        this.#keyCount = this.keys.size;
        this.relevant = rules.all.filter(
          ({ selectors, style }) => selectors.some(({ key }) => this.keys.has(key)) && namesIn(style).some((name) => name.startsWith("--") || isCopiedProperty(name))
        );
      }
      const elements = this.#changedElements(scopes);
      const hasNewValues = this.#readInherited();
      const isUnsure = this.#readSurroundings();
      if (hasNewRules || isUnsure) return { elements, scope: "all" };
      return { elements, scope: hasNewValues ? "inherited" : "elements" };
    }
    #changedElements(scopes) {
      const before = this.#matches;
      this.#matches = new Map(
        this.relevant.map((rule) => [
          rule.style,
          this.rules.isActive(rule) ? matchesOfRule(rule, scopes) : []
        ])
      );
      return changedMatches(before, this.#matches);
    }
    /** @returns whether any has changed */
    #readInherited() {
      const style = browserStyleOf(this.#host);
      let hasChanged = false;
      for (const [name, before] of this.#inherited) {
        const value = style.getPropertyValue(name);
        hasChanged ||= value !== before;
        this.#inherited.set(name, value);
      }
      return hasChanged;
    }
    /**
     * Reads what a rule may go by when only the browser can tell whether it applies: one from another
     * origin, or one in `@container`.
     *
     * @returns whether that has changed
     */
    #readSurroundings() {
      const { rules, relevant } = this;
      if (!rules.hasUnreadableRules && relevant.every(({ applies }) => applies === "yes")) {
        return false;
      }
      const view = this.#host.ownerDocument.defaultView;
      const ancestors = flatAncestorsOf(this.#host).map((element) => [
        [...element.attributes].flatMap(
          ({ name, value }) => name === "style" || element === this.#host && name !== "class" ? [] : value
        ),
        element.matches(":hover"),
        element.matches(":focus-within"),
        element.clientWidth
      ]);
      const before = this.#surroundings;
      this.#surroundings = JSON.stringify([
        ancestors,
        view?.matchMedia("(prefers-color-scheme: dark)").matches
      ]);
      return before !== this.#surroundings;
    }
  };

  // src/element/hover-states.ts
  var HoverStates = class {
    #host;
    #styles;
    #sheets = new SharedSheets();
    /** What the selectors have been rewritten for, and whether any needed it. */
    #rewritten;
    #isMarked = false;
    constructor(host, styles) {
      this.#host = host;
      this.#styles = styles;
    }
    /** Gives the states to these elements, and takes them from all others. */
    set(elements, isActive) {
      const marked2 = elements.length && this.#rewrite() ? elements : [];
      if (marked2.length || this.#isMarked) {
        markStates(this.#host.ownerDocument, marked2, isActive ? "hover active" : "hover");
      }
      this.#isMarked = marked2.length > 0;
    }
    release() {
      this.set([], false);
      this.#sheets.release();
      if (this.#rewritten?.needsMarks) forgetRules(this.#host);
    }
    /** @returns whether any selector goes by the marks */
    #rewrite() {
      const { keys } = this.#styles;
      const known = this.#rewritten;
      if (known?.rules === currentRulesFor(this.#host) && known.keyCount === keys.size) {
        return known.needsMarks;
      }
      const substitutions = { ...noSubstitutions(), states: /* @__PURE__ */ new Set(["hover", "active"]), keys };
      const { hasRewritten } = this.#sheets.rewrite(this.#host, substitutions, true);
      if (hasRewritten) forgetRules(this.#host);
      this.#rewritten = {
        rules: currentRulesFor(this.#host),
        keyCount: keys.size,
        needsMarks: hasRewritten
      };
      return hasRewritten;
    }
  };

  // src/element/mirror/animated-content.ts
  init_matrix();
  init_rounding();
  function nothingAnimated() {
    return { names: /* @__PURE__ */ new Map(), smilNames: /* @__PURE__ */ new Map(), moving: /* @__PURE__ */ new Set(), needsFrames: false };
  }
  function isSmilActive(animation) {
    try {
      const played = animation.getCurrentTime() - animation.getStartTime();
      const repeats = animation.getAttribute("repeatCount") ?? "1";
      const isEndless = repeats === "indefinite" || animation.hasAttribute("repeatDur");
      const duration = animation.getSimpleDuration() * (isEndless ? Infinity : Number(repeats));
      return played >= 0 && played <= duration && !animation.ownerSVGElement?.animationsPaused();
    } catch {
      return false;
    }
  }
  function readAnimatedContent(scopes) {
    const content = nothingAnimated();
    const note = (target, names, isMoving) => {
      content.names.set(target, /* @__PURE__ */ new Set([...content.names.get(target) ?? [], ...names]));
      if (isMoving) content.moving.add(target);
    };
    for (const scope of scopes) {
      for (const animation of scope.getAnimations({ subtree: true })) {
        const { effect } = animation;
        if (!isKeyframeEffect(effect) || !effect.target || effect.pseudoElement) continue;
        const isRunning = animation.playState === "running";
        note(effect.target, propertiesOf(effect), animation.playState !== "finished");
        content.needsFrames ||= isRunning && runsOnClock(animation, scope.ownerDocument);
      }
      for (const animation of scope.querySelectorAll(SMIL_SELECTOR)) {
        if (!animation.targetElement) continue;
        const isActive = isSmilActive(animation);
        const [target, name] = [animation.targetElement, smilAttributeOf(animation)];
        note(target, [name], isActive);
        content.smilNames.set(target, [...content.smilNames.get(target) ?? [], name]);
        content.needsFrames ||= isActive;
      }
    }
    return content;
  }
  function matrixOfList(list) {
    const matrices = Array.from(list, ({ matrix: { a, b, c, d, e, f } }) => [a, b, c, d, e, f]);
    return multiply(IDENTITY, ...matrices);
  }
  function smilTransformOf(element) {
    const [outer, inner] = [element.parentElement, element].map(
      (each) => each && screenMatrixOf(each)
    );
    const matrix = outer && inner && multiply(invert(outer), inner);
    return matrix?.every(Number.isFinite) ? `matrix(${matrix.map((entry) => round(entry, 4))})` : void 0;
  }
  function animatedAttributeOf(element, name) {
    const read = (key) => Object(Reflect.get(element, key)).animVal;
    if (name === "points") {
      const points = Reflect.get(element, "animatedPoints") ?? [];
      return Array.from(points, ({ x, y }) => `${x},${y}`).join(" ");
    }
    if (read(`${name}X`) !== void 0) return `${read(`${name}X`)} ${read(`${name}Y`)}`;
    const value = read(name);
    const isKeyword = /^[a-z]/i.test(element.getAttribute(name) ?? "");
    if (typeof value === "string" || typeof value === "number" && !isKeyword) return `${value}`;
    const object = Object(value);
    if ("valueAsString" in object) return object.valueAsString;
    if ("consolidate" in object) return matrixText(matrixOfList(object));
    if ("width" in object) return `${object.x} ${object.y} ${object.width} ${object.height}`;
    if ("numberOfItems" in object) {
      return Array.from(object, (each) => each.value).join(" ");
    }
    return void 0;
  }

  // src/element/composition.ts
  init_matrix();

  // src/element/content.ts
  var UNSUPPORTED_TAG = /^(canvas|video|iframe|object|embed|input|select|textarea|progress|meter)$/;
  function isSlot(element) {
    return "assignedNodes" in element;
  }
  function findContent(host) {
    const content = { svgs: [], flow: [], unsupported: [], scopes: [host] };
    function visit(node) {
      if (isText(node) && node.data.trim()) content.flow.push(node);
      if (!isElement(node) || browserStyleOf(node).display === "none") return;
      const assigned = isSlot(node) ? node.assignedNodes() : [];
      if (isSvgElement(node)) {
        if (node.localName === "svg" && node.clientWidth && node.clientHeight) {
          content.svgs.push(node);
        }
      } else if (node.localName === "img") content.flow.push(node);
      else if (UNSUPPORTED_TAG.test(node.localName)) content.unsupported.push(node);
      else (assigned.length ? assigned : [...node.childNodes]).forEach(visit);
      content.scopes.push(...assigned.filter(isElement));
    }
    host.childNodes.forEach(visit);
    return content;
  }

  // src/element/fit.ts
  var CENTERING_SHRINK = 0.2;
  function fitMatrix(extent, room, source) {
    const sideOf2 = (each, axis) => each[axis + 2] - each[axis];
    const middleOf = (each, axis) => (each[axis] + each[axis + 2]) / 2;
    const scale = Math.min(
      1,
      ...[X, Y].map((axis) => sideOf2(room, axis) / sideOf2(extent, axis) || 1)
    );
    const centering = clamp((1 - scale) / CENTERING_SHRINK);
    const [x, y] = [X, Y].map((axis) => {
      const half = scale * sideOf2(extent, axis) / 2;
      const middle = middleOf(extent, axis);
      const wanted = middle + centering * (middleOf(source, axis) - middle);
      return clamp(wanted, room[axis] + half, room[axis + 2] - half) - scale * middle;
    });
    return [scale, 0, 0, scale, x, y];
  }

  // src/element/flow.ts
  init_matrix();
  init_rounding();
  var OBJECT_FITS = {
    fill: "none",
    cover: "xMidYMid slice"
  };
  var USUAL_LINE_HEIGHT = 1.2;
  var PLACE_DECIMALS = 1;
  function rectsOf(node, start, end) {
    const range = node.ownerDocument.createRange();
    range.setStart(node, start);
    range.setEnd(node, end);
    return [...range.getClientRects()].filter(({ width, height }) => width > 0 && height > 0);
  }
  function centerOf({ x, y, width, height }) {
    return [x + width / 2, y + height / 2];
  }
  function fragmentsOf(node, word, start) {
    const rects = rectsOf(node, start, start + word.length);
    if (rects.length < 2) return rects.map((rect) => ({ text: word, rect, startsWord: true }));
    const fragments = rects.map((rect, i) => ({ text: "", rect, startsWord: i === 0 }));
    for (const { 0: letter, index } of word.matchAll(/\P{M}\p{M}*/gu)) {
      const rect = rectsOf(node, start + index, start + index + letter.length).at(-1);
      if (!rect) continue;
      const [x, y] = centerOf(rect);
      const misses = rects.map(
        (each) => distanceBetweenExtents([x, y, x, y], transformBox(IDENTITY, each))
      );
      fragments[misses.indexOf(Math.min(...misses))].text += letter;
    }
    return fragments.map((fragment) => ({
      ...fragment,
      text: fragment.text.replace("\xAD", "") || "-"
    }));
  }
  function transformCase({ text, startsWord }, transform, language) {
    const upper2 = (letters) => {
      try {
        return letters.toLocaleUpperCase(language);
      } catch {
        return letters.toUpperCase();
      }
    };
    if (transform === "uppercase") return upper2(text);
    if (transform === "lowercase") return text.toLowerCase();
    return transform === "capitalize" && startsWord ? text.replace(/(?<=^\P{L}*|-)\p{L}/gu, upper2) : text;
  }
  function decorationOf(element) {
    const lines = /* @__PURE__ */ new Set();
    for (const each of flatAncestorsOf(element)) {
      const { textDecorationLine, display, position, cssFloat } = browserStyleOf(each);
      for (const line of textDecorationLine.split(" ")) if (line !== "none") lines.add(line);
      if (display.startsWith("inline-") || /absolute|fixed/.test(position) || cssFloat !== "none") {
        break;
      }
    }
    return [...lines].join(" ") || "none";
  }
  function shadowFilterOf({ textShadow }) {
    const shadows = textShadow.matchAll(/(\w+\([^)]*\)) (\S+) (\S+) ([\d.]+)px/g);
    const filters = Array.from(
      shadows,
      ([, color, x, y, blur]) => `drop-shadow(${color} ${x} ${y} ${Number(blur) / 2}px)`
    );
    return filters.join(" ") || "none";
  }
  function textStyleOf(owner, host) {
    const computed = browserStyleOf(owner);
    const style = Object.fromEntries(
      [...FONT_PROPERTIES, "visibility", "text-rendering"].map((name) => [
        name,
        computed.getPropertyValue(name)
      ])
    );
    const { color } = computed;
    const {
      color: hostColor,
      webkitTextFillColor: hostFill,
      webkitTextStrokeWidth,
      webkitTextStrokeColor
    } = browserStyleOf(host);
    const hostPaint = hostFill === hostColor ? "currentColor" : hostFill;
    const isStroked2 = parseFloat(webkitTextStrokeWidth) > 0;
    return {
      ...style,
      fill: color === hostColor ? hostPaint : color,
      stroke: isStroked2 ? webkitTextStrokeColor : "none",
      "stroke-width": webkitTextStrokeWidth,
      "text-anchor": "middle",
      "dominant-baseline": "central",
      "text-transform": "none",
      "text-shadow": "none",
      "text-decoration-line": decorationOf(owner)
    };
  }
  function describeFlow(host, nodes, toClient) {
    const blueprint = { ...emptyBlueprint(), sources: [host], readsComputed: true };
    const extent = emptyExtent();
    const fromClient2 = invert(toClient);
    const [a, b, c, d] = toClient.map(Math.abs);
    function place(rect, usualHeight) {
      const [x, y] = applyMatrix(fromClient2, centerOf(rect)).map(
        (value) => round(value, PLACE_DECIMALS)
      );
      const height = round(b || c ? usualHeight : rect.height / d, PLACE_DECIMALS);
      const width = round(
        Math.max(rect.width + rect.height - (c + d) * height, 0) / (a + b),
        PLACE_DECIMALS
      );
      growExtent(extent, [x - width / 2, y - height / 2, x + width / 2, y + height / 2]);
      return { x, y, width, height };
    }
    function describeWords(node, owner) {
      const style = textStyleOf(owner, host);
      const language = owner.closest("[lang]")?.getAttribute("lang") || void 0;
      const { textTransform, fontSize } = browserStyleOf(owner);
      const words2 = node.data.matchAll(
        style["text-decoration-line"] === "none" ? /[^ \t\n\r]+/g : /[^ \t\n\r]+[ \t\n\r]?/g
      );
      const children = [...words2].flatMap(({ 0: word, index }) => fragmentsOf(node, word, index)).map((fragment) => {
        const { x, y } = place(fragment.rect, USUAL_LINE_HEIGHT * parseFloat(fontSize));
        const text = transformCase(fragment, textTransform, language).replace(
          /[ \t\n\r]/,
          "\xA0"
        );
        return { tag: "text", attributes: { x: `${x}`, y: `${y}` }, style: {}, children: [text] };
      });
      blueprint.hasText ||= children.length > 0;
      return { tag: "g", attributes: language ? { lang: language } : {}, style, children };
    }
    function describeImage(image) {
      const { x, y, width, height } = place(image.getBoundingClientRect(), image.clientHeight);
      const { objectFit, visibility } = browserStyleOf(image);
      const attributes = {
        href: `${Reflect.get(image, "currentSrc") || image.getAttribute("src")}`,
        x: `${x - width / 2}`,
        y: `${y - height / 2}`,
        width: `${width}`,
        height: `${height}`,
        preserveAspectRatio: OBJECT_FITS[objectFit] ?? "xMidYMid meet"
      };
      blueprint.hasImages = true;
      return { tag: "image", attributes, style: { visibility }, children: [] };
    }
    for (const node of nodes) {
      const owner = isElement(node) ? node : node.assignedSlot?.parentElement ?? node.parentElement ?? host;
      const description = isElement(node) ? describeImage(node) : describeWords(node, owner);
      const within3 = flatAncestorsOf(owner);
      const opacities = within3.slice(0, within3.indexOf(host)).filter((each) => !isSlot(each)).map((each) => Number(browserStyleOf(each).opacity));
      description.style.opacity = `${opacities.reduce((product, each) => product * each, 1)}`;
      description.attributes[SOURCE_MARK] = `${blueprint.sources.push(owner) - 1}`;
      blueprint.element.children.push(description);
    }
    blueprint.surface.filter = shadowFilterOf(browserStyleOf(host));
    return { blueprint, extent };
  }

  // src/element/mirror/describe-html.ts
  var KEPT_TAG = /^(br|img|table|thead|tbody|tr|td|th|ol|ul|li)$/;
  var KEPT_ATTRIBUTES = ["src", "colspan", "rowspan", "start"];
  var UNCOPIED_PROPERTY = /^(animation|transition|view-transition|-webkit-text-fill|pointer-events)/;
  function describeHtml(node, addSource) {
    if (isText(node)) return [node.data];
    const computed = isElement(node) ? browserStyleOf(node) : void 0;
    if (!isElement(node) || !computed || computed.display === "none") return [];
    const attributes = { [SOURCE_MARK]: `${addSource(node)}` };
    const isKept = KEPT_TAG.test(node.localName);
    for (const name of isKept ? KEPT_ATTRIBUTES : []) {
      const value = node.getAttribute(name);
      if (value !== null) attributes[name] = value;
    }
    const names = Array.from(computed).filter((name) => !UNCOPIED_PROPERTY.test(name));
    return [
      {
        tag: isKept ? node.localName : "span",
        isHtml: true,
        attributes,
        style: Object.fromEntries(names.map((name) => [name, computed.getPropertyValue(name)])),
        children: [...node.childNodes].flatMap((child) => describeHtml(child, addSource))
      }
    ];
  }

  // src/element/mirror/read-styles.ts
  var RELATIVE_VALUE = /^(currentcolor|inherit|context-)/i;
  var TEXT_TAGS = [
    "svg",
    "g",
    "a",
    "use",
    "symbol",
    "mask",
    "clipPath",
    "pattern",
    "marker",
    "text",
    "tspan",
    "textPath"
  ];
  function inheritedNamesFor({ localName }) {
    return INHERITED_SHAPE_PROPERTIES.concat(
      TEXT_TAGS.includes(localName) ? INHERITED_TEXT_PROPERTIES : []
    );
  }
  function probedNames(source, rules, computed) {
    const isSet = (name, otherwise) => rules.isUncertain(name) && (source.hasAttribute(name) || computed().getPropertyValue(name) !== otherwise());
    const parent = source.parentElement ? browserStyleOf(source.parentElement) : void 0;
    const isExact = (name) => (name === "d" || name === "transform") && source.hasAttribute(name);
    const isShown = (name) => name === "display" && computed().display !== "none";
    return [
      ...[...inheritedNamesFor(source), ...isOutermost(source) ? [] : ["pointer-events"]].filter(
        (name) => isSet(name, () => parent?.getPropertyValue(name))
      ),
      ...Object.keys(INITIAL_STYLES).filter((name) => isSet(name, () => INITIAL_STYLES[name])),
      ...(CSS_GEOMETRY[source.localName] ?? []).filter((name) => rules.isUncertain(name))
    ].filter((name) => !isExact(name) && !(isShown(name) && !source.hasAttribute(name)));
  }
  function readStyles(source, inheritance, { styles, animated }) {
    const result = { style: {}, readsComputed: false, variables: [] };
    const { rules } = styles;
    let known;
    const computed = () => known ??= browserStyleOf(source);
    const matched = rules.match(source);
    const animatedNames = animated.names.get(source);
    const ruled = matched.flatMap(({ style }) => namesIn(style));
    const inline = source.hasAttribute("style") ? Array.from(source.style) : [];
    const withVariables = source.getAttributeNames().filter((name) => source.getAttribute(name)?.includes("var("));
    const probed = rules.hasUncertainRules ? probedNames(source, rules, computed) : [];
    const fromAbove = inheritance === "nothing" ? [
      ...inheritedNamesFor(source),
      ...source.getAttributeNames().filter((name) => source.getAttribute(name) === "inherit")
    ] : [];
    result.readsComputed = rules.hasUncertainRules || inheritance === "nothing";
    function valueOf(name) {
      const declared2 = strongerOf(
        winningDeclaration(matched, name),
        inlineDeclaration(source, name)
      ).value;
      const authored = declared2 || (source.getAttribute(name) ?? "");
      const hasVariables = authored.includes("var(");
      const isAnimated2 = animatedNames?.has(name);
      const isSure = !isAnimated2 && !rules.isUncertain(name);
      if (inheritance === "use" && !isAnimated2 && (hasVariables || RELATIVE_VALUE.test(authored))) {
        result.variables.push(...variablesIn(authored));
        return declared2;
      }
      const needsNoBrowser = RELATIVE_VALUE.test(authored) || authored.includes("%") || !ruled.includes(name);
      const inherits = authored === "inherit" && inheritance === "nothing";
      if (isSure && authored && !hasVariables && needsNoBrowser && !inherits) return declared2;
      result.readsComputed = true;
      const value = computed().getPropertyValue(name);
      const isDefault = name === "fill" && !authored && isInitialValue(value) && value !== "none";
      return isDefault && !isAnimated2 && !probed.includes(name) ? "" : value;
    }
    for (const name of /* @__PURE__ */ new Set([
      ...fromAbove,
      ...probed,
      ...withVariables,
      ...ruled,
      ...inline,
      ...animatedNames ?? []
    ])) {
      const isVariable = name.startsWith("--") && inheritance === "use" && inline.includes(name);
      const value = isVariable ? source.style.getPropertyValue(name) : isCopiedProperty(name) && valueOf(name);
      if (value) result.style[name] = value;
    }
    const texts = [...matched.map(({ style }) => style.cssText), source.getAttribute("style") ?? ""];
    for (const text of [...texts, ...withVariables.map((name) => source.getAttribute(name) ?? "")]) {
      for (const name of variablesIn(text)) styles.watch(name);
    }
    return result;
  }

  // src/element/mirror/describe.ts
  var UNCOPIED_ATTRIBUTE = /^(id|class|style|role|tabindex|slot|autofocus|xmlns|on.*|aria-.*|data-(?!warp$).*)$|^(?!xml:space$).*[^\w-]|^[^a-z]/i;
  var VIEWPORT_ATTRIBUTES = [
    "x",
    "y",
    "width",
    "height",
    "viewBox",
    "preserveAspectRatio",
    "transform",
    "transform-origin",
    "overflow"
  ];
  var VIEW_EFFECTS = ["filter", "clip-path", "mask-image"];
  var UNDRAWN_TAG = /^(defs|symbol|clipPath|mask|marker|pattern|filter|\w+Gradient|style|script|metadata|set|animate\w*|view)$/;
  var TEXT_HOLDERS = ["text", "tspan", "textPath", "a", "title", "desc"];
  var LINKING_TAGS = ["a", "image"];
  var SURFACE_PROPERTIES = ["opacity", "mix-blend-mode", "cursor", "color"];
  var GROUP_BINDERS = [
    "filter",
    "mask",
    "mask-image",
    "offset-path",
    "data-warp",
    "systemLanguage",
    "requiredExtensions"
  ];
  function valueIn({ style, attributes }, name) {
    return style[name] ?? attributes[name] ?? "";
  }
  function moveGeometry({ tag, style, attributes }) {
    for (const name of GEOMETRY_PROPERTIES) {
      const value = style[name];
      if (value === void 0) continue;
      Reflect.deleteProperty(style, name);
      if (!CSS_GEOMETRY[tag]?.includes(name)) continue;
      const agrees = value.endsWith("px") && Number(Number(attributes[name]).toPrecision(6)) === parseFloat(value);
      if (value === "auto" || value === "none") Reflect.deleteProperty(attributes, name);
      else if (!agrees) {
        attributes[name] = name === "d" ? value.replace(/^path\(["']|["']\)$/g, "") : value;
      }
    }
  }
  var Describer = class {
    blueprint;
    #context;
    /** The index among the definitions of each element that is referred to. */
    #borrowed = /* @__PURE__ */ new Map();
    #uses = [];
    /** The variables that the content of a `<use>` takes from it. */
    #variables = /* @__PURE__ */ new Set();
    #depth = 0;
    constructor(context) {
      this.#context = context;
      this.blueprint = emptyBlueprint();
    }
    /** An element without its children. `isDrawn` says whether events on its copy are to reach it. */
    describeOwn(source, inheritance, isDrawn) {
      const { blueprint } = this;
      const tag = source.localName;
      const { style, readsComputed, variables } = readStyles(source, inheritance, this.#context);
      const copy = { tag, attributes: {}, style, children: [] };
      blueprint.readsComputed ||= readsComputed;
      blueprint.hasText ||= tag === "text";
      blueprint.hasImages ||= tag === "image";
      for (const name of variables) this.#variables.add(name);
      for (const name of source.getAttributeNames()) {
        if (!UNCOPIED_ATTRIBUTE.test(name)) copy.attributes[name] = source.getAttribute(name) ?? "";
      }
      const href = hrefOf(source);
      if (href) copy.attributes.href = href;
      if (tag === "a") copy.attributes.tabindex = "-1";
      this.#addSmilValues(source, copy);
      moveGeometry(copy);
      const index = isDrawn ? blueprint.sources.push(source) - 1 : 0;
      if (index) copy.attributes[SOURCE_MARK] = `${index}`;
      if (tag === "use" && inheritance !== "use") this.#uses.push([source, copy]);
      return copy;
    }
    addChildren(source, copy, inheritance, isDrawn) {
      checkDepth(++this.#depth);
      for (const child of source.childNodes) {
        if (copy.tag === "foreignObject") {
          copy.children.push(
            ...describeHtml(child, (element) => this.blueprint.sources.push(element) - 1)
          );
          this.blueprint.readsComputed = true;
        } else if (isText(child) && TEXT_HOLDERS.includes(copy.tag)) {
          copy.children.push(child.data);
        } else if (isElement(child) && isSvgElement(child) && !UNDRAWN_TAG.test(child.localName)) {
          copy.children.push(
            this.#describe(child, inheritance === "use" ? "use" : "parent", isDrawn)
          );
        }
      }
      this.#depth--;
    }
    /** Points a copy's references at the part's own definitions. */
    borrowFor(source, { tag, attributes, style }) {
      for (const values of [attributes, style]) {
        for (const name in values) {
          if (!values[name].includes("url(") || name === "href") continue;
          values[name] = values[name].replace(new RegExp(URL_VALUE, "gi"), (text, url) => {
            const id2 = this.#borrow(source, url, "nothing");
            return id2 ? `url(#${id2})` : text;
          });
        }
      }
      if (!attributes.href || LINKING_TAGS.includes(tag)) return;
      const id = this.#borrow(source, attributes.href, tag === "use" ? "use" : "nothing");
      if (id) attributes.href = `#${id}`;
    }
    finish(element) {
      for (const [source, { style }] of this.#uses) {
        for (const name of this.#variables) style[name] = computedProperty(source, name);
      }
      this.blueprint.readsComputed ||= this.#variables.size > 0;
      return Object.assign(this.blueprint, { element });
    }
    #describe(source, inheritance, isDrawn) {
      const copy = this.describeOwn(source, inheritance, isDrawn);
      this.borrowFor(source, copy);
      this.addChildren(source, copy, inheritance, isDrawn);
      return copy;
    }
    /** @returns the id of the part's copy of what a URL leads to, if that is in this page */
    #borrow(from, url, inheritance) {
      const { definitions, references } = this.blueprint;
      const id = localIdOf(url, from);
      if (!id) return void 0;
      const found = this.#context.findById(id);
      references.set(id, found);
      if (!isSvgElement(found) || ["script", "style"].includes(found.localName)) return void 0;
      if (inheritance === "use" && found.contains(from)) return void 0;
      let index = this.#borrowed.get(found);
      if (index === void 0) {
        index = this.#borrowed.size;
        this.#borrowed.set(found, index);
        definitions[index] = this.#describe(found, inheritance, false);
        definitions[index].attributes.id = placeholderId(index);
      }
      return placeholderId(index);
    }
    #addSmilValues(source, { attributes, style }) {
      const { smilNames } = this.#context.animated;
      for (const name of smilNames.get(source) ?? []) {
        const value = name === "transform" ? smilTransformOf(source) : animatedAttributeOf(source, name);
        if (value === void 0 || UNCOPIED_ATTRIBUTE.test(name)) continue;
        attributes[name] = value;
        Reflect.deleteProperty(style, name);
        if (name === "transform") style["transform-origin"] = "0px 0px";
      }
    }
  };
  function removeFrom({ style, attributes }, names) {
    for (const name of names) {
      for (const values of [style, attributes]) Reflect.deleteProperty(values, name);
    }
  }
  function liftSurface(source, { element, surface, definitions }) {
    const fill = valueIn(element, "fill");
    const isPlainFill = !definitions.length && !isInvisiblePaint(fill) && !/url\(|inherit|context/.test(fill);
    for (const name of [...SURFACE_PROPERTIES, ...isPlainFill ? ["fill"] : []]) {
      const value = name === "mix-blend-mode" ? element.style[name] : valueIn(element, name);
      if (value) surface[name] = value;
      removeFrom(element, [name]);
    }
    const root = rootOf(source);
    if ("activeElement" in root && root.activeElement === source) {
      Object.assign(surface, computedProperties(source, ["outline", "outline-offset"]));
    }
  }
  function canContain({ element, definitions, hasText, hasImages }) {
    const isUnset = (name) => ["", "none"].includes(valueIn(element, name));
    const clip = valueIn(element, "clip-path");
    const goesByBox = ({ attributes }) => attributes.clipPathUnits === "objectBoundingBox";
    return ["g", "a"].includes(element.tag) && GROUP_BINDERS.every(isUnset) && ["", "view-box"].includes(valueIn(element, "transform-box")) && (isUnset("clip-path") || urlIn(clip) !== "" && !definitions.some(goesByBox)) && !hasText && !hasImages;
  }
  function describePart(source, isRoot, context) {
    const describer = new Describer(context);
    const inheritance = isRoot ? "nothing" : "parent";
    const element = describer.describeOwn(source, inheritance, true);
    if (isRoot) {
      element.tag = "g";
      removeFrom(element, [
        ...VIEWPORT_ATTRIBUTES,
        ...VIEW_EFFECTS,
        ...TRANSFORM_PROPERTIES,
        "mask",
        "display"
      ]);
    }
    if (valueIn(element, "display") === "none") return { ...emptyBlueprint(), readsComputed: true };
    describer.borrowFor(source, element);
    const blueprint = describer.finish(element);
    blueprint.isContainer = canContain(blueprint);
    if (blueprint.isContainer) {
      for (const { localName: tag, textContent } of source.querySelectorAll(
        ":scope > title, :scope > desc"
      )) {
        element.children.push({ tag, attributes: {}, style: {}, children: [textContent ?? ""] });
      }
    } else {
      describer.addChildren(source, element, inheritance, true);
      describer.finish(element);
    }
    liftSurface(source, blueprint);
    return blueprint;
  }
  function describeViewEffects(svg, context) {
    const describer = new Describer(context);
    const style = computedProperties(svg, VIEW_EFFECTS);
    if (!urlIn(style["mask-image"])) style["mask-image"] = "none";
    const element = { tag: "svg", attributes: {}, style, children: [] };
    describer.borrowFor(svg, element);
    return describer.finish(element);
  }

  // src/element/view.ts
  init_limits();
  init_matrix();

  // src/warp-path.ts
  init_arguments();
  init_limits();
  init_path_data();
  init_rounding();

  // src/pipeline/drawing.ts
  init_matrix();

  // src/path-data/to-curves.ts
  init_path_data();
  var SMOOTH_COSINE = 0.9986;
  var COINCIDENCE_EPSILON2 = 1e-12;
  function appendLineAsCurve(xy, x1, y1, x2, y2, degree) {
    for (let i = 1; i < degree; i++) {
      xy.push(x1 + (x2 - x1) * i / degree, y1 + (y2 - y1) * i / degree);
    }
    xy.push(x2, y2);
    return xy;
  }
  function pointsCoincide(xy, start, last) {
    const size = 1 + Math.abs(xy[2 * start]) + Math.abs(xy[2 * start + 1]);
    return pointDistance(xy, start, last) <= COINCIDENCE_EPSILON2 * size;
  }
  function toCurves(path, degree, fill = false) {
    const verbs = [];
    const vertexKinds = [];
    const xy = [];
    let start = 0;
    function lineTo(x, y, kind) {
      appendLineAsCurve(xy, xy[xy.length - 2], xy[xy.length - 1], x, y, degree);
      verbs.push(degree);
      vertexKinds.push(kind);
    }
    function close() {
      const [x, y] = xy.slice(2 * start, 2 * start + 2);
      if (pointsCoincide(xy, start, xy.length / 2 - 1)) xy.splice(-2, 2, x, y);
      else lineTo(x, y, "closing");
    }
    forEachVerb(path, (verb, first, i) => {
      const at = 2 * first + 2;
      if (verb === MOVE) start = xy.length / 2;
      if (verb === CLOSE) close();
      if (verb === LINE) {
        lineTo(path.xy[at], path.xy[at + 1], path.vertexKinds[i]);
      } else {
        for (let k = 0; k < 2 * pointCountOf(verb); k++) xy.push(path.xy[at + k]);
        verbs.push(verb);
        vertexKinds.push(path.vertexKinds[i]);
      }
      if (fill && verb !== CLOSE && endsSubpath(path.verbs, i)) close();
    });
    const curves = { verbs, vertexKinds, xy, arcError: path.arcError };
    forEachVertex(curves, (index, _, back, ahead) => {
      const smooth = back[0] * ahead[0] + back[1] * ahead[1] < -SMOOTH_COSINE;
      if (smooth && vertexKinds[index] === "corner") vertexKinds[index] = "smooth";
    });
    return curves;
  }
  function forEachVertex(path, visit) {
    const { verbs, xy } = path;
    let move = 0;
    let start = 0;
    const leaving = (point, verb) => endTangent(xy, point, point + (isSegmentVerb(verb) ? verb : 0));
    forEachVerb(path, (verb, first, i) => {
      if (verb === MOVE) {
        move = i;
        start = first + 1;
      } else if (verb !== CLOSE) {
        const last = first + verb;
        const back = endTangent(xy, last, first);
        const closes = verbs[i + 1] === CLOSE;
        visit(i, last, back, closes ? leaving(start, verbs[move + 1]) : leaving(last, verbs[i + 1]));
        if (closes || endsSubpath(verbs, i)) {
          visit(move, start, closes ? back : [0, 0], leaving(start, verbs[move + 1]));
        }
      }
    });
  }

  // src/pipeline/drawing.ts
  function createPathState(source, parsed, toSpace = IDENTITY, toRoot = toSpace) {
    const original = toGeometry(toCurves(parsed, source.degree, source.closesForFill), toSpace);
    return {
      source,
      parsed,
      toSpace,
      fromSpace: isIdentity(toSpace) ? void 0 : invert(toSpace),
      scale: maxScaleOf(toSpace),
      rootScale: maxScaleOf(toRoot),
      arcError: parsed.arcError ?? 0,
      original,
      geometry: original,
      isVisible: true,
      keepsVertices: false,
      spare: void 0,
      sampling: void 0,
      refined: void 0
    };
  }
  function carryOver(path, old) {
    const { xy, rest } = old.geometry;
    const isSameSpace = path.toSpace.every((entry, i) => entry === old.toSpace[i]);
    if (isSameSpace) {
      path.original = old.original;
      path.geometry = old.geometry;
      path.spare = old.spare;
      path.sampling = old.sampling;
      path.refined = old.refined;
    } else if (old.geometry !== old.original) {
      const change = multiply(path.toSpace, invert(old.toSpace));
      path.geometry = {
        ...old.geometry,
        xy: applyMatrix(change, xy),
        rest: rest && applyMatrix(change, rest)
      };
    }
  }
  function trackMotion(path) {
    const { original, geometry } = path;
    if (!original.rest) {
      path.original = { ...original, rest: original.xy };
      path.refined = void 0;
    }
    if (geometry === original) path.geometry = path.original;
    else if (!geometry.rest) path.geometry = { ...geometry, rest: geometry.xy.slice() };
  }
  var extentOfGeometry = /* @__PURE__ */ memoize(
    (geometry) => extentOf(geometry)
  );
  function storedExtent({ paths }) {
    const visible = paths.filter(({ isVisible }) => isVisible);
    const measured = visible.length ? visible : paths;
    return unionExtents(measured.map(({ geometry }) => extentOfGeometry(geometry)));
  }

  // src/pipeline/frame.ts
  init_matrix();
  init_encode();
  init_rounding();

  // src/pipeline/sample.ts
  init_limits();
  init_path_data();
  function countIntervals(geometry, step) {
    const { xy } = geometry;
    const intervals = [];
    forEachVerb(geometry, (verb, first) => {
      if (!isSegmentVerb(verb)) {
        intervals.push(verb === MOVE ? 1 : 0);
        return;
      }
      let longest = Math.max(
        pointDistance(xy, first, first + 1),
        pointDistance(xy, first + verb - 1, first + verb)
      );
      for (let i = 2 * first; i <= 2 * (first + verb - 2); i += 2) {
        longest = Math.max(longest, norm(xy[i + 4] - xy[i], xy[i + 5] - xy[i + 1]) / 2);
      }
      intervals.push(Math.max(Math.ceil(verb * longest / step), MIN_INTERVALS));
    });
    return intervals;
  }
  function sample(geometry, intervals, step, probeDistance) {
    const { xy } = geometry;
    const samples = emptyLike(geometry);
    const probes = emptyLike(geometry);
    const rates = [];
    const deltas = [];
    forEachVerb(geometry, (verb, first, index) => {
      deltas.push(
        probeDistance / (controlPolygonLength(xy, first, isSegmentVerb(verb) ? verb : 0) || 1)
      );
      if (verb === MOVE) addPoint(samples, geometry, first + 1);
      if (!isSegmentVerb(verb)) return;
      const last = first + verb;
      for (let i = 1; i < intervals[index]; i++) {
        addPoint(samples, geometry, first, blossom(verb, i / intervals[index]));
      }
      addPoint(samples, geometry, last);
      for (const end of [first, last]) {
        const handle = handleIndexOf(xy, end, first + last - end);
        const share = Math.min(probeDistance / pointDistance(xy, end, handle), 1 / 64) || 1 / 64;
        const weights = blossom(verb, end === first ? 0 : 1);
        weights[end - first] -= share;
        weights[handle - first] += share;
        addPoint(probes, geometry, first, weights);
        rates.push(Math.abs(handle - end) === 1 ? verb / share : 0);
      }
    });
    return {
      geometry,
      step,
      probeDistance,
      intervals,
      samples,
      probes,
      rates,
      deltas,
      movedSamples: emptyPoints(),
      movedProbes: emptyPoints()
    };
  }
  function sampleAll(geometries, cached, accuracies, maxPoints) {
    const reusable = cached.map(
      (old, i) => old?.geometry === geometries[i] && old.step === accuracies[i].step && old.probeDistance === accuracies[i].probeDistance ? old : void 0
    );
    let count = 0;
    const intervals = geometries.map((geometry, i) => {
      const list = reusable[i]?.intervals ?? countIntervals(geometry, accuracies[i].step);
      count += reusable[i] ? reusable[i].samples.xy.length / 2 : list.reduce((sum, n) => sum + n, 0);
      return list;
    });
    checkPointCount(count, maxPoints, ACCURACY_REMEDY);
    return geometries.map(
      (geometry, i) => reusable[i] ?? sample(geometry, intervals[i], accuracies[i].step, accuracies[i].probeDistance)
    );
  }

  // src/pipeline/frame.ts
  var ARC_SHARE = 0.72;
  var LARGE_SIZE = 100;
  function toFramePath({ fromSpace }, { verbs, vertexKinds, xy }, decimals, motion) {
    const path = { verbs, vertexKinds, xy: fromSpace ? applyMatrix(fromSpace, xy) : xy };
    return { path, decimals, d: encode(path, decimals), motion };
  }
  function sizeFor({ viewSize }, path, contentSize) {
    return Math.min(viewSize * path.scale / path.rootScale, contentSize || Infinity);
  }
  function defaultDecimals(drawing, path, contentSize) {
    return decimalsForSize(sizeFor(drawing, path, contentSize) / path.scale);
  }
  function storedFrame(drawing) {
    const { paths, precision } = drawing;
    const largestScale = paths.reduce((largest, { scale }) => Math.max(largest, scale), 0);
    const controlExtent = emptyExtent();
    for (const { geometry } of paths) {
      if (largerSide(controlExtent) >= LARGE_SIZE * largestScale) break;
      growExtent(controlExtent, geometry.xy);
    }
    const contentSize = largerSide(controlExtent);
    return paths.map((path) => {
      const { geometry } = path;
      const decimals = precision ?? defaultDecimals(drawing, path, contentSize);
      return toFramePath(path, geometry, decimals, geometry.rest && [geometry.rest, geometry.xy]);
    });
  }
  function geometryWithin(path, tolerance) {
    const allowed = tolerance / path.scale * ARC_SHARE;
    if (path.arcError <= allowed || path.geometry !== path.original) return path;
    const arcTolerance = allowed / 2;
    if (path.refined?.arcTolerance !== arcTolerance) {
      const [parsed] = parse(path.source.d, arcTolerance);
      const { geometry, arcError } = createPathState(path.source, parsed, path.toSpace);
      if (path.original.rest) geometry.rest = geometry.xy;
      path.refined = { arcTolerance, arcError, geometry };
    }
    return path.refined;
  }
  function deformedFrame(drawing, transformer, options, warn2) {
    const { paths, precision, maxPoints } = drawing;
    const contentSize = drawing.contentSize ?? largerSide(storedExtent(drawing));
    const accuracies = paths.map((path) => {
      const size = contentSize ? sizeFor(drawing, path, contentSize) : 0;
      return resolveAccuracy(options, size, largerSide(extentOfGeometry(path.geometry)));
    });
    const inputs = paths.map((path, i) => geometryWithin(path, accuracies[i].tolerance));
    const samplings = sampleAll(
      inputs.map(({ geometry }) => geometry),
      paths.map(({ sampling }) => sampling),
      accuracies,
      maxPoints
    );
    const deformer = drawing.deformer ??= new Deformer(maxPoints);
    let pointCount = 0;
    return paths.map((path, i) => {
      const sampling = samplings[i];
      path.sampling = sampling;
      const [decimals, fitTolerance] = splitTolerance(
        accuracies[i].tolerance,
        path.scale,
        inputs[i].arcError,
        precision,
        defaultDecimals(drawing, path, contentSize)
      );
      const warped = deformer.draw(sampling, transformer, warn2, fitTolerance, pointCount);
      pointCount += warped.xy.length / 2;
      const { rest } = sampling.samples;
      return toFramePath(path, warped, decimals, rest && [rest, sampling.movedSamples.xy]);
    });
  }

  // src/warp-path.ts
  var warn = /* @__PURE__ */ warnOnce();
  function warpPath(path, transformer, options = {}) {
    if (!isPath(path)) {
      throwArgumentError("path", "a Path or a string of path data", path);
    }
    const composed = compose(transformer);
    checkOptions(options, [...DEFORM_OPTIONS, "precision"]);
    const precision = checkPrecision(options.precision);
    const d = String(path);
    const [parsed] = parse(d);
    const paths = [createPathState({ d, degree: QUAD, closesForFill: false }, parsed)];
    const drawing = { paths, viewSize: Infinity, precision, maxPoints: MAX_POINTS };
    const [drawn] = deformedFrame(drawing, composed, options, warn);
    return drawn.d;
  }

  // src/element/mirror/mirror.ts
  init_matrix();

  // src/element/mirror/discards.ts
  var Discards = class {
    /** The element that each pointer has gone down on, and the one of the latest event. */
    #inUse = /* @__PURE__ */ new Map();
    #kept = [];
    discard(wrapper) {
      if (!this.#isInUse(wrapper)) {
        wrapper.remove();
        return;
      }
      wrapper.setAttribute(DISCARDED_MARK, "");
      this.#kept.push(wrapper);
    }
    /** Takes note of an event on a copy. */
    use(copy, event) {
      if (event.type === "pointerdown") {
        if (event.isPrimary) this.#inUse.clear();
        this.#inUse.set(event.pointerId, copy);
      }
      this.#inUse.set("latest", copy);
      for (const wrapper of this.#kept) if (!this.#isInUse(wrapper)) wrapper.remove();
      this.#kept = this.#kept.filter(({ isConnected }) => isConnected);
    }
    #isInUse(wrapper) {
      for (const copy of this.#inUse.values()) if (wrapper.contains(copy)) return true;
      return false;
    }
  };
  function nextKeptSibling({ nextElementSibling: next }) {
    return next?.hasAttribute(DISCARDED_MARK) ? nextKeptSibling(next) : next;
  }

  // src/element/mirror/part-copy.ts
  init_limits();
  init_matrix();

  // src/dom/features/bind-scene.ts
  init_matrix();

  // src/dom/features/clip-and-mask.ts
  init_matrix();

  // src/dom/features/definitions.ts
  var MAX_QUOTED_LENGTH = 60;
  function resolveReference(scene, node, url) {
    if (!url) return void 0;
    if (localIdOf(url, node.source) === void 0) {
      const reason = `"${url.slice(0, MAX_QUOTED_LENGTH)}" is in another file; inline it`;
      listSkipped(scene, node, "external-reference", reason);
    }
    return scene.tree.ids.resolve(node.source, url);
  }
  function assignId({ plan, tree, roots }, element) {
    const record = recordOf(element);
    record.generatedId ??= generateId(tree.ids, roots[0].source);
    plan.overrideAttribute(element, "id", record.generatedId);
    return record.generatedId;
  }
  function currentSvgOf({ roots }) {
    return outermostNodeOf(roots[roots.length - 1]);
  }
  function addBeside(scene, original, element) {
    const svg = currentSvgOf(scene);
    const parent = outermostOf(original) === svg.source ? authoredParent(original) : null;
    const canHold = parent && !isShapeTag(parent.localName) && parent.localName !== "use";
    const place = canHold ? parent : svg.element;
    scene.plan.definitions.push({ element, parent: place });
    return `url(#${assignId(scene, element)})`;
  }
  function addDefs(scene, owner) {
    const element = ownedElement(owner.element, "defs", "defs");
    scene.plan.definitions.push({ element, parent: currentSvgOf(scene).element });
    return element;
  }

  // src/dom/features/filter-and-mask-region.ts
  init_matrix();
  init_rounding();

  // src/dom/features/motion.ts
  init_matrix();

  // src/dom/features/paths.ts
  init_limits();
  init_matrix();
  function spaceOf({ settings }, { toRoot = IDENTITY }) {
    return settings.isLocal ? IDENTITY : toRoot;
  }
  function parseDrawn({ d, vertexKinds }) {
    const [parsed] = parse(d);
    return parsed.verbs.length === vertexKinds.length ? { ...parsed, vertexKinds } : parsed;
  }
  function drawnPathOf(element, authoredData) {
    const drawn = findRecord(element)?.drawn;
    return drawn?.authoredData === authoredData && !isOverwritten(element, "d") ? drawn : void 0;
  }
  function readScenePath(scene, node, element, authored, closesForFill) {
    const { degree } = scene.settings;
    const authoredData = authored.d;
    const create2 = (source, parsed) => createPathState(source, parsed, spaceOf(scene, node), node.toRoot);
    const drawn = drawnPathOf(element, authoredData);
    const previous = scene.previousPaths.get(element);
    if (drawn && previous?.authoredData === authoredData) {
      const { source, parsed } = previous.state;
      if (source.closesForFill === closesForFill) {
        const state2 = create2(source, parsed);
        carryOver(state2, previous.state);
        return { ...previous, state: state2 };
      }
    } else if (drawn && !previous && drawn.closesForFill === closesForFill) {
      const state2 = create2({ d: drawn.d, degree, closesForFill }, parseDrawn(drawn));
      return { state: state2, authoredData, startsBent: true };
    }
    const state = create2({ d: authoredData, degree, closesForFill }, authored.parsed);
    return { state, authoredData, startsBent: false };
  }
  function addPath(scene, node, element, authored, closesForFill) {
    const path = readScenePath(scene, node, element, authored, closesForFill);
    scene.pointCount += path.state.original.xy.length / 2;
    checkPointCount(scene.pointCount, scene.settings.maxPoints, "raise it, or exclude some shapes");
    scene.paths.set(element, path);
    scene.plan.frameAttributes.push({ element, name: "d" });
    scene.targets.paths.push({ element, authoredData: authored.d, closesForFill });
    return scene.drawing.paths.push(path.state) - 1;
  }
  function pathsSince({ drawing }, start) {
    return Array.from({ length: drawing.paths.length - start }, (_, i) => start + i);
  }
  function hidePathsSince({ drawing: { paths } }, start) {
    for (let i = start; i < paths.length; i++) paths[i].isVisible = false;
  }
  function addDerived({ plan, targets }, derived) {
    for (const name of derived.names) plan.frameAttributes.push({ element: derived.element, name });
    targets.derived.push(derived);
  }

  // src/dom/features/motion.ts
  var NO_MOTION = { map: IDENTITY, missX: 0, missY: 0 };
  function motionOf(scene, node, indices, follower) {
    const { drawing, targets, paths, startMotions } = scene;
    for (const index of indices) trackMotion(drawing.paths[index]);
    const record = recordOf(follower);
    const startsBent = indices.some((index) => paths.get(targets.paths[index].element)?.startsBent);
    const start = startsBent && (startMotions.get(follower) ?? record.motion) || NO_MOTION;
    startMotions.set(follower, start);
    const space = spaceOf(scene, node);
    const inverse = invert(space);
    const [a, b, c, d] = inverse.map(Math.abs);
    return (frame) => {
      const [map, x, y] = fitAffine(indices.map((index) => frame[index].motion ?? [[], []]));
      record.motion = {
        map: multiply(inverse, map, space, start.map),
        missX: a * x + c * y + start.missX,
        missY: b * x + d * y + start.missY
      };
      return record.motion;
    };
  }

  // src/dom/features/set-property.ts
  var STYLE_ONLY_PROPERTIES = ["transform-box", "translate", "rotate", "scale", "offset-path"];
  function setProperty({ plan }, node, name, value, only) {
    rememberComputedValue(node, name);
    const declared2 = declarationOf(node, name);
    const needsStyle = declared2.value !== "" || node.cascade.isUncertain(name) || STYLE_ONLY_PROPERTIES.includes(name);
    const property = name === "mask" && computedStyle(liveElementOf(node.source)) ? "mask-image" : name;
    for (const element of only ? [only] : [node.element, ...node.helperPaths]) {
      if (needsStyle) plan.overrideStyle(element, property, value, declared2.priority);
      else plan.overrideAttribute(element, name, value);
    }
  }
  function suppressProperty(scene, node, name, value, element) {
    const { tree, plan } = scene;
    const isContested = tree.isLive && (tree.rules.mayDeclare(name) || tree.animationState(node.source, name));
    if (!isContested) {
      setProperty(scene, node, name, value, element);
      return;
    }
    rememberComputedValue(node, name);
    plan.overrideStyle(element, name, value, "important");
  }

  // src/dom/features/filter-and-mask-region.ts
  var DEFAULT_MARGIN = 0.1;
  var REGION_DECIMALS = 5;
  var REGION_ATTRIBUTES = ["x", "y", "width", "height"];
  function regionOf(resource, user, outer) {
    return readBox(
      (name, axis) => attributeLength({ ...resource, parent: user }, name, axis) ?? outer?.[name] ?? percentBasis(user, axis) * (isSizeName(name) ? 1 + 2 * DEFAULT_MARGIN : -DEFAULT_MARGIN)
    );
  }
  function holdsUnbentContent(node) {
    return node.isIgnored || isNonPathTag(node.tag) || node.children.some(holdsUnbentContent);
  }
  function followRegions(scene, user, indices, regions) {
    const coversRest = holdsUnbentContent(user);
    const motionIn = memoize(motionOf(scene, user, indices, regions[0].element));
    for (const { element, box } of regions) {
      if (box.width <= 0 || box.height <= 0) continue;
      addDerived(scene, {
        element,
        names: REGION_ATTRIBUTES,
        valuesIn(frame) {
          const { map, missX, missY } = motionIn(frame);
          const moved = padExtent(transformBox(map, box), missX, missY);
          const region = toBox(
            coversRest ? unionExtents([moved, transformBox(IDENTITY, box)]) : moved
          );
          return REGION_ATTRIBUTES.map((name) => `${round(region[name], REGION_DECIMALS)}`);
        }
      });
    }
  }
  function bindMaskRegion(scene, user, mask, start) {
    if (attributeOf(mask, "maskUnits") !== "userSpaceOnUse") return;
    followRegions(scene, user, pathsSince(scene, start), [
      { element: mask.element, box: regionOf(mask, user) }
    ]);
  }
  function bindFilter(scene, user, start) {
    const { tree, drawing } = scene;
    const value = specifiedValue(user, "filter");
    const filter = resolveReference(scene, user, urlIn(value));
    if (filter?.getAttribute("filterUnits") !== "userSpaceOnUse" || drawing.paths.length === start) {
      return;
    }
    const copy = ownedClone(user.element, "filter", filter);
    const box = regionOf(tree.nodeOf(filter), user);
    const regions = [{ element: copy, box }];
    if (filter.getAttribute("primitiveUnits") !== "objectBoundingBox") {
      const copies = childrenOf(copy);
      authoredChildren(filter).forEach((primitive, i) => {
        if (isSvgElement(primitive) && REGION_ATTRIBUTES.some((name) => primitive.hasAttribute(name))) {
          regions.push({ element: copies[i], box: regionOf(tree.nodeOf(primitive), user, box) });
        }
      });
    }
    setProperty(scene, user, "filter", value.replace(URL_VALUE, addBeside(scene, filter, copy)));
    followRegions(scene, user, pathsSince(scene, start), regions);
  }

  // src/dom/features/replacement.ts
  var SHAPE_ONLY_ATTRIBUTE = /^(tabindex|autofocus|role|aria-.*)$/;
  var USE_ATTRIBUTES2 = ["x", "y", "width", "height", "href", "xlink:href"];
  function tagFor({ tag, isIgnored, isExpandedUse, parent, isCopy: isCopy2 }) {
    if (isShapeTag(tag) && !isIgnored) return "path";
    if (isExpandedUse && parent?.tag !== "clipPath") return "g";
    return tag === "symbol" && isCopy2 ? "svg" : tag;
  }
  function omittedAttributes(node, tag, keepsId) {
    return (name) => {
      if (name === "id") return !keepsId;
      if (node.isExpandedUse) {
        return tag === "g" ? USE_ATTRIBUTES2.includes(name) : name === "xlink:href";
      }
      return tag === "path" && !node.isIgnored && isGeometryAttribute(name);
    };
  }
  function copyChildren({ plan, tree }, { source }, parent, tags) {
    const children = authoredChildren(source).filter(isSvgElement).filter(({ localName }) => tags.includes(localName));
    for (const child of children) {
      plan.children.push({ element: ownedClone(parent, "child", child), parent });
    }
    for (const animation of tree.animations.smilOf(source)) copyAnimation(plan, animation, parent);
  }
  function copyAnimation(plan, animation, parent) {
    const element = ownedClone(parent, "child", animation, ["href", "xlink:href"]);
    plan.children.push({ element, parent });
    return element;
  }
  function createCopy(scene, node, owner) {
    const { source } = node;
    const { plan } = scene;
    if (isNonPathTag(node.tag)) {
      node.element = ownedClone(owner, "copy", source);
    } else {
      const tag = tagFor(node);
      const parent = ownedElement(owner, roleFor("copy", source), tag);
      node.element = parent;
      plan.attributeCopies.push({
        element: parent,
        source,
        omits: omittedAttributes(node, tag, false)
      });
      copyChildren(scene, node, parent, ["title", "desc"]);
    }
    scene.addedElements.set(node.element, node);
  }
  function createReplacement({ plan }, node) {
    const { source } = node;
    const tag = tagFor(node);
    if (tag === node.tag) return;
    const element = replacementFor(source, tag);
    node.element = element;
    const omitted = omittedAttributes(node, tag, true);
    const omits = (name) => omitted(name) || isHandler(element, name);
    plan.attributeCopies.push({ element, source, omits });
    plan.replacements.push({ original: source, replacement: element });
  }
  function suppressMarkers(scene, node) {
    if (isMarkableTag(node.tag)) return;
    for (const name of MARKER_PROPERTIES) {
      if (urlIn(inheritedValue(node, name))) {
        suppressProperty(scene, node, name, "none", node.element);
      }
    }
  }
  function canHaveHelpers({ parent }) {
    return parent?.tag !== "switch";
  }
  function createHelperPath(scene, node, layer) {
    const element = ownedElement(node.element, `${layer} helper`, "path");
    const omitted = omittedAttributes(node, "path", false);
    const omits = (name) => omitted(name) || SHAPE_ONLY_ATTRIBUTE.test(name) || isHandler(element, name);
    recordOf(element).helperOf = node.element;
    scene.plan.attributeCopies.push({ element, source: node.source, omits });
    scene.addedElements.set(element, node);
    copyChildren(scene, node, element, ["title"]);
    node.helperPaths.push(element);
    return element;
  }
  function placeHelperPaths({ plan }, node, helpers) {
    const order = paintOrderOf(node);
    const stroke = order.indexOf("stroke");
    const place = (layers, side) => {
      let anchor = node.element;
      for (const element of layers.map((layer) => helpers[layer])) {
        if (!element) continue;
        plan.helpers.push({ element, anchor, side });
        anchor = element;
      }
    };
    place(order.slice(0, stroke).reverse(), "before");
    place(order.slice(stroke + 1), "after");
  }
  function createPlainElement(scene, owner, role, tag) {
    const element = ownedElement(owner.element, role, tag);
    scene.addedElements.set(element, void 0);
    return element;
  }

  // src/dom/features/clip-and-mask.ts
  var KINDS2 = {
    "clip-path": { tag: "clipPath", units: "clipPathUnits", code: "css-clip-path" },
    mask: { tag: "mask", units: "maskContentUnits", code: "css-mask" }
  };
  function freezeUnits(scene, copy, unitsName, matrix) {
    let content = copy.element;
    scene.plan.overrideAttribute(content, unitsName, "userSpaceOnUse");
    if (copy.tag === "clipPath") {
      setProperty(scene, copy, "transform-origin", "0 0");
    } else {
      content = createPlainElement(scene, copy, "units", "g");
      scene.plan.children.push({ element: content, parent: copy.element });
    }
    setProperty(scene, copy, "transform", matrixText(matrix), content);
    return content;
  }
  function bentCopyOf(scene, name, resource, user, holder) {
    const { tree, settings, openResources, clips } = scene;
    const { toRoot = IDENTITY } = user.node;
    const isClip = name === "clip-path";
    const isRelative = resource.getAttribute(KINDS2[name].units) === "objectBoundingBox";
    if (tree.isIgnored(resource) || isRelative && settings.isLocal) return void 0;
    const box = isRelative ? boundingBox(user.node) : void 0;
    if (box && !(box.width && box.height)) return void 0;
    const units = box ? [box.width, 0, 0, box.height, box.x, box.y] : IDENTITY;
    const key = `${resource.id} ${scene.roots.length} ${toRoot} ${units}`;
    const known = openResources.get(resource) ?? clips.get(key);
    if (known) return known;
    const copy = tree.buildCopy(user.node, resource);
    createCopy(scene, copy, holder.element);
    addBeside(scene, resource, copy.element);
    const toUser = multiply(isClip ? transformMatrix(copy) : IDENTITY, units);
    copy.toRoot = multiply(toRoot, toUser);
    const content = box ? freezeUnits(scene, copy, KINDS2[name].units, toUser) : copy.element;
    openResources.set(resource, copy);
    user.bindChildren(scene, copy, content);
    if (!isClip) bindMaskRegion(scene, user.node, copy, user.start);
    else if (specifiedValue(copy, name)) bindClipOrMask(scene, name, user, copy);
    else clips.set(key, copy);
    openResources.delete(resource);
    return copy;
  }
  function bindClipOrMask(scene, name, user, holder = user.node) {
    const value = specifiedValue(holder, name);
    if (!value) return;
    const urls = new RegExp(URL_VALUE, "gi");
    if (value.replace(urls, "").includes("(")) {
      listSkipped(scene, holder, KINDS2[name].code, `a CSS ${name} does not bend; use an SVG element`);
    }
    const copies = /* @__PURE__ */ new Map();
    for (const url of new Set(Array.from(value.matchAll(urls), ([, address]) => address))) {
      const resource = resolveReference(scene, holder, url);
      const copy = resource?.localName === KINDS2[name].tag && bentCopyOf(scene, name, resource, user, holder);
      if (copy) copies.set(url, copy);
    }
    const [first, second] = copies.values();
    if (!first) return;
    if (!second && !scene.openResources.has(first.source)) user.node.clipsAndMasks.push(first);
    const bent = value.replace(urls, (layer, url) => {
      const copy = copies.get(url);
      return copy ? `url(#${assignId(scene, copy.element)})` : layer;
    });
    setProperty(scene, holder, name, bent);
  }

  // src/dom/features/shape.ts
  init_matrix();
  init_path_data();

  // src/dom/features/marker.ts
  init_encode();
  init_path_data();
  init_rounding();

  // src/dom/features/paint-server.ts
  init_matrix();
  var ATTRIBUTE_PREFIXES = {
    linearGradient: "gradient",
    radialGradient: "gradient",
    pattern: "pattern"
  };
  function holdsImage({ tree }, chain2) {
    return chain2.flatMap(authoredSubtree).some((element) => {
      const isUse = isSvgElement(element) && element.localName === "use";
      const drawn = isUse ? tree.ids.resolve(element, hrefOf(element)) : element;
      return drawn?.localName === "image";
    });
  }
  function bindOwnTransform({ tree, plan }, chain2, attribute, follower) {
    const animationsOf = ({ source }) => tree.animations.smilOf(source).filter((each) => smilAttributeOf(each) === attribute);
    const transformed = chain2.map((link) => tree.nodeOf(link)).find((link) => specifiedValue(link, "transform", attribute) || animationsOf(link).length);
    if (!transformed) return IDENTITY;
    const animations = animationsOf(transformed);
    for (const animation of animations) {
      plan.overrideAttribute(copyAnimation(plan, animation, follower), "additive", "sum");
    }
    const isReplaced = animations.some((each) => each.getAttribute("additive") !== "sum");
    return isReplaced ? IDENTITY : transformMatrix(transformed, attribute);
  }
  function bindPaintServer(scene, node, index, name, element = scene.targets.paths[index].element) {
    const { tree, plan } = scene;
    const { value, owner } = paintOf(node, name);
    const server = resolveReference(scene, node, urlIn(value));
    const prefix = server && ATTRIBUTE_PREFIXES[server.localName];
    const chain2 = server && prefix ? templateChainOf(tree.ids, server) : [];
    if (chain2.length) resolveReference(scene, node, hrefOf(chain2[chain2.length - 1]));
    if (prefix === "pattern" && attributeOf(node, "data-warp") !== "flat" && holdsImage(scene, chain2)) {
      listSkipped(
        scene,
        node,
        "pattern-image",
        "the picture that fills it does not bend; call expandAppearance from warpline/appearance first"
      );
    }
    const isInUserSpace = templateAttribute(chain2, `${prefix}Units`) === "userSpaceOnUse";
    const box = !isInUserSpace && prefix === "gradient" && owner !== node ? boundingBox(owner) : void 0;
    if (!server || !(isInUserSpace || box)) {
      if (owner !== node) {
        setProperty(scene, node, name, value || (name === "fill" ? "#000" : "none"), element);
      }
      return;
    }
    const attribute = `${prefix}Transform`;
    const follower = ownedElement(element, name, server.localName);
    const atRest = multiply(
      invert(node.toRoot ?? IDENTITY),
      owner.toRoot ?? IDENTITY,
      box ? [box.width, 0, 0, box.height, box.x, box.y] : IDENTITY,
      bindOwnTransform(scene, chain2, attribute, follower)
    );
    for (const entry of box ? Object.entries(unitSquareAttributes(chain2)) : []) {
      plan.overrideAttribute(follower, ...entry);
    }
    if (blendsLinearly(tree.nodeOf(server))) {
      plan.overrideAttribute(follower, "color-interpolation", "linearRGB");
    }
    plan.overrideAttribute(follower, "xlink:href", `#${authoredAttribute(server, "id")}`);
    setProperty(
      scene,
      node,
      name,
      value.replace(URL_VALUE, addBeside(scene, server, follower)),
      element
    );
    const motionIn = motionOf(scene, node, [index], follower);
    addDerived(scene, {
      element: follower,
      names: [attribute],
      valuesIn: (frame) => [matrixText(multiply(motionIn(frame).map, atRest))]
    });
  }

  // src/dom/features/marker.ts
  var DEFAULT_MARKER_SIDE2 = 3;
  var EXTRA_DECIMALS = 2;
  function markersOf(scene, node) {
    if (!isMarkableTag(node.tag)) return [];
    return MARKER_PROPERTIES.map(
      (name) => resolveReference(scene, node, urlIn(inheritedValue(node, name)))
    );
  }
  function authoredVertices(path) {
    const { vertexKinds } = path;
    const verbs = [];
    const xy = [];
    const pointAt = (point) => [path.xy[2 * point], path.xy[2 * point + 1]];
    let firstControl;
    forEachVerb(path, (verb, first, i) => {
      if (!isSegmentVerb(verb)) {
        if (isAuthored(vertexKinds[i])) {
          verbs.push(verb);
          if (verb === MOVE) xy.push(...pointAt(first + 1));
        }
        firstControl = void 0;
        return;
      }
      const controlNear = (from, to) => addScaled(
        pointAt(from),
        endTangent(path.xy, from, to),
        controlPolygonLength(path.xy, first, verb) / 3
      );
      firstControl ??= controlNear(first, first + verb);
      if (!isAuthored(vertexKinds[i]) || vertexKinds[i] === "closing") return;
      verbs.push(CUBIC);
      xy.push(...firstControl, ...controlNear(first + verb, first), ...pointAt(first + verb));
      firstControl = void 0;
    });
    return { verbs, xy };
  }
  function markerRadius({ tree }, node, element) {
    const marker = tree.nodeOf(element);
    const width = attributeLength(marker, "markerWidth", X) ?? DEFAULT_MARKER_SIDE2;
    const height = attributeLength(marker, "markerHeight", Y) ?? DEFAULT_MARKER_SIDE2;
    const isAbsolute = attributeOf(marker, "markerUnits") === "userSpaceOnUse";
    return Math.hypot(width, height) * (isAbsolute ? 1 : strokeWidthOf(node));
  }
  function needsMarkerHelper(node, [, midMarker], hasClosingEdge) {
    return (midMarker !== void 0 || hasClosingEdge) && canHaveHelpers(node);
  }
  function bindMarkers(scene, node, index, markers) {
    const path = scene.drawing.paths[index];
    const [, midMarker] = markers;
    node.markerRadius = Math.max(
      ...markers.map((marker) => marker ? markerRadius(scene, node, marker) : 0)
    );
    if (!needsMarkerHelper(node, markers, path.original.vertexKinds.includes("closing"))) {
      return void 0;
    }
    const helper = createHelperPath(scene, node, "markers");
    for (const name of MARKER_PROPERTIES) suppressProperty(scene, node, name, "none", node.element);
    for (const name of ["fill", "stroke"]) {
      bindPaintServer(scene, node, index, name, helper);
      suppressProperty(scene, node, `${name}-opacity`, "0", helper);
    }
    suppressProperty(scene, node, "pointer-events", "none", helper);
    path.keepsVertices = midMarker !== void 0;
    addDerived(scene, {
      element: helper,
      names: ["d"],
      valuesIn(frame) {
        const decimals = Math.min(frame[index].decimals + EXTRA_DECIMALS, MAX_PRECISION);
        return [encode(authoredVertices(frame[index].path), decimals)];
      }
    });
    return helper;
  }

  // src/dom/features/shape.ts
  var SHORT_GAP = 1 / 50;
  var COLLINEAR_SINE = 1e-9;
  function enclosesArea2(xy, first, last) {
    const offsetOf = (point) => [
      xy[2 * point] - xy[2 * first],
      xy[2 * point + 1] - xy[2 * first + 1]
    ];
    let farthest = [0, 0];
    for (let point = first + 1; point <= last; point++) {
      const offset = offsetOf(point);
      if (Math.abs(cross(offset, farthest)) > COLLINEAR_SINE * dot(offset, offset)) return true;
      if (dot(offset, offset) > dot(farthest, farthest)) farthest = offset;
    }
    return false;
  }
  function surveyFill(path) {
    const { verbs, xy } = path;
    const survey = { gap: 0, hasArea: false };
    let start = 0;
    forEachVerb(path, (verb, first, i) => {
      if (verb === MOVE) start = first + 1;
      if (verb === CLOSE || isSegmentVerb(verbs[i + 1])) return;
      const last = first + pointCountOf(verb);
      if (verbs[i + 1] !== CLOSE && !pointsCoincide(xy, start, last)) {
        survey.gap = Math.max(survey.gap, pointDistance(xy, start, last));
      }
      survey.hasArea ||= enclosesArea2(xy, start, last);
    });
    return survey;
  }
  function isInClip(node) {
    return node !== void 0 && (node.tag === "clipPath" || isInClip(node.parent));
  }
  function hasGroupEffect(node) {
    return GROUP_EFFECTS.some(
      (name) => !["", "1", "none", "normal"].includes(specifiedValue(node, name))
    );
  }
  function splitsOpenFill(scene, node, gap, fill) {
    if (gap * maxScaleOf(node.toRoot ?? IDENTITY) <= SHORT_GAP * percentBasis(node, DIAGONAL)) {
      return false;
    }
    if (fill && canHaveHelpers(node) && !hasGroupEffect(node)) return true;
    const remedy = fill ? "close the path" : "close the path, or give it a fill";
    listSkipped(scene, node, "open-fill", `the open side of its fill stays straight; ${remedy}`);
    return false;
  }
  function splitsForMarkers(node, markers) {
    return paintOrderOf(node)[1] === "markers" && isStroked(node) && needsMarkerHelper(node, markers, authoredPathOf(node).parsed.verbs.includes(CLOSE)) && !hasGroupEffect(node);
  }
  function bindFillHelper(scene, node, hasMarkers) {
    const helper = createHelperPath(scene, node, "fill");
    for (const name of ["stroke", ...hasMarkers ? MARKER_PROPERTIES : []]) {
      suppressProperty(scene, node, name, "none", helper);
    }
    return addPath(scene, node, helper, authoredPathOf(node), true);
  }
  function bindWriteHook(scene, node, index) {
    const run = writeHookOf(node.source);
    if (run) {
      scene.targets.paths[index].hook = { run, restXY: authoredPathOf(node).parsed.xy };
    } else if (attributeOf(node, "data-warp") === "mesh") {
      listSkipped(
        scene,
        node,
        "mesh-copy",
        "a copy of a meshed picture does not bend; call meshImages on the image"
      );
    }
  }
  function bindShape(scene, node) {
    const { element } = node;
    const authored = authoredPathOf(node);
    if (authored.isBroken) {
      listSkipped(
        scene,
        node,
        "broken-path-data",
        "its data is broken, so only the valid start is drawn; mend the data"
      );
    }
    suppressMarkers(scene, node);
    if (node.isTextPath || isInClip(node)) {
      node.pathIndex = addPath(scene, node, element, authored, !node.isTextPath);
      return;
    }
    const fill = paintOf(node, "fill").value;
    const markers = markersOf(scene, node);
    const hasMarkers = markers.some(Boolean);
    const isOutlined = hasMarkers || isStroked(node);
    const { gap, hasArea } = isInvisiblePaint(fill) ? { gap: 0, hasArea: true } : surveyFill(authored.parsed);
    const hasOpenFill = gap > 0 && hasArea;
    const isClosedByUs = hasOpenFill && !isOutlined && fill !== "";
    const isSplit = hasOpenFill && !isClosedByUs && splitsOpenFill(scene, node, gap, fill) || hasMarkers && hasArea && !isInvisiblePaint(fill) && splitsForMarkers(node, markers);
    const helperIndex = isSplit ? bindFillHelper(scene, node, hasMarkers) : void 0;
    const index = addPath(scene, node, element, authored, isClosedByUs);
    node.pathIndex = index;
    const isHollow = !hasArea && authored.parsed.verbs.length > 1;
    if (isSplit || isHollow) suppressProperty(scene, node, "fill", "none", element);
    if (!isHollow) bindPaintServer(scene, node, helperIndex ?? index, "fill");
    if (isOutlined) bindPaintServer(scene, node, index, "stroke");
    const fillHelper = node.helperPaths.at(0);
    const markerHelper = hasMarkers ? bindMarkers(scene, node, index, markers) : void 0;
    if (node.helperPaths.length) {
      placeHelperPaths(scene, node, { fill: fillHelper, markers: markerHelper });
    }
    bindWriteHook(scene, node, index);
  }
  function bindStyledData({ plan }, node) {
    const { value, priority } = declarationOf(node, "d");
    if (!value) return;
    for (const element of [node.element, ...node.helperPaths]) {
      plan.styledPaths.set(element, priority);
    }
  }

  // src/dom/features/transform.ts
  init_matrix();
  function isRelativeOrigin(origin) {
    return /%|left|right|top|bottom|center/i.test(origin);
  }
  function replaceTransform(scene, node, matrix) {
    setProperty(scene, node, "transform", matrixText(matrix));
    setProperty(scene, node, "transform-box", "view-box");
    setProperty(scene, node, "transform-origin", "0 0");
    for (const name of ["translate", "rotate", "scale", "offset-path"]) {
      if (specifiedValue(node, name, null)) setProperty(scene, node, name, "none");
    }
  }
  function freezeTransform(scene, node, offset) {
    const { list, combined, origin, measured } = readTransform(node);
    const hasOwnBox = usesOwnBox(node);
    const isRelative = (name) => (declaredValue(node, name, null) || specifiedValue(node, name, null)).includes("%");
    const isAnimated2 = isTransformAnimated(node);
    const isUnsure = node.cascade.isUncertain("transform") && !isIdentity(list);
    if (!isAnimated2 && (hasOwnBox && (measured || isUnsure) || isRelative("translate"))) {
      replaceTransform(scene, node, multiply(transformMatrix(node), offset));
      return;
    }
    if (!isIdentity(offset) || !isAnimated2 && isRelative("transform")) {
      setProperty(scene, node, "transform", matrixText(multiply(list, offset)));
    }
    if (isIdentity(combined) || isAnimated2) return;
    if (hasOwnBox) setProperty(scene, node, "transform-box", "view-box");
    if (hasOwnBox || isRelativeOrigin(declaredValue(node, "transform-origin"))) {
      setProperty(scene, node, "transform-origin", origin.map((value) => `${value}px`).join(" "));
    }
  }

  // src/dom/features/use.ts
  init_matrix();
  var OFFSET_EFFECTS2 = ["clip-path", "mask", "filter"];
  function bindUse(scene, use) {
    if (use.element.localName === "use") return { container: addDefs(scene, use), offset: IDENTITY };
    const offset = useOffset(use);
    const hasEffect = OFFSET_EFFECTS2.some((name) => urlIn(specifiedValue(use, name)));
    if (hasEffect || isIdentity(offset)) return { container: use.element, offset };
    const group = createPlainElement(scene, use, "offset", "g");
    scene.plan.overrideAttribute(group, "transform", matrixText(offset));
    scene.plan.children.push({ element: group, parent: use.element });
    return { container: group, offset: IDENTITY };
  }
  function pointAtCopy(scene, { element, children: [copy] }) {
    scene.plan.overrideAttribute(element, "href", `#${assignId(scene, copy.element)}`);
    scene.targets.usesInClips.push(element);
  }
  function passIdToCopy(scene, svg, node, id) {
    const { plan } = scene;
    const defs = ownedElement(node.element, "unbent defs", "defs");
    const copy = ownedClone(defs, "unbent", node.source);
    plan.definitions.push({ element: defs, parent: svg }, { element: copy, parent: defs });
    plan.overrideAttribute(copy, "id", id);
    assignId(scene, node.element);
  }
  function keepOtherUsesUnbent(scene, root) {
    const { tree } = scene;
    const svg = outermostNodeOf(root).source;
    const isOtherUse = (use) => !tree.expandedUses.has(use) && !isAdded(use);
    const uses = new Set(
      [...rootOf(liveElementOf(svg)).querySelectorAll("use")].filter(isOtherUse)
    );
    const visited = /* @__PURE__ */ new Set([svg]);
    for (const use of uses) {
      const id = localIdOf(hrefOf(use), use);
      const used = id && tree.ids.find(svg, id);
      if (!used || visited.has(used) || !isSvgElement(use)) continue;
      if (outermostOf(use) !== svg && tree.ids.find(use, id) === used) continue;
      visited.add(used);
      for (const inner of authoredSubtree(used)) if (inner.localName === "use") uses.add(inner);
      const node = tree.findNode(used);
      if (node?.toRoot && !node.isIgnored && isWithin(node, root.source)) {
        passIdToCopy(scene, svg, node, id);
      }
    }
  }

  // src/dom/features/view-box.ts
  init_matrix();
  init_rounding();

  // src/dom/features/visual-bounds.ts
  init_matrix();
  init_path_data();
  var DEFAULT_MITER_LIMIT2 = 4;
  var PARALLEL_SINE = 1e-9;
  function protrudingPoints(node, path, halfWidth) {
    const { xy, vertexKinds } = path;
    const hasMiters = !["round", "bevel"].includes(inheritedValue(node, "stroke-linejoin"));
    const miterLimit = Number(inheritedValue(node, "stroke-miterlimit")) || DEFAULT_MITER_LIMIT2;
    const hasSquareCaps = inheritedValue(node, "stroke-linecap") === "square";
    const points = [];
    forEachVertex(path, (index, point, backward, forward) => {
      const [x, y] = [xy[2 * point], xy[2 * point + 1]];
      const [sumX, sumY] = add(backward, forward);
      const isEnd = !magnitude(backward) || !magnitude(forward);
      if (isEnd && hasSquareCaps) {
        const [capX, capY] = [halfWidth * (sumX + sumY), halfWidth * (sumY - sumX)];
        points.push(x - capX, y - capY, x + capY, y - capX);
      } else if (!isEnd && hasMiters) {
        const sine = Math.abs(cross(backward, forward));
        const isWithinLimit = distance(backward, forward) * miterLimit >= 2;
        if (isWithinLimit && sine > PARALLEL_SINE) {
          points.push(x - halfWidth * sumX / sine, y - halfWidth * sumY / sine);
        }
      }
      const radius = isAuthored(vertexKinds[index]) ? node.markerRadius ?? 0 : 0;
      points.push(...cornersOf({ x, y, width: 0, height: 0 }, radius).flat());
    });
    return points;
  }
  function shapeVisualExtent(node, frame, matrix, pixel) {
    const drawn = node.pathIndex === void 0 ? authoredPathOf(node).parsed : frame[node.pathIndex].path;
    const path = toCurves(drawn, QUAD);
    const scale = isNonScaling(node) ? maxScaleOf(matrix) / pixel : 1;
    const halfWidth = isShapeTag(node.tag) && isStroked(node) ? strokeWidthOf(node) / 2 / scale : 0;
    const [a, b, c, d] = matrix;
    const fill = extentOf({ verbs: path.verbs, xy: applyMatrix(matrix, path.xy) });
    const stroke = isNonScaling(node) ? padExtent(fill, halfWidth * maxScaleOf(matrix)) : padExtent(fill, halfWidth * Math.hypot(a, c), halfWidth * Math.hypot(b, d));
    return growExtent(stroke, applyMatrix(matrix, protrudingPoints(node, path, halfWidth)));
  }
  function visualExtent(node, frame, outer, pixel) {
    const matrix = multiply(outer, node.toRoot ?? IDENTITY);
    const extents = node.children.map(
      (child) => isHidden(child) ? emptyExtent() : visualExtent(child, frame, outer, pixel)
    );
    if (node.pathIndex !== void 0 || isShapeTag(node.tag)) {
      extents.push(shapeVisualExtent(node, frame, matrix, pixel));
    } else if (!extents.length) extents.push(nonPathExtent(node, matrix));
    const windows = node.clipsAndMasks.map((resource) => visualExtent(resource, frame, outer, pixel));
    return windows.reduce(intersectExtents, unionExtents(extents));
  }

  // src/dom/features/view-box.ts
  var ROUNDING_SLACK = 1e-6;
  var MAX_FITS = 8;
  var LENGTH_ATTRIBUTES = {
    x: X,
    y: Y,
    width: X,
    height: Y,
    cx: X,
    cy: Y,
    rx: X,
    ry: Y,
    x1: X,
    y1: Y,
    x2: X,
    y2: Y,
    r: DIAGONAL
  };
  function toViewBox(node) {
    return node.parent ? multiply(toViewBox(node.parent), matrixToParent(node)) : IDENTITY;
  }
  function viewSizeOf({ roots }) {
    let size = Infinity;
    for (const root of roots) {
      const viewBox = parseViewBox(outermostNodeOf(root).source.getAttribute("viewBox"));
      if (!viewBox) continue;
      size = Math.min(
        size,
        Math.max(viewBox.width, viewBox.height) / maxScaleOf(toViewBox(root)) || Infinity
      );
    }
    return size;
  }
  function fittedExtent(root, frame, padding) {
    const svg = outermostNodeOf(root);
    const extentAt = (pixel) => padExtent(visualExtent(root, frame, toViewBox(root), pixel), padding);
    let extent = extentAt(0);
    for (let i = 0; i < MAX_FITS && !isEmptyExtent(extent); i++) {
      const { width, height } = toBox(extent);
      const next = extentAt(Math.max(width / outerSide(svg, X), height / outerSide(svg, Y)));
      if (`${next}` === `${extent}`) break;
      extent = next;
    }
    return extent;
  }
  function fittedViewBox(root, frame, padding) {
    const extent = fittedExtent(root, frame, padding);
    const size = largerSide(extent);
    if (isEmptyExtent(extent) || !size) return void 0;
    const decimals = decimalsForSize(size);
    const scale = 10 ** decimals;
    const down = (side) => Math.floor(side * scale + ROUNDING_SLACK) / scale;
    const up = (side) => Math.ceil(side * scale - ROUNDING_SLACK) / scale;
    const [left, top, right, bottom] = extent;
    const { x, y, width, height } = toBox([down(left), down(top), up(right), up(bottom)]);
    return [x, y, width || 1 / scale, height || 1 / scale].map((value) => round(value, decimals)).join(" ");
  }
  function freezePercentages(plan, node) {
    const { element } = node;
    if (isInnerViewport(node)) {
      for (const [name, value] of Object.entries(viewportOf(node))) {
        plan.overrideAttribute(element, name, `${value}`);
      }
      return;
    }
    for (const [name, direction] of node.parent ? Object.entries(LENGTH_ATTRIBUTES) : []) {
      const isRelative = authoredAttribute(element, name)?.includes("%");
      const value = isRelative ? attributeLength(node, name, direction) : void 0;
      if (value !== void 0) plan.overrideAttribute(element, name, `${value}`);
    }
    for (const child of node.children) freezePercentages(plan, child);
  }

  // src/dom/features/viewport.ts
  init_matrix();
  init_encode();
  init_rounding();
  function viewportEdge(node, box) {
    const [{ verbs, xy }] = parse(rectPathData(box));
    const inside2 = applyMatrix(invert(viewportMatrix(node)), xy);
    return readPath(encode({ verbs, xy: inside2 }, LOSSLESS_DECIMALS));
  }
  function bindViewport(scene, node) {
    const { plan, settings } = scene;
    const { element, parent } = node;
    if (parent?.isExpandedUse) {
      for (const name of ["width", "height"]) {
        const size = attributeOf(parent, name);
        if (size) plan.overrideAttribute(element, name, size);
      }
    }
    const declared2 = declarationOf(node, "overflow");
    const overflow = declared2.value || attributeOf(node, "overflow");
    if (/visible|auto/.test(overflow) || node.isIgnored || settings.isLocal) return;
    const box = viewportOf(node);
    if (box.width <= 0 || box.height <= 0) return;
    const wrapper = createPlainElement(scene, node, "viewport", "g");
    const clip = createPlainElement(scene, node, "viewport clip", "clipPath");
    const edge = createPlainElement(scene, node, "viewport edge", "path");
    const pathIndex = addPath(scene, node, edge, viewportEdge(node, box), false);
    hidePathsSince(scene, pathIndex);
    node.clipsAndMasks.push({ ...node, tag: "clipPath", children: [], clipsAndMasks: [], pathIndex });
    plan.wrappers.push({ element, wrapper });
    plan.definitions.push({ element: clip, parent: element }, { element: edge, parent: clip });
    plan.overrideAttribute(wrapper, "clip-path", `url(#${assignId(scene, clip)})`);
    plan.overrideStyle(element, "overflow", "visible", declared2.priority);
  }

  // src/dom/features/bind-scene.ts
  var NON_PATH_REASONS = {
    text: ["text", "call outlineText from warpline/text first"],
    image: ["image", "call meshImages from warpline/image first"],
    foreignObject: ["foreign-object", "convert it to paths"]
  };
  var DEFINITION_TAGS = ["defs", "clipPath", "mask", "symbol"];
  function bindChildren(scene, node, container) {
    for (const child of node.children) {
      child.toRoot = multiply(node.toRoot ?? IDENTITY, matrixToParent(child));
      if (child.isCopy) {
        createCopy(scene, child, node.element);
        scene.plan.children.push({ element: child.element, parent: container });
      } else {
        createReplacement(scene, child);
      }
      if (!invert(child.toRoot).every(Number.isFinite)) {
        const reason = "its transform flattens it, so it bends in its own space; refresh() once it shows";
        listSkipped(scene, child, "singular-transform", reason);
        child.toRoot = IDENTITY;
      }
      bindNode(scene, child);
    }
  }
  function listWhatCannotBend(scene, node) {
    const { source, tag } = node;
    if (isNonPathTag(tag)) {
      const [code, remedy] = NON_PATH_REASONS[tag];
      listSkipped(scene, node, code, `<${tag}> does not bend; ${remedy}`);
    }
    if (tag === "use" && !node.children.length) {
      const url = hrefOf(source);
      resolveReference(scene, node, url);
      if (!url || localIdOf(url, source) !== void 0) {
        listSkipped(scene, node, "broken-use", "it uses nothing drawable, or itself; mend its href");
      }
    }
    const isGeometryAnimated = scene.tree.animations.namesOf(source).some(isGeometryAttribute);
    if ((isShapeTag(tag) || node.isExpandedUse) && isGeometryAnimated) {
      listSkipped(
        scene,
        node,
        "animated-geometry",
        "an animation of its geometry does not bend; use animate()"
      );
    }
  }
  function listUnbentMotion(scene, node) {
    const { tree } = scene;
    for (const animation of tree.animations.smilOf(node.source)) {
      if (animation.localName !== "animateMotion") continue;
      const mpath = animation.querySelector("mpath");
      const path = mpath && tree.ids.resolve(node.source, hrefOf(mpath));
      if (path && tree.findNode(path)) continue;
      listSkipped(
        scene,
        node,
        "motion-path",
        "the path that it moves along does not bend; draw that path"
      );
    }
  }
  function bindNode(scene, node) {
    const { element, tag, isIgnored } = node;
    if (isIgnored && !node.isCopy) return;
    const start = scene.drawing.paths.length;
    const isRoot = node === scene.roots.at(-1);
    const isOutermostSvg = tag === "svg" && !isInnerViewport(node);
    if (isShapeTag(tag) && !isIgnored) {
      bindShape(scene, node);
      bindStyledData(scene, node);
    }
    if (tag === "text" && !isIgnored) bindTextPaths(scene, node);
    listWhatCannotBend(scene, node);
    listUnbentMotion(scene, node);
    const { container, offset } = node.isExpandedUse ? bindUse(scene, node) : { container: element, offset: IDENTITY };
    if (!isOutermostSvg) freezeTransform(scene, node, offset);
    bindChildren(scene, node, container);
    if (element.localName === "use" && node.children.length) pointAtCopy(scene, node);
    if (isInnerViewport(node) && !isRoot) bindViewport(scene, node);
    if (isHidden(node) && (!isRoot || isOutermostSvg)) hidePathsSince(scene, start);
    if (attributeOf(node, "data-warp") === "paint") hidePathsSince(scene, start);
    if (isOutermostSvg || isIgnored) return;
    bindFilter(scene, node, start);
    const drawnEnd = scene.drawing.paths.length;
    const user = { node, start, bindChildren };
    bindClipOrMask(scene, "clip-path", user);
    bindClipOrMask(scene, "mask", user);
    hidePathsSince(scene, drawnEnd);
  }
  function bindDefinition(scene, node, user) {
    node.toRoot = multiply(user.toRoot ?? IDENTITY, matrixToParent(node));
    bindNode(scene, node);
  }
  function bindTextPaths(scene, text) {
    const { tree, plan, drawing } = scene;
    const start = drawing.paths.length;
    for (const child of childrenOf(text.element)) {
      const path = child.localName === "textPath" ? resolveReference(scene, text, hrefOf(child)) : void 0;
      if (!path || !isShapeTag(path.localName) || !liveElementOf(path).closest("defs")) continue;
      const copy = tree.buildCopy(text, path);
      copy.isTextPath = true;
      createCopy(scene, copy, child);
      bindDefinition(scene, copy, text);
      plan.children.push({ element: copy.element, parent: addDefs(scene, text) });
      plan.overrideAttribute(child, "href", `#${assignId(scene, copy.element)}`);
    }
    hidePathsSince(scene, start);
  }
  function bindDefinitionsIn(scene, root) {
    for (const element of authoredSubtree(root.source)) {
      if (!isGraphicsElement(element) || !DEFINITION_TAGS.includes(authoredParent(element)?.localName ?? "")) {
        continue;
      }
      if (scene.tree.nodeOf(element).toRoot) continue;
      const node = scene.tree.buildSubtree(element);
      createReplacement(scene, node);
      bindDefinition(scene, node, root);
    }
  }
  function bindPart(scene, root, toSpace) {
    const toRoot = multiply(toSpace, toViewBox(root));
    const isFlattened = !invert(toRoot).every(Number.isFinite);
    scene.roots.push(root);
    root.toRoot = isFlattened ? IDENTITY : toRoot;
    bindNode(scene, root);
    if (isFlattened) hidePathsSince(scene, 0);
  }
  function bindScene(scene, sources) {
    for (const root of sources.map((source) => scene.tree.buildSubtree(source))) {
      scene.roots.push(root);
      root.toRoot = IDENTITY;
      createReplacement(scene, root);
      bindNode(scene, root);
      const drawsNothing = !root.children.length && !root.isIgnored && isOutermost(root.source);
      if (sources.length === 1 && drawsNothing) bindDefinitionsIn(scene, root);
    }
    for (const root of scene.roots) keepOtherUsesUnbent(scene, root);
    scene.drawing.viewSize = viewSizeOf(scene);
  }

  // src/dom/write/placement.ts
  function moveAuthoredChildren(from, to) {
    for (const child of [...from.childNodes]) {
      if (!isElement(child) || !isAdded(child)) to.append(child);
    }
  }
  function placeReplacement(original, replacement) {
    const record = recordOf(replacement);
    if (liveElementOf(original) !== replacement || original.parentNode) {
      if (original.firstChild) moveAuthoredChildren(original, replacement);
      swapOut(original, replacement);
      record.original = original;
    }
    return record.placement ??= {
      holders: 0,
      undo() {
        if (!record.original) return;
        copyChangesBack(replacement, original);
        moveAuthoredChildren(replacement, original);
        swapBack(original);
        record.original = void 0;
      },
      forget() {
        recordOf(original).replacement = void 0;
      }
    };
  }
  function placeWrapper(element, wrapper) {
    const record = recordOf(wrapper);
    moveAuthoredChildren(element, wrapper);
    if (wrapper.parentNode !== element) element.prepend(wrapper);
    recordOf(element).wrapper = wrapper;
    return record.placement ??= {
      holders: 0,
      undo() {
        while (wrapper.firstChild) wrapper.before(wrapper.firstChild);
        wrapper.remove();
        recordOf(element).wrapper = void 0;
      },
      forget: record.leaveOwner
    };
  }
  function insertionOf(element) {
    const record = recordOf(element);
    return record.placement ??= {
      holders: 0,
      undo: () => element.remove(),
      forget: record.leaveOwner
    };
  }
  function placeInside(element, parent) {
    if (element.parentNode !== parent) parent.append(element);
    return insertionOf(element);
  }
  function placeInOrder(element, parent, previous) {
    const follows = (other) => other.nextSibling === element || (other.compareDocumentPosition(element) & other.DOCUMENT_POSITION_FOLLOWING) !== 0;
    if (element.parentNode !== parent || previous && !follows(previous)) {
      if (previous) previous.after(element);
      else parent.prepend(element);
    }
    return insertionOf(element);
  }
  function placeBeside(element, anchor, side) {
    const neighbour = side === "before" ? anchor.previousElementSibling : anchor.nextElementSibling;
    if (neighbour !== element) anchor[side](element);
    return insertionOf(element);
  }

  // src/dom/write/edit-log.ts
  var EditLog = class {
    #held = /* @__PURE__ */ new Set();
    /** What was held before the plan that is being applied, and has not been asked for again. */
    #stale = /* @__PURE__ */ new Set();
    #replacements = [];
    /** Makes the plan's edits the only ones that this log holds. */
    apply(plan) {
      this.#stale = this.#held;
      this.#held = /* @__PURE__ */ new Set();
      this.#replacements = plan.replacements;
      for (const { element, source, omits } of plan.attributeCopies) {
        copyAttributes(source, element, omits);
      }
      this.#override(plan);
      this.#place(plan);
      for (const edit of [...this.#stale].reverse()) {
        if (edit.holders === 1) edit.undo();
        if (--edit.holders === 0) edit.forget?.();
      }
      this.#stale.clear();
    }
    /** Passes what the page has changed on the replacements to their originals, for those to be read. */
    copyChangesBack() {
      for (const { original, replacement } of this.#replacements) {
        copyChangesBack(replacement, original);
      }
    }
    /** Undoes all the edits. */
    release() {
      this.apply(new EditPlan());
    }
    #hold(edit) {
      if (this.#held.has(edit)) return;
      this.#held.add(edit);
      if (!this.#stale.delete(edit)) edit.holders++;
    }
    #override({ attributes, styles, frameAttributes, styledPaths }) {
      for (const [element, values] of attributes) {
        for (const [name, value] of values) {
          const override2 = attributeOverride(element, name);
          this.#hold(override2);
          writeAttribute(override2, value);
        }
      }
      for (const [element, declarations] of styles) {
        for (const [name, declaration] of declarations) {
          const override2 = styleOverride(element, name);
          this.#hold(override2);
          writeStyle(override2, declaration);
        }
      }
      for (const { element, name } of frameAttributes) this.#hold(attributeOverride(element, name));
      for (const element of styledPaths.keys()) this.#hold(styleOverride(element, "d"));
    }
    #place({ replacements, wrappers, children, definitions, helpers }) {
      for (const { original, replacement } of replacements) {
        this.#hold(placeReplacement(original, replacement));
      }
      for (const { element, wrapper } of wrappers) this.#hold(placeWrapper(element, wrapper));
      const lastChildren = /* @__PURE__ */ new Map();
      for (const { element, parent } of children) {
        this.#hold(placeInOrder(element, containerOf(parent), lastChildren.get(parent)));
        lastChildren.set(parent, element);
      }
      for (const { element, parent } of definitions) this.#hold(placeInside(element, parent));
      for (const { element, anchor, side } of helpers) this.#hold(placeBeside(element, anchor, side));
    }
  };

  // src/dom/write/frame-writer.ts
  function runHook(hook, xy, path) {
    for (const { element, name, value } of hook(xy, path)) element.setAttribute(name, value);
  }
  var FrameWriter = class {
    #targets;
    #pathData;
    #records;
    #styledData = [];
    #derived;
    constructor(targets, { styledPaths }) {
      this.#targets = targets;
      this.#pathData = targets.paths.map(({ element }) => attributeOverride(element, "d"));
      this.#records = targets.paths.map(({ element }) => recordOf(element));
      targets.paths.forEach(({ element }, index) => {
        const priority = styledPaths.get(element);
        if (priority !== void 0) {
          this.#styledData.push({ index, override: styleOverride(element, "d"), priority });
        }
      });
      this.#derived = targets.derived.map(
        ({ element, names }) => names.map((name) => attributeOverride(element, name))
      );
    }
    /** Leaves alone what already shows the frame, and what a later Warp has released. */
    write(frame) {
      const { paths, derived, usesInClips } = this.#targets;
      let hasChanged = false;
      for (let i = 0; i < frame.length; i++) {
        const override2 = this.#pathData[i];
        if (!override2.holders) continue;
        const { d, path } = frame[i];
        const { element, hook, authoredData, closesForFill } = paths[i];
        this.#records[i].drawn = { authoredData, closesForFill, d, vertexKinds: path.vertexKinds };
        if (!writeAttribute(override2, d)) continue;
        hasChanged = true;
        if (hook) runHook(hook.run, path.xy, element);
      }
      for (const { index, override: override2, priority } of this.#styledData) {
        const { d } = frame[index];
        if (override2.holders) writeStyle(override2, { value: d ? `path("${d}")` : "none", priority });
      }
      derived.forEach((attributes, i) => {
        attributes.valuesIn(frame).forEach((value, k) => {
          if (this.#derived[i][k].holders) writeAttribute(this.#derived[i][k], value);
        });
      });
      if (hasChanged) for (const use of usesInClips) use.replaceWith(use);
    }
    /** Puts back what the hooks have moved. The log undoes the rest. */
    resetHooks() {
      for (const { element, hook } of this.#targets.paths) {
        if (hook) runHook(hook.run, hook.restXY, element);
      }
    }
  };

  // src/element/mirror/part-copy.ts
  init_path_data();
  var SETTINGS = {
    degree: QUAD,
    precision: void 0,
    isLocal: false,
    ignoreSelector: IGNORE_MARKER,
    maxPoints: MAX_POINTS
  };
  var PartCopy = class {
    /** It holds all the others, and has the surface styles. */
    wrapper;
    /** The copy of the part's top element. A container's children go into it. */
    body;
    blueprint;
    skipped = [];
    /** The extent of what it shows at rest. */
    extent = emptyExtent();
    #surface = {};
    #scene;
    #writer;
    #edits = new EditLog();
    #drawn;
    constructor(blueprint, svg, ids) {
      const { element, definitions } = blueprint;
      const newIds = definitions.map(() => generateId(ids, svg));
      const [body, ...borrowed] = createDescribed(svg, [element, ...definitions], newIds);
      const defs = borrowed.length ? [createSvgElement(svg, "defs", {}, borrowed)] : [];
      this.blueprint = blueprint;
      this.wrapper = createSvgElement(svg, "g", {}, [...defs, body]);
      this.body = body;
      this.setSurface(blueprint.surface);
    }
    setSurface(surface) {
      updateStyles(this.wrapper, surface, this.#surface);
      this.#surface = surface;
    }
    /** Works out its paths. The document does not change until `apply`. */
    read(tree, toSpace) {
      const scene = this.#scene = createScene(tree, SETTINGS);
      const root = this.blueprint.isContainer ? tree.nodeOf(this.body) : tree.buildSubtree(this.wrapper);
      bindPart(scene, root, toSpace);
      const visible = scene.drawing.paths.filter(({ isVisible }) => isVisible);
      this.extent = unionExtents(visible.map(({ geometry }) => extentOfGeometry(geometry)));
    }
    apply() {
      if (!this.#scene) return;
      const { plan, targets, skipped } = this.#scene;
      this.#edits.apply(plan);
      this.#writer = new FrameWriter(targets, plan);
      this.skipped.push(...skipped);
    }
    /** Bends it, unless it is bent so already. @returns the number of points that it shows */
    draw(bending, viewSize) {
      const drawing = this.#scene?.drawing;
      if (!drawing) return 0;
      if (this.#drawn?.bending !== bending) {
        drawing.viewSize = viewSize;
        drawing.contentSize = bending.size;
        drawing.deformer = bending.deformer;
        const frame = deformedFrame(drawing, bending.transformer, {}, bending.warn);
        this.#writer?.write(frame);
        this.#drawn = { bending, frame };
      }
      return this.#drawn.frame.reduce((count, { path }) => count + path.xy.length / 2, 0);
    }
    /** The extent of what it has drawn last. `pixel` is the size of one in these units. */
    drawnExtent(pixel) {
      const [root] = this.#scene?.roots ?? [];
      if (!root || !this.#drawn || this.blueprint.isContainer) return emptyExtent();
      return this.#drawn.extent ??= visualExtent(root, this.#drawn.frame, IDENTITY, pixel);
    }
    remove(discards) {
      discards.discard(this.wrapper);
      for (const { element } of this.#scene?.plan.definitions ?? []) element.remove();
    }
  };

  // src/image/mesh-images.ts
  init_arguments();

  // src/image/mesh.ts
  var MARGIN2 = 5e-3;
  var BLEED = 0.15;
  var OVERLAP2 = 0.01;
  var PLAIN_STYLE = "opacity:1;filter:none;clip-path:none;mask:none;stroke:none;marker:none;transition:none";
  var TILING = { patternUnits: "userSpaceOnUse", preserveAspectRatio: "none" };
  function withPlainStyle(element, style) {
    element.style.cssText = `${PLAIN_STYLE};${style}`;
    return element;
  }
  function isClippedByBox(ids, image) {
    const clip = ids.resolve(image, urlIn(specifiedValue(standaloneNode(image), "clip-path")));
    return clip?.getAttribute("clipPathUnits") === "objectBoundingBox";
  }
  function createWriteHook(rest, triangles) {
    return (xy, controlPath) => {
      const group = controlPath.nextElementSibling;
      if (!group || xy.length !== rest.length) return [];
      return childrenOf(group).map((element, i) => ({
        element,
        name: "transform",
        value: triangleTransform(triangles[i], rest, xy)
      }));
    };
  }
  function createMesh(ids, image, { href, savedHref, box, uncropped, isOpaque: isOpaque2 }, columns, rows) {
    const id = generateId(ids, image);
    const margin = isClippedByBox(ids, image) ? 0 : MARGIN2 * Math.max(box.width, box.height);
    const [[left, top], , [right, bottom]] = cornersOf(box, margin);
    const [width, height] = [(right - left) / columns, (bottom - top) / rows];
    const nodes = Array.from({ length: (columns + 1) * (rows + 1) }, (_, i) => [
      left + i % (columns + 1) * width,
      top + Math.floor(i / (columns + 1)) * height
    ]);
    const preserveAspectRatio = image.getAttribute("preserveAspectRatio") ?? "xMidYMid";
    const rendering = `transform:none;image-rendering:${computedProperty(image, "image-rendering")}`;
    const source = createSvgElement(image, "pattern", { id, ...TILING });
    const whole = uncropped ?? box;
    const place = Object.entries(whole).map(([name, value]) => `${name}:${value}px`).join(";");
    const picture = createSvgElement(image, "image", {
      id: generateId(ids, image),
      ...whole,
      href,
      preserveAspectRatio
    });
    recordOf(picture).savedHref = savedHref;
    source.append(withPlainStyle(picture, `${rendering};${place}`));
    const defs = createSvgElement(image, "defs", {});
    defs.append(source);
    if (uncropped) {
      const crop = createSvgElement(image, "clipPath", { id: generateId(ids, image) });
      crop.append(
        withPlainStyle(
          createSvgElement(image, "path", { d: `M${cornersOf(box)}Z` }),
          "transform:none"
        )
      );
      defs.append(crop);
      picture.style.clipPath = `url(#${crop.id})`;
    }
    const inShadow = image.getRootNode() !== image.ownerDocument;
    const group = withPlainStyle(createSvgElement(image, "g", { "data-warp": "ignore" }), "");
    const rest = nodes.flat();
    const triangles = [];
    for (let cell = 0; cell < columns * rows; cell++) {
      const first = cell + Math.floor(cell / columns);
      const below = first + columns + 1;
      const [x, y] = nodes[first];
      const tile = {
        x: x - BLEED * width,
        y: y - BLEED * height,
        width: (1 + 2 * BLEED) * width,
        height: (1 + 2 * BLEED) * height
      };
      const pattern = createSvgElement(image, "pattern", {
        id: generateId(ids, image),
        ...inShadow ? TILING : { href: `#${id}` },
        ...tile,
        viewBox: Object.values(tile).join(" ")
      });
      if (inShadow) {
        pattern.append(
          withPlainStyle(
            createSvgElement(image, "use", { href: `#${picture.id}` }),
            "transform:none"
          )
        );
      }
      defs.append(pattern);
      for (const triangle of cellTriangles(first, first + 1, below)) {
        const path = createSvgElement(image, "path", {
          d: trianglePathData(triangle, rest, isOpaque2 ? OVERLAP2 : 0)
        });
        group.append(
          withPlainStyle(path, `fill:url(#${pattern.id});fill-opacity:1;shape-rendering:crispEdges`)
        );
        triangles.push(triangle);
      }
    }
    const [border, controlPath] = [`M${cornersOf(box)}Z`, `M${nodes.join("M")}`].map(
      (d) => withPlainStyle(createSvgElement(image, "path", { d }), "fill:none")
    );
    controlPath.setAttribute("data-warp", "mesh");
    return [
      defs,
      border,
      Object.assign(controlPath, { [WRITE_HOOK]: createWriteHook(rest, triangles) }),
      group
    ];
  }

  // src/image/picture.ts
  var LOAD_TIMEOUT_MS = 3e4;
  var PROBE_SIDE = 64;
  async function embed(url) {
    if (!/^(https?|blob):/.test(url)) return url;
    try {
      const response = await fetch(url, { signal: AbortSignal.timeout(LOAD_TIMEOUT_MS) });
      const reader = new FileReader();
      reader.readAsDataURL(await response.blob());
      await new Promise((resolve) => reader.onloadend = resolve);
      return response.ok && typeof reader.result === "string" ? reader.result : url;
    } catch {
      return url;
    }
  }
  function boxOf(image, { naturalWidth, naturalHeight }) {
    const node = standaloneNode(image);
    const width = propertyLength(node, "width", X);
    const height = propertyLength(node, "height", Y);
    const ratio = naturalWidth / naturalHeight;
    return {
      x: propertyLength(node, "x", X) ?? 0,
      y: propertyLength(node, "y", Y) ?? 0,
      width: width ?? (height === void 0 ? naturalWidth : height * ratio),
      height: height ?? (width === void 0 ? naturalHeight : width / ratio)
    };
  }
  function uncroppedOf(image, box, file) {
    if (!/xM..YM..\s+slice/.test(image.getAttribute("preserveAspectRatio") ?? "")) return void 0;
    const { naturalWidth: width, naturalHeight: height } = file;
    const whole = { x: 0, y: 0, width, height };
    return toBox(transformBox(viewBoxMatrix(image, whole, box), whole));
  }
  function isOpaque(picture) {
    try {
      const canvas = Object.assign(picture.ownerDocument.createElement("canvas"), {
        width: PROBE_SIDE,
        height: PROBE_SIDE
      });
      const context = canvas.getContext("2d");
      context?.drawImage(picture, 0, 0, PROBE_SIDE, PROBE_SIDE);
      return Boolean(
        context?.getImageData(0, 0, PROBE_SIDE, PROBE_SIDE).data.every((value, i) => i % 4 < 3 || value === 255)
      );
    } catch {
      return /\.jpe?g\b/i.test(picture.src);
    }
  }
  function load(page, url) {
    const probe = page.createElement("img");
    return new Promise((resolve) => {
      const timer = setTimeout(() => resolve(void 0), LOAD_TIMEOUT_MS);
      for (const type of ["load", "error"]) {
        probe.addEventListener(type, () => {
          clearTimeout(timer);
          resolve(type === "load" ? probe : void 0);
        });
      }
      probe.src = url;
    });
  }
  async function loadPicture(image) {
    const probe = await load(image.ownerDocument, hrefOf(image));
    if (!probe) return void 0;
    if ("decode" in image && typeof image.decode === "function") await image.decode().catch(Boolean);
    const savedHref = await embed(probe.src);
    const isPassing = probe.src.startsWith("blob:") && await load(image.ownerDocument, savedHref);
    const href = isPassing ? savedHref : probe.src;
    const box = boxOf(image, probe);
    const isDrawing = /^data:image\/svg|\.svgz?([?#]|$)/i.test(savedHref);
    const uncropped = isDrawing ? void 0 : uncroppedOf(image, box, probe);
    return { href, savedHref, box, uncropped, isOpaque: isOpaque(probe) };
  }

  // src/image/mesh-images.ts
  var IMAGE_ATTRIBUTES = [
    "x",
    "y",
    "width",
    "height",
    "href",
    "xlink:href",
    "preserveAspectRatio",
    "crossorigin",
    "decoding"
  ];
  var DEFAULT_CELLS = 20;
  var MAX_CELLS2 = 100;
  function isPaint(image) {
    if (!image.closest("defs") || image.closest("pattern, symbol, mask, g")) {
      return Boolean(image.closest("pattern"));
    }
    const uses = [...image.ownerSVGElement?.querySelectorAll("use") ?? []].filter(
      (use) => use.href.baseVal === `#${image.id}`
    );
    return uses.length > 0 && uses.every((use) => use.closest("pattern"));
  }
  async function meshImages(root, options = {}) {
    const found = findAll(root, "image");
    checkOptions(options, ["cells"]);
    const cells = checkInteger("cells", options.cells ?? DEFAULT_CELLS, 1, MAX_CELLS2);
    const skipped = [];
    const images = found.filter((element) => {
      if (computedStyle(element)) return !isPaint(element);
      skipped.push({
        element,
        code: "not-rendered",
        reason: "it is in no page of a browser; add it to one first"
      });
      return false;
    });
    const pictures = await Promise.all(images.map(loadPicture));
    const ids = new IdResolver();
    const undos = [];
    images.forEach((element, i) => {
      if (joinSwap(element, undos)) return;
      const picture = pictures[i];
      if (!picture) {
        skipped.push({
          element,
          code: "image-not-loaded",
          reason: "its picture did not load; mend its href"
        });
      }
      if (!picture || !(picture.box.width > 0 && picture.box.height > 0) || !element.isConnected) {
        return;
      }
      const { width, height } = picture.box;
      const [columns, rows] = [width, height].map(
        (side) => Math.ceil(cells * side / Math.max(width, height) - 1e-9)
      );
      const group = createReplacementFor(element, "g", IMAGE_ATTRIBUTES);
      group.append(...createMesh(ids, element, picture, columns, rows));
      undos.push(swap(element, group));
    });
    return createPrepared(undos, skipped);
  }

  // src/text/outline-text.ts
  init_arguments();

  // src/text/characters.ts
  var INVISIBLE = /[\xad\p{Bidi_C}]/u;
  function charactersIn(element) {
    return [...element.childNodes].flatMap((node) => {
      if (isText(node)) {
        return (node.nodeValue ?? "").split("").map((value) => ({ value, owner: element }));
      }
      const isSpan = isElement(node) && /^(tspan|textPath|a)$/.test(node.localName);
      return isSpan && computedProperty(node, "display") !== "none" ? charactersIn(node) : [];
    });
  }
  function addressableCharacters(text) {
    const all = charactersIn(text);
    const byStyle = (owner) => /pre(?!-line)|break-spaces/.test(computedProperty(owner, "white-space"));
    const byEither = (owner) => byStyle(owner) || owner.closest("[*|space]")?.getAttribute("xml:space") === "preserve";
    const isSpace = (character) => !character || /[ \t\n\r]/.test(character.value);
    const collapse = (list, keeps) => {
      const kept = list.filter(
        (each, i) => !isSpace(each) || keeps(each.owner) || !isSpace(list[i - 1])
      );
      const last = kept.at(-1);
      return last && isSpace(last) && !keeps(last.owner) ? kept.slice(0, -1) : kept;
    };
    const lists = [all, all.filter(({ value }) => !INVISIBLE.test(value))].flatMap((list) => [
      list,
      list.filter(({ value }) => value !== "\n")
    ]);
    const readings = [byEither, byStyle].flatMap(
      (keeps) => lists.map((list) => collapse(list, keeps))
    );
    return [...readings, all].find(({ length }) => length === text.getNumberOfChars());
  }
  function applyTextTransform(value, owner, before = " ") {
    const kind = computedProperty(owner, "text-transform");
    if (kind === "none") return value;
    const language = ["tr", "az", "lt"].find((each) => owner.matches(`:lang(${each})`)) ?? "en";
    if (kind === "uppercase" && owner.matches(":lang(el)")) {
      return value.normalize("NFD").replace("\u0301", "").toUpperCase();
    }
    if (kind === "uppercase" || kind === "capitalize" && !/[\p{L}\p{M}\p{N}'’_.]/u.test(before)) {
      return value.toLocaleUpperCase(language);
    }
    return kind === "lowercase" ? value.toLocaleLowerCase(language) : value;
  }

  // src/text/letters.ts
  init_scripts();
  var LENGTH_ADJUSTED = "[textLength][lengthAdjust=spacingAndGlyphs]";
  function endsOf(text, index) {
    return [text.getStartPositionOfChar(index), text.getEndPositionOfChar(index)].map(({ x, y }) => [
      x,
      y
    ]);
  }
  function cellCenterOffset(text, index) {
    const [start, end] = endsOf(text, index);
    const { x, y, width, height } = text.getExtentOfChar(index);
    return dot(
      subtract([x + width / 2, y + height / 2], lerp(start, end, 0.5)),
      perpendicular(directionAt(text.getRotationOfChar(index)))
    );
  }
  function baselineOffsetsOf(text, indices) {
    const offsets = indices.map((index) => cellCenterOffset(text, index));
    const plain = { dominantBaseline: "alphabetic", alignmentBaseline: "baseline" };
    const animations = subtree(text).map((element) => element.animate([plain, plain], Infinity));
    try {
      return indices.map((index, i) => offsets[i] - cellCenterOffset(text, index));
    } finally {
      for (const animation of animations) animation.cancel();
    }
  }
  function isMeasurable(element) {
    return element !== void 0 && "getTotalLength" in element;
  }
  function isUndrawn(ids, owner, middle, axis, height) {
    const textPath = owner.closest("textPath");
    if (!textPath || !height) return !height;
    const source = ids.resolve(textPath, textPath.href.baseVal);
    const path = source && liveElementOf(source);
    if (!isMeasurable(path)) return false;
    return [0, path.getTotalLength()].some((length) => {
      const { x, y } = path.getPointAtLength(length);
      return distance(middle, [x, y]) < 2 * height && Math.abs(dot(subtract(middle, [x, y]), axis)) < height / 1e3;
    });
  }
  function applyLengthAdjust(letters, text) {
    if (!text.matches(LENGTH_ADJUSTED) || letters.some(({ rtl, angle }) => rtl || angle)) {
      return letters;
    }
    const wanted = text.textLength.baseVal.value;
    const { x, width } = text.getBBox();
    const start = letters[0]?.origin[0];
    const scale = wanted / Math.max(...letters.map((each) => each.origin[0] + each.width - start));
    if (Math.abs(width - wanted) > 1 || Math.abs(scale - 1) < 0.01) return letters;
    return letters.map((letter) => ({
      ...letter,
      origin: [x + scale * (letter.origin[0] - start), letter.origin[1]],
      width: scale * letter.width
    }));
  }
  function lettersOf(ids, text) {
    const characters = addressableCharacters(text);
    if (!characters) return void 0;
    const source = characters.map(({ value }) => value.replace(/[\t\n\r]/, " ")).join("");
    const graphemes = [...new Intl.Segmenter().segment(source)];
    const offsets = baselineOffsetsOf(
      text,
      graphemes.map(({ index }) => index)
    );
    const letters = graphemes.flatMap(({ segment, index }, k) => {
      const { owner } = characters[index];
      const angle = text.getRotationOfChar(index);
      const axis = directionAt(angle);
      const ends = [index, index + segment.length - 1].flatMap((i) => endsOf(text, i));
      const runs = ends.map((end) => dot(subtract(end, ends[0]), axis));
      const left = addScaled(ends[0], axis, Math.min(...runs));
      const cell = text.getExtentOfChar(index);
      if (isUndrawn(ids, owner, lerp(ends[0], ends[1], 0.5), axis, cell.height)) return [];
      return [
        {
          text: applyTextTransform(segment, owner, source[index - 1]),
          owner,
          origin: addScaled(left, perpendicular(axis), offsets[k]),
          width: Math.max(...runs) - Math.min(...runs),
          angle,
          rtl: runs[3] < 0 || RIGHT_TO_LEFT.test(segment)
        }
      ];
    });
    return applyLengthAdjust(letters, text);
  }

  // src/text/load-font-files.ts
  function loadFontFiles() {
    return Promise.resolve().then(() => (init_font_files(), font_files_exports));
  }

  // src/text/replacement.ts
  init_encode();
  init_rounding();

  // src/text/gradient.ts
  function gradientFixedTo(ids, paint, text, { x, y, width, height }) {
    const gradient = ids.resolve(text, urlIn(paint));
    if (!gradient || !isGradient(gradient)) return void 0;
    const chain2 = templateChainOf(ids, gradient);
    if (templateAttribute(chain2, "gradientUnits") === "userSpaceOnUse") return void 0;
    const copy = createSvgElement(text, gradient.localName, {
      id: generateId(ids, text),
      ...unitSquareAttributes(chain2),
      gradientTransform: `matrix(${width} 0 0 ${height} ${x} ${y}) ${templateAttribute(chain2, "gradientTransform")}`
    });
    const root = rootOf(text);
    if (isElement(root) || gradient.isSameNode(root.getElementById(gradient.id))) {
      copy.setAttribute("href", `#${gradient.id}`);
      return copy;
    }
    const stops = chain2.map((link) => [...link.querySelectorAll("stop")]).find(({ length }) => length);
    copy.append(...(stops ?? []).map(cloneWithoutIds));
    copy.setAttribute("spreadMethod", templateAttribute(chain2, "spreadMethod") || "pad");
    return copy;
  }

  // src/text/span-outlines.ts
  init_matrix();
  init_append();
  init_path_data();

  // src/text/clusters.ts
  init_scripts();
  var JOINER = "\u200D";
  function disablesLigatures(owner) {
    return Boolean(
      parseFloat(computedProperty(owner, "letter-spacing")) || /none|no-common/.test(computedProperty(owner, "font-variant-ligatures")) || /speed/i.test(computedProperty(owner, "text-rendering"))
    );
  }
  function sharesCell(letter, next) {
    return distance(letter.origin, next.origin) < letter.width / 50;
  }
  function isAdjacent(letter, next) {
    const [left, right] = letter.rtl ? [next, letter] : [letter, next];
    const { owner, angle } = letter;
    const near = Math.max(letter.width, next.width) / 50;
    const touches = sharesCell(letter, next) || distance(addScaled(left.origin, directionAt(angle), left.width), right.origin) <= near && (CURSIVE.test(letter.text) || !disablesLigatures(owner));
    return touches && (owner === next.owner || !next.width) && Math.abs(angle - next.angle) < 0.01;
  }
  function isJoined(cluster, shaper) {
    const room = cluster.width - (parseFloat(computedProperty(cluster.owner, "letter-spacing")) || 0);
    const [joined, alone] = [JOINER, ""].map(
      (end) => Math.abs(shaper.widthOf(cluster, cluster.text + end) - room)
    );
    return joined <= alone + cluster.width / 20;
  }
  function clustersOf(letters, shaper) {
    const joinsPrevious = (i) => {
      const [before, letter, after] = letters.slice(i - 1, i + 2);
      if (before.rtl !== letter.rtl || /\s/.test(before.text + letter.text)) return false;
      if (letter.rtl && !RIGHT_TO_LEFT.test(letter.text)) return false;
      if (!isAdjacent(before, letter)) {
        return CURSIVE.test(before.text) && CURSIVE.test(letter.text) && shaper.joins(before, letter.text);
      }
      if (letter.rtl || !letter.width || sharesCell(before, letter)) return true;
      if (shaper.joins(before, letter.text)) return true;
      return Boolean(after) && isAdjacent(letter, after) && shaper.joins(letter, after.text) && shaper.joins(before, letter.text + after.text);
    };
    const clusters = [];
    letters.forEach((letter, i) => {
      const cluster = clusters.at(-1);
      if (!cluster || !joinsPrevious(i)) {
        clusters.push({ ...letter });
      } else if (isAdjacent(letters[i - 1], letter)) {
        const [left, right] = letter.rtl ? [letter, cluster] : [cluster, letter];
        cluster.width = Math.max(distance(left.origin, right.origin) + right.width, left.width);
        cluster.origin = left.origin;
        cluster.text += letter.text;
      } else {
        const joiner = isJoined(cluster, shaper) ? JOINER : "";
        cluster.text += joiner;
        clusters.push({ ...letter, text: joiner + letter.text });
      }
    });
    return clusters;
  }

  // src/text/span-outlines.ts
  init_scripts();
  var LINE_THICKNESS2 = 0.07;
  var LINE_OFFSETS = { underline: 0.07, overline: NaN, "line-through": -0.33 };
  var UNIT_SQUARE = {
    verbs: [MOVE, LINE, LINE, LINE, CLOSE],
    xy: [0, 0, 1, 0, 1, 1, 0, 1]
  };
  function letterMatrix({ origin, angle }) {
    return alignXAxis(directionAt(angle), origin);
  }
  function ancestorsInText(owner) {
    return owner.localName === "text" || !owner.parentElement ? [owner] : [owner, ...ancestorsInText(owner.parentElement)];
  }
  function decorationsOf(letters, kind, typesetter) {
    const bars = [];
    for (const letter of letters) {
      let decorator = letter.owner;
      while (isSvgElement(decorator) && !computedProperty(decorator, "text-decoration-line").includes(kind)) {
        decorator = decorator.parentElement;
      }
      const owner = isSvgElement(decorator) && (decorator.closest("text") ? decorator : letter.owner.closest("text"));
      const last = bars.at(-1);
      const follows = last && last.owner === owner && last.angle === letter.angle;
      const meets = (left, right) => distance(addScaled(left.origin, directionAt(left.angle), left.width), right.origin) < letter.width / 20;
      if (follows && meets(last, letter)) {
        last.width = distance(last.origin, letter.origin) + letter.width;
      } else if (follows && meets(letter, last)) {
        Object.assign(last, { origin: letter.origin, width: last.width + letter.width });
      } else if (owner) bars.push({ ...letter, owner });
    }
    return bars.map((bar) => {
      const { size, tracer } = typesetter.styleOf(bar.owner);
      const top = LINE_OFFSETS[kind] || -tracer.measure("")[1] - LINE_THICKNESS2 / 2;
      const outline = { owner: bar.owner, verbs: [], xy: [] };
      appendPath(
        outline,
        UNIT_SQUARE,
        multiply(letterMatrix(bar), [bar.width, 0, 0, LINE_THICKNESS2 * size, 0, top * size])
      );
      return outline;
    });
  }
  function lengthAdjustScale(letter, letters, typesetter) {
    const adjusted = letter.owner.closest(LENGTH_ADJUSTED);
    let [drawn, natural] = [0, 0];
    for (const owner of new Set(
      adjusted ? letters.map((each) => each.owner).filter((each) => adjusted.contains(each)) : []
    )) {
      const own = letters.filter((each) => each.owner === owner);
      const { size, tracer } = typesetter.styleOf(owner);
      drawn += own.reduce((sum, { width }) => sum + width, 0);
      natural += size * tracer.measure(own.map(({ text }) => text).join(""))[0];
    }
    return drawn / natural || 1;
  }
  function outlineLetters(letters, typesetter) {
    const clusters = clustersOf(letters, {
      joins({ owner, text, rtl }, next) {
        const { tracer, traceable } = typesetter.styleOf(owner);
        return !traceable || tracer.joins(text, next, rtl);
      },
      widthOf({ owner, rtl }, text) {
        const { tracer, size } = typesetter.styleOf(owner);
        return size * tracer.measure(text, rtl)[0];
      }
    });
    const outlines = [];
    const unoutlined = [];
    let stretch = 1;
    for (const cluster of clusters.filter(({ text }) => /\S/.test(text))) {
      const { owner, text, rtl } = cluster;
      const style = typesetter.styleOf(owner);
      const shown = rtl ? mirrored(text) : text;
      const outline = typesetter.outline(style, shown, rtl && shown === text);
      if (!outline) {
        unoutlined.push(cluster);
        continue;
      }
      if (outlines.at(-1)?.owner !== owner) {
        outlines.push({ owner, verbs: [], xy: [] });
        stretch = lengthAdjustScale(cluster, clusters, typesetter);
      }
      appendPath(
        outlines[outlines.length - 1],
        outline,
        multiply(letterMatrix(cluster), [stretch * style.size, 0, 0, style.size, 0, 0])
      );
    }
    const [under, over, through] = ["underline", "overline", "line-through"].map(
      (kind) => decorationsOf(letters, kind, typesetter)
    );
    return { outlines: [...under, ...over, ...outlines, ...through], unoutlined };
  }

  // src/text/replacement.ts
  var NOT_FOR_TEXT = {
    "fill-rule": "nonzero",
    "marker-start": "none",
    "marker-mid": "none",
    "marker-end": "none",
    "shape-rendering": "auto",
    display: "inline",
    transform: "none"
  };
  var LAYOUT_ATTRIBUTES = ["x", "y", "dx", "dy", "rotate", "textLength", "lengthAdjust"];
  var STEPS_PER_EM = 2e3;
  function wordsIn(element) {
    const read = (node) => {
      if (!isElement(node)) return isText(node) ? node.data : "";
      if (/^(title|desc)$/.test(node.nodeName)) return "";
      const startsLine = node.hasAttribute("dy") || node.getAttribute("y") !== (node.previousElementSibling ?? element).getAttribute("y");
      return (node.hasAttribute("x") && startsLine ? " " : "") + [...node.childNodes].map(read).join("");
    };
    return read(element).replace(/\s+/g, " ").trim();
  }
  function planReplacement(ids, text, { outlines, unoutlined }, typesetter) {
    const decimals = decimalsForStep(
      outlines.reduce(
        (least, { owner }) => Math.min(least, typesetter.styleOf(owner).size),
        Infinity
      ) / STEPS_PER_EM
    );
    const write = (data) => encode(data, decimals);
    if (text.parentElement?.localName === "clipPath") {
      const path = createReplacementFor(text, "path", LAYOUT_ATTRIBUTES);
      path.setAttribute("d", outlines.map(write).join(""));
      path.style.clipRule = "nonzero";
      return () => swap(text, path);
    }
    const group = createReplacementFor(text, "g", LAYOUT_ATTRIBUTES);
    if (!text.matches("[role]")) {
      group.setAttribute("role", text.querySelector("a") ? "group" : "img");
    }
    if (!text.matches("[aria-label], [aria-labelledby]")) {
      group.setAttribute("aria-label", wordsIn(text));
    }
    const box = text.getBBox();
    const styles = /* @__PURE__ */ new Map();
    function add2(element, owner, extra) {
      const style = computedProperties(owner, PAINT_PROPERTIES);
      const spans = ancestorsInText(owner).slice(0, -1);
      style.opacity = `${spans.reduce((product, span) => product * Number(computedProperty(span, "opacity")), 1)}`;
      style.filter = spans.map((span) => computedProperty(span, "filter")).find((value) => value !== "none") ?? "none";
      style["vector-effect"] = computedProperty(text, "vector-effect");
      for (const name of ["fill", "stroke"]) {
        if (spans.some((span) => span.hasAttribute(name))) element.setAttribute(name, style[name]);
        const gradient = gradientFixedTo(ids, style[name], text, box);
        if (!gradient) continue;
        group.append(gradient);
        style[name] = `url("#${gradient.id}")`;
      }
      styles.set(element, { ...style, ...extra });
      const link = spans.find((span) => span.localName === "a");
      const parent = link ? group.appendChild(createReplacementFor(link, "a", ["style"])) : group;
      if (link) parent.setAttribute("aria-label", wordsIn(link));
      parent.append(element);
    }
    if (["filter", "mask-image", "clip-path"].some((name) => computedProperty(text, name) !== "none") || computedProperty(text, "transform-box") !== "view-box") {
      add2(createSvgElement(text, "path", { d: `M${cornersOf(box)}Z` }), text, {
        ...NOT_FOR_TEXT,
        fill: "none",
        stroke: "none"
      });
    }
    for (const outline of outlines) {
      add2(createSvgElement(text, "path", { d: write(outline) }), outline.owner, NOT_FOR_TEXT);
    }
    for (const { text: letter, owner, origin, angle } of unoutlined) {
      const [x, y] = origin;
      const { font, size } = typesetter.styleOf(owner);
      const element = createSvgElement(text, "text", { x, y, rotate: angle });
      element.textContent = letter;
      const layout = {
        "text-anchor": "start",
        "dominant-baseline": "auto",
        direction: "ltr",
        transform: "none"
      };
      add2(element, owner, { ...font, "font-size": `${size}px`, ...layout });
    }
    return () => {
      const undo = swap(text, group);
      for (const [element, style] of styles) pinProperties(element, style);
      return undo;
    };
  }

  // src/text/outline-text.ts
  init_scripts();

  // src/text/tracer.ts
  init_matrix();

  // src/text/vectorize.ts
  init_path_data();

  // src/text/corners.ts
  var BLUR = 3;
  var SIDE = 8;
  var SHARP = 22;
  var LONGEST_TIP = 16;
  function stretchesOf(points) {
    const { length } = points;
    const at = (i) => points[(i + length) % length];
    const way = (from, to) => normalize(subtract(at(to), at(from)));
    const turns = points.map((_, i) => Math.abs(angleBetween(way(i - BLUR, i), way(i, i + BLUR))));
    const corners = turns.flatMap((turn, i) => {
      if (turn < SHARP / 2 || length < 4 * SIDE) return [];
      for (let k = 1; k <= 2 * BLUR; k++) {
        if (turns[(i + k) % length] > turn || turns[(i - k + length) % length] >= turn) return [];
      }
      const [before, after] = [way(i - SIDE, i - BLUR), way(i + BLUR, i + SIDE)];
      const whole = Math.abs(angleBetween(before, after));
      if (whole < SHARP || turn < 0.55 * whole) return [];
      const run = cross(subtract(at(i + BLUR), at(i - BLUR)), after) / cross(before, after);
      const meeting = addScaled(at(i - BLUR), before, run);
      return [[i, distance(meeting, at(i)) < LONGEST_TIP ? meeting : at(i)]];
    });
    return corners.map(([index, corner], k) => {
      const [next, end] = corners[k + 1] ?? [corners[0][0] + length, corners[0][1]];
      const stretch = [corner];
      for (let i = index + BLUR; i <= next - BLUR; i++) stretch.push(at(i));
      return [...stretch, end];
    });
  }

  // src/text/marching-squares.ts
  var LEVEL = 127.5;
  var STEP_X = [0, 1, 0, -1];
  var STEP_Y = [-1, 0, 1, 0];
  var CORNER_X = [0, 1, 1, 0];
  var CORNER_Y = [0, 0, 1, 1];
  function edgesIn({ data, width, height }) {
    const coverage = (x, y, corner) => data[4 * ((y + CORNER_Y[corner & 3]) * width + x + CORNER_X[corner & 3]) + 3] - LEVEL;
    const seen = new Uint8Array(width * height);
    const polygons = [];
    function follow(left, top) {
      const points = [];
      for (let x = left, y = top, side = 0; side || !seen[y * width + x]; ) {
        if (!side) seen[y * width + x] = 1;
        const from = coverage(x, y, side);
        const share = from / (from - coverage(x, y, side + 1));
        const along = side + 1 & 3;
        points.push([
          x + CORNER_X[side] + share * STEP_X[along] + 0.5,
          y + CORNER_Y[side] + share * STEP_Y[along] + 0.5
        ]);
        x += STEP_X[side];
        y += STEP_Y[side];
        side = side + 3 & 3;
        while (coverage(x, y, side) > 0 || coverage(x, y, side + 1) < 0) side = side + 1 & 3;
      }
      return points;
    }
    for (let y = 1; y < height - 1; y++) {
      for (let x = 0, at = 4 * y * width + 3; x < width - 1; x++, at += 4) {
        if (data[at] < LEVEL && data[at + 4] > LEVEL && !seen[y * width + x]) {
          polygons.push(follow(x, y));
        }
      }
    }
    return polygons;
  }

  // src/text/vectorize.ts
  var TOLERANCE = 0.4;
  var REACH = 5;
  var STRIDE2 = 4;
  var SPECK = 12;
  function fit(points, leave, arrive) {
    const last = points.length - 1;
    const way = (from, to) => normalize(subtract(points[to], points[from]));
    if (last < STRIDE2) return [[...points[0], ...points[last]]];
    const reach = Math.min(last, 2 * REACH);
    const segment = !leave && !arrive && fitLine(points, TOLERANCE) || fitCubic(
      points.filter((_, i) => i % STRIDE2 === 0 || i === last),
      leave ?? way(0, reach),
      arrive ?? way(last, last - reach),
      TOLERANCE
    );
    if (segment) return [segment];
    let [middle, most] = [last >> 1, 0];
    for (let i = last >> 2; i < 0.75 * last; i++) {
      const distance2 = distanceToLine(points[i], points[0], points[last]);
      if (distance2 > most) [middle, most] = [i, distance2];
    }
    const near = Math.min(REACH, middle, last - middle);
    return [
      ...fit(points.slice(0, middle + 1), leave, way(middle + near, middle - near)),
      ...fit(points.slice(middle), way(middle - near, middle + near), arrive)
    ];
  }
  function fitLoop(points) {
    const [before, after] = [points[points.length - REACH], points[REACH]];
    return fit(
      [...points, points[0]],
      normalize(subtract(after, before)),
      normalize(subtract(before, after))
    );
  }
  function vectorize(picture) {
    const data = { verbs: [], xy: [] };
    for (const points of edgesIn(picture).filter(({ length }) => length > SPECK)) {
      const stretches = stretchesOf(points);
      const segments = stretches.length ? stretches.flatMap((each) => fit(each)) : fitLoop(points);
      data.verbs.push(MOVE, ...segments.map(degreeOf).map(segmentVerbFor), CLOSE);
      data.xy.push(...segments.flatMap((segment, i) => segment.slice(i && 2)));
    }
    return data;
  }

  // src/text/tracer.ts
  var EM = 768;
  var SMALL_EM = 40;
  var MAX_CANVAS_WIDTH = 16e3;
  var SETTINGS2 = [
    "font-feature-settings",
    "font-variation-settings",
    "font-variant-numeric",
    "font-variant-ligatures",
    "font-variant-caps",
    "font-variant-position",
    "font-variant-east-asian"
  ];
  var STRETCHES = [
    "ultra-condensed",
    "extra-condensed",
    "condensed",
    "semi-condensed",
    "normal",
    "semi-expanded",
    "expanded",
    "extra-expanded",
    "ultra-expanded"
  ];
  var STRETCH_PERCENTS = [50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200];
  function fontOf(element) {
    const names = ["font-style", "font-weight", "font-stretch", "font-family", ...SETTINGS2];
    return Object.fromEntries(names.map((name) => [name, computedProperty(element, name)]));
  }
  var Tracer = class {
    /** Whether what is drawn can be read back. Browsers that guard against fingerprinting say no, or lie. */
    readable;
    #canvas;
    #context;
    #font;
    #outlines = /* @__PURE__ */ new Map();
    #joins = /* @__PURE__ */ new Map();
    /** Adds a hidden canvas to the document, until `dispose`. */
    constructor(beside, font) {
      const page = beside.ownerDocument;
      this.#font = font;
      this.#canvas = page.createElementNS(
        "http://www.w3.org/1999/xhtml",
        "canvas"
      );
      this.#canvas.style.cssText = "position:fixed;top:0;left:0;width:0;height:0;visibility:hidden";
      for (const name of SETTINGS2) this.#canvas.style.setProperty(name, font[name]);
      this.#canvas.lang = beside.closest("[lang]")?.getAttribute("lang") ?? "";
      page.documentElement.append(this.#canvas);
      this.#context = this.#canvas.getContext("2d", { willReadFrequently: true });
      this.readable = this.#isReadable();
    }
    dispose() {
      this.#canvas.remove();
    }
    /** A blank canvas that is set to the font. */
    #prepare(em, rtl, width = 1, height = 1) {
      const context = this.#context;
      if (!context) throw new Error("Warp: this browser gives no canvas");
      const font = this.#font;
      const stretch = STRETCHES[STRETCH_PERCENTS.findIndex((percent) => percent >= parseFloat(font["font-stretch"]))] ?? "normal";
      const caps = font["font-variant-caps"] === "small-caps" ? "small-caps" : "";
      Object.assign(this.#canvas, { width, height });
      context.font = `${font["font-style"]} ${caps} ${font["font-weight"]} ${stretch} ${em}px ${font["font-family"]}`;
      context.direction = rtl ? "rtl" : "ltr";
      context.textAlign = "left";
      context.textRendering = "geometricPrecision";
      return context;
    }
    #isReadable() {
      try {
        const context = this.#prepare(1, false, 8, 8);
        context.fillRect(0, 0, 8, 4);
        return context.getImageData(0, 0, 8, 8).data.every((value, i) => Math.abs(value - (i % 4 === 3 && i < 128 ? 255 : 0)) < 8);
      } catch {
        return false;
      }
    }
    /** The width of a text, and the font's ascent, in ems. */
    measure(text, rtl = false) {
      const { width, fontBoundingBoxAscent } = this.#prepare(EM, rtl).measureText(text);
      return [width / EM, fontBoundingBoxAscent / EM];
    }
    /** Whether two neighbours look otherwise together than apart, as ligatures and joined letters do. */
    joins(first, second, rtl) {
      const key = `${first} ${second}`;
      let joined = this.#joins.get(key);
      if (joined !== void 0) return joined;
      const [width, height] = [6 * SMALL_EM, 3 * SMALL_EM];
      const context = this.#prepare(SMALL_EM, rtl, width, 2 * height);
      const [left, right] = rtl ? [second, first] : [first, second];
      context.fillText(first + second, SMALL_EM, 2 * SMALL_EM);
      context.fillText(left, SMALL_EM, height + 2 * SMALL_EM);
      const kerned = context.measureText(first + second).width - context.measureText(right).width;
      context.fillText(right, SMALL_EM + kerned, height + 2 * SMALL_EM);
      const { data } = context.getImageData(0, 0, width, 2 * height);
      joined = false;
      for (let i = 3; i < data.length / 2; i += 4) {
        joined ||= Math.abs(data[i] - data[i + data.length / 2]) > 160;
      }
      this.#joins.set(key, joined);
      return joined;
    }
    /** The outline of a text in ems, from the left end of its baseline. Nothing, if it has colours of its own. */
    outline(text, rtl) {
      const key = `${+rtl}${text}`;
      if (!this.#outlines.has(key)) this.#outlines.set(key, this.#trace(text, rtl));
      return this.#outlines.get(key);
    }
    #trace(text, rtl) {
      const em = Math.min(EM, Math.floor(MAX_CANVAS_WIDTH / (this.measure(text)[0] + 2)));
      const metrics = this.#prepare(em, rtl).measureText(text);
      const margin = em / 16;
      const [x, y, right, below] = [
        metrics.actualBoundingBoxLeft,
        metrics.actualBoundingBoxAscent,
        metrics.actualBoundingBoxRight,
        metrics.actualBoundingBoxDescent
      ].map((reach) => Math.ceil(reach + margin));
      const [width, height] = [Math.max(x + right, 3), Math.max(y + below, 3)];
      const context = this.#prepare(em, rtl, width, height);
      context.rect(1, 1, width - 2, height - 2);
      context.clip();
      context.fillText(text, x, y);
      const picture = context.getImageData(0, 0, width, height);
      const { data } = picture;
      for (let i = 0; i < data.length; i += 4) {
        if (data[i + 3] > 127 && (data[i] | data[i + 1] | data[i + 2]) > 15) return void 0;
      }
      const { verbs, xy } = vectorize(picture);
      return { verbs, xy: applyMatrix([1 / em, 0, 0, 1 / em, -x / em, -y / em], xy) };
    }
  };

  // src/text/typesetter.ts
  var SAMPLE = "Hamburg office 0123/41";
  var Typesetter = class {
    #faces;
    #tracers = /* @__PURE__ */ new Map();
    #styles = /* @__PURE__ */ new Map();
    constructor(faces) {
      this.#faces = faces;
    }
    styleOf(owner) {
      let style = this.#styles.get(owner);
      if (!style) {
        style = this.#read(owner);
        this.#styles.set(owner, style);
      }
      return style;
    }
    #read(owner) {
      const font = fontOf(owner);
      const key = JSON.stringify(font);
      const tracer = this.#tracers.get(key) ?? new Tracer(owner, font);
      this.#tracers.set(key, tracer);
      const size = parseFloat(computedProperty(owner, "font-size"));
      const probe = owner.ownerDocument.createElementNS(SVG_NAMESPACE, "text");
      const restyle = (style) => {
        for (const name in style) probe.style.setProperty(name, style[name], "important");
      };
      restyle({
        all: "initial",
        ...font,
        ...computedProperties(owner, ["font-size-adjust"]),
        "font-size": `${EM}px`,
        "text-rendering": "geometricPrecision"
      });
      const text = owner.closest("text");
      probe.textContent = SAMPLE;
      (text?.closest("switch") ?? text)?.after(probe);
      try {
        const width = probe.getComputedTextLength();
        restyle({ "font-size-adjust": "none" });
        const plainWidth = probe.getComputedTextLength();
        const special = Object.entries(font).some(
          ([name, value]) => /varia|feature/.test(name) && !/^(normal|none|no-\S+)$/.test(value)
        );
        const agrees = !special || Math.abs(plainWidth / EM / tracer.measure(SAMPLE)[0] - 1) < 3e-3;
        probe.textContent = "\u05D0\u05D1";
        const bidi2 = probe.getExtentOfChar(0).x >= probe.getExtentOfChar(1).x;
        const traceable = agrees && tracer.readable;
        return { font, size: size * (width / plainWidth || 1), tracer, bidi: bidi2, traceable };
      } finally {
        probe.remove();
      }
    }
    /** The outline of a cluster in ems: the font file's if there is one, else traced, if that can be. */
    outline({ font, tracer, traceable }, text, rtl) {
      return this.#faces?.outline(font, text, rtl) ?? (traceable ? tracer.outline(text, rtl) : void 0);
    }
    dispose() {
      for (const tracer of this.#tracers.values()) tracer.dispose();
    }
  };

  // src/text/outline-text.ts
  function isRestyledByUse(text) {
    const fontAt = (element) => JSON.stringify(fontOf(element)) + computedProperty(element, "font-size");
    for (let used = text; isSvgElement(used.parentElement); used = used.parentElement) {
      const own = used.id && fontAt(used.parentElement);
      const uses = own ? rootOf(text).querySelectorAll(`use[*|href="#${CSS.escape(used.id)}"]`) : [];
      if ([...uses].some((use) => fontAt(use) !== own)) return true;
    }
    return false;
  }
  function planText(ids, text, typesetter, skip) {
    const stays = (code, reason) => {
      skip(code, reason);
      return [];
    };
    if (!computedStyle(text) || !text.getNumberOfChars()) {
      return stays("not-rendered", "it is not laid out; show it in a page first");
    }
    if (!/^(horizontal|lr|rl)/.test(computedProperty(text, "writing-mode"))) {
      return stays("vertical-text", "vertical text is not outlined; convert it to paths");
    }
    if (isRestyledByUse(text)) {
      return stays("restyled-text", "a <use> gives it another font; set the font on the text");
    }
    const letters = lettersOf(ids, text);
    if (!letters) {
      return stays(
        "text-layout",
        "the browser counts its letters otherwise; tidy its white space, or drop its text-transform"
      );
    }
    const isMisplaced = ({ owner, text: letter }) => !typesetter.styleOf(owner).bidi && (RIGHT_TO_LEFT.test(letter) || computedProperty(owner, "direction") === "rtl");
    if (letters.some(isMisplaced)) {
      return stays("text-layout", "the browser misplaces right-to-left letters; use textToPath");
    }
    const result = outlineLetters(letters, typesetter);
    if (result.unoutlined.some(({ owner }) => !typesetter.styleOf(owner).traceable)) {
      return stays(
        "untraceable-font",
        "the browser gives no canvas that shows its font; pass the font in `fonts`, with no font-variant"
      );
    }
    if (result.unoutlined.length) skip("color-glyph", "colour emoji have no outline, and stay text");
    return result.outlines.length ? [planReplacement(ids, text, result, typesetter)] : [];
  }
  async function outlineText(root, options = {}) {
    return outlineTexts(findAll(root, "text"), options);
  }
  async function outlineTexts(found, options) {
    const texts = found.filter(({ textContent }) => textContent?.trim());
    checkOptions(options, ["fonts"]);
    const fonts = options.fonts ?? [];
    if (!Array.isArray(fonts)) throwArgumentError("fonts", "an array", fonts);
    const page = texts.find(computedStyle)?.ownerDocument;
    const faces = fonts.length ? await (await loadFontFiles()).loadFaces(fonts, page) : void 0;
    const undos = faces ? [faces.release] : [];
    for (const text of page ? texts : []) text.getBBox();
    await page?.fonts.ready;
    const skipped = [];
    const result = createPrepared(undos, skipped);
    const typesetter = new Typesetter(faces);
    const ids = new IdResolver();
    try {
      const changes = texts.filter((text) => !joinSwap(text, undos)).flatMap(
        (element) => planText(
          ids,
          element,
          typesetter,
          (code, reason) => skipped.push({ element, code, reason })
        )
      );
      for (const change of changes) undos.push(change());
    } catch (error) {
      result.restore();
      throw error;
    } finally {
      typesetter.dispose();
    }
    return result;
  }

  // src/element/mirror/prepare-copies.ts
  function readMirror(svg) {
    return new NodeTree(svg, IGNORE_MARKER, new StyleRules(svg, []));
  }
  function shareOut(skipped, copies) {
    for (const entry of skipped) {
      (copies.find(({ wrapper }) => wrapper.contains(entry.element)) ?? copies[0]).skipped.push(
        entry
      );
    }
  }
  async function loadCopies(copies) {
    const texts = copies.flatMap(({ wrapper }) => findAll(wrapper, "text"));
    shareOut((await outlineTexts(texts, {})).skipped, copies);
    for (const { wrapper, blueprint, skipped } of copies) {
      if (blueprint.hasImages) skipped.push(...(await meshImages(wrapper)).skipped);
    }
  }
  function bindCopies(svg, copies, toSpace) {
    if (!copies.length) return;
    const leaves = copies.filter(({ blueprint }) => !blueprint.isContainer);
    const wrappers = leaves.map(({ wrapper }) => wrapper);
    if (leaves.length) shareOut(expandCopies(readMirror(svg), wrappers), leaves);
    const tree = readMirror(svg);
    for (const copy of copies) copy.read(tree, toSpace);
    for (const copy of copies) copy.apply();
    tree.ids.clear();
  }

  // src/element/mirror/mirror.ts
  var Mirror = class {
    #options;
    #parts = /* @__PURE__ */ new Map();
    /** Those of them that refer to other elements. */
    #referring = /* @__PURE__ */ new Set();
    #partsByWrapper = /* @__PURE__ */ new WeakMap();
    #loads = /* @__PURE__ */ new Set();
    #root;
    #toSpace = IDENTITY;
    /** The parts that have got a new copy in this update, and the ids that it has seen. */
    #made = [];
    #ids = new IdResolver();
    constructor(options) {
      this.#options = options;
    }
    /** The work that has to end before all parts are shown. */
    get loads() {
      return [...this.#loads];
    }
    get copies() {
      return Array.from(this.#parts.values(), ({ copy }) => copy);
    }
    get skipped() {
      return [...this.#parts.values()].flatMap(({ copy, blueprint, source }) => {
        const listed = copy.skipped.map((each) => ({
          ...each,
          element: sourceIn(blueprint, each.element) ?? source
        }));
        return listed.filter(({ code }) => !["text", "image", "not-rendered"].includes(code));
      });
    }
    /** The element of the page that an element of the mirror is drawn for. */
    sourceOf(element) {
      for (let at = element; at; at = at.parentElement) {
        const part = this.#partsByWrapper.get(at);
        if (part) return sourceIn(part.blueprint, element) ?? part.source;
      }
      return void 0;
    }
    /** Whether any part refers to an element, or to one round it. */
    refersTo(element) {
      for (const { blueprint } of this.#referring) {
        for (const found of blueprint.references.values()) if (found?.contains(element)) return true;
      }
      return false;
    }
    /** Brings the copies up to date. With `newSpace`, all are made anew, for that matrix. */
    update(reader, changes, newSpace) {
      const visited = /* @__PURE__ */ new Set();
      const visit = (part, isForced, scope) => {
        visited.add(part);
        const blueprint = reader.describe(part.source, !part.parent);
        const isNew = this.#renew(
          part,
          blueprint,
          isForced || changes.hasNewFonts && blueprint.hasText
        );
        for (const child of this.#arrangeChildren(part)) {
          const isReached = isNew || !child.key || scope === "all";
          const mayInherit = scope === "inherited" && (child.blueprint.readsComputed || child.children.length > 0);
          if (isReached || mayInherit) visit(child, isNew, scope);
        }
      };
      this.#toSpace = newSpace ?? this.#toSpace;
      if (!this.#root) {
        this.#root = this.#addPart(this.#options.source, void 0);
        this.#options.holder.append(this.#root.copy.wrapper);
      }
      if (newSpace || changes.scope !== "elements") {
        visit(this.#root, newSpace !== void 0, changes.scope);
      }
      for (const part of this.#changedParts(reader, changes)) {
        if (!part.isRemoved && !visited.has(part)) visit(part, false, "inherited");
      }
      this.#finishUpdate();
    }
    destroy() {
      if (this.#root) this.#remove(this.#root);
    }
    /** The parts that hold or refer to something that has changed, the outer ones first. */
    #changedParts({ findById }, { elements, hasNewIds, hasNewFonts }) {
      const changed = /* @__PURE__ */ new Set();
      const touched = /* @__PURE__ */ new Set();
      for (const part of hasNewFonts ? this.#parts.values() : []) {
        if (part.blueprint.hasText) changed.add(part);
      }
      for (const element of elements) {
        let owner;
        for (let at = element; at; at = at.parentElement) {
          owner ??= this.#parts.get(at);
          touched.add(at);
        }
        if (owner) changed.add(owner);
      }
      for (const part of touched.size || hasNewIds ? this.#referring : []) {
        for (const [id, found] of part.blueprint.references) {
          if (found && touched.has(found) || hasNewIds && findById(id) !== found) {
            changed.add(part);
          }
        }
      }
      return [...changed].sort((a, b) => a.depth - b.depth);
    }
    #addPart(source, parent) {
      const blueprint = emptyBlueprint();
      const copy = new PartCopy(blueprint, this.#options.svg, this.#ids);
      const part = {
        source,
        parent,
        depth: (parent?.depth ?? 0) + 1,
        children: [],
        blueprint,
        key: "",
        copy
      };
      checkDepth(2 * part.depth);
      this.#parts.set(source, part);
      return part;
    }
    #remove(part) {
      part.isRemoved = true;
      this.#referring.delete(part);
      if (this.#parts.get(part.source) === part) this.#parts.delete(part.source);
      part.copy.remove(this.#options.discards);
      part.loading?.remove(this.#options.discards);
      for (const child of part.children) this.#remove(child);
    }
    /** @returns whether the part gets a new copy */
    #renew(part, blueprint, isForced) {
      const key = keyOfBlueprint(blueprint);
      const isNew = isForced || key !== part.key;
      part.blueprint = blueprint;
      part.key = key;
      if (blueprint.references.size) this.#referring.add(part);
      else this.#referring.delete(part);
      if (!isNew) part.copy.setSurface(blueprint.surface);
      else if (part.loading && needsLoading(blueprint)) part.isOutdated = true;
      else this.#makeCopy(part);
      return isNew;
    }
    #makeCopy(part) {
      const copy = new PartCopy(part.blueprint, this.#options.svg, this.#ids);
      part.loading?.remove(this.#options.discards);
      part.loading = void 0;
      part.isOutdated = false;
      part.copy.wrapper.before(copy.wrapper);
      if (needsLoading(part.blueprint)) {
        copy.wrapper.setAttribute(LOADING_MARK, "");
        part.loading = copy;
      } else {
        this.#show(part, copy);
      }
      this.#made.push(part);
    }
    #show(part, copy) {
      part.copy.remove(this.#options.discards);
      part.copy = copy;
      copy.wrapper.removeAttribute(LOADING_MARK);
      copy.setSurface(part.blueprint.surface);
      this.#partsByWrapper.set(copy.wrapper, part);
    }
    /** Gives a container one part for each of its children, in their order. */
    #arrangeChildren(part) {
      const sources = part.blueprint.isContainer ? childrenOf(part.source).filter(isGraphicsElement) : [];
      const children = sources.map((source) => {
        const known = this.#parts.get(source);
        return known?.parent === part ? known : this.#addPart(source, part);
      });
      const kept = new Set(children);
      for (const child of part.children) if (!kept.has(child)) this.#remove(child);
      part.children = children;
      const { body } = part.copy;
      let next = null;
      for (const { copy, loading } of [...children].reverse()) {
        for (const { wrapper } of loading ? [copy, loading] : [copy]) {
          if (wrapper.parentNode !== body || nextKeptSibling(wrapper) !== next) {
            body.insertBefore(wrapper, next);
          }
          next = wrapper;
        }
      }
      return children;
    }
    /** Binds the new copies that need no wait, and starts to load the others. */
    #finishUpdate() {
      const made = this.#made.filter(({ isRemoved }) => !isRemoved);
      this.#made = [];
      this.#ids = new IdResolver();
      this.#bind(made.filter(({ loading }) => !loading).map(({ copy }) => copy));
      const waiting = made.filter(({ loading }) => loading);
      const texts = waiting.filter(({ blueprint }) => !blueprint.hasImages);
      if (texts.length) this.#startLoading(texts);
      for (const part of waiting) if (part.blueprint.hasImages) this.#startLoading([part]);
    }
    #bind(copies) {
      bindCopies(this.#options.svg, copies, this.#toSpace);
    }
    #startLoading(parts) {
      const copies = parts.map(({ loading, copy }) => loading ?? copy);
      const finish = () => {
        const current = parts.filter((part, i) => !part.isRemoved && part.loading === copies[i]);
        for (const part of current) {
          if (part.loading) this.#show(part, part.loading);
          part.loading = void 0;
        }
        this.#bind(current.map(({ copy }) => copy));
        for (const part of current) if (part.isOutdated) this.#makeCopy(part);
        this.#finishUpdate();
      };
      const load2 = loadCopies(copies).then(finish).then(
        () => this.#endLoading(load2),
        (error) => this.#endLoading(load2, error)
      );
      this.#loads.add(load2);
    }
    #endLoading(load2, error) {
      this.#loads.delete(load2);
      if (!this.#root?.isRemoved) this.#options.onLoad(error);
    }
  };
  function needsLoading({ hasText, hasImages }) {
    return hasText || hasImages;
  }
  function sourceIn({ sources }, element) {
    return sources[Number(element.closest(`[${SOURCE_MARK}]`)?.getAttribute(SOURCE_MARK) ?? 0)];
  }

  // src/element/view.ts
  var CROP_SLACK = 5e-3;
  var SAME_SCALE = 1e-4;
  var SAME_PLACE = 0.05;
  var BACKDROP_PROPERTIES = [
    "background",
    "border-top",
    "border-right",
    "border-bottom",
    "border-left",
    "border-radius",
    "padding",
    "box-shadow",
    "outline",
    "outline-offset",
    "opacity",
    "visibility",
    "cursor",
    "touch-action"
  ];
  function isSameMatrix(a, b) {
    return a.every((entry, i) => Math.abs(entry - b[i]) <= (i < 4 ? SAME_SCALE : SAME_PLACE));
  }
  var View = class {
    source;
    svg;
    mirror;
    /** It takes the pointer in the place of the source, so that no unseen shape does. */
    backdrop;
    viewport;
    /** From the drawing's units to those that the transformer sees. */
    toSpace = IDENTITY;
    /** The extent at rest of what the source shows, in the transformer's units. */
    extent = emptyExtent();
    #frame;
    #holder;
    #effects;
    #effectsKey = "";
    /** What the copies have been made for. If it changes, they are all made anew. */
    #basis = "";
    /** The viewport's edge, which bends with the drawing, if it cuts something off. */
    #crop;
    constructor(stage, source, viewport, onLoad) {
      this.source = source;
      this.viewport = viewport;
      this.#holder = createSvgElement(source, "g");
      this.#effects = createSvgElement(source, "defs");
      this.svg = createSvgElement(source, "svg", {}, [this.#effects, this.#holder]);
      this.#frame = stage.createBox("view", this.svg);
      this.backdrop = stage.createBox("");
      stage.views.append(this.#frame);
      stage.backdrops.append(this.backdrop);
      this.mirror = new Mirror({
        holder: this.#holder,
        svg: this.svg,
        source,
        discards: stage.discards,
        onLoad
      });
    }
    /** From the drawing's units to the stage's pixels. */
    get toStage() {
      return multiply(this.viewport.toStage, this.viewport.toBox);
    }
    /** Whether its effects refer to elements of the page, which may change at any time. */
    get hasBorrowedEffects() {
      return this.#effects.firstChild !== null;
    }
    /** Lays it over its source. `order` is its place in the stack. */
    place(viewport, order, pointerEvents) {
      const { width, height, attributes, toStage } = viewport;
      for (const name in this.viewport.attributes) {
        if (!(name in attributes)) this.svg.removeAttribute(name);
      }
      this.viewport = viewport;
      setChangedAttributes(this.svg, { ...attributes, width, height });
      updateStyles(this.#frame, { transform: matrixText(toStage), "z-index": `${order}` });
      this.#frame.style.touchAction = browserStyleOf(this.source).touchAction;
      this.#holder.style.pointerEvents = pointerEvents === "none" ? "none" : "auto";
      if (!isSvgElement(this.source)) return;
      const style = browserStyleOf(this.source);
      const [left, top] = insetsOf(style);
      updateStyles(this.backdrop, {
        ...computedProperties(this.source, BACKDROP_PROPERTIES),
        width: `${width}px`,
        height: `${height}px`,
        transform: matrixText(multiply(toStage, translation(-left, -top)))
      });
    }
    /** Gives it the filter, the clip and the mask of its source. */
    setEffects(blueprint) {
      const key = keyOfBlueprint(blueprint);
      if (key === this.#effectsKey) return;
      this.#effectsKey = key;
      const resolver = new IdResolver();
      const ids = blueprint.definitions.map(() => generateId(resolver, this.svg));
      const [styled, ...definitions] = createDescribed(
        this.svg,
        [blueprint.element, ...blueprint.definitions],
        ids
      );
      this.#effects.replaceChildren(...definitions);
      for (const name in blueprint.element.style) {
        const value = styled.style.getPropertyValue(name);
        this.svg.style.setProperty(name, value === "none" ? "" : value);
      }
    }
    update(reader, changes, toSpace) {
      const { width, height, attributes } = this.viewport;
      const basis = isSvgElement(this.source) ? attributes.viewBox ?? `${width} ${height}` : "words";
      const isNewSpace = basis !== this.#basis || !isSameMatrix(toSpace, this.toSpace);
      if (isNewSpace) [this.#basis, this.toSpace] = [basis, toSpace];
      this.mirror.update(reader, changes, isNewSpace ? toSpace : void 0);
    }
    /** Works out `extent`, and whether the viewport cuts something off. */
    measure() {
      const whole = unionExtents(this.mirror.copies.map(({ extent }) => extent));
      const window = transformBox(this.toSpace, windowOf(this.viewport));
      const room = padExtent(window, CROP_SLACK * largerSide(window));
      const isCropped = this.viewport.crops && !isEmptyExtent(whole) && `${intersectExtents(whole, room)}` !== `${whole}`;
      this.extent = isCropped ? intersectExtents(whole, window) : whole;
      if (isCropped === (this.#crop !== void 0)) return;
      this.#crop?.clip.remove();
      this.#crop = isCropped ? this.#createCrop() : void 0;
      if (!isCropped) this.#holder.removeAttribute("clip-path");
    }
    draw(bending) {
      const viewBox = parseViewBox(this.viewport.attributes.viewBox ?? null);
      const viewSize = viewBox ? largerSideOfBox(viewBox) * maxScaleOf(this.toSpace) : Infinity;
      let count = 0;
      for (const copy of this.mirror.copies) {
        count += copy.draw(bending, viewSize);
        checkPointCount(count, MAX_POINTS, "use a gentler warp, or a simpler drawing");
      }
      if (this.#crop) {
        const corners = applyMatrix(this.toSpace, cornersOf(windowOf(this.viewport)).flat());
        const edge = {
          d: warpPath(`M${corners}Z`, bending.transformer),
          transform: matrixText(invert(this.toSpace))
        };
        setChangedAttributes(this.#crop.edge, edge);
      }
    }
    /** The extent of what it has drawn last, in the transformer's units. */
    drawnExtent() {
      const pixel = maxScaleOf(this.toSpace) / maxScaleOf(this.toStage);
      const whole = unionExtents(this.mirror.copies.map((copy) => copy.drawnExtent(pixel)));
      const edge = this.#crop?.edge.getAttribute("d");
      return edge ? intersectExtents(whole, extentOf(parse(edge)[0])) : whole;
    }
    destroy() {
      this.mirror.destroy();
      this.#frame.remove();
      this.backdrop.remove();
    }
    #createCrop() {
      const id = generateId(new IdResolver(), this.svg);
      const edge = createSvgElement(this.svg, "path");
      const clip = createSvgElement(this.svg, "clipPath", { id }, [edge]);
      this.svg.append(clip);
      this.#holder.setAttribute("clip-path", `url(#${id})`);
      return { clip, edge };
    }
  };

  // src/element/composition.ts
  var REACH_GRID_SIDE = 5;
  var Composition = class {
    content;
    /** The box that the warp is laid over, in the transformer's units. It is missing if nothing is drawn. */
    box;
    /** From the transformer's units to the stage's pixels, before and after the picture is fitted. */
    #toStage = IDENTITY;
    #fit = IDENTITY;
    #stage;
    #onLoad;
    #views = /* @__PURE__ */ new Map();
    #flow;
    #isLaidOut = false;
    constructor(stage, onLoad) {
      this.#stage = stage;
      this.#onLoad = onLoad;
      this.content = findContent(stage.host);
    }
    get views() {
      return [...this.#views.values()];
    }
    /** Whether the host was shown, and not flattened, when it was last measured. */
    get isLaidOut() {
      return this.#isLaidOut;
    }
    get loads() {
      return this.views.flatMap(({ mirror }) => mirror.loads);
    }
    get skipped() {
      const unsupported = this.content.unsupported.map((element) => ({
        element,
        code: "foreign-object",
        reason: `<${element.localName}> cannot be drawn bent, and is not shown; move it out of <warp-svg>`
      }));
      return [...this.views.flatMap(({ mirror }) => mirror.skipped), ...unsupported];
    }
    /** From the transformer's units to the window. */
    get toClient() {
      return multiply(this.#stage.toClient ?? IDENTITY, this.#fit, this.#toStage);
    }
    /** The element of the page that an element of the stage stands for. */
    sourceOf(element) {
      const view = this.views.find(
        ({ svg, backdrop }) => element === backdrop || svg.contains(element)
      );
      return view && (view.mirror.sourceOf(element) ?? view.source);
    }
    /** Finds the content, and lays a view over each piece. While the host is hidden, the views stay as they are. */
    layOut() {
      const stage = this.#stage;
      const { host } = stage;
      stage.suitLayout();
      const { toClient } = stage;
      this.#isLaidOut = toClient !== void 0;
      if (!toClient) return;
      const { svgs, flow } = this.content = findContent(host);
      const viewports = /* @__PURE__ */ new Map();
      for (const svg of svgs) {
        const viewport = measureSvg(svg, invert(toClient));
        if (viewport) viewports.set(svg, viewport);
      }
      this.#flow = flow.length ? describeFlow(host, flow, toClient) : void 0;
      if (this.#flow && !isEmptyExtent(this.#flow.extent)) {
        viewports.set(host, viewportOver(this.#flow.extent));
      }
      const before = this.#views;
      const { pointerEvents } = browserStyleOf(host);
      this.#views = /* @__PURE__ */ new Map();
      for (const [source, viewport] of viewports) {
        const view = before.get(source) ?? new View(stage, source, viewport, this.#onLoad);
        view.place(viewport, this.#views.size, pointerEvents);
        this.#views.set(source, view);
      }
      for (const [source, view] of before) if (!viewports.has(source)) view.destroy();
    }
    /** Brings the copies up to date with their sources. */
    update(styles, changes, hasNewLayout) {
      const { views } = this;
      const lone = views.length === 1 && isSvgElement(views[0].source) ? views[0] : void 0;
      this.#toStage = lone?.toStage ?? IDENTITY;
      for (const view of views) {
        const { source } = view;
        const context = { ...styles, findById: idFinderFor(source) };
        const describe = (element, isRoot) => isSvgElement(element) ? describePart(element, isRoot, context) : this.#flow?.blueprint ?? emptyBlueprint();
        if (isSvgElement(source) && (hasNewLayout || view.hasBorrowedEffects)) {
          view.setEffects(describeViewEffects(source, context));
        }
        const own = isSvgElement(source) ? changes : { ...changes, elements: new Set(hasNewLayout ? [source] : []) };
        view.update({ describe, findById: context.findById }, own, lone ? IDENTITY : view.toStage);
      }
    }
    /** Works out `box` from the copies as they are now. It stays the same object while it has the same numbers. */
    measure() {
      for (const view of this.views) view.measure();
      const extent = unionExtents(this.views.map((view) => view.extent));
      const box = isEmptyExtent(extent) ? void 0 : toBox(extent);
      if (JSON.stringify(box) !== JSON.stringify(this.box)) this.box = box;
    }
    draw(bending) {
      for (const view of this.views) view.draw(bending);
    }
    /** Shrinks and moves what has been drawn, no more than it takes to lie in the host, or else undoes that. */
    fit(isWanted) {
      const drawn = isWanted ? unionExtents(this.views.map((view) => view.drawnExtent())) : emptyExtent();
      this.#fit = isEmptyExtent(drawn) ? IDENTITY : fitMatrix(transformBox(this.#toStage, toBox(drawn)), this.#room(), this.#contentExtent());
      this.#stage.views.style.transform = isIdentity(this.#fit) ? "" : matrixText(this.#fit);
    }
    /** Lays the stage's `reach` over the sources and over about all that a transformer makes of them. */
    markReach(transformer) {
      const extent = this.#contentExtent();
      const toStage = multiply(this.#fit, this.#toStage);
      for (let i = 0; this.box && i < REACH_GRID_SIDE ** 2; i++) {
        const fractions = scaleBy(
          [i % REACH_GRID_SIDE, Math.floor(i / REACH_GRID_SIDE)],
          1 / (REACH_GRID_SIDE - 1)
        );
        const [x, y] = Array.from(
          transformPoint(transformer, pointInBox(this.box, fractions), () => {
          })
        );
        growExtent(extent, applyMatrix(toStage, [x, y]));
      }
      setChangedAttributes(this.#stage.reach, { ...toBox(extent) });
    }
    clear() {
      for (const view of this.views) view.destroy();
      this.#views.clear();
      this.box = void 0;
    }
    #contentExtent() {
      return unionExtents(
        this.views.map(
          ({ viewport: { width, height, toStage } }) => transformBox(toStage, { x: 0, y: 0, width, height })
        )
      );
    }
    /** The host's content box. An inline host has none that holds its content, so the room of that is taken. */
    #room() {
      const { host, isAnchored } = this.#stage;
      const { clientWidth, clientHeight } = host;
      const style = browserStyleOf(host);
      const [left, top, right, bottom] = ["left", "top", "right", "bottom"].map(
        (side) => parseFloat(style.getPropertyValue(`padding-${side}`))
      );
      const box = [left, top, clientWidth - right, clientHeight - bottom];
      const hasBox = isAnchored && style.display !== "inline" && box[2] > left && box[3] > top;
      return hasBox ? box : this.#contentExtent();
    }
  };
  function idFinderFor(source) {
    const found = /* @__PURE__ */ new Map();
    const root = rootOf(source);
    return (id) => {
      if (!found.has(id)) {
        const first = "getElementById" in root && root.getElementById(id) || void 0;
        const isOwn = !first || source.contains(first);
        found.set(id, isOwn ? first : source.querySelector(`#${CSS.escape(id)}`) ?? first);
      }
      return found.get(id);
    };
  }

  // src/element/redirect-events.ts
  var CROSSING = /^(pointer|mouse)(over|out|enter|leave)$/;
  var redirectors = /* @__PURE__ */ new WeakMap();
  function onWindowEvent(event) {
    const [target] = event.composedPath();
    if (isElement(target)) redirectors.get(target.getRootNode())?.handle(event);
  }
  var windowUsers = /* @__PURE__ */ new WeakMap();
  function listenAtWindow(view, signal) {
    windowUsers.set(view, (windowUsers.get(view) ?? 0) + 1);
    for (const type of POINTER_EVENTS) view.addEventListener(type, onWindowEvent, true);
    for (const type of SCROLLING_EVENTS) {
      view.addEventListener(type, onWindowEvent, { capture: true, passive: true });
    }
    signal.addEventListener("abort", () => {
      const left = (windowUsers.get(view) ?? 1) - 1;
      windowUsers.set(view, left);
      for (const type of left ? [] : [...POINTER_EVENTS, ...SCROLLING_EVENTS]) {
        view.removeEventListener(type, onWindowEvent, true);
      }
    });
  }
  var Redirector = class {
    #options;
    /** The element of the page that each pointer is over. */
    #hovered = /* @__PURE__ */ new Map();
    /** The copy that a pointer has last come over. */
    #entered;
    /** What the last press was on, and the element that its click belongs to. */
    #press;
    /** The events that have been dealt with at the window. */
    #seen = /* @__PURE__ */ new WeakSet();
    /** Those of them that the stage has yet to cancel. */
    #cancelled = /* @__PURE__ */ new WeakSet();
    constructor(options) {
      this.#options = options;
    }
    handle(event) {
      const [copy] = event.composedPath();
      const { root } = this.#options.stage;
      const crossing = CROSSING.exec(event.type);
      if (crossing && event.currentTarget !== root && crossing[2] !== "out") return;
      if (!isElement(copy) || copy.getRootNode() !== root || this.#seen.has(event)) return;
      this.#seen.add(event);
      const source = this.#options.sourceOf(copy) ?? this.#options.stage.host;
      this.#options.stage.discards.use(copy, event);
      if (crossing) this.#onCrossing(event, crossing[1], crossing[2], copy, source);
      else this.#redirect(event, source);
    }
    /** The element and its ancestors below the host, the innermost first. */
    #chainOf(element) {
      const { host, root } = this.#options.stage;
      const ancestors = flatAncestorsOf(element);
      return ancestors.slice(0, Math.max(ancestors.indexOf(host), 0)).filter((each) => each.getRootNode() !== root);
    }
    #isOnStage(target) {
      return isElement(target) && target.getRootNode() === this.#options.stage.root;
    }
    #onCrossing(event, family, phase, copy, source) {
      const isWithin2 = this.#isOnStage(Reflect.get(event, "relatedTarget"));
      if (phase === "out" && !isWithin2) this.leave(event, family);
      if (phase === "over") this.#entered = copy;
      const hasArrived = phase === "over" ? isWithin2 : phase === "enter" && copy === this.#entered;
      if (hasArrived) this.#moveTo(event, family, source);
    }
    /** Tells the page's elements that a pointer is over none of them. */
    leave(event, family) {
      this.#moveTo(event, family, this.#options.stage.host);
    }
    /** Tells the page's elements that a pointer is now over `next`. */
    #moveTo(event, family, next) {
      const { host } = this.#options.stage;
      const key = `${family} ${Reflect.get(event, "pointerId")}`;
      const last = this.#hovered.get(key) ?? host;
      if (last === next) return;
      if (next === host) this.#hovered.delete(key);
      else this.#hovered.set(key, next);
      const [left, entered] = [this.#chainOf(last), this.#chainOf(next)];
      if (family === "pointer") this.#options.hover.set(entered, false);
      const send = (target, phase, relatedTarget) => {
        const bubbles = phase === "over" || phase === "out";
        const init = { bubbles, cancelable: bubbles, composed: bubbles, relatedTarget };
        target.dispatchEvent(copyEvent(event, init, family + phase));
      };
      send(last.isConnected ? last : host, "out", next);
      for (const each of left) if (!entered.includes(each)) send(each, "leave", next);
      send(next, "over", last);
      for (const each of entered.reverse()) if (!left.includes(each)) send(each, "enter", last);
    }
    #redirect(event, source) {
      const { type } = event;
      const family = /^(pointer|mouse)(move|down|up)$/.exec(type)?.[1];
      if (family) this.#moveTo(event, family, source);
      if (/^pointer(down|up|cancel)$/.test(type)) {
        this.#options.hover.set(this.#chainOf(source), type === "pointerdown");
      }
      if (type === "mousedown") this.#press = { source };
      if (type === "mouseup") this.#onRelease(event, source);
      const target = type === "click" && this.#press?.clicked || source;
      if (type === "click") this.#press = void 0;
      if (target !== this.#options.stage.host) this.#send(event, target);
    }
    #send(event, target) {
      const isAllowed = target.dispatchEvent(copyEvent(event));
      if (!isAllowed && SCROLLING_EVENTS.includes(event.type) && event.currentTarget === target.ownerDocument.defaultView) {
        this.#cancelled.add(event);
        return;
      }
      event.stopImmediatePropagation();
      const focusable = isAllowed && event.type === "mousedown" && this.#chainOf(target).find((each) => each.matches("[tabindex], a[*|href]"));
      if (focusable && isSvgElement(focusable)) focusable.focus({ preventScroll: true });
      if (!isAllowed || focusable || event.type === "click") event.preventDefault();
    }
    cancelIfAsked(event) {
      if (!this.#cancelled.has(event)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    }
    /** A browser may drop the click if the pressed copy has been replaced, as it is when a press restyles it. */
    #onRelease(event, source) {
      const press = this.#press;
      if (!press || Reflect.get(event, "button") !== 0) return;
      press.clicked = this.#chainOf(source).find((each) => each.contains(press.source));
      setTimeout(() => {
        if (this.#press !== press) return;
        this.#press = void 0;
        press.clicked?.dispatchEvent(copyEvent(event, {}, "click"));
      });
    }
  };
  function redirectEvents(options, signal) {
    const { root, host } = options.stage;
    const redirector = new Redirector(options);
    redirectors.set(root, redirector);
    signal.addEventListener("abort", () => redirectors.delete(root));
    listenAtWindow(host.ownerDocument.defaultView ?? host, signal);
    for (const family of ["pointer", "mouse"]) {
      host.addEventListener(`${family}leave`, (event) => redirector.leave(event, family), { signal });
    }
    for (const type of ["pointerenter", "mouseenter"]) {
      for (const layer of [options.stage.views, options.stage.backdrops])
        layer.addEventListener(type, () => {
        }, { capture: true, signal });
    }
    const listener = (event) => {
      redirector.cancelIfAsked(event);
      redirector.handle(event);
    };
    for (const type of [...POINTER_EVENTS, ...SCROLLING_EVENTS]) {
      root.addEventListener(type, listener, { capture: true, passive: false, signal });
    }
  }

  // src/element/presenter.ts
  var Presenter = class {
    #stage;
    #options;
    #controller = new AbortController();
    #styles;
    #composition;
    #watcher;
    #hover;
    #handles;
    #shared = { deformer: new Deformer(MAX_POINTS), warn: warnOnce() };
    #presentation;
    #animated = nothingAnimated();
    #player;
    /** What the last frame was made from. */
    #drawn;
    #isBent = false;
    #hasFailed = false;
    constructor(stage, presentation, options) {
      const { signal } = this.#controller;
      const { host } = stage;
      this.#stage = stage;
      this.#options = options;
      this.#presentation = presentation;
      this.#styles = new PageStyles(host);
      const composition = this.#composition = new Composition(
        stage,
        (error) => error ? this.#fail(error, true) : this.#redraw()
      );
      this.#watcher = new ChangeWatcher(
        {
          stage,
          styles: this.#styles,
          scopes: () => composition.content.scopes,
          isBorrowed: (element) => composition.views.some(({ mirror }) => mirror.refersTo(element)),
          onChange: () => this.update(),
          onAmount: () => this.#draw(),
          onVisibility: () => this.#watcher.isOnScreen ? this.update() : this.#runClock()
        },
        signal
      );
      this.#hover = new HoverStates(host, this.#styles);
      this.#handles = new ElementHandles(stage, composition, options.onEdit, () => this.#draw());
      redirectEvents(
        { stage, hover: this.#hover, sourceOf: (element) => composition.sourceOf(element) },
        signal
      );
    }
    get composition() {
      return this.#composition;
    }
    /** Whether the copies are shown in the place of the content. */
    get isBent() {
      return this.#isBent;
    }
    present(presentation) {
      this.#presentation = presentation;
      this.update();
    }
    /** Brings the copies up to date with the page, and draws them. */
    update() {
      if (this.#controller.signal.aborted || !this.#stage.host.isConnected) return;
      try {
        this.#follow();
      } catch (error) {
        this.#fail(error, true);
        return;
      }
      this.#redraw();
    }
    destroy() {
      this.#controller.abort();
      this.#player?.stop();
      this.#handles.destroy();
      this.#hover.release();
      this.#composition.clear();
      this.#stage.destroy();
    }
    #follow() {
      const [composition, styles, watcher] = [this.#composition, this.#styles, this.#watcher];
      const { host, layoutSensors } = this.#stage;
      const changes = watcher.take();
      const { scopes } = composition.content;
      const restyled = styles.check(scopes);
      const before = this.#animated;
      const animated = this.#animated = readAnimatedContent(scopes);
      const started = [...animated.names.keys()].filter((element) => !before.names.has(element));
      const ended = [...before.names.keys()].filter((element) => !animated.names.has(element));
      const others = [
        ...restyled.elements,
        ...before.moving,
        ...animated.moving,
        ...started,
        ...ended
      ];
      for (const element of others) changes.elements.add(element);
      if (changes.scope !== "all") changes.scope = restyled.scope;
      const needsLayout = changes.needsLayout || changes.scope !== "elements" || !composition.isLaidOut || others.some((element) => element !== host && affectsLayout(element));
      if (needsLayout) {
        composition.layOut();
        const block = flatAncestorsOf(host).find(
          (each) => !/^(inline|contents)$/.test(browserStyleOf(each).display)
        );
        watcher.watchSizes([
          ...layoutSensors,
          ...composition.content.svgs,
          ...block ? [block] : []
        ]);
      }
      if (composition.isLaidOut) composition.update({ styles, animated }, changes, needsLayout);
      else watcher.invalidate();
      watcher.watchMedia(styles.relevant.flatMap(({ media }) => media));
      watcher.followsScrolling = animated.moving.size > 0;
      if (animated.needsFrames || this.#isRestyledFromAbove()) watcher.requestFrame();
    }
    /** Whether an animation round the host changes a value that the copies have taken, or may end its flatness. */
    #isRestyledFromAbove() {
      const { host } = this.#stage;
      const matters = (name) => this.#composition.isLaidOut ? this.#styles.isWatched(name) : TRANSFORM_PROPERTIES.includes(name);
      return runningAnimationsAround(host).some(
        (animation) => runsOnClock(animation, host.ownerDocument) && isKeyframeEffect(animation.effect) && propertiesOf(animation.effect).some(matters)
      );
    }
    #redraw() {
      this.#composition.measure();
      this.#hasFailed = false;
      this.#draw();
      this.#runClock();
    }
    #draw() {
      const composition = this.#composition;
      const { source, fit: fit2, editable } = this.#presentation;
      if (!this.#isBent && composition.loads.length) return;
      try {
        const bending = composition.box && this.#bendingFor(source, composition.box);
        if (bending) composition.draw(bending);
        if (!this.#handles.isHeld) composition.fit(fit2);
        composition.markReach(bending?.transformer ?? unmoved);
        this.#setBent(composition.views.length > 0);
        this.#handles.show(editable && composition.box ? source.spec : void 0);
        this.#options.onOutcome();
      } catch (error) {
        this.#fail(error, false);
      }
    }
    /** The last frame's bending, unless something that it was made from has changed. */
    #bendingFor(source, box) {
      const last = this.#drawn;
      const seconds = source.isTimed ? this.#options.clock.seconds : 0;
      const amount = readAmount(this.#stage.host, last?.amount);
      const isSame = last?.source === source && last.box === box && last.seconds === seconds && last.amount === amount;
      if (isSame) return last.bending;
      const bending = {
        ...this.#shared,
        transformer: source.at(box, seconds, amount),
        size: largerSideOfBox(box)
      };
      this.#drawn = { source, box, seconds, amount, bending };
      return bending;
    }
    #runClock() {
      const { playing, source } = this.#presentation;
      const runs = playing && source.isTimed && this.#watcher.isOnScreen && !this.#hasFailed;
      this.#player?.setPaused(!runs);
      if (!runs || this.#player || this.#controller.signal.aborted) return;
      const { clock } = this.#options;
      const start = clock.seconds;
      const draw = (seconds) => {
        clock.seconds = start + seconds;
        this.#draw();
      };
      this.#player = new Player(
        {
          element: this.#stage.host,
          screens: () => void 0,
          ignoreReducedMotion: false,
          fps: Infinity,
          draw,
          onStop() {
          }
        },
        false
      );
    }
    #setBent(isBent) {
      this.#isBent = isBent;
      this.#stage.setBent(isBent);
    }
    /** Shows the content as it is. If the copies are half made, they are made anew at the next change. */
    #fail(error, dropsCopies) {
      if (dropsCopies) {
        this.#composition.clear();
        this.#watcher.invalidate();
      }
      this.#hasFailed = true;
      this.#setBent(false);
      this.#handles.show(void 0);
      this.#runClock();
      this.#options.onOutcome(error);
    }
  };

  // src/element/stage.ts
  init_matrix();
  var CSS_TEXT2 = `
.transparent { display: inline; opacity: 0 }
.masked { -webkit-text-fill-color: transparent; -webkit-text-stroke-width: 0; text-shadow: none }
.masked::slotted(*) { mask-image: linear-gradient(#0000, #0000) !important }
.transparent::slotted(svg), .masked::slotted(svg) { pointer-events: none }
.layer, .layer div, .layer div > svg { position: absolute; left: 0; top: 0; transform-origin: 0 0 }
.layer { -webkit-user-select: none; user-select: none }
.layer div > svg { overflow: visible }
.view, .origin { pointer-events: none }
.unseen, [${LOADING_MARK}] { opacity: 0 !important }
.unseen *, [${LOADING_MARK}] * { pointer-events: none !important }
[${DISCARDED_MARK}] { display: none }
.layer .sensors { inset: 0; contain: strict; visibility: hidden }
.layer.spread { inset: 0; visibility: hidden }
.amount { height: 1px; width: calc((var(--warp-amount, 1) + 64) * 1024px) }
.font::before { content: 'Hamburg 0123'; white-space: pre }`;
  var ANCHOR_CSS_TEXT = ":host { position: relative }";
  var Stage = class {
    host;
    root;
    /** What lies under the drawings and does not bend. */
    backdrops;
    /** It holds the views, and is scaled to fit them into the host. */
    views;
    handles;
    /** A rectangle over all that may be seen of the element. It makes no scroll bar, as a box would. */
    reach;
    /** Its size follows `--warp-amount`. */
    amountSensor;
    /** Their sizes follow the host's font and its box, even if it is inline. */
    layoutSensors;
    discards = new Discards();
    #slot;
    #picture;
    #origin;
    #layers;
    #hidingClass = "";
    #isAnchored = false;
    constructor(root, host, slot) {
      this.host = host;
      this.root = root;
      this.#slot = slot;
      this.reach = createSvgElement(host, "rect", { fill: "none" });
      this.#origin = createSvgElement(host, "svg", { class: "origin", width: 1, height: 1 }, [
        this.reach
      ]);
      this.backdrops = this.createBox("");
      this.views = this.createBox("");
      this.handles = this.createBox("layer");
      this.amountSensor = this.createBox("amount");
      const font = this.createBox("font");
      const spread = this.createBox(
        "layer spread",
        this.createBox("sensors", this.amountSensor, font)
      );
      this.layoutSensors = [font, spread];
      this.#picture = this.createBox(
        "layer unseen",
        this.createBox("", this.#origin),
        this.backdrops,
        this.views
      );
      for (const layer of [spread, this.#picture]) layer.ariaHidden = "true";
      this.#layers = [spread, this.#picture, this.handles];
      root.append(...this.#layers);
      this.#adoptSheets();
    }
    /** Whether the stage's coordinates count from the corner of the host's padding box. */
    get isAnchored() {
      return this.#isAnchored || browserStyleOf(this.host).position !== "static";
    }
    /** From the stage's own pixels to those of the window, unless it is not laid out or a transform flattens it. */
    get toClient() {
      const matrix = this.#origin.getClientRects().length ? clientMatrixOf(this.#origin) : void 0;
      return matrix && invert(matrix).every(Number.isFinite) ? matrix : void 0;
    }
    createBox(className, ...children) {
      const box = this.host.ownerDocument.createElement("div");
      if (className) box.className = className;
      box.append(...children);
      return box;
    }
    /** Chooses the ways to anchor the copies and to hide the content that leave its layout as it is. */
    suitLayout() {
      const { host } = this;
      const isPlacedFromOutside = (child) => browserStyleOf(child).position === "absolute";
      const isAnchored = !childrenOf(host).some(isPlacedFromOutside);
      if (isAnchored !== this.#isAnchored) {
        this.#isAnchored = isAnchored;
        this.#adoptSheets();
      }
      const hasItems = /flex|grid|table|contents/.test(browserStyleOf(host).display) && host.childElementCount > 0;
      this.#hidingClass = hasItems ? "masked" : "transparent";
    }
    /** Shows the bent copies, or else the content as it is. */
    setBent(isBent) {
      const className = isBent ? this.#hidingClass : "";
      if (this.#slot.className !== className) this.#slot.className = className;
      this.#picture.classList.toggle("unseen", !isBent);
    }
    destroy() {
      this.setBent(false);
      for (const layer of this.#layers) layer.remove();
      this.root.adoptedStyleSheets = [];
    }
    #adoptSheets() {
      const texts = this.#isAnchored ? [CSS_TEXT2, ANCHOR_CSS_TEXT] : [CSS_TEXT2];
      this.root.adoptedStyleSheets = texts.map((css) => sheetFor(this.host.ownerDocument, css));
    }
  };

  // src/element/warp-source.ts
  init_arguments();
  init_geometry();
  var PRESET_AMOUNTS = ["bend", "horizontal", "vertical"];
  var MAX_SPEC_LENGTH = 1e6;
  var PHASE_RATE = -180;
  var TIME_RATE = 0.5;
  var FLAT_SPEC = {
    type: "perspective",
    corners: [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1]
    ]
  };
  function parseSpecText(text) {
    if (text.length > MAX_SPEC_LENGTH) {
      throwArgumentError("spec.length", `at most ${MAX_SPEC_LENGTH}`, text.length, RangeError);
    }
    try {
      return JSON.parse(text);
    } catch {
      return throwArgumentError("spec", "JSON, with double quotes round its keys and strings", text);
    }
  }
  function readPresetSpec(host, name) {
    const spec = { type: "preset", name };
    if (!isPresetName(name)) {
      throwArgumentError("preset", `one of ${Object.keys(presetMaps()).join(", ")}`, name);
    }
    for (const key of PRESET_AMOUNTS) {
      const text = host.getAttribute(key)?.trim();
      if (text) spec[key] = checkNumber(key, Number.isNaN(Number(text)) ? text : Number(text), -1, 1);
    }
    const orientation = host.getAttribute("orientation");
    if (orientation) {
      spec.orientation = checkChoice("orientation", orientation, ["horizontal", "vertical"]);
    }
    return spec;
  }
  function atTime(spec, seconds) {
    if (spec.type === "noise") return { ...spec, time: (spec.time ?? 0) + TIME_RATE * seconds };
    if (spec.type !== "wave" && spec.type !== "ripple") return spec;
    return { ...spec, phase: (spec.phase ?? 0) + PHASE_RATE * seconds };
  }
  function scalePreset(spec, amount) {
    const { bend = DEFAULT_BEND, horizontal = 0, vertical = 0 } = spec;
    const scale = (value) => clamp(value * amount, -1, 1);
    return { ...spec, bend: scale(bend), horizontal: scale(horizontal), vertical: scale(vertical) };
  }
  function mixed(transformer, amount) {
    return amount === 1 ? compose(transformer) : mix(transformer, amount);
  }
  function sourceOfSpec(spec) {
    const specAt = (seconds) => mapSpecs(spec, (each) => atTime(each, seconds));
    return {
      spec,
      isTimed: JSON.stringify(specAt(0)) !== JSON.stringify(specAt(1)),
      at: (box, seconds, amount) => !isSpecList(spec) && spec.type === "preset" ? fromSpec(scalePreset(spec, amount), box) : mixed(fromSpec(specAt(seconds), box), amount)
    };
  }
  function readWarpSource(host, transformer) {
    if (transformer !== null) {
      if (typeof transformer !== "function") {
        throwArgumentError("transformer", "a function, (box, seconds) => transformer", transformer);
      }
      return {
        isTimed: true,
        at: (box, seconds, amount) => mixed(transformer({ ...box }, seconds), amount)
      };
    }
    const [text, name] = [host.getAttribute("spec")?.trim(), host.getAttribute("preset")];
    if (!text && !name) return host.hasAttribute("editable") ? sourceOfSpec(FLAT_SPEC) : void 0;
    const spec = text ? parseSpecText(text) : readPresetSpec(host, name ?? "");
    checkSpecs(spec);
    return sourceOfSpec(spec);
  }
  function toSpecText(spec) {
    try {
      return JSON.stringify(spec) ?? String(spec);
    } catch {
      return String(spec);
    }
  }

  // src/element/define.ts
  var TAG = "warp-svg";
  var WARP_ATTRIBUTES = ["preset", "bend", "horizontal", "vertical", "orientation", "spec"];
  var FLAGS = ["playing", "editable", "fit"];
  function isOn(value) {
    return value === "" || Boolean(value);
  }
  function createElementClass() {
    return class extends HTMLElement {
      static observedAttributes = [...WARP_ATTRIBUTES, ...FLAGS];
      #root = this.attachShadow({ mode: "open" });
      #slot = this.#root.appendChild(this.ownerDocument.createElement("slot"));
      #clock = { seconds: 0 };
      #transformer = null;
      /** The warp that the attributes ask for, until one of them changes. */
      #read;
      #presenter;
      /** The trees that the presenter watches. In others, it must start anew. */
      #roots = [];
      #isScheduled = false;
      #reported = "";
      constructor() {
        super();
        for (const name of [...WARP_ATTRIBUTES, ...FLAGS, "transformer"]) {
          if (!Object.hasOwn(this, name)) continue;
          const value = Reflect.get(this, name);
          Reflect.deleteProperty(this, name);
          Reflect.set(this, name, value);
        }
        this.#schedule();
      }
      get preset() {
        const name = this.getAttribute("preset");
        return isPresetName(name) ? name : null;
      }
      set preset(value) {
        this.#reflect("preset", value);
      }
      get bend() {
        return Number(this.getAttribute("bend") || DEFAULT_BEND);
      }
      set bend(value) {
        this.#reflect("bend", value);
      }
      get horizontal() {
        return Number(this.getAttribute("horizontal"));
      }
      set horizontal(value) {
        this.#reflect("horizontal", value);
      }
      get vertical() {
        return Number(this.getAttribute("vertical"));
      }
      set vertical(value) {
        this.#reflect("vertical", value);
      }
      get orientation() {
        return this.getAttribute("orientation") === "vertical" ? "vertical" : "horizontal";
      }
      set orientation(value) {
        this.#reflect("orientation", value);
      }
      get spec() {
        try {
          const spec = parseSpecText(this.getAttribute("spec") ?? "");
          checkSpecs(spec);
          return spec;
        } catch {
          return null;
        }
      }
      set spec(value) {
        this.#reflect("spec", isObject(value) ? toSpecText(value) : value);
      }
      get transformer() {
        return this.#transformer;
      }
      set transformer(value) {
        this.#transformer = value || null;
        this.#read = void 0;
        this.#schedule();
      }
      get playing() {
        return this.hasAttribute("playing");
      }
      set playing(value) {
        this.toggleAttribute("playing", isOn(value));
      }
      get editable() {
        return this.hasAttribute("editable");
      }
      set editable(value) {
        this.toggleAttribute("editable", isOn(value));
      }
      get fit() {
        return this.hasAttribute("fit");
      }
      set fit(value) {
        this.toggleAttribute("fit", isOn(value));
      }
      get ready() {
        return this.#settle();
      }
      get skipped() {
        this.#update();
        return this.#presenter?.composition.skipped ?? [];
      }
      toSVG() {
        this.#update();
        if (!this.#presenter?.isBent) {
          throw new Error(
            "Warp: toSVG() needs a <warp-svg> that is shown and has drawn its warp; await its ready first"
          );
        }
        return exportViews(this.#presenter.composition.views);
      }
      connectedCallback() {
        this.#schedule();
      }
      // A framework moves an element by removing it and adding it again, which must cost nothing.
      disconnectedCallback() {
        this.#schedule();
      }
      attributeChangedCallback(name, before, now) {
        if (before === now) return;
        if (name === "editable" || WARP_ATTRIBUTES.includes(name)) this.#read = void 0;
        this.#schedule();
      }
      #reflect(name, value) {
        if (value === null || value === void 0) this.removeAttribute(name);
        else this.setAttribute(name, String(value));
      }
      /** Attributes are set one by one, so they are read together once the running script has ended. */
      #schedule() {
        if (this.#isScheduled) return;
        this.#isScheduled = true;
        queueMicrotask(() => this.#isScheduled && this.#update());
      }
      #update() {
        this.#isScheduled = false;
        const source = this.isConnected ? this.#source() : void 0;
        const roots = [...new Set(flatAncestorsOf(this).map(rootOf))];
        if (!source || roots.some((root, i) => root !== this.#roots[i])) {
          this.#presenter?.destroy();
          this.#presenter = void 0;
        }
        this.#roots = source ? roots : [];
        if (!source) return;
        const presentation = {
          source,
          playing: this.playing,
          editable: this.editable,
          fit: this.fit
        };
        this.#presenter ??= new Presenter(new Stage(this.#root, this, this.#slot), presentation, {
          clock: this.#clock,
          onEdit: (spec, type) => this.#onEdit(spec, type),
          onOutcome: (error) => this.#report(error)
        });
        this.#presenter.present(presentation);
      }
      #source() {
        try {
          this.#read ??= { source: readWarpSource(this, this.#transformer) };
        } catch (error) {
          this.#read = { source: void 0 };
          this.#report(error);
        }
        return this.#read.source;
      }
      async #settle() {
        await void 0;
        this.#update();
        for (let loads; (loads = this.#presenter?.composition.loads)?.length; ) {
          await Promise.race(loads);
        }
      }
      #onEdit(spec, type) {
        this.spec = spec;
        this.#update();
        this.dispatchEvent(new Event(type, { bubbles: true, composed: type === "input" }));
      }
      /** Tells of an error once, however often it comes again before the next good frame. */
      #report(error) {
        const message = error === void 0 ? "" : String(error instanceof Error ? error.message : error);
        if (message && message !== this.#reported) {
          console.error(`<${TAG}> shows its content unbent. ${message}`, this);
        }
        this.#reported = message;
      }
    };
  }
  function defineElement() {
    const registry = globalThis.customElements;
    if (!registry || registry.get(TAG) || !globalThis.SVGAnimatedLength) return;
    registerAmount();
    registry.define(TAG, createElementClass());
  }

  // src/element/index.ts
  defineElement();

  // src/handles/edit-warp.ts
  init_arguments();
  init_geometry();
  function editWarp(warp, spec, options = {}) {
    const { element, bounds, deform, fromClient: fromClient2 } = Object(warp);
    if (!isElement(element) || [bounds, deform, fromClient2].some((each) => typeof each !== "function")) {
      throwArgumentError("warp", "a Warp", warp);
    }
    checkSpecs(spec);
    checkOptions(options, ["onInput", "onChange"]);
    for (const name of ["onInput", "onChange"]) {
      if (options[name] !== void 0) checkFunction(name, options[name]);
    }
    const editor = new Editor(warp, spec, options);
    return {
      get spec() {
        return editor.spec;
      },
      set spec(next) {
        checkSpecs(next);
        editor.setSpec(next);
      },
      addPin: (point) => editor.addPin(point === void 0 ? point : checkPoint("point", point)),
      destroy: () => editor.destroy()
    };
  }

  // src/prepare.ts
  init_arguments();
  init_geometry();
  var STEPS = ["text", "images", "appearance"];
  async function prepare(root, options = {}) {
    const top = findRoot(root);
    checkOptions(options, [...STEPS, "fonts"]);
    const [text, images, appearance] = STEPS.map((step) => checkBoolean(step, options[step] ?? true));
    const undos = [];
    const result = createPrepared(undos, []);
    const add2 = ({ restore, skipped }) => {
      undos.push(restore);
      result.skipped.push(...skipped);
    };
    try {
      if (text) add2(await outlineText(top, { fonts: options.fonts }));
      if (images) add2(await meshImages(top));
      if (appearance) add2(await expandAppearance(top));
    } catch (error) {
      result.restore();
      throw error;
    }
    return result;
  }

  // src/index.ts
  var index_exports = {};
  __export(index_exports, {
    StretchTransform: () => StretchTransform,
    Warp: () => Warp,
    alongPath: () => alongPath,
    bulge: () => bulge2,
    cage: () => cage,
    default: () => Warp,
    envelope: () => envelope,
    fromSpec: () => fromSpec,
    mesh: () => mesh,
    mix: () => mix,
    noise: () => noise,
    perspective: () => perspective,
    pins: () => pins,
    preset: () => preset,
    ripple: () => ripple,
    smudge: () => smudge,
    twirl: () => twirl,
    warpPath: () => warpPath,
    wave: () => wave
  });

  // src/warp.ts
  init_arguments();
  init_geometry();

  // src/pipeline/extrapolate.ts
  init_path_data();

  // src/pipeline/interpolate.ts
  init_limits();
  init_path_data();
  var THRESHOLD_SLACK = 1 + 1e-9;
  var SHORTEST_SPAN = 2 ** -48;
  function pieceLength(xy, first, degree, t, u) {
    const at = 2 * first;
    let length = 0;
    for (let leg = 0; leg < degree; leg++) {
      const a = leg > 0 ? u : t;
      const b = degree < 3 ? 0 : leg > 1 ? u : t;
      const w0 = (1 - a) * (1 - b);
      const w2 = a * b;
      const w1 = 1 - w0 - w2;
      const end = at + 2 * degree;
      length += norm(
        w0 * (xy[at + 2] - xy[at]) + w1 * (xy[at + 4] - xy[at + 2]) + w2 * (xy[end] - xy[at + 4]),
        w0 * (xy[at + 3] - xy[at + 1]) + w1 * (xy[at + 5] - xy[at + 3]) + w2 * (xy[end + 1] - xy[at + 5])
      );
    }
    return length * (u - t);
  }
  function halve(xy, first, degree, threshold, minSpan, ends, maxCount) {
    const minLength = Math.max(minSpan, SHORTEST_SPAN);
    for (let t = 0, span = 1; t < 1 && ends.length <= maxCount; ) {
      while (span > minLength && pieceLength(xy, first, degree, t, t + span) > threshold) span /= 2;
      t += span;
      ends.push(t);
      while (span < 1 && Number.isInteger(t / (2 * span))) span *= 2;
    }
  }
  function split(geometry, ends) {
    const result = emptyLike(geometry);
    let next = 0;
    forEachVerb(geometry, (verb, first, i) => {
      for (let t = 0; t < 1 && isSegmentVerb(verb); t = ends[next++]) {
        const u = ends[next];
        for (let k = 1; k < verb || k === verb && u < 1; k++) {
          addPoint(result, geometry, first, blossom(verb, t, u, k));
        }
        if (u < 1) addVerb(result, verb, "added");
      }
      if (verb !== CLOSE) addPoint(result, geometry, first + pointCountOf(verb));
      addVerb(result, verb, geometry.vertexKinds[i]);
    });
    return result;
  }
  function interpolate(geometries, measured, threshold, minLength, maxPoints) {
    const check = (count2) => checkPointCount(count2, maxPoints, "use a larger threshold");
    let lowerBound = 0;
    geometries.forEach((geometry, index) => {
      forEachVerb(geometry, (verb, first) => {
        if (!isSegmentVerb(verb)) return;
        const wanted = pointDistance(measured[index], first, first + verb) / (threshold * THRESHOLD_SLACK);
        const allowed = minLength ? controlPolygonLength(geometry.xy, first, verb) / minLength : wanted;
        lowerBound += verb * Math.min(wanted, allowed);
      });
    });
    check(lowerBound);
    let count = countPoints(geometries);
    const plans = geometries.map((geometry, index) => {
      const ends = [];
      const before = count;
      forEachVerb(geometry, (verb, first) => {
        if (!isSegmentVerb(verb)) return;
        const minSpan = minLength ? minLength / controlPolygonLength(geometry.xy, first, verb) : 0;
        const start = ends.length;
        const maxCount = start + (maxPoints - count) / verb + 1;
        halve(measured[index], first, verb, threshold * THRESHOLD_SLACK, minSpan, ends, maxCount);
        count += verb * (ends.length - start - 1);
        check(count);
      });
      return count > before && ends;
    });
    return geometries.map((geometry, index) => {
      const ends = plans[index];
      return ends ? split(geometry, ends) : geometry;
    });
  }

  // src/pipeline/extrapolate.ts
  var MAX_RELATIVE_ERROR = 1 / 250;
  var SPLIT_VERTICES = ["added"];
  var SMOOTH_VERTICES = ["added", "implied", "smooth"];
  function knotsOf(xy, first, degree, count) {
    const knots = [0, 1];
    for (let i = 1, span = 1; i < count; i++) {
      const vertex = first + i * degree;
      const ratio = pointDistance(xy, vertex, vertex + 1) / pointDistance(xy, vertex - 1, vertex);
      if (ratio > 1e-9 && ratio < 1e9) span *= ratio;
      knots.push(knots[i] + span);
    }
    return knots.map((knot) => knot / knots[count]);
  }
  function fitRun(knots, degree) {
    const last = (knots.length - 1) * degree;
    function control(start, end, ...samples) {
      const weights = new Array(last + 1).fill(0);
      weights[0] = start;
      weights[last] = end;
      for (const [t, share] of samples) {
        const i = knots.findIndex((knot) => knot > t) - 1;
        blossom(degree, (t - knots[i]) / (knots[i + 1] - knots[i])).forEach((weight, k) => {
          weights[i * degree + k] += share * weight;
        });
      }
      return weights;
    }
    if (degree === QUAD) return [control(-1 / 2, -1 / 2, [1 / 2, 2])];
    return [
      control(-10 / 9, 1 / 3, [1 / 4, 8 / 3], [3 / 4, -8 / 9]),
      control(1 / 3, -10 / 9, [1 / 4, -8 / 9], [3 / 4, 8 / 3])
    ];
  }
  function joinRuns(geometry, measured, threshold, tolerance, across) {
    const { verbs, vertexKinds } = geometry;
    const sources = [.../* @__PURE__ */ new Set([measured, geometry])];
    const results = sources.map(emptyLike);
    let joined = false;
    function tryJoin(first, degree, count) {
      const knots = knotsOf(geometry.xy, first, degree, count);
      const controls = fitRun(knots, degree);
      const fits = sources.every(({ xy }) => {
        const curve = [
          ...xy.slice(2 * first, 2 * first + 2),
          ...controls.flatMap(
            (weights) => [0, 1].map((axis) => weightedSum(xy, first, weights, axis))
          ),
          ...xy.slice(2 * (first + count * degree), 2 * (first + count * degree) + 2)
        ];
        const length = controlPolygonLength(curve, 0, degree);
        if (xy === measured.xy && !(length <= threshold * THRESHOLD_SLACK)) return false;
        const allowed = Math.min(
          length * MAX_RELATIVE_ERROR,
          xy === geometry.xy ? tolerance : Infinity
        );
        for (let quarter = 1; quarter < 4 * count; quarter++) {
          const i = quarter >> 2;
          const t = (quarter & 3) / 4;
          const onRun = blossom(degree, t);
          const onCurve = blossom(degree, knots[i] + t * (knots[i + 1] - knots[i]));
          const dx = weightedSum(xy, first + i * degree, onRun, 0) - weightedSum(curve, 0, onCurve, 0);
          const dy = weightedSum(xy, first + i * degree, onRun, 1) - weightedSum(curve, 0, onCurve, 1);
          if (!(norm(dx, dy) <= allowed)) return false;
        }
        return true;
      });
      return fits ? controls : void 0;
    }
    for (let i = 0, first = -1, runEnd = 0; i < verbs.length; ) {
      const verb = verbs[i];
      let count = 1;
      let controls;
      if (isSegmentVerb(verb)) {
        runEnd = Math.max(runEnd, i);
        while (verbs[runEnd + 1] === verb && across.includes(vertexKinds[runEnd])) runEnd++;
        for (let tooMany = runEnd - i + 2; count + 1 < tooMany; ) {
          const trial = Math.min(2 * count, count + tooMany >> 1);
          const fitted = tryJoin(first, verb, trial);
          if (fitted) [count, controls] = [trial, fitted];
          else tooMany = trial;
        }
      }
      const last = first + count * pointCountOf(verb);
      results.forEach((result, k) => {
        for (const weights of controls ?? []) addPoint(result, sources[k], first, weights);
        for (let point = controls ? last : first + 1; point <= last; point++) {
          addPoint(result, sources[k], point);
        }
        addVerb(result, verb, vertexKinds[i + count - 1]);
      });
      joined ||= count > 1;
      i += count;
      first = last;
    }
    return joined ? [results[results.length - 1], results[0]] : [geometry, measured];
  }
  function extrapolate(geometry, measuredXY, threshold, tolerance, keepAuthored) {
    const moved = { ...geometry, extras: [], xy: measuredXY };
    let pair = [geometry, measuredXY === geometry.xy ? geometry : moved];
    for (const across of keepAuthored ? [SPLIT_VERTICES] : [SPLIT_VERTICES, SMOOTH_VERTICES]) {
      pair = joinRuns(pair[0], pair[1], threshold, tolerance, across);
    }
    return pair[0];
  }

  // src/pipeline/passes.ts
  var JOIN_TOLERANCES_PER_SIZE = 1e3;
  var MIN_SEGMENTS_PER_THRESHOLD = 256;
  var MIN_SEGMENTS_PER_SIZE = 16384;
  function drawingSize(drawing) {
    return Math.min(largerSide(storedExtent(drawing)), drawing.viewSize);
  }
  function store({ paths }, geometries) {
    const changed = paths.some((path, i) => path.geometry !== geometries[i]);
    paths.forEach((path, i) => {
      path.geometry = geometries[i];
    });
    return changed;
  }
  function preview({ paths }, transformer, warn2) {
    return paths.map((path) => {
      const { geometry } = path;
      path.spare ??= emptyPoints();
      const { xy, extras, offsets } = transformPoints(geometry, transformer, warn2, path.spare);
      return { ...geometry, xy, extras, offsets };
    });
  }
  function measuredPoints(drawing, transformer, warn2) {
    if (!transformer) return drawing.paths.map(({ geometry }) => geometry.xy);
    return preview(drawing, transformer, warn2).map(({ xy }) => xy);
  }
  function transformDrawing(drawing, transformer, warn2) {
    const moved = preview(drawing, transformer, warn2);
    for (const path of drawing.paths) {
      path.spare = path.geometry === path.original ? void 0 : path.geometry;
    }
    store(drawing, moved);
  }
  function interpolateDrawing(drawing, threshold, transformer, warn2) {
    const measured = measuredPoints(drawing, transformer, warn2);
    let minLength = 0;
    if (transformer) {
      const size = drawingSize(drawing) || Infinity;
      minLength = Math.min(threshold / MIN_SEGMENTS_PER_THRESHOLD, size / MIN_SEGMENTS_PER_SIZE);
    }
    const geometries = drawing.paths.map(({ geometry }) => geometry);
    return store(drawing, interpolate(geometries, measured, threshold, minLength, drawing.maxPoints));
  }
  function extrapolateDrawing(drawing, threshold, transformer, warn2) {
    const measured = measuredPoints(drawing, transformer, warn2);
    const tolerance = drawingSize(drawing) / JOIN_TOLERANCES_PER_SIZE;
    const joined = drawing.paths.map(
      ({ geometry, keepsVertices }, i) => extrapolate(geometry, measured[i], threshold, tolerance, keepsVertices)
    );
    return store(drawing, joined);
  }
  function resetDrawing({ paths }) {
    for (const path of paths) path.geometry = path.original;
  }

  // src/path-data/normalize.ts
  init_path_data();
  init_rounding();
  var TO_PATH = 1;
  var TO_ABSOLUTE = 2;
  var TO_LINE = 4;
  var TO_CURVE = 8;
  var ALL_STEPS = TO_PATH | TO_ABSOLUTE | TO_LINE | TO_CURVE;
  function rewrittenCommandsOf(steps) {
    if (steps & TO_CURVE) return /* @__PURE__ */ new Set(["H", "V", "L", "A", "S", "T", "Q", "C"]);
    return new Set(steps & TO_LINE ? ["H", "V"] : []);
  }
  function applyNormalizeSteps(d, steps, degree, decimals) {
    const path = new PathBuilder();
    const { verbs, xy } = path;
    const rewritten = rewrittenCommandsOf(steps);
    let text = "";
    let start = 0;
    scan(d, (letter, args) => {
      const upper2 = letter.toUpperCase();
      const relative = letter !== upper2 && !(steps & TO_ABSOLUTE);
      const originalArgs = [...args];
      let from = [path.x, path.y];
      let index = verbs.length;
      let at = xy.length;
      function write(name, values) {
        text += relative ? name.toLowerCase() : name;
        text += values.map((value) => round(value, decimals)).join(" ");
      }
      function writeSegment(points) {
        const [x, y] = points;
        const becomesCurve = points.length === 2 && steps & TO_CURVE;
        const values = becomesCurve ? appendLineAsCurve([], from[0], from[1], x, y, degree) : points;
        write(
          VERB_LETTERS[values.length / 2],
          values.map((value, i) => relative ? value - from[axisAt(i)] : value)
        );
        from = points.slice(-2);
      }
      path.command(letter, args);
      if (upper2 === "Z" && steps & (TO_LINE | TO_CURVE) && verbs[index] === CLOSE) {
        if (!pointsCoincide(xy, start, at / 2 - 1)) writeSegment([path.x, path.y]);
      }
      const isRewritten = rewritten.has(upper2);
      if (!isRewritten) write(upper2, relative ? originalArgs : args);
      for (; index < verbs.length; index++) {
        const verb = verbs[index];
        const end = at + 2 * pointCountOf(verb);
        if (verb === MOVE) start = at / 2;
        if (isRewritten && isSegmentVerb(verb)) writeSegment(xy.slice(at, end));
        at = end;
      }
    });
    return text;
  }

  // src/dom/features/normalize-steps.ts
  init_rounding();
  function planNormalizeSteps(scene, node, calls) {
    if (node.isCopy || node.isIgnored) return;
    for (const child of node.children) planNormalizeSteps(scene, child, calls);
    if (!isShapeTag(node.tag)) return;
    const first = calls.findIndex(
      (steps) => node.tag === "path" ? steps > TO_PATH : steps & TO_PATH
    );
    if (first < 0) return;
    let { d } = authoredPathOf(node);
    for (const steps of calls.slice(first)) {
      d = applyNormalizeSteps(d, steps, scene.settings.degree, LOSSLESS_DECIMALS);
    }
    createReplacement(scene, node);
    suppressMarkers(scene, node);
    scene.plan.overrideAttribute(node.element, "d", d);
  }

  // src/dom/fitted-view-boxes.ts
  var FittedViewBoxes = class {
    #edits = new EditLog();
    #viewBoxes = /* @__PURE__ */ new Map();
    /** The SVGs that this Warp was the first to fit. */
    #measured = [];
    fit(scene, frame, padding) {
      this.#forgetOverwritten();
      for (const root of scene.roots) {
        const svg = outermostNodeOf(root);
        const viewBox = fittedViewBox(root, frame, padding);
        if (!viewBox || svg.tag !== "svg") continue;
        const record = recordOf(svg.source);
        if (!record.sizeBeforeFit) {
          record.sizeBeforeFit = [innerSide(svg, X), innerSide(svg, Y)];
          this.#measured.push(svg.source);
        }
        this.#viewBoxes.set(svg.source, viewBox);
      }
      this.#write(scene);
    }
    /** Keeps what is fitted true for a new reading of the drawing. */
    apply(scene) {
      this.#forgetOverwritten();
      this.#write(scene);
    }
    release() {
      this.#edits.release();
      for (const svg of this.#measured.splice(0)) recordOf(svg).sizeBeforeFit = void 0;
      this.#viewBoxes.clear();
    }
    /** A `viewBox` that has been set since stays as it is. */
    #forgetOverwritten() {
      for (const [svg, viewBox] of this.#viewBoxes) {
        if (svg.getAttribute("viewBox") !== viewBox) this.#viewBoxes.delete(svg);
      }
    }
    #write({ roots }) {
      const plan = new EditPlan();
      for (const root of roots) {
        if (findRecord(outermostNodeOf(root).source)?.sizeBeforeFit) freezePercentages(plan, root);
      }
      for (const [svg, viewBox] of this.#viewBoxes) plan.overrideAttribute(svg, "viewBox", viewBox);
      this.#edits.apply(plan);
    }
  };

  // src/dom/live/carry-pointer.ts
  var POINTER_STATES = ["hover", "active"];
  var REENTRY_MS = 500;
  var ENTER_EVENTS = ["pointerover", "pointerenter", "mouseover", "mouseenter"];
  function silenceReentry(view, replacement, current) {
    const controller = new AbortController();
    const options = { capture: true, signal: controller.signal };
    const stage = ENTER_EVENTS.indexOf(current?.type ?? "");
    const [reached] = current?.composedPath() ?? [];
    const onEnter = (event) => {
      const [target] = event.composedPath();
      if (!isElement(target) || !target.contains(replacement)) return;
      const ownStage = ENTER_EVENTS.indexOf(event.type);
      const isReached = !isElement(reached) || !reached.isConnected || target.contains(reached);
      const isAgain = stage < 0 || ownStage < stage || ownStage === stage && isReached;
      if (isAgain) event.stopImmediatePropagation();
    };
    for (const type of ENTER_EVENTS) view.addEventListener(type, onEnter, options);
    view.setTimeout(() => view.addEventListener("mousemove", () => controller.abort(), options));
    view.setTimeout(() => controller.abort(), REENTRY_MS);
  }
  function completeClick(view, replacement) {
    const onRelease = (event) => {
      const [target] = event.composedPath();
      if (event.button || !isElement(target) || !replacement.contains(findRecord(target)?.helperOf ?? target)) {
        return;
      }
      const controller = new AbortController();
      const { signal } = controller;
      const onClick = (click) => {
        if (click.composedPath()[0] === target) controller.abort();
        else if (click.isTrusted) {
          click.stopImmediatePropagation();
          click.preventDefault();
        }
      };
      view.addEventListener("click", onClick, { capture: true, signal });
      view.setTimeout(() => {
        if (!signal.aborted) replacement.dispatchEvent(new MouseEvent("click", event));
        controller.abort();
      });
    };
    view.addEventListener("mouseup", onRelease, { capture: true, once: true });
  }
  function carryPointer({ plan }, svgs) {
    const hovered = svgs.flatMap((svg) => [...svg.querySelectorAll(":hover")]).at(-1);
    const view = svgs[0].ownerDocument.defaultView;
    const event = view?.event;
    const pointed = event && /^(pointer|mouse)(over|enter|move|down)$/.test(event.type) ? event.composedPath()[0] : void 0;
    const entry = plan.replacements.find(
      ({ original }) => original === hovered || original === pointed
    );
    if (!entry || !view) return;
    const isPressed = event?.type.endsWith("down") || isInState(entry.original, "active");
    markStates(
      view.document,
      [entry.replacement],
      POINTER_STATES.slice(0, isPressed ? 2 : 1).join(" ")
    );
    silenceReentry(view, entry.replacement, event);
    if (isPressed) completeClick(view, entry.replacement);
  }

  // src/dom/live/mirror-attributes.ts
  function mirrorAttributes({ attributeCopies }, onChange) {
    const Observer = attributeCopies[0]?.source.ownerDocument.defaultView?.MutationObserver;
    if (!Observer) return () => {
    };
    const copies = groupBy(attributeCopies, ({ source }) => source);
    const observer = new Observer((records) => {
      const changes = records.flatMap(
        ({ target, attributeName: name }) => isElement(target) && isSvgElement(target) && name && name !== "d" && !isMark(name) ? { target, name, source: authoredElementOf(target) } : []
      );
      for (const { target, name } of changes) {
        const override2 = findRecord(target)?.attributes?.get(name);
        if (override2?.holders && PAINT_PROPERTIES.includes(name)) {
          override2.before = target.getAttribute(name);
        }
      }
      for (const source of new Set(changes.map((change) => change.source))) {
        const live = liveElementOf(source);
        if (live !== source) copyChangesBack(live, source);
        for (const { element, omits } of copies.get(source) ?? []) {
          copyAttributes(source, element, omits);
        }
      }
      observer.takeRecords();
      for (const { name, source } of changes) onChange(source, name);
    });
    for (const [source, { length }] of copies) {
      observer.observe(source, { attributes: true });
      if (length > 1) observer.observe(liveElementOf(source), { attributes: true });
    }
    return () => observer.disconnect();
  }

  // src/dom/live/live-drawing.ts
  function isDecidingAttribute(source, name) {
    const element = liveElementOf(source);
    const names = name === "style" ? DECIDING_INHERITED : [name];
    return names.some((each) => DECIDING_INHERITED.includes(each) && isOverridden(element, each));
  }
  function whenAnimated({ tree }, svgs, read) {
    const running = tree.animations.running([...TRANSFORM_PROPERTIES, ...GEOMETRY_PROPERTIES]);
    const onStart = ({ target }) => {
      if (!isElement(target) || !isShapeTag(target.localName)) return;
      const known = tree.animations.namesOf(authoredElementOf(target));
      const names = animationsIn(target).flatMap(({ effect }) => propertiesOf(effect));
      const isNew = (name) => isGeometryAttribute(name) && !known.includes(name);
      if (names.some(isNew)) read();
    };
    for (const animation of running) animation.addEventListener("finish", read);
    for (const svg of svgs) svg.addEventListener("animationstart", onStart, true);
    return () => {
      for (const animation of running) animation.removeEventListener("finish", read);
      for (const svg of svgs) svg.removeEventListener("animationstart", onStart, true);
    };
  }
  function keepAlive(scene, keeper, read) {
    const { plan, tree } = scene;
    const svgs = liveSvgsOf(scene);
    if (!svgs.length) return () => {
    };
    const stops = [];
    let isStopped = false;
    const readOnce = () => {
      if (!isStopped) read();
    };
    if (plan.attributeCopies.length) {
      const isHovered = svgs.some((svg) => svg.querySelector(`[${STATE_MARK}]`));
      stops.push(
        forwardEvents(svgs, plan.helpers.length > 0 || isHovered),
        mirrorAttributes(plan, (source, name) => isDecidingAttribute(source, name) && readOnce())
      );
    }
    if (tree.isLive) {
      const watcher = new StyleWatcher(scene, keeper, readOnce);
      stops.push(() => watcher.stop(), whenAnimated(scene, svgs, readOnce));
    } else {
      stops.push(whenAttached(svgs[0], readOnce));
    }
    return () => {
      isStopped = true;
      for (const stop of stops) stop();
    };
  }

  // src/dom/write/hidden-copies.ts
  var INERT_TAGS = [
    "style",
    "script",
    "link",
    "foreignObject",
    "feImage",
    "set",
    "animate",
    "animateTransform",
    "animateMotion"
  ];
  var OUT_OF_SIGHT = "display:block;position:fixed;top:0;left:0;width:100vw;height:0;overflow:hidden;contain:strict";
  function createLookalike(element, attributes) {
    const { localName, ownerDocument } = element;
    const copy = isSvgElement(element) ? createSvgElement(element, INERT_TAGS.includes(localName) ? "metadata" : localName) : ownerDocument.createElement(localName.includes("-") ? "div" : localName);
    for (const [name, value] of attributes) {
      if (name === "style") copy.style.cssText = isStyleBlocked(element) ? "" : value;
      else if (/^(?!on|href$|is$|autofocus$)[a-z_][\w-]*$/i.test(name)) {
        copy.setAttribute(name, value);
      }
    }
    return copy;
  }
  function createLookalikeTree(element, view, copies) {
    const copy = createLookalike(element, view.attributesOf(element));
    copies.set(element, copy);
    for (const child of copy.localName === "metadata" ? [] : view.childrenOf(element)) {
      copy.append(createLookalikeTree(child, view, copies));
    }
    return copy;
  }
  function inAncestors(copy, element) {
    const parent = element.parentElement;
    if (!parent || parent === element.ownerDocument.documentElement) return copy;
    const outer = createLookalike(parent, authoredAttributes(parent));
    outer.append(copy);
    return inAncestors(outer, parent);
  }
  function withHiddenCopies(svg, copies, measure) {
    const root = rootOf(svg);
    const holder = svg.ownerDocument.createElement("div");
    holder.style.cssText = OUT_OF_SIGHT;
    holder.append(...copies.map((copy) => inAncestors(copy, svg)));
    (isFragment(root) ? root : svg.ownerDocument.documentElement).append(holder);
    try {
      for (const animation of holder.getAnimations({ subtree: true })) animation.cancel();
      measure();
    } finally {
      holder.remove();
    }
  }
  function tryValue(copy, name, value, priority) {
    if (priority === void 0) copy.setAttribute(name, value);
    else copy.style.setProperty(name, value, priority);
    for (const animation of copy.getAnimations({ subtree: true })) animation.cancel();
  }

  // src/dom/style/probe.ts
  var PRESENTATION_PROPERTIES = /* @__PURE__ */ INHERITED_PROPERTIES.concat(MARKER_PROPERTIES, [
    "opacity",
    "filter",
    "clip-path",
    "display",
    "vector-effect",
    "pointer-events",
    "cursor"
  ]);
  var PROBED_PROPERTIES = /* @__PURE__ */ PRESENTATION_PROPERTIES.concat(TRANSFORM_PROPERTIES, [
    "mask-image",
    "mix-blend-mode",
    "animation",
    "transition"
  ]);
  function signatureOf2({ plan }, svgs) {
    const describe = (element) => [
      element.localName,
      [...authoredAttributes(element)].filter(([name]) => !isGeometryAttribute(name))
    ];
    const above = ({ parentElement }) => parentElement ? [parentElement, ...above(parentElement)] : [];
    const view = svgs[0].ownerDocument.defaultView;
    return JSON.stringify([
      svgs.map((svg) => [...above(svg), ...authoredSubtree(svg)].map(describe)),
      [plan.attributes, plan.styles].map(
        (edits) => [...edits.values()].map((each) => [...each.keys()])
      ),
      [
        plan.helpers.length,
        sheetsOf(svgs[0]).map(({ href, disabled }) => [href, disabled]),
        view?.innerWidth
      ],
      view?.matchMedia("(prefers-color-scheme: dark)").matches
    ]);
  }
  function pin(pins2, element, copy, name, value) {
    const holds = (priority) => {
      tryValue(copy, name, value, priority);
      return computedProperty(copy, name) === value;
    };
    if (PRESENTATION_PROPERTIES.includes(name) && holds()) {
      pins2.overrideAttribute(element, name, value);
    } else pins2.overrideStyle(element, name, value, holds("") ? "" : "important");
  }
  function presentAttributes(element) {
    const attributes = new Map(Array.from(element.attributes, ({ name, value }) => [name, value]));
    attributes.delete(STATE_MARK);
    return attributes;
  }
  function probeSvg(scene, svg, pins2) {
    const { plan, addedElements } = scene;
    const isPlanned = (element, name) => Boolean(
      plan.styles.get(element)?.has(name) || plan.attributes.get(element)?.has(name === "mask-image" ? "mask" : name)
    );
    const authored = /* @__PURE__ */ new Map();
    const bound = /* @__PURE__ */ new Map();
    const trees = [
      createLookalikeTree(
        svg,
        { childrenOf: authoredChildren, attributesOf: authoredAttributes },
        authored
      ),
      createLookalikeTree(svg, { childrenOf, attributesOf: presentAttributes }, bound)
    ];
    withHiddenCopies(svg, trees, () => {
      for (const [element, copy] of bound) {
        if (!isGraphicsElement(element)) continue;
        if (findRecord(element)) recordOf(element).pinned = void 0;
        const node = addedElements.get(element);
        const original = authored.get(
          node && !node.isCopy ? node.source : authoredElementOf(element)
        );
        const [wanted, got] = [original && computedStyle(original), computedStyle(copy)];
        if (!wanted || !got) continue;
        for (const name of PROBED_PROPERTIES) {
          const value = wanted.getPropertyValue(name);
          if (value === got.getPropertyValue(name) || isPlanned(element, name)) continue;
          if (name === "transform-origin" && element.localName === "g") continue;
          pin(pins2, element, copy, name, value);
          (recordOf(element).pinned ??= /* @__PURE__ */ new Set()).add(name);
        }
      }
    });
  }
  function probeUnreadableSheets(scene, log, last) {
    const svgs = liveSvgsOf(scene);
    const signature = signatureOf2(scene, svgs);
    if (last?.signature === signature) return last;
    log.release();
    const pins2 = new EditPlan();
    for (const svg of svgs) probeSvg(scene, svg, pins2);
    log.apply(pins2);
    return { signature, pins: pins2 };
  }

  // src/dom/style/style-keeper.ts
  var StyleKeeper = class {
    #sheets = new SharedSheets();
    #marks = new EditLog();
    #pins = new EditLog();
    #probe;
    /** The reading whose edits are made, and whether a browser was running the cascade for it. */
    #applied;
    /** Whether a value from an unreadable sheet is written on an element, and so may go out of date. */
    get hasProbedPins() {
      return this.#probe?.pins.affectsSelectors ?? false;
    }
    /** Applies a scene's plan to `edits`, and keeps the styles. */
    apply(scene, edits) {
      const { isLive, rules } = scene.tree;
      this.#applied = { scene, isLive };
      if (!isLive) {
        this.#unmark();
        this.#probe = void 0;
        applyWithPins(scene, edits, this.#pins);
        return;
      }
      edits.apply(scene.plan);
      this.sync();
      const needsProbe = rules.hasUnreadableRules && scene.plan.affectsTree;
      this.#probe = needsProbe ? probeUnreadableSheets(scene, this.#pins, this.#probe) : void 0;
      if (!needsProbe) this.#pins.release();
    }
    /** Brings the selectors and the marks up to date with the sheets and the classes that there are now. */
    sync() {
      if (!this.#applied) return;
      const { scene, isLive } = this.#applied;
      const svgs = liveSvgsOf(scene).filter(computedStyle);
      if (!svgs.length) return;
      if (!isLive) this.#pins.release();
      const isPlain = !scene.plan.affectsSelectors && !scene.tree.rules.selectedAttributes.has("d");
      if (isPlain || !sheetsOf(svgs[0]).length) {
        this.#unmark();
        return;
      }
      const standIns = standInsOf(scene);
      const rewriter = this.#sheets.rewrite(svgs[0], substitutionsOf(standIns, svgs));
      this.#marks.apply(
        rewriter.hasRewritten ? planMarks(standIns, rewriter.usedAttributes) : new EditPlan()
      );
    }
    release() {
      this.#pins.release();
      this.#unmark();
      this.#applied = this.#probe = void 0;
    }
    #unmark() {
      this.#marks.release();
      this.#sheets.release();
    }
  };

  // src/dom/shared-edits.ts
  var SHARED2 = /* @__PURE__ */ Symbol.for("warpline.sharedEdits");
  function mayAnimate({ tree }, svgs) {
    return !tree.animations.isEmpty || ["animation-name", "transition-duration"].some((name) => tree.rules.mayDeclare(name)) || svgs.some((svg) => svg.querySelector("[style*=animation], [style*=transition]"));
  }
  var SharedEdits = class {
    users = 0;
    /** The user that joined last. */
    latest;
    #edits = new EditLog();
    #styles = new StyleKeeper();
    #svgs = [];
    /** Whether the edits that are made go beyond path data. */
    #affectsSelectors = false;
    #stopWatching;
    /** Passes on what the page has changed since the last reading, for the next one to see. */
    prepareReading() {
      this.#edits.copyChangesBack();
      this.#styles.sync();
    }
    /** Makes a scene's edits, and undoes those that it does not need. */
    apply(scene) {
      const svgs = this.#svgs = liveSvgsOf(scene);
      const { isLive } = scene.tree;
      this.#stopWatching?.();
      if (isLive && scene.plan.replacements.length) carryPointer(scene, svgs);
      const hasEdits = scene.plan.affectsSelectors || this.#affectsSelectors;
      this.#affectsSelectors = scene.plan.affectsSelectors;
      carryFocus(svgs, () => {
        const change = () => this.#styles.apply(scene, this.#edits);
        if (isLive && hasEdits && mayAnimate(scene, svgs)) carryAnimations(svgs, change);
        else change();
      });
    }
    /** Follows the page from now on. The scene has been applied, and its first frame written. */
    watch(scene, readAgain) {
      this.#stopWatching = keepAlive(scene, this.#styles, readAgain);
    }
    release() {
      const svgs = this.#svgs.splice(0);
      this.#stopWatching?.();
      this.#stopWatching = void 0;
      for (const svg of svgs) {
        if (svg.querySelector(`[${STATE_MARK}]`)) markStates(svg.ownerDocument, [], "");
      }
      const change = () => {
        this.#styles.release();
        this.#edits.release();
      };
      if (this.#affectsSelectors) carryFocus(svgs, () => carryAnimations(svgs, change));
      else change();
      this.#affectsSelectors = false;
    }
  };
  function sharedEditsOf(target, { ignoreSelector, isLocal }) {
    const byKey = target[SHARED2] ??= /* @__PURE__ */ new Map();
    const key = `${isLocal} ${ignoreSelector}`;
    const shared = byKey.get(key) ?? new SharedEdits();
    byKey.set(key, shared);
    return shared;
  }

  // src/dom/binding.ts
  var Binding = class {
    #target;
    #settings;
    #shared;
    #bound;
    /** The steps of each call that has normalised in part, with their edits. Binding takes over from them. */
    #partial = { calls: [], edits: new EditLog(), styles: new StyleKeeper() };
    #fittedViewBoxes = new FittedViewBoxes();
    #readAgain;
    /** `readAgain` is called when the page has changed in a way that needs a new reading. */
    constructor(target, settings, readAgain) {
      this.#readAgain = readAgain;
      this.#target = authoredElementOf(target);
      this.#settings = settings;
      this.#shared = sharedEditsOf(this.#target, settings);
    }
    /** The element that stands for the target in the document. */
    get liveTarget() {
      return isSvgElement(this.#target) ? liveElementOf(this.#target) : this.#target;
    }
    /** The scene whose edits are made, if there is one yet. */
    get scene() {
      return this.#bound?.scene;
    }
    /** The bound scene, or else a reading that has changed nothing. */
    currentScene() {
      return this.scene ?? this.read();
    }
    /** Reads the document. The paths that are bound keep their points, unless the page has edited them. */
    read() {
      const scene = this.#createScene();
      bindScene(scene, this.#svgRoots(scene));
      return scene;
    }
    /** Makes a scene's edits, and undoes those that it does not need. A frame must follow. */
    apply(scene) {
      const shared = this.#shared;
      if (!this.#bound) {
        shared.users++;
        shared.latest = this;
      }
      this.#partial.styles.release();
      shared.apply(scene);
      this.#partial.edits.release();
      this.#fittedViewBoxes.apply(scene);
      this.#bound = { scene, writer: new FrameWriter(scene.targets, scene.plan) };
      scene.previousPaths.clear();
    }
    write(frame) {
      if (!this.#bound) return;
      const isFirst = !this.#bound.frame;
      this.#bound.frame = frame;
      this.#bound.writer.write(frame);
      if (isFirst) this.#shared.watch(this.#bound.scene, this.#readAgain);
    }
    /** Applies some of the normalising steps to a document that is not bound. */
    normalize(steps) {
      const { calls, edits, styles } = this.#partial;
      const scene = this.#createScene();
      scene.roots.push(...this.#svgRoots(scene).map((source) => scene.tree.buildSubtree(source)));
      for (const root of scene.roots) planNormalizeSteps(scene, root, [...calls, steps]);
      calls.push(steps);
      styles.apply(scene, edits);
    }
    /** Sets the `viewBox` of each SVG round the last frame. */
    fitViewBoxes(padding) {
      if (!this.#bound?.frame) return;
      const { scene, frame } = this.#bound;
      this.#fittedViewBoxes.fit(scene, frame, padding);
      scene.drawing.viewSize = viewSizeOf(scene);
    }
    /** Puts back the original nodes and attributes, or what an earlier Warp that is still alive had drawn. */
    release() {
      const shared = this.#shared;
      this.#fittedViewBoxes.release();
      if (this.#bound && --shared.users === 0) {
        this.#bound.writer.resetHooks();
        shared.release();
      } else if (this.#bound && shared.latest === this) {
        resetDrawing(this.#bound.scene.drawing);
        this.write(storedFrame(this.#bound.scene.drawing));
      }
      if (shared.latest === this) shared.latest = void 0;
      this.#bound = void 0;
      this.#partial.styles.release();
      this.#partial.edits.release();
    }
    #createScene() {
      this.#shared.prepareReading();
      this.#partial.edits.copyChangesBack();
      const tree = new NodeTree(this.liveTarget, this.#settings.ignoreSelector);
      return createScene(tree, this.#settings, this.scene);
    }
    #svgRoots({ settings }) {
      const target = this.#target;
      return svgRootsIn(target).filter(
        (svg) => svg === target || !target.contains(svg.closest(settings.ignoreSelector))
      );
    }
  };

  // src/dom/settings.ts
  init_arguments();
  init_limits();
  init_path_data();
  init_rounding();
  function toSettings(given, target) {
    const options = typeof given === "string" ? { curveType: given } : given;
    checkOptions(options, ["curveType", "precision", "space", "normalize", "exclude", "maxPoints"]);
    const { curveType = "q", precision, space = "root", normalize: normalize3 = true, exclude } = options;
    const { maxPoints = MAX_POINTS } = options;
    if (exclude !== void 0) {
      try {
        target.matches(exclude.trim());
      } catch {
        throwArgumentError("exclude", "a CSS selector", exclude);
      }
    }
    return {
      degree: checkChoice("curveType", curveType, ["q", "c"]) === "q" ? QUAD : CUBIC,
      precision: checkPrecision(precision),
      isLocal: checkChoice("space", space, ["root", "local"]) === "local",
      normalize: checkChoice("normalize", normalize3, [true, false]),
      ignoreSelector: exclude ? `${IGNORE_MARKER},${exclude}` : IGNORE_MARKER,
      maxPoints: checkInteger("maxPoints", maxPoints, 1, Infinity)
    };
  }

  // src/warp.ts
  var DESTROYED = "this warp is destroyed; make a new one";
  var Warp = class {
    /** A step of `normalize`: basic shapes become paths. */
    static TO_PATH = TO_PATH;
    /** A step of `normalize`: relative commands become absolute. */
    static TO_ABSOLUTE = TO_ABSOLUTE;
    /** A step of `normalize`: `H`, `V` and the edge that `Z` implies become `L`. */
    static TO_LINE = TO_LINE;
    /** A step of `normalize`: lines, arcs and shorthand curves become `Q` and `C`. */
    static TO_CURVE = TO_CURVE;
    /** The target. */
    element;
    #binding;
    #warn = warnOnce();
    #players = /* @__PURE__ */ new Set();
    #isPaused = false;
    /** Makes the frame that shows now: the stored geometry, or the last `deform` of it. */
    #render = storedFrame;
    /** Why no pass may start now, if there is a reason. */
    #lockReason = "";
    /**
     * @param target an `<svg>`, any element inside one, an HTML element that holds SVGs, or a selector
     * @param options a bare `'q'` or `'c'` is the `curveType`
     */
    constructor(target, options = {}) {
      this.element = findTarget(target);
      const settings = toSettings(options, this.element);
      this.#binding = new Binding(this.element, settings, () => {
        if (!this.#lockReason) this.refresh();
      });
      if (settings.normalize) this.normalize();
    }
    /** The bound paths, in the order in which `transform` visits them. */
    get paths() {
      const targets = this.#binding.scene?.targets.paths ?? [];
      return targets.map(({ element }) => ({ pathElement: element }));
    }
    /** The number of stored points, control points included. */
    get pointCount() {
      return countPoints(this.#binding.scene?.drawing.paths.map(({ geometry }) => geometry) ?? []);
    }
    /** Each thing that is not warped, or not wholly, with the reason and the remedy. */
    get skipped() {
      return [...this.#binding.scene?.skipped ?? []];
    }
    /** Keeps Vue and its like from wrapping an instance in a proxy, which has no private fields. */
    get [Symbol.toStringTag]() {
      return "Warp";
    }
    /** Moves every stored point, then writes. Transforms add up. */
    transform(transformer) {
      const composed = compose(transformer);
      this.#changeAndWrite((drawing) => transformDrawing(drawing, composed, this.#warn));
    }
    /**
     * Halves segments until none is longer than `threshold`. Extras are interpolated too.
     *
     * @returns whether anything was split
     */
    interpolate(threshold) {
      return this.#resample(interpolateDrawing, threshold);
    }
    /**
     * Joins neighbouring segments whose joined size is at most `threshold`. Corners stay.
     *
     * @returns whether anything was joined
     */
    extrapolate(threshold) {
      return this.#resample(extrapolateDrawing, threshold);
    }
    /** `interpolate`, judged by where the transformer would put the points. Nothing moves. */
    preInterpolate(transformer, threshold) {
      return this.#resample(interpolateDrawing, threshold, compose(transformer));
    }
    /** `extrapolate`, judged by where the transformer would put the points. Nothing moves. */
    preExtrapolate(transformer, threshold) {
      return this.#resample(extrapolateDrawing, threshold, compose(transformer));
    }
    /** Writes the stored geometry to the document. */
    update() {
      this.#changeAndWrite(() => {
      });
    }
    /**
     * Brings the document into the form that can bend. The constructor does this unless told not to.
     *
     * @param steps `Warp.TO_PATH`, `TO_ABSOLUTE`, `TO_LINE` and `TO_CURVE`, joined with `|`
     */
    normalize(steps = ALL_STEPS) {
      checkInteger("steps", steps, 0, ALL_STEPS);
      this.#checkUnlocked();
      if (steps === ALL_STEPS) this.#change(() => {
      });
      else if (!this.#binding.scene) this.#binding.normalize(steps);
    }
    /** Draws the stored geometry as the transformer bends it. What is stored does not change. */
    deform(transformer, options = {}) {
      const composed = compose(transformer);
      checkOptions(options, DEFORM_OPTIONS);
      resolveAccuracy(options, 1);
      this.#checkUnlocked();
      const render = (drawing) => deformedFrame(drawing, composed, options, this.#warn);
      const scene = this.#binding.currentScene();
      this.#show(scene, this.#compute(scene, render));
      this.#render = render;
    }
    /**
     * Calls `deform` on every animation frame, and pauses while the drawing is off screen.
     *
     * @param frame gives the transformer for the seconds played so far
     * @returns the function that stops the animation
     */
    animate(frame, options = {}) {
      if (typeof frame !== "function") {
        throwArgumentError("frame", "a function, (seconds) => transformer", frame);
      }
      checkOptions(options, [...DEFORM_OPTIONS, "ignoreReducedMotion", "fps"]);
      const { ignoreReducedMotion = false, fps = Infinity, ...accuracy } = options;
      checkChoice("ignoreReducedMotion", ignoreReducedMotion, [true, false]);
      if (fps !== Infinity) checkPositive("fps", fps);
      resolveAccuracy(accuracy, 1);
      const view = this.element.ownerDocument.defaultView;
      if (!view?.requestAnimationFrame) {
        throw new Error("Warp: animate() needs a page with requestAnimationFrame; use deform()");
      }
      this.normalize();
      const player = new Player(
        {
          element: this.#binding.liveTarget,
          screens: () => screensOf(this.#binding.currentScene()),
          ignoreReducedMotion,
          fps,
          draw: (seconds) => {
            const transformer = frame(seconds);
            if (this.#players.has(player)) this.deform(transformer, accuracy);
          },
          onStop: () => this.#players.delete(player)
        },
        this.#isPaused
      );
      this.#players.add(player);
      return player.stop;
    }
    /** Pauses every animation of this warp. One that starts before `resume()` draws only its first frame. */
    pause() {
      this.#setPaused(true);
    }
    /** Plays the animations on from where `pause()` left them. */
    resume() {
      this.#setPaused(false);
    }
    /**
     * The position of a pointer event or a touch, in the units that transformers see.
     *
     * @example
     * svg.onpointermove = (event) => warp.deform(bulge({ center: warp.fromClient(event), radius: 40, strength: 1 }));
     */
    fromClient(event) {
      if (!isObject(event)) throwArgumentError("event", "an object with clientX and clientY", event);
      const point = {
        clientX: checkNumber("clientX", event.clientX),
        clientY: checkNumber("clientY", event.clientY)
      };
      const position = fromClient(
        this.#binding.currentScene(),
        this.#binding.scene !== void 0,
        point
      );
      if (!position) throw new Error("Warp: fromClient() needs a drawing that is shown in a page");
      return position;
    }
    /** The exact bounds of the stored geometry, without strokes, clips or hidden shapes. */
    bounds() {
      return toBox(storedExtent(this.#binding.currentScene().drawing));
    }
    /** Sets the `viewBox` round what is drawn now, strokes included. */
    fitViewBox(padding = 0) {
      if (!(Number.isFinite(padding) && padding >= 0)) {
        throwArgumentError("padding", "a number from 0 up", padding, errorTypeFor(padding));
      }
      this.normalize();
      this.#binding.fitViewBoxes(padding);
    }
    /** What is drawn now, as the text of a standalone SVG file. */
    toSVG() {
      const scene = this.#binding.currentScene();
      const drawn = drawnOutermostSvgs(scene);
      const [svg, ...others] = drawn.length ? drawn : scene.roots.map((root) => outermostNodeOf(root).source);
      if (others.length || svg?.localName !== "svg") {
        throw new Error("Warp: toSVG() needs a target that holds, or is in, exactly one <svg>");
      }
      return exportSvg(svg);
    }
    /** Adopts added and edited shapes and releases removed ones. The rest keep their points. */
    refresh() {
      this.#checkUnlocked();
      if (!this.#binding.scene) return;
      const scene = this.#binding.read();
      this.#show(scene, this.#compute(scene, this.#render));
      for (const player of this.#players) player.watch();
    }
    /** Puts the geometry back to the original, without extras, and writes. */
    reset() {
      this.#changeAndWrite(resetDrawing);
    }
    /** Stops animations and puts back the original nodes and attributes. */
    destroy() {
      if (this.#lockReason !== DESTROYED) this.#checkUnlocked();
      for (const player of this.#players) player.stop();
      this.#render = storedFrame;
      this.#binding.release();
      this.#lockReason = DESTROYED;
    }
    #setPaused(isPaused) {
      this.#isPaused = isPaused;
      for (const player of this.#players) player.setPaused(isPaused);
    }
    #checkUnlocked() {
      if (this.#lockReason) throw new Error(`Warp: ${this.#lockReason}`);
    }
    #resample(pass, threshold, transformer) {
      const length = checkPositive("threshold", threshold);
      return this.#change((drawing) => pass(drawing, length, transformer, this.#warn));
    }
    /** Runs `work`, which may call a transformer and may throw, before the document is touched. */
    #compute(scene, work) {
      this.#lockReason = "a transformer cannot change the warp that calls it";
      try {
        return work(scene.drawing);
      } finally {
        this.#lockReason = "";
      }
    }
    /** Changes what is stored, and writes only if that binds the document. */
    #change(work) {
      this.#checkUnlocked();
      const scene = this.#binding.currentScene();
      const result = this.#compute(scene, work);
      if (scene !== this.#binding.scene) this.#show(scene, storedFrame(scene.drawing));
      return result;
    }
    /** Changes what is stored, and writes it. */
    #changeAndWrite(work) {
      this.#checkUnlocked();
      const scene = this.#binding.currentScene();
      this.#compute(scene, work);
      this.#render = storedFrame;
      this.#show(scene, storedFrame(scene.drawing));
    }
    #show(scene, frame) {
      if (scene !== this.#binding.scene) this.#binding.apply(scene);
      this.#binding.write(frame);
    }
  };

  // src/script.ts
  var script_default = Object.assign(Warp, index_exports);

  // src/text/text-to-path.ts
  async function textToPath(text, font, options = {}) {
    return (await loadFontFiles()).setParagraph(text, font, options);
  }

  // src/all-script.ts
  var all_script_default = Object.assign(script_default, {
    appearance: { expandAppearance },
    handles: { editWarp },
    image: { meshImages },
    text: { outlineText, textToPath },
    prepare
  });
  return __toCommonJS(all_script_exports);
})();
globalThis.Warp=W_.default
