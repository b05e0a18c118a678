// npm run docs: makes the reference from the doc comments with TypeDoc, and fails on any warning.
//
// With `--if-stale`, it does nothing if the source has not changed since the last time.
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Application, Comment, CommentTag, Converter, ReflectionKind } from 'typedoc';
import { digestOf, isSavedDigest, saveDigest } from '../digest.mjs';
import { ENTRIES, GROUPS, INTRODUCTION } from './contents.mjs';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const INPUTS = ['src', 'scripts/reference', 'package-lock.json', 'tsconfig.json'].map(fromRoot);
const DIGEST_FILE = fromRoot('reference/.digest');

const OPTIONS = {
  name: 'Warpline reference',
  entryPoints: ENTRIES.map(({ file }) => fromRoot(file).replaceAll('\\', '/')),
  tsconfig: fromRoot('tsconfig.json'),
  readme: 'none',
  // `npm run typecheck` does this.
  skipErrorChecking: true,
  excludeExternals: true,
  disableSources: true,
  sort: ['source-order'],
  sortEntryPoints: false,
  groupOrder: [
    ...Object.keys(GROUPS),
    ...['Functions', 'Constructors', 'Methods', 'Properties', 'Accessors', '*'],
    ...['Types', 'Options', 'Specs', 'Also exported'],
  ],
  navigation: { includeGroups: true, includeFolders: false, excludeReferences: true },
  navigationLinks: { Playground: '../examples/index.html', Gallery: '../examples/gallery.html' },
  useFirstParagraphOfCommentAsSummary: true,
  includeHierarchySummary: false,
  hideGenerator: true,
  githubPages: false,
  validation: { notDocumented: true, notExported: true, invalidLink: true },
};

const partsOf = (text) => [{ kind: 'text', text }];

/** The file that declares an export, from the root of the repository. */
function fileOf(reflection, context) {
  const [declaration] = context.getSymbolFromReflection(reflection).declarations;
  return relative(fromRoot(''), declaration.getSourceFile().fileName).replaceAll('\\', '/');
}

function groupOf(reflection, context) {
  if (reflection.kindOf(ReflectionKind.Reference)) return 'Also exported';
  if (reflection.kindOf(ReflectionKind.Function | ReflectionKind.Class)) {
    const file = fileOf(reflection, context);
    return Object.keys(GROUPS).find((group) => GROUPS[group].test(file));
  }
  if (reflection.name.endsWith('Options')) return 'Options';
  return /Specs?$/.test(reflection.name) ? 'Specs' : 'Types';
}

/** Names each module as users import it, and puts its exports into groups. */
function arrangeModules(context) {
  const { project } = context;
  project.comment = new Comment(partsOf(INTRODUCTION), [], new Set(['@hideGroups']));
  for (const module of project.children) {
    const { name, summary } = ENTRIES.find(({ file }) => file === fileOf(module, context));
    module.name = name;
    module.comment = new Comment(partsOf(summary));
    for (const member of module.children) {
      const group = groupOf(member, context);
      if (!group) continue;
      const owner = member.signatures?.[0] ?? member;
      // A name with no comment is left without one, so that TypeDoc warns of it.
      if (member.kindOf(ReflectionKind.Reference)) owner.comment ??= new Comment();
      owner.comment?.blockTags.push(new CommentTag('@group', partsOf(group)));
    }
  }
}

/** TypeDoc looks for the target of a link in the same entry only. This looks in the others too. */
function linkAcrossEntries(project) {
  const find = (name) =>
    project.children
      .map((module) => module.getChildByName(name.split(/[.#]/)))
      .find((found) => found && !found.kindOf(ReflectionKind.Reference));
  for (const { comment } of Object.values(project.reflections)) {
    if (!comment) continue;
    for (const part of [comment.summary, ...comment.blockTags.map((tag) => tag.content)].flat()) {
      if (part.tag !== '@link' || part.target) continue;
      const [, name, label] = /^\s*([^\s|]*)[\s|]*(.*)$/s.exec(part.text);
      const target = find(name);
      if (target) Object.assign(part, { target, text: label || name });
    }
  }
}

/** TypeDoc asks for no comments there. */
const isInParameter = ({ parent }) =>
  Boolean(parent) && (parent.kindOf(ReflectionKind.Parameter) || isInParameter(parent));

/**
 * A member needs no comment if it has one possible value, if it is in a type that has no name, or
 * if it is a setter, which its getter describes.
 */
function isSelfExplanatory(member) {
  if (member.kindOf(ReflectionKind.SetSignature)) return Boolean(member.parent.getSignature);
  if (member.kindOf(ReflectionKind.CallSignature)) {
    return member.parent.kindOf(ReflectionKind.Method) && isSelfExplanatory(member.parent);
  }
  return member.type?.type === 'literal' || member.parent.name === '__type';
}

function selfExplanatoryNames(project) {
  return project
    .getReflectionsByKind(
      ReflectionKind.Property | ReflectionKind.SetSignature | ReflectionKind.CallSignature,
    )
    .filter((member) => !member.comment && !isInParameter(member) && isSelfExplanatory(member))
    .map((member) => member.getFriendlyFullName());
}

async function build(digest) {
  const app = await Application.bootstrap(OPTIONS);
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, arrangeModules);
  const project = await app.convert();
  if (!project) throw new Error('TypeDoc could not read the source.');
  linkAcrossEntries(project);
  app.options.setValue('intentionallyNotDocumented', selfExplanatoryNames(project));
  app.validate(project);
  await app.generateDocs(project, fromRoot('reference'));
  if (!app.logger.hasErrors()) saveDigest(DIGEST_FILE, digest);
  if (app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
}

const digest = digestOf(INPUTS);
if (!process.argv.includes('--if-stale') || !isSavedDigest(DIGEST_FILE, digest))
  await build(digest);
