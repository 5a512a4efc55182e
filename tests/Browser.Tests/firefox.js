// Drives Firefox through the main job: node firefox.js FIREFOX SITE FILE. It prints what a friend then sees, as JSON.
import { launch } from "puppeteer-core";

const [executablePath, site, file] = process.argv.slice(2);
const browser = await launch({
  browser: "firefox",
  executablePath,
  // Firefox sends everything but loopback to the proxy, and this one does not exist.
  extraPrefsFirefox: { "network.proxy.type": 1, "network.proxy.socks": "127.0.0.1", "network.proxy.socks_port": 1 },
});
const errors = [];

async function open(url, width) {
  const page = await (await browser.createBrowserContext()).newPage();
  page.setDefaultTimeout(90_000);
  page.on("pageerror", (error) => errors.push(String(error)));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.setViewport({ width, height: 800 });
  await page.goto(url);
  return page;
}

try {
  const rider = await open(site, 1280);
  await Promise.all([rider.waitForNavigation(), (await rider.$("[data-upload] input[type=file]")).uploadFile(file)]);
  await rider.waitForSelector("[data-stage=ready]");
  await rider.click("[data-share]");
  await rider.waitForSelector("#share-dialog[open]");
  await rider.select("[name=hideEndsMeters]", "400");
  await rider.waitForSelector(".hidden-bands");

  const link = await rider.$eval("[data-link] input", (input) => input.value);
  const friend = await open(`${link}?units=metric`, 500);
  await friend.waitForSelector("[data-stage=ready]");
  await friend.hover("[data-plot]");
  await friend.waitForSelector(".has-cursor .readout");
  const seen = await friend.evaluate(() => ({
    title: document.querySelector("h1").textContent,
    kilometers: Number.parseFloat(document.querySelector(".headline dd").textContent),
    lineWidth: document.querySelector(".route-line").getBoundingClientRect().width,
    readout: document.querySelector(".readout").textContent,
    overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
  }));
  console.log(JSON.stringify({ ...seen, errors }));
} finally {
  await browser.close();
}
