import { expect } from 'chai';
import { it } from 'mocha';
import { logos } from '../../bench/artwork.mjs';
import { fromRoot } from '../../scripts/browsers.mjs';
import { inEachBrowser } from './each-browser.mjs';

inEachBrowser('the toolkit', (context) => {
  async function load(...names) {
    for (const name of names)
      await context.page.addScriptTag({ path: fromRoot(`dist/${name}.js`) });
  }

  it('works in any load order, and its paths pass between the scripts', async () => {
    for (const order of [
      ['warp', 'warp-path', 'warp-boolean'],
      ['warp-boolean', 'warp', 'warp-path'],
      ['warp-path', 'warp-boolean', 'warp'],
    ]) {
      await context.page.evaluate(() => delete window.Warp);
      await load(...order);
      const result = await context.page.evaluate(() => {
        const grown = Warp.boolean.offset(Warp.path.rect(new DOMRect(1, 1, 2, 2)), 1);
        return [
          Warp.name,
          Warp.path.area(grown),
          Warp.warpPath(Warp.path.line([0, 0], [1, 0]), (p) => p),
        ];
      });
      expect(result).to.eql(['Warp', 16, 'M0 0L1 0']);
    }
  });

  it('measures real outlines as the browser does', async () => {
    await load('warp-path');
    const worst = await context.page.evaluate((list) => {
      const element = document.createElementNS('http://www.w3.org/2000/svg', 'path');
      const misses = list.map((d) => {
        const [path] = Warp.path.subpaths(Warp.path.scale(d, 40));
        element.setAttribute('d', path);
        const length = Warp.path.length(path);
        const [x, y] = Warp.path.pointAt(path, 0.37);
        const point = element.getPointAtLength(0.37 * element.getTotalLength());
        return (
          Math.max(
            Math.abs(element.getTotalLength() - length),
            Math.hypot(point.x - x, point.y - y),
          ) / length
        );
      });
      return Math.max(...misses);
    }, logos(40));
    // Browsers measure by chords.
    expect(worst).to.be.below(2e-3);
  });

  it('reads shapes that CSS and units size, and takes a DOMMatrix', async () => {
    await load('warp-path');
    const boxes = await context.page.evaluate(() => {
      document.body.innerHTML = `<style>.big { r: 30px }</style><svg viewBox="0 0 200 100" font-size="10">
        <circle class="big" r="5"/><rect x="10%" width="2em" height="1in"/><ellipse rx="4" ry="2"/><line x2="3em" y2="50%"/></svg>`;
      return [...document.querySelector('svg').children].map((shape) => {
        const { x, y, width, height } = shape.getBBox();
        const moved = Warp.path.transform(
          Warp.path.fromElement(shape),
          new DOMMatrix().translate(1, 0),
        );
        return [Object.values(Warp.path.bounds(moved)), [x + 1, y, width, height]];
      });
    });
    expect(boxes).to.have.length(4);
    for (const [ours, theirs] of boxes)
      theirs.forEach((value, i) => expect(ours[i]).to.be.closeTo(value, 1e-3));
  });

  it('outlines a stroke as the canvas draws it, with every join and cap', async () => {
    await load('warp-path', 'warp-boolean');
    const wrong = await context.page.evaluate(() => {
      const d = 'M20 180L60 30L90 150L100 60Q190 -20 170 110T120 170M130 20h30v20z';
      const paint = (draw) => {
        const canvas = new OffscreenCanvas(220, 220).getContext('2d');
        draw(canvas);
        return canvas.getImageData(0, 0, 220, 220).data;
      };
      return [
        ['miter', 'butt'],
        ['round', 'square'],
        ['bevel', 'round'],
      ].map(([join, cap]) => {
        const ours = paint((canvas) =>
          canvas.fill(Warp.path.toPath2D(Warp.boolean.outlineStroke(d, 18, { join, cap }))),
        );
        const style = { lineWidth: 18, lineJoin: join, lineCap: cap, miterLimit: 4 };
        const theirs = paint((canvas) => Object.assign(canvas, style).stroke(new Path2D(d)));
        return ours.filter((value, i) => Math.abs(value - theirs[i]) > 127).length;
      });
    });
    expect(wrong).to.eql([0, 0, 0]);
  });

  it('cuts and outlines dashes as the canvas draws them', async () => {
    await load('warp-path', 'warp-boolean');
    const wrong = await context.page.evaluate(() => {
      const d = 'M20 180L60 30L90 150L120 90M130 20h70v50h-70z';
      const paint = (style, draw) => {
        const canvas = new OffscreenCanvas(220, 220).getContext('2d');
        draw(Object.assign(canvas, { lineWidth: 8, miterLimit: 4 }, style));
        return canvas.getImageData(0, 0, 220, 220).data;
      };
      return [
        [[23, 11], 9, 'butt'],
        [[30, 14, 5], -47, 'square'],
        [[0, 17], 3, 'round'],
        [[0, 19], 0, 'square'],
      ].flatMap(([dashArray, dashOffset, cap]) => {
        const theirs = paint({ lineCap: cap, lineDashOffset: dashOffset }, (canvas) => {
          canvas.setLineDash(dashArray);
          canvas.stroke(new Path2D(d));
        });
        const outline = Warp.boolean.outlineStroke(d, 8, { dashArray, dashOffset, cap });
        const ours = [paint({}, (canvas) => canvas.fill(Warp.path.toPath2D(outline)))];
        // A canvas drops a line of no length, which SVG draws as a dot.
        if (dashArray[0]) {
          const dashes = Warp.path.toPath2D(Warp.path.dash(d, dashArray, dashOffset));
          ours.push(paint({ lineCap: cap }, (canvas) => canvas.stroke(dashes)));
        }
        return ours.map((data) => data.filter((v, i) => Math.abs(v - theirs[i]) > 127).length);
      });
    });
    expect(wrong).to.eql([0, 0, 0, 0, 0, 0]);
  });
});
