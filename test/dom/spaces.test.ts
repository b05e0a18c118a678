import { expect } from 'chai';
import { dOf, pointsOf, shift, warpOf } from '../support/drawing';

function seen(markup, options?) {
  return pointsOf(warpOf(markup, options))[0].map((value) => +value.toFixed(6) + 0);
}

describe('coordinate spaces', () => {
  const attributes = {
    'translate(3)': [4, 2],
    'translate(1,1),scale(2 3)': [3, 7],
    'rotate(90)': [-2, 1],
    'rotate(90 1 1)': [0, 1],
    'skewX(45)': [3, 2],
    'skewY(45)': [1, 3],
    'matrix(1 2 3 4 5 6)': [12, 16],
    'scale(2) rotate(1 2)': [1, 2],
    'scale(2) nonsense': [1, 2],
  };
  for (const [list, point] of Object.entries(attributes)) {
    it(`follow transform="${list}"`, () => {
      expect(seen(`<g transform="${list}"><path d="M1 2"/></g>`)).to.eql(point);
    });
  }

  const styles = {
    'transform:scale(3)': [3, 6],
    'transform:none': [1, 2],
    'transform:translateX(10%) translateY(1in) translateZ(1px)': [11, 98],
    'transform:scaleX(2) scaleY(3) rotate(0.25turn)': [-4, 3],
    'transform:matrix3d(2,0,0,0,0,3,0,0,0,0,1,0,4,5,0,1)': [6, 11],
    'transform-origin:bottom left': [2, -96],
    'transform-origin:center;transform-box:fill-box': [-1, 2],
    'translate:5px 5px;rotate:90deg;scale:2': [-3, 9],
  };
  for (const [style, point] of Object.entries(styles)) {
    it(`let CSS outrank the attribute: ${style}`, () => {
      expect(seen(`<path d="M1 2h4" transform="scale(2)" style="${style}"/>`)).to.eql(point);
    });
  }

  it('follow an inner viewport and its aspect ratio', () => {
    const inner = (aspect) =>
      seen(
        `<svg x="10" width="40" height="20" viewBox="1 1 10 10" preserveAspectRatio="${aspect}"><path d="M2 2"/></svg>`,
      );
    expect(['', 'none', 'xMaxYMin', 'xMinYMax slice'].map(inner)).to.eql([
      [22, 2],
      [14, 2],
      [32, 2],
      [14, -16],
    ]);
  });

  it('map back, so that the transform and the stroke stay as drawn', () => {
    const warp = warpOf('<path d="M1 1" transform="scale(4)"/>');
    warp.transform(shift(2, 0));
    expect(warp.element.innerHTML).to.equal('<path d="M1.5 1" transform="scale(4)"></path>');
  });

  it("are each shape's own with space: 'local'", () => {
    const warp = warpOf('<path d="M1 1" transform="scale(4)"/>', { space: 'local' });
    warp.transform(shift(2, 0));
    expect(dOf(warp)).to.equal('M3 1');
  });

  it('fix an origin that depends on the box, which bending changes', () => {
    const warp = warpOf(
      '<path d="M2 2h4" style="transform:rotate(9deg);transform-box:fill-box;transform-origin:center"/>',
    );
    const { style } = warp.paths[0].pathElement;
    expect(['box', 'origin'].map((name) => style.getPropertyValue(`transform-${name}`))).to.eql([
      'view-box',
      '4px 2px',
    ]);
  });
});
