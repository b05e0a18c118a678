// Writes the custom-elements manifest of <warp-svg> from its types, so that the two cannot differ.
const ts = require('typescript');

const SOURCE = 'src/element/types.ts';
const MODULE = 'dist/element.mjs';

const EVENTS = {
  input:
    'This event fires on each step of an edit with the handles, after `spec` has been updated. It bubbles.',
  change:
    'This event fires once for each edit, when the user releases the handle or the key. It bubbles.',
};

const CSS_PROPERTIES = [
  [
    '--warp-amount',
    '<number>',
    '1',
    'The strength of the warp: 0 is unbent, and 1 is the full warp. CSS transitions and animations can change it.',
  ],
  ['--warp-handle-size', '<length>', '14px', 'The diameter of a handle.'],
  ['--warp-handle-color', '<color>', '#2563eb', 'The colour of the outline of a handle.'],
  ['--warp-handle-fill', '<color>', '#fff', 'The colour inside a handle.'],
  [
    '--warp-guide-color',
    '<color>',
    '#2563eb',
    'The colour of the guide lines. By default, it is the colour of the handles.',
  ],
  ['--warp-guide-width', '<length>', '1.25px', 'The width of the guide lines.'],
];

function descriptionOf(node) {
  // Editors show a line break where the comment has one, so only those between paragraphs stay.
  return ts.getTextOfJSDocComment(node.jsDoc?.[0].comment)?.replace(/(?<!\n)\n(?!\n)/g, ' ');
}

/** The manifest for the text of the element's types. */
function manifestOf(text) {
  const file = ts.createSourceFile(SOURCE, text, ts.ScriptTarget.Latest, true);
  const element = file.statements.find(({ name }) => name?.text === 'WarpSvgElement');
  const members = element.members
    .filter((member) => !ts.isSetAccessor(member))
    .map((member) => {
      const common = { name: member.name.text, description: descriptionOf(member) };
      const type = { text: member.type.getText() };
      if (ts.isMethodSignature(member)) return { kind: 'method', ...common, return: { type } };
      if (member.modifiers?.length) return { kind: 'field', ...common, type, readonly: true };
      const reflected = type.text.includes('Factory')
        ? {}
        : { attribute: common.name, reflects: true };
      return { kind: 'field', ...common, type, ...reflected };
    });
  const declaration = {
    kind: 'class',
    name: element.name.text,
    description: descriptionOf(element),
    customElement: true,
    tagName: 'warp-svg',
    superclass: { name: 'HTMLElement' },
    members,
    attributes: members
      .filter(({ attribute }) => attribute)
      .map(({ name, description, type }) => ({ name, description, type, fieldName: name })),
    events: Object.entries(EVENTS).map(([name, description]) => ({
      name,
      description,
      type: { text: 'Event' },
    })),
    slots: [{ name: '', description: 'The SVG drawings, the text and the pictures to bend.' }],
    cssProperties: CSS_PROPERTIES.map(([name, syntax, initial, description]) => ({
      name,
      syntax,
      default: initial,
      description,
    })),
  };
  const definition = {
    kind: 'custom-element-definition',
    name: 'warp-svg',
    declaration: { name: declaration.name, module: MODULE },
  };
  return {
    schemaVersion: '2.1.0',
    modules: [
      {
        kind: 'javascript-module',
        path: MODULE,
        declarations: [declaration],
        exports: [definition],
      },
    ],
  };
}

module.exports = { manifestOf, MANIFEST_SOURCE: SOURCE };
