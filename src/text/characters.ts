import { computedProperty, isElement, isText } from '../dom/read/elements';

/** A soft hyphen and the marks of direction, which Firefox does not count. */
const INVISIBLE = /[\xad\p{Bidi_C}]/u;

interface Character {
  value: string;
  owner: Element;
}

function charactersIn(element: Element): Character[] {
  return [...element.childNodes].flatMap((node): Character[] => {
    if (isText(node)) {
      return (node.nodeValue ?? '').split('').map((value) => ({ value, owner: element }));
    }
    const isSpan = isElement(node) && /^(tspan|textPath|a)$/.test(node.localName);
    return isSpan && computedProperty(node, 'display') !== 'none' ? charactersIn(node) : [];
  });
}

/** The characters that SVG counts. Browsers differ on white space, so their own count decides. */
export function addressableCharacters(text: SVGTextElement): Character[] | undefined {
  const all = charactersIn(text);
  const byStyle = (owner: Element): boolean =>
    /pre(?!-line)|break-spaces/.test(computedProperty(owner, 'white-space'));
  const byEither = (owner: Element): boolean =>
    byStyle(owner) || owner.closest('[*|space]')?.getAttribute('xml:space') === 'preserve';
  const isSpace = (character?: Character): boolean =>
    !character || /[ \t\n\r]/.test(character.value);
  const collapse = (list: Character[], keeps: typeof byStyle): Character[] => {
    const kept = list.filter(
      (each, i) => !isSpace(each) || keeps(each.owner) || !isSpace(list[i - 1]),
    );
    const last = kept.at(-1);
    return last && isSpace(last) && !keeps(last.owner) ? kept.slice(0, -1) : kept;
  };
  const lists = [all, all.filter(({ value }) => !INVISIBLE.test(value))].flatMap((list) => [
    list,
    list.filter(({ value }) => value !== '\n'),
  ]);
  const readings = [byEither, byStyle].flatMap((keeps) =>
    lists.map((list) => collapse(list, keeps)),
  );
  return [...readings, all].find(({ length }) => length === text.getNumberOfChars());
}
