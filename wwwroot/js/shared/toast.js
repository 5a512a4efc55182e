const SHOWN_MILLISECONDS = 5000;
let timer = 0;

/**
 * Says briefly that something worked, or did not.
 * @param {string} message
 */
export function toast(message) {
  const box = document.querySelector("[data-toast]");
  if (!box) return;
  box.textContent = message;
  clearTimeout(timer);
  timer = setTimeout(() => box.replaceChildren(), SHOWN_MILLISECONDS);
}
