/** Sends the event as a browser would, and says whether the page held the browser's own bar back. */
export const offerToInstall = (frame) =>
  frame.evaluate(() => {
    const event = new Event('beforeinstallprompt', { cancelable: true });
    event.prompt = async () => (window.prompted = true);
    return !dispatchEvent(event);
  });
