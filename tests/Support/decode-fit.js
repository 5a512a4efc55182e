// Decodes the FIT file on standard input with Garmin's SDK, and prints its messages as JSON with positions in degrees.
import { readFileSync } from "node:fs";
import { Decoder, Stream } from "@garmin/fitsdk";

const bytes = readFileSync(0);
const isIntact = new Decoder(Stream.fromBuffer(bytes)).checkIntegrity();
const { messages, errors } = new Decoder(Stream.fromBuffer(bytes)).read({ includeUnknownData: true });
if (!isIntact || errors.length > 0) {
  console.error(isIntact ? errors.join("\n") : "The header or a checksum is wrong.");
  process.exit(1);
}

console.log(JSON.stringify(messages, (key, value) => (/(Lat|Long)$/.test(key) ? (value * 180) / 2 ** 31 : value)));
