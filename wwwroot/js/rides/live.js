/** Asking more often than this would only load the server. */
const SHORTEST_SECONDS = 1;

/** The rest of the promised time is left for fetching and drawing the newer ride. */
const WAITING_SHARE = 0.5;

/**
 * With ?live=SECONDS in the address, keeps the page within that many seconds of the ride.
 * @param {import("./stage.js").Stage} stage
 */
export async function followRide(stage) {
  const seconds = Number(new URLSearchParams(location.search).get("live"));
  while (seconds > 0) {
    await new Promise((resolve) => setTimeout(resolve, Math.min(Math.max(seconds, SHORTEST_SECONDS), 3600) * WAITING_SHARE * 1000));
    if (document.hidden) continue;
    try {
      const { status } = await fetch(stage.ride.activityUrl, {
        cache: "no-store",
        headers: { "If-None-Match": `"${stage.ride.version}"` },
      });
      if (status === 404) return location.reload();
      if (status === 200) await stage.refresh();
    } catch {
      // A phone on the road loses its connection now and then. The next round tries again.
    }
  }
}
