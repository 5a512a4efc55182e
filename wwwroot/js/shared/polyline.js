/**
 * Decodes a polyline in Google's encoding at five decimals.
 * @param {string} text
 * @returns {[number, number][]}
 */
export function decodePolyline(text) {
  /** @type {[number, number][]} */
  const points = [];
  const sums = [0, 0];
  let [axis, bits, shift] = [0, 0, 0];
  for (const character of text) {
    const chunk = character.charCodeAt(0) - 63;
    bits |= (chunk & 31) << shift;
    shift += 5;
    if (chunk >= 32) continue;
    sums[axis] += bits & 1 ? ~(bits >> 1) : bits >> 1;
    if (axis === 1) points.push([sums[0] / 1e5, sums[1] / 1e5]);
    [axis, bits, shift] = [1 - axis, 0, 0];
  }
  return points;
}
