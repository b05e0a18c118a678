/** Five warps that are hard in different ways, for a drawing in the square from 0 to `size`. */
function warpsFor(size) {
  const inUnits = (f) => (point) =>
    f(point[0] / size, point[1] / size).map((value) => value * size);
  const falloff = (x, y, radius) => Math.max(0, 1 - (x * x + y * y) / radius ** 2) ** 2;
  return {
    wave: inUnits((x, y) => [x, y + 0.04 * Math.sin(12 * x)]),
    twirl: inUnits((x, y) => {
      const [u, v] = [x - 0.5, y - 0.5];
      const angle = 2 * Math.PI * falloff(u, v, 0.6);
      return [
        0.5 + u * Math.cos(angle) - v * Math.sin(angle),
        0.5 + u * Math.sin(angle) + v * Math.cos(angle),
      ];
    }),
    perspective: inUnits((x, y) => [x, y].map((value) => (2 * value) / (1 + 1.5 * y + 0.3 * x))),
    crease: inUnits((x, y) => [x, y + Math.abs(x - 0.437)]),
    bump: inUnits((x, y) => [x, y - 0.05 * falloff(x - 0.53, 0, 0.0125)]),
  };
}

module.exports = { warpsFor };
